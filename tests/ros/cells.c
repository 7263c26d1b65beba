/* Which pixels are free, how they make cells, and where those lie. */
#include "fixture.h"
#include "support/fault.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static void expect_rule(const char *image, const char *rule, const char *cells)
{
    char yaml[256];
    snprintf(yaml, sizeof yaml, "image: %s\n" PLACE "%s", image, rule);
    adm_grid *grid = NULL;
    OK(read_yaml(yaml, 1, &grid));
    expect_cells(grid, cells);
}

#define LIMITS(free) "occupied_thresh: 0.65\nfree_thresh: " #free "\n"

static void each_mode_frees_what_map_server_does(void **state)
{
    (void)state;
    put_file("m.pgm", BYTES("P2 9 1 255  0 1 49 50 204 205 206 254 255"));
    expect_rule("m.pgm", RULE, "######...");
    expect_rule("m.pgm", LIMITS(0.25), "####.....");
    expect_rule("m.pgm", "negate: 1\n" LIMITS(0.196), "...######");
    expect_rule("m.pgm", "negate: true\n" LIMITS(0.196), "...######");
    /* 1 - 204 / 255 is a hair below 0.2 in doubles. */
    expect_rule("m.pgm", LIMITS(0.2), "####.....");
    /* 205 is 0.02% of the way up the scale, and 204 is 0.9%. */
    expect_rule("m.pgm", "mode: scale\n" RULE, "#####....");
    expect_rule("m.pgm", "mode: scale\n" LIMITS(0), "########.");
    expect_rule("m.pgm", "mode: raw\n", ".########");
    assert_string_equal(warnings, "");
    expect_rule("m.pgm", "mode: raw\nnegate: 1\n", ".########");
    expect_one_warning("ignoring 'negate' in raw mode");
    expect_rule("m.pgm", "negate: 0\n" LIMITS(0), "#########");
    EXPECT_CONTAINS(warnings, "no cell of 1 m is wholly free");
    /* Since Jazzy, a pixel on the threshold is free. */
    EXPECT_CONTAINS(warnings, "whether 1 pixel is free, such as 8,0");
    expect_rule("m.pgm", "negate: 0\n" LIMITS(1), "####.....");
    EXPECT_CONTAINS(warnings, "'free_thresh' is above 'occupied_thresh'");
}

static void floor_is_what_both_versions_of_nav2_call_free(void **state)
{
    (void)state;
    /* Their means and lumas are 210 and 239, 210 and 175, 235 and 239, and 170 and 140. */
    put_file("m.ppm", BYTES("P3 4 1 255  255 255 120  255 120 255  235 245 225  255 75 180"));
    expect_rule("m.ppm", RULE, ".#.#");
    expect_one_warning("disagree on whether 1 pixel is free, such as 1,0 from the top left");
    put_file("m.ppm", BYTES("P3 2 1 255  255 255 255  255 255 60"));
    expect_rule("m.ppm", RULE, ".#");
    expect_one_warning("Nav2 up to Iron and Nav2 since Jazzy disagree");
}

/* An opaque RGBA image of the greys 254, 205 and 0, as an image editor saves a map. */
static void alpha_does_not_make_floor_of_unexplored_space(void **state)
{
    (void)state;
    put_file("m.png", BYTES("\x89\x50\x4e\x47\x0d\x0a\x1a\x0a\x00\x00\x00\x0d\x49\x48\x44\x52"
                            "\x00\x00\x00\x03\x00\x00\x00\x01\x08\x06\x00\x00\x00\x1b\xe0\x14"
                            "\xb4\x00\x00\x00\x16\x49\x44\x41\x54\x78\x9c\x63\xf8\xf7\xef\xdf"
                            "\xff\xb3\x67\xcf\xfe\x67\x60\x60\xf8\x0f\x00\x40\x8d\x08\x5f\x44"
                            "\xff\x6f\x76\x00\x00\x00\x00\x49\x45\x4e\x44\xae\x42\x60\x82"));
    expect_rule("m.png", RULE, ".##");
    expect_one_warning("disagree on whether 1 pixel is free");
}

static void a_threshold_that_frees_unexplored_space_is_named_with_its_cure(void **state)
{
    (void)state;
    put_file("m.pgm", BYTES("P2 4 1 255  254 205 205 0"));
    expect_rule("m.pgm", "negate: 0\n" LIMITS(0.25), "...#");
    expect_one_warning("t.yaml:6:1: this 'free_thresh' makes floor of unexplored space (2 pixels");
    EXPECT_CONTAINS(warnings, "write 'free_thresh: 0.196'");
    expect_rule("m.pgm", RULE, ".###");
    assert_string_equal(warnings, "");
    expect_rule("m.pgm", "mode: scale\n" RULE, "...#");
    expect_one_warning("write 'free_thresh: 0.19'");
    expect_rule("m.pgm", "mode: scale\nnegate: 0\n" LIMITS(0.19), ".###");
    assert_string_equal(warnings, "");
    put_file("m.pgm", BYTES("P2 2 1 255  254 0"));
    expect_rule("m.pgm", "negate: 0\n" LIMITS(0.25), ".#");
    assert_string_equal(warnings, "");
}

/* With every shade free, only alpha decides; images/make.sh made each third column opaque. */
static void a_scale_frees_only_opaque_pixels(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    OK(adm_ros_read(context,
                    BYTES("image: rgb-alpha-16.png\nmode: scale\n" PLACE
                          "negate: 0\noccupied_thresh: 1\nfree_thresh: 1\n"),
                    NULL, "tests/ros/images", 1, &grid));
    for (uint32_t i = 0; i < 13 * 11; i++)
        assert_int_equal(adm_grid_terrain(grid, (adm_cell){i % 13, i / 13}),
                         i % 13 % 3 == 1 ? '.' : '#');
    adm_grid_destroy(grid);
}

static void cells_are_whole_and_count_from_the_lower_left(void **state)
{
    (void)state;
    put_file("m.pgm", BYTES("P2 5 5 1\n"
                            "0 0 0 0 0\n"
                            "1 1 1 1 0\n"
                            "1 0 1 1 0\n"
                            "1 1 1 1 0\n"
                            "1 1 1 1 0\n"));
    static const struct {
        double cell;
        double size;
        const char *cells;
    } cases[] = {
        {0.001, 0.1, "#####/....#/.#..#/....#/....#"},
        {0.15, 0.2, "#./.."},
        {0.249, 0.2, "#./.."},
        {0.35, 0.4, "#"},
        {0.54, 0.5, "#"},
    };
    const char *yaml = "image: m.pgm\nresolution: 0.1\norigin: [0, 0, 0]\n" RULE;
    adm_grid *grid = NULL;
    for (size_t i = 0; i < COUNT(cases); i++) {
        OK(read_yaml(yaml, cases[i].cell, &grid));
        expect_near(adm_grid_frame(grid)->cell_size, cases[i].size);
        expect_cells(grid, cases[i].cells);
    }
    EXPECT(ADM_ERROR_INPUT, read_yaml(yaml, 0.55, &grid));
    EXPECT_CONTAINS(adm_context_error(context), "of 0.5 x 0.5 m, has no room for a cell of 0.55 m");
}

static adm_ros_occupancy message(void)
{
    static const int8_t data[] = {0, 100, -1, 0, 20, 21};
    return (adm_ros_occupancy){.size = sizeof(adm_ros_occupancy),
                               .data = data,
                               .count = 6,
                               .width = 3,
                               .height = 2,
                               .position = {10, 20},
                               .resolution = 0.05F};
}

static void expect_turn(adm_grid *grid, double yaw)
{
    expect_near(adm_grid_frame(grid)->cos_yaw, cos(yaw));
    expect_near(adm_grid_frame(grid)->sin_yaw, sin(yaw));
    double x = 0;
    double y = 0;
    OK(adm_grid_centre(grid, (adm_cell){2, 0}, &x, &y));
    expect_near(x, 10 + 0.125 * cos(yaw) - 0.025 * sin(yaw));
    expect_near(y, 20 + 0.125 * sin(yaw) + 0.025 * cos(yaw));
    adm_grid_destroy(grid);
}

static void a_turned_origin_agrees_with_libm(void **state)
{
    (void)state;
    put_file("m.pgm", BYTES("P2 3 1 1 1 1 1"));
    for (int step = -100; step <= 100; step++) {
        double yaw = step / 8.0;
        char yaml[256];
        snprintf(yaml, sizeof yaml, "image: m.pgm\nresolution: 0.05\norigin: [10, 20, %g]\n" RULE,
                 yaw);
        adm_grid *grid = NULL;
        OK(read_yaml(yaml, 0.05, &grid));
        expect_turn(grid, yaw);
        assert_int_equal(strstr(warnings, "t.yaml:3:18: the map is turned") != NULL, step != 0);
        listen_for_warnings();
        adm_ros_occupancy map = message();
        map.orientation[2] = 3 * sin(yaw / 2);
        map.orientation[3] = 3 * cos(yaw / 2);
        OK(adm_ros_read_occupancy(context, &map, 0.05, &grid));
        expect_turn(grid, yaw);
        assert_int_equal(strstr(warnings, "AMCL and static layer ignore") != NULL, step != 0);
    }
}

static void a_message_starts_at_its_lowest_row(void **state)
{
    (void)state;
    adm_ros_occupancy map = message();
    adm_grid *grid = NULL;
    listen_for_warnings();
    OK(adm_ros_read_occupancy(context, &map, 0.05, &grid));
    expect_near(adm_grid_frame(grid)->cell_size, 0.05);
    expect_near(adm_grid_frame(grid)->cos_yaw, 1);
    expect_cells(grid, ".##/.##");
    assert_string_equal(warnings, "");
    map.most_free = 20;
    map.orientation[0] = 0.1;
    map.orientation[3] = 1;
    OK(adm_ros_read_occupancy(context, &map, 0.05, &grid));
    expect_cells(grid, "..#/.##");
    expect_one_warning("roll and pitch");
    map.most_free = 100;
    OK(adm_ros_read_occupancy(context, &map, 0.1, &grid));
    expect_cells(grid, ".");
}

static adm_status read_message(adm_context *faulty, const void *map)
{
    adm_grid *grid = NULL;
    adm_status status = adm_ros_read_occupancy(faulty, map, 0.05, &grid);
    adm_grid_destroy(grid);
    return status;
}

static void a_message_survives_each_failure(void **state)
{
    (void)state;
    adm_ros_occupancy map = message();
    assert_true(fail_each_allocation(read_message, &map, ADM_OK) > 1);
    assert_true(cancel_each_report(read_message, &map, ADM_OK) > 0);
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    adm_ros_occupancy good = message();
    adm_ros_occupancy bad[] = {good, good, good, good, good, good, good, good, good};
    bad[0].size--;
    bad[1].data = NULL;
    bad[2].count = 5;
    bad[3].resolution = 0;
    bad[4].resolution = NAN;
    bad[5].position[1] = (double)INFINITY;
    bad[6].orientation[2] = (double)NAN;
    bad[7].most_free = -1;
    bad[8].most_free = 101;
    for (size_t i = 0; i < COUNT(bad); i++)
        EXPECT(ADM_ERROR_ARGUMENT, read_message(context, &bad[i]));
    EXPECT(ADM_ERROR_ARGUMENT, read_message(context, NULL));
    EXPECT(ADM_ERROR_ARGUMENT, read_message(NULL, &good));

    adm_grid *grid = NULL;
    const double cells[] = {0, -1, (double)NAN, (double)INFINITY};
    for (size_t i = 0; i < COUNT(cells); i++) {
        EXPECT(ADM_ERROR_ARGUMENT, adm_ros_read_occupancy(context, &good, cells[i], &grid));
        EXPECT(ADM_ERROR_ARGUMENT, adm_ros_read_file(context, "m.yaml", NULL, cells[i], &grid));
        EXPECT(ADM_ERROR_ARGUMENT, read_yaml("", cells[i], &grid));
    }
    EXPECT(ADM_ERROR_ARGUMENT, adm_ros_read_file(context, NULL, NULL, 1, &grid));
    EXPECT(ADM_ERROR_ARGUMENT, adm_ros_read(context, NULL, 1, NULL, NULL, 1, &grid));
    EXPECT(ADM_ERROR_ARGUMENT, read_yaml("", 1, NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_mode_frees_what_map_server_does),
        TEST(floor_is_what_both_versions_of_nav2_call_free),
        TEST(alpha_does_not_make_floor_of_unexplored_space),
        TEST(a_threshold_that_frees_unexplored_space_is_named_with_its_cure),
        TEST(a_scale_frees_only_opaque_pixels),
        TEST(cells_are_whole_and_count_from_the_lower_left),
        TEST(a_turned_origin_agrees_with_libm),
        TEST(a_message_starts_at_its_lowest_row),
        TEST(a_message_survives_each_failure),
        TEST(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, folder_setup, folder_teardown);
}
