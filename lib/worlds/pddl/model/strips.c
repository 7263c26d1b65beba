#include "worlds/pddl/model/strips.h"

#define WORK_A_REPORT (1 << 18)

struct maker {
    struct pddl_strips *strips;
    const struct pddl_relaxed *relaxed;
    adm_context *context;
    struct pddl_index inputs; /* by node of the graph */
    uint32_t *facts;    /* by node: 0 if the goal does not depend on it; else its fact, if any */
    pddl_numbers found; /* the nodes that it depends on */
};

static bool is_fact(const struct pddl_relaxed *relaxed, uint32_t node)
{
    return relaxed->owners.items[node] == PDDL_ANY_INPUT;
}

static adm_status index_inputs(struct maker *maker)
{
    const struct pddl_relaxed *relaxed = maker->relaxed;
    for (uint32_t node = 0; node < relaxed->inputs.count; node++) {
        ADM_TRY(adm_progress_step(maker->context, "preparing the heuristics", node, 0));
        PDDL_EACH_VALUE (next, relaxed->outputs, node) {
            if (*next >= relaxed->first_read && *next < relaxed->always)
                break;
            ADM_TRY(adm_pddl_index_add(maker->context, &maker->inputs, *next, node));
        }
    }
    return adm_pddl_index_finish(maker->context, &maker->inputs, relaxed->inputs.count);
}

static adm_status find(struct maker *maker, uint32_t node)
{
    const struct pddl_relaxed *relaxed = maker->relaxed;
    if (maker->facts[node])
        return ADM_OK;
    maker->facts[node] = maker->strips->literals.count;
    PDDL_PUSH(maker->context, maker->found, node);
    if (is_fact(relaxed, node))
        PDDL_PUSH(maker->context, maker->strips->literals,
                  node < relaxed->first_read ? node
                  : node == relaxed->always  ? PDDL_ALWAYS
                                             : PDDL_NEVER);
    return ADM_OK;
}

/* An atom that is no bit is the goal, or never changes. */
static adm_status find_atom(struct maker *maker, const struct pddl_label *label)
{
    for (unsigned value = 0; value < 2; value++) {
        uint32_t fact = value && label->condition > PDDL_TRUE ? PDDL_GOAL_FACT : ADM_NONE;
        if (label->bit != ADM_NONE) {
            ADM_TRY(find(maker, pddl_literal(label->bit, value)));
            fact = maker->facts[pddl_literal(label->bit, value)];
        }
        PDDL_PUSH(maker->context, maker->strips->atom_facts, fact);
    }
    return ADM_OK;
}

static adm_status add_both(struct maker *maker, struct pddl_index *by_action,
                           struct pddl_index *by_fact, uint32_t fact)
{
    uint32_t action = maker->strips->operators.count;
    ADM_TRY(adm_pddl_index_add(maker->context, by_action, action, fact));
    return adm_pddl_index_add(maker->context, by_fact, fact, action);
}

/* A conditional effect has one input that is no fact. It needs all that this input does. */
static adm_status add_needs(struct maker *maker, uint32_t node)
{
    struct pddl_strips *strips = maker->strips;
    uint32_t before = strips->needs.added.count;
    for (uint32_t outer = ADM_NONE; node != ADM_NONE; node = outer, outer = ADM_NONE)
        PDDL_EACH_VALUE (input, maker->inputs, node) {
            if (is_fact(maker->relaxed, *input))
                ADM_TRY(add_both(maker, &strips->needs, &strips->users, maker->facts[*input]));
            else
                outer = *input;
        }
    PDDL_PUSH(maker->context, strips->need_counts, strips->needs.added.count - before);
    return ADM_OK;
}

static adm_status add_action(struct maker *maker, uint32_t node)
{
    struct pddl_strips *strips = maker->strips;
    const struct pddl_relaxed *relaxed = maker->relaxed;
    if (node == relaxed->goal)
        ADM_TRY(add_both(maker, &strips->gives, &strips->givers, PDDL_GOAL_FACT));
    PDDL_EACH_VALUE (next, relaxed->outputs, node)
        if (maker->facts[*next] && is_fact(relaxed, *next))
            ADM_TRY(add_both(maker, &strips->gives, &strips->givers, maker->facts[*next]));
    ADM_TRY(add_needs(maker, node));
    uint32_t owner = relaxed->owners.items[node];
    owner = owner == ADM_NONE ? strips->ground->operators.count : owner;
    strips->costs[owner] = relaxed->costs.items[node];
    PDDL_PUSH(maker->context, strips->operators, owner);
    return ADM_OK;
}

static adm_status make(struct maker *maker)
{
    struct pddl_strips *strips = maker->strips;
    const struct pddl_relaxed *relaxed = maker->relaxed;
    adm_context *context = maker->context;
    const size_t size = sizeof(uint32_t);
    ADM_TRY(index_inputs(maker));
    ADM_TRY(adm_pddl_zeroed(context, &maker->facts, relaxed->inputs.count, size));
    ADM_TRY(adm_pddl_zeroed(context, &strips->costs, strips->ground->operators.count + 1, size));
    PDDL_PUSH(context, strips->literals, PDDL_NEVER); /* PDDL_GOAL_FACT */
    PDDL_PUSH(context, strips->targets, PDDL_GOAL_FACT);
    if (relaxed->goal != ADM_NONE)
        ADM_TRY(find(maker, relaxed->goal));
    for (uint32_t i = 0; relaxed->labels && i < relaxed->labels->count; i++)
        ADM_TRY(find_atom(maker, &relaxed->labels->items[i]));
    for (uint32_t i = 0; i < maker->found.count; i++)
        PDDL_EACH_VALUE (input, maker->inputs, maker->found.items[i])
            ADM_TRY(find(maker, *input));
    for (uint32_t node = 0; node < relaxed->inputs.count; node++) {
        ADM_TRY(adm_progress_step(context, "preparing the heuristics", node, 0));
        if (maker->facts[node] && !is_fact(relaxed, node))
            ADM_TRY(add_action(maker, node));
    }
    uint32_t facts = strips->literals.count;
    uint32_t actions = strips->operators.count;
    ADM_TRY(adm_pddl_index_finish(context, &strips->needs, actions));
    ADM_TRY(adm_pddl_index_finish(context, &strips->gives, actions));
    ADM_TRY(adm_pddl_index_finish(context, &strips->users, facts));
    ADM_TRY(adm_pddl_index_finish(context, &strips->givers, facts));
    ADM_TRY(adm_pddl_reserve(context, &strips->values, facts, size));
    ADM_TRY(adm_pddl_reserve(context, &strips->achievers, facts, size));
    ADM_TRY(adm_pddl_reserve(context, &strips->facts, facts, size));
    ADM_TRY(adm_pddl_zeroed(context, &strips->listed, facts, sizeof *strips->listed));
    ADM_TRY(adm_pddl_reserve(context, &strips->waiting, actions, size));
    ADM_TRY(adm_pddl_reserve(context, &strips->dearest, actions, size));
    return adm_queue_create(context, &strips->queue);
}

adm_status adm_pddl_strips_make(struct pddl_strips *strips, const struct pddl_relaxed *relaxed)
{
    struct maker maker = {
        .strips = strips, .relaxed = relaxed, .context = relaxed->ground->lifted->context};
    strips->ground = relaxed->ground;
    adm_status status = make(&maker);
    adm_pddl_index_free(&maker.inputs);
    adm_block_free(maker.facts);
    adm_block_free(maker.found.items);
    if (status)
        adm_pddl_strips_free(strips);
    return status;
}

void adm_pddl_strips_free(struct pddl_strips *strips)
{
    adm_pddl_index_free(&strips->needs);
    adm_pddl_index_free(&strips->gives);
    adm_pddl_index_free(&strips->users);
    adm_pddl_index_free(&strips->givers);
    adm_queue_destroy(strips->queue);
    void *blocks[] = {strips->literals.items, strips->operators.items,  strips->need_counts.items,
                      strips->costs,          strips->values,           strips->achievers,
                      strips->waiting,        strips->dearest,          strips->facts,
                      strips->listed,         strips->atom_facts.items, strips->targets.items};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        adm_block_free(blocks[i]);
    *strips = (struct pddl_strips){0};
}

adm_status adm_pddl_strips_report(struct pddl_strips *strips)
{
    for (; strips->work - strips->reported >= WORK_A_REPORT; strips->reported += WORK_A_REPORT)
        ADM_TRY(adm_context_report(strips->ground->lifted->context, "estimating", 0, 0));
    return ADM_OK;
}

static inline adm_status offer(struct pddl_strips *strips, uint32_t action, uint64_t value)
{
    uint32_t cut = value < PDDL_UNREACHED ? (uint32_t)value : PDDL_UNREACHED - 1;
    PDDL_EACH_VALUE (fact, strips->gives, action) {
        if (cut >= strips->values[*fact])
            continue;
        strips->values[*fact] = cut;
        strips->achievers[*fact] = action;
        ADM_TRY(adm_queue_push(strips->queue, (struct adm_item){.key = cut, .state = *fact}));
    }
    return ADM_OK;
}

adm_status adm_pddl_strips_offer(struct pddl_strips *strips, uint32_t action, uint64_t value)
{
    return offer(strips, action, value);
}

/* Tells the actions that need a fact that its value is final. */
static adm_status settle(struct pddl_strips *strips, uint32_t fact, unsigned how)
{
    uint32_t *waiting = strips->waiting;
    uint32_t reached = 0;
    PDDL_EACH_VALUE (user, strips->users, fact) {
        uint32_t action = *user;
        if (--waiting[action])
            continue;
        uint32_t owner = strips->operators.items[action];
        uint64_t value = how & PDDL_BY_COST ? pddl_effort(strips, owner)
                                            : owner < strips->ground->operators.count;
        if (how & PDDL_H_ADD)
            PDDL_EACH_VALUE (need, strips->needs, action)
                value += strips->values[*need];
        else
            value = (uint64_t)strips->values[fact] + strips->costs[owner];
        strips->dearest[action] = fact;
        reached++;
        ADM_TRY(offer(strips, action, value));
    }
    strips->work += 4 + pddl_value_count(&strips->users, fact) + 4 * (uint64_t)reached;
    return ADM_OK;
}

/* A derived fact may always be taken for false. */
static bool holds(const struct pddl_ground *ground, uint32_t literal, const uint32_t *state)
{
    if (literal >= PDDL_NEVER)
        return literal == PDDL_ALWAYS;
    uint32_t bit = literal / 2;
    return literal == pddl_literal(bit, bit < ground->state_bits && pddl_bit(state, bit));
}

adm_status adm_pddl_strips_pass(struct pddl_strips *strips, const uint32_t *state, unsigned how)
{
    uint32_t count = 0;
    adm_queue_clear(strips->queue);
    if (strips->operators.count)
        memcpy(strips->waiting, strips->need_counts.items,
               strips->operators.count * sizeof *strips->waiting);
    for (uint32_t fact = 0; fact < strips->literals.count; fact++) {
        bool is_true = holds(strips->ground, strips->literals.items[fact], state);
        strips->values[fact] = is_true ? 0 : PDDL_UNREACHED;
        strips->achievers[fact] = ADM_NONE;
        strips->facts[count] = fact;
        count += is_true;
    }
    strips->work += strips->literals.count + strips->operators.count / 8;
    for (uint32_t i = 0; i < count; i++)
        ADM_TRY(settle(strips, strips->facts[i], how));
    /* The goal has one action, so its first value is final. That of another target is not. */
    bool to_end = (how & PDDL_TO_END) || strips->atom_facts.count;
    while (!adm_queue_is_empty(strips->queue) &&
           (to_end || strips->values[PDDL_GOAL_FACT] == PDDL_UNREACHED)) {
        struct adm_item batch[ADM_BATCH];
        ADM_TRY(adm_queue_pop(strips->queue, batch, &count));
        for (uint32_t i = 0; i < count; i++)
            if (batch[i].key == strips->values[batch[i].state])
                ADM_TRY(settle(strips, batch[i].state, how));
    }
    return adm_pddl_strips_report(strips);
}
