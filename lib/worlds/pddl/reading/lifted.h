/*
 * The result of reading a domain and a problem. Names have become numbers, but actions still have
 * their variables; planners call this the lifted form. Grounding starts from it.
 */
#ifndef ADM_WORLDS_PDDL_LIFTED_H
#define ADM_WORLDS_PDDL_LIFTED_H

#include "worlds/pddl/base/ratio.h"
#include "worlds/pddl/reading/syntax.h"

#define PDDL_MOST_VARIABLES 128 /* in scope at once, and arguments of one predicate */
#define PDDL_MOST_TYPES 10000

/* Room for a symbol, its arguments and the padding of pddl_key. */
#define PDDL_ROW (PDDL_MOST_VARIABLES + 2)

/* A term is an object's number, or a variable's slot with this bit. */
#define PDDL_VARIABLE UINT32_C(0x80000000)

/* The type `object`. */
#define PDDL_ANY_TYPE 0

struct pddl_variable {
    const char *name;
    uint32_t type;
    uint32_t outer; /* the variable before it in its scope, or ADM_NONE */
    uint32_t slot;  /* how many are before it in its scope */
};

struct pddl_signature {
    struct pddl_span parameters;
    uint32_t stratum; /* of a derived predicate: it negates only those of lower ones */
    bool changes;     /* it has an effect, is derived, or was sensed to change */
    bool has_effect;  /* some effect mentions it */
    bool is_derived;
};

/* The predicates, or the functions. */
struct pddl_symbols {
    struct adm_table names;
    PDDL_LIST(struct pddl_signature) signatures;
};

enum pddl_kind {
    PDDL_ALL,        /* and, forall */
    PDDL_ANY,        /* or, imply, exists */
    PDDL_ATOM,       /* `symbol` is a predicate */
    PDDL_EQUAL,      /* of two terms */
    PDDL_COMPARISON, /* `symbol` has the orders that satisfy it; both sides are in `amounts` */
    PDDL_WHEN,       /* a condition, then an effect */
    PDDL_ONEOF,      /* effects */
    PDDL_COST,       /* `symbol` is a measure; the parts are in `amounts` */
    PDDL_NUMBER,     /* in an amount: the source is the number */
    PDDL_FUNCTION,   /* in an amount: `symbol` is a function */
    PDDL_OPERATION,  /* in an amount: `symbol` is one of + - * /, and its operands follow it */
};

/* How a comparison's left side stands to its right side. They are joined with `|`. */
enum pddl_order {
    PDDL_LESS = 1,
    PDDL_SAME = 2,
    PDDL_GREATER = 4
};

/* What can serve as the cost. */
enum pddl_measure {
    PDDL_INCREASES,
    PDDL_DURATIONS
};

/* A durative action's condition and effect are each read twice, for two of these. */
enum pddl_time {
    PDDL_UNTIMED,
    PDDL_AT_START,
    PDDL_LATER,   /* over all, and at end */
    PDDL_ONE_TIME /* all times within are known to be the wanted one */
};

/* A part of a condition or an effect. Negation has been pushed down to the leaves. */
struct pddl_formula {
    const struct pddl_node *source;
    enum pddl_kind kind;
    uint32_t symbol;
    uint32_t first; /* of its terms, or of its parts */
    uint32_t count;
    struct pddl_span bound;  /* a quantifier's variables; it has one part */
    struct pddl_span guards; /* a quantifier's, in the lifted problem's `guards` */
    uint32_t scope;          /* the innermost variable, or ADM_NONE */
    enum pddl_time time;
    bool negated;
    bool is_effect;
    bool required;      /* the whole condition fails without it */
    bool reads_start;   /* a `when` among the end's effects, on the state before the action */
    bool start_is_read; /* the `when` within that one, which has the rest of the condition */
    bool is_nothing;    /* an effect that was not written */
    bool is_merged;     /* a quantifier that was written as several, one within another */
    bool is_unlikely;   /* a branch of a `probabilistic` that has a likelier one */
};

/* An action; or a rule, whose effect is the atom that it derives. */
struct pddl_action {
    const struct pddl_node *name;
    uint32_t version; /* from 1, among actions with the same name and number of parameters */
    struct pddl_span parameters;
    uint32_t precondition;
    uint32_t effect;
    /* Of a durative action, or else ADM_NONE. They follow `effect`, which is that at its start. */
    uint32_t later_condition;
    uint32_t end_effect;
    uint32_t duration;
    struct pddl_span needs; /* in the lifted problem's `needs` */
    adm_cost base_cost;     /* what it costs besides what it states */
    bool is_env;
    bool is_rule;
    bool states_cost[2]; /* by measure */
};

/* An atom that an action's precondition cannot do without; or, with no action, a guard. */
struct pddl_need {
    uint32_t action;
    uint32_t atom; /* a formula */
};

/* Says that a type, or an object, belongs to a type. */
struct pddl_link {
    uint32_t member;
    uint32_t type;
};
typedef PDDL_LIST(struct pddl_link) pddl_links;

struct pddl_value {
    const struct pddl_node *source;
    struct pddl_ratio number;
};

/* Each is given at most once. */
enum pddl_warning {
    PDDL_WARN_SKIPPED_FACT,
    PDDL_WARN_TYPE,
    PDDL_WARN_CONSTANT,
    PDDL_WARN_NAME,
    PDDL_WARN_OBJECT_TWICE,
    PDDL_WARN_CHANCE,
    PDDL_WARN_REMAINDER,
    PDDL_WARN_REWARD,
    PDDL_WARN_DURATIVE,
    PDDL_WARN_METRIC,
    PDDL_WARN_LENGTH,
    PDDL_WARN_NO_VALUE,
    PDDL_WARN_COMPARISON,
    PDDL_WARN_DIVISION,
    PDDL_WARN_GROUNDING
};

#define PDDL_WARN(lifted, warning, node, ...)                                                      \
    do {                                                                                           \
        if (!pddl_bit(&(lifted)->warned, warning))                                                 \
            adm_text_warn((node)->text, (node)->offset, __VA_ARGS__);                              \
        pddl_set_bit(&(lifted)->warned, warning);                                                  \
    } while (0)

struct pddl_lifted {
    adm_context *context;
    uint32_t warned; /* a set */
    struct pddl_tree domain;
    struct pddl_tree problem;
    const struct pddl_node *title; /* (problem NAME) */

    struct adm_table types;
    struct adm_table objects;
    uint32_t undeclared; /* how many of the last objects were only used; they are of no type */
    uint32_t
        objects_before_init; /* how many were declared or are named by actions, once :init is met */
    pddl_links subtypes;
    pddl_links typings;
    uint32_t *members; /* a set of objects for each type */
    uint32_t member_words;
    uint32_t *type_sizes;

    struct pddl_symbols predicates;
    struct pddl_symbols functions;
    PDDL_LIST(struct pddl_variable) variables;
    PDDL_LIST(struct pddl_formula) formulas;
    PDDL_LIST(struct pddl_formula) amounts; /* each in prefix order */
    pddl_numbers terms;
    PDDL_LIST(struct pddl_action) actions;
    PDDL_LIST(struct pddl_need) needs;
    PDDL_LIST(struct pddl_need) guards;
    struct adm_table action_names;
    uint32_t strata;

    const struct pddl_node *metric;          /* what is minimised, or NULL */
    const char *cost_name;                   /* the function that effects may increase */
    const struct pddl_node *first_cost[2];   /* by measure; NULL if there is none */
    const struct pddl_node *compared_reward; /* (reward) in a comparison, or NULL */
    bool reward_changes;
    enum pddl_measure measure;
    uint32_t duration; /* of the action that is being read: a formula, or ADM_NONE */

    /* Rows of a predicate and objects: those that hold at first, then those that grounding adds. */
    struct adm_table facts;
    uint32_t initial_count;
    /* Rows of facts that were sensed to change though no action could do that. Each gets a bit. */
    struct adm_table unforeseen;
    /* Rows of a function and objects. Those past the end of `values` were given none. */
    struct adm_table applications;
    PDDL_LIST(struct pddl_value) values;
    uint32_t goal; /* a formula, or ADM_NONE */
};

static inline uint32_t *pddl_members(const struct pddl_lifted *lifted, uint32_t type)
{
    return lifted->members + (size_t)type * lifted->member_words;
}

/* The type that a predicate declares for its argument at a position, from 0. */
static inline uint32_t pddl_argument_type(const struct pddl_lifted *lifted, uint32_t predicate,
                                          uint32_t position)
{
    uint32_t first = lifted->predicates.signatures.items[predicate].parameters.first;
    return lifted->variables.items[first + position].type;
}

static inline struct pddl_signature *pddl_predicate(const struct pddl_lifted *lifted,
                                                    uint32_t predicate)
{
    return &lifted->predicates.signatures.items[predicate];
}

/* The time that (at start X), (over all X) or (at end X) gives. No atom has a list in it. */
static inline enum pddl_time pddl_time_of(const struct pddl_node *node)
{
    if (node->count != 3 || !pddl_is_list(pddl_item(node, 2)))
        return PDDL_UNTIMED;
    const struct pddl_node *when = pddl_item(node, 1);
    if (pddl_starts(node, "at") && pddl_is(when, "start"))
        return PDDL_AT_START;
    bool later = pddl_starts(node, "at") ? pddl_is(when, "end")
                                         : pddl_starts(node, "over") && pddl_is(when, "all");
    return later ? PDDL_LATER : PDDL_UNTIMED;
}

/* Whether the node is `(NAME)`, or that name alone. */
static inline bool pddl_is_quantity(const struct pddl_node *node, const char *name)
{
    return node->count <= 1 && pddl_is(pddl_head(node), name);
}

#define PDDL_WARN_OF_REWARD(lifted, node)                                                          \
    PDDL_WARN(lifted, PDDL_WARN_REWARD, node, "rewards are ignored")

#endif
