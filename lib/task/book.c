#include "task/book.h"

static void close_book(struct adm_stage_book *book)
{
    adm_task_destroy(book->task);
    adm_block_free(book->nodes);
    adm_table_free(&book->signatures);
    adm_block_free(book->meanings);
    adm_block_free(book);
}

/* `used` is by diagram. Sets it for all that lies below those for which it is set. */
static void mark_below(const struct adm_bdd_node *nodes, uint32_t count, uint32_t *used)
{
    for (uint32_t n = count; n-- > 0;)
        if (used[n + 2])
            used[nodes[n].branch[0]] = used[nodes[n].branch[1]] = 1;
    used[ADM_BDD_FALSE] = ADM_BDD_FALSE;
    used[ADM_BDD_TRUE] = ADM_BDD_TRUE;
}

static struct adm_bdd_node renumber(struct adm_bdd_node node, const uint32_t *number)
{
    return (struct adm_bdd_node){node.level, {number[node.branch[0]], number[node.branch[1]]}};
}

static uint64_t stir(uint64_t word)
{
    word = (word ^ word >> 31) * UINT64_C(0x9E3779B97F4A7C15);
    word = (word ^ word >> 29) * UINT64_C(0xD6E8FEB86659FD93);
    return word ^ word >> 32;
}

/* Copies the nodes that some stage needs. `number` tells where each went. */
static adm_status copy_nodes(adm_context *context, const struct adm_automaton *automaton,
                             struct adm_stage_book *book, uint32_t *number)
{
    const struct adm_bdd_node *nodes = adm_bdds_nodes(&automaton->bdds);
    uint32_t count = automaton->bdds.nodes.count;
    for (uint32_t i = 0; i < adm_automaton_meaning_count(automaton); i++) {
        adm_bdd diagram = adm_automaton_meaning(automaton, i).key;
        if (diagram != ADM_ACCEPTED)
            number[diagram] = 1;
    }
    mark_below(nodes, count, number);
    for (uint32_t n = 0; n < count; n++) {
        if (!number[n + 2])
            continue;
        ADM_TRY(ADM_RESERVE(context, book->nodes, (size_t)book->node_count + 1));
        book->nodes[book->node_count] = renumber(nodes[n], number);
        number[n + 2] = book->node_count++ + 2;
    }
    return ADM_OK;
}

static adm_status list_meanings(adm_context *context, const struct adm_automaton *automaton,
                                struct adm_stage_book *book, const uint32_t *number,
                                uint64_t *signature)
{
    signature[ADM_BDD_FALSE] = stir(1);
    signature[ADM_BDD_TRUE] = stir(2);
    for (uint32_t n = 0; n < book->node_count; n++) {
        struct adm_bdd_node node = book->nodes[n];
        signature[n + 2] = stir(stir(stir(node.level + 2) + signature[node.branch[0]]) +
                                signature[node.branch[1]]);
    }
    uint32_t count = adm_automaton_meaning_count(automaton);
    ADM_TRY(ADM_NEW(context, book->meanings, count));
    for (uint32_t i = 0, place = 0; i < count; i++) {
        struct adm_entry meaning = adm_automaton_meaning(automaton, i);
        if (meaning.key == ADM_ACCEPTED)
            continue;
        meaning.key = number[meaning.key];
        ADM_TRY(adm_table_add(context, &book->signatures, &signature[meaning.key],
                              sizeof *signature, &place));
        book->meanings[place] = meaning;
    }
    return ADM_OK;
}

static uint64_t signature_at(const struct adm_stage_book *book, uint32_t meaning)
{
    return ((const uint64_t *)(const void *)book->signatures.bytes)[meaning];
}

static uint64_t stage_signature(struct adm_bookmark mark)
{
    uint64_t sum = 0;
    for (uint32_t i = 0; i < mark.book->signatures.count; i++)
        if (mark.book->meanings[i].value == mark.stage)
            sum += signature_at(mark.book, i);
    return sum;
}

adm_status adm_book_write(adm_context *context, const struct adm_automaton *automaton,
                          uint32_t flags, struct adm_bookmark from, uint32_t resumed,
                          adm_game *product)
{
    ADM_TRY(ADM_NEW(context, product->book, 1));
    product->close_book = close_book;
    struct adm_stage_book *book = product->book;
    *book = (struct adm_stage_book){.task = adm_task_retain(automaton->task),
                                    .flags = flags,
                                    .signatures.width = sizeof(uint64_t),
                                    .resumes = from.book != NULL,
                                    .resumed_signature = from.book ? stage_signature(from) : 0,
                                    .resumed_stage = resumed};
    uint32_t *number = NULL;
    uint64_t *signature = NULL;
    adm_status status = ADM_NEW(context, number, (size_t)automaton->bdds.nodes.count + 2);
    if (!status)
        status = copy_nodes(context, automaton, book, number);
    if (!status)
        status = ADM_NEW(context, signature, (size_t)book->node_count + 2);
    if (!status)
        status = list_meanings(context, automaton, book, number, signature);
    adm_block_free(number);
    adm_block_free(signature);
    return status;
}

static bool same_keys(const struct adm_table *one, const struct adm_table *other)
{
    bool same = one->count == other->count;
    for (uint32_t i = 0; same && i < one->count; i++)
        same = adm_table_has_key(other, i, adm_table_key(one, i), adm_table_key_size(one, i));
    return same;
}

bool adm_same_task(const adm_task *one, const adm_task *other)
{
    return one == other ||
           (same_keys(&one->nodes, &other->nodes) && same_keys(&one->atoms, &other->atoms));
}

static adm_status join_meanings(struct adm_bookmark from, struct adm_bdds *bdds, uint32_t *number,
                                adm_bdd *all)
{
    const struct adm_stage_book *book = from.book;
    for (uint32_t i = 0; i < book->signatures.count; i++)
        if (book->meanings[i].value == from.stage)
            number[book->meanings[i].key] = 1;
    mark_below(book->nodes, book->node_count, number);
    for (uint32_t n = 0; n < book->node_count; n++)
        if (number[n + 2])
            ADM_TRY(adm_bdd_make(bdds, renumber(book->nodes[n], number), &number[n + 2]));
    *all = ADM_BDD_TRUE;
    for (uint32_t i = 0; i < book->signatures.count; i++)
        if (book->meanings[i].value == from.stage)
            ADM_TRY(adm_bdd_choose(bdds, number[book->meanings[i].key], *all, ADM_BDD_FALSE, all));
    return ADM_OK;
}

adm_status adm_book_resume(struct adm_bookmark from, struct adm_automaton *automaton,
                           uint32_t *stage)
{
    *stage = ADM_NONE;
    if (from.stage == ADM_NONE)
        return ADM_OK;
    uint32_t *number = NULL;
    ADM_TRY(ADM_NEW(automaton->context, number, (size_t)from.book->node_count + 2));
    adm_bdd all = 0;
    adm_status status = join_meanings(from, &automaton->bdds, number, &all);
    adm_block_free(number);
    return status || all == ADM_BDD_FALSE ? status : adm_automaton_add_stage(automaton, all, stage);
}

bool adm_book_find(struct adm_bookmark from, const struct adm_stage_book *book, uint32_t *stage)
{
    *stage = from.stage;
    if (from.stage == ADM_NONE || from.book == book)
        return true;
    if (book->resumes && book->resumed_signature == stage_signature(from)) {
        *stage = book->resumed_stage;
        return true;
    }
    bool found = false;
    for (uint32_t i = 0; i < from.book->signatures.count; i++) {
        if (from.book->meanings[i].value != from.stage)
            continue;
        uint64_t signature = signature_at(from.book, i);
        uint32_t place = adm_table_find(&book->signatures, &signature, sizeof signature);
        if (place == ADM_NONE || (found && book->meanings[place].value != *stage))
            return false;
        *stage = book->meanings[place].value;
        found = true;
    }
    return found;
}
