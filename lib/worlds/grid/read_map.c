/* Moving AI maps: a header, and rows of terrain. */
#include "worlds/grid/read.h"
#include "worlds/grid/rows.h"

#include <inttypes.h>

struct side {
    const char *keyword;
    uint64_t size; /* 0 until the header gives it */
    size_t offset;
};

struct reader {
    adm_text *text;
    struct adm_board *board;
    struct side width, height;
};

/* Unlike tolower, the same in every locale. */
static int lower(int letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static bool is_keyword(const adm_word *word, const char *keyword)
{
    size_t i = 0;
    while (keyword[i] && lower(word->string[i]) == keyword[i])
        i++;
    return !keyword[i] && i == word->length;
}

static adm_status read_side(adm_text *text, const adm_word *words, size_t count, struct side *side)
{
    if (side->size)
        return adm_text_fail(text, words[0].offset, "a second %s; remove one", side->keyword);
    if (count != 2)
        return adm_text_fail(text, words[0].offset, "'%s' takes one number, as in '%s 32'",
                             side->keyword, side->keyword);
    side->offset = words[1].offset;
    ADM_TRY(adm_text_number(text, &words[1], side->keyword, ADM_GRID_MAX_SIDE, &side->size));
    if (!side->size)
        return adm_text_fail(text, side->offset, "the %s is 0; make it at least 1", side->keyword);
    return ADM_OK;
}

static adm_status read_statement(struct reader *reader, const adm_word *words, size_t count)
{
    if (is_keyword(words, "width"))
        return read_side(reader->text, words, count, &reader->width);
    if (is_keyword(words, "height"))
        return read_side(reader->text, words, count, &reader->height);
    if (!is_keyword(words, "type"))
        return adm_text_fail(reader->text, words[0].offset,
                             "this is no line of a map's header; write 'type octile', 'height H', "
                             "'width W' and 'map' above the rows");
    if (count != 2 || !is_keyword(&words[1], "octile"))
        return adm_text_fail(reader->text, words[count > 1].offset,
                             "this type of map is not known; write 'type octile'");
    return ADM_OK;
}

/* Tells where the rows begin. */
static adm_status read_header(struct reader *reader, size_t *rows)
{
    const adm_word *words = NULL;
    size_t count = 0;
    for (;;) {
        ADM_TRY(adm_text_next_line(reader->text, &words, &count));
        if (!count)
            return adm_text_fail(
                reader->text, 0,
                "the map has no rows; write 'map' after the header, then the rows");
        if (count == 1 && is_keyword(words, "map"))
            break;
        ADM_TRY(read_statement(reader, words, count));
    }
    const struct side *side = reader->height.size ? &reader->width : &reader->height;
    if (!side->size)
        return adm_text_fail(reader->text, words->offset,
                             "the header has no %s; add a line such as '%s 32' above this one",
                             side->keyword, side->keyword);
    *rows = words->offset + strcspn(adm_text_string(reader->text) + words->offset, "\n");
    return ADM_OK;
}

static adm_status read_cell(void *user, uint32_t x, size_t offset, unsigned char *cell)
{
    (void)x;
    const struct reader *reader = user;
    uint32_t y = reader->board->height;
    if (y == reader->height.size)
        return adm_text_fail(
            reader->text, offset,
            "more rows than the height of %" PRIu32 "; remove this one, or raise the height", y);
    int symbol = lower(*cell);
    *cell = symbol == '@' || symbol == 'o' || symbol == 't' ? '#' : symbol == 'w' ? '~' : '.';
    return ADM_OK;
}

adm_status adm_read_map_text(adm_context *context, adm_text *text, struct adm_board *board)
{
    static const struct adm_row_format format = {
        ".GS@OTWgsotw", "'.', 'G' or 'S' for ground, '@', 'O' or 'T' for a wall, or 'W' for water",
        read_cell};
    struct reader reader = {text, board, {.keyword = "width"}, {.keyword = "height"}};
    size_t rows = 0;
    ADM_TRY(read_header(&reader, &rows));
    board->width = (uint32_t)reader.width.size;
    ADM_TRY(adm_read_rows(context, text, rows, &format, &reader, board));
    if (board->height < reader.height.size)
        return adm_text_fail(text, reader.height.offset,
                             "the height is %" PRIu64 ", but the rows end after %" PRIu32
                             "; add the rest, or lower the height",
                             reader.height.size, board->height);
    return ADM_OK;
}
