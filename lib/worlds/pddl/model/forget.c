#include "worlds/pddl/model/forget.h"

#define MOST_FRUITLESS 32

struct pass {
    struct pddl_relaxed *relaxed;
    uint32_t done; /* of the nodes that were reached */
    uint32_t left; /* bits in `doubted` */
};

/* Follows the graph and takes each bit that is read out of doubt, while any is in doubt. */
static void spread(struct pass *pass)
{
    struct pddl_relaxed *relaxed = pass->relaxed;
    const uint32_t *starts = relaxed->outputs.starts;
    const uint32_t *outputs = relaxed->outputs.values;
    while (pass->left && pass->done < relaxed->reached_count) {
        uint32_t node = relaxed->reached[pass->done++];
        uint32_t bit = node - relaxed->first_read;
        if (bit < relaxed->ground->state_bits && pddl_bit(relaxed->doubted, bit)) {
            pddl_clear_bit(relaxed->doubted, bit);
            pass->left--;
        }
        for (uint32_t i = starts[node], end = starts[node + 1]; i < end; i++)
            pddl_feed(relaxed, outputs[i]);
    }
}

/* A pass has begun at the state. */
static void forget(struct pddl_relaxed *relaxed, uint32_t *state)
{
    uint32_t words = relaxed->ground->words;
    struct pass pass = {.relaxed = relaxed};
    for (uint32_t i = 0; i < words; i++) {
        relaxed->doubted[i] = state[i];
        pass.left += (uint32_t)__builtin_popcount(state[i]);
    }
    spread(&pass);

    /*
     * Clearing a fact that could have become false anyway lets nothing new apply. Each of the
     * others stays if something reads it that might apply once they all are false.
     */
    PDDL_EACH_BIT(bit, relaxed->doubted, words)
    {
        if (relaxed->waiting[pddl_literal(bit, false)]) {
            pddl_feed(relaxed, pddl_literal(bit, false));
            continue;
        }
        pddl_clear_bit(state, bit);
        pddl_clear_bit(relaxed->doubted, bit);
        pass.left--;
    }
    spread(&pass);
    for (uint32_t i = 0; i < words; i++)
        state[i] &= ~relaxed->doubted[i];
}

/* Many edges lead to the same few states. The memo starts as zeros, which forget to zeros. */
adm_status adm_pddl_forget(struct pddl_relaxed *relaxed, uint32_t *state)
{
    uint32_t words = relaxed->ground->words;
    size_t size = words * sizeof *state;
    uint32_t *before =
        relaxed->memo + (size_t)2 * words * (adm_table_hash(state, size) & relaxed->memo_mask);
    uint32_t *after = before + words;
    if (memcmp(before, state, size) != 0) {
        ADM_TRY(adm_pddl_relaxed_begin(relaxed, state));
        memcpy(before, state, size);
        forget(relaxed, memcpy(after, state, size));
    }
    if (memcmp(state, after, size) != 0)
        relaxed->fruitless = 0;
    memcpy(state, after, size);
    return ADM_OK;
}

adm_status adm_pddl_forget_if_it_pays(struct pddl_relaxed *relaxed, uint32_t *state)
{
    if (++relaxed->fruitless > MOST_FRUITLESS && relaxed->fruitless % MOST_FRUITLESS)
        return ADM_OK;
    return adm_pddl_forget(relaxed, state);
}
