/* The benchmark's flags and its report. */
#include "warehouse.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: warehouse [FILE.map | FILE.grid | FILE.yaml] [OPTION]...\n"
    "Seeded runs between random cells, among walkers. A move costs 1 on any floor.\n"
    "A ROS map has cells of 0.5 m.\n"
    "  --people N    walkers (100)\n"
    "  --standing N  how many of those never move (0)\n"
    "  --runs N      runs (200)\n"
    "  --moves K     how far the pilot looks (3)\n"
    "  --states N    the pilot's cap on the states of one depth (1000000)\n"
    "  --seed N      that of the first run (1)\n"
    "  --aisle W     the width of the aisles, in the map that is made without a file (2)\n"
    "  --tiles N     copies of the map, side by side (1)\n"
    "  --repeats N   each run is repeated, and a tick counts with its least time (3)\n"
    "  --errand      the task F(a & F(b & F goal)), on random cells\n"
    "  --bold        the bold choice among the allowed actions, and not the cautious one\n"
    "  --wall-off    the pilot walls off people who stand, by examples/standing\n"
    "  --pilot-only  no baselines\n"
    "  --verbose     shows each of the pilot's collisions\n";

static _Noreturn void refuse(const char *argument)
{
    if (!strcmp(argument, "--help"))
        exit(fputs(usage, stdout) < 0);
    fprintf(stderr, "warehouse: cannot use '%s'\n%s", argument, usage);
    exit(2);
}

/* Returns how many arguments the flag has taken. */
static int read_flag(struct settings *settings, char **arguments)
{
    const struct {
        const char *name;
        bool *is_set;
        uint32_t *number;
        uint32_t least, most;
    } flags[] = {
        {"--people", NULL, &settings->people, 0, ADM_GRID_MAX_PEOPLE},
        {"--standing", NULL, &settings->standing, 0, ADM_GRID_MAX_PEOPLE},
        {"--runs", NULL, &settings->runs, 1, 1000000},
        {"--moves", NULL, &settings->moves, 1, ADM_MAX_MOVES},
        {"--states", NULL, &settings->states, 1, INT32_MAX},
        {"--seed", NULL, &settings->seed, 0, INT32_MAX},
        {"--aisle", NULL, &settings->aisle, 1, 100},
        {"--tiles", NULL, &settings->tiles, 1, 10000},
        {"--repeats", NULL, &settings->repeats, 1, 100},
        {"--errand", .is_set = &settings->errand},
        {"--bold", .is_set = &settings->bold},
        {"--wall-off", .is_set = &settings->wall_off},
        {"--pilot-only", .is_set = &settings->pilot_only},
        {"--verbose", .is_set = &settings->verbose},
    };
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++) {
        if (strcmp(*arguments, flags[i].name) != 0)
            continue;
        if (flags[i].is_set) {
            *flags[i].is_set = true;
            return 1;
        }
        char *end = NULL;
        unsigned long number = arguments[1] ? strtoul(arguments[1], &end, 10) : 0;
        if (!end || end == arguments[1] || *end || number < flags[i].least ||
            number > flags[i].most)
            break;
        *flags[i].number = (uint32_t)number;
        return 2;
    }
    refuse(*arguments);
}

static adm_grid *load(const char *path, const struct settings *settings)
{
    const char *dot = path ? strrchr(path, '.') : NULL;
    adm_grid_format format =
        dot && !strcmp(dot, ".grid") ? ADM_GRID_FORMAT_GRID : ADM_GRID_FORMAT_MAP;
    adm_grid *map = path ? NULL : make_warehouse(settings->aisle);
    if (dot && !strcmp(dot, ".yaml"))
        must(adm_ros_read_file(context, path, NULL, 0.5, &map));
    else if (path)
        must(adm_grid_read_file(context, path, format, &map));
    adm_grid *grid = tile(map, settings->tiles);
    adm_grid_destroy(map);
    return grid;
}

static void report(struct results *results, int drivers, struct samples *searches)
{
    static const char *const names[DRIVERS] = {"pilot", "avoid cells", "avoid neighbours"};
    printf("%-16s  arrived  collided  stuck  cost/shortest  tick: median      99%%\n", "");
    for (int i = 0; i < DRIVERS && i < drivers; i++)
        printf("%-16s  %7" PRIu32 "  %8" PRIu32 "  %5" PRIu32 "  %13.3f  %9.1f us  %7.1f us\n",
               names[i], results[i].arrived, results[i].collided, results[i].stuck,
               samples_mean(&results[i].costs), samples_percentile(&results[i].ticks, 50),
               samples_percentile(&results[i].ticks, 99));
    struct results *pilot = &results[DRIVER_PILOT];
    double search = samples_percentile(searches, 50);
    printf("one search of the whole map: %.1f us; the pilot's 99th percentile is %.2f of that\n",
           search, samples_percentile(&pilot->ticks, 99) / search);
    printf("the pilot's ticks: %zu, of %.1f us on average; %" PRIu64 " were sure for fewer moves\n",
           pilot->states.count, samples_mean(&pilot->ticks), pilot->less_sure);
    printf("states of a tick's game: median %.0f, 99%% %.0f, most %.0f\n",
           samples_percentile(&pilot->states, 50), samples_percentile(&pilot->states, 99),
           samples_percentile(&pilot->states, 100));
    printf("the pilot's memory after a run: median %.0f KiB, most %.0f KiB\n",
           samples_percentile(&pilot->bytes, 50) / 1024,
           samples_percentile(&pilot->bytes, 100) / 1024);
    printf("a run's first tick, which finds the distances: median %.0f us\n",
           samples_percentile(&pilot->first_ticks, 50));
}

static void measure(adm_grid *grid, struct floor *floor, const struct settings *settings)
{
    int drivers = settings->pilot_only ? 1 : DRIVERS;
    struct results results[DRIVERS] = {{0}};
    struct samples searches = {0};
    struct trip trip = {.grid = grid};
    for (uint32_t run = 0; run < settings->runs; run++) {
        trip_draw(&trip, floor, settings, settings->seed + run, &searches);
        for (int i = 0; i < drivers; i++)
            trip_run(&trip, floor, settings, (enum driver)i, &results[i]);
    }
    report(results, drivers, &searches);
    free(searches.values);
    for (int i = 0; i < drivers; i++)
        results_free(&results[i]);
}

int main(int argc, char **argv)
{
    struct settings settings = {.people = 100,
                                .runs = 200,
                                .moves = 3,
                                .states = ADM_PILOT_STATES,
                                .seed = 1,
                                .aisle = 2,
                                .tiles = 1,
                                .repeats = 3};
    const char *path = NULL;
    for (int i = 1; i < argc;) {
        if (*argv[i] == '-' || path)
            i += read_flag(&settings, argv + i);
        else
            path = argv[i++];
    }
    must(adm_context_create(&context));
    adm_grid *grid = load(path, &settings);
    struct floor floor;
    floor_create(&floor, grid);
    if (floor.hall_count < 4)
        must(adm_context_fail(context, ADM_ERROR_INPUT, "the map needs 4 connected floor cells"));
    printf("%" PRIu32 " x %" PRIu32 ", %" PRIu32 " connected cells, %" PRIu32 " people, %" PRIu32
           " runs%s, %" PRIu32 " moves ahead\n",
           adm_grid_width(grid), adm_grid_height(grid), floor.hall_count, settings.people,
           settings.runs, settings.errand ? " of an errand" : "", settings.moves);
    measure(grid, &floor, &settings);
    floor_free(&floor);
    adm_grid_destroy(grid);
    adm_context_destroy(context);
    return 0;
}
