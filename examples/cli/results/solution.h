/* What `solve` finds, and its two ways of saying so. */
#ifndef CLI_SOLUTION_H
#define CLI_SOLUTION_H

#include "cli/results/why.h"

struct solution {
    const adm_cursor *start; /* NULL where a loop of free actions leaves no strategy */
    adm_cursor cursor;       /* which `start` points to, unless a pilot has it */
    const char *start_name;
    uint32_t states;
    uint64_t edges;

    adm_bounds values; /* they meet unless there is a frontier; unset under --look-moves */
    adm_bounds bounds; /* under a look: those of the model, whatever the risk */
    adm_total nval[2]; /* the least and the most that it can be, in the same sense as `values` */
    bool before_risk;  /* `values` are only `bounds`, though a risk strikes edges */
    bool has_frontier;
    bool exact;
    bool is_trivial;   /* the time ended before there was a game */
    adm_region region; /* ADM_REGION_NONE if the look leaves it open */
    bool needless_ruin;
    struct why why;

    double load_seconds;
    double solve_seconds;
};

void solution_print(struct job *job, const struct solution *solution);
/* Only the worst, the best and the nominal case. */
void solution_print_bounds(struct job *job, const struct solution *solution);
void solution_print_json(struct job *job, const struct solution *solution);

#endif
