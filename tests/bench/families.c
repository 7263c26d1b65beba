/* The games that are timed. */
#include "bench.h"

#include "core/gambles.h"

#include <admissible/pddl.h>

#define MODEL "examples/models/two-boxes/"
#define MILLION(scale) ((uint32_t)((scale)*1e6))

/* A builder with `count` states, of which every `period`th is Env's. State 0 is a goal. */
static adm_builder *begin(adm_context *context, uint32_t count, uint32_t period)
{
    adm_builder *builder = NULL;
    must(context, adm_builder_create(context, &builder));
    for (adm_state v = 0; v < count; v++) {
        adm_player owner = v % period == period - 1 ? ADM_PLAYER_ENV : ADM_PLAYER_SYS;
        must(context, adm_builder_add_state(builder, owner, NULL, NULL));
    }
    must(context, adm_builder_set_goal(builder, 0));
    must(context, adm_builder_set_initial(builder, count - 2));
    return builder;
}

static adm_game *finish(adm_context *context, adm_builder *builder)
{
    adm_game *game = NULL;
    must(context, adm_builder_finish(builder, &game));
    adm_builder_destroy(builder);
    return game;
}

#define EDGE(from, to, cost) must(context, adm_builder_add_edge(builder, from, to, cost, NULL))

/* Sys has six edges and Env two, to any state. With one goal in a thousand, nearly all win. */
static adm_game *make_random_from(adm_context *context, double scale, adm_cost least,
                                  adm_cost spread)
{
    uint32_t count = MILLION(scale);
    uint64_t seed = 1;
    adm_builder *builder = begin(context, count, 2);
    for (adm_state v = 0; v < count; v++) {
        if (v % 1000 == 0)
            must(context, adm_builder_set_goal(builder, v));
        for (int i = v % 2 ? 2 : 6; i > 0; i--) {
            adm_state to = random_below(&seed, count);
            EDGE(v, to, least + random_below(&seed, spread));
        }
    }
    return finish(context, builder);
}

static adm_game *make_random(adm_context *context, double scale)
{
    return make_random_from(context, scale, 1, 1000);
}

static adm_game *make_dear(adm_context *context, double scale)
{
    return make_random_from(context, scale, UINT32_MAX - (1U << 28), 1U << 28);
}

static adm_game *make_chain(adm_context *context, double scale)
{
    uint32_t count = MILLION(scale);
    adm_builder *builder = begin(context, count, 2);
    for (adm_state v = 1; v < count; v++)
        EDGE(v, v - 1, 1);
    return finish(context, builder);
}

/* One state of each player has an edge to every other, and those lead to the goal. */
static adm_game *make_star(adm_context *context, double scale)
{
    uint32_t count = MILLION(scale) + 4;
    uint64_t seed = 1;
    adm_builder *builder = begin(context, count, 2);
    for (adm_state v = 1; v < count - 2; v++) {
        EDGE(v, 0, 1 + random_below(&seed, 1000));
        EDGE(count - 2, v, 1 + random_below(&seed, 1000));
        EDGE(count - 1, v, 1 + random_below(&seed, 1000));
    }
    return finish(context, builder);
}

/*
 * A fork offers 32 gambles, each cheaper and riskier than the last, and a chain leads to it. So
 * every state of the chain has 32 pairs of (cost, least r).
 */
static adm_game *make_long_lists(adm_context *context, double scale)
{
    const uint32_t gambles = 32;
    const adm_state fork = 2 * gambles;
    uint32_t count = MILLION(scale);
    adm_builder *builder = begin(context, count, 2);
    for (uint32_t i = 0; i < gambles; i++) {
        EDGE(fork, 2 * i + 1, 1);
        EDGE(2 * i + 1, 0, gambles - i);
        EDGE(2 * i + 1, 0, gambles + i);
    }
    for (adm_state v = fork + 1; v < count; v++)
        EDGE(v, v - 1, 1);
    return finish(context, builder);
}

/* All three levels, and fronts of several pairs. */
static adm_game *make_many_gambles(adm_context *context, double scale)
{
    uint64_t seed = 3;
    adm_game *game = NULL;
    must(context, make_gambles(context, &seed, MILLION(scale), &game));
    return game;
}

static adm_game *make_manipulator(adm_context *context, double scale)
{
    (void)scale;
    adm_task *task = NULL;
    adm_pddl *pddl = NULL;
    adm_game *world = NULL;
    adm_game *product = NULL;
    must(context, adm_task_read_file(context, MODEL "visit-4.ltlf", ADM_DIALECT_PAPER, &task));
    must(context, adm_pddl_read_files(context, MODEL "domain.pddl", MODEL "large.pddl", &pddl));
    must(context, adm_pddl_set_env_actions(pddl, "human-move"));
    must(context, adm_pddl_set_task(pddl, task));
    must(context, adm_pddl_game(pddl, ADM_PDDL_NO_STATE_NAMES, &world));
    must(context, adm_game_product(context, world, task, 0, &product));
    adm_game_destroy(world);
    adm_pddl_destroy(pddl);
    adm_task_destroy(task);
    return product;
}

const struct family families[] = {
    {"grid", make_unit_grid},       {"grid-costs", make_costly_grid},
    {"random", make_random},        {"manipulator", make_manipulator},
    {"chain", make_chain},          {"star", make_star},
    {"huge-costs", make_dear},      {"long-lists", make_long_lists},
    {"gambles", make_many_gambles},
};
