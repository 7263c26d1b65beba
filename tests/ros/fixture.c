#include "fixture.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char folder[512];
char warnings[2048];

int folder_setup(void **state)
{
    (void)state;
    const char *base = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/admissible-ros-XXXXXX", base ? base : "/tmp");
    return mkdtemp(folder) ? 0 : -1;
}

int folder_teardown(void **state)
{
    (void)state;
    DIR *files = opendir(folder);
    if (!files)
        return -1;
    for (const struct dirent *file; (file = readdir(files));)
        if (file->d_name[0] != '.')
            unlinkat(dirfd(files), file->d_name, 0);
    closedir(files);
    return rmdir(folder);
}

const char *put_file(const char *name, const void *bytes, size_t size)
{
    static char path[1024];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    unlink(path); /* some file systems flush a file that is cut and written again */
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return path;
}

static void hear(void *user, const char *message)
{
    (void)user;
    size_t length = strlen(warnings);
    snprintf(warnings + length, sizeof warnings - length, "%s\n", message);
}

void listen_for_warnings(void)
{
    warnings[0] = '\0';
    OK(adm_context_set_warn(context, hear, NULL));
}

void expect_one_warning(const char *part)
{
    EXPECT_CONTAINS(warnings, part);
    assert_string_equal(warnings + strcspn(warnings, "\n"), "\n");
}

adm_status read_yaml(const char *yaml, double cell, adm_grid **grid)
{
    listen_for_warnings();
    return adm_ros_read(context, yaml, strlen(yaml), "t.yaml", folder, cell, grid);
}

adm_status read_image(const void *bytes, size_t size, adm_grid **grid)
{
    put_file("t.img", bytes, size);
    return read_yaml("image: t.img\n" PLACE RULE, 1, grid);
}

void expect_cells(adm_grid *grid, const char *cells)
{
    char found[256] = "";
    size_t length = 0;
    assert_true((adm_grid_width(grid) + 1) * adm_grid_height(grid) < sizeof found);
    for (uint32_t y = adm_grid_height(grid); y--;) {
        for (uint32_t x = 0; x < adm_grid_width(grid); x++)
            found[length++] = adm_grid_terrain(grid, (adm_cell){x, y});
        found[length++] = y ? '/' : '\0';
    }
    adm_grid_destroy(grid);
    assert_string_equal(found, cells);
}

void expect_near(double value, double wanted)
{
    if (!(value - wanted < 1e-13 && wanted - value < 1e-13))
        fail_msg("%.17g is not %.17g", value, wanted);
}
