#include "horizon/carry.h"

#include "solve/values.h"
#include "strategy/rule.h"
#include "task/product.h"

static const struct adm_stage_formulas *formulas_of(const adm_transducer *transducer)
{
    return transducer->values ? transducer->values->game->formulas : NULL;
}

/* The context may be NULL. */
static adm_status find_stage(adm_context *context, const adm_cursor *cursor,
                             struct adm_product_stage *from)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (!run)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "the run's cursor was never started");
    const adm_transducer *transducer = run->transducer;
    adm_state beyond = transducer->values ? transducer->values->game->beyond : 0;
    if (beyond && run->state == beyond)
        return ADM_FAIL(context, ADM_ERROR_FINISHED,
                        "the run has gone past the frontier; carry it over from there");
    if (adm_run_has(run, ADM_FLAG_GOAL))
        return ADM_FAIL(context, ADM_ERROR_FINISHED, "the run has reached its goal");
    *from = (struct adm_product_stage){formulas_of(transducer), 0};
    if (!transducer->shape.stages)
        return ADM_OK;
    if (!from->formulas)
        return ADM_FAIL(context, ADM_ERROR_UNSUPPORTED,
                        "the run is on an image, which has no formula to carry its task over by");
    from->stage = transducer->product.stage[run->state];
    return ADM_OK;
}

adm_status adm_carry_mark(adm_context *context, const adm_cursor *cursor, const adm_task *task,
                          struct adm_product_stage *from)
{
    ADM_TRY(find_stage(context, cursor, from));
    return adm_require_same_task(context, from->formulas ? from->formulas->task : NULL, task);
}

adm_status adm_game_product_from(adm_context *context, const adm_game *game, adm_state state,
                                 const adm_cursor *run, adm_game **product)
{
    ADM_REQUIRE_RESULT(context, product);
    ADM_REQUIRE(context, game != NULL && run != NULL);
    ADM_REQUIRE(context, state < adm_game_state_count(game));
    struct adm_product_stage from = {0};
    ADM_TRY(find_stage(context, run, &from));
    if (!from.formulas)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the run has no task, so it needs no product; solve the game itself");
    return adm_product_make(context, game, from.formulas->task, from.formulas->flags, from, state,
                            product);
}

/* Turns a state of the transducer's world into the one at which the run stands. */
static adm_status place(const adm_cursor *cursor, const adm_transducer *transducer,
                        adm_state *state)
{
    const struct adm_stage_formulas *formulas = formulas_of(transducer);
    struct adm_product_stage from = {0};
    if (transducer->shape.stages && !formulas)
        return ADM_ERROR_UNSUPPORTED;
    ADM_TRY(adm_carry_mark(NULL, cursor, formulas ? formulas->task : NULL, &from));
    if (!formulas)
        return ADM_OK;
    uint32_t stage = 0;
    *state = adm_formulas_find(from, formulas, &stage)
                 ? adm_transducer_pair(transducer, *state, stage)
                 : ADM_NONE;
    return *state == ADM_NONE ? ADM_ERROR_NOT_COVERED : ADM_OK;
}

adm_status adm_cursor_carry(adm_cursor *cursor, const adm_transducer *transducer, adm_state state)
{
    if (!cursor || state >= adm_transducer_state_count(transducer))
        return ADM_ERROR_ARGUMENT;
    adm_state placed = state;
    ADM_TRY(place(cursor, transducer, &placed));
    const struct adm_run *old = (const struct adm_run *)cursor;
    adm_cursor moved;
    ADM_TRY(adm_cursor_start(&moved, transducer, old->budget, old->rule));
    struct adm_run *run = (struct adm_run *)&moved;
    run->state = placed;
    run->sensed = state;
    run->spent = old->spent;
    if (transducer->objective == old->transducer->objective)
        run->promise = old->promise;
    /* The rule may hold a promise that it would not take up afresh, so only a change reviews it. */
    if (adm_rule_worst(run) != adm_rule_worst(old) || adm_rule_hope(run) != adm_rule_hope(old))
        adm_rule_review(run);
    *cursor = moved;
    return ADM_OK;
}
