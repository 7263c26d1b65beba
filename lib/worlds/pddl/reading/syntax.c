/* Splits PDDL text into words and lists, and checks the spelling of names. */
#include "worlds/pddl/reading/syntax.h"

#include "base/nearest.h"

#include <admissible/pddl.h>

#include <stdio.h>

#define ALPHANUMERIC "abcdefghijklmnopqrstuvwxyz0123456789"
#define BLANKS " \t\n\v\f"

/* Keywords such as :action and :effect stand inside this many lists. */
#define KEYWORD_DEPTH 2

struct open_list {
    uint32_t node;
    uint32_t last; /* its latest item */
};

struct reader {
    adm_context *context;
    struct pddl_tree *tree;
    struct pddl_node here; /* the next node, so far as it is known */
    char *free_word;
    PDDL_LIST(struct open_list) open; /* the first is the whole text */
};

static adm_status add_node(struct reader *reader, const char *word)
{
    uint32_t number = reader->tree->nodes.count;
    if (number % 65536 == 0)
        ADM_TRY(adm_context_report(reader->context, "reading PDDL", reader->here.offset, 0));
    reader->here.word = word;
    PDDL_PUSH(reader->context, reader->tree->nodes, reader->here);
    if (reader->open.count) {
        struct pddl_node *nodes = reader->tree->nodes.items;
        struct open_list *list = &reader->open.items[reader->open.count - 1];
        if (nodes[list->node].count++)
            nodes[list->last].skip = number - list->last;
        list->last = number;
    }
    return ADM_OK;
}

static adm_status open_list(struct reader *reader)
{
    if (reader->open.count > PDDL_MOST_NESTING)
        return PDDL_TOO_LARGE(&reader->here,
                              "parentheses are nested deeper than the limit of %d; flatten them",
                              PDDL_MOST_NESTING);
    ADM_TRY(add_node(reader, "("));
    PDDL_PUSH(reader->context, reader->open, (struct open_list){reader->tree->nodes.count - 1, 0});
    return ADM_OK;
}

static adm_status close_list(struct reader *reader)
{
    if (reader->open.count == 1)
        return PDDL_FAIL(&reader->here, "this ')' closes nothing; remove it, or one before it");
    reader->open.count--;
    return ADM_OK;
}

/* A misplaced keyword finds a stray parenthesis long before the end of the text would. */
static adm_status check_keyword(const struct reader *reader)
{
    const struct pddl_node *here = &reader->here;
    uint32_t depth = reader->open.count - 1;
    if (pddl_is(here, ":serial") || pddl_is(here, ":parallel"))
        return ADM_OK; /* within :length */
    if (pddl_is(here, ":private"))
        return PDDL_FAIL(here, "\":private\" is not supported; every action sees every fact");
    if (depth > KEYWORD_DEPTH)
        return PDDL_FAIL(here, "\"%s\" cannot stand this deep; is a ')' missing before it?",
                         here->word);
    if (depth < KEYWORD_DEPTH)
        return PDDL_FAIL(here, "\"%s\" is outside its list; is there a ')' too many before it?",
                         here->word);
    return ADM_OK;
}

static adm_status add_word(struct reader *reader, const char *start, size_t length)
{
    if (length > PDDL_MOST_WORD)
        return PDDL_TOO_LARGE(&reader->here,
                              "this word is longer than the limit of %d bytes; shorten it",
                              PDDL_MOST_WORD);
    char *word = reader->free_word;
    for (size_t i = 0; i < length; i++)
        word[i] = pddl_lower(start[i]);
    word[length] = '\0';
    reader->free_word += length + 1;
    ADM_TRY(add_node(reader, word));
    return word[0] == ':' ? check_keyword(reader) : ADM_OK;
}

/* People write `?a?b` for two variables, and `-block` for `- block`. */
static size_t word_length(const char *start)
{
    char second = pddl_lower(start[1]);
    if (start[0] == '-' && second >= 'a' && second <= 'z')
        return 1;
    return 1 + strcspn(start + 1, BLANKS "();?");
}

static bool is_plain(const char *word)
{
    for (const char *at = word; *at; at++)
        if ((unsigned char)*at < 0x80 && !strchr(ALPHANUMERIC "-_.'", *at))
            return false;
    return true;
}

static adm_status read_nodes(struct reader *reader, const char *string)
{
    ADM_TRY(open_list(reader));
    for (const char *at = string; *(at += strspn(at, BLANKS));) {
        size_t length = 1;
        reader->here.offset = (size_t)(at - string);
        if (*at == ADM_PDDL_COMMENT) {
            length = strcspn(at, "\n");
        } else if (*at == '(') {
            ADM_TRY(open_list(reader));
        } else if (*at == ')') {
            ADM_TRY(close_list(reader));
        } else {
            length = word_length(at);
            ADM_TRY(add_word(reader, at, length));
        }
        at += length;
    }
    if (reader->open.count > 1)
        return PDDL_FAIL(
            &reader->tree->nodes.items[reader->open.items[reader->open.count - 1].node],
            "this '(' is never closed; add the missing ')'");
    return ADM_OK;
}

adm_status adm_pddl_tree_read(adm_context *context, adm_text *text, struct pddl_tree *tree)
{
    const char *string = adm_text_string(text);
    /* Room for every byte to be a word, so that words never move. */
    ADM_TRY(adm_pddl_reserve(context, &tree->words, strlen(string) + 1, 2));
    struct reader reader = {
        .context = context, .tree = tree, .here.text = text, .free_word = tree->words};
    adm_status status = read_nodes(&reader, string);
    adm_block_free(reader.open.items);
    return status;
}

void adm_pddl_tree_free(struct pddl_tree *tree)
{
    adm_block_free(tree->nodes.items);
    adm_block_free(tree->words);
}

/* The game's names join PDDL's with commas and braces, which keeps them distinct. */
static bool is_name(const char *word)
{
    if (is_plain(word))
        return word[0] && strcmp(word, "-") != 0;
    for (const char *at = word; *at; at++)
        if ((unsigned char)*at <= ' ' || strchr(",{}\x7f", *at))
            return false;
    return !strchr(":?#", word[0]) && strpbrk(word, ALPHANUMERIC);
}

adm_status adm_pddl_expect_name(const struct pddl_node *node, bool variable)
{
    if (variable && (node->word[0] != '?' || !is_name(node->word + 1)))
        return PDDL_FAIL(node, "expected a variable such as ?x, not \"%s\"", node->word);
    if (!variable && !is_name(node->word))
        return PDDL_FAIL(node, "expected a name of letters, digits, '-' and '_', not \"%s\"",
                         node->word);
    return ADM_OK;
}

adm_status adm_pddl_expect_operands(const struct pddl_node *list, uint32_t count, const char *form)
{
    if (list->count == count + 1)
        return ADM_OK;
    return PDDL_FAIL(list, "\"%s\" has too %s parts; write %s", pddl_head(list)->word,
                     list->count > count ? "many" : "few", form);
}

bool adm_pddl_is_standard_name(const struct pddl_node *node)
{
    return is_plain(node->word + (node->word[0] == '?'));
}

const struct pddl_node *adm_pddl_end(const struct pddl_node *node)
{
    while (node->count)
        node = pddl_item(node, node->count - 1);
    return node + 1;
}

const char *adm_pddl_close_name(const struct adm_table *names, const char *name)
{
    return adm_nearest_name(names, name, strlen(name) < 4 ? 1 : 2);
}

struct pddl_advice adm_pddl_suggest(const struct adm_table *names, const char *name,
                                    const char *otherwise)
{
    struct pddl_advice advice;
    const char *close = adm_pddl_close_name(names, name);
    if (close)
        snprintf(advice.text, sizeof advice.text, "did you mean \"%s\"?", close);
    else
        snprintf(advice.text, sizeof advice.text, "%s", otherwise);
    return advice;
}
