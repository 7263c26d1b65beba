/*
 * Random runs of generated problems, beside a cursor on the whole game. That cursor is told each
 * move, which a search of the game's own edges finds.
 */
#include "robot.h"

#include "pddl/generate.h"

#include <string.h>

#define PROBLEMS rounds(1200)
#define ROUNDS 10
#define MOST_MOVES 4

struct way {
    adm_action actions[MOST_MOVES];
    uint32_t count;
    adm_total cost;
};

struct trial {
    uint64_t *seed;
    adm_pddl *pddl;
    adm_game *world;
    adm_executive *executive;
    adm_executive_settings settings;
    bool has_task;
    adm_state state; /* of the world */
    adm_cursor cursor;
    adm_total unseen; /* the cost of surprises, which the cursor does not count */
    bool is_surprise;
    bool was_surprised;
    bool is_promised; /* an answer had a finite worst case, and nothing has voided it */
};

static struct {
    unsigned rounds, surprises, ambiguous, inexact, promises;
} seen;

static bool ends_a_round(const adm_game *world, adm_state state)
{
    return adm_game_owner(world, state) == ADM_PLAYER_SYS || !adm_game_action_count(world, state);
}

/* The last word of a state says whose turn it is. */
static bool have_the_same_facts(const struct trial *trial, adm_state one, adm_state other)
{
    return memcmp(adm_game_state_bytes(trial->world, one),
                  adm_game_state_bytes(trial->world, other),
                  adm_pddl_state_size(trial->pddl) - sizeof(uint32_t)) == 0;
}

static adm_state extend(const adm_game *world, adm_state state, adm_action action, struct way *way)
{
    adm_cost cost = 0;
    OK(adm_game_edge(world, state, action, &state, &cost));
    assert_true(way->count < MOST_MOVES);
    way->actions[way->count++] = action;
    way->cost += cost;
    return state;
}

/* Counts the ways on to the facts of `sensed`, and keeps the dearest. */
// NOLINTNEXTLINE(misc-no-recursion): MOST_MOVES bounds it
static unsigned find_ways(const struct trial *trial, adm_state state, struct way way,
                          adm_state sensed, struct way *dearest)
{
    unsigned count = 0;
    if (ends_a_round(trial->world, state)) {
        count = have_the_same_facts(trial, state, sensed);
        if (count && (!dearest->count || way.cost > dearest->cost))
            *dearest = way;
        return count;
    }
    for (adm_action action = 0; action < adm_game_action_count(trial->world, state); action++) {
        struct way longer = way;
        adm_state next = extend(trial->world, state, action, &longer);
        count += find_ways(trial, next, longer, sensed, dearest);
    }
    return count;
}

static adm_total dearest_outcome(const struct trial *trial, adm_state state, struct way way)
{
    const char *name = adm_game_state_name(trial->world, state);
    adm_total most = way.cost;
    for (adm_action i = 0; strstr(name, "}:") && i < adm_game_action_count(trial->world, state);
         i++) {
        struct way longer = way;
        extend(trial->world, state, i, &longer);
        most = longer.cost > most ? longer.cost : most;
    }
    return most;
}

static adm_total payoff(const struct trial *trial, adm_total total)
{
    return total == ADM_INFINITY ? total : total + trial->unseen;
}

static void compare_actions(const struct trial *trial, const adm_answer *answer)
{
    const adm_cursor *cursor = &trial->cursor;
    size_t count = 0;
    for (adm_action action = 0; action < adm_cursor_action_count(cursor); action++)
        if (adm_cursor_allows(cursor, action)) {
            assert_true(count < answer->allowed_count);
            assert_string_equal(answer->allowed[count++], adm_cursor_action_name(cursor, action));
        }
    assert_int_equal(answer->allowed_count, count);
    assert_int_equal(answer->hope, adm_cursor_hope(cursor));
    adm_action chosen = 0;
    OK(adm_cursor_choose(cursor, trial->settings.choice, &chosen));
    assert_string_equal(answer->action, adm_cursor_action_name(cursor, chosen));
}

static const adm_answer *sense_and_compare(struct trial *trial)
{
    const char *const *facts = NULL;
    size_t count = 0;
    const adm_answer *answer = NULL;
    const adm_cursor *cursor = &trial->cursor;
    OK(adm_pddl_state_to_facts(trial->pddl, trial->world, trial->state, &facts, &count));
    OK(adm_executive_sense(trial->executive, facts, count, &answer));
    assert_int_equal(answer->surprise, trial->is_surprise);
    assert_int_equal(answer->spent, payoff(trial, adm_cursor_spent(cursor)));
    if (answer->exact) {
        assert_int_equal(answer->outcome, adm_cursor_outcome(cursor));
        assert_int_equal(answer->worst, payoff(trial, adm_cursor_worst(cursor)));
    }
    assert_true(answer->exact || trial->settings.watch);
    assert_true(answer->worst >= payoff(trial, adm_cursor_worst(cursor)));
    assert_true(!trial->is_promised || answer->worst != ADM_INFINITY);
    if (answer->action && !trial->settings.watch && !trial->was_surprised)
        compare_actions(trial, answer);
    seen.rounds++;
    seen.surprises += answer->surprise;
    seen.inexact += !answer->exact;
    seen.promises += trial->is_promised && !answer->exact;
    trial->is_promised = answer->worst != ADM_INFINITY;
    return answer;
}

static adm_action act(struct trial *trial, const adm_answer *answer)
{
    if (random_below(trial->seed, 5))
        return adm_game_find_action(trial->world, trial->state, answer->action);
    adm_action action =
        (adm_action)random_below(trial->seed, adm_game_action_count(trial->world, trial->state));
    OK(adm_executive_took(trial->executive,
                          adm_game_action_name(trial->world, trial->state, action)));
    trial->is_promised = false;
    return action;
}

/* Where Env's moves lead, or now and then any state. */
static adm_state let_the_world_move(const struct trial *trial, adm_state state)
{
    const adm_game *world = trial->world;
    adm_state any = (adm_state)random_below(trial->seed, adm_game_state_count(world));
    if (!random_below(trial->seed, 3) && adm_game_owner(world, any) == ADM_PLAYER_SYS)
        return any;
    while (!ends_a_round(world, state))
        OK(adm_game_edge(world, state,
                         (adm_action)random_below(trial->seed, adm_game_action_count(world, state)),
                         &state, NULL));
    return state;
}

static void be_surprised(struct trial *trial, adm_total cost)
{
    adm_total budget = trial->settings.budget;
    trial->unseen += cost;
    trial->is_promised = false;
    trial->was_surprised = true;
    adm_total spent = payoff(trial, adm_cursor_spent(&trial->cursor));
    OK(adm_cursor_set_remaining(&trial->cursor, budget - spent));
    OK(adm_cursor_restart(&trial->cursor, trial->state));
}

/* False if the game cannot tell what the executive should make of the round. */
static bool play_round(struct trial *trial, const adm_answer *answer)
{
    struct way way = {0};
    struct way dearest = {0};
    adm_state after = extend(trial->world, trial->state, act(trial, answer), &way);
    trial->state = let_the_world_move(trial, after);
    unsigned ways = find_ways(trial, after, way, trial->state, &dearest);
    trial->is_surprise = !ways;
    seen.ambiguous += ways > 1;
    /* The whole game ends at a goal, but the executive knows that Env may have moved since. */
    bool may_be_past_goal = !trial->has_task && adm_game_is_goal(trial->world, trial->state) &&
                            (ways > 1 || trial->is_surprise);
    adm_total cost = dearest_outcome(trial, after, way);
    /* A task reads a round that has changed nothing too, but not in adm_cursor_restart(). */
    bool may_read_otherwise =
        ways > 1 || (!ways && trial->state == adm_cursor_state(&trial->cursor));
    if ((trial->has_task && may_read_otherwise) || may_be_past_goal ||
        (!ways && answer->spent + cost > trial->settings.budget))
        return false;
    if (!ways)
        be_surprised(trial, cost);
    for (uint32_t i = 0; i < dearest.count && !adm_cursor_done(&trial->cursor); i++)
        OK(adm_cursor_force(&trial->cursor, dearest.actions[i]));
    /* That stops paying where the goal leaves reach, which the robot does not. */
    if (ways && adm_cursor_outcome(&trial->cursor) == ADM_OUTCOME_OUT_OF_REACH)
        trial->unseen = answer->spent + dearest.cost - adm_cursor_spent(&trial->cursor);
    return true;
}

static void run(struct trial trial, struct input input, const adm_transducer *transducer,
                uint64_t *most)
{
    trial.settings = settings_of(5 + random_below(trial.seed, 25), most);
    trial.settings.choice = (adm_choice)random_below(trial.seed, 3);
    trial.executive = executive_of(input, trial.settings);
    trial.state = adm_game_initial(trial.world);
    OK(adm_cursor_start(&trial.cursor, transducer, trial.settings.budget, ADM_RULE_COMMITTED));
    for (int round = 0; round < ROUNDS; round++) {
        const adm_answer *answer = sense_and_compare(&trial);
        if (!answer->action || adm_cursor_done(&trial.cursor) || !play_round(&trial, answer))
            break;
    }
    adm_executive_destroy(trial.executive);
}

static void try_problem(uint64_t *seed, struct input input)
{
    struct trial trial = {.seed = seed, .pddl = problem_of(input), .has_task = input.task};
    adm_game *product = NULL;
    adm_task *task = NULL;
    adm_transducer *transducer = NULL;
    OK(adm_pddl_set_nominal(trial.pddl, true, NULL));
    OK(adm_pddl_game(trial.pddl, 0, &trial.world));
    if (input.task) {
        OK(adm_task_read(context, input.task, strlen(input.task), NULL, ADM_DIALECT_DEFAULT,
                         &task));
        OK(adm_game_product(context, trial.world, task, ADM_PRODUCT_RESTARTS, &product));
    }
    adm_status status = adm_transducer_solve(context, product ? product : trial.world,
                                             ADM_OBJECTIVE_ADMISSIBLE_WINNING, &transducer);
    if (status != ADM_ERROR_ZERO_CYCLE) {
        uint64_t sizes[] = {ADM_INFINITY, 1 + random_below(seed, 12)};
        OK(status);
        run(trial, input, transducer, NULL);
        run(trial, input, transducer, &sizes[0]);
        run(trial, input, transducer, &sizes[1]);
    }
    adm_transducer_destroy(transducer);
    adm_game_destroy(product);
    adm_task_destroy(task);
    adm_game_destroy(trial.world);
    adm_pddl_destroy(trial.pddl);
}

static void the_executive_agrees_with_a_cursor_that_is_told_each_move(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (unsigned i = 0; i < PROBLEMS; i++) {
        struct generated generated = generate(&seed, i % 2);
        try_problem(&seed, generated.input);
        generated_free(&generated);
    }
    assert_true(seen.rounds > rounds(4000) && seen.surprises > rounds(300) &&
                seen.ambiguous > rounds(100));
    assert_true(seen.inexact > rounds(200) && seen.promises > rounds(10));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_executive_agrees_with_a_cursor_that_is_told_each_move),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
