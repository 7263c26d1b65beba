#include "standing.h"

#include <string.h>

/* Returns whether anyone has begun or ceased to stand. */
static bool watch(struct standing *standing, const adm_cell *people, uint32_t count)
{
    bool has_changed = false;
    for (uint32_t i = 0; i < count || i < standing->count; i++) {
        struct standing_person *person = &standing->people[i];
        bool stood = person->still == STANDING_PATIENCE;
        adm_cell now = i < count ? people[i] : (adm_cell){ADM_NONE, ADM_NONE};
        if (i < standing->count && now.x == person->cell.x && now.y == person->cell.y)
            person->still += !stood;
        else
            *person = (struct standing_person){.cell = now};
        has_changed |= stood != (person->still == STANDING_PATIENCE);
    }
    standing->count = count;
    return has_changed;
}

/* What a wall replaces. */
struct floor {
    char terrain;
    char *atom; /* a block, or NULL */
};

/* No wall can go on the start or a goal. Whoever stands there remains a person. */
static adm_status build_wall(struct standing *standing, struct standing_person *person,
                             struct floor *floor)
{
    adm_context *context = standing->context;
    const char *atom = adm_grid_atom(standing->grid, person->cell);
    if (atom) {
        adm_status status = adm_block_reserve(context, &floor->atom, strlen(atom) + 1, 1);
        if (status)
            return status;
        memcpy(floor->atom, atom, strlen(atom) + 1);
        adm_grid_set_atom(context, standing->grid, person->cell, NULL);
    }
    floor->terrain = adm_grid_terrain(standing->grid, person->cell);
    person->is_wall = adm_grid_set_terrain(context, standing->grid, person->cell, '#') == ADM_OK;
    if (atom && !person->is_wall)
        adm_grid_set_atom(context, standing->grid, person->cell, floor->atom);
    return ADM_OK;
}

/* A model copies its grid, so the walls come down again as soon as it is made. */
static adm_status make_model(struct standing *standing, adm_cell robot, adm_model **model)
{
    adm_context *context = standing->context;
    adm_grid *grid = standing->grid;
    struct floor floors[STANDING_MOST_PEOPLE] = {0};
    adm_status status = adm_grid_set_start(context, grid, robot);
    for (uint32_t i = 0; i < standing->count; i++) {
        standing->people[i].is_wall = false;
        if (!status && standing->people[i].still == STANDING_PATIENCE)
            status = build_wall(standing, &standing->people[i], &floors[i]);
    }
    if (!status)
        status = adm_grid_model(context, grid, standing->most_people, standing->task,
                                standing->flags, model);
    for (uint32_t i = standing->count; i-- > 0;) {
        if (standing->people[i].is_wall)
            adm_grid_set_terrain(context, grid, standing->people[i].cell, floors[i].terrain);
        if (floors[i].atom)
            adm_grid_set_atom(context, grid, standing->people[i].cell, floors[i].atom);
        adm_block_free(floors[i].atom);
    }
    return status;
}

static adm_status encode(struct standing *standing, const adm_model *model, adm_cell robot)
{
    adm_cell others[STANDING_MOST_PEOPLE];
    uint32_t count = 0;
    for (uint32_t i = 0; i < standing->count; i++)
        if (!standing->people[i].is_wall)
            others[count++] = standing->people[i].cell;
    return adm_grid_encode(model, robot, others, count, standing->state);
}

/* `is_read` if a tick has been here already, so that a task does not read the place twice. */
static adm_status renew_model(struct standing *standing, adm_cell robot, bool is_read)
{
    adm_model *model = NULL;
    adm_status status = make_model(standing, robot, &model);
    if (!status)
        status = encode(standing, model, robot);
    if (!status)
        status = adm_pilot_set_model(standing->pilot, model, is_read ? standing->state : NULL);
    adm_model_destroy(status ? model : standing->model);
    if (!status)
        standing->model = model;
    return status;
}

/* Returns whether anyone was a wall. */
static bool start_watching_anew(struct standing *standing)
{
    bool had_walls = false;
    for (uint32_t i = 0; i < standing->count; i++) {
        had_walls |= standing->people[i].is_wall;
        standing->people[i].still = 0;
    }
    return had_walls;
}

adm_status standing_tick(struct standing *standing, adm_cell robot, const adm_cell *people,
                         uint32_t count)
{
    if (count > STANDING_MOST_PEOPLE)
        return adm_context_fail(standing->context, ADM_ERROR_LIMIT, "raise STANDING_MOST_PEOPLE");
    adm_status status = watch(standing, people, count) ? renew_model(standing, robot, false)
                                                       : encode(standing, standing->model, robot);
    if (!status)
        status = adm_pilot_tick(standing->pilot, standing->state);
    /* If the walls close the last way, the robot waits among people until one of them leaves. */
    if (status || adm_cursor_hope(adm_pilot_cursor(standing->pilot)) != ADM_INFINITY ||
        !start_watching_anew(standing))
        return status;
    status = renew_model(standing, robot, true);
    return status ? status : adm_pilot_tick(standing->pilot, standing->state);
}
