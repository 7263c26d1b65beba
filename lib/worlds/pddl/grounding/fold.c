/* Runs the rules once on three values: false, true, and dependent on the state. */
#include "worlds/pddl/grounding/fold.h"

#include "worlds/pddl/grounding/derive.h"

/* The values that a bit or a condition may have, as a set. */
enum {
    MAY_FAIL = 1,
    MAY_HOLD = 2
};

struct folding {
    struct pddl_ground *ground;
    struct pddl_deriver deriver; /* for its lists */
    uint8_t *bits;
    uint8_t *conditions;
    pddl_numbers changed; /* bits whose readers are yet to be tried */
    uint64_t work;
};

static uint8_t values_of(struct folding *folding, const struct pddl_rule *rule)
{
    for (uint32_t i = rule->tests.first; i < rule->tests.first + rule->tests.count; i++) {
        const struct pddl_test *test = &folding->ground->tests.items[i];
        uint8_t values = folding->bits[test->bit];
        folding->conditions[i] = (values & MAY_FAIL ? folding->conditions[test->next[false]] : 0) |
                                 (values & MAY_HOLD ? folding->conditions[test->next[true]] : 0);
    }
    return folding->conditions[rule->condition];
}

/* A derived fact starts as false. It may hold if a rule may, and must if a rule must. */
static adm_status try_rules(struct folding *folding, const struct pddl_index *index, uint32_t key,
                            uint32_t stratum)
{
    adm_context *context = folding->ground->lifted->context;
    for (uint32_t i = index->starts[key]; i < index->starts[key + 1]; i++) {
        const struct pddl_rule *rule = &folding->ground->rules.items[index->values[i]];
        uint8_t *known = &folding->bits[rule->bit];
        if (rule->stratum != stratum || *known == MAY_HOLD)
            continue;
        ADM_TRY(adm_progress_step(context, "grounding", ++folding->work, 0));
        uint8_t values = values_of(folding, rule);
        if (values == MAY_FAIL || values == *known)
            continue;
        *known = values;
        PDDL_PUSH(context, folding->changed, rule->bit);
    }
    return ADM_OK;
}

static adm_status fold(struct folding *folding)
{
    struct pddl_ground *ground = folding->ground;
    const struct pddl_lifted *lifted = ground->lifted;
    ADM_TRY(adm_pddl_deriver_make(&folding->deriver, ground));
    ADM_TRY(adm_pddl_reserve(lifted->context, &folding->bits, ground->bit_count, 1));
    ADM_TRY(adm_pddl_reserve(lifted->context, &folding->conditions, ground->tests.count, 1));
    for (uint32_t bit = 0; bit < ground->bit_count; bit++)
        folding->bits[bit] = bit < ground->state_bits ? MAY_FAIL | MAY_HOLD : MAY_FAIL;
    folding->conditions[PDDL_FALSE] = MAY_FAIL;
    folding->conditions[PDDL_TRUE] = MAY_HOLD;
    for (uint32_t stratum = 0; stratum < lifted->strata; stratum++) {
        ADM_TRY(try_rules(folding, &folding->deriver.strata, stratum, stratum));
        while (folding->changed.count)
            ADM_TRY(try_rules(folding, &folding->deriver.readers,
                              folding->changed.items[--folding->changed.count], stratum));
    }
    for (uint32_t fact = 0; fact < lifted->facts.count; fact++) {
        uint32_t *bit = &ground->bits[fact];
        if (*bit != PDDL_ALWAYS && folding->bits[*bit] != (MAY_FAIL | MAY_HOLD))
            *bit = folding->bits[*bit] == MAY_HOLD ? PDDL_ALWAYS : PDDL_NEVER;
    }
    return ADM_OK;
}

adm_status adm_pddl_fold(struct pddl_ground *ground)
{
    struct folding folding = {.ground = ground};
    adm_status status = fold(&folding);
    adm_pddl_deriver_free(&folding.deriver);
    adm_block_free(folding.bits);
    adm_block_free(folding.conditions);
    adm_block_free(folding.changed.items);
    return status;
}
