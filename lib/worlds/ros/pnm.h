#ifndef ADM_ROS_PNM_H
#define ADM_ROS_PNM_H

#include "worlds/ros/picture.h"

/* P4, P5 and P6. */
adm_status adm_pnm_read_binary(struct adm_picture *picture, const uint8_t *bytes, size_t size);

/* P1, P2 and P3, in any encoding that adm_text_read takes. */
adm_status adm_pnm_read_text(struct adm_picture *picture, const uint8_t *bytes, size_t size);

#endif
