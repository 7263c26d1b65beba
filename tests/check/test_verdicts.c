/* The checker against brute force, for every strategy of tiny games, whatever memory it needs. */
#include "brute.h"
#include "reports.h"

/* A plan as callbacks. Its memory is the number of the history. */
struct player {
    const struct brute *brute;
    const struct plan *plan;
};

/* Under a risk the search goes on past the leaves, where the memory stays as it is. */
static const struct node *node_at(const struct player *player, const void *memory, adm_state state,
                                  adm_total spent)
{
    const struct node *node = &player->brute->nodes[*(const uint32_t *)memory];
    assert_true(node->count ? node->state == state && node->spent == spent
                            : player->brute->risk != ADM_RISK_TAKE);
    return node;
}

static adm_action decide(void *user, const void *memory, adm_state state, adm_total spent)
{
    const struct player *player = user;
    const struct node *node = node_at(player, memory, state, spent);
    if (!node->count)
        return ADM_NONE;
    assert_true(node->is_sys);
    return action_into(player->brute,
                       node->first + player->plan->choice[*(const uint32_t *)memory]);
}

/* The node after an action of the whole game, which must not be struck. */
static uint32_t child_of(const struct brute *brute, const struct node *node, adm_action action)
{
    uint32_t child = node->first;
    while (child < node->first + node->count && action_into(brute, child) != action)
        child++;
    assert_true(child < node->first + node->count);
    return child;
}

static void update(void *user, void *memory, adm_state state, adm_total spent, adm_action action)
{
    const struct player *player = user;
    const struct node *node = node_at(player, memory, state, spent);
    if (node->count)
        *(uint32_t *)memory = player->brute->nodes[child_of(player->brute, node, action)].same_as;
}

static int region_rank(const struct node *node)
{
    return (node->aval != ADM_INFINITY) + (node->cval != ADM_INFINITY);
}

/* The classes whose condition fails at one history. */
static unsigned classes_failed(const struct brute *brute, const struct plan *plan, uint32_t n)
{
    const struct node *node = &brute->nodes[n];
    const struct node *next = node->is_sys ? &brute->nodes[node->first + plan->choice[n]] : node;
    adm_total best = plan->best[n];
    bool wco = plan->worst[n] == node->aval;
    bool coop = best == node->cval;
    bool wcoop = node->aval == ADM_INFINITY ? next->cval == node->cval : wco && best == node->tight;
    bool sc = node->cval < node->aval ? best < node->aval : wco && best == node->aval;
    bool preserving = region_rank(next) >= region_rank(node);
    return (wco ? 0 : BIT(ADM_CLASS_WCO)) | (coop ? 0 : BIT(ADM_CLASS_COOP)) |
           (wcoop ? 0 : BIT(ADM_CLASS_WCOOP)) | (sc ? 0 : BIT(ADM_CLASS_SC)) |
           (sc && coop ? 0 : BIT(ADM_CLASS_SCO)) | (sc && preserving ? 0 : BIT(ADM_CLASS_MSC)) |
           (preserving ? 0 : BIT(ADM_CLASS_VALUE_PRESERVING));
}

static unsigned classes_by_definition(const struct brute *brute, const struct plan *plan)
{
    unsigned failed = plan->worst[0] == ADM_INFINITY ? BIT(ADM_CLASS_WINNING) : 0;
    for (uint32_t n = 0; n < brute->node_count; n++) {
        /* Within a loop of Env, the tree lacks the ways out that lie behind. */
        if (plan->reaches[n] && brute->nodes[n].count &&
            (brute->nodes[n].is_sys || !brute->has_loop))
            failed |= classes_failed(brute, plan, n);
    }
    if (!plan->meets[ADM_OBJECTIVE_ADMISSIBLE] || !(failed & BIT(ADM_CLASS_VALUE_PRESERVING)))
        failed |= BIT(ADM_CLASS_OPTIMISTIC);
    return (BIT(CLASSES) - 1) & ~failed;
}

static bool has_better_plan(const struct brute *brute, const struct plan *plan, uint32_t n,
                            adm_objective objective, const adm_counterexample *example)
{
    bool keeps_a_win = objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING &&
                       example->worst == ADM_INFINITY && example->better_worst != ADM_INFINITY;
    for (const struct plan *other = brute->sys; other < brute->sys + brute->sys_count; other++)
        if (other->reaches[child_of(brute, &brute->nodes[n], example->better)] &&
            other->best[n] == example->better_best && other->worst[n] == example->better_worst &&
            (keeps_a_win || dominates(brute, other, plan, objective)))
            return true;
    return false;
}

static void verify(const struct brute *brute, const struct plan *plan, adm_objective objective,
                   const adm_counterexample *example, adm_mistake mistake)
{
    uint32_t n = 0;
    for (size_t i = 0; i < example->length; i++) {
        AGREE(brute, example->history[i].state, brute->nodes[n].state);
        n = child_of(brute, &brute->nodes[n], example->history[i].action);
    }
    AGREE(brute, plan->reaches[n] && is_sys_turn(&brute->nodes[n]), true);
    AGREE(brute, example->state, brute->nodes[n].state);
    AGREE(brute, example->spent, brute->nodes[n].spent);
    uint32_t next = brute->nodes[n].first + plan->choice[n];
    AGREE(brute, example->action, action_into(brute, next));
    AGREE(brute, example->best, plan->best[n]);
    AGREE(brute, example->worst, plan->worst[n]);
    AGREE(brute, example->better_best, brute->nodes[n].acval);
    AGREE(brute, example->better_worst, brute->nodes[n].aval);
    AGREE(brute, example->better != example->action, true);
    AGREE(brute, has_better_plan(brute, plan, n, objective, example), true);
    bool gives_up_win = objective != ADM_OBJECTIVE_ADMISSIBLE &&
                        region_rank(&brute->nodes[n]) == 2 && region_rank(&brute->nodes[next]) < 2;
    AGREE(brute, mistake, gives_up_win ? ADM_MISTAKE_GIVES_UP_WIN : ADM_MISTAKE_DOMINATED);
}

/* How many were shown where a win can be forced from the start, and where none can. */
static uint32_t hindsights[2];

static void compare_regret(const struct brute *brute, const struct plan *plan,
                           const adm_report *report)
{
    const adm_objective objective = ADM_OBJECTIVE_LEAST_REGRET;
    AGREE(brute, adm_report_regret(report), plan->regret[0]);
    AGREE(brute, adm_report_least_regret(report), brute->nodes[0].regret);
    AGREE(brute, adm_report_meets(report, objective), plan->meets[objective]);
    const adm_counterexample *example = adm_report_counterexample(report, objective);
    const adm_hindsight *hindsight = adm_report_hindsight(report);
    AGREE(brute, example == NULL, plan->meets[objective]);
    if (example && !hindsight)
        verify(brute, plan, ADM_OBJECTIVE_ADMISSIBLE_WINNING, example,
               adm_report_mistake(report, objective));
    uint32_t n = 0;
    for (size_t i = 0; hindsight && i < hindsight->play_length; i++) {
        n = brute->nodes[child_of(brute, &brute->nodes[n], hindsight->play[i].action)].same_as;
        AGREE(brute, plan->reaches[n], true);
    }
    hindsights[brute->nodes[0].aval == ADM_INFINITY] += hindsight != NULL;
}

/* The classes and objectives that some strategy was in, and those that some strategy was not. */
static unsigned seen_in;
static unsigned seen_out;
/* The classes that some dominated strategy was in. */
static unsigned seen_dominated;

static void compare_report(const struct brute *brute, const struct plan *plan,
                           const adm_report *report)
{
    AGREE(brute, adm_report_best(report), plan->best[0]);
    AGREE(brute, adm_report_worst(report), plan->worst[0]);
    AGREE(brute, classes_of(report), classes_by_definition(brute, plan));
    for (adm_objective objective = 0; objective < OBJECTIVES; objective++) {
        const adm_counterexample *example = adm_report_counterexample(report, objective);
        AGREE(brute, adm_report_meets(report, objective), plan->meets[objective]);
        AGREE(brute, example == NULL, plan->meets[objective]);
        if (example)
            verify(brute, plan, objective, example, adm_report_mistake(report, objective));
    }
    unsigned classes = classes_of(report);
    if (classes & (BIT(ADM_CLASS_WCOOP) | BIT(ADM_CLASS_MSC)))
        AGREE(brute, plan->meets[ADM_OBJECTIVE_ADMISSIBLE_WINNING], true);
    if (!plan->meets[ADM_OBJECTIVE_ADMISSIBLE])
        seen_dominated |= classes;
    unsigned bits = objectives_of(report) << CLASSES | classes;
    seen_in |= bits;
    seen_out |= ~bits;
}

static void check_every_plan(const struct brute *brute)
{
    adm_values *values = values_under(brute->whole, brute->risk);
    for (uint32_t s = 0; s < brute->sys_count; s++) {
        struct player player = {brute, &brute->sys[s]};
        const uint32_t root = 0;
        adm_strategy *strategy = NULL;
        OK(adm_strategy_create_with_callbacks(context, brute->whole, decide, update, &player, &root,
                                              sizeof root, &strategy));
        adm_report *report = regret_report_on(values, strategy, brute->budget);
        compare_report(brute, player.plan, report);
        compare_regret(brute, player.plan, report);
        expect_sound_hindsight(brute->whole, values, report, brute->budget);
        adm_report_destroy(report);
    }
    adm_values_destroy(values);
}

static void check_tiny_games(uint32_t count, bool loops)
{
    seen_in = seen_out = seen_dominated = 0;
    for_tiny_games(count, loops, check_every_plan);
    assert_int_equal(seen_in & seen_out, BIT(CLASSES + OBJECTIVES + 1) - 1);
    assert_int_equal(seen_dominated, BIT(ADM_CLASS_WINNING) | BIT(ADM_CLASS_WCO) |
                                         BIT(ADM_CLASS_COOP) | BIT(ADM_CLASS_VALUE_PRESERVING));
}

static void verdicts_classes_and_counterexamples_are_those_of_brute_force(void **state)
{
    (void)state;
    check_tiny_games(rounds(3000), false);
}

static void they_are_so_where_env_can_loop_at_no_cost(void **state)
{
    (void)state;
    check_tiny_games(rounds(1000), true);
}

static void they_are_so_for_gambles_under_each_risk(void **state)
{
    (void)state;
    for (adm_risk risk = 0; risk < RISKS; risk++) {
        hindsights[0] = hindsights[1] = 0;
        for_gambles(rounds(500), risk, check_every_plan);
        assert_true(hindsights[0] > rounds(10) && hindsights[1] > rounds(10));
    }
}

static void they_are_so_on_the_example_games(void **state)
{
    (void)state;
    for_example("optimism.game", 10, check_every_plan);
    for_example("memory.game", 8, check_every_plan);
    for_example("broken-promise.game", 20, check_every_plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(verdicts_classes_and_counterexamples_are_those_of_brute_force),
        TEST(they_are_so_where_env_can_loop_at_no_cost),
        TEST(they_are_so_for_gambles_under_each_risk),
        TEST(they_are_so_on_the_example_games),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
