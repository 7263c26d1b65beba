/* Splits the command line into a command, operands and flags. */
#include "options.h"

#include "names.h"

#include <string.h>

#define ONLY(command) (1U << COMMAND_##command)
#define ALL ((1U << COMMAND_NONE) - 1)
#define WITH_INPUT (ALL & ~ONLY(TASK))
#define WITH_RUN (ONLY(PLAY) | ONLY(DRAW))
#define WITH_SET (WITH_RUN | ONLY(SOLVE) | ONLY(LIST) | ONLY(CHECK))

const char *const command_names[] = {"solve", "values", "list", "check", "play",
                                     "draw",  "export", "task", NULL};

const struct flag_spec flag_specs[FLAG_COUNT] = {
    [FLAG_BUDGET] = {"--budget", "-b", "B", WITH_SET, "the most that a play may cost"},
    [FLAG_OBJECTIVE] = {"--objective", NULL, "NAME", WITH_SET,
                        "admissible (default), admissible-winning, best-effort or least-regret"},
    [FLAG_RISK] = {"--risk", NULL, "NAME", WITH_INPUT,
                   "needless risks of ruin: take (default), avoid or trust"},
    [FLAG_LOOK_STATES] = {"--look-states", NULL, "N", WITH_INPUT,
                          "explore only what the budget needs, and at most N states"},
    [FLAG_LOOK_MOVES] = {"--look-moves", NULL, "K", WITH_RUN | ONLY(SOLVE),
                         "look K moves of Sys ahead; in a run, afresh at each move"},
    [FLAG_RULE] = {"--rule", NULL, "NAME", WITH_SET, "committed (default), complete or published"},
    [FLAG_PREFER] = {"--prefer", NULL, "NAME", WITH_RUN | ONLY(SOLVE),
                     "Sys's choice: cautious (default), bold; in a run, random, me"},
    [FLAG_AGAINST] =
        {"--against", NULL, "NAME", WITH_RUN,
         "who moves Env: random (default), adversary, helper, me, or on a grid walkers"},
    [FLAG_SEED] = {"--seed", NULL, "N", WITH_RUN, "for random moves and cells (default 1)"},
    [FLAG_RECORD] = {"--record", NULL, "FILE", ONLY(PLAY), "save the run's moves"},
    [FLAG_REPLAY] = {"--replay", NULL, "FILE", WITH_RUN, "take the moves from a recorded run"},
    [FLAG_LIVE] = {"--live", NULL, NULL, ONLY(PLAY), "show a run on a grid as it goes"},
    [FLAG_ANIMATE] = {"--animate", NULL, "FILE", WITH_RUN,
                      "save a run on a grid as an animated SVG"},
    [FLAG_STRATEGY] = {"--strategy", NULL, "FILE", ONLY(SOLVE),
                       "save the preferred strategy as a .strategy file"},
    [FLAG_TRANSDUCER] = {"--transducer", NULL, NULL, ONLY(DRAW),
                         "draw each reachable (state, spent, promise)"},
    [FLAG_UNROLL] = {"--unroll", NULL, "B", ONLY(EXPORT),
                     "write the (state, spent) pairs up to a budget"},
    [FLAG_TRACE] = {"--trace", NULL, "STEPS", ONLY(TASK),
                    "steps split by ';', each with atoms split by ','"},
    [FLAG_LIMIT] = {"--limit", NULL, "N", WITH_RUN | ONLY(LIST), "change the limit named above"},
    [FLAG_OUTPUT] = {"--output", "-o", "FILE", ONLY(SOLVE) | ONLY(DRAW) | ONLY(EXPORT),
                     "the file to write"},
    [FLAG_FORMAT] = {"--format", NULL, "NAME", WITH_INPUT,
                     "game, grid, map, ros, pddl or adm, whatever the input's name"},
    [FLAG_COST_SCALE] = {"--cost-scale", NULL, "N", WITH_INPUT,
                         "multiply every cost; budgets and results are in the new unit"},
    [FLAG_SYS] = {"--sys", NULL, "X,Y", WITH_INPUT, "where the robot starts on a map"},
    [FLAG_ENV] = {"--env", NULL, "X,Y", WITH_INPUT,
                  "where a person starts on a map; once for each"},
    [FLAG_GOAL] = {"--goal", NULL, "X,Y", WITH_INPUT, "the goal on a map"},
    [FLAG_MARK] = {"--mark", NULL, "ATOM=X,Y", WITH_INPUT,
                   "name a place on a map, for a task; once for each"},
    [FLAG_PEOPLE] = {"--people", NULL, "N", WITH_RUN, "add N people on random cells"},
    [FLAG_CELL] = {"--cell", NULL, "METRES", WITH_INPUT,
                   "the side of a cell on a ROS map (default 0.5)"},
    [FLAG_ENV_ACTIONS] = {"--env-actions", NULL, "NAME,...", WITH_INPUT,
                          "the PDDL actions that belong to Env"},
    [FLAG_DEFAULT_COST] = {"--default-cost", NULL, "N", WITH_INPUT,
                           "what Sys pays for a PDDL action that states no cost"},
    [FLAG_TASK] = {"--task", NULL, "FORMULA", ALL, "an LTLf task, which replaces the goals"},
    [FLAG_TASK_FILE] = {"--task-file", NULL, "FILE", ALL, "the same, from a file"},
    [FLAG_DIALECT] = {"--dialect", NULL, "NAME", ALL, "paper (a bare X is strong) or spot (weak)"},
    [FLAG_SYS_LETTERS] = {"--sys-letters", NULL, NULL, WITH_INPUT,
                          "the task reads only Sys's states"},
    [FLAG_RESTARTS] = {"--restarts", NULL, NULL, WITH_INPUT,
                       "pair every state with every stage of the task"},
    [FLAG_JSON] = {"--json", NULL, NULL, ALL, "print one JSON object a line"},
    [FLAG_MEMORY_LIMIT] = {"--memory-limit", NULL, "SIZE", ALL,
                           "such as 500M or 8G (default: 3/4 of what there is)"},
    [FLAG_STATE_LIMIT] = {"--state-limit", NULL, "N", ALL,
                          "the most states of a game, or positions of a search"},
    [FLAG_HELP] = {"--help", "-h", NULL, ALL, "print this help"},
    [FLAG_VERSION] = {"--version", NULL, NULL, ALL, "print the version"},
};

static bool spells(const char *argument, size_t length, const char *name)
{
    return name && strlen(name) == length && strncmp(argument, name, length) == 0;
}

/* A long name with one dash, such as -budget, is a slip and not -b with a value. */
static size_t name_length(const char *argument)
{
    size_t length = strcspn(argument, "=");
    if (length <= 2 || argument[1] == '-')
        return length;
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++)
        if (spells(argument, length, flag_specs[flag].name + 1))
            return length;
    return 2;
}

/* The flag of an argument such as --budget, --budget=3 or -b3, or FLAG_COUNT. */
static enum flag flag_of(const char *argument)
{
    size_t length = name_length(argument);
    enum flag flag = 0;
    while (flag < FLAG_COUNT && !spells(argument, length, flag_specs[flag].name) &&
           !spells(argument, length, flag_specs[flag].letter))
        flag++;
    return flag;
}

static adm_status refuse_flag(adm_context *context, const char *argument)
{
    char typed[64];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(argument, "="), argument);
    struct guess guess = {.typed = typed};
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++)
        guess_offer(&guess, flag_specs[flag].name);
    return USAGE_ERROR(context, "unknown flag '%s'%s", typed,
                       guess_hint(&guess, "; 'admissible COMMAND --help' lists the flags"));
}

static adm_status add_repeat(adm_context *context, struct repeat repeat, struct options *options)
{
    TRY(adm_block_reserve(context, &options->repeats, options->repeat_count + 1, sizeof repeat));
    options->repeats[options->repeat_count++] = repeat;
    return ADM_OK;
}

/* Takes the flag at `*at`, and moves on to its value if that is the next argument. */
static adm_status take_flag(adm_context *context, char ***at, struct options *options)
{
    enum flag flag = flag_of(**at);
    if (flag == FLAG_COUNT)
        return refuse_flag(context, **at);
    const struct flag_spec *spec = &flag_specs[flag];
    const char *rest = **at + name_length(**at);
    const char *next = (*at)[1];
    const char *value = rest + (*rest == '=');
    if (*rest && !spec->value)
        return USAGE_ERROR(context, "%s takes no value", spec->name);
    if (!*rest && spec->value) {
        if (!next || flag_of(next) != FLAG_COUNT)
            return USAGE_ERROR(context, "%s needs a value: %s %s", spec->name, spec->name,
                               spec->value);
        value = *++*at;
    }
    if (flag == FLAG_ENV || flag == FLAG_MARK)
        TRY(add_repeat(context, (struct repeat){flag, value}, options));
    else if (options->given[flag] && strcmp(options->given[flag], value) != 0)
        return USAGE_ERROR(context, "%s is given twice; keep one", spec->name);
    options->given[flag] = value;
    return ADM_OK;
}

static adm_status take_command(adm_context *context, const char *word, struct options *options)
{
    if (strcmp(word, "help") == 0) {
        options->given[FLAG_HELP] = "";
        return ADM_OK;
    }
    struct guess guess = {.typed = word};
    for (enum command command = 0; command < COMMAND_NONE; command++) {
        if (strcmp(word, command_names[command]) == 0) {
            options->command = command;
            return ADM_OK;
        }
        guess_offer(&guess, command_names[command]);
    }
    guess_offer(&guess, "help");
    if (strchr(word, '.'))
        return USAGE_ERROR(context, "a command comes first, as in 'admissible solve %s'", word);
    return USAGE_ERROR(context, "unknown command '%s'%s", word,
                       guess_hint(&guess, "; 'admissible --help' lists the commands"));
}

static adm_status take_word(adm_context *context, const char *word, struct options *options)
{
    if (options->command == COMMAND_NONE)
        return take_command(context, word, options);
    if (options->operand_count == MOST_OPERANDS)
        return USAGE_ERROR(context, "too many arguments at '%s'; put a formula in quotes", word);
    options->operands[options->operand_count++] = word;
    return ADM_OK;
}

adm_status options_split(adm_context *context, char **arguments, struct options *options)
{
    *options = (struct options){.command = COMMAND_NONE};
    bool flags_ended = false;
    for (char **at = arguments; *at; at++) {
        if (flags_ended || (*at)[0] != '-' || (*at)[1] == '\0')
            TRY(take_word(context, *at, options));
        else if (strcmp(*at, "--") == 0)
            flags_ended = true;
        else
            TRY(take_flag(context, &at, options));
    }
    return ADM_OK;
}
