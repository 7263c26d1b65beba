/**
 * @file
 * @since 1.1
 */
#ifndef ADMISSIBLE_ROS_H
#define ADMISSIBLE_ROS_H

#include <admissible/types.h>

#endif
