/* Images that are odd, damaged, too large or of another format. */
#include "fixture.h"
#include "support/fault.h"
#include "support/seal.h"

#include <stdio.h>
#include <string.h>

static struct {
    uint8_t bytes[1024];
    size_t size;
} png;

static void put_number(uint32_t number)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        png.bytes[png.size++] = (uint8_t)(number >> shift);
}

static void put_chunk(const char *name, const void *bytes, size_t size)
{
    put_number((uint32_t)size);
    uint8_t *start = png.bytes + png.size;
    memcpy(start, name, 4);
    memcpy(start + 4, bytes, size);
    png.size += 4 + size;
    put_number(png_checksum(start, 4 + size));
}

static void begin_png(uint16_t width, uint16_t height, uint8_t depth, uint8_t type)
{
    const uint8_t header[13] = {0,     0,   (uint8_t)(width >> 8),  (uint8_t)width,
                                0,     0,   (uint8_t)(height >> 8), (uint8_t)height,
                                depth, type};
    memcpy(png.bytes, "\x89PNG\r\n\x1A\n", png.size = 8);
    put_chunk("IHDR", header, sizeof header);
}

static void end_png(const char *data, size_t size)
{
    put_chunk("IDAT", data, size);
    put_chunk("IEND", "", 0);
}

/* One stored row: no filter, a white pixel and a black one. */
#define ROW "\x78\x01\x01\x03\x00\xFC\xFF\x00\xFF\x00"
#define ROW_SUM "\x02\x01\x01\x00"

static void expect_refusal(const void *bytes, size_t size, const char *message)
{
    adm_grid *grid = NULL;
    EXPECT(ADM_ERROR_INPUT, read_image(bytes, size, &grid));
    assert_null(grid);
    EXPECT_CONTAINS(adm_context_error(context), "t.img:");
    EXPECT_CONTAINS(adm_context_error(context), message);
}

static void expect_image(const void *bytes, size_t size, const char *cells)
{
    adm_grid *grid = NULL;
    OK(read_image(bytes, size, &grid));
    expect_cells(grid, cells);
}

static void every_cut_and_every_changed_bit_of_a_png_is_refused(void **state)
{
    (void)state;
    begin_png(2, 1, 8, 0);
    put_chunk("tEXt", BYTES("a\0b"));
    end_png(BYTES(ROW ROW_SUM));
    expect_image(png.bytes, png.size, ".#");
    assert_string_equal(warnings, "");
    expect_image(png.bytes, png.size + 1, ".#");
    expect_one_warning("ignoring what follows the end");
    for (size_t size = 4; size < png.size; size++)
        expect_refusal(png.bytes, size, "cut short");
    for (size_t bit = 0; bit < 8 * png.size; bit++) {
        png.bytes[bit / 8] ^= (uint8_t)(1 << bit % 8);
        expect_refusal(png.bytes, png.size, "PNG");
        png.bytes[bit / 8] ^= (uint8_t)(1 << bit % 8);
    }
}

static void bad_compressed_data_is_named(void **state)
{
    (void)state;
    static const struct {
        const char *data;
        size_t size;
        const char *message;
    } cases[] = {
        {BYTES(ROW "\x02\x01\x01\x01"), "pixels fail their checksum"},
        {BYTES(ROW "\x02"), "ends early"},
        {BYTES("\x78\x01\x01\x00\x00\xFF\xFF\x00\x00\x00\x01"), "ends early"},
        {BYTES("\x78\x02\x01"), "invalid header"},
        {BYTES("\x78\x20\x01"), "invalid header"},
        {BYTES("\x78\x01\x07"), "no known kind"},
        {BYTES("\x78\x01\x01\x03\x00\xFD\xFF\x00\x00\x00"), "two lengths"},
        {BYTES("\x78\x01\x01\x03\x00\xFC\xFF\x05\x00\x00"), "unknown filter"},
        {BYTES("\x78\x01\x01\x04\x00\xFB\xFF\x00\x00\x00\x00"), "more pixels"},
        {BYTES("\x78\x01\x03\x02\x00\x00"), "before its start"},
        {BYTES("\x78\x01\x1B\x03\x00\x00"), "invalid code"},     /* the symbol 286 */
        {BYTES("\x78\x01\x05\x00\x92\x04\x00"), "invalid code"}, /* four words of one bit */
        {BYTES("\x78\x01\x05\x00\x02\x00\x00"), "invalid code"}, /* a repeat of nothing */
        {BYTES(""), "no pixels"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        begin_png(2, 1, 8, 0);
        end_png(cases[i].data, cases[i].size);
        expect_refusal(png.bytes, png.size, cases[i].message);
    }
}

static void bad_chunks_are_named(void **state)
{
    (void)state;
    static const struct {
        uint8_t depth;
        uint8_t type;
        const char *name;
        size_t size;
        const char *message;
    } cases[] = {
        {3, 0, "tEXt", 0, "bit depth"},          {4, 2, "tEXt", 0, "bit depth"},
        {16, 3, "tEXt", 0, "bit depth"},         {8, 5, "tEXt", 0, "bit depth"},
        {8, 3, "tEXt", 0, "no palette"},         {8, 3, "PLTE", 4, "wrong size"},
        {8, 3, "PLTE", 6, "not in its palette"}, {8, 3, "tRNS", 1, "transparency"},
        {8, 2, "tRNS", 2, "transparency"},       {8, 4, "tRNS", 2, "transparency"},
        {8, 0, "CgBI", 0, "chunk CgBI"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        begin_png(2, 1, cases[i].depth, cases[i].type);
        put_chunk(cases[i].name, "abcdef", cases[i].size);
        end_png(BYTES(ROW ROW_SUM));
        expect_refusal(png.bytes, png.size, cases[i].message);
    }
}

static void a_size_is_refused_before_memory_is_taken_for_it(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 1 << 20));
    begin_png(16384, 16385, 8, 0);
    end_png(BYTES("no zlib"));
    EXPECT(ADM_ERROR_LIMIT, read_image(png.bytes, png.size, &grid));
    EXPECT_CONTAINS(adm_context_error(context), "16384 x 16385 pixels are more than the limit");
    EXPECT(ADM_ERROR_LIMIT, read_image(BYTES("P5 4294967295 4294967295 255\n"), &grid));
    EXPECT_CONTAINS(adm_context_error(context), "limit of 268435456");
    EXPECT(ADM_ERROR_LIMIT, read_image(BYTES("P2 16385 1 255\n"), &grid));
    EXPECT_CONTAINS(adm_context_error(context), "choose a larger cell");
    begin_png(16384, 16384, 8, 0);
    end_png(BYTES(ROW ROW_SUM));
    expect_refusal(png.bytes, png.size, "too little data");
    expect_refusal(BYTES("P5 16384 16384 255\n"), "0 of the 268435456 bytes");
}

static void pgm_is_read_as_tools_and_editors_write_it(void **state)
{
    (void)state;
    expect_image(BYTES("P5\n# CREATOR: a saver 0.050 m/pix\n2 # wide\n1\n255\n\xFE\x00"), ".#");
    expect_image(BYTES("P5 2 1 255# note\n\xFE#"), ".#");
    expect_image(BYTES("P5 2 1 255\n \xFE"), "#.");
    expect_image(BYTES("P5 2 1 255\r\n\xFE"), "#.");
    expect_image(BYTES("P5 2 1 256\n\x01\x00\x00\x01"), ".#");
    expect_image(BYTES("\xEF\xBB\xBF\r\nP2\r\n2\t2\r\n9\r\n9 0 # caf\xE9\r\n0 09"), ".#/#.");
    expect_image(BYTES("\xFF\xFEP\0002\0 \0001\0 \0001\0 \0001\0 \0001\0"), ".");
    assert_string_equal(warnings, "");
    expect_image(BYTES("P5\r\n2 1\r\n255\r\n\xFE\x00"), ".#");
    expect_one_warning("reading CRLF");
    expect_image(BYTES("P5 2 1 255\n\xFE\x00\n"), ".#");
    expect_one_warning("ignoring 1 byte after");
}

static void a_bad_pgm_is_refused_at_its_place(void **state)
{
    (void)state;
    expect_refusal(BYTES("P2\n2 1\n9\n9 10\n"), ":4:3: a pixel is above");
    expect_refusal(BYTES("P2\n2 1\n9\n9 -1\n"), ":4:3: a pixel must be a whole number");
    expect_refusal(BYTES("P2\n2 1\n9\n9\n"), "a pixel is missing");
    expect_refusal(BYTES("P2\n2 1\n9\n9 9 9\n"), ":4:5: this follows the last pixel");
    expect_refusal(BYTES("P1 2 1 02"), "must be 0 or 1");
    expect_refusal(BYTES("P5 2 1 9\n\x09\x0A"), "at byte 10, a pixel is above");
    expect_refusal(BYTES("P5 2x1 9\n"), "the width must be a whole number");
    expect_refusal(BYTES("P5 4294967296 1 9\n"), "the width is too large");
    expect_refusal(BYTES("P5 0 1 9\n"), "width or height is 0");
    expect_refusal(BYTES("P5 1 1 0\n\x00"), "from 1 to 65535");
    expect_refusal(BYTES("P5 1 1 65536\n\x00\x00"), "from 1 to 65535");
    expect_refusal(BYTES("P5 1 1 255"), "cut short");
    expect_refusal(BYTES("P5\r\n2 1\r\n255\r\n\r\n\xFE"), "copied as text");
}

static void other_formats_are_named(void **state)
{
    (void)state;
    expect_refusal(BYTES("\xFF\xD8\xFF\xE0"), "JPEG is not read; convert");
    expect_refusal(BYTES("BM\x36\x01\0\0\0\0\0\0"), "BMP is not read");
    expect_refusal(BYTES("GIF89a"), "GIF is not read");
    expect_refusal(BYTES("II*\0"), "TIFF is not read");
    expect_refusal(BYTES("RIFF\0\1\0\0WEBP"), "WebP is not read");
    expect_refusal(BYTES("P7\nWIDTH 1\n"), "PAM is not read");
    expect_refusal(BYTES("version https://git-lfs"), "Git LFS");
    expect_refusal(BYTES("hello"), "not a PGM or PNG");
    expect_refusal(BYTES(""), "empty");
}

static void an_image_in_place_of_the_yaml_is_called_so(void **state)
{
    (void)state;
    static const char *const paths[] = {"tests/ros/images/grey-8.pgm", "tests/ros/images/text.pgm",
                                        "tests/ros/images/grey-8.png"};
    for (size_t i = 0; i < COUNT(paths); i++) {
        adm_grid *grid = NULL;
        EXPECT(ADM_ERROR_INPUT, adm_ros_read_file(context, paths[i], NULL, 1, &grid));
        EXPECT_CONTAINS(adm_context_error(context), i < 2 ? "an image (PGM)" : "an image (PNG)");
        EXPECT_CONTAINS(adm_context_error(context), "give the map's .yaml");
    }
}

static void an_endless_file_is_no_trap(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    EXPECT(ADM_ERROR_INPUT, read_yaml("image: /dev/zero\n" PLACE RULE, 1, &grid));
    EXPECT(ADM_ERROR_LIMIT, adm_ros_read_file(context, "/dev/zero", NULL, 1, &grid));
}

static adm_status read_map(adm_context *faulty, const void *path)
{
    adm_grid *grid = NULL;
    adm_status status = adm_ros_read_file(faulty, path, "tests/ros/images", 2, &grid);
    assert_true((grid != NULL) == (status == ADM_OK));
    adm_grid_destroy(grid);
    return status;
}

static void each_allocation_may_fail_and_each_report_cancel(void **state)
{
    (void)state;
    static const char *const names[] = {"stored.png", "grey-8.pgm", "moved/text.pgm", "make.sh"};
    for (size_t i = 0; i < COUNT(names); i++) {
        char yaml[256];
        snprintf(yaml, sizeof yaml, "image: %s\n" PLACE RULE, names[i]);
        const char *path = put_file("t.yaml", yaml, strlen(yaml));
        adm_status usual = i < 3 ? ADM_OK : ADM_ERROR_INPUT;
        assert_true(fail_each_allocation(read_map, path, usual) > 5);
        assert_true(cancel_each_report(read_map, path, usual) > 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_cut_and_every_changed_bit_of_a_png_is_refused),
        TEST(bad_compressed_data_is_named),
        TEST(bad_chunks_are_named),
        TEST(a_size_is_refused_before_memory_is_taken_for_it),
        TEST(pgm_is_read_as_tools_and_editors_write_it),
        TEST(a_bad_pgm_is_refused_at_its_place),
        TEST(other_formats_are_named),
        TEST(an_image_in_place_of_the_yaml_is_called_so),
        TEST(an_endless_file_is_no_trap),
        TEST(each_allocation_may_fail_and_each_report_cancel),
    };
    return cmocka_run_group_tests(tests, folder_setup, folder_teardown);
}
