/* From bytes or a file to a grid. */
#include "worlds/grid/read.h"

/* Neither format has comments: '#' is a wall. */
#define NO_COMMENT '\0'

static adm_status fill(adm_context *context, adm_text *text, adm_grid_format format,
                       adm_grid **grid)
{
    ADM_TRY(adm_grid_new(context, grid));
    struct adm_board *board = &(*grid)->board;
    ADM_TRY(format == ADM_GRID_FORMAT_MAP ? adm_read_map_text(context, text, board)
                                          : adm_read_grid_text(context, text, board));
    return adm_grid_interpret(context, *grid);
}

static adm_status consume(adm_context *context, adm_text *text, adm_grid_format format,
                          adm_grid **grid)
{
    adm_status status = fill(context, text, format, grid);
    adm_text_destroy(text);
    if (status) {
        adm_grid_destroy(*grid);
        *grid = NULL;
    }
    return status;
}

adm_status adm_grid_read(adm_context *context, const void *bytes, size_t size, const char *source,
                         adm_grid_format format, adm_grid **grid)
{
    ADM_REQUIRE_RESULT(context, grid);
    ADM_REQUIRE(context, bytes != NULL || size == 0);
    ADM_REQUIRE(context, format == ADM_GRID_FORMAT_GRID || format == ADM_GRID_FORMAT_MAP);
    adm_text *text = NULL;
    ADM_TRY(adm_text_read(context, bytes, size, source, NO_COMMENT, &text));
    return consume(context, text, format, grid);
}

adm_status adm_grid_read_file(adm_context *context, const char *path, adm_grid_format format,
                              adm_grid **grid)
{
    ADM_REQUIRE_RESULT(context, grid);
    ADM_REQUIRE(context, path != NULL);
    ADM_REQUIRE(context, format == ADM_GRID_FORMAT_GRID || format == ADM_GRID_FORMAT_MAP);
    adm_text *text = NULL;
    ADM_TRY(adm_text_read_file(context, path, NO_COMMENT, &text));
    return consume(context, text, format, grid);
}
