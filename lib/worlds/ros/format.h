/* Tells the format of an image by its first bytes, whatever the file is called. */
#ifndef ADM_ROS_FORMAT_H
#define ADM_ROS_FORMAT_H

#include "worlds/ros/picture.h"

/* As "PNG", or NULL if the bytes are of no known image. */
const char *adm_format_name(const uint8_t *bytes, size_t size);

/* Decodes an image into the picture, or says what it is that cannot be read. */
adm_status adm_format_decode(struct adm_picture *picture, const uint8_t *bytes, size_t size);

#endif
