#include "cli/input/cell_size.h"

#include "cli/input/places.h"
#include "cli/output/escape.h"

#include <string.h>

#define ONE_PIXEL 1e-9 /* metres; a cell is never less than a pixel */

/* The floor that the robot can walk to. */
struct flood {
    const adm_grid *grid;
    bool *reached;   /* a block, by cell */
    adm_cell *queue; /* a block */
    size_t count;
};

static bool *reached_at(const struct flood *flood, adm_cell cell)
{
    return &flood->reached[(size_t)cell.y * adm_grid_width(flood->grid) + cell.x];
}

static adm_status reach(adm_context *context, struct flood *flood, adm_cell cell)
{
    if (adm_grid_terrain(flood->grid, cell) != '.' || *reached_at(flood, cell))
        return ADM_OK;
    TRY(adm_block_reserve(context, &flood->queue, flood->count + 1, sizeof cell));
    *reached_at(flood, cell) = true;
    flood->queue[flood->count++] = cell;
    return ADM_OK;
}

static adm_status spread(adm_context *context, struct flood *flood, adm_cell start)
{
    size_t area = (size_t)adm_grid_width(flood->grid) * adm_grid_height(flood->grid);
    TRY(adm_block_reserve(context, &flood->reached, area, sizeof(bool)));
    memset(flood->reached, 0, area * sizeof(bool));
    TRY(reach(context, flood, start));
    for (size_t next = 0; next < flood->count; next++) {
        adm_cell at = flood->queue[next];
        const adm_cell beside[] = {
            {at.x + 1, at.y}, {at.x - 1, at.y}, {at.x, at.y + 1}, {at.x, at.y - 1}};
        if (next % 65536 == 0)
            TRY(adm_context_report(context, "looking for a way", next, 0));
        for (size_t i = 0; i < LENGTH(beside); i++)
            TRY(reach(context, flood, beside[i]));
    }
    return ADM_OK;
}

/* Gives ADM_NONE if the text is no point on the grid. place_all reports that error later. */
static adm_cell cell_of(const struct job *job, const adm_grid *grid, const char *text)
{
    const char *equals = strrchr(text, '=');
    adm_cell cell = {0};
    if (place_read(job->context, grid, equals ? equals + 1 : text, &cell) != ADM_OK)
        return (adm_cell){ADM_NONE, ADM_NONE};
    return cell;
}

static bool is_cut_off(const struct job *job, const struct flood *flood, const char *text)
{
    adm_cell cell = cell_of(job, flood->grid, text);
    return cell.x == ADM_NONE || !*reached_at(flood, cell);
}

/* Which of --goal and the marks cannot be reached on a grid. */
struct losses {
    size_t count;
    bool has_goal;
    double cell_size;
};

static adm_status find_losses(const struct job *job, const adm_grid *grid, struct losses *losses)
{
    const struct options *options = &job->options;
    const char *goal = options->given[FLAG_GOAL];
    struct flood flood = {.grid = grid};
    adm_status status = spread(job->context, &flood, cell_of(job, grid, options->given[FLAG_SYS]));
    bool has_goal = status == ADM_OK && goal && is_cut_off(job, &flood, goal);
    *losses = (struct losses){has_goal, has_goal, adm_grid_frame(grid)->cell_size};
    for (size_t i = 0; status == ADM_OK && i < options->repeat_count; i++)
        losses->count += options->repeats[i].flag == FLAG_MARK &&
                         is_cut_off(job, &flood, options->repeats[i].value);
    adm_block_free(flood.reached);
    adm_block_free(flood.queue);
    return status;
}

static adm_status try_cell(struct job *job, reread_fn reread, const void *source, double cell,
                           struct losses *losses)
{
    adm_grid *grid = NULL;
    /* Hides the warnings for a cell size that is only tried: a failed sink writes nothing. */
    adm_status err_status = job->err.status;
    job->err.status = ADM_ERROR_CANCELLED;
    adm_status status = reread(job, source, cell, &grid);
    job->err.status = err_status;
    TRY(status);
    status = find_losses(job, grid, losses);
    adm_grid_destroy(grid);
    return status;
}

/* Looks for a cell size at which more places can be reached. A smaller cell is not always better,
 * so the map is read again for each size. Cells of one pixel show the most that any size can do. */
static adm_status search(struct job *job, reread_fn reread, const void *source)
{
    struct losses now;
    struct losses least;
    TRY(find_losses(job, job->grid, &now));
    if (!now.count)
        return ADM_OK;
    TRY(try_cell(job, reread, source, ONE_PIXEL, &least));
    if (least.count >= now.count)
        return ADM_OK;
    double pixel = least.cell_size;
    struct losses candidate = now;
    for (uint32_t side = (uint32_t)(now.cell_size / pixel + 0.5);
         side > 1 && candidate.count > least.count;) {
        side -= 1 + side / 16;
        TRY(try_cell(job, reread, source, side * pixel, &candidate));
    }
    say(&job->err,
        "warning: %s is out of reach only because cells of %g m are too coarse; --cell %.10g opens "
        "a way. But a grid knows no body, so that way may be too narrow for your robot; "
        "'admissible navigate' steers a robot with a body\n",
        now.has_goal && !least.has_goal ? "the goal" : "a marked place", now.cell_size,
        candidate.cell_size);
    return ADM_OK;
}

adm_status warn_of_cell_size(struct job *job, reread_fn reread, const void *source)
{
    /* The finer grids may be past a limit, which must not stop a job that is within it. */
    adm_status status = job->options.given[FLAG_SYS] ? search(job, reread, source) : ADM_OK;
    return status == ADM_ERROR_CANCELLED ? status : ADM_OK;
}
