#include "pddl/labels.h"

#include "pddl/nearest.h"

/* Any of these parts an atom's words, so `on(a,b)` and the quoted "(on a b)" are the same. */
#define PUNCTUATION "(), \t"

struct atom {
    uint32_t number; /* in the task */
    const char *name;
    pddl_string text; /* in lower case, cut into the words */
    const char *words[PDDL_MOST_VARIABLES + 2];
    uint32_t count;
    pddl_string suggestion;
};

static adm_status split(adm_context *context, struct atom *atom)
{
    atom->text.count = 0;
    atom->count = 0;
    atom->words[0] = "";
    PDDL_TRY(pddl_append(context, &atom->text, atom->name));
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

static const uint32_t *allowed_objects(const struct pddl_model *model, uint32_t predicate,
                                       uint32_t position)
{
    return pddl_members(model, pddl_argument_type(model, predicate, position));
}

/* Looks the words up. False if one is unknown, or their number is wrong. */
static bool look_up(const struct pddl_model *model, const struct atom *atom, uint32_t *row)
{
    row[0] = pddl_find_name(&model->predicates.names, atom->words[0]);
    if (row[0] == ADM_NONE ||
        model->predicates.signatures.items[row[0]].parameters.count + 1 != atom->count)
        return false;
    for (uint32_t i = 1; i < atom->count; i++) {
        row[i] = pddl_find_name(&model->objects, atom->words[i]);
        if (row[i] == ADM_NONE)
            return false;
    }
    return true;
}

static bool is_well_typed(const struct pddl_model *model, const uint32_t *row, uint32_t length)
{
    for (uint32_t i = 1; i < length; i++)
        if (!pddl_bit(allowed_objects(model, row[0], i - 1), row[i]))
            return false;
    return true;
}

/* The allowed object nearest to the argument at a position, or one that was put elsewhere. */
static uint32_t nearest_object(const struct pddl_model *model, const struct atom *atom,
                               const uint32_t *allowed, uint32_t position)
{
    const char *word = position < atom->count ? atom->words[position] : "";
    uint32_t given = pddl_find_name(&model->objects, word);
    for (uint32_t i = 1; given != ADM_NONE && !pddl_bit(allowed, given) && i < atom->count; i++) {
        uint32_t other = pddl_find_name(&model->objects, atom->words[i]);
        if (other != ADM_NONE && pddl_bit(allowed, other))
            return other;
    }
    uint32_t nearest = pddl_nearest(&model->objects, allowed, word);
    return nearest == ADM_NONE ? pddl_nearest(&model->objects, NULL, word) : nearest;
}

static adm_status refuse(const struct pddl_model *model, struct atom *atom)
{
    uint32_t predicate = pddl_nearest(&model->predicates.names, NULL, atom->words[0]);
    if (predicate == ADM_NONE)
        return adm_task_fail(model->context, model->options.task, atom->number,
                             "the atom \"%s\" is unknown: the domain has no predicates",
                             atom->name);
    uint32_t objects[PDDL_MOST_VARIABLES];
    uint32_t count = model->predicates.signatures.items[predicate].parameters.count;
    if (!model->objects.count)
        count = 0;
    for (uint32_t i = 0; i < count; i++)
        objects[i] = nearest_object(model, atom, allowed_objects(model, predicate, i), i + 1);
    PDDL_TRY(pddl_spell(model, &atom->suggestion, pddl_name(&model->predicates.names, predicate),
                        objects, count));
    return adm_task_fail(model->context, model->options.task, atom->number,
                         "the problem has no atom \"%s\"; did you mean \"%s\"?", atom->name,
                         atom->suggestion.items);
}

static adm_status find_condition(struct pddl_ground *ground, struct atom *atom, uint32_t *condition)
{
    const struct pddl_model *model = ground->model;
    uint32_t row[PDDL_MOST_VARIABLES + 1];
    PDDL_TRY(split(model->context, atom));
    if (look_up(model, atom, row)) {
        uint32_t fact = pddl_table_find(&model->facts, row, atom->count * sizeof *row);
        if (fact != ADM_NONE || is_well_typed(model, row, atom->count))
            return pddl_compile_fact(ground, fact, condition);
    }
    *condition = ground->goal;
    if (atom->count == 1 && strcmp(atom->words[0], "goal") == 0 && model->goal != ADM_NONE)
        return ADM_OK;
    return refuse(model, atom);
}

static adm_status add_label(struct pddl_ground *ground, struct atom *atom, pddl_labels *labels)
{
    struct pddl_label label = {atom->name, PDDL_FALSE};
    PDDL_TRY(find_condition(ground, atom, &label.condition));
    PDDL_PUSH(ground->model->context, *labels, label);
    return ADM_OK;
}

adm_status pddl_find_labels(struct pddl_ground *ground, const adm_task *task, pddl_labels *labels)
{
    struct atom atom = {0};
    adm_status status = ADM_OK;
    for (uint32_t i = 0; !status && i < adm_task_atom_count(task); i++) {
        atom.number = i;
        atom.name = adm_task_atom_name(task, i);
        status = add_label(ground, &atom, labels);
    }
    adm_block_free(atom.text.items);
    adm_block_free(atom.suggestion.items);
    return status;
}
