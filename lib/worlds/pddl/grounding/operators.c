#include "worlds/pddl/grounding/operators.h"

#include "worlds/pddl/grounding/compile.h"
#include "worlds/pddl/grounding/fold.h"
#include "worlds/pddl/grounding/join.h"
#include "worlds/pddl/grounding/reach.h"
#include "worlds/pddl/grounding/work.h"
#include "worlds/pddl/reading/atom.h"

#include <stdio.h>

#define LONGEST_PLAIN 32 /* steps; finding out takes their square */

struct pass {
    struct pddl_ground *ground;
    uint32_t *order;
    /* By predicate: how many of its facts have a bit, and how many of those hold at first. */
    struct share {
        uint32_t bits;
        uint32_t initial;
    } * shares;
};

static adm_status add_name(struct pddl_ground *ground, const char *name,
                           const struct adm_table *rows, uint32_t row)
{
    ADM_TRY(adm_pddl_spell(ground->lifted, &ground->names, name, pddl_row(rows, row) + 1,
                           pddl_row_length(rows, row) - 1));
    ground->names.count++;
    return ADM_OK;
}

static adm_status give_bit(struct pass *pass, uint32_t fact)
{
    struct pddl_ground *ground = pass->ground;
    const struct pddl_lifted *lifted = ground->lifted;
    uint32_t predicate = pddl_row(&lifted->facts, fact)[0];
    ground->bits[fact] = ground->bit_names.count;
    pass->shares[predicate].bits++;
    pass->shares[predicate].initial += fact < lifted->initial_count;
    PDDL_PUSH(lifted->context, ground->bit_names, ground->names.count);
    return add_name(ground, pddl_name(&lifted->predicates.names, predicate), &lifted->facts, fact);
}

static bool is_derived(const struct pddl_lifted *lifted, uint32_t fact)
{
    return pddl_predicate(lifted, pddl_row(&lifted->facts, fact)[0])->is_derived;
}

static adm_status give_state_bits(struct pass *pass)
{
    struct pddl_ground *ground = pass->ground;
    const struct pddl_lifted *lifted = ground->lifted;
    adm_context *context = lifted->context;
    ADM_TRY(adm_pddl_zeroed(context, &pass->shares, lifted->predicates.names.count,
                            sizeof *pass->shares));
    ADM_TRY(adm_pddl_zeroed(context, &ground->bits, lifted->facts.count, sizeof *ground->bits));
    ADM_TRY(adm_pddl_sort_rows(context, &lifted->facts, &pass->order));
    for (uint32_t i = 0; i < lifted->facts.count; i++) {
        uint32_t fact = pass->order[i];
        if (fact < lifted->initial_count && !pddl_bit(ground->deleted, fact))
            ground->bits[fact] = PDDL_ALWAYS;
        else if (!is_derived(lifted, fact))
            ADM_TRY(give_bit(pass, fact));
    }
    ground->bit_count = ground->state_bits = ground->bit_names.count;
    ground->view_words = ground->words = (ground->state_bits + 31) / 32;
    return ADM_OK;
}

/* Numbers the derived facts afresh, but those that are known to be constant. They need no names. */
static void give_derived_bits(struct pddl_ground *ground)
{
    const struct pddl_lifted *lifted = ground->lifted;
    ground->bit_count = 32 * ground->words;
    for (uint32_t fact = 0; fact < lifted->facts.count; fact++)
        if (is_derived(lifted, fact) && ground->bits[fact] < PDDL_NEVER)
            ground->bits[fact] = ground->bit_count++;
    ground->view_words = (ground->bit_count + 31) / 32;
}

/* The needed bit that seems least often set, judging by the initial state; else one past all. */
static uint32_t rarest_need(const struct pass *pass, const struct pddl_action *action)
{
    const struct pddl_ground *ground = pass->ground;
    const struct pddl_lifted *lifted = ground->lifted;
    uint32_t rarest = ground->bit_count;
    double least = 2;
    for (uint32_t i = 0; i < action->needs.count; i++) {
        uint32_t formula = lifted->needs.items[action->needs.first + i].atom;
        const struct pddl_formula *atom = &lifted->formulas.items[formula];
        struct share share = pass->shares[atom->symbol];
        double often = (share.initial + 1.0) / (share.bits + 1.0);
        uint32_t bit = ground->bits[adm_pddl_find_fact(ground, atom)];
        if (bit < PDDL_NEVER && often < least) {
            least = often;
            rarest = bit;
        }
    }
    return rarest;
}

static adm_status name_operator(struct pddl_ground *ground, const struct pddl_action *action,
                                uint32_t instance)
{
    char suffix[16] = "";
    if (action->version > 1)
        snprintf(suffix, sizeof suffix, "/%u", (unsigned)action->version);
    ADM_TRY(adm_pddl_append(ground->lifted->context, &ground->names, action->name->word));
    return add_name(ground, suffix, &ground->instances, instance);
}

static struct pddl_span tests_since(const struct pddl_ground *ground, uint32_t first)
{
    return (struct pddl_span){first, ground->tests.count - first};
}

static adm_status add_rule(struct pddl_ground *ground, const uint32_t *row)
{
    const struct pddl_lifted *lifted = ground->lifted;
    const struct pddl_action *rule = &lifted->actions.items[row[0]];
    const struct pddl_formula *head = &lifted->formulas.items[rule->effect];
    uint32_t first_test = ground->tests.count;
    memcpy(ground->binding, row + 1, rule->parameters.count * sizeof *row);
    struct pddl_rule added = {.bit = ground->bits[adm_pddl_find_fact(ground, head)],
                              .stratum = pddl_predicate(lifted, head->symbol)->stratum};
    if (added.bit >= PDDL_NEVER)
        return ADM_OK;
    ADM_TRY(adm_pddl_work(ground, rule->name));
    ADM_TRY(adm_pddl_compile_condition(ground, rule->precondition, &added.condition));
    added.tests = tests_since(ground, first_test);
    if (added.condition != PDDL_FALSE)
        PDDL_PUSH(lifted->context, ground->rules, added);
    return ADM_OK;
}

/* These are the first tests, so compiling them again starts from none. */
static adm_status add_rules(struct pddl_ground *ground)
{
    give_derived_bits(ground);
    ground->rules.count = 0;
    ground->tests.count = PDDL_TRUE + 1;
    for (uint32_t i = 0; i < ground->instances.count; i++) {
        const uint32_t *row = pddl_row(&ground->instances, i);
        if (ground->lifted->actions.items[row[0]].is_rule)
            ADM_TRY(add_rule(ground, row));
    }
    return ADM_OK;
}

static adm_status compile_effects(struct pddl_ground *ground, const struct pddl_action *action,
                                  uint32_t later)
{
    ADM_TRY(adm_pddl_compile_effect(ground, action->effect));
    if (action->duration != ADM_NONE) {
        ADM_TRY(pddl_add_step(ground, PDDL_START, later, 0));
        ADM_TRY(adm_pddl_compile_effect(ground, action->duration));
        ADM_TRY(adm_pddl_compile_effect(ground, action->end_effect));
    }
    return pddl_add_step(ground, PDDL_END, 0, 0);
}

/* Adding wins over deleting, so no step may delete what an earlier one has added. */
static bool is_plain(const struct pddl_step *steps, uint32_t count)
{
    if (count > LONGEST_PLAIN)
        return false;
    for (uint32_t i = 0; i + 1 < count; i++) {
        if (steps[i].opcode != PDDL_ADD && steps[i].opcode != PDDL_DELETE &&
            steps[i].opcode != PDDL_PAY)
            return false;
        for (uint32_t j = 0; steps[i].opcode == PDDL_DELETE && j < i; j++)
            if (steps[j].opcode == PDDL_ADD && steps[j].value == steps[i].value)
                return false;
    }
    return true;
}

static adm_status add_operator(struct pass *pass, uint32_t instance)
{
    struct pddl_ground *ground = pass->ground;
    const uint32_t *row = pddl_row(&ground->instances, instance);
    const struct pddl_action *action = &ground->lifted->actions.items[row[0]];
    struct pddl_operator added = {
        .action = row[0], .name = ground->names.count, .effect = ground->steps.count};
    uint32_t first_test = ground->tests.count;
    uint32_t later = PDDL_TRUE;
    if (action->is_rule)
        return ADM_OK;
    memcpy(ground->binding, row + 1, action->parameters.count * sizeof *row);
    ADM_TRY(adm_pddl_work(ground, action->name));
    ADM_TRY(adm_pddl_compile_condition(ground, action->precondition, &added.precondition));
    if (action->later_condition != ADM_NONE)
        ADM_TRY(adm_pddl_compile_condition(ground, action->later_condition, &later));
    if (added.precondition == PDDL_FALSE || later == PDDL_FALSE)
        return ADM_OK;

    ADM_TRY(compile_effects(ground, action, later));
    added.tests = tests_since(ground, first_test);
    if (ground->longest_effect < ground->steps.count - added.effect)
        ground->longest_effect = ground->steps.count - added.effect;
    ADM_TRY(name_operator(ground, action, instance));
    added.is_plain =
        is_plain(ground->steps.items + added.effect, ground->steps.count - added.effect);
    added.watched = rarest_need(pass, action);
    PDDL_PUSH(ground->lifted->context, ground->operators, added);
    return ADM_OK;
}

static adm_status add_operators(struct pass *pass)
{
    struct pddl_ground *ground = pass->ground;
    ADM_TRY(adm_pddl_sort_rows(ground->lifted->context, &ground->instances, &pass->order));
    ground->steps.count = 0;
    for (uint32_t i = 0; i < ground->instances.count; i++)
        ADM_TRY(add_operator(pass, pass->order[i]));
    return ADM_OK;
}

static adm_status run(struct pass *pass)
{
    struct pddl_ground *ground = pass->ground;
    const struct pddl_lifted *lifted = ground->lifted;
    while (ground->tests.count <= PDDL_TRUE)
        PDDL_PUSH(lifted->context, ground->tests, (struct pddl_test){0});
    ADM_TRY(adm_pddl_reach(ground));
    ADM_TRY(give_state_bits(pass));
    if (lifted->strata) {
        ADM_TRY(add_rules(ground));
        ADM_TRY(adm_pddl_fold(ground));
        ADM_TRY(add_rules(ground));
    }
    ADM_TRY(add_operators(pass));
    ADM_TRY(adm_costs_check(lifted->context, &ground->costs));
    uint32_t first_test = ground->tests.count;
    ground->goal = PDDL_FALSE;
    if (lifted->goal != ADM_NONE)
        ADM_TRY(adm_pddl_compile_condition(ground, lifted->goal, &ground->goal));
    ground->goal_tests = tests_since(ground, first_test);
    return ADM_OK;
}

adm_status adm_pddl_ground(struct pddl_ground *ground)
{
    struct pass pass = {.ground = ground};
    struct pddl_search quantifiers = {.ground = ground};
    bool is_read[PDDL_MOST_VARIABLES];
    ground->quantifiers = &quantifiers;
    ground->is_read = is_read;
    adm_status status = run(&pass);
    ground->quantifiers = NULL;
    ground->is_read = NULL;
    adm_pddl_search_free(&quantifiers);
    adm_table_free(&ground->instances);
    adm_block_free(pass.order);
    adm_block_free(pass.shares);
    return status;
}

void adm_pddl_ground_free(struct pddl_ground *ground)
{
    adm_block_free(ground->frames.items);
    adm_block_free(ground->deleted);
    adm_block_free(ground->bits);
    adm_block_free(ground->bit_names.items);
    adm_block_free(ground->names.items);
    adm_block_free(ground->tests.items);
    adm_block_free(ground->steps.items);
    adm_block_free(ground->operators.items);
    adm_block_free(ground->rules.items);
    adm_block_free(ground->operands.items);
}
