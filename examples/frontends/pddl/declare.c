/* Declarations: types, objects, variables, predicates and functions. */
#include "pddl/model.h"
#include "pddl/nearest.h"

#include <stdio.h>

/* Walks a list such as `a b - t c`, a name at a time. */
struct typed_list {
    const struct pddl_node *name; /* NULL at the end */
    const struct pddl_node *type; /* NULL where none is given */
};

/* A word processor turns a lone '-' into one of these, which would pass for a name. */
static bool is_long_dash(const struct pddl_node *node)
{
    return pddl_is(node, "\u2013") || pddl_is(node, "\u2014") || pddl_is(node, "\u2212");
}

/* Moves to the group of names that starts at `name`. */
static adm_status start_group(struct typed_list *list, const struct pddl_node *name)
{
    *list = (struct typed_list){name, NULL};
    PDDL_EACH (dash, name) {
        if (is_long_dash(dash))
            return PDDL_FAIL(dash, "a long dash does not give a type; write '-'");
        if (!pddl_is(dash, "-"))
            continue;
        list->type = pddl_next(dash);
        if (!list->type)
            return PDDL_FAIL(dash, "a type is missing after this '-'; add one");
        break;
    }
    return ADM_OK;
}

/* Moves past the types of groups that have no name left. */
static adm_status skip_types(struct typed_list *list)
{
    while (list->name && list->type && pddl_is(list->name, "-"))
        PDDL_TRY(start_group(list, pddl_next(list->type)));
    return ADM_OK;
}

static adm_status first_name(struct typed_list *list, const struct pddl_node *name)
{
    PDDL_TRY(start_group(list, name));
    return skip_types(list);
}

static adm_status next_name(struct typed_list *list)
{
    list->name = pddl_next(list->name);
    return skip_types(list);
}

static adm_status add_type(struct pddl_model *model, const struct pddl_node *place,
                           const char *name, uint32_t *type)
{
    PDDL_TRY(pddl_table_add(model->context, &model->types, name, strlen(name), type));
    if (model->types.count > PDDL_MOST_TYPES)
        return PDDL_TOO_LARGE(place, "there are more types than the limit of %d; use fewer",
                              PDDL_MOST_TYPES);
    return ADM_OK;
}

static adm_status find_type(struct pddl_model *model, const struct pddl_node *name, bool declare,
                            uint32_t *type)
{
    PDDL_TRY(pddl_expect_name(name, false));
    if (declare)
        return add_type(model, name, name->word, type);
    *type = pddl_find_name(&model->types, name->word);
    if (*type == ADM_NONE)
        return PDDL_FAIL(name, "the type \"%s\" is not declared; %s", name->word,
                         pddl_suggest(&model->types, name->word, "add it to :types").text);
    return ADM_OK;
}

static bool is_either(const struct pddl_node *type)
{
    return pddl_starts(type, "either") && type->count > 1;
}

/* Puts a member in a type, or in each type of an (either ...). */
static adm_status link_to(struct pddl_model *model, pddl_links *links, uint32_t member,
                          const struct pddl_node *type)
{
    if (!type)
        return ADM_OK;
    PDDL_EACH (name, is_either(type) ? pddl_rest(type) : type) {
        struct pddl_link link = {member, 0};
        PDDL_TRY(find_type(model, name, links == &model->subtypes, &link.type));
        PDDL_PUSH(model->context, *links, link);
        if (name == type)
            break;
    }
    return ADM_OK;
}

adm_status pddl_declare_types(struct pddl_model *model, const struct pddl_node *section)
{
    struct typed_list list;
    PDDL_TRY(first_name(&list, pddl_rest(section)));
    while (list.name) {
        uint32_t type = 0;
        PDDL_TRY(find_type(model, list.name, true, &type));
        PDDL_TRY(link_to(model, &model->subtypes, type, list.type));
        PDDL_TRY(next_name(&list));
    }
    return ADM_OK;
}

adm_status pddl_declare_objects(struct pddl_model *model, const struct pddl_node *section)
{
    struct typed_list list;
    PDDL_TRY(first_name(&list, pddl_rest(section)));
    while (list.name) {
        const char *name = list.name->word;
        uint32_t object = 0;
        PDDL_TRY(pddl_expect_name(list.name, false));
        PDDL_TRY(pddl_table_add(model->context, &model->objects, name, strlen(name), &object));
        PDDL_TRY(link_to(model, &model->typings, object, list.type));
        PDDL_TRY(next_name(&list));
    }
    return ADM_OK;
}

/* A variable's (either ...) becomes a new type above those that it lists. */
static adm_status type_of_variable(struct pddl_model *model, const struct pddl_node *written,
                                   uint32_t *type)
{
    *type = PDDL_ANY_TYPE;
    if (!written)
        return ADM_OK;
    if (!is_either(written))
        return find_type(model, written, false, type);
    char name[32];
    snprintf(name, sizeof name, "(either %u)", (unsigned)model->types.count);
    PDDL_TRY(add_type(model, written, name, type));
    PDDL_EACH (part, pddl_rest(written)) {
        struct pddl_link link = {0, *type};
        PDDL_TRY(find_type(model, part, false, &link.member));
        PDDL_PUSH(model->context, model->subtypes, link);
    }
    return ADM_OK;
}

static adm_status add_variable(struct pddl_model *model, const struct typed_list *list,
                               uint32_t *scope)
{
    struct pddl_variable variable = {.name = list->name->word, .outer = *scope};
    PDDL_TRY(pddl_expect_name(list->name, true));
    PDDL_TRY(type_of_variable(model, list->type, &variable.type));
    variable.slot = *scope == ADM_NONE ? 0 : model->variables.items[*scope].slot + 1;
    if (variable.slot == PDDL_MOST_VARIABLES)
        return PDDL_TOO_LARGE(list->name,
                              "more variables are in scope than the limit of %d; use fewer",
                              PDDL_MOST_VARIABLES);
    *scope = model->variables.count;
    PDDL_PUSH(model->context, model->variables, variable);
    return ADM_OK;
}

static adm_status add_variables(struct pddl_model *model, const struct pddl_node *first,
                                uint32_t *scope, struct pddl_span *span)
{
    struct typed_list list;
    *span = (struct pddl_span){model->variables.count, 0};
    PDDL_TRY(first_name(&list, first));
    for (; list.name; span->count++) {
        PDDL_TRY(add_variable(model, &list, scope));
        PDDL_TRY(next_name(&list));
    }
    return ADM_OK;
}

adm_status pddl_declare_variables(struct pddl_model *model, const struct pddl_node *list,
                                  uint32_t *scope, struct pddl_span *span)
{
    if (!pddl_is_list(list))
        return PDDL_FAIL(list, "expected variables in parentheses, not \"%s\"", list->word);
    PDDL_TRY(add_variables(model, pddl_first(list), scope, span));
    const struct pddl_variable *variables = model->variables.items;
    for (uint32_t a = span->first; a < span->first + span->count; a++)
        for (uint32_t b = span->first; b < a; b++)
            if (strcmp(variables[a].name, variables[b].name) == 0)
                return PDDL_FAIL(list, "the variable \"%s\" is in this list twice; rename one",
                                 variables[a].name);
    return ADM_OK;
}

static adm_status add_symbol(struct pddl_model *model, struct pddl_symbols *symbols,
                             const struct pddl_node *form)
{
    const struct pddl_node *name = pddl_head(form);
    struct pddl_signature signature = {0};
    uint32_t scope = ADM_NONE;
    uint32_t symbol = 0;
    PDDL_TRY(pddl_expect_name(name, false));
    if (pddl_is(name, "and") || pddl_is(name, "not"))
        return PDDL_FAIL(name, "\"%s\" is a word of PDDL; choose another name", name->word);
    PDDL_TRY(add_variables(model, pddl_rest(form), &scope, &signature.parameters));
    PDDL_TRY(
        pddl_table_add(model->context, &symbols->names, name->word, strlen(name->word), &symbol));
    if (symbol == symbols->signatures.count)
        PDDL_PUSH(model->context, symbols->signatures, signature);
    if (symbols->signatures.items[symbol].parameters.count != signature.parameters.count)
        return PDDL_FAIL(name,
                         "\"%s\" was declared before with another number of arguments; rename one",
                         name->word);
    return ADM_OK;
}

adm_status pddl_declare_predicates(struct pddl_model *model, const struct pddl_node *section)
{
    PDDL_EACH (form, pddl_rest(section))
        PDDL_TRY(add_symbol(model, &model->predicates, form));
    return ADM_OK;
}

adm_status pddl_declare_functions(struct pddl_model *model, const struct pddl_node *section)
{
    struct typed_list list;
    PDDL_TRY(first_name(&list, pddl_rest(section)));
    while (list.name) {
        if (list.type && !pddl_is(list.type, "number"))
            return PDDL_FAIL(list.type,
                             "functions of the type \"%s\" are not supported; use a predicate",
                             list.type->word);
        PDDL_TRY(add_symbol(model, &model->functions, list.name));
        PDDL_TRY(next_name(&list));
    }
    return ADM_OK;
}

/* Gives a type the objects of a subtype, and says whether any was new. */
static bool inherit(struct pddl_model *model, struct pddl_link link)
{
    const uint32_t *from = pddl_members(model, link.member);
    uint32_t *to = pddl_members(model, link.type);
    uint32_t gained = 0;
    for (uint32_t i = 0; i < model->member_words; i++) {
        gained |= from[i] & ~to[i];
        to[i] |= from[i];
    }
    return gained != 0;
}

adm_status pddl_find_members(struct pddl_model *model)
{
    adm_context *context = model->context;
    uint32_t types = model->types.count;
    model->member_words = model->objects.count / 32 + 1;
    PDDL_TRY(pddl_zeroed(context, &model->members, types, model->member_words * sizeof(uint32_t)));
    PDDL_TRY(pddl_zeroed(context, &model->type_sizes, types, sizeof *model->type_sizes));
    for (uint32_t object = 0; object < model->objects.count; object++)
        pddl_set_bit(pddl_members(model, PDDL_ANY_TYPE), object);
    for (uint32_t i = 0; i < model->typings.count; i++)
        pddl_set_bit(pddl_members(model, model->typings.items[i].type),
                     model->typings.items[i].member);
    for (bool grew = true; grew;) {
        PDDL_TRY(adm_context_report(context, "reading PDDL", 0, 0));
        grew = false;
        for (uint32_t i = 0; i < model->subtypes.count; i++)
            grew |= inherit(model, model->subtypes.items[i]);
    }
    for (uint32_t type = 0; type < types; type++)
        for (uint32_t i = 0; i < model->member_words; i++)
            model->type_sizes[type] += (uint32_t)__builtin_popcount(pddl_members(model, type)[i]);
    return ADM_OK;
}
