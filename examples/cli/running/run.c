#include "cli/running/run.h"

#include "cli/host/host.h"
#include "cli/job/files.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"
#include "cli/running/ask.h"

#include <string.h>

static bool is_replay(const struct run *run)
{
    return run->job->options.given[FLAG_REPLAY] != NULL;
}

static adm_status open_recording(struct run *run)
{
    struct job *job = run->job;
    TRY(read_text(job, job->options.given[FLAG_REPLAY], COMMENT, &run->file.text));
    if (job->model)
        return ADM_OK;
    return run_file_read(job->context, run->file.text, job->transducer, &run->current.cursor,
                         &run->recorded);
}

/* The comment has the flags without which the run would not replay. */
static void begin_record(struct run *run)
{
    const struct options *options = &run->job->options;
    struct sink *record = &run->record;
    say(record, "# A run: %s", objective_names[run->current.objective]);
    if (options->given[FLAG_BUDGET])
        say(record, ", budget %" PRIu64, options->budget);
    if (options->risk != ADM_RISK_TAKE)
        say(record, ", --risk %s", risk_names[options->risk]);
    if (options->given[FLAG_LOOK_MOVES])
        say(record, ", --look-moves %s", options->given[FLAG_LOOK_MOVES]);
    if (options->given[FLAG_LOOK_SECONDS])
        say(record, ", --look-seconds %s", options->given[FLAG_LOOK_SECONDS]);
    if (options->given[FLAG_LOOK_STATES])
        say(record, ", --look-states %s", options->given[FLAG_LOOK_STATES]);
    if (options->people)
        say(record, ", --people %s --seed %" PRIu64, options->given[FLAG_PEOPLE], options->seed);
    put(record, "\n# STATE ACTION\n");
}

static adm_status note_scene(struct run *run, bool robot_moved)
{
    const struct options *options = &run->job->options;
    if (options->command != COMMAND_DRAW && !options->given[FLAG_ANIMATE])
        return ADM_OK;
    return track_note(run->job->context, &run->track, &run->current.scene, robot_moved);
}

adm_status run_start(struct job *job, adm_objective objective, struct run *run)
{
    const struct sink text = {.context = job->context};
    *run = (struct run){.job = job,
                        .here = text,
                        .last = {.from = text, .name = text},
                        .least_sure = (uint32_t)job->options.look_moves,
                        .record = text,
                        .track.grid = job->grid,
                        .checkpoint.key = text};
    TRY(players_start(job, &run->players));
    TRY(run_state_start(job, objective, &run->current));
    TRY(run_state_name(&run->current, &run->here));
    if (job->options.given[FLAG_RECORD])
        begin_record(run);
    if (is_replay(run))
        TRY(open_recording(run));
    return note_scene(run, false);
}

void run_free(struct run *run)
{
    run_state_free(&run->current);
    players_free(&run->players);
    sink_free(&run->here);
    sink_free(&run->last.from);
    sink_free(&run->last.name);
    sink_free(&run->record);
    sink_free(&run->checkpoint.key);
    adm_block_free(run->track.cells);
    adm_block_free(run->recorded.items);
    adm_text_destroy(run->file.text);
}

bool run_asks(const struct run *run)
{
    const struct options *options = &run->job->options;
    const struct menu menu = run_state_menu(&run->current);
    if (menu.cursor && adm_cursor_done(menu.cursor))
        return false;
    return menu.player == ADM_PLAYER_SYS ? options->prefer == PREFER_ME
                                         : options->against == AGAINST_ME;
}

/* With no budget, a ready choice does not depend on what has been spent, but for a promise. */
static bool ignores_spent(const struct run_state *current)
{
    const struct options *options = &current->job->options;
    return !options->given[FLAG_BUDGET] && options->prefer <= PREFER_NOMINAL &&
           (options->look_moves || adm_cursor_promise(&current->cursor) == ADM_INFINITY);
}

/* Brent's test for a cycle. The adversary's move depends on the position alone, and so does a
 * nominal one while no lot is drawn. So once such a run has come back, it will do so for ever. */
static bool is_stalled(struct run *run)
{
    const struct job *job = run->job;
    const struct run_state *current = &run->current;
    struct checkpoint *checkpoint = &run->checkpoint;
    bool is_nominal = job->options.against == AGAINST_NOMINAL;
    if (job->options.against != AGAINST_ADVERSARY && !is_nominal)
        return false;
    const void *key = job->pilot ? current->state : current->cursor.opaque;
    size_t size = job->pilot ? adm_model_state_size(job->model) : sizeof current->cursor.opaque;
    const adm_state state = adm_cursor_product_state(&current->cursor);
    if (!job->pilot && ignores_spent(current)) {
        key = &state;
        size = sizeof state;
    }
    adm_stage stage = job->pilot ? adm_pilot_stage(job->pilot) : ADM_STAGE_START;
    if (checkpoint->looks != current->looks ||
        (is_nominal && checkpoint->random != run->players.random) ||
        (checkpoint->spent != current->spent && !ignores_spent(current)))
        checkpoint->age = 0;
    if (checkpoint->age && checkpoint->stage == stage && checkpoint->key.size == size &&
        memcmp(checkpoint->key.bytes, key, size) == 0)
        return true;
    if ((checkpoint->age & (checkpoint->age + 1)) == 0) {
        checkpoint->key.size = 0;
        sink_write(&checkpoint->key, key, size);
        checkpoint->stage = stage;
        checkpoint->spent = current->spent;
        checkpoint->looks = current->looks;
        checkpoint->random = run->players.random;
    }
    checkpoint->age++;
    return false;
}

static enum outcome outcome_of(struct run *run)
{
    const adm_cursor *cursor = run_state_menu(&run->current).cursor;
    adm_action any = 0;
    if (is_replay(run) && run->next != ADM_NONE)
        return OUTCOME_NONE;
    if (cursor && adm_cursor_done(cursor))
        return adm_cursor_outcome(cursor) == ADM_OUTCOME_REACHED ? OUTCOME_REACHED
                                                                 : OUTCOME_OUT_OF_REACH;
    if (is_replay(run) || run->has_quit)
        return OUTCOME_STOPPED;
    if (cursor && adm_cursor_choose(cursor, ADM_CHOICE_CAUTIOUS, &any) == ADM_ERROR_NO_ACTION)
        return OUTCOME_NO_ACTION;
    if (run->moves >= run->job->options.limit)
        return OUTCOME_LIMIT;
    return is_stalled(run) ? OUTCOME_STALLED : OUTCOME_NONE;
}

static adm_status read_next(struct run *run)
{
    if (!is_replay(run))
        return ADM_OK;
    if (!run->job->model) {
        bool any = run->replayed < run->recorded.count;
        run->next = any ? run->recorded.items[run->replayed++] : ADM_NONE;
        return ADM_OK;
    }
    const struct menu menu = run_state_menu(&run->current);
    TRY(run_file_next_line(&run->file, &menu));
    if (run_file_needs_state(&run->file, &menu))
        TRY(run_state_name(&run->current, &run->here));
    return run_file_action(&run->file, run->here.bytes, &menu, &run->next);
}

adm_status run_settle(struct run *run)
{
    TRY(adm_context_report(run->job->context, "playing", run->moves, 0));
    TRY(run_state_settle(&run->current));
    TRY(read_next(run));
    run->outcome = outcome_of(run);
    return run->checkpoint.key.status;
}

static adm_status choose(struct run *run, adm_action *action)
{
    *action = run->next;
    if (is_replay(run))
        return ADM_OK;
    if (run_asks(run))
        return ask_move(&run->current, run->here.bytes, action);
    return players_move(&run->players, &run->current, action);
}

/* Of several people, only the first one's line has the state, which is long. */
static void record_action(struct run *run, const char *name, bool is_first)
{
    if (!run->job->options.given[FLAG_RECORD])
        return;
    if (is_first) {
        put_word(&run->record, run->here.bytes);
        put(&run->record, " ");
    }
    put_word(&run->record, name);
    put(&run->record, "\n");
}

static adm_status take(struct run *run, adm_action action, bool is_first)
{
    const struct menu menu = run_state_menu(&run->current);
    const char *name = menu_name(&menu, action, SPARE);
    put(&run->last.name, is_first ? "" : ",");
    put(&run->last.name, name);
    run->last.is_struck |= menu.cursor && adm_cursor_strikes(menu.cursor, action);
    record_action(run, name, is_first);
    TRY(run->last.name.status);
    TRY(run->record.status);
    return run_state_take(&run->current, action);
}

static adm_status begin_move(struct run *run, adm_action action)
{
    const struct run_state *current = &run->current;
    const struct menu menu = run_state_menu(current);
    struct move *move = &run->last;
    *move = (struct move){.player = menu.player,
                          .from = move->from,
                          .name = move->name,
                          .before = current->cursor,
                          .action = action,
                          .sure_moves = current->sure_moves,
                          .is_mistake = !menu_allows(&menu, action)};
    move->from.size = move->name.size = 0;
    put(&move->from, run->here.bytes);
    run->moves++;
    if (move->player == ADM_PLAYER_SYS) {
        run->rounds++;
        run->unsure_rounds += move->sure_moves < run->job->options.look_moves;
        run->least_sure = move->sure_moves < run->least_sure ? move->sure_moves : run->least_sure;
    }
    return move->from.status;
}

/* Moves the people after the first. */
static adm_status finish_round(struct run *run)
{
    while (run->current.person > 1) {
        adm_action action = ADM_NONE;
        TRY(run_state_settle(&run->current));
        if (run_state_menu(&run->current).count == 0)
            break;
        TRY(read_next(run));
        TRY(choose(run, &action));
        run->has_quit = action == ADM_NONE;
        if (run->has_quit)
            break;
        TRY(take(run, action, false));
    }
    return ADM_OK;
}

adm_status run_move(struct run *run)
{
    adm_action action = ADM_NONE;
    TRY(choose(run, &action));
    if (action == ADM_NONE) {
        run->outcome = OUTCOME_STOPPED;
        return ADM_OK;
    }
    TRY(begin_move(run, action));
    TRY(take(run, action, true));
    if (run->last.player == ADM_PLAYER_SYS)
        run->waits = strcmp(run->last.name.bytes, "wait") == 0 ? run->waits + 1 : 0;
    if (run->last.player == ADM_PLAYER_ENV) {
        TRY(finish_round(run));
        TRY(run_state_evaluate(&run->current));
    }
    TRY(run_state_name(&run->current, &run->here));
    return note_scene(run, run->last.player == ADM_PLAYER_SYS);
}

adm_status run_to_end(struct run *run, double deadline)
{
    while (run->outcome == OUTCOME_NONE && host_seconds() < deadline) {
        TRY(run_settle(run));
        if (run->outcome == OUTCOME_NONE)
            TRY(run_move(run));
    }
    return ADM_OK;
}
