/**
 * @file
 * All of libadmissible-worlds: grids, maps, PDDL, the executive and the navigator. Link it as
 * `admissible-worlds`.
 * @since 1.1
 */
#ifndef ADMISSIBLE_WORLDS_H
#define ADMISSIBLE_WORLDS_H

#include <admissible/admissible.h>
#include <admissible/executive.h>
#include <admissible/grid.h>
#include <admissible/navigator.h>
#include <admissible/pddl.h>
#include <admissible/ros.h>

#endif
