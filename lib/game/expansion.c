#include "game/expansion.h"

#include "game/draft.h"

static adm_status set_owner(adm_expansion *expansion, adm_player owner)
{
    ADM_REQUIRE(expansion->context, owner == ADM_PLAYER_SYS || owner == ADM_PLAYER_ENV);
    expansion->flags = (uint8_t)((expansion->flags & ADM_FLAG_GOAL) |
                                 (owner == ADM_PLAYER_ENV ? ADM_FLAG_ENV : 0));
    expansion->has_owner = true;
    return ADM_OK;
}

static bool is_at_sys(const adm_expansion *expansion)
{
    return expansion->has_owner && !(expansion->flags & ADM_FLAG_ENV);
}

static adm_status set_goal(adm_expansion *expansion)
{
    expansion->flags |= ADM_FLAG_GOAL;
    return ADM_OK;
}

static adm_status set_unread(adm_expansion *expansion)
{
    expansion->unread = true;
    return ADM_OK;
}

static adm_status set_name(adm_expansion *expansion, const char *name)
{
    if (!name || !expansion->keeps_name)
        return ADM_OK;
    if (expansion->has_name)
        return ADM_FAIL(expansion->context, ADM_ERROR_ARGUMENT,
                        "the state \"%s\" is named a second time",
                        adm_title(expansion->name, 0).text);
    ADM_TRY(adm_draft_check_name(expansion->context, name));
    size_t size = strlen(name) + 1;
    ADM_TRY(ADM_RESERVE(expansion->memory, expansion->name, size));
    memcpy(expansion->name, name, size);
    expansion->has_name = true;
    if (expansion->state_names) /* its slot loads while the callback makes the edges */
        adm_table_prefetch(expansion->state_names, adm_table_hash(name, size - 1));
    return ADM_OK;
}

static inline bool same_text(const char *one, const char *other)
{
    for (; *one == *other; one++, other++)
        if (!*one)
            return true;
    return false;
}

/* Most models name their actions by a few constant strings, and those need no hashing. */
static inline uint32_t *guess_for(adm_expansion *expansion, const char *action)
{
    uint32_t hash = (uint32_t)(uintptr_t)action * 0x9E3779B1U;
    if (expansion->many_recent)
        return &expansion->many_recent[hash / (UINT32_MAX / ADM_MANY_RECENT_NAMES + 1)];
    return &expansion->recent[hash / (UINT32_MAX / ADM_RECENT_NAMES + 1)];
}

static inline bool is_name(const struct adm_table *names, uint32_t number, const char *action)
{
    if (number >= names->count)
        return false;
    const char *name = names->bytes + names->offsets[number];
    bool is_short = names->offsets[number + 1] - names->offsets[number] <= 12;
    return is_short ? same_text(name, action) : strcmp(name, action) == 0;
}

static adm_status number_action(adm_expansion *expansion, const char *action, uint32_t *number)
{
    ADM_TRY(adm_draft_check_name(expansion->context, action));
    ADM_TRY(
        adm_table_add(expansion->memory, expansion->action_names, action, strlen(action), number));
    *guess_for(expansion, action) = *number;
    return ADM_OK;
}

/* From 4 to 32 bytes, as two pieces that may overlap. A call of memcpy would cost more. */
static inline void store(uint64_t *words, const char *bytes, size_t size)
{
    char *to = memset(words, 0, ADM_LEAST_WORDS * sizeof *words);
    if (size >= 16) {
        memcpy(to, bytes, 16);
        memcpy(to + size - 16, bytes + size - 16, 16);
    } else if (size >= 8) {
        memcpy(to, bytes, 8);
        memcpy(to + size - 8, bytes + size - 8, 8);
    } else {
        memcpy(to, bytes, 4);
        memcpy(to + size - 4, bytes + size - 4, 4);
    }
}

static inline void note(adm_expansion *expansion, size_t size, adm_cost cost, uint32_t name)
{
    size_t start = expansion->word_count;
    expansion->offers[expansion->offer_count++] =
        (struct adm_offer){start, (uint32_t)size, cost, name, false};
    expansion->word_count = start + 1 + adm_target_words(size);
}

static void mark_last_offer(adm_expansion *expansion)
{
    expansion->offers[expansion->offer_count - 1].nominal = expansion->has_marks = true;
}

static adm_status add_any_edge(adm_expansion *expansion, const void *to, size_t size, adm_cost cost,
                               const char *action)
{
    if (!to || size > expansion->state_size)
        return ADM_FAIL(expansion->context, ADM_ERROR_ARGUMENT, "%s",
                        to ? "adm_expansion_add_short_edge: needs size <= the state's size"
                           : "add_edge: needs to != NULL");
    uint32_t name = ADM_NONE;
    if (action && expansion->action_names)
        ADM_TRY(number_action(expansion, action, &name));
    ADM_TRY(adm_draft_check_room(expansion->context, expansion->offer_count, "edges"));
    size_t offers = (size_t)expansion->offer_count + 1;
    size_t words = expansion->word_count + 1 + adm_target_words(size);
    ADM_TRY(ADM_RESERVE(expansion->memory, expansion->offers, offers < 32 ? 32 : offers));
    ADM_TRY(ADM_RESERVE(expansion->memory, expansion->words, words < 160 ? 160 : words));
    offers = adm_block_size(expansion->offers) / sizeof *expansion->offers;
    expansion->offer_room = offers < UINT32_MAX ? (uint32_t)offers : UINT32_MAX;
    if (expansion->is_nominal)
        expansion->offer_room = 0; /* so every edge comes this way */
    expansion->word_room = adm_block_size(expansion->words) / sizeof *expansion->words;
    uint64_t *target = expansion->words + expansion->word_count + 1;
    memset(target + size / 8, 0, (adm_target_words(size) - size / 8) * sizeof *target);
    memcpy(target, to, size);
    note(expansion, size, cost, name);
    if (expansion->is_nominal && action && !is_at_sys(expansion) &&
        expansion->is_nominal(expansion->nominal_user, action))
        mark_last_offer(expansion);
    return ADM_OK;
}

static adm_status mark_nominal(adm_expansion *expansion)
{
    if (expansion->offer_count == expansion->first_offer)
        return ADM_FAIL(expansion->context, ADM_ERROR_ARGUMENT, ADM_NO_EDGE_TO_MARK);
    if (!expansion->is_nominal)
        mark_last_offer(expansion);
    return ADM_OK;
}

static adm_status add_atom(adm_expansion *expansion, const char *atom, bool holds)
{
    ADM_REQUIRE(expansion->context, atom != NULL);
    ADM_TRY(adm_draft_check_name(expansion->context, atom));
    if (holds && expansion->wanted) {
        uint32_t wanted = adm_table_find(expansion->wanted, atom, strlen(atom));
        if (wanted != ADM_NONE)
            expansion->letter[wanted / 8] |= (uint8_t)(1U << wanted % 8);
    }
    if (!expansion->atoms)
        return ADM_OK;
    uint32_t count = expansion->label_count;
    ADM_TRY(adm_draft_check_room(expansion->context, count, "labels"));
    ADM_TRY(ADM_RESERVE(expansion->memory, expansion->labels, (size_t)count + 1));
    ADM_TRY(adm_table_add(expansion->memory, expansion->atoms, atom, strlen(atom),
                          &expansion->labels[count]));
    expansion->label_count += holds;
    return ADM_OK;
}

/* Makes a call unless an earlier one failed, and keeps its status. */
#define UNLESS_FAILED(expansion, call)                                                             \
    (!(expansion)          ? ADM_ERROR_ARGUMENT                                                    \
     : (expansion)->status ? (expansion)->status                                                   \
                           : ((expansion)->status = (call)))

adm_status adm_expansion_set_owner(adm_expansion *expansion, adm_player owner)
{
    return UNLESS_FAILED(expansion, set_owner(expansion, owner));
}

adm_status adm_expansion_set_goal(adm_expansion *expansion)
{
    return UNLESS_FAILED(expansion, set_goal(expansion));
}

adm_status adm_expansion_set_unread(adm_expansion *expansion)
{
    return UNLESS_FAILED(expansion, set_unread(expansion));
}

adm_status adm_expansion_set_name(adm_expansion *expansion, const char *name)
{
    return UNLESS_FAILED(expansion, set_name(expansion, name));
}

__attribute__((noinline)) static adm_status add_edge_slowly(adm_expansion *expansion,
                                                            const void *to, size_t size,
                                                            adm_cost cost, const char *action)
{
    return UNLESS_FAILED(expansion, add_any_edge(expansion, to, size, cost, action));
}

/* The usual edge calls nothing: it is small, there is room, and its name is known. */
static inline adm_status add_edge(adm_expansion *expansion, const void *to, size_t size,
                                  adm_cost cost, const char *action)
{
    if (!expansion || expansion->status || !to || size > expansion->state_size || size < 4 ||
        size > 8 * (size_t)ADM_LEAST_WORDS || expansion->offer_count >= expansion->offer_room ||
        expansion->word_count + 1 + ADM_LEAST_WORDS > expansion->word_room)
        return add_edge_slowly(expansion, to, size, cost, action);
    uint32_t name = ADM_NONE;
    if (action && expansion->action_names) {
        name = *guess_for(expansion, action);
        if (!is_name(expansion->action_names, name, action))
            return add_edge_slowly(expansion, to, size, cost, action);
    }
    uint64_t *target = expansion->words + expansion->word_count + 1;
    note(expansion, size, cost, name);
    store(target, to, size);
    return ADM_OK;
}

adm_status adm_expansion_add_edge(adm_expansion *expansion, const void *to, adm_cost cost,
                                  const char *action)
{
    return add_edge(expansion, to, expansion ? expansion->state_size : 0, cost, action);
}

adm_status adm_expansion_add_short_edge(adm_expansion *expansion, const void *to, size_t size,
                                        adm_cost cost, const char *action)
{
    return add_edge(expansion, to, size, cost, action);
}

adm_status adm_expansion_mark_nominal(adm_expansion *expansion)
{
    return UNLESS_FAILED(expansion, mark_nominal(expansion));
}

adm_status adm_expansion_add_label(adm_expansion *expansion, const char *atom)
{
    return UNLESS_FAILED(expansion, add_atom(expansion, atom, true));
}

adm_status adm_expansion_add_atom(adm_expansion *expansion, const char *atom)
{
    return UNLESS_FAILED(expansion, add_atom(expansion, atom, false));
}

uint32_t adm_expansion_moves_left(const adm_expansion *expansion)
{
    return expansion ? expansion->moves_left : ADM_NONE;
}

bool adm_expansion_may_forget(const adm_expansion *expansion)
{
    return expansion && expansion->may_forget;
}

bool adm_expansion_is_lazy(const adm_expansion *expansion)
{
    return expansion && expansion->lazy;
}

bool adm_expansion_wants_name(const adm_expansion *expansion)
{
    return expansion && expansion->keeps_name;
}

bool adm_expansion_wants_action_names(const adm_expansion *expansion)
{
    return expansion &&
           (expansion->action_names || (expansion->is_nominal && !is_at_sys(expansion)));
}

bool adm_expansion_skip_edges(adm_expansion *expansion)
{
    if (!expansion)
        return false;
    expansion->skipped = expansion->skipping == ADM_SKIP_ALWAYS ||
                         (expansion->skipping == ADM_SKIP_AT_SYS && is_at_sys(expansion));
    return expansion->skipped;
}

adm_status adm_expansion_fail(const adm_expansion *expansion, adm_status status, uint32_t number)
{
    struct adm_title title = adm_title(expansion->has_name ? expansion->name : NULL, number);
    if (status)
        return ADM_FAIL(expansion->context, status,
                        "the model's callback stopped at the state \"%s\": %s", title.text,
                        adm_status_text(status));
    return ADM_FAIL(expansion->context, ADM_ERROR_INPUT,
                    "the state \"%s\" has no owner; call adm_expansion_set_owner for each one",
                    title.text);
}

void adm_expansion_free(adm_expansion *expansion)
{
    adm_block_free(expansion->name);
    adm_block_free(expansion->labels);
    adm_block_free(expansion->offers);
    adm_block_free(expansion->words);
    expansion->name = NULL;
    expansion->labels = NULL;
    expansion->offers = NULL;
    expansion->words = NULL;
    expansion->offer_room = 0;
    expansion->word_room = 0;
}

adm_status adm_expansion_add_state(const adm_expansion *expansion, adm_game *game)
{
    adm_context *context = expansion->memory;
    adm_state state = game->state_count;
    ADM_TRY(adm_draft_add_state(context, game, expansion->flags));
    if (expansion->has_name)
        ADM_TRY(adm_draft_name_state(context, game, state, expansion->name));
    for (uint32_t i = 0; i < expansion->label_count; i++)
        ADM_TRY(adm_draft_add_label(context, game, expansion->labels[i]));
    return expansion->unread ? adm_draft_set_unread(context, game, state) : ADM_OK;
}
