/* Reads the sections of a domain and a problem, each after those that it depends on. */
#include "worlds/pddl/reading/sections.h"

#include "worlds/pddl/reading/action.h"
#include "worlds/pddl/reading/amount.h"
#include "worlds/pddl/reading/declare.h"
#include "worlds/pddl/reading/problem.h"
#include "worlds/pddl/reading/strata.h"

#include <stdio.h>

static adm_status skip_reward(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    PDDL_WARN_OF_REWARD(lifted, section);
    return ADM_OK;
}

static adm_status skip_length(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    PDDL_WARN(lifted, PDDL_WARN_LENGTH, section, ":length is ignored");
    return ADM_OK;
}

enum file {
    IN_DOMAIN,
    IN_PROBLEM
};

static const char *const file_names[] = {"domain", "problem"};

/* In the order that they are read. Objects precede actions, which often mention them. */
static const struct section {
    enum file file;
    const char *key;
    adm_status (*read)(struct pddl_lifted *lifted, const struct pddl_node *section);
} sections[] = {
    {IN_DOMAIN, ":requirements", NULL},
    {IN_PROBLEM, ":domain", NULL},
    {IN_PROBLEM, ":requirements", NULL},
    {IN_DOMAIN, ":types", adm_pddl_declare_types},
    {IN_DOMAIN, ":constants", adm_pddl_declare_objects},
    {IN_PROBLEM, ":objects", adm_pddl_declare_objects},
    {IN_DOMAIN, ":predicates", adm_pddl_declare_predicates},
    {IN_DOMAIN, ":functions", adm_pddl_declare_functions},
    {IN_PROBLEM, ":metric", adm_pddl_read_metric},
    {IN_DOMAIN, ":derived", adm_pddl_declare_derived},
    {IN_DOMAIN, ":derived", adm_pddl_read_rule},
    {IN_DOMAIN, ":action", adm_pddl_read_action},
    {IN_DOMAIN, ":durative-action", adm_pddl_read_action},
    {IN_PROBLEM, ":init", adm_pddl_read_init},
    {IN_PROBLEM, ":goal", adm_pddl_read_goal},
    {IN_PROBLEM, ":goal-reward", skip_reward},
    {IN_PROBLEM, ":length", skip_length},
};

#define SECTIONS (sizeof sections / sizeof *sections)

static adm_status check_section(const struct pddl_node *section, enum file file)
{
    char keys[160] = "";
    size_t length = 0;
    for (size_t i = 0; i < SECTIONS; i++) {
        if (sections[i].file != file || (i && strcmp(sections[i].key, sections[i - 1].key) == 0))
            continue;
        if (pddl_starts(section, sections[i].key))
            return ADM_OK;
        length += (size_t)snprintf(keys + length, sizeof keys - length, " %s", sections[i].key);
    }
    return PDDL_FAIL(pddl_head(section), "\"%s\" is not supported in a %s; its sections are%s",
                     pddl_head(section)->word, file_names[file], keys);
}

static bool defines(const struct pddl_node *form, enum file file)
{
    return pddl_starts(form, "define") && form->count > 1 &&
           pddl_starts(pddl_item(form, 1), file_names[file]);
}

/* Finds (domain NAME) or (problem NAME), which the sections follow. One text may hold both. */
static adm_status find_title(const struct pddl_tree *tree, enum file file,
                             const struct pddl_node **title)
{
    const struct pddl_node *top = tree->nodes.items;
    const char *kind = file_names[file];
    PDDL_EACH(form, pddl_first(top))
    {
        if (pddl_starts(form, "in-package")) /* Lisp's, in the oldest files */
            continue;
        if (!defines(form, IN_DOMAIN) && !defines(form, IN_PROBLEM))
            return PDDL_FAIL(form, "expected (define (%s NAME) ...); a comment starts with ';'",
                             kind);
        if (!defines(form, file))
            continue;
        if (*title)
            return PDDL_FAIL(form, "this is a second %s; keep one in a file", kind);
        *title = pddl_item(form, 1);
    }
    if (!*title)
        return PDDL_FAIL(pddl_head(top),
                         "there is no (define (%s NAME) ...) here; give the domain's file first "
                         "and the problem's second",
                         kind);
    PDDL_EACH(section, pddl_next(*title))
    ADM_TRY(check_section(section, file));
    return ADM_OK;
}

adm_status adm_pddl_lifted_read(struct pddl_lifted *lifted, adm_text *domain, adm_text *problem)
{
    const struct pddl_node *titles[2] = {0};
    uint32_t any = 0;
    lifted->goal = lifted->duration = lifted->objects_before_init = ADM_NONE;
    lifted->cost_name = "total-cost";
    ADM_TRY(adm_pddl_tree_read(lifted->context, domain, &lifted->domain));
    ADM_TRY(find_title(&lifted->domain, IN_DOMAIN, &titles[IN_DOMAIN]));
    ADM_TRY(adm_pddl_tree_read(lifted->context, problem, &lifted->problem));
    ADM_TRY(find_title(&lifted->problem, IN_PROBLEM, &titles[IN_PROBLEM]));
    ADM_TRY(pddl_add_name(lifted->context, &lifted->types, "object", &any));
    lifted->title = titles[IN_PROBLEM];
    for (size_t i = 0; i < SECTIONS; i++)
        PDDL_EACH(section, pddl_next(titles[sections[i].file]))
    if (sections[i].read && pddl_starts(section, sections[i].key))
        ADM_TRY(sections[i].read(lifted, section));
    ADM_TRY(adm_pddl_check_reward(lifted));
    ADM_TRY(adm_pddl_find_strata(lifted));
    ADM_TRY(adm_pddl_find_members(lifted));
    PDDL_EACH(section, pddl_next(titles[IN_PROBLEM]))
    if (pddl_starts(section, ":init"))
        adm_pddl_check_init(lifted, section);
    adm_pddl_choose_measure(lifted);
    return ADM_OK;
}

void adm_pddl_lifted_free(struct pddl_lifted *lifted)
{
    adm_pddl_tree_free(&lifted->domain);
    adm_pddl_tree_free(&lifted->problem);
    adm_table_free(&lifted->types);
    adm_table_free(&lifted->objects);
    adm_table_free(&lifted->predicates.names);
    adm_table_free(&lifted->functions.names);
    adm_table_free(&lifted->action_names);
    adm_table_free(&lifted->facts);
    adm_table_free(&lifted->unforeseen);
    adm_table_free(&lifted->applications);
    adm_block_free(lifted->subtypes.items);
    adm_block_free(lifted->typings.items);
    adm_block_free(lifted->members);
    adm_block_free(lifted->type_sizes);
    adm_block_free(lifted->predicates.signatures.items);
    adm_block_free(lifted->functions.signatures.items);
    adm_block_free(lifted->variables.items);
    adm_block_free(lifted->formulas.items);
    adm_block_free(lifted->amounts.items);
    adm_block_free(lifted->terms.items);
    adm_block_free(lifted->actions.items);
    adm_block_free(lifted->needs.items);
    adm_block_free(lifted->guards.items);
    adm_block_free(lifted->values.items);
}
