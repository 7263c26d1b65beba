/*
 * Each sensing is read, explained, charged, and placed in a solved game. All that works on a copy,
 * which replaces the executive's own only when nothing can fail any more.
 */
#include "worlds/common/sized.h"
#include "worlds/pddl/executive/follow.h"

#include <admissible/carry.h>

#include <stddef.h>

#define FIRST_SETTINGS (offsetof(adm_executive_settings, task_flags) + sizeof(uint32_t))

struct run {
    adm_executive_settings settings; /* with the budget as it stands */
    adm_total spent;
    /* It may have started in mid-run, so of its totals only their differences count. */
    adm_cursor cursor;
    bool has_cursor;
    adm_outcome end; /* running, unless the facts are a goal or the task is done or has failed */
};

struct adm_executive {
    struct pddl_scene scene;
    struct pddl_plan plan;
    struct run run;
    bool has_begun;
    uint32_t taken;    /* the operator to charge with the next facts, or ADM_NONE */
    adm_total reading; /* of the battery, for the next facts; or ADM_INFINITY */
    adm_answer answer;
};

/* One call of adm_executive_sense. */
struct sensing {
    adm_executive *executive;
    struct run run;
    struct pddl_scene wider;  /* if the facts needed one */
    struct pddl_scene *scene; /* that, or the executive's */
    struct pddl_round round;
    bool was_followed;       /* in the executive's plan */
    struct pddl_plan detour; /* for the task to read a round that was not */
    struct pddl_plan plan;   /* if the executive's will not do */
};

static adm_total remaining_of(const struct run *run)
{
    adm_total budget = run->settings.budget == ADM_INFINITY ? ADM_MAX_BUDGET : run->settings.budget;
    return run->spent < budget ? budget - run->spent : 0;
}

static adm_status set_up(adm_executive *executive, adm_pddl *pddl)
{
    struct run *run = &executive->run;
    if (run->settings.choice == ADM_CHOICE_NOMINAL && !pddl->explorer.nominal.marks)
        ADM_TRY(adm_pddl_set_nominal(pddl, true, NULL));
    ADM_TRY(adm_pddl_scene_make(&executive->scene, pddl));
    if (run->settings.watch)
        return adm_pddl_model(pddl, run->settings.task_flags, &executive->scene.model);
    ADM_TRY(adm_pddl_plan_whole(&executive->plan, pddl, &run->settings, NULL, pddl->explorer.start,
                                NULL));
    run->has_cursor = true;
    return adm_cursor_start(&run->cursor, executive->plan.transducer, remaining_of(run),
                            ADM_RULE_COMMITTED);
}

adm_status adm_executive_create(adm_pddl *pddl, const adm_executive_settings *settings,
                                adm_executive **executive)
{
    adm_context *context = pddl ? pddl->context : NULL;
    adm_executive_settings own = ADM_EXECUTIVE_DEFAULTS;
    adm_executive *made = NULL;
    ADM_REQUIRE_RESULT(context, executive);
    if (settings)
        ADM_TRY(adm_sized_copy(context, "adm_executive_settings", settings, FIRST_SETTINGS, &own,
                               sizeof own));
    ADM_REQUIRE(context, own.budget <= ADM_MAX_BUDGET || own.budget == ADM_INFINITY);
    ADM_REQUIRE(context, (unsigned)own.objective <= ADM_OBJECTIVE_LEAST_REGRET);
    ADM_REQUIRE(context, (unsigned)own.choice <= ADM_CHOICE_NOMINAL);
    ADM_REQUIRE(context, (unsigned)own.risk <= ADM_RISK_TRUST);
    ADM_REQUIRE(context, own.task_flags <= ADM_PRODUCT_SYS_LETTERS);
    ADM_TRY(adm_pddl_need_goal(pddl));
    ADM_TRY(adm_block_reserve(context, &made, 1, sizeof *made));
    *made = (adm_executive){.run = {.settings = own, .end = ADM_OUTCOME_RUNNING},
                            .taken = ADM_NONE,
                            .reading = ADM_INFINITY};
    adm_status status = set_up(made, pddl);
    if (status)
        adm_executive_destroy(made);
    else
        *executive = made;
    return status;
}

void adm_executive_destroy(adm_executive *executive)
{
    if (!executive)
        return;
    adm_pddl_plan_free(&executive->plan);
    adm_pddl_scene_free(&executive->scene);
    adm_block_free(executive);
}

/* Puts the run at a state of a plan's world: with its task and promise, if it has a cursor. */
static adm_status enter(struct run *run, const struct pddl_plan *plan, adm_state state)
{
    ADM_TRY(run->has_cursor ? adm_cursor_carry(&run->cursor, plan->transducer, state)
                            : adm_cursor_start_at(&run->cursor, plan->transducer, state,
                                                  remaining_of(run), ADM_RULE_COMMITTED));
    run->has_cursor = true;
    return ADM_OK;
}

static adm_status take_detour(struct sensing *sensing)
{
    struct run *run = &sensing->run;
    struct pddl_round round = run->has_cursor ? sensing->round : (struct pddl_round){0};
    ADM_TRY(adm_pddl_plan_round(&sensing->detour, sensing->scene, run->settings.task_flags, &round,
                                run->has_cursor ? &run->cursor : NULL));
    ADM_TRY(enter(run, &sensing->detour, 0));
    while (adm_cursor_action_count(&run->cursor))
        ADM_TRY(adm_cursor_force(&run->cursor, 0));
    return ADM_OK;
}

/* A task can end in the middle of a round, and then only the moves before that are paid for. */
static adm_status charge_round(struct sensing *sensing)
{
    const adm_executive *executive = sensing->executive;
    const struct pddl_round *round = &sensing->round;
    const struct pddl_ground *ground = &executive->scene.pddl->ground;
    struct run *run = &sensing->run;
    adm_pddl *pddl = sensing->scene->pddl;
    if (pddl->task && run->end != ADM_OUTCOME_RUNNING) {
        run->spent += run->end == ADM_OUTCOME_REACHED ? 0 : round->cost;
        return ADM_OK;
    }
    run->end =
        adm_pddl_is_goal(pddl, sensing->scene->now) ? ADM_OUTCOME_REACHED : ADM_OUTCOME_RUNNING;
    if (run->end == ADM_OUTCOME_REACHED || (round->is_surprise && !executive->has_begun))
        run->has_cursor = false;
    adm_total before = run->has_cursor ? adm_cursor_spent(&run->cursor) : 0;
    if (run->has_cursor && !round->is_surprise)
        ADM_TRY(adm_pddl_follow(sensing->scene, &executive->plan, round,
                                round->count ? ground->names.items +
                                                   ground->operators.items[executive->taken].name
                                             : NULL,
                                &run->cursor, &sensing->was_followed));
    if (!pddl->task) {
        run->has_cursor = sensing->was_followed;
        run->spent += round->cost;
        return ADM_OK;
    }
    if (!sensing->was_followed)
        ADM_TRY(take_detour(sensing));
    run->end = adm_pddl_end_of_play(sensing->was_followed ? &executive->plan : &sensing->detour,
                                    &run->cursor);
    run->spent +=
        run->end == ADM_OUTCOME_REACHED ? adm_cursor_spent(&run->cursor) - before : round->cost;
    return ADM_OK;
}

static adm_status place_in_whole_game(struct sensing *sensing)
{
    struct run *run = &sensing->run;
    const struct pddl_scene *scene = sensing->scene;
    const struct pddl_plan *plan = &sensing->executive->plan;
    size_t size = adm_pddl_state_size(scene->pddl);
    adm_state state =
        sensing->wider.pddl ? ADM_NONE : adm_game_find_bytes(pddl_world_of(plan), scene->now, size);
    if (state != ADM_NONE && enter(run, plan, state) == ADM_OK)
        return ADM_OK;
    /* The world may have the state, and only the product lack it at the task's stage. */
    ADM_TRY(adm_pddl_plan_whole(&sensing->plan, scene->pddl, &run->settings,
                                state == ADM_NONE ? NULL : pddl_world_of(plan), scene->now,
                                run->has_cursor ? &run->cursor : NULL));
    return enter(run, &sensing->plan,
                 adm_game_find_bytes(pddl_world_of(&sensing->plan), scene->now, size));
}

/* An exact look covers only the budget that it was made for, so a greater one needs another. */
static adm_status place(struct sensing *sensing)
{
    struct run *run = &sensing->run;
    const struct pddl_plan *plan = &sensing->executive->plan;
    bool is_richer = plan->is_exact && run->settings.budget > plan->budget;
    if (run->has_cursor)
        adm_cursor_set_remaining(&run->cursor, remaining_of(run));
    if (!run->settings.watch)
        return sensing->was_followed ? ADM_OK : place_in_whole_game(sensing);
    if (sensing->was_followed && !is_richer &&
        !adm_cursor_needs_look(&run->cursor, run->settings.choice))
        return ADM_OK;
    ADM_TRY(adm_pddl_plan_look(&sensing->plan, sensing->scene, &run->settings, remaining_of(run),
                               run->has_cursor ? &run->cursor : NULL));
    return enter(run, &sensing->plan, adm_game_initial(pddl_world_of(&sensing->plan)));
}

static adm_status work_out(struct sensing *sensing, const char *const *facts, size_t count)
{
    adm_executive *executive = sensing->executive;
    struct run *run = &sensing->run;
    ADM_TRY(adm_pddl_scene_read(&executive->scene, facts, count, &sensing->wider));
    sensing->scene = sensing->wider.pddl ? &sensing->wider : &executive->scene;
    ADM_TRY(
        adm_pddl_explain(&executive->scene, &sensing->wider, executive->taken, &sensing->round));
    ADM_TRY(charge_round(sensing));
    if (executive->reading != ADM_INFINITY) {
        adm_total budget = run->spent + executive->reading;
        run->settings.budget = budget < ADM_MAX_BUDGET ? budget : ADM_MAX_BUDGET;
    }
    if (run->end != ADM_OUTCOME_RUNNING)
        return ADM_OK;
    ADM_TRY(place(sensing));
    /* This makes the operators stand in the order of the cursor's actions, for the answer. */
    return adm_pddl_list_moves(&sensing->scene->pddl->explorer, sensing->scene->now);
}

/* Swaps in what is new, so that the sensing frees what is old. */
static void adopt(adm_executive *executive, struct sensing *sensing)
{
    struct pddl_scene scene = executive->scene;
    struct pddl_plan plan = executive->plan;
    if (sensing->wider.pddl) {
        executive->scene = sensing->wider;
        sensing->wider = scene;
    }
    if (sensing->plan.game || sensing->scene != &executive->scene) {
        executive->plan = sensing->plan;
        sensing->plan = plan;
    }
    uint32_t *before = executive->scene.before;
    executive->scene.before = executive->scene.now;
    executive->scene.now = before;
    executive->run = sensing->run;
    executive->has_begun = true;
    executive->taken = ADM_NONE;
    executive->reading = ADM_INFINITY;
}

static adm_total payoff(const struct run *run, adm_total total)
{
    return total == ADM_INFINITY ? total : total - adm_cursor_spent(&run->cursor) + run->spent;
}

static void choose(adm_executive *executive, adm_answer *answer)
{
    const struct run *run = &executive->run;
    const adm_cursor *cursor = &run->cursor;
    adm_action chosen = ADM_NONE;
    if (adm_cursor_done(cursor) || adm_cursor_choose(cursor, run->settings.choice, &chosen))
        return;
    executive->taken = executive->scene.pddl->explorer.moves.items[chosen];
    answer->outcome = ADM_OUTCOME_RUNNING;
    answer->action = adm_cursor_action_name(cursor, chosen);
    answer->hope = payoff(run, adm_cursor_hope(cursor));
    answer->exact = executive->plan.is_exact;
    if (executive->plan.is_exact || executive->plan.is_closed)
        answer->worst = payoff(run, adm_cursor_worst(cursor));
    for (adm_action action = 0; action < adm_cursor_action_count(cursor); action++)
        if (adm_cursor_allows(cursor, action))
            executive->scene.allowed[answer->allowed_count++] =
                adm_cursor_action_name(cursor, action);
}

/* A look's estimates are lower bounds, so even one that was cut short is right that none is in
 * reach. */
static const adm_answer *make_answer(adm_executive *executive, bool surprise)
{
    const struct run *run = &executive->run;
    adm_answer *answer = &executive->answer;
    *answer = (adm_answer){.allowed = executive->scene.allowed,
                           .worst = ADM_INFINITY,
                           .hope = ADM_INFINITY,
                           .spent = run->spent,
                           .outcome = ADM_OUTCOME_OUT_OF_REACH,
                           .surprise = surprise,
                           .exact = true};
    if (run->spent > run->settings.budget)
        return answer;
    if (run->end == ADM_OUTCOME_RUNNING)
        choose(executive, answer);
    if (run->end == ADM_OUTCOME_REACHED) {
        answer->outcome = ADM_OUTCOME_REACHED;
        answer->worst = answer->hope = run->spent;
    }
    return answer;
}

adm_status adm_executive_sense(adm_executive *executive, const char *const *facts, size_t count,
                               const adm_answer **answer)
{
    adm_context *context = executive ? executive->scene.pddl->context : NULL;
    ADM_REQUIRE_RESULT(context, answer);
    for (size_t i = 0; i < count; i++)
        ADM_REQUIRE(context, facts != NULL && facts[i] != NULL);
    struct sensing sensing = {.executive = executive, .run = executive->run};
    adm_status status = work_out(&sensing, facts, count);
    if (!status) {
        adopt(executive, &sensing);
        *answer = make_answer(executive, sensing.round.is_surprise);
    }
    adm_pddl_plan_free(&sensing.detour);
    adm_pddl_plan_free(&sensing.plan);
    adm_pddl_scene_free(&sensing.wider);
    return status;
}

adm_status adm_executive_took(adm_executive *executive, const char *action)
{
    if (!executive)
        return ADM_ERROR_ARGUMENT;
    const adm_pddl *pddl = executive->scene.pddl;
    uint32_t taken = ADM_NONE;
    if (action && !executive->has_begun)
        return ADM_FAIL(pddl->context, ADM_ERROR_INPUT,
                        "the run has not begun; give the facts before the first action");
    if (action)
        ADM_TRY(adm_pddl_find_action(&pddl->ground, action, &taken));
    executive->taken = taken;
    return ADM_OK;
}

adm_status adm_executive_set_remaining(adm_executive *executive, adm_total remaining)
{
    if (!executive)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(executive->scene.pddl->context, remaining <= ADM_MAX_BUDGET);
    executive->reading = remaining;
    return ADM_OK;
}
