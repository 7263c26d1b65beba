/* Writing SVG. All numbers are whole, so that no locale changes them. */
#ifndef GRID_SVG_H
#define GRID_SVG_H

#include <admissible/admissible.h>

/* After a failed write, the rest are dropped. */
struct svg {
    adm_write_fn write;
    void *user;
    bool failed;
};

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
