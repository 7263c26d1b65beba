/* A formula as it was written. It is printed in this form, and then lowered to a task's nodes. */
#ifndef ADM_TASK_SYNTAX_H
#define ADM_TASK_SYNTAX_H

#include "task/task.h"

/* The kind of a term or a token is an adm_operator or one of these. */
enum {
    ADM_SYNTAX_XOR = ADM_OP_IFF + 1,
    ADM_SYNTAX_STRONG_RELEASE,

    ADM_TOKEN_OPEN,
    ADM_TOKEN_CLOSE,
    ADM_TOKEN_END
};

/* The most steps that a formula's deadlines may have together. Each costs up to two nodes. */
#define ADM_MOST_STEPS 10000

/* The steps ahead in X[from] and F[from..to]. A `to` of ADM_NONE is the end of the trace. */
struct adm_deadline {
    bool given;
    bool strong; /* whether the trace must have those steps */
    uint32_t from;
    uint32_t to;
};

/* Terms are listed with operands first: a term's only or right operand is the one before it. */
struct adm_term {
    uint32_t kind;
    uint32_t other; /* the left operand of a binary operator, or the number of an atom */
    struct adm_deadline deadline;
};

#endif
