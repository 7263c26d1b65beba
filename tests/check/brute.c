#include "brute.h"

#include "games.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool is_sys_turn(const struct node *node)
{
    return node->is_sys && node->count;
}

adm_action action_into(const struct brute *brute, uint32_t n)
{
    const struct node *parent = &brute->nodes[brute->nodes[n].parent];
    return whole_action(&brute->shield, parent->state, n - parent->first);
}

static void add_node(struct brute *brute, uint32_t parent, adm_state state, adm_total spent)
{
    struct node *nodes = brute->nodes;
    uint32_t n = brute->node_count++;
    bool paid = spent <= brute->budget && adm_game_is_goal(brute->game, state);
    nodes[n] = (struct node){.state = state,
                             .spent = spent,
                             .is_sys = is_sys(brute->game, state),
                             .parent = parent,
                             .same_as = n,
                             .payoff = paid ? spent : ADM_INFINITY};
    for (uint32_t up = n; up;) {
        up = nodes[up].parent;
        if (nodes[up].state == state && nodes[up].spent == spent) {
            nodes[n].same_as = up;
            brute->has_loop = true;
        }
    }
}

static bool grow_tree(struct brute *brute)
{
    adm_total to_goal[MOST_STATES];
    sweep(brute->game, least, NULL, to_goal);
    brute->node_count = 0;
    brute->has_loop = false;
    add_node(brute, 0, adm_game_initial(brute->game), 0);
    for (uint32_t n = 0; n < brute->node_count; n++) {
        struct node *node = &brute->nodes[n];
        if (node->same_as != n || node->payoff != ADM_INFINITY ||
            plus(node->spent, to_goal[node->state]) > brute->budget)
            continue;
        node->first = brute->node_count;
        node->count = adm_game_action_count(brute->game, node->state);
        if (node->first + node->count > MOST_NODES)
            return false;
        for (adm_action a = 0; a < node->count; a++) {
            struct step step = step_of(brute->game, node->state, a);
            add_node(brute, n, step.target, node->spent + step.cost);
        }
    }
    return true;
}

/* Counts like an odometer over the choices that a plan reaches. Gives 0 if there are too many. */
static uint32_t list_plans(const struct brute *brute, bool of_sys, struct plan *plans)
{
    const struct node *nodes = brute->nodes;
    uint8_t choice[MOST_NODES] = {0};
    for (uint32_t count = 0; count < MOST_PLANS; count++) {
        struct plan *plan = &plans[count];
        uint32_t last = MOST_NODES;
        memcpy(plan->choice, choice, sizeof choice);
        for (uint32_t n = 0; n < brute->node_count; n++) {
            uint32_t up = nodes[n].parent;
            plan->reaches[n] = !n || (plan->reaches[up] && (nodes[up].is_sys != of_sys ||
                                                            nodes[up].first + choice[up] == n));
            if (plan->reaches[n] && nodes[n].is_sys == of_sys && choice[n] + 1U < nodes[n].count)
                last = n;
        }
        if (last == MOST_NODES)
            return count + 1;
        choice[last]++;
        memset(choice + last + 1, 0, MOST_NODES - last - 1);
    }
    return 0;
}

static uint32_t end_of_play(const struct brute *brute, const struct plan *sys,
                            const struct plan *env)
{
    const struct node *nodes = brute->nodes;
    uint32_t n = 0;
    while (nodes[n].count)
        n = nodes[n].first + (nodes[n].is_sys ? sys : env)->choice[n];
    return n;
}

/* Plays against each Env, and notes the payoff at each history on the way. */
static void play_all(const struct brute *brute, struct plan *sys)
{
    const struct node *nodes = brute->nodes;
    for (uint32_t n = 0; n < brute->node_count; n++) {
        sys->best[n] = ADM_INFINITY;
        sys->worst[n] = 0;
    }
    for (uint32_t e = 0; e < brute->env_count; e++) {
        uint32_t n = end_of_play(brute, sys, &brute->env[e]);
        sys->against[e] = nodes[n].payoff;
        for (bool more = true; more; more = n != 0, n = nodes[n].parent) {
            sys->best[n] = least(sys->best[n], sys->against[e]);
            sys->worst[n] = greatest(sys->worst[n], sys->against[e]);
        }
    }
}

static void find_aval_and_cval(struct brute *brute)
{
    for (uint32_t n = 0; n < brute->node_count; n++) {
        struct node *node = &brute->nodes[n];
        node->aval = node->cval = node->acval = node->tight = ADM_INFINITY;
        for (const struct plan *sys = brute->sys; sys < brute->sys + brute->sys_count; sys++) {
            if (!sys->reaches[n])
                continue;
            node->aval = least(node->aval, sys->worst[n]);
            node->cval = least(node->cval, sys->best[n]);
        }
    }
}

static void lower_acval_and_tight(struct brute *brute, const struct plan *sys)
{
    bool strays[MOST_NODES] = {false}; /* is not worst-case optimal here or somewhere below */
    for (uint32_t n = brute->node_count; n--;) {
        struct node *node = &brute->nodes[n];
        if (!sys->reaches[n])
            continue;
        if (sys->worst[n] == node->aval)
            node->acval = least(node->acval, sys->best[n]);
        else
            strays[n] = true;
        if (strays[n])
            strays[node->parent] = true;
        else
            node->tight = least(node->tight, sys->best[n]);
    }
}

/* Raises each strategy's regret, at each history of its play, to that against one Env. */
static void regret_against(struct brute *brute, uint32_t e)
{
    const adm_total failure = 2 * brute->budget + 1;
    adm_total reply = failure;
    for (uint32_t s = 0; s < brute->sys_count; s++)
        reply = least(reply, brute->sys[s].against[e]);
    for (struct plan *sys = brute->sys; sys < brute->sys + brute->sys_count; sys++) {
        adm_total regret = least(sys->against[e], failure) - reply;
        uint32_t n = end_of_play(brute, sys, &brute->env[e]);
        for (bool more = true; more; more = n != 0, n = brute->nodes[n].parent)
            sys->regret[n] = greatest(sys->regret[n], regret);
    }
}

static void find_regrets(struct brute *brute)
{
    for (uint32_t s = 0; s < brute->sys_count; s++)
        memset(brute->sys[s].regret, 0, brute->node_count * sizeof(adm_total));
    for (uint32_t e = 0; e < brute->env_count; e++)
        regret_against(brute, e);
    for (uint32_t n = 0; n < brute->node_count; n++) {
        brute->nodes[n].regret = ADM_INFINITY;
        for (uint32_t s = 0; s < brute->sys_count; s++)
            if (brute->sys[s].reaches[n])
                brute->nodes[n].regret = least(brute->nodes[n].regret, brute->sys[s].regret[n]);
    }
}

bool dominates(const struct brute *brute, const struct plan *a, const struct plan *b,
               adm_objective objective)
{
    bool better = false;
    for (uint32_t e = 0; e < brute->env_count; e++) {
        adm_total ours = a->against[e];
        adm_total theirs = b->against[e];
        if (objective == ADM_OBJECTIVE_BEST_EFFORT && greatest(ours, theirs) != ADM_INFINITY)
            continue;
        if (ours > theirs)
            return false;
        better |= ours < theirs;
    }
    return better;
}

static void judge(const struct brute *brute, struct plan *sys)
{
    for (adm_objective objective = 0; objective < OBJECTIVES; objective++) {
        sys->meets[objective] = true;
        for (uint32_t s = 0; s < brute->sys_count && sys->meets[objective]; s++)
            sys->meets[objective] = !dominates(brute, &brute->sys[s], sys, objective);
    }
    for (uint32_t n = 0; n < brute->node_count; n++)
        if (sys->reaches[n] && brute->nodes[n].aval < ADM_INFINITY && sys->worst[n] == ADM_INFINITY)
            sys->meets[ADM_OBJECTIVE_ADMISSIBLE_WINNING] = false;
    sys->meets[ADM_OBJECTIVE_LEAST_REGRET] =
        sys->meets[ADM_OBJECTIVE_ADMISSIBLE_WINNING] && sys->regret[0] == brute->nodes[0].regret;
}

static bool list_all(struct brute *brute, uint32_t fewest)
{
    if (!grow_tree(brute))
        return false;
    brute->sys_count = list_plans(brute, true, brute->sys);
    brute->env_count = brute->sys_count >= fewest ? list_plans(brute, false, brute->env) : 0;
    return brute->env_count > 0;
}

static void solve(struct brute *brute)
{
    for (uint32_t s = 0; s < brute->sys_count; s++)
        play_all(brute, &brute->sys[s]);
    find_aval_and_cval(brute);
    find_regrets(brute);
    for (uint32_t s = 0; s < brute->sys_count; s++) {
        lower_acval_and_tight(brute, &brute->sys[s]);
        judge(brute, &brute->sys[s]);
    }
}

static adm_game *tiny_game(uint64_t *seed, bool loops)
{
    uint32_t size = 6 + random_below(seed, 15);
    /* Every move of Sys costs something in a textbook game, so no free loop has one. */
    if (loops)
        return with_free_env_edges(random_game(seed, size, true), seed);
    uint32_t kind = random_below(seed, 4);
    return kind < 2 ? random_game(seed, size, kind) : random_tree(seed);
}

/* Too large for the stack. */
static struct brute current;

static void use_whole(adm_game *game)
{
    current.game = current.whole = game;
    current.risk = ADM_RISK_TAKE;
    memset(current.shield.kept, 0xFF, sizeof current.shield.kept);
}

void for_tiny_games(uint32_t count, bool loops, void (*test)(const struct brute *brute))
{
    for (uint64_t seed = 1; count;) {
        use_whole(tiny_game(&seed, loops));
        current.budget = 3 + random_below(&seed, 16);
        if (list_all(&current, 3) && current.has_loop == loops) {
            solve(&current);
            test(&current);
            count--;
        }
        adm_game_destroy(current.game);
    }
}

static bool meets_a_struck_edge(const struct brute *brute)
{
    for (const struct node *node = brute->nodes; node < brute->nodes + brute->node_count; node++)
        if (node->count && node->count < adm_game_action_count(brute->whole, node->state))
            return true;
    return false;
}

void for_gambles(uint32_t count, adm_risk risk, void (*test)(const struct brute *brute))
{
    for (uint64_t seed = 2; count;) {
        use_whole(gambling_game(&seed, 6 + random_below(&seed, 7), risk ? 2 : 8));
        current.risk = risk;
        current.budget = 3 + random_below(&seed, 16);
        if (risk) {
            assert_true(find_shield(current.whole, risk, &current.shield));
            current.game = shielded_game(current.whole, &current.shield);
        }
        if (list_all(&current, 3) && (!risk || meets_a_struck_edge(&current))) {
            solve(&current);
            test(&current);
            count--;
        }
        if (risk)
            adm_game_destroy(current.game);
        adm_game_destroy(current.whole);
    }
}

void for_example(const char *name, adm_total budget, void (*test)(const struct brute *brute))
{
    use_whole(example_game(name));
    current.budget = budget;
    assert_true(list_all(&current, 1));
    solve(&current);
    test(&current);
    adm_game_destroy(current.game);
}

void agree(const struct brute *brute, uint64_t got, uint64_t want, const char *what,
           const char *file, int line)
{
    if (got == want)
        return;
    struct buffer text = {0};
    OK(adm_game_write(context, brute->whole, buffer_write, &text));
    fprintf(stderr, "%s is %" PRIu64 ", not %" PRIu64 ", at budget %" PRIu64 " and risk %d in\n%s",
            what, got, want, brute->budget, (int)brute->risk, text.bytes);
    free(text.bytes);
    _fail(file, line);
}
