#include "worlds/pddl/fold.h"

#include "worlds/pddl/derive.h"

/* The values that a bit or a condition may have, as a set. */
enum {
    MAY_FAIL = 1,
    MAY_HOLD = 2
};

struct folder {
    struct pddl_ground *ground;
    struct pddl_deriver deriver; /* for its lists */
    uint8_t *bits;
    uint8_t *conditions;
    pddl_numbers changed; /* bits whose readers are yet to be tried */
    uint64_t work;
};

static uint8_t values_of(struct folder *folder, const struct pddl_rule *rule)
{
    for (uint32_t i = rule->tests.first; i < rule->tests.first + rule->tests.count; i++) {
        const struct pddl_test *test = &folder->ground->tests.items[i];
        uint8_t values = folder->bits[test->bit];
        folder->conditions[i] = (values & MAY_FAIL ? folder->conditions[test->next[false]] : 0) |
                                (values & MAY_HOLD ? folder->conditions[test->next[true]] : 0);
    }
    return folder->conditions[rule->condition];
}

/* A derived fact starts as false. It may hold if a rule may, and must if a rule must. */
static adm_status try_rules(struct folder *folder, const struct pddl_index *index, uint32_t key,
                            uint32_t stratum)
{
    adm_context *context = folder->ground->lifted->context;
    for (uint32_t i = index->starts[key]; i < index->starts[key + 1]; i++) {
        const struct pddl_rule *rule = &folder->ground->rules.items[index->values[i]];
        uint8_t *known = &folder->bits[rule->bit];
        if (rule->stratum != stratum || *known == MAY_HOLD)
            continue;
        ADM_TRY(adm_tick(context, "grounding", ++folder->work, 0));
        uint8_t values = values_of(folder, rule);
        if (values == MAY_FAIL || values == *known)
            continue;
        *known = values;
        PDDL_PUSH(context, folder->changed, rule->bit);
    }
    return ADM_OK;
}

static adm_status fold(struct folder *folder)
{
    struct pddl_ground *ground = folder->ground;
    const struct pddl_lifted *lifted = ground->lifted;
    ADM_TRY(adm_pddl_deriver_make(&folder->deriver, ground));
    ADM_TRY(adm_pddl_reserve(lifted->context, &folder->bits, ground->bit_count, 1));
    ADM_TRY(adm_pddl_reserve(lifted->context, &folder->conditions, ground->tests.count, 1));
    for (uint32_t bit = 0; bit < ground->bit_count; bit++)
        folder->bits[bit] = bit < ground->state_bits ? MAY_FAIL | MAY_HOLD : MAY_FAIL;
    folder->conditions[PDDL_FALSE] = MAY_FAIL;
    folder->conditions[PDDL_TRUE] = MAY_HOLD;
    for (uint32_t stratum = 0; stratum < lifted->strata; stratum++) {
        ADM_TRY(try_rules(folder, &folder->deriver.strata, stratum, stratum));
        while (folder->changed.count)
            ADM_TRY(try_rules(folder, &folder->deriver.readers,
                              folder->changed.items[--folder->changed.count], stratum));
    }
    for (uint32_t fact = 0; fact < lifted->facts.count; fact++) {
        uint32_t *bit = &ground->bits[fact];
        if (*bit != PDDL_ALWAYS && folder->bits[*bit] != (MAY_FAIL | MAY_HOLD))
            *bit = folder->bits[*bit] == MAY_HOLD ? PDDL_ALWAYS : PDDL_NEVER;
    }
    return ADM_OK;
}

adm_status adm_pddl_fold(struct pddl_ground *ground)
{
    struct folder folder = {.ground = ground};
    adm_status status = fold(&folder);
    adm_pddl_deriver_free(&folder.deriver);
    adm_block_free(folder.bits);
    adm_block_free(folder.conditions);
    adm_block_free(folder.changed.items);
    return status;
}
