/* The letters that occur in a game: its states' labels, as far as a task mentions them. */
#ifndef ADM_TASK_ALPHABET_H
#define ADM_TASK_ALPHABET_H

#include "game/game.h"
#include "task/task.h"

/* Fails, with the nearest name, for an atom of the task that is not known. */
adm_status adm_require_atoms(adm_context *context, const struct adm_table *known,
                             const adm_task *task);

/*
 * Fills an empty table with the letters, each a set of bits by the task's atoms, and sets letter[v]
 * for each state: ADM_NONE if it is unread, or Env's and `sys_only`. Fails for an unknown atom.
 */
adm_status adm_find_letters(adm_context *context, const adm_game *game, const adm_task *task,
                            bool sys_only, struct adm_table *letters, uint32_t *letter);

static inline bool adm_letter_has(const struct adm_table *letters, uint32_t letter, uint32_t atom)
{
    const uint8_t *bits = adm_table_key(letters, letter);
    return bits[atom / 8] >> atom % 8 & 1;
}

#endif
