#include "worlds/pddl/model/guide.h"

#define NOT_NOVEL 5 /* added to the guess of such a state, so that the search leaves a plateau */

/* A relaxed plan that is being made. Its facts are listed in `strips->facts`. */
struct plan {
    struct pddl_guide *guide;
    struct pddl_strips *strips;
    uint32_t count;
    bool is_lost;
};

void adm_pddl_guide_free(struct pddl_guide *guide)
{
    adm_block_free(guide->planned);
    adm_block_free(guide->shortest);
}

static adm_status prepare(struct pddl_guide *guide)
{
    const struct pddl_ground *ground = guide->relaxed->ground;
    adm_context *context = ground->lifted->context;
    if (!guide->planned)
        ADM_TRY(adm_pddl_zeroed(context, &guide->planned, ground->operators.count / 32 + 1,
                                sizeof(uint32_t)));
    if (!guide->shortest) {
        ADM_TRY(adm_pddl_reserve(context, &guide->shortest, ground->state_bits, sizeof(uint32_t)));
        memset(guide->shortest, 0xFF, ground->state_bits * sizeof(uint32_t));
    }
    return ADM_OK;
}

void adm_pddl_plan_for_listed(struct pddl_strips *strips, uint32_t *count)
{
    for (uint32_t i = 0; i < *count; i++)
        PDDL_EACH_VALUE (need, strips->needs, strips->achievers[strips->facts[i]])
            if (strips->achievers[*need] != ADM_NONE)
                pddl_list_fact(strips, count, *need);
    pddl_unlist_facts(strips, *count);
}

/* The values of an atom that cost less than `limit` in the last pass. */
static uint8_t values_below(const struct plan *plan, uint32_t atom, uint32_t limit)
{
    const struct pddl_strips *strips = plan->strips;
    bool always_holds = plan->guide->relaxed->labels->items[atom].condition == PDDL_TRUE;
    uint8_t values = 0;
    for (unsigned value = 0; value < 2; value++) {
        uint32_t fact = strips->atom_facts.items[2 * atom + value];
        if (fact == ADM_NONE ? value == always_holds : strips->values[fact] < limit)
            values |= value ? ADM_MAY_HOLD : ADM_MAY_FAIL;
    }
    return values;
}

/* Each atom in turn is held as it is, unless the task could then not finish. */
static adm_status list_for_task(struct plan *plan, adm_stage stage)
{
    struct pddl_stages *stages = plan->guide->stages;
    bool may_finish = false;
    for (uint32_t atom = 0; atom < stages->atom_count; atom++)
        stages->values[atom] = values_below(plan, atom, PDDL_UNREACHED);
    ADM_TRY(adm_pddl_may_finish(stages, stage, &may_finish));
    plan->is_lost = !may_finish;
    for (uint32_t atom = 0; !plan->is_lost && atom < stages->atom_count; atom++) {
        uint8_t reachable = stages->values[atom];
        stages->values[atom] = values_below(plan, atom, 1);
        ADM_TRY(adm_pddl_may_finish(stages, stage, &may_finish));
        if (!may_finish)
            stages->values[atom] = reachable;
    }
    for (uint32_t atom = 0; !plan->is_lost && atom < stages->atom_count; atom++) {
        unsigned wanted = stages->values[atom] ^ values_below(plan, atom, 1);
        if (wanted)
            pddl_list_fact(plan->strips, &plan->count,
                           plan->strips->atom_facts.items[2 * atom + (wanted == ADM_MAY_HOLD)]);
    }
    return ADM_OK;
}

/* Lists the facts that the plan is for. */
static adm_status list_ends(struct plan *plan, const uint32_t *state, adm_stage stage, unsigned how)
{
    ADM_TRY(adm_pddl_strips_pass(plan->strips, state, PDDL_H_ADD | how));
    if (plan->guide->stages)
        return list_for_task(plan, stage);
    plan->is_lost = plan->strips->values[PDDL_GOAL_FACT] == PDDL_UNREACHED;
    if (!plan->is_lost)
        pddl_list_fact(plan->strips, &plan->count, PDDL_GOAL_FACT);
    return ADM_OK;
}

/* The cheapest of some facts that do not hold yet, or ADM_NONE. */
static uint32_t nearest_of(const struct pddl_strips *strips, const uint32_t *facts, uint32_t count)
{
    uint32_t nearest = ADM_NONE;
    for (uint32_t i = 0; i < count; i++)
        if (strips->achievers[facts[i]] != ADM_NONE &&
            (nearest == ADM_NONE || strips->values[facts[i]] < strips->values[nearest]))
            nearest = facts[i];
    return nearest;
}

static uint32_t nearest_end(const struct plan *plan)
{
    const struct pddl_strips *strips = plan->strips;
    uint32_t nearest = nearest_of(strips, strips->facts, plan->count);
    if (nearest != PDDL_GOAL_FACT)
        return nearest;
    uint32_t action = strips->achievers[PDDL_GOAL_FACT];
    return nearest_of(strips, strips->needs.values + strips->needs.starts[action],
                      pddl_value_count(&strips->needs, action));
}

static uint32_t operator_of_fact(const struct pddl_strips *strips, uint32_t index)
{
    return strips->operators.items[strips->achievers[strips->facts[index]]];
}

/* Completes the plan, puts its operators in `planned`, and gives their number or their effort. */
static adm_total add_operators(struct plan *plan, bool by_cost)
{
    uint32_t *planned = plan->guide->planned;
    adm_total total = 0;
    adm_pddl_plan_for_listed(plan->strips, &plan->count);
    pddl_set_bit(planned, plan->strips->ground->operators.count); /* no operator, and `pass` */
    for (uint32_t i = 0; i < plan->count; i++) {
        uint32_t owner = operator_of_fact(plan->strips, i);
        if (!pddl_bit(planned, owner))
            total += by_cost ? pddl_effort(plan->strips, owner) : 1;
        pddl_set_bit(planned, owner);
    }
    return total;
}

/* Gives each move in `planned` the guess, less its own effort if that is wanted. Ends the plan. */
static void tell_helpful(struct plan *plan, adm_total guess, bool less_effort, adm_total *after,
                         uint32_t action_count)
{
    const pddl_numbers *moves = &plan->guide->explorer->moves;
    for (uint32_t a = 0; a < action_count && a < moves->count; a++)
        if (pddl_bit(plan->guide->planned, moves->items[a]))
            after[a] = guess - (less_effort ? pddl_effort(plan->strips, moves->items[a]) : 0);
    for (; plan->count; plan->count--)
        pddl_clear_bit(plan->guide->planned, operator_of_fact(plan->strips, plan->count - 1));
}

/* Whether a fact holds that has not held in any state with so short a relaxed plan. */
static bool is_novel(struct pddl_guide *guide, const uint32_t *state, uint32_t length)
{
    bool novel = false;
    PDDL_EACH_BIT(bit, state, guide->relaxed->ground->words)
    {
        novel |= length < guide->shortest[bit];
        if (length < guide->shortest[bit])
            guide->shortest[bit] = length;
    }
    return novel;
}

adm_status adm_pddl_guide(struct pddl_guide *guide, struct pddl_strips *strips, adm_heuristic kind,
                          const uint32_t *state, adm_stage stage, adm_total *cost, adm_total *after,
                          uint32_t action_count)
{
    struct plan plan = {.guide = guide, .strips = strips};
    bool by_cost = kind != ADM_HEURISTIC_GUIDE;
    ADM_TRY(prepare(guide));
    ADM_TRY(adm_pddl_list_moves(guide->explorer, state));
    ADM_TRY(list_ends(&plan, state, stage, by_cost ? PDDL_BY_COST : 0));
    *cost = ADM_INFINITY;
    if (plan.is_lost)
        return ADM_OK;
    uint32_t nearest = kind == ADM_HEURISTIC_SURE_GUIDE ? nearest_end(&plan) : ADM_NONE;
    *cost = add_operators(&plan, by_cost);
    if (!by_cost && !is_novel(guide, state, (uint32_t)*cost))
        *cost += NOT_NOVEL;
    tell_helpful(&plan, *cost, kind == ADM_HEURISTIC_NOMINAL_GUIDE, after, action_count);
    if (nearest == ADM_NONE)
        return ADM_OK;
    pddl_list_fact(strips, &plan.count, nearest);
    add_operators(&plan, true);
    tell_helpful(&plan, *cost, true, after, action_count);
    return ADM_OK;
}
