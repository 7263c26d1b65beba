/* Reads typed lists such as `a b - t c`, and finds the objects of each type. */
#include "worlds/pddl/reading/declare.h"

#include "worlds/common/cold.h"

#include <stdio.h>

/* Walks a typed list, a name at a time. */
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
    PDDL_EACH(dash, name)
    {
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
        ADM_TRY(start_group(list, pddl_next(list->type)));
    return ADM_OK;
}

static adm_status first_name(struct typed_list *list, const struct pddl_node *name)
{
    ADM_TRY(start_group(list, name));
    return skip_types(list);
}

static adm_status next_name(struct typed_list *list)
{
    list->name = pddl_next(list->name);
    return skip_types(list);
}

adm_status adm_pddl_accept_name(struct pddl_lifted *lifted, const struct pddl_node *name,
                                bool variable)
{
    ADM_TRY(adm_pddl_expect_name(name, variable));
    if (!adm_pddl_is_standard_name(name))
        PDDL_WARN(lifted, PDDL_WARN_NAME, name,
                  "the name \"%.60s\" has punctuation that standard PDDL does not allow",
                  name->word);
    return ADM_OK;
}

static adm_status add_type(struct pddl_lifted *lifted, const struct pddl_node *place,
                           const char *name, uint32_t *type)
{
    ADM_TRY(pddl_add_name(lifted->context, &lifted->types, name, type));
    if (lifted->types.count > PDDL_MOST_TYPES)
        return PDDL_TOO_LARGE(place, "there are more types than the limit of %d; use fewer",
                              PDDL_MOST_TYPES);
    return ADM_OK;
}

static adm_status find_type(struct pddl_lifted *lifted, const struct pddl_node *name, bool declare,
                            uint32_t *type)
{
    ADM_TRY(adm_pddl_accept_name(lifted, name, false));
    if (declare)
        return add_type(lifted, name, name->word, type);
    *type = pddl_find_name(&lifted->types, name->word);
    if (*type == ADM_NONE)
        return PDDL_FAIL(name, "the type \"%s\" is not declared; %s", name->word,
                         adm_pddl_suggest(&lifted->types, name->word, "add it to :types").text);
    return ADM_OK;
}

static bool is_either(const struct pddl_node *type)
{
    return pddl_starts(type, "either") && type->count > 1;
}

/* Puts a member in a type, or in each type of an (either ...). */
static adm_status link_to(struct pddl_lifted *lifted, pddl_links *links, uint32_t member,
                          const struct pddl_node *type)
{
    if (!type)
        return ADM_OK;
    PDDL_EACH(name, is_either(type) ? pddl_rest(type) : type)
    {
        struct pddl_link link = {member, 0};
        ADM_TRY(find_type(lifted, name, links == &lifted->subtypes, &link.type));
        PDDL_PUSH(lifted->context, *links, link);
        if (name == type)
            break;
    }
    return ADM_OK;
}

ADM_COLD adm_status adm_pddl_declare_types(struct pddl_lifted *lifted,
                                           const struct pddl_node *section)
{
    struct typed_list list;
    ADM_TRY(first_name(&list, pddl_rest(section)));
    while (list.name) {
        uint32_t type = 0;
        ADM_TRY(find_type(lifted, list.name, true, &type));
        ADM_TRY(link_to(lifted, &lifted->subtypes, type, list.type));
        ADM_TRY(next_name(&list));
    }
    return ADM_OK;
}

adm_status adm_pddl_declare_objects(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    struct typed_list list;
    ADM_TRY(first_name(&list, pddl_rest(section)));
    while (list.name) {
        const char *name = list.name->word;
        uint32_t object = 0;
        ADM_TRY(adm_pddl_accept_name(lifted, list.name, false));
        if (pddl_find_name(&lifted->objects, name) != ADM_NONE)
            PDDL_WARN(lifted, PDDL_WARN_OBJECT_TWICE, list.name,
                      "\"%s\" is declared twice (case does not count), so it is one object with "
                      "both types",
                      name);
        ADM_TRY(pddl_add_name(lifted->context, &lifted->objects, name, &object));
        ADM_TRY(link_to(lifted, &lifted->typings, object, list.type));
        ADM_TRY(next_name(&list));
    }
    return ADM_OK;
}

/* A variable's (either ...) becomes a new type above those that it lists. */
static adm_status type_of_variable(struct pddl_lifted *lifted, const struct pddl_node *written,
                                   uint32_t *type)
{
    *type = PDDL_ANY_TYPE;
    if (!written)
        return ADM_OK;
    if (!is_either(written))
        return find_type(lifted, written, false, type);
    char name[32];
    snprintf(name, sizeof name, "(either %u)", (unsigned)lifted->types.count);
    ADM_TRY(add_type(lifted, written, name, type));
    PDDL_EACH(part, pddl_rest(written))
    {
        struct pddl_link link = {0, *type};
        ADM_TRY(find_type(lifted, part, false, &link.member));
        PDDL_PUSH(lifted->context, lifted->subtypes, link);
    }
    return ADM_OK;
}

static adm_status add_variable(struct pddl_lifted *lifted, const struct typed_list *list,
                               uint32_t *scope)
{
    struct pddl_variable variable = {.name = list->name->word, .outer = *scope};
    ADM_TRY(adm_pddl_accept_name(lifted, list->name, true));
    ADM_TRY(type_of_variable(lifted, list->type, &variable.type));
    variable.slot = *scope == ADM_NONE ? 0 : lifted->variables.items[*scope].slot + 1;
    if (variable.slot == PDDL_MOST_VARIABLES)
        return PDDL_TOO_LARGE(list->name,
                              "more variables are in scope than the limit of %d; use fewer",
                              PDDL_MOST_VARIABLES);
    *scope = lifted->variables.count;
    PDDL_PUSH(lifted->context, lifted->variables, variable);
    return ADM_OK;
}

static adm_status add_variables(struct pddl_lifted *lifted, const struct pddl_node *first,
                                uint32_t *scope, struct pddl_span *span)
{
    struct typed_list list;
    *span = (struct pddl_span){lifted->variables.count, 0};
    ADM_TRY(first_name(&list, first));
    for (; list.name; span->count++) {
        ADM_TRY(add_variable(lifted, &list, scope));
        ADM_TRY(next_name(&list));
    }
    return ADM_OK;
}

static adm_status refuse_repeats(const struct pddl_lifted *lifted, const struct pddl_node *list,
                                 struct pddl_span span)
{
    const struct pddl_variable *variables = lifted->variables.items;
    for (uint32_t a = span.first; a < span.first + span.count; a++)
        for (uint32_t b = span.first; b < a; b++)
            if (strcmp(variables[a].name, variables[b].name) == 0)
                return PDDL_FAIL(list, "the variable \"%s\" is in this list twice; rename one",
                                 variables[a].name);
    return ADM_OK;
}

adm_status adm_pddl_declare_variables(struct pddl_lifted *lifted, const struct pddl_node *list,
                                      uint32_t *scope, struct pddl_span *span)
{
    if (!pddl_is_list(list))
        return PDDL_FAIL(list, "expected variables in parentheses, not \"%s\"", list->word);
    ADM_TRY(add_variables(lifted, pddl_first(list), scope, span));
    return refuse_repeats(lifted, list, *span);
}

adm_status adm_pddl_declare_arguments(struct pddl_lifted *lifted, const struct pddl_node *form,
                                      uint32_t *scope, struct pddl_span *span)
{
    *scope = ADM_NONE;
    ADM_TRY(add_variables(lifted, pddl_rest(form), scope, span));
    return refuse_repeats(lifted, form, *span);
}

static adm_status add_symbol(struct pddl_lifted *lifted, struct pddl_symbols *symbols,
                             const struct pddl_node *form)
{
    const struct pddl_node *name = pddl_head(form);
    struct pddl_signature signature = {0};
    uint32_t scope = ADM_NONE;
    uint32_t symbol = 0;
    ADM_TRY(adm_pddl_accept_name(lifted, name, false));
    if (pddl_is(name, "and") || pddl_is(name, "not"))
        return PDDL_FAIL(name, "\"%s\" is a word of PDDL; choose another name", name->word);
    ADM_TRY(add_variables(lifted, pddl_rest(form), &scope, &signature.parameters));
    ADM_TRY(pddl_add_name(lifted->context, &symbols->names, name->word, &symbol));
    if (symbol == symbols->signatures.count)
        PDDL_PUSH(lifted->context, symbols->signatures, signature);
    if (symbols->signatures.items[symbol].parameters.count != signature.parameters.count)
        return PDDL_FAIL(name,
                         "\"%s\" was declared before with another number of arguments; rename one",
                         name->word);
    return ADM_OK;
}

ADM_COLD adm_status adm_pddl_declare_predicates(struct pddl_lifted *lifted,
                                                const struct pddl_node *section)
{
    PDDL_EACH(form, pddl_rest(section))
    ADM_TRY(add_symbol(lifted, &lifted->predicates, form));
    return ADM_OK;
}

/* A rule's head declares its predicate, if :predicates has not. */
ADM_COLD adm_status adm_pddl_declare_derived(struct pddl_lifted *lifted,
                                             const struct pddl_node *section)
{
    ADM_TRY(adm_pddl_expect_operands(section, 2, "(:derived (PREDICATE VARIABLE...) CONDITION)"));
    const struct pddl_node *head = pddl_item(section, 1);
    ADM_TRY(add_symbol(lifted, &lifted->predicates, head));
    struct pddl_signature *derived =
        pddl_predicate(lifted, pddl_find_name(&lifted->predicates.names, pddl_head(head)->word));
    derived->is_derived = derived->changes = true;
    return ADM_OK;
}

ADM_COLD adm_status adm_pddl_declare_functions(struct pddl_lifted *lifted,
                                               const struct pddl_node *section)
{
    struct typed_list list;
    ADM_TRY(first_name(&list, pddl_rest(section)));
    while (list.name) {
        if (list.type && !pddl_is(list.type, "number"))
            return PDDL_FAIL(list.type,
                             "functions of the type \"%s\" are not supported; use a predicate",
                             list.type->word);
        ADM_TRY(add_symbol(lifted, &lifted->functions, list.name));
        ADM_TRY(next_name(&list));
    }
    return ADM_OK;
}

/* Gives a type the objects of a subtype, and says whether any was new. */
static bool inherit(struct pddl_lifted *lifted, struct pddl_link link)
{
    const uint32_t *from = pddl_members(lifted, link.member);
    uint32_t *to = pddl_members(lifted, link.type);
    uint32_t gained = 0;
    for (uint32_t i = 0; i < lifted->member_words; i++) {
        gained |= from[i] & ~to[i];
        to[i] |= from[i];
    }
    return gained != 0;
}

adm_status adm_pddl_find_members(struct pddl_lifted *lifted)
{
    adm_context *context = lifted->context;
    uint32_t types = lifted->types.count;
    lifted->member_words = lifted->objects.count / 32 + 1;
    ADM_TRY(
        adm_pddl_zeroed(context, &lifted->members, types, lifted->member_words * sizeof(uint32_t)));
    ADM_TRY(adm_pddl_zeroed(context, &lifted->type_sizes, types, sizeof *lifted->type_sizes));
    for (uint32_t object = 0; object < lifted->objects.count - lifted->undeclared; object++)
        pddl_set_bit(pddl_members(lifted, PDDL_ANY_TYPE), object);
    for (uint32_t i = 0; i < lifted->typings.count; i++)
        pddl_set_bit(pddl_members(lifted, lifted->typings.items[i].type),
                     lifted->typings.items[i].member);
    for (bool grew = true; grew;) {
        ADM_TRY(adm_context_report(context, "reading PDDL", 0, 0));
        grew = false;
        for (uint32_t i = 0; i < lifted->subtypes.count; i++)
            grew |= inherit(lifted, lifted->subtypes.items[i]);
    }
    for (uint32_t type = 0; type < types; type++)
        for (uint32_t i = 0; i < lifted->member_words; i++)
            lifted->type_sizes[type] += (uint32_t)__builtin_popcount(pddl_members(lifted, type)[i]);
    return ADM_OK;
}
