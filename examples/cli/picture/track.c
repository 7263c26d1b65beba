#include "cli/picture/track.h"

#include <admissible/frontend.h>

adm_status track_note(adm_context *context, struct track *track, const struct scene *scene,
                      bool robot_moved)
{
    track->agents = scene->people_count + 1;
    if (robot_moved || !track->frames) {
        if (track->frames == INT32_MAX)
            return adm_context_fail(context, ADM_ERROR_LIMIT, "the run is too long to draw");
        adm_status status = adm_block_reserve(context, &track->cells, (size_t)track->frames + 1,
                                              track->agents * sizeof *track->cells);
        if (status != ADM_OK)
            return status;
        track->frames++;
    }
    adm_cell *cells = track->cells + (size_t)(track->frames - 1) * track->agents;
    cells[0] = scene->robot;
    for (uint32_t i = 0; i < scene->people_count; i++)
        cells[i + 1] = scene->people[i];
    track->people_to_go = robot_moved;
    return ADM_OK;
}

static adm_cell cell_of(const struct track *track, uint32_t frame, uint32_t agent)
{
    return track->cells[(size_t)frame * track->agents + agent];
}

struct spot track_spot(const struct track *track, uint32_t frame, uint32_t agent)
{
    return board_spot(track->grid, cell_of(track, frame, agent));
}

bool track_waits(const struct track *track, uint32_t frame, uint32_t agent)
{
    return frame && same_cell(cell_of(track, frame, agent), cell_of(track, frame - 1, agent));
}

bool track_ends_in_collision(const struct track *track)
{
    uint32_t last = track->frames - 1;
    for (uint32_t person = 1; person < track->agents; person++)
        if (same_cell(cell_of(track, last, 0), cell_of(track, last, person)))
            return true;
    return false;
}
