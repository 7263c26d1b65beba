/* Both formats are read as people save them, and mistakes are told with their place. */
#include "fixture.h"

#include <stdlib.h>

static char *exported(struct source source)
{
    struct world world = world_load(source);
    struct buffer text = {0};
    OK(adm_game_write(context, world.game, buffer_write, &text));
    world_free(&world);
    return text.bytes;
}

static void expect_same_game(struct source clean, struct source saved)
{
    char *want = exported(clean);
    char *got = exported(saved);
    assert_string_equal(got, want);
    free(want);
    free(got);
}

static void expect_error(struct source source, const char *message)
{
    struct world world;
    EXPECT(ADM_ERROR_INPUT, world_try(context, source, &world));
    EXPECT_CONTAINS(adm_context_error(context), message);
}

static void a_grid_reads_the_same_however_it_was_saved(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "S.3\n#EG",           "\xEF\xBB\xBFS.3\n#EG\n", "S.3\r\n#EG\r\n",
        "S.3\r#EG\r",         "\n\nS.3\n \n#EG\n\n",    "  S.3  \n\t#EG\t\n",
        "S.3\xC2\xA0\n#EG\n", "S\t.\t3\n#\tE\tG\n",     "S . 3\n# E G\n",
    };
    const struct source clean = {.text = "S.3\n#EG\n"};
    for (size_t i = 0; i < COUNT(texts); i++)
        expect_same_game(clean, (struct source){.text = texts[i]});
    static const char utf16[] = "\xFF\xFES\0.\0\x33\0\r\0\n\0#\0E\0G\0";
    expect_same_game(clean, (struct source){.text = utf16, .size = sizeof utf16 - 1});
}

static void a_map_reads_as_the_grid_with_the_same_cells(void **state)
{
    (void)state;
    static const char *const texts[] = {
        MAP(2, 3) "...\n@..\n",
        "\xEF\xBB\xBFtype octile\r\nheight 2\r\nwidth 3\r\nmap\r\n...\r\nT..",
        "TYPE Octile\nHeight\t2.0\nWIDTH\xC2\xA0\x33 \nMAP \n\n.g.\no..\n\n",
        "width 3\nheight 2\nmap\n...\n@..\n",
    };
    const struct places places = {&CELL(0, 0), &CELL(1, 1), &CELL(2, 1)};
    for (size_t i = 0; i < COUNT(texts); i++)
        expect_same_game((struct source){.text = "S..\n#EG\n"},
                         (struct source){.text = texts[i], .places = &places});
}

static void a_mistake_in_a_grid_is_told_with_its_place_and_mend(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "t.grid:1:1: the grid is empty; write rows"},
        {" \n\n", "t.grid:1:1: the grid is empty"},
        {"S..\n.G\n", "t.grid:2:3: this row has 2 cells, but the first has 3; add 1"},
        {"S..\n\n  .G...\n", "t.grid:3:6: this row has 5 cells, but the first has 3; remove 2"},
        {"S . .\n. . . G\n", "t.grid:2:7: this row has 4 cells"},
        {"S.G\n.X.\n", "t.grid:2:2: 'X' is no cell; use '.' floor"},
        {"S0G\n", "t.grid:1:2: '0' is no cell"},
        {"image: a.pgm\nresolution: 0.05\n", "this looks like the YAML of a ROS map"},
        {"S\xE2\x96\x88G\n", "t.grid:1:2: '\xE2\x96\x88' is no cell"},
        {"S\x1BG\n", "t.grid:1:2: the control character 0x1B is no cell"},
        {"S. G\n....\n", "t.grid:1:3: a blank is no cell; write '.'"},
        {"S.G\n.S.\n", "t.grid:2:2: a second 'S', after the one in cell 0,0; change one"},
        {"s.G\n", "t.grid:1:1: the grid has no start; mark Sys's cell with a capital 'S'"},
        {"S.g\n", "the grid has no goal and there is no task; mark a cell"},
        {MAP(1, 2) "..\n", "t.grid:1:1: this is a Moving AI map"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        expect_error((struct source){.text = cases[i][0]}, cases[i][1]);
}

static void a_mistake_in_a_map_is_told_with_its_place_and_mend(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "t.map:1:1: the map has no rows"},
        {"S.G\n", "t.map:1:1: this is no line of a map's header"},
        {"type hex\n", "t.map:1:6: this type of map is not known"},
        {"height 1\nwidht 2\n", "t.map:2:1: this is no line of a map's header"},
        {"height 1\nheight 1\n", "t.map:2:1: a second height"},
        {"height\n", "t.map:1:1: 'height' takes one number"},
        {"height 0\n", "t.map:1:8: the height is 0"},
        {"height -1\n", "t.map:1:8: "},
        {"width 16385\n", "t.map:1:7: "},
        {"height 1\nmap\n..\n", "t.map:2:1: the header has no width"},
        {"width 2\nmap\n..\n", "t.map:2:1: the header has no height"},
        {MAP(2, 2) "..\n", "t.map:2:8: the height is 2, but the rows end after 1"},
        {MAP(1, 2) "..\n..\n", "t.map:6:1: more rows than the height of 1"},
        {MAP(1, 2) "...\n", "t.map:5:3: this row has 3 cells, but the width is 2; remove 1"},
        {MAP(1, 2) ".#\n", "t.map:5:2: '#' is no cell; use '.', 'G' or 'S' for ground"},
        {MAP(1, 2) "@@\n", "the start 0,0 is on a wall, and no cell is free"},
    };
    const struct places places = {&CELL(0, 0), NULL, &CELL(1, 0)};
    for (size_t i = 0; i < COUNT(cases); i++)
        expect_error((struct source){.text = cases[i][0], .places = &places}, cases[i][1]);
}

static void a_wrong_place_on_a_map_is_told_with_its_mend(void **state)
{
    (void)state;
    const struct {
        struct places places;
        const char *message;
    } cases[] = {
        {{NULL, NULL, &CELL(2, 1)}, "the grid has no start"},
        {{&CELL(0, 0), NULL, NULL}, "the grid has no goal and there is no task"},
        {{&CELL(3, 0), NULL, &CELL(2, 1)},
         "the start 3,0 is off the map; give a cell from 0,0 to 2,1"},
        {{&CELL(0, ADM_NONE), NULL, &CELL(2, 1)}, "the start 0,4294967295 is off the map"},
        {{&CELL(0, 1), NULL, &CELL(2, 1)},
         "the start 0,1 is on a wall; the nearest free cell is 0,0"},
        {{&CELL(0, 0), NULL, &CELL(1, 1)}, "the goal 1,1 is on a wall"},
        {{&CELL(0, 0), &CELL(1, 1), &CELL(2, 1)}, "the person's cell 1,1 is on a wall"},
        {{&CELL(0, 0), &CELL(0, 0), &CELL(2, 1)}, "the person's cell 0,0 is where Sys starts"},
        {{&CELL(0, 0), &CELL(2, 1), &CELL(2, 1)}, "the person's cell 2,1 is the goal"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        expect_error((struct source){.text = MAP(2, 3) "...\n@@.\n", .places = &cases[i].places},
                     cases[i].message);
}

static void with_a_task_neither_format_needs_a_goal(void **state)
{
    (void)state;
    const struct places places = {&CELL(0, 0), NULL, NULL};
    expect_same_game(
        (struct source){.text = "S.", .flags = ADM_GRID_FOR_TASK},
        (struct source){.text = MAP(1, 2) "..", .places = &places, .flags = ADM_GRID_FOR_TASK});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_grid_reads_the_same_however_it_was_saved),
        TEST(a_map_reads_as_the_grid_with_the_same_cells),
        TEST(a_mistake_in_a_grid_is_told_with_its_place_and_mend),
        TEST(a_mistake_in_a_map_is_told_with_its_place_and_mend),
        TEST(a_wrong_place_on_a_map_is_told_with_its_mend),
        TEST(with_a_task_neither_format_needs_a_goal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
