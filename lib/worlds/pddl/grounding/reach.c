/*
 * The first pass of grounding. Facts are visited in the order that they are found. Each is matched
 * with every need that it fits, and joined with the facts visited so far for the action's other
 * needs. So an instance is found when the last fact that it needs is, and adds its own facts.
 */
#include "worlds/pddl/grounding/reach.h"

#include "worlds/pddl/grounding/compile.h"
#include "worlds/pddl/grounding/join.h"
#include "worlds/pddl/grounding/work.h"

static adm_status add_instance(struct pddl_ground *ground, const struct pddl_action *action)
{
    uint32_t condition = PDDL_FALSE;
    ADM_TRY(adm_pddl_compile_condition(ground, action->precondition, &condition));
    if (condition != PDDL_FALSE && action->later_condition != ADM_NONE)
        ADM_TRY(adm_pddl_compile_condition(ground, action->later_condition, &condition));
    if (condition == PDDL_FALSE)
        return ADM_OK;
    uint32_t row[PDDL_ROW];
    size_t size = action->parameters.count * sizeof *row;
    uint32_t number = 0;
    row[0] = (uint32_t)(action - ground->lifted->actions.items);
    memcpy(row + 1, ground->binding, size);
    ADM_TRY(pddl_add_row(ground->lifted->context, &ground->instances, row,
                         action->parameters.count + 1, &number));
    if (number >= PDDL_MOST_OPERATORS)
        return PDDL_TOO_LARGE(action->name,
                              "with \"%s\" there are more ground actions than the limit of %d; "
                              "use fewer parameters or objects",
                              action->name->word, PDDL_MOST_OPERATORS);
    ground->steps.count = 0;
    ADM_TRY(adm_pddl_compile_effect(ground, action->effect));
    return action->end_effect == ADM_NONE ? ADM_OK
                                          : adm_pddl_compile_effect(ground, action->end_effect);
}

/* Finds an action's instances in which `atom` is `fact`. The atom is NULL if it has no needs. */
static adm_status find_instances(struct pddl_search *search, uint32_t number,
                                 const struct pddl_formula *atom, uint32_t fact)
{
    struct pddl_ground *ground = search->ground;
    const struct pddl_action *action = &ground->lifted->actions.items[number];
    struct pddl_join join = {.search = search,
                             .place = action->name,
                             .variables = action->parameters,
                             .needs =
                                 atom ? &ground->lifted->needs.items[action->needs.first] : NULL,
                             .need_count = action->needs.count,
                             .foresees = true};
    search->depth = 1; /* that of the variables which the fact binds */
    adm_pddl_join_start(&join);
    ADM_TRY(adm_pddl_work(ground, action->name));
    for (bool found = !atom || adm_pddl_join_match(&join, atom, fact); found;) {
        ADM_TRY(adm_pddl_join_next(&join, &found));
        if (!found)
            break;
        ADM_TRY(adm_pddl_work(ground, action->name));
        ADM_TRY(add_instance(ground, action));
    }
    return ADM_OK;
}

/* `needs` are those of the fact's predicate. */
static adm_status visit(struct pddl_search *search, uint32_t fact, struct pddl_chain needs)
{
    const struct pddl_lifted *lifted = search->ground->lifted;
    if (!needs.count)
        return ADM_OK;
    ADM_TRY(adm_pddl_file_fact(search, fact));
    for (uint32_t at = needs.first; at != ADM_NONE; at = search->cells.items[at].next) {
        struct pddl_need need = lifted->needs.items[search->cells.items[at].value];
        ADM_TRY(find_instances(search, need.action, &lifted->formulas.items[need.atom], fact));
    }
    return ADM_OK;
}

/* They count as initial facts that some effect deletes. */
static adm_status add_unforeseen(struct pddl_ground *ground)
{
    struct pddl_lifted *lifted = ground->lifted;
    const struct adm_table *rows = &lifted->unforeseen;
    ADM_TRY(adm_pddl_zeroed(lifted->context, &ground->deleted,
                            (lifted->initial_count + rows->count) / 32 + 1, sizeof(uint32_t)));
    for (uint32_t i = 0, fact = 0; i < rows->count; i++) {
        ADM_TRY(adm_table_add(lifted->context, &lifted->facts, adm_table_key(rows, i),
                              adm_table_key_size(rows, i), &fact));
        pddl_set_bit(ground->deleted, fact);
        pddl_predicate(lifted, pddl_row(rows, i)[0])->changes = true;
    }
    lifted->initial_count = lifted->facts.count;
    return ADM_OK;
}

/* `needs` is by predicate, and starts as zeros. */
static adm_status run(struct pddl_search *search, struct pddl_chain *needs)
{
    const struct pddl_lifted *lifted = search->ground->lifted;
    ADM_TRY(add_unforeseen(search->ground));
    for (uint32_t i = 0; i < lifted->needs.count; i++) {
        uint32_t predicate = lifted->formulas.items[lifted->needs.items[i].atom].symbol;
        ADM_TRY(adm_pddl_prepend(search, &needs[predicate], i));
    }
    for (uint32_t action = 0; action < lifted->actions.count; action++)
        if (!lifted->actions.items[action].needs.count)
            ADM_TRY(find_instances(search, action, NULL, 0));
    while (search->known < lifted->facts.count) {
        uint32_t fact = search->known++;
        ADM_TRY(visit(search, fact, needs[pddl_row(&lifted->facts, fact)[0]]));
    }
    return ADM_OK;
}

adm_status adm_pddl_reach(struct pddl_ground *ground)
{
    const struct pddl_lifted *lifted = ground->lifted;
    struct pddl_search search = {.ground = ground};
    struct pddl_chain *needs = NULL;
    ADM_TRY(
        adm_pddl_zeroed(lifted->context, &needs, lifted->predicates.names.count, sizeof *needs));
    adm_status status = run(&search, needs);
    adm_pddl_search_free(&search);
    adm_block_free(needs);
    return status;
}
