/* A task's insides. */
#ifndef ADM_TASK_TASK_H
#define ADM_TASK_TASK_H

#include "base/memory.h"
#include "base/table.h"
#include "base/text.h"

#include <admissible/task.h>

/* In order of arity. */
enum adm_operator {
    ADM_OP_ATOM,
    ADM_OP_TRUE,
    ADM_OP_FALSE,
    ADM_OP_LAST,

    ADM_OP_NOT,
    ADM_OP_NEXT,
    ADM_OP_WEAK_NEXT,
    ADM_OP_EVENTUALLY,
    ADM_OP_ALWAYS,

    ADM_OP_UNTIL,
    ADM_OP_RELEASE,
    ADM_OP_WEAK_UNTIL,
    ADM_OP_AND,
    ADM_OP_OR,
    ADM_OP_IMPLIES,
    ADM_OP_IFF
};

/* A subformula. Its operands are earlier nodes, and those it lacks are 0. */
struct adm_node {
    uint32_t op;
    uint32_t atom;
    uint32_t left; /* or the only one */
    uint32_t right;
};

/* How an atom was first written. */
struct adm_mention {
    uint32_t offset;
    bool quoted; /* whether its name may need quotes to be read back */
};

struct adm_task {
    atomic_uint references;
    struct adm_table nodes; /* equal subformulas are one node, and the last is the whole */
    struct adm_table atoms;
    struct adm_mention *mentions; /* by atom */
    uint32_t *neighbour; /* by node: the next in a ring of all, where related ones are near */
    adm_text *source;
    char *text;
};

static inline unsigned adm_arity(uint32_t op)
{
    return op >= ADM_OP_UNTIL ? 2 : op >= ADM_OP_NOT;
}

static inline struct adm_node adm_task_node(const adm_task *task, uint32_t node)
{
    return *(const struct adm_node *)adm_table_key(&task->nodes, node);
}

/* Another reference, for adm_task_destroy to give up. */
adm_task *adm_task_retain(const adm_task *task);

/*
 * Sets now[n] to whether node n holds at a step where atom a holds if atoms[a]. `next` is the same
 * for the step after, or NULL if this is the last.
 */
void adm_task_evaluate(const adm_task *task, const bool *atoms, const bool *next, bool *now);

#endif
