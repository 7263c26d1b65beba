/* The depth-first walk over allowed histories. */
#include "base/memory.h"
#include "strategy/rule.h"

#include <admissible/walk.h>

#define MOST_SILENT_MOVES (UINT32_C(1) << 22)

struct frame {
    adm_cursor cursor;
    adm_action next;
    uint32_t shadowed; /* what `latest` held for this state before */
};

struct walk {
    adm_context *context;
    struct frame *frames;
    adm_move *history; /* history[i] leads out of frames[i] */
    uint32_t depth;
    uint32_t *latest; /* by state: the depth of its last frame, or 0 */
};

/* Whether the history has been here before with nothing spent since. */
static bool closes_free_loop(const struct walk *walk, const adm_cursor *cursor)
{
    uint32_t depth = walk->latest[adm_cursor_product_state(cursor)];
    return depth && adm_cursor_spent(&walk->frames[depth - 1].cursor) == adm_cursor_spent(cursor);
}

static adm_status descend(struct walk *walk, const adm_cursor *cursor)
{
    if (walk->depth == INT32_MAX)
        return ADM_FAIL(walk->context, ADM_ERROR_LIMIT, "a history has more than 2^31 moves");
    ADM_TRY(ADM_RESERVE(walk->context, walk->frames, (size_t)walk->depth + 1));
    ADM_TRY(ADM_RESERVE(walk->context, walk->history, (size_t)walk->depth + 1));
    adm_state state = adm_cursor_product_state(cursor);
    walk->frames[walk->depth] = (struct frame){*cursor, 0, walk->latest[state]};
    walk->history[walk->depth].state = state;
    walk->latest[state] = ++walk->depth;
    return ADM_OK;
}

/* Tries the deepest frame's next action, or leaves that frame. True if `cursor` is to be entered.
 */
static bool advance(struct walk *walk, adm_cursor *cursor)
{
    struct frame *top = &walk->frames[walk->depth - 1];
    adm_move *move = &walk->history[walk->depth - 1];
    if (top->next == adm_cursor_action_count(&top->cursor)) {
        walk->latest[move->state] = top->shadowed;
        walk->depth--;
        return false;
    }
    *cursor = top->cursor;
    move->action = top->next++;
    return !adm_cursor_take(cursor, move->action) && !adm_cursor_done(cursor) &&
           !closes_free_loop(walk, cursor);
}

static adm_status search(struct walk *walk, adm_cursor cursor, adm_visit_fn visit, void *user)
{
    bool entering = !adm_cursor_done(&cursor);
    uint32_t silent = 0;
    for (uint64_t round = 0; entering || walk->depth; round++) {
        ADM_TRY(adm_progress_step(walk->context, "listing histories", round, 0));
        if (entering) {
            ADM_TRY(descend(walk, &cursor));
            if (adm_cursor_turn(&cursor) == ADM_PLAYER_SYS) {
                if (!visit(user, &cursor, walk->history, walk->depth - 1))
                    return ADM_OK;
                silent = 0;
            } else if (++silent == MOST_SILENT_MOVES) {
                return ADM_FAIL(walk->context, ADM_ERROR_LIMIT,
                                "the walk's limit of 2^22 moves of Env passed with no turn of Sys; "
                                "lower the budget");
            }
        }
        entering = advance(walk, &cursor);
    }
    return ADM_OK;
}

adm_status adm_walk(adm_context *context, const adm_cursor *start, adm_visit_fn visit, void *user)
{
    ADM_REQUIRE(context, context != NULL && visit != NULL);
    ADM_REQUIRE(context, adm_cursor_state(start) != ADM_NONE);
    struct walk walk = {.context = context};
    const adm_transducer *transducer = ((const struct adm_run *)start)->transducer;
    ADM_TRY(ADM_NEW(context, walk.latest, transducer->shape.states));
    adm_status status = search(&walk, *start, visit, user);
    adm_block_free(walk.frames);
    adm_block_free(walk.history);
    adm_block_free(walk.latest);
    return status;
}
