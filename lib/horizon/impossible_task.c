#include "horizon/impossible_task.h"

#define MOST_STATES 16384    /* of a small world */
#define MOST_BYTES (1 << 23) /* of the states that its edges lead to, one for each edge */
#define MOST_ATOMS 8         /* for which every letter is tried */
#define MOST_WORK (1 << 17)  /* on an automaton, as for the product of a small game */

/* `letters` are numbered from that of the start, if the task reads it. */
static adm_status fails_at_once(const struct adm_look *look, struct adm_table *letters, bool *fails)
{
    struct adm_automaton automaton = {0};
    uint32_t stage = 0;
    uint32_t first = look->model_states[0].letter == ADM_NONE ? ADM_NONE : 0;
    adm_status status = adm_automaton_init(look->context, &automaton, look->model->task, letters);
    if (!status)
        status = adm_automaton_complete(&automaton, MOST_WORK);
    if (!status)
        status = adm_automaton_step(&automaton, ADM_STAGE_START, first, &stage);
    adm_automaton_free(&automaton);
    *fails = stage == ADM_NONE;
    return status;
}

static adm_status add_letters(const struct adm_look *look, struct adm_table *letters)
{
    for (adm_state v = 0, number = 0; v < look->world->state_count; v++)
        if (look->model_states[v].letter != ADM_NONE)
            ADM_TRY(
                adm_table_add(look->context, letters,
                              adm_table_key(&look->model->letters, look->model_states[v].letter),
                              letters->width, &number));
    return ADM_OK;
}

/* Adds the letters of all states, or gives ADM_ERROR_LIMIT if the world is not small. */
static adm_status survey(struct adm_look *world, const void *start, struct adm_table *letters)
{
    const adm_game *game = world->model->game;
    ADM_TRY(adm_look_begin(world, start, NULL));
    world->label_query.keeps_name = world->label_query.may_forget = false;
    world->edge_query.may_forget = false;
    for (adm_state v = 0, met = 0; game && v < game->state_count && v <= MOST_STATES; v++) {
        memcpy(world->bytes, &v, sizeof v);
        ADM_TRY(adm_look_meet(world, &met));
    }
    for (adm_state v = 0; v < world->world->state_count; v++) {
        if (world->world->state_count > MOST_STATES ||
            world->link_count > MOST_BYTES / world->model->state_size)
            return ADM_ERROR_LIMIT;
        ADM_TRY(adm_look_expand(world, v));
    }
    return add_letters(world, letters);
}

static adm_status decide(struct adm_look *look, struct adm_table *letters, bool *impossible)
{
    ADM_TRY(add_letters(look, letters));
    ADM_TRY(fails_at_once(look, letters, impossible));
    if (!*impossible)
        return ADM_OK;
    struct adm_look world = {.context = look->context, .model = look->model, .lazy = true};
    adm_status status = survey(&world, adm_look_load(look, 0), letters);
    adm_look_free(&world);
    if (status != ADM_ERROR_LIMIT)
        return status ? status : fails_at_once(look, letters, impossible);
    uint32_t atoms = adm_task_atom_count(look->model->task);
    *impossible = false;
    if (atoms > MOST_ATOMS)
        return ADM_OK;
    for (uint32_t bits = 0, number = 0; bits < 1U << atoms; bits++) {
        const uint8_t letter[MOST_ATOMS / 8 + 1] = {(uint8_t)bits};
        ADM_TRY(adm_table_add(look->context, letters, letter, letters->width, &number));
    }
    return fails_at_once(look, letters, impossible);
}

adm_status adm_look_task_is_impossible(struct adm_look *look, bool *impossible)
{
    *impossible = false;
    if (!look->model->task || look->from.formulas || look->cut_short || !look->nodes[0].expanded)
        return ADM_OK;
    for (uint32_t n = 0; n < look->node_count; n++)
        if (look->nodes[n].stage == ADM_STAGE_DONE)
            return ADM_OK;
    struct adm_table letters = {.width = look->model->letters.width};
    adm_status status = decide(look, &letters, impossible);
    adm_table_free(&letters);
    return status;
}
