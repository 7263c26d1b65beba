#include "cli/input/run_file.h"

#include "cli/output/names.h"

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

static adm_status check_state(adm_text *text, const struct menu *menu, const char *state,
                              const adm_word *words, size_t count)
{
    if (menu->count == 0)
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

static adm_status refuse_action(adm_text *text, const struct menu *menu, const char *state,
                                const adm_word *word)
{
    if (strncmp(word->string, "{\"", 2) == 0)
        return adm_text_fail(text, word->offset,
                             "this is JSON; a recorded run is what 'play --record FILE' writes");
    struct guess guess = {.typed = word->string};
    for (adm_action action = 0; action < menu->count; action++)
        guess_offer(&guess, menu_name(menu, action, SPARE));
    return adm_text_fail(text, word->offset, "%s has no action '%.200s' at '%.200s'%s",
                         player_titles[menu->player], word->string, state,
                         guess_hint(&guess, guess.list));
}

adm_status run_file_next_line(struct run_file *file, const struct menu *menu)
{
    file->count = 0;
    /* A log may go on after a mistake has failed the task; an audit needs none of that. */
    if (file->mistaken && menu->count == 0)
        return ADM_OK;
    TRY(adm_text_next_line(file->text, &file->words, &file->count));
    if (file->count == 0 && !file->begun && !(menu->cursor && adm_cursor_done(menu->cursor)))
        return adm_text_fail(file->text, 0,
                             "the run has no moves; write one a line, as [STATE] ACTION");
    return ADM_OK;
}

bool run_file_needs_state(const struct run_file *file, const struct menu *menu)
{
    return file->count != 1 || menu_find(menu, file->words->string) == ADM_NONE;
}

adm_status run_file_action(struct run_file *file, const char *state, const struct menu *menu,
                           adm_action *action)
{
    const adm_word *words = file->words;
    size_t count = file->count;
    *action = ADM_NONE;
    if (count == 0)
        return ADM_OK;
    TRY(check_shape(file->text, words, count));
    TRY(check_state(file->text, menu, state, words, count));
    *action = menu_find(menu, words[count - 1].string);
    if (*action == ADM_NONE)
        return refuse_action(file->text, menu, state, &words[count - 1]);
    file->begun = true;
    file->mistaken |= !menu_allows(menu, *action);
    return ADM_OK;
}

adm_status run_file_read(adm_context *context, adm_text *text, const adm_transducer *transducer,
                         const adm_cursor *start, struct actions *actions)
{
    struct run_file file = {.text = text};
    for (adm_cursor cursor = *start;;) {
        const struct menu menu = menu_of_cursor(&cursor);
        adm_action action = ADM_NONE;
        if (actions->count % 4096 == 0)
            TRY(adm_context_report(context, "reading the run", actions->count, 0));
        TRY(run_file_next_line(&file, &menu));
        TRY(run_file_action(&file, world_name(transducer, adm_cursor_state(&cursor), SPARE), &menu,
                            &action));
        if (action == ADM_NONE)
            return ADM_OK;
        adm_cursor_force(&cursor, action);
        TRY(actions_add(context, actions, action));
    }
}
