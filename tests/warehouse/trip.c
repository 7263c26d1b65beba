/* One seeded run. It ends at the last target, at the first collision, or when it takes too long. */
#include "warehouse.h"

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
    adm_grid_clear_people(trip->grid);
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
    must(adm_grid_set_start(context, trip->grid, cells[0]));
    mark_targets(trip, true);
    must(adm_grid_scatter(context, trip->grid, settings->people, trip->seed));
}

struct flight {
    adm_model *model;
    adm_pilot *pilot;
    void *state;
    char sure[9]; /* the last ticks' sure moves, as digits */
};

static struct flight take_off(const struct trip *trip, const struct settings *settings)
{
    struct flight flight = {.sure = "        "};
    adm_task *task = NULL;
    if (settings->errand)
        must(adm_task_read(context, ERRAND, strlen(ERRAND), NULL, ADM_DIALECT_DEFAULT, &task));
    must(adm_grid_model(context, trip->grid, settings->people, task, 0, &flight.model));
    adm_task_destroy(task);
    must(adm_pilot_create(flight.model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_MAX_BUDGET,
                          settings->moves, &flight.pilot));
    must(adm_pilot_set_limit(flight.pilot, ADM_LIMIT_STATES, settings->states));
    flight.state = allocate(1, adm_model_state_size(flight.model));
    return flight;
}

static void land(struct flight *flight, struct results *results)
{
    uint64_t held = adm_context_memory(context);
    adm_pilot_destroy(flight->pilot);
    samples_add(&results->bytes, (double)(held - adm_context_memory(context)));
    adm_model_destroy(flight->model);
    free(flight->state);
}

/* A tick is timed from the cells that were sensed to the move that is reported. */
static adm_cell fly(struct flight *flight, const struct settings *settings, adm_cell robot,
                    const adm_cell *people, struct results *results)
{
    bool is_first = adm_pilot_spent(flight->pilot) == 0;
    adm_action action = 0;
    double before = microseconds();
    must(adm_grid_encode(flight->model, robot, people, settings->people, flight->state));
    must(adm_pilot_tick(flight->pilot, flight->state));
    must(adm_cursor_choose(adm_pilot_cursor(flight->pilot),
                           settings->bold ? ADM_CHOICE_BOLD : ADM_CHOICE_CAUTIOUS, &action));
    uint32_t sure = adm_pilot_sure_moves(flight->pilot);
    uint32_t states = adm_pilot_state_count(flight->pilot);
    must(adm_pilot_take(flight->pilot, action));
    samples_add(is_first ? &results->first_ticks : &results->ticks, microseconds() - before);

    samples_add(&results->states, states);
    results->less_sure += sure < settings->moves;
    memmove(flight->sure, flight->sure + 1, sizeof flight->sure - 2);
    flight->sure[sizeof flight->sure - 2] = (char)(sure < 10 ? '0' + sure : '+');
    adm_grid_scene scene;
    must(adm_model_follow(flight->model, flight->state, action, flight->state, NULL));
    must(adm_grid_decode(flight->model, flight->state, &scene, NULL, 0));
    return scene.robot;
}

static void show_collision(const struct trip *trip, const struct flight *flight, uint32_t tick,
                           adm_cell robot, const adm_cell *people)
{
    printf("seed %" PRIu64 ": a collision in tick %" PRIu32 " at %" PRIu32 ",%" PRIu32
           ", after sure moves of %s\n",
           trip->seed, tick, robot.x, robot.y, flight->sure);
    for (adm_cell cell = {0, robot.y - 3}; cell.y != robot.y + 4; cell.y++) {
        for (cell.x = robot.x - 12; cell.x != robot.x + 13; cell.x++) {
            char terrain = adm_grid_terrain(trip->grid, cell);
            bool has_person = is_among(cell, people, adm_grid_people_count(trip->grid));
            putchar(same(cell, robot) ? 'X' : has_person ? 'E' : terrain ? terrain : ' ');
        }
        putchar('\n');
    }
}

static void run_once(const struct trip *trip, struct floor *floor, const struct settings *settings,
                     enum driver driver, struct results *results)
{
    struct flight flight = driver == DRIVER_PILOT ? take_off(trip, settings) : (struct flight){0};
    adm_walkers *walkers = NULL;
    must(adm_walkers_create(context, trip->grid, trip->seed, &walkers));
    const adm_cell *people = adm_walkers_cells(walkers);
    adm_cell robot = adm_grid_start(trip->grid);
    uint32_t visited = 0;
    uint32_t ticks = 0;
    bool collided = false;
    for (; !collided && visited < trip->target_count && ticks < 10 * trip->shortest + 100;
         ticks++) {
        if (flight.pilot) {
            robot = fly(&flight, settings, robot, people, results);
        } else {
            double before = microseconds();
            robot = floor_replan(floor, trip->grid, robot, trip->targets[visited], people,
                                 driver == DRIVER_AVOID_NEIGHBOURS);
            samples_add(&results->ticks, microseconds() - before);
        }
        collided = is_among(robot, people, settings->people);
        visited += !collided && same(robot, trip->targets[visited]);
        if (!collided && visited < trip->target_count) {
            adm_walkers_step(walkers);
            collided = is_among(robot, people, settings->people);
        }
    }
    bool arrived = visited == trip->target_count;
    results->arrived += arrived;
    results->collided += collided;
    results->stuck += !arrived && !collided;
    if (arrived)
        samples_add(&results->costs, (double)ticks / trip->shortest);
    if (flight.pilot && collided && settings->verbose)
        show_collision(trip, &flight, ticks, robot, people);
    if (flight.pilot)
        land(&flight, results);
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
