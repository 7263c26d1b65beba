/* Each term of tuning.h has a scenario that the robot passes with it, and fails without it. */
#include "terms.h"
#include "laser.h"

enum term left_out;

/* A score sums these over the trips of a scenario. Less is better in each. */
enum part {
    SECONDS,
    WEAVING,  /* the changes in its rate of turn */
    NEARNESS, /* by how much a trip's least gap to a person fell short of a metre */
    CHANGES,  /* of route */
    PARTS_OF_A_SCORE
};

typedef void (*scenario_fn)(double *score);
typedef void (*stir_fn)(struct machine *machine);

/* Ends the machine's navigator. A trip that takes longer than `most` seconds counts as that. */
static void trip(struct machine *machine, double x, double y, double most, stir_fn stir,
                 double *score)
{
    double least = 1;
    double turn = 0;
    OK(adm_navigator_set_goal(machine->navigator, x, y));
    while (machine->ticks < 10 * most && machine_step(machine) != ADM_TRIP_ARRIVED) {
        for (const adm_body *each = machine->people; each < machine->people + machine->people_count;
             each++)
            least = fmin(least, machine_gap(machine, each->x, each->y, &(double){0}) - 0.25);
        score[WEAVING] += fabs(machine->answer.turn - turn);
        turn = machine->answer.turn;
        if (stir)
            stir(machine);
    }
    score[SECONDS] += machine->ticks / 10.0;
    score[NEARNESS] += 1 - least;
    adm_navigator_destroy(machine->navigator);
}

static void walkers_cross_the_rover(double *score)
{
    adm_navigator_settings settings = rover();
    for (int side = 1; side < 6; side++) {
        struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
        double vx = 1.3 * cos(side * M_PI / 5);
        double vy = 1.3 * sin(side * M_PI / 5);
        machine.people[machine.people_count++] = (adm_body){3 - 3.2 * vx, -3.2 * vy, vx, vy};
        trip(&machine, 6, 0, 20, NULL, score);
    }
}

static void wander(struct machine *machine)
{
    for (adm_body *each = machine->people; each < machine->people + machine->people_count; each++) {
        each->vx += uniform(&machine->seed, -0.06, 0.06);
        each->vy += uniform(&machine->seed, -0.06, 0.06);
        each->y = remainder(each->y, 14);
    }
}

static void cross_a_crowd(const adm_navigator_settings *settings, double speed, double *score)
{
    for (uint64_t round = 0; round < 6; round++) {
        struct machine machine = machine_make(context, settings, NULL, 0, 0, 0);
        machine.seed = round;
        while (machine.people_count < 8)
            machine.people[machine.people_count++] =
                (adm_body){uniform(&machine.seed, 2, 6), uniform(&machine.seed, -7, 7), 0,
                           random_below(&machine.seed, 2) ? speed : -speed};
        trip(&machine, 8, 0, 30, wander, score);
    }
}

static void a_crowd_crosses(double *score)
{
    cross_a_crowd(&defaults, 1.1, score);
}

static void people_mill_about_the_rover(double *score)
{
    adm_navigator_settings settings = rover();
    cross_a_crowd(&settings, 0, score);
}

static void the_rover_goes_between_pillars(double *score)
{
    struct floor floor = floor_make(4.4, 4.4, 0.05);
    for (int x = 0; x < 5; x++)
        for (int y = 0; y < 5; y++)
            floor_fill(&floor, 1.1 * x - 0.17, 1.1 * y - 0.17, 1.1 * x + 0.17, 1.1 * y + 0.17, 100);
    adm_navigator_settings settings = rover();
    for (int round = 0; round < 6; round++) {
        struct machine machine =
            machine_make(context, &settings, &floor, 0.7, 0.6 + 0.01 * round, round);
        machine.noise = 0.015;
        trip(&machine, 3.3, 2.75, 20, NULL, score);
    }
    floor_free(&floor);
}

static void the_goal_is_behind_the_cart(double *score)
{
    adm_navigator_settings settings = cart();
    struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
    trip(&machine, -8, 0, 30, NULL, score);
}

static void the_cart_must_turn_beside_someone(double *score)
{
    adm_navigator_settings settings = cart();
    for (int round = 0; round < 3; round++) {
        struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
        machine.people[machine.people_count++] = (adm_body){0.2 * round - 0.3, 0.75, 0, 0};
        trip(&machine, -4, 0, 30, NULL, score);
    }
}

static void pace(struct machine *machine)
{
    for (adm_body *each = machine->people; each < machine->people + machine->people_count; each++)
        each->vx = fabs(each->x - 6) > 0.3 ? copysign(0.45, 6 - each->x) : each->vx;
}

static void someone_paces_in_the_near_door(double *score)
{
    struct floor floor = two_doors();
    struct machine machine = machine_make(context, &defaults, &floor, 4, 2, 0);
    machine.people[machine.people_count++] = (adm_body){6, 2, 0.45, 0};
    trip(&machine, 8, 2, 60, pace, score);
    floor_free(&floor);
}

static void pace_around_the_goal(const adm_navigator_settings *settings, double gap, double *score)
{
    struct machine machine = machine_make(context, settings, NULL, 3, 0, 0);
    for (int i = 0; i < 8; i++)
        machine.people[machine.people_count++] = (adm_body){6, i % 2 ? gap : -gap, 0.45, 0};
    trip(&machine, 6, 0, 60, pace, score);
}

static void people_pace_around_the_goal(double *score)
{
    pace_around_the_goal(&defaults, 0.8, score);
}

static void people_pace_around_a_late_omnis_goal(double *score)
{
    adm_navigator_settings settings = defaults;
    settings.latency = 0.2;
    pace_around_the_goal(&settings, 0.95, score);
}

/* What is in the near door shows for one second in two. */
static void returns_flicker(double *score)
{
    struct floor floor = two_doors();
    struct machine machine = machine_make(context, &defaults, &floor, 2, 2, 0);
    machine.floor = NULL;
    OK(adm_navigator_set_goal(machine.navigator, 10, 2));
    OK(adm_navigator_limit_speed(machine.navigator, 0.01));
    for (bool was_far = false; machine.ticks < 120;) {
        floor_fill(&floor, 5.6, 1.7, 5.9, 2.3, machine.ticks % 20 < 10 ? 100 : 0);
        laser_step(&machine, &floor);
        double way[4] = {0};
        adm_navigator_way(machine.navigator, way, 2);
        bool is_far = way[3] - way[1] > 0.7 * (way[2] - way[0]);
        score[CHANGES] += is_far != was_far;
        was_far = is_far;
    }
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

/* A scenario is passed if that part of its score is at most `most`. */
struct trial {
    const char *name;
    scenario_fn scenario;
    enum term term;
    enum part part;
    double most;
};

#define TRIAL(term, scenario, part, most)                                                          \
    {                                                                                              \
#term ": " #scenario, scenario, TERM_##term, part, most                                    \
    }

static struct trial trials[] = {
    TRIAL(braking_ahead, people_mill_about_the_rover, SECONDS, 72),
    TRIAL(facing, the_goal_is_behind_the_cart, SECONDS, 15),
    TRIAL(foresight, the_rover_goes_between_pillars, WEAVING, 109.5),
    TRIAL(holding, walkers_cross_the_rover, NEARNESS, 1.8),
    TRIAL(impatience, people_pace_around_the_goal, SECONDS, 24),
    TRIAL(jam, someone_paces_in_the_near_door, SECONDS, 40),
    TRIAL(lag_relief, people_pace_around_a_late_omnis_goal, SECONDS, 9),
    TRIAL(lingering, returns_flicker, CHANGES, 5),
    TRIAL(lookahead, walkers_cross_the_rover, NEARNESS, 1.8),
    TRIAL(loss_now, a_crowd_crosses, SECONDS, 62),
    TRIAL(narrow, walkers_cross_the_rover, NEARNESS, 1.8),
    TRIAL(room_to_turn, the_cart_must_turn_beside_someone, SECONDS, 55),
    TRIAL(toll, the_rover_goes_between_pillars, SECONDS, 49),
    TRIAL(turn_charge, walkers_cross_the_rover, WEAVING, 32.6),
    TRIAL(wide, walkers_cross_the_rover, NEARNESS, 1.8),
};
_Static_assert(COUNT(trials) == TERMS - 1, "each term needs a trial");

static double score_without(const struct trial *trial, enum term term)
{
    double score[PARTS_OF_A_SCORE] = {0};
    left_out = term;
    trial->scenario(score);
    return score[trial->part];
}

static void it_passes_only_with_the_term(void **state)
{
    const struct trial *trial = *state;
    double with = score_without(trial, NO_TERM);
    double without = score_without(trial, trial->term);
    if (with > trial->most || without <= trial->most)
        fail_msg("%g with it and %g without, where %g passes", with, without, trial->most);
}

int main(void)
{
    struct CMUnitTest tests[COUNT(trials)];
    for (size_t i = 0; i < COUNT(trials); i++) {
        tests[i] = (struct CMUnitTest)TEST(it_passes_only_with_the_term);
        tests[i].name = trials[i].name;
        tests[i].initial_state = &trials[i];
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
