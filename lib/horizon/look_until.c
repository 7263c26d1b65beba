/* adm_game_look_until: shares the work among the searches of guided.h, and decides when to stop. */
#include "horizon/best_case.h"
#include "horizon/frontier.h"
#include "horizon/sure_win.h"
#include "horizon/worst_case.h"

/* A report of progress stands for about a millisecond, so it tells what a dear callback costs. */
#define WORK_A_REPORT 8192

/* The search for a nominal play goes first for so much work. Later it may use as much again, or
 * NOMINAL_FACTOR times what the first play took, to find cheaper ones. */
#define NOMINAL_WORK (1 << 20)
#define NOMINAL_FACTOR 4
#define FIRST_WEIGHT 3 /* of the guess, in the first search for a cheaper one */

enum search {
    NOMINAL_PLAY,
    ANY_PLAY,
    ASTAR,
    SURE_WIN,
    WORST_CASE,
    SEARCHES
};

/* A unit of work's price, before and after some play is found. The least debt goes next. */
static const uint8_t prices[2][SEARCHES] = {{1, 1, 8, 64, 64}, {2, 32, 4, 12, 12}};

/* The search for a sure win pays so many times less or more, by how it fares. */
#define THRIVING 12
#define FRUITLESS 24

struct schedule {
    struct adm_guided guided;
    struct adm_greedy nominal_play;
    struct adm_greedy any_play;
    struct adm_heap open;
    struct adm_sure_win sure_win;
    struct adm_worst_case worst_case;
    uint64_t debts[SEARCHES];
    uint64_t work[SEARCHES];
    uint64_t last_win_work; /* of the search for a sure win, when the upper bound last fell */
    uint64_t most_nominal_work;
    adm_total budget; /* what a run has left of it */

    adm_look_fn watch;
    void *user;
    bool stopped;
    adm_progress_fn progress; /* that of the model's context, while ours stands in for it */
    void *progress_user;
};

static bool may_go_on(struct schedule *schedule)
{
    if (schedule->watch && !schedule->stopped)
        schedule->stopped = !schedule->watch(schedule->user, &schedule->guided.progress);
    return !schedule->stopped;
}

/* Lets the caller stop a long call of a heuristic too. */
static bool hear_progress(void *user, const char *stage, uint64_t done, uint64_t total)
{
    struct schedule *schedule = user;
    schedule->guided.work += WORK_A_REPORT;
    if (schedule->progress && !schedule->progress(schedule->progress_user, stage, done, total))
        return false;
    return !schedule->guided.interruptible || schedule->guided.look.model->stepping ||
           may_go_on(schedule);
}

/* No play that A* has yet to follow costs less. */
static adm_total least_open(const struct schedule *schedule)
{
    return schedule->open.count ? schedule->open.entries[0].total : ADM_INFINITY;
}

static void update_bounds(struct adm_guided *guided, adm_total cval_low)
{
    adm_bounds *bounds = &guided->progress.bounds;
    const struct adm_guided_node *start = &guided->nodes[0];
    bounds->aval_high = start->aval_high;
    if (bounds->cval_high > bounds->aval_high)
        bounds->cval_high = bounds->aval_high;
    if (bounds->cval_low < cval_low)
        bounds->cval_low = cval_low < bounds->cval_high ? cval_low : bounds->cval_high;
    bounds->aval_low = start->aval_low > bounds->cval_low ? start->aval_low : bounds->cval_low;
}

/* The search whose turn it is, or SEARCHES if the look is done. */
static enum search next_search(struct schedule *schedule)
{
    const struct adm_guided *guided = &schedule->guided;
    const adm_bounds *bounds = &guided->progress.bounds;
    bool cval_open = bounds->cval_low < bounds->cval_high;
    bool aval_open = bounds->aval_low < bounds->aval_high && bounds->aval_low <= schedule->budget;
    if (!schedule->open.count || least_open(schedule) > schedule->budget)
        return SEARCHES;
    bool nominal_open = guided->look.marks.size && schedule->nominal_play.all.count &&
                        schedule->work[NOMINAL_PLAY] < schedule->most_nominal_work;
    if (nominal_open && !schedule->nominal_play.weight &&
        schedule->work[NOMINAL_PLAY] < NOMINAL_WORK)
        return NOMINAL_PLAY;
    const bool wanted[SEARCHES] = {[NOMINAL_PLAY] = nominal_open,
                                   [ANY_PLAY] = cval_open && schedule->any_play.all.count,
                                   [ASTAR] = cval_open || schedule->budget != ADM_INFINITY,
                                   [SURE_WIN] = aval_open && !schedule->sure_win.gave_up,
                                   [WORST_CASE] = aval_open};
    enum search next = SEARCHES;
    for (enum search search = NOMINAL_PLAY; search < SEARCHES; search++)
        if (wanted[search] && (next == SEARCHES || schedule->debts[search] < schedule->debts[next]))
            next = search;
    return next;
}

/* A step of a greedy search from the start, whose plays bound cVal. */
static adm_status look_for_play(struct adm_guided *guided, struct adm_greedy *greedy)
{
    adm_total *best = &guided->progress.bounds.cval_high;
    ADM_TRY(adm_greedy_step(guided, greedy));
    if (greedy->end != ADM_NONE && greedy->ways[greedy->end].spent < *best)
        *best = greedy->ways[greedy->end].spent;
    return ADM_OK;
}

/* After each play it starts afresh, and heeds the cost so far more: restarting weighted A*. */
static adm_status look_for_nominal_play(struct schedule *schedule)
{
    struct adm_greedy *greedy = &schedule->nominal_play;
    ADM_TRY(look_for_play(&schedule->guided, greedy));
    if (greedy->end == ADM_NONE)
        return ADM_OK;
    if (!greedy->weight)
        schedule->most_nominal_work = NOMINAL_WORK + NOMINAL_FACTOR * schedule->work[NOMINAL_PLAY];
    if (!greedy->ways[greedy->end].spent)
        schedule->most_nominal_work = 0;
    greedy->weight = greedy->weight ? greedy->weight - (greedy->weight > 1) : FIRST_WEIGHT;
    return adm_greedy_begin(&schedule->guided, greedy, 0, true);
}

static adm_status step(struct schedule *schedule, enum search search)
{
    struct adm_guided *guided = &schedule->guided;
    adm_total cheaper = adm_less_by(guided->progress.bounds.cval_high, 1);
    bool stuck = false;
    if (cheaper < schedule->any_play.bound)
        schedule->any_play.bound = cheaper;
    if (search == NOMINAL_PLAY)
        return look_for_nominal_play(schedule);
    if (search == ANY_PLAY)
        return look_for_play(guided, &schedule->any_play);
    if (search == SURE_WIN)
        return adm_sure_win_step(guided, &schedule->sure_win);
    if (search == WORST_CASE)
        ADM_TRY(adm_worst_case_step(guided, &schedule->worst_case, &stuck));
    return search == ASTAR || stuck ? adm_astar_step(guided, &schedule->open) : ADM_OK;
}

static uint64_t price_of_sure_win(const struct schedule *schedule, uint64_t usual)
{
    int64_t balance = schedule->sure_win.balance;
    if (balance < 0)
        return usual * FRUITLESS;
    if (schedule->guided.nodes[0].aval_high == ADM_INFINITY)
        return balance ? usual / THRIVING : usual;
    /* The best win may have been found, which that search cannot prove. */
    return schedule->work[SURE_WIN] > 2 * schedule->last_win_work ? usual * FRUITLESS : usual;
}

static void charge(struct schedule *schedule, enum search search, uint64_t price)
{
    const struct adm_guided *guided = &schedule->guided;
    schedule->work[search] += guided->work;
    if (guided->nodes[0].aval_high < guided->progress.bounds.aval_high)
        schedule->last_win_work = schedule->work[SURE_WIN];
    schedule->debts[search] +=
        guided->work * (search == SURE_WIN ? price_of_sure_win(schedule, price) : price);
}

static adm_status explore(struct schedule *schedule)
{
    struct adm_guided *guided = &schedule->guided;
    adm_context *context = guided->look.context;
    /* Making the game and solving it need room too. */
    uint64_t held = adm_context_memory(context);
    uint64_t most_memory = held + (context->most_memory - held) / 3;
    bool had_play = false;
    for (uint64_t steps = 0;; steps++) {
        update_bounds(guided, least_open(schedule));
        adm_total best = guided->progress.bounds.cval_high;
        bool has_play = best != ADM_INFINITY && best <= schedule->budget;
        if (has_play != had_play)
            memset(schedule->debts, 0, sizeof schedule->debts);
        had_play = has_play;
        enum search search = next_search(schedule);
        if (search == SEARCHES || adm_context_memory(context) > most_memory || !may_go_on(schedule))
            return ADM_OK;
        if (steps % 256 == 0)
            ADM_TRY(adm_context_report(context, "looking ahead", guided->progress.expanded, 0));
        guided->work = 1;
        ADM_TRY(step(schedule, search));
        charge(schedule, search, prices[has_play][search]);
    }
}

static adm_status explore_until_stopped(struct schedule *schedule)
{
    adm_context *context = schedule->guided.look.model->context;
    schedule->progress = context->progress;
    schedule->progress_user = context->progress_user;
    adm_context_set_progress(context, hear_progress, schedule);
    adm_status status = explore(schedule);
    if (context->progress == hear_progress)
        adm_context_set_progress(context, schedule->progress, schedule->progress_user);
    return status == ADM_ERROR_CANCELLED && schedule->stopped ? ADM_OK : status;
}

static adm_status search(struct schedule *schedule, const void *start, const adm_cursor *run)
{
    struct adm_guided *guided = &schedule->guided;
    ADM_TRY(adm_guided_begin(guided, start, run));
    schedule->nominal_play.bound = schedule->any_play.bound = schedule->budget;
    ADM_TRY(adm_greedy_begin(guided, &schedule->nominal_play, 0, true));
    ADM_TRY(adm_greedy_begin(guided, &schedule->any_play, 0, true));
    ADM_TRY(adm_astar_begin(guided, &schedule->open));
    ADM_TRY(explore_until_stopped(schedule));
    ADM_TRY(adm_astar_finish(guided, &schedule->open, schedule->budget));
    update_bounds(guided, 0);
    if (schedule->watch)
        schedule->watch(schedule->user, &guided->progress);
    return ADM_OK;
}

adm_status adm_game_look_until(adm_context *context, adm_model *model, const void *start,
                               adm_total budget, adm_look_fn watch, void *user,
                               const adm_cursor *run, adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, model != NULL && start != NULL);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET || budget == ADM_INFINITY);
    adm_total spent = budget == ADM_INFINITY ? 0 : adm_cursor_spent(run);
    struct schedule schedule = {
        .guided.look = {.context = context, .model = model},
        .budget = budget > spent ? budget - spent : 0,
        .nominal_play = {.guide = ADM_HEURISTIC_NOMINAL_GUIDE},
        .any_play = {.guide = ADM_HEURISTIC_GUIDE},
        .sure_win.greedy.guide = ADM_HEURISTIC_SURE_GUIDE,
        .most_nominal_work = UINT64_MAX,
        .debts = {[ASTAR] = 1 << 19, [SURE_WIN] = 1 << 23, [WORST_CASE] = 1 << 23},
        .watch = watch,
        .user = user};
    struct adm_guided *guided = &schedule.guided;
    uint64_t errors = model->context->error_count;
    adm_status status = search(&schedule, start, run);
    adm_greedy_free(&schedule.nominal_play);
    adm_greedy_free(&schedule.any_play);
    adm_greedy_free(&schedule.sure_win.greedy);
    adm_block_free(schedule.sure_win.path);
    adm_block_free(schedule.open.entries);
    adm_block_free(schedule.worst_case.stack);
    adm_guided_free(guided);
    if (!status)
        status = adm_look_finish(&guided->look, game);
    adm_look_free(&guided->look);
    if (status) {
        adm_pass_error(model->context, errors, context);
        return status;
    }
    (*game)->least_aval = guided->progress.bounds.aval_low;
    return ADM_OK;
}
