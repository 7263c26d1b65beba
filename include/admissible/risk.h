/**
 * @file
 * @since 1.1
 */
#ifndef ADMISSIBLE_RISK_H
#define ADMISSIBLE_RISK_H

#include <admissible/types.h>

#endif
