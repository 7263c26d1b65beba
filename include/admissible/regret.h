/**
 * @file
 * @since 1.1
 */
#ifndef ADMISSIBLE_REGRET_H
#define ADMISSIBLE_REGRET_H

#include <admissible/types.h>

#endif
