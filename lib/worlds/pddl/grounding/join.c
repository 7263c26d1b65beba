#include "worlds/pddl/grounding/join.h"

#include "worlds/pddl/grounding/work.h"

/* The position of the chain that holds all of a predicate's facts. */
#define ANYWHERE ADM_NONE

uint32_t adm_pddl_find_fact(const struct pddl_ground *ground, const struct pddl_formula *atom)
{
    uint32_t row[PDDL_ROW];
    return pddl_find_row(&ground->lifted->facts, row, pddl_fill_row(ground, atom, row));
}

adm_status adm_pddl_prepend(struct pddl_search *search, struct pddl_chain *chain, uint32_t value)
{
    struct pddl_cell cell = {value, chain->count ? chain->first : ADM_NONE};
    PDDL_PUSH(search->ground->lifted->context, search->cells, cell);
    *chain = (struct pddl_chain){search->cells.count - 1, chain->count + 1};
    return ADM_OK;
}

adm_status adm_pddl_file_fact(struct pddl_search *search, uint32_t fact)
{
    const struct pddl_lifted *lifted = search->ground->lifted;
    const uint32_t *row = pddl_row(&lifted->facts, fact);
    search->keys.width = 3 * sizeof *row;
    for (uint32_t i = 0; i < pddl_row_length(&lifted->facts, fact); i++) {
        uint32_t key[] = {row[0], i ? i - 1 : ANYWHERE, i ? row[i] : 0};
        uint32_t number = 0;
        ADM_TRY(adm_table_add(lifted->context, &search->keys, key, sizeof key, &number));
        if (number == search->facts.count)
            PDDL_PUSH(lifted->context, search->facts, (struct pddl_chain){0});
        ADM_TRY(adm_pddl_prepend(search, &search->facts.items[number], fact));
    }
    return ADM_OK;
}

void adm_pddl_search_free(struct pddl_search *search)
{
    adm_table_free(&search->keys);
    adm_block_free(search->facts.items);
    adm_block_free(search->cells.items);
}

static struct pddl_chain facts_with(const struct pddl_search *search, uint32_t predicate,
                                    uint32_t position, uint32_t object)
{
    uint32_t key[] = {predicate, position, object};
    uint32_t number = adm_table_find(&search->keys, key, sizeof key);
    return number == ADM_NONE ? (struct pddl_chain){0} : search->facts.items[number];
}

static const struct pddl_lifted *lifted_of(const struct pddl_join *join)
{
    return join->search->ground->lifted;
}

static bool is_free(const struct pddl_join *join, uint32_t term)
{
    uint32_t slot = term & ~PDDL_VARIABLE;
    return term & PDDL_VARIABLE && slot >= join->first_slot && !join->search->bound_at[slot];
}

static uint32_t type_of(const struct pddl_join *join, uint32_t slot)
{
    return lifted_of(join)->variables.items[join->variables.first + slot - join->first_slot].type;
}

static void bind(struct pddl_search *search, uint32_t slot, uint32_t object)
{
    search->ground->binding[slot] = object;
    search->bound_at[slot] = search->depth;
}

/* Frees what the join has bound at a depth, or deeper. */
static void unbind(struct pddl_join *join, uint32_t depth)
{
    uint32_t *bound_at = join->search->bound_at + join->first_slot;
    for (uint32_t i = 0; i < join->variables.count; i++)
        if (bound_at[i] >= depth)
            bound_at[i] = 0;
}

void adm_pddl_join_start(struct pddl_join *join)
{
    if (join->variables.count)
        join->first_slot = lifted_of(join)->variables.items[join->variables.first].slot;
    join->floor = join->search->depth;
    unbind(join, 0);
}

bool adm_pddl_join_match(struct pddl_join *join, const struct pddl_formula *atom, uint32_t fact)
{
    const struct pddl_lifted *lifted = lifted_of(join);
    const uint32_t *objects = pddl_row(&lifted->facts, fact) + 1;
    for (uint32_t i = 0; i < atom->count; i++) {
        uint32_t term = lifted->terms.items[atom->first + i];
        if (is_free(join, term)) {
            uint32_t slot = term & ~PDDL_VARIABLE;
            if (!pddl_bit(pddl_members(lifted, type_of(join, slot)), objects[i]))
                return false;
            bind(join->search, slot, objects[i]);
        } else if (pddl_object_of(join->search->ground, term) != objects[i]) {
            return false;
        }
    }
    return true;
}

static bool is_ground(const struct pddl_join *join, const struct pddl_formula *atom)
{
    for (uint32_t i = 0; i < atom->count; i++)
        if (is_free(join, lifted_of(join)->terms.items[atom->first + i]))
            return false;
    return true;
}

/* The shortest chain that holds every filed fact that could match. */
static struct pddl_chain candidates(const struct pddl_join *join, const struct pddl_formula *atom)
{
    const struct pddl_search *search = join->search;
    struct pddl_chain best = facts_with(search, atom->symbol, ANYWHERE, 0);
    for (uint32_t i = 0; i < atom->count; i++) {
        uint32_t term = lifted_of(join)->terms.items[atom->first + i];
        if (is_free(join, term))
            continue;
        struct pddl_chain chain =
            facts_with(search, atom->symbol, i, pddl_object_of(search->ground, term));
        if (chain.count < best.count)
            best = chain;
    }
    return best;
}

/* Finds the open need with the fewest candidates, if there is one. False if a need has failed. */
static bool choose_need(const struct pddl_join *join, struct pddl_level *level)
{
    const struct pddl_search *search = join->search;
    uint32_t fewest = UINT32_MAX;
    for (uint32_t i = 0; i < join->need_count && fewest; i++) {
        const struct pddl_formula *atom = &lifted_of(join)->formulas.items[join->needs[i].atom];
        if (join->is_rough && pddl_predicate(lifted_of(join), atom->symbol)->changes)
            continue;
        search->ground->work++;
        if (is_ground(join, atom)) {
            if (adm_pddl_find_fact(search->ground, atom) >= search->known)
                return false;
            continue;
        }
        struct pddl_chain chain = candidates(join, atom);
        if (chain.count < fewest) {
            fewest = chain.count;
            *level = (struct pddl_level){.atom = atom, .next = chain.first};
        }
    }
    return fewest > 0;
}

/* Opens the next level, unless a need has failed or every variable is bound. */
static adm_status descend(struct pddl_join *join, bool *found)
{
    struct pddl_search *search = join->search;
    struct pddl_level level = {.slot = ADM_NONE};
    if (!choose_need(join, &level))
        return ADM_OK;
    if (!level.atom) {
        double bindings = 1;
        for (uint32_t slot = join->first_slot + join->variables.count; slot-- > join->first_slot;) {
            if (search->bound_at[slot])
                continue;
            level.slot = slot;
            bindings *= lifted_of(join)->type_sizes[type_of(join, slot)];
        }
        *found = level.slot == ADM_NONE;
        if (*found || bindings == 0)
            return ADM_OK;
        search->ground->is_read[level.slot] = false;
        if (join->foresees)
            ADM_TRY(adm_pddl_foresee(join->place, bindings));
    }
    search->levels[search->depth++] = level;
    return ADM_OK;
}

/* Tries the deepest level's next choice, or closes the level. */
static adm_status advance(struct pddl_join *join, bool *found)
{
    struct pddl_search *search = join->search;
    struct pddl_level *level = &search->levels[search->depth - 1];
    unbind(join, search->depth);
    if (!level->atom && level->next && join->is_rough && !search->ground->is_read[level->slot])
        level->next = ADM_NONE;
    else if (!level->atom)
        level->next = pddl_next_bit(pddl_members(lifted_of(join), type_of(join, level->slot)),
                                    lifted_of(join)->member_words, level->next);
    if (level->next == ADM_NONE) {
        search->depth--;
        return ADM_OK;
    }
    if (!level->atom) {
        bind(search, level->slot, level->next++);
        return descend(join, found);
    }
    struct pddl_cell cell = search->cells.items[level->next];
    level->next = cell.next;
    return adm_pddl_join_match(join, level->atom, cell.value) ? descend(join, found) : ADM_OK;
}

/* The step that finds a binding is the caller's to count. */
adm_status adm_pddl_join_next(struct pddl_join *join, bool *found)
{
    *found = false;
    if (!join->has_begun)
        ADM_TRY(descend(join, found));
    join->has_begun = true;
    while (!*found && join->search->depth > join->floor) {
        ADM_TRY(advance(join, found));
        if (!*found)
            ADM_TRY(adm_pddl_work(join->search->ground, join->place));
    }
    return ADM_OK;
}
