/*
 * Reduced ordered binary decision diagrams: equal Boolean functions have equal numbers. Each
 * variable has a rank, and greater ranks are tested first.
 */
#ifndef ADM_TASK_BDD_H
#define ADM_TASK_BDD_H

#include "base/memory.h"
#include "base/table.h"

typedef uint32_t adm_bdd;

enum {
    ADM_BDD_FALSE = 0,
    ADM_BDD_TRUE = 1
};

struct adm_bdd_node {
    uint32_t level; /* its variable's rank plus 1; 0 for a constant */
    adm_bdd branch[2];
};

struct adm_bdds {
    adm_context *context;
    const uint32_t *variables;  /* by rank; borrowed */
    struct adm_table nodes;     /* numbered from 2 as diagrams */
    struct adm_bdd_memo *memos; /* a cache of results, there from the first node on */
    size_t memo_count;
    const adm_bdd *values; /* of the substitution under way */
    struct adm_bdd_frame *stack;
    uint64_t work;
    uint64_t most_work; /* past this, calls give ADM_ERROR_LIMIT and no message */
};

void adm_bdds_init(adm_context *context, struct adm_bdds *bdds, const uint32_t *variables);
void adm_bdds_free(struct adm_bdds *bdds);

/* Counts one unit of work, with progress. */
adm_status adm_bdds_tick(struct adm_bdds *bdds);

/* Node n is the diagram n + 2, and comes after its branches. */
static inline const struct adm_bdd_node *adm_bdds_nodes(const struct adm_bdds *bdds)
{
    return (const struct adm_bdd_node *)(const void *)bdds->nodes.bytes;
}

/* The branches test only lower levels. */
adm_status adm_bdd_make(struct adm_bdds *bdds, struct adm_bdd_node node, adm_bdd *result);

adm_status adm_bdd_variable(struct adm_bdds *bdds, uint32_t rank, adm_bdd *result);

/* If f then g, else h. */
adm_status adm_bdd_choose(struct adm_bdds *bdds, adm_bdd f, adm_bdd g, adm_bdd h, adm_bdd *result);

/* Puts values[v] in the place of each variable v. `tag` must always stand for the same values. */
adm_status adm_bdd_substitute(struct adm_bdds *bdds, adm_bdd f, const adm_bdd *values, uint32_t tag,
                              adm_bdd *result);

bool adm_bdd_holds(const struct adm_bdds *bdds, adm_bdd f, const bool *values);

#endif
