#include "world.h"

#include "support/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define STEP 0.005
#define MOTOR_TIME 0.04 /* the time constant of each wheel's speed loop */

/* In steps. A command takes 80 to 120 ms to the motors, and the pose and odometry are 40 ms old. */
enum {
    STEPS = 20,
    LEAST_DELAY = 16,
    JITTER = 8,
    REPORT_AGE = 8
};

/* MuJoCo's groups of geoms. The laser sees all but the robot. */
enum {
    FLOOR,
    ROBOT,
    SOLID,
    PERSON
};

/* 14 x 9 m: a hall with a pillar, and two rooms with doors of 1.1 m and 1.3 m. X0 Y0 X1 Y1. */
static const double walls[][4] = {{0, 0, 14, 0.1},      {0, 8.9, 14, 9},    {0, 0, 0.1, 9},
                                  {13.9, 0, 14, 9},     {0, 5.5, 2, 5.6},   {3.1, 5.5, 10, 5.6},
                                  {11.3, 5.5, 14, 5.6}, {6.5, 5.5, 6.6, 9}, {6.7, 2.4, 7.3, 3}};
static const double bins[][2] = {{4, 3.6}, {9.5, 2}, {9, 7.6}, {3.9, 7.9}};

/* Each walks to and fro between two points, blind to the robot. The last one stands. */
static const double lanes[WALKERS][4] = {{3, 0.8, 11, 0.8},
                                         {11.5, 4.4, 3, 4.6},
                                         {5.4, 0.6, 5.4, 4.9},
                                         {10.9, 0.6, 8, 4.9},
                                         {11.6, 3, 11.6, 3}};

const double places[PLACES][3] = {{1.2, 1.2, 0},   {12.8, 1.2, 1.57}, {1.2, 7.5, 0},
                                  {5.3, 7, -1.57}, {7.8, 6.8, 3.14},  {12.7, 7.6, -2}};

/* The body stands on its wheels and on two casters, which slide freely. */
static void write_robot(FILE *xml, const struct design *design)
{
    double radius = design->wheel_radius;
    double back = design->back > 0 ? design->back : design->side;
    fprintf(xml, "<body pos='0 0 %g'><freejoint/>", radius);
    if (design->back > 0)
        fprintf(xml, "<geom type='box' size='%g %g .1' pos='%g 0 .1'", (design->front + back) / 2,
                design->side, (design->front - back) / 2);
    else
        fprintf(xml, "<geom type='cylinder' size='%g .1' pos='0 0 .1'", design->side);
    fprintf(xml, " mass='0' group='%d' contype='2' conaffinity='0'/>", ROBOT);
    fprintf(xml, "<inertial pos='-.03 0 0' mass='%g' diaginertia='%g %g %g'/>", design->mass,
            design->mass * back * back / 3, design->mass * back * back / 3,
            design->mass * back * back / 2);
    for (int side = 1; side >= -1; side -= 2) {
        fprintf(xml, "<geom size='.02' pos='%g 0 %g' condim='1' priority='1' group='%d'/>",
                side > 0 ? 0.8 * design->front : -0.8 * back, 0.021 - radius, ROBOT);
        fprintf(xml,
                "<body pos='0 %g 0'><joint name='%d' axis='0 1 0' armature='%g'/>"
                "<geom size='%g' mass='.3' group='%d'/></body>",
                side * 0.8 * design->side, side, 0.08 * design->mass * radius * radius, radius,
                ROBOT);
    }
    fputs("</body>", xml);
}

/* A gap makes MuJoCo report a person's contacts, but give them no force. */
static void write_furniture(FILE *xml)
{
    for (size_t i = 0; i < COUNT(walls); i++) {
        const double *at = walls[i];
        fprintf(xml,
                "<geom type='box' pos='%g %g .5' size='%g %g .5' group='%d' contype='0' "
                "conaffinity='2'/>",
                (at[0] + at[2]) / 2, (at[1] + at[3]) / 2, (at[2] - at[0]) / 2, (at[3] - at[1]) / 2,
                SOLID);
    }
    for (size_t i = 0; i < COUNT(bins); i++)
        fprintf(xml,
                "<geom type='capsule' pos='%g %g .3' size='.2 .3' group='%d' contype='0' "
                "conaffinity='2'/>",
                bins[i][0], bins[i][1], SOLID);
    for (int i = 0; i < WALKERS; i++)
        fprintf(xml,
                "<body mocap='true'><geom type='capsule' pos='0 0 .7' size='%g .7' gap='9' "
                "group='%d' contype='0' conaffinity='2'/></body>",
                PERSON_RADIUS, PERSON);
}

void world_create(struct world *world, const struct design *design, bool is_furnished)
{
    char *text = NULL;
    size_t size = 0;
    FILE *xml = open_memstream(&text, &size);
    must(xml ? ADM_OK : ADM_ERROR_MEMORY);
    fprintf(xml,
            "<mujoco><option timestep='%g' cone='elliptic'/><size nconmax='50' njmax='200'/>"
            "<worldbody><geom type='plane' size='0 0 1'/>",
            STEP);
    write_robot(xml, design);
    if (is_furnished)
        write_furniture(xml);
    fputs("</worldbody><actuator><motor joint='1'/><motor joint='-1'/></actuator></mujoco>", xml);
    must(fclose(xml) ? ADM_ERROR_MEMORY : ADM_OK);

    char error[256] = "";
    mjVFS *files = allocate(1, sizeof *files);
    mj_defaultVFS(files);
    must(mj_makeEmptyFileVFS(files, "office.xml", (int)size) ? ADM_ERROR_MEMORY : ADM_OK);
    memcpy(files->filedata[0], text, size);
    *world = (struct world){.design = design,
                            .model = mj_loadXML("office.xml", files, error, sizeof error)};
    mj_deleteVFS(files);
    free(files);
    free(text);
    must(world->model ? ADM_OK : adm_context_fail(context, ADM_ERROR_INPUT, "MuJoCo: %s", error));
    world->data = mj_makeData(world->model);
}

void world_destroy(struct world *world)
{
    mj_deleteData(world->data);
    mj_deleteModel(world->model);
}

void world_give_map(adm_navigator *navigator)
{
    enum {
        PER_METRE = 20,
        WIDTH = 14 * PER_METRE,
        HEIGHT = 9 * PER_METRE
    };
    int8_t *pixels = allocate(WIDTH, HEIGHT);
    for (size_t i = 0; i < COUNT(walls); i++)
        for (long y = lround(walls[i][1] * PER_METRE); y < lround(walls[i][3] * PER_METRE); y++)
            for (long x = lround(walls[i][0] * PER_METRE); x < lround(walls[i][2] * PER_METRE); x++)
                pixels[y * WIDTH + x] = 100;
    adm_ros_occupancy map = {.size = sizeof map,
                             .data = pixels,
                             .count = (size_t)WIDTH * HEIGHT,
                             .width = WIDTH,
                             .height = HEIGHT,
                             .resolution = 1.0F / PER_METRE};
    must(adm_navigator_set_map(navigator, ADM_LAYER_MAP, &map));
    free(pixels);
}

/* They swing like a pendulum, at up to 1.2 m/s. */
static adm_body walker(const struct world *world, int i)
{
    const double *lane = lanes[i];
    double x = (lane[2] - lane[0]) / 2;
    double y = (lane[3] - lane[1]) / 2;
    double rate = x == 0 && y == 0 ? 0 : 1.2 / hypot(x, y);
    double phase = world->phases[i] + rate * world->steps * STEP;
    return (adm_body){lane[0] + x + x * sin(phase), lane[1] + y + y * sin(phase),
                      x * rate * cos(phase), y * rate * cos(phase)};
}

static void place_walkers(struct world *world)
{
    for (int i = 0; i < world->model->nmocap; i++) {
        adm_body body = walker(world, i);
        mju_copy3(world->data->mocap_pos + (ptrdiff_t)3 * i,
                  (const double[]){body.x, body.y, world->has_walkers ? 0 : 9});
    }
}

static void note_pose(struct world *world)
{
    const double *place = world->data->qpos;
    const double *turn = place + 3;
    double yaw = atan2(2 * (turn[0] * turn[3] + turn[1] * turn[2]),
                       1 - 2 * (turn[2] * turn[2] + turn[3] * turn[3]));
    const double pose[] = {place[0], place[1], yaw, world->data->qvel[6], world->data->qvel[7]};
    memcpy(world->poses[world->steps % HISTORY], pose, sizeof pose);
}

void world_reset(struct world *world, const double pose[3], bool has_walkers, uint64_t seed)
{
    *world = (struct world){.design = world->design,
                            .model = world->model,
                            .data = world->data,
                            .seed = seed,
                            .has_walkers = has_walkers};
    mj_resetData(world->model, world->data);
    memcpy(world->data->qpos, pose, 2 * sizeof *pose);
    world->data->qpos[3] = cos(pose[2] / 2);
    world->data->qpos[6] = sin(pose[2] / 2);
    for (int i = 0; i < WALKERS; i++)
        world->phases[i] = uniform(&world->seed, 0, 2 * M_PI);
    for (int i = 0; i < 2; i++)
        world->wheel_scales[i] = uniform(&world->seed, 0.99, 1.01);
    world_drive(world, 0, 0); /* it settles on its wheels */
}

/* It is to blame if the touched part of it moves toward the person at more than 5 cm/s. */
static bool is_closing(const struct world *world, const mjContact *contact, int person)
{
    const double *velocity = world->data->qvel;
    const double *centre = world->data->geom_xpos + (ptrdiff_t)3 * person;
    double x = velocity[0] - velocity[5] * (contact->pos[1] - world->data->qpos[1]);
    double y = velocity[1] + velocity[5] * (contact->pos[0] - world->data->qpos[0]);
    double toward[] = {centre[0] - contact->pos[0], centre[1] - contact->pos[1]};
    return x * toward[0] + y * toward[1] > 0.05 * hypot(toward[0], toward[1]);
}

/* People walk on through the robot, so only the start of a touch is judged. */
static void note_contacts(struct world *world)
{
    unsigned touching = 0;
    for (int i = 0; i < world->data->ncon; i++) {
        const mjContact *contact = &world->data->contact[i];
        int other =
            world->model->geom_group[contact->geom1] == ROBOT ? contact->geom2 : contact->geom1;
        world->hit |= world->model->geom_group[other] == SOLID;
        if (world->model->geom_group[other] != PERSON)
            continue;
        unsigned bit = 1U << world->model->body_mocapid[world->model->geom_bodyid[other]];
        touching |= bit;
        world->touched = true;
        world->to_blame |= !(world->touching & bit) && is_closing(world, contact, other);
    }
    world->touching = touching;
}

static void step(struct world *world)
{
    const struct design *design = world->design;
    double gain = design->mass * design->wheel_radius * design->wheel_radius / 2 / MOTOR_TIME;
    for (int i = 0; i < 2; i++) {
        double error = world->commands[world->steps % HISTORY][i] - world->data->qvel[6 + i];
        world->data->ctrl[i] = fmax(-design->torque, fmin(design->torque, gain * error));
    }
    world->steps++;
    place_walkers(world);
    mj_step(world->model, world->data);
    note_pose(world);
    note_contacts(world);
}

void world_drive(struct world *world, double forward, double turn)
{
    const struct design *design = world->design;
    unsigned delay = LEAST_DELAY + random_below(&world->seed, JITTER + 1);
    for (unsigned ahead = delay; ahead < HISTORY; ahead++)
        for (int i = 0; i < 2; i++)
            world->commands[(world->steps + ahead) % HISTORY][i] =
                (forward + (i ? turn : -turn) * 0.8 * design->side) / design->wheel_radius *
                world->wheel_scales[i];
    for (int i = 0; i < STEPS; i++)
        step(world);
}

const double *world_pose(const struct world *world)
{
    return world->poses[world->steps % HISTORY];
}

double world_latency(void)
{
    return (REPORT_AGE + LEAST_DELAY + JITTER / 2.0) * STEP + MOTOR_TIME;
}

static double noise(struct world *world, double most)
{
    return uniform(&world->seed, -most, most);
}

/* The pose wanders by up to 2 cm and 0.02 rad, as a localiser's does. */
adm_robot world_report(struct world *world)
{
    const double *old = world->poses[(world->steps - REPORT_AGE) % HISTORY];
    for (int i = 0; i < 3; i++)
        world->drift[i] = fmax(-0.02, fmin(0.02, world->drift[i] + noise(world, 0.004)));
    double rims[2];
    for (int i = 0; i < 2; i++)
        rims[i] =
            old[3 + i] * world->design->wheel_radius / world->wheel_scales[i] + noise(world, 0.01);
    return (adm_robot){.size = sizeof(adm_robot),
                       .x = old[0] + world->drift[0],
                       .y = old[1] + world->drift[1],
                       .yaw = old[2] + world->drift[2],
                       .forward = (rims[0] + rims[1]) / 2,
                       .turn = (rims[1] - rims[0]) / (1.6 * world->design->side)};
}

size_t world_track(struct world *world, adm_body people[WALKERS])
{
    for (int i = 0; i < WALKERS; i++) {
        people[i] = walker(world, i);
        people[i].x += noise(world, 0.04);
        people[i].y += noise(world, 0.04);
        people[i].vx += noise(world, 0.1);
        people[i].vy += noise(world, 0.1);
    }
    return world->has_walkers ? WALKERS : 0;
}

/* It is as old as the pose, and one ray in fifty is lost. */
adm_scan world_scan(struct world *world, const adm_robot *report, float ranges[RAYS])
{
    static const mjtByte seen[mjNGROUP] = {[SOLID] = 1, [PERSON] = 1};
    const double *old = world->poses[(world->steps - REPORT_AGE) % HISTORY];
    const double turn = 2 * M_PI / RAYS;
    for (int ray = 0; ray < RAYS; ray++) {
        int geom = 0;
        double range =
            mj_ray(world->model, world->data, (const double[]){old[0], old[1], 0.3},
                   (const double[]){cos(old[2] + ray * turn), sin(old[2] + ray * turn), 0}, seen, 1,
                   -1, &geom);
        ranges[ray] = range < 0 ? INFINITY : (float)(range + noise(world, 0.01));
        ranges[ray] = random_below(&world->seed, 50) ? ranges[ray] : NAN;
    }
    return (adm_scan){sizeof(adm_scan), report->x, report->y, report->yaw, turn, 8, ranges, RAYS};
}
