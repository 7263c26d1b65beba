#include "worlds/grid/rows.h"

#include <inttypes.h>

#define BLANKS " \t\v\f"

struct rows {
    adm_context *context;
    adm_text *text;
    const char *string;
    const struct adm_row_format *format;
    void *user;
    struct adm_board *board;
    const char *measure; /* what set the width, for a message */
};

static adm_status fail_on_symbol(const struct rows *rows, size_t offset)
{
    const char *symbol = rows->string + offset;
    unsigned char first = (unsigned char)*symbol;
    if (first < ' ' || first == 0x7F)
        return adm_text_fail(rows->text, offset, "the control character 0x%02X is no cell; use %s",
                             first, rows->format->symbols_in_words);
    if (first == ':' && strstr(rows->string, "resolution"))
        return adm_text_fail(
            rows->text, offset,
            "':' is no cell; this looks like the YAML of a ROS map, so read it as one");
    int length = 1;
    while ((symbol[length] & 0xC0) == 0x80)
        length++;
    return adm_text_fail(rows->text, offset, "'%.*s' is no cell; use %s", length, symbol,
                         rows->format->symbols_in_words);
}

/*
 * Counts the cells of the line that starts with one at `offset`. Blanks may part all of them, as a
 * spreadsheet's do. Between only some they are more likely meant as floor, so they are refused.
 */
static adm_status count_cells(const struct rows *rows, size_t offset, size_t *count)
{
    size_t words = 0;
    size_t first_gap = offset + strspn(rows->string + offset, rows->format->symbols);
    for (*count = 0; rows->string[offset] != '\n'; words++) {
        size_t length = strspn(rows->string + offset, rows->format->symbols);
        if (!length)
            return fail_on_symbol(rows, offset);
        *count += length;
        offset += length + strspn(rows->string + offset + length, BLANKS);
    }
    if (words > 1 && words < *count)
        return adm_text_fail(rows->text, first_gap,
                             "a blank is no cell; write '.' for floor, or close the gap");
    return ADM_OK;
}

/* The offset of a row's cell, or of the end of the row if it has just `x` cells. */
static size_t offset_of_cell(const struct rows *rows, size_t offset, size_t x)
{
    while (x--) {
        offset++;
        size_t next = offset + strspn(rows->string + offset, BLANKS);
        if (rows->string[next] != '\n')
            offset = next;
    }
    return offset;
}

static adm_status check_shape(const struct rows *rows, size_t offset, size_t count)
{
    uint32_t width = rows->board->width;
    if (count > ADM_GRID_MAX_SIDE || rows->board->height == ADM_GRID_MAX_SIDE) {
        adm_text_fail(rows->text, offset, "a board has at most %u rows of %u cells; crop it",
                      ADM_GRID_MAX_SIDE, ADM_GRID_MAX_SIDE);
        return ADM_ERROR_LIMIT;
    }
    if (!width || count == width)
        return ADM_OK;
    bool is_short = count < width;
    return adm_text_fail(rows->text, offset_of_cell(rows, offset, is_short ? count : width),
                         "this row has %zu cell%s, but %s %" PRIu32 "; %s %zu", count,
                         count == 1 ? "" : "s", rows->measure, width, is_short ? "add" : "remove",
                         is_short ? width - count : count - width);
}

static adm_status read_row(const struct rows *rows, size_t offset)
{
    struct adm_board *board = rows->board;
    size_t count = 0;
    ADM_TRY(count_cells(rows, offset, &count));
    ADM_TRY(check_shape(rows, offset, count));
    board->width = (uint32_t)count;
    size_t first = board->height * count;
    ADM_TRY(adm_block_reserve(rows->context, &board->cells, first + count, 1));
    for (uint32_t x = 0; x < count; x++) {
        unsigned char *cell = &board->cells[first + x];
        *cell = (unsigned char)rows->string[offset];
        ADM_TRY(rows->format->read_cell(rows->user, x, offset, cell));
        offset = offset_of_cell(rows, offset, 1);
    }
    board->height++;
    return ADM_OK;
}

adm_status adm_read_rows(adm_context *context, adm_text *text, size_t offset,
                         const struct adm_row_format *format, void *user, struct adm_board *board)
{
    const char *string = adm_text_string(text);
    const char *measure = board->width ? "the width is" : "the first has";
    const struct rows rows = {context, text, string, format, user, board, measure};
    for (;;) {
        offset += strspn(string + offset, BLANKS "\n");
        if (!string[offset])
            return ADM_OK;
        if (board->height % 256 == 0)
            ADM_TRY(adm_context_report(context, "reading rows", board->height, 0));
        ADM_TRY(read_row(&rows, offset));
        offset += strcspn(string + offset, "\n");
    }
}
