/* The guarantee, against people who do their worst within its assumptions, and by its definition.
 */
#include "fixture.h"

enum {
    PEOPLE = 4,
    PARTS = 10 /* of a period, after each of which a touch is looked for */
};

enum driver {
    HEADLONG,     /* asks for top speed at the nearest person */
    CAUTIOUS,     /* takes the navigator's choice */
    ANY_CANDIDATE /* takes a random one that is not unsafe */
};

/*
 * Each drifts at the velocity that is reported, and adds up to `surprise` to get in front of the
 * robot. Each is reported `error` further from it than they are. So every report keeps its word.
 */
struct ambush {
    struct robot robot;
    adm_navigator_settings truth;
    adm_body people[PEOPLE];
    uint64_t seed;
    unsigned touches, to_blame, moves;
};

static void come_from_afar(struct ambush *ambush, adm_body *person)
{
    const adm_navigator_settings *truth = &ambush->truth;
    double drift = random_below(&ambush->seed, 2) ? uniform(&ambush->seed, 0, 2) : 0;
    double braking = truth->speed / truth->acceleration + 2 * truth->period;
    double distance =
        truth->radius + truth->person_radius + (truth->speed + drift + truth->surprise) * braking;
    double angle = uniform(&ambush->seed, 0, 7);
    double heading = angle + uniform(&ambush->seed, -0.6, 0.6);
    *person = (adm_body){ambush->robot.body.x + (distance + 0.5) * cos(angle),
                         ambush->robot.body.y + (distance + 0.5) * sin(angle),
                         -drift * cos(heading), -drift * sin(heading)};
}

static void report(struct ambush *ambush)
{
    struct robot *robot = &ambush->robot;
    for (int i = 0; i < PEOPLE; i++) {
        adm_body *person = &ambush->people[i];
        if (!robot->ticks || !random_below(&ambush->seed, 25))
            come_from_afar(ambush, person);
        double angle = atan2(person->y - robot->body.y, person->x - robot->body.x);
        robot->people[i] = *person;
        robot->people[i].x += ambush->truth.error * cos(angle);
        robot->people[i].y += ambush->truth.error * sin(angle);
    }
}

static void drive(struct ambush *ambush, enum driver driver)
{
    struct robot *robot = &ambush->robot;
    OK(adm_navigator_tick(robot->navigator, &robot->body, robot->people, PEOPLE, &robot->command));
    if (driver == HEADLONG)
        OK(adm_navigator_vet(robot->navigator, 9 * (robot->people[0].x - robot->body.x),
                             9 * (robot->people[0].y - robot->body.y), &robot->command));
    for (int tries = 0; driver == ANY_CANDIDATE && tries < 3; tries++) {
        const adm_candidate *candidate =
            adm_navigator_candidate(robot->navigator, random_below(&ambush->seed, 9));
        if (candidate->verdict != ADM_VERDICT_UNSAFE) {
            robot->command.vx = candidate->vx;
            robot->command.vy = candidate->vy;
        }
    }
}

/* A person heads for the robot's front, and keeps off while the robot rests, to lure it on. */
static void attack(struct ambush *ambush, adm_body *person, const adm_body *robot, double time)
{
    const adm_navigator_settings *truth = &ambush->truth;
    double speed = hypot(robot->vx, robot->vy);
    double ahead = speed > 0 ? 0.4 * (truth->radius + truth->person_radius) / speed : 0;
    double angle =
        atan2(robot->y + robot->vy * ahead - person->y, robot->x + robot->vx * ahead - person->x);
    double stray = speed > 0 ? truth->surprise : -truth->surprise / 2;
    person->x += (person->vx + stray * cos(angle)) * time;
    person->y += (person->vy + stray * sin(angle)) * time;
    if (distance_to(person, robot->x, robot->y) <= truth->radius + truth->person_radius) {
        ambush->touches++;
        ambush->to_blame +=
            robot->vx * (person->x - robot->x) + robot->vy * (person->y - robot->y) > 0;
    }
}

/* The robot has the true acceleration, whatever the navigator was told. */
static void play_period(struct ambush *ambush)
{
    struct robot *robot = &ambush->robot;
    adm_body *body = &robot->body;
    double dx = robot->command.vx - body->vx;
    double dy = robot->command.vy - body->vy;
    double most = ambush->truth.acceleration * ambush->truth.period + 1e-9;
    bool can = hypot(dx, dy) <= most;
    body->vx = can ? robot->command.vx : body->vx + dx * most / hypot(dx, dy);
    body->vy = can ? robot->command.vy : body->vy + dy * most / hypot(dx, dy);
    ambush->moves += body->vx != 0;
    double time = ambush->truth.period / PARTS;
    for (int part = 0; part < PARTS; part++) {
        body->x += body->vx * time;
        body->y += body->vy * time;
        for (int i = 0; i < PEOPLE; i++)
            attack(ambush, &ambush->people[i], body, time);
    }
    robot->ticks++;
}

static struct ambush run(const adm_navigator_settings *truth, const adm_navigator_settings *told,
                         enum driver driver, uint64_t seed, unsigned ticks)
{
    struct ambush ambush = {
        .robot = robot_make(context, told, NULL, (adm_body){0}), .truth = *truth, .seed = seed};
    OK(adm_navigator_set_goal(ambush.robot.navigator, 9000, 0));
    while (ambush.robot.ticks < ticks) {
        report(&ambush);
        drive(&ambush, driver);
        play_period(&ambush);
    }
    adm_navigator_destroy(ambush.robot.navigator);
    return ambush;
}

static adm_navigator_settings random_settings(uint64_t *seed)
{
    adm_navigator_settings settings = defaults;
    settings.radius = uniform(seed, 0.1, 0.5);
    settings.person_radius = uniform(seed, 0, 0.4);
    settings.speed = uniform(seed, 0.3, 2.5);
    settings.acceleration = uniform(seed, 1, 5);
    settings.period = uniform(seed, 0.03, 0.3);
    settings.error = uniform(seed, 0, 0.2);
    settings.surprise = uniform(seed, 0, 2);
    return settings;
}

static void people_who_do_their_worst_never_find_the_robot_moving_toward_them(void **state)
{
    (void)state;
    uint64_t seed = 18;
    unsigned touches = 0;
    unsigned moves = 0;
    for (unsigned round = 0; round < 60; round++) {
        adm_navigator_settings settings = round < 6 ? defaults : random_settings(&seed);
        enum driver driver = (enum driver)(round % 3);
        struct ambush ambush = run(&settings, &settings, driver, round, 400);
        assert_int_equal(ambush.to_blame, 0);
        touches += ambush.touches;
        moves += ambush.moves;
    }
    assert_true(touches > 5000 && moves > 5000);
}

static void the_same_people_do_find_it_so_if_the_guard_is_weakened(void **state)
{
    (void)state;
    adm_navigator_settings weaker[5] = {defaults, defaults, defaults, defaults, defaults};
    weaker[0].surprise = 0.85;
    weaker[1].error = 0.07;
    weaker[2].person_radius = 0.22;
    weaker[3].acceleration = 3;
    weaker[4].period = 0.05;
    for (size_t i = 0; i < COUNT(weaker); i++)
        assert_true(run(&defaults, &weaker[i], HEADLONG, 0, 1500).to_blame > 0);
    assert_int_equal(run(&defaults, &defaults, HEADLONG, 0, 1500).to_blame, 0);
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
    for (unsigned round = 0; round < 1500; round++) {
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
    assert_true(counts[0] > 100 && counts[1] > 100 && counts[2] > 100);
    adm_navigator_destroy(robot.navigator);
}

static void no_wanted_velocity_makes_the_robot_touch_a_wall(void **state)
{
    (void)state;
    uint64_t seed = 7;
    unsigned grazes = 0;
    for (unsigned round = 0; round < 12; round++) {
        adm_navigator_settings settings = random_settings(&seed);
        struct floor floor = floor_make(6, 6, round % 2 ? 0.05 : 0.2);
        floor_place(&floor, uniform(&seed, -50, 50), uniform(&seed, -50, 50),
                    uniform(&seed, -3, 3));
        for (int i = 0; i < 12; i++)
            floor.pixels[random_below(&seed, (uint32_t)floor.map.count)] =
                (int8_t)(i % 2 ? 100 : -1);
        floor_fill(&floor, 2.2, 2.2, 3.8, 3.8, 0);
        struct robot robot = robot_make(context, &settings, &floor, floor_point(&floor, 3, 3));
        for (double angle = 0; robot.ticks < 400; robot_move(&robot)) {
            angle = robot.ticks % 40 ? angle : uniform(&seed, 0, 7);
            OK(adm_navigator_tick(robot.navigator, &robot.body, NULL, 0, &robot.command));
            OK(adm_navigator_vet(robot.navigator, 5 * cos(angle), 5 * sin(angle), &robot.command));
            grazes += floor_clearance(&floor, &robot.body, 0.6) < settings.radius + 0.01;
        }
        adm_navigator_destroy(robot.navigator);
        floor_free(&floor);
    }
    assert_true(grazes > 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(people_who_do_their_worst_never_find_the_robot_moving_toward_them),
        TEST(the_same_people_do_find_it_so_if_the_guard_is_weakened),
        TEST(a_vetted_velocity_is_the_nearest_that_the_definition_calls_blameless),
        TEST(no_wanted_velocity_makes_the_robot_touch_a_wall),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
