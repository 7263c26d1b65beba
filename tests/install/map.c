/* map FILE.map ROBOT PERSON GOAL: prints the worst case and the best case. Each cell is X,Y. */
#include <admissible/worlds.h>

#include <inttypes.h>
#include <stdio.h>

static adm_cell cell(const char *text)
{
    adm_cell at = {ADM_NONE, ADM_NONE};
    sscanf(text, "%" SCNu32 ",%" SCNu32, &at.x, &at.y);
    return at;
}

static void print(const char *before, adm_total cost)
{
    if (cost == ADM_INFINITY)
        printf("%sinf", before);
    else
        printf("%s%" PRIu64, before, cost);
}

int main(int argc, char **argv)
{
    adm_context *context = NULL;
    adm_grid *grid = NULL;
    adm_game *game = NULL;
    adm_values *values = NULL;
    adm_total worst = 0;
    adm_total best = 0;
    bool failed = argc != 5 || adm_context_create(&context) ||
                  adm_grid_read_file(context, argv[1], ADM_GRID_FORMAT_MAP, &grid) ||
                  adm_grid_set_start(context, grid, cell(argv[2])) ||
                  adm_grid_add_person(context, grid, cell(argv[3])) ||
                  adm_grid_set_goal(context, grid, cell(argv[4]), true) ||
                  adm_grid_game(context, grid, 0, &game) ||
                  adm_values_solve(context, game, 0, &values) ||
                  adm_values_get(values, adm_game_initial(game), ADM_VALUE_AVAL, &worst) ||
                  adm_values_get(values, adm_game_initial(game), ADM_VALUE_CVAL, &best);
    if (failed) {
        fprintf(stderr, "%s\n",
                context ? adm_context_error(context) : "usage: map FILE X,Y X,Y X,Y");
    } else {
        print("worst case ", worst);
        print(", best case ", best);
        puts("");
    }
    adm_values_destroy(values);
    adm_game_destroy(game);
    adm_grid_destroy(grid);
    adm_context_destroy(context);
    return failed;
}
