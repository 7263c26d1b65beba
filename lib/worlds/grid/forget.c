/*
 * With m moves left the robot takes m more steps, and so does a person who has moved in this round;
 * one who has not takes m + 1. Whoever is farther from the robot than the sum cannot meet it, and
 * is dropped. People differ only by their cells and move at no cost, so the order within a round
 * changes no value, and those who remain are sorted: first who has moved, then who has not.
 */
#include "worlds/grid/forget.h"

/* Bits of the turn in the Env states that are made here. */
#define FORGETFUL 0x40000000U
#define MID_ROUND 0x20000000U
/* In the last round it matters only whether someone can step onto the robot, and not who. */
#define THREAT 0x10000000U

struct step {
    struct adm_forgetter *forgetter;
    const struct adm_rules *rules;
    adm_expansion *expansion;
    uint32_t moves_left; /* at the targets */
};

adm_status adm_forgetter_create(adm_context *context, const struct adm_rules *rules,
                                struct adm_forgetter *forgetter)
{
    forgetter->rules = rules;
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
static inline uint32_t keep(const struct step *step, uint32_t robot, const uint32_t *people,
                            uint32_t count, uint32_t steps, uint32_t *kept)
{
    uint32_t kept_count = 0;
    for (uint32_t i = 0; i < count; i++)
        if (may_meet(step, robot, people[i], steps))
            insert(kept, kept_count++, people[i]);
    return kept_count;
}

static inline bool can_step_onto(const struct adm_rules *rules, uint32_t person, uint32_t robot)
{
    if (adm_manhattan(person, robot) != 1)
        return false;
    unsigned way = 0;
    while (adm_spot_shifted(person, rules->moves.shift[way]) != robot)
        way++;
    uint32_t index = adm_spot_index(&rules->board, person);
    return adm_moves_at(&rules->moves, index, ADM_PERSON) >> way & 1;
}

static inline void add_bare(const struct step *step, uint32_t robot, uint32_t turn, adm_cost cost,
                            const char *action)
{
    const uint32_t words[] = {robot, turn};
    adm_expansion_add_short_edge(step->expansion, words, sizeof words, cost, action);
}

/* All collisions are one state, whose cell is of no account. */
static inline void add_collision(const struct step *step, adm_cost cost, const char *action)
{
    add_bare(step, adm_spot((adm_cell){0, 0}), ADM_TURN_COLLISION, cost, action);
}

/* The edge of the robot to a cell, with the people who were near the one that it leaves. */
static inline void add_robot_move(const struct step *step, uint32_t robot, const uint32_t *people,
                                  uint32_t count, adm_cost cost, const char *action)
{
    const struct adm_rules *rules = step->rules;
    uint32_t *next = rules->next;
    uint32_t waiting = 0;
    uint32_t threat = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (people[i] == robot) {
            add_collision(step, cost, action);
            return;
        }
        if (!step->moves_left)
            threat |= can_step_onto(rules, people[i], robot) ? THREAT : 0;
        else if (may_meet(step, robot, people[i], 2 * step->moves_left + 1))
            next[ADM_WORD_PEOPLE + waiting++] = people[i];
    }
    /* A round in which nobody matters is left out, unless a task reads it. */
    bool has_round = waiting || threat || (rules->has_task && rules->room);
    next[ADM_WORD_ROBOT] = robot;
    next[ADM_WORD_TURN] = has_round ? FORGETFUL | threat | 1 : 0;
    adm_expansion_add_short_edge(step->expansion, next, adm_state_size(waiting), cost, action);
}

static void move_robot(const struct step *step, const uint32_t *words, uint32_t index)
{
    const struct adm_rules *rules = step->rules;
    uint32_t robot = words[ADM_WORD_ROBOT];
    uint32_t *near = step->forgetter->kept;
    uint32_t count = 0;
    for (uint32_t i = 0; i < rules->room && words[ADM_WORD_PEOPLE + i]; i++)
        if (adm_manhattan(robot, words[ADM_WORD_PEOPLE + i]) <= 2 * step->moves_left + 2)
            insert(near, count++, words[ADM_WORD_PEOPLE + i]);
    bool has_names = adm_expansion_wants_action_names(step->expansion);
    for (unsigned ways = adm_moves_at(&rules->moves, index, ADM_ROBOT); ways;) {
        unsigned way = adm_take_way(&ways);
        add_robot_move(step, adm_spot_shifted(robot, rules->moves.shift[way]), near, count,
                       adm_rules_cost(rules, index, way), has_names ? adm_way_name(way) : NULL);
    }
}

/* The others, when one person is about to move. Each list is sorted. */
struct others {
    const uint32_t *moved, *waiting;
    uint32_t moved_count, waiting_count;
};

/* The edge of a person to a spot other than the robot's, or to 0 to be forgotten. */
static inline void add_person_move(const struct step *step, uint32_t robot, uint32_t spot,
                                   const struct others *others, const char *action)
{
    uint32_t *next = step->rules->next;
    uint32_t *people = next + ADM_WORD_PEOPLE;
    uint32_t count = 0;
    for (uint32_t i = 0; i < others->moved_count; i++) {
        uint32_t other = others->moved[i];
        if (spot && spot < other) {
            people[count++] = spot;
            spot = 0;
        }
        people[count++] = other;
    }
    if (spot)
        people[count++] = spot;
    uint32_t mid_round = step->rules->has_task ? MID_ROUND : 0;
    next[ADM_WORD_ROBOT] = robot;
    next[ADM_WORD_TURN] = others->waiting_count ? FORGETFUL | mid_round | (count + 1) : 0;
    for (uint32_t i = 0; i < others->waiting_count; i++)
        people[count++] = others->waiting[i];
    adm_expansion_add_short_edge(step->expansion, next, adm_state_size(count), 0, action);
}

/* In a state of the caller's, each action has its edge. Elsewhere all that lead away are one. */
static void move_person(const struct step *step, uint32_t robot, uint32_t person,
                        const struct others *others, bool is_callers)
{
    const struct adm_rules *rules = step->rules;
    uint32_t index = adm_spot_index(&rules->board, person);
    bool has_left = false;
    for (unsigned ways = adm_moves_at(&rules->moves, index, ADM_PERSON); ways;) {
        unsigned way = adm_take_way(&ways);
        uint32_t spot = adm_spot_shifted(person, rules->moves.shift[way]);
        const char *action = is_callers ? adm_way_name(way) : NULL;
        if (spot == robot) {
            add_collision(step, 0, action);
        } else if (may_meet(step, robot, spot, 2 * step->moves_left)) {
            add_person_move(step, robot, spot, others, action);
        } else if (is_callers || !has_left) {
            add_person_move(step, robot, 0, others, action);
            has_left = true;
        }
    }
}

static void move_people(const struct step *step, const uint32_t *words)
{
    uint32_t robot = words[ADM_WORD_ROBOT];
    uint32_t turn = words[ADM_WORD_TURN];
    const uint32_t *people = words + ADM_WORD_PEOPLE;
    uint32_t count = adm_state_people(words, step->rules->room);
    if (!count) {
        if (turn & THREAT)
            add_collision(step, 0, NULL);
        add_bare(step, robot, 0, 0, turn & FORGETFUL ? NULL : adm_way_name(ADM_WAIT));
        return;
    }
    uint32_t mover = (turn & ADM_TURN_MOVER) - 1;
    struct others others = {people, people + mover + 1, mover, count - mover - 1};
    if (!(turn & FORGETFUL)) {
        uint32_t *kept = step->forgetter->kept;
        uint32_t steps = 2 * step->moves_left;
        others.moved_count = keep(step, robot, others.moved, others.moved_count, steps, kept);
        others.moved = kept;
        kept += others.moved_count;
        others.waiting_count =
            keep(step, robot, others.waiting, others.waiting_count, steps + 1, kept);
        others.waiting = kept;
    }
    move_person(step, robot, people[mover], &others, !(turn & FORGETFUL));
}

void adm_forgetter_expand(struct adm_forgetter *forgetter, const uint32_t *words,
                          uint32_t moves_left, adm_expansion *expansion)
{
    const struct adm_rules *rules = forgetter->rules;
    uint32_t turn = words[ADM_WORD_TURN];
    uint32_t index = adm_spot_index(&rules->board, words[ADM_WORD_ROBOT]);
    if (turn & FORGETFUL ? turn & MID_ROUND : (turn & ADM_TURN_MOVER) > 1)
        adm_expansion_set_unread(expansion);
    if (!adm_rules_describe(rules, index, turn, expansion))
        return;
    if (adm_expansion_skip_edges(expansion))
        return;
    struct step step = {forgetter, rules, expansion, moves_left - (!turn && moves_left)};
    if (turn)
        move_people(&step, words);
    else
        move_robot(&step, words, index);
}
