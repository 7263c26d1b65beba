/* Compiles conditions and effects. A stack of frames takes the place of recursion. */
#include "worlds/pddl/grounding/compile.h"

#include "worlds/pddl/grounding/cost.h"
#include "worlds/pddl/grounding/evaluate.h"
#include "worlds/pddl/grounding/join.h"
#include "worlds/pddl/grounding/work.h"

/* Where a formula's compilation stands. */
struct pddl_frame {
    const struct pddl_formula *formula;
    uint32_t done;    /* parts so far */
    uint32_t mark;    /* a condition's first test; an effect's step that awaits its target */
    uint32_t next[2]; /* conditions: where to go if it fails, and if it holds */
    uint32_t jumps;   /* oneof: the last jump to its end; each one's target is the one before */
    struct pddl_join join; /* a quantifier's */
};

/* The next part to compile, or NULL. A quantifier gives its one part once for each binding. */
static adm_status next_part(struct pddl_ground *ground, struct pddl_frame *frame,
                            const struct pddl_formula **part)
{
    const struct pddl_formula *formula = frame->formula;
    uint32_t index = formula->bound.count ? 0 : frame->done;
    bool found = index < formula->count;
    frame->done++;
    if (formula->bound.count)
        ADM_TRY(adm_pddl_join_next(&frame->join, &found));
    *part = found ? &ground->lifted->formulas.items[formula->first + index] : NULL;
    return ADM_OK;
}

/* The first pass does not yet know all facts that can change, so it joins only the others. */
static adm_status start_join(struct pddl_ground *ground, struct pddl_frame *frame)
{
    const struct pddl_lifted *lifted = ground->lifted;
    const struct pddl_formula *formula = frame->formula;
    struct pddl_search *search = ground->quantifiers;
    while (formula->guards.count && search->known < lifted->facts.count) {
        ADM_TRY(adm_pddl_work(ground, formula->source));
        ADM_TRY(adm_pddl_file_fact(search, search->known++));
    }
    frame->join = (struct pddl_join){
        .search = search,
        .place = formula->source,
        .variables = formula->bound,
        .needs = formula->guards.count ? &lifted->guards.items[formula->guards.first] : NULL,
        .need_count = formula->guards.count,
        .is_rough = !ground->bits,
        .foresees = !formula->guards.count && !formula->is_merged};
    adm_pddl_join_start(&frame->join);
    return ADM_OK;
}

static adm_status push_frame(struct pddl_ground *ground, struct pddl_frame frame)
{
    if (frame.formula->bound.count)
        ADM_TRY(start_join(ground, &frame));
    PDDL_PUSH(ground->lifted->context, ground->frames, frame);
    return ADM_OK;
}

static struct pddl_frame *top_frame(const struct pddl_ground *ground)
{
    return &ground->frames.items[ground->frames.count - 1];
}

static adm_status add_test(struct pddl_ground *ground, uint32_t bit, const uint32_t next[2],
                           uint32_t *condition)
{
    *condition = ground->tests.count;
    PDDL_PUSH(ground->lifted->context, ground->tests, (struct pddl_test){bit, {next[0], next[1]}});
    return ADM_OK;
}

static adm_status test_fact(struct pddl_ground *ground, uint32_t fact, const uint32_t next[2],
                            uint32_t *condition)
{
    uint32_t bit = fact == ADM_NONE ? PDDL_NEVER : ground->bits ? ground->bits[fact] : PDDL_ALWAYS;
    if (bit < PDDL_NEVER)
        return add_test(ground, bit, next, condition);
    *condition = next[bit == PDDL_ALWAYS];
    return ADM_OK;
}

static adm_status compile_literal(struct pddl_ground *ground, const struct pddl_formula *literal,
                                  const uint32_t after[2], uint32_t *condition)
{
    const struct pddl_lifted *lifted = ground->lifted;
    const uint32_t next[2] = {after[literal->negated], after[!literal->negated]};
    if (literal->kind == PDDL_COMPARISON) {
        bool holds = false;
        ADM_TRY(adm_pddl_compare(ground, literal, &holds));
        *condition = after[holds];
        return ADM_OK;
    }
    if (literal->kind == PDDL_EQUAL) {
        const uint32_t *terms = &lifted->terms.items[literal->first];
        *condition = next[pddl_object_of(ground, terms[0]) == pddl_object_of(ground, terms[1])];
        return ADM_OK;
    }
    if (!ground->bits && lifted->predicates.signatures.items[literal->symbol].changes) {
        *condition = after[true]; /* the first pass assumes that it can hold */
        return ADM_OK;
    }
    return test_fact(ground, adm_pddl_find_fact(ground, literal), next, condition);
}

/*
 * Each part of a conjunction goes on, if it holds, to the parts compiled before it; so does each
 * part of a disjunction if it fails. This is where the frame keeps the start of that chain.
 */
static uint32_t *chain_of(struct pddl_frame *frame)
{
    return &frame->next[frame->formula->kind == PDDL_ALL];
}

/* Compiles a literal into `condition`, or opens a frame for anything else. */
static adm_status enter_condition(struct pddl_ground *ground, const struct pddl_formula *formula,
                                  const uint32_t next[2], uint32_t *condition)
{
    if (formula->kind != PDDL_ALL && formula->kind != PDDL_ANY)
        return compile_literal(ground, formula, next, condition);
    struct pddl_frame frame = {
        .formula = formula, .mark = ground->tests.count, .next = {next[0], next[1]}};
    *condition = *chain_of(&frame);
    return push_frame(ground, frame);
}

adm_status adm_pddl_compile_condition(struct pddl_ground *ground, uint32_t formula,
                                      uint32_t *condition)
{
    uint32_t outer = ground->frames.count;
    ADM_TRY(enter_condition(ground, &ground->lifted->formulas.items[formula],
                            (const uint32_t[]){PDDL_FALSE, PDDL_TRUE}, condition));
    while (ground->frames.count > outer) {
        struct pddl_frame *frame = top_frame(ground);
        *chain_of(frame) = *condition;
        bool decided = frame->next[0] == frame->next[1];
        const struct pddl_formula *part = NULL;
        if (!decided)
            ADM_TRY(next_part(ground, frame, &part));
        if (part) {
            ADM_TRY(adm_pddl_work(ground, frame->formula->source));
            ADM_TRY(enter_condition(ground, part, frame->next, condition));
            continue;
        }
        if (decided)
            ground->tests.count = frame->mark;
        if (frame->formula->bound.count)
            ground->quantifiers->depth = frame->join.floor;
        ground->frames.count--;
    }
    return ADM_OK;
}

/* The first pass only notes what an effect may add and delete. */
static adm_status note_change(struct pddl_ground *ground, const struct pddl_formula *atom)
{
    struct pddl_lifted *lifted = ground->lifted;
    uint32_t row[PDDL_ROW];
    uint32_t length = pddl_fill_row(ground, atom, row);
    uint32_t fact = 0;
    if (!atom->negated)
        return pddl_add_row(lifted->context, &lifted->facts, row, length, &fact);
    fact = pddl_find_row(&lifted->facts, row, length);
    if (fact < lifted->initial_count)
        pddl_set_bit(ground->deleted, fact);
    return ADM_OK;
}

static adm_status compile_change(struct pddl_ground *ground, const struct pddl_formula *atom)
{
    uint32_t fact = adm_pddl_find_fact(ground, atom);
    if (fact == ADM_NONE || ground->bits[fact] == PDDL_ALWAYS)
        return ADM_OK;
    return pddl_add_step(ground, atom->negated ? PDDL_DELETE : PDDL_ADD, ground->bits[fact], 0);
}

static adm_status enter_when(struct pddl_ground *ground, struct pddl_frame frame)
{
    uint32_t condition = PDDL_FALSE;
    ADM_TRY(adm_pddl_compile_condition(ground, frame.formula->first, &condition));
    if (condition == PDDL_FALSE)
        return ADM_OK;
    if (condition != PDDL_TRUE) {
        frame.mark = ground->steps.count;
        ADM_TRY(pddl_add_step(ground, frame.formula->reads_start ? PDDL_UNLESS_BEFORE : PDDL_UNLESS,
                              condition, 0));
    }
    frame.done = 1;
    return push_frame(ground, frame);
}

static adm_status enter_effect(struct pddl_ground *ground, const struct pddl_formula *formula)
{
    struct pddl_frame frame = {.formula = formula, .mark = ADM_NONE, .jumps = ADM_NONE};
    switch (formula->kind) {
    case PDDL_ATOM:
        return ground->bits ? compile_change(ground, formula) : note_change(ground, formula);
    case PDDL_COST:
        return ground->bits ? adm_pddl_compile_cost(ground, formula) : ADM_OK;
    case PDDL_WHEN:
        return enter_when(ground, frame);
    default:
        return push_frame(ground, frame);
    }
}

/* Points the step that awaits a target at the next one. */
static void backpatch(struct pddl_ground *ground, struct pddl_frame *frame)
{
    if (frame->mark != ADM_NONE)
        ground->steps.items[frame->mark].target = ground->steps.count;
    frame->mark = ADM_NONE;
}

/* Ends a oneof's previous branch with a jump, and forks before each branch but the last. */
static adm_status start_branch(struct pddl_ground *ground, struct pddl_frame *frame,
                               const struct pddl_formula *branch)
{
    if (frame->done > 1) {
        ADM_TRY(pddl_add_step(ground, PDDL_JUMP, 0, frame->jumps));
        frame->jumps = ground->steps.count - 1;
        backpatch(ground, frame);
    }
    if (frame->done == frame->formula->count)
        return ADM_OK;
    frame->mark = ground->steps.count;
    uint32_t unlikely = branch->is_unlikely ? PDDL_UNLIKELY_NEXT : 0;
    if (frame->done + 1 == frame->formula->count && branch[1].is_unlikely)
        unlikely |= PDDL_UNLIKELY_TARGET;
    return pddl_add_step(ground, PDDL_FORK, unlikely, 0);
}

static void leave_effect(struct pddl_ground *ground, struct pddl_frame *frame)
{
    backpatch(ground, frame);
    while (frame->jumps != ADM_NONE) {
        frame->mark = frame->jumps;
        frame->jumps = ground->steps.items[frame->mark].target;
        backpatch(ground, frame);
    }
    ground->frames.count--;
}

adm_status adm_pddl_compile_effect(struct pddl_ground *ground, uint32_t formula)
{
    ADM_TRY(enter_effect(ground, &ground->lifted->formulas.items[formula]));
    while (ground->frames.count) {
        struct pddl_frame *frame = top_frame(ground);
        const struct pddl_formula *part = NULL;
        ADM_TRY(next_part(ground, frame, &part));
        if (!part) {
            leave_effect(ground, frame);
            continue;
        }
        ADM_TRY(adm_pddl_work(ground, frame->formula->source));
        if (frame->formula->kind == PDDL_ONEOF)
            ADM_TRY(start_branch(ground, frame, part));
        ADM_TRY(enter_effect(ground, part));
    }
    return ADM_OK;
}
