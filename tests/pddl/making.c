/*
 * making DOMAIN PROBLEM ENV_ACTIONS NEW OLD: compares two builds of libadmissible-worlds.so, by the
 * time and the memory of making a whole game. It needs glibc.
 */
#define _GNU_SOURCE /* for dlmopen, which gives each build its own core */

#include "bench/bench.h"

#include <admissible/pddl.h>

#include <dlfcn.h>
#include <stdio.h>

#define TRIES 3
#define OF(library, name) ((__typeof__(&(name)))dlsym(library, #name))

/* With a gauge the time means little, as only the default allocator asks for huge pages. */
static double make(void *library, char **arguments, uint32_t flags, struct gauge *gauge)
{
    adm_context *context = NULL;
    adm_pddl *pddl = NULL;
    adm_game *game = NULL;
    must(NULL,
         gauge ? OF(library, adm_context_create_with_allocator)(allocate_gauged, gauge, &context)
               : OF(library, adm_context_create)(&context));
    double began = seconds();
    must(NULL, OF(library, adm_pddl_read_files)(context, arguments[1], arguments[2], &pddl));
    must(NULL, OF(library, adm_pddl_set_env_actions)(pddl, arguments[3]));
    must(NULL, OF(library, adm_pddl_game)(pddl, flags, &game));
    double took = seconds() - began;
    OF(library, adm_game_destroy)(game);
    OF(library, adm_pddl_destroy)(pddl);
    OF(library, adm_context_destroy)(context);
    return took;
}

static void compare(void *const libraries[2], char **arguments, uint32_t flags)
{
    double best[2] = {0, 0};
    struct gauge gauges[2] = {{0, 0}, {0, 0}};
    for (int turn = 0; turn < 2 * TRIES; turn++) {
        double took = make(libraries[turn % 2], arguments, flags, NULL);
        best[turn % 2] = turn > 1 && best[turn % 2] < took ? best[turn % 2] : took;
    }
    for (int side = 0; side < 2; side++)
        make(libraries[side], arguments, flags, &gauges[side]);
    printf("%s names of states: %.2f s against %.2f s, a ratio of %.2f; peak memory, %.4f\n",
           flags ? "without" : "with", best[0], best[1], best[0] / best[1],
           (double)gauges[0].peak / (double)gauges[1].peak);
}

int main(int count, char **arguments)
{
    if (count != 6) {
        fprintf(stderr, "usage: %s DOMAIN PROBLEM ENV_ACTIONS NEW.so OLD.so\n", arguments[0]);
        return 2;
    }
    void *libraries[2];
    for (int side = 0; side < 2; side++) {
        libraries[side] = dlmopen(LM_ID_NEWLM, arguments[4 + side], RTLD_NOW);
        if (!libraries[side]) {
            fprintf(stderr, "%s\n", dlerror());
            return 2;
        }
    }
    compare(libraries, arguments, ADM_PDDL_NO_STATE_NAMES);
    compare(libraries, arguments, 0);
    return 0;
}
