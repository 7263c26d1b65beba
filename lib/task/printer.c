#include "task/printer.h"

#include <inttypes.h>
#include <stdio.h>

static const char spellings[][6] = {
    [ADM_OP_TRUE] = "true",
    [ADM_OP_FALSE] = "false",
    [ADM_OP_LAST] = "last",
    [ADM_OP_NOT] = "!",
    [ADM_OP_NEXT] = "X[!]",
    [ADM_OP_WEAK_NEXT] = "WX",
    [ADM_OP_EVENTUALLY] = "F",
    [ADM_OP_ALWAYS] = "G",
    [ADM_OP_UNTIL] = " U ",
    [ADM_OP_RELEASE] = " R ",
    [ADM_OP_WEAK_UNTIL] = " W ",
    [ADM_OP_AND] = " & ",
    [ADM_OP_OR] = " | ",
    [ADM_OP_IMPLIES] = " -> ",
    [ADM_OP_IFF] = " <-> ",
    [ADM_SYNTAX_XOR] = " xor ",
    [ADM_SYNTAX_STRONG_RELEASE] = " M ",
};

/* A term is printed in three parts: up to its operator, from there on, and its last parenthesis. */
struct visit {
    uint32_t term;
    uint8_t part;
    bool grouped;
};

struct printer {
    adm_context *context;
    adm_task *task;
    const struct adm_term *terms;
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

static void put_deadline(struct printer *printer, struct adm_term term)
{
    struct adm_deadline deadline = term.deadline;
    bool is_range = term.kind == ADM_OP_EVENTUALLY || term.kind == ADM_OP_ALWAYS;
    char to[16] = "";
    if (is_range && deadline.to != ADM_NONE)
        snprintf(to, sizeof to, "%" PRIu32, deadline.to);
    char text[48];
    snprintf(text, sizeof text, "%s[%" PRIu32 "%s%s%s]",
             term.kind == ADM_OP_NEXT ? "X" : spellings[term.kind], deadline.from,
             is_range ? ".." : "", to, deadline.strong ? "!" : "");
    put(printer, text);
}

static void push(struct printer *printer, uint32_t term, bool grouped)
{
    if (!printer->status)
        printer->status = ADM_RESERVE(printer->context, printer->stack, printer->depth + 1);
    if (!printer->status)
        printer->stack[printer->depth++] = (struct visit){term, 0, grouped};
    if (grouped)
        put(printer, "(");
}

static void push_operand(struct printer *printer, uint32_t op, uint32_t operand, bool is_left)
{
    push(printer, operand, adm_is_grouped(op, printer->terms[operand].kind, is_left));
}

static void print_part(struct printer *printer)
{
    struct visit *visit = &printer->stack[printer->depth - 1];
    uint32_t before = visit->term - 1;
    struct adm_term term = printer->terms[visit->term];
    unsigned arity = adm_arity(term.kind);
    switch (visit->part++) {
    case 0:
        if (arity == 2)
            push_operand(printer, term.kind, term.other, true);
        break;
    case 1:
        if (term.kind == ADM_OP_ATOM)
            put_atom(printer, term.other);
        else if (term.deadline.given)
            put_deadline(printer, term);
        else
            put(printer, spellings[term.kind]);
        if (arity)
            push_operand(printer, term.kind, before, arity == 1);
        break;
    default:
        if (visit->grouped)
            put(printer, ")");
        printer->depth--;
    }
}

adm_status adm_task_print(adm_context *context, adm_task *task, const struct adm_term *terms,
                          uint32_t count)
{
    struct printer printer = {.context = context, .task = task, .terms = terms};
    push(&printer, count - 1, false);
    while (printer.depth && !printer.status)
        print_part(&printer);
    adm_block_free(printer.stack);
    return printer.status;
}
