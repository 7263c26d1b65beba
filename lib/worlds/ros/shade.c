#include "worlds/ros/shade.h"

#define UNEXPLORED 205

/* Between the thresholds, a scale gives a percentage. A half goes to the even one, as in rint. */
static int percent_of(double share)
{
    int whole = (int)(share * 100);
    double rest = share * 100 - whole;
    return whole + (rest > 0.5 || (rest == 0.5 && whole % 2));
}

int adm_shade_value_in_iron(const struct adm_shade_rule *rule, struct adm_pixel pixel)
{
    uint32_t sum = (uint32_t)pixel.colour[0] + pixel.colour[1] + pixel.colour[2];
    double shade = rule->mode == ADM_SHADE_TRINARY && pixel.has_alpha
                       ? (sum + pixel.alpha) / (4.0 * pixel.top)
                       : sum / (3.0 * pixel.top);
    if (rule->mode == ADM_SHADE_RAW)
        return shade * 255 < 100.5 ? (int)(shade * 255 + 0.5) : ADM_SHADE_UNKNOWN;
    double occupancy = rule->negate ? shade : 1 - shade;
    if (rule->mode == ADM_SHADE_SCALE && pixel.alpha < pixel.top)
        return ADM_SHADE_UNKNOWN;
    if (occupancy > rule->occupied_above)
        return 100;
    if (occupancy < rule->free_below)
        return 0;
    double range = rule->occupied_above - rule->free_below;
    return rule->mode == ADM_SHADE_SCALE && range > 0
               ? percent_of((occupancy - rule->free_below) / range)
               : ADM_SHADE_UNKNOWN;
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

int adm_shade_value_in_jazzy(const struct adm_shade_rule *rule, struct adm_pixel pixel)
{
    if (rule->mode == ADM_SHADE_RAW)
        return luma_of(pixel) <= 100 ? (int)luma_of(pixel) : ADM_SHADE_UNKNOWN;
    if (pixel.alpha < pixel.top)
        return ADM_SHADE_UNKNOWN;
    float shade = (float)luma_of(pixel) / 255;
    float occupancy = rule->negate ? shade : 1 - shade;
    float free_below = (float)rule->free_below;
    if (occupancy <= free_below)
        return 0;
    if (occupancy >= (float)rule->occupied_above)
        return 100;
    float range = (float)(rule->occupied_above - rule->free_below);
    return rule->mode == ADM_SHADE_SCALE
               ? (int)((double)((occupancy - free_below) / range * 100) + 0.5)
               : ADM_SHADE_UNKNOWN;
}

bool adm_shade_is_unexplored(struct adm_pixel pixel)
{
    return pixel.colour[0] == pixel.colour[1] && pixel.colour[1] == pixel.colour[2] &&
           luma_of(pixel) == UNEXPLORED;
}
