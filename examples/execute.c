/*
 * An arm sorts three boxes. A grasp slips, a person undoes some work, and a box falls.
 *
 *   cc execute.c $(pkg-config --cflags --libs admissible-worlds)
 *   ./a.out     # at the top of the source tree
 */
#include <admissible/worlds.h>

#include <stdio.h>
#include <string.h>

/* These stand in for the cell and its camera. */
static char cell[4][40] = {"at(arm,belt)", "at(red,belt)", "at(green,belt)", "at(blue,belt)"};
static const char *const facts[] = {cell[0], cell[1], cell[2], cell[3]};

/* Each action, such as drop(red,left), puts a thing somewhere. */
static void happen(const char *action)
{
    const char *arguments = strchr(action, '(');
    for (int i = 0; i < 4; i++)
        if (strncmp(cell[i] + 2, arguments, strcspn(arguments, ",")) == 0)
            snprintf(cell[i], sizeof cell[i], "at%s", arguments);
}

int main(void)
{
    /* By the cost so far. The model knows of slips and moves, but not of falls. */
    const char *mishaps[31] = {
        [0] = "slip(blue,belt)", [5] = "move(blue,left)", [6] = "fall(red,belt)"};
    adm_executive_settings settings = ADM_EXECUTIVE_DEFAULTS;
    adm_context *context = NULL;
    adm_pddl *pddl = NULL;
    adm_executive *executive = NULL;
    const adm_answer *answer = NULL;
    settings.budget = 30;
    bool failed = adm_context_create(&context) ||
                  adm_pddl_read_files(context, "examples/models/cell/domain.pddl",
                                      "examples/models/cell/problem.pddl", &pddl) ||
                  adm_pddl_set_env_actions(pddl, "move") ||
                  adm_executive_create(pddl, &settings, &executive);

    while (!failed && !adm_executive_sense(executive, facts, 4, &answer) && answer->action) {
        const char *mishap = mishaps[answer->spent];
        printf("%s%s%s%s\n", answer->surprise ? "(a surprise) " : "", answer->action,
               mishap ? ", then " : "", mishap ? mishap : "");
        happen(answer->action);
        if (mishap)
            happen(mishap);
    }
    bool reached = answer && answer->outcome == ADM_OUTCOME_REACHED;
    if (answer)
        printf("%s for %u\n", reached ? "sorted" : "given up", (unsigned)answer->spent);
    else
        fprintf(stderr, "%s\n", adm_context_error(context));
    adm_executive_destroy(executive);
    adm_pddl_destroy(pddl);
    adm_context_destroy(context);
    return !reached;
}
