/*
 * Lists the moves of a state under a pilot, and forgets people on the way.
 *
 * With m moves left, the robot takes m more steps. So does a person who has moved in this round,
 * and one who has not takes m + 1. Whoever is farther from the robot than the sum cannot meet it.
 *
 * People differ only by their cells and move at no cost, so their order within a round changes no
 * value. Those who are kept are therefore sorted, which makes equal situations one state: first who
 * has moved, then who has not.
 */
#include "worlds/grid/forget.h"

/* Flags in the turn word of an inner state, which always has the first. */
#define INNER 0x40000000U
/* Some people have moved and others have not, so a task does not read this state. */
#define MID_ROUND 0x20000000U
/* In the last round it matters only whether someone can step onto the robot, and not who. */
#define THREAT 0x10000000U
/* Marks the round before the robot's last move. The mover's bits then hold a set of outcomes. */
#define OUTCOMES 0x08000000U
/* The robot's last move, after such a round: these bits have the outcome plus 1. */
#define OUTCOME_SHIFT 22
#define OUTCOME (31U << OUTCOME_SHIFT)

/* What is known of the state whose moves are being listed. */
struct step {
    struct adm_forgetter *forgetter;
    const struct adm_rules *rules;
    adm_expansion *expansion;
    uint32_t robot;
    uint32_t moves_left; /* at the targets */
    bool is_inner;
};

adm_status adm_forgetter_create(adm_context *context, const struct adm_rules *rules,
                                struct adm_forgetter *forgetter)
{
    forgetter->rules = rules;
    if (!rules->has_task) {
        ADM_TRY(
            adm_block_reserve(context, &forgetter->last_round, 1, sizeof *forgetter->last_round));
        adm_last_round_init(forgetter->last_round, rules);
        ADM_TRY(adm_block_reserve(context, &forgetter->last_round->each, rules->room + 1,
                                  sizeof(uint64_t)));
    }
    if (!rules->room)
        return ADM_OK;
    ADM_TRY(adm_block_reserve(context, &forgetter->nearby, 1, sizeof *forgetter->nearby));
    for (size_t i = 0; i < ADM_WINDOWS_A_SIDE * ADM_WINDOWS_A_SIDE; i++)
        forgetter->nearby->windows[i].centre = 0;
    return adm_block_reserve(context, &forgetter->kept, rules->room, sizeof *forgetter->kept);
}

void adm_forgetter_free(struct adm_forgetter *forgetter)
{
    adm_block_free(forgetter->nearby);
    if (forgetter->last_round)
        adm_block_free(forgetter->last_round->each);
    adm_block_free(forgetter->last_round);
    adm_block_free(forgetter->kept);
}

static inline bool may_meet(const struct step *step, uint32_t robot, uint32_t person,
                            uint32_t steps)
{
    return adm_may_meet(step->forgetter->nearby, step->rules, robot, person, steps);
}

static inline void insert(uint32_t *sorted, uint32_t count, uint32_t spot)
{
    for (; count && sorted[count - 1] > spot; count--)
        sorted[count] = sorted[count - 1];
    sorted[count] = spot;
}

/* Sorts into `kept` those who may meet the robot within the steps, and counts them. */
static uint32_t keep(const struct step *step, const uint32_t *people, uint32_t count,
                     uint32_t steps, uint32_t *kept)
{
    uint32_t kept_count = 0;
    for (uint32_t i = 0; i < count; i++)
        if (may_meet(step, step->robot, people[i], steps))
            insert(kept, kept_count++, people[i]);
    return kept_count;
}

static inline bool can_step_onto(const struct adm_rules *rules, uint32_t person, uint32_t robot)
{
    if (adm_manhattan(person, robot) != 1)
        return false;
    unsigned way = adm_way_to(&rules->moves, person, robot);
    uint32_t index = adm_spot_index(&rules->board, person);
    return adm_moves_at(&rules->moves, index, ADM_PERSON) >> way & 1;
}

/* The edge to a state whose people are in place in the rules' scratch. */
static inline void add_named(const struct step *step, uint32_t robot, uint32_t turn, uint32_t count,
                             adm_cost cost, const char *name)
{
    uint32_t *next = step->rules->next;
    next[ADM_WORD_ROBOT] = robot;
    next[ADM_WORD_TURN] = turn;
    adm_expansion_add_short_edge(step->expansion, next, adm_state_size(count), cost, name);
}

static inline void add(const struct step *step, uint32_t robot, uint32_t turn, uint32_t count,
                       adm_cost cost)
{
    add_named(step, robot, turn, count, cost, NULL);
}

/* All collisions are one state, whose cell is of no account. */
static inline void add_collision(const struct step *step, adm_cost cost)
{
    add(step, adm_spot((adm_cell){0, 0}), ADM_TURN_COLLISION, 0, cost);
}

static inline void add_robot_move(const struct step *step, uint32_t robot, const uint32_t *people,
                                  uint32_t count, adm_cost cost)
{
    const struct adm_rules *rules = step->rules;
    bool plays_round = step->moves_left || step->forgetter->names_moves;
    uint32_t threat = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (people[i] == robot) {
            add_collision(step, cost);
            return;
        }
        if (!plays_round && can_step_onto(rules, people[i], robot))
            threat = THREAT;
    }
    uint32_t waiting = 0;
    for (uint32_t i = 0; i < count && plays_round; i++)
        if (may_meet(step, robot, people[i], 2 * step->moves_left + 1))
            rules->next[ADM_WORD_PEOPLE + waiting++] = people[i];
    /* A round in which nobody matters is left out, unless a task reads it. */
    bool has_round = waiting || threat || (rules->has_task && rules->room);
    add(step, robot, INNER | threat | has_round, waiting, cost);
}

/* The robot's last move but one. Returns the total that it can force by it, or ADM_NONE. */
static inline uint32_t add_last_round(const struct step *step, unsigned way, const uint32_t *people,
                                      uint32_t count, uint32_t index)
{
    const struct adm_rules *rules = step->rules;
    uint32_t robot = adm_spot_shifted(step->robot, rules->moves.shift[way]);
    uint32_t to = index + rules->moves.step[way];
    uint32_t cost = way == ADM_WAIT ? 1 : adm_board_cost(&rules->board, to);
    for (uint32_t i = 0; i < count; i++) {
        if (people[i] == robot) {
            add_collision(step, cost * rules->scale);
            return ADM_NONE;
        }
    }
    struct adm_round round = {0, 0};
    uint32_t turn = INNER;
    if (!adm_board_is_goal(&rules->board, to)) {
        round = adm_last_round_solve(step->forgetter->last_round, robot, people, count);
        turn |= round.outcomes & (round.outcomes - 1)
                    ? OUTCOMES | round.outcomes
                    : ((uint32_t)__builtin_ctz(round.outcomes) + 1) << OUTCOME_SHIFT;
    }
    add(step, robot, turn, 0, cost * rules->scale);
    return round.worst == ADM_NONE ? ADM_NONE : cost + round.worst;
}

/*
 * Past the root, a move is left out if even its best case is no better than what another forces.
 * That changes no value, regret or level.
 */
static void add_last_rounds(const struct step *step, const uint32_t *people, uint32_t count,
                            uint32_t index)
{
    if (!step->is_inner) {
        for (unsigned ways = adm_moves_at(&step->rules->moves, index, ADM_ROBOT); ways;)
            add_last_round(step, adm_take_way(&ways), people, count, index);
        return;
    }
    const struct adm_options *options =
        adm_last_round_options(step->forgetter->last_round, step->robot);
    uint32_t best = ADM_NONE;
    for (uint32_t rank = 0; options->totals[rank] < best; rank++) {
        uint32_t worst = add_last_round(step, options->ways[rank], people, count, index);
        best = worst < best ? worst : best;
    }
}

static void add_outcomes(const struct step *step, uint32_t outcomes)
{
    if (outcomes >> ADM_OUTCOME_COLLISION)
        add_collision(step, 0);
    for (outcomes &= ~(1U << ADM_OUTCOME_COLLISION); outcomes; outcomes &= outcomes - 1)
        add(step, step->robot, INNER | ((uint32_t)__builtin_ctz(outcomes) + 1) << OUTCOME_SHIFT, 0,
            0);
}

/* The robot's last move has at most two edges: its best action that nobody can collide with, and a
 * better one, if there is any, whose cell is free but could be stepped onto. */
static void add_last_moves(const struct step *step, uint32_t outcome, uint32_t index)
{
    const struct adm_options *options =
        adm_last_round_options(step->forgetter->last_round, step->robot);
    uint32_t ranks[2];
    adm_outcome_ranks(outcome, &ranks[0], &ranks[1]);
    for (uint32_t i = ranks[0] == options->count; i <= (ranks[1] < ranks[0]); i++) {
        unsigned way = options->ways[ranks[i]];
        add(step, adm_spot_shifted(step->robot, step->rules->moves.shift[way]),
            i ? INNER | THREAT | 1 : INNER, 0, adm_rules_cost(step->rules, index, way));
    }
}

static void move_robot(const struct step *step, const uint32_t *people, uint32_t count,
                       uint32_t index)
{
    const struct adm_rules *rules = step->rules;
    uint32_t moves = step->moves_left + 1;
    if (!step->is_inner) {
        count = keep(step, people, count, 2 * moves, step->forgetter->kept);
        people = step->forgetter->kept;
    }
    if (moves == 2 && step->forgetter->last_round && !step->forgetter->names_moves) {
        add_last_rounds(step, people, count, index);
        return;
    }
    for (unsigned ways = adm_moves_at(&rules->moves, index, ADM_ROBOT); ways;) {
        unsigned way = adm_take_way(&ways);
        add_robot_move(step, adm_spot_shifted(step->robot, rules->moves.shift[way]), people, count,
                       adm_rules_cost(rules, index, way));
    }
}

/* The others, when one person is about to move. Each list is sorted. */
struct others {
    const uint32_t *moved, *waiting;
    uint32_t moved_count, waiting_count;
};

/* The edge of a person to a spot other than the robot's, or to 0 to be forgotten. */
static inline void add_person_move(const struct step *step, uint32_t spot,
                                   const struct others *others, const char *name)
{
    uint32_t *people = step->rules->next + ADM_WORD_PEOPLE;
    uint32_t count = 0;
    for (; count < others->moved_count; count++)
        people[count] = others->moved[count];
    if (spot)
        insert(people, count++, spot);
    uint32_t moved = count;
    for (uint32_t i = 0; i < others->waiting_count; i++)
        people[count++] = others->waiting[i];
    uint32_t mid_round = step->rules->has_task ? MID_ROUND : 0;
    add_named(step, step->robot, INNER | (count > moved ? mid_round | (moved + 1) : 0), count, 0,
              name);
}

/* An edge for each action, as a state of the caller's needs, and as marks by name do. */
static void add_each_step(const struct step *step, uint32_t person, const struct others *others)
{
    const struct adm_moves *moves = &step->rules->moves;
    uint32_t index = adm_spot_index(&step->rules->board, person);
    for (unsigned ways = adm_moves_at(moves, index, ADM_PERSON); ways;) {
        unsigned way = adm_take_way(&ways);
        uint32_t spot = adm_spot_shifted(person, moves->shift[way]);
        if (spot == step->robot)
            add_named(step, adm_spot((adm_cell){0, 0}), ADM_TURN_COLLISION, 0, 0,
                      adm_way_name(way));
        else
            add_person_move(step,
                            may_meet(step, step->robot, spot, 2 * step->moves_left) ? spot : 0,
                            others, adm_way_name(way));
    }
}

/*
 * Here all steps out of reach are one edge. The worst and the best for the robot come first, since
 * a pilot needs no more of a state than those two once it is lost.
 */
static void move_person(const struct step *step, uint32_t person, const struct others *others)
{
    const struct adm_moves *moves = &step->rules->moves;
    uint32_t index = adm_spot_index(&step->rules->board, person);
    uint32_t apart = adm_manhattan(person, step->robot);
    uint32_t nearer[2], farther[ADM_WAYS];
    uint32_t nearer_count = 0, farther_count = 0;
    bool leaves = false;
    for (unsigned ways = adm_moves_at(moves, index, ADM_PERSON); ways;) {
        uint32_t spot = adm_spot_shifted(person, moves->shift[adm_take_way(&ways)]);
        if (spot == step->robot)
            add_collision(step, 0);
        else if (!may_meet(step, step->robot, spot, 2 * step->moves_left))
            leaves = true;
        else if (adm_manhattan(spot, step->robot) < apart)
            nearer[nearer_count++] = spot;
        else
            farther[farther_count++] = spot;
    }
    if (leaves)
        add_person_move(step, 0, others, NULL);
    uint32_t i = 0;
    if (!leaves && farther_count)
        add_person_move(step, farther[i++], others, NULL);
    while (nearer_count)
        add_person_move(step, nearer[--nearer_count], others, NULL);
    while (i < farther_count)
        add_person_move(step, farther[i++], others, NULL);
}

static void move_people(const struct step *step, const uint32_t *people, uint32_t count,
                        uint32_t turn)
{
    if (!count) {
        if (turn & THREAT)
            add_collision(step, 0);
        add(step, step->robot, INNER, 0, 0);
        return;
    }
    uint32_t mover = (turn & ADM_TURN_MOVER) - 1;
    struct others others = {people, people + mover + 1, mover, count - mover - 1};
    if (!step->is_inner) {
        uint32_t *kept = step->forgetter->kept;
        uint32_t steps = 2 * step->moves_left;
        others.moved_count = keep(step, others.moved, others.moved_count, steps, kept);
        others.moved = kept;
        kept += others.moved_count;
        others.waiting_count = keep(step, others.waiting, others.waiting_count, steps + 1, kept);
        others.waiting = kept;
    }
    if (!step->is_inner || step->forgetter->names_moves)
        add_each_step(step, people[mover], &others);
    else
        move_person(step, people[mover], &others);
}

void adm_forgetter_expand(struct adm_forgetter *forgetter, const uint32_t *words,
                          uint32_t moves_left, adm_expansion *expansion)
{
    const struct adm_rules *rules = forgetter->rules;
    uint32_t turn = words[ADM_WORD_TURN];
    uint32_t mover = turn & ADM_TURN_MOVER;
    uint32_t index = adm_spot_index(&rules->board, words[ADM_WORD_ROBOT]);
    /* A search begins at a state of the caller's. Until that has an owner, the answer is for Env.
     */
    if (!(turn & INNER))
        forgetter->names_moves = adm_expansion_wants_action_names(expansion);
    if (turn & INNER ? turn & MID_ROUND : mover > 1)
        adm_expansion_set_unread(expansion);
    if (!adm_rules_describe(rules, index, turn, expansion) ||
        (!moves_left && adm_expansion_skip_edges(expansion)))
        return;
    const struct step step = {forgetter,           rules,       expansion, words[ADM_WORD_ROBOT],
                              moves_left - !mover, turn & INNER};
    uint32_t count = adm_state_people(words, rules->room);
    if (turn & OUTCOMES)
        add_outcomes(&step, mover);
    else if (turn & OUTCOME)
        add_last_moves(&step, ((turn & OUTCOME) >> OUTCOME_SHIFT) - 1, index);
    else if (mover)
        move_people(&step, words + ADM_WORD_PEOPLE, count, turn);
    else
        move_robot(&step, words + ADM_WORD_PEOPLE, count, index);
}
