#include "cli/results/why.h"

static adm_status find_asked(const struct job *job, const adm_cursor *start, adm_action *action)
{
    const char *name = job->options.given[FLAG_WHY];
    if (adm_cursor_turn(start) == ADM_PLAYER_ENV)
        return USAGE_ERROR(job->context, "--why judges a first action of Sys, and Env moves first; "
                                         "'play --replay' judges the moves of a whole run");
    if (adm_cursor_turn(start) != ADM_PLAYER_SYS)
        return USAGE_ERROR(job->context, "--why judges a first action of Sys, and there is none");
    *action = find_move(start, name);
    if (*action != ADM_NONE)
        return ADM_OK;
    struct guess guess = {.typed = name};
    for (adm_action other = 0; other < adm_cursor_action_count(start); other++)
        guess_offer(&guess, move_name(start, other, SPARE));
    return USAGE_ERROR(job->context, "--why: Sys has no action '%.200s' at the start%s", name,
                       guess_hint(&guess, guess.list));
}

static adm_status find_play(const struct job *job, const adm_values *values,
                            const adm_cursor *start, adm_action action, enum aim aim,
                            struct play *play)
{
    TRY(play_add(job->context, play, (adm_move){adm_cursor_product_state(start), action}));
    return play_finish(job, values, start, aim, play);
}

/* `is_steady` asks for the best play of a strategy that keeps to the worst case. */
static adm_status find_prospects(const struct job *job, const adm_cursor *start, bool is_steady,
                                 struct prospects *prospects)
{
    const struct options *options = &job->options;
    adm_action action = prospects->action;
    adm_explanation verdict = {0};
    adm_cursor_explain(start, action, &verdict);
    bool keeps_win = options->objectives[0] == ADM_OBJECTIVE_ADMISSIBLE_WINNING &&
                     options->rule != ADM_RULE_PUBLISHED;
    enum aim best = AIM_BEST;
    if (verdict.worst != ADM_INFINITY && (is_steady || keeps_win))
        best = is_steady ? AIM_TIGHT : AIM_SAFE;
    TRY(find_play(job, job->values, start, action, AIM_WORST, &prospects->worst));
    return find_play(job, job->values, start, action, best, &prospects->best);
}

/* The job's values leave out what the risk strikes, so this solves the whole game. */
static adm_status find_ruin(const struct job *job, const adm_cursor *start,
                            struct prospects *prospects)
{
    adm_values *values = NULL;
    TRY(adm_values_solve(job->context, job->game, 0, &values));
    adm_status status =
        find_play(job, values, start, prospects->action, AIM_RUIN, &prospects->worst);
    if (status == ADM_OK)
        status = find_play(job, values, start, prospects->action, AIM_BEST, &prospects->best);
    adm_values_destroy(values);
    return status;
}

/*
 * A forced action drops the rival, so the cursor then weighs only the later regret. A budget of
 * rival + regret keeps the other part in bounds. If the later regret then falls short of the whole,
 * it does not with one less.
 */
static adm_status find_regretted(const struct job *job, struct why *why)
{
    adm_action action = why->asked.action;
    adm_total regret = adm_cursor_regret_after(why->start, action);
    adm_total most = why->verdict.promise + regret;
    if (why->verdict.worst >= most)
        return find_play(job, job->values, why->start, action, AIM_WORST, &why->regretted);
    adm_cursor start = *why->start;
    adm_cursor_set_remaining(&start, minimum(most, job->options.budget));
    adm_cursor after = start;
    adm_cursor_force(&after, action);
    if (adm_cursor_regret(&after) < regret)
        adm_cursor_set_remaining(&start, most - 1);
    return find_play(job, job->values, &start, action, AIM_REGRET, &why->regretted);
}

/* Leaves the play by the cheapest edge that Sys passed up. From there on, Env may help. */
static adm_status find_reply(const struct job *job, struct why *why)
{
    const struct play *play = &why->regretted;
    adm_cursor cursor = *why->start;
    adm_total rival = ADM_INFINITY;
    adm_move turning = {0};
    size_t shared = 0;
    for (size_t i = 0; i < play->length; adm_cursor_force(&cursor, play->moves[i++].action)) {
        bool sys = adm_cursor_turn(&cursor) == ADM_PLAYER_SYS;
        for (adm_action other = 0; sys && other < adm_cursor_action_count(&cursor); other++) {
            adm_explanation verdict = {0};
            adm_cursor_explain(&cursor, other, &verdict);
            if (other == play->moves[i].action || verdict.reason == ADM_REASON_STRUCK ||
                verdict.hope >= rival)
                continue;
            rival = verdict.hope;
            turning = (adm_move){play->moves[i].state, other};
            shared = i;
        }
    }
    if (rival >= play->cost)
        return ADM_OK;
    for (size_t i = 0; i <= shared; i++)
        TRY(play_add(job->context, &why->reply, i < shared ? play->moves[i] : turning));
    return play_finish(job, job->values, why->start, AIM_BEST, &why->reply);
}

adm_status why_find(const struct job *job, const adm_cursor *start, bool exact, struct why *why)
{
    *why = (struct why){.start = start, .exact = exact, .better.action = ADM_NONE};
    TRY(find_asked(job, start, &why->asked.action));
    adm_cursor_explain(start, why->asked.action, &why->verdict);
    const adm_reason reason = why->verdict.reason;
    bool is_tie = reason == ADM_REASON_LOSES_TIE;
    TRY(reason == ADM_REASON_STRUCK ? find_ruin(job, start, &why->asked)
                                    : find_prospects(job, start, is_tie, &why->asked));
    if (reason != ADM_REASON_ALLOWED &&
        adm_cursor_choose(start, ADM_CHOICE_CAUTIOUS, &why->better.action) == ADM_OK)
        TRY(find_prospects(job, start, is_tie || reason == ADM_REASON_CANNOT_BEAT, &why->better));
    if (reason != ADM_REASON_MORE_REGRET)
        return ADM_OK;
    TRY(find_regretted(job, why));
    return why->regretted.end == END_GOAL ? find_reply(job, why) : ADM_OK;
}

void why_free(struct why *why)
{
    adm_block_free(why->asked.worst.moves);
    adm_block_free(why->asked.best.moves);
    adm_block_free(why->better.worst.moves);
    adm_block_free(why->better.best.moves);
    adm_block_free(why->regretted.moves);
    adm_block_free(why->reply.moves);
}
