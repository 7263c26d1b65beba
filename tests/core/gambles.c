#include "core/gambles.h"

#include "support/random.h"

/* A builder that remembers its first error. */
struct maker {
    adm_builder *builder;
    adm_status status;
};

static struct maker begin(adm_context *context)
{
    struct maker maker = {NULL, ADM_OK};
    maker.status = adm_builder_create(context, &maker.builder);
    return maker;
}

static adm_state add_state(struct maker *maker, adm_player owner)
{
    adm_state state = ADM_NONE;
    if (!maker->status)
        maker->status = adm_builder_add_state(maker->builder, owner, NULL, &state);
    return state;
}

static void add_edge(struct maker *maker, adm_state from, adm_state to, adm_cost cost)
{
    if (!maker->status)
        maker->status = adm_builder_add_edge(maker->builder, from, to, cost, NULL);
}

/* Tells the corridor's first state. */
static adm_state add_corridor(struct maker *maker, adm_state end, uint32_t length)
{
    for (uint32_t i = 0; i < length; i++) {
        adm_state before = add_state(maker, ADM_PLAYER_SYS);
        add_edge(maker, before, end, 1);
        end = before;
    }
    return end;
}

static adm_status finish(struct maker *maker, adm_state initial, adm_state goal, adm_game **game)
{
    if (!maker->status)
        maker->status = adm_builder_set_initial(maker->builder, initial);
    if (!maker->status)
        maker->status = adm_builder_set_goal(maker->builder, goal);
    if (!maker->status)
        maker->status = adm_builder_finish(maker->builder, game);
    adm_builder_destroy(maker->builder);
    return maker->status;
}

adm_status make_gambles(adm_context *context, uint64_t *seed, uint32_t states, adm_game **game)
{
    struct maker maker = begin(context);
    for (adm_state v = 0; v < states; v++)
        add_state(&maker, v % 2 ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    const adm_state goal = states - 1;
    const adm_state ruin = states - 2;
    const uint32_t sure = 2 + random_below(seed, 12);
    for (adm_state v = 0; v < ruin; v++) {
        for (uint32_t i = 1 + random_below(seed, 2); i > 0; i--) {
            adm_state onward = v + 1 + random_below(seed, 4);
            add_edge(&maker, v, onward < ruin ? onward : goal, random_below(seed, 3));
        }
        if (random_below(seed, 10) < sure)
            add_edge(&maker, v, goal, v % 2 ? random_below(seed, 6) : 6 + random_below(seed, 10));
        if (random_below(seed, 10) >= sure) {
            adm_state back = v - random_below(seed, v < 3 ? v + 1 : 4);
            add_edge(&maker, v, back, 1 + random_below(seed, 4));
        }
        if (v % 2 && random_below(seed, 16) > sure + 4)
            add_edge(&maker, v, ruin, 0);
    }
    return finish(&maker, 0, goal, game);
}

adm_status make_ferries(adm_context *context, uint32_t count, adm_game **game)
{
    struct maker maker = begin(context);
    const adm_state goal = add_state(&maker, ADM_PLAYER_SYS);
    const adm_state fork = add_state(&maker, ADM_PLAYER_ENV);
    const adm_cost road = 2 * count + 2;
    for (uint32_t i = 1; i <= count; i++) {
        adm_state shore = add_state(&maker, ADM_PLAYER_SYS);
        adm_state ferry = add_state(&maker, ADM_PLAYER_ENV);
        add_edge(&maker, fork, shore, 0);
        add_edge(&maker, shore, goal, road);
        add_edge(&maker, shore, ferry, 1);
        add_edge(&maker, ferry, goal, i - 1);
        add_edge(&maker, ferry, goal, road + i - 1);
    }
    return finish(&maker, add_corridor(&maker, fork, count), goal, game);
}

adm_status make_ladder(adm_context *context, uint32_t count, adm_game **game)
{
    struct maker maker = begin(context);
    const adm_state goal = add_state(&maker, ADM_PLAYER_SYS);
    const adm_state hub = add_state(&maker, ADM_PLAYER_SYS);
    adm_state below = add_state(&maker, ADM_PLAYER_SYS);
    for (uint32_t i = 0; i < count; i++) {
        adm_state rung = add_state(&maker, ADM_PLAYER_SYS);
        adm_state leap = add_state(&maker, ADM_PLAYER_ENV);
        add_edge(&maker, rung, rung, 1);
        add_edge(&maker, rung, leap, 1);
        add_edge(&maker, leap, goal, 0);
        add_edge(&maker, leap, below, 0);
        add_edge(&maker, hub, leap, 1);
        below = rung;
    }
    return finish(&maker, add_corridor(&maker, hub, count), goal, game);
}
