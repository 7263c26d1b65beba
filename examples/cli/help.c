#include "options.h"

#include "escape.h"

static const struct {
    const char *usage;
    const char *summary;
    const char *details;
    const char *example;
} topics[] = {
    [COMMAND_SOLVE] =
        {"INPUT [--budget B]", "what can be guaranteed, what is possible, and what to do first",
         "Tells what can be guaranteed, what is possible, which first actions are allowed and\n"
         "why the others are not. With no budget, it tells the least budget for a chance and\n"
         "for a guarantee. -o FILE.adm saves the transducer, for every budget; -o FILE.c or\n"
         "-o FILE.h saves it as a C array. Exit status 1: no goal is within reach.\n",
         "optimism.game --budget 10"},
    [COMMAND_VALUES] =
        {"INPUT", "the region and values of every state",
         "Prints each state's owner, region and values, which hold for every budget: aVal is the\n"
         "least cost that Sys can force, cVal the least if Env helps, and acVal the best case\n"
         "among the strategies that keep to aVal.\n",
         "optimism.game"},
    [COMMAND_LIST] =
        {"INPUT --budget B", "the allowed actions after every history",
         "Prints the allowed actions after each history that ends at Sys's turn with a goal\n"
         "within the budget, depth first, up to a limit of 100000 histories.\n"
         "Exit status 1: no goal is within reach.\n",
         "memory.game --budget 20 --rule complete"},
    [COMMAND_CHECK] =
        {"INPUT FILE.strategy --budget B", "whether a strategy of your own is a provable mistake",
         "Judges a strategy, given as lines of STATE ACTION [SPENT], and names its classes. If it\n"
         "misses the objective, shows where, and a better action. The rule plays no part.\n"
         "Exit status 1: the strategy misses the objective.\n",
         "optimism.game mine.strategy --budget 10"},
    [COMMAND_PLAY] =
        {"INPUT|FILE.adm --budget B",
         "one run, against the computer or you; or audit a recorded one",
         "Plays one run, up to a limit of 100000 moves. With --against me or --prefer me, you\n"
         "move. --replay audits a recorded run, given as lines of [STATE] ACTION, with the\n"
         "complete rule, and names the first move that no strategy of the objective makes.\n"
         "Exit status 1: the run does not reach a goal; with --replay, there is such a move.\n",
         "go-around.grid --budget 12 --prefer bold --against me"},
    [COMMAND_DRAW] =
        {"INPUT [--budget B]", "a picture: DOT for a graph, SVG for a grid",
         "Draws a graph as DOT, with regions, values and, given a budget, the allowed edges. "
         "Draws\n"
         "a grid as SVG, with the run that 'play' plays; --objective A,B puts runs side by side.\n"
         "A picture has a limit of 500 states, or of 500 moves a run.\n",
         "optimism.game --budget 10 | dot -Tsvg > optimism.svg"},
    [COMMAND_EXPORT] = {"INPUT", "the game as .game text",
                        "Writes the game as .game text. With a task, that is the product.\n",
                        "go-around.grid -o go-around.game"},
    [COMMAND_TASK] =
        {"FORMULA [--trace STEPS]", "how an LTLf formula is read, and whether a trace satisfies it",
         "Prints an LTLf formula as it was understood, and whether a trace satisfies it.\n"
         "Operators, tightest first: ! X WX F G, then U R W, then &, |, -> and <->.\n"
         "Exit status 1: the trace does not satisfy the formula.\n",
         "'F(a & X F c)' --trace 'a,b;;c'"},
};

static const char inputs[] =
    "\nINPUT is one of:\n"
    "  FILE.game                  states and edges; '-' reads them from standard input\n"
    "  FILE.grid                  a gridworld, drawn in text\n"
    "  FILE.map                   a Moving AI map, with --sys X,Y [--env X,Y] --goal X,Y\n"
    "  DOMAIN.pddl PROBLEM.pddl   a nondeterministic planning problem\n";

static void put_overview(struct sink *sink)
{
    put(sink, "Usage: admissible COMMAND INPUT [FLAGS]\n\n"
              "Tells which actions of a robot (Sys) are not provably a mistake, in a world that\n"
              "it shares with someone it cannot predict (Env).\n\nCommands:\n");
    for (enum command command = 0; command < COMMAND_NONE; command++)
        say(sink, "  %-8s %s\n", command_names[command], topics[command].summary);
    put(sink, inputs);
    put(sink, "\nEvery command takes --task FORMULA, --json, --help and --version.\n"
              "Exit status: 0 yes, 1 no, 2 error.\n\n"
              "Start with 'admissible solve INPUT'. 'admissible COMMAND --help' tells more.\n");
}

static void put_flag(struct sink *sink, const struct flag_spec *spec)
{
    char form[48];
    snprintf(form, sizeof form, "%s%s%s %s", spec->letter ? spec->letter : "",
             spec->letter ? ", " : "", spec->name, spec->value ? spec->value : "");
    say(sink, "  %-23s %s\n", form, spec->help);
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
    put(sink, command == COMMAND_TASK ? "" : inputs);
    put(sink, "\nFlags:\n");
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++)
        if (flag_specs[flag].commands >> command & 1)
            put_flag(sink, &flag_specs[flag]);
    put(sink, "\nExample:\n");
    say(sink, "  admissible %s %s\n", command_names[command], topics[command].example);
}
