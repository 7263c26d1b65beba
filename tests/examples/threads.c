/* Threads share one transducer. A ThreadSanitizer build also finds the races that do no harm yet.
 */
#include "support/support.h"

#include <pthread.h>

#define THREADS 8
#define CURSORS 16
#define STEPS 500

struct worker {
    const adm_transducer *transducer;
    uint64_t seed;
    uint64_t digest; /* of all that the cursors told */
    uint32_t moves;
    uint32_t errors;
};

static void note(struct worker *worker, uint64_t number)
{
    worker->digest = (worker->digest ^ number) * UINT64_C(0x100000001b3);
}

static adm_state any_state(struct worker *worker)
{
    return random_below(&worker->seed, adm_transducer_state_count(worker->transducer));
}

static adm_status start(struct worker *worker, adm_cursor *cursor)
{
    adm_state state = any_state(worker);
    return adm_cursor_start_at(cursor, worker->transducer, state, random_below(&worker->seed, 200),
                               ADM_RULE_COMMITTED);
}

static adm_status step(struct worker *worker, adm_cursor *cursor)
{
    if (adm_cursor_done(cursor))
        return start(worker, cursor);
    uint32_t event = random_below(&worker->seed, 20);
    if (event == 0)
        return adm_cursor_restart(cursor, any_state(worker));
    if (event == 1)
        return adm_cursor_set_remaining(cursor, random_below(&worker->seed, 200));
    adm_action action = random_below(&worker->seed, adm_cursor_action_count(cursor));
    if (adm_cursor_turn(cursor) == ADM_PLAYER_SYS)
        worker->errors += adm_cursor_choose(cursor, event % 2, &action) != ADM_OK;
    worker->moves++;
    return adm_cursor_take(cursor, action);
}

static void *work(void *user)
{
    struct worker *worker = user;
    adm_cursor cursors[CURSORS];
    for (int i = 0; i < CURSORS; i++)
        worker->errors += start(worker, &cursors[i]) != ADM_OK;
    for (int i = 0; i < CURSORS * STEPS; i++) {
        adm_cursor *cursor = &cursors[i % CURSORS];
        worker->errors += step(worker, cursor) != ADM_OK;
        note(worker, adm_cursor_state(cursor));
        note(worker, adm_cursor_worst(cursor));
        note(worker, adm_cursor_hope(cursor));
        note(worker, adm_cursor_promise(cursor));
    }
    return NULL;
}

/* The threads go first, so that nothing can have been made ready for them by an earlier use. */
static void expect_threads_agree(const adm_transducer *transducer)
{
    struct worker workers[THREADS];
    pthread_t threads[THREADS];
    for (unsigned i = 0; i < THREADS; i++) {
        workers[i] = (struct worker){.transducer = transducer, .seed = i};
        assert_int_equal(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    }
    for (unsigned i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    for (unsigned i = 0; i < THREADS; i++) {
        struct worker alone = {.transducer = transducer, .seed = i};
        work(&alone);
        assert_int_equal(workers[i].errors, 0);
        assert_int_equal(workers[i].digest, alone.digest);
        assert_true(workers[i].moves > CURSORS * STEPS / 2);
    }
}

static void cursors_on_many_threads_move_as_they_do_alone(void **state)
{
    (void)state;
    uint64_t seed = 5;
    adm_game *game = random_game(&seed, 300, true);
    for (adm_objective objective = 0; objective <= ADM_OBJECTIVE_BEST_EFFORT; objective++) {
        adm_transducer *transducer = NULL;
        OK(adm_transducer_solve(context, game, objective, &transducer));
        expect_threads_agree(transducer);
        adm_transducer_destroy(transducer);
    }
    adm_game_destroy(game);
}

struct solver {
    const adm_game *game;
    adm_transducer *transducer;
};

static void *solve(void *user)
{
    struct solver *solver = user;
    adm_context *own = NULL;
    if (!adm_context_create(&own))
        adm_transducer_solve(own, solver->game, ADM_OBJECTIVE_ADMISSIBLE_WINNING,
                             &solver->transducer);
    adm_context_destroy(own);
    return NULL;
}

static void *destroy(void *transducer)
{
    adm_transducer_destroy(transducer);
    return NULL;
}

static void threads_solve_one_game_and_the_last_frees_it(void **state)
{
    (void)state;
    uint64_t seed = 6;
    adm_game *game = random_game(&seed, 300, true);
    struct solver solvers[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        solvers[i] = (struct solver){game, NULL};
        assert_int_equal(pthread_create(&threads[i], NULL, solve, &solvers[i]), 0);
    }
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    adm_game_destroy(game);
    for (int i = 0; i < THREADS; i++) {
        assert_int_equal(adm_transducer_state_count(solvers[i].transducer), 300);
        assert_int_equal(pthread_create(&threads[i], NULL, destroy, solvers[i].transducer), 0);
    }
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(cursors_on_many_threads_move_as_they_do_alone),
        TEST(threads_solve_one_game_and_the_last_frees_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
