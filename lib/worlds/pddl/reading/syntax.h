/*
 * The first step of reading PDDL: its text becomes a tree of lists and lower-case words. Each node
 * knows its place in the text, for messages.
 */
#ifndef ADM_WORLDS_PDDL_SYNTAX_H
#define ADM_WORLDS_PDDL_SYNTAX_H

#include "worlds/pddl/base/list.h"

#define PDDL_MOST_NESTING 10000
#define PDDL_MOST_WORD 1000 /* bytes */

/* Nodes lie in the order of the text, so a list's first item follows it. */
struct pddl_node {
    const char *word; /* "(" for a list */
    adm_text *text;
    size_t offset;
    uint32_t count; /* of a list's items */
    uint32_t skip;  /* to the next item of the same list; 0 at the last */
};

/* Node 0 is a list of all that stands at the top of the text. */
struct pddl_tree {
    PDDL_LIST(struct pddl_node) nodes;
    char *words;
};

/* Give an error at a node's place. */
#define PDDL_FAIL_AS(status, node, ...)                                                            \
    (adm_text_fail((node)->text, (node)->offset, __VA_ARGS__), status)
#define PDDL_FAIL(node, ...) PDDL_FAIL_AS(ADM_ERROR_INPUT, node, __VA_ARGS__)
#define PDDL_TOO_LARGE(node, ...) PDDL_FAIL_AS(ADM_ERROR_LIMIT, node, __VA_ARGS__)

/* adm_pddl_tree_free must follow, even after a failure. */
adm_status adm_pddl_tree_read(adm_context *context, adm_text *text, struct pddl_tree *tree);
void adm_pddl_tree_free(struct pddl_tree *tree);

/* Fails unless the node is a name, or with `variable` a name after a '?'. */
adm_status adm_pddl_expect_name(const struct pddl_node *node, bool variable);

/* Whether a name or a variable has only the punctuation that every planner reads. */
bool adm_pddl_is_standard_name(const struct pddl_node *node);

/* Fails unless a list has that many items after its first. `form` shows how to write it. */
adm_status adm_pddl_expect_operands(const struct pddl_node *list, uint32_t count, const char *form);

/* The node after a list's last, or after a word. */
const struct pddl_node *adm_pddl_end(const struct pddl_node *node);

/* The end of a message: what to do about it. */
struct pddl_advice {
    char text[200];
};

/* The name that `name` may be a typo of, or NULL. */
const char *adm_pddl_close_name(const struct adm_table *names, const char *name);

/* Asks whether a close name was meant, or says `otherwise` if none is close. */
struct pddl_advice adm_pddl_suggest(const struct adm_table *names, const char *name,
                                    const char *otherwise);

static inline char pddl_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool pddl_is_list(const struct pddl_node *node)
{
    return node->word[0] == '(';
}

static inline bool pddl_is(const struct pddl_node *node, const char *word)
{
    return strcmp(node->word, word) == 0;
}

static inline const struct pddl_node *pddl_first(const struct pddl_node *list)
{
    return list->count ? list + 1 : NULL;
}

static inline const struct pddl_node *pddl_next(const struct pddl_node *item)
{
    return item->skip ? item + item->skip : NULL;
}

/* A list's first item; a word or an empty list stands for itself. */
static inline const struct pddl_node *pddl_head(const struct pddl_node *node)
{
    return node->count ? node + 1 : node;
}

/* A list's second item, or NULL. */
static inline const struct pddl_node *pddl_rest(const struct pddl_node *node)
{
    return node->count ? pddl_next(node + 1) : NULL;
}

/* The item at an index that the list is known to have. */
static inline const struct pddl_node *pddl_item(const struct pddl_node *list, uint32_t index)
{
    const struct pddl_node *item = list + 1;
    for (; index; index--)
        item += item->skip;
    return item;
}

static inline bool pddl_starts(const struct pddl_node *list, const char *word)
{
    return list->count && pddl_is(list + 1, word);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a declared name takes none */
#define PDDL_EACH(item, from)                                                                      \
    for (const struct pddl_node *item = (from); (item) != NULL; (item) = pddl_next(item))
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
