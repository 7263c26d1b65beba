/* Gives the flags' values their meaning, and refuses those that would have no effect. */
#include "cli/options/options.h"

#include "cli/host/host.h"
#include "cli/output/names.h"

#include <admissible/grid.h>

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    DEFAULT_LIMIT = 100000,
    DEFAULT_DRAWING_LIMIT = 500
};

#define DEFAULT_CELL 0.5

const char *const prefer_names[] = {"cautious", "bold", "nominal", "random", "me", NULL};
const char *const against_names[] = {"random", "adversary", "helper", "nominal",
                                     "me",     "walkers",   NULL};
static const char *const format_names[] = {"game", "grid", "map", "ros", "pddl", "adm", NULL};
static const char *const dialect_names[] = {"paper", "spot", NULL};

/* Leaves `number` as it is if the flag was not given. */
static adm_status read_number(adm_context *context, const struct options *options, enum flag flag,
                              uint64_t least, uint64_t most, uint64_t *number)
{
    const char *text = options->given[flag];
    if (!text)
        return ADM_OK;
    char *end = NULL;
    errno = 0;
    *number = strtoull(text, &end, 10);
    if (end[0] == '.' && end[1] == '0')
        end += 1 + strspn(end + 1, "0");
    if (isdigit((unsigned char)text[0]) && !*end && !errno && *number >= least && *number <= most)
        return ADM_OK;
    return USAGE_ERROR(context, "%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                       flag_specs[flag].name, least, most, text);
}

static adm_status read_size(adm_context *context, const char *text, uint64_t *size)
{
    static const char units[] = "KMGT";
    char *end = NULL;
    double bytes = strtod(text, &end);
    end += *end == ' ';
    const char *unit = *end ? strchr(units, toupper((unsigned char)*end)) : NULL;
    if (unit) {
        bytes *= (double)(UINT64_C(1024) << 10 * (unit - units));
        end++;
    }
    bool ended = !*end || strcasecmp(end, "B") == 0 || (unit && strcasecmp(end, "iB") == 0);
    if (!isdigit((unsigned char)text[0]) || !ended || bytes < 1 || bytes > (double)ADM_MAX_BUDGET)
        return USAGE_ERROR(context, "--memory-limit takes a size such as 500M or 8G, not '%s'",
                           text);
    *size = (uint64_t)bytes;
    return ADM_OK;
}

static adm_status read_cell(adm_context *context, const char *text, double *metres)
{
    *metres = DEFAULT_CELL;
    if (!text)
        return ADM_OK;
    char *end = NULL;
    *metres = strtod(text, &end);
    if (*end || !isfinite(*metres) || *metres <= 0)
        return USAGE_ERROR(context, "--cell takes a length in metres, such as 0.25, not '%s'",
                           text);
    return ADM_OK;
}

static adm_status read_seconds(adm_context *context, const char *text, double *seconds)
{
    if (!text)
        return ADM_OK;
    char *end = NULL;
    *seconds = strtod(text, &end);
    if (*end || !isfinite(*seconds) || *seconds <= 0)
        return USAGE_ERROR(context, "--look-seconds takes a time above 0, such as 2.5, not '%s'",
                           text);
    return ADM_OK;
}

/* Finds a word among `names`. No word means the first. */
static adm_status read_name(adm_context *context, enum flag flag, const char *word,
                            const char *const *names, unsigned *index)
{
    struct guess guess = {.typed = word};
    char choices[96] = "";
    for (*index = 0; names[*index]; ++*index) {
        if (!word || strcasecmp(word, names[*index]) == 0)
            return ADM_OK;
        guess_offer(&guess, names[*index]);
        size_t used = strlen(choices);
        const char *joint = names[*index + 1] ? ", " : " or ";
        snprintf(choices + used, sizeof choices - used, "%s%s", used ? joint : "", names[*index]);
    }
    return USAGE_ERROR(context, "%s takes %s, not '%s'%s", flag_specs[flag].name, choices, word,
                       guess.hint);
}

static adm_status read_objectives(adm_context *context, struct options *options)
{
    const char *rest = options->given[FLAG_OBJECTIVE];
    if (!rest)
        rest =
            objective_names[options->command == COMMAND_EXECUTE ? ADM_OBJECTIVE_ADMISSIBLE_WINNING
                                                                : ADM_OBJECTIVE_ADMISSIBLE];
    size_t most = options->command == COMMAND_DRAW ? MOST_OBJECTIVES : 1;
    do {
        if (options->objective_count == most)
            return USAGE_ERROR(context, "too many objectives; 'draw' compares up to four on a "
                                        "grid, and all else takes one");
        char word[64];
        size_t length = strcspn(rest, ",");
        unsigned index = 0;
        snprintf(word, sizeof word, "%.*s", (int)length, rest);
        TRY(read_name(context, FLAG_OBJECTIVE, word, objective_names, &index));
        options->objectives[options->objective_count++] = (adm_objective)index;
        rest += length;
    } while (*rest++);
    return ADM_OK;
}

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

bool is_image_name(const char *path)
{
    static const char *const extensions[] = {".pgm", ".png", ".pnm", ".ppm",
                                             ".bmp", ".jpg", ".jpeg"};
    for (size_t i = 0; i < LENGTH(extensions); i++)
        if (has_extension(path, extensions[i]))
            return true;
    return false;
}

static enum format format_by_name(const struct options *options)
{
    static const struct {
        const char *extension;
        enum format format;
    } kinds[] = {{".grid", FORMAT_GRID}, {".map", FORMAT_MAP},   {".yaml", FORMAT_ROS},
                 {".yml", FORMAT_ROS},   {".pddl", FORMAT_PDDL}, {".ppddl", FORMAT_PDDL},
                 {".adm", FORMAT_ADM}};
    if (options->operand_count > 1 && has_extension(options->operands[1], ".pddl"))
        return FORMAT_PDDL;
    for (size_t i = 0; i < LENGTH(kinds) && options->operand_count; i++)
        if (has_extension(options->operands[0], kinds[i].extension))
            return kinds[i].format;
    /* The reader of ROS maps says what to give in place of an image. */
    return options->operand_count && is_image_name(options->operands[0]) ? FORMAT_ROS : FORMAT_GAME;
}

adm_status options_fit_rule(adm_context *context, struct options *options)
{
    const char *const *given = options->given;
    bool regret = false;
    for (size_t i = 0; i < options->objective_count; i++)
        regret |= options->objectives[i] == ADM_OBJECTIVE_LEAST_REGRET;
    if (!given[FLAG_RULE])
        options->rule = given[FLAG_REPLAY] && !regret && !given[FLAG_LOOK_MOVES]
                            ? ADM_RULE_COMPLETE
                            : ADM_RULE_COMMITTED;
    if (regret && options->rule != ADM_RULE_COMMITTED)
        return USAGE_ERROR(context, "least-regret has only the committed rule; leave out --rule");
    return ADM_OK;
}

static adm_status read_names(adm_context *context, struct options *options)
{
    const char *const *given = options->given;
    unsigned index = 0;
    TRY(read_name(context, FLAG_RULE, given[FLAG_RULE], rule_names, &index));
    options->rule = (adm_rule)index;
    TRY(read_name(context, FLAG_RISK, given[FLAG_RISK], risk_names, &index));
    options->risk = (adm_risk)index;
    TRY(read_name(context, FLAG_FORMAT, given[FLAG_FORMAT], format_names, &index));
    options->format = given[FLAG_FORMAT] ? (enum format)index : format_by_name(options);
    TRY(read_name(context, FLAG_PREFER, given[FLAG_PREFER], prefer_names, &index));
    options->prefer = (enum prefer)index;
    if (!given[FLAG_PREFER] && options->command == COMMAND_EXECUTE)
        options->prefer = PREFER_NOMINAL;
    TRY(read_name(context, FLAG_AGAINST, given[FLAG_AGAINST], against_names, &index));
    options->against = (enum against)index;
    TRY(read_name(context, FLAG_DIALECT, given[FLAG_DIALECT], dialect_names, &index));
    if (given[FLAG_DIALECT])
        options->dialect = index ? ADM_DIALECT_SPOT : ADM_DIALECT_PAPER;
    options->product_flags = (given[FLAG_SYS_LETTERS] ? ADM_PRODUCT_SYS_LETTERS : 0U) |
                             (given[FLAG_RESTARTS] ? ADM_PRODUCT_RESTARTS : 0U);
    TRY(read_objectives(context, options));
    return options_fit_rule(context, options);
}

static adm_status read_numbers(adm_context *context, struct options *options)
{
    options->budget = ADM_MAX_BUDGET;
    options->seed = 1;
    options->cost_scale = 1;
    options->limit = DEFAULT_LIMIT;
    options->state_limit = ADM_INFINITY;
    if (options->command == COMMAND_DRAW && !options->given[FLAG_LOOK_MOVES])
        options->limit = DEFAULT_DRAWING_LIMIT;
    TRY(read_number(context, options, FLAG_BUDGET, 0, ADM_MAX_BUDGET, &options->budget));
    TRY(read_number(context, options, FLAG_UNROLL, 0, ADM_MAX_BUDGET, &options->unroll));
    TRY(read_number(context, options, FLAG_DEFAULT_COST, 1, UINT32_MAX, &options->default_cost));
    TRY(read_number(context, options, FLAG_SEED, 0, UINT64_MAX, &options->seed));
    TRY(read_number(context, options, FLAG_LIMIT, 1, ADM_MAX_BUDGET, &options->limit));
    TRY(read_number(context, options, FLAG_STATE_LIMIT, 1, ADM_MAX_BUDGET, &options->state_limit));
    TRY(read_seconds(context, options->given[FLAG_LOOK_SECONDS], &options->look_seconds));
    TRY(read_number(context, options, FLAG_LOOK_STATES, 1, ADM_MAX_BUDGET, &options->look_states));
    TRY(read_number(context, options, FLAG_LOOK_MOVES, 1, ADM_MAX_MOVES, &options->look_moves));
    TRY(read_number(context, options, FLAG_PEOPLE, 0, ADM_GRID_MAX_PEOPLE, &options->people));
    TRY(read_number(context, options, FLAG_COST_SCALE, 1, UINT32_MAX, &options->cost_scale));
    TRY(read_cell(context, options->given[FLAG_CELL], &options->cell));
    if (options->given[FLAG_MEMORY_LIMIT])
        return read_size(context, options->given[FLAG_MEMORY_LIMIT], &options->memory_limit);
    options->memory_limit = host_memory_limit();
    return ADM_OK;
}

static adm_status check_flags_of_command(adm_context *context, const struct options *options)
{
    const char *command = command_names[options->command];
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++)
        if (options->given[flag] && !(flag_specs[flag].commands >> options->command & 1))
            return USAGE_ERROR(context, "'%s' does not take %s; see 'admissible %s --help'",
                               command, flag_specs[flag].name, command);
    return ADM_OK;
}

static adm_status check_budget(adm_context *context, const struct options *options)
{
    static const enum flag needy[] = {FLAG_STRATEGY, FLAG_TRANSDUCER, FLAG_REPLAY, FLAG_AGAINST,
                                      FLAG_PREFER,   FLAG_SEED,       FLAG_ANIMATE};
    enum command command = options->command;
    bool tells_nval = command == COMMAND_SOLVE && options->prefer == PREFER_NOMINAL;
    const char *who = NULL;
    for (size_t i = 0; i < LENGTH(needy) && !who; i++)
        if (options->given[needy[i]] && !(needy[i] == FLAG_PREFER && tells_nval))
            who = flag_specs[needy[i]].name;
    if (command == COMMAND_LIST || command == COMMAND_CHECK || command == COMMAND_PLAY ||
        (command == COMMAND_DRAW && (options->given[FLAG_OBJECTIVE] || options->given[FLAG_RULE])))
        who = command_names[command];
    if (!who || command == COMMAND_NAVIGATE || command == COMMAND_EXECUTE ||
        options->given[FLAG_BUDGET] || options->look_moves ||
        (command == COMMAND_PLAY && options->given[FLAG_LOOK_SECONDS]))
        return ADM_OK;
    return USAGE_ERROR(context,
                       "%s needs --budget B, the most that a play may cost; 'admissible solve' "
                       "tells the least budget for a chance and for a guarantee",
                       who);
}

static adm_status check_pairs(adm_context *context, const struct options *options)
{
    static const enum flag clashes[][2] = {{FLAG_TASK, FLAG_TASK_FILE},
                                           {FLAG_REPLAY, FLAG_AGAINST},
                                           {FLAG_REPLAY, FLAG_PREFER},
                                           {FLAG_REPLAY, FLAG_RECORD},
                                           {FLAG_LIVE, FLAG_JSON},
                                           {FLAG_PEOPLE, FLAG_TRACKS},
                                           {FLAG_LOOK_MOVES, FLAG_RULE},
                                           {FLAG_LOOK_MOVES, FLAG_STRATEGY},
                                           {FLAG_LOOK_MOVES, FLAG_TRANSDUCER},
                                           {FLAG_LOOK_MOVES, FLAG_RESTARTS},
                                           {FLAG_LOOK_STATES, FLAG_RESTARTS},
                                           {FLAG_LOOK_SECONDS, FLAG_RESTARTS},
                                           {FLAG_LOOK_SECONDS, FLAG_LOOK_MOVES}};
    static const enum flag of_task[] = {FLAG_DIALECT, FLAG_SYS_LETTERS, FLAG_RESTARTS};
    const char *const *given = options->given;
    for (size_t i = 0; i < LENGTH(clashes); i++)
        if (given[clashes[i][0]] && given[clashes[i][1]])
            return USAGE_ERROR(context, "%s and %s do not go together; keep one",
                               flag_specs[clashes[i][0]].name, flag_specs[clashes[i][1]].name);
    bool has_task = given[FLAG_TASK] || given[FLAG_TASK_FILE] || options->command == COMMAND_TASK;
    for (size_t i = 0; i < LENGTH(of_task); i++)
        if (given[of_task[i]] && !has_task)
            return USAGE_ERROR(context, "%s needs --task or --task-file",
                               flag_specs[of_task[i]].name);
    if (given[FLAG_REPLAY] && options->objective_count > 1)
        return USAGE_ERROR(context, "--replay shows one run, so name one objective");
    if (options->prefer > PREFER_NOMINAL && options->command != COMMAND_PLAY &&
        options->command != COMMAND_DRAW)
        return USAGE_ERROR(context, "'%s' takes --prefer cautious, bold or nominal",
                           command_names[options->command]);
    return ADM_OK;
}

adm_status options_interpret(adm_context *context, struct options *options)
{
    TRY(check_flags_of_command(context, options));
    TRY(read_names(context, options));
    TRY(read_numbers(context, options));
    TRY(check_pairs(context, options));
    return check_budget(context, options);
}
