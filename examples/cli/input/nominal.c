#include "cli/input/nominal.h"

#include "cli/output/escape.h"
#include "cli/output/names.h"

#include <string.h>

#define GRID_DEFAULT "wait"

/* One name of a list. */
struct name {
    const char *text; /* NULL past the last */
    size_t length;
    const char *rest; /* after its comma, or NULL */
};

/* A comma between parentheses is part of a name, and blanks around a name are not. */
static struct name first_name(const char *list)
{
    if (!list)
        return (struct name){0};
    struct name name = {.text = list + strspn(list, " ")};
    const char *end = name.text;
    for (bool inside = false; *end && (inside || *end != ','); end++) {
        inside = *end == '(' || (inside && *end != ')');
        if (*end != ' ')
            name.length = (size_t)(end - name.text) + 1;
    }
    name.rest = *end ? end + 1 : NULL;
    return name;
}

static bool spells(struct name name, const char *action)
{
    return strncmp(name.text, action, name.length) == 0 && !action[name.length];
}

bool nominal_has_name(void *job, const char *action)
{
    const char *list = ((const struct job *)job)->options.given[FLAG_NOMINAL];
    struct name name = first_name(list ? list : GRID_DEFAULT);
    while (name.text && !spells(name, action))
        name = first_name(name.rest);
    return name.text != NULL;
}

/* The search for one name among Env's. */
struct lookup {
    struct name name;
    bool found;
    struct guess guess;
};

static bool look_up(void *user, const char *action)
{
    struct lookup *lookup = user;
    lookup->found |= spells(lookup->name, action);
    guess_offer(&lookup->guess, action);
    return false;
}

/* Without a game, a person on a grid is taken to have each move somewhere. */
static adm_status offer_env_names(const struct job *job, struct lookup *lookup)
{
    static const char *const ways[] = {"north", "south", "east", "west", "wait"};
    if (!job->game) {
        for (size_t i = 0; i < LENGTH(ways) && adm_grid_people_count(job->grid); i++)
            look_up(lookup, ways[i]);
        return ADM_OK;
    }
    adm_game *unused = NULL;
    TRY(adm_game_mark_nominal(job->context, job->game, look_up, lookup, &unused));
    adm_game_destroy(unused);
    return ADM_OK;
}

static adm_status check_names(const struct job *job)
{
    for (struct name name = first_name(job->options.given[FLAG_NOMINAL]); name.text;
         name = first_name(name.rest)) {
        char typed[200];
        snprintf(typed, sizeof typed, "%.*s", (int)name.length, name.text);
        struct lookup lookup = {.name = name, .guess.typed = typed};
        TRY(offer_env_names(job, &lookup));
        if (!lookup.found)
            return USAGE_ERROR(job->context, "--nominal: Env has no action '%s'%s", typed,
                               guess_hint(&lookup.guess, lookup.guess.list));
    }
    return ADM_OK;
}

adm_status nominal_mark_pddl(struct job *job)
{
    const struct options *options = &job->options;
    return adm_pddl_set_nominal(job->pddl, options_need_marks(options),
                                options->given[FLAG_NOMINAL]);
}

static bool marks_by_name(const struct job *job)
{
    return job->grid ? options_need_marks(&job->options)
                     : !job->pddl && job->options.given[FLAG_NOMINAL];
}

adm_status nominal_mark_game(struct job *job)
{
    adm_game *marked = NULL;
    if (!marks_by_name(job))
        return ADM_OK;
    TRY(check_names(job));
    TRY(adm_game_mark_nominal(job->context, job->game, nominal_has_name, job, &marked));
    adm_game_destroy(job->game);
    job->game = marked;
    return ADM_OK;
}

adm_status nominal_mark_model(struct job *job)
{
    if (!marks_by_name(job))
        return ADM_OK;
    TRY(check_names(job));
    return adm_model_set_nominal(job->model, nominal_has_name, job);
}

bool nominal_is_marked(const adm_game *game, adm_state state)
{
    bool env = adm_game_owner(game, state) == ADM_PLAYER_ENV;
    for (adm_action action = 0; env && action < adm_game_action_count(game, state); action++)
        if (!adm_game_is_nominal(game, state, action))
            return true;
    return false;
}

static bool game_has_marks(const adm_game *game)
{
    for (adm_state state = 0; state < adm_game_state_count(game); state++)
        if (nominal_is_marked(game, state))
            return true;
    return false;
}

/* Of a product, this sees only the states at which a run can begin. */
static bool image_has_marks(const adm_transducer *transducer)
{
    for (adm_state state = 0; state < adm_transducer_state_count(transducer); state++) {
        adm_cursor cursor;
        bool env = !adm_cursor_start_at(&cursor, transducer, state, 0, ADM_RULE_COMMITTED) &&
                   adm_cursor_turn(&cursor) == ADM_PLAYER_ENV;
        for (adm_action action = 0; env && action < adm_cursor_action_count(&cursor); action++)
            if (!adm_cursor_is_nominal(&cursor, action))
                return true;
    }
    return false;
}

void nominal_note_marks(struct job *job)
{
    const struct options *options = &job->options;
    bool needs_marks = options_need_marks(options);
    if (options->given[FLAG_NOMINAL] || (!needs_marks && options->command != COMMAND_PLAY))
        return;
    job->lacks_marks = job->game ? !game_has_marks(job->game) : !image_has_marks(job->transducer);
    if (job->lacks_marks && needs_marks)
        say(&job->err,
            "warning: all of Env's actions count as nominal; to name the ones that are, %s\n",
            job->game ? "add --nominal" : "save the transducer with --nominal or --prefer nominal");
}
