#include "cli/navigation/walkers.h"

/*
 * A fix is the mean of a walker's last few cells. Its velocity then changes by a part of a step at
 * a time, so that even one who turns round keeps within the default surprise.
 */
#define SMOOTHING 4

static adm_status record(adm_context *context, const adm_grid *grid, adm_walkers *walkers,
                         double seconds, struct tracks *tracks)
{
    size_t count = 0;
    for (uint32_t person = 0; person < adm_grid_people_count(grid); person++) {
        double pace = adm_grid_frame(grid)->cell_size / (0.8 + 0.1 * (person * 3 % 7));
        size_t steps = (size_t)(seconds / pace) + 3;
        double xs[SMOOTHING];
        double ys[SMOOTHING];
        TRY(adm_block_reserve(context, &tracks->fixes, count + steps, sizeof *tracks->fixes));
        TRY(adm_context_report(context, "making walkers", person, adm_grid_people_count(grid)));
        for (size_t step = 0; step < steps; step++) {
            struct fix fix = {.time = (double)step * pace, .person = person};
            for (size_t i = 0; i < SMOOTHING; i++) {
                if (!step || i == step % SMOOTHING)
                    adm_grid_centre(grid, adm_walkers_cells(walkers)[person], &xs[i], &ys[i]);
                fix.x += xs[i] / SMOOTHING;
                fix.y += ys[i] / SMOOTHING;
            }
            tracks->fixes[count++] = fix;
            adm_walkers_move(walkers, person);
        }
    }
    return tracks_index(context, count, tracks);
}

adm_status walkers_record(adm_context *context, const adm_grid *grid, uint64_t seed, double seconds,
                          struct tracks *tracks)
{
    adm_walkers *walkers = NULL;
    TRY(adm_walkers_create(context, grid, seed, &walkers));
    adm_status status = record(context, grid, walkers, seconds, tracks);
    adm_walkers_destroy(walkers);
    return status;
}
