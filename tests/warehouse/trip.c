/* One seeded run. It ends at the last target, at the first collision, or when it takes too long. */
#include "warehouse.h"

#include "../../examples/standing/standing.h"

#include <float.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ERRAND "F(a & F(b & F goal))"

static bool same(adm_cell a, adm_cell b)
{
    return a.x == b.x && a.y == b.y;
}

static bool is_among(adm_cell cell, const adm_cell *cells, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (same(cell, cells[i]))
            return true;
    return false;
}

static void mark_targets(const struct trip *trip, bool are_set)
{
    for (uint32_t i = 0; i < trip->target_count; i++) {
        if (i + 1 == trip->target_count)
            must(adm_grid_set_goal(context, trip->grid, trip->targets[i], are_set));
        else
            must(adm_grid_set_atom(context, trip->grid, trip->targets[i],
                                   are_set ? i ? "b" : "a" : NULL));
    }
}

void trip_draw(struct trip *trip, struct floor *floor, const struct settings *settings,
               uint64_t seed, struct samples *searches)
{
    mark_targets(trip, false);
    *trip = (struct trip){trip->grid, seed, .target_count = settings->errand ? 3 : 1};
    adm_cell cells[4] = {floor_random_cell(floor, &seed)};
    for (uint32_t i = 1; i <= trip->target_count; i++) {
        do
            cells[i] = floor_random_cell(floor, &seed);
        while (is_among(cells[i], cells, i));
        trip->targets[i - 1] = cells[i];
        trip->shortest += floor_distance(floor, cells[i - 1], cells[i]);
        double least = DBL_MAX;
        for (uint32_t repeat = 0; repeat < settings->repeats; repeat++) {
            double before = microseconds();
            floor_distance(floor, cells[i - 1], cells[i]);
            double time = microseconds() - before;
            least = time < least ? time : least;
        }
        samples_add(searches, least);
    }
    trip->start = cells[0];
    mark_targets(trip, true);
}

/* Only the walkers keep the people, as the grid must have none for standing_tick. */
static adm_walkers *scatter(const struct trip *trip, const struct settings *settings)
{
    adm_walkers *walkers = NULL;
    must(adm_grid_set_start(context, trip->grid, trip->start));
    must(adm_grid_scatter(context, trip->grid, settings->people, trip->seed));
    must(adm_walkers_create(context, trip->grid, trip->seed, &walkers));
    adm_grid_clear_people(trip->grid);
    return walkers;
}

struct piloted {
    struct standing parts; /* the model, the pilot and the state, whoever ticks */
    adm_task *task;
    char sure[9]; /* the last ticks' sure moves, as digits */
};

static struct piloted *piloted_create(const struct trip *trip, const struct settings *settings)
{
    struct piloted *piloted = allocate(1, sizeof *piloted);
    struct standing *parts = &piloted->parts;
    *piloted = (struct piloted){.sure = "        "};
    if (settings->errand)
        must(adm_task_read(context, ERRAND, strlen(ERRAND), NULL, ADM_DIALECT_DEFAULT,
                           &piloted->task));
    *parts = (struct standing){.context = context,
                               .grid = trip->grid,
                               .most_people = settings->people,
                               .task = piloted->task};
    must(adm_grid_model(context, trip->grid, settings->people, piloted->task, 0, &parts->model));
    must(adm_pilot_create(parts->model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_MAX_BUDGET,
                          settings->moves, &parts->pilot));
    must(adm_pilot_set_limit(parts->pilot, ADM_LIMIT_STATES, settings->states));
    parts->state = allocate(1, adm_model_state_size(parts->model));
    return piloted;
}

static void piloted_free(struct piloted *piloted, struct results *results)
{
    uint64_t held = adm_context_memory(context);
    adm_pilot_destroy(piloted->parts.pilot);
    samples_add(&results->bytes, (double)(held - adm_context_memory(context)));
    adm_model_destroy(piloted->parts.model);
    adm_task_destroy(piloted->task);
    free(piloted->parts.state);
    free(piloted);
}

/* A tick is timed from the cells that were sensed to the move that is reported. */
static adm_cell pilot_move(struct piloted *piloted, const struct settings *settings, adm_cell robot,
                           const adm_cell *people, struct results *results)
{
    struct standing *parts = &piloted->parts;
    bool is_first = adm_pilot_spent(parts->pilot) == 0;
    adm_action action = 0;
    double before = microseconds();
    if (settings->wall_off) {
        must(standing_tick(parts, robot, people, settings->people));
    } else {
        must(adm_grid_encode(parts->model, robot, people, settings->people, parts->state));
        must(adm_pilot_tick(parts->pilot, parts->state));
    }
    must(adm_cursor_choose(adm_pilot_cursor(parts->pilot),
                           settings->bold ? ADM_CHOICE_BOLD : ADM_CHOICE_CAUTIOUS, &action));
    uint32_t sure = adm_pilot_sure_moves(parts->pilot);
    uint32_t states = adm_pilot_state_count(parts->pilot);
    must(adm_pilot_take(parts->pilot, action));
    samples_add(is_first ? &results->first_ticks : &results->ticks, microseconds() - before);

    samples_add(&results->states, states);
    results->less_sure += sure < settings->moves;
    memmove(piloted->sure, piloted->sure + 1, sizeof piloted->sure - 2);
    piloted->sure[sizeof piloted->sure - 2] = (char)(sure < 10 ? '0' + sure : '+');
    adm_grid_scene scene;
    must(adm_model_follow(parts->model, parts->state, action, parts->state, NULL));
    must(adm_grid_decode(parts->model, parts->state, &scene, NULL, 0));
    return scene.robot;
}

static void show_collision(const struct trip *trip, const struct piloted *piloted, uint32_t tick,
                           adm_cell robot, const adm_cell *people)
{
    printf("seed %" PRIu64 ": a collision in tick %" PRIu32 " at %" PRIu32 ",%" PRIu32
           ", after sure moves of %s\n",
           trip->seed, tick, robot.x, robot.y, piloted->sure);
    for (adm_cell cell = {0, robot.y - 3}; cell.y != robot.y + 4; cell.y++) {
        for (cell.x = robot.x - 12; cell.x != robot.x + 13; cell.x++) {
            char terrain = adm_grid_terrain(trip->grid, cell);
            bool has_person = is_among(cell, people, piloted->parts.most_people);
            putchar(same(cell, robot) ? 'X' : has_person ? 'E' : terrain ? terrain : ' ');
        }
        putchar('\n');
    }
}

static void run_once(const struct trip *trip, struct floor *floor, const struct settings *settings,
                     enum driver driver, struct results *results)
{
    struct piloted *piloted = driver == DRIVER_PILOT ? piloted_create(trip, settings) : NULL;
    adm_walkers *walkers = scatter(trip, settings);
    const adm_cell *people = adm_walkers_cells(walkers);
    adm_cell robot = adm_grid_start(trip->grid);
    uint32_t visited = 0;
    uint32_t ticks = 0;
    bool collided = false;
    for (; !collided && visited < trip->target_count && ticks < 10 * trip->shortest + 100;
         ticks++) {
        if (piloted) {
            robot = pilot_move(piloted, settings, robot, people, results);
        } else {
            double before = microseconds();
            robot = floor_replan(floor, trip->grid, robot, trip->targets[visited], people,
                                 settings->people, driver == DRIVER_AVOID_NEIGHBOURS);
            samples_add(&results->ticks, microseconds() - before);
        }
        collided = is_among(robot, people, settings->people);
        visited += !collided && same(robot, trip->targets[visited]);
        if (!collided && visited < trip->target_count) {
            for (uint32_t person = settings->standing; person < settings->people; person++)
                adm_walkers_move(walkers, person);
            collided = is_among(robot, people, settings->people);
        }
    }
    bool arrived = visited == trip->target_count;
    results->arrived += arrived;
    results->collided += collided;
    results->stuck += !arrived && !collided;
    if (arrived)
        samples_add(&results->costs, (double)ticks / trip->shortest);
    if (piloted && collided && settings->verbose)
        show_collision(trip, piloted, ticks, robot, people);
    if (piloted)
        piloted_free(piloted, results);
    adm_walkers_destroy(walkers);
}

void trip_run(const struct trip *trip, struct floor *floor, const struct settings *settings,
              enum driver driver, struct results *results)
{
    size_t first = results->ticks.count;
    run_once(trip, floor, settings, driver, results);
    struct settings quiet = *settings;
    quiet.verbose = false;
    for (uint32_t repeat = 1; repeat < settings->repeats; repeat++) {
        struct results again = {0};
        run_once(trip, floor, &quiet, driver, &again);
        for (size_t i = 0; i < again.ticks.count; i++)
            if (again.ticks.values[i] < results->ticks.values[first + i])
                results->ticks.values[first + i] = again.ticks.values[i];
        results_free(&again);
    }
}

void results_free(struct results *results)
{
    free(results->costs.values);
    free(results->ticks.values);
    free(results->first_ticks.values);
    free(results->states.values);
    free(results->bytes.values);
}
