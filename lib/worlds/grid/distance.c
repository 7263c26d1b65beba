/* Dijkstra's algorithm backwards on pairs of a row and a cell, with a bucket for each cost. */
#include "worlds/grid/distance.h"

/* More than the dearest move, so that the buckets can be used in a ring. */
#define BUCKETS 10

struct bucket {
    uint32_t *entries; /* row * area + index */
    size_t count;
    size_t room;
};

struct search {
    const struct adm_stages *stages;
    const struct adm_rules *rules;
    uint32_t *costs;
    /*
     * `after` in reverse, as chains. For a row and a kind, `first` has a row from which entering
     * that kind leads there, and `next` the following such row. The finished task has the last row.
     */
    uint32_t *first, *next;
    struct bucket buckets[BUCKETS];
    size_t waiting;
};

static adm_status chain_rows(struct search *search)
{
    const struct adm_stages *stages = search->stages;
    size_t kinds = stages->table.kind_count;
    size_t count = (stages->table.rows.count + (size_t)1) * kinds;
    ADM_TRY(adm_block_reserve(stages->context, &search->first, count, sizeof(uint32_t)));
    ADM_TRY(adm_block_reserve(stages->context, &search->next, count, sizeof(uint32_t)));
    memset(search->first, 0xFF, count * sizeof(uint32_t));
    for (uint32_t row = 0; row < stages->table.rows.count; row++) {
        for (size_t kind = 0; kind < kinds; kind++) {
            uint32_t after = stages->table.after[row * kinds + kind];
            if (after == ADM_STAGE_FAILED)
                continue;
            uint32_t *first =
                &search
                     ->first[(after == ADM_STAGE_DONE ? stages->table.rows.count : after) * kinds +
                             kind];
            search->next[row * kinds + kind] = *first;
            *first = row;
        }
    }
    return ADM_OK;
}

static adm_status lower(struct search *search, uint32_t entry, uint32_t cost)
{
    struct bucket *bucket = &search->buckets[cost % BUCKETS];
    if (bucket->count == bucket->room) {
        size_t room = 2 * bucket->room + 256;
        ADM_TRY(adm_block_reserve(search->stages->context, &bucket->entries, room, sizeof entry));
        bucket->room = room;
    }
    search->costs[entry] = cost;
    bucket->entries[bucket->count++] = entry;
    search->waiting++;
    return ADM_OK;
}

/* Offers each move that ends on this cell in this row. The robot can take any step back. */
static adm_status settle(struct search *search, uint32_t row, uint32_t index, uint32_t cost)
{
    const struct adm_board *board = &search->rules->board;
    const struct adm_moves *moves = &search->rules->moves;
    size_t kinds = search->stages->table.kind_count;
    uint32_t kind = adm_stages_kind(search->stages, index);
    for (uint32_t before = search->first[row * kinds + kind]; before != ADM_NONE;
         before = search->next[before * kinds + kind]) {
        for (unsigned ways = adm_moves_at(moves, index, ADM_ROBOT); ways;) {
            unsigned way = adm_take_way(&ways);
            uint32_t entry = before * adm_board_area(board) + index + moves->step[way];
            uint32_t total = cost + (way == ADM_WAIT ? 1 : adm_board_cost(board, index));
            if (total < search->costs[entry])
                ADM_TRY(lower(search, entry, total));
        }
    }
    return ADM_OK;
}

static adm_status measure(struct search *search)
{
    const struct adm_board *board = &search->rules->board;
    uint32_t area = adm_board_area(board);
    uint32_t rows = search->stages->table.rows.count;
    ADM_TRY(chain_rows(search));
    memset(search->costs, 0xFF, (size_t)rows * area * sizeof *search->costs);
    for (uint32_t index = 0; index < area && !search->rules->has_task; index++)
        if (adm_board_is_goal(board, index))
            search->costs[index] = 0;
    for (uint32_t index = 0; index < area; index++)
        if (!adm_board_is_blocked(board, index))
            ADM_TRY(settle(search, rows, index, 0));
    uint64_t done = 0;
    for (uint32_t cost = 1; search->waiting; cost++) {
        struct bucket *bucket = &search->buckets[cost % BUCKETS];
        for (; bucket->count; search->waiting--) {
            ADM_TRY(adm_progress_step(search->stages->context, "measuring distances", done++, 0));
            uint32_t entry = bucket->entries[--bucket->count];
            if (search->costs[entry] == cost)
                ADM_TRY(settle(search, entry / area, entry % area, cost));
        }
    }
    return ADM_OK;
}

static adm_status make_tables(struct adm_distances *distances, adm_stage stage)
{
    struct adm_stages *stages = &distances->stages;
    distances->rows = 0;
    distances->row = NULL;
    ADM_TRY(adm_stages_discover(stages, stage));
    size_t entries = (size_t)stages->table.rows.count * adm_board_area(&stages->rules->board);
    ADM_TRY(adm_block_reserve(stages->context, &distances->costs, entries, sizeof(uint32_t)));
    struct search search = {.stages = stages, .rules = stages->rules, .costs = distances->costs};
    adm_status status = measure(&search);
    adm_block_free(search.first);
    adm_block_free(search.next);
    for (size_t i = 0; i < BUCKETS; i++)
        adm_block_free(search.buckets[i].entries);
    if (!status)
        distances->rows = stages->table.rows.count;
    return status;
}

adm_status adm_distances_select(struct adm_distances *distances, adm_stage stage)
{
    const struct adm_table *rows = &distances->stages.table.rows;
    if (adm_table_find(rows, &stage, sizeof stage) >= distances->rows)
        ADM_TRY(make_tables(distances, stage));
    size_t row = adm_table_find(rows, &stage, sizeof stage);
    distances->stage = stage;
    distances->row = distances->costs + row * adm_board_area(&distances->stages.rules->board);
    return ADM_OK;
}

void adm_distances_free(struct adm_distances *distances)
{
    adm_stages_free(&distances->stages);
    adm_block_free(distances->costs);
}
