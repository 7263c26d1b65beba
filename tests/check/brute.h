/*
 * The definitions, by brute force: every strategy of Sys is played against every strategy of Env on
 * the tree of a tiny game's histories. This uses nothing of the library but a game's edges.
 */
#ifndef TESTS_CHECK_BRUTE_H
#define TESTS_CHECK_BRUTE_H

#include "shield.h"

#define MOST_NODES 128
#define MOST_PLANS 256

/* A history. It comes after its parent, and is a leaf once its payoff is settled. */
struct node {
    adm_state state;
    adm_total spent;
    bool is_sys;
    uint32_t parent;
    uint32_t first; /* action a leads to the node first + a */
    uint32_t count;
    /* Itself, unless Env has closed a loop at no cost. That is a leaf that pays infinity, and a
     * strategy goes on from it as from this ancestor. */
    uint32_t same_as;
    adm_total payoff; /* of a leaf */

    /* Payoffs from the root, as the least over strategies. */
    adm_total aval;
    adm_total cval;
    adm_total acval;
    adm_total tight;
    adm_total regret;
};

/* A strategy of one player. All after `reaches` is only for those of Sys. */
struct plan {
    uint8_t choice[MOST_NODES];
    bool reaches[MOST_NODES];
    adm_total best[MOST_NODES];
    adm_total worst[MOST_NODES];
    adm_total against[MOST_PLANS];
    adm_total regret[MOST_NODES]; /* against the Envs that reach the node */
    bool meets[OBJECTIVES + 1];   /* the last is least regret */
};

struct brute {
    adm_game *game;  /* what the risk leaves; the tree is of this game */
    adm_game *whole; /* what the library is given; the same under ADM_RISK_TAKE */
    adm_risk risk;
    struct shield shield; /* has no levels under ADM_RISK_TAKE */
    adm_total budget;
    bool has_loop;
    uint32_t node_count;
    uint32_t sys_count;
    uint32_t env_count;
    struct node nodes[MOST_NODES];
    struct plan sys[MOST_PLANS];
    struct plan env[MOST_PLANS];
};

bool is_sys_turn(const struct node *node);

/* The action of the whole game that leads to a node other than the root. */
adm_action action_into(const struct brute *brute, uint32_t n);

/* Whether `a` dominates `b`. For best-effort, all finite payoffs count as equal. */
bool dominates(const struct brute *brute, const struct plan *a, const struct plan *b,
               adm_objective objective);

/* Calls `test` on `count` seeded games, in each of which Sys has at least three strategies.
 * With `loops`, Env can loop at no cost in each; otherwise in none. */
void for_tiny_games(uint32_t count, bool loops, void (*test)(const struct brute *brute));

/* The same without loops, on games of many gambles. A risk strikes an edge in the tree of each. */
void for_gambles(uint32_t count, adm_risk risk, void (*test)(const struct brute *brute));

/* Calls `test` on a game of examples/games. */
void for_example(const char *name, adm_total budget, void (*test)(const struct brute *brute));

/* Asserts that two numbers are equal, and otherwise shows the game. */
#define AGREE(brute, got, want) agree(brute, got, want, #got, __FILE__, __LINE__)
void agree(const struct brute *brute, uint64_t got, uint64_t want, const char *what,
           const char *file, int line);

#endif
