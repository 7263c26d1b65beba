/* Writing SVG. */
#ifndef PICTURE_SVG_H
#define PICTURE_SVG_H

#include <admissible/admissible.h>

/* After a failed write, the rest are dropped. */
struct svg {
    adm_write_fn write;
    void *user;
    bool failed;
};

/* Opens a picture on a white card, which suits a light page and a dark one. */
void svg_begin(struct svg *svg, int width, int height);
/* Closes it, and tells how all writes went. */
adm_status svg_end(adm_context *context, struct svg *svg);

/* Writes any bytes as text. */
void svg_text(struct svg *svg, const char *text);

/* Writes markup, of under 512 bytes a call. */
void svg_print(struct svg *svg, const char *format, ...) ADM_PRINTF(2, 3);

/* A block of centred lines, in pixels. */
struct svg_paragraph {
    int centre;
    int top;
    int width;
    int font_size;
    bool bold;
};

/* Writes any bytes as text, broken into lines, and returns their height. A null `svg` measures. */
int svg_paragraph(struct svg *svg, struct svg_paragraph shape, const char *text);

#endif
