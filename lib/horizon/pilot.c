/*
 * The pilot's public functions, and the run that it keeps from tick to tick: where it stands, the
 * cost so far and the task's stage. tick.h outlines a tick.
 */
#include "horizon/tick.h"
#include "strategy/rule.h"
#include "task/stage_formulas.h"

#include <inttypes.h>

/* Frees all of the last tick. The pool is then empty, so equal ticks lay it out alike. */
static void drop_answers(adm_pilot *pilot)
{
    adm_transducer_destroy(pilot->answers);
    pilot->answers = NULL;
    pilot->cursor = (adm_cursor){{0}};
    adm_expansion_free(&pilot->start);
    adm_table_free(&pilot->action_names);
}

void adm_pilot_destroy(adm_pilot *pilot)
{
    if (!pilot)
        return;
    drop_answers(pilot);
    adm_pool_free(&pilot->pool);
    adm_model_destroy(pilot->model);
    adm_block_free(pilot->here);
    adm_block_free(pilot->next);
    adm_block_free(pilot->bits);
    adm_block_free(pilot);
}

/* Makes `model` the pilot's. If that fails, the pilot has only gained room. */
static adm_status attach(adm_pilot *pilot, adm_model *model)
{
    ADM_TRY(ADM_RESERVE(model->context, pilot->here, model->state_size));
    ADM_TRY(ADM_RESERVE(model->context, pilot->next, model->state_size));
    if (!pilot->bits)
        ADM_TRY(ADM_NEW(model->context, pilot->bits, adm_model_letter_size(model)));
    drop_answers(pilot);
    model->references++;
    adm_model_destroy(pilot->model);
    pilot->model = model;
    pilot->start = adm_model_expansion(model, &pilot->pool.context, pilot->bits);
    pilot->start.action_names = &pilot->action_names;
    return ADM_OK;
}

adm_status adm_pilot_create(adm_model *model, adm_objective objective, adm_total budget,
                            uint32_t moves, adm_pilot **pilot)
{
    adm_context *context = model ? model->context : NULL;
    ADM_REQUIRE_RESULT(context, pilot);
    ADM_REQUIRE(context, (unsigned)objective <= ADM_OBJECTIVE_LEAST_REGRET);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET);
    ADM_REQUIRE(context, moves >= 1 && moves <= ADM_MAX_MOVES);
    ADM_TRY(adm_model_require_goal(context, model));
    adm_pilot *made = NULL;
    ADM_TRY(ADM_NEW(context, made, 1));
    made->objective = objective;
    made->moves = moves;
    made->most_states = ADM_PILOT_STATES;
    made->budget = budget;
    adm_pool_init(&made->pool, context);
    adm_status status = attach(made, model);
    if (status)
        adm_pilot_destroy(made);
    else
        *pilot = made;
    return status;
}

adm_status adm_pilot_set_risk(adm_pilot *pilot, adm_risk risk)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(pilot->model->context, (unsigned)risk <= ADM_RISK_TRUST);
    pilot->risk = risk;
    return ADM_OK;
}

adm_status adm_pilot_set_limit(adm_pilot *pilot, adm_limit limit, uint64_t most)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(pilot->model->context, limit == ADM_LIMIT_STATES || limit == ADM_LIMIT_MEMORY);
    if (limit == ADM_LIMIT_STATES) {
        pilot->most_states = most;
        return ADM_OK;
    }
    drop_answers(pilot);
    return adm_pool_fix(&pilot->pool, most);
}

adm_status adm_pilot_set_stop(adm_pilot *pilot, adm_stop_fn stop, void *user)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    pilot->stop = stop;
    pilot->stop_user = user;
    return ADM_OK;
}

adm_status adm_pilot_set_remaining(adm_pilot *pilot, adm_total remaining)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    adm_total budget = adm_cut(ADM_MAX_BUDGET, pilot->spent, remaining);
    if (budget == ADM_INFINITY)
        return ADM_FAIL(pilot->model->context, ADM_ERROR_ARGUMENT,
                        "the cost so far plus what remains is past ADM_MAX_BUDGET");
    pilot->budget = budget;
    return ADM_OK;
}

adm_status adm_pilot_set_model(adm_pilot *pilot, adm_model *model, const void *state)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    const adm_model *old = pilot->model;
    adm_context *context = old->context;
    ADM_REQUIRE(context, model != NULL);
    if (model->context != context)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the new model has another context; make it with that of the old one");
    ADM_TRY(adm_require_same_task(context, old->task, model->task));
    ADM_TRY(adm_model_require_goal(context, model));
    adm_stage stage = model->task ? pilot->stage : ADM_STAGE_START;
    if (model->task && stage < ADM_STAGE_DONE && model != old)
        ADM_TRY(adm_copy_stage(&old->automaton, stage, &model->automaton, &stage));
    ADM_TRY(attach(pilot, model));
    pilot->stage = stage;
    /* Without a task, reading it again does no harm, and finds out if it is now a goal. */
    pilot->here_is_read = state && model->task;
    if (state)
        memcpy(pilot->here, state, model->state_size);
    return ADM_OK;
}

/* Gives the pool's context the caller's progress callback, and clears its old errors. */
static void begin_pool_use(adm_pilot *pilot)
{
    adm_context *memory = &pilot->pool.context;
    memory->progress = pilot->model->context->progress;
    memory->progress_user = pilot->model->context->progress_user;
    adm_pool_clear_errors(&pilot->pool);
}

/* Passes on a failure that began in the pool to the model's context, where the caller looks. */
static adm_status end_pool_use(adm_pilot *pilot, adm_status status)
{
    const struct adm_pool *pool = &pilot->pool;
    if (status != ADM_ERROR_MEMORY || !pool->failure) {
        if (status)
            adm_pass_error(&pool->context, 0, pilot->model->context);
        return status;
    }
    if (!pool->fixed)
        return pool->failure;
    return ADM_FAIL(pilot->model->context, ADM_ERROR_LIMIT,
                    "even one move ahead needs more than the pilot's limit of %zu bytes; raise it",
                    pool->size);
}

/* Makes `next` the run's state. It comes last in a call, so that a failure changes nothing. */
static void commit_next(adm_pilot *pilot, adm_stage stage, adm_cost cost)
{
    char *previous = pilot->here;
    pilot->here = pilot->next;
    pilot->next = previous;
    pilot->here_is_read = true;
    pilot->stage = stage;
    pilot->spent = adm_spend(pilot->spent, cost);
}

/* Solves from the state in `next`, and starts the cursor that answers for it. */
static adm_status tick(adm_pilot *pilot)
{
    adm_model *model = pilot->model;
    adm_stage stage = pilot->stage;
    ADM_TRY(adm_expansion_ask(&pilot->start, model->expand, model->user, pilot->next, 0));
    /* The task reads a state once, though a move and then a tick may both report it. */
    if (!pilot->here_is_read || memcmp(pilot->here, pilot->next, model->state_size) != 0)
        ADM_TRY(adm_model_read(model, &pilot->start, stage, &stage));
    ADM_TRY(adm_pilot_solve(pilot, stage));
    ADM_TRY(adm_cursor_start(&pilot->cursor, pilot->answers, pilot->budget, ADM_RULE_COMMITTED));
    /* The game begins here, but the run has already spent part of its budget. */
    ((struct adm_run *)&pilot->cursor)->spent = pilot->spent;
    commit_next(pilot, stage, 0);
    return ADM_OK;
}

/*
 * Warns, once, if Sys had a move to make at the last tick and the state has since changed with none
 * reported. A report drops the answers, so their presence shows that there was none.
 */
static void warn_of_unreported_move(adm_pilot *pilot, const void *state)
{
    if (pilot->warned || !pilot->answers || (pilot->start.flags & ADM_FLAG_ENV) ||
        !adm_cursor_action_count(&pilot->cursor) ||
        memcmp(pilot->here, state, pilot->model->state_size) == 0)
        return;
    pilot->warned = true;
    adm_context_warn(pilot->model->context,
                     "the state has changed since the last tick, but no move was reported, so its "
                     "cost is not spent and a task may miss a step; call adm_pilot_take after each "
                     "move");
}

adm_status adm_pilot_tick(adm_pilot *pilot, const void *state)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    if (state)
        warn_of_unreported_move(pilot, state);
    drop_answers(pilot);
    ADM_REQUIRE(pilot->model->context, state != NULL);
    memcpy(pilot->next, state, pilot->model->state_size);
    begin_pool_use(pilot);
    adm_status status = end_pool_use(pilot, tick(pilot));
    if (status) {
        drop_answers(pilot);
        pilot->sure_moves = pilot->state_count = pilot->edge_count = 0;
    }
    return status;
}

/*
 * Moves the run to the state in `next` without solving: the task reads it, and the cost is spent.
 */
static adm_status move_to_next(adm_pilot *pilot, adm_cost cost)
{
    adm_model *model = pilot->model;
    adm_expansion label_query = adm_model_expansion(model, &pilot->pool.context, pilot->bits);
    label_query.skipping = ADM_SKIP_ALWAYS;
    adm_stage stage = 0;
    begin_pool_use(pilot);
    adm_status status = adm_expansion_ask(&label_query, model->expand, model->user, pilot->next, 0);
    if (!status)
        status = adm_model_read(model, &label_query, pilot->stage, &stage);
    adm_expansion_free(&label_query);
    ADM_TRY(end_pool_use(pilot, status));
    commit_next(pilot, stage, cost);
    drop_answers(pilot);
    return ADM_OK;
}

static adm_status require_unfinished(const adm_pilot *pilot)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    if (pilot->stage == ADM_STAGE_DONE)
        return ADM_FAIL(pilot->model->context, ADM_ERROR_FINISHED, "the run has reached its goal");
    return ADM_OK;
}

adm_status adm_pilot_take(adm_pilot *pilot, adm_action action)
{
    ADM_TRY(require_unfinished(pilot));
    adm_context *context = pilot->model->context;
    if (!pilot->answers)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "a move needs a tick before it; call adm_pilot_tick first");
    if (action >= pilot->start.offer_count)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "there is no action %" PRIu32 "; the state has %" PRIu32, action,
                        pilot->start.offer_count);
    adm_expansion_target(&pilot->start, action, pilot->next);
    return move_to_next(pilot, pilot->start.offers[action].cost);
}

adm_status adm_pilot_observe(adm_pilot *pilot, const void *state, adm_cost cost)
{
    ADM_TRY(require_unfinished(pilot));
    ADM_REQUIRE(pilot->model->context, state != NULL);
    memcpy(pilot->next, state, pilot->model->state_size);
    return move_to_next(pilot, cost);
}

const adm_cursor *adm_pilot_cursor(const adm_pilot *pilot)
{
    return pilot && pilot->answers ? &pilot->cursor : NULL;
}

uint32_t adm_pilot_sure_moves(const adm_pilot *pilot)
{
    return pilot ? pilot->sure_moves : 0;
}

uint32_t adm_pilot_state_count(const adm_pilot *pilot)
{
    return pilot ? pilot->state_count : 0;
}

uint64_t adm_pilot_edge_count(const adm_pilot *pilot)
{
    return pilot ? pilot->edge_count : 0;
}

adm_total adm_pilot_spent(const adm_pilot *pilot)
{
    return pilot ? pilot->spent : 0;
}

adm_stage adm_pilot_stage(const adm_pilot *pilot)
{
    return pilot ? pilot->stage : ADM_STAGE_FAILED;
}
