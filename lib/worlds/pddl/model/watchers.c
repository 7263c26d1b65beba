#include "worlds/pddl/model/watchers.h"

#define ANY_VALUE 2 /* a test that passes whatever the first bit is */

static size_t list_count(const struct pddl_ground *ground)
{
    return 2 * ((size_t)ground->bit_count + 1);
}

adm_status adm_pddl_watchers_reserve(struct pddl_watchers *watchers,
                                     const struct pddl_ground *ground)
{
    adm_context *context = ground->lifted->context;
    watchers->ground = ground;
    ADM_TRY(adm_pddl_reserve(context, &watchers->starts, list_count(ground) + 1, sizeof(uint32_t)));
    for (int player = 0; player < 2; player++)
        ADM_TRY(adm_pddl_reserve(context, &watchers->watched[player], ground->view_words + 1,
                                 sizeof(uint32_t)));
    return adm_pddl_reserve(context, &watchers->items, ground->operators.count,
                            sizeof *watchers->items);
}

void adm_pddl_watchers_free(struct pddl_watchers *watchers)
{
    adm_block_free(watchers->starts);
    adm_block_free(watchers->watched[0]);
    adm_block_free(watchers->watched[1]);
    adm_block_free(watchers->items);
}

/* Takes the precondition's first tests, for as long as one of their two ways makes it fail. */
static struct pddl_watcher watcher_of(const struct pddl_ground *ground, uint32_t number)
{
    const struct pddl_operator *watching = &ground->operators.items[number];
    struct pddl_watcher watcher = {0, {ANY_VALUE, ANY_VALUE, ANY_VALUE}};
    uint32_t rest = watching->precondition;
    for (uint32_t count = 0; rest > PDDL_TRUE;) {
        const struct pddl_test *test = &ground->tests.items[rest];
        bool value = test->next[false] == PDDL_FALSE;
        bool is_known = value && test->bit == watching->watched;
        if (test->next[!value] != PDDL_FALSE || (!is_known && count == PDDL_QUICK_TESTS))
            break;
        if (!is_known)
            watcher.tests[count++] = 4 * test->bit + !value;
        rest = test->next[value];
    }
    watcher.number = 2 * number + (rest != PDDL_TRUE);
    return watcher;
}

static uint32_t list_of(const struct pddl_ground *ground, uint32_t number)
{
    const struct pddl_operator *watching = &ground->operators.items[number];
    return 2 * watching->watched + pddl_action_of(ground, watching)->is_env;
}

void adm_pddl_watchers_fill(struct pddl_watchers *watchers)
{
    const struct pddl_ground *ground = watchers->ground;
    uint32_t *starts = memset(watchers->starts, 0, (list_count(ground) + 1) * sizeof *starts);
    for (int player = 0; player < 2; player++)
        memset(watchers->watched[player], 0, (ground->view_words + 1) * sizeof(uint32_t));
    for (uint32_t i = 0; i < ground->operators.count; i++) {
        uint32_t list = list_of(ground, i);
        pddl_set_bit(watchers->watched[list % 2], list / 2);
        starts[list]++;
    }
    for (size_t list = 0; list < list_count(ground); list++)
        starts[list + 1] += starts[list];
    for (uint32_t i = ground->operators.count; i-- > 0;)
        watchers->items[--starts[list_of(ground, i)]] = watcher_of(ground, i);
}

/* The result is in the lowest bit. */
static uint32_t passes(uint32_t test, const uint32_t *view)
{
    return (view[test / 128] >> test / 4 % 32 ^ test) | test >> 1;
}

/* States that follow each other are alike, so a needed test that fails becomes a quick one. */
static bool passes_all(const struct pddl_ground *ground, struct pddl_watcher *watcher,
                       const uint32_t *view)
{
    uint32_t rest = ground->operators.items[watcher->number / 2].precondition;
    while (rest > PDDL_TRUE) {
        const struct pddl_test *test = &ground->tests.items[rest];
        bool value = pddl_bit(view, test->bit);
        if (test->next[value] == PDDL_FALSE)
            watcher->tests[PDDL_QUICK_TESTS - 1] = 4 * test->bit + value;
        else if (test->next[!value] != PDDL_FALSE)
            break;
        rest = test->next[value];
    }
    return pddl_holds(ground, rest, view);
}

static inline void try_list(struct pddl_watchers *watchers, uint32_t bit, bool of_env,
                            const uint32_t *view, pddl_numbers *moves)
{
    const struct pddl_ground *ground = watchers->ground;
    const uint32_t *starts = &watchers->starts[2 * bit + of_env];
    uint32_t count = moves->count;
    for (uint32_t i = starts[0], end = starts[1]; i < end; i++) {
        struct pddl_watcher watcher = watchers->items[i];
        uint32_t applies = 1 & passes(watcher.tests[0], view) & passes(watcher.tests[1], view) &
                           passes(watcher.tests[2], view);
        if (watcher.number & applies)
            applies = passes_all(ground, &watchers->items[i], view);
        moves->items[count] = watcher.number / 2;
        count += applies;
    }
    moves->count = count;
}

void adm_pddl_try_watchers(struct pddl_watchers *watchers, uint32_t word, bool of_env,
                           const uint32_t *view, pddl_numbers *moves)
{
    const struct pddl_ground *ground = watchers->ground;
    bool is_past = word == ground->view_words;
    uint32_t first = is_past ? ground->bit_count : 32 * word;
    for (uint32_t bits = is_past ? 1 : view[word] & watchers->watched[of_env][word]; bits;
         bits &= bits - 1)
        try_list(watchers, first + (uint32_t)__builtin_ctz(bits), of_env, view, moves);
}
