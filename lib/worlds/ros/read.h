/* The two ways to fill a picture. The caller frees its cells, also after a failure. */
#ifndef ADM_ROS_READ_H
#define ADM_ROS_READ_H

#include "worlds/ros/picture.h"

/* As adm_ros_read_file(). */
adm_status adm_picture_read_file(struct adm_picture *picture, const char *path, const char *folder);

/* As adm_ros_read_occupancy(). */
adm_status adm_picture_read_occupancy(struct adm_picture *picture,
                                      const adm_ros_occupancy *occupancy);

#endif
