/* One use of the command. It owns what the commands load and solve, and main frees it. */
#ifndef CLI_JOB_H
#define CLI_JOB_H

#include "cli/options/options.h"

#include <admissible/worlds.h>

/* The last look under --look-seconds. */
struct timed_look {
    double deadline;
    adm_bounds bounds;
    enum {
        LOOK_ENDED_ITSELF,
        LOOK_OUT_OF_TIME,
        LOOK_OUT_OF_STATES,
        LOOK_INTERRUPTED
    } end;
    bool is_closed; /* its game has the frontier as dead ends */
};

struct job {
    adm_context *context;
    struct options options;
    struct sink out;
    struct sink err;
    bool stdin_taken;
    bool answer_is_no;
    bool nameless;    /* no state's name is printed, so job_load need not make any */
    bool lacks_marks; /* of a game or an image, if it matters: all of Env's actions are nominal */
    bool too_large;   /* the failure is one that a horizon would avoid */

    adm_task *task;
    adm_grid *grid; /* of a .grid or a map, with the robot, people, goal and marks placed */
    adm_pddl *pddl;
    adm_model *model;      /* under any --look- flag; it has the task */
    void *start;           /* a block: the bytes of the model's first state */
    adm_pilot *pilot;      /* under --look-moves, in place of all below */
    adm_game *game;        /* the product, if there is a task */
    const adm_game *world; /* the input's own game: `game`, or its base */
    struct timed_look look;
    adm_values *values;
    adm_transducer *transducer;
};

adm_status command_solve(struct job *job);
adm_status command_values(struct job *job);
adm_status command_list(struct job *job);
adm_status command_check(struct job *job);
adm_status command_play(struct job *job);
adm_status command_execute(struct job *job);
adm_status command_navigate(struct job *job);
adm_status command_draw(struct job *job);
adm_status command_export(struct job *job);
adm_status command_task(struct job *job);

/* Refuses the flags from `first` to `last`, which do not fit the input. */
adm_status job_refuse_flags(const struct job *job, enum flag first, enum flag last,
                            const char *why);

/* Sets `task` from a formula, or if that is NULL from --task-file, if that is given. */
adm_status job_read_task(struct job *job, const char *formula);
/* Sets `game` from the first operands and the task, and warns of what looks unintended. Under
 * --look-seconds or --look-states that is the part looked at. Under --look-moves there is only
 * `model`. */
adm_status job_load(struct job *job, size_t operand_count);
/* Does that again, with the present options, from the grid or the PDDL problem that was read. */
adm_status job_reload(struct job *job);
/* Sets `transducer` from an image, if the one operand names one. */
adm_status job_load_image(struct job *job);
/* Whether `game` is only a part of the model. O(states). */
bool job_has_frontier(const struct job *job);

/* Sets `values` alone, under --risk. `flags` are those of adm_values_solve. */
adm_status job_value(struct job *job, uint32_t flags);
/* Sets `transducer` and the `values` under it. */
adm_status job_solve(struct job *job, adm_objective objective);
/* Starts a run of `transducer` with the budget and the rule. */
adm_status job_start(const struct job *job, adm_cursor *cursor);
/* Sets a new `pilot`, with the budget, --risk, --look-moves and --look-states as its cap. */
adm_status job_pilot(struct job *job, adm_objective objective);

/* Frees all that was made from the grid or the PDDL problem. */
void job_drop_game(struct job *job);
/* Frees all that was loaded and solved. */
void job_unload(struct job *job);

#endif
