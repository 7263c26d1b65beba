#include "plain.h"

#include <string.h>

struct position plain_start(const struct random_board *board)
{
    struct position start = {0};
    uint32_t stride = (uint32_t)board->width + 1;
    for (uint32_t i = 0; board->text[i]; i++)
        if (board->text[i] == 'S' || board->text[i] == 'E')
            start.at[board->text[i] == 'S' ? 0 : ++start.people] = CELL(i % stride, i / stride);
    return start;
}

char plain_cell(const struct random_board *board, adm_cell cell)
{
    if (cell.x >= (uint32_t)board->width || cell.y >= (uint32_t)board->height)
        return '#';
    return board->text[cell.y * (uint32_t)(board->width + 1) + cell.x];
}

const char *plain_atom(const struct random_board *board, const struct position *position)
{
    char cell = plain_cell(board, position->at[0]);
    if (position->collides)
        return "collision";
    return cell == 'G' ? "goal" : cell == 'a' ? "a" : cell == 'z' ? "z" : NULL;
}

uint32_t plain_moves(const struct random_board *board, const struct position *from,
                     struct plain_move *moves)
{
    static const struct {
        const char *name;
        int x, y;
    } ways[] = {{"north", 0, -1}, {"south", 0, 1}, {"east", 1, 0}, {"west", -1, 0}, {"wait", 0, 0}};
    uint32_t count = 0;
    for (size_t i = 0; i < COUNT(ways) && !from->collides; i++) {
        struct position to = *from;
        adm_cell *mover = &to.at[from->turn];
        *mover = CELL(mover->x + (uint32_t)ways[i].x, mover->y + (uint32_t)ways[i].y);
        char cell = plain_cell(board, *mover);
        bool steps = ways[i].x || ways[i].y;
        if (steps && strchr(from->turn ? "#LG" : "#L", cell))
            continue;
        for (uint32_t person = 1; person <= to.people; person++)
            to.collides |= to.at[person].x == to.at[0].x && to.at[person].y == to.at[0].y;
        to.turn = to.collides ? 0 : (from->turn + 1) % (to.people + 1);
        adm_cost cost = steps && cell >= '1' && cell <= '9' ? (adm_cost)(cell - '0') : 1;
        moves[count++] = (struct plain_move){ways[i].name, from->turn ? 0 : cost, to};
    }
    return count;
}
