#include "task/lexer.h"

#include "base/decimal.h"
#include "base/words.h"
#include "task/deadline.h"
#include "task/hints.h"

#include <stdio.h>

struct spelling {
    char text[7];
    uint8_t kind;
};

/* Where one starts with another, the longer comes first. */
static const struct spelling symbols[] = {
    {"(", ADM_TOKEN_OPEN},    {")", ADM_TOKEN_CLOSE},    {"!", ADM_OP_NOT},
    {"~", ADM_OP_NOT},        {"&&", ADM_OP_AND},        {"&", ADM_OP_AND},
    {"||", ADM_OP_OR},        {"|", ADM_OP_OR},          {"->", ADM_OP_IMPLIES},
    {"=>", ADM_OP_IMPLIES},   {"<->", ADM_OP_IFF},       {"<=>", ADM_OP_IFF},
    {"[]", ADM_OP_ALWAYS},    {"<>", ADM_OP_EVENTUALLY}, {"¬", ADM_OP_NOT},
    {"∧", ADM_OP_AND},        {"∨", ADM_OP_OR},          {"→", ADM_OP_IMPLIES},
    {"⇒", ADM_OP_IMPLIES},    {"↔", ADM_OP_IFF},         {"⇔", ADM_OP_IFF},
    {"□", ADM_OP_ALWAYS},     {"◇", ADM_OP_EVENTUALLY},  {"◊", ADM_OP_EVENTUALLY},
    {"/\\", ADM_OP_AND},      {"*", ADM_OP_AND},         {"∩", ADM_OP_AND},
    {"\\/", ADM_OP_OR},       {"+", ADM_OP_OR},          {"∪", ADM_OP_OR},
    {"-->", ADM_OP_IMPLIES},  {"⟶", ADM_OP_IMPLIES},     {"⟹", ADM_OP_IMPLIES},
    {"<-->", ADM_OP_IFF},     {"^", ADM_SYNTAX_XOR},     {"⊕", ADM_SYNTAX_XOR},
    {"⬜", ADM_OP_ALWAYS},     {"◻", ADM_OP_ALWAYS},      {"⋄", ADM_OP_EVENTUALLY},
    {"♢", ADM_OP_EVENTUALLY},
};

static const struct spelling constants[] = {
    {"true", ADM_OP_TRUE},
    {"false", ADM_OP_FALSE},
    {"last", ADM_OP_LAST},
};

/* The blocks of controls, spaces, punctuation, arrows and mathematical signs beyond ASCII. */
static const uint16_t signs[][2] = {
    {0x0080, 0x00B4}, {0x00B6, 0x00BF}, {0x00D7, 0x00D7}, {0x00F7, 0x00F7},
    {0x2000, 0x200B}, {0x200E, 0x206F}, {0x2190, 0x2BFF}, {0x3000, 0x3003},
    {0x3008, 0x301F}, {0xFF01, 0xFF0F}, {0xFF1A, 0xFF20}, {0xFF5B, 0xFF65},
};

#define COUNT(array) (sizeof(array) / sizeof *(array))

static uint32_t code_point(const char *at)
{
    size_t length = adm_utf8_length(at);
    uint32_t code = (unsigned char)*at & (length > 1 ? 0x7FU >> length : 0x7FU);
    for (size_t i = 1; i < length; i++)
        code = code << 6 | (at[i] & 0x3F);
    return code;
}

/* The length of the letter of any script, digit or underscore at `at`, or 0. */
static size_t letter_length(const char *at)
{
    uint32_t code = code_point(at);
    if (code < 0x80)
        return adm_is_digit(*at) || code == '_' || (code | 0x20) - 'a' < 26;
    for (size_t i = 0; i < COUNT(signs) && code >= signs[i][0]; i++)
        if (code <= signs[i][1])
            return 0;
    return adm_utf8_length(at);
}

/* Hyphens belong to a word only if a letter follows them, so a->b is three tokens. */
static size_t word_length(const char *word)
{
    for (size_t length = 0;;) {
        size_t hyphens = length && word[length] == '-' ? strspn(word + length, "-") : 0;
        size_t letter = letter_length(word + length + hyphens);
        if (!letter)
            return length;
        length += hyphens + letter;
    }
}

static void skip_blanks(struct adm_lexer *lexer)
{
    const char *string = lexer->text->string;
    for (;;) {
        lexer->at += strspn(string + lexer->at, " \t\n\f\v");
        if (string[lexer->at] != '#')
            return;
        lexer->at += strcspn(string + lexer->at, "\n");
    }
}

static void copy_to_name(struct adm_lexer *lexer, size_t length)
{
    memcpy(lexer->name + lexer->length, lexer->text->string + lexer->at, length);
    lexer->length += length;
    lexer->at += length;
}

static adm_status read_quoted(struct adm_lexer *lexer)
{
    adm_text *text = lexer->text;
    lexer->quoted = true;
    for (lexer->at++; text->string[lexer->at] != '"';) {
        char byte = text->string[lexer->at];
        if (byte == '\n')
            return adm_text_fail(text, lexer->token.offset,
                                 "this quote is not closed; end the atom with \" on the same line");
        size_t length = byte == '\\' ? adm_unescape(text->string + lexer->at, &byte) : 1;
        if (!byte)
            return adm_text_fail(text, lexer->at, "an atom cannot hold \\x00; leave it out");
        lexer->name[lexer->length++] = byte;
        lexer->at += length;
    }
    lexer->at++;
    if (!lexer->length)
        return adm_text_fail(text, lexer->token.offset,
                             "this atom is empty; put its name between the quotes");
    return ADM_OK;
}

/* From the `(` after a predicate. The name gets no blanks, and p() is p. */
static adm_status read_arguments(struct adm_lexer *lexer)
{
    const char *string = lexer->text->string;
    size_t predicate = lexer->length;
    size_t length = 0;
    do {
        copy_to_name(lexer, 1);
        skip_blanks(lexer);
        length = word_length(string + lexer->at);
        copy_to_name(lexer, length);
        skip_blanks(lexer);
    } while (length && string[lexer->at] == ',');
    bool empty = lexer->length == predicate + 1;
    const char *advice = adm_foreign_operator(lexer->name, predicate);
    if (string[lexer->at] != ')' || !(length || empty))
        return adm_text_fail(lexer->text, lexer->at,
                             "expected %s in the arguments of the atom \"%.*s\"; %s",
                             length ? "\",\" or \")\"" : "a name",
                             (int)adm_utf8_prefix(lexer->name, predicate, 60), lexer->name,
                             advice ? advice
                                    : "write them as in on(b0,l4), or if an operator was meant, "
                                      "use one of ! X WX F G U R W M");
    copy_to_name(lexer, 1);
    if (empty) {
        lexer->length = predicate;
        lexer->quoted = true;
    }
    return ADM_OK;
}

/* Whether a word is made of X, WX, N, F and G. */
static bool is_run(const char *word, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (!strchr("XNFG", word[i]) && !(word[i] == 'W' && word[i + 1] == 'X'))
            return false;
    return true;
}

/* Notes a bare X, or an operator that is marked as strong. */
static adm_status note_next(struct adm_lexer *lexer, bool marked)
{
    lexer->seen_next[marked] = true;
    if (lexer->dialect == ADM_DIALECT_DEFAULT && lexer->seen_next[!marked])
        return adm_text_fail(lexer->text, lexer->token.offset,
                             "the formula has both X[!] and a bare X, which Spot reads as the weak "
                             "next (true at the last step) and the paper as the strong next (false "
                             "there); name the dialect, spot or paper (--dialect), or write WX or "
                             "X[!] for each bare X");
    return ADM_OK;
}

/* Deadlines mean what they do in Spot, in every dialect, which may surprise in the others. */
static void warn_of_weak_deadline(struct adm_lexer *lexer)
{
    const struct adm_token *token = &lexer->token;
    bool ahead = token->deadline.to == ADM_NONE ? token->deadline.from : token->deadline.to;
    if (!ahead || lexer->dialect == ADM_DIALECT_SPOT ||
        !adm_first_time(&lexer->warned, ADM_WARNED_WEAK_DEADLINE))
        return;
    size_t length = lexer->at - 1 - token->offset;
    int shown = (int)(length < 30 ? length : 30);
    const char *written = lexer->text->string + token->offset;
    adm_text_warn(lexer->text, token->offset,
                  "%.*s] also holds if the trace ends first, as in Spot; %.*s!] does not", shown,
                  written, shown, written);
}

static adm_status read_from_run(struct adm_lexer *lexer)
{
    struct adm_token *token = &lexer->token;
    char letter = lexer->text->string[lexer->at];
    lexer->at += letter == 'W' ? 2 : 1;
    const char *after = lexer->text->string + lexer->at;
    size_t blanks = strspn(after, " \t");
    if (letter == 'X' && !strncmp(after + blanks, "[!]", 3)) {
        lexer->at += blanks + 3;
        token->kind = ADM_OP_NEXT;
        return note_next(lexer, true);
    }
    bool is_range = letter == 'F' || letter == 'G';
    ADM_TRY(adm_deadline_read(lexer->text, &lexer->at, is_range, &lexer->steps, &token->deadline));
    bool bare = letter == 'X' && !token->deadline.given;
    bool strong = bare ? lexer->dialect != ADM_DIALECT_SPOT : token->deadline.strong;
    token->kind = letter == 'F'   ? ADM_OP_EVENTUALLY
                  : letter == 'G' ? ADM_OP_ALWAYS
                  : strong        ? ADM_OP_NEXT
                                  : ADM_OP_WEAK_NEXT;
    if (strong && !is_range && letter != 'X')
        return adm_text_fail(lexer->text, token->offset,
                             "the weak next takes no \"!\"; the strong one is written X[3!]");
    if (token->deadline.given && !strong && (letter == 'X' || letter == 'F'))
        warn_of_weak_deadline(lexer);
    return bare || (strong && letter == 'X') ? note_next(lexer, !bare) : ADM_OK;
}

static uint32_t constant_or_atom(const char *word, size_t length)
{
    for (size_t i = 0; i < COUNT(constants); i++) {
        size_t same = 0;
        while (same < length && (word[same] | 0x20) == constants[i].text[same])
            same++;
        if (same == length && !constants[i].text[same])
            return constants[i].kind;
    }
    return ADM_OP_ATOM;
}

/* The kind of a word that is a binary operator or a constant in digits, or else ADM_OP_ATOM. */
static uint32_t short_word(const char *word, size_t length, bool after_operand)
{
    if (after_operand && length == 3 && !strncmp(word, "xor", 3))
        return ADM_SYNTAX_XOR;
    switch (length == 1 ? *word : 0) {
    case '0':
        return ADM_OP_FALSE;
    case '1':
        return ADM_OP_TRUE;
    case 'U':
        return ADM_OP_UNTIL;
    case 'W':
        return ADM_OP_WEAK_UNTIL;
    case 'R':
    case 'V':
        return ADM_OP_RELEASE;
    case 'M':
        return after_operand ? ADM_SYNTAX_STRONG_RELEASE : ADM_OP_ATOM;
    default:
        return ADM_OP_ATOM;
    }
}

static adm_status read_word(struct adm_lexer *lexer, const char *word, size_t length,
                            bool after_operand)
{
    if (is_run(word, length)) {
        lexer->run_end = lexer->at + length;
        return read_from_run(lexer);
    }
    copy_to_name(lexer, length);
    lexer->token.kind = short_word(word, length, after_operand);
    /* An atom after an operand is an error, and its arguments could raise a less helpful one. */
    if (lexer->token.kind != ADM_OP_ATOM || after_operand)
        return ADM_OK;
    if (adm_is_digit(*word))
        return adm_text_fail(lexer->text, lexer->token.offset,
                             "an atom that starts with a digit needs double quotes; the constants "
                             "are true and false, or 1 and 0");
    size_t blanks = strspn(word + length, " \t");
    if (word[length + blanks] == '(') {
        lexer->at += blanks;
        return read_arguments(lexer);
    }
    lexer->token.kind = constant_or_atom(word, length);
    return ADM_OK;
}

static adm_status read_symbol(struct adm_lexer *lexer, const char *at)
{
    for (size_t i = 0; i < COUNT(symbols); i++) {
        size_t length = strlen(symbols[i].text);
        if (!strncmp(at, symbols[i].text, length)) {
            lexer->token.kind = symbols[i].kind;
            lexer->at += length;
            return ADM_OK;
        }
    }
    uint32_t code = code_point(at);
    char shown[8] = "";
    if (code >= ' ' && (code < 0x7F || code > 0x9F))
        snprintf(shown, sizeof shown, "\"%.*s\" ", (int)adm_utf8_length(at), at);
    return adm_text_fail(
        lexer->text, lexer->at,
        "the character %s(U+%04X) has no meaning here; the operators are "
        "! & | xor -> <-> X WX F G U R W M, and an atom with other signs goes in plain "
        "double quotes",
        shown, (unsigned)code);
}

adm_status adm_lexer_advance(struct adm_lexer *lexer, bool after_operand)
{
    size_t previous_end = lexer->at;
    skip_blanks(lexer);
    const char *at = lexer->text->string + lexer->at;
    lexer->token = (struct adm_token){.kind = ADM_OP_ATOM, .offset = (uint32_t)lexer->at};
    lexer->length = 0;
    lexer->quoted = false;
    if (!*at) {
        lexer->token = (struct adm_token){.kind = ADM_TOKEN_END, .offset = (uint32_t)previous_end};
        return ADM_OK;
    }
    if (lexer->at < lexer->run_end)
        return read_from_run(lexer);
    if (*at == '"')
        return read_quoted(lexer);
    size_t length = word_length(at);
    return length ? read_word(lexer, at, length, after_operand) : read_symbol(lexer, at);
}
