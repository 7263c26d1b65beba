/* The board as text and as SVG. */
#include "fixture.h"

#include <stdlib.h>
#include <string.h>

#define MOST_STATES 64

static void expect_shown(const struct world *world, const char *actions, const char *board)
{
    adm_state states[MOST_STATES];
    size_t count = world_follow(world, actions, states);
    struct buffer text = {0};
    OK(grid_show(world->grid, world->game, states[count - 1], buffer_write, &text));
    assert_string_equal(text.bytes, board);
    free(text.bytes);
}

static void the_text_board_shows_where_the_agents_are(void **state)
{
    (void)state;
    struct world world = world_from("Sa#\n3EG\n");
    expect_shown(&world, "", "Sa#\n3EG\n");
    expect_shown(&world, "east west", ".S#\nE.G\n");
    expect_shown(&world, "east north", ".X#\n3.G\n");
    world_free(&world);

    const struct grid_places places = {"0,0", NULL, "1,0"};
    world = world_load((struct source){.text = MAP(1, 4) "..TW", .places = &places});
    expect_shown(&world, "", "SG#~\n");
    world_free(&world);
}

/* Free it. */
static char *drawn(const char *board, const char *actions, const char *title)
{
    struct world world = world_from(board);
    adm_state states[MOST_STATES];
    const struct grid_run run = {title, NULL, states, world_follow(&world, actions, states)};
    struct buffer svg = {0};
    OK(grid_draw(context, world.grid, world.game, &run, 1, buffer_write, &svg));
    world_free(&world);
    return svg.bytes;
}

static size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void each_agents_moves_are_arrows_in_its_colour(void **state)
{
    (void)state;
    char *svg = drawn("S.G\n...\n..E\n", "east west east", "");
    assert_int_equal(occurrences(svg, "rotate("), 3);
    EXPECT_CONTAINS(svg, "translate(34 30)rotate(0)\" fill=\"#c62828\"");
    EXPECT_CONTAINS(svg, "translate(134 30)rotate(0)\" fill=\"#c62828\"");
    EXPECT_CONTAINS(svg, "translate(270 272)rotate(180)\" fill=\"#1558b0\"");
    assert_int_equal(occurrences(svg, "collision"), 0);
    free(svg);
}

static void a_tag_lists_the_rounds_spent_on_its_cell(void **state)
{
    (void)state;
    char *svg = drawn("S..G", "wait wait east west east east", "");
    EXPECT_CONTAINS(svg, ">0-2,4</text>");
    EXPECT_CONTAINS(svg, ">3,5</text>");
    EXPECT_CONTAINS(svg, ">6</text>");
    free(svg);

    svg = drawn("S..G", "east west east west east west east west east west east west", "");
    EXPECT_CONTAINS(svg, ">0,2,4,6+</text>");
    assert_int_equal(occurrences(svg, "rotate("), 2);
    free(svg);
}

static void a_collision_is_marked(void **state)
{
    (void)state;
    char *svg = drawn("S.EG", "east west", "");
    EXPECT_CONTAINS(svg, "d=\"M103 3h94");
    EXPECT_CONTAINS(svg, "<title>collision</title>");
    free(svg);
}

static void a_title_stays_text(void **state)
{
    (void)state;
    char *svg = drawn("SG", "", "</svg>&\"\\\x01\xFF\xC3\xA9\xED\xA0");
    EXPECT_CONTAINS(svg, ">&lt;/svg&gt;&amp;\"\\&#x2401;&#xFFFD;\xC3\xA9&#xFFFD;&#xFFFD;</text>");
    free(svg);
}

static void runs_stand_side_by_side(void **state)
{
    (void)state;
    struct world world = world_from("S.G");
    adm_state states[MOST_STATES];
    const struct grid_run runs[] = {
        {"left", "one\ntwo", states, world_follow(&world, "east", states)},
        {"right", NULL, NULL, 0}};
    struct buffer svg = {0};
    OK(grid_draw(context, world.grid, world.game, runs, COUNT(runs), buffer_write, &svg));
    assert_int_equal(occurrences(svg.bytes, "viewBox=\"0 0 300 100\""), 2);
    EXPECT_CONTAINS(svg.bytes, "x=\"200\" y=\"33\" font-size=\"17\" font-weight=\"bold\">left<");
    EXPECT_CONTAINS(svg.bytes, "x=\"580\" y=\"33\" font-size=\"17\" font-weight=\"bold\">right<");
    EXPECT_CONTAINS(svg.bytes, ">two</text>");
    assert_int_equal(occurrences(svg.bytes, "<svg"), occurrences(svg.bytes, "</svg>"));
    free(svg.bytes);
    world_free(&world);
}

static bool write_until_full(void *room, const void *bytes, size_t size)
{
    (void)bytes, (void)size;
    int *writes = room;
    assert_true(*writes >= 0);
    return (*writes)-- > 0;
}

static void a_failed_write_is_an_error_and_the_last_write(void **state)
{
    (void)state;
    struct world world = world_from("S.G\n..E\n");
    const adm_state start = 0;
    const struct grid_run run = {"title", "caption", &start, 1};
    int room = 1;
    EXPECT(ADM_ERROR_IO, grid_show(world.grid, world.game, start, write_until_full, &room));
    for (int writes = 0; writes < 30; writes++) {
        room = writes;
        EXPECT(ADM_ERROR_IO,
               grid_draw(context, world.grid, world.game, &run, 1, write_until_full, &room));
    }
    world_free(&world);
}

static void a_state_of_another_game_is_refused(void **state)
{
    (void)state;
    struct world world = world_from("S.G");
    const adm_state stray = 3;
    const struct grid_run run = {"", NULL, &stray, 1};
    struct buffer out = {0};
    EXPECT(ADM_ERROR_ARGUMENT, grid_show(world.grid, world.game, stray, buffer_write, &out));
    EXPECT(ADM_ERROR_ARGUMENT,
           grid_draw(context, world.grid, world.game, &run, 1, buffer_write, &out));
    EXPECT(ADM_ERROR_ARGUMENT,
           grid_draw(context, world.grid, world.game, &run, 0, buffer_write, &out));
    assert_int_equal(out.size, 0);
    world_free(&world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_text_board_shows_where_the_agents_are),
        TEST(each_agents_moves_are_arrows_in_its_colour),
        TEST(a_tag_lists_the_rounds_spent_on_its_cell),
        TEST(a_collision_is_marked),
        TEST(a_title_stays_text),
        TEST(runs_stand_side_by_side),
        TEST(a_failed_write_is_an_error_and_the_last_write),
        TEST(a_state_of_another_game_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
