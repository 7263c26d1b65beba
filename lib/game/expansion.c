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
static inline adm_status number_action(adm_expansion *expansion, const char *action,
                                       uint32_t *number)
{
    struct adm_table *names = expansion->action_names;
    uint32_t *guess = &expansion->recent[(uint32_t)(uintptr_t)action * 0x9E3779B1U /
                                         (UINT32_MAX / ADM_RECENT_NAMES + 1)];
    if (*guess >= names->count || !same_text(names->bytes + names->offsets[*guess], action)) {
        ADM_TRY(adm_draft_check_name(expansion->context, action));
        ADM_TRY(adm_table_add(expansion->memory, names, action, strlen(action), guess));
    }
    *number = *guess;
    return ADM_OK;
}

/* Small states are common, and a call of memcpy would cost more than the copy. */
static inline void store(uint64_t *words, const char *bytes, size_t size)
{
    if (size > 64) {
        words[(size - 1) / 8] = 0;
        memcpy(words, bytes, size);
        return;
    }
    for (; size >= 8; size -= 8, bytes += 8)
        memcpy(words++, bytes, 8);
    unsigned char last[8] = {0};
    if (size == 4)
        memcpy(last, bytes, 4);
    else
        for (size_t i = 0; i < size; i++)
            last[i] = (unsigned char)bytes[i];
    memcpy(words, last, 8);
}

static inline adm_status add_edge(adm_expansion *expansion, const void *to, size_t size,
                                  adm_cost cost, const char *action)
{
    ADM_REQUIRE(expansion->context, to != NULL);
    uint32_t name = ADM_NONE;
    if (action && expansion->action_names)
        ADM_TRY(number_action(expansion, action, &name));
    size_t start = expansion->word_count;
    uint32_t count = expansion->offer_count;
    if (count == UINT32_MAX)
        return adm_draft_check_room(expansion->context, count, "edges");
    ADM_TRY(ADM_RESERVE(expansion->memory, expansion->offers, (size_t)count + 1));
    ADM_TRY(ADM_RESERVE(expansion->memory, expansion->words, start + 2 + size / 8));
    store(expansion->words + start + 1, to, size);
    expansion->offers[count] = (struct adm_offer){start, (uint32_t)size, cost, name};
    expansion->offer_count = count + 1;
    expansion->word_count = start + 1 + (size + 7) / 8;
    return ADM_OK;
}

static inline adm_status add_short_edge(adm_expansion *expansion, const void *to, size_t size,
                                        adm_cost cost, const char *action)
{
    ADM_REQUIRE(expansion->context, size <= expansion->state_size);
    return add_edge(expansion, to, size, cost, action);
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

adm_status adm_expansion_add_edge(adm_expansion *expansion, const void *to, adm_cost cost,
                                  const char *action)
{
    return UNLESS_FAILED(expansion, add_edge(expansion, to, expansion->state_size, cost, action));
}

adm_status adm_expansion_add_short_edge(adm_expansion *expansion, const void *to, size_t size,
                                        adm_cost cost, const char *action)
{
    return UNLESS_FAILED(expansion, add_short_edge(expansion, to, size, cost, action));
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

bool adm_expansion_keeps_names(const adm_expansion *expansion)
{
    return expansion && (expansion->keeps_name || expansion->action_names);
}

bool adm_expansion_skip_edges(adm_expansion *expansion)
{
    if (!expansion)
        return false;
    bool at_sys = expansion->has_owner && !(expansion->flags & ADM_FLAG_ENV);
    expansion->skipped = expansion->skipping == ADM_SKIP_ALWAYS ||
                         (expansion->skipping == ADM_SKIP_AT_SYS && at_sys);
    return expansion->skipped;
}

static adm_status fail(const adm_expansion *expansion, adm_status status, uint32_t number)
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

adm_status adm_expansion_ask(adm_expansion *expansion, adm_expand_fn expand, void *user,
                             const void *state, uint32_t number)
{
    expansion->status = ADM_OK;
    expansion->flags = 0;
    expansion->has_owner = expansion->has_name = expansion->unread = expansion->skipped = false;
    expansion->label_count = expansion->offer_count = 0;
    expansion->word_count = 0;
    if (expansion->wanted)
        memset(expansion->letter, 0, expansion->wanted->count / 8 + 1);

    uint64_t errors = expansion->context->error_count;
    adm_status status = expand(user, state, expansion);
    ADM_TRY(expansion->status);
    if (status ? expansion->context->error_count == errors : !expansion->has_owner)
        return fail(expansion, status, number);
    return status;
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
