/* What a look has found, and the game of that: its frontier leads to one more goal. */
#ifndef ADM_HORIZON_FRONTIER_H
#define ADM_HORIZON_FRONTIER_H

#include "horizon/model.h"
#include "task/book.h"

/* A state of the model. Its owner, name and labels are in the look's `world`. */
struct adm_site {
    uint32_t first; /* its links, once it is expanded */
    uint32_t count;
    uint32_t letter;
    bool has_edges;
    bool expanded;
};

struct adm_link {
    struct adm_edge edge;
    uint32_t name;
};

/* A site at a stage. Without a task, nodes are numbered as their sites. */
struct adm_look_node {
    adm_total spent; /* the least so far */
    adm_state site;  /* ADM_NONE where the task has failed */
    adm_stage stage;
    adm_cost estimate;
    bool open; /* whether a play goes on from here: it is no goal, and not known to be lost */
    bool expanded;
};

struct adm_look {
    adm_context *context;
    adm_model *model;
    adm_game *world; /* a draft of the sites, with no edges */
    struct adm_site *sites;
    struct adm_link *links;
    uint32_t link_count;
    struct adm_look_node *nodes;
    uint32_t node_count;
    struct adm_table pairs; /* with a task, by node: site and stage */
    struct adm_bookmark from;
    bool cut_short;
};

/* The key in `pairs` of the node in which entering a site at a stage ends. */
static inline adm_status adm_look_pair(const struct adm_look *look, adm_state site, adm_stage stage,
                                       struct adm_entry *pair)
{
    ADM_TRY(adm_model_step(look->model, stage, look->world->flags[site], look->sites[site].letter,
                           &stage));
    *pair = (struct adm_entry){stage == ADM_STAGE_FAILED ? ADM_NONE : site, stage};
    return ADM_OK;
}

/* Finishes `world`, and gives another reference to it or its product. */
adm_status adm_look_finish(struct adm_look *look, adm_game **game);

#endif
