#include "grid/trail.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define MOST_TAG_LENGTH 8

/* Each agent keeps to its own corner of a cell, so that neither trail hides the other. */
static const struct {
    const char *colour;
    int x, y;
    int corner_radius;
} styles[GRID_AGENTS] = {{"#c62828", 34, 30, 17}, {"#1558b0", 70, 72, 2}};

adm_status trail_reserve(adm_context *context, struct trail *trail, size_t states)
{
    size_t spots = trail->grid->range[trail->agent].count;
    GRID_TRY(adm_block_reserve(context, &trail->visits, states, sizeof *trail->visits));
    return adm_block_reserve(context, &trail->first, spots, sizeof *trail->first);
}

void trail_free(struct trail *trail)
{
    adm_block_free(trail->visits);
    adm_block_free(trail->first);
}

void trail_follow(struct trail *trail, const adm_game *game, const struct grid_run *run)
{
    uint32_t spots = trail->grid->range[trail->agent].count;
    struct grid_position at = {.turn = trail->agent};
    trail->count = 0;
    for (size_t i = 0; spots && i < run->count; i++) {
        bool moved = at.turn == trail->agent;
        grid_locate(trail->grid, game, run->states[i], &at);
        if (moved)
            trail->visits[trail->count++].spot = at.spot[trail->agent];
    }
    for (uint32_t spot = 0; spot < spots; spot++)
        trail->first[spot] = ADM_NONE;
    for (uint32_t round = trail->count; round--;) {
        struct trail_visit *visit = &trail->visits[round];
        visit->again = trail->first[visit->spot];
        trail->first[visit->spot] = round;
    }
}

static const struct grid_spot *spot_of(const struct trail *trail, uint32_t round)
{
    return &trail->grid->range[trail->agent].spots[trail->visits[round].spot];
}

static bool is_first_visit(const struct trail *trail, uint32_t round)
{
    return trail->first[trail->visits[round].spot] == round;
}

static void find_anchor(const struct trail *trail, uint32_t round, int *x, int *y)
{
    uint32_t cell = spot_of(trail, round)->cell;
    *x = (int)(cell % trail->grid->width) * GRID_UNIT + styles[trail->agent].x;
    *y = (int)(cell / trail->grid->width) * GRID_UNIT + styles[trail->agent].y;
}

/* Whether the agent left that way, in this visit or a later one to the same spot. */
static bool ever_leaves(const struct trail *trail, uint32_t round, int way)
{
    uint32_t next = spot_of(trail, round)->next[way];
    for (; round != ADM_NONE && round + 1 < trail->count; round = trail->visits[round].again)
        if (trail->visits[round + 1].spot == next)
            return true;
    return false;
}

void trail_draw_arrows(const struct trail *trail, struct svg *svg)
{
    static const int angles[GRID_DIRECTIONS] = {270, 90, 0, 180};
    for (uint32_t round = 0; round < trail->count; round++) {
        int x = 0;
        int y = 0;
        find_anchor(trail, round, &x, &y);
        for (int way = 0; way < GRID_DIRECTIONS && is_first_visit(trail, round); way++)
            if (ever_leaves(trail, round, way))
                svg_print(svg,
                          "<path transform=\"translate(%d %d)rotate(%d)\" fill=\"%s\" "
                          "d=\"M0-2H52V-10L70-2H100V2H70L52 10V2H0z\"/>\n",
                          x, y, angles[way], styles[trail->agent].colour);
    }
}

/* Lists a spot's rounds, as in "1,4-6", with "+" for those that do not fit. Tells of a wait. */
static bool list_rounds(const struct trail *trail, uint32_t round, char *list, size_t size)
{
    bool waited = false;
    bool cut = false;
    int length = 0;
    for (; round != ADM_NONE; round = trail->visits[round].again) {
        uint32_t from = round;
        while (trail->visits[round].again == round + 1)
            round++;
        waited |= round != from;
        if (cut)
            continue;
        int end = length;
        end += snprintf(list + end, size - (size_t)end, "%s%" PRIu32, end ? "," : "", from);
        if (round != from)
            end += snprintf(list + end, size - (size_t)end, "-%" PRIu32, round);
        cut = length && end + (trail->visits[round].again != ADM_NONE) > MOST_TAG_LENGTH;
        if (cut)
            memcpy(list + length, "+", sizeof "+");
        length = end;
    }
    return waited;
}

static int font_size_of(const char *rounds)
{
    int length = (int)strlen(rounds);
    return length <= 4 ? 23 : 112 / length;
}

static int width_of(const char *rounds)
{
    return rounds[1] ? 12 + (int)strlen(rounds) * font_size_of(rounds) * 3 / 5 : 34;
}

/* Moves a wide tag's centre so that all of it stays in its cell. */
static int keep_in_cell(int x, int width)
{
    int least = x - x % GRID_UNIT + width / 2 + 4;
    int most = least + GRID_UNIT - width - 8;
    return x < least ? least : x > most ? most : x;
}

void trail_draw_tag(struct svg *svg, enum grid_agent agent, int x, int y, const char *rounds,
                    bool waited)
{
    const char *colour = styles[agent].colour;
    int font_size = font_size_of(rounds);
    int width = width_of(rounds);
    svg_print(
        svg,
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"34\" rx=\"%d\" fill=\"%s\" "
        "stroke=\"%s\" stroke-width=\"3\"/>"
        "<text x=\"%d\" y=\"%d\" font-size=\"%d\" font-weight=\"bold\" fill=\"%s\">%s</text>\n",
        x - width / 2, y - 17, width, styles[agent].corner_radius, waited ? "#fff" : colour, colour,
        x, y + font_size * 9 / 25, font_size, waited ? colour : "#fff", rounds);
}

void trail_draw_tags(const struct trail *trail, struct svg *svg)
{
    for (uint32_t round = 0; round < trail->count; round++) {
        if (!is_first_visit(trail, round))
            continue;
        char rounds[64] = "";
        bool waited = list_rounds(trail, round, rounds, sizeof rounds);
        int x = 0;
        int y = 0;
        find_anchor(trail, round, &x, &y);
        trail_draw_tag(svg, trail->agent, keep_in_cell(x, width_of(rounds)), y, rounds, waited);
    }
}
