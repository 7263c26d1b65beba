/*
 * The first pass of grounding. Facts are visited in the order that they are found. Each is matched
 * with every need that it fits, and joined with the facts visited so far for the action's other
 * needs. So an instance is found when the last fact that it needs is, and adds its own facts.
 */
#include "worlds/pddl/grounding/reach.h"

#include "worlds/pddl/grounding/compile.h"
#include "worlds/pddl/grounding/work.h"

/* The position of the list that holds all of a predicate's facts. */
#define ANYWHERE ADM_NONE

struct cell {
    uint32_t value;
    uint32_t next;
};

struct list {
    uint32_t first; /* a cell, or ADM_NONE */
    uint32_t count;
};

/* One choice of the search: a fact for an atom, or an object for a parameter that no need has. */
struct level {
    const struct pddl_formula *atom; /* NULL for a parameter */
    uint32_t slot;
    uint32_t next; /* the cell, or the least object, to try next */
};

struct search {
    struct pddl_ground *ground;
    struct pddl_lifted *lifted;
    struct adm_table keys;        /* rows of a predicate, a position and the object there */
    PDDL_LIST(struct list) facts; /* by key: the visited facts that have it */
    struct list *needs;           /* by predicate */
    PDDL_LIST(struct cell) cells;
    uint32_t visited;

    const struct pddl_action *action;
    struct level levels[PDDL_MOST_VARIABLES + 1];
    uint32_t depth;
    uint32_t bound_at[PDDL_MOST_VARIABLES]; /* by slot: the depth, from 1; 0 if it is free */
};

static adm_status prepend(struct search *search, struct list *list, uint32_t value)
{
    struct cell cell = {value, list->count ? list->first : ADM_NONE};
    PDDL_PUSH(search->lifted->context, search->cells, cell);
    *list = (struct list){search->cells.count - 1, list->count + 1};
    return ADM_OK;
}

static adm_status file_fact(struct search *search, uint32_t fact, uint32_t position)
{
    const uint32_t *row = pddl_row(&search->lifted->facts, fact);
    uint32_t key[] = {row[0], position, position == ANYWHERE ? 0 : row[position + 1]};
    uint32_t number = 0;
    ADM_TRY(adm_table_add(search->lifted->context, &search->keys, key, sizeof key, &number));
    if (number == search->facts.count)
        PDDL_PUSH(search->lifted->context, search->facts, (struct list){ADM_NONE, 0});
    return prepend(search, &search->facts.items[number], fact);
}

static struct list facts_with(const struct search *search, uint32_t predicate, uint32_t position,
                              uint32_t object)
{
    uint32_t key[] = {predicate, position, object};
    uint32_t number = adm_table_find(&search->keys, key, sizeof key);
    return number == ADM_NONE ? (struct list){ADM_NONE, 0} : search->facts.items[number];
}

static bool is_free(const struct search *search, uint32_t term)
{
    return term & PDDL_VARIABLE && !search->bound_at[term & ~PDDL_VARIABLE];
}

static uint32_t type_of(const struct search *search, uint32_t slot)
{
    return search->lifted->variables.items[search->action->parameters.first + slot].type;
}

static void bind(struct search *search, uint32_t slot, uint32_t object)
{
    search->ground->binding[slot] = object;
    search->bound_at[slot] = search->depth;
}

/* Frees what the deepest level has bound. */
static void unbind(struct search *search)
{
    for (uint32_t slot = 0; slot < search->action->parameters.count; slot++)
        if (search->bound_at[slot] >= search->depth)
            search->bound_at[slot] = 0;
}

static bool match(struct search *search, const struct pddl_formula *atom, uint32_t fact)
{
    const uint32_t *objects = pddl_row(&search->lifted->facts, fact) + 1;
    for (uint32_t i = 0; i < atom->count; i++) {
        uint32_t term = search->lifted->terms.items[atom->first + i];
        if (is_free(search, term)) {
            uint32_t slot = term & ~PDDL_VARIABLE;
            if (!pddl_bit(pddl_members(search->lifted, type_of(search, slot)), objects[i]))
                return false;
            bind(search, slot, objects[i]);
        } else if (pddl_object_of(search->ground, term) != objects[i]) {
            return false;
        }
    }
    return true;
}

static bool is_ground(const struct search *search, const struct pddl_formula *atom)
{
    for (uint32_t i = 0; i < atom->count; i++)
        if (is_free(search, search->lifted->terms.items[atom->first + i]))
            return false;
    return true;
}

/* The shortest list that holds every visited fact that could match. */
static struct list candidates(const struct search *search, const struct pddl_formula *atom)
{
    struct list best = facts_with(search, atom->symbol, ANYWHERE, 0);
    for (uint32_t i = 0; i < atom->count; i++) {
        uint32_t term = search->lifted->terms.items[atom->first + i];
        if (is_free(search, term))
            continue;
        struct list list =
            facts_with(search, atom->symbol, i, pddl_object_of(search->ground, term));
        if (list.count < best.count)
            best = list;
    }
    return best;
}

/* Finds the open need with the fewest candidates, if there is one. False if a need has failed. */
static bool choose_need(const struct search *search, struct level *level)
{
    const struct pddl_lifted *lifted = search->lifted;
    uint32_t fewest = UINT32_MAX;
    for (uint32_t i = 0; i < search->action->needs.count && fewest; i++) {
        uint32_t formula = lifted->needs.items[search->action->needs.first + i].atom;
        const struct pddl_formula *atom = &lifted->formulas.items[formula];
        search->ground->work++;
        if (is_ground(search, atom)) {
            if (adm_pddl_find_fact(search->ground, atom) >= search->visited)
                return false;
            continue;
        }
        struct list list = candidates(search, atom);
        if (list.count < fewest) {
            fewest = list.count;
            *level = (struct level){.atom = atom, .next = list.first};
        }
    }
    return fewest > 0;
}

static adm_status add_instance(struct search *search)
{
    struct pddl_ground *ground = search->ground;
    const struct pddl_action *action = search->action;
    uint32_t condition = PDDL_FALSE;
    ADM_TRY(adm_pddl_compile_condition(ground, action->precondition, &condition));
    if (condition != PDDL_FALSE && action->later_condition != ADM_NONE)
        ADM_TRY(adm_pddl_compile_condition(ground, action->later_condition, &condition));
    if (condition == PDDL_FALSE)
        return ADM_OK;
    uint32_t row[PDDL_ROW];
    size_t size = action->parameters.count * sizeof *row;
    uint32_t number = 0;
    row[0] = (uint32_t)(action - search->lifted->actions.items);
    memcpy(row + 1, ground->binding, size);
    ADM_TRY(pddl_add_row(search->lifted->context, &ground->instances, row,
                         action->parameters.count + 1, &number));
    if (number >= PDDL_MOST_OPERATORS)
        return PDDL_TOO_LARGE(action->name,
                              "with \"%s\" there are more ground actions than the limit of %d; "
                              "use fewer parameters or objects",
                              action->name->word, PDDL_MOST_OPERATORS);
    ground->steps.count = 0;
    ADM_TRY(adm_pddl_compile_effect(ground, action->effect));
    return action->end_effect == ADM_NONE ? ADM_OK
                                          : adm_pddl_compile_effect(ground, action->end_effect);
}

/* Opens the next level, or adds the instance if every parameter is bound. */
static adm_status descend(struct search *search)
{
    struct level level = {.slot = ADM_NONE};
    if (!choose_need(search, &level))
        return ADM_OK;
    if (!level.atom) {
        double bindings = 1;
        for (uint32_t slot = search->action->parameters.count; slot-- > 0;) {
            if (search->bound_at[slot])
                continue;
            level.slot = slot;
            bindings *= search->lifted->type_sizes[type_of(search, slot)];
        }
        if (level.slot == ADM_NONE)
            return add_instance(search);
        ADM_TRY(adm_pddl_foresee(search->action->name, bindings));
    }
    search->levels[search->depth++] = level;
    return ADM_OK;
}

/* Tries the deepest level's next choice, or closes the level. */
static adm_status advance(struct search *search)
{
    struct level *level = &search->levels[search->depth - 1];
    unbind(search);
    if (!level->atom)
        level->next = pddl_next_bit(pddl_members(search->lifted, type_of(search, level->slot)),
                                    search->lifted->member_words, level->next);
    if (level->next == ADM_NONE) {
        search->depth--;
        return ADM_OK;
    }
    if (!level->atom) {
        bind(search, level->slot, level->next++);
        return descend(search);
    }
    struct cell cell = search->cells.items[level->next];
    level->next = cell.next;
    return match(search, level->atom, cell.value) ? descend(search) : ADM_OK;
}

/* Finds an action's instances in which `atom` is `fact`. The atom is NULL if it has no needs. */
static adm_status join(struct search *search, uint32_t action, const struct pddl_formula *atom,
                       uint32_t fact)
{
    search->action = &search->lifted->actions.items[action];
    search->depth = 1;
    unbind(search);
    ADM_TRY(adm_pddl_work(search->ground, search->action->name));
    if (!atom || match(search, atom, fact))
        ADM_TRY(descend(search));
    while (search->depth > 1) {
        ADM_TRY(adm_pddl_work(search->ground, search->action->name));
        ADM_TRY(advance(search));
    }
    return ADM_OK;
}

static adm_status visit(struct search *search, uint32_t fact)
{
    const struct pddl_lifted *lifted = search->lifted;
    struct list needs = search->needs[pddl_row(&lifted->facts, fact)[0]];
    if (!needs.count)
        return ADM_OK;
    ADM_TRY(file_fact(search, fact, ANYWHERE));
    for (uint32_t i = 0; i + 1 < pddl_row_length(&lifted->facts, fact); i++)
        ADM_TRY(file_fact(search, fact, i));
    for (uint32_t at = needs.first; at != ADM_NONE; at = search->cells.items[at].next) {
        struct pddl_need need = lifted->needs.items[search->cells.items[at].value];
        ADM_TRY(join(search, need.action, &lifted->formulas.items[need.atom], fact));
    }
    return ADM_OK;
}

static adm_status run(struct search *search)
{
    const struct pddl_lifted *lifted = search->lifted;
    ADM_TRY(adm_pddl_zeroed(lifted->context, &search->ground->deleted,
                            lifted->initial_count / 32 + 1, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_zeroed(lifted->context, &search->needs, lifted->predicates.names.count,
                            sizeof *search->needs));
    for (uint32_t i = 0; i < lifted->needs.count; i++) {
        uint32_t predicate = lifted->formulas.items[lifted->needs.items[i].atom].symbol;
        ADM_TRY(prepend(search, &search->needs[predicate], i));
    }
    for (uint32_t action = 0; action < lifted->actions.count; action++)
        if (!lifted->actions.items[action].needs.count)
            ADM_TRY(join(search, action, NULL, 0));
    while (search->visited < lifted->facts.count)
        ADM_TRY(visit(search, search->visited++));
    return ADM_OK;
}

adm_status adm_pddl_reach(struct pddl_ground *ground)
{
    struct search search = {
        .ground = ground, .lifted = ground->lifted, .keys.width = 3 * sizeof(uint32_t)};
    adm_status status = run(&search);
    adm_table_free(&search.keys);
    adm_block_free(search.facts.items);
    adm_block_free(search.needs);
    adm_block_free(search.cells.items);
    return status;
}
