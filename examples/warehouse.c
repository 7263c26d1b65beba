/*
 * A robot crosses a warehouse among a hundred people, and looks three moves ahead at each tick.
 *
 *   cc warehouse.c $(pkg-config --cflags --libs admissible-worlds)
 *   ./a.out examples/games/warehouse.grid
 */
#include <admissible/worlds.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    PEOPLE = 100,
    MOVES = 3,
    BUDGET = 1000,
    SEED = 1
};

static adm_context *context;

static void must(adm_status status)
{
    if (status) {
        fprintf(stderr, "%s (%s)\n", adm_context_error(context), adm_status_text(status));
        exit(2);
    }
}

int main(int argc, char **argv)
{
    /* Once: the map, its model, and a pilot. The walkers stand in for the real people. */
    adm_grid *grid = NULL;
    adm_walkers *walkers = NULL;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    const char *path = argc > 1 ? argv[1] : "examples/games/warehouse.grid";
    must(adm_context_create(&context));
    must(adm_grid_read_file(context, path, ADM_GRID_FORMAT_GRID, &grid));
    must(adm_grid_scatter(context, grid, PEOPLE, SEED));
    must(adm_walkers_create(context, grid, SEED, &walkers));
    must(adm_grid_model(context, grid, PEOPLE, NULL /* no task: reach a goal */, 0, &model));
    must(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, BUDGET, MOVES, &pilot));
    void *state = malloc(adm_model_state_size(model));
    must(state ? ADM_OK : ADM_ERROR_MEMORY);

    adm_grid_scene scene = {.robot = adm_grid_start(grid)};
    uint32_t people = adm_grid_people_count(grid);
    for (unsigned tick = 0;; tick++) {
        /* Sense: "I am here, and the people are there". */
        must(adm_grid_encode(model, scene.robot, adm_walkers_cells(walkers), people, state));
        must(adm_pilot_tick(pilot, state));
        const adm_cursor *answers = adm_pilot_cursor(pilot);
        if (adm_cursor_done(answers))
            break;

        /* Decide. Any allowed action would do; the cautious one has the best worst case. */
        adm_action action = 0;
        must(adm_cursor_choose(answers, ADM_CHOICE_CAUTIOUS, &action));
        if (tick % 20 == 0 || adm_pilot_sure_moves(pilot) < MOVES)
            printf("tick %3u: at %2" PRIu32 ",%-2" PRIu32 " %-5s  sure for %" PRIu32 " moves\n",
                   tick, scene.robot.x, scene.robot.y, adm_cursor_action_name(answers, action),
                   adm_pilot_sure_moves(pilot));

        /* Act. A real robot would drive here, and the people would walk by themselves. */
        must(adm_pilot_take(pilot, action));
        must(adm_model_follow(model, state, action, state, NULL));
        must(adm_grid_decode(model, state, &scene, NULL, 0));
        if (scene.is_collision || adm_pilot_stage(pilot) == ADM_STAGE_DONE)
            break;
        adm_walkers_step(walkers);
    }

    bool arrived = adm_pilot_stage(pilot) == ADM_STAGE_DONE;
    printf("%s at %" PRIu32 ",%" PRIu32 " for a cost of %" PRIu64 ", among %" PRIu32 " people\n",
           arrived ? "arrived" : "stopped", scene.robot.x, scene.robot.y, adm_pilot_spent(pilot),
           people);
    free(state);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_walkers_destroy(walkers);
    adm_grid_destroy(grid);
    adm_context_destroy(context);
    return !arrived;
}
