#include "cli/picture/svg.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define REPLACEMENT 0xFFFDU

void svg_print(struct svg *svg, const char *format, ...)
{
    char markup[512];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(markup, sizeof markup, format, arguments);
    va_end(arguments);
    svg->failed = svg->failed || (size_t)length >= sizeof markup ||
                  !svg->write(svg->user, markup, (size_t)length);
}

/* Steps over one character, or over one byte that begins none that XML allows. */
static unsigned next_character(const char **text)
{
    static const unsigned least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return REPLACEMENT;
    int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    unsigned code = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return REPLACEMENT;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ||
        code == 0xFFFE || code == 0xFFFF)
        return REPLACEMENT;
    *text += more;
    return code;
}

static void write_text(struct svg *svg, const char *text, const char *end)
{
    while (text < end) {
        const char *start = text;
        unsigned code = next_character(&text);
        /* XML cannot hold most control characters even escaped, so each shows as its picture. */
        if (code < ' ' || code == 0x7F)
            svg_print(svg, "&#x%X;", code == 0x7F ? 0x2421 : 0x2400 + code);
        else if (code == REPLACEMENT)
            svg_print(svg, "&#xFFFD;");
        else if (code == '&' || code == '<' || code == '>')
            svg_print(svg, "&%s;", code == '&' ? "amp" : code == '<' ? "lt" : "gt");
        else
            svg_print(svg, "%.*s", (int)(text - start), start);
    }
}

void svg_text(struct svg *svg, const char *text)
{
    write_text(svg, text, text + strlen(text));
}

/* Ends a line at its last space if it has one. East Asian characters take two columns. */
static const char *line_end(const char *text, int columns)
{
    const char *space = NULL;
    while (*text && *text != '\n') {
        if (*text == ' ')
            space = text;
        if (columns <= 0)
            return space ? space : text;
        columns -= next_character(&text) >= 0x2E80 ? 2 : 1;
    }
    return text;
}

int svg_paragraph(struct svg *svg, struct svg_paragraph shape, const char *text)
{
    /* The viewer picks the font, so allow for a wide one. */
    int columns = shape.width * 100 / (shape.font_size * (shape.bold ? 66 : 56));
    int height = 0;
    while (text && *text) {
        const char *end = line_end(text, columns);
        if (svg) {
            svg_print(svg, "<text x=\"%d\" y=\"%d\" font-size=\"%d\"%s>", shape.centre,
                      shape.top + height + shape.font_size, shape.font_size,
                      shape.bold ? " font-weight=\"bold\"" : "");
            write_text(svg, text, end);
            svg_print(svg, "</text>\n");
        }
        height += shape.font_size * 7 / 5;
        text = end + (*end == ' ' || *end == '\n');
    }
    return height;
}

void svg_begin(struct svg *svg, int width, int height)
{
    svg_print(svg,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
              "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" text-anchor=\"middle\" "
              "fill=\"#1f2328\">\n<rect width=\"%d\" height=\"%d\" rx=\"10\" fill=\"#fff\"/>\n",
              width, height, width, height, width, height);
}

adm_status svg_end(adm_context *context, struct svg *svg)
{
    svg_print(svg, "</svg>\n");
    return svg->failed ? adm_context_fail(context, ADM_ERROR_IO, "the picture could not be written")
                       : ADM_OK;
}
