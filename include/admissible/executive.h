/**
 * @file
 * @since 1.3
 */
#ifndef ADMISSIBLE_EXECUTIVE_H
#define ADMISSIBLE_EXECUTIVE_H

#include <admissible/types.h>

#endif
