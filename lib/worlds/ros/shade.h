/*
 * Gives a pixel of a map's image its value, from 0 for free to 100 for occupied, as Nav2's
 * map_server does.
 *
 * Nav2 has had two rules (nav2_map_server/src/map_io.cpp), and a map does not say which it was made
 * for. Both are here, each with Nav2's order of arithmetic, so that a pixel on a threshold falls on
 * the same side.
 */
#ifndef ADM_ROS_SHADE_H
#define ADM_ROS_SHADE_H

#include <admissible/types.h>

#define ADM_SHADE_UNKNOWN (-1)

enum adm_shade_mode {
    ADM_SHADE_TRINARY,
    ADM_SHADE_SCALE,
    ADM_SHADE_RAW
};

struct adm_shade_rule {
    enum adm_shade_mode mode;
    bool negate;
    double free_below;
    double occupied_above;
};

struct adm_pixel {
    uint16_t colour[3]; /* red, green and blue */
    uint16_t alpha;     /* `top` if it is opaque */
    uint16_t top;       /* the greatest value of a sample */
    bool has_alpha;     /* of the whole image */
};

/* Up to Iron, a shade is the mean of the colours, and in trinary mode of alpha too. */
int adm_shade_value_in_iron(const struct adm_shade_rule *rule, struct adm_pixel pixel);

/* Since Jazzy, a shade is the luma in 8 bits, and a pixel that is not opaque is unknown. */
int adm_shade_value_in_jazzy(const struct adm_shade_rule *rule, struct adm_pixel pixel);

/* Whether it is the grey 205 that map_saver writes for unexplored space. */
bool adm_shade_is_unexplored(struct adm_pixel pixel);

#endif
