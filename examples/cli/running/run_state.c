#include "cli/running/run_state.h"

#include "cli/job/look.h"
#include "cli/output/names.h"

#include <string.h>

static const adm_game *game_of(const struct run_state *current)
{
    return current->game ? current->game : current->job->game;
}

/* The game whose states the cursor tells. */
static const adm_game *world_of(const struct run_state *current)
{
    return current->job->task ? adm_game_base(game_of(current)) : game_of(current);
}

static adm_status locate(struct run_state *current)
{
    const struct job *job = current->job;
    uint32_t count = current->scene.people_count;
    adm_grid_scene scene = {0};
    if (!job->grid)
        return ADM_OK;
    if (job->pilot)
        TRY(adm_grid_decode(job->model, current->state, &scene, current->people, count));
    else
        TRY(adm_grid_locate(job->grid, world_of(current), adm_cursor_state(&current->cursor),
                            &scene, current->people, count));
    current->scene.robot = scene.robot;
    current->person = scene.turn;
    return job->pilot ? adm_grid_move_person(job->model, current->state, ADM_NONE, &current->turn)
                      : ADM_OK;
}

static adm_status start_pilot(struct run_state *current)
{
    struct job *job = current->job;
    size_t size = adm_model_state_size(job->model);
    TRY(job_pilot(job, current->objective));
    TRY(adm_block_reserve(job->context, &current->state, size, 1));
    memcpy(current->state, job->start, size);
    return run_state_evaluate(current);
}

adm_status run_state_start(struct job *job, adm_objective objective, struct run_state *current)
{
    *current = (struct run_state){.job = job,
                                  .objective = objective,
                                  .is_settled = true,
                                  .free_turns.name.context = job->context,
                                  .unreported = ADM_NONE};
    if (job->grid) {
        uint32_t count = adm_grid_people_count(job->grid);
        TRY(adm_block_reserve(job->context, &current->people, count + 1, sizeof *current->people));
        current->scene = (struct scene){.people = current->people, .people_count = count};
    }
    if (job->options.look_moves) {
        TRY(start_pilot(current));
        return locate(current);
    }
    if (job->game)
        TRY(job_solve(job, objective));
    current->objective = adm_transducer_objective(job->transducer);
    current->has_cursor = true;
    TRY(job_start(job, &current->cursor));
    return locate(current);
}

void run_state_free(struct run_state *current)
{
    adm_block_free(current->people);
    adm_block_free(current->state);
    sink_free(&current->free_turns.name);
    adm_transducer_destroy(current->transducer);
    adm_game_destroy(current->game);
}

/* Moves one person in O(1). adm_model_follow copies them all, which makes a round quadratic. */
static adm_status step_person(struct run_state *current, adm_action action)
{
    current->people[current->person - 1] = current->turn.cells[action];
    TRY(adm_grid_move_person(current->job->model, current->state, action, &current->turn));
    current->person = current->turn.person;
    return ADM_OK;
}

adm_status run_state_take(struct run_state *current, adm_action action)
{
    const struct job *job = current->job;
    current->is_settled = false;
    if (current->has_cursor)
        adm_cursor_force(&current->cursor, action);
    if (!job->pilot) {
        current->spent = adm_cursor_spent(&current->cursor);
        return locate(current);
    }
    current->unreported = current->has_cursor ? action : ADM_NONE;
    if (current->person)
        return step_person(current, action);
    adm_cost cost = 0;
    TRY(adm_model_follow(job->model, current->state, action, current->state, &cost));
    current->spent += cost;
    return locate(current);
}

static adm_status tick(struct run_state *current)
{
    adm_pilot *pilot = current->job->pilot;
    TRY(adm_pilot_tick(pilot, current->state));
    current->cursor = *adm_pilot_cursor(pilot);
    current->has_cursor = true;
    current->sure_moves = adm_pilot_sure_moves(pilot);
    return ADM_OK;
}

static adm_status settle_pilot(struct run_state *current)
{
    bool is_over = current->has_cursor && adm_cursor_done(&current->cursor);
    current->has_cursor = false;
    if (current->unreported != ADM_NONE)
        TRY(adm_pilot_take(current->job->pilot, current->unreported));
    current->unreported = ADM_NONE;
    return current->person && !is_over ? ADM_OK : tick(current);
}

/* A run always looks again at the frontier, whose edge to `beyond` is no real move. A choice close
 * to the frontier rests on few states, so under --look-states Sys looks again at each turn, until a
 * look is exact. That would be too slow with --look-seconds, which keeps a look while it serves. */
static bool needs_look(const struct run_state *current)
{
    const adm_game *game = game_of(current);
    const adm_cursor *cursor = &current->cursor;
    if (!current->job->model)
        return false;
    adm_state state = adm_cursor_product_state(cursor);
    if (adm_game_is_frontier(game, state))
        return true;
    if (current->job->options.given[FLAG_LOOK_SECONDS])
        return adm_cursor_needs_look(cursor, current->job->options.prefer == PREFER_NOMINAL
                                                 ? ADM_CHOICE_NOMINAL
                                                 : ADM_CHOICE_CAUTIOUS);
    return !adm_game_is_exact(game) && !adm_cursor_done(cursor) &&
           adm_cursor_turn(cursor) == ADM_PLAYER_SYS;
}

static adm_status carry(struct run_state *current, const adm_game *game,
                        const adm_transducer *transducer)
{
    adm_state here = adm_game_origin(game, adm_game_initial(game));
    adm_status status = adm_cursor_carry(&current->cursor, transducer, here);
    if (status != ADM_OK)
        return adm_context_fail(current->job->context, status, "cannot go on with the run: %s",
                                adm_status_text(status));
    return ADM_OK;
}

/* Whether a round is under way whose people choose their moves without asking for values. */
static bool is_amid_blind_people(const struct run_state *current)
{
    enum against against = current->job->options.against;
    return current->person > 1 &&
           (against == AGAINST_RANDOM || against == AGAINST_WALKERS || against == AGAINST_NOMINAL);
}

static adm_status look_again(struct run_state *current)
{
    struct job *job = current->job;
    const void *here = adm_game_state_bytes(world_of(current), adm_cursor_state(&current->cursor));
    adm_game *game = NULL;
    adm_transducer *transducer = NULL;
    look_start_clock(job);
    /* With no time, a look still finds the next person's moves, which is all that they need. */
    if (is_amid_blind_people(current))
        job->look.deadline = 0;
    TRY(look_from(job, here, &current->cursor, &game));
    adm_status status = adm_transducer_solve_with_risk(job->context, game, current->objective,
                                                       job->options.risk, &transducer);
    if (status == ADM_OK)
        status = carry(current, game, transducer);
    adm_transducer_destroy(current->transducer);
    adm_game_destroy(current->game);
    current->transducer = transducer;
    current->game = game;
    current->looks++;
    return status;
}

/*
 * A look accepts a free loop that leads only to its frontier. If a run goes round one, then either
 * the whole game is refused or the run is lost, so it ends here. This is Brent's test for a cycle.
 */
static adm_status refuse_free_loop(struct run_state *current)
{
    const adm_cursor *cursor = &current->cursor;
    struct sink *marked = &current->free_turns.name;
    if (run_state_is_exact(current) || adm_cursor_done(cursor) ||
        adm_cursor_turn(cursor) != ADM_PLAYER_SYS)
        return ADM_OK;
    const char *name = state_name(game_of(current), adm_cursor_product_state(cursor), SPARE);
    uint64_t count = current->free_turns.spent == current->spent ? current->free_turns.count : 0;
    if (count && strcmp(marked->bytes, name) == 0)
        return adm_context_fail(current->job->context, ADM_ERROR_ZERO_CYCLE,
                                "Sys has come back to %.500s at zero cost, and so can put off the "
                                "goal for ever; give an edge of that cycle a cost, or look further "
                                "if it may be hopeless",
                                name);
    current->free_turns.count = count + 1;
    current->free_turns.spent = current->spent;
    if ((count & (count + 1)) == 0) {
        marked->size = 0;
        put(marked, name);
    }
    return marked->status;
}

adm_status run_state_settle(struct run_state *current)
{
    if (current->is_settled)
        return ADM_OK;
    current->is_settled = true;
    if (current->job->pilot)
        return settle_pilot(current);
    if (needs_look(current))
        TRY(look_again(current));
    return refuse_free_loop(current);
}

adm_status run_state_evaluate(struct run_state *current)
{
    TRY(run_state_settle(current));
    return current->has_cursor ? ADM_OK : tick(current);
}

struct menu run_state_person_menu(const struct run_state *current)
{
    return (struct menu){.player = ADM_PLAYER_ENV,
                         .count = current->turn.action_count,
                         .names = current->turn.names};
}

struct menu run_state_menu(const struct run_state *current)
{
    return current->has_cursor ? menu_of_cursor(&current->cursor) : run_state_person_menu(current);
}

adm_status run_state_name(const struct run_state *current, struct sink *name)
{
    const struct job *job = current->job;
    const char *text = NULL;
    char spare[SPARE_SIZE];
    if (job->pilot)
        TRY(adm_model_state_name(job->model, current->state, &text));
    else
        text = world_name(current->transducer ? current->transducer : job->transducer,
                          adm_cursor_state(&current->cursor), spare);
    name->size = 0;
    put(name, text ? text : "?");
    return name->status;
}

bool run_state_is_exact(const struct run_state *current)
{
    return !current->job->pilot && (!current->job->model || adm_game_is_exact(game_of(current)));
}
