/* A run as a floor plan: dots and lines, for many people and large boards. A cell is 1 wide, with
 * its centre at its column and row. */
#ifndef PICTURE_PLAN_H
#define PICTURE_PLAN_H

#include "cli/picture/picture.h"
#include "cli/picture/svg.h"

#define PLAN_FLOOR "#f3f5f8"
#define PLAN_KEY_WIDTH 460

/* Pixels for a cell, so that the plan fits a page if it can. */
double plan_scale(const adm_grid *grid, int most_width, int most_height);

/* Draws the plan with its top left corner at a point of the page. If it is `animated`, it has the
 * id "plan", and else it shows the run's end. */
void plan_draw(struct svg *svg, const struct panel *panel, struct spot corner, double scale,
               bool animated);

/* One line, 20 pixels high before the zoom, which is centred below a point. */
void plan_draw_key(struct svg *svg, const struct panel *panel, struct spot top, double zoom);

#endif
