#include "cli/results/dot.h"

#include "cli/input/nominal.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"
#include "cli/results/positions.h"

#include <string.h>

enum {
    MOST_MARKING_POSITIONS = 500000
};

/* An edge's marks have a bit for each adm_reason that it has been given, over all histories. */
#define MARK(reason) (1U << (reason))

/* By adm_reason. */
static const char *const reason_notes[] = {
    NULL,     "out of reach", "gives up the win", "cannot beat a worst case",
    "struck", "more regret",  "loses the tie",    "worse best case"};

static const char *edge_style(unsigned marks)
{
    if (marks & MARK(ADM_REASON_STRUCK))
        return ", color=\"#8c959f\", fontcolor=\"#6e7781\", style=dotted, arrowhead=tee";
    if (marks == MARK(ADM_REASON_ALLOWED))
        return ", color=\"#1a7f37\", penwidth=2.5";
    if (marks & MARK(ADM_REASON_ALLOWED))
        return ", color=\"#1a7f37\", penwidth=2.5, style=dashed";
    return marks ? ", color=\"#c62828\", style=dotted, penwidth=1.5" : "";
}

/* By adm_region. */
static const char *const region_colours[] = {"white", "#c8e6c9", "#fff3b0", "#f4c7c3"};

static void begin_graph(struct sink *sink)
{
    put(sink, "digraph admissible {\n"
              "  graph [rankdir=LR, fontname=Helvetica, fontsize=11];\n"
              "  node [style=filled, fontname=Helvetica, fontsize=11, margin=0.03];\n"
              "  edge [fontname=Helvetica, fontsize=10];\n"
              "  start [shape=point, style=invis];\n");
}

/* Opens the graph's caption, to which the caller may add lines. */
static void begin_caption(const struct job *job, struct sink *sink, adm_state initial)
{
    say(sink, "  start -> n%" PRIu32 ";\n", initial);
    put(sink, "  label=\"\\nRound: Sys. Square: Env. Doubled: goal. "
              "Green: winning. Yellow: pending. Red: losing.");
    if (job->model)
        say(sink, "\\nWhite: the frontier, from which 'beyond' costs the estimate.%s",
            adm_game_is_exact(job->game) ? "" : " All values are lower bounds.");
    if (job->options.given[FLAG_RISK])
        put(sink, "\\nLast in each state: its level.");
    if (job->options.risk != ADM_RISK_TAKE)
        say(sink, " A grey edge is struck by --risk %s.", risk_names[job->options.risk]);
}

static void put_setting(const struct job *job, struct sink *sink)
{
    const struct options *options = &job->options;
    say(sink, "\\nFor %s at budget %" PRIu64 ", %s rule", objective_names[options->objectives[0]],
        options->budget, rule_names[options->rule]);
}

/* Opens a node's label, to which the caller adds lines. */
static void begin_node(struct sink *sink, adm_state node, const adm_game *game, adm_state state,
                       adm_region region)
{
    const char *name = state_name(game, state, SPARE);
    bool sys = adm_game_owner(game, state) == ADM_PLAYER_SYS;
    bool regular = strlen(name) <= 16; /* a circle around a long name is mostly empty */
    say(sink, "  n%" PRIu32 " [shape=%s, %s%sfillcolor=\"%s\", label=\"", node,
        sys ? "ellipse" : "box", regular ? "regular=true, " : "",
        adm_game_is_goal(game, state) ? "peripheries=2, " : "", region_colours[region]);
    put_dot_text(sink, name);
}

static void end_node(const struct job *job, struct sink *sink, adm_state state, adm_total regret)
{
    adm_level level = adm_values_level(job->values, state);
    if (regret != ADM_INFINITY)
        say(sink, "\\nregret %" PRIu64, regret);
    if (level != ADM_LEVEL_NONE)
        say(sink, "\\n%s", level_names[level]);
    put(sink, adm_game_is_frontier(job->game, state) ? "\", style=dashed];\n" : "\"];\n");
}

static unsigned struck_mark(const struct job *job, adm_state state, adm_action action)
{
    return adm_values_strikes(job->values, state, action) ? MARK(ADM_REASON_STRUCK) : 0;
}

static void put_edge(struct sink *sink, adm_state from, adm_state to, const adm_game *game,
                     adm_move move, unsigned marks, bool has_nominal)
{
    adm_state target = 0;
    adm_cost cost = 0;
    adm_game_edge(game, move.state, move.action, &target, &cost);
    const char *action = action_name(game, move.state, move.action, SPARE);
    bool named = strcmp(action, state_name(game, target, SPARE)) != 0;
    say(sink, "  n%" PRIu32 " -> n%" PRIu32 " [label=\"", from, to);
    put_dot_text(sink, named ? action : "");
    if (cost || adm_game_owner(game, move.state) == ADM_PLAYER_SYS)
        say(sink, "%s%" PRIu32, named ? ": " : "", cost);
    if (has_nominal && adm_game_is_nominal(game, move.state, move.action))
        put(sink, "\\n(nominal)");
    for (unsigned reason = ADM_REASON_ALLOWED + 1; reason < LENGTH(reason_notes); reason++)
        if (marks & MARK(reason))
            say(sink, "\\n(%s)", reason_notes[reason]);
    say(sink, "\"%s];\n", edge_style(marks));
}

/* The marks of all edges, with each state's in a row from `first[state]`. Both are blocks. */
struct marks {
    size_t *first;
    unsigned char *of_edge;
};

static void mark_position(struct marks *marks, const adm_cursor *cursor)
{
    if (adm_cursor_done(cursor) || adm_cursor_turn(cursor) != ADM_PLAYER_SYS)
        return;
    unsigned char *row = marks->of_edge + marks->first[adm_cursor_product_state(cursor)];
    for (adm_action action = 0; action < adm_cursor_action_count(cursor); action++) {
        adm_explanation why = {0};
        adm_cursor_explain(cursor, action, &why);
        row[action] |= (unsigned char)MARK(why.reason);
    }
}

static adm_status mark_histories(struct job *job, struct marks *marks)
{
    struct positions positions = {.most = MOST_MARKING_POSITIONS};
    adm_cursor cursor;
    TRY(job_start(job, &cursor));
    TRY(positions_explore(job->context, &cursor, &positions));
    for (adm_state position = 0; position < positions.count; position++) {
        cursor = positions_cursor(&positions, position);
        mark_position(marks, &cursor);
    }
    adm_game_destroy(positions.game);
    if (positions.cut)
        say(&job->err,
            "warning: the edges are marked by the first %d positions only; lower the budget to "
            "cover all\n",
            MOST_MARKING_POSITIONS);
    return ADM_OK;
}

static adm_status find_marks(struct job *job, struct marks *marks)
{
    uint32_t states = adm_game_state_count(job->game);
    size_t edges = 0;
    TRY(adm_block_reserve(job->context, &marks->first, states, sizeof *marks->first));
    for (adm_state state = 0; state < states; state++) {
        marks->first[state] = edges;
        edges += adm_game_action_count(job->game, state);
    }
    TRY(adm_block_reserve(job->context, &marks->of_edge, edges + 1, 1));
    memset(marks->of_edge, 0, edges);
    return job->transducer ? mark_histories(job, marks) : ADM_OK;
}

static void put_state(const struct job *job, adm_state state, const unsigned char *marks,
                      struct sink *sink)
{
    const adm_game *game = job->game;
    adm_total aval = 0;
    adm_total cval = 0;
    adm_total regret = ADM_INFINITY;
    if (job->transducer && job->options.objectives[0] == ADM_OBJECTIVE_LEAST_REGRET)
        adm_values_regret(job->values, state, job->options.budget, &regret);
    adm_values_get(job->values, state, ADM_VALUE_AVAL, &aval);
    adm_values_get(job->values, state, ADM_VALUE_CVAL, &cval);
    begin_node(sink, state, game, state, adm_values_region(job->values, state));
    say(sink, "\\n(%s, %s)", total_text(cval, "&infin;", SPARE),
        total_text(aval, "&infin;", SPARE));
    end_node(job, sink, state, regret);
    if (adm_game_is_goal(game, state))
        return;
    bool has_nominal = nominal_is_marked(game, state);
    for (adm_action action = 0; action < adm_game_action_count(game, state); action++) {
        adm_state target = 0;
        adm_game_edge(game, state, action, &target, NULL);
        put_edge(sink, state, target, game, (adm_move){state, action},
                 marks[action] | struck_mark(job, state, action), has_nominal);
    }
}

static void put_game(const struct job *job, const struct marks *marks, struct sink *sink)
{
    begin_graph(sink);
    for (adm_state state = 0; state < adm_game_state_count(job->game); state++)
        put_state(job, state, marks->of_edge + marks->first[state], sink);
    begin_caption(job, sink, adm_game_initial(job->game));
    put(sink, "\\nBelow each name: (best case, worst case).");
    if (job->transducer && job->options.objectives[0] == ADM_OBJECTIVE_LEAST_REGRET)
        put(sink, " The regret is that of a run that starts there.");
    if (job->transducer) {
        put_setting(job, sink);
        put(sink,
            ": thick edges are allowed, dashed ones after some histories, dotted ones never.");
    }
    put(sink, "\";\n}\n");
}

adm_status dot_game(struct job *job, const void *unused, struct sink *sink)
{
    (void)unused;
    struct marks marks = {0};
    adm_status status = find_marks(job, &marks);
    if (status == ADM_OK)
        put_game(job, &marks, sink);
    adm_block_free(marks.first);
    adm_block_free(marks.of_edge);
    return status;
}

static void put_position(const struct job *job, const struct positions *positions,
                         adm_state position, struct sink *sink)
{
    adm_cursor cursor = positions_cursor(positions, position);
    adm_state state = adm_cursor_product_state(&cursor);
    begin_node(sink, position, job->game, state, adm_cursor_region(&cursor));
    say(sink, "\\nspent %" PRIu64, adm_cursor_spent(&cursor));
    if (adm_cursor_promise(&cursor) != ADM_INFINITY)
        say(sink, "\\n%s %" PRIu64,
            job->options.objectives[0] == ADM_OBJECTIVE_LEAST_REGRET ? "rival" : "promise",
            adm_cursor_promise(&cursor));
    end_node(job, sink, state, adm_cursor_regret(&cursor));
    unsigned marks = adm_cursor_turn(&cursor) == ADM_PLAYER_SYS ? MARK(ADM_REASON_ALLOWED) : 0;
    bool has_nominal = nominal_is_marked(job->game, state);
    for (uint32_t edge = 0; edge < adm_game_action_count(positions->game, position); edge++) {
        adm_move move = positions_edge(positions, position, edge);
        put_edge(sink, position, move.state, job->game, (adm_move){state, move.action},
                 marks | struck_mark(job, state, move.action), has_nominal);
    }
}

static void put_positions(const struct job *job, const struct positions *positions,
                          struct sink *sink)
{
    begin_graph(sink);
    for (adm_state position = 0; position < positions->count; position++)
        put_position(job, positions, position, sink);
    begin_caption(job, sink, 0);
    put_setting(job, sink);
    if (positions->choice)
        say(sink, ": the %s choice.", prefer_names[job->options.prefer]);
    else
        put(sink, ": every allowed action.");
    put(sink, "\";\n}\n");
}

adm_status dot_transducer(struct job *job, const void *unused, struct sink *sink)
{
    (void)unused;
    const adm_choice choice = (adm_choice)job->options.prefer;
    struct positions positions = {.choice = job->options.given[FLAG_PREFER] ? &choice : NULL,
                                  .most = job->options.limit};
    adm_cursor start;
    TRY(job_start(job, &start));
    TRY(positions_explore(job->context, &start, &positions));
    if (!positions.cut)
        put_positions(job, &positions, sink);
    adm_game_destroy(positions.game);
    if (!positions.cut)
        return ADM_OK;
    return adm_context_fail(job->context, ADM_ERROR_LIMIT,
                            "the transducer reaches more than %" PRIu64
                            " positions, too many for a picture; lower --budget, follow one "
                            "strategy with --prefer, or raise --limit",
                            positions.most);
}
