/* Read access to a task, and its meaning on a trace. */
#include "task/task.h"

adm_task *adm_task_retain(const adm_task *task)
{
    adm_task *shared = (adm_task *)task;
    atomic_fetch_add(&shared->references, 1);
    return shared;
}

void adm_task_destroy(adm_task *task)
{
    if (!task || atomic_fetch_sub(&task->references, 1) > 1)
        return;
    adm_table_free(&task->nodes);
    adm_table_free(&task->atoms);
    adm_block_free(task->mentions);
    adm_block_free(task->neighbour);
    adm_text_destroy(task->source);
    adm_block_free(task->text);
    adm_block_free(task);
}

const char *adm_task_text(const adm_task *task)
{
    return task ? task->text : NULL;
}

uint32_t adm_task_atom_count(const adm_task *task)
{
    return task ? task->atoms.count : 0;
}

const char *adm_task_atom_name(const adm_task *task, uint32_t atom)
{
    return task ? adm_table_name(&task->atoms, atom) : NULL;
}

adm_status adm_task_fail(adm_context *context, const adm_task *task, uint32_t atom,
                         const char *format, ...)
{
    ADM_REQUIRE(context, context != NULL && task != NULL && format != NULL);
    ADM_REQUIRE(context, atom < adm_task_atom_count(task));
    va_list arguments;
    va_start(arguments, format);
    adm_vfail_at(context, adm_text_place(task->source, task->mentions[atom].offset), format,
                 arguments);
    va_end(arguments);
    return ADM_ERROR_INPUT;
}

static bool holds(const adm_task *task, uint32_t n, const bool *atoms, const bool *next,
                  const bool *now)
{
    struct adm_node node = adm_task_node(task, n);
    bool left = now[node.left];
    bool right = now[node.right];
    switch (node.op) {
    case ADM_OP_ATOM:
        return atoms[node.atom];
    case ADM_OP_LAST:
        return !next;
    case ADM_OP_NOT:
        return !left;
    case ADM_OP_NEXT:
        return next && next[node.left];
    case ADM_OP_WEAK_NEXT:
        return !next || next[node.left];
    case ADM_OP_EVENTUALLY:
        return left || (next && next[n]);
    case ADM_OP_ALWAYS:
        return left && (!next || next[n]);
    case ADM_OP_UNTIL:
        return right || (left && next && next[n]);
    case ADM_OP_RELEASE:
        return right && (left || !next || next[n]);
    case ADM_OP_WEAK_UNTIL:
        return right || (left && (!next || next[n]));
    case ADM_OP_AND:
        return left && right;
    case ADM_OP_OR:
        return left || right;
    case ADM_OP_IMPLIES:
        return !left || right;
    case ADM_OP_IFF:
        return left == right;
    default:
        return node.op == ADM_OP_TRUE;
    }
}

void adm_task_evaluate(const adm_task *task, const bool *atoms, const bool *next, bool *now)
{
    for (uint32_t n = 0; n < task->nodes.count; n++)
        now[n] = holds(task, n, atoms, next, now);
}

adm_status adm_task_accepts(adm_context *context, const adm_task *task, const bool *trace,
                            size_t steps, bool *accepted)
{
    ADM_REQUIRE(context, context != NULL && task != NULL && accepted != NULL);
    ADM_REQUIRE(context, steps > 0);
    ADM_REQUIRE(context, trace != NULL || adm_task_atom_count(task) == 0);
    size_t size = task->nodes.count;
    bool *rows = NULL; /* two, used in turn from the last step to the first */
    ADM_TRY(ADM_NEW(context, rows, 2 * size));
    const bool *next = NULL;
    size_t period = (1 << 20) / size + 1;
    adm_status status = ADM_OK;
    for (size_t done = 0; done < steps && !status; done++) {
        static const bool no_atoms = false;
        const bool *atoms = trace ? trace + (steps - 1 - done) * task->atoms.count : &no_atoms;
        bool *now = rows + done % 2 * size;
        adm_task_evaluate(task, atoms, next, now);
        next = now;
        if (done % period == 0)
            status = adm_context_report(context, "reading the trace", done, steps);
    }
    if (!status)
        *accepted = next[size - 1];
    adm_block_free(rows);
    return status;
}
