/* The second pass of grounding: bits, names, operators, and the lists that find them fast. */
#include "pddl/ground.h"

#include <stdio.h>

struct pass {
    struct pddl_ground *ground;
    uint32_t *order;
    /* By predicate: how many of its facts have a bit, and how many of those hold at first. */
    struct share {
        uint32_t bits;
        uint32_t initial;
    } * shares;
};

adm_status pddl_spell(const struct pddl_model *model, pddl_string *string, const char *name,
                      const uint32_t *objects, uint32_t count)
{
    PDDL_TRY(pddl_append(model->context, string, name));
    for (uint32_t i = 0; i < count; i++) {
        PDDL_TRY(pddl_append(model->context, string, i ? "," : "("));
        PDDL_TRY(pddl_append(model->context, string, pddl_name(&model->objects, objects[i])));
    }
    return count ? pddl_append(model->context, string, ")") : ADM_OK;
}

static adm_status add_name(struct pddl_ground *ground, const char *name,
                           const struct pddl_table *rows, uint32_t row)
{
    PDDL_TRY(pddl_spell(ground->model, &ground->names, name, pddl_row(rows, row) + 1,
                        pddl_row_length(rows, row) - 1));
    ground->names.count++;
    return ADM_OK;
}

static adm_status give_bit(struct pass *pass, uint32_t fact)
{
    struct pddl_ground *ground = pass->ground;
    const struct pddl_model *model = ground->model;
    uint32_t predicate = pddl_row(&model->facts, fact)[0];
    bool initial = fact < model->initial_count;
    ground->bits[fact] = ADM_NONE;
    if (initial && !pddl_bit(ground->deleted, fact))
        return ADM_OK;
    ground->bits[fact] = ground->bit_names.count;
    pass->shares[predicate].bits++;
    pass->shares[predicate].initial += initial;
    PDDL_PUSH(model->context, ground->bit_names, ground->names.count);
    return add_name(ground, pddl_name(&model->predicates.names, predicate), &model->facts, fact);
}

static adm_status give_bits(struct pass *pass)
{
    struct pddl_ground *ground = pass->ground;
    const struct pddl_model *model = ground->model;
    adm_context *context = model->context;
    PDDL_TRY(
        pddl_zeroed(context, &pass->shares, model->predicates.names.count, sizeof *pass->shares));
    PDDL_TRY(pddl_reserve(context, &ground->bits, model->facts.count, sizeof *ground->bits));
    PDDL_TRY(pddl_table_sort(context, &model->facts, &pass->order));
    for (uint32_t i = 0; i < model->facts.count; i++)
        PDDL_TRY(give_bit(pass, pass->order[i]));
    ground->words = (ground->bit_names.count + 31) / 32;
    return ADM_OK;
}

/* The needed bit that seems least often set, judging by the initial state; else one past all. */
static uint32_t rarest_need(const struct pass *pass, const struct pddl_action *action)
{
    const struct pddl_ground *ground = pass->ground;
    const struct pddl_model *model = ground->model;
    uint32_t rarest = ground->bit_names.count;
    double least = 2;
    for (uint32_t i = 0; i < action->needs.count; i++) {
        uint32_t formula = model->needs.items[action->needs.first + i].atom;
        const struct pddl_formula *atom = &model->formulas.items[formula];
        struct share share = pass->shares[atom->symbol];
        double often = (share.initial + 1.0) / (share.bits + 1.0);
        uint32_t bit = ground->bits[pddl_find_fact(ground, atom)];
        if (bit != ADM_NONE && often < least) {
            least = often;
            rarest = bit;
        }
    }
    return rarest;
}

static adm_status name_operator(struct pddl_ground *ground, const struct pddl_action *action,
                                uint32_t instance)
{
    /* Env's own `pass` comes first. */
    unsigned version = action->version + (action->is_env && !action->parameters.count &&
                                          pddl_is(action->name, PDDL_PASS));
    char suffix[16] = "";
    if (version > 1)
        snprintf(suffix, sizeof suffix, "/%u", version);
    PDDL_TRY(pddl_append(ground->model->context, &ground->names, action->name->word));
    return add_name(ground, suffix, &ground->instances, instance);
}

static adm_status add_operator(struct pass *pass, uint32_t instance)
{
    struct pddl_ground *ground = pass->ground;
    const uint32_t *row = pddl_row(&ground->instances, instance);
    const struct pddl_action *action = &ground->model->actions.items[row[0]];
    struct pddl_operator added = {
        .action = row[0], .name = ground->names.count, .effect = ground->steps.count};
    memcpy(ground->binding, row + 1, action->parameters.count * sizeof *row);
    PDDL_TRY(pddl_work(ground, action->name));
    PDDL_TRY(pddl_compile_condition(ground, action->precondition, &added.precondition));
    if (added.precondition == PDDL_FALSE)
        return ADM_OK;
    PDDL_TRY(pddl_compile_effect(ground, action->effect));
    if (ground->longest_effect < ground->steps.count - added.effect)
        ground->longest_effect = ground->steps.count - added.effect;
    PDDL_TRY(name_operator(ground, action, instance));
    uint32_t *watchers = &ground->watchers[action->is_env][rarest_need(pass, action)];
    added.next_watcher = *watchers;
    *watchers = ground->operators.count;
    PDDL_PUSH(ground->model->context, ground->operators, added);
    return ADM_OK;
}

static adm_status add_operators(struct pass *pass)
{
    struct pddl_ground *ground = pass->ground;
    adm_context *context = ground->model->context;
    size_t lists = (size_t)ground->bit_names.count + 1;
    for (size_t side = 0; side < 2; side++) {
        PDDL_TRY(pddl_reserve(context, &ground->watchers[side], lists, sizeof(uint32_t)));
        memset(ground->watchers[side], 0xff, lists * sizeof(uint32_t));
    }
    PDDL_TRY(pddl_table_sort(context, &ground->instances, &pass->order));
    ground->steps.count = 0;
    for (uint32_t i = 0; i < ground->instances.count; i++)
        PDDL_TRY(add_operator(pass, pass->order[i]));
    return ADM_OK;
}

static adm_status run(struct pass *pass)
{
    struct pddl_ground *ground = pass->ground;
    const struct pddl_model *model = ground->model;
    while (ground->tests.count <= PDDL_TRUE)
        PDDL_PUSH(model->context, ground->tests, (struct pddl_test){0});
    PDDL_TRY(pddl_reach(ground));
    PDDL_TRY(give_bits(pass));
    PDDL_TRY(add_operators(pass));
    ground->goal = PDDL_FALSE;
    if (model->goal == ADM_NONE)
        return ADM_OK;
    return pddl_compile_condition(ground, model->goal, &ground->goal);
}

adm_status pddl_ground(struct pddl_ground *ground)
{
    struct pass pass = {.ground = ground};
    adm_status status = run(&pass);
    adm_block_free(pass.order);
    adm_block_free(pass.shares);
    return status;
}

void pddl_ground_free(struct pddl_ground *ground)
{
    pddl_table_free(&ground->instances);
    adm_block_free(ground->frames.items);
    adm_block_free(ground->deleted);
    adm_block_free(ground->bits);
    adm_block_free(ground->bit_names.items);
    adm_block_free(ground->names.items);
    adm_block_free(ground->tests.items);
    adm_block_free(ground->steps.items);
    adm_block_free(ground->operators.items);
    adm_block_free(ground->watchers[0]);
    adm_block_free(ground->watchers[1]);
}
