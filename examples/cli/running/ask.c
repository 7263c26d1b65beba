/*
 * Shows the choices and reads an answer. The questions go to standard error, which leaves standard
 * output to the run.
 */
#include "cli/running/ask.h"

#include "cli/host/host.h"
#include "cli/output/escape.h"
#include "cli/output/explain.h"
#include "cli/output/names.h"
#include "cli/running/view.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static void put_menu(const struct run_state *current, const char *state, const struct menu *menu)
{
    struct job *job = current->job;
    struct sink *sink = &job->err;
    if (!job->grid) {
        put(sink, "At ");
        put_name(sink, state);
        put(sink, ":\n");
    } else if (!job->options.given[FLAG_LIVE]) {
        view_board(sink, current);
    }
    if (menu->player == ADM_PLAYER_SYS) {
        put_verdicts(sink, menu->cursor, true, options_last_choice(&job->options));
        return;
    }
    if (current->scene.people_count > 1) {
        say(sink, "Person %" PRIu32 ", at ", current->person);
        view_cell(sink, job->grid, current->people[current->person - 1]);
        put(sink, ":\n");
    }
    for (adm_action action = 0; action < menu->count; action++) {
        say(sink, "%3" PRIu32 "  ", action + 1);
        put_name(sink, menu_name(menu, action, SPARE));
        put(sink, "\n");
    }
}

/* Leaves `text` NULL at the end of the input. */
static adm_status read_answer(struct job *job, adm_text **text)
{
    struct sink line = {.context = job->context};
    int byte = 0;
    while ((byte = getchar()) != EOF && sink_write(&line, &(char){(char)byte}, 1) && byte != '\n')
        continue;
    /* A terminal has echoed the user's newline. */
    put(&job->err, byte == '\n' && isatty(STDIN_FILENO) ? "" : "\n");
    adm_status status = host_interrupted() ? ADM_ERROR_CANCELLED : line.status;
    if (status == ADM_OK && line.size)
        status = adm_text_read(job->context, line.bytes, line.size, "<answer>", '\0', text);
    sink_free(&line);
    /* An answer in another encoding is only a wrong answer. */
    return status == ADM_ERROR_INPUT ? adm_text_read(job->context, "", 0, NULL, '\0', text)
                                     : status;
}

/* The action of that name, or else of that number, or else the only one whose name starts so. */
static adm_action match(const struct menu *menu, const char *word)
{
    uint32_t count = menu->count;
    adm_action found = menu_find(menu, word);
    if (found != ADM_NONE)
        return found;
    char *end = NULL;
    unsigned long long number = strtoull(word, &end, 10);
    if (isdigit((unsigned char)*word) && !*end)
        return number >= 1 && number <= count ? (adm_action)(number - 1) : ADM_NONE;
    uint32_t matches = 0;
    for (adm_action action = 0; action < count; action++)
        if (strncasecmp(menu_name(menu, action, SPARE), word, strlen(word)) == 0) {
            found = action;
            matches++;
        }
    return matches == 1 ? found : ADM_NONE;
}

/* Whether the answer settles the move. If it does not, the user is told why. */
static bool settles(struct sink *err, const struct menu *menu, adm_text *answer, adm_action *action)
{
    const adm_word *words = NULL;
    size_t count = 0;
    bool one_word = adm_text_next_line(answer, &words, &count) == ADM_OK && count == 1;
    *action = one_word ? match(menu, words->string) : ADM_NONE;
    if (*action == ADM_NONE) {
        if (one_word && (!strcasecmp(words->string, "quit") || !strcasecmp(words->string, "q")))
            return true;
        put(err, "Type an action's number, its name or enough of its start, or quit.\n");
        return false;
    }
    if (menu_allows(menu, *action))
        return true;
    put_name(err, menu_name(menu, *action, SPARE));
    put(err, " is ruled out: ");
    put_reason(err, menu->cursor, *action);
    put(err, ".\n");
    return false;
}

adm_status ask_move(const struct run_state *current, const char *state, adm_action *action)
{
    struct job *job = current->job;
    const struct menu menu = run_state_menu(current);
    TRY(sink_flush(&job->out));
    put_menu(current, state, &menu);
    for (bool settled = false; !settled;) {
        adm_text *answer = NULL;
        say(&job->err, "Your move, as %s: ", player_titles[menu.player]);
        fflush(job->err.stream);
        *action = ADM_NONE;
        TRY(read_answer(job, &answer));
        settled = !answer || settles(&job->err, &menu, answer, action);
        adm_text_destroy(answer);
    }
    return ADM_OK;
}
