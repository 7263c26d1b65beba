#include "worlds/ros/shade.h"

#define UNEXPLORED 205

bool adm_shade_is_free_in_iron(const struct adm_shade_rule *rule, struct adm_pixel pixel)
{
    uint32_t sum = (uint32_t)pixel.colour[0] + pixel.colour[1] + pixel.colour[2];
    double shade = rule->mode == ADM_SHADE_TRINARY && pixel.has_alpha
                       ? (sum + pixel.alpha) / (4.0 * pixel.top)
                       : sum / (3.0 * pixel.top);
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

/* Nav2 reads images with GraphicsMagick, which holds a sample in 16 bits. */
static uint32_t widened(uint32_t sample, uint32_t top)
{
    return (sample * 65535 + top / 2) / top;
}

/* By the weights of Rec. 601. It is rounded to 16 bits, and then down to 8. */
static uint32_t luma_of(struct adm_pixel pixel)
{
    uint32_t sum = 299 * widened(pixel.colour[0], pixel.top) +
                   587 * widened(pixel.colour[1], pixel.top) +
                   114 * widened(pixel.colour[2], pixel.top);
    return (sum + 500) / 1000 / 257;
}

bool adm_shade_is_free_in_jazzy(const struct adm_shade_rule *rule, struct adm_pixel pixel)
{
    if (rule->mode == ADM_SHADE_RAW)
        return luma_of(pixel) == 0;
    if (pixel.alpha < pixel.top)
        return false;
    float shade = (float)luma_of(pixel) / 255;
    float occupancy = rule->negate ? shade : 1 - shade;
    float free_below = (float)rule->free_below;
    if (occupancy <= free_below)
        return true;
    float range = (float)(rule->occupied_above - rule->free_below);
    return rule->mode == ADM_SHADE_SCALE && occupancy < (float)rule->occupied_above &&
           (occupancy - free_below) / range * 100 < 0.5F;
}

bool adm_shade_is_unexplored(struct adm_pixel pixel)
{
    return pixel.colour[0] == pixel.colour[1] && pixel.colour[1] == pixel.colour[2] &&
           luma_of(pixel) == UNEXPLORED;
}
