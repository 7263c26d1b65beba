/* Maps made on the spot, in a temporary folder. */
#ifndef TESTS_ROS_FIXTURE_H
#define TESTS_ROS_FIXTURE_H

#include "support/support.h"

#include <admissible/ros.h>

/* The lines that most tests leave as they are. */
#define PLACE "resolution: 1\norigin: [0, 0, 0]\n"
#define RULE "negate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n"

/* A string literal that may have NULs, as a pointer and a size. */
#define BYTES(literal) (literal), sizeof(literal) - 1

/* The folder, which exists from a group's setup to its teardown. */
extern char folder[];
int folder_setup(void **state);
int folder_teardown(void **state);

/* Writes a file in the folder. Its path lasts until the next call. */
const char *put_file(const char *name, const void *bytes, size_t size);

/* The warnings since the last call of listen_for_warnings, one a line. */
extern char warnings[];
void listen_for_warnings(void);
void expect_one_warning(const char *part);

/* Listens, and reads YAML called "t.yaml", whose image is in the folder. */
adm_status read_yaml(const char *yaml, double cell, adm_grid **grid);

/* The same for an image called "t.img", with the usual YAML and a cell for each pixel. */
adm_status read_image(const void *bytes, size_t size, adm_grid **grid);

/* Expects the terrain, as an image shows it, with '/' between the rows. Destroys the grid. */
void expect_cells(adm_grid *grid, const char *cells);

void expect_near(double value, double wanted);

#endif
