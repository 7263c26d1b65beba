/* Moving AI maps: a header, rows of terrain, and places that are given apart from the file. */
#include "grid/board.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    GOAL = GRID_AGENTS, /* the place after those of the agents */
    PLACES
};

struct side {
    const char *keyword;
    uint64_t size; /* 0 until the header gives it */
    size_t offset;
};

struct place {
    const char *flag;
    const char *given; /* NULL if it was left out */
    uint32_t x, y;
    size_t offset; /* of its cell in the text */
};

struct reader {
    adm_context *context;
    adm_text *text;
    struct grid *grid;
    struct side width, height;
    struct place places[PLACES];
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
    GRID_TRY(adm_text_number(text, &words[1], side->keyword, GRID_MOST_SIDE, &side->size));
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
        GRID_TRY(adm_text_next_line(reader->text, &words, &count));
        if (!count)
            return adm_text_fail(
                reader->text, 0,
                "the map has no rows; write 'map' after the header, then the rows");
        if (count == 1 && is_keyword(words, "map"))
            break;
        GRID_TRY(read_statement(reader, words, count));
    }
    const struct side *side = reader->height.size ? &reader->width : &reader->height;
    if (!side->size)
        return adm_text_fail(reader->text, words->offset,
                             "the header has no %s; add a line such as '%s 32' above this one",
                             side->keyword, side->keyword);
    *rows = words->offset + strcspn(adm_text_string(reader->text) + words->offset, "\n");
    return ADM_OK;
}

/* Reads a number and the character after it. Large numbers stop growing once past any board. */
static bool read_coordinate(const char **at, char end, uint32_t *number)
{
    const char *digit = *at + strspn(*at, " ");
    size_t length = strspn(digit, "0123456789");
    *number = 0;
    for (size_t i = 0; i < length && *number <= GRID_MOST_SIDE; i++)
        *number = *number * 10 + (uint32_t)(digit[i] - '0');
    const char *after = digit + length + strspn(digit + length, " ");
    *at = after + 1;
    return length && *after == end;
}

static adm_status read_place(struct reader *reader, struct place *place)
{
    const char *at = place->given;
    if (!read_coordinate(&at, ',', &place->x) || !read_coordinate(&at, '\0', &place->y))
        return adm_context_fail(reader->context, ADM_ERROR_INPUT,
                                "%s '%s' is no cell; write X,Y, counted from 0,0 at the top left",
                                place->flag, place->given);
    bool x_fits = place->x < reader->width.size;
    if (x_fits && place->y < reader->height.size)
        return ADM_OK;
    return adm_text_fail(reader->text, x_fits ? reader->height.offset : reader->width.offset,
                         "%s %s is off the map; give a cell from 0,0 to %" PRIu64 ",%" PRIu64,
                         place->flag, place->given, reader->width.size - 1,
                         reader->height.size - 1);
}

static adm_status read_places(struct reader *reader)
{
    if (!reader->places[GRID_SYS].given)
        return adm_text_fail(reader->text, 0, "a map marks no start; give --sys X,Y");
    if (!reader->places[GOAL].given && !reader->grid->has_task)
        return adm_text_fail(reader->text, 0,
                             "a map marks no goal and there is no task; give --goal X,Y or --task");
    for (int i = 0; i < PLACES; i++)
        if (reader->places[i].given)
            GRID_TRY(read_place(reader, &reader->places[i]));
    return ADM_OK;
}

static adm_status read_cell(void *user, uint32_t x, size_t offset, unsigned char *cell)
{
    struct reader *reader = user;
    uint32_t y = reader->grid->height;
    if (y == reader->height.size)
        return adm_text_fail(
            reader->text, offset,
            "more rows than the height of %" PRIu32 "; remove this one, or raise the height", y);
    for (int i = 0; i < PLACES; i++)
        if (reader->places[i].x == x && reader->places[i].y == y)
            reader->places[i].offset = offset;
    int symbol = lower(*cell);
    *cell = symbol == '@' || symbol == 'o' || symbol == 't' ? '#' : '.';
    if (symbol == 'w')
        *cell |= GRID_WATER;
    return ADM_OK;
}

static adm_status fail_on_wall(const struct reader *reader, const struct place *place)
{
    const struct grid *grid = reader->grid;
    long least = -1;
    uint32_t nearest = 0;
    for (uint32_t cell = 0; cell < grid->width * grid->height; cell++) {
        long distance = labs((long)(cell % grid->width) - (long)place->x) +
                        labs((long)(cell / grid->width) - (long)place->y);
        if (!grid_is_blocked(grid, cell) && (least < 0 || distance < least)) {
            least = distance;
            nearest = cell;
        }
    }
    if (least < 0)
        return adm_text_fail(reader->text, place->offset,
                             "%s %s is on a wall, as every cell is; write '.' for floor",
                             place->flag, place->given);
    return adm_text_fail(reader->text, place->offset,
                         "%s %s is on a wall; the nearest free cell is %" PRIu32 ",%" PRIu32,
                         place->flag, place->given, nearest % grid->width, nearest / grid->width);
}

static adm_status put_places(struct reader *reader)
{
    struct grid *grid = reader->grid;
    uint32_t cells[PLACES];
    for (int i = 0; i < PLACES; i++) {
        const struct place *place = &reader->places[i];
        cells[i] = place->given ? place->y * grid->width + place->x : ADM_NONE;
        if (place->given && grid_is_blocked(grid, cells[i]))
            return fail_on_wall(reader, place);
    }
    const struct place *env = &reader->places[GRID_ENV];
    bool on_sys = cells[GRID_ENV] == cells[GRID_SYS];
    if (env->given && (on_sys || cells[GRID_ENV] == cells[GOAL]))
        return adm_text_fail(reader->text, env->offset, "--env %s is %s; give Env another cell",
                             env->given, on_sys ? "where Sys starts" : "the goal");
    memcpy(grid->start, cells, sizeof grid->start);
    if (cells[GOAL] != ADM_NONE)
        grid->cells[cells[GOAL]] = (grid->cells[cells[GOAL]] & GRID_WATER) | 'G';
    return ADM_OK;
}

static adm_status read_board(struct reader *reader)
{
    static const struct grid_format format = {
        ".GS@OTWgsotw", "'.', 'G' or 'S' for ground, '@', 'O' or 'T' for a wall, or 'W' for water",
        read_cell};
    struct grid *grid = reader->grid;
    size_t rows = 0;
    GRID_TRY(read_header(reader, &rows));
    GRID_TRY(read_places(reader));
    grid->width = (uint32_t)reader->width.size;
    GRID_TRY(grid_read_rows(reader->context, reader->text, rows, &format, reader, grid));
    if (grid->height < reader->height.size)
        return adm_text_fail(reader->text, reader->height.offset,
                             "the height is %" PRIu64 ", but the rows end after %" PRIu32
                             "; add the rest, or lower the height",
                             reader->height.size, grid->height);
    return put_places(reader);
}

adm_status grid_read_map(adm_context *context, adm_text *text, const struct grid_places *places,
                         bool has_task, struct grid **grid)
{
    *grid = NULL;
    GRID_TRY(grid_create(context, has_task, grid));
    struct reader reader = {.context = context,
                            .text = text,
                            .grid = *grid,
                            .width = {.keyword = "width"},
                            .height = {.keyword = "height"},
                            .places = {{.flag = "--sys", .given = places->sys},
                                       {.flag = "--env", .given = places->env},
                                       {.flag = "--goal", .given = places->goal}}};
    return grid_finish(context, read_board(&reader), grid);
}
