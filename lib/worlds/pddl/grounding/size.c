/*
 * If k actions of Sys apply at the start, each changes it, and none touches what another or the
 * goal reads or writes, then every set of them leads to a state of its own. That is 2^k states, and
 * each has on average k / 2 of those actions left.
 */
#include "worlds/pddl/grounding/size.h"

#include <inttypes.h>

#define ENOUGH_ACTIONS 40
#define BYTES_AN_EDGE 16

/* By bit. */
enum use {
    READ = 1,
    WRITTEN = 2
};

/* Whether conditions read only bits of a state, and none that is written. */
static bool reads_freely(const struct pddl_ground *ground, struct pddl_span tests,
                         const uint8_t *uses)
{
    for (uint32_t i = tests.first; i < tests.first + tests.count; i++) {
        uint32_t bit = ground->tests.items[i].bit;
        if (bit >= ground->state_bits || (uses[bit] & WRITTEN))
            return false;
    }
    return true;
}

static void mark_read(const struct pddl_ground *ground, struct pddl_span tests, uint8_t *uses)
{
    for (uint32_t i = tests.first; i < tests.first + tests.count; i++)
        uses[ground->tests.items[i].bit] |= READ;
}

static bool writes(const struct pddl_step *step)
{
    return step->opcode == PDDL_ADD || step->opcode == PDDL_DELETE;
}

/* An added fact is certain to hold afterwards, but a deleted one may be added again. */
static bool stands_alone(const struct pddl_ground *ground, const struct pddl_operator *candidate,
                         const uint32_t *start, const uint8_t *uses)
{
    if (pddl_action_of(ground, candidate)->is_env ||
        !reads_freely(ground, candidate->tests, uses) ||
        !pddl_holds(ground, candidate->precondition, start))
        return false;
    bool changes = false;
    for (const struct pddl_step *step = ground->steps.items + candidate->effect;
         step->opcode != PDDL_END; step++) {
        if (writes(step) ? uses[step->value] : step->opcode != PDDL_PAY)
            return false;
        changes |= step->opcode == PDDL_ADD && !pddl_bit(start, step->value);
    }
    return changes;
}

static uint32_t count_lone_actions(const struct pddl_ground *ground, const uint32_t *start,
                                   uint8_t *uses)
{
    if (!reads_freely(ground, ground->goal_tests, uses) || pddl_holds(ground, ground->goal, start))
        return 0;
    mark_read(ground, ground->goal_tests, uses);
    uint32_t count = 0;
    for (uint32_t i = 0; i < ground->operators.count && count < ENOUGH_ACTIONS; i++) {
        const struct pddl_operator *candidate = &ground->operators.items[i];
        if (!stands_alone(ground, candidate, start, uses))
            continue;
        count++;
        mark_read(ground, candidate->tests, uses);
        for (const struct pddl_step *step = ground->steps.items + candidate->effect;
             step->opcode != PDDL_END; step++)
            if (writes(step))
                uses[step->value] |= WRITTEN;
    }
    return count;
}

adm_status adm_pddl_check_size(const struct pddl_ground *ground, const uint32_t *start)
{
    adm_context *context = ground->lifted->context;
    uint8_t *uses = NULL;
    ADM_TRY(adm_pddl_zeroed(context, &uses, (size_t)ground->state_bits + 1, sizeof *uses));
    uint32_t count = count_lone_actions(ground, start, uses);
    adm_block_free(uses);
    uint64_t states = UINT64_C(1) << count;
    uint64_t edges = states / 2 * count;
    bool fits_library = edges <= UINT32_MAX;
    if (count < 2 ||
        (fits_library && edges * BYTES_AN_EDGE <= adm_context_limit(context, ADM_LIMIT_MEMORY)))
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_LIMIT,
                    "the problem is too large to enumerate: %" PRIu32
                    " of its actions can be taken in any order, which makes at least %" PRIu64
                    " states, past the %s",
                    count, states, fits_library ? "memory limit" : "library's limit on edges");
}
