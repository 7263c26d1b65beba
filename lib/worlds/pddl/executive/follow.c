#include "worlds/pddl/executive/follow.h"

#include "worlds/pddl/model/forget.h"

adm_outcome adm_pddl_end_of_play(const struct pddl_plan *plan, const adm_cursor *cursor)
{
    adm_state state = adm_cursor_product_state(cursor);
    if (adm_game_is_goal(plan->game, state))
        return ADM_OUTCOME_REACHED;
    return adm_game_origin(plan->game, state) == ADM_NONE ? ADM_OUTCOME_OUT_OF_REACH
                                                          : ADM_OUTCOME_RUNNING;
}

/* Whether a look's state is the true one but for facts that it has forgotten. */
static adm_status stands_for(struct pddl_scene *scene, const uint32_t *target,
                             const uint32_t *state, bool *does)
{
    uint32_t words = scene->pddl->ground.words;
    size_t size = pddl_size_of_state(&scene->pddl->ground);
    *does = target && target[words] == state[words];
    for (uint32_t i = 0; *does && i < words; i++)
        *does = !(target[i] & ~state[i]);
    if (!*does)
        return ADM_OK;
    uint32_t *one = memcpy(scene->probe + words + 1, target, size);
    uint32_t *other = memcpy(one + words + 1, state, size);
    ADM_TRY(adm_pddl_forget(&scene->pddl->relaxed, one));
    ADM_TRY(adm_pddl_forget(&scene->pddl->relaxed, other));
    *does = memcmp(one, other, size) == 0;
    return ADM_OK;
}

/* Takes the first of the actions from `action` up to `end` that makes the move, if one does. */
static adm_status take_move(struct pddl_scene *scene, const adm_game *world, struct pddl_move move,
                            adm_action action, adm_action end, adm_cursor *cursor, bool *found)
{
    const uint32_t *state = adm_pddl_state_after(scene, move, scene->probe);
    adm_state same = adm_game_find_bytes(world, state, adm_pddl_state_size(scene->pddl));
    for (*found = false; action < end; action++) {
        adm_state target = 0;
        adm_cost cost = 0;
        adm_cursor_edge(cursor, action, &target, &cost);
        *found = cost == move.cost && target == same;
        if (!*found && cost == move.cost && scene->model)
            ADM_TRY(stands_for(scene, adm_game_state_bytes(world, target), state, found));
        if (*found)
            return adm_cursor_force(cursor, action);
    }
    return ADM_OK;
}

adm_status adm_pddl_follow(struct pddl_scene *scene, const struct pddl_plan *plan,
                           const struct pddl_round *round, const char *action, adm_cursor *cursor,
                           bool *followed)
{
    adm_cursor moved = *cursor;
    *followed = true;
    for (uint32_t i = 0;
         i < round->count && adm_pddl_end_of_play(plan, &moved) == ADM_OUTCOME_RUNNING; i++) {
        adm_action first = i ? 0 : adm_cursor_find_action(&moved, action);
        *followed = first != ADM_NONE &&
                    !adm_game_is_frontier(plan->game, adm_cursor_product_state(&moved));
        if (*followed)
            ADM_TRY(take_move(scene, pddl_world_of(plan), round->moves[i], first,
                              i ? adm_cursor_action_count(&moved) : first + 1, &moved, followed));
        if (!*followed)
            return ADM_OK;
    }
    *cursor = moved;
    return ADM_OK;
}
