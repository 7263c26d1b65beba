#include "cli/running/view.h"

#include "cli/output/escape.h"
#include "cli/output/names.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum {
    SMALL_BOARD = 400, /* bytes */
    NEAR_COLUMNS = 79,
    NEAR_ROWS = 15,
    ROWS_FOR_OUTCOME = 7,
    ROWS_FOR_MENU = 11,
    LEAST_ROWS = 3,
    SLOW_MILLISECONDS = 350,
    QUICK_MILLISECONDS = 90
};

void view_cell(struct sink *sink, const adm_grid *grid, adm_cell cell)
{
    struct point point = {0};
    if (adm_grid_centre(grid, cell, &point.x, &point.y) == ADM_OK)
        say(sink, "%s m (cell %" PRIu32 ",%" PRIu32 ")", point_text(point, POINT_SPARE), cell.x,
            cell.y);
    else
        say(sink, "%" PRIu32 ",%" PRIu32, cell.x, cell.y);
}

bool view_is_small(const adm_grid *grid)
{
    return (adm_grid_width(grid) + 1) * adm_grid_height(grid) <= SMALL_BOARD;
}

void view_board(struct sink *sink, const struct run_state *current)
{
    const adm_grid *grid = current->job->grid;
    bool is_whole = !current->job->model || view_is_small(grid);
    int side = ADM_GRID_MAX_SIDE;
    struct window window = board_window(grid, current->scene.robot, is_whole ? side : NEAR_COLUMNS,
                                        is_whole ? side : NEAR_ROWS);
    put(sink, "\n");
    if ((uint32_t)window.width < adm_grid_width(grid) ||
        (uint32_t)window.height < adm_grid_height(grid)) {
        put(sink, "Around the robot, from ");
        view_cell(sink, grid, board_cell(grid, window.left, window.top));
        put(sink, " at the top left:\n");
    }
    char row[ADM_GRID_MAX_SIDE + 1];
    row[window.width] = '\n';
    for (int y = 0; y < window.height; y++) {
        board_row(grid, &current->scene, window, y, row);
        sink_write(sink, row, (size_t)window.width + 1);
    }
    put(sink, "\n");
}

static bool is_screen(const struct sink *sink)
{
    const char *kind = getenv("TERM");
    return isatty(fileno(sink->stream)) && !(kind && strcmp(kind, "dumb") == 0);
}

/* It is asked for each frame, so the view follows a window that is resized. */
static struct winsize screen_size(const struct sink *sink)
{
    struct winsize size = {0};
    if (ioctl(fileno(sink->stream), TIOCGWINSZ, &size) != 0 || !size.ws_row || !size.ws_col)
        size = (struct winsize){.ws_row = 24, .ws_col = 80};
    return size;
}

static const char *colour_of(char symbol)
{
    static const char symbols[] = "SEX#L~G.";
    static const char *const colours[] = {"1;97;41", "1;97;44", "1;30;103", "90;100",
                                          "30;43",   "30;46",   "1;30;42",  "2"};
    const char *found = strchr(symbols, symbol);
    return found ? colours[found - symbols] : "1;35";
}

/* A cell takes two columns, which makes it about square. */
static void put_row(struct sink *sink, const char *row, int width, bool coloured)
{
    for (int x = 0; x < width; x++) {
        if (coloured && (x == 0 || row[x] != row[x - 1])) {
            put(sink, "\033[0;");
            put(sink, colour_of(row[x]));
            put(sink, "m");
        }
        sink_write(sink, (const char[]){row[x], row[x] == '#' ? '#' : ' '}, 2);
    }
    put(sink, coloured ? "\033[m" : "");
}

static struct window live_window(const struct run_state *current, struct winsize size)
{
    const struct options *options = &current->job->options;
    bool asks = options->prefer == PREFER_ME || options->against == AGAINST_ME;
    int rows = size.ws_row - (asks ? ROWS_FOR_MENU : ROWS_FOR_OUTCOME);
    return board_window(current->job->grid, current->scene.robot, (size.ws_col - 1) / 2,
                        rows > LEAST_ROWS ? rows : LEAST_ROWS);
}

void view_frame(struct sink *sink, const struct run_state *current, const char *status,
                bool is_first)
{
    const char *no_colour = getenv("NO_COLOR");
    bool screen = is_screen(sink);
    struct winsize size = screen_size(sink);
    struct window window = live_window(current, size);
    char row[ADM_GRID_MAX_SIDE];
    /* Scrolling, unlike clearing, keeps what was on the screen. */
    for (int y = 0; screen && is_first && y < size.ws_row; y++)
        put(sink, "\n");
    put(sink, screen ? "\033[H" : "\n");
    for (int y = 0; y < window.height; y++) {
        board_row(current->job->grid, &current->scene, window, y, row);
        put_row(sink, row, window.width, screen && !(no_colour && *no_colour));
        put(sink, screen ? "\033[K\n" : "\n");
    }
    sink_write(sink, status, strnlen(status, screen ? size.ws_col - 1U : SIZE_MAX));
    put(sink, screen ? "\033[J\n" : "\n");
}

adm_status view_pause(struct sink *sink, const struct run_state *current)
{
    const adm_grid *grid = current->job->grid;
    long milliseconds = grid && !view_is_small(grid) ? QUICK_MILLISECONDS : SLOW_MILLISECONDS;
    TRY(sink_flush(sink));
    /* A signal ends it early, and the next move then reports the interruption. */
    if (isatty(fileno(sink->stream)))
        nanosleep(&(struct timespec){.tv_nsec = milliseconds * 1000000}, NULL);
    return ADM_OK;
}
