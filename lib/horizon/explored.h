/*
 * The part of a model that a look has explored, whatever order it expands in.
 *
 * A *model state* is a state as the model's callback describes it. A *node* is a model state at a
 * stage of the task, and becomes a state of the look's game. Without a task the two are the same,
 * and have the same numbers. Node 0 is the start.
 */
#ifndef ADM_HORIZON_EXPLORED_H
#define ADM_HORIZON_EXPLORED_H

#include "horizon/model.h"
#include "task/stage_formulas.h"

#include <admissible/cursor.h>

/* Its owner, name and labels are in the look's `world`. */
struct adm_model_state {
    uint32_t first; /* its edges in `links`, once it is expanded */
    uint32_t count;
    uint32_t letter;
    bool has_edges;
    bool expanded;
    bool has_marks;
};

/* An edge between model states. */
struct adm_link {
    struct adm_edge edge;
    uint32_t name;
};

struct adm_look_node {
    adm_total spent;       /* the cost of the cheapest way here that is known */
    adm_state model_state; /* ADM_NONE where the task has failed */
    adm_stage stage;
    adm_cost estimate;
    bool open; /* whether a play goes on from here: it is no goal, and not known to be lost */
    bool expanded;
};

struct adm_look {
    adm_context *context;
    adm_model *model;
    bool lazy; /* a new node gets the estimate 0, and the model is not asked for one */

    adm_game *world; /* a draft of the model states, with no edges */
    struct adm_model_state *model_states;
    struct adm_link *links;
    uint32_t link_count;
    struct adm_marks marks; /* by link */
    struct adm_look_node *nodes;
    uint32_t node_count;
    struct adm_table pairs; /* with a task, by node: model state and stage */
    struct adm_product_stage from;
    bool cut_short;

    adm_expansion label_query; /* asks what a state is, and skips its edges */
    adm_expansion edge_query;
    uint8_t *letter_bits;
    char *bytes; /* aligned room for a state */
};

/* Whether a node is on the frontier. */
static inline bool adm_look_is_cut(const struct adm_look_node *node)
{
    return node->open && !node->expanded;
}

/* Whether an action of Env at an expanded node is nominal. */
static inline bool adm_look_is_nominal(const struct adm_look *look, uint32_t node,
                                       adm_action action)
{
    const struct adm_model_state *state = &look->model_states[look->nodes[node].model_state];
    return !state->has_marks || adm_is_marked(look->marks, state->first + action);
}

/* Makes node 0. The first three fields are set, and the rest are zeros; adm_look_free must follow.
 */
adm_status adm_look_begin(struct adm_look *look, const void *start, const adm_cursor *run);
void adm_look_free(struct adm_look *look);

/* An aligned copy of a model state's bytes. It lasts until the look is next used. */
const void *adm_look_load(struct adm_look *look, adm_state model_state);

/* Finds the model state that has the look's `bytes`, or adds it. */
adm_status adm_look_meet(struct adm_look *look, adm_state *model_state);

/* Asks the model for a state's edges, unless it has them. */
adm_status adm_look_expand(struct adm_look *look, adm_state model_state);

/* The key in `pairs` of the node in which entering a model state at a stage ends. */
adm_status adm_look_pair(const struct adm_look *look, adm_state model_state, adm_stage stage,
                         struct adm_entry *pair);

/* Finds that node, or adds it. */
adm_status adm_look_enter(struct adm_look *look, adm_state model_state, adm_stage stage,
                          uint32_t *node);

#endif
