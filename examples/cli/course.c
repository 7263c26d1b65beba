#include "course.h"

#include "names.h"

#include <string.h>

const char *const way_names[WAYS] = {"north", "south", "east", "west", "wait"};

static const adm_game *game_of(const struct course *course)
{
    return course->game ? course->game : course->job->game;
}

/* The game whose states the cursor tells. */
static const adm_game *world_of(const struct course *course)
{
    return course->job->task ? adm_game_base(game_of(course)) : game_of(course);
}

static adm_status locate(struct course *course)
{
    const struct job *job = course->job;
    uint32_t count = course->scene.people_count;
    adm_grid_scene scene = {0};
    if (!job->grid)
        return ADM_OK;
    if (job->pilot)
        TRY(adm_grid_decode(job->model, course->state, &scene, course->people, count));
    else
        TRY(adm_grid_locate(job->grid, world_of(course), adm_cursor_state(&course->cursor), &scene,
                            course->people, count));
    course->scene.robot = scene.robot;
    course->person = scene.turn;
    return ADM_OK;
}

static adm_status start_pilot(struct course *course)
{
    struct job *job = course->job;
    size_t size = adm_model_state_size(job->model);
    TRY(job_pilot(job, course->objective));
    TRY(adm_block_reserve(job->context, &course->state, size, 1));
    memcpy(course->state, job->start, size);
    return course_judge(course);
}

adm_status course_start(struct job *job, adm_objective objective, struct course *course)
{
    *course =
        (struct course){.job = job, .objective = objective, .is_settled = true, .untold = ADM_NONE};
    if (job->grid) {
        uint32_t count = adm_grid_people_count(job->grid);
        TRY(adm_block_reserve(job->context, &course->people, count + 1, sizeof *course->people));
        course->scene = (struct scene){.people = course->people, .people_count = count};
    }
    if (job->options.look_moves) {
        TRY(start_pilot(course));
        return locate(course);
    }
    if (job->game)
        TRY(job_solve(job, objective));
    course->objective = adm_transducer_objective(job->transducer);
    course->has_cursor = true;
    TRY(job_start(job, &course->cursor));
    return locate(course);
}

void course_free(struct course *course)
{
    adm_block_free(course->people);
    adm_block_free(course->state);
    adm_transducer_destroy(course->transducer);
    adm_game_destroy(course->game);
}

adm_status course_take(struct course *course, adm_action action)
{
    const struct job *job = course->job;
    course->is_settled = false;
    if (course->has_cursor)
        adm_cursor_force(&course->cursor, action);
    if (job->pilot) {
        adm_cost cost = 0;
        TRY(adm_model_follow(job->model, course->state, action, course->state, &cost));
        course->untold = course->has_cursor ? action : ADM_NONE;
        course->spent += cost;
    } else {
        course->spent = adm_cursor_spent(&course->cursor);
    }
    return locate(course);
}

static adm_status tick(struct course *course)
{
    adm_pilot *pilot = course->job->pilot;
    TRY(adm_pilot_tick(pilot, course->state));
    course->cursor = *adm_pilot_cursor(pilot);
    course->has_cursor = true;
    course->sure_moves = adm_pilot_sure_moves(pilot);
    return ADM_OK;
}

static adm_status settle_pilot(struct course *course)
{
    bool is_over = course->has_cursor && adm_cursor_done(&course->cursor);
    course->has_cursor = false;
    if (course->untold != ADM_NONE)
        TRY(adm_pilot_take(course->job->pilot, course->untold));
    course->untold = ADM_NONE;
    return course->person && !is_over ? ADM_OK : tick(course);
}

/* The frontier's way to a goal is no move. And a choice just short of it would rest on hardly any
 * states, so each of Sys's gets a look of its own until one is exact. */
static bool needs_look(const struct course *course)
{
    const adm_game *game = game_of(course);
    const adm_cursor *cursor = &course->cursor;
    if (!course->job->model)
        return false;
    return adm_game_is_frontier(game, adm_cursor_product_state(cursor)) ||
           (!adm_game_is_exact(game) && !adm_cursor_done(cursor) &&
            adm_cursor_turn(cursor) == ADM_PLAYER_SYS);
}

static adm_status carry(struct course *course, const adm_game *game,
                        const adm_transducer *transducer)
{
    adm_state here = adm_game_origin(game, adm_game_initial(game));
    adm_status status = adm_cursor_carry(&course->cursor, transducer, here);
    if (status != ADM_OK)
        return adm_context_fail(course->job->context, status, "cannot go on with the run: %s",
                                adm_status_text(status));
    return ADM_OK;
}

static adm_status look_again(struct course *course)
{
    const struct job *job = course->job;
    const void *here = adm_game_state_bytes(world_of(course), adm_cursor_state(&course->cursor));
    adm_game *game = NULL;
    adm_transducer *transducer = NULL;
    TRY(adm_game_look(job->context, job->model, here, job->options.budget, job->options.look_states,
                      &course->cursor, &game));
    adm_status status = adm_transducer_solve_with_risk(job->context, game, course->objective,
                                                       job->options.risk, &transducer);
    if (status == ADM_OK)
        status = carry(course, game, transducer);
    adm_transducer_destroy(course->transducer);
    adm_game_destroy(course->game);
    course->transducer = transducer;
    course->game = game;
    course->looks++;
    return status;
}

adm_status course_settle(struct course *course)
{
    if (course->is_settled)
        return ADM_OK;
    course->is_settled = true;
    if (course->job->pilot)
        return settle_pilot(course);
    return needs_look(course) ? look_again(course) : ADM_OK;
}

adm_status course_judge(struct course *course)
{
    TRY(course_settle(course));
    return course->has_cursor ? ADM_OK : tick(course);
}

static bool may_step(const adm_grid *grid, adm_cell from, adm_cell to)
{
    char terrain = adm_grid_terrain(grid, to);
    return terrain && terrain != '#' && terrain != 'L' && !adm_grid_is_goal(grid, to) &&
           (terrain == '~') == (adm_grid_terrain(grid, from) == '~');
}

struct menu course_person_menu(const struct course *course)
{
    const adm_grid *grid = course->job->grid;
    adm_cell cell = course->people[course->person - 1];
    uint32_t north = adm_grid_frame(grid) ? 1 : UINT32_MAX;
    const adm_cell targets[WAYS] = {{cell.x, cell.y + north},
                                    {cell.x, cell.y - north},
                                    {cell.x + 1, cell.y},
                                    {cell.x - 1, cell.y},
                                    cell};
    struct menu menu = {.player = ADM_PLAYER_ENV};
    for (int way = 0; way < WAYS; way++)
        if (way == WAYS - 1 || may_step(grid, cell, targets[way])) {
            menu.names[menu.count] = way_names[way];
            menu.targets[menu.count++] = targets[way];
        }
    return menu;
}

struct menu course_menu(const struct course *course)
{
    return course->has_cursor ? menu_of_cursor(&course->cursor) : course_person_menu(course);
}

adm_status course_name(const struct course *course, struct sink *name)
{
    const struct job *job = course->job;
    const char *text = NULL;
    char spare[SPARE_SIZE];
    if (job->pilot)
        TRY(adm_model_state_name(job->model, course->state, &text));
    else
        text = world_name(course->transducer ? course->transducer : job->transducer,
                          adm_cursor_state(&course->cursor), spare);
    name->size = 0;
    put(name, text ? text : "?");
    return name->status;
}

bool course_is_exact(const struct course *course)
{
    return !course->job->pilot && (!course->job->model || adm_game_is_exact(game_of(course)));
}
