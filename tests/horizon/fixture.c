#include "fixture.h"

static adm_status expand_world(void *user, const void *bytes, adm_expansion *expansion)
{
    const adm_game *world = ((const struct trial *)user)->world;
    adm_state state = *(const adm_state *)bytes;
    adm_expansion_set_owner(expansion, adm_game_owner(world, state));
    adm_expansion_set_name(expansion, adm_game_state_name(world, state));
    if (adm_game_is_goal(world, state))
        adm_expansion_set_goal(expansion);
    for (uint32_t i = 0; i < adm_game_label_count(world, state); i++)
        adm_expansion_add_label(expansion,
                                adm_game_atom_name(world, adm_game_label(world, state, i)));
    uint32_t count = adm_game_action_count(world, state);
    if (state % 2 && count && adm_expansion_skip_edges(expansion))
        return ADM_OK;
    for (adm_action a = 0; a < count; a++) {
        adm_state to = 0;
        adm_cost cost = 0;
        adm_game_edge(world, state, a, &to, &cost);
        adm_expansion_add_edge(expansion, &to, cost, adm_game_action_name(world, state, a));
        if (trial_marks(user, state, a))
            adm_expansion_mark_nominal(expansion);
    }
    return ADM_OK;
}

bool trial_marks(const struct trial *trial, adm_state state, adm_action action)
{
    uint64_t seed = trial->salt + 8 * (uint64_t)state + action;
    return trial->is_marked && random_below(&seed, 3) == 0;
}

/* Makes the world again, with the trial's marks. */
static void mark_world(struct trial *trial)
{
    adm_game *world = trial->world;
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    for (uint32_t atom = 0; atom < adm_game_atom_count(world); atom++)
        OK(adm_builder_add_atom(builder, adm_game_atom_name(world, atom)));
    for (adm_state v = 0; v < adm_game_state_count(world); v++)
        OK(adm_builder_add_state(builder, adm_game_owner(world, v), adm_game_state_name(world, v),
                                 NULL));
    for (adm_state v = 0, to = 0; v < adm_game_state_count(world); v++) {
        if (adm_game_is_goal(world, v))
            OK(adm_builder_set_goal(builder, v));
        for (uint32_t i = 0; i < adm_game_label_count(world, v); i++)
            OK(adm_builder_add_label(builder, v,
                                     adm_game_atom_name(world, adm_game_label(world, v, i))));
        for (adm_action a = 0; a < adm_game_action_count(world, v); a++) {
            adm_cost cost = 0;
            OK(adm_game_edge(world, v, a, &to, &cost));
            OK(adm_builder_add_edge(builder, v, to, cost, adm_game_action_name(world, v, a)));
            if (trial_marks(trial, v, a))
                OK(adm_builder_mark_nominal(builder));
        }
    }
    OK(adm_builder_set_initial(builder, adm_game_initial(world)));
    OK(adm_builder_finish(builder, &trial->world));
    adm_builder_destroy(builder);
    adm_game_destroy(world);
}

adm_stage trial_read(const struct trial *trial, adm_stage stage, adm_state state)
{
    const adm_game *world = trial->world;
    if (!trial->task)
        return adm_game_is_goal(world, state) ? ADM_STAGE_DONE : stage;
    if (trial->flags && adm_game_owner(world, state) == ADM_PLAYER_ENV)
        return stage;
    bool atoms[4] = {false};
    for (uint32_t atom = 0; atom < adm_task_atom_count(trial->task); atom++)
        for (uint32_t i = 0; i < adm_game_label_count(world, state); i++)
            atoms[atom] |= !strcmp(adm_task_atom_name(trial->task, atom),
                                   adm_game_atom_name(world, adm_game_label(world, state, i)));
    OK(adm_model_next_stage(trial->model, stage, atoms, &stage));
    return stage;
}

/* The least that the next `steps` steps can cost. NOLINTNEXTLINE(misc-no-recursion) */
static adm_total cheapest(const struct trial *trial, adm_state state, adm_stage stage,
                          unsigned steps)
{
    if (stage == ADM_STAGE_FAILED)
        return ADM_INFINITY;
    if (stage == ADM_STAGE_DONE || !steps)
        return 0;
    adm_total least = ADM_INFINITY;
    for (adm_action a = 0; a < adm_game_action_count(trial->world, state); a++) {
        adm_state to = 0;
        adm_cost cost = 0;
        OK(adm_game_edge(trial->world, state, a, &to, &cost));
        adm_total rest = cheapest(trial, to, trial_read(trial, stage, to), steps - 1);
        if (rest != ADM_INFINITY && rest + cost < least)
            least = rest + cost;
    }
    return least;
}

adm_total trial_estimate(const struct trial *trial, adm_state state, adm_stage stage)
{
    uint64_t seed = trial->salt + state;
    return cheapest(trial, state, stage,
                    trial->steps < 0 ? random_below(&seed, 4) : (unsigned)trial->steps);
}

static adm_status estimate_world(void *user, const void *state, adm_stage stage,
                                 adm_total *estimate)
{
    assert_true(stage < ADM_STAGE_DONE);
    const struct trial *trial = user;
    adm_state number = *(const adm_state *)state;
    bool arrived = !trial->task && adm_game_is_goal(trial->world, number);
    *estimate = arrived ? 0 : trial_estimate(trial, number, stage);
    return ADM_OK;
}

void trial_make(struct trial *trial, uint64_t *seed, unsigned round)
{
    *trial = (struct trial){.salt = *seed, .steps = -1, .is_marked = round % 7 < 3};
    OK(adm_model_create(context, sizeof(adm_state), expand_world, trial, NULL, &trial->model));
    OK(adm_model_set_estimate(trial->model, estimate_world));
    trial->world = round % 2 ? random_world(seed)
                             : random_game(seed, 6 + 2 * random_below(seed, 12), round % 4);
    if (trial->is_marked)
        mark_world(trial);
    if (round % 2 == 0)
        return;
    trial->task = task_from(random_formula(seed).text);
    trial->flags = round % 4 == 1 ? ADM_PRODUCT_SYS_LETTERS : 0;
    OK(adm_game_product(context, trial->world, trial->task, trial->flags, &trial->whole));
    OK(adm_model_set_task(trial->model, trial->task, trial->flags));
}

void trial_free(struct trial *trial)
{
    adm_task_destroy(trial->task);
    adm_game_destroy(trial->world);
    adm_game_destroy(trial->whole);
    adm_model_destroy(trial->model);
}

void expect_same_answers(const adm_cursor *one, const adm_cursor *other)
{
    assert_int_equal(adm_cursor_outcome(one), adm_cursor_outcome(other));
    assert_int_equal(adm_cursor_spent(one), adm_cursor_spent(other));
    assert_int_equal(adm_cursor_worst(one), adm_cursor_worst(other));
    assert_int_equal(adm_cursor_hope(one), adm_cursor_hope(other));
    if (adm_cursor_done(one))
        return;
    assert_int_equal(adm_cursor_turn(one), adm_cursor_turn(other));
    assert_int_equal(adm_cursor_action_count(one), adm_cursor_action_count(other));
    assert_int_equal(adm_cursor_nominal_case(one), adm_cursor_nominal_case(other));
    for (adm_action a = 0; a < adm_cursor_action_count(one); a++)
        assert_int_equal(adm_cursor_is_nominal(one, a), adm_cursor_is_nominal(other, a));
    if (adm_cursor_turn(one) != ADM_PLAYER_SYS)
        return;
    for (adm_action a = 0; a < adm_cursor_action_count(one); a++) {
        adm_explanation why[2];
        OK(adm_cursor_explain(one, a, &why[0]));
        OK(adm_cursor_explain(other, a, &why[1]));
        assert_int_equal(why[0].reason, why[1].reason);
        assert_int_equal(why[0].worst, why[1].worst);
        assert_int_equal(why[0].hope, why[1].hope);
    }
    for (adm_choice choice = ADM_CHOICE_CAUTIOUS; choice <= ADM_CHOICE_NOMINAL; choice++) {
        adm_action chosen[2];
        OK(adm_cursor_choose(one, choice, &chosen[0]));
        OK(adm_cursor_choose(other, choice, &chosen[1]));
        assert_int_equal(chosen[0], chosen[1]);
    }
}

unsigned play_in_both(uint64_t *seed, adm_transducer *const solved[2], adm_total budget)
{
    adm_cursor runs[2];
    OK(adm_cursor_start(&runs[0], solved[0], budget, ADM_RULE_COMMITTED));
    OK(adm_cursor_start(&runs[1], solved[1], budget, ADM_RULE_COMMITTED));
    unsigned moves = 0;
    for (expect_same_answers(&runs[0], &runs[1]); !adm_cursor_done(&runs[0]) && moves < 30;) {
        adm_action action = random_below(seed, adm_cursor_action_count(&runs[0]));
        if (!adm_cursor_allows(&runs[0], action))
            continue;
        OK(adm_cursor_take(&runs[0], action));
        OK(adm_cursor_take(&runs[1], action));
        expect_same_answers(&runs[0], &runs[1]);
        moves++;
    }
    return moves;
}

unsigned expect_same_runs(uint64_t *seed, const adm_game *whole, const adm_game *near,
                          adm_objective objective, adm_total most)
{
    unsigned moves = 0;
    adm_transducer *solved[2] = {NULL, NULL};
    if (!adm_transducer_solve(context, whole, objective, &solved[0])) {
        OK(adm_transducer_solve(context, near, objective, &solved[1]));
        for (adm_total budget = 0; budget <= most; budget++)
            moves += play_in_both(seed, solved, budget);
    }
    adm_transducer_destroy(solved[0]);
    adm_transducer_destroy(solved[1]);
    return moves;
}

adm_status expand_line(void *user, const void *state, adm_expansion *expansion)
{
    (void)user;
    struct spot here = *(const struct spot *)state;
    adm_expansion_set_owner(expansion, here.pushed ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    if (here.pushed) {
        adm_expansion_add_short_edge(expansion, &here.at, sizeof here.at, 0, "let");
        return adm_expansion_add_edge(expansion, &(struct spot){here.at - 4, 0}, 0, "push");
    }
    if (here.at == -2)
        adm_expansion_add_label(expansion, "low");
    if (here.at == 10) {
        adm_expansion_add_label(expansion, "goal");
        adm_expansion_set_goal(expansion);
    }
    adm_expansion_add_edge(expansion, &(struct spot){here.at - 1, 0}, 1, "left");
    adm_expansion_add_edge(expansion, &(struct spot){here.at + 1, 0}, 1, "right");
    return adm_expansion_add_edge(expansion, &(struct spot){here.at + 3, 1}, 2, "jump");
}

adm_status estimate_line(void *user, const void *state, adm_stage stage, adm_total *estimate)
{
    (void)user;
    (void)stage;
    int32_t at = ((const struct spot *)state)->at;
    *estimate = at < 10 ? (adm_total)(10 - at) * 2 / 3 : 0;
    return ADM_OK;
}

bool is_let(void *user, const char *action)
{
    (void)user;
    return strcmp(action, "let") == 0;
}

adm_model *line_model(adm_context *own)
{
    adm_model *model = NULL;
    OK(adm_model_create(own, sizeof(struct spot), expand_line, NULL, NULL, &model));
    OK(adm_model_set_estimate(model, estimate_line));
    return model;
}
