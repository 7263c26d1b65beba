/* The pictures of runs on a grid. */
#include "cli/picture/picture.h"
#include "support/fault.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_AGENTS = 4,
    MOST_KEYS = 400
};

static adm_grid *grid_of(const char *text)
{
    adm_grid *grid = NULL;
    OK(adm_grid_read(context, text, strlen(text), NULL, ADM_GRID_FORMAT_GRID, &grid));
    return grid;
}

static struct scene start_of(const adm_grid *grid)
{
    return (struct scene){adm_grid_start(grid), adm_grid_people(grid), adm_grid_people_count(grid)};
}

/* Each of `moves` is one agent's, in turn: `u` and `d` lower and raise y, `l` and `r` x. */
static struct panel panel_of(const adm_grid *grid, const char *moves)
{
    struct panel panel = {.title = "", .track.grid = grid};
    struct scene scene = start_of(grid);
    adm_cell cells[MOST_AGENTS] = {scene.robot};
    for (uint32_t i = 0; i < scene.people_count; i++)
        cells[i + 1] = scene.people[i];
    scene.people = cells + 1;
    OK(track_note(context, &panel.track, &scene, false));
    for (size_t i = 0; moves[i]; i++) {
        size_t agent = i % (scene.people_count + 1);
        cells[agent].x += (uint32_t)((moves[i] == 'r') - (moves[i] == 'l'));
        cells[agent].y += (uint32_t)((moves[i] == 'd') - (moves[i] == 'u'));
        scene.robot = cells[0];
        OK(track_note(context, &panel.track, &scene, agent == 0));
    }
    return panel;
}

/* Frees the grid. Free the result. */
static char *drawn(adm_grid *grid, const char *moves, const char *title)
{
    struct panel panel = panel_of(grid, moves);
    struct buffer svg = {0};
    panel.title = title;
    OK(picture_draw(context, &panel, 1, buffer_write, &svg));
    adm_block_free(panel.track.cells);
    adm_grid_destroy(grid);
    return svg.bytes;
}

static size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void expect_rows(const adm_grid *grid, struct scene scene, int columns, int rows,
                        const char *expected)
{
    char text[64] = "";
    struct window window = board_window(grid, scene.robot, columns, rows);
    for (int y = 0; y < window.height; y++)
        board_row(grid, &scene, window, y, text + strlen(text));
    assert_string_equal(text, expected);
}

static void the_text_board_shows_where_everyone_is(void **state)
{
    (void)state;
    adm_grid *grid = grid_of("Sa#E\n3EGL\n");
    struct scene scene = start_of(grid);
    expect_rows(grid, scene, 9, 9, "Sa#E3EGL");
    scene.robot = (adm_cell){1, 1};
    OK(adm_grid_set_terrain(context, grid, (adm_cell){3, 1}, '~'));
    OK(adm_grid_set_atom(context, grid, (adm_cell){1, 0}, "Shelf"));
    expect_rows(grid, scene, 9, 9, ".*#E3XG~");
    adm_grid_destroy(grid);
}

static void a_window_follows_the_robot_up_to_the_edges(void **state)
{
    (void)state;
    adm_grid *grid = grid_of("Sbcde\nfghiE\nklmno\n");
    struct scene scene = start_of(grid);
    expect_rows(grid, scene, 3, 2, "Sbcfgh");
    scene.robot = (adm_cell){2, 1};
    expect_rows(grid, scene, 3, 1, "gSi");
    scene.robot = (adm_cell){4, 2};
    expect_rows(grid, scene, 3, 2, "hiEmnS");
    adm_grid_destroy(grid);
}

static void north_is_at_the_top_of_a_grid_with_a_frame(void **state)
{
    (void)state;
    adm_grid *grid = grid_of("S#\n.G\n");
    OK(adm_grid_set_frame(context, grid, &(adm_frame){.cell_size = 0.5, .cos_yaw = 1}));
    expect_rows(grid, start_of(grid), 2, 2, ".GS#");
    char *svg = drawn(grid, "d", "");
    EXPECT_CONTAINS(svg, "translate(34 130)rotate(270)");
    EXPECT_CONTAINS(svg, "x=\"100\" y=\"100\" width=\"100\" height=\"100\" fill=\"" WALL_COLOUR);
    free(svg);
}

static void each_agents_moves_are_arrows_in_its_colour(void **state)
{
    (void)state;
    char *svg = drawn(grid_of("S.G\n...\n..E\n"), "rlr", "");
    assert_int_equal(occurrences(svg, "rotate("), 3);
    EXPECT_CONTAINS(svg, "translate(34 30)rotate(0)\" fill=\"#c62828\"");
    EXPECT_CONTAINS(svg, "translate(134 30)rotate(0)\" fill=\"#c62828\"");
    EXPECT_CONTAINS(svg, "translate(270 272)rotate(180)\" fill=\"#1558b0\"");
    assert_int_equal(occurrences(svg, ">1-2</text>"), 0);
    assert_int_equal(occurrences(svg, "collision"), 0);
    free(svg);
}

static void a_tag_lists_the_rounds_spent_on_its_cell(void **state)
{
    (void)state;
    char *svg = drawn(grid_of("S..G"), "..rlrr", "");
    EXPECT_CONTAINS(svg, ">0-2,4</text>");
    EXPECT_CONTAINS(svg, ">3,5</text>");
    EXPECT_CONTAINS(svg, ">6</text>");
    free(svg);

    svg = drawn(grid_of("S..G"), "rlrlrlrlrlrl", "");
    EXPECT_CONTAINS(svg, ">0,2,4,6+</text>");
    assert_int_equal(occurrences(svg, "rotate("), 2);
    free(svg);
}

static void a_collision_is_marked(void **state)
{
    (void)state;
    char *svg = drawn(grid_of("S.EG"), "rl", "");
    EXPECT_CONTAINS(svg, "d=\"M103 3h94");
    EXPECT_CONTAINS(svg, "<title>collision</title>");
    free(svg);

    svg = drawn(grid_of("ES.EG"), "r.l", "");
    EXPECT_CONTAINS(svg, "d=\"M2 0m-.7-.7 1.4 1.4m0-1.4-1.4 1.4\"><title>collision</title>");
    free(svg);
}

static void several_people_are_dots_at_the_ends_of_their_ways(void **state)
{
    (void)state;
    char *svg = drawn(grid_of("S.#E\n##..\nE..G\n"), "rdr.lr", "");
    EXPECT_CONTAINS(svg, "d=\"M-.5 0m2 0h1m-3 1h2\"");
    EXPECT_CONTAINS(svg, "d=\"M3 0v1h-1\"");
    EXPECT_CONTAINS(svg, "d=\"M0 2h2\"");
    EXPECT_CONTAINS(svg, "<circle cx=\"2\" cy=\"1\" r=\".28\">");
    EXPECT_CONTAINS(svg, "<circle cx=\"2\" cy=\"2\" r=\".28\">");
    EXPECT_CONTAINS(svg, "<circle cx=\"1\" cy=\"0\" r=\".5\">");
    free(svg);
}

static void titles_and_atoms_stay_text(void **state)
{
    (void)state;
    char *svg = drawn(grid_of("SG"), "", "</svg>&\"\\\x01\xFF\xC3\xA9\xED\xA0");
    EXPECT_CONTAINS(svg, ">&lt;/svg&gt;&amp;\"\\&#x2401;&#xFFFD;\xC3\xA9&#xFFFD;&#xFFFD;</text>");
    free(svg);
    for (int crowd = 0; crowd < 2; crowd++) {
        adm_grid *grid = grid_of(crowd ? "S.EE" : "S.E");
        OK(adm_grid_set_atom(context, grid, (adm_cell){1, 0}, "<b>"));
        svg = drawn(grid, "", "");
        EXPECT_CONTAINS(svg, ">&lt;b&gt;</text>");
        free(svg);
    }
}

static void runs_stand_side_by_side(void **state)
{
    (void)state;
    adm_grid *grid = grid_of("S.G");
    struct panel panels[] = {panel_of(grid, "r"), panel_of(grid, "")};
    struct buffer svg = {0};
    panels[0].title = "left";
    panels[0].caption = "one\ntwo";
    panels[1].title = "right";
    OK(picture_draw(context, panels, COUNT(panels), buffer_write, &svg));
    assert_int_equal(occurrences(svg.bytes, "viewBox=\"0 0 300 100\""), 2);
    EXPECT_CONTAINS(svg.bytes, "x=\"200\" y=\"33\" font-size=\"17\" font-weight=\"bold\">left<");
    EXPECT_CONTAINS(svg.bytes, "x=\"580\" y=\"33\" font-size=\"17\" font-weight=\"bold\">right<");
    EXPECT_CONTAINS(svg.bytes, ">two</text>");
    assert_int_equal(occurrences(svg.bytes, "<svg"), occurrences(svg.bytes, "</svg>"));
    free(svg.bytes);
    for (size_t i = 0; i < COUNT(panels); i++)
        adm_block_free(panels[i].track.cells);
    adm_grid_destroy(grid);
}

static char *value_of(const char *element, const char *opening)
{
    char *found = strstr(element, opening);
    assert_non_null(found);
    return found + strlen(opening);
}

static size_t read_keys(char *list, double *keys)
{
    size_t count = 0;
    do
        keys[count++] = strtod(list, &list);
    while (*list++ == ';');
    return count;
}

/* How far along its path an animateMotion is, at a share of its duration. */
static double share_at(const char *motion, double time)
{
    double points[MOST_KEYS] = {0};
    double times[MOST_KEYS] = {0};
    size_t count = read_keys(value_of(motion, "keyTimes=\""), times);
    assert_int_equal(read_keys(value_of(motion, "keyPoints=\""), points), count);
    assert_true(times[0] <= 0 && times[count - 1] >= 1);
    size_t i = 1;
    while (times[i] < time)
        i++;
    return points[i - 1] +
           (points[i] - points[i - 1]) * (time - times[i - 1]) / (times[i] - times[i - 1]);
}

/* Goes up to so many steps along an animateMotion's path, and tells how many there were. */
static int go_along(const char *motion, int most, struct spot *at)
{
    int steps = 0;
    for (char *path = value_of(motion, "path=\"M0 0"); *path != '"';) {
        int *axis = *path == 'h' ? &at->x : &at->y;
        long length = strtol(path + 1, &path, 10);
        for (long i = 0; i < labs(length) && steps < most; i++, steps++)
            *axis += length < 0 ? -1 : 1;
    }
    return steps;
}

static void expect_motion(const char *motion, const struct track *track, uint32_t agent)
{
    uint32_t loop = track->frames - 1 + 10;
    int length = go_along(motion, INT32_MAX, &(struct spot){0});
    for (uint32_t frame = 0; frame < loop; frame++) {
        struct spot at = track_spot(track, 0, agent);
        struct spot expected =
            track_spot(track, frame < track->frames ? frame : track->frames - 1, agent);
        go_along(motion, (int)(share_at(motion, (double)frame / loop) * length + 0.5), &at);
        assert_int_equal(at.x, expected.x);
        assert_int_equal(at.y, expected.y);
    }
}

static void an_animation_has_everyone_on_their_cell_in_each_round(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    OK(adm_grid_create(context, 90, 80, NULL, &grid));
    OK(adm_grid_set_start(context, grid, (adm_cell){40, 40}));
    OK(adm_grid_add_person(context, grid, (adm_cell){45, 38}));
    OK(adm_grid_add_person(context, grid, (adm_cell){50, 42}));
    for (uint64_t seed = 1; seed <= 8; seed++) {
        char moves[3 * 120] = "";
        uint64_t random = seed;
        for (size_t i = 0; i < 44 * seed; i++)
            moves[i] = "udlr."[random_below(&random, 5)];
        struct panel panel = panel_of(grid, moves);
        struct buffer svg = {0};
        OK(picture_animate(context, &panel, buffer_write, &svg));
        const char *motion = svg.bytes;
        for (uint32_t agent = 0; agent < 3; agent++) {
            motion = value_of(motion, "<animateMotion");
            expect_motion(motion, &panel.track, agent);
        }
        free(svg.bytes);
        adm_block_free(panel.track.cells);
    }
    adm_grid_destroy(grid);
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
    adm_grid *grid = grid_of("S.G\n..E\n");
    struct panel panel = panel_of(grid, "rl");
    for (int writes = 0; writes < 30; writes++) {
        int room = writes;
        EXPECT(ADM_ERROR_IO, picture_draw(context, &panel, 1, write_until_full, &room));
        room = writes;
        EXPECT(ADM_ERROR_IO, picture_animate(context, &panel, write_until_full, &room));
    }
    adm_block_free(panel.track.cells);
    adm_grid_destroy(grid);
}

static adm_status draw_start(adm_context *faulty, const void *grid)
{
    struct panel panel = {.title = "start", .track.grid = grid};
    const struct scene scene = start_of(grid);
    struct buffer svg = {0};
    adm_status status = track_note(faulty, &panel.track, &scene, false);
    if (status == ADM_OK)
        status = picture_draw(faulty, &panel, 1, buffer_write, &svg);
    assert_int_equal(svg.size > 0, status == ADM_OK);
    free(svg.bytes);
    adm_block_free(panel.track.cells);
    return status;
}

static void a_lack_of_memory_leaves_no_half_of_a_picture(void **state)
{
    (void)state;
    adm_grid *grid = grid_of("S.G\n..E\n");
    assert_true(fail_each_allocation(draw_start, grid, ADM_OK) > 0);
    adm_grid_destroy(grid);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_text_board_shows_where_everyone_is),
        TEST(a_window_follows_the_robot_up_to_the_edges),
        TEST(north_is_at_the_top_of_a_grid_with_a_frame),
        TEST(each_agents_moves_are_arrows_in_its_colour),
        TEST(a_tag_lists_the_rounds_spent_on_its_cell),
        TEST(a_collision_is_marked),
        TEST(several_people_are_dots_at_the_ends_of_their_ways),
        TEST(titles_and_atoms_stay_text),
        TEST(runs_stand_side_by_side),
        TEST(an_animation_has_everyone_on_their_cell_in_each_round),
        TEST(a_failed_write_is_an_error_and_the_last_write),
        TEST(a_lack_of_memory_leaves_no_half_of_a_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
