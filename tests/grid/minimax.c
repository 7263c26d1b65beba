/* The pilot on a grid, which forgets people, against plain minimax, which forgets nobody. */
#include "judge.h"

struct worth {
    adm_total worst, best;
};

/* NOLINTNEXTLINE(misc-no-recursion): as deep as a few rounds */
static struct worth minimax(const struct judge *judge, const struct position *position,
                            adm_stage stage, uint32_t moves_left)
{
    if (stage >= ADM_STAGE_DONE || position->collides || (!position->turn && !moves_left)) {
        adm_total left = position->collides && stage != ADM_STAGE_DONE
                             ? ADM_INFINITY
                             : judge_alone(judge, stage, position->at[0]);
        return (struct worth){left, left};
    }
    struct plain_move moves[5];
    struct worth worth = {position->turn ? 0 : ADM_INFINITY, ADM_INFINITY};
    for (uint32_t i = plain_moves(judge->board, position, moves); i--;) {
        struct worth next = minimax(judge, &moves[i].to, judge_enter(judge, stage, &moves[i].to),
                                    moves_left - !position->turn);
        adm_total worst = plus(moves[i].cost, next.worst);
        if (position->turn ? worst > worth.worst : worst < worth.worst)
            worth.worst = worst;
        worth.best = least(worth.best, plus(moves[i].cost, next.best));
    }
    return worth;
}

struct tally {
    uint32_t ticks, unsure, partly_sure, env_ticks;
};

static adm_total cut(adm_total total, adm_total budget)
{
    return total <= budget ? total : ADM_INFINITY;
}

static void expect_tick(const struct judge *judge, const adm_pilot *pilot,
                        const struct position *position, adm_stage stage, uint32_t moves,
                        struct tally *tally)
{
    const adm_cursor *cursor = adm_pilot_cursor(pilot);
    adm_total spent = adm_pilot_spent(pilot);
    adm_total budget = adm_cursor_budget(cursor);
    uint32_t sure = 0;
    while (sure < moves && plus(spent, minimax(judge, position, stage, sure + 1).worst) <= budget)
        sure++;
    assert_int_equal(adm_pilot_sure_moves(pilot), sure);
    tally->ticks++;
    tally->unsure += !sure;
    tally->partly_sure += sure && sure < moves;
    tally->env_ticks += position->turn > 0;

    struct plain_move options[5];
    uint32_t count = plain_moves(judge->board, position, options);
    assert_int_equal(adm_cursor_action_count(cursor), count);
    struct worth here = minimax(judge, position, stage, sure ? sure : 1);
    assert_int_equal(adm_cursor_worst(cursor), cut(plus(spent, here.worst), budget));
    assert_int_equal(adm_cursor_hope(cursor), cut(plus(spent, here.best), budget));
    for (adm_action action = 0; action < count; action++) {
        const struct plain_move *move = &options[action];
        assert_string_equal(adm_cursor_action_name(cursor, action), move->name);
        if (position->turn)
            continue;
        struct worth worth =
            minimax(judge, &move->to, judge_enter(judge, stage, &move->to), sure - !!sure);
        adm_explanation why;
        OK(adm_cursor_explain(cursor, action, &why));
        assert_int_equal(why.worst, cut(plus(spent + move->cost, worth.worst), budget));
        assert_int_equal(why.hope, cut(plus(spent + move->cost, worth.best), budget));
    }
}

/* Everyone moves at random. The pilot ticks at the robot's turns, and now and then at a person's.
 */
static void follow_a_run(const struct judge *judge, adm_model *model, uint32_t moves,
                         uint64_t *seed, struct tally *tally)
{
    adm_pilot *pilot = NULL;
    adm_total budget = random_below(seed, 2) ? 1000 : 4 + random_below(seed, 12);
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, budget, moves, &pilot));
    struct position position = plain_start(judge->board);
    adm_stage stage = judge_enter(judge, ADM_STAGE_START, &position);
    uint32_t bytes[2 + RANDOM_PEOPLE];
    OK(adm_grid_encode(model, position.at[0], position.at + 1, position.people, bytes));
    for (int rounds = 0; rounds < 4 && stage < ADM_STAGE_DONE && !position.collides;) {
        struct plain_move options[5];
        adm_action action = random_below(seed, plain_moves(judge->board, &position, options));
        if (!position.turn || (moves < 3 && !random_below(seed, 6))) {
            OK(adm_pilot_tick(pilot, bytes));
            expect_tick(judge, pilot, &position, stage, moves, tally);
            OK(adm_pilot_take(pilot, action));
        }
        rounds += !position.turn;
        OK(adm_model_follow(model, bytes, action, bytes, NULL));
        position = options[action].to;
        stage = judge_enter(judge, stage, &position);
    }
    adm_pilot_destroy(pilot);
}

static void try_board(uint64_t *seed, int people, uint32_t moves, struct tally *tally)
{
    static struct judge judge;
    struct random_board board = random_board(seed, RANDOM_SIDE, people);
    adm_grid *grid = grid_from(board.text);
    adm_task *task = task_from(random_formula(seed));
    uint32_t flags = task && !random_below(seed, 3) ? ADM_PRODUCT_SYS_LETTERS : 0;
    adm_model *model = NULL;
    judge_prepare(&judge, &board, task, flags);
    OK(adm_grid_model(context, grid, 0, task, flags, &model));
    adm_grid_destroy(grid);
    adm_task_destroy(task);
    follow_a_run(&judge, model, moves, seed, tally);
    adm_model_destroy(model);
}

static void sure_moves_and_values_are_those_of_minimax(void **state)
{
    (void)state;
    static const struct {
        int people;
        uint32_t moves, boards;
    } kinds[] = {{0, 3, 40},  {1, 2, 200}, {1, 3, 120}, {1, 4, 5},
                 {2, 2, 100}, {2, 3, 3},   {3, 1, 100}, {3, 2, 5}};
    uint64_t seed = 1;
    struct tally tally = {0};
    for (size_t i = 0; i < COUNT(kinds); i++)
        for (uint32_t board = 0; board < kinds[i].boards; board++)
            try_board(&seed, kinds[i].people, kinds[i].moves, &tally);
    assert_true(tally.ticks > 1200 && tally.ticks > 2 * tally.unsure);
    assert_true(tally.unsure > 100 && tally.partly_sure > 30 && tally.env_ticks > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(sure_moves_and_values_are_those_of_minimax),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
