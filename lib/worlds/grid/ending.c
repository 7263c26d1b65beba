#include "worlds/grid/ending.h"

#define ALL_WAYS ((1U << ADM_WAYS) - 1)

/* A person who is this far can still come to threaten an option. */
#define REACH 3

/*
 * A grip is what people have on the robot's options: a bit for each action that they threaten, and
 * above those one for each that they stand on. To stand on the robot's own cell is to collide.
 */
#define GRIP_OF(way) ((1U | 1U << ADM_WAYS) << (way))
#define COLLIDES (1U << (ADM_WAYS + ADM_WAIT))
#define LANE 12
#define LANE_BITS ((1U << LANE) - 1)
#define EACH_LANE UINT64_C(0x001001001001001)

static inline uint32_t offset_of(uint32_t robot, uint32_t person)
{
    return ((person >> 16) - (robot >> 16)) % ADM_ENDING_SIDE * ADM_ENDING_SIDE +
           (person - robot) % ADM_ENDING_SIDE;
}

static unsigned grip_of(const adm_cell *shift, uint32_t robot, uint32_t person)
{
    unsigned grip = 0;
    for (unsigned way = 0; way < ADM_WAYS; way++) {
        uint32_t apart = adm_manhattan(adm_spot_shifted(robot, shift[way]), person);
        grip |= apart == 0 ? GRIP_OF(way) : apart == 1 ? 1U << way : 0;
    }
    return grip;
}

void adm_ending_init(struct adm_ending *ending, const struct adm_rules *rules)
{
    const adm_cell *shift = rules->moves.shift;
    const uint32_t side = 2 * REACH + 1;
    uint32_t robot = adm_spot((adm_cell){REACH + 1, REACH + 1});
    *ending = (struct adm_ending){.rules = rules};
    for (unsigned way = 0; way < ADM_WAYS; way++) {
        for (uint32_t i = 0; i < side * side; i++) {
            uint32_t person = adm_spot((adm_cell){1 + i % side, 1 + i / side});
            uint64_t grip = grip_of(shift, robot, adm_spot_shifted(person, shift[way]));
            ending->grips[offset_of(robot, person)] |= grip << LANE * way;
        }
        for (unsigned ways = 0; ways < 1U << ADM_WAIT; ways++)
            ending->lanes[ways] |= (uint64_t)(ways >> way & 1 ? LANE_BITS : 0) << LANE * way;
    }
}

static void rank(struct adm_options *options, unsigned way, uint32_t total)
{
    uint32_t at = options->count++;
    for (; at && options->totals[at - 1] > total; at--) {
        options->totals[at] = options->totals[at - 1];
        options->ways[at] = options->ways[at - 1];
    }
    options->totals[at] = total;
    options->ways[at] = (uint8_t)way;
}

void adm_options_fill(const struct adm_ending *ending, uint32_t spot, struct adm_options *options)
{
    const struct adm_board *board = &ending->rules->board;
    const struct adm_moves *moves = &ending->rules->moves;
    uint32_t index = adm_spot_index(board, spot);
    *options = (struct adm_options){.spot = spot};
    memset(options->totals, 0xFF, sizeof options->totals);
    for (unsigned ways = adm_moves_at(moves, index, ADM_ROBOT); ways;) {
        unsigned way = adm_take_way(&ways);
        uint32_t to = index + moves->step[way];
        bool is_goal = adm_board_is_goal(board, to);
        uint32_t distance = ending->distances[to];
        if (distance == ADM_NONE)
            continue;
        rank(options, way, (way == ADM_WAIT ? 1 : adm_board_cost(board, to)) + distance);
        /* Nobody steps onto a goal. */
        options->open |= (uint16_t)(GRIP_OF(way) ^ (unsigned)is_goal << way);
    }
    for (uint32_t at = 0; at < options->count; at++)
        options->better[at + 1] =
            (uint16_t)(options->better[at] | (GRIP_OF(options->ways[at]) & options->open));
    memset(options->first, options->count, sizeof options->first);
    for (uint8_t at = options->count; at--;) {
        unsigned others = ALL_WAYS ^ 1U << options->ways[at];
        for (unsigned set = others; set; set = (set - 1) & others)
            options->first[set] = at;
        options->first[0] = at;
    }
}

static inline bool in_water(const struct adm_board *board, uint32_t index)
{
    return adm_board_terrain(board, index) == '~';
}

static inline unsigned any_lane(uint64_t lanes)
{
    lanes |= lanes >> 2 * LANE | lanes >> 4 * LANE;
    return (unsigned)(lanes | lanes >> LANE) & LANE_BITS;
}

/* A person's grips. An action that it lacks, or that collides, has the grip of waiting. */
static inline uint64_t grips_of(const struct adm_ending *ending, uint32_t robot, uint32_t person,
                                bool *collides)
{
    const struct adm_rules *rules = ending->rules;
    uint32_t index = adm_spot_index(&rules->board, person);
    uint64_t grips = ending->grips[offset_of(robot, person)];
    uint64_t open = ending->lanes[adm_moves_at(&rules->moves, index, ADM_PERSON) ^ 1U << ADM_WAIT];
    uint64_t colliding = (grips & open) / COLLIDES & EACH_LANE;
    *collides |= colliding != 0;
    open ^= colliding * LANE_BITS;
    return (grips & open) | ((grips >> LANE * ADM_WAIT) * EACH_LANE & ~open);
}

static inline unsigned threatened(unsigned grip)
{
    return (grip | grip >> ADM_WAYS) & ALL_WAYS;
}

/* The different grips that some people can have together. */
struct grips {
    uint32_t count;
    uint16_t list[COLLIDES + 1];
};

/* Without a branch for each grip, as none could be foreseen. */
static inline void join(const struct grips *before, uint64_t lanes, struct grips *after)
{
    uint16_t own[ADM_WAYS];
    uint32_t count = 0;
#pragma GCC unroll 5
    for (unsigned way = 0; way < ADM_WAYS; way++) {
        uint64_t grip = lanes >> LANE * way & LANE_BITS;
        /* The top bit of a lane survives the subtraction unless the lane is 0. */
        uint64_t tops = EACH_LANE << (LANE - 1);
        uint64_t equal = ~(((lanes ^ grip * EACH_LANE) | tops) - EACH_LANE) & tops;
        own[count] = (uint16_t)grip;
        count += !(equal & ((UINT64_C(1) << LANE * way) - 1));
    }
    uint64_t seen[COLLIDES / 64] = {0};
    uint32_t joined = 0;
    for (uint32_t i = 0; i < before->count; i++) {
        for (uint32_t j = 0; j < count; j++) {
            unsigned grip = before->list[i] | own[j];
            after->list[joined] = (uint16_t)grip;
            joined += !(seen[grip / 64] >> grip % 64 & 1);
            seen[grip / 64] |= UINT64_C(1) << grip % 64;
        }
    }
    after->count = joined;
}

struct adm_round adm_ending_round(struct adm_ending *ending, uint32_t robot, const uint32_t *people,
                                  uint32_t count)
{
    const struct adm_board *board = &ending->rules->board;
    const struct adm_options *options = adm_ending_options(ending, robot);
    bool is_wet = in_water(board, adm_spot_index(board, robot));
    bool collides = false;
    uint64_t *each = ending->each;
    uint64_t all = 0;
    for (uint32_t i = 0; i < count; i++) {
        bool is_near = (int)(adm_manhattan(robot, people[i]) <= REACH) &
                       (in_water(board, adm_spot_index(board, people[i])) == is_wet);
        bool hits = false;
        each[i] = grips_of(ending, robot, people[i], &hits) & (0 - (uint64_t)is_near);
        collides |= hits & is_near;
        all |= each[i];
    }
    /* No option matters that ranks after one which nobody can threaten. */
    uint64_t matter =
        options->better[options->first[threatened(any_lane(all) & options->open)]] * EACH_LANE;
    struct grips one, other;
    struct grips *grips = &one;
    grips->count = 1;
    grips->list[0] = 0;
    for (uint32_t i = 0; i < count && matter; i++) {
        if (each[i] & matter) {
            struct grips *joined = grips == &one ? &other : &one;
            join(grips, each[i] & matter, joined);
            grips = joined;
        }
    }
    struct adm_round round = {(uint32_t)collides << ADM_OUTCOME_COLLISION, collides ? ADM_NONE : 0};
    for (uint32_t i = 0; i < grips->count; i++) {
        uint32_t clear = options->first[threatened(grips->list[i])];
        uint32_t vacant = options->first[grips->list[i] >> ADM_WAYS];
        uint32_t total = options->totals[clear];
        round.outcomes |=
            1U << adm_outcome_of(clear, options->totals[vacant] < total ? vacant : clear);
        round.worst = total > round.worst ? total : round.worst;
    }
    return round;
}
