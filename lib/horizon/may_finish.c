/*
 * adm_model_may_finish. Each subformula gets the values that it may have at some step, without
 * regard to order or to the others. The stage's diagram must then hold for some choice of those.
 */
#include "horizon/model.h"

#define EITHER (ADM_MAY_FAIL | ADM_MAY_HOLD)

static uint8_t negation(uint8_t values)
{
    return (values & ADM_MAY_FAIL ? ADM_MAY_HOLD : 0) | (values & ADM_MAY_HOLD ? ADM_MAY_FAIL : 0);
}

static uint8_t disjunction(uint8_t left, uint8_t right)
{
    return (left & right & ADM_MAY_FAIL) | ((left | right) & ADM_MAY_HOLD);
}

static uint8_t values_of(struct adm_node node, const uint8_t *atoms, const uint8_t *nodes)
{
    uint8_t left = nodes[node.left];
    uint8_t right = nodes[node.right];
    switch (node.op) {
    case ADM_OP_ATOM:
        return atoms[node.atom];
    case ADM_OP_TRUE:
        return ADM_MAY_HOLD;
    case ADM_OP_FALSE:
        return ADM_MAY_FAIL;
    case ADM_OP_NOT:
        return negation(left);
    case ADM_OP_NEXT:
        return left | ADM_MAY_FAIL;
    case ADM_OP_WEAK_NEXT:
        return left | ADM_MAY_HOLD;
    case ADM_OP_EVENTUALLY:
    case ADM_OP_ALWAYS:
        return left;
    case ADM_OP_UNTIL:
    case ADM_OP_RELEASE:
        return right;
    case ADM_OP_WEAK_UNTIL:
    case ADM_OP_OR:
        return disjunction(left, right);
    case ADM_OP_AND:
        return negation(disjunction(negation(left), negation(right)));
    case ADM_OP_IMPLIES:
        return disjunction(negation(left), right);
    default:
        return EITHER;
    }
}

adm_status adm_model_may_finish(const adm_model *model, adm_stage stage, const uint8_t *atoms,
                                bool *may)
{
    ADM_TRY(adm_model_require_stage(model, stage));
    ADM_REQUIRE(model->context,
                may != NULL && (atoms != NULL || !adm_task_atom_count(model->task)));
    *may = stage == ADM_STAGE_DONE;
    if (stage >= ADM_STAGE_DONE)
        return ADM_OK;
    const struct adm_automaton *automaton = &model->automaton;
    adm_bdd whole = *(const adm_bdd *)adm_table_key(&automaton->stages, stage);
    uint32_t count = model->task->nodes.count;
    uint8_t *nodes = NULL;
    ADM_TRY(ADM_NEW(model->context, nodes, (size_t)count + whole + 2));
    for (uint32_t n = 0; n < count; n++)
        nodes[n] = values_of(adm_task_node(model->task, n), atoms, nodes);
    uint8_t *may_hold = nodes + count; /* by diagram; each comes after its branches */
    may_hold[ADM_BDD_TRUE] = true;
    for (adm_bdd diagram = ADM_BDD_TRUE + 1; diagram <= whole; diagram++) {
        struct adm_bdd_node test = adm_bdds_nodes(&automaton->bdds)[diagram - 2];
        uint8_t values = nodes[automaton->ranked[test.level - 1]];
        may_hold[diagram] = ((values & ADM_MAY_FAIL) && may_hold[test.branch[false]]) ||
                            ((values & ADM_MAY_HOLD) && may_hold[test.branch[true]]);
    }
    *may = may_hold[whole];
    adm_block_free(nodes);
    return ADM_OK;
}
