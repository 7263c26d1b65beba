/* Simulated people, who take a shortest way to one random cell after another. */
#include "worlds/grid/chance.h"
#include "worlds/grid/moves.h"

/* A byte of `came` has this bit while the cell waits among the detours. */
#define DETOUR 0x80U

/* The cells that a person can reach: a part of the flood's list. */
struct range {
    uint32_t first;
    uint32_t count;
    uint32_t longest; /* no shortest way in it has more steps */
};

struct walker {
    struct range range;
    size_t path;      /* where its directions begin in `paths`; they are taken from the end */
    uint32_t left;    /* directions */
    uint32_t way_out; /* a step to take before all others, or ADM_WAIT */
    uint64_t seed;    /* its own, so that the order of the calls does not matter */
};

struct adm_walkers {
    struct adm_board shape; /* the width and height alone */
    struct adm_moves moves;
    struct adm_flood flood;
    uint32_t count;
    adm_cell *cells;
    struct walker *people;
    uint8_t *paths;
    /* For a search. Each list has room for every cell of the flood. */
    uint8_t *came; /* by cell: 0, or 1 plus the direction in which the best way enters it */
    uint32_t *touched, *direct, *detours;
};

struct search {
    adm_walkers *walkers;
    adm_cell target;
    uint32_t touched, direct, detours; /* the lengths of the lists */
};

static bool heads_for(adm_cell from, adm_cell shift, adm_cell target)
{
    if (shift.x)
        return shift.x == 1 ? from.x < target.x : from.x > target.x;
    return shift.y == 1 ? from.y < target.y : from.y > target.y;
}

static void offer_neighbours(struct search *search, uint32_t index)
{
    adm_walkers *walkers = search->walkers;
    adm_cell cell = adm_board_cell(&walkers->shape, index);
    unsigned ways = adm_moves_at(&walkers->moves, index, ADM_PERSON) & ~(1U << ADM_WAIT);
    while (ways) {
        unsigned way = adm_take_way(&ways);
        uint32_t next = index + walkers->moves.step[way];
        uint8_t *came = &walkers->came[next];
        bool is_direct = heads_for(cell, walkers->moves.shift[way], search->target);
        if (*came && !(is_direct && *came & DETOUR))
            continue;
        if (!*came)
            walkers->touched[search->touched++] = next;
        *came = (uint8_t)((way + 1) | (is_direct ? 0 : DETOUR));
        if (is_direct)
            walkers->direct[search->direct++] = next;
        else
            walkers->detours[search->detours++] = next;
    }
}

/* The detours that no direct step has overtaken become the direct cells of the next pass. */
static void admit_detours(struct search *search)
{
    adm_walkers *walkers = search->walkers;
    while (search->detours) {
        uint32_t index = walkers->detours[--search->detours];
        if (walkers->came[index] & DETOUR) {
            walkers->came[index] &= (uint8_t)~DETOUR;
            walkers->direct[search->direct++] = index;
        }
    }
}

/*
 * A* by Manhattan distance. A step keeps a way's estimated length or adds 2, so two stacks are the
 * whole queue, and on open floor it goes straight to the target.
 */
static void find_way(adm_walkers *walkers, struct walker *walker, uint32_t from, uint32_t to)
{
    struct search search = {walkers, adm_board_cell(&walkers->shape, to), .touched = 1};
    walkers->touched[0] = from;
    walkers->came[from] = ADM_WAIT + 1;
    for (uint32_t index = from; index != to; index = walkers->direct[--search.direct]) {
        offer_neighbours(&search, index);
        if (!search.direct)
            admit_detours(&search);
    }
    for (uint32_t index = to; index != from;) {
        uint8_t way = (uint8_t)(walkers->came[index] - 1);
        walkers->paths[walker->path + walker->left++] = way;
        index -= walkers->moves.step[way];
    }
    while (search.touched)
        walkers->came[walkers->touched[--search.touched]] = 0;
}

/* ADM_WAIT only for one who is walled in. */
static unsigned next_way(adm_walkers *walkers, struct walker *walker, uint32_t index)
{
    unsigned way_out = walker->way_out;
    walker->way_out = ADM_WAIT;
    if (way_out != ADM_WAIT || walker->range.count == 1)
        return way_out;
    while (!walker->left) {
        uint32_t drawn = adm_chance_below(&walker->seed, walker->range.count);
        find_way(walkers, walker, index, walkers->flood.cells[walker->range.first + drawn]);
    }
    return walkers->paths[walker->path + --walker->left];
}

adm_action adm_walkers_move(adm_walkers *walkers, uint32_t person)
{
    if (!walkers || person >= walkers->count)
        return ADM_NONE;
    adm_cell *cell = &walkers->cells[person];
    uint32_t index = adm_board_index(&walkers->shape, *cell);
    unsigned way = next_way(walkers, &walkers->people[person], index);
    cell->x += walkers->moves.shift[way].x;
    cell->y += walkers->moves.shift[way].y;
    unsigned earlier = adm_moves_at(&walkers->moves, index, ADM_PERSON) & ((1U << way) - 1);
    return (adm_action)__builtin_popcount(earlier);
}

void adm_walkers_step(adm_walkers *walkers)
{
    for (uint32_t person = 0; walkers && person < walkers->count; person++)
        adm_walkers_move(walkers, person);
}

const adm_cell *adm_walkers_cells(const adm_walkers *walkers)
{
    return walkers ? walkers->cells : NULL;
}

/* `finder` has, for each cell that was reached, the first person whose range it is in. */
static adm_status find_range(adm_context *context, adm_walkers *walkers, uint32_t person,
                             uint32_t *finder)
{
    struct adm_flood *flood = &walkers->flood;
    struct range *range = &walkers->people[person].range;
    uint32_t index = adm_board_index(&walkers->shape, walkers->cells[person]) +
                     walkers->moves.step[walkers->people[person].way_out];
    if (flood->reached[index]) {
        *range = walkers->people[finder[index]].range;
        return ADM_OK;
    }
    uint32_t first = flood->count;
    ADM_TRY(adm_flood_spread(context, flood, &walkers->moves, ADM_PERSON, index));
    *range = (struct range){first, flood->count - first, 2 * flood->depth};
    for (uint32_t i = first; i < flood->count; i++)
        finder[flood->cells[i]] = person;
    return ADM_OK;
}

static adm_status set_up(adm_context *context, const adm_grid *grid, uint64_t seed,
                         adm_walkers *walkers)
{
    size_t area = adm_board_area(&grid->board);
    ADM_TRY(adm_moves_find(context, &grid->board, &walkers->moves));
    ADM_TRY(adm_flood_create(context, &grid->board, &walkers->flood));
    ADM_TRY(adm_block_reserve(context, &walkers->cells, walkers->count + 1, sizeof(adm_cell)));
    ADM_TRY(
        adm_block_reserve(context, &walkers->people, walkers->count + 1, sizeof(struct walker)));
    ADM_TRY(adm_block_reserve(context, &walkers->came, area, 1));
    ADM_TRY(adm_block_reserve(context, &walkers->touched, area, sizeof(uint32_t)));
    memset(walkers->came, 0, area);
    /* Not the stream that adm_grid_scatter draws from the same seed. */
    seed = ~seed;
    uint64_t directions = 0;
    for (uint32_t person = 0; person < walkers->count; person++) {
        struct walker *walker = &walkers->people[person];
        walkers->cells[person] = grid->people[person];
        *walker = (struct walker){.path = (size_t)directions, .seed = adm_chance_next(&seed)};
        walker->way_out = adm_way_out(&grid->board, &walkers->moves,
                                      adm_board_index(&grid->board, grid->people[person]));
        ADM_TRY(find_range(context, walkers, person, walkers->touched));
        directions += walker->range.longest;
    }
    size_t reached = (size_t)walkers->flood.count + 1;
    ADM_TRY(adm_block_reserve(context, &walkers->direct, reached, sizeof(uint32_t)));
    ADM_TRY(adm_block_reserve(context, &walkers->detours, reached, sizeof(uint32_t)));
    return adm_block_reserve(context, &walkers->paths,
                             directions < SIZE_MAX ? (size_t)directions + 1 : SIZE_MAX, 1);
}

adm_status adm_walkers_create(adm_context *context, const adm_grid *grid, uint64_t seed,
                              adm_walkers **walkers)
{
    ADM_REQUIRE_RESULT(context, walkers);
    ADM_REQUIRE(context, grid != NULL);
    adm_walkers *made = NULL;
    ADM_TRY(adm_block_reserve(context, &made, 1, sizeof *made));
    *made = (adm_walkers){.shape = {.width = grid->board.width, .height = grid->board.height},
                          .count = grid->people_count};
    adm_status status = set_up(context, grid, seed, made);
    if (status)
        adm_walkers_destroy(made);
    else
        *walkers = made;
    return status;
}

void adm_walkers_destroy(adm_walkers *walkers)
{
    if (!walkers)
        return;
    adm_block_free(walkers->moves.open);
    adm_flood_free(&walkers->flood);
    adm_block_free(walkers->cells);
    adm_block_free(walkers->people);
    adm_block_free(walkers->paths);
    adm_block_free(walkers->came);
    adm_block_free(walkers->touched);
    adm_block_free(walkers->direct);
    adm_block_free(walkers->detours);
    adm_block_free(walkers);
}
