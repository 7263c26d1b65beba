#include "worlds/pddl/model/heuristics.h"

#define MOST_ENVS 4    /* that are tried for the worst case */
#define PLAN_WEIGHT 64 /* of a literal that a relaxed plan needs; any other that can help has 1 */

void adm_pddl_heuristics_free(struct pddl_heuristics *heuristics)
{
    adm_pddl_lm_cut_free(&heuristics->best);
    adm_pddl_lm_cut_free(&heuristics->worst);
    adm_pddl_strips_free(&heuristics->nominal);
    adm_pddl_guide_free(&heuristics->guide);
}

/* Makes the targets those values of the task's atoms without which a stage cannot finish. */
static adm_status aim(const struct pddl_guide *guide, struct pddl_lm_cut *lm_cut, adm_stage stage)
{
    struct pddl_stages *stages = guide->stages;
    struct pddl_strips *strips = &lm_cut->strips;
    const uint32_t *facts = strips->atom_facts.items;
    if (!stages || (lm_cut->is_known && lm_cut->stage == stage))
        return ADM_OK;
    lm_cut->is_known = false;
    lm_cut->stage = stage;
    strips->targets.count = 0;
    for (uint32_t atom = 0; atom < stages->atom_count; atom++) {
        uint32_t condition = guide->relaxed->labels->items[atom].condition;
        stages->values[atom] = facts[2 * atom + true] != ADM_NONE ? ADM_MAY_FAIL | ADM_MAY_HOLD
                               : condition == PDDL_TRUE           ? ADM_MAY_HOLD
                                                                  : ADM_MAY_FAIL;
    }
    for (uint32_t i = 0; i < 2 * stages->atom_count; i++) {
        bool may_finish = true;
        if (facts[i] == ADM_NONE)
            continue;
        stages->values[i / 2] = i % 2 ? ADM_MAY_FAIL : ADM_MAY_HOLD;
        ADM_TRY(adm_pddl_may_finish(stages, stage, &may_finish));
        stages->values[i / 2] = ADM_MAY_FAIL | ADM_MAY_HOLD;
        if (!may_finish)
            PDDL_PUSH(stages->context, strips->targets, facts[i]);
    }
    return ADM_OK;
}

static adm_status bound(const struct pddl_guide *guide, struct pddl_lm_cut *lm_cut,
                        const uint32_t *state, adm_stage stage)
{
    ADM_TRY(aim(guide, lm_cut, stage));
    return adm_pddl_lm_cut(lm_cut, state);
}

static void add_weight(const struct pddl_strips *strips, uint32_t fact, uint32_t *weights,
                       uint32_t weight)
{
    if (strips->literals.items[fact] < PDDL_NEVER)
        weights[strips->literals.items[fact]] += weight;
}

/* Makes `trial` for the Env who withholds the literals that Sys has planned on so far. */
static adm_status try_env(const struct pddl_guide *guide, struct pddl_strips *last,
                          const uint32_t *state, uint32_t *weights, struct pddl_lm_cut *trial)
{
    const struct pddl_ground *ground = last->ground;
    uint32_t count = 0;
    ADM_TRY(adm_pddl_strips_pass(last, state, PDDL_H_ADD));
    for (uint32_t i = 0; i < last->targets.count; i++)
        if (last->achievers[last->targets.items[i]] != ADM_NONE)
            pddl_list_fact(last, &count, last->targets.items[i]);
    adm_pddl_plan_for_listed(last, &count);
    for (uint32_t i = 0; i < count; i++)
        add_weight(last, last->facts[i], weights, PLAN_WEIGHT);
    adm_pddl_lm_cut_free(trial); /* `last` may be its own */
    struct pddl_relaxed relaxed = {.labels = guide->relaxed->labels};
    adm_status status = adm_pddl_relax_against(&relaxed, ground, weights);
    if (!status)
        status = adm_pddl_lm_cut_make(trial, &relaxed);
    adm_pddl_relaxed_free(&relaxed);
    return status;
}

/* Sys and Env answer each other a few times, and the Env who makes this state dearest is kept. */
static adm_status choose_env(struct pddl_heuristics *heuristics, const uint32_t *state,
                             adm_stage stage, uint32_t *weights, struct pddl_lm_cut *trial)
{
    struct pddl_lm_cut *worst = &heuristics->worst;
    struct pddl_strips *last = &heuristics->best.strips;
    ADM_TRY(aim(&heuristics->guide, &heuristics->best, stage));
    for (uint32_t fact = 0; fact < last->literals.count; fact++)
        add_weight(last, fact, weights, 1);
    for (unsigned round = 0; round < MOST_ENVS && worst->value != ADM_INFINITY; round++) {
        ADM_TRY(try_env(&heuristics->guide, last, state, weights, trial));
        ADM_TRY(bound(&heuristics->guide, trial, state, stage));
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

static adm_status prepare(struct pddl_heuristics *heuristics, bool is_worst, const uint32_t *state,
                          adm_stage stage)
{
    const struct pddl_ground *ground = heuristics->guide.relaxed->ground;
    adm_context *context = ground->lifted->context;
    if (!heuristics->best.strips.ground) {
        adm_pddl_lm_cut_free(&heuristics->best);
        ADM_TRY(adm_pddl_lm_cut_make(&heuristics->best, heuristics->guide.relaxed));
    }
    if (!is_worst || heuristics->worst.strips.ground)
        return ADM_OK;
    uint32_t *weights = NULL;
    struct pddl_lm_cut trial = {0};
    ADM_TRY(adm_pddl_zeroed(context, &weights, 2 * (size_t)ground->bit_count, sizeof *weights));
    adm_status status = choose_env(heuristics, state, stage, weights, &trial);
    adm_pddl_lm_cut_free(&trial);
    adm_block_free(weights);
    return status;
}

static adm_status make_nominal(struct pddl_heuristics *heuristics)
{
    const struct pddl_guide *guide = &heuristics->guide;
    struct pddl_relaxed relaxed = {.labels = guide->relaxed->labels};
    adm_status status =
        adm_pddl_relax_unaided(&relaxed, guide->relaxed->ground, !guide->explorer->nominal.names);
    if (!status)
        status = adm_pddl_strips_make(&heuristics->nominal, &relaxed);
    adm_pddl_relaxed_free(&relaxed);
    return status;
}

adm_status adm_pddl_heuristic(struct pddl_heuristics *heuristics, adm_heuristic kind,
                              const uint32_t *state, adm_stage stage, adm_total *cost,
                              adm_total *after, uint32_t action_count)
{
    struct pddl_guide *guide = &heuristics->guide;
    uint32_t turn = state[guide->relaxed->ground->words];
    /* It is quicker to list an operator's outcomes, and ask about those. */
    if (turn >= PDDL_ENV_RESOLVES) {
        for (uint32_t a = 0; kind == ADM_HEURISTIC_GUIDE && a < action_count; a++)
            after[a] = *cost;
        return ADM_OK;
    }
    if (kind == ADM_HEURISTIC_NOMINAL_GUIDE && heuristics->env_has_a_say) {
        if (!heuristics->nominal.ground)
            ADM_TRY(make_nominal(heuristics));
        ADM_TRY(adm_pddl_guide(guide, &heuristics->nominal, kind, state, stage, cost, after,
                               action_count));
        /* Otherwise help is needed, and that may be nominal too. */
        if (*cost != ADM_INFINITY)
            return ADM_OK;
    }
    bool is_worst = heuristics->env_has_a_say &&
                    (kind == ADM_HEURISTIC_AVAL || kind == ADM_HEURISTIC_SURE_GUIDE);
    struct pddl_lm_cut *lm_cut = is_worst ? &heuristics->worst : &heuristics->best;
    ADM_TRY(prepare(heuristics, is_worst, state, stage));
    if (kind != ADM_HEURISTIC_CVAL && kind != ADM_HEURISTIC_AVAL)
        return adm_pddl_guide(guide, &lm_cut->strips, kind, state, stage, cost, after,
                              action_count);
    if (action_count && ((is_worst && turn == PDDL_ENV_ACTS) || !pddl_lm_cut_pays(lm_cut)))
        return ADM_OK;
    ADM_TRY(bound(guide, lm_cut, state, stage));
    *cost = lm_cut->value;
    if (!action_count || !lm_cut->has_landmarks)
        return ADM_OK;
    const pddl_numbers *moves = &guide->explorer->moves;
    ADM_TRY(adm_pddl_list_moves(guide->explorer, state));
    for (uint32_t a = 0; a < action_count && a < moves->count; a++)
        after[a] = pddl_lm_cut_after(lm_cut, moves->items[a]);
    return ADM_OK;
}
