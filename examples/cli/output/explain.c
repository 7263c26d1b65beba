#include "cli/output/explain.h"

#include "cli/output/escape.h"
#include "cli/output/names.h"

enum {
    MOST_ROWS = 100
};

static adm_action choice(const adm_cursor *cursor, adm_choice which)
{
    adm_action action = ADM_NONE;
    return adm_cursor_choose(cursor, which, &action) == ADM_OK ? action : ADM_NONE;
}

static void put_cannot_beat(struct sink *sink, const adm_cursor *cursor, const adm_explanation *why)
{
    say(sink, "its best case, %s, cannot beat the worst case of %s",
        total_text(why->hope, "infinite", SPARE), total_text(why->promise, "infinity", SPARE));
    if (why->promise < adm_cursor_worst(cursor))
        put(sink, " that was passed up");
}

static void put_lost_tie(struct sink *sink, const adm_cursor *cursor, const adm_explanation *why)
{
    adm_explanation winner = {0};
    adm_cursor_explain(cursor, choice(cursor, ADM_CHOICE_CAUTIOUS), &winner);
    if (winner.worst < why->worst)
        say(sink, "another has the same regret, and a worst case of %" PRIu64, winner.worst);
    else
        put(sink, "another has the same regret and worst case, and does better if Env helps");
}

void put_reason(struct sink *sink, const adm_cursor *cursor, adm_action action)
{
    adm_explanation why = {0};
    adm_cursor_explain(cursor, action, &why);
    switch (why.reason) {
    case ADM_REASON_OUT_OF_REACH:
        put(sink, "it puts the goal out of reach");
        break;
    case ADM_REASON_LEAVES_WINNING:
        say(sink, "it leaves the winning region, where the worst case is %" PRIu64,
            adm_cursor_worst(cursor));
        break;
    case ADM_REASON_STRUCK:
        put(sink, "it may lose the goal for good, so --risk strikes it");
        break;
    case ADM_REASON_MORE_REGRET:
        say(sink, "its regret is %s, and the least is %" PRIu64,
            total_text(adm_cursor_regret_after(cursor, action), "infinite", SPARE),
            adm_cursor_regret(cursor));
        break;
    case ADM_REASON_LOSES_TIE:
        put_lost_tie(sink, cursor, &why);
        break;
    case ADM_REASON_LESS_HOPE:
        say(sink, "no win can be forced, and another has a best case of %" PRIu64,
            adm_cursor_hope(cursor));
        break;
    default:
        put_cannot_beat(sink, cursor, &why);
    }
}

void put_allowed(struct sink *sink, const adm_cursor *cursor)
{
    bool any = false;
    for (adm_action a = 0; a < adm_cursor_action_count(cursor) && !sink->status; a++)
        if (adm_cursor_allows(cursor, a)) {
            put(sink, " ");
            put_name(sink, move_name(cursor, a, SPARE));
            any = true;
        }
    put(sink, any ? "" : " (none)");
}

void put_history(struct sink *sink, const adm_game *game, const adm_move *moves, size_t length)
{
    put(sink, length ? "" : "(start)");
    for (size_t i = 0; i < length; i++) {
        put(sink, i ? " " : "");
        put_name(sink, action_name(game, moves[i].state, moves[i].action, SPARE));
    }
}

void put_moves(struct sink *sink, const adm_game *game, const adm_move *moves, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        bool env = adm_game_owner(game, moves[i].state) == ADM_PLAYER_ENV;
        put(sink, env ? " [" : " ");
        put_name(sink, action_name(game, moves[i].state, moves[i].action, SPARE));
        put(sink, env ? "]" : "");
    }
}

/* `choices` has a bit for each adm_choice. */
static void put_choices(struct sink *sink, unsigned choices)
{
    static const char *const names[] = {"cautious", "bold", "nominal"};
    put(sink, choices ? "; the " : "");
    for (size_t which = 0; which < LENGTH(names); which++) {
        unsigned later = choices >> which >> 1;
        if (choices >> which & 1)
            say(sink, "%s%s", names[which],
                !later                ? " choice"
                : later & (later - 1) ? ", "
                                      : " and ");
    }
}

static void put_verdict(struct sink *sink, const adm_cursor *cursor, adm_action action,
                        unsigned choices)
{
    adm_explanation why = {0};
    adm_cursor_explain(cursor, action, &why);
    say(sink, "  %10s  %9s  ", total_text(why.worst, "-", SPARE), total_text(why.hope, "-", SPARE));
    if (why.reason == ADM_REASON_ALLOWED) {
        put(sink, why.worst > adm_cursor_worst(cursor) ? "allowed, as a gamble" : "allowed");
        put_choices(sink, choices);
    } else {
        put(sink, "ruled out: ");
        put_reason(sink, cursor, action);
    }
    put(sink, "\n");
}

void put_verdicts(struct sink *sink, const adm_cursor *cursor, bool numbered, adm_choice last)
{
    uint32_t count = adm_cursor_action_count(cursor);
    uint32_t rows = numbered || count < MOST_ROWS ? count : MOST_ROWS;
    adm_action chosen[ADM_CHOICE_NOMINAL + 1];
    for (unsigned which = 0; which <= last; which++)
        chosen[which] = choice(cursor, (adm_choice)which);
    size_t width = widen(0, "action");
    for (adm_action a = 0; a < rows; a++)
        width = widen(width, move_name(cursor, a, SPARE));
    put_spaces(sink, numbered ? 5 : 0);
    put_cell(sink, "action", width);
    put(sink, "  worst case  best case  verdict\n");
    uint32_t left_out = 0;
    for (adm_action a = 0; a < count; a++) {
        unsigned choices = 0;
        for (unsigned which = 0; which <= last; which++)
            choices |= (unsigned)(chosen[which] == a) << which;
        if (a >= rows && !choices) {
            left_out++;
            continue;
        }
        if (numbered)
            say(sink, "%3" PRIu32 "  ", a + 1);
        put_cell(sink, move_name(cursor, a, SPARE), width);
        put_verdict(sink, cursor, a, choices);
    }
    if (left_out)
        say(sink, "and %" PRIu32 " more; --json lists all that are allowed\n", left_out);
}
