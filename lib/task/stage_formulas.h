/*
 * What the stages of a product mean, so that a run can be carried to another product of the task.
 * A stage stands for one diagram, or for several if the game's letters could not tell them apart.
 */
#ifndef ADM_TASK_STAGE_FORMULAS_H
#define ADM_TASK_STAGE_FORMULAS_H

#include "task/automaton.h"

struct adm_stage_formulas {
    adm_task *task;
    uint32_t flags;             /* of the product */
    struct adm_bdd_node *nodes; /* numbered from 2, each after its branches */
    uint32_t node_count;
    struct adm_table signatures; /* of the diagrams: 64 bits that depend on the function alone */
    struct adm_entry *meanings;  /* by signature: the diagram and its stage */

    bool resumes; /* whether the product was made for a run in another */
    uint64_t resumed_signature;
    uint32_t resumed_stage;
};

/* A stage of a product that exists. */
struct adm_product_stage {
    const struct adm_stage_formulas *formulas;
    uint32_t stage;
};

/* Gives a product its stage formulas. If `from` has formulas, its stage has become `resumed`. */
adm_status adm_formulas_write(adm_context *context, const struct adm_automaton *automaton,
                              uint32_t flags, struct adm_product_stage from, uint32_t resumed,
                              adm_game *product);

/* Fails unless both have the same formula, node for node, or both are NULL. */
adm_status adm_require_same_task(adm_context *context, const adm_task *run, const adm_task *model);

/* Gives `to` a stage of another automaton of the same task. Neither may have been made minimal. */
adm_status adm_copy_stage(const struct adm_automaton *from, uint32_t stage,
                          struct adm_automaton *to, uint32_t *copy);

/* Gives an automaton of the same task the stage that asks for all that this one may stand for. */
adm_status adm_formulas_resume(struct adm_product_stage from, struct adm_automaton *automaton,
                               uint32_t *stage);

/* Whether `formulas` has one stage for all that `from` may stand for. It allocates nothing. */
bool adm_formulas_find(struct adm_product_stage from, const struct adm_stage_formulas *formulas,
                       uint32_t *stage);

#endif
