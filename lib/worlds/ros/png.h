/* Reads a PNG (ISO/IEC 15948) and verifies its checksums. Gamma and profiles are ignored. */
#ifndef ADM_ROS_PNG_H
#define ADM_ROS_PNG_H

#include "worlds/ros/picture.h"

/* The bytes begin with the first four of PNG's signature. */
adm_status adm_png_read(struct adm_picture *picture, const uint8_t *bytes, size_t size);

#endif
