/* A report's insides. */
#ifndef ADM_CHECK_REPORT_H
#define ADM_CHECK_REPORT_H

#include <admissible/check.h>

/* The objectives that single turns decide. Least regret comes after them. */
#define ADM_TURN_OBJECTIVES 3
#define ADM_CLASS_COUNT 9

struct adm_verdict {
    bool meets;
    adm_mistake mistake; /* ADM_MISTAKE_NONE where there is no counterexample */
    adm_counterexample counterexample;
    adm_move *moves; /* the block that its history lies in, unless another verdict owns that */
};

struct adm_report {
    adm_total best;
    adm_total worst;
    adm_total regret;
    adm_total least_regret;
    uint64_t position_count;
    unsigned outside; /* a bit for each class */
    bool takes_struck_action;
    bool lacks_a_mistake; /* one that is to be shown lies past the repeats that were left out */
    struct adm_verdict verdicts[ADM_TURN_OBJECTIVES + 1];
    adm_hindsight hindsight; /* its moves are those of the verdict on least regret */
};

/* Frees what a report holds, and leaves one in which nothing is judged. */
void adm_report_clear(adm_report *report);

#endif
