/**
 * @file
 * @since 1.1
 */
#ifndef ADMISSIBLE_PDDL_H
#define ADMISSIBLE_PDDL_H

#include <admissible/types.h>

#endif
