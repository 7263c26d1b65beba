#include "worlds/pddl/model/lm_cut.h"

#define MOST_WORK (1 << 25) /* for one state; the landmarks so far are a bound too */

adm_status adm_pddl_lm_cut_make(struct pddl_lm_cut *lm_cut, const struct pddl_relaxed *relaxed)
{
    const struct pddl_ground *ground = relaxed->ground;
    adm_context *context = ground->lifted->context;
    size_t owners = (size_t)ground->operators.count + 1;
    ADM_TRY(adm_pddl_reserve(context, &lm_cut->state, ground->words, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &lm_cut->costs_left, owners, sizeof(adm_cost)));
    ADM_TRY(adm_pddl_zeroed(context, &lm_cut->rounds, owners, sizeof(uint32_t)));
    return adm_pddl_strips_make(&lm_cut->strips, relaxed);
}

void adm_pddl_lm_cut_free(struct pddl_lm_cut *lm_cut)
{
    adm_pddl_strips_free(&lm_cut->strips);
    adm_block_free(lm_cut->state);
    adm_block_free(lm_cut->costs_left);
    adm_block_free(lm_cut->cut.items);
    adm_block_free(lm_cut->rounds);
    *lm_cut = (struct pddl_lm_cut){0};
}

static adm_cost cost_left(const struct pddl_lm_cut *lm_cut, uint32_t action)
{
    return lm_cut->costs_left[lm_cut->strips.operators.items[action]];
}

/*
 * The goal zone is the facts from which free actions lead to the dearest target, each by its
 * dearest need. No fact of it holds yet, so every play takes an action that enters it. Those are
 * the cut.
 */
static adm_status find_cut(struct pddl_lm_cut *lm_cut)
{
    struct pddl_strips *strips = &lm_cut->strips;
    ADM_TRY(adm_pddl_reserve(strips->queue->context, &lm_cut->cut.items,
                             strips->givers.starts[strips->literals.count], sizeof(uint32_t)));
    uint32_t *cut = lm_cut->cut.items;
    uint32_t zone = 0;
    uint32_t count = 0;
    pddl_list_fact(strips, &zone, pddl_dearest_target(strips));
    for (uint32_t i = 0; i < zone; i++) {
        strips->work += 2 * (uint64_t)pddl_value_count(&strips->givers, strips->facts[i]);
        PDDL_EACH_VALUE (giver, strips->givers, strips->facts[i]) {
            if (strips->waiting[*giver])
                continue;
            if (cost_left(lm_cut, *giver))
                cut[count++] = *giver;
            else
                pddl_list_fact(strips, &zone, strips->dearest[*giver]);
        }
    }
    lm_cut->cut.count = 0;
    for (uint32_t i = 0; i < count; i++)
        if (!strips->listed[strips->dearest[cut[i]]])
            cut[lm_cut->cut.count++] = cut[i];
    pddl_unlist_facts(strips, zone);
    return ADM_OK;
}

/* Prices an action again, as its cost or one of its needs has fallen. */
static adm_status offer_again(struct pddl_lm_cut *lm_cut, uint32_t action)
{
    struct pddl_strips *strips = &lm_cut->strips;
    uint32_t dearest = strips->dearest[action];
    PDDL_EACH_VALUE (need, strips->needs, action)
        if (strips->values[*need] > strips->values[dearest])
            dearest = *need;
    strips->dearest[action] = dearest;
    strips->work += 4 + pddl_value_count(&strips->needs, action);
    return adm_pddl_strips_offer(strips, action,
                                 (uint64_t)strips->values[dearest] + cost_left(lm_cut, action));
}

/* Takes an amount off the cost of an action's operator, once a round. */
static adm_status discount(struct pddl_lm_cut *lm_cut, uint32_t action, adm_cost amount)
{
    const struct pddl_strips *strips = &lm_cut->strips;
    const uint32_t *owners = strips->operators.items;
    uint32_t owner = owners[action];
    if (lm_cut->rounds[owner] == lm_cut->round)
        return ADM_OK;
    lm_cut->rounds[owner] = lm_cut->round;
    lm_cut->costs_left[owner] -= amount;
    while (action && owners[action - 1] == owner)
        action--;
    for (; action < strips->operators.count && owners[action] == owner; action++)
        if (!strips->waiting[action])
            ADM_TRY(offer_again(lm_cut, action));
    return ADM_OK;
}

/* Brings h-max up to date, from the facts that have been queued. */
static adm_status spread(struct pddl_lm_cut *lm_cut)
{
    struct pddl_strips *strips = &lm_cut->strips;
    while (!adm_queue_is_empty(strips->queue)) {
        struct adm_item batch[ADM_BATCH];
        uint32_t count = 0;
        ADM_TRY(adm_queue_pop(strips->queue, batch, &count));
        for (uint32_t i = 0; i < count; i++) {
            uint32_t fact = batch[i].state;
            if (batch[i].key != strips->values[fact])
                continue;
            strips->work += 4 + pddl_value_count(&strips->users, fact);
            PDDL_EACH_VALUE (user, strips->users, fact)
                if (strips->dearest[*user] == fact && !strips->waiting[*user])
                    ADM_TRY(offer_again(lm_cut, *user));
        }
    }
    return adm_pddl_strips_report(strips);
}

static adm_status count_landmark(struct pddl_lm_cut *lm_cut)
{
    const struct pddl_strips *strips = &lm_cut->strips;
    adm_cost least = UINT32_MAX;
    ADM_TRY(find_cut(lm_cut));
    for (uint32_t i = 0; i < lm_cut->cut.count; i++)
        if (cost_left(lm_cut, lm_cut->cut.items[i]) < least)
            least = cost_left(lm_cut, lm_cut->cut.items[i]);
    lm_cut->value += least;
    if (++lm_cut->round == 0) {
        memset(lm_cut->rounds, 0, strips->ground->operators.count * sizeof *lm_cut->rounds);
        lm_cut->round = 1;
    }
    adm_queue_rewind(strips->queue);
    for (uint32_t i = 0; i < lm_cut->cut.count; i++)
        ADM_TRY(discount(lm_cut, lm_cut->cut.items[i], least));
    return spread(lm_cut);
}

static adm_status count_landmarks(struct pddl_lm_cut *lm_cut)
{
    struct pddl_strips *strips = &lm_cut->strips;
    const adm_total h_max = lm_cut->value;
    const uint64_t began = strips->work;
    memcpy(lm_cut->costs_left, strips->costs,
           ((size_t)strips->ground->operators.count + 1) * sizeof *strips->costs);
    lm_cut->value = 0;
    while (strips->values[pddl_dearest_target(strips)] && strips->work - began < MOST_WORK)
        ADM_TRY(count_landmark(lm_cut));
    lm_cut->wasted = lm_cut->value > h_max ? 0 : lm_cut->wasted + (int64_t)(strips->work - began);
    lm_cut->has_landmarks = lm_cut->value >= h_max;
    if (!lm_cut->has_landmarks)
        lm_cut->value = h_max;
    return ADM_OK;
}

adm_status adm_pddl_lm_cut(struct pddl_lm_cut *lm_cut, const uint32_t *state)
{
    struct pddl_strips *strips = &lm_cut->strips;
    size_t size = strips->ground->words * sizeof *state;
    if (lm_cut->is_known && memcmp(lm_cut->state, state, size) == 0)
        return ADM_OK;
    bool pays = pddl_lm_cut_pays(lm_cut);
    uint64_t began = strips->work;
    lm_cut->is_known = lm_cut->has_landmarks = false;
    lm_cut->value = 0;
    if (!strips->targets.count)
        return ADM_OK;
    ADM_TRY(adm_pddl_strips_pass(strips, state, pays ? PDDL_TO_END : 0));
    lm_cut->value = strips->values[pddl_dearest_target(strips)];
    if (lm_cut->value == PDDL_UNREACHED)
        lm_cut->value = ADM_INFINITY;
    else if (pays)
        ADM_TRY(count_landmarks(lm_cut));
    else
        lm_cut->wasted -= (int64_t)(strips->work - began) / 8 + 1;
    memcpy(lm_cut->state, state, size);
    lm_cut->is_known = true;
    return ADM_OK;
}
