#include "cli/input/places.h"

#include "cli/job/files.h"
#include "cli/output/escape.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Reads a number and the character after it. Large numbers stop growing once past any board. */
static bool read_index(const char **at, char end, uint32_t *number)
{
    const char *digit = *at + strspn(*at, " ");
    size_t length = strspn(digit, "0123456789");
    *number = 0;
    for (size_t i = 0; i < length && *number <= ADM_GRID_MAX_SIDE; i++)
        *number = *number * 10 + (uint32_t)(digit[i] - '0');
    const char *after = digit + length + strspn(digit + length, " ");
    *at = after + 1;
    return length && *after == end;
}

bool place_read_number(const char **at, char end, double *metres)
{
    char *after = NULL;
    *metres = strtod(*at, &after);
    size_t length = (size_t)(after - *at);
    bool decimal = length && strspn(*at, " +-.0123456789eE") >= length;
    after += strspn(after, " ");
    *at = after + 1;
    return decimal && isfinite(*metres) && *after == end;
}

adm_status place_read(adm_context *context, const adm_grid *grid, const char *text, adm_cell *cell)
{
    struct point point;
    if (!adm_grid_frame(grid)) {
        if (read_index(&text, ',', &cell->x) && read_index(&text, '\0', &cell->y))
            return ADM_OK;
        return USAGE_ERROR(context, "that is no cell; write X,Y, counted from 0,0 at the top left");
    }
    if (place_read_number(&text, ',', &point.x) && place_read_number(&text, '\0', &point.y))
        return adm_grid_cell_at(context, grid, point.x, point.y, cell);
    return USAGE_ERROR(context, "that is no point; write X,Y in metres, as in 1.5,-2");
}

static adm_status mark_cell(struct job *job, const char *atom, const char *where)
{
    adm_cell cell = {0};
    TRY(place_read(job->context, job->grid, where, &cell));
    const char *old = adm_grid_atom(job->grid, cell);
    if (old && strcmp(old, atom) != 0)
        return USAGE_ERROR(job->context, "that cell is marked '%s' already, and holds one atom",
                           old);
    return adm_grid_set_atom(job->context, job->grid, cell, atom);
}

static adm_status mark(struct job *job, const char *text)
{
    const char *equals = strrchr(text, '=');
    if (!equals || equals == text)
        return USAGE_ERROR(job->context, "write ATOM=X,Y, as in dock=3,4");
    struct sink atom = {.context = job->context};
    sink_write(&atom, text, (size_t)(equals - text));
    adm_status status =
        atom.status == ADM_OK ? mark_cell(job, atom.bytes, equals + 1) : atom.status;
    sink_free(&atom);
    return status;
}

static adm_status put_on_grid(struct job *job, enum flag flag, const char *text)
{
    adm_cell cell = {0};
    if (flag == FLAG_MARK)
        return mark(job, text);
    TRY(place_read(job->context, job->grid, text, &cell));
    if (flag == FLAG_SYS)
        return adm_grid_set_start(job->context, job->grid, cell);
    if (flag == FLAG_GOAL)
        return adm_grid_set_goal(job->context, job->grid, cell, true);
    TRY(adm_grid_add_sensed_person(job->context, job->grid, cell));
    if (adm_grid_terrain(job->grid, cell) == '#')
        say(&job->err,
            "warning: --env %s is in a wall's cell; the person can stay there, or step onto floor "
            "beside it\n",
            text);
    return ADM_OK;
}

/* The library names the cause, and this adds the flag. */
static adm_status blame(struct job *job, enum flag flag, adm_status status, const char *text)
{
    if (status != ADM_ERROR_INPUT && status != ADM_ERROR_ARGUMENT)
        return status;
    return adm_context_fail(job->context, status, "%s %s: %s", flag_specs[flag].name, text,
                            adm_context_error(job->context));
}

static adm_status place(struct job *job, enum flag flag, const char *text)
{
    return text ? blame(job, flag, put_on_grid(job, flag, text), text) : ADM_OK;
}

static adm_status check_start_and_goal(const struct job *job)
{
    const char *source = source_name(job->options.operands[0]);
    const char *unit = adm_grid_frame(job->grid) ? " in metres" : "";
    bool map = job->options.format != FORMAT_GRID;
    if (adm_grid_start(job->grid).x == ADM_NONE)
        return USAGE_ERROR(job->context, "%s marks no start; %s%s", source,
                           map ? "give --sys X,Y" : "put an S on the board", unit);
    if (adm_grid_goal_count(job->grid) == 0 && !job->task)
        return USAGE_ERROR(job->context,
                           "%s marks no goal and there is no task; %s%s or give --task", source,
                           map ? "give --goal X,Y" : "put a G on the board", unit);
    return ADM_OK;
}

adm_status place_all(struct job *job)
{
    const struct options *options = &job->options;
    TRY(place(job, FLAG_SYS, options->given[FLAG_SYS]));
    TRY(place(job, FLAG_GOAL, options->given[FLAG_GOAL]));
    for (size_t i = 0; i < options->repeat_count; i++)
        TRY(place(job, options->repeats[i].flag, options->repeats[i].value));
    TRY(check_start_and_goal(job));
    if (!options->people)
        return ADM_OK;
    adm_status status =
        adm_grid_scatter(job->context, job->grid, (uint32_t)options->people, options->seed);
    return blame(job, FLAG_PEOPLE, status, options->given[FLAG_PEOPLE]);
}

bool place_in_metres(const struct job *job, adm_state state, struct point *point)
{
    adm_grid_scene scene;
    return job->grid && adm_grid_frame(job->grid) &&
           adm_grid_locate(job->grid, job->game, state, &scene, NULL, 0) == ADM_OK &&
           adm_grid_centre(job->grid, scene.robot, &point->x, &point->y) == ADM_OK;
}
