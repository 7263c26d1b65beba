/* What map_server's YAML says about its image. */
#ifndef ADM_ROS_LEGEND_H
#define ADM_ROS_LEGEND_H

#include "worlds/ros/shade.h"
#include "worlds/ros/yaml.h"

#include <admissible/grid.h>

struct adm_legend {
    adm_word image; /* lasts as long as the YAML is open */
    double resolution;
    adm_frame frame; /* with no cell size */
    struct adm_shade_rule rule;
};

adm_status adm_legend_read(struct adm_yaml *yaml, struct adm_legend *legend);

#endif
