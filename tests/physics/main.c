/* The navigator's benchmark in a physics engine. */
#include "world.h"

#include "support/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LIMIT 1200 /* ticks */

static const char usage[] =
    "usage: physics [--trips N] [--seed N] [--walkers] [--trace]\n\n"
    "Measures two robots, and drives each on N trips (default 30) through an office with bins\n"
    "that are not on its map: alone, among walkers, and among walkers with the default latency\n"
    "and rates in place of the measured ones. It fails if a measure is far from the truth, or if\n"
    "a measured robot hits anything, is to blame, strays or is stuck. --walkers leaves out\n"
    "all but the measured robots among walkers. --trace prints each tick.\n";

static const struct design designs[] = {{"rover", 0.2, 0, 0.2, 10, 0.05, 0.9, 0.8, 1.9},
                                        {"cart", 0.35, 0.55, 0.3, 50, 0.08, 4, 1, 1}};

struct plan {
    uint64_t trips, seed;
    bool only_walkers, traces;
};

struct tally {
    unsigned hit, touched, to_blame, stuck, strayed;
    double seconds, metres; /* of those that arrived */
    double miss, yaw_miss;  /* the most, at rest */
};

static adm_navigator *make_navigator(const struct design *design, adm_navigator_settings settings,
                                     const double *goal)
{
    const double outline[] = {design->front, design->side,  -design->back, design->side,
                              -design->back, -design->side, design->front, -design->side};
    settings.radius = design->side;
    settings.footprint = design->back > 0 ? outline : NULL;
    settings.corner_count = design->back > 0 ? 4 : 0;
    adm_navigator *navigator = NULL;
    must(adm_navigator_create(context, &settings, &navigator));
    world_give_map(navigator);
    must(adm_navigator_set_goal_pose(navigator, goal[0], goal[1], goal[2]));
    return navigator;
}

static adm_steering tick(struct world *world, adm_navigator *navigator)
{
    float ranges[RAYS];
    adm_body people[WALKERS];
    adm_steering answer = {.size = sizeof answer};
    adm_robot report = world_report(world);
    adm_scan scan = world_scan(world, &report, ranges);
    size_t count = world_track(world, people);
    must(adm_navigator_scan(navigator, &scan));
    must(adm_navigator_drive(navigator, &report, people, count, &answer));
    world_drive(world, answer.forward, answer.turn);
    return answer;
}

static void trace(const struct world *world, int ticks, const adm_steering *answer)
{
    const double *pose = world_pose(world);
    printf("%5.1f s: at %.2f,%.2f,%.2f, told %.2f %.2f, status %d, reason %d, strays %d%s%s\n",
           ticks * PERIOD, pose[0], pose[1], pose[2], answer->forward, answer->turn,
           (int)answer->status, (int)answer->reason, (int)answer->strays,
           world->hit ? ", has hit" : "", world->to_blame ? ", to blame" : "");
}

/* It starts facing any way, and has arrived once it has been told to rest there for a second. */
static void run_trip(struct world *world, const adm_navigator_settings *settings, bool has_walkers,
                     uint64_t seed, bool traces, struct tally *tally)
{
    uint32_t from = random_below(&seed, PLACES);
    const double *goal = places[(from + 1 + random_below(&seed, PLACES - 1)) % PLACES];
    const double start[] = {places[from][0], places[from][1], uniform(&seed, -M_PI, M_PI)};
    world_reset(world, start, has_walkers, seed);
    adm_navigator *navigator = make_navigator(world->design, *settings, goal);
    bool strayed = false;
    double metres = 0;
    int ticks = 0;
    int resting = 0;
    for (; ticks < LIMIT && resting < 10; ticks++) {
        adm_steering answer = tick(world, navigator);
        bool rests = answer.status == ADM_TRIP_ARRIVED && answer.forward == 0 && answer.turn == 0;
        resting = rests ? resting + 1 : 0;
        strayed |= answer.strays > 0;
        metres += fabs(answer.forward) * PERIOD;
        if (traces)
            trace(world, ticks, &answer);
    }
    adm_navigator_destroy(navigator);
    tally->hit += world->hit;
    tally->touched += world->touched;
    tally->to_blame += world->to_blame;
    tally->strayed += strayed;
    tally->stuck += resting < 10;
    if (resting < 10)
        return;
    const double *pose = world_pose(world);
    tally->seconds += (ticks - resting) * PERIOD;
    tally->metres += metres;
    tally->miss = fmax(tally->miss, hypot(pose[0] - goal[0], pose[1] - goal[1]));
    tally->yaw_miss = fmax(tally->yaw_miss, fabs(remainder(pose[2] - goal[2], 2 * M_PI)));
}

/* Whether all went well. */
static bool print_row(const struct plan *plan, const struct design *design, const char *name,
                      const adm_navigator_settings *settings, bool has_walkers)
{
    struct world world;
    struct tally tally = {0};
    world_create(&world, design, true);
    for (uint64_t trip = 0; trip < plan->trips; trip++)
        run_trip(&world, settings, has_walkers, plan->seed + trip, plan->traces, &tally);
    world_destroy(&world);
    double arrived = (double)(plan->trips - tally.stuck);
    printf("%-14s %4u %8u %9u %6u %8u %8.1f %6.2f %7.2f %9.2f\n", name, tally.hit, tally.touched,
           tally.to_blame, tally.stuck, tally.strayed, tally.seconds / arrived,
           tally.metres / tally.seconds, tally.miss, tally.yaw_miss);
    return !tally.hit && !tally.to_blame && !tally.strayed && !tally.stuck;
}

/* The braking must leave half of what the motors could do for the bare mass, and not much more. */
static bool is_near_truth(const struct design *design, const adm_navigator_settings *settings)
{
    double most = 2 * design->torque / design->wheel_radius / design->mass;
    printf("  (in truth %.2f s on average, and at most %.2f m/s^2)\n", world_latency(), most);
    return settings->latency >= world_latency() && settings->latency < world_latency() + 0.04 &&
           settings->braking <= most / 2 && settings->braking > most / 4;
}

static bool print_robot(const struct plan *plan, const struct design *design)
{
    adm_navigator_settings settings = measure_robot(design);
    printf("%s: --latency %.2f --acceleration %.2f --braking %.2f --turn-acceleration %.2f\n",
           design->name, settings.latency, settings.acceleration, settings.braking,
           settings.turn_acceleration);
    bool is_good = is_near_truth(design, &settings);
    printf("%-14s  hit  touched  to blame  stuck  strayed  seconds    m/s  miss m  miss rad\n", "");
    is_good &= print_row(plan, design, "among walkers", &settings, true);
    if (plan->only_walkers)
        return is_good;
    is_good &= print_row(plan, design, "alone", &settings, false);
    adm_navigator_settings guessed = ADM_NAVIGATOR_DEFAULTS;
    guessed.drive = settings.drive;
    guessed.speed = settings.speed;
    guessed.turn_rate = settings.turn_rate;
    print_row(plan, design, "not measured", &guessed, true);
    printf("\n");
    return is_good;
}

static bool read_count(const char *text, uint64_t *count)
{
    char *end = NULL;
    *count = text ? strtoull(text, &end, 10) : 0;
    return text && *text && !*end && *count <= UINT32_MAX;
}

int main(int argc, char **argv)
{
    struct plan plan = {30, 0, false, false};
    for (int i = 1; i < argc; i++) {
        uint64_t *count = !strcmp(argv[i], "--trips")  ? &plan.trips
                          : !strcmp(argv[i], "--seed") ? &plan.seed
                                                       : NULL;
        if (!strcmp(argv[i], "--trace")) {
            plan.traces = true;
        } else if (!strcmp(argv[i], "--walkers")) {
            plan.only_walkers = true;
        } else if (!count || !read_count(argv[++i], count) || !plan.trips) {
            fputs(usage, stderr);
            return 2;
        }
    }
    must(adm_context_create(&context));
    bool is_good = true;
    for (size_t i = 0; i < sizeof designs / sizeof *designs; i++)
        is_good &= print_robot(&plan, &designs[i]);
    adm_context_destroy(context);
    return !is_good;
}
