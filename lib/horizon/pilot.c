/* The run that a pilot keeps from tick to tick. */
#include "horizon/tick.h"
#include "strategy/rule.h"

#include <inttypes.h>

/* Leaves the pool empty, so that equal ticks lay it out alike. */
static void end_tick(adm_pilot *pilot)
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
    end_tick(pilot);
    adm_pool_free(&pilot->pool);
    adm_model_destroy(pilot->model);
    adm_block_free(pilot->here);
    adm_block_free(pilot->next);
    adm_block_free(pilot->bits);
    adm_block_free(pilot);
}

static adm_status prepare(adm_pilot *pilot)
{
    const adm_model *model = pilot->model;
    adm_pool_init(&pilot->pool, model->context);
    ADM_TRY(ADM_NEW(model->context, pilot->here, model->state_size));
    ADM_TRY(ADM_NEW(model->context, pilot->next, model->state_size));
    ADM_TRY(ADM_NEW(model->context, pilot->bits, adm_model_letter_size(model)));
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
    made->model = model;
    made->objective = objective;
    made->moves = moves;
    made->most_states = ADM_PILOT_STATES;
    made->budget = budget;
    model->references++;
    adm_status status = prepare(made);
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
    end_tick(pilot);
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

/* Starts a call that uses the pool. */
static void open_pool(adm_pilot *pilot)
{
    adm_context *memory = &pilot->pool.context;
    memory->progress = pilot->model->context->progress;
    memory->progress_user = pilot->model->context->progress_user;
    adm_pool_forgive(&pilot->pool);
}

/* Gives the model's context the cause of a failure that began in the pool. */
static adm_status close_pool(adm_pilot *pilot, adm_status status)
{
    const struct adm_pool *pool = &pilot->pool;
    if (status != ADM_ERROR_MEMORY || !pool->denial) {
        if (status)
            adm_pass_error(&pool->context, 0, pilot->model->context);
        return status;
    }
    if (!pool->fixed)
        return pool->denial;
    return ADM_FAIL(pilot->model->context, ADM_ERROR_LIMIT,
                    "even one move ahead needs more than the pilot's limit of %zu bytes; raise it",
                    pool->size);
}

static void settle(adm_pilot *pilot, adm_stage stage, adm_cost cost)
{
    char *left = pilot->here;
    pilot->here = pilot->next;
    pilot->next = left;
    pilot->placed = true;
    pilot->stage = stage;
    pilot->spent = adm_spend(pilot->spent, cost);
}

static adm_status tick(adm_pilot *pilot)
{
    adm_model *model = pilot->model;
    adm_stage stage = pilot->stage;
    ADM_TRY(adm_expansion_ask(&pilot->start, model->expand, model->user, pilot->next, 0));
    if (!pilot->placed || memcmp(pilot->here, pilot->next, model->state_size) != 0)
        ADM_TRY(adm_model_read(model, &pilot->start, stage, &stage));
    ADM_TRY(adm_pilot_solve(pilot, stage));
    ADM_TRY(adm_cursor_start(&pilot->cursor, pilot->answers, pilot->budget, ADM_RULE_COMMITTED));
    ((struct adm_run *)&pilot->cursor)->spent = pilot->spent;
    settle(pilot, stage, 0);
    return ADM_OK;
}

adm_status adm_pilot_tick(adm_pilot *pilot, const void *state)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    end_tick(pilot);
    ADM_REQUIRE(pilot->model->context, state != NULL);
    memcpy(pilot->next, state, pilot->model->state_size);
    open_pool(pilot);
    adm_status status = close_pool(pilot, tick(pilot));
    if (status) {
        end_tick(pilot);
        pilot->sure_moves = pilot->state_count = pilot->edge_count = 0;
    }
    return status;
}

/* Moves the run to the state in `next`. */
static adm_status arrive(adm_pilot *pilot, adm_cost cost)
{
    adm_model *model = pilot->model;
    adm_expansion glance = adm_model_expansion(model, &pilot->pool.context, pilot->bits);
    glance.skipping = ADM_SKIP_ALWAYS;
    adm_stage stage = 0;
    open_pool(pilot);
    adm_status status = adm_expansion_ask(&glance, model->expand, model->user, pilot->next, 0);
    if (!status)
        status = adm_model_read(model, &glance, pilot->stage, &stage);
    adm_expansion_free(&glance);
    ADM_TRY(close_pool(pilot, status));
    settle(pilot, stage, cost);
    end_tick(pilot);
    return ADM_OK;
}

static adm_status require_going(const adm_pilot *pilot)
{
    if (!pilot)
        return ADM_ERROR_ARGUMENT;
    if (pilot->stage == ADM_STAGE_DONE)
        return ADM_FAIL(pilot->model->context, ADM_ERROR_FINISHED, "the run has reached its goal");
    return ADM_OK;
}

adm_status adm_pilot_take(adm_pilot *pilot, adm_action action)
{
    ADM_TRY(require_going(pilot));
    adm_context *context = pilot->model->context;
    if (!pilot->answers)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "a move needs a tick before it; call adm_pilot_tick first");
    if (action >= pilot->start.offer_count)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "there is no action %" PRIu32 "; the state has %" PRIu32, action,
                        pilot->start.offer_count);
    adm_expansion_target(&pilot->start, action, pilot->next);
    return arrive(pilot, pilot->start.offers[action].cost);
}

adm_status adm_pilot_observe(adm_pilot *pilot, const void *state, adm_cost cost)
{
    ADM_TRY(require_going(pilot));
    ADM_REQUIRE(pilot->model->context, state != NULL);
    memcpy(pilot->next, state, pilot->model->state_size);
    return arrive(pilot, cost);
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
