#include "worlds/navigator/game.h"

/* In seconds. */
#define LATER_STEP 1.0

/* The pilot's memory. The largest game takes less than half of it. */
#define GAME_BYTES (1 << 20)

/* The lattice's middle, where the robot is. */
enum {
    MIDDLE = ADM_LATTICE_SIDE / 2
};

/* An estimate that has not been asked for yet. */
#define UNKNOWN (ADM_INFINITY - 1)

/* A lattice move is (x, y) with x^2 + y^2 <= 5. The longest, such as (2, 1), are at top speed. */
#define ROOT_OF_5 2.23606797749979
static const int8_t moves[][2] = {{2, 1},  {2, 0},  {1, 2},  {1, 1},   {2, -1}, {1, 0},   {0, 2},
                                  {0, 1},  {1, -1}, {0, 0},  {-1, 2},  {1, -2}, {0, -1},  {-1, 1},
                                  {-1, 0}, {0, -2}, {-2, 1}, {-1, -1}, {-2, 0}, {-1, -2}, {-2, -1}};
#define MOVE_COUNT (sizeof moves / sizeof *moves)

enum kind {
    START,      /* Sys picks a candidate */
    FIRST_STEP, /* Env answers the candidate `move` */
    POINT,      /* Sys picks a move from the point x, y, with `step` later steps done */
    LATER,      /* Env answers that `move` */
    END,        /* the goal: all is paid */
    UNSAFE      /* a dead end */
};

struct state {
    uint8_t kind;
    uint8_t step;
    uint8_t move;
    int8_t x, y;
};

static struct adm_xy offset_of(const struct adm_tick_game *game, int x, int y)
{
    return adm_along(adm_times(game->units[0], x), game->units[1], y);
}

static adm_cost to_cost(double seconds)
{
    return (adm_cost)adm_clamp(1000 * seconds + 0.5, 0, 1e9);
}

static inline adm_total estimate_at(struct adm_tick_game *game, int x, int y)
{
    adm_total *known = &game->estimates[MIDDLE + y][MIDDLE + x];
    if (*known == UNKNOWN) {
        const struct adm_scene *scene = game->scene;
        double seconds = adm_planner_estimate(scene->planner,
                                              adm_plus(scene->guard.place, offset_of(game, x, y)));
        *known = seconds < ADM_FAR ? to_cost(seconds) : ADM_INFINITY;
    }
    return *known;
}

static adm_status estimate(void *user, const void *bytes, adm_stage stage, adm_total *result)
{
    struct adm_tick_game *game = user;
    const struct state *state = bytes;
    (void)stage;
    if (state->kind == LATER)
        *result =
            estimate_at(game, state->x + moves[state->move][0], state->y + moves[state->move][1]);
    else if (state->kind == POINT ||
             (state->kind == FIRST_STEP && !game->first_steps[state->move].is_last))
        *result = estimate_at(game, state->x, state->y);
    else
        *result = state->kind == UNSAFE ? ADM_INFINITY : 0;
    return ADM_OK;
}

static double start_of(const struct adm_tick_game *game, unsigned step)
{
    return adm_first_step_time(game->settings) + step * LATER_STEP;
}

/*
 * The people who can delay a move from a point. The search asks about one point's moves in a row,
 * with only later steps between them, so one list for each step saves nearly all of this work.
 */
static const struct adm_person *people_near(struct adm_tick_game *game, const struct state *state,
                                            size_t *count)
{
    const struct adm_scene *scene = game->scene;
    struct adm_person *people = game->nearby + state->step * scene->people_count;
    struct adm_nearby_list *list = &game->lists[state->step];
    if (list->x != state->x || list->y != state->y) {
        *list = (struct adm_nearby_list){state->x, state->y, 0};
        struct adm_xy from = offset_of(game, state->x, state->y);
        double start = start_of(game, state->step);
        for (size_t i = 0; i < scene->people_count; i++)
            if (adm_can_delay(game->settings, &scene->people[i], from,
                              game->settings->speed * LATER_STEP, start, LATER_STEP))
                people[list->count++] = scene->people[i];
    }
    *count = list->count;
    return people;
}

static adm_status add_replies(adm_expansion *expansion, struct state next, adm_cost cost,
                              adm_cost delay)
{
    adm_expansion_set_owner(expansion, ADM_PLAYER_ENV);
    adm_status status = adm_expansion_add_edge(expansion, &next, cost, NULL);
    return delay ? adm_expansion_add_edge(expansion, &next, cost + delay, NULL) : status;
}

static adm_status expand_start(const struct adm_tick_game *game, adm_expansion *expansion)
{
    for (uint8_t i = 0; i < ADM_CANDIDATES; i++) {
        const struct adm_first_step *first = &game->first_steps[i];
        struct state next = {FIRST_STEP, 0, i, first->x, first->y};
        if (game->candidates[i].verdict == ADM_VERDICT_UNSAFE)
            next = (struct state){.kind = UNSAFE};
        adm_expansion_add_edge(expansion, &next, first->cost, NULL);
    }
    return ADM_OK;
}

/*
 * A step takes as long as its best move gains. In the open that is its length at top speed. Among
 * walls the lattice may miss the shortest way, and this keeps it from charging for that. A move
 * that gains much more than its length goes through a wall, and is left out.
 */
static adm_status expand_point(struct adm_tick_game *game, struct state state,
                               adm_expansion *expansion)
{
    const adm_total most_gain = to_cost(1.6 * LATER_STEP);
    adm_total here = estimate_at(game, state.x, state.y);
    adm_total least = here;
    uint32_t open = 0;
    /* A last step that nobody can delay costs what the estimate says, and needs no moves. */
    size_t people = 0;
    people_near(game, &state, &people);
    bool needs_moves = people || state.step < ADM_LATER_STEPS - 1;
    for (unsigned i = 0; needs_moves && i < MOVE_COUNT; i++) {
        adm_total there = estimate_at(game, state.x + moves[i][0], state.y + moves[i][1]);
        if (there == ADM_INFINITY || there + most_gain < here)
            continue;
        open |= UINT32_C(1) << i;
        least = there < least ? there : least;
    }
    if (least == here)
        return adm_expansion_add_edge(expansion, &(struct state){.kind = END}, (adm_cost)here,
                                      NULL);
    state.kind = LATER;
    for (state.move = 0; state.move < MOVE_COUNT; state.move++)
        if (open >> state.move & 1)
            adm_expansion_add_edge(expansion, &state, (adm_cost)(here - least), NULL);
    return ADM_OK;
}

static adm_status expand_later(struct adm_tick_game *game, struct state state,
                               adm_expansion *expansion)
{
    const int8_t *move = moves[state.move];
    struct state next = {POINT, (uint8_t)(state.step + 1), 0, (int8_t)(state.x + move[0]),
                         (int8_t)(state.y + move[1])};
    adm_total there = estimate_at(game, next.x, next.y);
    struct adm_leg leg = {offset_of(game, state.x, state.y),
                          adm_times(offset_of(game, move[0], move[1]), 1 / LATER_STEP),
                          start_of(game, state.step), LATER_STEP};
    if (!there)
        leg.duration = adm_min(LATER_STEP, (double)estimate_at(game, state.x, state.y) / 1000);
    size_t count = 0;
    const struct adm_person *people = people_near(game, &state, &count);
    double delay = adm_delay(game->settings, people, count, &leg);
    adm_cost charge = to_cost(delay * game->scene->delay_weight);
    if (next.step < ADM_LATER_STEPS)
        return add_replies(expansion, next, 0, charge);
    return add_replies(expansion, (struct state){.kind = END}, (adm_cost)there, charge);
}

static adm_status expand(void *user, const void *bytes, adm_expansion *expansion)
{
    struct adm_tick_game *game = user;
    struct state state = *(const struct state *)bytes;
    if (state.kind == LATER)
        return expand_later(game, state, expansion);
    if (state.kind == FIRST_STEP) {
        const struct adm_first_step *first = &game->first_steps[state.move];
        struct state next = {POINT, 0, 0, state.x, state.y};
        return add_replies(expansion, first->is_last ? (struct state){.kind = END} : next, 0,
                           first->delay);
    }
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    if (state.kind == END)
        return adm_expansion_set_goal(expansion);
    if (state.kind == UNSAFE || adm_expansion_skip_edges(expansion))
        return ADM_OK;
    return state.kind == START ? expand_start(game, expansion)
                               : expand_point(game, state, expansion);
}

adm_status adm_tick_game_init(struct adm_tick_game *game, adm_context *context,
                              const adm_navigator_settings *settings)
{
    game->settings = settings;
    adm_model *model = NULL;
    ADM_TRY(adm_model_create(context, sizeof(struct state), expand, game, NULL, &model));
    adm_model_set_estimate(model, estimate);
    adm_model_set_consistent(model, true);
    adm_status status = adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, ADM_MAX_BUDGET,
                                         1 + ADM_LATER_STEPS, &game->pilot);
    adm_model_destroy(model);
    return status ? status : adm_pilot_set_limit(game->pilot, ADM_LIMIT_MEMORY, GAME_BYTES);
}

void adm_tick_game_free(struct adm_tick_game *game)
{
    adm_pilot_destroy(game->pilot);
    adm_block_free(game->nearby);
}

adm_status adm_tick_game_reserve(struct adm_tick_game *game, adm_context *context, size_t people)
{
    return adm_block_reserve(context, &game->nearby, people,
                             ADM_LATER_STEPS * sizeof *game->nearby);
}

bool adm_tick_game_minds(const adm_navigator_settings *settings, const struct adm_person *person)
{
    double time = adm_first_step_time(settings) + ADM_HOLDING_TIME;
    return adm_can_delay(settings, person, (struct adm_xy){0, 0}, settings->speed * time, 0, time);
}

/* The lattice is turned so that its first move points along the way. */
static void lay_lattice(struct adm_tick_game *game)
{
    double unit = game->settings->speed * LATER_STEP / ROOT_OF_5;
    struct adm_xy axis =
        adm_to_axis(game->scene->way.direction,
                    (struct adm_xy){moves[0][0] / ROOT_OF_5, moves[0][1] / ROOT_OF_5});
    game->units[0] = adm_times(axis, unit);
    game->units[1] = adm_from_axis((struct adm_xy){0, unit}, axis);
    for (int y = 0; y < ADM_LATTICE_SIDE; y++)
        for (int x = 0; x < ADM_LATTICE_SIDE; x++)
            game->estimates[y][x] = UNKNOWN;
    for (int step = 0; step < ADM_LATER_STEPS; step++)
        game->lists[step].x = ADM_LATTICE_SIDE;
}

static int8_t nearest_line(struct adm_xy offset, struct adm_xy unit)
{
    const double most = MIDDLE - 1 - 2 * ADM_LATER_STEPS;
    double line = adm_clamp(adm_dot(offset, unit) / adm_dot(unit, unit), -most, most);
    return (int8_t)((int)(line + MIDDLE + 0.5) - MIDDLE);
}

/*
 * The play goes on from the lattice point nearest to the step's end, and the cost makes up for the
 * difference of their estimates. If that point is in a wall or behind one, it takes the end's.
 */
static struct adm_first_step to_first_step(struct adm_tick_game *game,
                                           const struct adm_drive *drive)
{
    struct adm_first_step first = {.delay = to_cost(drive->delay * game->scene->delay_weight),
                                   .is_last = drive->arrives || game->scene->way.is_blocked ||
                                              !game->scene->people_count,
                                   .x = nearest_line(drive->end, game->units[0]),
                                   .y = nearest_line(drive->end, game->units[1])};
    double seconds = drive->time + drive->estimate;
    if (!first.is_last) {
        adm_total there = estimate_at(game, first.x, first.y);
        if (there == ADM_INFINITY ||
            adm_abs((double)there / 1000 - drive->estimate) > LATER_STEP / 2)
            game->estimates[MIDDLE + first.y][MIDDLE + first.x] = to_cost(drive->estimate);
    }
    first.cost = to_cost(seconds);
    return first;
}

static void make_first_steps(struct adm_tick_game *game)
{
    for (uint32_t i = 0; i < ADM_CANDIDATES; i++) {
        struct adm_drive drive = adm_candidate_try(game->scene, i, &game->candidates[i]);
        game->first_steps[i] = game->candidates[i].verdict == ADM_VERDICT_UNSAFE
                                   ? (struct adm_first_step){.is_last = true}
                                   : to_first_step(game, &drive);
    }
    /* Only now are the points' estimates final. The later steps pay those. */
    for (uint32_t i = 0; i < ADM_CANDIDATES; i++) {
        struct adm_first_step *first = &game->first_steps[i];
        adm_total there = first->is_last ? 0 : estimate_at(game, first->x, first->y);
        first->cost = first->cost > there ? first->cost - (adm_cost)there : 0;
    }
}

static double to_seconds(const struct adm_tick_game *game, adm_total payoff)
{
    return payoff == ADM_INFINITY
               ? ADM_FAR
               : (double)payoff / 1000 + game->scene->planner->request.targets.least_remaining;
}

adm_status adm_tick_game_solve(struct adm_tick_game *game, const struct adm_scene *scene,
                               uint32_t *chosen)
{
    game->scene = scene;
    lay_lattice(game);
    make_first_steps(game);
    ADM_TRY(adm_pilot_tick(game->pilot, &(struct state){.kind = START}));
    const adm_cursor *answers = adm_pilot_cursor(game->pilot);
    for (uint32_t i = 0; i < ADM_CANDIDATES; i++) {
        adm_candidate *candidate = &game->candidates[i];
        adm_explanation why;
        ADM_TRY(adm_cursor_explain(answers, i, &why));
        candidate->worst = to_seconds(game, why.worst);
        candidate->best = to_seconds(game, why.hope);
        if (candidate->verdict == ADM_VERDICT_ALLOWED && why.reason != ADM_REASON_ALLOWED)
            candidate->verdict = ADM_VERDICT_DOMINATED;
    }
    ADM_TRY(adm_cursor_choose(answers, ADM_CHOICE_CAUTIOUS, chosen));
    game->candidate_count = ADM_CANDIDATES;
    return ADM_OK;
}
