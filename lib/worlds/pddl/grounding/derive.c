/* Applies the rules of each stratum until they derive nothing new. */
#include "worlds/pddl/grounding/derive.h"

static adm_status index_rules(struct pddl_deriver *deriver)
{
    const struct pddl_ground *ground = deriver->ground;
    adm_context *context = ground->lifted->context;
    for (uint32_t i = 0; i < ground->rules.count; i++) {
        const struct pddl_rule *rule = &ground->rules.items[i];
        ADM_TRY(adm_pddl_index_add(context, &deriver->strata, rule->stratum, i));
        for (uint32_t j = 0; j < rule->tests.count; j++) {
            uint32_t bit = ground->tests.items[rule->tests.first + j].bit;
            if (bit >= ground->state_bits)
                ADM_TRY(adm_pddl_index_add(context, &deriver->readers, bit, i));
        }
    }
    ADM_TRY(adm_pddl_index_finish(context, &deriver->strata, ground->lifted->strata));
    return adm_pddl_index_finish(context, &deriver->readers, ground->bit_count);
}

adm_status adm_pddl_deriver_make(struct pddl_deriver *deriver, const struct pddl_ground *ground)
{
    deriver->ground = ground;
    if (!ground->lifted->strata)
        return ADM_OK;
    ADM_TRY(adm_pddl_reserve(ground->lifted->context, &deriver->pending, ground->rules.count,
                             sizeof *deriver->pending));
    return index_rules(deriver);
}

void adm_pddl_deriver_free(struct pddl_deriver *deriver)
{
    adm_pddl_index_free(&deriver->strata);
    adm_pddl_index_free(&deriver->readers);
    adm_block_free(deriver->pending);
}

/* Tries those of the rules under a key that are of the stratum. */
static void try_rules(struct pddl_deriver *deriver, const struct pddl_index *index, uint32_t key,
                      uint32_t stratum, uint32_t *view)
{
    for (uint32_t i = index->starts[key]; i < index->starts[key + 1]; i++) {
        const struct pddl_rule *rule = &deriver->ground->rules.items[index->values[i]];
        if (rule->stratum == stratum && !pddl_bit(view, rule->bit) &&
            pddl_holds(deriver->ground, rule->condition, view)) {
            pddl_set_bit(view, rule->bit);
            deriver->pending[deriver->pending_count++] = rule->bit;
        }
    }
}

void adm_pddl_derive(struct pddl_deriver *deriver, uint32_t *view)
{
    const struct pddl_ground *ground = deriver->ground;
    memset(view + ground->words, 0, (ground->view_words - ground->words) * sizeof *view);
    for (uint32_t stratum = 0; stratum < ground->lifted->strata; stratum++) {
        try_rules(deriver, &deriver->strata, stratum, stratum, view);
        while (deriver->pending_count)
            try_rules(deriver, &deriver->readers, deriver->pending[--deriver->pending_count],
                      stratum, view);
    }
}
