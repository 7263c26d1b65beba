#include "run_file.h"

#include "names.h"

#include <string.h>

adm_status actions_add(adm_context *context, struct actions *actions, adm_action action)
{
    TRY(adm_block_reserve(context, &actions->items, actions->count + 1, sizeof action));
    actions->items[actions->count++] = action;
    return ADM_OK;
}

static adm_status check_shape(adm_text *text, const adm_word *words, size_t count)
{
    if (count > 2)
        return adm_text_fail(text, words[2].offset,
                             "too many words; write one move a line, as [STATE] ACTION, with "
                             "double quotes around a name that has spaces");
    return ADM_OK;
}

static adm_status check_state(adm_text *text, const adm_cursor *cursor, const char *state,
                              const adm_word *words, size_t count)
{
    if (adm_cursor_action_count(cursor) == 0)
        return adm_text_fail(text, words[0].offset,
                             "the play has ended at '%.200s', so no move can follow; remove the "
                             "lines from here on",
                             state);
    if (count == 2 && strcmp(words[0].string, state) != 0)
        return adm_text_fail(text, words[0].offset,
                             "the run is at '%.200s' here, not at '%.200s'; write every move of "
                             "both players, one a line, from the initial state on",
                             state, words[0].string);
    return ADM_OK;
}

static adm_status refuse_action(adm_text *text, const adm_cursor *cursor, const char *state,
                                const adm_word *word)
{
    if (strncmp(word->string, "{\"", 2) == 0)
        return adm_text_fail(text, word->offset,
                             "this is JSON; a recorded run is what 'play --record FILE' writes");
    struct guess guess = {.typed = word->string};
    for (adm_action action = 0; action < adm_cursor_action_count(cursor); action++)
        guess_offer(&guess, move_name(cursor, action, SPARE));
    return adm_text_fail(text, word->offset, "%s has no action '%.200s' at '%.200s'%s",
                         player_titles[adm_cursor_turn(cursor)], word->string, state,
                         guess_hint(&guess, guess.list));
}

adm_status run_file_read(adm_context *context, adm_text *text, const adm_transducer *transducer,
                         const adm_cursor *start, struct actions *actions)
{
    bool mistaken = false;
    /* A log may go on after a mistake has failed the task; an audit needs none of that. */
    for (adm_cursor cursor = *start; !mistaken || adm_cursor_action_count(&cursor);) {
        const adm_word *words = NULL;
        size_t count = 0;
        TRY(adm_text_next_line(text, &words, &count));
        if (count == 0 && actions->count == 0 && !adm_cursor_done(start))
            return adm_text_fail(text, 0,
                                 "the run has no moves; write one a line, as [STATE] ACTION");
        if (count == 0)
            return ADM_OK;
        if (actions->count % 4096 == 0)
            TRY(adm_context_report(context, "reading the run", actions->count, 0));
        const char *state = world_name(transducer, adm_cursor_state(&cursor), SPARE);
        TRY(check_shape(text, words, count));
        TRY(check_state(text, &cursor, state, words, count));
        adm_action action = find_move(&cursor, words[count - 1].string);
        mistaken |= !adm_cursor_allows(&cursor, action);
        if (adm_cursor_force(&cursor, action) != ADM_OK)
            return refuse_action(text, &cursor, state, &words[count - 1]);
        TRY(actions_add(context, actions, action));
    }
    return ADM_OK;
}
