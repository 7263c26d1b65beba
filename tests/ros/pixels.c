/* Images from another encoder, held pixel by pixel against the formulas of images/make.sh. */
#include "fixture.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum alpha {
    NONE,
    CHANNEL,
    KEY /* the first pixel's colour is transparent */
};

struct image {
    const char *name;
    uint32_t top;
    uint32_t colours;
    enum alpha alpha;
    uint32_t shades;
};

static const struct image images[] = {
    {"grey-1.png", 1, 1, NONE, 0},
    {"grey-2.png", 3, 1, NONE, 0},
    {"grey-4.png", 15, 1, NONE, 0},
    {"grey-8.png", 255, 1, NONE, 0},
    {"grey-16.png", 65535, 1, NONE, 0},
    {"palette-1.png", 255, 3, NONE, 2},
    {"palette-2.png", 255, 3, NONE, 4},
    {"palette-4.png", 255, 3, NONE, 16},
    {"palette-8.png", 255, 3, NONE, 40},
    {"rgb-8.png", 255, 3, NONE, 0},
    {"rgb-16.png", 65535, 3, NONE, 0},
    {"grey-alpha-8.png", 255, 1, CHANNEL, 0},
    {"grey-alpha-16.png", 65535, 1, CHANNEL, 0},
    {"rgb-alpha-8.png", 255, 3, CHANNEL, 0},
    {"rgb-alpha-16.png", 65535, 3, CHANNEL, 0},
    {"grey-key-4.png", 15, 1, KEY, 0},
    {"grey-key-16.png", 65535, 1, KEY, 0},
    {"rgb-key-8.png", 255, 3, KEY, 0},
    {"palette-alpha-4.png", 255, 3, CHANNEL, 16},
    {"rgb-sub.png", 255, 3, NONE, 0},
    {"rgb-up.png", 255, 3, NONE, 0},
    {"rgb-avg.png", 255, 3, NONE, 0},
    {"rgb-paeth.png", 255, 3, NONE, 0},
    {"interlaced-grey-1.png", 1, 1, NONE, 0},
    {"interlaced-palette-4.png", 255, 3, NONE, 16},
    {"interlaced-rgb-16.png", 65535, 3, NONE, 0},
    {"stored.png", 255, 1, NONE, 0},
    {"grey-8.pgm", 255, 1, NONE, 0},
    {"grey-16.pgm", 65535, 1, NONE, 0},
    {"grey-1000.pgm", 1000, 1, NONE, 0},
    {"text.pgm", 1000, 1, NONE, 0},
    {"rgb.ppm", 255, 3, NONE, 0},
    {"text.ppm", 7, 3, NONE, 0},
    {"bits.pbm", 1, 1, NONE, 0},
    {"text.pbm", 1, 1, NONE, 0},
};

static uint32_t noise(uint32_t x, uint32_t y, uint32_t channel)
{
    return (x * x * 2654 + y * 40503 + x * y * 977 + channel * 21011 + 9) % 65537;
}

static uint32_t sample(const struct image *image, uint32_t x, uint32_t y, uint32_t channel)
{
    if (image->shades) {
        x = noise(x, y, 0) % image->shades;
        y = 1;
    }
    return channel == 3 && x % 3 == 1 ? image->top : noise(x, y, channel) % (image->top + 1);
}

/* The sum of what trinary mode takes the mean of, up to Iron. */
static uint32_t level(const struct image *image, uint32_t x, uint32_t y)
{
    uint32_t sum = 0;
    bool is_key = true;
    for (uint32_t channel = 0; channel < 3; channel++) {
        uint32_t value = sample(image, x, y, channel % image->colours);
        is_key = is_key && value == sample(image, 0, 0, channel % image->colours);
        sum += value;
    }
    if (image->alpha == KEY)
        return is_key ? sum : sum + image->top;
    return image->alpha == CHANNEL ? sum + sample(image, x, y, 3) : sum;
}

static bool is_opaque(const struct image *image, uint32_t x, uint32_t y)
{
    struct image plain = *image;
    plain.alpha = NONE;
    return !image->alpha || level(image, x, y) == level(&plain, x, y) + image->top;
}

/* The shade since Jazzy. */
static float luma(const struct image *image, uint32_t x, uint32_t y)
{
    static const double weights[] = {299, 587, 114};
    double sum = 0;
    for (uint32_t channel = 0; channel < 3; channel++)
        sum += weights[channel] *
               round(sample(image, x, y, channel % image->colours) * 65535.0 / image->top);
    return (float)floor(round(sum / 1000) / 257) / 255;
}

/* A grid whose floor is the pixels darker than a shade. */
static adm_grid *darker_than(const char *name, double shade)
{
    char yaml[256];
    snprintf(yaml, sizeof yaml,
             "image: %s\n" PLACE "negate: 1\noccupied_thresh: 1\nfree_thresh: %.17f", name, shade);
    listen_for_warnings();
    adm_grid *grid = NULL;
    OK(adm_ros_read(context, yaml, strlen(yaml), NULL, "tests/ros/images", 1, &grid));
    return grid;
}

static bool is_floor(const adm_grid *grid, uint32_t x, uint32_t y)
{
    return adm_grid_terrain(grid, (adm_cell){x, adm_grid_height(grid) - 1 - y}) == '.';
}

/* The floor shows where both of Nav2's rules say free, and the warning where just one does. */
static void expect_floor(const struct image *image, uint32_t width, uint32_t height, double shade)
{
    double full = (image->alpha ? 4.0 : 3.0) * image->top;
    adm_grid *grid = darker_than(image->name, shade);
    assert_int_equal(adm_grid_width(grid), width);
    assert_int_equal(adm_grid_height(grid), height);
    unsigned disputed = 0;
    for (uint32_t i = 0; i < width * height; i++) {
        uint32_t x = i % width;
        uint32_t y = i / width;
        bool in_iron = level(image, x, y) / full < shade;
        bool in_jazzy = is_opaque(image, x, y) && luma(image, x, y) <= (float)shade;
        disputed += in_iron != in_jazzy;
        if (is_floor(grid, x, y) != (in_iron && in_jazzy))
            fail_msg("%s has another shade at %u,%u", image->name, x, y);
    }
    char count[32];
    snprintf(count, sizeof count, "whether %u pixel", disputed);
    if (disputed)
        EXPECT_CONTAINS(warnings, count);
    else
        assert_null(strstr(warnings, "disagree"));
    adm_grid_destroy(grid);
}

/* A threshold half a step to either side of a pixel's level pins that level. */
static void expect_levels(const struct image *image, uint32_t width, uint32_t height)
{
    double full = (image->alpha ? 4.0 : 3.0) * image->top;
    for (uint32_t i = 0; i < 2 * width * height; i++) {
        double shade = (level(image, i / 2 % width, i / 2 / width) + (i % 2 ? 0.5 : -0.5)) / full;
        if (shade >= 0 && shade <= 1)
            expect_floor(image, width, height, shade);
    }
}

static void every_pixel_has_the_shade_that_was_encoded(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(images); i++)
        expect_levels(&images[i], 13, 11);
}

static void interlacing_may_leave_passes_empty(void **state)
{
    (void)state;
    expect_levels(&(struct image){"interlaced-tiny.png", 255, 1, NONE, 0}, 3, 2);
}

/* Its rare shades have long codes, and its last rows repeat those 30,150 bytes before. */
static void a_stream_may_outgrow_its_window(void **state)
{
    (void)state;
    for (uint32_t bound = 1; bound < 255; bound += 1 + bound / 4) {
        adm_grid *grid = darker_than("long.png", (bound + 0.5) / 255);
        for (uint32_t y = 0; y < 200; y++)
            for (uint32_t x = 0; x < 200; x++)
                assert_int_equal(is_floor(grid, x, y),
                                 255 * 16 / (16 + noise(x, y % 150, 0) % 4096) <= bound);
        adm_grid_destroy(grid);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_pixel_has_the_shade_that_was_encoded),
        TEST(interlacing_may_leave_passes_empty),
        TEST(a_stream_may_outgrow_its_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
