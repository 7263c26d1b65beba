/* Operator-precedence parsing, with one stack of operators and one of operands. */
#include "task/lexer.h"

#define MOST_NESTING 10000
#define MOST_MIB 16

struct operand {
    uint32_t node;
    uint32_t nesting; /* of parentheses in its printed text, which must read back */
};

struct parser {
    adm_context *context;
    adm_task *task;
    struct adm_lexer lexer;
    struct adm_token *waiting; /* operators and open parentheses */
    size_t waiting_count;
    struct operand *operands;
    size_t operand_count;
    uint32_t open_count;
    uint32_t host;  /* the node behind which new ones join the ring */
    uint32_t *tail; /* by node: the last that joined behind it, or itself */
};

/* Greater binds tighter. Parentheses and the end have 0. */
static unsigned precedence(uint32_t kind)
{
    switch (kind) {
    case ADM_OP_IFF:
        return 1;
    case ADM_OP_IMPLIES:
        return 2;
    case ADM_OP_OR:
        return 3;
    case ADM_OP_AND:
        return 4;
    default:
        return kind > ADM_OP_IFF ? 0 : adm_arity(kind) == 2 ? 5 : 6;
    }
}

static bool groups_left(uint32_t kind)
{
    return kind == ADM_OP_AND || kind == ADM_OP_OR || kind == ADM_OP_IFF;
}

static adm_status check_nesting(struct parser *parser, uint32_t nesting, struct adm_token token)
{
    if (nesting <= MOST_NESTING)
        return ADM_OK;
    adm_text_fail(parser->lexer.text, token.offset,
                  "the formula is nested more than %d deep, the library's limit; flatten it",
                  MOST_NESTING);
    return ADM_ERROR_LIMIT;
}

static bool is_temporal(uint32_t op)
{
    return op >= ADM_OP_EVENTUALLY && op <= ADM_OP_WEAK_UNTIL;
}

/*
 * The ring orders the automaton's variables, and a diagram stays small if those that depend on each
 * other are near. So it follows the text, but goes back to a temporal subformula that comes again:
 * in (F a | F b) & (F a -> F c) & (F b -> F d), F c comes between F a and F b.
 */
static adm_status join_ring(struct parser *parser, uint32_t node)
{
    adm_task *task = parser->task;
    ADM_TRY(ADM_RESERVE(parser->context, task->neighbour, (size_t)node + 1));
    ADM_TRY(ADM_RESERVE(parser->context, parser->tail, (size_t)node + 1));
    task->neighbour[node] = parser->tail[node] = node;
    uint32_t before = parser->tail[parser->host];
    task->neighbour[node] = task->neighbour[before];
    task->neighbour[before] = parser->tail[parser->host] = node;
    return ADM_OK;
}

static adm_status push_node(struct parser *parser, struct adm_node node, uint32_t nesting)
{
    ADM_TRY(ADM_RESERVE(parser->context, parser->operands, parser->operand_count + 1));
    struct operand *operand = &parser->operands[parser->operand_count++];
    operand->nesting = nesting;
    uint32_t known = parser->task->nodes.count;
    ADM_TRY(
        adm_table_add(parser->context, &parser->task->nodes, &node, sizeof node, &operand->node));
    if (operand->node == known)
        return join_ring(parser, known);
    if (is_temporal(node.op))
        parser->host = operand->node;
    return ADM_OK;
}

static adm_status push_leaf(struct parser *parser)
{
    const struct adm_lexer *lexer = &parser->lexer;
    adm_task *task = parser->task;
    struct adm_node node = {.op = lexer->token.kind};
    if (node.op == ADM_OP_ATOM) {
        uint32_t known = task->atoms.count;
        ADM_TRY(ADM_RESERVE(parser->context, task->mentions, (size_t)known + 1));
        task->mentions[known] = (struct adm_mention){lexer->token.offset, lexer->quoted};
        ADM_TRY(
            adm_table_add(parser->context, &task->atoms, lexer->name, lexer->length, &node.atom));
    }
    return push_node(parser, node, 0);
}

static adm_status push_waiting(struct parser *parser)
{
    struct adm_token token = parser->lexer.token;
    if (token.kind == ADM_TOKEN_OPEN)
        ADM_TRY(check_nesting(parser, ++parser->open_count, token));
    ADM_TRY(ADM_RESERVE(parser->context, parser->waiting, parser->waiting_count + 1));
    parser->waiting[parser->waiting_count++] = token;
    return ADM_OK;
}

/* Takes an operand of `op` off the stack, and raises `nesting` to what it has there. */
static uint32_t pop_operand(struct parser *parser, uint32_t op, bool is_left, uint32_t *nesting)
{
    struct operand operand = parser->operands[--parser->operand_count];
    operand.nesting += adm_is_grouped(op, adm_task_node(parser->task, operand.node).op, is_left);
    if (operand.nesting > *nesting)
        *nesting = operand.nesting;
    return operand.node;
}

/* Applies the waiting operators that bind tighter than `floor`. */
static adm_status reduce(struct parser *parser, unsigned floor)
{
    while (parser->waiting_count &&
           precedence(parser->waiting[parser->waiting_count - 1].kind) > floor) {
        struct adm_token token = parser->waiting[--parser->waiting_count];
        struct adm_node node = {.op = token.kind};
        uint32_t nesting = 0;
        if (adm_arity(node.op) == 2)
            node.right = pop_operand(parser, node.op, false, &nesting);
        node.left = pop_operand(parser, node.op, true, &nesting);
        ADM_TRY(check_nesting(parser, nesting, token));
        ADM_TRY(push_node(parser, node, nesting));
    }
    return ADM_OK;
}

static adm_status fail_unexpected(struct parser *parser, const char *expected, const char *mend)
{
    const struct adm_lexer *lexer = &parser->lexer;
    size_t offset = lexer->token.offset;
    const char *token = lexer->text->string + offset;
    if (lexer->token.kind == ADM_TOKEN_END)
        return adm_text_fail(lexer->text, offset, "the formula %s",
                             offset ? "ends too early; add an operand, or remove the last operator"
                                    : "is empty; write one, such as F goal");
    return adm_text_fail(lexer->text, offset, "expected %s before \"%.*s\"; %s", expected,
                         (int)adm_utf8_prefix(token, lexer->at - offset, 60), token, mend);
}

static adm_status take_at_operand(struct parser *parser, bool *has_operand)
{
    uint32_t kind = parser->lexer.token.kind;
    if (kind == ADM_TOKEN_OPEN || adm_arity(kind) == 1)
        return push_waiting(parser);
    if (adm_arity(kind) != 0)
        return fail_unexpected(parser, "an operand",
                               "add one, or use double quotes for an atom named like an operator");
    *has_operand = true;
    return push_leaf(parser);
}

static adm_status close_group(struct parser *parser, struct adm_token token)
{
    ADM_TRY(reduce(parser, 0));
    bool open = parser->open_count > 0;
    if (token.kind == ADM_TOKEN_END && open)
        return adm_text_fail(parser->lexer.text, parser->waiting[parser->waiting_count - 1].offset,
                             "this \"(\" is not closed; add a \")\"");
    if (token.kind == ADM_TOKEN_CLOSE && !open)
        return adm_text_fail(parser->lexer.text, token.offset,
                             "this \")\" closes nothing; remove it, or add a \"(\"");
    parser->open_count -= open;
    parser->waiting_count -= open;
    return ADM_OK;
}

static adm_status take_after_operand(struct parser *parser, bool *has_operand)
{
    struct adm_token token = parser->lexer.token;
    if (token.kind == ADM_TOKEN_CLOSE || token.kind == ADM_TOKEN_END)
        return close_group(parser, token);
    if (token.kind == ADM_TOKEN_OPEN || adm_arity(token.kind) != 2)
        return fail_unexpected(parser, "one of & | -> <-> U R W",
                               "operators are signs or capitals, as in !a & F b, and an atom with "
                               "arguments is written on(b0,l4)");
    *has_operand = false;
    ADM_TRY(reduce(parser, precedence(token.kind) - groups_left(token.kind)));
    return push_waiting(parser);
}

static adm_status parse(struct parser *parser)
{
    struct adm_lexer *lexer = &parser->lexer;
    if (lexer->text->size > MOST_MIB << 20) {
        adm_text_fail(lexer->text, MOST_MIB << 20,
                      "the formula is longer than %d MiB, the library's limit; shorten it",
                      MOST_MIB);
        return ADM_ERROR_LIMIT;
    }
    ADM_TRY(ADM_RESERVE(parser->context, lexer->name, lexer->text->size));
    bool has_operand = false;
    for (uint64_t done = 0; lexer->token.kind != ADM_TOKEN_END; done++) {
        if (done % 16384 == 0)
            ADM_TRY(adm_context_report(parser->context, "reading the task", lexer->at,
                                       lexer->text->size));
        ADM_TRY(adm_lexer_advance(lexer));
        ADM_TRY(has_operand ? take_after_operand(parser, &has_operand)
                            : take_at_operand(parser, &has_operand));
    }
    return adm_task_print(parser->context, parser->task);
}

/* Takes over the text. */
static adm_status read_text(adm_context *context, adm_text *text, adm_dialect dialect,
                            adm_task **task)
{
    struct parser parser = {.context = context, .lexer = {.text = text, .dialect = dialect}};
    adm_status status = ADM_NEW(context, parser.task, 1);
    if (status) {
        adm_text_destroy(text);
        return status;
    }
    atomic_init(&parser.task->references, 1);
    parser.task->source = text;
    parser.task->nodes.width = sizeof(struct adm_node);
    status = parse(&parser);
    adm_block_free(parser.lexer.name);
    adm_block_free(parser.waiting);
    adm_block_free(parser.operands);
    adm_block_free(parser.tail);
    if (status)
        adm_task_destroy(parser.task);
    else
        *task = parser.task;
    return status;
}

adm_status adm_task_read(adm_context *context, const void *bytes, size_t size, const char *source,
                         adm_dialect dialect, adm_task **task)
{
    ADM_REQUIRE_RESULT(context, task);
    ADM_REQUIRE(context, (unsigned)dialect <= ADM_DIALECT_SPOT);
    adm_text *text = NULL;
    ADM_TRY(adm_text_read(context, bytes, size, source, '#', &text));
    return read_text(context, text, dialect, task);
}

adm_status adm_task_read_file(adm_context *context, const char *path, adm_dialect dialect,
                              adm_task **task)
{
    ADM_REQUIRE_RESULT(context, task);
    ADM_REQUIRE(context, (unsigned)dialect <= ADM_DIALECT_SPOT);
    adm_text *text = NULL;
    ADM_TRY(adm_text_read_file(context, path, '#', &text));
    return read_text(context, text, dialect, task);
}
