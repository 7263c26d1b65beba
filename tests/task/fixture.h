/* Short ways to tasks and products. */
#ifndef TESTS_TASK_FIXTURE_H
#define TESTS_TASK_FIXTURE_H

#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Reads a formula in the default dialect, from a source called "t.ltlf". */
adm_status read_task(const char *formula, adm_task **task);
adm_task *task_from(const char *formula);
adm_game *product_of(const adm_game *game, const char *formula, uint32_t flags);

/* Adds a pattern to a buffer, `times` times. Each time, % stands for its number from 0. */
void repeat(struct buffer *buffer, const char *pattern, unsigned times);
void append(struct buffer *buffer, const char *text);

#define ERRAND "F(shop & X F home) & G !pit"
adm_game *errand_world(void);

#endif
