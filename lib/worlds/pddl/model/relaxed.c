/* Building the relaxed graph. */
#include "worlds/pddl/model/relaxed.h"

#define NODES_A_REPORT (1 << 18)
#define MOST_MEMO_WORDS (1 << 18)

/* What is known to hold for an effect's steps up to `end`. */
struct guard {
    uint32_t node;
    uint32_t end;
};

struct builder {
    struct pddl_relaxed *relaxed;
    const struct pddl_ground *ground;
    adm_context *context;
    bool unaided;             /* Env takes no action */
    bool likeliest;           /* nor picks an unlikely outcome */
    const uint32_t *weights;  /* NULL if it may pick any of the others */
    uint32_t owner;           /* of the nodes that are being added */
    uint32_t *test_nodes;     /* by test; 0 if it needs none */
    uint32_t *operator_nodes; /* by operator */
    uint32_t *touched;        /* by bit: one more than the last operator whose start changes it */
    adm_total *rest;          /* by step of one effect: the least cost from there on */
    PDDL_LIST(struct guard) guards;
};

static adm_status add_node(struct builder *builder, uint32_t inputs, adm_cost cost, uint32_t *node)
{
    struct pddl_relaxed *relaxed = builder->relaxed;
    *node = relaxed->inputs.count;
    ADM_TRY(adm_progress_step(builder->context, "preparing the estimate", *node, 0));
    PDDL_PUSH(builder->context, relaxed->inputs, inputs);
    PDDL_PUSH(builder->context, relaxed->costs, cost);
    PDDL_PUSH(builder->context, relaxed->owners, inputs ? PDDL_ANY_INPUT : builder->owner);
    return ADM_OK;
}

static adm_status join(struct builder *builder, uint32_t from, uint32_t to)
{
    return adm_pddl_index_add(builder->context, &builder->relaxed->outputs, from, to);
}

static adm_status require(struct builder *builder, uint32_t node, uint32_t input)
{
    builder->relaxed->inputs.items[node]++;
    return join(builder, input, node);
}

/* A node that needs `input`, and whatever it is told to require. */
static adm_status add_after(struct builder *builder, uint32_t input, adm_cost cost, uint32_t *node)
{
    ADM_TRY(add_node(builder, 0, cost, node));
    return require(builder, *node, input);
}

/* Makes a node need all of a condition that is not PDDL_FALSE. connect_tests finishes that. */
static adm_status require_test(struct builder *builder, uint32_t node, uint32_t condition)
{
    if (condition == PDDL_TRUE)
        return ADM_OK;
    if (!builder->test_nodes[condition])
        ADM_TRY(add_node(builder, 1, 0, &builder->test_nodes[condition]));
    return require(builder, node, builder->test_nodes[condition]);
}

/* A test holds by either of its branches. Those lead to lower tests, which are done later. */
static adm_status connect_tests(struct builder *builder)
{
    for (uint32_t number = builder->ground->tests.count; number-- > 0;) {
        const struct pddl_test *test = &builder->ground->tests.items[number];
        for (unsigned value = 0; builder->test_nodes[number] && value < 2; value++) {
            uint32_t branch = 0;
            if (test->next[value] == PDDL_FALSE)
                continue;
            ADM_TRY(add_after(builder, pddl_literal(test->bit, value), 0, &branch));
            ADM_TRY(require_test(builder, branch, test->next[value]));
            ADM_TRY(join(builder, branch, builder->test_nodes[number]));
        }
    }
    return ADM_OK;
}

/*
 * Makes a node need a condition; a plain conjunction takes no further nodes. After a durative
 * action's start, `started` is its mark in `touched`, and else 0. The node then needs only what
 * must have held before too, or the action would be paid for twice.
 */
static adm_status require_condition(struct builder *builder, uint32_t node, uint32_t condition,
                                    uint32_t started)
{
    while (condition > PDDL_TRUE) {
        const struct pddl_test *test = &builder->ground->tests.items[condition];
        bool value = test->next[false] == PDDL_FALSE;
        if (test->next[!value] != PDDL_FALSE)
            return started ? ADM_OK : require_test(builder, node, condition);
        if (!started ||
            (test->bit < builder->ground->state_bits && builder->touched[test->bit] != started))
            ADM_TRY(require(builder, node, pddl_literal(test->bit, value)));
        condition = test->next[value];
    }
    return ADM_OK;
}

static adm_status add_condition(struct builder *builder, uint32_t condition, adm_cost cost,
                                uint32_t *node)
{
    ADM_TRY(add_node(builder, 0, cost, node));
    if (condition == PDDL_TRUE)
        return require(builder, *node, builder->relaxed->always);
    return require_condition(builder, *node, condition, 0);
}

static adm_total lesser(adm_total a, adm_total b)
{
    return a < b ? a : b;
}

/* The least that an operator costs, whichever way its conditions and Env go. */
static adm_cost least_cost(struct builder *builder, const struct pddl_operator *taken)
{
    const struct pddl_step *steps = &builder->ground->steps.items[taken->effect];
    adm_total *rest = builder->rest;
    uint32_t at = 0;
    while (steps[at].opcode != PDDL_END)
        at++;
    for (rest[at] = pddl_action_of(builder->ground, taken)->base_cost; at-- > 0;) {
        enum pddl_opcode opcode = steps[at].opcode;
        rest[at] = rest[at + 1];
        if (opcode == PDDL_PAY)
            rest[at] += steps[at].value;
        else if (opcode == PDDL_UNKNOWN)
            rest[at] = UINT32_MAX;
        else if (opcode == PDDL_JUMP)
            rest[at] = rest[steps[at].target - taken->effect];
        else if (opcode == PDDL_FORK || opcode == PDDL_UNLESS || opcode == PDDL_UNLESS_BEFORE)
            rest[at] = lesser(rest[at], rest[steps[at].target - taken->effect]);
    }
    return (adm_cost)lesser(rest[0], UINT32_MAX);
}

/* Makes `rest` the least weight of the literals that an operator gives from each step on. */
static void weigh_outcomes(struct builder *builder, const struct pddl_operator *taken)
{
    const struct pddl_step *steps = &builder->ground->steps.items[taken->effect];
    adm_total *rest = builder->rest;
    uint32_t at = 0;
    while (steps[at].opcode != PDDL_END)
        at++;
    for (rest[at] = 0; at-- > 0;) {
        enum pddl_opcode opcode = steps[at].opcode;
        rest[at] = rest[opcode == PDDL_JUMP ? steps[at].target - taken->effect : at + 1];
        if (opcode == PDDL_ADD || opcode == PDDL_DELETE)
            rest[at] += builder->weights[pddl_literal(steps[at].value, opcode == PDDL_ADD)];
        else if (opcode == PDDL_FORK)
            rest[at] = lesser(rest[at], rest[steps[at].target - taken->effect]);
    }
}

/* Makes `rest` say which steps lie on a way through the likeliest outcomes. */
static void find_likeliest(struct builder *builder, const struct pddl_operator *taken)
{
    const struct pddl_step *steps = &builder->ground->steps.items[taken->effect];
    adm_total *on_way = builder->rest;
    on_way[0] = true;
    for (uint32_t at = 0; steps[at].opcode != PDDL_END; at++)
        on_way[at + 1] = false;
    for (uint32_t at = 0; steps[at].opcode != PDDL_END; at++) {
        enum pddl_opcode opcode = steps[at].opcode;
        uint32_t unlikely = opcode == PDDL_FORK ? steps[at].value : 0;
        bool branches =
            opcode == PDDL_FORK || opcode == PDDL_UNLESS || opcode == PDDL_UNLESS_BEFORE;
        if (opcode != PDDL_JUMP && !(unlikely & PDDL_UNLIKELY_NEXT))
            on_way[at + 1] |= on_way[at];
        if (opcode == PDDL_JUMP || (branches && !(unlikely & PDDL_UNLIKELY_TARGET)))
            on_way[steps[at].target - taken->effect] |= on_way[at];
    }
}

/* The step after `at`. Against a fixed Env, that skips the outcomes which it does not pick. */
static uint32_t next_step(const struct builder *builder, const struct pddl_operator *taken,
                          uint32_t at)
{
    struct pddl_step step = builder->ground->steps.items[at];
    const adm_total *rest = builder->rest + (at - taken->effect);
    bool skips = builder->weights &&
                 (step.opcode == PDDL_JUMP || (step.opcode == PDDL_FORK && rest[0] < rest[1]));
    return skips ? step.target : at + 1;
}

static adm_status add_operator(struct builder *builder, uint32_t number)
{
    const struct pddl_ground *ground = builder->ground;
    const struct pddl_operator *taken = &ground->operators.items[number];
    adm_cost cost = least_cost(builder, taken);
    struct guard guard = {.end = UINT32_MAX};
    uint32_t started = 0;
    if (builder->unaided && pddl_action_of(ground, taken)->is_env)
        return ADM_OK;
    if (builder->weights)
        weigh_outcomes(builder, taken);
    if (builder->likeliest)
        find_likeliest(builder, taken);
    builder->owner = number;
    ADM_TRY(add_condition(builder, taken->precondition, cost, &guard.node));
    builder->operator_nodes[number] = guard.node;
    builder->guards.count = 0;
    for (uint32_t at = taken->effect; ground->steps.items[at].opcode != PDDL_END;
         at = next_step(builder, taken, at)) {
        struct pddl_step step = ground->steps.items[at];
        if (builder->likeliest && !builder->rest[at - taken->effect])
            continue;
        while (guard.end <= at)
            guard = builder->guards.items[--builder->guards.count];
        if (step.opcode == PDDL_ADD || step.opcode == PDDL_DELETE) {
            ADM_TRY(join(builder, guard.node, pddl_literal(step.value, step.opcode == PDDL_ADD)));
            if (!started)
                builder->touched[step.value] = number + 1;
        } else if (step.opcode == PDDL_START) {
            started = number + 1;
            ADM_TRY(require_condition(builder, guard.node, step.value, started));
        } else if (step.opcode == PDDL_UNLESS || step.opcode == PDDL_UNLESS_BEFORE) {
            PDDL_PUSH(builder->context, builder->guards, guard);
            guard.end = step.target;
            ADM_TRY(add_after(builder, guard.node, cost, &guard.node));
            ADM_TRY(require_condition(builder, guard.node, step.value,
                                      step.opcode == PDDL_UNLESS ? started : 0));
        }
    }
    return ADM_OK;
}

static adm_status add_conditions(struct builder *builder)
{
    const struct pddl_ground *ground = builder->ground;
    for (uint32_t i = 0; i < ground->operators.count; i++)
        ADM_TRY(add_operator(builder, i));
    builder->owner = ADM_NONE;
    for (uint32_t i = 0, node = 0; i < ground->rules.count; i++) {
        ADM_TRY(add_condition(builder, ground->rules.items[i].condition, 0, &node));
        ADM_TRY(join(builder, node, pddl_literal(ground->rules.items[i].bit, true)));
    }
    builder->relaxed->goal = ADM_NONE;
    if (ground->goal != PDDL_FALSE)
        ADM_TRY(add_condition(builder, ground->goal, 0, &builder->relaxed->goal));
    return connect_tests(builder);
}

static adm_status read_bit(struct builder *builder, uint32_t node, uint32_t bit)
{
    return join(builder, node, builder->relaxed->first_read + bit);
}

static adm_status read_tests(struct builder *builder, uint32_t node, struct pddl_span tests)
{
    for (uint32_t i = 0; i < tests.count; i++)
        ADM_TRY(read_bit(builder, node, builder->ground->tests.items[tests.first + i].bit));
    return ADM_OK;
}

/*
 * Equal outcomes are merged, so how many Env has goes by the facts that only some of them change.
 * An operator therefore reads those too.
 */
static adm_status read_choices(struct builder *builder, uint32_t node, uint32_t at)
{
    const struct pddl_step *steps = builder->ground->steps.items;
    for (uint32_t end = 0; steps[at].opcode != PDDL_END; at++) {
        enum pddl_opcode opcode = steps[at].opcode;
        if ((opcode == PDDL_FORK || opcode == PDDL_JUMP) && end < steps[at].target)
            end = steps[at].target;
        else if (opcode == PDDL_START && end)
            end = UINT32_MAX; /* the effects at the end may depend on the choice */
        else if ((opcode == PDDL_ADD || opcode == PDDL_DELETE) && at < end)
            ADM_TRY(read_bit(builder, node, steps[at].value));
    }
    return ADM_OK;
}

static adm_status add_reads(struct builder *builder)
{
    const struct pddl_ground *ground = builder->ground;
    const struct pddl_relaxed *relaxed = builder->relaxed;
    bool reads_goal = !relaxed->labels;
    for (uint32_t i = 0; relaxed->labels && i < relaxed->labels->count; i++) {
        const struct pddl_label *label = &relaxed->labels->items[i];
        if (label->bit != ADM_NONE)
            ADM_TRY(read_bit(builder, relaxed->always, label->bit));
        reads_goal |= label->condition > PDDL_TRUE;
    }
    if (reads_goal)
        ADM_TRY(read_tests(builder, relaxed->always, ground->goal_tests));
    for (uint32_t i = 0; i < ground->operators.count; i++) {
        ADM_TRY(read_tests(builder, builder->operator_nodes[i], ground->operators.items[i].tests));
        ADM_TRY(
            read_choices(builder, builder->operator_nodes[i], ground->operators.items[i].effect));
    }
    for (uint32_t i = 0; i < ground->rules.count; i++) {
        const struct pddl_rule *rule = &ground->rules.items[i];
        ADM_TRY(read_tests(builder, relaxed->first_read + rule->bit, rule->tests));
    }
    return ADM_OK;
}

static adm_status build(struct builder *builder)
{
    struct pddl_relaxed *relaxed = builder->relaxed;
    const struct pddl_ground *ground = builder->ground;
    adm_context *context = builder->context;
    ADM_TRY(adm_pddl_zeroed(context, &builder->test_nodes, ground->tests.count, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_zeroed(context, &builder->touched, ground->state_bits, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &builder->operator_nodes, ground->operators.count,
                             sizeof(uint32_t)));
    ADM_TRY(
        adm_pddl_reserve(context, &builder->rest, ground->longest_effect, sizeof *builder->rest));
    for (size_t i = 0; i <= (size_t)3 * ground->bit_count; i++)
        ADM_TRY(add_node(builder, 1, 0, &relaxed->always));
    relaxed->first_read = 2 * ground->bit_count;
    ADM_TRY(add_conditions(builder));
    if (!builder->unaided)
        ADM_TRY(add_reads(builder));
    ADM_TRY(adm_pddl_index_finish(context, &relaxed->outputs, relaxed->inputs.count));
    ADM_TRY(adm_pddl_reserve(context, &relaxed->waiting, relaxed->inputs.count, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &relaxed->reached, relaxed->inputs.count, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &relaxed->doubted, ground->words, sizeof(uint32_t)));
    size_t entries = 1;
    while (entries < ground->operators.count && 4 * entries * ground->words < MOST_MEMO_WORDS)
        entries *= 2;
    relaxed->memo_mask = (uint32_t)entries - 1;
    return adm_pddl_zeroed(context, &relaxed->memo, 2 * entries * ground->words, sizeof(uint32_t));
}

static adm_status relax(struct pddl_relaxed *relaxed, const struct pddl_ground *ground,
                        struct builder builder)
{
    builder.relaxed = relaxed;
    builder.ground = relaxed->ground = ground;
    builder.context = ground->lifted->context;
    adm_status status = build(&builder);
    adm_block_free(builder.test_nodes);
    adm_block_free(builder.operator_nodes);
    adm_block_free(builder.touched);
    adm_block_free(builder.rest);
    adm_block_free(builder.guards.items);
    return status;
}

adm_status adm_pddl_relax(struct pddl_relaxed *relaxed, const struct pddl_ground *ground,
                          const pddl_labels *labels)
{
    relaxed->labels = labels;
    return relax(relaxed, ground, (struct builder){0});
}

adm_status adm_pddl_relax_against(struct pddl_relaxed *relaxed, const struct pddl_ground *ground,
                                  const uint32_t *weights)
{
    return relax(relaxed, ground, (struct builder){.unaided = true, .weights = weights});
}

adm_status adm_pddl_relax_unaided(struct pddl_relaxed *relaxed, const struct pddl_ground *ground,
                                  bool likeliest)
{
    return relax(relaxed, ground, (struct builder){.unaided = true, .likeliest = likeliest});
}

void adm_pddl_relaxed_free(struct pddl_relaxed *relaxed)
{
    adm_pddl_index_free(&relaxed->outputs);
    adm_block_free(relaxed->inputs.items);
    adm_block_free(relaxed->costs.items);
    adm_block_free(relaxed->owners.items);
    adm_block_free(relaxed->waiting);
    adm_block_free(relaxed->reached);
    adm_block_free(relaxed->doubted);
    adm_block_free(relaxed->memo);
    *relaxed = (struct pddl_relaxed){0};
}

/* A derived fact may always be taken for false, and for true once a rule gives it. */
adm_status adm_pddl_relaxed_begin(struct pddl_relaxed *relaxed, const uint32_t *state)
{
    const struct pddl_ground *ground = relaxed->ground;
    memcpy(relaxed->waiting, relaxed->inputs.items, relaxed->inputs.count * sizeof(uint32_t));
    relaxed->reached_count = 0;
    pddl_feed(relaxed, relaxed->always);
    for (uint32_t bit = 0; bit < ground->bit_count; bit++) {
        uint32_t literal = pddl_literal(bit, bit < ground->state_bits && pddl_bit(state, bit));
        relaxed->waiting[literal] = 0;
        relaxed->reached[relaxed->reached_count++] = literal;
    }
    relaxed->passes++;
    relaxed->unreported += relaxed->inputs.count;
    if (relaxed->unreported < NODES_A_REPORT)
        return ADM_OK;
    relaxed->unreported = 0;
    return adm_context_report(ground->lifted->context, "estimating", relaxed->passes, 0);
}
