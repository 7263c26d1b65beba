/* The product of a game and a task's automaton, breadth first. */
#include "task/product.h"

#include "game/derive.h"
#include "task/product_map.h"

/* A minimal automaton is worth some milliseconds of work and one unit an edge, up to a second. */
#define LEAST_WORK (1 << 17)
#define MOST_WORK (1 << 22)

/* Pairs are found through pages, each for one stage and this many consecutive base states. That is
 * nearly as fast as a full matrix, and takes room only where there are pairs. */
#define PAGE 16

struct maker {
    adm_context *context;
    const adm_game *base;
    adm_game *game;
    struct adm_table letters;
    struct adm_automaton automaton;

    struct adm_entry *pairs; /* by product state: origin and stage. It is also the queue. */
    uint32_t pair_count;
    struct adm_table pages;   /* adm_entry: base state / PAGE, stage */
    uint32_t *cells;          /* PAGE for each page: a product state plus 1, or 0 */
    struct adm_entry *recent; /* by base state / PAGE: the last stage, plus 1, and its page */
};

static adm_status find_page(struct maker *maker, uint32_t group, uint32_t stage)
{
    struct adm_entry key = {group, stage};
    size_t known = maker->pages.count;
    uint32_t page = 0;
    ADM_TRY(adm_table_add(maker->context, &maker->pages, &key, sizeof key, &page));
    if (page == known) {
        ADM_TRY(ADM_RESERVE(maker->context, maker->cells, (known + 1) * PAGE));
        memset(maker->cells + known * PAGE, 0, PAGE * sizeof *maker->cells);
    }
    maker->recent[group] = (struct adm_entry){stage + 1, page};
    return ADM_OK;
}

static adm_status enqueue(struct maker *maker, adm_state state, uint32_t stage)
{
    ADM_TRY(adm_check_count(maker->context, (uint64_t)maker->pair_count + 1, "states"));
    ADM_TRY(ADM_RESERVE(maker->context, maker->pairs, (size_t)maker->pair_count + 1));
    maker->pairs[maker->pair_count++] = (struct adm_entry){state, stage};
    return ADM_OK;
}

/* The product state of a base state at a stage. A new one joins the queue. */
static inline adm_status find_pair(struct maker *maker, adm_state state, uint32_t stage,
                                   adm_state *entered)
{
    struct adm_product_map *map = &maker->game->product;
    if (stage == ADM_NONE) {
        if (map->sink == ADM_NONE) {
            map->sink = maker->pair_count;
            ADM_TRY(enqueue(maker, ADM_NONE, ADM_NONE));
        }
        *entered = map->sink;
        return ADM_OK;
    }
    const struct adm_entry *recent = &maker->recent[state / PAGE];
    if (recent->key != stage + 1)
        ADM_TRY(find_page(maker, state / PAGE, stage));
    uint32_t *cell = &maker->cells[(size_t)recent->value * PAGE + state % PAGE];
    if (!*cell) {
        ADM_TRY(enqueue(maker, state, stage));
        *cell = maker->pair_count;
    }
    *entered = *cell - 1;
    return ADM_OK;
}

/* The same after the task has read the state. */
static inline adm_status enter(struct maker *maker, adm_state state, uint32_t stage,
                               adm_state *entered)
{
    ADM_TRY(
        adm_automaton_step(&maker->automaton, stage, maker->game->product.letter[state], &stage));
    return find_pair(maker, state, stage, entered);
}

static adm_status add_pair(struct maker *maker, adm_state state, uint32_t stage)
{
    adm_context *context = maker->context;
    const adm_game *base = maker->base;
    adm_game *game = maker->game;
    if (stage == ADM_NONE)
        return adm_derive_add_sink(context, game, "task-failed");
    bool goal = stage == maker->automaton.accepted;
    ADM_TRY(adm_derive_add_state(context, game, state, goal, "@q", stage));
    if (goal)
        return ADM_OK;
    ADM_TRY(adm_draft_reserve_edges(context, game, adm_degree(base, state)));
    for (uint32_t e = base->first[state], end = base->first[state + 1]; e < end; e++) {
        adm_state target = 0;
        ADM_TRY(enter(maker, base->edges[e].state, stage, &target));
        game->edges[game->edge_count++] = (struct adm_edge){target, base->edges[e].cost};
        if (!game->borrows_names)
            game->borrows_names = adm_name_number(adm_edge_names(base), e) != ADM_NONE;
    }
    game->first[game->state_count] = game->edge_count;
    for (adm_action a = 0; base->marks.size && a < adm_degree(base, state); a++)
        if (adm_is_marked(base->marks, base->first[state] + a))
            ADM_TRY(adm_marks_add(context, &game->marks, game->first[game->state_count - 1] + a));
    return ADM_OK;
}

static adm_status empty_queue(struct maker *maker)
{
    for (adm_state v = maker->game->state_count; v < maker->pair_count; v++) {
        ADM_TRY(adm_progress_step(maker->context, "making the product", v, 0));
        ADM_TRY(add_pair(maker, maker->pairs[v].key, maker->pairs[v].value));
    }
    return ADM_OK;
}

/* Adds every pair in which a restart can end. The automaton is complete. */
static adm_status cover_restarts(struct maker *maker)
{
    uint32_t stage_count = maker->automaton.stages.count;
    uint32_t state_count = maker->base->state_count;
    for (uint32_t stage = 0; stage < stage_count; stage++) {
        if (stage == maker->automaton.accepted)
            continue;
        for (adm_state v = 0, entered = 0; v < state_count; v++) {
            ADM_TRY(adm_progress_step(maker->context, "covering restarts",
                                      (uint64_t)stage * state_count + v,
                                      (uint64_t)stage_count * state_count));
            ADM_TRY(enter(maker, v, stage, &entered));
        }
    }
    return empty_queue(maker);
}

static adm_status prepare_automaton(struct maker *maker, uint32_t flags, bool resumes)
{
    bool restarts = flags & ADM_PRODUCT_RESTARTS;
    if (resumes || (flags & ADM_PRODUCT_ALL_STAGES))
        return restarts ? adm_automaton_make_all(&maker->automaton) : ADM_OK;
    uint32_t edges = maker->base->edge_count;
    uint32_t work = edges < MOST_WORK - LEAST_WORK ? edges + LEAST_WORK : MOST_WORK;
    return adm_automaton_complete(&maker->automaton, restarts ? UINT64_MAX : work);
}

static adm_status make(struct maker *maker, const adm_task *task, uint32_t flags,
                       struct adm_product_stage from, adm_state state)
{
    adm_context *context = maker->context;
    const adm_game *base = maker->base;
    struct adm_product_map *map = &maker->game->product;
    map->sink = ADM_NONE;
    ADM_TRY(ADM_NEW(context, map->letter, base->state_count));

    ADM_TRY(ADM_NEW(context, maker->recent, base->state_count / PAGE + 1));
    ADM_TRY(adm_find_letters(context, base, task, flags & ADM_PRODUCT_SYS_LETTERS, &maker->letters,
                             map->letter));
    ADM_TRY(adm_automaton_init(context, &maker->automaton, task, &maker->letters));
    uint32_t resumed = ADM_NONE;
    if (from.formulas)
        ADM_TRY(adm_formulas_resume(from, &maker->automaton, &resumed));
    ADM_TRY(prepare_automaton(maker, flags, from.formulas != NULL));
    ADM_TRY(enter(maker, base->initial, 0, &maker->game->initial));
    ADM_TRY(empty_queue(maker));
    if (from.formulas) {
        ADM_TRY(find_pair(maker, state, resumed, &state));
        ADM_TRY(empty_queue(maker));
    }
    if (flags & ADM_PRODUCT_RESTARTS)
        ADM_TRY(cover_restarts(maker));
    return adm_formulas_write(context, &maker->automaton, flags, from, resumed, maker->game);
}

adm_status adm_product_make(adm_context *context, const adm_game *game, const adm_task *task,
                            uint32_t flags, struct adm_product_stage from, adm_state state,
                            adm_game **product)
{
    if (game->base)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "%s",
                        game->product.stage_count
                            ? "this game is a product already; join the two formulas with &"
                            : "this game is unrolled; make the product first, and unroll that");
    struct maker maker = {
        .context = context, .base = game, .pages.width = sizeof(struct adm_entry)};
    ADM_TRY(adm_derive_create(context, game, &maker.game));
    maker.game->cut_short |= game->beyond != 0; /* the task has replaced that goal */
    adm_status status = make(&maker, task, flags, from, state);
    adm_table_free(&maker.pages);
    adm_block_free(maker.cells);
    adm_block_free(maker.recent);
    if (!status)
        status = adm_product_map_finish(context, maker.game, &maker.automaton, maker.pairs);
    adm_block_free(maker.pairs);
    adm_automaton_free(&maker.automaton);
    adm_table_free(&maker.letters);
    if (!status)
        status = adm_draft_finish(context, maker.game);
    if (status)
        adm_game_destroy(maker.game);
    else
        *product = maker.game;
    return status;
}

adm_status adm_game_product(adm_context *context, const adm_game *game, const adm_task *task,
                            uint32_t flags, adm_game **product)
{
    ADM_REQUIRE_RESULT(context, product);
    ADM_REQUIRE(context, game != NULL && task != NULL);
    ADM_REQUIRE(context,
                flags <= (ADM_PRODUCT_SYS_LETTERS | ADM_PRODUCT_RESTARTS | ADM_PRODUCT_ALL_STAGES));
    return adm_product_make(context, game, task, flags, (struct adm_product_stage){0}, 0, product);
}
