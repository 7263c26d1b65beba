/* Plays three games from images in flash, against a simulated person. */
#include "board.h"

#include <admissible/cursor.h>
#include <admissible/image.h>

/* Written by `admissible solve -o go_around.c`, and so on. */
extern const unsigned char go_around_image[], door_or_ledge_image[], ferry_image[];
extern const size_t go_around_image_size, door_or_ledge_image_size, ferry_image_size;

struct mission {
    uint32_t budget;
    adm_choice choice;
    uint32_t seed; /* of the person's moves */
};

static const struct world {
    const char *title;
    const unsigned char *bytes;
    const size_t *size;
    struct mission missions[5]; /* up to one with no budget */
} worlds[] = {
    {"the paper's gridworld, admissible winning\n",
     go_around_image,
     &go_around_image_size,
     {{12, ADM_CHOICE_CAUTIOUS, 1},
      {16, ADM_CHOICE_BOLD, 2},
      {9, ADM_CHOICE_BOLD, 7},
      {5, ADM_CHOICE_BOLD, 4}}},
    {"door or ledge, avoiding risk\n",
     door_or_ledge_image,
     &door_or_ledge_image_size,
     {{9, ADM_CHOICE_BOLD, 1500}}},
    {"ferry, least regret\n",
     ferry_image,
     &ferry_image_size,
     {{12, ADM_CHOICE_CAUTIOUS, 1}, {11, ADM_CHOICE_BOLD, 1}, {12, ADM_CHOICE_NOMINAL, 1}}},
};

/* For numbers below 16,389. A Cortex-M0 cannot divide, and the routine for it is large. */
static void print_number(const char *before, uint32_t number, const char *after)
{
    char digits[6];
    char *first = digits + sizeof digits - 1;
    *first = '\0';
    do {
        uint32_t tens = number * 6554 >> 16;
        *--first = (char)('0' + number - 10 * tens);
        number = tens;
    } while (number);
    board_print(before);
    board_print(first);
    board_print(after);
}

static adm_status move_robot(adm_cursor *run, adm_choice choice)
{
    adm_action action = 0;
    adm_status status = adm_cursor_choose(run, choice, &action);
    if (status)
        return status;
    board_print(" ");
    board_print(adm_cursor_action_name(run, action));
    return adm_cursor_take(run, action);
}

/* A real robot would sense the state that the person's move leads to. */
static adm_status move_person(adm_cursor *run, uint32_t *seed)
{
    *seed = *seed * 1664525U + 1013904223U;
    adm_action action = (*seed >> 16) * adm_cursor_action_count(run) >> 16;
    adm_state sensed = 0;
    adm_status status = adm_cursor_edge(run, action, &sensed, NULL);
    if (status)
        return status;
    board_print("/");
    board_print(adm_cursor_action_name(run, action));
    return adm_cursor_observe(run, sensed);
}

static adm_status play(const adm_transducer *transducer, const struct mission *mission)
{
    uint32_t seed = mission->seed;
    adm_cursor run;
    adm_status status = adm_cursor_start(&run, transducer, mission->budget, ADM_RULE_COMMITTED);
    static const char *const choices[] = {", cautious:", ", bold:", ", nominal:"};
    print_number("budget ", mission->budget, choices[mission->choice]);
    while (!status && !adm_cursor_done(&run))
        status = adm_cursor_turn(&run) == ADM_PLAYER_SYS ? move_robot(&run, mission->choice)
                                                         : move_person(&run, &seed);
    if (status) {
        print_number("\nerror ", status, "\n");
        return status;
    }
    bool reached = adm_cursor_outcome(&run) == ADM_OUTCOME_REACHED;
    print_number(reached ? "\n  at the goal for " : "\n  out of reach after ",
                 (uint32_t)adm_cursor_spent(&run), "\n");
    return ADM_OK;
}

static adm_status visit(const struct world *world)
{
    static adm_image image;
    const adm_transducer *transducer = NULL;
    const char *cause = NULL;
    board_print(world->title);
    adm_status status = adm_image_open(&image, world->bytes, *world->size, &transducer, &cause);
    if (status) {
        board_print(cause);
        board_print("\n");
    }
    for (const struct mission *mission = world->missions; !status && mission->budget; mission++)
        status = play(transducer, mission);
    return status;
}

int main(void)
{
    for (size_t i = 0; i < sizeof worlds / sizeof *worlds; i++)
        if (visit(&worlds[i]))
            return 1;
    return 0;
}
