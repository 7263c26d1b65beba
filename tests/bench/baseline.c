/* How this library compares with another build of it, and what nominal marks cost. */
#define _GNU_SOURCE /* for RTLD_DEEPBIND */

#include "bench.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

static void *baseline;

void load_baseline(const char *path)
{
    baseline = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    if (!baseline) {
        fprintf(stderr, "%s\n", dlerror());
        exit(1);
    }
}

/* One build of the library, with its own copy of a game. */
struct side {
    void *library;
    bool marks; /* whether Env's first action is nominal */
    adm_context *context;
    adm_game *game;
};

#define OF(side, name) ((__typeof__(&(name)))dlsym((side)->library, #name))

static void copy_game(struct side *side, const adm_game *game)
{
    __auto_type add_state = OF(side, adm_builder_add_state);
    __auto_type add_edge = OF(side, adm_builder_add_edge);
    __auto_type set_goal = OF(side, adm_builder_set_goal);
    adm_builder *builder = NULL;
    must(NULL, OF(side, adm_builder_create)(side->context, &builder));
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        must(NULL, add_state(builder, adm_game_owner(game, v), NULL, NULL));
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        adm_state to = 0;
        adm_cost cost = 0;
        for (adm_action a = 0; !adm_game_edge(game, v, a, &to, &cost); a++) {
            must(NULL, add_edge(builder, v, to, cost, NULL));
            if (side->marks && !a)
                must(NULL, adm_builder_mark_nominal(builder));
        }
        if (adm_game_is_goal(game, v))
            must(NULL, set_goal(builder, v));
    }
    must(NULL, OF(side, adm_builder_set_initial)(builder, adm_game_initial(game)));
    must(NULL, OF(side, adm_builder_finish)(builder, &side->game));
    OF(side, adm_builder_destroy)(builder);
}

static void solve(const struct side *side, adm_context *context, adm_objective objective)
{
    adm_transducer *transducer = NULL;
    must(NULL, OF(side, adm_transducer_solve)(context, side->game, objective, &transducer));
    OF(side, adm_transducer_destroy)(transducer);
}

/* The bytes of the game, and the most that solving adds. */
static double peak(const struct side *side, adm_objective objective)
{
    struct gauge gauge = {0, 0};
    adm_context *gauged = NULL;
    must(NULL, OF(side, adm_context_create_with_allocator)(allocate_gauged, &gauge, &gauged));
    solve(side, gauged, objective);
    OF(side, adm_context_destroy)(gauged);
    return (double)(gauge.peak + OF(side, adm_context_memory)(side->context));
}

/* The sides take turns, so that a busy spell of the machine falls on both alike. */
static void print_ratios(const struct side sides[2], adm_objective objective)
{
    double best[2] = {0, 0};
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        double began = seconds();
        solve(&sides[turn % 2], sides[turn % 2].context, objective);
        double took = seconds() - began;
        best[turn % 2] = turn > 1 && best[turn % 2] < took ? best[turn % 2] : took;
    }
    printf(" %.2f | %.2f |", best[0] / best[1],
           peak(&sides[0], objective) / peak(&sides[1], objective));
}

static void compare(adm_context *context, const struct family *family, struct side sides[2])
{
    adm_game *game = family->make(context, 1);
    for (struct side *side = sides; side < sides + 2; side++) {
        must(NULL, OF(side, adm_context_create)(&side->context));
        copy_game(side, game);
    }
    adm_game_destroy(game);
    print_ratios(sides, ADM_OBJECTIVE_ADMISSIBLE);
    print_ratios(sides, ADM_OBJECTIVE_ADMISSIBLE_WINNING);
    print_ratios(sides, ADM_OBJECTIVE_LEAST_REGRET);
    printf("\n");
    for (struct side *side = sides; side < sides + 2; side++) {
        OF(side, adm_game_destroy)(side->game);
        OF(side, adm_context_destroy)(side->context);
    }
}

void print_baseline(adm_context *context, const struct family *family)
{
    compare(context, family, (struct side[]){{.library = RTLD_DEFAULT}, {.library = baseline}});
}

void print_marks(adm_context *context, const struct family *family)
{
    compare(context, family,
            (struct side[]){{.library = RTLD_DEFAULT, .marks = true}, {.library = RTLD_DEFAULT}});
}
