/* Numbers are read and written with a point, under the locales that make_locale.sh compiles. */
#include "fixture.h"

#include <locale.h>
#include <stdio.h>

#define MAP "image: m.pgm\nresolution: 0.25\norigin: [1000.5, -2.25, 0]\n" RULE

static void expect_points(const char *locale, const char *its_half)
{
    char half[16];
    assert_non_null(setlocale(LC_NUMERIC, locale));
    snprintf(half, sizeof half, "%g", 0.5);
    assert_string_equal(half, its_half);

    adm_grid *grid = NULL;
    adm_cell cell = {0, 0};
    put_file("m.pgm", BYTES("P2 2 2 255 0 255 0 255"));
    EXPECT(ADM_ERROR_INPUT, read_yaml(MAP, 1.5, &grid));
    EXPECT_CONTAINS(adm_context_error(context), "of 0.5 x 0.5 m, has no room for a cell of 1.5 m");
    OK(read_yaml(MAP, 0.5, &grid));
    expect_one_warning("no cell of 0.5 m is");
    adm_grid_destroy(grid);
    OK(read_yaml(MAP, 0.25, &grid));
    EXPECT(ADM_ERROR_INPUT, adm_grid_set_start(context, grid, cell));
    EXPECT_CONTAINS(adm_context_error(context), "0,0 (at 1000.625,-2.125 m) is on a wall");
    EXPECT(ADM_ERROR_INPUT, adm_grid_cell_at(context, grid, -1.5e-7, 1e20, &cell));
    EXPECT_CONTAINS(adm_context_error(context), "the point -1.5e-07,1e+20 is off the map");
    EXPECT_CONTAINS(adm_context_error(context), "at 1000.5,-2.25 and 1001,-1.75 m");
    adm_grid_destroy(grid);
    setlocale(LC_NUMERIC, "C");
}

static void a_decimal_comma_changes_nothing(void **state)
{
    (void)state;
    expect_points("comma", "0,5");
}

static void a_separator_of_two_bytes_changes_nothing(void **state)
{
    (void)state;
    expect_points("arabic", "0\u066B5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_decimal_comma_changes_nothing),
        TEST(a_separator_of_two_bytes_changes_nothing),
    };
    return cmocka_run_group_tests(tests, folder_setup, folder_teardown);
}
