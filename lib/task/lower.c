#include "task/lower.h"

struct lowering {
    adm_context *context;
    adm_task *task;
    uint32_t *nodes; /* by term */
    uint32_t host;   /* the node behind which new ones join the ring */
    uint32_t *tail;  /* by node: the last that joined behind it, or itself */
};

static bool is_temporal(uint32_t op)
{
    return op >= ADM_OP_EVENTUALLY && op <= ADM_OP_WEAK_UNTIL;
}

/*
 * The ring orders the automaton's variables, and a diagram stays small if those that depend on each
 * other are near. So it follows the text, but goes back to a temporal subformula that comes again:
 * in (F a | F b) & (F a -> F c) & (F b -> F d), F c comes between F a and F b.
 */
static adm_status join_ring(struct lowering *lowering, uint32_t node)
{
    adm_task *task = lowering->task;
    ADM_TRY(ADM_RESERVE(lowering->context, task->neighbour, (size_t)node + 1));
    ADM_TRY(ADM_RESERVE(lowering->context, lowering->tail, (size_t)node + 1));
    task->neighbour[node] = lowering->tail[node] = node;
    uint32_t before = lowering->tail[lowering->host];
    task->neighbour[node] = task->neighbour[before];
    task->neighbour[before] = lowering->tail[lowering->host] = node;
    return ADM_OK;
}

static adm_status add(struct lowering *lowering, struct adm_node node, uint32_t *number)
{
    uint32_t known = lowering->task->nodes.count;
    ADM_TRY(adm_table_add(lowering->context, &lowering->task->nodes, &node, sizeof node, number));
    if (*number == known)
        return join_ring(lowering, known);
    if (is_temporal(node.op))
        lowering->host = *number;
    return ADM_OK;
}

/* Puts `op` around a node, in place. */
static adm_status wrap(struct lowering *lowering, uint32_t op, uint32_t *node)
{
    return add(lowering, (struct adm_node){.op = op, .left = *node}, node);
}

static adm_status join(struct lowering *lowering, uint32_t op, uint32_t left, uint32_t right,
                       uint32_t *node)
{
    return add(lowering, (struct adm_node){.op = op, .left = left, .right = right}, node);
}

/*
 * F[1..3] p becomes X p | X X p | X X X p, and not the equal X(p | X(p | X p)). A diagram then sees
 * that an earlier deadline implies a later one, so G(a -> F[0..n] b) has n stages and not 2^n.
 */
static adm_status lower_deadline(struct lowering *lowering, struct adm_term term, uint32_t *node)
{
    struct adm_deadline deadline = term.deadline;
    uint32_t next = deadline.strong ? ADM_OP_NEXT : ADM_OP_WEAK_NEXT;
    if (deadline.to == ADM_NONE)
        ADM_TRY(wrap(lowering, term.kind, node));
    for (uint32_t step = 0; step < deadline.from; step++)
        ADM_TRY(wrap(lowering, next, node));
    uint32_t ahead = *node;
    for (uint32_t step = deadline.from; deadline.to != ADM_NONE && step < deadline.to; step++) {
        ADM_TRY(wrap(lowering, next, &ahead));
        ADM_TRY(join(lowering, term.kind == ADM_OP_ALWAYS ? ADM_OP_AND : ADM_OP_OR, *node, ahead,
                     node));
    }
    return ADM_OK;
}

static adm_status lower_term(struct lowering *lowering, struct adm_term term, uint32_t *node)
{
    if (adm_arity(term.kind) == 0)
        return add(lowering, (struct adm_node){.op = term.kind, .atom = term.other}, node);
    uint32_t right = *node = node[-1];
    if (adm_arity(term.kind) == 1)
        return term.deadline.given ? lower_deadline(lowering, term, node)
                                   : wrap(lowering, term.kind, node);
    uint32_t left = lowering->nodes[term.other];
    switch (term.kind) {
    case ADM_SYNTAX_XOR:
        ADM_TRY(join(lowering, ADM_OP_IFF, left, right, node));
        return wrap(lowering, ADM_OP_NOT, node);
    case ADM_SYNTAX_STRONG_RELEASE:
        ADM_TRY(join(lowering, ADM_OP_AND, left, right, node));
        return join(lowering, ADM_OP_UNTIL, right, *node, node);
    default:
        return join(lowering, term.kind, left, right, node);
    }
}

adm_status adm_task_lower(adm_context *context, adm_task *task, const struct adm_term *terms,
                          uint32_t count)
{
    struct lowering lowering = {.context = context, .task = task};
    task->nodes.width = sizeof(struct adm_node);
    adm_status status = ADM_NEW(context, lowering.nodes, count);
    for (uint32_t i = 0; i < count && !status; i++) {
        status = adm_progress_step(context, "reading the task", i, count);
        if (!status)
            status = lower_term(&lowering, terms[i], &lowering.nodes[i]);
    }
    adm_block_free(lowering.nodes);
    adm_block_free(lowering.tail);
    return status;
}
