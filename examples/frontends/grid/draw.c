/* The picture: a panel for each run and a key, on a white card that suits any page. */
#include "grid/trail.h"

#define MARGIN 20
#define LEAST_PANEL_WIDTH 360
#define KEY_HEIGHT 58
#define MOST_RUNS 1000

#define WALL "#4b5259"
#define LAVA "#f59b42"
#define GOAL "#8fd694"

/* Lengths are in pixels. */
struct picture {
    struct svg svg;
    const struct grid *grid;
    const adm_game *game;
    struct trail trails[GRID_AGENTS];
    int board_width, board_height;
    int panel_width;
    int title_height, caption_height;
};

/* NULL for plain floor. */
static const char *colour_of(const struct grid *grid, uint32_t cell)
{
    char terrain = grid_terrain(grid, cell);
    if (terrain == '.')
        return grid->cells[cell] & GRID_WATER ? "#c4e4f5" : NULL;
    if (grid_is_blocked(grid, cell))
        return terrain == '#' ? WALL : LAVA;
    if (terrain == 'G')
        return GOAL;
    return terrain <= '9' ? "#e9dfc4" : "#e6dcf5";
}

static void draw_row(struct svg *svg, const struct grid *grid, uint32_t y)
{
    int top = (int)y * GRID_UNIT;
    for (uint32_t x = 0; x < grid->width;) {
        uint32_t cell = y * grid->width + x;
        int left = (int)x * GRID_UNIT;
        char terrain = grid_terrain(grid, cell);
        bool is_marked = terrain != '.' && !grid_is_blocked(grid, cell);
        uint32_t span = 1;
        while (!is_marked && x + span < grid->width &&
               grid->cells[cell + span] == grid->cells[cell])
            span++;
        const char *colour = colour_of(grid, cell);
        if (colour)
            svg_print(svg, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n",
                      left, top, (int)span * GRID_UNIT, GRID_UNIT, colour);
        if (is_marked)
            svg_print(svg, "<text x=\"%d\" y=\"%d\" font-size=\"26\">%c</text>\n", left + 13,
                      top + 94, terrain);
        x += span;
    }
}

static void draw_terrain(struct svg *svg, const struct grid *grid)
{
    int width = (int)grid->width * GRID_UNIT;
    int height = (int)grid->height * GRID_UNIT;
    for (uint32_t y = 0; y < grid->height; y++)
        draw_row(svg, grid, y);
    svg_print(svg, "<path fill=\"none\" stroke=\"#9aa1a9\" stroke-width=\"2\" d=\"");
    for (int x = 0; x <= width; x += GRID_UNIT)
        svg_print(svg, "M%d 0V%d", x, height);
    for (int y = 0; y <= height; y += GRID_UNIT)
        svg_print(svg, "M0 %dH%d", y, width);
    svg_print(svg, "\"/>\n");
}

static void draw_collision(struct picture *picture, adm_state state)
{
    const struct grid *grid = picture->grid;
    struct grid_position at;
    if (!grid_locate(grid, picture->game, state, &at) || !grid_is_collision(grid, at))
        return;
    uint32_t cell = grid_cell_of(grid, at, GRID_SYS);
    svg_print(&picture->svg,
              "<path fill=\"#ffe45c\" stroke=\"#000\" stroke-width=\"5\" "
              "d=\"M%d %dh94v94h-94zl94 94m0-94l-94 94\"><title>collision</title></path>\n",
              (int)(cell % grid->width) * GRID_UNIT + 3, (int)(cell / grid->width) * GRID_UNIT + 3);
}

static void draw_board(struct picture *picture, const struct grid_run *run, int left, int top)
{
    struct svg *svg = &picture->svg;
    svg_print(svg,
              "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
              "overflow=\"visible\">\n",
              left, top, picture->board_width, picture->board_height,
              (int)picture->grid->width * GRID_UNIT, (int)picture->grid->height * GRID_UNIT);
    draw_terrain(svg, picture->grid);
    if (run->count)
        draw_collision(picture, run->states[run->count - 1]);
    for (int agent = 0; agent < GRID_AGENTS; agent++) {
        trail_follow(&picture->trails[agent], picture->game, run);
        trail_draw_arrows(&picture->trails[agent], svg);
    }
    for (int agent = 0; agent < GRID_AGENTS; agent++)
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
    static const char *const fills[] = {NULL, NULL, GOAL, LAVA, WALL};
    svg_print(svg, "<g transform=\"translate(%d %d)scale(.5)\">\n", centre, top);
    for (int i = 0; i < 5; i++) {
        int x = 136 * i - 310;
        if (fills[i])
            svg_print(svg, "<path d=\"M%d 13h34v34h-34z\" fill=\"%s\"/>\n", x - 17, fills[i]);
        else
            trail_draw_tag(svg, (enum grid_agent)i, x, 30, "n", false);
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

/* Cells shrink as the board grows, but stay legible until the picture would be too wide to open. */
static void lay_out(struct picture *picture, const struct grid_run *runs, size_t run_count)
{
    int width = (int)picture->grid->width;
    int height = (int)picture->grid->height;
    int side = greater(width, height);
    int cell = side <= 8 ? 72 : side <= 200 ? greater(40, 576 / side) : greater(1, 8000 / side);
    picture->board_width = width * cell;
    picture->board_height = height * cell;
    picture->panel_width = greater(picture->board_width, LEAST_PANEL_WIDTH);
    for (size_t i = 0; i < run_count; i++) {
        int title = svg_paragraph(NULL, title_at(picture, 0), runs[i].title);
        int caption = svg_paragraph(NULL, caption_at(picture, 0), runs[i].caption);
        picture->title_height = greater(picture->title_height, title + 4);
        picture->caption_height = greater(picture->caption_height, caption + 6);
    }
}

static void draw_card(struct picture *picture, const struct grid_run *runs, size_t run_count)
{
    struct svg *svg = &picture->svg;
    int pitch = picture->panel_width + MARGIN;
    int width = MARGIN + (int)run_count * pitch;
    int key_top = caption_at(picture, 0).top + picture->caption_height;
    int height = key_top + KEY_HEIGHT;
    svg_print(svg,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
              "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" text-anchor=\"middle\" "
              "fill=\"#1f2328\">\n<rect width=\"%d\" height=\"%d\" rx=\"10\" fill=\"#fff\"/>\n",
              width, height, width, height, width, height);
    for (size_t i = 0; i < run_count; i++) {
        int centre = MARGIN + (int)i * pitch + picture->panel_width / 2;
        svg_paragraph(svg, title_at(picture, centre), runs[i].title);
        draw_board(picture, &runs[i], centre - picture->board_width / 2,
                   MARGIN + picture->title_height);
        svg_paragraph(svg, caption_at(picture, centre), runs[i].caption);
    }
    draw_key(svg, width / 2, key_top);
    svg_print(svg, "</svg>\n");
}

/* Does all that can fail but writing, so that such a failure leaves no half of a picture. */
static adm_status prepare(adm_context *context, struct picture *picture, const struct grid_run *run)
{
    struct grid_position at;
    if (run->count >= ADM_NONE)
        return adm_context_fail(context, ADM_ERROR_LIMIT, "a run of 2^32 states cannot be drawn");
    for (size_t i = 0; i < run->count; i++)
        if (!grid_locate(picture->grid, picture->game, run->states[i], &at))
            return adm_context_fail(context, ADM_ERROR_ARGUMENT,
                                    "entry %zu of a run is no state of the grid's game", i);
    GRID_TRY(trail_reserve(context, &picture->trails[GRID_SYS], run->count));
    return trail_reserve(context, &picture->trails[GRID_ENV], run->count);
}

adm_status grid_draw(adm_context *context, const struct grid *grid, const adm_game *game,
                     const struct grid_run *runs, size_t run_count, adm_write_fn write, void *user)
{
    if (!run_count || run_count > MOST_RUNS)
        return adm_context_fail(context, ADM_ERROR_ARGUMENT, "a picture shows 1 to %d runs",
                                MOST_RUNS);
    struct picture picture = {
        .svg = {write, user, false},
        .grid = grid,
        .game = game,
        .trails = {{.grid = grid, .agent = GRID_SYS}, {.grid = grid, .agent = GRID_ENV}}};
    adm_status status = ADM_OK;
    for (size_t i = 0; i < run_count && !status; i++)
        status = prepare(context, &picture, &runs[i]);
    if (!status) {
        lay_out(&picture, runs, run_count);
        draw_card(&picture, runs, run_count);
    }
    trail_free(&picture.trails[GRID_SYS]);
    trail_free(&picture.trails[GRID_ENV]);
    if (picture.svg.failed)
        return adm_context_fail(context, ADM_ERROR_IO, "the picture could not be written");
    return status;
}
