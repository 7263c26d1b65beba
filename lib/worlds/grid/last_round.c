/*
 * Finds the outcomes of a round. Each step of a person gives a "threat mask" of the options that it
 * spoils, and the masks of several people combine by OR. So the different masks of all the people
 * are built up one person at a time, and each is then turned into its outcome.
 *
 * This is the inner loop of a tick. So a person's five masks, one for each action, lie side by side
 * in one 64-bit word, in "lanes" of 12 bits, and are worked on together.
 */
#include "worlds/grid/last_round.h"

#define ALL_WAYS ((1U << ADM_WAYS) - 1)

/* A person who is this far can still come to threaten an option. */
#define REACH 3

/*
 * A threat mask has a low bit for each action of the robot whose cell a person stands on or beside,
 * and a high bit for each whose cell a person stands on. The high bit of waiting is a collision.
 */
#define THREAT_MASK_OF(way) ((1U | 1U << ADM_WAYS) << (way))
#define COLLIDES (1U << (ADM_WAYS + ADM_WAIT))
#define LANE 12
#define LANE_BITS ((1U << LANE) - 1)
#define EACH_LANE UINT64_C(0x001001001001001)

/* An index into `threat_masks`, from where the person is relative to the robot. */
static inline uint32_t offset_of(uint32_t robot, uint32_t person)
{
    return ((person >> 16) - (robot >> 16)) % ADM_LAST_ROUND_SIDE * ADM_LAST_ROUND_SIDE +
           (person - robot) % ADM_LAST_ROUND_SIDE;
}

static unsigned threat_mask_of(const adm_cell *shift, uint32_t robot, uint32_t person)
{
    unsigned threat_mask = 0;
    for (unsigned way = 0; way < ADM_WAYS; way++) {
        uint32_t apart = adm_manhattan(adm_spot_shifted(robot, shift[way]), person);
        threat_mask |= apart == 0 ? THREAT_MASK_OF(way) : apart == 1 ? 1U << way : 0;
    }
    return threat_mask;
}

void adm_last_round_init(struct adm_last_round *last_round, const struct adm_rules *rules)
{
    const adm_cell *shift = rules->moves.shift;
    const uint32_t side = 2 * REACH + 1;
    uint32_t robot = adm_spot((adm_cell){REACH + 1, REACH + 1});
    *last_round = (struct adm_last_round){.rules = rules};
    for (unsigned way = 0; way < ADM_WAYS; way++) {
        for (uint32_t i = 0; i < side * side; i++) {
            uint32_t person = adm_spot((adm_cell){1 + i % side, 1 + i / side});
            uint64_t threat_mask =
                threat_mask_of(shift, robot, adm_spot_shifted(person, shift[way]));
            last_round->threat_masks[offset_of(robot, person)] |= threat_mask << LANE * way;
        }
        for (unsigned ways = 0; ways < 1U << ADM_WAIT; ways++)
            last_round->lanes[ways] |= (uint64_t)(ways >> way & 1 ? LANE_BITS : 0) << LANE * way;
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

void adm_options_fill(const struct adm_last_round *last_round, uint32_t spot,
                      struct adm_options *options)
{
    const struct adm_board *board = &last_round->rules->board;
    const struct adm_moves *moves = &last_round->rules->moves;
    uint32_t index = adm_spot_index(board, spot);
    *options = (struct adm_options){.spot = spot};
    memset(options->totals, 0xFF, sizeof options->totals);
    for (unsigned ways = adm_moves_at(moves, index, ADM_ROBOT); ways;) {
        unsigned way = adm_take_way(&ways);
        uint32_t to = index + moves->step[way];
        bool is_goal = adm_board_is_goal(board, to);
        uint32_t distance = last_round->distances[to];
        if (distance == ADM_NONE)
            continue;
        rank(options, way, (way == ADM_WAIT ? 1 : adm_board_cost(board, to)) + distance);
        /* Nobody steps onto a goal. */
        options->open |= (uint16_t)(THREAT_MASK_OF(way) ^ (unsigned)is_goal << way);
    }
    for (uint32_t at = 0; at < options->count; at++)
        options->better[at + 1] =
            (uint16_t)(options->better[at] | (THREAT_MASK_OF(options->ways[at]) & options->open));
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

/* The OR of the five lanes. */
static inline unsigned any_lane(uint64_t lanes)
{
    lanes |= lanes >> 2 * LANE | lanes >> 4 * LANE;
    return (unsigned)(lanes | lanes >> LANE) & LANE_BITS;
}

/* A person's threat masks. An action that it lacks, or that collides, has the threat mask of
 * waiting. */
static inline uint64_t threat_masks_of(const struct adm_last_round *last_round, uint32_t robot,
                                       uint32_t person, bool *collides)
{
    const struct adm_rules *rules = last_round->rules;
    uint32_t index = adm_spot_index(&rules->board, person);
    uint64_t threat_masks = last_round->threat_masks[offset_of(robot, person)];
    uint64_t open =
        last_round->lanes[adm_moves_at(&rules->moves, index, ADM_PERSON) ^ 1U << ADM_WAIT];
    uint64_t colliding = (threat_masks & open) / COLLIDES & EACH_LANE;
    *collides |= colliding != 0;
    open ^= colliding * LANE_BITS;
    return (threat_masks & open) | ((threat_masks >> LANE * ADM_WAIT) * EACH_LANE & ~open);
}

static inline unsigned threatened(unsigned threat_mask)
{
    return (threat_mask | threat_mask >> ADM_WAYS) & ALL_WAYS;
}

/* The different threat masks that some people can have together. */
struct threat_masks {
    uint32_t count;
    uint16_t list[COLLIDES + 1];
};

/* Adds a person: `after` gets each OR of a mask of `before` and one of `lanes`, once. It avoids
 * branches, which the processor could not predict here. */
static inline void join(const struct threat_masks *before, uint64_t lanes,
                        struct threat_masks *after)
{
    uint16_t own[ADM_WAYS];
    uint32_t count = 0;
#pragma GCC unroll 5
    for (unsigned way = 0; way < ADM_WAYS; way++) {
        uint64_t threat_mask = lanes >> LANE * way & LANE_BITS;
        /* The top bit of a lane survives the subtraction unless the lane is 0. */
        uint64_t tops = EACH_LANE << (LANE - 1);
        uint64_t equal = ~(((lanes ^ threat_mask * EACH_LANE) | tops) - EACH_LANE) & tops;
        own[count] = (uint16_t)threat_mask;
        count += !(equal & ((UINT64_C(1) << LANE * way) - 1));
    }
    uint64_t seen[COLLIDES / 64] = {0};
    uint32_t joined = 0;
    for (uint32_t i = 0; i < before->count; i++) {
        for (uint32_t j = 0; j < count; j++) {
            unsigned threat_mask = before->list[i] | own[j];
            after->list[joined] = (uint16_t)threat_mask;
            joined += !(seen[threat_mask / 64] >> threat_mask % 64 & 1);
            seen[threat_mask / 64] |= UINT64_C(1) << threat_mask % 64;
        }
    }
    after->count = joined;
}

struct adm_round adm_last_round_solve(struct adm_last_round *last_round, uint32_t robot,
                                      const uint32_t *people, uint32_t count)
{
    const struct adm_board *board = &last_round->rules->board;
    const struct adm_options *options = adm_last_round_options(last_round, robot);
    bool is_wet = in_water(board, adm_spot_index(board, robot));
    bool collides = false;
    uint64_t *each = last_round->each;
    uint64_t all = 0;
    for (uint32_t i = 0; i < count; i++) {
        bool is_near = (int)(adm_manhattan(robot, people[i]) <= REACH) &
                       (in_water(board, adm_spot_index(board, people[i])) == is_wet);
        bool hits = false;
        each[i] = threat_masks_of(last_round, robot, people[i], &hits) & (0 - (uint64_t)is_near);
        collides |= hits & is_near;
        all |= each[i];
    }
    /* No option matters that ranks after one which nobody can threaten. */
    uint64_t matter =
        options->better[options->first[threatened(any_lane(all) & options->open)]] * EACH_LANE;
    struct threat_masks one, other;
    struct threat_masks *threat_masks = &one;
    threat_masks->count = 1;
    threat_masks->list[0] = 0;
    for (uint32_t i = 0; i < count && matter; i++) {
        if (each[i] & matter) {
            struct threat_masks *joined = threat_masks == &one ? &other : &one;
            join(threat_masks, each[i] & matter, joined);
            threat_masks = joined;
        }
    }
    struct adm_round round = {(uint32_t)collides << ADM_OUTCOME_COLLISION, collides ? ADM_NONE : 0};
    for (uint32_t i = 0; i < threat_masks->count; i++) {
        uint32_t clear = options->first[threatened(threat_masks->list[i])];
        uint32_t vacant = options->first[threat_masks->list[i] >> ADM_WAYS];
        uint32_t total = options->totals[clear];
        round.outcomes |=
            1U << adm_outcome_of(clear, options->totals[vacant] < total ? vacant : clear);
        round.worst = total > round.worst ? total : round.worst;
    }
    return round;
}
