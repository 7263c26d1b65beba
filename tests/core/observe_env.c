/* Following several moves of Env to a sensed state. */
#include "core/shorthand.h"

#include <stdlib.h>
#include <string.h>

/* After "grasp" comes its outcome, and then the person's move. */
static const char cell[] = "sys start empty full done\n env outcome held slipped\n"
                           "initial start\n goal done\n label held holding\n label done there\n"
                           "edge start outcome 1 grasp\n"
                           "edge outcome held 2 holds\n edge outcome slipped 4 slips\n"
                           "edge held full 0 pass\n edge held empty 3 takes\n"
                           "edge slipped empty 1 pass\n edge slipped full 0 hands\n"
                           "edge full done 1\n edge empty outcome 1 grasp\n";

/* Tells the run after the grasp and then `most_moves` moves of Env to a state. */
static adm_cursor observed(const adm_transducer *transducer, const char *state, uint32_t most_moves,
                           adm_status status)
{
    const adm_cursor before = cursor_after(transducer, 50, ADM_RULE_COMMITTED, "grasp");
    adm_cursor cursor = before;
    EXPECT(status, adm_cursor_observe_env(&cursor, adm_transducer_find_state(transducer, state),
                                          most_moves));
    if (status)
        assert_memory_equal(&cursor, &before, sizeof cursor);
    return cursor;
}

static void the_dearest_way_is_charged_and_others_are_surprises(void **state)
{
    (void)state;
    adm_transducer *transducer = solved(game_from(cell), ADM_OBJECTIVE_ADMISSIBLE);
    observed(transducer, "full", 1, ADM_ERROR_NOT_SUCCESSOR);
    observed(transducer, "done", ADM_MAX_ENV_MOVES, ADM_ERROR_NOT_SUCCESSOR);
    observed(transducer, "outcome", ADM_MAX_ENV_MOVES, ADM_ERROR_NOT_SUCCESSOR);
    observed(transducer, "full", 0, ADM_ERROR_ARGUMENT);
    observed(transducer, "full", ADM_MAX_ENV_MOVES + 1, ADM_ERROR_ARGUMENT);
    observed(transducer, "nowhere", 2, ADM_ERROR_ARGUMENT);
    EXPECT(ADM_ERROR_ARGUMENT, adm_cursor_observe_env(NULL, 0, 1));

    adm_cursor cursor = observed(transducer, "full", 2, ADM_OK);
    OK(adm_cursor_observe_env(&cursor, adm_cursor_state(&cursor), 2));
    assert_int_equal(adm_cursor_spent(&cursor), 5);
    adm_state done = adm_transducer_find_state(transducer, "done");
    EXPECT(ADM_ERROR_NOT_SUCCESSOR, adm_cursor_observe_env(&cursor, done, 2));
    OK(adm_cursor_take(&cursor, 0));
    OK(adm_cursor_observe_env(&cursor, done, 2));
    EXPECT(ADM_ERROR_FINISHED, adm_cursor_observe_env(&cursor, 0, 2));
    adm_transducer_destroy(transducer);
}

/* Both ways to "empty" cost the same, and only one has held the box. */
static void among_ways_of_one_cost_the_task_gets_no_benefit_of_the_doubt(void **state)
{
    (void)state;
    static const char *const tasks[] = {"F holding", "G !holding & F there"};
    static const adm_total hopes[] = {6 + 3, ADM_INFINITY};
    for (size_t i = 0; i < COUNT(tasks); i++) {
        adm_transducer *transducer =
            solved(product_of(game_from(cell), tasks[i]), ADM_OBJECTIVE_ADMISSIBLE);
        adm_cursor cursor = observed(transducer, "empty", 2, ADM_OK);
        assert_int_equal(adm_cursor_hope(&cursor), hopes[i]);
        adm_transducer_destroy(transducer);
    }
}

static void a_task_that_ends_on_the_way_stops_the_run_there(void **state)
{
    (void)state;
    adm_game *game = game_from("sys start on off\n env outcome held\n initial start\n"
                               "label held holding\n edge start outcome 1 grasp\n"
                               "edge outcome held 2\n edge held on 7\n edge outcome off 0\n");
    adm_transducer *transducer = solved(product_of(game, "F holding"), ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = observed(transducer, "on", 2, ADM_OK);
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_REACHED);
    assert_int_equal(adm_cursor_spent(&cursor), 3);

    struct buffer bytes = {0};
    adm_image image;
    const adm_transducer *opened = NULL;
    OK(adm_image_write(context, transducer, buffer_write, &bytes));
    OK(adm_image_open(&image, bytes.bytes, bytes.size, &opened, NULL));
    observed(opened, "on", 2, ADM_ERROR_NOT_SUCCESSOR);
    cursor = observed(opened, "held", 2, ADM_OK);
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_REACHED);
    free(bytes.bytes);
    adm_transducer_destroy(transducer);
}

static void a_loop_of_env_is_charged_as_often_as_the_moves_allow(void **state)
{
    (void)state;
    adm_game *game = game_from("sys start end\n env loop\n initial start\n goal end\n"
                               "edge start loop 1 grasp\n edge loop loop 2\n edge loop end 0\n");
    adm_transducer *transducer = solved(game, ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = observed(transducer, "end", ADM_MAX_ENV_MOVES, ADM_OK);
    assert_int_equal(adm_cursor_spent(&cursor), 1 + 2 * (ADM_MAX_ENV_MOVES - 1));
    cursor = observed(transducer, "loop", ADM_MAX_ENV_MOVES, ADM_OK);
    assert_int_equal(adm_cursor_spent(&cursor), 3);
    adm_transducer_destroy(transducer);
}

/* Takes Env's moves one by one, and keeps the first dearest run that enters the state.
 * NOLINTNEXTLINE(misc-no-recursion) */
static void try_all(const adm_cursor *from, adm_state state, uint32_t moves, adm_cursor *dearest)
{
    for (adm_action a = 0; moves && a < adm_cursor_action_count(from); a++) {
        adm_cursor next = *from;
        OK(adm_cursor_take(&next, a));
        if (adm_cursor_state(&next) != state && adm_cursor_turn(&next) == ADM_PLAYER_ENV)
            try_all(&next, state, moves - 1, dearest);
        else if (adm_cursor_state(&next) == state &&
                 (adm_cursor_state(dearest) != state ||
                  adm_cursor_spent(&next) > adm_cursor_spent(dearest)))
            *dearest = next;
    }
}

static void it_leaves_the_run_and_its_promise_as_single_moves_do(void **state)
{
    (void)state;
    uint64_t seed = 5;
    uint32_t promised = 0;
    for (unsigned round = 0; round < 300; round++) {
        adm_transducer *transducer =
            solved(random_game(&seed, 20, false), (adm_objective)(round % 4));
        adm_cursor run = cursor_after(transducer, 60, ADM_RULE_COMMITTED, "");
        for (unsigned step = 0; step < 9 && adm_cursor_action_count(&run); step++) {
            for (adm_state v = 0; v < 20 && adm_cursor_turn(&run) == ADM_PLAYER_ENV; v++) {
                adm_cursor want = {{0}};
                adm_cursor got = run;
                try_all(&run, v, 3, &want);
                bool found = adm_cursor_state(&want) == v;
                EXPECT(found ? ADM_OK : ADM_ERROR_NOT_SUCCESSOR,
                       adm_cursor_observe_env(&got, v, 3));
                assert_memory_equal(&got, found ? &want : &run, sizeof got);
                promised += found && adm_cursor_promise(&got) != ADM_INFINITY;
            }
            OK(adm_cursor_force(&run, random_below(&seed, adm_cursor_action_count(&run))));
        }
        adm_transducer_destroy(transducer);
    }
    assert_true(promised > 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_dearest_way_is_charged_and_others_are_surprises),
        TEST(among_ways_of_one_cost_the_task_gets_no_benefit_of_the_doubt),
        TEST(a_task_that_ends_on_the_way_stops_the_run_there),
        TEST(a_loop_of_env_is_charged_as_often_as_the_moves_allow),
        TEST(it_leaves_the_run_and_its_promise_as_single_moves_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
