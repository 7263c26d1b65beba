#include "worlds/pddl/model/heuristics.h"

#define NOT_NOVEL 5    /* added to the guess of such a state, so that the search leaves a plateau */
#define MOST_ENVS 4    /* that are tried for the worst case */
#define PLAN_WEIGHT 64 /* of a literal that a relaxed plan needs; any other that can help has 1 */

void adm_pddl_heuristics_free(struct pddl_heuristics *heuristics)
{
    adm_pddl_lm_cut_free(&heuristics->best);
    adm_pddl_lm_cut_free(&heuristics->worst);
    adm_block_free(heuristics->planned);
    adm_block_free(heuristics->shortest);
}

/* Adds to the facts that are listed all that a relaxed plan for them needs. */
static void plan_for_listed(struct pddl_strips *strips, uint32_t *count)
{
    for (uint32_t i = 0; i < *count; i++)
        PDDL_EACH_VALUE (need, strips->needs, strips->achievers[strips->facts[i]])
            if (strips->achievers[*need] != ADM_NONE)
                pddl_list_fact(strips, count, *need);
    pddl_unlist_facts(strips, *count);
}

/* Lists the facts of a relaxed plan in `strips->facts`. There are none if the state is lost. */
static adm_status plan_for_goal(struct pddl_strips *strips, const uint32_t *state, uint32_t *count)
{
    ADM_TRY(adm_pddl_strips_pass(strips, state, PDDL_H_ADD));
    if (strips->values[PDDL_GOAL_FACT] != PDDL_UNREACHED)
        pddl_list_fact(strips, count, PDDL_GOAL_FACT);
    plan_for_listed(strips, count);
    return ADM_OK;
}

/* The values of an atom that cost less than `limit` in the last pass. */
static uint8_t values_below(const struct pddl_heuristics *heuristics, uint32_t atom, uint32_t limit)
{
    const struct pddl_strips *strips = &heuristics->best.strips;
    bool always_holds = heuristics->relaxed->labels->items[atom].condition == PDDL_TRUE;
    uint8_t values = 0;
    for (unsigned value = 0; value < 2; value++) {
        uint32_t fact = strips->atom_facts.items[2 * atom + value];
        if (fact == ADM_NONE ? value == always_holds : strips->values[fact] < limit)
            values |= value ? PDDL_MAY_HOLD : PDDL_MAY_FAIL;
    }
    return values;
}

/* The same for a task. Each atom in turn is held as it is, unless the task could then not finish.
 */
static adm_status plan_for_task(struct pddl_heuristics *heuristics, const uint32_t *state,
                                adm_stage stage, uint32_t *count, bool *may_finish)
{
    struct pddl_strips *strips = &heuristics->best.strips;
    struct pddl_stages *stages = heuristics->stages;
    ADM_TRY(adm_pddl_strips_pass(strips, state, PDDL_H_ADD | PDDL_TO_END));
    for (uint32_t atom = 0; atom < stages->atom_count; atom++)
        stages->values[atom] = values_below(heuristics, atom, PDDL_UNREACHED);
    ADM_TRY(adm_pddl_may_finish(stages, stage, may_finish));
    for (uint32_t atom = 0; *may_finish && atom < stages->atom_count; atom++) {
        uint8_t reachable = stages->values[atom];
        bool is_enough = true;
        stages->values[atom] = values_below(heuristics, atom, 1);
        ADM_TRY(adm_pddl_may_finish(stages, stage, &is_enough));
        if (!is_enough)
            stages->values[atom] = reachable;
    }
    for (uint32_t atom = 0; *may_finish && atom < stages->atom_count; atom++) {
        unsigned wanted = stages->values[atom] ^ values_below(heuristics, atom, 1);
        if (wanted)
            pddl_list_fact(strips, count,
                           strips->atom_facts.items[2 * atom + (wanted == PDDL_MAY_HOLD)]);
    }
    plan_for_listed(strips, count);
    return ADM_OK;
}

static uint32_t operator_of_fact(const struct pddl_strips *strips, uint32_t index)
{
    return strips->operators.items[strips->achievers[strips->facts[index]]];
}

/* Whether a fact holds that has not held in any state with so short a relaxed plan. */
static bool is_novel(struct pddl_heuristics *heuristics, const uint32_t *state, uint32_t length)
{
    bool novel = false;
    PDDL_EACH_BIT(bit, state, heuristics->relaxed->ground->words)
    {
        novel |= length < heuristics->shortest[bit];
        if (length < heuristics->shortest[bit])
            heuristics->shortest[bit] = length;
    }
    return novel;
}

static adm_status guide(struct pddl_heuristics *heuristics, const uint32_t *state, adm_stage stage,
                        adm_total *cost, adm_total *after, uint32_t action_count)
{
    struct pddl_strips *strips = &heuristics->best.strips;
    const pddl_numbers *moves = &heuristics->explorer->moves;
    uint32_t none = strips->ground->operators.count;
    uint32_t count = 0;
    bool may_finish = false;
    ADM_TRY(heuristics->stages ? plan_for_task(heuristics, state, stage, &count, &may_finish)
                               : plan_for_goal(strips, state, &count));
    *cost = count || may_finish ? 0 : ADM_INFINITY;
    if (*cost)
        return ADM_OK;
    ADM_TRY(adm_pddl_list_moves(heuristics->explorer, state));
    pddl_set_bit(heuristics->planned, none); /* which stands for `pass` too */
    for (uint32_t i = 0; i < count; i++) {
        *cost += !pddl_bit(heuristics->planned, operator_of_fact(strips, i));
        pddl_set_bit(heuristics->planned, operator_of_fact(strips, i));
    }
    if (!is_novel(heuristics, state, (uint32_t)*cost))
        *cost += NOT_NOVEL;
    for (uint32_t a = 0; a < action_count && a < moves->count; a++)
        if (pddl_bit(heuristics->planned, moves->items[a]))
            after[a] = *cost;
    for (uint32_t i = 0; i < count; i++)
        pddl_clear_bit(heuristics->planned, operator_of_fact(strips, i));
    return ADM_OK;
}

static void add_weight(const struct pddl_strips *strips, uint32_t fact, uint32_t *weights,
                       uint32_t weight)
{
    if (strips->literals.items[fact] < PDDL_NEVER)
        weights[strips->literals.items[fact]] += weight;
}

/* Makes `trial` for the Env who withholds the literals that Sys has planned on so far. */
static adm_status try_env(struct pddl_strips *last, const uint32_t *state, uint32_t *weights,
                          struct pddl_lm_cut *trial)
{
    const struct pddl_ground *ground = last->ground;
    uint32_t count = 0;
    ADM_TRY(plan_for_goal(last, state, &count));
    for (uint32_t i = 0; i < count; i++)
        add_weight(last, last->facts[i], weights, PLAN_WEIGHT);
    adm_pddl_lm_cut_free(trial); /* `last` may be its own */
    struct pddl_relaxed relaxed = {0};
    adm_status status = adm_pddl_relax_against(&relaxed, ground, weights);
    if (!status)
        status = adm_pddl_lm_cut_make(trial, &relaxed);
    adm_pddl_relaxed_free(&relaxed);
    return status ? status : adm_pddl_lm_cut(trial, state);
}

/* Sys and Env answer each other a few times, and the Env who makes this state dearest is kept. */
static adm_status choose_env(struct pddl_heuristics *heuristics, const uint32_t *state,
                             uint32_t *weights, struct pddl_lm_cut *trial)
{
    struct pddl_lm_cut *worst = &heuristics->worst;
    struct pddl_strips *last = &heuristics->best.strips;
    for (uint32_t fact = 0; fact < last->literals.count; fact++)
        add_weight(last, fact, weights, 1);
    for (unsigned round = 0; round < MOST_ENVS && worst->value != ADM_INFINITY; round++) {
        ADM_TRY(try_env(last, state, weights, trial));
        last = &trial->strips;
        if (round && trial->value <= worst->value)
            continue;
        adm_pddl_lm_cut_free(worst);
        *worst = *trial;
        *trial = (struct pddl_lm_cut){0};
        last = &worst->strips;
    }
    return ADM_OK;
}

static adm_status prepare(struct pddl_heuristics *heuristics, adm_heuristic kind,
                          const uint32_t *state)
{
    const struct pddl_ground *ground = heuristics->relaxed->ground;
    adm_context *context = ground->lifted->context;
    if (!heuristics->planned)
        ADM_TRY(adm_pddl_zeroed(context, &heuristics->planned, ground->operators.count / 32 + 1,
                                sizeof(uint32_t)));
    if (!heuristics->shortest) {
        ADM_TRY(
            adm_pddl_reserve(context, &heuristics->shortest, ground->state_bits, sizeof(uint32_t)));
        memset(heuristics->shortest, 0xFF, ground->state_bits * sizeof(uint32_t));
    }
    if (!heuristics->best.strips.ground) {
        adm_pddl_lm_cut_free(&heuristics->best);
        ADM_TRY(adm_pddl_lm_cut_make(&heuristics->best, heuristics->relaxed));
    }
    if (kind != ADM_HEURISTIC_AVAL || heuristics->worst.strips.ground)
        return ADM_OK;
    uint32_t *weights = NULL;
    struct pddl_lm_cut trial = {0};
    ADM_TRY(adm_pddl_zeroed(context, &weights, 2 * (size_t)ground->bit_count, sizeof *weights));
    adm_status status = choose_env(heuristics, state, weights, &trial);
    adm_pddl_lm_cut_free(&trial);
    adm_block_free(weights);
    return status;
}

adm_status adm_pddl_heuristic(struct pddl_heuristics *heuristics, adm_heuristic kind,
                              const uint32_t *state, adm_stage stage, adm_total *cost,
                              adm_total *after, uint32_t action_count)
{
    const struct pddl_ground *ground = heuristics->relaxed->ground;
    uint32_t turn = state[ground->words];
    /* It is quicker to list an operator's outcomes, and ask about those. */
    if (turn >= PDDL_ENV_RESOLVES) {
        for (uint32_t a = 0; kind == ADM_HEURISTIC_GUIDE && a < action_count; a++)
            after[a] = *cost;
        return ADM_OK;
    }
    ADM_TRY(prepare(heuristics, kind, state));
    if (kind == ADM_HEURISTIC_GUIDE)
        return guide(heuristics, state, stage, cost, after, action_count);
    bool is_worst = kind == ADM_HEURISTIC_AVAL;
    struct pddl_lm_cut *lm_cut = is_worst ? &heuristics->worst : &heuristics->best;
    if (action_count && ((is_worst && turn == PDDL_ENV_ACTS) || !pddl_lm_cut_pays(lm_cut)))
        return ADM_OK;
    ADM_TRY(adm_pddl_lm_cut(lm_cut, state));
    *cost = lm_cut->value;
    if (!action_count || !lm_cut->has_landmarks)
        return ADM_OK;
    const pddl_numbers *moves = &heuristics->explorer->moves;
    ADM_TRY(adm_pddl_list_moves(heuristics->explorer, state));
    for (uint32_t a = 0; a < action_count && a < moves->count; a++)
        after[a] = pddl_lm_cut_after(lm_cut, moves->items[a]);
    return ADM_OK;
}
