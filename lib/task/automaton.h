/*
 * A task's deterministic automaton, built as its steps are asked for.
 *
 * A stage is what the rest of the trace must satisfy: a Boolean function, kept as a decision
 * diagram, whose variable n says that node n of the task holds at the next step. There are finitely
 * many such functions, and each has one diagram. Stage 0 has read nothing, ADM_NONE has failed, and
 * one stage, which is never left, stands for every trace with an accepted prefix.
 */
#ifndef ADM_TASK_AUTOMATON_H
#define ADM_TASK_AUTOMATON_H

#include "task/alphabet.h"
#include "task/bdd.h"

/* In the place of a stage's diagram. */
#define ADM_ACCEPTED ADM_NONE

struct adm_automaton {
    adm_context *context;
    const adm_task *task;
    struct adm_table *letters;
    struct adm_bdds bdds;
    uint32_t *rank;   /* by node: that of its variable */
    uint32_t *ranked; /* by rank: the node */
    bool *atoms;      /* room for one letter, spelled out */

    /* What each node comes to on a letter, in a row for each letter that has been read. */
    uint32_t *row; /* by letter: its row plus 1, or 0 */
    uint32_t row_count;
    adm_bdd *unfolded; /* if the trace goes on */
    bool *at_end;      /* if it ends there */

    struct adm_table stages;  /* their diagrams */
    uint32_t accepted;        /* that stage, or ADM_NONE so far */
    struct adm_table steps;   /* adm_entry: stage, letter */
    uint32_t *next;           /* by step */
    struct adm_entry *recent; /* by letter: the last stage that read it, plus 1, and the next */

    struct adm_entry *merged; /* once it is minimal: each diagram there was, and its stage */
    uint32_t merged_count;
};

/* The task and the letters are borrowed. Free the automaton even if this fails. */
adm_status adm_automaton_init(adm_context *context, struct adm_automaton *automaton,
                              const adm_task *task, struct adm_table *letters);
void adm_automaton_free(struct adm_automaton *automaton);

/*
 * Before any step is asked for: makes every step and then the minimal automaton, in which all that
 * no letters can lead to acceptance has failed. If that takes more than `most_work`, the automaton
 * starts afresh and stays lazy. UINT64_MAX insists.
 */
adm_status adm_automaton_complete(struct adm_automaton *automaton, uint64_t most_work);

/* Before any step is asked for: makes every step, and keeps all stages apart. */
adm_status adm_automaton_make_all(struct adm_automaton *automaton);

/* These two are for an automaton that was not made minimal. Each finds what is there already. */
adm_status adm_automaton_add_letter(struct adm_automaton *automaton, const uint8_t *bits,
                                    uint32_t *letter);
adm_status adm_automaton_add_stage(struct adm_automaton *automaton, adm_bdd diagram,
                                   uint32_t *stage);

/* The diagrams that the stages stand for, each with its stage. */
struct adm_entry adm_automaton_meaning(const struct adm_automaton *automaton, uint32_t index);

static inline uint32_t adm_automaton_meaning_count(const struct adm_automaton *automaton)
{
    return automaton->merged ? automaton->merged_count : automaton->stages.count;
}

adm_status adm_automaton_find_step(struct adm_automaton *automaton, uint32_t stage, uint32_t letter,
                                   uint32_t *next);

/* The stage after `letter`, which is ADM_NONE for a state that is not read. */
static inline adm_status adm_automaton_step(struct adm_automaton *automaton, uint32_t stage,
                                            uint32_t letter, uint32_t *next)
{
    *next = stage;
    if (letter == ADM_NONE)
        return ADM_OK;
    struct adm_entry *recent = &automaton->recent[letter];
    if (recent->key != stage + 1) {
        /* A model's automaton outlives an error, so that must leave `recent` as it was. */
        uint32_t found = 0;
        ADM_TRY(adm_automaton_find_step(automaton, stage, letter, &found));
        *recent = (struct adm_entry){stage + 1, found};
    }
    *next = recent->value;
    return ADM_OK;
}

#endif
