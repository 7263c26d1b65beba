#include "crowd.h"

#include "cli/navigation/recording.h"
#include "cli/navigation/walkers.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: crowd [SCENE...] [--trips N] [--seed N] [--robot NAME] [--price]\n"
    "       crowd [RECORDING] [--trips N] [--seed N] [--robot NAME] --scan MAP.yaml\n"
    "       crowd --replan PIXELS\n\n"
    "Drives straight, by the sampler and by the navigator on N trips (default 100) in each scene:\n"
    "  RECORDING  lines of: seconds, person, x, y. With no scene it makes a crowd of its own.\n"
    "  MAP.yaml   20 walkers, and 5 who stand. Straight is then the shortest way.\n"
    "  chase      3 who are reported to stand, and step into the robot's way for 12 s\n"
    "The people never give way. The robot is the ideal disc, or an omni, rover or cart that obeys\n"
    "late and loosely. --price varies the navigator's surprise and acceleration. --scan times "
    "each\n"
    "robot's ticks with a laser, among 20 walkers and 10 bins on the map, beside the disc's in "
    "the\n"
    "recording. --replan times changes on a square map.\n";

struct plan {
    struct scene *scenes;
    size_t count;
    uint64_t trips, seed;
    enum kind kind;
};

/* 20 walkers for ten minutes, on the floor around the free cell that is nearest to its middle. */
static void add_walkers(adm_grid *grid, struct tracks *tracks)
{
    adm_cell start = {0, 0};
    double least = INFINITY;
    for (adm_cell cell = {0, 0}; cell.y < adm_grid_height(grid); cell.y++)
        for (cell.x = 0; cell.x < adm_grid_width(grid); cell.x++) {
            double far =
                hypot(cell.x - adm_grid_width(grid) / 2.0, cell.y - adm_grid_height(grid) / 2.0);
            if (adm_grid_terrain(grid, cell) != '#' && far < least) {
                start = cell;
                least = far;
            }
        }
    must(adm_grid_set_start(context, grid, start));
    must(adm_grid_scatter(context, grid, 20, 1));
    must(walkers_record(context, grid, 1, 600, tracks));
    adm_grid_destroy(grid);
}

/* In a square of 14 m. */
static void make_crowd(struct scene *scene)
{
    adm_grid *grid = NULL;
    must(adm_grid_create(context, 28, 28, NULL, &grid));
    must(adm_grid_set_frame(context, grid, &(adm_frame){WALKERS_CELL, 0, 0, 1, 0}));
    scene->name = "simulated walkers";
    add_walkers(grid, &scene->tracks);
}

static void print_warning(void *user, const char *message)
{
    (void)user;
    fprintf(stderr, "warning: %s\n", message);
}

static void read_recording(const char *path, struct scene *scene)
{
    adm_text *text = NULL;
    must(adm_context_set_warn(context, print_warning, NULL));
    must(adm_text_read_file(context, path, COMMENT, &text));
    must(recording_read(context, text, 0, &scene->tracks));
    adm_text_destroy(text);
    must(adm_context_set_warn(context, NULL, NULL));
    scene->name = path;
}

static void read_map(const char *path, enum scene_kind kind, struct scene *scene)
{
    adm_grid *coarse = NULL;
    *scene = (struct scene){kind, path, {0}, allocate(1, sizeof *scene->floor)};
    must(adm_context_set_warn(context, print_warning, NULL));
    floor_read(path, scene->floor);
    must(adm_context_set_warn(context, NULL, NULL)); /* each trip reads it again */
    must(adm_ros_read_file(context, path, NULL, WALKERS_CELL, &coarse));
    add_walkers(coarse, &scene->tracks);
}

static void read_scene(const char *name, struct scene *scene)
{
    const char *dot = strrchr(name, '.');
    if (!strcmp(name, "chase"))
        *scene = (struct scene){.kind = SCENE_CHASE, .name = name};
    else if (dot && !strcmp(dot, ".yaml"))
        read_map(name, SCENE_MAP, scene);
    else
        read_recording(name, scene);
}

static void free_scene(struct scene *scene)
{
    tracks_free(&scene->tracks);
    if (scene->floor)
        floor_free(scene->floor);
    free(scene->floor);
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
    sum->hit_wall += part->hit_wall;
    sum->stuck += part->stuck;
    for (size_t i = 0; i < part->times.count; i++)
        samples_add(&sum->times, part->times.values[i]);
    for (size_t i = 0; i < part->ticks.count; i++)
        samples_add(&sum->ticks, part->ticks.values[i]);
}

static void print_drivers(const char *name, enum kind kind, struct tally *tallies)
{
    static const char *const drivers[DRIVERS] = {"straight", "sampler", "navigator"};
    printf("%s, %u trips of the %s\n%-10s %8s %9s %6s %6s %10s %8s %12s %9s\n", name,
           tallies->trips, kind_names[kind], "", "touched", "to blame", "stuck", "time",
           "median us", "99th us", "of sampler's", "hit wall");
    double yardstick = samples_percentile(&tallies[DRIVER_SAMPLER].ticks, 99);
    for (int driver = 0; driver < DRIVERS; driver++) {
        struct tally *tally = &tallies[driver];
        double slow = samples_percentile(&tally->ticks, 99);
        printf("%-10s %8u %9u %6u %6.3f %10.1f %8.1f %12.1f %9u\n", drivers[driver], tally->touched,
               tally->to_blame, tally->stuck, samples_mean(&tally->times),
               samples_percentile(&tally->ticks, 50), slow, slow / yardstick, tally->hit_wall);
        free_tally(tally);
    }
    printf("\n");
}

static void compare_drivers(const struct plan *plan)
{
    const adm_navigator_settings settings = kind_settings(plan->kind);
    struct tally all[DRIVERS] = {{0}};
    for (size_t i = 0; i < plan->count; i++) {
        struct tally tallies[DRIVERS] = {{0}};
        for (uint64_t trip = 0; trip < plan->trips; trip++)
            for (enum driver driver = 0; driver < DRIVERS; driver++)
                run_trip(&plan->scenes[i], &settings, driver, plan->seed + trip, &tallies[driver]);
        for (int driver = 0; plan->count > 1 && driver < DRIVERS; driver++)
            add_up(&all[driver], &tallies[driver]);
        print_drivers(plan->scenes[i].name, plan->kind, tallies);
    }
    if (plan->count > 1)
        print_drivers("all", plan->kind, all);
}

static void print_price(const struct plan *plan, double surprise, double acceleration)
{
    adm_navigator_settings settings = kind_settings(plan->kind);
    settings.surprise = surprise;
    settings.acceleration = settings.braking = acceleration;
    struct tally tally = {0};
    uint64_t reports = 0;
    uint64_t surprises = 0;
    for (size_t i = 0; i < plan->count; i++) {
        count_surprises(&plan->scenes[i].tracks, &settings, &reports, &surprises);
        for (uint64_t trip = 0; trip < plan->trips; trip++)
            run_trip(&plan->scenes[i], &settings, DRIVER_NAVIGATOR, plan->seed + trip, &tally);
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

/* Gives the 99th percentile of a tick. A yardstick of 0 stands for that itself. */
static double print_ticks(const struct plan *plan, const struct scene *scene, enum kind kind,
                          double yardstick)
{
    const adm_navigator_settings settings = kind_settings(kind);
    struct tally tally = {0};
    for (uint64_t trip = 0; trip < plan->trips; trip++)
        run_trip(scene, &settings, DRIVER_NAVIGATOR, plan->seed + trip, &tally);
    double slow = samples_percentile(&tally.ticks, 99);
    printf("%-6s %5d %8u %9u %6u %10.1f %8.1f %10.2f %9u  %s\n", kind_names[kind],
           scene->kind == SCENE_SCAN ? RAYS : 0, tally.touched, tally.to_blame, tally.stuck,
           samples_percentile(&tally.ticks, 50), slow, yardstick > 0 ? slow / yardstick : 1,
           tally.hit_wall, scene->name);
    free_tally(&tally);
    return slow;
}

static void time_scans(const struct plan *plan, const char *path)
{
    struct scene scene;
    read_map(path, SCENE_SCAN, &scene);
    printf("robot   rays  touched  to blame  stuck  median us  99th us  of disc's  hit wall  in\n");
    double yardstick = print_ticks(plan, plan->scenes, KIND_DISC, 0);
    for (enum kind kind = KIND_OMNI; kind < KINDS; kind++)
        if (plan->kind == KIND_DISC || plan->kind == kind)
            print_ticks(plan, &scene, kind, yardstick);
    free_scene(&scene);
}

static enum kind kind_after(char ***at)
{
    const char *name = *++*at;
    for (enum kind kind = 0; name && kind < KINDS; kind++)
        if (!strcmp(name, kind_names[kind]))
            return kind;
    fputs("--robot takes disc, omni, rover or cart\n", stderr);
    exit(2);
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

int main(int argc, char **argv)
{
    must(adm_context_create(&context));
    struct plan plan = {allocate((size_t)argc, sizeof *plan.scenes), 0, 100, 0, KIND_DISC};
    const char *map = NULL;
    bool prices = false;
    uint64_t side = 0;
    for (char **at = argv + 1; *at; at++) {
        if (!strcmp(*at, "--trips")) {
            plan.trips = number_after(&at, 1, 1000000);
        } else if (!strcmp(*at, "--seed")) {
            plan.seed = number_after(&at, 0, UINT32_MAX);
        } else if (!strcmp(*at, "--replan")) {
            side = number_after(&at, 400, ADM_GRID_MAX_SIDE);
        } else if (!strcmp(*at, "--robot")) {
            plan.kind = kind_after(&at);
        } else if (!strcmp(*at, "--scan") && at[1]) {
            map = *++at;
        } else if (!strcmp(*at, "--price")) {
            prices = true;
        } else if (**at == '-') {
            fputs(usage, stderr);
            exit(2);
        } else {
            read_scene(*at, &plan.scenes[plan.count++]);
        }
    }
    if (!plan.count)
        make_crowd(&plan.scenes[plan.count++]);
    if (side) {
        time_replanning((uint32_t)side);
    } else if (map) {
        time_scans(&plan, map);
    } else {
        printf("The people never give way.\n\n");
        (prices ? print_prices : compare_drivers)(&plan);
    }
    for (size_t i = 0; i < plan.count; i++)
        free_scene(&plan.scenes[i]);
    free(plan.scenes);
    adm_context_destroy(context);
    return 0;
}
