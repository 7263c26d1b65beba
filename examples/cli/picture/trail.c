#include "cli/picture/trail.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define MOST_TAG_LENGTH 8

/* Each agent keeps to its own corner of a cell, so that neither trail hides the other. */
static const struct {
    const char *colour;
    int x, y;
    int corner_radius;
} styles[] = {{ROBOT_COLOUR, 34, 30, 17}, {PERSON_COLOUR, 70, 72, 2}};

static size_t cell_count(const adm_grid *grid)
{
    return (size_t)adm_grid_width(grid) * adm_grid_height(grid);
}

adm_status trail_reserve(adm_context *context, struct trail *trail, const struct track *track)
{
    adm_status status = adm_block_reserve(context, &trail->again, track->frames, sizeof(uint32_t));
    if (status != ADM_OK)
        return status;
    return adm_block_reserve(context, &trail->first, cell_count(track->grid), sizeof(uint32_t));
}

void trail_free(struct trail *trail)
{
    adm_block_free(trail->again);
    adm_block_free(trail->first);
}

static struct spot spot_of(const struct trail *trail, uint32_t round)
{
    return track_spot(trail->track, round, trail->agent);
}

static uint32_t *first_on_cell(const struct trail *trail, uint32_t round)
{
    struct spot at = spot_of(trail, round);
    return &trail->first[(size_t)at.y * adm_grid_width(trail->track->grid) + (size_t)at.x];
}

void trail_follow(struct trail *trail, const struct track *track)
{
    trail->track = track;
    trail->count = trail->agent < track->agents ? track->frames : 0;
    if (trail->count && trail->agent && track->people_to_go)
        trail->count--;
    memset(trail->first, 0xFF, cell_count(track->grid) * sizeof *trail->first);
    for (uint32_t round = trail->count; round--;) {
        trail->again[round] = *first_on_cell(trail, round);
        *first_on_cell(trail, round) = round;
    }
}

static bool is_first_visit(const struct trail *trail, uint32_t round)
{
    return *first_on_cell(trail, round) == round;
}

static struct spot anchor_of(const struct trail *trail, uint32_t round)
{
    struct spot at = spot_of(trail, round);
    return (struct spot){at.x * TRAIL_UNIT + styles[trail->agent].x,
                         at.y * TRAIL_UNIT + styles[trail->agent].y};
}

/* Whether the agent left by that step, in this visit or a later one to the same cell. */
static bool ever_leaves(const struct trail *trail, uint32_t round, struct spot step)
{
    struct spot from = spot_of(trail, round);
    for (; round != ADM_NONE && round + 1 < trail->count; round = trail->again[round]) {
        struct spot to = spot_of(trail, round + 1);
        if (to.x - from.x == step.x && to.y - from.y == step.y)
            return true;
    }
    return false;
}

void trail_draw_arrows(const struct trail *trail, struct svg *svg)
{
    static const struct {
        struct spot step;
        int angle;
    } ways[] = {{{0, -1}, 270}, {{0, 1}, 90}, {{1, 0}, 0}, {{-1, 0}, 180}};
    for (uint32_t round = 0; round < trail->count; round++) {
        struct spot at = anchor_of(trail, round);
        for (int way = 0; way < 4 && is_first_visit(trail, round); way++)
            if (ever_leaves(trail, round, ways[way].step))
                svg_print(svg,
                          "<path transform=\"translate(%d %d)rotate(%d)\" fill=\"%s\" "
                          "d=\"M0-2H52V-10L70-2H100V2H70L52 10V2H0z\"/>\n",
                          at.x, at.y, ways[way].angle, styles[trail->agent].colour);
    }
}

/* Lists a cell's rounds, as in "1,4-6", with "+" for those that do not fit. Returns whether the
 * agent waited there. */
static bool list_rounds(const struct trail *trail, uint32_t round, char *list, size_t size)
{
    bool waited = false;
    bool cut = false;
    int length = 0;
    for (; round != ADM_NONE; round = trail->again[round]) {
        uint32_t from = round;
        while (trail->again[round] == round + 1)
            round++;
        waited |= round != from;
        if (cut)
            continue;
        int end = length;
        end += snprintf(list + end, size - (size_t)end, "%s%" PRIu32, end ? "," : "", from);
        if (round != from)
            end += snprintf(list + end, size - (size_t)end, "-%" PRIu32, round);
        cut = length && end + (trail->again[round] != ADM_NONE) > MOST_TAG_LENGTH;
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
    int least = x - x % TRAIL_UNIT + width / 2 + 4;
    int most = least + TRAIL_UNIT - width - 8;
    return x < least ? least : x > most ? most : x;
}

void trail_draw_tag(struct svg *svg, uint32_t agent, int x, int y, const char *rounds, bool waited)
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
        struct spot at = anchor_of(trail, round);
        trail_draw_tag(svg, trail->agent, keep_in_cell(at.x, width_of(rounds)), at.y, rounds,
                       waited);
    }
}
