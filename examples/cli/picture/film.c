/* The animated picture: the plan, a close-up that follows the robot on a large board, and a bar
 * for the time. */
#include "cli/picture/motion.h"
#include "cli/picture/plan.h"

enum {
    MARGIN = 20,
    MOST_WIDTH = 880,
    MOST_HEIGHT = 780,
    SMALL_CELL = 9,      /* pixels; with fewer there is a close-up */
    CLOSE_UP_CELLS = 17, /* across, and odd so that the robot is in the middle */
    LEAST_CLOSE_UP = 300,
    MOST_CLOSE_UP = 400
};

static void draw_close_up(struct svg *svg, const struct track *track, struct spot corner, int side)
{
    struct spot start = track_spot(track, 0, 0);
    svg_print(svg,
              "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%.1f %.1f %d %d\" "
              "stroke-width=\".16\"><g><use href=\"#plan\"/>",
              corner.x, corner.y, side, side, start.x - CLOSE_UP_CELLS / 2.0,
              start.y - CLOSE_UP_CELLS / 2.0, CLOSE_UP_CELLS, CLOSE_UP_CELLS);
    motion_follow(svg, track, 0, -1);
    svg_print(svg, "</g></svg>\n<path fill=\"none\" stroke=\"#9aa1a9\" d=\"M%d %dh%dv%dh-%dz\"/>\n",
              corner.x, corner.y, side, side, side);
}

static void draw_time(struct svg *svg, const struct track *track, struct spot corner, int width)
{
    svg_print(svg,
              "<g transform=\"translate(%d %d)\"><rect width=\"%d\" height=\"3\" "
              "fill=\"#e3e7ec\"/><rect width=\"0\" height=\"3\" fill=\"%s\">",
              corner.x, corner.y, width, ROBOT_COLOUR);
    motion_grow(svg, track, width);
    svg_print(svg, "</rect></g>\n");
}

adm_status picture_animate(adm_context *context, const struct panel *panel, adm_write_fn write,
                           void *user)
{
    const struct track *track = &panel->track;
    double scale = plan_scale(track->grid, MOST_WIDTH, MOST_HEIGHT);
    bool close_up = scale < SMALL_CELL;
    int plan_width = (int)(adm_grid_width(track->grid) * scale + 0.99);
    int plan_height = (int)(adm_grid_height(track->grid) * scale + 0.99);
    int side = plan_height < LEAST_CLOSE_UP  ? LEAST_CLOSE_UP
               : plan_height > MOST_CLOSE_UP ? MOST_CLOSE_UP
                                             : plan_height;
    int width = plan_width + (close_up ? MARGIN + side : 0);
    int height = close_up && plan_height < side ? side : plan_height;
    int inner = width > PLAN_KEY_WIDTH ? width : PLAN_KEY_WIDTH;
    int centre = MARGIN + inner / 2;
    int left = centre - width / 2;

    /* A web page scales a wide picture down, so the text is scaled up by as much. */
    double zoom = inner > MOST_WIDTH ? (double)inner / MOST_WIDTH : 1;
    struct svg_paragraph title = {centre, MARGIN - 6, inner, (int)(17 * zoom), true};
    int top = title.top + svg_paragraph(NULL, title, panel->title) + 8;
    struct svg_paragraph caption = {centre, top + height + 18 + (int)(26 * zoom), inner,
                                    (int)(14 * zoom), false};
    int bottom = caption.top + svg_paragraph(NULL, caption, panel->caption) + MARGIN / 2;

    struct svg svg = {write, user, false};
    svg_begin(&svg, inner + 2 * MARGIN, bottom);
    svg_paragraph(&svg, title, panel->title);
    plan_draw(&svg, panel, (struct spot){left, top + (height - plan_height) / 2}, scale, true);
    if (close_up)
        draw_close_up(&svg, track, (struct spot){left + width - side, top + (height - side) / 2},
                      side);
    draw_time(&svg, track, (struct spot){left, top + height + 6}, width);
    plan_draw_key(&svg, panel, (struct spot){centre, top + height + 18}, zoom);
    svg_paragraph(&svg, caption, panel->caption);
    return svg_end(context, &svg);
}
