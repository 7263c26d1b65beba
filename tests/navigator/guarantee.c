/* The guarantee, against people who do their worst within its assumptions, and by its definition.
 */
#include "machine.h"

enum {
    PEOPLE = 4
};

enum driver {
    HEADLONG,     /* asks for top speed at a person, or swings its body at them */
    CAUTIOUS,     /* takes the navigator's choice */
    ANY_CANDIDATE /* takes a random one that is not unsafe */
};

/* The edges of what the guarantee assumes of the drive. */
enum manner {
    LATEST,  /* takes up each command at once, a period after the latency */
    SOONEST, /* with no delay at all */
    BETWEEN,
    RAMPING /* at its very limits, after the latency */
};

/*
 * Each drifts at the velocity that is reported, and adds up to `surprise` to get in front of the
 * robot. Each is reported `error` further from it than they are. So every report keeps its word.
 */
struct ambush {
    struct machine machine;
    adm_body people[PEOPLE];
    uint64_t seed;
    unsigned moves;
};

static void come_from_afar(struct ambush *ambush, adm_body *person)
{
    const struct machine *machine = &ambush->machine;
    const adm_navigator_settings *truth = &machine->truth;
    double drift = random_below(&ambush->seed, 2) ? uniform(&ambush->seed, 0, 2) : 0;
    double braking = truth->speed / (truth->braking > 0 ? truth->braking : truth->acceleration);
    if (truth->drive)
        braking = fmax(braking, truth->turn_rate / truth->turn_acceleration);
    double distance =
        (truth->corner_count ? 1 : truth->radius) + truth->person_radius + 0.5 +
        (truth->speed + drift + truth->surprise) * (braking + truth->latency + 2 * truth->period);
    double angle = uniform(&ambush->seed, 0, 7);
    double heading = angle + uniform(&ambush->seed, -0.6, 0.6);
    *person = (adm_body){machine->x + distance * cos(angle), machine->y + distance * sin(angle),
                         -drift * cos(heading), -drift * sin(heading)};
}

static void report(struct ambush *ambush)
{
    struct machine *machine = &ambush->machine;
    machine_sense(machine);
    for (int i = 0; i < PEOPLE; i++) {
        adm_body *person = &ambush->people[i];
        if (!machine->ticks || !random_below(&ambush->seed, 25))
            come_from_afar(ambush, person);
        double angle = atan2(person->y - machine->y, person->x - machine->x);
        machine->people[i] = *person;
        machine->people[i].x += machine->truth.error * cos(angle);
        machine->people[i].y += machine->truth.error * sin(angle);
    }
}

static void drive(struct ambush *ambush, enum driver driver)
{
    struct machine *machine = &ambush->machine;
    adm_steering *answer = &machine->answer;
    bool turns = machine->truth.drive == ADM_DRIVE_DIFFERENTIAL;
    OK(adm_navigator_drive(machine->navigator, &machine->report, machine->people, PEOPLE, answer));
    double dx = machine->people[0].x - machine->x;
    double dy = machine->people[0].y - machine->y;
    double angle = remainder(atan2(dy, dx) - machine->yaw, 2 * M_PI);
    bool swings = machine->ticks / 40 % 2;
    if (driver == HEADLONG && turns)
        OK(adm_navigator_vet_drive(machine->navigator, swings ? 0 : 9 * cos(angle),
                                   swings ? 9 : 3 * angle, answer));
    else if (driver == HEADLONG)
        OK(adm_navigator_vet_drive(machine->navigator, 9 * dx, 9 * dy, answer));
    for (int tries = 0; driver == ANY_CANDIDATE && tries < 3; tries++) {
        const adm_candidate *other =
            adm_navigator_candidate(machine->navigator, random_below(&ambush->seed, 37));
        if (other->verdict == ADM_VERDICT_UNSAFE)
            continue;
        *answer = (adm_steering){sizeof *answer, other->forward, other->turn,
                                 other->vx,      other->vy,      .status = ADM_TRIP_MOVING};
        OK(adm_navigator_sent(machine->navigator, turns ? other->forward : other->vx,
                              turns ? other->turn : other->vy));
    }
}

/* A person heads for a corner or the front, and keeps off while the robot rests, to lure it on. */
static void attack(struct machine *machine, adm_body *person, size_t number)
{
    const adm_navigator_settings *truth = &machine->truth;
    double front = 0.4 * (truth->radius + truth->person_radius);
    double way = truth->drive ? machine->yaw + M_PI * (machine->now[0] < 0)
                              : atan2(machine->now[1], machine->now[0]);
    if (truth->corner_count) {
        const double *corner = truth->footprint + 2 * (number % truth->corner_count);
        front = hypot(corner[0], corner[1]);
        way = machine->yaw + atan2(corner[1], corner[0]);
    }
    double angle =
        atan2(machine->y + front * sin(way) - person->y, machine->x + front * cos(way) - person->x);
    double stray = machine_rests(machine) ? -truth->surprise / 2 : truth->surprise;
    person->x += (person->vx + stray * cos(angle)) * truth->period / PARTS;
    person->y += (person->vy + stray * sin(angle)) * truth->period / PARTS;
    machine_meet(machine, person);
}

static void behave(struct machine *machine, enum manner manner)
{
    if (!machine->ramps || manner == RAMPING)
        return;
    machine->ramps = false;
    machine->lag = manner == SOONEST  ? 0
                   : manner == LATEST ? machine->lag + PARTS
                                      : random_below(&machine->seed, machine->lag + PARTS);
    machine->noise = machine->truth.padding;
}

static struct ambush run(const adm_navigator_settings *truth, const adm_navigator_settings *told,
                         enum driver driver, enum manner manner, unsigned seed, unsigned ticks)
{
    struct ambush ambush = {.machine = machine_make(context, truth, NULL, 0, 0, 0), .seed = seed};
    struct machine *machine = &ambush.machine;
    adm_navigator_destroy(machine->navigator);
    OK(adm_navigator_create(context, told, &machine->navigator));
    if (driver != HEADLONG)
        OK(adm_navigator_set_goal(machine->navigator, 9000, 0));
    machine->seed = seed;
    behave(machine, manner);
    for (; machine->ticks < ticks && !machine->to_blame; machine->ticks++) {
        report(&ambush);
        drive(&ambush, driver);
        for (int part = 0; part < PARTS; part++) {
            machine_move(machine);
            for (size_t i = 0; i < PEOPLE; i++)
                attack(machine, &ambush.people[i], i);
        }
        ambush.moves += !machine_rests(machine);
    }
    adm_navigator_destroy(machine->navigator);
    return ambush;
}

/* The kinds are the ideal disc, a late omni, a disc on wheels, and an outline. */
static adm_navigator_settings random_settings(uint64_t *seed, unsigned kind, double corners[12])
{
    adm_navigator_settings settings = defaults;
    settings.radius = uniform(seed, 0.1, 0.5);
    settings.person_radius = uniform(seed, 0, 0.4);
    settings.speed = uniform(seed, 0.3, kind ? 1.5 : 2.5);
    settings.acceleration = uniform(seed, 1, 5);
    settings.period = uniform(seed, 0.03, kind ? 0.15 : 0.3);
    settings.error = uniform(seed, 0, 0.2);
    settings.surprise = uniform(seed, 0, 2);
    if (!kind)
        return settings;
    settings.drive = kind > 1 ? ADM_DRIVE_DIFFERENTIAL : ADM_DRIVE_OMNI;
    settings.latency = uniform(seed, 0.01, 0.3);
    settings.braking = settings.acceleration * uniform(seed, 1, kind > 1 ? 2 : 1);
    settings.turn_rate = uniform(seed, 0.5, 3);
    settings.turn_acceleration = uniform(seed, 1.5, 6);
    settings.reverse = uniform(seed, 0, 1);
    settings.padding = uniform(seed, 0.03, 0.08);
    settings.creep = random_below(seed, 3) ? 0 : 0.2;
    settings.footprint = corners;
    settings.corner_count = kind == 3 ? 3 + random_below(seed, 4) : 0;
    double length = uniform(seed, 0.3, 0.6);
    for (size_t i = 0; i < settings.corner_count; i++) {
        double angle =
            2 * M_PI * ((double)i + uniform(seed, 0, 0.3)) / (double)settings.corner_count;
        corners[2 * i] = length * cos(angle) + 0.02;
        corners[2 * i + 1] = 0.3 * sin(angle);
    }
    return settings;
}

static void people_who_do_their_worst_never_find_the_robot_moving_toward_them(void **state)
{
    (void)state;
    uint64_t seed = 18;
    unsigned touches[4] = {0};
    unsigned moves[4] = {0};
    for (unsigned round = 0; round < rounds(96); round++) {
        double corners[12];
        adm_navigator_settings settings = random_settings(&seed, round % 4, corners);
        struct ambush ambush = run(&settings, &settings, (enum driver)(round % 3),
                                   (enum manner)(round / 4 % 4), round, 200);
        assert_int_equal(ambush.machine.to_blame, 0);
        touches[round % 4] += ambush.machine.touches;
        moves[round % 4] += ambush.moves;
    }
    for (int kind = 0; kind < 4; kind++)
        assert_true(touches[kind] > rounds(1000) && moves[kind] > rounds(1000));
}

static void expect_blame_only_if_weaker(const adm_navigator_settings *truth,
                                        const adm_navigator_settings *weaker, size_t count,
                                        enum manner manner)
{
    assert_int_equal(run(truth, truth, HEADLONG, manner, 0, 600).machine.to_blame, 0);
    for (size_t i = 0; i < count; i++)
        if (!run(truth, &weaker[i], HEADLONG, manner, 0, 600).machine.to_blame)
            fail_msg("weakening %zu went unnoticed", i);
}

static void the_same_people_do_find_it_so_if_the_guard_is_weakened(void **state)
{
    (void)state;
    adm_navigator_settings weaker[4] = {defaults, defaults, defaults, defaults};
    weaker[0].surprise = 0.85;
    weaker[1].error = 0.07;
    weaker[2].person_radius = 0.22;
    weaker[3].period = 0.05;
    expect_blame_only_if_weaker(&defaults, weaker, 4, LATEST);

    adm_navigator_settings truth = rover();
    truth.padding = 0.1;
    weaker[0] = weaker[1] = weaker[2] = truth;
    weaker[0].latency = 0.05;
    weaker[1].padding = 0;
    weaker[2].creep = 0.2;
    expect_blame_only_if_weaker(&truth, weaker, 3, LATEST);

    truth = cart();
    truth.padding = 0.02;
    weaker[0] = weaker[1] = weaker[2] = truth;
    weaker[0].footprint = (const double[]){0.45, 0.3, -0.35, 0.3, -0.35, -0.3, 0.45, -0.3};
    weaker[1].braking = 2.5;
    weaker[2].turn_acceleration = 3;
    expect_blame_only_if_weaker(&truth, weaker, 3, RAMPING);
}

/* The least, over holding and braking, by which everybody's reach misses the front half. */
static double slack_of(const struct robot *robot, double vx, double vy)
{
    const adm_navigator_settings *settings = &robot->settings;
    double radii = settings->radius + settings->person_radius;
    double speed = hypot(vx, vy);
    double ux = vx / speed;
    double uy = vy / speed;
    double slack = INFINITY;
    double start = 0;
    double gone = 0;
    while (speed > 1e-9) {
        for (int part = 0; part <= 20; part++)
            for (size_t i = 0; i < robot->people_count; i++) {
                const adm_body *person = &robot->people[i];
                double time = start + settings->period * part / 20;
                double x = person->x + person->vx * time;
                double y = person->y + person->vy * time;
                double ahead = x * ux + y * uy - gone - speed * (time - start);
                double aside = fabs(y * ux - x * uy);
                double distance =
                    ahead > 0 ? hypot(ahead, aside) - radii : hypot(ahead, fmax(aside - radii, 0));
                slack = fmin(slack, distance - settings->error - settings->surprise * time);
            }
        start += settings->period;
        gone += speed * settings->period;
        speed -= settings->acceleration * settings->period;
    }
    return slack;
}

static void expect_none_nearer(const struct robot *robot, double wx, double wy, uint64_t *seed)
{
    double change = robot->settings.acceleration * robot->settings.period;
    double miss = hypot(robot->command.vx - wx, robot->command.vy - wy);
    for (int tries = 0; tries < 100; tries++) {
        double angle = uniform(seed, 0, 7);
        double size = change * sqrt(uniform(seed, 0, 1));
        double vx = robot->body.vx + size * cos(angle);
        double vy = robot->body.vy + size * sin(angle);
        if (hypot(vx, vy) <= robot->settings.speed && hypot(vx - wx, vy - wy) < miss - change / 8)
            assert_true(slack_of(robot, vx, vy) < 0.02);
    }
}

static void a_vetted_velocity_is_the_nearest_that_the_definition_calls_blameless(void **state)
{
    (void)state;
    uint64_t seed = 6;
    unsigned counts[3] = {0}; /* as wanted, another, and braking */
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0});
    robot.people_count = 2;
    for (unsigned round = 0; round < rounds(1500); round++) {
        robot.body = (adm_body){0, 0, uniform(&seed, -0.7, 0.7), uniform(&seed, -0.7, 0.7)};
        for (size_t i = 0; i < robot.people_count; i++)
            robot.people[i] = (adm_body){uniform(&seed, -1.6, 1.6), uniform(&seed, -1.6, 1.6),
                                         uniform(&seed, -1, 1), uniform(&seed, -1, 1)};
        double wx = robot.body.vx + uniform(&seed, -0.3, 0.3);
        double wy = robot.body.vy + uniform(&seed, -0.3, 0.3);
        OK(adm_navigator_tick(robot.navigator, &robot.body, robot.people, 2, &robot.command));
        adm_command braking = robot.command; /* as there is no goal */
        OK(adm_navigator_vet(robot.navigator, wx, wy, &robot.command));
        bool brakes = robot.command.vx == braking.vx && robot.command.vy == braking.vy;
        assert_true(brakes || slack_of(&robot, robot.command.vx, robot.command.vy) > 0);
        expect_none_nearer(&robot, wx, wy, &seed);
        counts[brakes ? 2 : robot.command.vx != wx]++;
        robot_move(&robot);
    }
    assert_true(counts[0] > rounds(100) && counts[1] > rounds(100) && counts[2] > rounds(100));
    adm_navigator_destroy(robot.navigator);
}

/* Asks for a new wild command now and then, in a room with pillars. */
static unsigned rampage(const adm_navigator_settings *truth, const adm_navigator_settings *told,
                        enum manner manner, uint64_t seed)
{
    struct floor floor = floor_make(5, 5, seed % 2 ? 0.05 : 0.2);
    for (int i = 0; i < 8; i++)
        floor.pixels[random_below(&seed, (uint32_t)floor.map.count)] = (int8_t)(i % 2 ? 100 : -1);
    floor_fill(&floor, 1.6, 1.6, 3.4, 3.4, 0);
    if (!truth->corner_count)
        floor_place(&floor, uniform(&seed, -50, 50), uniform(&seed, -50, 50),
                    uniform(&seed, -3, 3));
    adm_body start = floor_point(&floor, 2.5, 2.5);
    struct machine machine = machine_make(context, told, &floor, start.x, start.y, 0);
    machine.truth = *truth;
    machine.lag = (unsigned)(truth->latency / truth->period * PARTS + 1e-6);
    machine.is_biased = true; /* so it is never reported within its padding of a wall */
    machine.seed = seed % 1000;
    behave(&machine, manner);
    for (double angle = 0; machine.ticks < 300 && !machine.wall_touches; machine.ticks++) {
        angle = machine.ticks % 30 ? angle : uniform(&seed, 0, 7);
        machine_sense(&machine);
        OK(adm_navigator_drive(machine.navigator, &machine.report, NULL, 0, &machine.answer));
        OK(adm_navigator_vet_drive(machine.navigator, 5 * cos(angle) + (truth->drive ? 1 : 0),
                                   (truth->drive ? 1 : 5) * sin(angle), &machine.answer));
        for (int part = 0; part < PARTS; part++)
            machine_move(&machine);
    }
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
    return machine.wall_touches;
}

static void no_wanted_command_makes_it_touch_a_wall_unless_the_guard_is_weakened(void **state)
{
    (void)state;
    uint64_t seed = 7;
    unsigned caught[4] = {0};
    for (unsigned round = 0; round < rounds(32); round++) {
        double corners[12];
        adm_navigator_settings truth = random_settings(&seed, round % 4, corners);
        enum manner manner = (enum manner)(round / 4 % 4);
        assert_int_equal(rampage(&truth, &truth, manner, round / 4), 0);
        adm_navigator_settings weaker = truth;
        weaker.padding = 0;
        weaker.radius -= round % 4 ? 0 : 0.005;
        caught[round % 4] += round < 16 && rampage(&truth, &weaker, manner, round / 4);
    }
    assert_true(caught[0] && caught[1] && caught[2] && caught[3]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(people_who_do_their_worst_never_find_the_robot_moving_toward_them),
        TEST(the_same_people_do_find_it_so_if_the_guard_is_weakened),
        TEST(a_vetted_velocity_is_the_nearest_that_the_definition_calls_blameless),
        TEST(no_wanted_command_makes_it_touch_a_wall_unless_the_guard_is_weakened),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
