#include "check/check.h"

#include "check/checker.h"
#include "check/judge.h"

#include <inttypes.h>

static adm_status fill(struct adm_search *search, adm_total budget, adm_judge_fn judge,
                       adm_report *report)
{
    struct adm_fold fold;
    adm_report_clear(report);
    ADM_TRY(adm_search_run_folded(search, budget, &fold));
    ADM_TRY(judge(search, &fold, report));
    if (!report->lacks_a_mistake)
        return ADM_OK;

    /* The history of this mistake runs through all the repeats that were left out. */
    if (adm_search_check_count(search, search->keys.count + fold.left_out))
        return ADM_FAIL(search->context, ADM_ERROR_LIMIT,
                        "%s. The strategy makes a mistake only when the budget is nearly spent; a "
                        "budget of %" PRIu64 " gives the same verdicts, and shows it",
                        search->context->error, search->budget);
    adm_report_clear(report);
    ADM_TRY(adm_search_run(search, budget));
    return judge(search, &(struct adm_fold){.budget = budget, .same_below = ADM_INFINITY}, report);
}

adm_status adm_check_with(adm_context *context, const adm_values *values,
                          const adm_strategy *strategy, adm_total budget, adm_judge_fn judge,
                          adm_report **report)
{
    const adm_game *game = values->game;
    if (strategy->game != game && !(game->product.stage_count && strategy->game == game->base))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the values and the strategy are of different games; make both from one");
    ADM_TRY(adm_values_require_acval(context, values));
    ADM_TRY(adm_values_require_no_zero_cycle(context, values));

    adm_report *made = NULL;
    ADM_TRY(ADM_NEW(context, made, 1));
    struct adm_search search = {.context = context, .values = values, .strategy = strategy};
    adm_status status = fill(&search, budget, judge, made);
    adm_search_clear(&search);
    if (status)
        adm_report_destroy(made);
    else
        *report = made;
    return status;
}

adm_status adm_check(adm_context *context, const adm_values *values, const adm_strategy *strategy,
                     adm_total budget, adm_report **report)
{
    ADM_REQUIRE_RESULT(context, report);
    ADM_REQUIRE(context, values != NULL && strategy != NULL);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET);
    return adm_check_with(context, values, strategy, budget, adm_judge, report);
}
