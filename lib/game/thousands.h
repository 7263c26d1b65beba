/* Costs in .game text that may have been written with a mark between the thousands. */
#ifndef ADM_GAME_THOUSANDS_H
#define ADM_GAME_THOUSANDS_H

#include "base/text.h"

/* It starts cleared. */
struct adm_thousands {
    bool warned_of_gap;
    bool has_decimals; /* whether some cost shows that the point is a decimal point */
    size_t point;      /* where the first cost like 2.000 starts, or 0 */
};

/* Looks at a cost that was read. `count` is 2 if an action follows it, and else 1. */
void adm_thousands_note(struct adm_thousands *thousands, adm_text *text, const adm_word *words,
                        size_t count);

/* Warns of what only all the costs together can tell. */
void adm_thousands_finish(const struct adm_thousands *thousands, adm_text *text);

/* Whether a no-break space splits a number between this word and the one before it. */
static inline bool adm_is_split_number(const adm_text *text, const adm_word *word)
{
    return text->gap_count && adm_text_is_gap(text, word->offset - 1);
}

#endif
