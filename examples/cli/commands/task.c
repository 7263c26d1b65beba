/* admissible task */
#include "cli/job/job.h"
#include "cli/output/escape.h"
#include "cli/output/json.h"
#include "cli/output/names.h"

#include <ctype.h>
#include <string.h>

struct trace {
    bool *holds; /* a block: a row of the task's atoms for each step */
    size_t steps;
    char *item; /* a block: the atom being read */
};

static uint32_t find_atom(const adm_task *task, const char *name)
{
    for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++)
        if (strcmp(name, adm_task_atom_name(task, atom)) == 0)
            return atom;
    return ADM_NONE;
}

/* A trace may have atoms that the formula lacks, but one that is nearly the formula's is suspect.
 */
static void warn_if_mistyped(struct job *job, const char *name)
{
    struct guess guess = {.typed = name};
    for (uint32_t atom = 0; atom < adm_task_atom_count(job->task); atom++)
        guess_offer(&guess, adm_task_atom_name(job->task, atom));
    if (guess.hint[0])
        say(&job->err, "warning: the formula has no atom '%s'%s\n", name, guess.hint);
}

static bool is_lone_atom(const adm_task *formula)
{
    if (adm_task_atom_count(formula) != 1)
        return false;
    const char *text = adm_task_text(formula);
    return text[0] == '"' || strcmp(text, adm_task_atom_name(formula, 0)) == 0;
}

/* Reads the item as a formula, so that quotes and `on(a, b)` mean what they do there. */
static adm_status read_atom(struct job *job, const struct trace *trace, uint32_t *atom)
{
    *atom = find_atom(job->task, trace->item);
    if (*atom != ADM_NONE)
        return ADM_OK;
    adm_task *formula = NULL;
    adm_status status = adm_task_read(job->context, trace->item, strlen(trace->item), NULL,
                                      ADM_DIALECT_PAPER, &formula);
    if (status == ADM_OK && is_lone_atom(formula)) {
        *atom = find_atom(job->task, adm_task_atom_name(formula, 0));
        if (*atom == ADM_NONE)
            warn_if_mistyped(job, adm_task_atom_name(formula, 0));
    } else if (status == ADM_OK || status == ADM_ERROR_INPUT) {
        status = USAGE_ERROR(job->context,
                             "'%s' in step %zu of the trace is no atom; list the atoms that hold, "
                             "with ',' between atoms and ';' between steps",
                             trace->item, trace->steps);
    }
    adm_task_destroy(formula);
    return status;
}

/* The next ',' or ';' outside quotes and parentheses, or the end. */
static const char *end_of_item(const char *at)
{
    bool quoted = false;
    size_t depth = 0;
    for (; *at && (quoted || depth || !strchr(",;", *at)); at++) {
        if (*at == '"')
            quoted = !quoted;
        else if (quoted)
            at += at[0] == '\\' && at[1];
        else if (*at == '(')
            depth++;
        else if (*at == ')' && depth)
            depth--;
    }
    return at;
}

static adm_status read_item(struct job *job, const char *at, const char *end, struct trace *trace)
{
    while (at < end && isspace((unsigned char)*at))
        at++;
    while (at < end && isspace((unsigned char)end[-1]))
        end--;
    if (at == end)
        return ADM_OK;
    size_t length = (size_t)(end - at);
    uint32_t atom = ADM_NONE;
    TRY(adm_block_reserve(job->context, &trace->item, length + 1, 1));
    memcpy(trace->item, at, length);
    trace->item[length] = '\0';
    TRY(read_atom(job, trace, &atom));
    if (atom != ADM_NONE)
        trace->holds[(trace->steps - 1) * adm_task_atom_count(job->task) + atom] = true;
    return ADM_OK;
}

static adm_status add_step(struct job *job, struct trace *trace)
{
    size_t row = adm_task_atom_count(job->task) * sizeof(bool);
    trace->steps++;
    if (row == 0)
        return ADM_OK;
    TRY(adm_block_reserve(job->context, &trace->holds, trace->steps, row));
    memset((char *)trace->holds + (trace->steps - 1) * row, 0, row);
    return ADM_OK;
}

static adm_status judge(struct job *job, const char *at, struct trace *trace, bool *accepted)
{
    for (char separator = ';'; separator;) {
        const char *end = end_of_item(at);
        if (separator == ';')
            TRY(add_step(job, trace));
        TRY(read_item(job, at, end, trace));
        separator = *end;
        at = end + 1;
    }
    return adm_task_accepts(job->context, job->task, trace->holds, trace->steps, accepted);
}

static void print_json(struct job *job, size_t steps, bool accepted)
{
    struct json json = json_begin(&job->out);
    json_string(&json, "formula", adm_task_text(job->task));
    json_open(&json, "atoms", "[");
    for (uint32_t atom = 0; atom < adm_task_atom_count(job->task); atom++)
        json_string(&json, NULL, adm_task_atom_name(job->task, atom));
    json_close(&json, "]");
    if (steps)
        json_bool(&json, "accepted", accepted);
    else
        json_null(&json, "accepted");
    json_end(&json);
}

static void print_plain(struct job *job, size_t steps, bool accepted)
{
    put_shown(&job->out, adm_task_text(job->task));
    put(&job->out, "\n");
    if (steps)
        say(&job->out, "The trace of %zu step%s %s it.\n", steps, plural(steps),
            accepted ? "satisfies" : "does not satisfy");
}

adm_status command_task(struct job *job)
{
    const struct options *options = &job->options;
    const char *const *given = options->given;
    if (options->operand_count + (given[FLAG_TASK] || given[FLAG_TASK_FILE]) != 1)
        return USAGE_ERROR(job->context,
                           "'task' needs one formula, in quotes, or --task-file FILE");
    TRY(job_read_task(job, options->operand_count ? options->operands[0] : given[FLAG_TASK]));
    /* The trace's atoms are read as formulas too, and have warnings of their own. */
    TRY(adm_context_set_warn(job->context, NULL, NULL));
    struct trace trace = {0};
    bool accepted = true;
    adm_status status =
        given[FLAG_TRACE] ? judge(job, given[FLAG_TRACE], &trace, &accepted) : ADM_OK;
    adm_block_free(trace.holds);
    adm_block_free(trace.item);
    TRY(status);
    job->answer_is_no = !accepted;
    (given[FLAG_JSON] ? print_json : print_plain)(job, trace.steps, accepted);
    return ADM_OK;
}
