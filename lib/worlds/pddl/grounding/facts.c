/* Splits the name of a fact into words, looks them up, and suggests corrections. */
#include "worlds/pddl/grounding/facts.h"

#include "base/nearest.h"
#include "worlds/pddl/reading/atom.h"

/* Any of these separates an atom's words, so `on(a,b)` and the quoted "(on a b)" are the same. */
#define PUNCTUATION "(), \t"

#define MOST_SUGGESTIONS 20000 /* actions that a name is compared with, in some milliseconds */

struct atom {
    const adm_task *task; /* that has it, or NULL */
    uint32_t number;      /* in the task */
    const char *name;
    pddl_string text; /* in lower case, cut into the words */
    const char *words[PDDL_MOST_VARIABLES + 2];
    uint32_t count;
    pddl_string suggestion;
};

enum pddl_match adm_pddl_match(const char *given, const char *name)
{
    for (uint32_t words = 0;; words++) {
        given += strspn(given, PUNCTUATION);
        name += strspn(name, PUNCTUATION);
        if (!*given)
            return !*name ? PDDL_SAME_NAME : words == 1 ? PDDL_SCHEMA_NAME : PDDL_OTHER_NAME;
        for (; !strchr(PUNCTUATION, *given); given++, name++)
            if (pddl_lower(*given) != *name)
                return PDDL_OTHER_NAME;
        if (!strchr(PUNCTUATION, *name))
            return PDDL_OTHER_NAME;
    }
}

static adm_status split(adm_context *context, struct atom *atom)
{
    atom->text.count = 0;
    atom->count = 0;
    atom->words[0] = "";
    ADM_TRY(adm_pddl_append(context, &atom->text, atom->name));
    bool in_word = false;
    for (char *at = atom->text.items; *at; at++) {
        bool is_letter = !strchr(PUNCTUATION, *at);
        if (is_letter && !in_word && atom->count < PDDL_MOST_VARIABLES + 2)
            atom->words[atom->count++] = at;
        *at = (char)(is_letter ? pddl_lower(*at) : '\0');
        in_word = is_letter;
    }
    return ADM_OK;
}

static const uint32_t *allowed_objects(const struct pddl_lifted *lifted, uint32_t predicate,
                                       uint32_t position)
{
    return pddl_members(lifted, pddl_argument_type(lifted, predicate, position));
}

/* Looks the words up. False if one is unknown, or their number is wrong. */
static bool look_up(const struct pddl_lifted *lifted, const struct atom *atom, uint32_t *row)
{
    row[0] = pddl_find_name(&lifted->predicates.names, atom->words[0]);
    if (row[0] == ADM_NONE ||
        lifted->predicates.signatures.items[row[0]].parameters.count + 1 != atom->count)
        return false;
    for (uint32_t i = 1; i < atom->count; i++) {
        row[i] = pddl_find_name(&lifted->objects, atom->words[i]);
        if (row[i] == ADM_NONE)
            return false;
    }
    return true;
}

static bool is_well_typed(const struct pddl_lifted *lifted, const uint32_t *row, uint32_t length)
{
    for (uint32_t i = 1; i < length; i++)
        if (!pddl_bit(allowed_objects(lifted, row[0], i - 1), row[i]))
            return false;
    return true;
}

/* Whether it is one that could hold. Of those of the wrong types, only the problem's own can. */
static bool is_fact(const struct pddl_lifted *lifted, const struct atom *atom, uint32_t *row)
{
    return look_up(lifted, atom, row) &&
           (is_well_typed(lifted, row, atom->count) ||
            pddl_find_row(&lifted->facts, row, atom->count) != ADM_NONE);
}

/* The first name with the fewest edits from `name`, or ADM_NONE. `among` is a set, or NULL. */
static uint32_t nearest_among(const struct adm_table *names, const uint32_t *among,
                              const char *name)
{
    uint32_t nearest = ADM_NONE;
    size_t fewest = SIZE_MAX;
    for (uint32_t i = 0; i < names->count; i++) {
        size_t edits =
            !among || pddl_bit(among, i) ? adm_edit_distance(name, pddl_name(names, i)) : SIZE_MAX;
        if (edits < fewest) {
            fewest = edits;
            nearest = i;
        }
    }
    return nearest;
}

/* The allowed object nearest to the argument at a position, or one that was put elsewhere. */
static uint32_t nearest_object(const struct pddl_lifted *lifted, const struct atom *atom,
                               const uint32_t *allowed, uint32_t position)
{
    const char *word = position < atom->count ? atom->words[position] : "";
    uint32_t given = pddl_find_name(&lifted->objects, word);
    for (uint32_t i = 1; given != ADM_NONE && !pddl_bit(allowed, given) && i < atom->count; i++) {
        uint32_t other = pddl_find_name(&lifted->objects, atom->words[i]);
        if (other != ADM_NONE && pddl_bit(allowed, other))
            return other;
    }
    uint32_t nearest = nearest_among(&lifted->objects, allowed, word);
    return nearest == ADM_NONE ? nearest_among(&lifted->objects, NULL, word) : nearest;
}

/* Gives an error at the atom's place in its task, if it has one. */
#define REFUSE(context, atom, ...)                                                                 \
    ((atom)->task ? adm_task_fail(context, (atom)->task, (atom)->number, __VA_ARGS__)              \
                  : adm_context_fail(context, ADM_ERROR_INPUT, __VA_ARGS__),                       \
     ADM_ERROR_INPUT)

static adm_status refuse(const struct pddl_lifted *lifted, struct atom *atom)
{
    uint32_t predicate = nearest_among(&lifted->predicates.names, NULL, atom->words[0]);
    if (predicate == ADM_NONE)
        return REFUSE(lifted->context, atom,
                      "the atom \"%s\" is unknown: the domain has no predicates", atom->name);
    uint32_t objects[PDDL_MOST_VARIABLES];
    uint32_t count = lifted->predicates.signatures.items[predicate].parameters.count;
    if (!lifted->objects.count)
        count = 0;
    for (uint32_t i = 0; i < count; i++)
        objects[i] = nearest_object(lifted, atom, allowed_objects(lifted, predicate, i), i + 1);
    ADM_TRY(adm_pddl_spell(lifted, &atom->suggestion,
                           pddl_name(&lifted->predicates.names, predicate), objects, count));
    return REFUSE(lifted->context, atom, "the problem has no atom \"%s\"; did you mean \"%s\"?",
                  atom->name, atom->suggestion.items);
}

static adm_status find_label(const struct pddl_ground *ground, struct atom *atom,
                             struct pddl_label *label)
{
    const struct pddl_lifted *lifted = ground->lifted;
    uint32_t row[PDDL_ROW];
    *label = (struct pddl_label){.name = atom->name, .bit = ADM_NONE, .condition = ground->goal};
    ADM_TRY(split(lifted->context, atom));
    if (is_fact(lifted, atom, row)) {
        uint32_t fact = pddl_find_row(&lifted->facts, row, atom->count);
        uint32_t bit = fact == ADM_NONE ? PDDL_NEVER : ground->bits[fact];
        label->bit = bit < PDDL_NEVER ? bit : ADM_NONE;
        label->condition = bit == PDDL_NEVER ? PDDL_FALSE : PDDL_TRUE;
        label->is_derived = pddl_predicate(lifted, row[0])->is_derived;
        return ADM_OK;
    }
    if (atom->task && atom->count == 1 && strcmp(atom->words[0], "goal") == 0 &&
        lifted->goal != ADM_NONE)
        return ADM_OK;
    return refuse(lifted, atom);
}

static void free_atom(struct atom *atom)
{
    adm_block_free(atom->text.items);
    adm_block_free(atom->suggestion.items);
}

adm_status adm_pddl_find_labels(const struct pddl_ground *ground, const adm_task *task,
                                pddl_labels *labels)
{
    struct atom atom = {.task = task};
    uint32_t count = adm_task_atom_count(task);
    ADM_TRY(
        adm_pddl_reserve(ground->lifted->context, &labels->items, count, sizeof *labels->items));
    labels->count = count;
    adm_status status = ADM_OK;
    for (; !status && atom.number < count; atom.number++) {
        atom.name = adm_task_atom_name(task, atom.number);
        status = find_label(ground, &atom, &labels->items[atom.number]);
    }
    free_atom(&atom);
    return status;
}

adm_status adm_pddl_read_fact(const struct pddl_lifted *lifted, pddl_string *spare,
                              const char *name, uint32_t *row, uint32_t *length)
{
    struct atom atom = {.name = name, .text = *spare};
    adm_status status = split(lifted->context, &atom);
    if (!status && !is_fact(lifted, &atom, row))
        status = refuse(lifted, &atom);
    *length = atom.count;
    *spare = atom.text;
    adm_block_free(atom.suggestion.items);
    return status;
}

adm_status adm_pddl_find_action(const struct pddl_ground *ground, const char *name,
                                uint32_t *number)
{
    adm_context *context = ground->lifted->context;
    const struct pddl_operator *operators = ground->operators.items;
    for (*number = 0; *number < ground->operators.count; ++*number) {
        if (adm_pddl_match(name, ground->names.items + operators[*number].name) != PDDL_SAME_NAME)
            continue;
        return pddl_action_of(ground, &operators[*number])->is_env
                   ? ADM_FAIL(
                         context, ADM_ERROR_INPUT,
                         "\"%.200s\" is an action of Env, which the facts tell; name one of Sys",
                         name)
                   : ADM_OK;
    }
    const char *nearest = NULL;
    size_t fewest = SIZE_MAX;
    for (uint32_t i = 0; i < ground->operators.count && i < MOST_SUGGESTIONS; i++) {
        const char *other = ground->names.items + operators[i].name;
        size_t edits = adm_edit_distance(name, other);
        if (edits < fewest && !pddl_action_of(ground, &operators[i])->is_env) {
            fewest = edits;
            nearest = other;
        }
    }
    return ADM_FAIL(
        context, ADM_ERROR_INPUT, "Sys has no action \"%.200s\" that could ever apply%s%s%s", name,
        nearest ? "; did you mean \"" : "", nearest ? nearest : "", nearest ? "\"?" : "");
}

static adm_status set_fact(const struct pddl_ground *ground, struct atom *atom, uint32_t *bits)
{
    struct pddl_label label;
    ADM_TRY(find_label(ground, atom, &label));
    if (label.is_derived)
        return ADM_OK;
    if (label.condition == PDDL_FALSE)
        return REFUSE(ground->lifted->context, atom,
                      "no play from the initial state makes \"%s\" true; read the problem again "
                      "with it in :init",
                      atom->name);
    if (label.bit != ADM_NONE)
        pddl_set_bit(bits, label.bit);
    return ADM_OK;
}

adm_status adm_pddl_set_facts(const struct pddl_ground *ground, const char *const *facts,
                              size_t count, uint32_t *bits)
{
    struct atom atom = {0};
    adm_status status = ADM_OK;
    for (size_t i = 0; !status && i < count; i++) {
        atom.name = facts[i];
        status = set_fact(ground, &atom, bits);
    }
    free_atom(&atom);
    return status;
}
