/* The outline of a domain and a problem: their sections, and the actions. */
#include "pddl/model.h"

#include "pddl/nearest.h"

#include <stdio.h>

enum action_part {
    PARAMETERS,
    PRECONDITION,
    EFFECT,
    ACTION_PARTS
};

static adm_status find_action_parts(const struct pddl_node *name, const struct pddl_node **parts)
{
    static const char *const keys[ACTION_PARTS] = {":parameters", ":precondition", ":effect"};
    for (const struct pddl_node *key = pddl_next(name); key;) {
        size_t part = 0;
        while (part < ACTION_PARTS && !pddl_is(key, keys[part]))
            part++;
        if (part == ACTION_PARTS)
            return PDDL_FAIL(key,
                             "\"%s\" is not supported in an action; expected :parameters, "
                             ":precondition or :effect, each with one list",
                             key->word);
        if (parts[part])
            return PDDL_FAIL(key, "this action has a second %s; join the two", key->word);
        parts[part] = pddl_next(key);
        if (!parts[part] || parts[part]->word[0] == ':')
            return PDDL_FAIL(key, "nothing follows %s; write () if it is empty", key->word);
        key = pddl_next(parts[part]);
    }
    return ADM_OK;
}

/* The precondition has just been read, so its parts end the list of formulas. */
static adm_status list_needs(struct pddl_model *model, struct pddl_action *action)
{
    action->needs.first = model->needs.count;
    for (uint32_t i = action->precondition; i < model->formulas.count; i++) {
        const struct pddl_formula *part = &model->formulas.items[i];
        if (part->kind == PDDL_ATOM && part->required && !part->negated)
            PDDL_PUSH(model->context, model->needs, (struct pddl_need){model->actions.count, i});
    }
    action->needs.count = model->needs.count - action->needs.first;
    return ADM_OK;
}

static adm_status name_action(struct pddl_model *model, struct pddl_action *action)
{
    const char *name = action->name->word;
    uint32_t known = model->action_names.count;
    uint32_t number = 0;
    PDDL_TRY(pddl_table_add(model->context, &model->action_names, name, strlen(name), &number));
    for (uint32_t i = model->actions.count; number < known && i-- > 0;) {
        const struct pddl_action *other = &model->actions.items[i];
        if (other->parameters.count == action->parameters.count && pddl_is(other->name, name)) {
            action->version = other->version + 1;
            break;
        }
    }
    return ADM_OK;
}

static adm_status read_action(struct pddl_model *model, const struct pddl_node *section)
{
    struct pddl_action action = {.name = pddl_rest(section), .version = 1};
    const struct pddl_node *parts[ACTION_PARTS] = {0};
    uint32_t scope = ADM_NONE;
    if (!action.name)
        return PDDL_FAIL(section, "this action has no name; put one after :action");
    PDDL_TRY(pddl_expect_name(action.name, false));
    PDDL_TRY(find_action_parts(action.name, parts));
    if (parts[PARAMETERS])
        PDDL_TRY(pddl_declare_variables(model, parts[PARAMETERS], &scope, &action.parameters));
    PDDL_TRY(pddl_read_formula(model, parts[PRECONDITION], scope, false, &action.precondition));
    PDDL_TRY(list_needs(model, &action));
    uint32_t earlier_increases = model->increase_count;
    PDDL_TRY(pddl_read_formula(model, parts[EFFECT], scope, true, &action.effect));
    action.has_increase = model->increase_count > earlier_increases;
    PDDL_TRY(name_action(model, &action));
    PDDL_PUSH(model->context, model->actions, action);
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
    adm_status (*read)(struct pddl_model *model, const struct pddl_node *section);
} sections[] = {
    {IN_DOMAIN, ":requirements", NULL},
    {IN_PROBLEM, ":domain", NULL},
    {IN_PROBLEM, ":requirements", NULL},
    {IN_DOMAIN, ":types", pddl_declare_types},
    {IN_DOMAIN, ":constants", pddl_declare_objects},
    {IN_PROBLEM, ":objects", pddl_declare_objects},
    {IN_DOMAIN, ":predicates", pddl_declare_predicates},
    {IN_DOMAIN, ":functions", pddl_declare_functions},
    {IN_DOMAIN, ":action", read_action},
    {IN_PROBLEM, ":init", pddl_read_init},
    {IN_PROBLEM, ":goal", pddl_read_goal},
    {IN_PROBLEM, ":metric", pddl_read_metric},
};

#define SECTIONS (sizeof sections / sizeof *sections)

static adm_status check_section(const struct pddl_node *section, enum file file)
{
    char keys[128] = "";
    size_t length = 0;
    for (size_t i = 0; i < SECTIONS; i++) {
        if (sections[i].file != file)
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
    PDDL_EACH (form, pddl_first(top)) {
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
    PDDL_EACH (section, pddl_next(*title))
        PDDL_TRY(check_section(section, file));
    return ADM_OK;
}

static adm_status give_one_to_env(struct pddl_model *model, const char *name)
{
    if (pddl_find_name(&model->action_names, name) == ADM_NONE) {
        uint32_t nearest = pddl_nearest(&model->action_names, NULL, name);
        if (nearest == ADM_NONE)
            return adm_context_fail(model->context, ADM_ERROR_INPUT,
                                    "Env cannot have \"%s\": the domain has no actions", name);
        return adm_context_fail(
            model->context, ADM_ERROR_INPUT,
            "Env cannot have \"%s\": the domain has no such action; did you mean \"%s\"?", name,
            pddl_name(&model->action_names, nearest));
    }
    for (uint32_t i = 0; i < model->actions.count; i++)
        model->actions.items[i].is_env |= pddl_is(model->actions.items[i].name, name);
    model->has_env = true;
    return ADM_OK;
}

static adm_status give_to_env(struct pddl_model *model, const char *action_names)
{
    const char *separators = ", \t";
    for (const char *at = action_names; *(at += strspn(at, separators));) {
        char name[PDDL_MOST_WORD + 2] = "";
        size_t length = strcspn(at, separators);
        for (size_t i = 0; i < length && i + 1 < sizeof name; i++)
            name[i] = pddl_lower(at[i]);
        PDDL_TRY(give_one_to_env(model, name));
        at += length;
    }
    if (!model->has_env)
        return adm_context_fail(model->context, ADM_ERROR_INPUT,
                                "the list of Env's actions is empty; name some, or leave it out");
    return ADM_OK;
}

adm_status pddl_model_read(struct pddl_model *model, adm_text *domain, adm_text *problem)
{
    const struct pddl_node *titles[2] = {0};
    uint32_t any = 0;
    model->goal = ADM_NONE;
    PDDL_TRY(pddl_tree_read(model->context, domain, &model->domain));
    PDDL_TRY(find_title(&model->domain, IN_DOMAIN, &titles[IN_DOMAIN]));
    PDDL_TRY(pddl_tree_read(model->context, problem, &model->problem));
    PDDL_TRY(find_title(&model->problem, IN_PROBLEM, &titles[IN_PROBLEM]));
    PDDL_TRY(pddl_table_add(model->context, &model->types, "object", strlen("object"), &any));
    for (size_t i = 0; i < SECTIONS; i++)
        PDDL_EACH (section, pddl_next(titles[sections[i].file]))
            if (sections[i].read && pddl_starts(section, sections[i].key))
                PDDL_TRY(sections[i].read(model, section));
    if (!model->options.task && model->goal == ADM_NONE)
        return PDDL_FAIL(titles[IN_PROBLEM],
                         "the problem has no goal; add (:goal CONDITION), or give a task");
    PDDL_TRY(pddl_find_members(model));
    PDDL_EACH (section, pddl_next(titles[IN_PROBLEM]))
        if (pddl_starts(section, ":init"))
            PDDL_TRY(pddl_check_init(model, section));
    return model->options.env_actions ? give_to_env(model, model->options.env_actions) : ADM_OK;
}

void pddl_model_free(struct pddl_model *model)
{
    pddl_tree_free(&model->domain);
    pddl_tree_free(&model->problem);
    pddl_table_free(&model->types);
    pddl_table_free(&model->objects);
    pddl_table_free(&model->predicates.names);
    pddl_table_free(&model->functions.names);
    pddl_table_free(&model->action_names);
    pddl_table_free(&model->facts);
    pddl_table_free(&model->applications);
    adm_block_free(model->subtypes.items);
    adm_block_free(model->typings.items);
    adm_block_free(model->members);
    adm_block_free(model->type_sizes);
    adm_block_free(model->predicates.signatures.items);
    adm_block_free(model->functions.signatures.items);
    adm_block_free(model->variables.items);
    adm_block_free(model->formulas.items);
    adm_block_free(model->terms.items);
    adm_block_free(model->actions.items);
    adm_block_free(model->needs.items);
    adm_block_free(model->values.items);
}
