/*
 * Least regret. Env may treat each history in its own way, so a strategy's regret is the most by
 * which, at one of its turns, its worst case exceeds the best case of another action.
 */
#include "check/check.h"
#include "check/checker.h"
#include "check/hindsight.h"
#include "check/history.h"
#include "check/judge.h"
#include "check/threshold.h"

/* The first turn of greatest regret, and the other action there. */
struct loss {
    adm_total regret;
    uint32_t position;
    adm_action other;
};

/* The first action of least cost + cVal but for one, or ADM_NONE if none can reach a goal. */
static adm_action cheapest_but(const struct adm_search *search, adm_state state, adm_action taken)
{
    adm_action cheapest = ADM_NONE;
    adm_total least = ADM_INFINITY;
    for (adm_action action = 0; action < adm_degree(search->values->game, state); action++) {
        struct adm_edge edge = adm_search_edge(search, state, action);
        if (action != taken && !adm_search_strikes(search, state, edge.state) &&
            adm_search_value(search, edge) < least) {
            least = adm_search_value(search, edge);
            cheapest = action;
        }
    }
    return cheapest;
}

static struct loss loss_at(const struct adm_search *search, const struct adm_fold *fold,
                           uint32_t number)
{
    const struct adm_position *position = &search->positions[number];
    struct adm_position_key key = adm_search_key(search, number);
    struct loss loss = {0, number, ADM_NONE};
    if (position->action != ADM_NONE)
        loss.other = cheapest_but(search, (adm_state)key.state, position->action);
    if (loss.other == ADM_NONE)
        return loss;
    struct adm_edge edge = adm_search_edge(search, (adm_state)key.state, loss.other);
    adm_total hope = adm_search_hope(search, edge.state, key.spent + edge.cost);
    if (hope >= position->worst)
        return loss;
    adm_total later = adm_fold_earliest(search, fold, key.spent) - key.spent;
    loss.regret = position->worst == ADM_INFINITY ? 2 * fold->budget + 1 - (hope + later)
                                                  : position->worst - hope;
    return loss;
}

/* Needs the order. Of equal losses it prefers one that can be shown. */
static adm_status find_loss(const struct adm_search *search, const struct adm_fold *fold,
                            struct loss *greatest)
{
    *greatest = (struct loss){0};
    bool is_late = false;
    for (uint32_t i = 0; i < search->keys.count; i++) {
        ADM_TRY(adm_progress_step(search->context, ADM_CHECK_REGRET_STAGE, i, search->keys.count));
        struct loss loss = loss_at(search, fold, search->order[i]);
        if (loss.regret > greatest->regret || (loss.regret == greatest->regret && is_late)) {
            *greatest = loss;
            is_late = adm_search_key(search, loss.position).spent >= fold->same_below;
        }
    }
    return ADM_OK;
}

static adm_action take_cheapest(void *search, const void *memory, adm_state state, adm_total spent)
{
    (void)memory, (void)spent;
    return cheapest_but(search, state, ADM_NONE);
}

/* The least that is left of the budget at each state where Env lets a play into the winning region,
 * or infinity. */
static adm_status find_room(const struct adm_search *search, const struct adm_fold *fold,
                            adm_total *room)
{
    const adm_game *game = search->values->game;
    memset(room, 0xFF, game->state_count * sizeof *room);
    if (adm_search_worst(search, game->initial, 0) != ADM_INFINITY)
        room[game->initial] = fold->budget;
    for (uint32_t number = 0; number < search->keys.count; number++) {
        ADM_TRY(
            adm_progress_step(search->context, ADM_CHECK_REGRET_STAGE, number, search->keys.count));
        struct adm_position_key key = adm_search_key(search, number);
        adm_state state = (adm_state)key.state;
        for (adm_action a = 0; adm_is_env(game, state) && a < adm_degree(game, state); a++) {
            struct adm_edge edge = adm_search_edge(search, state, a);
            if (adm_search_strikes(search, state, edge.state) ||
                adm_search_worst(search, edge.state, key.spent + edge.cost) == ADM_INFINITY)
                continue;
            adm_total left = fold->budget - adm_fold_latest(search, fold, key.spent) - edge.cost;
            room[edge.state] = left < room[edge.state] ? left : room[edge.state];
        }
    }
    return ADM_OK;
}

/*
 * Until a win can be forced, Env can make any strategy fail, and to take the cheapest path leaves
 * the least to regret. Any regret on that way is more than the budget, and so more than any later
 * one. If there is none, what counts is the regret from where the winning region is entered.
 */
static adm_status find_least(struct adm_search *approach, adm_total budget, adm_total known,
                             adm_total *least)
{
    struct adm_fold fold;
    struct loss loss;
    ADM_TRY(adm_search_run_folded(approach, budget, &fold));
    ADM_TRY(adm_search_order(approach));
    ADM_TRY(find_loss(approach, &fold, &loss));
    *least = loss.regret;
    if (loss.regret)
        return ADM_OK;
    adm_total *room = NULL;
    ADM_TRY(ADM_NEW(approach->context, room, approach->values->game->state_count));
    adm_status status = find_room(approach, &fold, room);
    if (!status)
        status = adm_least_threshold(approach, room, known, least);
    adm_block_free(room);
    return status;
}

static adm_status least_regret(const struct adm_search *search, adm_total budget, adm_total known,
                               adm_total *least)
{
    struct adm_search approach = {
        .context = search->context, .values = search->values, .stops_at_wins = true};
    const adm_strategy cheapest = {
        .game = search->values->game, .decide = take_cheapest, .user = &approach, .is_table = true};
    approach.strategy = &cheapest;
    *least = 0;
    adm_status status = known ? find_least(&approach, budget, known, least) : ADM_OK;
    adm_search_clear(&approach);
    return status;
}

static adm_status judge_regret(struct adm_search *search, const struct adm_fold *fold,
                               adm_report *report)
{
    struct loss loss;
    ADM_TRY(adm_judge(search, fold, report));
    ADM_TRY(find_loss(search, fold, &loss));
    report->regret = report->takes_struck_action ? ADM_INFINITY : loss.regret;
    ADM_TRY(least_regret(search, fold->budget, report->regret, &report->least_regret));

    struct adm_verdict *verdict = &report->verdicts[ADM_OBJECTIVE_LEAST_REGRET];
    *verdict = report->verdicts[ADM_OBJECTIVE_ADMISSIBLE_WINNING];
    verdict->moves = NULL;
    if (!verdict->meets || report->regret == report->least_regret)
        return ADM_OK;
    verdict->meets = false;
    if (adm_search_key(search, loss.position).spent < fold->same_below)
        return adm_show_hindsight(search, fold, loss.position, loss.other, report);
    report->lacks_a_mistake = true;
    return ADM_OK;
}

adm_status adm_check_regret(adm_context *context, const adm_values *values,
                            const adm_strategy *strategy, adm_total budget, adm_report **report)
{
    ADM_REQUIRE_RESULT(context, report);
    ADM_REQUIRE(context, values != NULL && strategy != NULL);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET);
    return adm_check_with(context, values, strategy, budget, judge_regret, report);
}
