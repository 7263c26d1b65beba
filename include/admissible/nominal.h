/**
 * @file
 * @since 1.3
 */
#ifndef ADMISSIBLE_NOMINAL_H
#define ADMISSIBLE_NOMINAL_H

#include <admissible/types.h>

#endif
