/* The command line: what was given, and what it means. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/options/usage.h"
#include "cli/output/sink.h"

/* The first three are the library's ready choices. */
enum prefer {
    PREFER_CAUTIOUS = ADM_CHOICE_CAUTIOUS,
    PREFER_BOLD = ADM_CHOICE_BOLD,
    PREFER_NOMINAL = ADM_CHOICE_NOMINAL,
    PREFER_RANDOM,
    PREFER_ME
};

enum against {
    AGAINST_RANDOM,
    AGAINST_ADVERSARY,
    AGAINST_HELPER,
    AGAINST_NOMINAL,
    AGAINST_ME,
    AGAINST_WALKERS
};

enum format {
    FORMAT_GAME,
    FORMAT_GRID,
    FORMAT_MAP,
    FORMAT_ROS,
    FORMAT_PDDL,
    FORMAT_ADM
};

extern const char *const prefer_names[];
extern const char *const against_names[];

enum {
    MOST_OPERANDS = 3,
    MOST_OBJECTIVES = 4
};

/* One use of a flag that may be given again and again. */
struct repeat {
    enum flag flag;
    const char *value;
};

struct options {
    enum command command;
    const char *operands[MOST_OPERANDS];
    size_t operand_count;
    const char *given[FLAG_COUNT]; /* each flag's value as typed, "" if it takes none, or NULL */
    struct repeat *repeats;        /* a block: every --env and --mark, in order */
    size_t repeat_count;

    /* The values, or their defaults. */
    adm_total budget;
    adm_total unroll;
    adm_objective objectives[MOST_OBJECTIVES];
    size_t objective_count;
    adm_risk risk;
    adm_rule rule;
    adm_dialect dialect;
    uint32_t product_flags;
    enum prefer prefer;
    enum against against;
    enum format format; /* by --format, or else by the first operands' names */
    double cell;        /* in metres */
    double look_seconds;
    uint64_t look_states;
    uint64_t look_moves;
    uint64_t people;
    uint64_t cost_scale;
    uint64_t default_cost;
    uint64_t seed;
    uint64_t limit;
    uint64_t memory_limit;
    uint64_t state_limit;
};

/* Fills the command, the operands, `given` and `repeats`, which the caller frees. */
adm_status options_split(adm_context *context, char **arguments, struct options *options);
/* Refuses flags that do not go together, and fills the values. */
adm_status options_interpret(adm_context *context, struct options *options);

/* Refuses a rule that an objective lacks, and sets the default. */
adm_status options_fit_rule(adm_context *context, struct options *options);

/* Whether a part of the model is to be explored, as one game. */
static inline bool options_has_look(const struct options *options)
{
    return options->given[FLAG_LOOK_SECONDS] || options->look_states;
}

/* Whether results are to tell of the nominal choice. */
static inline bool options_show_nominal(const struct options *options)
{
    return options->given[FLAG_NOMINAL] || options->prefer == PREFER_NOMINAL;
}

static inline adm_choice options_last_choice(const struct options *options)
{
    return options_show_nominal(options) ? ADM_CHOICE_NOMINAL : ADM_CHOICE_BOLD;
}

/* Whether Env's nominal actions must be marked, which makes solving slower. */
static inline bool options_need_marks(const struct options *options)
{
    return options_show_nominal(options) || options->against == AGAINST_NOMINAL;
}

/* Ignores case. `extension` includes its dot. */
bool has_extension(const char *path, const char *extension);

/* Whether a name is that of a picture, as a ROS map has one. */
bool is_image_name(const char *path);

/* Writes the help of a command, or the overview for COMMAND_NONE. */
void options_help(struct sink *sink, enum command command);

#define USAGE_ERROR(context, ...) adm_context_fail(context, ADM_ERROR_ARGUMENT, __VA_ARGS__)

#endif
