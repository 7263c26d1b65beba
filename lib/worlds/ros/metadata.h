/* Reads the keys of map_server's YAML file: the image's name, its scale, origin and thresholds. */
#ifndef ADM_ROS_METADATA_H
#define ADM_ROS_METADATA_H

#include "worlds/ros/shade.h"
#include "worlds/ros/yaml.h"

#include <admissible/grid.h>

#define ADM_YAW_WARNING                                                                            \
    "the map is turned by its origin's yaw, which Nav2's AMCL and static layer ignore; if your "   \
    "poses come from them, make it 0"

/* Rounding, as of a whole turn, does not count. */
static inline bool adm_frame_is_turned(const adm_frame *frame)
{
    return frame->cos_yaw < 1 - 1e-12;
}

struct adm_metadata {
    adm_word image; /* lasts as long as the YAML is open */
    double resolution;
    adm_frame frame; /* with no cell size */
    struct adm_shade_rule rule;
    size_t free_thresh_offset; /* in the text; 0 if the key is missing */
};

adm_status adm_metadata_read(struct adm_yaml *yaml, struct adm_metadata *metadata);

#endif
