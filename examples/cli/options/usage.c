#include "cli/options/usage.h"

#define ONLY(command) (1U << COMMAND_##command)
#define ALL ((1U << COMMAND_NONE) - 1)
#define WITH_INPUT (ALL & ~ONLY(TASK) & ~ONLY(NAVIGATE))
#define WITH_ANY_INPUT (WITH_INPUT & ~ONLY(EXECUTE)) /* which reads only PDDL */
#define WITH_RUN (ONLY(PLAY) | ONLY(DRAW))
#define WITH_SET (WITH_RUN | ONLY(SOLVE) | ONLY(LIST) | ONLY(CHECK) | ONLY(EXECUTE))

const char *const command_names[] = {"solve",    "values", "list",   "check", "play", "execute",
                                     "navigate", "draw",   "export", "task",  NULL};

const struct flag_spec flag_specs[FLAG_COUNT] = {
    [FLAG_BUDGET] = {"--budget", "-b", "B", WITH_SET, "the most that a play may cost"},
    [FLAG_OBJECTIVE] = {"--objective", NULL, "NAME", WITH_SET,
                        "admissible (default), admissible-winning, best-effort or least-regret"},
    [FLAG_RISK] = {"--risk", NULL, "NAME", WITH_INPUT,
                   "needless risks of ruin: take (default), avoid or trust"},
    [FLAG_LOOK_SECONDS] = {"--look-seconds", NULL, "S", WITH_INPUT,
                           "explore for at most S seconds, and give bounds that are true"},
    [FLAG_LOOK_STATES] = {"--look-states", NULL, "N", WITH_INPUT,
                          "explore only what the budget needs, and at most N states"},
    [FLAG_LOOK_MOVES] = {"--look-moves", NULL, "K", WITH_RUN | ONLY(SOLVE),
                         "look K moves of Sys ahead; in a run, afresh at each move"},
    [FLAG_RULE] = {"--rule", NULL, "NAME", WITH_SET & ~ONLY(EXECUTE),
                   "committed (default), complete or published"},
    [FLAG_NOMINAL] =
        {"--nominal", NULL, "NAME,...", WITH_INPUT & ~ONLY(CHECK),
         "what Env is expected to do (default: PDDL's pass and likeliest outcomes; wait)"},
    [FLAG_PREFER] = {"--prefer", NULL, "NAME", WITH_SET & ~ONLY(CHECK),
                     "Sys's choice: cautious (default), bold, nominal; in a run, random, me"},
    [FLAG_AGAINST] =
        {"--against", NULL, "NAME", WITH_RUN,
         "who moves Env: random (default), adversary, helper, nominal, me; on a grid, walkers"},
    [FLAG_SEED] = {"--seed", NULL, "N", WITH_RUN | ONLY(NAVIGATE),
                   "for random moves and places (default 1)"},
    [FLAG_RECORD] = {"--record", NULL, "FILE", ONLY(PLAY), "save the run's moves"},
    [FLAG_REPLAY] = {"--replay", NULL, "FILE", WITH_RUN, "take the moves from a recorded run"},
    [FLAG_LIVE] = {"--live", NULL, NULL, ONLY(PLAY),
                   "show the run as it goes; on a grid, follow the robot"},
    [FLAG_ANIMATE] = {"--animate", NULL, "FILE", WITH_RUN | ONLY(NAVIGATE),
                      "save a run on a grid or a floor as an animated SVG"},
    [FLAG_WHY] = {"--why", NULL, "ACTION", ONLY(SOLVE),
                  "show the play that makes a first action a mistake"},
    [FLAG_STRATEGY] = {"--strategy", NULL, "FILE", ONLY(SOLVE),
                       "save the preferred strategy as a .strategy file"},
    [FLAG_TRANSDUCER] = {"--transducer", NULL, NULL, ONLY(DRAW),
                         "draw each reachable (state, spent, promise)"},
    [FLAG_UNROLL] = {"--unroll", NULL, "B", ONLY(EXPORT),
                     "write the (state, spent) pairs up to a budget"},
    [FLAG_TRACE] = {"--trace", NULL, "STEPS", ONLY(TASK),
                    "steps split by ';', each with atoms split by ','"},
    [FLAG_LIMIT] = {"--limit", NULL, "N", WITH_RUN | ONLY(LIST) | ONLY(NAVIGATE),
                    "change the limit that the command names"},
    [FLAG_OUTPUT] = {"--output", "-o", "FILE", ONLY(SOLVE) | ONLY(DRAW) | ONLY(EXPORT),
                     "the file to write"},
    [FLAG_FORMAT] = {"--format", NULL, "NAME", WITH_INPUT,
                     "game, grid, map, ros, pddl or adm, whatever the input's name"},
    [FLAG_COST_SCALE] = {"--cost-scale", NULL, "N", WITH_INPUT,
                         "multiply costs and round up; budgets and results use that unit"},
    [FLAG_SYS] = {"--sys", NULL, "X,Y", WITH_ANY_INPUT | ONLY(NAVIGATE),
                  "where the robot starts on a map"},
    [FLAG_ENV] = {"--env", NULL, "X,Y", WITH_ANY_INPUT,
                  "where a person starts on a map; once for each"},
    [FLAG_GOAL] = {"--goal", NULL, "X,Y", WITH_ANY_INPUT | ONLY(NAVIGATE), "the goal on a map"},
    [FLAG_MARK] = {"--mark", NULL, "ATOM=X,Y", WITH_ANY_INPUT | ONLY(NAVIGATE),
                   "name a place on a map, for a task; once for each"},
    [FLAG_PEOPLE] = {"--people", NULL, "N", WITH_RUN | ONLY(NAVIGATE),
                     "add N people at random places"},
    [FLAG_CELL] = {"--cell", NULL, "METRES", WITH_ANY_INPUT,
                   "the side of a cell on a ROS map (default 0.5)"},
    [FLAG_ENV_ACTIONS] = {"--env-actions", NULL, "NAME,...", WITH_INPUT,
                          "the PDDL actions that belong to Env"},
    [FLAG_DEFAULT_COST] = {"--default-cost", NULL, "N", WITH_INPUT,
                           "what Sys pays for a PDDL action that states no cost"},
    [FLAG_TRACKS] = {"--tracks", NULL, "FILE", ONLY(NAVIGATE),
                     "recorded people, as lines of: seconds, person, x, y"},
    [FLAG_FRAME_RATE] = {"--frame-rate", NULL, "HZ", ONLY(NAVIGATE),
                         "the first column of --tracks counts frames, at this rate"},
    [FLAG_KEEP_OUT] = {"--keep-out", NULL, "MASK.yaml", ONLY(NAVIGATE),
                       "Nav2's mask of places to keep out of"},
    [FLAG_UNKNOWN] = {"--unknown", NULL, "NAME", ONLY(NAVIGATE),
                      "what a map's unknown space is: wall (default) or floor"},
    [FLAG_DRIVE] = {"--drive", NULL, "NAME", ONLY(NAVIGATE),
                    "omni (default), or differential for two steered wheels"},
    [FLAG_RADIUS] = {"--radius", NULL, "METRES", ONLY(NAVIGATE),
                     "of the robot, with any error in its own place (default 0.25)"},
    [FLAG_FOOTPRINT] = {"--footprint", NULL, "X,Y,...", ONLY(NAVIGATE),
                        "a convex outline about the axle's middle, with x forward"},
    [FLAG_PADDING] = {"--padding", NULL, "METRES", ONLY(NAVIGATE),
                      "added to the outline (default 0, or 0.05 if differential)"},
    [FLAG_PERSON_RADIUS] = {"--person-radius", NULL, "METRES", ONLY(NAVIGATE),
                            "of a person (default 0.25)"},
    [FLAG_SPEED] = {"--speed", NULL, "M/S", ONLY(NAVIGATE), "the robot's top speed (default 1)"},
    [FLAG_REVERSE] = {"--reverse", NULL, "M/S", ONLY(NAVIGATE),
                      "its top speed backward; 0 forbids that (default 0.3)"},
    [FLAG_ACCELERATION] = {"--acceleration", NULL, "M/S2", ONLY(NAVIGATE),
                           "how hard it can speed up (default 2.5)"},
    [FLAG_BRAKING] = {"--braking", NULL, "M/S2", ONLY(NAVIGATE),
                      "how hard it can slow down (default: --acceleration)"},
    [FLAG_TURN_RATE] = {"--turn-rate", NULL, "RAD/S", ONLY(NAVIGATE),
                        "how fast it can turn (default 1.9)"},
    [FLAG_TURN_ACCELERATION] = {"--turn-acceleration", NULL, "RAD/S2", ONLY(NAVIGATE),
                                "how fast that rate can change (default 3.2)"},
    [FLAG_PERIOD] = {"--period", NULL, "SECONDS", ONLY(NAVIGATE),
                     "from one tick to the next (default 0.1)"},
    [FLAG_LATENCY] = {"--latency", NULL, "SECONDS", ONLY(NAVIGATE),
                      "the most from reading the pose until the wheels obey (default 0)"},
    [FLAG_ERROR] = {"--error", NULL, "METRES", ONLY(NAVIGATE),
                    "how far a person may be from their reported place (default 0.1)"},
    [FLAG_SURPRISE] = {"--surprise", NULL, "M/S", ONLY(NAVIGATE),
                       "how fast a person may stray from their forecast (default 1)"},
    [FLAG_CREEP] = {"--creep", NULL, "M/S", ONLY(NAVIGATE),
                    "up to this speed, allow for --error but no --surprise (default 0)"},
    [FLAG_TOLERANCE] = {"--tolerance", NULL, "METRES", ONLY(NAVIGATE),
                        "how near counts as at the goal or a mark (default 0.25)"},
    [FLAG_YAW_TOLERANCE] = {"--yaw-tolerance", NULL, "RAD", ONLY(NAVIGATE),
                            "how near counts as the goal's heading (default 0.25)"},
    [FLAG_TASK] = {"--task", NULL, "FORMULA", ALL, "an LTLf task, which replaces the goals"},
    [FLAG_TASK_FILE] = {"--task-file", NULL, "FILE", ALL, "a task from a file"},
    [FLAG_DIALECT] = {"--dialect", NULL, "NAME", ALL,
                      "paper (a bare X is strong) or spot (weak, and a -> b <-> c as in Spot)"},
    [FLAG_SYS_LETTERS] = {"--sys-letters", NULL, NULL, WITH_INPUT,
                          "the task reads only Sys's states"},
    [FLAG_RESTARTS] = {"--restarts", NULL, NULL, WITH_ANY_INPUT,
                       "pair every state with every stage of the task"},
    [FLAG_JSON] = {"--json", NULL, NULL, ALL, "print one JSON object a line"},
    [FLAG_MEMORY_LIMIT] = {"--memory-limit", NULL, "SIZE", ALL,
                           "the most memory, as in 500M or 8G (default: 3/4 of what there is)"},
    [FLAG_STATE_LIMIT] = {"--state-limit", NULL, "N", ALL,
                          "the most states of a game, or positions of a search"},
    [FLAG_HELP] = {"--help", "-h", NULL, ALL, "print this help"},
    [FLAG_VERSION] = {"--version", NULL, NULL, ALL, "print the version"},
};

const struct topic topics[COMMAND_NONE] = {
    [COMMAND_SOLVE] =
        {"INPUT [--budget B]", "the worst case, the best case, and what to do first",
         "Tells the worst case, the best case, which first actions are allowed and\n"
         "why the others are not. With no budget, it tells the least budget for a chance and\n"
         "for a guarantee. With --nominal or --prefer nominal, it also tells the cost if Env\n"
         "only does what is expected. -o FILE.adm saves the transducer, for every budget;\n"
         "-o FILE.c or -o FILE.h saves it as a C array. Exit status 1: no goal is within reach.\n",
         "door.game --budget 12"},
    [COMMAND_VALUES] =
        {"INPUT", "the region and values of every state",
         "Prints each state's owner, region, worst case and best case, which hold for every "
         "budget.\n"
         "acVal is the best case of the strategies that keep to the worst case. The level is\n"
         "recoverable if Sys can keep a goal in reach whatever Env does, safe if it can at least\n"
         "avoid ruin, and else exposed; --risk does not change it.\n",
         "door.game"},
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
         "door.game mine.strategy --budget 10"},
    [COMMAND_PLAY] =
        {"INPUT|FILE.adm --budget B",
         "one run, against the computer or you; or audit a recorded one",
         "Plays one run, up to a limit of 100000 moves. With --against me or --prefer me, you\n"
         "move. Where no win can be forced, cautious and bold count on help from Env, and\n"
         "nominal does not. --replay audits a recorded run, given as lines of [STATE] ACTION,\n"
         "with the complete rule where that applies, and names the first move that no strategy\n"
         "of the objective makes. --look-seconds and --look-moves need no budget.\n"
         "Exit status 1: the run does not reach a goal; with --replay, there is such a move.\n",
         "go-around.grid --budget 12 --prefer bold --against me"},
    [COMMAND_EXECUTE] =
        {"DOMAIN.pddl PROBLEM.pddl", "from the facts that a robot senses to its next action",
         "Tells a robot its next action. Unlike those marked below, its defaults are --objective\n"
         "admissible-winning and --prefer nominal. It needs no budget, and reads these lines:\n"
         "  facts FACT...  all that holds now; the robot has carried out the last answer\n"
         "  took ACTION    it carried out this one instead; took - means none\n"
         "  remaining N    what is left of the budget\n"
         "Only facts is answered, by a line of JSON with status, action, allowed, worst, hope,\n"
         "spent and surprise. With --look-seconds S it looks again whenever it knows no way on,\n"
         "and no answer takes much longer than S.\n",
         "domain.pddl problem.pddl --env-actions human-move --budget 80"},
    [COMMAND_NAVIGATE] =
        {"[MAP.yaml] --goal X,Y", "drive a robot with a body among people, in metres and seconds",
         "Drives a robot among people, on a ROS map or on an open floor. It reads lines:\n"
         "  X Y VX VY ...      a tick: the robot, and then X Y VX VY of each person\n"
         "  goal X Y [YAW]     a new goal\n"
         "  block X0 Y0 X1 Y1  an obstacle; clear, with the same numbers, removes it\n"
         "  scan X Y ANGLE STEP MOST RANGE...  a laser scan, in the map's frame\n"
         "  want VX VY         asks for the next answer to be as near to that as is safe\n"
         "  sent VX VY         the robot was sent this, in place of the last answer\n"
         "  speed V            a lower top speed from now on\n"
         "Only a tick is answered, by JSON with vx, vy, worst, best, status, held_up, reason\n"
         "and strays. With --drive differential, a tick begins X Y YAW FORWARD TURN, want and\n"
         "sent take FORWARD TURN, the answer adds those two, and --goal and --sys take X,Y,YAW.\n"
         "With --sys it reads nothing, and simulates the robot among --people or --tracks, up to\n"
         "a limit of ticks that make five times the best case and a minute.\n"
         "Exit status 1: the simulated robot does not arrive.\n",
         "lobby.yaml --sys 1.5,1.5 --goal 14,7.5 --people 12 --animate trip.svg"},
    [COMMAND_DRAW] =
        {"INPUT [--budget B]", "a picture: DOT for a graph, SVG for a grid",
         "Draws a graph as DOT, with regions, values and, given a budget, the allowed edges. "
         "Draws\n"
         "a grid as SVG, with the run that 'play' plays; --objective A,B puts runs side by side.\n"
         "A picture has a limit of 500 states, or of 500 moves a run (100000 under "
         "--look-moves).\n",
         "door.game --budget 10 | dot -Tsvg > door.svg"},
    [COMMAND_EXPORT] =
        {"INPUT", "the game as .game text",
         "Writes the game as .game text. With a task, that is the product; under --risk, the\n"
         "struck edges are left out.\n",
         "go-around.grid -o go-around.game"},
    [COMMAND_TASK] =
        {"FORMULA [--trace STEPS]", "how an LTLf formula is read, and whether a trace satisfies it",
         "Prints an LTLf formula as it was understood, and whether a trace satisfies it.\n"
         "Operators, tightest first: ! X WX F G, then U R W M, then &, xor, |, -> and <->.\n"
         "X[n], F[a..b] and G[a..b] are deadlines.\n"
         "Exit status 1: the trace does not satisfy the formula.\n",
         "'F(a & X F c)' --trace 'a,b;;c'"},
};

const struct input_spec input_specs[] = {
    {"FILE.game", "states and edges"},
    {"FILE.grid", "a gridworld, drawn in text"},
    {"FILE.map", "a Moving AI map, with --sys and --goal; 0,0 is the top left cell"},
    {"FILE.yaml", "a ROS map, with --sys and --goal in metres"},
    {"DOMAIN.pddl PROBLEM.pddl", "a planning problem"},
    {"-", "standard input: a game, or what --format says"},
    {NULL, NULL},
};

const char usage_purpose[] =
    "Tells which actions of a robot (Sys) are not provably a mistake, in a world that\n"
    "it shares with someone it cannot predict (Env). The worst case is the least cost\n"
    "that Sys can force, and the best case is the least if Env helps.\n";

const char usage_exit_status[] = "0 yes, 1 no, 2 error.";
