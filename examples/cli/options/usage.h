/* Which commands, inputs and flags there are, in words: the source of --help and of the man page.
 */
#ifndef CLI_USAGE_H
#define CLI_USAGE_H

#include <stddef.h>

enum command {
    COMMAND_SOLVE,
    COMMAND_VALUES,
    COMMAND_LIST,
    COMMAND_CHECK,
    COMMAND_PLAY,
    COMMAND_EXECUTE,
    COMMAND_NAVIGATE,
    COMMAND_DRAW,
    COMMAND_EXPORT,
    COMMAND_TASK,
    COMMAND_NONE
};

/* In the order of the help text. */
enum flag {
    FLAG_BUDGET,
    FLAG_OBJECTIVE,
    FLAG_RISK,
    FLAG_RULE,
    FLAG_NOMINAL,
    FLAG_LOOK_SECONDS,
    FLAG_LOOK_STATES,
    FLAG_LOOK_MOVES,
    FLAG_PREFER,
    FLAG_AGAINST,
    FLAG_SEED,
    FLAG_RECORD,
    FLAG_REPLAY,
    FLAG_LIVE,
    FLAG_ANIMATE,
    FLAG_WHY,
    FLAG_STRATEGY,
    FLAG_TRANSDUCER,
    FLAG_UNROLL,
    FLAG_TRACE,
    FLAG_LIMIT,
    FLAG_OUTPUT,
    FLAG_FORMAT,
    FLAG_COST_SCALE,
    FLAG_SYS,
    FLAG_ENV,
    FLAG_GOAL,
    FLAG_MARK,
    FLAG_PEOPLE,
    FLAG_CELL,
    FLAG_ENV_ACTIONS,
    FLAG_DEFAULT_COST,
    FLAG_TRACKS,
    FLAG_FRAME_RATE,
    FLAG_KEEP_OUT,
    FLAG_UNKNOWN,
    FLAG_DRIVE,
    FLAG_RADIUS,
    FLAG_FOOTPRINT,
    FLAG_PADDING,
    FLAG_PERSON_RADIUS,
    FLAG_SPEED,
    FLAG_REVERSE,
    FLAG_ACCELERATION,
    FLAG_BRAKING,
    FLAG_TURN_RATE,
    FLAG_TURN_ACCELERATION,
    FLAG_PERIOD,
    FLAG_LATENCY,
    FLAG_ERROR,
    FLAG_SURPRISE,
    FLAG_CREEP,
    FLAG_TOLERANCE,
    FLAG_YAW_TOLERANCE,
    FLAG_TASK,
    FLAG_TASK_FILE,
    FLAG_DIALECT,
    FLAG_SYS_LETTERS,
    FLAG_RESTARTS,
    FLAG_JSON,
    FLAG_MEMORY_LIMIT,
    FLAG_STATE_LIMIT,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT
};

struct flag_spec {
    const char *name;
    const char *letter; /* the short form, or NULL */
    const char *value;  /* what follows it, or NULL */
    unsigned commands;  /* a bit for each that takes it */
    const char *help;
};

struct topic {
    const char *usage;
    const char *summary;
    const char *details; /* whole lines */
    const char *example;
};

struct input_spec {
    const char *form;
    const char *help;
};

extern const char usage_purpose[]; /* whole lines */
extern const char usage_exit_status[];
extern const char *const command_names[];
extern const struct topic topics[COMMAND_NONE];
extern const struct input_spec input_specs[]; /* up to one with no form */
extern const struct flag_spec flag_specs[FLAG_COUNT];

#endif
