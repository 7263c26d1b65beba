#include "task/automaton.h"

#include "task/minimise.h"

/* The diagram that says that a node holds at the next step. */
static adm_status at_next(struct adm_automaton *automaton, uint32_t node, adm_bdd *result)
{
    uint32_t op = adm_task_node(automaton->task, node).op;
    *result = op == ADM_OP_TRUE;
    if (op == ADM_OP_TRUE || op == ADM_OP_FALSE)
        return ADM_OK;
    return adm_bdd_variable(&automaton->bdds, automaton->rank[node], result);
}

/* F, G, U, R and W are each what holds now, joined with the same node at the next step. */
static adm_status unfold_temporal(struct adm_automaton *automaton, uint32_t n, adm_bdd *row)
{
    struct adm_bdds *bdds = &automaton->bdds;
    struct adm_node node = adm_task_node(automaton->task, n);
    adm_bdd later = 0;
    ADM_TRY(at_next(automaton, n, &later));
    if (node.op == ADM_OP_EVENTUALLY || node.op == ADM_OP_RELEASE)
        ADM_TRY(adm_bdd_choose(bdds, row[node.left], ADM_BDD_TRUE, later, &row[n]));
    else
        ADM_TRY(adm_bdd_choose(bdds, row[node.left], later, ADM_BDD_FALSE, &row[n]));
    if (adm_arity(node.op) == 1)
        return ADM_OK;
    if (node.op == ADM_OP_RELEASE)
        return adm_bdd_choose(bdds, row[node.right], row[n], ADM_BDD_FALSE, &row[n]);
    return adm_bdd_choose(bdds, row[node.right], ADM_BDD_TRUE, row[n], &row[n]);
}

/* Sets row[n] to what the next step must satisfy for node n to hold at this one. */
static adm_status unfold(struct adm_automaton *automaton, uint32_t n, adm_bdd *row)
{
    struct adm_bdds *bdds = &automaton->bdds;
    struct adm_node node = adm_task_node(automaton->task, n);
    if (adm_arity(node.op) == 0) {
        row[n] = node.op == ADM_OP_ATOM ? automaton->atoms[node.atom] : node.op == ADM_OP_TRUE;
        return ADM_OK;
    }
    adm_bdd left = row[node.left];
    adm_bdd right = row[node.right];
    switch (node.op) {
    case ADM_OP_NOT:
        return adm_bdd_choose(bdds, left, ADM_BDD_FALSE, ADM_BDD_TRUE, &row[n]);
    case ADM_OP_NEXT:
    case ADM_OP_WEAK_NEXT:
        return at_next(automaton, node.left, &row[n]);
    case ADM_OP_AND:
        return adm_bdd_choose(bdds, left, right, ADM_BDD_FALSE, &row[n]);
    case ADM_OP_OR:
        return adm_bdd_choose(bdds, left, ADM_BDD_TRUE, right, &row[n]);
    case ADM_OP_IMPLIES:
        return adm_bdd_choose(bdds, left, right, ADM_BDD_TRUE, &row[n]);
    case ADM_OP_IFF:
        ADM_TRY(adm_bdd_choose(bdds, right, ADM_BDD_FALSE, ADM_BDD_TRUE, &row[n]));
        return adm_bdd_choose(bdds, left, right, row[n], &row[n]);
    default:
        return unfold_temporal(automaton, n, row);
    }
}

static adm_status add_row(struct adm_automaton *automaton, uint32_t letter)
{
    const adm_task *task = automaton->task;
    size_t size = task->nodes.count;
    size_t start = automaton->row_count * size;
    ADM_TRY(ADM_RESERVE(automaton->context, automaton->unfolded, start + size));
    ADM_TRY(ADM_RESERVE(automaton->context, automaton->at_end, start + size));
    for (uint32_t atom = 0; atom < task->atoms.count; atom++)
        automaton->atoms[atom] = adm_letter_has(automaton->letters, letter, atom);
    automaton->at_end[start] = false;
    adm_task_evaluate(task, automaton->atoms, NULL, automaton->at_end + start);
    for (uint32_t n = 0; n < size; n++) {
        ADM_TRY(adm_bdds_tick(&automaton->bdds));
        ADM_TRY(unfold(automaton, n, automaton->unfolded + start));
    }
    automaton->row[letter] = ++automaton->row_count;
    return ADM_OK;
}

static adm_bdd diagram_of(const struct adm_table *stages, uint32_t stage)
{
    return *(const adm_bdd *)adm_table_key(stages, stage);
}

adm_status adm_automaton_add_stage(struct adm_automaton *automaton, adm_bdd diagram,
                                   uint32_t *stage)
{
    ADM_TRY(adm_table_add(automaton->context, &automaton->stages, &diagram, sizeof diagram, stage));
    if (diagram == ADM_ACCEPTED)
        automaton->accepted = *stage;
    return ADM_OK;
}

static adm_status add_step(struct adm_automaton *automaton, struct adm_entry step, uint32_t next)
{
    uint32_t number = 0;
    ADM_TRY(ADM_RESERVE(automaton->context, automaton->next, (size_t)automaton->steps.count + 1));
    ADM_TRY(adm_table_add(automaton->context, &automaton->steps, &step, sizeof step, &number));
    automaton->next[number] = next;
    return ADM_OK;
}

static adm_status read_letter(struct adm_automaton *automaton, uint32_t letter, adm_bdd *diagram)
{
    if (*diagram == ADM_ACCEPTED)
        return ADM_OK;
    if (!automaton->row[letter])
        ADM_TRY(add_row(automaton, letter));
    size_t start = (size_t)(automaton->row[letter] - 1) * automaton->task->nodes.count;
    if (!adm_bdd_holds(&automaton->bdds, *diagram, automaton->at_end + start))
        return adm_bdd_substitute(&automaton->bdds, *diagram, automaton->unfolded + start, letter,
                                  diagram);
    *diagram = ADM_ACCEPTED;
    return ADM_OK;
}

static adm_status make_step(struct adm_automaton *automaton, struct adm_entry step, uint32_t *next)
{
    adm_bdd diagram = diagram_of(&automaton->stages, step.key);
    ADM_TRY(adm_bdds_tick(&automaton->bdds));
    ADM_TRY(read_letter(automaton, step.value, &diagram));
    *next = ADM_NONE;
    if (diagram != ADM_BDD_FALSE)
        ADM_TRY(adm_automaton_add_stage(automaton, diagram, next));
    return add_step(automaton, step, *next);
}

static adm_status check_stages(const struct adm_automaton *automaton)
{
    return adm_check_count(automaton->context, automaton->stages.count, "stages of the task");
}

adm_status adm_automaton_find_step(struct adm_automaton *automaton, uint32_t stage, uint32_t letter,
                                   uint32_t *next)
{
    struct adm_entry step = {stage, letter};
    uint32_t known = adm_table_find(&automaton->steps, &step, sizeof step);
    if (known != ADM_NONE) {
        *next = automaton->next[known];
        return ADM_OK;
    }
    ADM_TRY(make_step(automaton, step, next));
    return check_stages(automaton);
}

/* Leaves only stage 0, and no steps. */
static adm_status clear_stages(struct adm_automaton *automaton)
{
    adm_table_free(&automaton->stages);
    adm_table_free(&automaton->steps);
    automaton->accepted = ADM_NONE;
    adm_bdd whole = 0;
    uint32_t stage = 0;
    uint32_t rank = automaton->rank[automaton->task->nodes.count - 1];
    ADM_TRY(adm_bdd_variable(&automaton->bdds, rank, &whole));
    return adm_automaton_add_stage(automaton, whole, &stage);
}

/* Keeps the first stage of each class. Its row of `next` moves only towards the front. */
static adm_status keep_classes(struct adm_automaton *automaton, const struct adm_table *stages,
                               const uint32_t *classes)
{
    uint32_t letter_count = automaton->letters->count;
    ADM_TRY(ADM_NEW(automaton->context, automaton->merged, stages->count));
    automaton->merged_count = stages->count;
    for (uint32_t old = 0; old < stages->count; old++)
        automaton->merged[old] =
            (struct adm_entry){diagram_of(stages, old), old ? classes[old] : 0};
    ADM_TRY(clear_stages(automaton));
    for (uint32_t old = 0, stage = 0; old < stages->count; old++) {
        if (old > 0 && classes[old] != automaton->stages.count)
            continue;
        ADM_TRY(adm_automaton_add_stage(automaton, diagram_of(stages, old), &stage));
        for (uint32_t letter = 0; letter < letter_count; letter++) {
            uint32_t next = automaton->next[(size_t)old * letter_count + letter];
            ADM_TRY(adm_bdds_tick(&automaton->bdds));
            ADM_TRY(add_step(automaton, (struct adm_entry){stage, letter},
                             next == ADM_NONE ? ADM_NONE : classes[next]));
        }
    }
    return ADM_OK;
}

static adm_status merge_equivalent_stages(struct adm_automaton *automaton)
{
    struct adm_table stages = automaton->stages;
    struct adm_step_matrix matrix = {stages.count, automaton->letters->count, automaton->accepted,
                                     automaton->next};
    uint32_t *classes = NULL;
    ADM_TRY(adm_minimise(automaton->context, &matrix, &classes));
    automaton->stages = (struct adm_table){.width = stages.width};
    adm_status status = keep_classes(automaton, &stages, classes);
    adm_table_free(&stages);
    adm_block_free(classes);
    return status;
}

/* In order of stage and then letter, so that `next` comes out as a matrix. */
static adm_status make_all_steps(struct adm_automaton *automaton, bool insist)
{
    for (uint32_t stage = 0, next = 0; stage < automaton->stages.count; stage++)
        for (uint32_t letter = 0; letter < automaton->letters->count; letter++) {
            ADM_TRY(make_step(automaton, (struct adm_entry){stage, letter}, &next));
            if (insist) {
                ADM_TRY(check_stages(automaton));
            } else if (automaton->stages.count > automaton->context->most_states) {
                automaton->bdds.most_work = 0;
                return ADM_ERROR_LIMIT;
            }
        }
    return ADM_OK;
}

adm_status adm_automaton_make_all(struct adm_automaton *automaton)
{
    return make_all_steps(automaton, true);
}

adm_status adm_automaton_complete(struct adm_automaton *automaton, uint64_t most_work)
{
    struct adm_bdds *bdds = &automaton->bdds;
    bdds->most_work = most_work;
    adm_status status = make_all_steps(automaton, most_work == UINT64_MAX);
    bool gave_up = bdds->work > bdds->most_work;
    bdds->most_work = UINT64_MAX;
    if (gave_up)
        return clear_stages(automaton);
    return status ? status : merge_equivalent_stages(automaton);
}

adm_status adm_automaton_add_letter(struct adm_automaton *automaton, const uint8_t *bits,
                                    uint32_t *letter)
{
    struct adm_table *letters = automaton->letters;
    *letter = adm_table_find(letters, bits, letters->width);
    if (*letter != ADM_NONE)
        return ADM_OK;
    uint32_t count = letters->count;
    ADM_TRY(ADM_RESERVE(automaton->context, automaton->row, (size_t)count + 1));
    ADM_TRY(ADM_RESERVE(automaton->context, automaton->recent, (size_t)count + 1));
    automaton->row[count] = automaton->recent[count].key = 0;
    return adm_table_add(automaton->context, letters, bits, letters->width, letter);
}

struct adm_entry adm_automaton_meaning(const struct adm_automaton *automaton, uint32_t index)
{
    return automaton->merged ? automaton->merged[index]
                             : (struct adm_entry){diagram_of(&automaton->stages, index), index};
}

adm_status adm_automaton_init(adm_context *context, struct adm_automaton *automaton,
                              const adm_task *task, struct adm_table *letters)
{
    *automaton = (struct adm_automaton){.context = context,
                                        .task = task,
                                        .letters = letters,
                                        .stages.width = sizeof(adm_bdd),
                                        .steps.width = sizeof(struct adm_entry)};
    ADM_TRY(ADM_NEW(context, automaton->rank, task->nodes.count));
    ADM_TRY(ADM_NEW(context, automaton->ranked, task->nodes.count));
    for (uint32_t rank = 0, n = 0; rank < task->nodes.count; rank++, n = task->neighbour[n]) {
        automaton->rank[n] = rank;
        automaton->ranked[rank] = n;
    }
    adm_bdds_init(context, &automaton->bdds, automaton->ranked);
    ADM_TRY(ADM_NEW(context, automaton->atoms, task->atoms.count));
    ADM_TRY(ADM_NEW(context, automaton->row, letters->count));
    ADM_TRY(ADM_NEW(context, automaton->recent, letters->count));
    return clear_stages(automaton);
}

void adm_automaton_free(struct adm_automaton *automaton)
{
    adm_bdds_free(&automaton->bdds);
    adm_block_free(automaton->rank);
    adm_block_free(automaton->ranked);
    adm_block_free(automaton->atoms);
    adm_block_free(automaton->row);
    adm_block_free(automaton->unfolded);
    adm_block_free(automaton->at_end);
    adm_table_free(&automaton->stages);
    adm_table_free(&automaton->steps);
    adm_block_free(automaton->next);
    adm_block_free(automaton->recent);
    adm_block_free(automaton->merged);
}
