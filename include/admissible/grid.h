/**
 * @file
 * @since 1.1
 */
#ifndef ADMISSIBLE_GRID_H
#define ADMISSIBLE_GRID_H

#include <admissible/types.h>

#endif
