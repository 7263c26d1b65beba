#include "task/stage_formulas.h"

static void free_formulas(struct adm_stage_formulas *formulas)
{
    adm_task_destroy(formulas->task);
    adm_block_free(formulas->nodes);
    adm_table_free(&formulas->signatures);
    adm_block_free(formulas->meanings);
    adm_block_free(formulas);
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

static uint64_t mix_bits(uint64_t word)
{
    word = (word ^ word >> 31) * UINT64_C(0x9E3779B97F4A7C15);
    word = (word ^ word >> 29) * UINT64_C(0xD6E8FEB86659FD93);
    return word ^ word >> 32;
}

/* Copies the nodes that some stage needs. `number` tells where each went. */
static adm_status copy_nodes(adm_context *context, const struct adm_automaton *automaton,
                             struct adm_stage_formulas *formulas, uint32_t *number)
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
        ADM_TRY(ADM_RESERVE(context, formulas->nodes, (size_t)formulas->node_count + 1));
        formulas->nodes[formulas->node_count] = renumber(nodes[n], number);
        number[n + 2] = formulas->node_count++ + 2;
    }
    return ADM_OK;
}

static adm_status list_meanings(adm_context *context, const struct adm_automaton *automaton,
                                struct adm_stage_formulas *formulas, const uint32_t *number,
                                uint64_t *signature)
{
    signature[ADM_BDD_FALSE] = mix_bits(1);
    signature[ADM_BDD_TRUE] = mix_bits(2);
    for (uint32_t n = 0; n < formulas->node_count; n++) {
        struct adm_bdd_node node = formulas->nodes[n];
        signature[n + 2] = mix_bits(mix_bits(mix_bits(node.level + 2) + signature[node.branch[0]]) +
                                    signature[node.branch[1]]);
    }
    uint32_t count = adm_automaton_meaning_count(automaton);
    ADM_TRY(ADM_NEW(context, formulas->meanings, count));
    for (uint32_t i = 0, place = 0; i < count; i++) {
        struct adm_entry meaning = adm_automaton_meaning(automaton, i);
        if (meaning.key == ADM_ACCEPTED)
            continue;
        meaning.key = number[meaning.key];
        ADM_TRY(adm_table_add(context, &formulas->signatures, &signature[meaning.key],
                              sizeof *signature, &place));
        formulas->meanings[place] = meaning;
    }
    return ADM_OK;
}

static uint64_t signature_at(const struct adm_stage_formulas *formulas, uint32_t meaning)
{
    return ((const uint64_t *)(const void *)formulas->signatures.bytes)[meaning];
}

static uint64_t stage_signature(struct adm_product_stage from)
{
    uint64_t sum = 0;
    for (uint32_t i = 0; i < from.formulas->signatures.count; i++)
        if (from.formulas->meanings[i].value == from.stage)
            sum += signature_at(from.formulas, i);
    return sum;
}

adm_status adm_formulas_write(adm_context *context, const struct adm_automaton *automaton,
                              uint32_t flags, struct adm_product_stage from, uint32_t resumed,
                              adm_game *product)
{
    ADM_TRY(ADM_NEW(context, product->formulas, 1));
    product->free_formulas = free_formulas;
    struct adm_stage_formulas *formulas = product->formulas;
    *formulas =
        (struct adm_stage_formulas){.task = adm_task_retain(automaton->task),
                                    .flags = flags,
                                    .signatures.width = sizeof(uint64_t),
                                    .resumes = from.formulas != NULL,
                                    .resumed_signature = from.formulas ? stage_signature(from) : 0,
                                    .resumed_stage = resumed};
    uint32_t *number = NULL;
    uint64_t *signature = NULL;
    adm_status status = ADM_NEW(context, number, (size_t)automaton->bdds.nodes.count + 2);
    if (!status)
        status = copy_nodes(context, automaton, formulas, number);
    if (!status)
        status = ADM_NEW(context, signature, (size_t)formulas->node_count + 2);
    if (!status)
        status = list_meanings(context, automaton, formulas, number, signature);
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

adm_status adm_require_same_task(adm_context *context, const adm_task *run, const adm_task *model)
{
    if (run == model || (run && model && same_keys(&run->nodes, &model->nodes) &&
                         same_keys(&run->atoms, &model->atoms)))
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "the run's task is %s, but the model's is %s",
                    run ? adm_title(run->text, 0).text : "none",
                    model ? adm_title(model->text, 0).text : "none");
}

/* Makes in `bdds` the diagrams for which `number` is set, and leaves their new numbers there. */
static adm_status import_diagrams(const struct adm_bdd_node *nodes, uint32_t count,
                                  struct adm_bdds *bdds, uint32_t *number)
{
    mark_below(nodes, count, number);
    for (uint32_t n = 0; n < count; n++)
        if (number[n + 2])
            ADM_TRY(adm_bdd_make(bdds, renumber(nodes[n], number), &number[n + 2]));
    return ADM_OK;
}

adm_status adm_copy_stage(const struct adm_automaton *from, uint32_t stage,
                          struct adm_automaton *to, uint32_t *copy)
{
    adm_bdd diagram = adm_automaton_meaning(from, stage).key;
    uint32_t *number = NULL;
    ADM_TRY(ADM_NEW(to->context, number, (size_t)from->bdds.nodes.count + 2));
    number[diagram] = 1;
    adm_status status =
        import_diagrams(adm_bdds_nodes(&from->bdds), from->bdds.nodes.count, &to->bdds, number);
    if (!status)
        status = adm_automaton_add_stage(to, number[diagram], copy);
    adm_block_free(number);
    return status;
}

static adm_status join_meanings(struct adm_product_stage from, struct adm_bdds *bdds,
                                uint32_t *number, adm_bdd *all)
{
    const struct adm_stage_formulas *formulas = from.formulas;
    for (uint32_t i = 0; i < formulas->signatures.count; i++)
        if (formulas->meanings[i].value == from.stage)
            number[formulas->meanings[i].key] = 1;
    ADM_TRY(import_diagrams(formulas->nodes, formulas->node_count, bdds, number));
    *all = ADM_BDD_TRUE;
    for (uint32_t i = 0; i < formulas->signatures.count; i++)
        if (formulas->meanings[i].value == from.stage)
            ADM_TRY(
                adm_bdd_choose(bdds, number[formulas->meanings[i].key], *all, ADM_BDD_FALSE, all));
    return ADM_OK;
}

adm_status adm_formulas_resume(struct adm_product_stage from, struct adm_automaton *automaton,
                               uint32_t *stage)
{
    *stage = ADM_NONE;
    if (from.stage == ADM_NONE)
        return ADM_OK;
    uint32_t *number = NULL;
    ADM_TRY(ADM_NEW(automaton->context, number, (size_t)from.formulas->node_count + 2));
    adm_bdd all = 0;
    adm_status status = join_meanings(from, &automaton->bdds, number, &all);
    adm_block_free(number);
    return status || all == ADM_BDD_FALSE ? status : adm_automaton_add_stage(automaton, all, stage);
}

bool adm_formulas_find(struct adm_product_stage from, const struct adm_stage_formulas *formulas,
                       uint32_t *stage)
{
    *stage = from.stage;
    if (from.stage == ADM_NONE || from.formulas == formulas)
        return true;
    if (formulas->resumes && formulas->resumed_signature == stage_signature(from)) {
        *stage = formulas->resumed_stage;
        return true;
    }
    bool found = false;
    for (uint32_t i = 0; i < from.formulas->signatures.count; i++) {
        if (from.formulas->meanings[i].value != from.stage)
            continue;
        uint64_t signature = signature_at(from.formulas, i);
        uint32_t place = adm_table_find(&formulas->signatures, &signature, sizeof signature);
        if (place == ADM_NONE || (found && formulas->meanings[place].value != *stage))
            return false;
        *stage = formulas->meanings[place].value;
        found = true;
    }
    return found;
}
