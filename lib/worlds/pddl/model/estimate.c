#include "worlds/pddl/model/estimate.h"

adm_status adm_pddl_estimator_make(struct pddl_estimator *estimator, struct pddl_relaxed *relaxed,
                                   adm_model *model)
{
    adm_context *context = relaxed->ground->lifted->context;
    estimator->relaxed = relaxed;
    ADM_TRY(adm_queue_create(context, &estimator->queue));
    ADM_TRY(adm_pddl_reserve(context, &estimator->offers, relaxed->first_read, sizeof(adm_total)));
    return relaxed->labels ? adm_pddl_stages_make(&estimator->stages, context, model) : ADM_OK;
}

void adm_pddl_estimator_free(struct pddl_estimator *estimator)
{
    adm_pddl_stages_free(&estimator->stages);
    adm_block_free(estimator->offers);
    adm_queue_destroy(estimator->queue);
}

static adm_status offer(struct pddl_estimator *estimator, uint32_t literal, adm_total cost)
{
    if (cost >= estimator->offers[literal])
        return ADM_OK;
    estimator->offers[literal] = cost;
    return adm_queue_push(estimator->queue, (struct adm_item){.key = cost, .state = literal});
}

/* Reaches the cheapest of what is in the queue, and gives its cost; ADM_INFINITY if nothing is. */
static adm_status take_cheapest(struct pddl_estimator *estimator, adm_total *level)
{
    struct adm_item batch[ADM_BATCH];
    uint32_t count = 0;
    do {
        ADM_TRY(adm_queue_pop(estimator->queue, batch, &count));
        for (uint32_t i = 0; i < count; i++)
            pddl_feed(estimator->relaxed, batch[i].state);
    } while (adm_queue_has_more(estimator->queue));
    *level = count ? batch[0].key : ADM_INFINITY;
    return ADM_OK;
}

/* Follows the nodes from `done` on, which all cost `level`, and those that cost no more. */
static adm_status spread(struct pddl_estimator *estimator, uint32_t done, adm_total level)
{
    struct pddl_relaxed *relaxed = estimator->relaxed;
    const uint32_t *starts = relaxed->outputs.starts;
    const uint32_t *outputs = relaxed->outputs.values;
    for (; done < relaxed->reached_count; done++) {
        uint32_t node = relaxed->reached[done];
        adm_cost cost = relaxed->costs.items[node];
        for (uint32_t i = starts[node], end = starts[node + 1]; i < end; i++) {
            uint32_t next = outputs[i];
            if (next >= relaxed->first_read && next < relaxed->always)
                break;
            if (!cost || next >= relaxed->first_read)
                pddl_feed(relaxed, next);
            else if (relaxed->waiting[next])
                ADM_TRY(offer(estimator, next, level + cost));
        }
    }
    return ADM_OK;
}

static bool has_goal(const struct pddl_relaxed *relaxed)
{
    return relaxed->goal != ADM_NONE && !relaxed->waiting[relaxed->goal];
}

/* The goal, like a derived fact, may always be taken for false. */
static uint8_t values_of(const struct pddl_relaxed *relaxed, const struct pddl_label *label)
{
    if (label->bit != ADM_NONE)
        return (relaxed->waiting[pddl_literal(label->bit, false)] ? 0 : ADM_MAY_FAIL) |
               (relaxed->waiting[pddl_literal(label->bit, true)] ? 0 : ADM_MAY_HOLD);
    if (label->condition <= PDDL_TRUE)
        return label->condition == PDDL_TRUE ? ADM_MAY_HOLD : ADM_MAY_FAIL;
    return has_goal(relaxed) ? ADM_MAY_FAIL | ADM_MAY_HOLD : ADM_MAY_FAIL;
}

static adm_status is_enough(struct pddl_estimator *estimator, adm_stage stage, bool *enough)
{
    const struct pddl_relaxed *relaxed = estimator->relaxed;
    *enough = has_goal(relaxed);
    if (!relaxed->labels)
        return ADM_OK;
    for (uint32_t i = 0; i < relaxed->labels->count; i++)
        estimator->stages.values[i] = values_of(relaxed, &relaxed->labels->items[i]);
    return adm_pddl_may_finish(&estimator->stages, stage, enough);
}

static void reach_effects(struct pddl_relaxed *relaxed, const struct pddl_operator *underway)
{
    const struct pddl_step *step = &relaxed->ground->steps.items[underway->effect];
    for (; step->opcode != PDDL_END; step++)
        if (step->opcode == PDDL_ADD || step->opcode == PDDL_DELETE)
            pddl_feed(relaxed, pddl_literal(step->value, step->opcode == PDDL_ADD));
}

adm_status adm_pddl_estimate(struct pddl_estimator *estimator, const uint32_t *state,
                             const struct pddl_operator *underway, adm_stage stage,
                             adm_total *estimate)
{
    struct pddl_relaxed *relaxed = estimator->relaxed;
    adm_queue_clear(estimator->queue);
    memset(estimator->offers, 0xff, relaxed->first_read * sizeof *estimator->offers);
    ADM_TRY(adm_pddl_relaxed_begin(relaxed, state));
    if (underway)
        reach_effects(relaxed, underway);
    uint32_t done = 0;
    for (*estimate = 0; *estimate != ADM_INFINITY;) {
        bool enough = false;
        ADM_TRY(spread(estimator, done, *estimate));
        done = relaxed->reached_count;
        ADM_TRY(is_enough(estimator, stage, &enough));
        if (enough)
            break;
        ADM_TRY(take_cheapest(estimator, estimate));
    }
    return ADM_OK;
}
