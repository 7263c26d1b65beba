#include "cli/input/strategy_file.h"

#include "cli/output/names.h"

#include <stdlib.h>

static int order(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

static int by_position(const void *one, const void *other)
{
    const struct strategy_line *a = one;
    const struct strategy_line *b = other;
    if (a->every_stage != b->every_stage)
        return order(a->every_stage, b->every_stage);
    return a->state != b->state ? order(a->state, b->state) : order(a->spent, b->spent);
}

static int by_position_and_offset(const void *one, const void *other)
{
    const struct strategy_line *a = one;
    const struct strategy_line *b = other;
    int position = by_position(a, b);
    return position ? position : order(a->offset, b->offset);
}

adm_status strategy_file_add(adm_context *context, struct strategy_file *file,
                             struct strategy_line line)
{
    TRY(adm_block_reserve(context, &file->lines, file->count + 1, sizeof line));
    file->lines[file->count++] = line;
    return ADM_OK;
}

const struct strategy_line *strategy_file_sort(struct strategy_file *file)
{
    if (file->count > 1)
        qsort(file->lines, file->count, sizeof *file->lines, by_position_and_offset);
    for (size_t i = 1; i < file->count; i++) {
        const struct strategy_line *line = &file->lines[i];
        if (by_position(line - 1, line) == 0 && line[-1].action != line->action)
            return line;
    }
    return NULL;
}

static void offer_states(struct guess *guess, const adm_game *game)
{
    for (adm_state state = 0; state < adm_game_state_count(game); state++)
        guess_offer(guess, state_name(game, state, SPARE));
}

static adm_status read_state(adm_text *text, const adm_game *game, const adm_word *word,
                             struct strategy_line *line)
{
    const adm_game *base = adm_game_base(game);
    line->state = find_state(game, word->string);
    line->every_stage = line->state == ADM_NONE;
    if (line->every_stage)
        line->state = find_state(base, word->string);
    if (line->state != ADM_NONE)
        return ADM_OK;
    struct guess guess = {.typed = word->string};
    offer_states(&guess, base);
    offer_states(&guess, game);
    return adm_text_fail(text, word->offset, "the game has no state '%.200s'%s", word->string,
                         guess_hint(&guess, "; 'admissible values' lists its states"));
}

static adm_status read_action(adm_text *text, const adm_game *game, const adm_word *words,
                              struct strategy_line *line)
{
    /* A product's state has the actions of its origin, even where the task has ended. */
    const adm_game *world = adm_game_base(game) ? adm_game_base(game) : game;
    adm_state state = line->every_stage ? line->state : adm_game_origin(game, line->state);
    if (adm_game_owner(world, state) == ADM_PLAYER_ENV)
        return adm_text_fail(text, words[0].offset,
                             "'%.200s' belongs to Env; a strategy gives only Sys's moves",
                             words[0].string);
    line->action = find_action(world, state, words[1].string);
    if (line->action != ADM_NONE)
        return ADM_OK;
    struct guess guess = {.typed = words[1].string};
    for (adm_action action = 0; action < adm_game_action_count(world, state); action++)
        guess_offer(&guess, action_name(world, state, action, SPARE));
    return adm_text_fail(text, words[1].offset, "'%.200s' has no action '%.200s'%s",
                         words[0].string, words[1].string, guess_hint(&guess, guess.list));
}

static adm_status read_line(adm_text *text, const adm_game *game, const adm_word *words,
                            size_t count, struct strategy_line *line)
{
    *line = (struct strategy_line){.spent = ANY_SPENT, .offset = words[0].offset};
    if (count < 2)
        return adm_text_fail(text, words[0].offset,
                             "'%.200s' has no action after it; write STATE ACTION [SPENT]",
                             words[0].string);
    if (count > 3)
        return adm_text_fail(text, words[3].offset,
                             "too many words; write STATE ACTION [SPENT], with double quotes "
                             "around a name that has spaces");
    TRY(read_state(text, game, &words[0], line));
    TRY(read_action(text, game, words, line));
    if (count == 3)
        TRY(adm_text_number(text, &words[2], "cost so far", ADM_MAX_BUDGET, &line->spent));
    return ADM_OK;
}

static bool is_beyond(const adm_game *game, const char *name)
{
    adm_state state = find_state(game, name);
    if (state == ADM_NONE) {
        game = adm_game_base(game);
        state = find_state(game, name);
    }
    return state == ADM_NONE || adm_game_is_frontier(game, state) ||
           adm_game_action_count(game, state) == 0;
}

static adm_status read_lines(adm_context *context, adm_text *text, struct strategy_file *file)
{
    for (;;) {
        const adm_word *words = NULL;
        size_t count = 0;
        struct strategy_line line;
        TRY(adm_text_next_line(text, &words, &count));
        if (count == 0)
            break;
        if (file->count % 4096 == 0)
            TRY(adm_context_report(context, "reading the strategy", file->count, 0));
        if (file->partial && is_beyond(file->game, words[0].string))
            continue;
        TRY(read_line(text, file->game, words, count, &line));
        TRY(strategy_file_add(context, file, line));
    }
    const struct strategy_line *clash = strategy_file_sort(file);
    if (clash)
        return adm_text_fail(
            text, clash->offset, "an earlier line gives this state another action%s",
            clash->spent == ANY_SPENT ? "; remove one, or add the cost so far at which each holds"
                                      : " at this cost so far; remove one");
    return ADM_OK;
}

/* Ignores a line for a state with no real action: the task has ended there, or a look has. */
static adm_status enter(const struct strategy_file *file, const struct strategy_line *line,
                        adm_state state, adm_strategy *strategy)
{
    if (adm_game_action_count(file->game, state) == 0 || adm_game_is_frontier(file->game, state))
        return ADM_OK;
    return line->spent == ANY_SPENT
               ? adm_strategy_set(strategy, state, line->action)
               : adm_strategy_set_at(strategy, state, line->spent, line->action);
}

/* Enters the lines for a product state's origin. */
static adm_status enter_inherited(const struct strategy_file *file, adm_state state,
                                  adm_strategy *strategy)
{
    const struct strategy_line key = {.state = adm_game_origin(file->game, state),
                                      .every_stage = true};
    size_t at = 0;
    for (size_t end = file->count; at < end;) {
        size_t middle = at + (end - at) / 2;
        if (by_position(&file->lines[middle], &key) < 0)
            at = middle + 1;
        else
            end = middle;
    }
    for (; at < file->count && file->lines[at].state == key.state; at++)
        TRY(enter(file, &file->lines[at], state, strategy));
    return ADM_OK;
}

/* A state's own lines come last, so that they replace those of its origin. */
static adm_status fill_table(adm_context *context, const struct strategy_file *file,
                             adm_strategy *strategy)
{
    if (adm_game_base(file->game))
        for (adm_state state = 0; state < adm_game_state_count(file->game); state++) {
            if (state % 4096 == 0)
                TRY(adm_context_report(context, "reading the strategy", state, 0));
            TRY(enter_inherited(file, state, strategy));
        }
    for (size_t i = 0; i < file->count && !file->lines[i].every_stage; i++)
        TRY(enter(file, &file->lines[i], file->lines[i].state, strategy));
    return ADM_OK;
}

static adm_status read_table(adm_context *context, adm_text *text, struct strategy_file file,
                             adm_strategy **strategy)
{
    TRY(adm_strategy_create(context, file.game, strategy));
    adm_status status = read_lines(context, text, &file);
    if (status == ADM_OK)
        status = fill_table(context, &file, *strategy);
    adm_block_free(file.lines);
    if (status != ADM_OK) {
        adm_strategy_destroy(*strategy);
        *strategy = NULL;
    }
    return status;
}

adm_status strategy_file_read(adm_context *context, adm_text *text, const adm_game *game,
                              adm_strategy **strategy)
{
    return read_table(context, text, (struct strategy_file){.game = game}, strategy);
}

adm_status strategy_file_read_part(adm_context *context, adm_text *text, const adm_game *game,
                                   adm_strategy **strategy)
{
    return read_table(context, text, (struct strategy_file){.game = game, .partial = true},
                      strategy);
}
