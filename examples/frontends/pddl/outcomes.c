#include "pddl/outcomes.h"

adm_status pddl_outcomes_reserve(struct pddl_outcomes *outcomes, const struct pddl_ground *ground)
{
    adm_context *context = ground->model->context;
    uint32_t steps = ground->longest_effect;
    outcomes->ground = ground;
    PDDL_TRY(pddl_reserve(context, &outcomes->latest, ground->words + 1, sizeof(uint32_t)));
    PDDL_TRY(pddl_reserve(context, &outcomes->changes, steps, sizeof *outcomes->changes));
    return pddl_reserve(context, &outcomes->forks, steps, sizeof *outcomes->forks);
}

void pddl_outcomes_free(struct pddl_outcomes *outcomes)
{
    pddl_table_free(&outcomes->distinct);
    adm_block_free(outcomes->latest);
    adm_block_free(outcomes->changes);
    adm_block_free(outcomes->forks);
}

static adm_status refuse_unknown_cost(const struct pddl_model *model, struct pddl_step step)
{
    const uint32_t *row = pddl_row(&model->applications, step.value);
    pddl_string name = {0};
    adm_status status = pddl_spell(model, &name, pddl_name(&model->functions.names, row[0]),
                                   row + 1, pddl_row_length(&model->applications, step.value) - 1);
    if (!status)
        status =
            PDDL_FAIL(model->formulas.items[step.target].source,
                      "the cost %s has no value; give it one in the problem's :init", name.items);
    adm_block_free(name.items);
    return status;
}

/* Follows a branch to the effect's end, noting its changes and the forks that it passes. */
static adm_status follow(struct pddl_outcomes *outcomes, const uint32_t *state,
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
            return refuse_unknown_cost(ground->model, step);
        case PDDL_UNLESS:
            if (!pddl_holds(ground, step.value, state))
                branch->step = step.target;
            break;
        case PDDL_FORK:
            outcomes->forks[outcomes->fork_count++] =
                (struct pddl_fork){step.target, branch->changes, branch->cost};
            break;
        case PDDL_JUMP:
            branch->step = step.target;
            break;
        case PDDL_END:
            return ADM_OK;
        }
    }
}

/* A fact that is both deleted and added holds afterwards. */
static void apply(struct pddl_outcomes *outcomes, const uint32_t *state, struct pddl_fork branch)
{
    uint32_t words = outcomes->ground->words;
    const struct pddl_step *changes = outcomes->changes;
    memcpy(outcomes->latest, state, words * sizeof *state);
    for (uint32_t i = 0; i < branch.changes; i++)
        if (changes[i].opcode == PDDL_DELETE)
            pddl_clear_bit(outcomes->latest, changes[i].value);
    for (uint32_t i = 0; i < branch.changes; i++)
        if (changes[i].opcode == PDDL_ADD)
            pddl_set_bit(outcomes->latest, changes[i].value);
    outcomes->latest[words] = (adm_cost)branch.cost;
    if (branch.cost < outcomes->least_cost)
        outcomes->least_cost = (adm_cost)branch.cost;
}

static adm_status keep_latest(struct pddl_outcomes *outcomes)
{
    adm_context *context = outcomes->ground->model->context;
    size_t size = (outcomes->ground->words + 1) * sizeof(uint32_t);
    uint32_t number = 0;
    if (++outcomes->work % 65536 == 0)
        PDDL_TRY(adm_context_report(context, "listing outcomes", outcomes->work, 0));
    PDDL_TRY(pddl_table_add(context, &outcomes->distinct, outcomes->latest, size, &number));
    outcomes->count = outcomes->distinct.count;
    return ADM_OK;
}

static adm_cost base_cost(const struct pddl_model *model, const struct pddl_action *action)
{
    if (action->is_env || action->has_increase)
        return 0;
    return model->options.default_cost ? model->options.default_cost : !model->increase_count;
}

adm_status pddl_outcomes_find(struct pddl_outcomes *outcomes, const struct pddl_operator *taken,
                              const uint32_t *state)
{
    const struct pddl_ground *ground = outcomes->ground;
    const struct pddl_action *action = &ground->model->actions.items[taken->action];
    const char *name = ground->names.items + taken->name;
    struct pddl_fork branch = {taken->effect, 0, base_cost(ground->model, action)};
    outcomes->count = 1;
    outcomes->least_cost = UINT32_MAX;
    pddl_table_clear(&outcomes->distinct);
    for (uint32_t ways = 0; ways < PDDL_MOST_OUTCOMES; ways++) {
        PDDL_TRY(follow(outcomes, state, &branch));
        if (branch.cost > UINT32_MAX)
            return PDDL_FAIL(action->name,
                             "the costs of %s add up to more than 4294967295; use a coarser unit",
                             name);
        apply(outcomes, state, branch);
        if (ways || outcomes->fork_count)
            PDDL_TRY(keep_latest(outcomes));
        if (!outcomes->fork_count)
            return ADM_OK;
        branch = outcomes->forks[--outcomes->fork_count];
    }
    return PDDL_TOO_LARGE(
        action->name, "%s has more outcomes than the limit of %d; split it into several actions",
        name, PDDL_MOST_OUTCOMES);
}
