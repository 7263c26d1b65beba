#include "api/ladder.h"

#include <stdio.h>

struct rung {
    char name[16];
    adm_player owner;
    const char *atom; /* or NULL */
    uint32_t edge_count;
    struct {
        uint32_t to;
        adm_cost cost;
        const char *name;
    } edges[2];
};

static struct rung rung_at(uint32_t at, uint32_t rungs)
{
    struct rung sys = {"", ADM_PLAYER_SYS, NULL, 2, {{at + 1, 1, "step"}, {at + 2, 3, "leap"}}};
    struct rung env = {"", ADM_PLAYER_ENV, NULL, 2, {{at + 1, 0, "help"}, {at - 1, 0, "hinder"}}};
    struct rung rung = at % 2 ? env : sys;
    snprintf(rung.name, sizeof rung.name, "rung%u", at);
    if (at % 3 == 0)
        rung.atom = "rest";
    if (at == rungs - 1) {
        rung.atom = "top";
        rung.edge_count = 0;
    }
    return rung;
}

adm_status ladder_build(adm_builder *builder, uint32_t rungs, bool retry)
{
    adm_status status = CALL(retry, adm_builder_add_atom(builder, "fall"));
    for (uint32_t at = 0; at < rungs && !status; at++) {
        struct rung rung = rung_at(at, rungs);
        status = CALL(retry, adm_builder_add_state(builder, rung.owner, rung.name, NULL));
        if (rung.atom && !status)
            status = CALL(retry, adm_builder_add_label(builder, at, rung.atom));
    }
    /* From the top down, so that the builder has to sort them. */
    for (uint32_t at = rungs; at--;) {
        struct rung rung = rung_at(at, rungs);
        for (uint32_t i = 0; i < rung.edge_count && !status; i++)
            status = CALL(retry, adm_builder_add_edge(builder, at, rung.edges[i].to,
                                                      rung.edges[i].cost, rung.edges[i].name));
    }
    if (!status)
        status = adm_builder_set_initial(builder, 0);
    return status ? status : adm_builder_set_goal(builder, rungs - 1);
}

adm_status ladder_expand(void *rungs, const void *state, adm_expansion *expansion)
{
    struct rung rung = rung_at(*(const uint32_t *)state, *(const uint32_t *)rungs);
    adm_expansion_set_owner(expansion, rung.owner);
    adm_expansion_set_name(expansion, rung.name);
    adm_expansion_add_atom(expansion, "fall");
    if (rung.atom)
        adm_expansion_add_label(expansion, rung.atom);
    if (!rung.edge_count)
        adm_expansion_set_goal(expansion);
    for (uint32_t i = 0; i < rung.edge_count; i++)
        adm_expansion_add_edge(expansion, &rung.edges[i].to, rung.edges[i].cost,
                               rung.edges[i].name);
    return ADM_OK;
}

adm_action ladder_decide(void *user, const void *memory, adm_state state, adm_total spent)
{
    (void)user, (void)state, (void)spent;
    return *(const char *)memory ? LEAP : STEP;
}

void ladder_update(void *user, void *memory, adm_state state, adm_total spent, adm_action action)
{
    (void)user, (void)spent;
    if (state % 2 && action == 1)
        *(char *)memory = 1;
}
