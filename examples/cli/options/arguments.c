/* Splits the command line into a command, operands and flags. */
#include "cli/options/options.h"

#include "cli/output/names.h"

#include <string.h>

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
