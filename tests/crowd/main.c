#include "crowd.h"

#include "cli/navigation/walkers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: crowd [RECORDING...] [--trips N] [--seed N] [--price]\n"
    "       crowd --replan PIXELS\n\n"
    "Drives straight, by the sampler and by the navigator on N trips (default 100) in each\n"
    "recording, whose lines are: seconds, person, x, y. With none it makes a crowd of its own.\n"
    "The people are replayed, so they never give way. --price varies the navigator's surprise and\n"
    "acceleration. --replan times changes on a square map.\n";

static const adm_navigator_settings defaults = ADM_NAVIGATOR_DEFAULTS;

struct plan {
    const char **names;
    struct tracks *recordings;
    size_t count;
    uint64_t trips, seed;
};

/* 20 walkers in a square of 14 m, for ten minutes. */
static void make_crowd(struct tracks *tracks)
{
    adm_grid *grid = NULL;
    must(adm_grid_create(context, 28, 28, NULL, &grid));
    must(adm_grid_set_frame(context, grid, &(adm_frame){WALKERS_CELL, 0, 0, 1, 0}));
    must(adm_grid_set_start(context, grid, (adm_cell){0, 0}));
    must(adm_grid_scatter(context, grid, 20, 1));
    must(walkers_record(context, grid, 1, 600, tracks));
    adm_grid_destroy(grid);
}

static void read_recording(const char *path, struct tracks *tracks)
{
    adm_text *text = NULL;
    must(adm_text_read_file(context, path, COMMENT, &text));
    must(tracks_read(context, text, tracks));
    adm_text_destroy(text);
}

static void free_tally(struct tally *tally)
{
    free(tally->times.values);
    free(tally->ticks.values);
}

static void add_up(struct tally *sum, const struct tally *part)
{
    sum->trips += part->trips;
    sum->touched += part->touched;
    sum->to_blame += part->to_blame;
    sum->stuck += part->stuck;
    for (size_t i = 0; i < part->times.count; i++)
        samples_add(&sum->times, part->times.values[i]);
    for (size_t i = 0; i < part->ticks.count; i++)
        samples_add(&sum->ticks, part->ticks.values[i]);
}

static void print_drivers(const char *name, struct tally *tallies)
{
    static const char *const drivers[DRIVERS] = {"straight", "sampler", "navigator"};
    printf("%s, %u trips\n%-10s %8s %9s %6s %6s %10s %8s %12s\n", name, tallies->trips, "",
           "touched", "to blame", "stuck", "time", "median us", "99th us", "of sampler's");
    double yardstick = samples_percentile(&tallies[DRIVER_SAMPLER].ticks, 99);
    for (int driver = 0; driver < DRIVERS; driver++) {
        struct tally *tally = &tallies[driver];
        double slow = samples_percentile(&tally->ticks, 99);
        printf("%-10s %8u %9u %6u %6.3f %10.1f %8.1f %12.1f\n", drivers[driver], tally->touched,
               tally->to_blame, tally->stuck, samples_mean(&tally->times),
               samples_percentile(&tally->ticks, 50), slow, slow / yardstick);
        free_tally(tally);
    }
    printf("\n");
}

static void compare_drivers(const struct plan *plan)
{
    struct tally all[DRIVERS] = {{0}};
    for (size_t i = 0; i < plan->count; i++) {
        struct tally tallies[DRIVERS] = {{0}};
        for (uint64_t trip = 0; trip < plan->trips; trip++)
            for (enum driver driver = 0; driver < DRIVERS; driver++)
                run_trip(&plan->recordings[i], &defaults, driver, plan->seed + trip,
                         &tallies[driver]);
        for (int driver = 0; plan->count > 1 && driver < DRIVERS; driver++)
            add_up(&all[driver], &tallies[driver]);
        print_drivers(plan->names[i], tallies);
    }
    if (plan->count > 1)
        print_drivers("all", all);
}

static void print_price(const struct plan *plan, double surprise, double acceleration)
{
    adm_navigator_settings settings = defaults;
    settings.surprise = surprise;
    settings.acceleration = acceleration;
    struct tally tally = {0};
    uint64_t reports = 0;
    uint64_t surprises = 0;
    for (size_t i = 0; i < plan->count; i++) {
        count_surprises(&plan->recordings[i], &settings, &reports, &surprises);
        for (uint64_t trip = 0; trip < plan->trips; trip++)
            run_trip(&plan->recordings[i], &settings, DRIVER_NAVIGATOR, plan->seed + trip, &tally);
    }
    printf("%8.1f %13.1f %6u %8u %9u %6u %6.3f %14.3f%%\n", surprise, acceleration, tally.trips,
           tally.touched, tally.to_blame, tally.stuck, samples_mean(&tally.times),
           100 * (double)surprises / (double)(reports ? reports : 1));
    free_tally(&tally);
}

static void print_prices(const struct plan *plan)
{
    static const double surprises[] = {0.5, 1, 2};
    static const double accelerations[] = {1, 2.5, 5};
    printf("surprise  acceleration  trips  touched  to blame  stuck   time  left the reach\n");
    for (size_t i = 0; i < LENGTH(surprises); i++)
        for (size_t j = 0; j < LENGTH(accelerations); j++)
            print_price(plan, surprises[i], accelerations[j]);
}

static uint64_t number_after(char ***at, uint64_t least, uint64_t most)
{
    char *end = NULL;
    const char *text = *++*at;
    uint64_t number = text ? strtoull(text, &end, 10) : 0;
    if (text && *text && !*end && number >= least && number <= most)
        return number;
    fprintf(stderr, "%s takes a number from %" PRIu64 " to %" PRIu64 "\n", (*at)[-1], least, most);
    exit(2);
}

static void print_warning(void *user, const char *message)
{
    (void)user;
    fprintf(stderr, "warning: %s\n", message);
}

int main(int argc, char **argv)
{
    must(adm_context_create(&context));
    must(adm_context_set_warn(context, print_warning, NULL));
    struct plan plan = {allocate((size_t)argc, sizeof *plan.names),
                        allocate((size_t)argc, sizeof *plan.recordings), 0, 100, 0};
    bool prices = false;
    uint64_t side = 0;
    for (char **at = argv + 1; *at; at++) {
        if (!strcmp(*at, "--trips")) {
            plan.trips = number_after(&at, 1, 1000000);
        } else if (!strcmp(*at, "--seed")) {
            plan.seed = number_after(&at, 0, UINT32_MAX);
        } else if (!strcmp(*at, "--replan")) {
            side = number_after(&at, 400, ADM_GRID_MAX_SIDE);
        } else if (!strcmp(*at, "--price")) {
            prices = true;
        } else if (**at == '-') {
            fputs(usage, stderr);
            exit(2);
        } else {
            read_recording(*at, &plan.recordings[plan.count]);
            plan.names[plan.count++] = *at;
        }
    }
    if (!plan.count) {
        make_crowd(plan.recordings);
        plan.names[plan.count++] = "simulated walkers";
    }
    if (side) {
        time_replanning((uint32_t)side);
    } else {
        printf("The people are replayed, so they never give way.\n\n");
        (prices ? print_prices : compare_drivers)(&plan);
    }
    for (size_t i = 0; i < plan.count; i++)
        tracks_free(&plan.recordings[i]);
    free(plan.names);
    free(plan.recordings);
    adm_context_destroy(context);
    return 0;
}
