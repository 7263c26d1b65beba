#include "worlds/navigator/game.h"

/* The pilot's memory. The largest game takes less than half of it. */
#define GAME_BYTES (1 << 19)

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Stands for a number of degrees, in a manoeuvre that holds the heading. */
#define STRAIGHT 999

/* Per cent of the top speed, and degrees to the left of the way. Ties go to the earlier one. */
struct entry {
    int8_t percent;
    int16_t degrees;
};

static const struct entry fan[] = {
    {100, 0},   {100, -7},   {100, 7},   {100, -15}, {100, 15}, {100, -25}, {100, 25}, {100, -37},
    {100, 37},  {100, -50},  {100, 50},  {100, -65}, {100, 65}, {100, -85}, {100, 85}, {100, -110},
    {100, 110}, {100, -140}, {100, 140}, {100, 180}, {60, 0},   {60, -20},  {60, 20},  {60, -45},
    {60, 45},   {60, -90},   {60, 90},   {60, -135}, {60, 135}, {60, 180},  {30, 0},   {30, -60},
    {30, 60},   {30, -120},  {30, 120},  {30, 180},  {12, 0}};

/* Two wheels can also turn on the spot, go straight, and back. */
static const struct entry fan_of_wheels[] = {{0, 0},           {20, STRAIGHT}, {60, STRAIGHT},
                                             {-100, STRAIGHT}, {-100, 0},      {-100, 180},
                                             {-100, -135},     {-100, 135}};

/* Here the per cents are of the creeping speed. */
static const struct entry creeping[] = {{100, 0}, {100, -30}, {100, 30}, {100, -75}, {100, 75}};

static const struct entry second_fan[] = {{100, 0},  {100, -20}, {100, 20}, {100, -45}, {100, 45},
                                          {50, 0},   {100, -75}, {100, 75}, {0, 0},     {70, -120},
                                          {70, 120}, {60, -60},  {60, 60},  {80, 180}};

enum kind {
    START,       /* Sys picks a candidate */
    FIRST_STEP,  /* Env answers the candidate `first` */
    BETWEEN,     /* Sys picks from the second fan */
    SECOND_STEP, /* Env answers that, `second` */
    END,         /* the goal: all is paid */
    UNSAFE       /* a dead end */
};

struct state {
    uint8_t kind, first, second;
};

static const struct state end = {.kind = END};

static adm_cost to_cost(double seconds)
{
    return (adm_cost)adm_clamp(1000 * seconds + 0.5, 0, 1e9);
}

static struct adm_manoeuvre manoeuvre_of(struct entry entry, double speed)
{
    struct adm_xy offset =
        entry.degrees == STRAIGHT ? ADM_AT_REST : adm_unit(entry.degrees * (ADM_PI / 180));
    return (struct adm_manoeuvre){offset, speed * entry.percent / 100};
}

static adm_status add_replies(adm_expansion *expansion, struct state next, adm_cost cost,
                              adm_cost delay)
{
    adm_expansion_set_owner(expansion, ADM_PLAYER_ENV);
    adm_status status = adm_expansion_add_edge(expansion, &next, cost, NULL);
    return delay ? adm_expansion_add_edge(expansion, &next, cost + delay, NULL) : status;
}

static adm_status expand_second(const struct adm_tick_game *game, struct state state,
                                adm_expansion *expansion)
{
    const struct adm_scene *scene = game->scene;
    struct entry entry = second_fan[state.second];
    struct adm_step step;
    adm_manoeuvre_drive(scene, manoeuvre_of(entry, scene->guard.vehicle->top_speed),
                        &game->first_steps[state.first].end, ADM_SECOND_STEP, NULL, &step);
    adm_cost loss = to_cost(step.loss);
    adm_cost paid = game->least_losses[state.second];
    return add_replies(expansion, end, loss > paid ? loss - paid : 0,
                       to_cost(adm_delay(scene, step.legs, step.leg_count)));
}

static adm_status expand(void *user, const void *bytes, adm_expansion *expansion)
{
    const struct adm_tick_game *game = user;
    struct state state = *(const struct state *)bytes;
    const struct adm_first_step *first = &game->first_steps[state.first];
    if (state.kind == SECOND_STEP)
        return expand_second(game, state, expansion);
    struct state later = first->end.has_ended ? end : (struct state){BETWEEN, state.first, 0};
    if (state.kind == FIRST_STEP)
        return add_replies(expansion, later, 0, first->delay);
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    if (state.kind == END)
        return adm_expansion_set_goal(expansion);
    if (state.kind == UNSAFE || adm_expansion_skip_edges(expansion))
        return ADM_OK;
    for (uint8_t i = 0; state.kind == BETWEEN && i < COUNT(second_fan); i++)
        adm_expansion_add_edge(expansion, &(struct state){SECOND_STEP, state.first, i},
                               game->least_losses[i], NULL);
    for (uint8_t i = 0; state.kind == START && i < game->count; i++) {
        bool is_safe = game->candidates[i].verdict != ADM_VERDICT_UNSAFE;
        struct state next = {is_safe ? FIRST_STEP : UNSAFE, is_safe ? i : 0, 0};
        adm_expansion_add_edge(expansion, &next, game->first_steps[i].cost, NULL);
    }
    return ADM_OK;
}

adm_status adm_tick_game_init(struct adm_tick_game *game, adm_context *context)
{
    /* Sys pays what a second manoeuvre loses at the least, so that the pilot can leave most out. */
    for (size_t i = 0; i < COUNT(second_fan); i++) {
        struct adm_manoeuvre each = manoeuvre_of(second_fan[i], 1);
        game->least_losses[i] = to_cost(ADM_SECOND_STEP * (1 - each.speed * each.offset.x));
    }
    adm_model *model = NULL;
    ADM_TRY(adm_model_create(context, sizeof(struct state), expand, game, NULL, &model));
    adm_model_set_consistent(model, true);
    adm_status status =
        adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, ADM_MAX_BUDGET, 2, &game->pilot);
    adm_model_destroy(model);
    return status ? status : adm_pilot_set_limit(game->pilot, ADM_LIMIT_MEMORY, GAME_BYTES);
}

/* Many manoeuvres begin alike, at the limits of the ramps, and the guard need judge that once. */
static bool is_blameless(const struct adm_tick_game *game, struct adm_xy command)
{
    for (uint32_t i = 0; i < game->count; i++)
        if (game->first_steps[i].command.x == command.x &&
            game->first_steps[i].command.y == command.y)
            return game->candidates[i].verdict != ADM_VERDICT_UNSAFE;
    return adm_guard_allows(&game->scene->guard, command);
}

static void price(const struct adm_tick_game *game, struct adm_manoeuvre manoeuvre,
                  struct adm_first_step *first)
{
    const struct adm_scene *scene = game->scene;
    struct adm_step step;
    adm_manoeuvre_drive(scene, manoeuvre, &game->start, adm_first_step_time(scene->guard.vehicle),
                        &first->command, &step);
    double delay = adm_delay(scene, step.legs, step.leg_count);
    /* Where the way is blocked nothing is gained, so it moves only to get out of someone's way. */
    double cost = (1 + ADM_LOSS_NOW) * step.loss + ADM_TURN_CHARGE * step.weaving;
    cost += manoeuvre.speed < 0 && scene->brakes_ahead ? ADM_FACING : 0;
    double share = adm_abs(manoeuvre.speed) / scene->guard.vehicle->top_speed;
    first->cost = to_cost(scene->is_blocked ? 0.1 * first->goes + 0.1 * share : cost);
    first->end = step.end;
    first->end.has_ended |= scene->is_blocked || scene->is_free;
    struct adm_motion motion = step.end.motion;
    struct adm_leg held = {motion.pose.place,
                           adm_velocity(scene->guard.vehicle, motion.pose, motion.command),
                           step.end.time, adm_min(ADM_HOLDING_TIME, game->start.estimate + 0.5)};
    delay += first->end.has_ended ? 0 : ADM_HOLDING_SHARE * adm_delay(scene, &held, 1);
    first->delay = to_cost(delay);
}

/* NULL is braking. */
static void add_candidate(struct adm_tick_game *game, const struct entry *entry, double speed)
{
    const struct adm_scene *scene = game->scene;
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    struct adm_manoeuvre manoeuvre =
        entry ? manoeuvre_of(*entry, speed) : (struct adm_manoeuvre){{0, 0}, 0};
    manoeuvre.speed = adm_max(manoeuvre.speed, -vehicle->settings.reverse);
    struct adm_xy aim = {0, 0};
    struct adm_xy brake = scene->guard.history->brake;
    struct adm_play play = game->start;
    struct adm_xy command =
        entry ? adm_manoeuvre_command(scene, manoeuvre, &play, vehicle->settings.period, &aim)
              : brake;
    bool is_safe = !entry || is_blameless(game, command);
    /* It steers on, but slower, where only walls keep it from the way, or if it brakes ahead. */
    bool slows = scene->is_free ? entry == fan : scene->brakes_ahead && manoeuvre.speed == speed;
    for (int part = 1; !is_safe && slows && part <= 3; part++) {
        struct adm_xy slower = {brake.x, vehicle->turns ? command.y : brake.y};
        command = adm_along(slower, adm_minus(command, slower), part < 3 ? 0.4 : 0);
        bool acts = command.x != 0 || adm_abs(command.y) > 0.2; /* else it might never go */
        is_safe = (acts || scene->is_free) && is_blameless(game, command);
    }
    struct adm_xy velocity = adm_velocity(vehicle, scene->guard.pose, command);
    struct adm_xy wheels = vehicle->turns ? command : ADM_AT_REST;
    adm_verdict verdict = is_safe ? ADM_VERDICT_ALLOWED : ADM_VERDICT_UNSAFE;
    game->candidates[game->count] = (adm_candidate){
        aim.x, aim.y, velocity.x, velocity.y, ADM_FAR, ADM_FAR, verdict, wheels.x, wheels.y};
    struct adm_first_step *first = &game->first_steps[game->count++];
    *first = (struct adm_first_step){
        .command = command, .goes = entry && (!adm_is_rest(aim) || adm_abs(wheels.y) > 0.1)};
    if (is_safe)
        price(game, manoeuvre, first);
}

static void add_candidates(struct adm_tick_game *game)
{
    const struct adm_vehicle *vehicle = game->scene->guard.vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    game->count = 0;
    for (size_t i = 0; i < COUNT(fan); i++)
        add_candidate(game, &fan[i], vehicle->top_speed);
    for (size_t i = 0; vehicle->turns && i < COUNT(fan_of_wheels); i++)
        if (fan_of_wheels[i].percent >= 0 || settings->reverse > 0)
            add_candidate(game, &fan_of_wheels[i], vehicle->top_speed);
    for (size_t i = 0; settings->creep > 0 && i < COUNT(creeping); i++)
        add_candidate(game, &creeping[i], adm_min(settings->creep, vehicle->top_speed));
    add_candidate(game, NULL, 0);
}

adm_status adm_tick_game_solve(struct adm_tick_game *game, const struct adm_scene *scene,
                               uint32_t *chosen)
{
    game->scene = scene;
    game->start =
        (struct adm_play){scene->start, scene->guard.history->lag,
                          adm_at_top_speed(scene->guard.vehicle, scene->way.estimate), .corner = 1};
    add_candidates(game);
    double later = scene->planner->request.targets.least_remaining;
    double base = game->start.estimate + adm_at_top_speed(scene->guard.vehicle, later);
    ADM_TRY(adm_pilot_tick(game->pilot, &(struct state){.kind = START}));
    const adm_cursor *answers = adm_pilot_cursor(game->pilot);
    for (uint32_t i = 0; i < game->count; i++) {
        adm_candidate *candidate = &game->candidates[i];
        adm_explanation why;
        ADM_TRY(adm_cursor_explain(answers, i, &why));
        if (candidate->verdict == ADM_VERDICT_UNSAFE)
            continue;
        candidate->worst = base + (double)why.worst / 1000;
        candidate->best = base + (double)why.hope / 1000;
        if (why.reason != ADM_REASON_ALLOWED)
            candidate->verdict = ADM_VERDICT_DOMINATED;
    }
    return adm_cursor_choose(answers, ADM_CHOICE_CAUTIOUS, chosen);
}
