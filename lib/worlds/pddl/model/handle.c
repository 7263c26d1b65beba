/* Reading a problem, its settings, and its whole game. */
#include "worlds/pddl/model/handle.h"

#include "base/nearest.h"
#include "worlds/pddl/grounding/operators.h"
#include "worlds/pddl/reading/sections.h"

#define SEPARATORS ", \t"

/* Gives each action what it costs besides what it states. */
static void settle(adm_pddl *pddl)
{
    struct pddl_lifted *lifted = &pddl->lifted;
    adm_cost unit = lifted->first_cost[lifted->measure] ? 0 : pddl->cost_scale;
    for (uint32_t i = 0; i < lifted->actions.count; i++) {
        struct pddl_action *action = &lifted->actions.items[i];
        action->base_cost = pddl->default_cost ? pddl->default_cost : unit;
        if (action->is_env || action->states_cost[lifted->measure])
            action->base_cost = 0;
    }
    adm_pddl_relaxed_free(&pddl->relaxed);
}

static adm_status fill(adm_pddl *pddl)
{
    adm_text *const *texts = pddl->origin ? pddl->origin->texts : pddl->texts;
    ADM_TRY(adm_pddl_lifted_read(&pddl->lifted, texts[0], texts[1]));
    ADM_TRY(adm_pddl_ground(&pddl->ground));
    settle(pddl);
    return adm_pddl_explorer_make(&pddl->explorer, &pddl->ground);
}

/* Takes the texts over. `status` says how reading them went. */
static adm_status create(adm_context *context, adm_text **texts, adm_status status,
                         adm_pddl **result)
{
    adm_pddl *pddl = NULL;
    if (!status)
        status = adm_block_reserve(context, &pddl, 1, sizeof *pddl);
    if (status) {
        adm_text_destroy(texts[0]);
        adm_text_destroy(texts[1]);
        return status;
    }
    *pddl = (adm_pddl){.context = context,
                       .users = 1,
                       .cost_scale = adm_context_cost_scale(context),
                       .rounds_costs = adm_context_cost_rounding(context),
                       .texts = {texts[0], texts[1]},
                       .lifted.context = context,
                       .ground.lifted = &pddl->lifted};
    status = fill(pddl);
    if (status)
        adm_pddl_destroy(pddl);
    else
        *result = pddl;
    return status;
}

adm_status adm_pddl_read(adm_context *context, const void *domain, size_t domain_size,
                         const char *domain_source, const void *problem, size_t problem_size,
                         const char *problem_source, adm_pddl **pddl)
{
    ADM_REQUIRE_RESULT(context, pddl);
    ADM_REQUIRE(context,
                (domain != NULL || domain_size == 0) && (problem != NULL || problem_size == 0));
    adm_text *texts[2] = {NULL, NULL};
    adm_status status =
        adm_text_read(context, domain, domain_size, domain_source ? domain_source : "<domain>",
                      ADM_PDDL_COMMENT, &texts[0]);
    if (!status)
        status = adm_text_read(context, problem, problem_size,
                               problem_source ? problem_source : "<problem>", ADM_PDDL_COMMENT,
                               &texts[1]);
    return create(context, texts, status, pddl);
}

adm_status adm_pddl_read_files(adm_context *context, const char *domain_path,
                               const char *problem_path, adm_pddl **pddl)
{
    ADM_REQUIRE_RESULT(context, pddl);
    ADM_REQUIRE(context, domain_path != NULL && problem_path != NULL);
    adm_text *texts[2] = {NULL, NULL};
    adm_status status = adm_text_read_file(context, domain_path, ADM_PDDL_COMMENT, &texts[0]);
    if (!status)
        status = adm_text_read_file(context, problem_path, ADM_PDDL_COMMENT, &texts[1]);
    return create(context, texts, status, pddl);
}

static void release(adm_pddl *pddl)
{
    adm_pddl_relaxed_free(&pddl->relaxed);
    adm_pddl_explorer_free(&pddl->explorer);
    adm_pddl_ground_free(&pddl->ground);
    adm_pddl_lifted_free(&pddl->lifted);
    adm_task_destroy(pddl->task);
    adm_text_destroy(pddl->texts[0]);
    adm_text_destroy(pddl->texts[1]);
    adm_block_free(pddl->labels.items);
    adm_block_free(pddl->facts.items);
    adm_block_free(pddl);
}

void adm_pddl_destroy(adm_pddl *pddl)
{
    while (pddl && !--pddl->users) {
        adm_pddl *origin = pddl->origin;
        release(pddl);
        pddl = origin;
    }
}

static adm_status need_no_model(const adm_pddl *pddl)
{
    if (!pddl)
        return ADM_ERROR_ARGUMENT;
    if (pddl->users > 1)
        return ADM_FAIL(
            pddl->context, ADM_ERROR_ARGUMENT,
            "a PDDL problem cannot change while it has a model or an executive; set it up first");
    return ADM_OK;
}

/* Copies the next name of a list in lower case, cut if it is too long to be one. */
static bool next_name(const char **list, char *name, size_t size)
{
    *list += strspn(*list, SEPARATORS);
    size_t length = strcspn(*list, SEPARATORS);
    size_t i = 0;
    for (; i < length && i + 1 < size; i++)
        name[i] = pddl_lower((*list)[i]);
    name[i] = '\0';
    *list += length;
    return length > 0;
}

static adm_status check_env_actions(const adm_pddl *pddl, const char *names)
{
    const struct adm_table *known = &pddl->lifted.action_names;
    char name[PDDL_MOST_WORD + 2];
    if (!names[strspn(names, SEPARATORS)])
        return ADM_FAIL(pddl->context, ADM_ERROR_INPUT,
                        "the list of Env's actions is empty; name some, or leave it out");
    while (next_name(&names, name, sizeof name)) {
        if (!known->count)
            return ADM_FAIL(pddl->context, ADM_ERROR_INPUT,
                            "Env cannot have \"%s\": the domain has no actions", name);
        if (pddl_find_name(known, name) == ADM_NONE)
            return ADM_FAIL(
                pddl->context, ADM_ERROR_INPUT,
                "Env cannot have \"%s\": the domain has no such action; did you mean \"%s\"?", name,
                adm_nearest_name(known, name, SIZE_MAX));
    }
    return ADM_OK;
}

adm_status adm_pddl_set_env_actions(adm_pddl *pddl, const char *names)
{
    ADM_TRY(need_no_model(pddl));
    if (names)
        ADM_TRY(check_env_actions(pddl, names));
    struct pddl_action *actions = pddl->lifted.actions.items;
    char name[PDDL_MOST_WORD + 2];
    for (uint32_t i = 0; i < pddl->lifted.actions.count; i++)
        actions[i].is_env = false;
    pddl->explorer.has_env = names != NULL;
    while (names && next_name(&names, name, sizeof name))
        for (uint32_t i = 0; i < pddl->lifted.actions.count; i++)
            actions[i].is_env |= pddl_is(actions[i].name, name);
    adm_pddl_watchers_fill(&pddl->explorer.watchers);
    settle(pddl);
    return ADM_OK;
}

adm_status adm_pddl_set_default_cost(adm_pddl *pddl, adm_cost cost)
{
    ADM_TRY(need_no_model(pddl));
    if (cost > UINT32_MAX / pddl->cost_scale)
        return ADM_FAIL(pddl->context, ADM_ERROR_INPUT,
                        "the default cost %u is too large for a cost scale of %u; give at most %u",
                        (unsigned)cost, (unsigned)pddl->cost_scale,
                        (unsigned)(UINT32_MAX / pddl->cost_scale));
    pddl->default_cost = cost * pddl->cost_scale;
    settle(pddl);
    return ADM_OK;
}

adm_status adm_pddl_set_nominal(adm_pddl *pddl, bool mark, const char *names)
{
    ADM_TRY(need_no_model(pddl));
    ADM_REQUIRE(pddl->context, mark || names == NULL);
    struct pddl_explorer *explorer = &pddl->explorer;
    struct pddl_nominal nominal = {0};
    adm_status status =
        mark ? adm_pddl_nominal_read(&nominal, &pddl->ground, explorer->has_env, names) : ADM_OK;
    adm_pddl_nominal_free(status ? &nominal : &explorer->nominal);
    if (!status)
        explorer->nominal = nominal;
    return status;
}

/* The caller's task has the places for messages, and the copy has the names that last. */
static adm_status copy_task(const adm_pddl *pddl, const adm_task *task, adm_task **copy,
                            pddl_labels *labels)
{
    const char *text = adm_task_text(task);
    ADM_TRY(adm_pddl_find_labels(&pddl->ground, task, labels));
    ADM_TRY(adm_task_read(pddl->context, text, strlen(text), NULL, ADM_DIALECT_PAPER, copy));
    return adm_pddl_find_labels(&pddl->ground, *copy, labels);
}

adm_status adm_pddl_set_task(adm_pddl *pddl, const adm_task *task)
{
    ADM_TRY(need_no_model(pddl));
    adm_task *copy = NULL;
    pddl_labels labels = {0};
    adm_status status = task ? copy_task(pddl, task, &copy, &labels) : ADM_OK;
    adm_task_destroy(status ? copy : pddl->task);
    adm_block_free(status ? labels.items : pddl->labels.items);
    ADM_TRY(status);
    pddl->task = copy;
    pddl->labels = labels;
    pddl->explorer.labels = task ? &pddl->labels : NULL;
    settle(pddl);
    return ADM_OK;
}

static adm_status fill_like(adm_pddl *wider, const adm_pddl *pddl,
                            const struct adm_table *unforeseen)
{
    const struct pddl_nominal *nominal = &pddl->explorer.nominal;
    ADM_TRY(adm_table_copy(pddl->context, &pddl->lifted.unforeseen, &wider->lifted.unforeseen));
    ADM_TRY(adm_table_copy(pddl->context, unforeseen, &wider->lifted.unforeseen));
    ADM_TRY(fill(wider));
    for (uint32_t i = 0; i < pddl->lifted.actions.count; i++)
        wider->lifted.actions.items[i].is_env = pddl->lifted.actions.items[i].is_env;
    wider->explorer.has_env = pddl->explorer.has_env;
    adm_pddl_watchers_fill(&wider->explorer.watchers);
    ADM_TRY(adm_pddl_set_nominal(wider, nominal->marks, nominal->names));
    return adm_pddl_set_task(wider, pddl->task);
}

/* Costs are read as they were at first, whatever the context has been set to since. */
adm_status adm_pddl_ground_again(adm_pddl *pddl, const struct adm_table *unforeseen,
                                 adm_pddl **wider)
{
    adm_context *context = pddl->context;
    uint32_t scale = adm_context_cost_scale(context);
    bool rounds = adm_context_cost_rounding(context);
    adm_pddl *made = NULL;
    ADM_TRY(adm_block_reserve(context, &made, 1, sizeof *made));
    *made = (adm_pddl){.context = context,
                       .users = 1,
                       .origin = pddl->origin ? pddl->origin : pddl,
                       .cost_scale = pddl->cost_scale,
                       .rounds_costs = pddl->rounds_costs,
                       .default_cost = pddl->default_cost,
                       .lifted = {.context = context, .warned = pddl->lifted.warned},
                       .ground.lifted = &made->lifted};
    made->origin->users++;
    adm_context_set_cost_scale(context, pddl->cost_scale);
    adm_context_set_cost_rounding(context, pddl->rounds_costs);
    adm_status status = fill_like(made, pddl, unforeseen);
    adm_context_set_cost_scale(context, scale);
    adm_context_set_cost_rounding(context, rounds);
    if (status)
        adm_pddl_destroy(made);
    else
        *wider = made;
    return status;
}

adm_status adm_pddl_need_goal(const adm_pddl *pddl)
{
    if (!pddl->task && pddl->lifted.goal == ADM_NONE)
        return PDDL_FAIL(pddl->lifted.title,
                         "the problem has no goal; add (:goal CONDITION), or give a task");
    return ADM_OK;
}

adm_status adm_pddl_need_relaxed(adm_pddl *pddl)
{
    if (pddl->relaxed.ground)
        return ADM_OK;
    adm_status status = adm_pddl_relax(&pddl->relaxed, &pddl->ground, pddl->explorer.labels);
    if (status)
        adm_pddl_relaxed_free(&pddl->relaxed);
    return status;
}

adm_status adm_pddl_game(adm_pddl *pddl, uint32_t flags, adm_game **game)
{
    adm_context *context = pddl ? pddl->context : NULL;
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, flags <= (ADM_PDDL_NO_STATE_NAMES | ADM_PDDL_NO_ACTION_NAMES));
    ADM_TRY(adm_pddl_need_goal(pddl));
    return adm_pddl_explore(&pddl->explorer, pddl->explorer.start, flags, game);
}
