/* The animation of a navigator's trip. It is drawn in the map's frame, with y upward. */
#include "cli/picture/trip.h"

#include "cli/picture/board.h"
#include "cli/picture/svg.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MARGIN = 20,
    MOST_WIDTH = 880,
    MOST_HEIGHT = 700,
    MOST_SCALE = 90, /* pixels a metre */
    LEAST_WIDTH = 440
};

#define SURROUNDINGS 4.0 /* metres shown around the robot's way and its places */
#define PAUSE 1.5        /* seconds before it plays again */

#define FLOOR_COLOUR "#f3f5f7"
#define DEGREES (180 / 3.14159265358979323846) /* in a radian */

struct view {
    double left, bottom, right, top;
};

static void include(struct view *view, double x, double y, double around)
{
    view->left = x - around < view->left ? x - around : view->left;
    view->right = x + around > view->right ? x + around : view->right;
    view->bottom = y - around < view->bottom ? y - around : view->bottom;
    view->top = y + around > view->top ? y + around : view->top;
}

static const struct view nothing = {1e30, 1e30, -1e30, -1e30};

/* How far the robot reaches from its place along an axis of its own: forward, or any way. */
static double reach_of(const adm_navigator_settings *settings, bool is_forward)
{
    double reach = settings->corner_count ? 0 : settings->radius;
    for (size_t i = 0; i < settings->corner_count; i++) {
        const double *corner = settings->footprint + 2 * i;
        double far = is_forward ? corner[0] : fabs(corner[0]) + fabs(corner[1]);
        reach = far > reach ? far : reach;
    }
    return reach;
}

/* It shows no more than the map, unless the trip leaves that. */
static struct view view_of(const struct trip *trip)
{
    struct view way = nothing;
    double reach = reach_of(&trip->settings, false);
    for (size_t i = 0; i < trip->sample_count && !trip->samples[i].who; i++)
        include(&way, trip->samples[i].x, trip->samples[i].y, reach);
    for (size_t i = 0; i < trip->mark_count; i++)
        include(&way, trip->marks[i].x, trip->marks[i].y, trip->settings.tolerance);
    for (size_t i = 0; i < trip->goal_count; i++)
        include(&way, trip->goals[i].x, trip->goals[i].y, trip->settings.tolerance);
    if (way.left > way.right)
        include(&way, 0, 0, 1);
    struct view wide = {way.left - SURROUNDINGS, way.bottom - SURROUNDINGS,
                        way.right + SURROUNDINGS, way.top + SURROUNDINGS};
    const adm_grid *map = trip->layers[ADM_LAYER_MAP];
    for (unsigned corner = 0; map && corner < 4; corner++) {
        double x = 0;
        double y = 0;
        adm_cell cell = {corner & 1 ? adm_grid_width(map) - 1 : 0,
                         corner & 2 ? adm_grid_height(map) - 1 : 0};
        adm_grid_centre(map, cell, &x, &y);
        include(&way, x, y, adm_grid_frame(map)->cell_size / 2);
    }
    return !map ? wide
                : (struct view){way.left > wide.left ? way.left : wide.left,
                                way.bottom > wide.bottom ? way.bottom : wide.bottom,
                                way.right < wide.right ? way.right : wide.right,
                                way.top < wide.top ? way.top : wide.top};
}

static bool is_wall(const adm_grid *grid, uint32_t x, uint32_t y)
{
    return adm_grid_terrain(grid, (adm_cell){x, y}) == '#';
}

/* The end of the run of walls that begins at a pixel; `x` itself if none begins there. */
static uint32_t run_end(const adm_grid *grid, uint32_t x, uint32_t y)
{
    if (is_wall(grid, x - 1, y))
        return x;
    while (is_wall(grid, x, y))
        x++;
    return x;
}

/* A rectangle for each run of walls in a row, together with the equal runs above it. */
static void draw_layer(struct svg *svg, const adm_grid *grid, const char *colour)
{
    const adm_frame *frame = adm_grid_frame(grid);
    double along = frame->cos_yaw * frame->cell_size;
    double across = frame->sin_yaw * frame->cell_size;
    svg_print(svg, "<path fill=\"%s\" transform=\"matrix(%.9g %.9g %.9g %.9g %.12g %.12g)\" d=\"",
              colour, along, across, 0 - across, along, frame->x, frame->y);
    for (uint32_t y = 0; y < adm_grid_height(grid); y++)
        for (uint32_t x = 0; x < adm_grid_width(grid); x++) {
            uint32_t end = run_end(grid, x, y);
            if (end == x || run_end(grid, x, y - 1) == end)
                continue;
            uint32_t top = y + 1;
            while (run_end(grid, x, top) == end)
                top++;
            svg_print(svg, "M%u %uH%uV%uH%uz", (unsigned)x, (unsigned)y, (unsigned)end,
                      (unsigned)top, (unsigned)x);
        }
    svg_print(svg, "\"/>\n");
}

static double duration(const struct trip *trip)
{
    return trip->time + PAUSE;
}

/* Shows the enclosing element from one time to another, or to the end if that is below 0. */
static void show(struct svg *svg, const struct trip *trip, double from, double until)
{
    if (from <= 0 && until < 0)
        return;
    svg_print(svg,
              "<animate attributeName=\"opacity\" calcMode=\"discrete\" values=\"0;1;0\" "
              "keyTimes=\"0;%.5f;%.5f\" dur=\"%.2fs\" repeatCount=\"indefinite\"/>",
              from / duration(trip), until < 0 ? 1 : until / duration(trip), duration(trip));
}

/* These come first, since what is cleared is painted as floor, and the map's walls stay. */
static void draw_patches(struct svg *svg, const struct trip *trip)
{
    for (size_t i = 0; i < trip->patch_count; i++) {
        const struct trip_patch *patch = &trip->patches[i];
        const double *at = patch->corners;
        if (patch->until == patch->from)
            continue;
        svg_print(svg, "<path fill=\"%s\" d=\"M%.2f %.2fH%.2fV%.2fH%.2fz\">",
                  patch->blocks ? "#8a6d3b" : FLOOR_COLOUR, at[0], at[1], at[2], at[3], at[0]);
        show(svg, trip, patch->from, patch->until);
        svg_print(svg, "</path>\n");
    }
}

/* An arrowhead along x, within this distance of 0,0. */
static void draw_heading(struct svg *svg, double size)
{
    svg_print(svg, "<path fill=\"#fff\" d=\"M%.3f 0L0 %.3fV%.3fz\"/>", 0.85 * size, 0.4 * size,
              -0.4 * size);
}

static void draw_places(struct svg *svg, const struct trip *trip)
{
    double radius = trip->settings.tolerance > 0.15 ? trip->settings.tolerance : 0.15;
    for (size_t i = 0; i < trip->goal_count; i++) {
        const struct trip_goal *goal = &trip->goals[i];
        svg_print(svg,
                  "<g transform=\"translate(%.2f %.2f) rotate(%.0f)\"><circle r=\"%g\" "
                  "fill=\"#2da44e\"/>",
                  goal->x, goal->y, isnan(goal->yaw) ? 0 : goal->yaw * DEGREES, radius);
        if (!isnan(goal->yaw))
            draw_heading(svg, radius);
        show(svg, trip, goal->from, i + 1 < trip->goal_count ? goal[1].from : -1);
        svg_print(svg, "</g>\n");
    }
    for (size_t i = 0; i < trip->mark_count; i++) {
        const struct trip_mark *mark = &trip->marks[i];
        char atom[64];
        snprintf(atom, sizeof atom, "%.*s", (int)(strrchr(mark->atom, '=') - mark->atom),
                 mark->atom);
        svg_print(svg,
                  "<g transform=\"translate(%.2f %.2f)\"><circle r=\"%g\" fill=\"#d4a72c\"/><text "
                  "transform=\"translate(0 %g) scale(.03 -.03)\" font-size=\"13\">",
                  mark->x, mark->y, radius, radius + 0.1);
        svg_text(svg, atom);
        svg_print(svg, "</text></g>\n");
    }
}

/* Moves or turns the enclosing element through some samples. It rests before and after them. */
static void follow(struct svg *svg, const struct trip *trip, bool turns,
                   const struct trip_sample *first, const struct trip_sample *last)
{
    svg_print(svg,
              "<animateTransform attributeName=\"transform\" type=\"%s\" dur=\"%.2fs\" "
              "repeatCount=\"indefinite\" values=\"",
              turns ? "rotate" : "translate", duration(trip));
    double angle = first->yaw * DEGREES;
    for (ptrdiff_t i = -1; i <= last - first + 1; i++) {
        const struct trip_sample *sample = i < 0 ? first : i > last - first ? last : first + i;
        double laps = (sample->yaw * DEGREES - angle) / 360; /* it turns the short way round */
        angle += 360 * (laps - (double)(int64_t)(laps + (laps < 0 ? -0.5 : 0.5)));
        if (turns)
            svg_print(svg, "%s%.1f", i < 0 ? "" : ";", angle);
        else
            svg_print(svg, "%s%.2f %.2f", i < 0 ? "" : ";", sample->x, sample->y);
    }
    svg_print(svg, "\" keyTimes=\"0");
    for (const struct trip_sample *sample = first; sample <= last; sample++)
        svg_print(svg, ";%.5f", sample->time / duration(trip));
    svg_print(svg, ";1\"/>");
}

static void draw_disc(struct svg *svg, double radius, const char *colour)
{
    svg_print(svg, "<circle r=\"%g\" fill=\"%s\"/>", radius > 0.05 ? radius : 0.05, colour);
}

static void draw_wheeled(struct svg *svg, const struct trip *trip, const struct trip_sample *first,
                         const struct trip_sample *last)
{
    const adm_navigator_settings *settings = &trip->settings;
    svg_print(svg, "<g transform=\"rotate(%.1f)\">", first->yaw * DEGREES);
    if (settings->corner_count) {
        svg_print(svg, "<polygon fill=\"%s\" points=\"", ROBOT_COLOUR);
        for (size_t i = 0; i < settings->corner_count; i++)
            svg_print(svg, "%g,%g ", settings->footprint[2 * i], settings->footprint[2 * i + 1]);
        svg_print(svg, "\"/>");
    } else {
        draw_disc(svg, settings->radius, ROBOT_COLOUR);
    }
    draw_heading(svg, reach_of(settings, true));
    follow(svg, trip, true, first, last);
    svg_print(svg, "</g>");
}

static void draw_body(struct svg *svg, const struct trip *trip, const struct trip_sample *first,
                      const struct trip_sample *last)
{
    svg_print(svg, "<g transform=\"translate(%.2f %.2f)\">", first->x, first->y);
    if (first->who)
        draw_disc(svg, trip->settings.person_radius, PERSON_COLOUR);
    else if (trip->settings.drive == ADM_DRIVE_DIFFERENTIAL)
        draw_wheeled(svg, trip, first, last);
    else
        draw_disc(svg, trip->settings.radius, ROBOT_COLOUR);
    follow(svg, trip, false, first, last);
    if (first->who)
        show(svg, trip, first->time, last->time < trip->sampled ? last->time : -1);
    svg_print(svg, "</g>\n");
}

static void draw_bodies(struct svg *svg, const struct trip *trip)
{
    svg_print(svg,
              "<polyline fill=\"none\" stroke=\"%s\" opacity=\".4\" stroke-width=\".06\" points=\"",
              ROBOT_COLOUR);
    for (size_t i = 0; i < trip->sample_count && !trip->samples[i].who; i++)
        svg_print(svg, "%.2f,%.2f ", trip->samples[i].x, trip->samples[i].y);
    svg_print(svg, "\"/>\n");
    /* Backward, so that the robot is on top. */
    for (size_t end = trip->sample_count; end > 0;) {
        size_t first = end - 1;
        while (first > 0 && trip->samples[first - 1].who == trip->samples[first].who)
            first--;
        draw_body(svg, trip, &trip->samples[first], &trip->samples[end - 1]);
        end = first;
    }
}

static int by_body_and_time(const void *one, const void *other)
{
    const struct trip_sample *a = one;
    const struct trip_sample *b = other;
    return a->who != b->who ? (a->who > b->who) - (a->who < b->who)
                            : (a->time > b->time) - (a->time < b->time);
}

adm_status trip_animate(struct trip *trip, const char *caption, adm_write_fn write, void *user)
{
    if (trip->sample_count)
        qsort(trip->samples, trip->sample_count, sizeof *trip->samples, by_body_and_time);
    trip_pair_patches(trip);
    struct view view = view_of(trip);
    double across = view.right - view.left;
    double up = view.top - view.bottom;
    double scale = MOST_WIDTH / across < MOST_HEIGHT / up ? MOST_WIDTH / across : MOST_HEIGHT / up;
    scale = scale < MOST_SCALE ? scale : MOST_SCALE;
    int width = (int)(across * scale + 0.99);
    int height = (int)(up * scale + 0.99);
    int inner = width > LEAST_WIDTH ? width : LEAST_WIDTH;
    struct svg_paragraph words = {MARGIN + inner / 2, MARGIN + height + 8, inner, 14, false};

    struct svg svg = {write, user, false};
    svg_begin(&svg, inner + 2 * MARGIN,
              words.top + svg_paragraph(NULL, words, caption) + MARGIN / 2);
    svg_print(&svg,
              "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%.3f %.3f %.3f %.3f\">"
              "<g transform=\"scale(1 -1)\">\n<path fill=\"" FLOOR_COLOUR "\" d=\"M%.3f "
              "%.3fh%.3fv%.3fh-%.3fz\"/>\n",
              MARGIN + (inner - width) / 2, MARGIN, width, height, view.left, 0 - view.top, across,
              up, view.left, view.bottom, across, up, across);
    draw_patches(&svg, trip);
    if (trip->layers[ADM_LAYER_KEEP_OUT])
        draw_layer(&svg, trip->layers[ADM_LAYER_KEEP_OUT], "#f2c9c4");
    if (trip->layers[ADM_LAYER_MAP])
        draw_layer(&svg, trip->layers[ADM_LAYER_MAP], "#57606a");
    draw_places(&svg, trip);
    draw_bodies(&svg, trip);
    svg_print(&svg, "</g></svg>\n");
    svg_paragraph(&svg, words, caption);
    return svg_end(trip->context, &svg);
}
