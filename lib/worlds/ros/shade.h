/* Which pixels map_server takes for free space. */
#ifndef ADM_ROS_SHADE_H
#define ADM_ROS_SHADE_H

#include <admissible/types.h>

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
    uint32_t light; /* red + green + blue */
    uint32_t alpha; /* `top` if it is opaque */
    uint32_t top;   /* the greatest value of a sample */
    bool has_alpha; /* of the whole image */
};

/* The arithmetic is in Nav2's order, so that a pixel on a threshold falls on the same side. */
static inline bool adm_shade_is_free(const struct adm_shade_rule *rule, struct adm_pixel pixel)
{
    double shade = rule->mode == ADM_SHADE_TRINARY && pixel.has_alpha
                       ? (pixel.light + pixel.alpha) / (4.0 * pixel.top)
                       : pixel.light / (3.0 * pixel.top);
    if (rule->mode == ADM_SHADE_RAW)
        return shade * 255 < 0.5;
    double occupancy = rule->negate ? shade : 1 - shade;
    if (occupancy > rule->occupied_above ||
        (rule->mode == ADM_SHADE_SCALE && pixel.alpha < pixel.top))
        return false;
    if (occupancy < rule->free_below)
        return true;
    /* Between the thresholds, a scale gives a percentage, which may round to 0. */
    double range = rule->occupied_above - rule->free_below;
    return rule->mode == ADM_SHADE_SCALE && range > 0 &&
           (occupancy - rule->free_below) / range * 100 <= 0.5;
}

#endif
