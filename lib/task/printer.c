/* A task's text, in spellings that mean the same in every dialect. */
#include "task/task.h"

static const char spellings[][6] = {
    [ADM_OP_TRUE] = "true",    [ADM_OP_FALSE] = "false",    [ADM_OP_LAST] = "last",
    [ADM_OP_NOT] = "!",        [ADM_OP_NEXT] = "X[!]",      [ADM_OP_WEAK_NEXT] = "WX",
    [ADM_OP_EVENTUALLY] = "F", [ADM_OP_ALWAYS] = "G",       [ADM_OP_UNTIL] = " U ",
    [ADM_OP_RELEASE] = " R ",  [ADM_OP_WEAK_UNTIL] = " W ", [ADM_OP_AND] = " & ",
    [ADM_OP_OR] = " | ",       [ADM_OP_IMPLIES] = " -> ",   [ADM_OP_IFF] = " <-> ",
};

/* A node is printed in three parts: up to its operator, from there on, and its last parenthesis. */
struct visit {
    uint32_t node;
    uint8_t part;
    bool grouped;
};

struct printer {
    adm_context *context;
    adm_task *task;
    size_t size;
    struct visit *stack;
    size_t depth;
    adm_status status; /* the first failure, after which nothing is written */
};

bool adm_is_grouped(uint32_t op, uint32_t operand_op, bool is_left)
{
    if (adm_arity(op) == 1 && op != ADM_OP_NOT)
        return true;
    bool chain = is_left && operand_op == op && (op == ADM_OP_AND || op == ADM_OP_OR);
    return adm_arity(operand_op) == 2 && !chain;
}

static bool write_bytes(void *user, const void *bytes, size_t size)
{
    struct printer *printer = user;
    adm_task *task = printer->task;
    if (!printer->status)
        printer->status = ADM_RESERVE(printer->context, task->text, printer->size + size + 1);
    if (printer->status)
        return false;
    memcpy(task->text + printer->size, bytes, size);
    printer->size += size;
    task->text[printer->size] = '\0';
    return true;
}

static void put(struct printer *printer, const char *string)
{
    write_bytes(printer, string, strlen(string));
}

static void put_atom(struct printer *printer, uint32_t atom)
{
    adm_task *task = printer->task;
    const char *name = adm_table_name(&task->atoms, atom);
    if (!task->mentions[atom].quoted) {
        put(printer, name);
        return;
    }
    size_t start = printer->size;
    if (adm_word_write(name, write_bytes, printer) || task->text[start] == '"')
        return;
    /* A .game file could leave it bare, so it has nothing to escape. */
    printer->size = start;
    put(printer, "\"");
    put(printer, name);
    put(printer, "\"");
}

static void push(struct printer *printer, uint32_t node, bool grouped)
{
    if (!printer->status)
        printer->status = ADM_RESERVE(printer->context, printer->stack, printer->depth + 1);
    if (!printer->status)
        printer->stack[printer->depth++] = (struct visit){node, 0, grouped};
    if (grouped)
        put(printer, "(");
}

static void push_operand(struct printer *printer, uint32_t op, uint32_t operand, bool is_left)
{
    push(printer, operand, adm_is_grouped(op, adm_task_node(printer->task, operand).op, is_left));
}

static void print_part(struct printer *printer)
{
    struct visit *visit = &printer->stack[printer->depth - 1];
    struct adm_node node = adm_task_node(printer->task, visit->node);
    unsigned arity = adm_arity(node.op);
    switch (visit->part++) {
    case 0:
        if (arity == 2)
            push_operand(printer, node.op, node.left, true);
        break;
    case 1:
        if (node.op == ADM_OP_ATOM)
            put_atom(printer, node.atom);
        else
            put(printer, spellings[node.op]);
        if (arity)
            push_operand(printer, node.op, arity == 2 ? node.right : node.left, arity == 1);
        break;
    default:
        if (visit->grouped)
            put(printer, ")");
        printer->depth--;
    }
}

adm_status adm_task_print(adm_context *context, adm_task *task)
{
    struct printer printer = {.context = context, .task = task};
    push(&printer, task->nodes.count - 1, false);
    while (printer.depth && !printer.status)
        print_part(&printer);
    adm_block_free(printer.stack);
    return printer.status;
}
