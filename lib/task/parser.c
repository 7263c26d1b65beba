/* Operator-precedence parsing, with one stack of operators and one of operands. */
#include "task/hints.h"
#include "task/lexer.h"
#include "task/lower.h"
#include "task/printer.h"

#define MOST_NESTING 10000
#define MOST_MIB 16

struct operand {
    uint32_t term;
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
    struct adm_term *terms;
    uint32_t term_count;
    const char *hint; /* what the last leaf probably stands for, if it is no atom at all */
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
    case ADM_SYNTAX_XOR:
        return 4;
    case ADM_OP_AND:
        return 5;
    default:
        return kind >= ADM_TOKEN_OPEN ? 0 : adm_arity(kind) == 2 ? 6 : 7;
    }
}

static bool groups_left(uint32_t kind)
{
    return kind == ADM_OP_AND || kind == ADM_OP_OR || kind == ADM_OP_IFF || kind == ADM_SYNTAX_XOR;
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

static adm_status push_term(struct parser *parser, struct adm_term term, uint32_t nesting)
{
    ADM_TRY(ADM_RESERVE(parser->context, parser->operands, parser->operand_count + 1));
    ADM_TRY(ADM_RESERVE(parser->context, parser->terms, (size_t)parser->term_count + 1));
    parser->operands[parser->operand_count++] = (struct operand){parser->term_count, nesting};
    parser->terms[parser->term_count++] = term;
    return ADM_OK;
}

static adm_status push_leaf(struct parser *parser)
{
    struct adm_lexer *lexer = &parser->lexer;
    adm_task *task = parser->task;
    struct adm_term term = {.kind = lexer->token.kind};
    parser->hint = NULL;
    if (term.kind == ADM_OP_ATOM) {
        uint32_t known = task->atoms.count;
        ADM_TRY(ADM_RESERVE(parser->context, task->mentions, (size_t)known + 1));
        task->mentions[known] = (struct adm_mention){lexer->token.offset, lexer->quoted};
        ADM_TRY(
            adm_table_add(parser->context, &task->atoms, lexer->name, lexer->length, &term.other));
        if (!lexer->quoted)
            parser->hint = adm_foreign_operator(lexer->name, lexer->length);
        if (!lexer->quoted && term.other == known)
            adm_warn_of_atom(lexer->text, lexer->token.offset, adm_table_key(&task->atoms, known),
                             lexer->dialect, &lexer->warned);
    }
    return push_term(parser, term, 0);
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
    operand.nesting += adm_is_grouped(op, parser->terms[operand.term].kind, is_left);
    if (operand.nesting > *nesting)
        *nesting = operand.nesting;
    return operand.term;
}

static uint32_t last_waiting(const struct parser *parser)
{
    return parser->waiting_count ? parser->waiting[parser->waiting_count - 1].kind : ADM_TOKEN_END;
}

static adm_status apply_last(struct parser *parser)
{
    struct adm_token token = parser->waiting[--parser->waiting_count];
    struct adm_term term = {.kind = token.kind, .deadline = token.deadline};
    uint32_t nesting = 0;
    pop_operand(parser, term.kind, adm_arity(term.kind) == 1, &nesting);
    if (adm_arity(term.kind) == 2)
        term.other = pop_operand(parser, term.kind, true, &nesting);
    ADM_TRY(check_nesting(parser, nesting, token));
    return push_term(parser, term, nesting);
}

/* Applies the waiting operators that bind tighter than `floor`. */
static adm_status reduce(struct parser *parser, unsigned floor)
{
    while (precedence(last_waiting(parser)) > floor)
        ADM_TRY(apply_last(parser));
    return ADM_OK;
}

/*
 * Spot gives -> and <-> one level and groups it to the right. As <-> is associative, that changes
 * a meaning only where a <-> finds a -> waiting.
 */
static adm_status reduce_before_iff(struct parser *parser)
{
    struct adm_lexer *lexer = &parser->lexer;
    ADM_TRY(reduce(parser, precedence(ADM_OP_IMPLIES)));
    bool spot = lexer->dialect == ADM_DIALECT_SPOT;
    if (last_waiting(parser) == ADM_OP_IMPLIES && adm_first_time(&lexer->warned, ADM_WARNED_ARROWS))
        adm_text_warn(lexer->text, lexer->token.offset,
                      "a -> b <-> c is read as %s; add parentheses",
                      spot ? "a -> (b <-> c), as in Spot, and not as (a -> b) <-> c"
                           : "(a -> b) <-> c, but Spot reads a -> (b <-> c)");
    if (!spot)
        return reduce(parser, 0);
    return last_waiting(parser) == ADM_OP_IFF ? apply_last(parser) : ADM_OK;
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

static adm_status fail_for_operator(struct parser *parser)
{
    const struct adm_lexer *lexer = &parser->lexer;
    const char *mend = parser->hint;
    if (!mend && !lexer->quoted)
        mend = adm_foreign_operator(lexer->name, lexer->length);
    return fail_unexpected(parser, "one of & | xor -> <-> U R W M",
                           mend ? mend
                                : "operators are signs or capitals, as in !a & F b, and an atom "
                                  "with arguments is written on(b0,l4)");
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
    parser->hint = NULL;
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
        return fail_for_operator(parser);
    *has_operand = false;
    ADM_TRY(token.kind == ADM_OP_IFF
                ? reduce_before_iff(parser)
                : reduce(parser, precedence(token.kind) - groups_left(token.kind)));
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
        ADM_TRY(adm_lexer_advance(lexer, has_operand));
        ADM_TRY(has_operand ? take_after_operand(parser, &has_operand)
                            : take_at_operand(parser, &has_operand));
    }
    ADM_TRY(adm_task_print(parser->context, parser->task, parser->terms, parser->term_count));
    return adm_task_lower(parser->context, parser->task, parser->terms, parser->term_count);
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
    status = parse(&parser);
    adm_block_free(parser.lexer.name);
    adm_block_free(parser.waiting);
    adm_block_free(parser.operands);
    adm_block_free(parser.terms);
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
