/* Makes a grid into a model for a pilot or a look, and converts between its states and cells. */
#include "worlds/grid/distance.h"
#include "worlds/grid/forget.h"
#include "worlds/grid/places.h"

#include <inttypes.h>

struct world {
    adm_context *context;
    const adm_model *model;
    struct adm_rules rules;
    struct adm_forgetter forgetter;
    struct adm_distances distances;
};

static adm_status refuse_state(const struct world *world)
{
    return ADM_FAIL(world->context, ADM_ERROR_ARGUMENT,
                    "these bytes are no state of the model; make one with adm_grid_encode");
}

static adm_status require_state(const struct world *world, const void *state, adm_grid_scene *scene,
                                adm_cell *people, uint32_t room)
{
    const struct adm_board *board = &world->rules.board;
    if (adm_state_read(board, state, world->rules.room, scene, people, room) &&
        !adm_board_is_blocked(board, adm_board_index(board, scene->robot)))
        return ADM_OK;
    return refuse_state(world);
}

static adm_status expand(void *user, const void *state, adm_expansion *expansion)
{
    struct world *world = user;
    uint32_t moves_left = adm_expansion_moves_left(expansion);
    if (moves_left != ADM_NONE) {
        struct adm_last_round *last_round = world->forgetter.last_round;
        if (last_round && !last_round->distances) {
            ADM_TRY(adm_distances_select(&world->distances, ADM_STAGE_START));
            last_round->distances = world->distances.row;
        }
        adm_forgetter_expand(&world->forgetter, state, moves_left, expansion);
        return ADM_OK;
    }
    /* Each state of the caller's passes here first. */
    ADM_TRY(require_state(world, state, &(adm_grid_scene){0}, NULL, 0));
    if (!world->rules.has_task && adm_model_task(world->model))
        return ADM_FAIL(world->context, ADM_ERROR_ARGUMENT,
                        "a grid's rules depend on its task; give it to adm_grid_model, and not to "
                        "adm_model_set_task");
    if (adm_expansion_wants_name(expansion))
        adm_rules_name(&world->rules, state, expansion);
    adm_rules_expand(&world->rules, state, expansion);
    return ADM_OK;
}

static adm_status estimate(void *user, const void *state, adm_stage stage, adm_total *total)
{
    struct world *world = user;
    return adm_distances_get(&world->distances, state, stage, total);
}

static void release(void *user)
{
    struct world *world = user;
    adm_distances_free(&world->distances);
    adm_forgetter_free(&world->forgetter);
    adm_rules_free(&world->rules);
    adm_block_free(world);
}

static adm_status set_up(struct world *world, adm_model *model, const adm_grid *grid, uint32_t room,
                         const adm_task *task, uint32_t flags)
{
    world->model = model;
    ADM_TRY(adm_rules_create(world->context, grid, room, task != NULL, &world->rules));
    for (uint32_t i = 0; adm_rules_atom(&world->rules, i); i++)
        ADM_TRY(adm_model_add_atom(model, adm_rules_atom(&world->rules, i)));
    if (task)
        ADM_TRY(adm_model_set_task(model, task, flags));
    ADM_TRY(adm_forgetter_create(world->context, &world->rules, &world->forgetter));
    ADM_TRY(adm_stages_create(world->context, &world->rules, model, task, flags,
                              &world->distances.stages));
    ADM_TRY(adm_model_set_estimate(model, estimate));
    return adm_model_set_consistent(model, true);
}

adm_status adm_grid_model(adm_context *context, const adm_grid *grid, uint32_t most_people,
                          const adm_task *task, uint32_t flags, adm_model **model)
{
    ADM_REQUIRE_RESULT(context, model);
    ADM_REQUIRE(context, grid != NULL && most_people <= ADM_GRID_MAX_PEOPLE);
    ADM_REQUIRE(context, flags == 0 || flags == ADM_PRODUCT_SYS_LETTERS);
    uint32_t room = most_people > grid->people_count ? most_people : grid->people_count;
    struct world *world = NULL;
    ADM_TRY(adm_block_reserve(context, &world, 1, sizeof *world));
    *world = (struct world){.context = context};
    ADM_TRY(adm_model_create(context, adm_state_size(room), expand, world, release, model));
    adm_status status = set_up(world, *model, grid, room, task, flags);
    if (status) {
        adm_model_destroy(*model);
        *model = NULL;
    }
    return status;
}

adm_status adm_grid_encode(const adm_model *model, adm_cell robot, const adm_cell *people,
                           uint32_t people_count, void *state)
{
    const struct world *world = adm_model_user(model, expand);
    if (!world)
        return ADM_ERROR_ARGUMENT;
    const struct adm_rules *rules = &world->rules;
    ADM_REQUIRE(world->context, state != NULL && (people != NULL || people_count == 0));
    if (people_count > rules->room)
        return ADM_FAIL(world->context, ADM_ERROR_ARGUMENT,
                        "the model has room for %" PRIu32 " people, not %" PRIu32
                        "; give adm_grid_model a greater most_people",
                        rules->room, people_count);
    ADM_TRY(adm_require_free(world->context, &rules->board, robot, "the robot's cell"));
    for (uint32_t i = 0; i < people_count; i++)
        if (!adm_board_has(&rules->board, people[i]))
            return adm_require_on_board(world->context, &rules->board, people[i],
                                        "the person's cell");
    adm_state_write(robot, people, people_count, rules->room, state);
    return ADM_OK;
}

adm_status adm_grid_decode(const adm_model *model, const void *state, adm_grid_scene *scene,
                           adm_cell *people, uint32_t room)
{
    const struct world *world = adm_model_user(model, expand);
    if (!world)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(world->context, state != NULL && scene != NULL && (people != NULL || room == 0));
    return require_state(world, state, scene, people, room);
}

adm_status adm_grid_move_person(const adm_model *model, void *state, adm_action action,
                                adm_grid_turn *next)
{
    const struct world *world = adm_model_user(model, expand);
    if (!world)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(world->context, state != NULL && next != NULL);
    adm_grid_turn turn;
    if (!adm_rules_list_steps(&world->rules, state, &turn))
        return refuse_state(world);
    if (action != ADM_NONE) {
        if (action >= turn.action_count)
            return ADM_FAIL(world->context, ADM_ERROR_ARGUMENT,
                            "no person has the action %" PRIu32 " here; there are %" PRIu32, action,
                            turn.action_count);
        adm_rules_step(&world->rules, state, turn.cells[action]);
        /* If the next person is off the board, none is listed, and the next call says why. */
        adm_rules_list_steps(&world->rules, state, &turn);
    }
    *next = turn;
    return ADM_OK;
}
