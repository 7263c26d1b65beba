/* A domain and a problem as they were written: names resolved, variables not yet replaced. */
#ifndef PDDL_MODEL_H
#define PDDL_MODEL_H

#include "pddl/pddl.h"
#include "pddl/syntax.h"

#define PDDL_MOST_VARIABLES 128 /* in scope at once, and arguments of one predicate */
#define PDDL_MOST_TYPES 10000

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

/* Variables that were declared together. */
struct pddl_span {
    uint32_t first;
    uint32_t count;
};

struct pddl_signature {
    struct pddl_span parameters;
    bool changes; /* some effect mentions it */
};

/* The predicates, or the functions. */
struct pddl_symbols {
    struct pddl_table names;
    PDDL_LIST(struct pddl_signature) signatures;
};

enum pddl_kind {
    PDDL_ALL,      /* and, forall */
    PDDL_ANY,      /* or, imply, exists */
    PDDL_ATOM,     /* `symbol` is a predicate */
    PDDL_EQUAL,    /* of two terms */
    PDDL_WHEN,     /* a condition, then an effect */
    PDDL_ONEOF,    /* effects */
    PDDL_COST,     /* `symbol` is the amount */
    PDDL_FUNCTION, /* a cost; `symbol` is a function */
};

/* A part of a condition or an effect. Negation has been pushed down to atoms and equalities. */
struct pddl_formula {
    const struct pddl_node *source;
    enum pddl_kind kind;
    uint32_t symbol;
    uint32_t first; /* of its terms, or of its parts */
    uint32_t count;
    struct pddl_span bound; /* a quantifier's variables; it has one part */
    uint32_t scope;         /* the innermost variable, or ADM_NONE */
    bool negated;
    bool is_effect;
    bool required; /* the whole condition fails without it */
};

struct pddl_action {
    const struct pddl_node *name;
    uint32_t version; /* from 1, among actions with the same name and number of parameters */
    struct pddl_span parameters;
    uint32_t precondition;
    uint32_t effect;
    struct pddl_span needs; /* in the model's `needs` */
    bool is_env;
    bool has_increase;
};

/* An atom that an action's precondition cannot do without. */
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

struct pddl_model {
    adm_context *context;
    struct pddl_options options;
    struct pddl_tree domain;
    struct pddl_tree problem;

    struct pddl_table types;
    struct pddl_table objects;
    pddl_links subtypes;
    pddl_links typings;
    uint32_t *members; /* a set of objects for each type */
    uint32_t member_words;
    uint32_t *type_sizes;

    struct pddl_symbols predicates;
    struct pddl_symbols functions;
    PDDL_LIST(struct pddl_variable) variables;
    PDDL_LIST(struct pddl_formula) formulas;
    pddl_numbers terms;
    PDDL_LIST(struct pddl_action) actions;
    PDDL_LIST(struct pddl_need) needs;
    struct pddl_table action_names;
    uint32_t increase_count;
    bool has_env;

    /* Rows of a predicate and objects: those that hold at first, then those that grounding adds. */
    struct pddl_table facts;
    uint32_t initial_count;
    /* Rows of a function and objects. Those past the end of `values` were given none. */
    struct pddl_table applications;
    pddl_numbers values;
    uint32_t goal; /* a formula, or ADM_NONE */
};

/* model.c. The model starts as a context and options; pddl_model_free must follow. */
adm_status pddl_model_read(struct pddl_model *model, adm_text *domain, adm_text *problem);
void pddl_model_free(struct pddl_model *model);

/* declare.c. Each takes a whole section, such as (:types ...). */
adm_status pddl_declare_types(struct pddl_model *model, const struct pddl_node *section);
adm_status pddl_declare_objects(struct pddl_model *model, const struct pddl_node *section);
adm_status pddl_declare_predicates(struct pddl_model *model, const struct pddl_node *section);
adm_status pddl_declare_functions(struct pddl_model *model, const struct pddl_node *section);

/* Declares the typed variables of a list. `scope` is the innermost variable, before and after. */
adm_status pddl_declare_variables(struct pddl_model *model, const struct pddl_node *list,
                                  uint32_t *scope, struct pddl_span *span);

/* Finds the objects of each type, once all are declared. */
adm_status pddl_find_members(struct pddl_model *model);

/* formula.c. A null `source` is read as (and). The formula's parts end the model's list. */
adm_status pddl_read_formula(struct pddl_model *model, const struct pddl_node *source,
                             uint32_t scope, bool is_effect, uint32_t *root);

/* Reads (SYMBOL TERM...) into a row of the symbol and its terms, and gives the row's length. */
adm_status pddl_read_application(struct pddl_model *model, const struct pddl_symbols *symbols,
                                 const struct pddl_node *source, uint32_t scope, uint32_t *row,
                                 uint32_t *length);

/* problem.c */
adm_status pddl_read_init(struct pddl_model *model, const struct pddl_node *section);
/* Warns of the first fact that was skipped, and of the first that is ill-typed. Needs `members`. */
adm_status pddl_check_init(struct pddl_model *model, const struct pddl_node *section);
adm_status pddl_read_goal(struct pddl_model *model, const struct pddl_node *section);
adm_status pddl_read_metric(struct pddl_model *model, const struct pddl_node *section);

static inline uint32_t *pddl_members(const struct pddl_model *model, uint32_t type)
{
    return model->members + (size_t)type * model->member_words;
}

/* The type that a predicate declares for its argument at a position, from 0. */
static inline uint32_t pddl_argument_type(const struct pddl_model *model, uint32_t predicate,
                                          uint32_t position)
{
    uint32_t first = model->predicates.signatures.items[predicate].parameters.first;
    return model->variables.items[first + position].type;
}

static inline bool pddl_is_total_cost(const struct pddl_node *node)
{
    return node->count <= 1 && pddl_is(pddl_head(node), "total-cost");
}

#endif
