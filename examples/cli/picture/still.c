/* The still picture: a panel for each run, and a key. */
#include "cli/picture/plan.h"
#include "cli/picture/trail.h"

#include <string.h>

enum {
    MARGIN = 20,
    LEAST_PANEL_WIDTH = 360,
    KEY_HEIGHT = 58,
    PLAN_KEY_HEIGHT = 34,
    LARGE_BOARD = 24, /* cells along the longer side */
    PLAN_SIDE = 880,
    TRAILS = 2
};

/* Lengths are in pixels. */
struct picture {
    struct svg svg;
    const adm_grid *grid;
    double plan_scale; /* 0 where the rounds are numbered */
    struct trail trails[TRAILS];
    int board_width, board_height;
    int panel_width;
    int title_height, caption_height;
};

static void draw_mark(struct svg *svg, const adm_grid *grid, int x, int y)
{
    adm_cell cell = board_cell(grid, x, y);
    const char symbol[] = {board_symbol(grid, cell), '\0'};
    const char *text = adm_grid_atom(grid, cell) ? adm_grid_atom(grid, cell) : symbol;
    bool is_word = strlen(text) > 1;
    svg_print(svg, "<text x=\"%d\" y=\"%d\" font-size=\"26\"%s>",
              x * TRAIL_UNIT + (is_word ? 4 : 13), y * TRAIL_UNIT + 94,
              is_word ? " text-anchor=\"start\"" : "");
    svg_text(svg, text);
    svg_print(svg, "</text>\n");
}

static void draw_row(struct svg *svg, const adm_grid *grid, int y)
{
    int width = (int)adm_grid_width(grid);
    for (int x = 0; x < width;) {
        char symbol = board_symbol(grid, board_cell(grid, x, y));
        bool is_marked = !strchr(".#L~", symbol);
        int span = 1;
        while (!is_marked && x + span < width &&
               board_symbol(grid, board_cell(grid, x + span, y)) == symbol)
            span++;
        if (board_colour(symbol))
            svg_print(svg, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n",
                      x * TRAIL_UNIT, y * TRAIL_UNIT, span * TRAIL_UNIT, TRAIL_UNIT,
                      board_colour(symbol));
        if (is_marked)
            draw_mark(svg, grid, x, y);
        x += span;
    }
}

static void draw_terrain(struct svg *svg, const adm_grid *grid)
{
    int width = (int)adm_grid_width(grid) * TRAIL_UNIT;
    int height = (int)adm_grid_height(grid) * TRAIL_UNIT;
    for (int y = 0; y < (int)adm_grid_height(grid); y++)
        draw_row(svg, grid, y);
    svg_print(svg, "<path fill=\"none\" stroke=\"#9aa1a9\" stroke-width=\"2\" d=\"");
    for (int x = 0; x <= width; x += TRAIL_UNIT)
        svg_print(svg, "M%d 0V%d", x, height);
    for (int y = 0; y <= height; y += TRAIL_UNIT)
        svg_print(svg, "M0 %dH%d", y, width);
    svg_print(svg, "\"/>\n");
}

static void draw_collision(struct svg *svg, struct spot at)
{
    svg_print(svg,
              "<path fill=\"#ffe45c\" stroke=\"#000\" stroke-width=\"5\" "
              "d=\"M%d %dh94v94h-94zl94 94m0-94l-94 94\"><title>collision</title></path>\n",
              at.x * TRAIL_UNIT + 3, at.y * TRAIL_UNIT + 3);
}

static void draw_board(struct picture *picture, const struct track *track, struct spot corner)
{
    struct svg *svg = &picture->svg;
    svg_print(svg,
              "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
              "overflow=\"visible\">\n",
              corner.x, corner.y, picture->board_width, picture->board_height,
              (int)adm_grid_width(picture->grid) * TRAIL_UNIT,
              (int)adm_grid_height(picture->grid) * TRAIL_UNIT);
    draw_terrain(svg, picture->grid);
    if (track_ends_in_collision(track))
        draw_collision(svg, track_spot(track, track->frames - 1, 0));
    for (int agent = 0; agent < TRAILS; agent++) {
        trail_follow(&picture->trails[agent], track);
        trail_draw_arrows(&picture->trails[agent], svg);
    }
    for (int agent = 0; agent < TRAILS; agent++)
        trail_draw_tags(&picture->trails[agent], svg);
    svg_print(svg, "</svg>\n");
}

static struct svg_paragraph title_at(const struct picture *picture, int centre)
{
    return (struct svg_paragraph){centre, MARGIN - 4, picture->panel_width, 17, true};
}

static struct svg_paragraph caption_at(const struct picture *picture, int centre)
{
    int top = MARGIN + picture->title_height + picture->board_height + 8;
    return (struct svg_paragraph){centre, top, picture->panel_width, 14, false};
}

static void draw_key(struct svg *svg, int centre, int top)
{
    static const char *const words[] = {"Sys", "Env", "goal", "lava", "wall"};
    static const char *const fills[] = {NULL, NULL, GOAL_COLOUR, LAVA_COLOUR, WALL_COLOUR};
    svg_print(svg, "<g transform=\"translate(%d %d)scale(.5)\">\n", centre, top);
    for (int i = 0; i < 5; i++) {
        int x = 136 * i - 310;
        if (fills[i])
            svg_print(svg, "<path d=\"M%d 13h34v34h-34z\" fill=\"%s\"/>\n", x - 17, fills[i]);
        else
            trail_draw_tag(svg, (uint32_t)i, x, 30, "n", false);
        svg_print(svg, "<text x=\"%d\" y=\"39\" font-size=\"26\" text-anchor=\"start\">%s</text>\n",
                  x + 26, words[i]);
    }
    svg_print(svg, "<text y=\"84\" font-size=\"24\">"
                   "n: here after round n. 0: the start. 2-4: it waited.</text>\n</g>\n");
}

static int greater(int a, int b)
{
    return a > b ? a : b;
}

/* Numbered cells shrink as the board grows, but stay legible until the picture would be too wide to
 * open. */
static void size_board(struct picture *picture, const struct panel *panel)
{
    int width = (int)adm_grid_width(picture->grid);
    int height = (int)adm_grid_height(picture->grid);
    int side = greater(width, height);
    double cell = side <= 8 ? 72 : side <= 200 ? greater(40, 576 / side) : greater(1, 8000 / side);
    bool is_plan = panel->track.agents > TRAILS || (panel->look_moves && side > LARGE_BOARD);
    if (is_plan)
        cell = picture->plan_scale = plan_scale(picture->grid, PLAN_SIDE, PLAN_SIDE);
    picture->board_width = (int)(width * cell + 0.99);
    picture->board_height = (int)(height * cell + 0.99);
    picture->panel_width =
        greater(picture->board_width, is_plan ? PLAN_KEY_WIDTH : LEAST_PANEL_WIDTH);
}

static void size_text(struct picture *picture, const struct panel *panel)
{
    int title = svg_paragraph(NULL, title_at(picture, 0), panel->title);
    int caption = svg_paragraph(NULL, caption_at(picture, 0), panel->caption);
    picture->title_height = greater(picture->title_height, title + 4);
    picture->caption_height = greater(picture->caption_height, caption + 6);
}

static void draw_card(struct picture *picture, const struct panel *panels, size_t count)
{
    struct svg *svg = &picture->svg;
    bool is_plan = picture->plan_scale > 0;
    int pitch = picture->panel_width + MARGIN;
    int width = MARGIN + (int)count * pitch;
    int key_top = caption_at(picture, 0).top + picture->caption_height;
    svg_begin(svg, width, key_top + (is_plan ? PLAN_KEY_HEIGHT : KEY_HEIGHT));
    for (size_t i = 0; i < count; i++) {
        int centre = MARGIN + (int)i * pitch + picture->panel_width / 2;
        struct spot corner = {centre - picture->board_width / 2, MARGIN + picture->title_height};
        svg_paragraph(svg, title_at(picture, centre), panels[i].title);
        if (is_plan)
            plan_draw(svg, &panels[i], corner, picture->plan_scale, false);
        else
            draw_board(picture, &panels[i].track, corner);
        svg_paragraph(svg, caption_at(picture, centre), panels[i].caption);
    }
    if (is_plan)
        plan_draw_key(svg, panels, (struct spot){width / 2, key_top}, 1);
    else
        draw_key(svg, width / 2, key_top);
}

adm_status picture_draw(adm_context *context, const struct panel *panels, size_t count,
                        adm_write_fn write, void *user)
{
    struct picture picture = {.svg = {write, user, false},
                              .grid = panels->track.grid,
                              .trails = {{.agent = 0}, {.agent = 1}}};
    size_board(&picture, panels);
    /* All that can fail but writing comes first, so that it leaves no half of a picture. */
    adm_status status = ADM_OK;
    for (size_t i = 0; i < count; i++) {
        size_text(&picture, &panels[i]);
        for (int agent = 0; agent < TRAILS && picture.plan_scale <= 0 && status == ADM_OK; agent++)
            status = trail_reserve(context, &picture.trails[agent], &panels[i].track);
    }
    if (status == ADM_OK) {
        draw_card(&picture, panels, count);
        status = svg_end(context, &picture.svg);
    }
    for (int agent = 0; agent < TRAILS; agent++)
        trail_free(&picture.trails[agent]);
    return status;
}
