/* Making a board from rows of text: what both formats share. */
#include "grid/board.h"

#include <inttypes.h>
#include <string.h>

#define BLANKS " \t\v\f"

struct rows {
    adm_context *context;
    adm_text *text;
    const char *string;
    const struct grid_format *format;
    void *user;
    struct grid *grid;
    const char *measure; /* what set the width, for a message */
};

adm_status grid_create(adm_context *context, bool has_task, struct grid **grid)
{
    GRID_TRY(adm_block_reserve(context, grid, 1, sizeof **grid));
    **grid = (struct grid){.start = {ADM_NONE, ADM_NONE}, .has_task = has_task};
    return ADM_OK;
}

void grid_destroy(struct grid *grid)
{
    if (!grid)
        return;
    adm_block_free(grid->cells);
    adm_block_free(grid->range[GRID_SYS].spots);
    adm_block_free(grid->range[GRID_ENV].spots);
    adm_block_free(grid);
}

adm_status grid_finish(adm_context *context, adm_status status, struct grid **grid)
{
    if (!status)
        status = grid_find_range(context, *grid, GRID_SYS);
    if (!status && grid_has_env(*grid))
        status = grid_find_range(context, *grid, GRID_ENV);
    if (status) {
        grid_destroy(*grid);
        *grid = NULL;
    }
    return status;
}

static adm_status fail_on_symbol(const struct rows *rows, size_t offset)
{
    const char *symbol = rows->string + offset;
    unsigned char first = (unsigned char)*symbol;
    if (first < ' ' || first == 0x7F)
        return adm_text_fail(rows->text, offset, "the control character 0x%02X is no cell; use %s",
                             first, rows->format->legend);
    int length = 1;
    while ((symbol[length] & 0xC0) == 0x80)
        length++;
    return adm_text_fail(rows->text, offset, "'%.*s' is no cell; use %s", length, symbol,
                         rows->format->legend);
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
    uint32_t width = rows->grid->width;
    if (count > GRID_MOST_SIDE || rows->grid->height == GRID_MOST_SIDE) {
        adm_text_fail(rows->text, offset, "a board has at most %d rows of %d cells; crop it",
                      GRID_MOST_SIDE, GRID_MOST_SIDE);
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
    struct grid *grid = rows->grid;
    size_t count = 0;
    GRID_TRY(count_cells(rows, offset, &count));
    GRID_TRY(check_shape(rows, offset, count));
    grid->width = (uint32_t)count;
    size_t first = grid->height * count;
    GRID_TRY(adm_block_reserve(rows->context, &grid->cells, first + count, 1));
    for (uint32_t x = 0; x < count; x++) {
        unsigned char *cell = &grid->cells[first + x];
        *cell = (unsigned char)rows->string[offset];
        GRID_TRY(rows->format->read_cell(rows->user, x, offset, cell));
        offset = offset_of_cell(rows, offset, 1);
    }
    grid->height++;
    return ADM_OK;
}

adm_status grid_read_rows(adm_context *context, adm_text *text, size_t offset,
                          const struct grid_format *format, void *user, struct grid *grid)
{
    const char *string = adm_text_string(text);
    const char *measure = grid->width ? "the width is" : "the first has";
    const struct rows rows = {context, text, string, format, user, grid, measure};
    for (;;) {
        offset += strspn(string + offset, BLANKS "\n");
        if (!string[offset])
            return ADM_OK;
        GRID_TRY(read_row(&rows, offset));
        offset += strcspn(string + offset, "\n");
    }
}
