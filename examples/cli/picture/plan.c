#include "cli/picture/plan.h"

#include "cli/picture/motion.h"

#include <inttypes.h>
#include <string.h>

#define SHELF_COLOUR "#a9b3c1"
#define WAIT_COLOUR "#ffc233"
#define PIN_COLOUR "#2da44e"
#define ATOM_PIN_COLOUR "#8250df"

enum {
    LARGEST_CELL = 48, /* pixels */
    LABEL_SIZE = 16,   /* likewise; in a smaller cell an atom has no room */
    MOST_TRACED = 4,   /* people whose ways a still picture shows */
    MOST_PINS = 64     /* goals and atoms that stand out; any more are only coloured */
};

double plan_scale(const adm_grid *grid, int most_width, int most_height)
{
    double across = (double)most_width / adm_grid_width(grid);
    double down = (double)most_height / adm_grid_height(grid);
    double scale = across < down ? across : down;
    return scale > LARGEST_CELL ? LARGEST_CELL : scale >= 2 ? (int)scale : scale;
}

/* What a layer of the plan shows a cell as: one symbol for all costs, and one for all atoms. */
static char layer_of(const adm_grid *grid, int x, int y)
{
    char symbol = board_symbol(grid, board_cell(grid, x, y));
    if (symbol >= '1' && symbol <= '9')
        return '1';
    return (char)(symbol >= 'a' && symbol <= 'z' ? '*' : symbol);
}

/* One path, with a stroke a cell wide along each stretch of a row. */
static void draw_layer(struct svg *svg, const adm_grid *grid, char layer)
{
    int width = (int)adm_grid_width(grid);
    int height = (int)adm_grid_height(grid);
    struct spot pen = {0, 0};
    bool any = false;
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++) {
            int from = x;
            while (x < width && layer_of(grid, x, y) == layer)
                x++;
            if (x == from)
                continue;
            if (!any)
                svg_print(svg, "<path stroke=\"%s\" stroke-width=\"1.02\" d=\"M-.5 0",
                          layer == '#' ? SHELF_COLOUR : board_colour(layer));
            svg_print(svg, "m%d %dh%d", from - pen.x, y - pen.y, x - from);
            pen = (struct spot){x, y};
            any = true;
        }
    svg_print(svg, "%s", any ? "\"/>\n" : "");
}

static void draw_pin(struct svg *svg, const adm_grid *grid, int x, int y, double scale)
{
    const char *atom = adm_grid_atom(grid, board_cell(grid, x, y));
    const char *colour = layer_of(grid, x, y) == 'G' ? PIN_COLOUR : ATOM_PIN_COLOUR;
    svg_print(svg,
              "<g transform=\"translate(%d %d)\" fill=\"%s\"><path stroke=\"%s\" "
              "d=\"M-.4-.4h.8v.8h-.8z\"/>",
              x, y, colour, colour);
    if (atom) {

        bool fits = strlen(atom) == 1 && scale > LABEL_SIZE;
        double size = fits ? 0.85 : LABEL_SIZE / scale;
        double base = fits ? 0.25 : y > size ? -0.7 : 0.5 + size;
        svg_print(svg, "<text transform=\"translate(0 %.2f)scale(%.3f)\" font-size=\"20\" %s>",
                  base, size / 20, fits ? "fill=\"#fff\"" : "font-weight=\"bold\"");
        svg_text(svg, atom);
        svg_print(svg, "</text>");
    }
    svg_print(svg, "</g>\n");
}

/* Counts the goals and atoms, and draws them unless `svg` is NULL. */
static size_t draw_pins(struct svg *svg, const adm_grid *grid, double scale)
{
    size_t count = 0;
    for (int y = 0; y < (int)adm_grid_height(grid); y++)
        for (int x = 0; x < (int)adm_grid_width(grid); x++) {
            char layer = layer_of(grid, x, y);
            if (layer != 'G' && layer != '*')
                continue;
            count++;
            if (svg)
                draw_pin(svg, grid, x, y, scale);
        }
    return count;
}

static void draw_floor(struct svg *svg, const adm_grid *grid, double scale)
{
    svg_print(svg, "<path fill=\"%s\" d=\"M-.5-.5h%" PRIu32 "v%" PRIu32 "H-.5z\"/>\n", PLAN_FLOOR,
              adm_grid_width(grid), adm_grid_height(grid));
    for (const char *layer = "#L~1*G"; *layer; layer++)
        draw_layer(svg, grid, *layer);
    if (draw_pins(NULL, grid, scale) <= MOST_PINS)
        draw_pins(svg, grid, scale);
}

static void draw_way(struct svg *svg, const struct track *track, uint32_t agent, bool animated)
{
    struct spot start = track_spot(track, 0, agent);
    uint32_t length = motion_length(track, agent);
    if (!length)
        return;
    svg_print(svg, "<path fill=\"none\" stroke=\"%s\" opacity=\"%s\" d=\"M%d %d",
              agent ? PERSON_COLOUR : ROBOT_COLOUR, agent ? ".3" : ".7", start.x, start.y);
    motion_put_steps(svg, track, agent, 1);
    if (animated) {
        svg_print(svg, "\" stroke-dasharray=\"%" PRIu32 "\">", length);
        motion_uncover(svg, track);
    }
    svg_print(svg, "%s\n", animated ? "</path>" : "\"/>");
}

static void draw_waits(struct svg *svg, const struct track *track, bool animated)
{
    svg_print(svg, "<g fill=\"%s\" stroke=\"%s\">\n", WAIT_COLOUR, WAIT_COLOUR);
    for (uint32_t frame = 1; frame < track->frames; frame++) {
        if (!track_waits(track, frame, 0) || track_waits(track, frame - 1, 0))
            continue;
        struct spot at = track_spot(track, frame, 0);
        svg_print(svg, "<circle cx=\"%d\" cy=\"%d\" r=\".5\">", at.x, at.y);
        if (animated)
            motion_appear(svg, track, frame - 1);
        svg_print(svg, "</circle>\n");
    }
    svg_print(svg, "</g>\n");
}

static void draw_people(struct svg *svg, const struct track *track, bool animated)
{
    svg_print(svg, "<g fill=\"%s\" stroke=\"%s\">\n", PERSON_COLOUR, PERSON_COLOUR);
    for (uint32_t person = 1; person < track->agents; person++) {
        struct spot at = track_spot(track, animated ? 0 : track->frames - 1, person);
        svg_print(svg, "<circle cx=\"%d\" cy=\"%d\" r=\".28\">", at.x, at.y);
        if (animated)
            motion_follow(svg, track, person, 1);
        svg_print(svg, "</circle>\n");
    }
    svg_print(svg, "</g>\n");
}

/* Nobody outside the diamond can meet the robot within the moves that it looks ahead. */
static void draw_robot(struct svg *svg, const struct panel *panel, bool animated)
{
    const struct track *track = &panel->track;
    struct spot at = track_spot(track, animated ? 0 : track->frames - 1, 0);
    uint32_t reach = 2 * panel->look_moves;
    svg_print(svg, "<g transform=\"translate(%d %d)\" fill=\"%s\"><g>", at.x, at.y, ROBOT_COLOUR);
    if (reach)
        svg_print(svg,
                  "<path opacity=\".09\" transform=\"scale(%" PRIu32
                  ".5)\" d=\"M0-1 1 0 0 1-1 0z\"/>",
                  reach);
    svg_print(svg,
              "<rect x=\"-.36\" y=\"-.36\" width=\".72\" height=\".72\" rx=\".15\" stroke=\"%s\"/>"
              "<circle r=\".16\" fill=\"#fff\"/>",
              ROBOT_COLOUR);
    if (animated)
        motion_follow(svg, track, 0, 1);
    svg_print(svg, "</g></g>\n");
}

static void draw_collision(struct svg *svg, const struct track *track, bool animated)
{
    struct spot at = track_spot(track, track->frames - 1, 0);
    svg_print(svg,
              "<path stroke=\"#000\" d=\"M%d %dm-.7-.7 1.4 1.4m0-1.4-1.4 1.4\">"
              "<title>collision</title>",
              at.x, at.y);
    if (animated)
        motion_appear(svg, track, track->frames - 1);
    svg_print(svg, "</path>\n");
}

/* Lines and dots inherit the width of their stroke, which keeps them in sight on a large board. */
void plan_draw(struct svg *svg, const struct panel *panel, struct spot corner, double scale,
               bool animated)
{
    const struct track *track = &panel->track;
    uint32_t width = adm_grid_width(track->grid);
    uint32_t height = adm_grid_height(track->grid);
    svg_print(svg,
              "<svg x=\"%d\" y=\"%d\" width=\"%.0f\" height=\"%.0f\" viewBox=\"-.5 -.5 %" PRIu32
              " %" PRIu32 "\" stroke-width=\"%.2f\">\n<g%s stroke-linejoin=\"round\">\n",
              corner.x, corner.y, width * scale + 0.49, height * scale + 0.49, width, height,
              scale > 16 ? 0.16 : 2.6 / scale, animated ? " id=\"plan\"" : "");
    draw_floor(svg, track->grid, scale);
    draw_waits(svg, track, animated);
    uint32_t traced = animated || track->agents > 1 + MOST_TRACED ? 1 : track->agents;
    while (traced--)
        draw_way(svg, track, traced, animated);
    draw_robot(svg, panel, animated);
    draw_people(svg, track, animated);
    if (track_ends_in_collision(track))
        draw_collision(svg, track, animated);
    svg_print(svg, "</g></svg>\n");
}

void plan_draw_key(struct svg *svg, const struct panel *panel, struct spot top, double zoom)
{
    static const struct {
        int x;
        const char *words, *shape;
    } items[] = {{0, "robot",
                  "<rect x=\"-7\" y=\"-7\" width=\"14\" height=\"14\" rx=\"4\" fill=\"" ROBOT_COLOUR
                  "\"/><circle r=\"2.5\" fill=\"#fff\"/>"},
                 {72, "person", "<circle r=\"6\" fill=\"" PERSON_COLOUR "\"/>"},
                 {154, "goal", "<path d=\"M-7-7h14v14h-14z\" fill=\"" PIN_COLOUR "\"/>"},
                 {220, "it waited", "<circle r=\"7\" fill=\"" WAIT_COLOUR "\"/>"},
                 {316, "it looks this far",
                  "<path d=\"M0-9 9 0 0 9-9 0z\" opacity=\".25\" fill=\"" ROBOT_COLOUR "\"/>"}};
    int left = panel->look_moves ? -206 : -142;
    svg_print(svg, "<g transform=\"translate(%d %d)scale(%.2f)\">\n", top.x, top.y, zoom);
    for (int i = 0; i < (panel->look_moves ? 5 : 4); i++)
        svg_print(svg,
                  "<g transform=\"translate(%d 10)\">%s<text x=\"13\" y=\"4\" font-size=\"13\" "
                  "text-anchor=\"start\">%s</text></g>\n",
                  left + items[i].x, items[i].shape, items[i].words);
    svg_print(svg, "</g>\n");
}
