/* The tokens of a formula. */
#ifndef ADM_TASK_LEXER_H
#define ADM_TASK_LEXER_H

#include "task/syntax.h"

struct adm_token {
    uint32_t kind;
    uint32_t offset;
    struct adm_deadline deadline;
};

struct adm_lexer {
    adm_text *text;
    adm_dialect dialect;
    struct adm_token token; /* the current one */
    size_t at;              /* where it ends */
    size_t run_end;         /* where the last run of operators, such as XFG, ends */
    bool seen_next[2];      /* a bare X, and one marked as strong */
    uint32_t steps;         /* of all deadlines so far */
    unsigned warned;

    /* Of an atom. The name has no NUL, and needs room for as many bytes as the text has. */
    char *name;
    size_t length;
    bool quoted;
};

/* Moves on to the next token. M and xor are operators after an operand, and atoms elsewhere. */
adm_status adm_lexer_advance(struct adm_lexer *lexer, bool after_operand);

#endif
