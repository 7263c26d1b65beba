/*
 * What the stages of a product mean, so that a run can be carried to another product of the task.
 * A stage stands for one diagram, or for several if the game's letters could not tell them apart.
 */
#ifndef ADM_TASK_BOOK_H
#define ADM_TASK_BOOK_H

#include "task/automaton.h"

struct adm_stage_book {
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
struct adm_bookmark {
    const struct adm_stage_book *book;
    uint32_t stage;
};

/* Gives a product its book. If `from` has a book, its stage has become `resumed`. */
adm_status adm_book_write(adm_context *context, const struct adm_automaton *automaton,
                          uint32_t flags, struct adm_bookmark from, uint32_t resumed,
                          adm_game *product);

/* Whether the two have the same formula, node for node. */
bool adm_same_task(const adm_task *one, const adm_task *other);

/* Gives an automaton of the same task the stage that asks for all that this one may stand for. */
adm_status adm_book_resume(struct adm_bookmark from, struct adm_automaton *automaton,
                           uint32_t *stage);

/* Whether `book` has one stage for all that the other may stand for. It allocates nothing. */
bool adm_book_find(struct adm_bookmark from, const struct adm_stage_book *book, uint32_t *stage);

#endif
