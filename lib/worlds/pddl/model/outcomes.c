#include "worlds/pddl/model/outcomes.h"

#include "worlds/pddl/reading/atom.h"

adm_status adm_pddl_outcomes_reserve(struct pddl_outcomes *outcomes, struct pddl_deriver *deriver)
{
    const struct pddl_ground *ground = deriver->ground;
    adm_context *context = ground->lifted->context;
    uint32_t steps = ground->longest_effect;
    outcomes->ground = ground;
    outcomes->deriver = deriver;
    outcomes->distinct.width = (ground->words + 1) * sizeof(uint32_t);
    ADM_TRY(adm_pddl_reserve(context, &outcomes->underway, ground->view_words, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &outcomes->latest, ground->words + 1, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &outcomes->changes, steps, sizeof *outcomes->changes));
    return adm_pddl_reserve(context, &outcomes->forks, steps, sizeof *outcomes->forks);
}

void adm_pddl_outcomes_free(struct pddl_outcomes *outcomes)
{
    adm_table_free(&outcomes->distinct);
    adm_block_free(outcomes->is_likely.items);
    adm_block_free(outcomes->latest);
    adm_block_free(outcomes->underway);
    adm_block_free(outcomes->changes);
    adm_block_free(outcomes->forks);
}

static adm_status warn_of_no_value(struct pddl_lifted *lifted, struct pddl_step step)
{
    if (pddl_bit(&lifted->warned, PDDL_WARN_NO_VALUE))
        return ADM_OK;
    const uint32_t *row = pddl_row(&lifted->applications, step.value);
    pddl_string name = {0};
    adm_status status =
        adm_pddl_spell(lifted, &name, pddl_name(&lifted->functions.names, row[0]), row + 1,
                       pddl_row_length(&lifted->applications, step.value) - 1);
    if (!status)
        PDDL_WARN(lifted, PDDL_WARN_NO_VALUE, lifted->amounts.items[step.target].source,
                  "%s has no value in :init; an action does not apply where its cost has none",
                  name.items);
    adm_block_free(name.items);
    return status;
}

/* The view that the branch's conditions read, and that its further changes are made to. */
static const uint32_t *present(const struct pddl_outcomes *outcomes, const uint32_t *view,
                               const struct pddl_fork *branch)
{
    return branch->started == ADM_NONE ? view : outcomes->underway;
}

/* A fact that is both deleted and added holds afterwards. */
static void apply(const struct pddl_outcomes *outcomes, const uint32_t *view,
                  const struct pddl_fork *branch, uint32_t *to)
{
    const struct pddl_step *changes = outcomes->changes;
    uint32_t first = branch->started == ADM_NONE ? 0 : branch->started;
    memcpy(to, present(outcomes, view, branch), outcomes->ground->words * sizeof *view);
    for (uint32_t i = first; i < branch->changes; i++)
        if (changes[i].opcode == PDDL_DELETE)
            pddl_clear_bit(to, changes[i].value);
    for (uint32_t i = first; i < branch->changes; i++)
        if (changes[i].opcode == PDDL_ADD)
            pddl_set_bit(to, changes[i].value);
}

/* Later forks are followed first, so `underway` is not overwritten while one of them needs it. */
static bool start(struct pddl_outcomes *outcomes, const uint32_t *view, struct pddl_fork *branch,
                  uint32_t condition)
{
    apply(outcomes, view, branch, outcomes->underway);
    adm_pddl_derive(outcomes->deriver, outcomes->underway);
    branch->started = branch->changes;
    return pddl_holds(outcomes->ground, condition, outcomes->underway);
}

/* Follows a branch to the effect's end, noting its changes and the forks that it passes. */
static adm_status follow(struct pddl_outcomes *outcomes, const uint32_t *view,
                         struct pddl_fork *branch)
{
    const struct pddl_ground *ground = outcomes->ground;
    for (;;) {
        struct pddl_step step = ground->steps.items[branch->step++];
        switch (step.opcode) {
        case PDDL_ADD:
        case PDDL_DELETE:
            outcomes->changes[branch->changes++] = step;
            break;
        case PDDL_PAY:
            branch->cost += step.value;
            break;
        case PDDL_UNKNOWN:
            outcomes->count = 0;
            return warn_of_no_value(ground->lifted, step);
        case PDDL_UNLESS:
        case PDDL_UNLESS_BEFORE:
            if (!pddl_holds(ground, step.value,
                            step.opcode == PDDL_UNLESS ? present(outcomes, view, branch) : view))
                branch->step = step.target;
            break;
        case PDDL_START:
            if (start(outcomes, view, branch, step.value))
                break;
            outcomes->count = 0;
            return ADM_OK;
        case PDDL_FORK:
            outcomes->forks[outcomes->fork_count++] = (struct pddl_fork){
                step.target, branch->changes, branch->started,
                branch->is_unlikely || (step.value & PDDL_UNLIKELY_TARGET), branch->cost};
            branch->is_unlikely |= step.value & PDDL_UNLIKELY_NEXT;
            break;
        case PDDL_JUMP:
            branch->step = step.target;
            break;
        case PDDL_END:
            return ADM_OK;
        }
    }
}

static adm_status keep_latest(struct pddl_outcomes *outcomes, bool is_unlikely)
{
    adm_context *context = outcomes->ground->lifted->context;
    size_t size = outcomes->distinct.width;
    uint32_t number = 0;
    if (++outcomes->work % 65536 == 0)
        ADM_TRY(adm_context_report(context, "listing outcomes", outcomes->work, 0));
    ADM_TRY(adm_table_add(context, &outcomes->distinct, outcomes->latest, size, &number));
    if (number == outcomes->is_likely.count)
        PDDL_PUSH(context, outcomes->is_likely, false);
    outcomes->is_likely.items[number] |= !is_unlikely;
    outcomes->has_unlikely |= is_unlikely;
    outcomes->count = outcomes->distinct.count;
    return ADM_OK;
}

/* False if the effect is not plain, or costs too much. */
static bool apply_plainly(struct pddl_outcomes *outcomes, const struct pddl_operator *taken,
                          const uint32_t *view)
{
    const struct pddl_ground *ground = outcomes->ground;
    uint32_t *to = outcomes->latest;
    uint64_t cost = pddl_action_of(ground, taken)->base_cost;
    if (!taken->is_plain)
        return false;
    pddl_copy_bits(to, view, ground->words);
    for (const struct pddl_step *step = &ground->steps.items[taken->effect];
         step->opcode != PDDL_END; step++) {
        if (step->opcode == PDDL_PAY)
            cost += step->value;
        else if (step->opcode == PDDL_ADD)
            pddl_set_bit(to, step->value);
        else
            pddl_clear_bit(to, step->value);
    }
    outcomes->count = 1;
    outcomes->least_cost = to[ground->words] = (adm_cost)cost;
    return cost <= UINT32_MAX;
}

__attribute__((noinline)) static adm_status
follow_all(struct pddl_outcomes *outcomes, const struct pddl_operator *taken, const uint32_t *view)
{
    const struct pddl_ground *ground = outcomes->ground;
    const struct pddl_action *action = pddl_action_of(ground, taken);
    const char *name = ground->names.items + taken->name;
    struct pddl_fork branch = {taken->effect, 0, ADM_NONE, false, action->base_cost};
    outcomes->count = 1;
    outcomes->least_cost = UINT32_MAX;
    outcomes->fork_count = outcomes->is_likely.count = 0;
    outcomes->has_unlikely = false;
    /* Clearing takes as long as the table is large, so one wide action must not slow all others. */
    if (outcomes->distinct.count && outcomes->distinct.mask / 64 > outcomes->distinct.count)
        adm_table_free(&outcomes->distinct);
    adm_table_clear(&outcomes->distinct);
    for (uint32_t ways = 0; ways < PDDL_MOST_OUTCOMES; ways++) {
        ADM_TRY(follow(outcomes, view, &branch));
        if (!outcomes->count)
            return ADM_OK;
        if (branch.cost > UINT32_MAX)
            return PDDL_FAIL(action->name,
                             "the costs of %s add up to more than 4294967295; use a coarser unit",
                             name);
        apply(outcomes, view, &branch, outcomes->latest);
        outcomes->latest[ground->words] = (adm_cost)branch.cost;
        if (branch.cost < outcomes->least_cost)
            outcomes->least_cost = (adm_cost)branch.cost;
        if (ways || outcomes->fork_count)
            ADM_TRY(keep_latest(outcomes, branch.is_unlikely));
        if (!outcomes->fork_count)
            return ADM_OK;
        branch = outcomes->forks[--outcomes->fork_count];
    }
    return PDDL_TOO_LARGE(
        action->name, "%s has more outcomes than the limit of %d; split it into several actions",
        name, PDDL_MOST_OUTCOMES);
}

adm_status adm_pddl_outcomes_find(struct pddl_outcomes *outcomes, const struct pddl_operator *taken,
                                  const uint32_t *view)
{
    return apply_plainly(outcomes, taken, view) ? ADM_OK : follow_all(outcomes, taken, view);
}
