/* map_server's YAML, as people and tools write it. */
#include "fixture.h"

#include <stdio.h>
#include <string.h>

#define IMAGE "image: m.pgm\n"
#define SCALE "resolution: 0.05\n"
#define ORIGIN "origin: [-1.5, 2.25, 0]\n"

static int setup(void **state)
{
    if (folder_setup(state))
        return -1;
    static const char *const names[] = {"m.pgm", "it's a#b.pgm", "caf\xC3\xA9 \xE5\x9B\xB3.pgm"};
    for (size_t i = 0; i < COUNT(names); i++)
        put_file(names[i], BYTES("P2 3 1 255 254 205 0"));
    return 0;
}

static void expect_the_map(adm_grid *grid)
{
    const adm_frame *frame = adm_grid_frame(grid);
    expect_near(frame->cell_size, 0.05);
    expect_near(frame->x, -1.5);
    expect_near(frame->y, 2.25);
    expect_near(frame->cos_yaw, 1);
    expect_cells(grid, ".##");
}

static void expect_read(const char *yaml)
{
    adm_grid *grid = NULL;
    OK(read_yaml(yaml, 0.05, &grid));
    expect_the_map(grid);
}

static void every_spelling_gives_the_same_map(void **state)
{
    (void)state;
    static const char *const spellings[] = {
        IMAGE SCALE ORIGIN RULE,
        RULE ORIGIN SCALE "image: ./m.pgm",
        "# caf\xE9\n---\n\n" IMAGE "resolution : 0.050000 # m\n" ORIGIN RULE "...\n",
        "%YAML:1.0\n---\n" IMAGE SCALE "origin: [ -1.5000000000000000e+00, 2.25,\n   0. ]\n" RULE,
        "\xEF\xBB\xBFimage: m.pgm\r\nresolution:\t5E-2\r\norigin: [-1.5,+2.25,-0]\r\n" RULE,
        IMAGE SCALE "origin:\n- -1.5\n- 2.25 # y\n\n- 0.0\n" RULE,
        IMAGE "resolution:\n  .05\norigin: !!python/tuple\n  - -1.5\n  - '2.25'\n  - 0\n" RULE,
        IMAGE SCALE "origin:\n  [\n  -1.5, # x\n  2.25\n  ,0,\n]\n" RULE,
        IMAGE "resolution: &r !!float \"0.05\"\n" ORIGIN RULE "mode: 'Trinary'\n",
        "image: it's a#b.pgm\n" SCALE ORIGIN RULE,
        "image: it's\n  a#b.pgm\n" SCALE ORIGIN RULE,
        "image: 'it''s \n  a#b.pgm' # quoted\n" SCALE ORIGIN RULE,
        "image: \"caf\\xE9\\\n  \\ \\u56F3.pgm\"\n" SCALE ORIGIN RULE,
        "image: >-\n  m.pgm\n" SCALE ORIGIN RULE,
        "  image: m.pgm\n  resolution: 0.05\n  origin: [-1.5, 2.25, 0]\n  negate: False\n  "
        "occupied_thresh: 0.65\n  free_thresh: 0.196\n",
        "{free_thresh: 0.196, image: m.pgm, negate: no, occupied_thresh: 0.65,\n  origin: [-1.5, "
        "2.25, 0.0], resolution: 0.05}\n",
        "{\"image\":\".\\/"
        "m.pgm\",\"resolution\":0.05,\"origin\":[-1.5,2.25,0],\"negate\":false,\"occupied_thresh\":"
        "0.65,\"free_thresh\":0.196}",
    };
    for (size_t i = 0; i < COUNT(spellings); i++) {
        expect_read(spellings[i]);
        assert_string_equal(warnings, "");
    }
}

static void what_is_read_loosely_gets_one_warning(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {IMAGE "model: x\n" SCALE ORIGIN RULE, "t.yaml:2:1: ignoring the key 'model'"},
        {IMAGE "a:\n  image: x\n  b: [1,\n   2]\nc:\n- negate: 1\nd: |\n  it's [\ne:\n" SCALE
               "f: {g: [\"\\a]\", 'h''}'], # ]\ni: it's}\n" ORIGIN RULE,
         "ignoring the key 'a', and 4 more"},
        {"{a: {b: [1]}, image: m.pgm, c: d e, resolution: 0.05, origin: [-1.5, 2.25, 0], negate: "
         "0, occupied_thresh: 0.65, free_thresh: 0.196,}",
         "and 1 more"},
        {IMAGE SCALE ORIGIN, "as negate: 0, occupied_thresh: 0.65, free_thresh: 0.196"},
        {"image:m.pgm\nresolution:0.05\n" ORIGIN RULE, "1:7: reading on as if a space"},
        {IMAGE "resolution: 0,050000\norigin: [-1,500000, 2,250000, 0,000000]\n" RULE,
         "2:13: reading the comma in '0,050000' as a point"},
        {IMAGE SCALE "origin: [-1.5, 2.25, -nan]\n" RULE, "reading the yaw '-nan' as 0"},
        {IMAGE SCALE "origin: [-1.5, 2.25, 12.566370614359172]\n" RULE, "in radians"},
        {IMAGE SCALE ORIGIN RULE "---\nnegate: 1\n", "8:1: ignoring all but the first"},
        {"image: /no/such/folder/m.pgm\n" SCALE ORIGIN RULE,
         "1:8: the image is not there; reading"},
        {"image: C:\\maps\\m.pgm\n" SCALE ORIGIN RULE, "the image is not there"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        expect_read(cases[i][0]);
        expect_one_warning(cases[i][1]);
    }
}

static void a_fault_is_named_at_its_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "1:1: a map of ROS's map_server needs a line such as 'image: map.pgm'"},
        {IMAGE ORIGIN RULE, "such as 'resolution: 0.05'"},
        {IMAGE SCALE RULE, "such as 'origin: [0, 0, 0]'"},
        {IMAGE SCALE ORIGIN "free_threshold: 0.3\n",
         "4:1: unknown key 'free_threshold'; did you mean 'free_thresh'?"},
        {IMAGE SCALE ORIGIN RULE "Mode: raw\n", "did you mean 'mode'?"},
        {IMAGE SCALE SCALE, "3:1: 'resolution' is given twice"},
        {"image:\n" SCALE, "1:1: 'image' has no value"},
        {"image: ''\n", "'image' has no value"},
        {"image: [a, b]\n", "1:8: expected one value"},
        {"image: *name\n", "aliases are not read"},
        {"image: \"m.pgm\n" SCALE, "1:8: this quote is never closed"},
        {"image: \"C:\\maps\"\n", "1:11: this escape"},
        {"image: \"\\x00\"\n", "this escape"},
        {"image: 'a' b\n", "1:12: expected the end of the line"},
        {"image = m.pgm\n", "1:1: expected a key and a colon"},
        {IMAGE " " SCALE, "2:2: this key is indented more"},
        {ORIGIN " " SCALE, "2:2: this line is not indented as"},
        {"resolution: 5 cm\n", "1:13: 'resolution' needs a pixel's size in metres"},
        {"resolution: 0\n", "not '0'"},
        {"resolution: -0.05\n", "not '-0.05'"},
        {"resolution: 1e99999999999999999999\n", "'resolution' needs"},
        {"resolution: 1e\n", "'resolution' needs"},
        {"origin: [0, 0]\n", "1:1: 'origin' needs a list of three"},
        {"origin: 0, 0, 0\n", "a list of three"},
        {"origin: [1,5,2,5,0]\n", "a list of three"},
        {"origin: [1, 2, 3, 4, 5, 6, 7]\n", "a list of three"},
        {"origin: [nan, 0, 0]\n", "1:10: 'origin' needs a number"},
        {"origin: [0, , 0]\n", "'origin' needs a number"},
        {"origin: [0, 0, 0\n" SCALE, "1:9: this list lacks"},
        {"other: [0, {\n", "1:8: a bracket is never closed"},
        {"{image: m.pgm\n", "expected ',' or '}'"},
        {"{image: m.pgm} x\n", "nothing may follow"},
        {"negate: maybe\n", "1:9: 'negate' needs 0, 1, false or true, not 'maybe'"},
        {"negate: 0.5\n", "'negate' needs"},
        {"mode: binary\n", "'mode' needs trinary, scale or raw"},
        {"free_thresh: 20%\n", "'free_thresh' needs a number from 0 to 1"},
        {IMAGE SCALE ORIGIN "occupied_thresh: 65\n", "4:1: 'occupied_thresh' needs a number from"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        adm_grid *grid = NULL;
        EXPECT(ADM_ERROR_INPUT, read_yaml(cases[i][0], 1, &grid));
        EXPECT_CONTAINS(adm_context_error(context), cases[i][1]);
        assert_true(adm_context_error_line(context) > 0);
    }
}

static void the_image_is_beside_the_yaml_or_where_it_is_said_to_be(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    const char *path = put_file("m.yaml", BYTES(IMAGE SCALE ORIGIN RULE));
    OK(adm_ros_read_file(context, path, NULL, 0.05, &grid));
    expect_the_map(grid);
    EXPECT(ADM_ERROR_IO, adm_ros_read_file(context, path, "tests/", 0.05, &grid));
    EXPECT_CONTAINS(adm_context_error(context),
                    "m.yaml:1:8: cannot read the image tests/m.pgm: No such");
    EXPECT(ADM_ERROR_IO, adm_ros_read_file(context, "tests", NULL, 0.05, &grid));
    EXPECT_CONTAINS(adm_context_error(context), "tests: cannot read: Is a directory");

    char yaml[1024];
    snprintf(yaml, sizeof yaml, "image: %s/m.pgm\n" SCALE ORIGIN RULE, folder);
    OK(adm_ros_read(context, yaml, strlen(yaml), NULL, "tests", 0.05, &grid));
    expect_the_map(grid);
    OK(adm_ros_read(context, BYTES("image: tests/ros/images/text.pgm\n" PLACE RULE), NULL, NULL, 1,
                    &grid));
    assert_int_equal(adm_grid_width(grid), 13);
    adm_grid_destroy(grid);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_spelling_gives_the_same_map),
        TEST(what_is_read_loosely_gets_one_warning),
        TEST(a_fault_is_named_at_its_place),
        TEST(the_image_is_beside_the_yaml_or_where_it_is_said_to_be),
    };
    return cmocka_run_group_tests(tests, setup, folder_teardown);
}
