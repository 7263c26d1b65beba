#include "cli/options/options.h"

#include "cli/output/escape.h"

static void put_inputs(struct sink *sink)
{
    put(sink, "\nINPUT is one of:\n");
    for (const struct input_spec *input = input_specs; input->form; input++)
        say(sink, "  %-26s %s\n", input->form, input->help);
}

static void put_overview(struct sink *sink)
{
    put(sink, "Usage: admissible COMMAND INPUT [FLAGS]\n\n");
    put(sink, usage_purpose);
    put(sink, "\nCommands:\n");
    for (enum command command = 0; command < COMMAND_NONE; command++)
        say(sink, "  %-8s %s\n", command_names[command], topics[command].summary);
    put_inputs(sink);
    put(sink, "\nEvery command takes --task FORMULA, --json, --help and --version.\n");
    say(sink, "Exit status: %s\n", usage_exit_status);
    put(sink, "\nStart with 'admissible solve INPUT'. 'admissible COMMAND --help' tells more.\n");
}

static void put_flag(struct sink *sink, const struct flag_spec *spec)
{
    char form[48];
    snprintf(form, sizeof form, "%s%s%s %s", spec->letter ? spec->letter : "",
             spec->letter ? ", " : "", spec->name, spec->value ? spec->value : "");
    say(sink, "  %-23s  %s\n", form, spec->help);
}

void options_help(struct sink *sink, enum command command)
{
    if (command == COMMAND_NONE) {
        put_overview(sink);
        return;
    }
    say(sink, "Usage: admissible %s %s [FLAGS]\n", command_names[command], topics[command].usage);
    put(sink, "\n");
    put(sink, topics[command].details);
    if (command != COMMAND_TASK && command != COMMAND_EXECUTE && command != COMMAND_NAVIGATE)
        put_inputs(sink);
    put(sink, "\nFlags:\n");
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++)
        if (flag_specs[flag].commands >> command & 1)
            put_flag(sink, &flag_specs[flag]);
    put(sink, "\nExample:\n");
    say(sink, "  admissible %s %s\n", command_names[command], topics[command].example);
}
