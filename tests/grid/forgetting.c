/* Under every objective and risk, a pilot answers on a grid as on a model that forgets nothing. */
#include "judge.h"

#include <string.h>

/* A position with no padding. */
struct bytes {
    adm_cell at[1 + RANDOM_PEOPLE];
    uint32_t people, turn, collides;
};

static struct bytes pack(const struct position *position)
{
    struct bytes bytes = {.people = position->people, position->turn, position->collides};
    memcpy(bytes.at, position->at, sizeof bytes.at);
    return bytes;
}

static adm_status expand(void *user, const void *state, adm_expansion *expansion)
{
    const struct judge *judge = user;
    const struct bytes *bytes = state;
    struct position position = {.people = bytes->people, bytes->turn, bytes->collides};
    memcpy(position.at, bytes->at, sizeof position.at);
    adm_expansion_set_owner(expansion, position.turn ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    if (!position.collides && plain_cell(judge->board, position.at[0]) == 'G')
        return adm_expansion_set_goal(expansion);
    struct plain_move moves[5];
    uint32_t count = plain_moves(judge->board, &position, moves);
    for (uint32_t i = 0; i < count; i++) {
        struct bytes next = pack(&moves[i].to);
        adm_expansion_add_edge(expansion, &next, moves[i].cost, moves[i].name);
    }
    return ADM_OK;
}

static adm_status estimate(void *judge, const void *state, adm_stage stage, adm_total *total)
{
    const struct bytes *bytes = state;
    *total = bytes->collides ? ADM_INFINITY : judge_alone(judge, stage, bytes->at[0]);
    return ADM_OK;
}

static void expect_same_answers(adm_pilot *const pilots[2])
{
    const adm_cursor *want = adm_pilot_cursor(pilots[0]);
    const adm_cursor *got = adm_pilot_cursor(pilots[1]);
    assert_int_equal(adm_pilot_sure_moves(pilots[1]), adm_pilot_sure_moves(pilots[0]));
    assert_int_equal(adm_cursor_worst(got), adm_cursor_worst(want));
    assert_int_equal(adm_cursor_hope(got), adm_cursor_hope(want));
    assert_int_equal(adm_cursor_nominal_case(got), adm_cursor_nominal_case(want));
    assert_int_equal(adm_cursor_action_count(got), adm_cursor_action_count(want));
    for (adm_action action = 0; action < adm_cursor_action_count(want); action++) {
        adm_explanation why[2];
        OK(adm_cursor_explain(want, action, &why[0]));
        OK(adm_cursor_explain(got, action, &why[1]));
        assert_int_equal(why[1].reason, why[0].reason);
        assert_int_equal(why[1].worst, why[0].worst);
        assert_int_equal(why[1].hope, why[0].hope);
    }
    for (adm_choice choice = ADM_CHOICE_CAUTIOUS; choice <= ADM_CHOICE_NOMINAL; choice++) {
        adm_action actions[2] = {0, 0};
        EXPECT(adm_cursor_choose(want, choice, &actions[0]),
               adm_cursor_choose(got, choice, &actions[1]));
        assert_int_equal(actions[1], actions[0]);
    }
}

/* The same board with its last row first, and a frame that turns it upright again. */
static adm_grid *framed(const struct random_board *board)
{
    char cells[RANDOM_SIDE * RANDOM_SIDE];
    size_t width = (size_t)board->width;
    for (size_t y = 0, last = (size_t)board->height - 1; y <= last; y++)
        memcpy(cells + y * width, board->text + (last - y) * (width + 1), width);
    adm_grid *grid = NULL;
    OK(adm_grid_create(context, (uint32_t)width, (uint32_t)board->height, cells, &grid));
    OK(adm_grid_set_frame(context, grid, &(adm_frame){.cell_size = 1, .cos_yaw = 1}));
    return grid;
}

static bool has_initial(void *initials, const char *action)
{
    return strchr(initials, action[0]) != NULL;
}

/* Adds up the states that each model needed. Moves whose initials are in `nominal` are marked. */
static void compare_on_a_board(uint64_t *seed, int people, uint32_t moves, char *nominal,
                               uint64_t states[2])
{
    static struct judge judge;
    struct random_board board = random_board(seed, RANDOM_SIDE, people);
    struct position start = plain_start(&board);
    struct bytes starts[2] = {pack(&start)};
    adm_grid *grid = random_below(seed, 2) ? grid_from(board.text) : framed(&board);
    adm_model *models[2];
    judge_prepare(&judge, &board, NULL, 0);
    OK(adm_model_create(context, sizeof *starts, expand, &judge, NULL, &models[0]));
    OK(adm_model_set_estimate(models[0], estimate));
    OK(adm_grid_model(context, grid, 0, NULL, 0, &models[1]));
    OK(adm_grid_encode(models[1], adm_grid_start(grid), adm_grid_people(grid), start.people,
                       &starts[1]));

    adm_objective objective = (adm_objective)random_below(seed, 4);
    adm_risk risk = (adm_risk)random_below(seed, 3);
    adm_total budget = random_below(seed, 2) ? 1000 : 3 + random_below(seed, 8);
    adm_pilot *pilots[2];
    for (int i = 0; i < 2; i++) {
        OK(adm_model_set_nominal(models[i], nominal ? has_initial : NULL, nominal));
        OK(adm_pilot_create(models[i], objective, budget, moves, &pilots[i]));
        OK(adm_pilot_set_risk(pilots[i], risk));
        OK(adm_pilot_tick(pilots[i], &starts[i]));
        states[i] += adm_pilot_state_count(pilots[i]);
    }
    expect_same_answers(pilots);
    for (int i = 0; i < 2; i++) {
        adm_pilot_destroy(pilots[i]);
        adm_model_destroy(models[i]);
    }
    adm_grid_destroy(grid);
}

static void what_is_forgotten_changes_no_answer(void **state)
{
    (void)state;
    static const struct {
        int people;
        uint32_t moves, boards;
    } kinds[] = {{1, 2, 300}, {1, 3, 600}, {1, 5, 100}, {2, 2, 400},
                 {2, 3, 300}, {3, 2, 100}, {3, 3, 20}};
    uint64_t seed = 1;
    uint64_t states[2] = {0, 0};
    for (size_t i = 0; i < COUNT(kinds); i++)
        for (uint32_t board = 0; board < rounds(kinds[i].boards); board++)
            compare_on_a_board(&seed, kinds[i].people, kinds[i].moves, NULL, states);
    assert_true(states[0] > 10 * states[1]);
}

static void what_is_forgotten_changes_no_nominal_choice(void **state)
{
    (void)state;
    char initials[][3] = {"w", "n", "se"};
    uint64_t seed = 2;
    uint64_t states[2] = {0, 0};
    for (uint32_t board = 0; board < rounds(600); board++)
        compare_on_a_board(&seed, 1 + (int)(board % 2), 1 + board / 6 % 3, initials[board % 3],
                           states);
    assert_true(states[0] > 2 * states[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(what_is_forgotten_changes_no_answer),
        TEST(what_is_forgotten_changes_no_nominal_choice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
