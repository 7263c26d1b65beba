/* What the navigator takes for floor: in Nav2's keep-out masks, and where space is unknown. */
#include "fixture.h"

#include <admissible/navigator.h>

#include <stdio.h>
#include <string.h>

/* Black, dark, middle grey, map_saver's unexplored grey, and white. */
#define SHADES "P2 5 2 255 0 60 128 205 255 255 255 255 255 255"

static adm_navigator *make(bool unknown_is_floor)
{
    adm_navigator_settings settings = ADM_NAVIGATOR_DEFAULTS;
    settings.unknown_is_floor = unknown_is_floor;
    adm_navigator *navigator = NULL;
    OK(adm_navigator_create(context, &settings, &navigator));
    listen_for_warnings();
    return navigator;
}

/* Tells by trips from the lower of two rows which pixels of the upper are floor, and destroys it.
 */
static void expect_row(adm_navigator *navigator, const char *row)
{
    char found[8] = "";
    for (size_t x = 0; row[x]; x++) {
        adm_command command = {.status = ADM_TRIP_WAITING};
        OK(adm_navigator_set_goal(navigator, (double)x + 0.5, 1.5));
        for (int tick = 0; tick < 100 && command.status == ADM_TRIP_WAITING; tick++)
            OK(adm_navigator_tick(navigator, &(adm_body){0.5, 0.5, 0, 0}, NULL, 0, &command));
        assert_true(command.status == ADM_TRIP_MOVING || command.status == ADM_TRIP_NO_WAY);
        found[x] = command.status == ADM_TRIP_MOVING ? '.' : '#';
    }
    adm_navigator_destroy(navigator);
    assert_string_equal(found, row);
}

/* A mask lies on a map that is all floor, which is quicker to plan on than none. */
static adm_navigator *read_layer(adm_navigator *navigator, adm_layer layer, const void *image,
                                 size_t size, const char *rule)
{
    static const int8_t floor[10];
    const adm_ros_occupancy map = {
        .size = sizeof map, .data = floor, .count = 10, .width = 5, .height = 2, .resolution = 1};
    OK(adm_navigator_set_map(navigator, ADM_LAYER_MAP, &map));
    char yaml[256];
    snprintf(yaml, sizeof yaml, "image: t.img\n" PLACE "%s", rule);
    put_file("t.img", image, size);
    OK(adm_navigator_read_map(navigator, layer, put_file("t.yaml", yaml, strlen(yaml))));
    return navigator;
}

static void expect_mask(const char *image, const char *rule, const char *row)
{
    expect_row(read_layer(make(false), ADM_LAYER_KEEP_OUT, image, strlen(image), rule), row);
}

static void a_mask_keeps_out_only_at_the_value_100(void **state)
{
    (void)state;
    expect_mask(SHADES, RULE, "##...");
    expect_one_warning("t.img: 2 pixels of the mask are unknown or below 100");
    expect_mask(SHADES, "mode: scale\nnegate: 0\noccupied_thresh: 0.9\nfree_thresh: 0", "#....");
    expect_one_warning("3 pixels of the mask");
    expect_mask("P2 5 2 255 100 99 101 255 0 0 0 0 0 0", "mode: raw\n" RULE, "#....");
    expect_one_warning("3 pixels of the mask");
    expect_mask("P2 3 2 255 255 128 0 0 0 0", "negate: 1\noccupied_thresh: 0.65\nfree_thresh: 0.2",
                "#..");
    expect_one_warning("1 pixel of the mask is unknown");
}

/* No shade is past these thresholds. */
static void a_scale_that_rounds_to_100_keeps_out(void **state)
{
    (void)state;
    expect_mask("P2 3 2 255 0 1 2 255 255 255",
                "mode: scale\nnegate: 0\noccupied_thresh: 1.0\nfree_thresh: 0.0", "##.");
    expect_one_warning("1 pixel of the mask");
}

static void a_mask_of_black_and_white_gets_no_warning(void **state)
{
    (void)state;
    expect_mask("P2 3 2 255 0 254 205 255 255 255",
                "negate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.25", "#..");
    assert_string_equal(warnings, "");
}

/* Grey and alpha. Opaque black, clear black and clear white lie over a row of opaque white. */
#define CLEAR                                                                                      \
    "\x89\x50\x4e\x47\x0d\x0a\x1a\x0a\x00\x00\x00\x0d\x49\x48\x44\x52\x00\x00\x00\x03\x00\x00"     \
    "\x00\x02\x08\x04\x00\x00\x00\x37\x7d\xae\x91\x00\x00\x00\x0f\x49\x44\x41\x54\x78\x9c\x63"     \
    "\x60\xf8\xcf\x00\x46\x60\x00\x00\x29\xe4\x07\xf9\x85\x65\xab\x85\x00\x00\x00\x00\x49\x45"     \
    "\x4e\x44\xae\x42\x60\x82"

static void the_clear_background_of_a_mask_is_floor(void **state)
{
    (void)state;
    expect_row(read_layer(make(false), ADM_LAYER_KEEP_OUT, BYTES(CLEAR), "mode: scale\n" RULE),
               "#..");
    expect_one_warning("2 pixels of the mask");
    /* Up to Iron, trinary mode takes clear black for black. */
    expect_row(read_layer(make(false), ADM_LAYER_KEEP_OUT, BYTES(CLEAR), RULE), "##.");
    EXPECT_CONTAINS(warnings, "disagree on whether 1 pixel is free, such as 1,0");
}

static void unknown_space_is_floor_only_if_asked_for(void **state)
{
    (void)state;
    expect_row(read_layer(make(false), ADM_LAYER_MAP, BYTES(SHADES), RULE), "####.");
    expect_row(read_layer(make(true), ADM_LAYER_MAP, BYTES(SHADES), RULE), "##...");
    assert_string_equal(warnings, "");
    /* On a scale grey is a cost, and only what is clear is unknown. */
    expect_row(read_layer(make(true), ADM_LAYER_MAP, BYTES(SHADES), "mode: scale\n" RULE), "###..");
    assert_string_equal(warnings, "");
    expect_row(read_layer(make(true), ADM_LAYER_MAP, BYTES(CLEAR), "mode: scale\n" RULE), "#..");
}

static void a_costmap_has_walls_above_most_free(void **state)
{
    (void)state;
    static const int8_t values[] = {0, 0, 0, 0, 0, 100, 99, 1, -1, 0};
    static const char *const rows[2][2] = {{"####.", "#..#."}, {"###..", "#...."}};
    adm_ros_occupancy map = {
        .size = sizeof map, .data = values, .count = 10, .width = 5, .height = 2, .resolution = 1};
    for (int i = 0; i < 8; i++) {
        adm_navigator *navigator = make(i & 1);
        map.most_free = i & 2 ? 99 : 0;
        OK(adm_navigator_set_map(navigator, i & 4 ? ADM_LAYER_KEEP_OUT : ADM_LAYER_MAP, &map));
        expect_row(navigator, rows[i & 1][i >> 1 & 1]);
        assert_string_equal(warnings, "");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_mask_keeps_out_only_at_the_value_100),
        TEST(a_scale_that_rounds_to_100_keeps_out),
        TEST(a_mask_of_black_and_white_gets_no_warning),
        TEST(the_clear_background_of_a_mask_is_floor),
        TEST(unknown_space_is_floor_only_if_asked_for),
        TEST(a_costmap_has_walls_above_most_free),
    };
    return cmocka_run_group_tests(tests, folder_setup, folder_teardown);
}
