/**
 * @file
 * Grids: a robot (Sys) among any number of people (Env), from a file or from your own cells.
 *
 * The robot moves, and then each person in turn. The actions are `north`, `south`, `east`, `west`
 * and `wait`, in that order, less those that lead off the board, into a wall or lava, between water
 * and floor, or a person into a goal. The robot pays the cost of the cell that it enters, and 1 to
 * wait, times adm_context_cost_scale(). People pay nothing, and may share a cell with each other.
 * Sharing one with the robot is a collision: a dead end, at which only the atom `collision` holds.
 * Elsewhere the atom of the robot's cell holds, and `goal` on a goal.
 *
 * Games, models and walkers copy what they need, so the grid may then change or go. Any number of
 * threads may read a grid that none changes. A call that fails leaves it as it was.
 * @since 1.1
 */
#ifndef ADMISSIBLE_GRID_H
#define ADMISSIBLE_GRID_H

#include <admissible/context.h>
#include <admissible/model.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A board, with the cells on which the robot and the people start. */
typedef struct adm_grid adm_grid;

/** A cell. 0,0 is the top left and north is -y; with a frame, the lower left and north is +y. */
typedef struct adm_cell {
    uint32_t x; /**< The column; #ADM_NONE for no cell. */
    uint32_t y; /**< The row; #ADM_NONE for no cell. */
} adm_cell;

/** The most cells in a row, and the most rows. */
#define ADM_GRID_MAX_SIDE 16384U

/** The most people on a grid or in a model. */
#define ADM_GRID_MAX_PEOPLE 1000000U

/** How a grid is written. */
typedef enum adm_grid_format {
    ADM_GRID_FORMAT_GRID = 0, /**< A `.grid` file. Its people are in reading order. */
    ADM_GRID_FORMAT_MAP = 1   /**< A Moving AI `.map`, which has no start, people or goal. */
} adm_grid_format;

/**
 * Makes a grid from @p width x @p height characters, row after row from y = 0, with no line ends;
 * or all floor, from NULL. Each is a terrain of adm_grid_terrain(), or else floor with the start
 * (`S`), a person (`E`), a goal (`G`) or an atom (`a` to `z`). O(cells).
 * @return #ADM_ERROR_INPUT, with the cell, for another character or a second `S`; #ADM_ERROR_LIMIT
 * for too long a side.
 */
ADM_API adm_status adm_grid_create(adm_context *context, uint32_t width, uint32_t height,
                                   const char *cells, adm_grid **grid);

/**
 * Reads a grid from memory, in UTF-8 or UTF-16. O(size).
 * @p source names the text in messages, and may be NULL.
 * @return #ADM_ERROR_INPUT, with line and column; #ADM_ERROR_LIMIT for too long a side.
 */
ADM_API adm_status adm_grid_read(adm_context *context, const void *bytes, size_t size,
                                 const char *source, adm_grid_format format, adm_grid **grid);

/** As adm_grid_read(), from a file. @return also #ADM_ERROR_IO. */
ADM_API adm_status adm_grid_read_file(adm_context *context, const char *path,
                                      adm_grid_format format, adm_grid **grid);

/** Frees the grid. */
ADM_API void adm_grid_destroy(adm_grid *grid);

/** The number of cells in a row. */
ADM_API uint32_t adm_grid_width(const adm_grid *grid);

/** The number of rows. */
ADM_API uint32_t adm_grid_height(const adm_grid *grid);

/**
 * A cell's terrain, or 0 off the board. It is a dot for floor, `1` to `9` for floor of that cost,
 * `#` for a wall, `L` for lava, or `~` for water.
 */
ADM_API char adm_grid_terrain(const adm_grid *grid, adm_cell cell);

/** Whether a cell is a goal. */
ADM_API bool adm_grid_is_goal(const adm_grid *grid, adm_cell cell);

/** The number of goals. */
ADM_API uint32_t adm_grid_goal_count(const adm_grid *grid);

/** A cell's atom, or NULL if it has none. It lasts until the grid changes. */
ADM_API const char *adm_grid_atom(const adm_grid *grid, adm_cell cell);

/** Where the robot starts, or no cell. */
ADM_API adm_cell adm_grid_start(const adm_grid *grid);

/** The number of people. */
ADM_API uint32_t adm_grid_people_count(const adm_grid *grid);

/** Where the people start, in the order in which they move. It lasts until the grid changes. */
ADM_API const adm_cell *adm_grid_people(const adm_grid *grid);

/**
 * Sets a cell's terrain. O(people) for a wall or lava, and else O(1).
 * @return #ADM_ERROR_INPUT for a cell off the board, or a wall or lava on the start, a person, a
 * goal or an atom; #ADM_ERROR_ARGUMENT for an unknown terrain.
 */
ADM_API adm_status adm_grid_set_terrain(adm_context *context, adm_grid *grid, adm_cell cell,
                                        char terrain);

/**
 * Sets where the robot starts. O(people).
 * @return #ADM_ERROR_INPUT for a cell that is off the board, a person's, or blocked; the message
 * then gives the nearest free one.
 */
ADM_API adm_status adm_grid_set_start(adm_context *context, adm_grid *grid, adm_cell cell);

/** Makes a cell a goal, or no goal. O(people). @return the errors of adm_grid_set_start(). */
ADM_API adm_status adm_grid_set_goal(adm_context *context, adm_grid *grid, adm_cell cell,
                                     bool is_goal);

/**
 * Gives a cell its one atom, for a task to name, or takes it away with NULL. Cells may share one.
 * @return #ADM_ERROR_INPUT for a cell that is off the board or blocked, or an atom that is empty,
 * `goal` or `collision`; #ADM_ERROR_LIMIT past 65,535 different atoms.
 */
ADM_API adm_status adm_grid_set_atom(adm_context *context, adm_grid *grid, adm_cell cell,
                                     const char *atom);

/**
 * Adds a person, who moves after the others. Amortised O(1).
 * @return #ADM_ERROR_INPUT for a cell that is off the board, blocked, the start or a goal.
 */
ADM_API adm_status adm_grid_add_person(adm_context *context, adm_grid *grid, adm_cell cell);

/**
 * As adm_grid_add_person(), for a person whom a sensor has seen. As in adm_grid_encode(), the cell
 * may be blocked, as when they lean on a wall, or a goal. They can stay there or step off it.
 * @return #ADM_ERROR_INPUT for a cell that is off the board or the start. @since 1.2
 */
ADM_API adm_status adm_grid_add_sensed_person(adm_context *context, adm_grid *grid, adm_cell cell);

/**
 * Adds people on different random cells that the robot could walk to, other than the start, the
 * goals and other people's. A seed gives the same cells on every machine. O(cells).
 * @return #ADM_ERROR_INPUT if there is no start, or there are too few such cells.
 */
ADM_API adm_status adm_grid_scatter(adm_context *context, adm_grid *grid, uint32_t count,
                                    uint64_t seed);

/** Takes all people off the grid. */
ADM_API void adm_grid_clear_people(adm_grid *grid);

/** Where a grid lies in a map's frame, in metres. */
typedef struct adm_frame {
    double cell_size; /**< The side of a cell. */
    double x;         /**< The outer corner of cell 0,0. */
    double y;         /**< Likewise. */
    double cos_yaw;   /**< The cosine of the angle from the frame's x axis to the grid's. */
    double sin_yaw;   /**< Its sine; the angle is counterclockwise. */
} adm_frame;

/**
 * Gives the grid a frame. Row 0 is then the lowest, and north is +y.
 * @return #ADM_ERROR_ARGUMENT unless all is finite, the size is positive, and the cosine and sine
 * are those of one angle.
 */
ADM_API adm_status adm_grid_set_frame(adm_context *context, adm_grid *grid, const adm_frame *frame);

/** The grid's frame, or NULL if it has none. */
ADM_API const adm_frame *adm_grid_frame(const adm_grid *grid);

/**
 * The cell that holds a point of the frame. A border belongs to the cell above it or to its right.
 * @return #ADM_ERROR_INPUT for a point off the board; #ADM_ERROR_ARGUMENT if there is no frame.
 */
ADM_API adm_status adm_grid_cell_at(adm_context *context, const adm_grid *grid, double x, double y,
                                    adm_cell *cell);

/** A cell's centre in the frame. @return #ADM_ERROR_ARGUMENT for no frame, or no such cell. */
ADM_API adm_status adm_grid_centre(const adm_grid *grid, adm_cell cell, double *x, double *y);

/** Options of adm_grid_game(), to be joined with `|`. */
enum adm_grid_flag {
    /** The game is for adm_game_product(): it needs no goal, and the robot may walk on over one. */
    ADM_GRID_FOR_TASK = 1,
    /** States have no names, which saves time and memory; see adm_grid_state_name(). */
    ADM_GRID_NO_STATE_NAMES = 2
};

/**
 * Makes the whole game, with nobody forgotten. With N free cells and P people it has about
 * (P + 1) N^(P + 1) states, and the time is linear in that.
 *
 * A state's name has the robot's cell, each person's, and the turn: `0,4/0,1/3,3/sys`, with `env`
 * for the first person's turn, `env2` for the second's, or `collision`. One person's collision is
 * `0,2/collision`, and a robot alone is at `0,4`.
 * @p flags is 0 or a set of #adm_grid_flag.
 * @return #ADM_ERROR_INPUT if the grid has no start, or needs a goal; #ADM_ERROR_LIMIT, before any
 * state is made, if the game is sure to pass a limit.
 */
ADM_API adm_status adm_grid_game(adm_context *context, const adm_grid *grid, uint32_t flags,
                                 adm_game **game);

/**
 * Makes the model, for a pilot or adm_game_look(). Its states have room for @p most_people, or for
 * the grid's own if those are more; with room for any, Env has a turn in each round. O(cells).
 *
 * @p task may be NULL, and @p flags is as for adm_model_set_task(); give the task here and not
 * there, since it changes the rules. A task reads a round of the people as one move.
 *
 * The estimate is the robot's own cost to a goal, or to finish the task. Its first use takes time
 * and memory in proportion to cells x stages, and later ones O(1). Under a pilot, whoever is too
 * many steps away to meet the robot in the moves that are left is forgotten.
 * @return #ADM_ERROR_INPUT if there is neither goal nor task, or the task has an unknown atom.
 */
ADM_API adm_status adm_grid_model(adm_context *context, const adm_grid *grid, uint32_t most_people,
                                  const adm_task *task, uint32_t flags, adm_model **model);

/** What a state says, apart from where each person is. */
typedef struct adm_grid_scene {
    adm_cell robot;        /**< The robot's cell. */
    uint32_t people_count; /**< The number of people. */
    uint32_t turn;         /**< 0 for the robot's and at a collision; n for the n-th person's. */
    bool is_collision;     /**< Whether a person is on the robot's cell. */
} adm_grid_scene;

/**
 * Writes the adm_model_state_size() bytes of the state in which it is the robot's turn. O(room).
 * As sensors err, a person may be on any cell of the board. Messages go to the model's context.
 * @return #ADM_ERROR_INPUT for a cell off the board, or a robot on a blocked one;
 * #ADM_ERROR_ARGUMENT for more people than there is room for, or a model that is not a grid's.
 */
ADM_API adm_status adm_grid_encode(const adm_model *model, adm_cell robot, const adm_cell *people,
                                   uint32_t people_count, void *state);

/**
 * Reads a state of a grid's model, and the cells of its first @p room people. O(people).
 * @return #ADM_ERROR_ARGUMENT if the model is not a grid's, or the state is not the model's.
 */
ADM_API adm_status adm_grid_decode(const adm_model *model, const void *state, adm_grid_scene *scene,
                                   adm_cell *people, uint32_t room);

/** What the person who moves next can do. @since 1.2 */
typedef struct adm_grid_turn {
    uint32_t person;       /**< Counted from 1; 0 if no person moves next. */
    uint32_t action_count; /**< From 1 to 5; 0 if no person moves next. */
    const char *names[5];  /**< By action. The strings last for ever. */
    adm_cell cells[5];     /**< By action: where it takes the person. */
} adm_grid_turn;

/**
 * Lets the person whose turn it is take an action, by changing @p state in place, and tells what
 * the next person can do. With #ADM_NONE nobody moves, and it only tells. It takes O(1), where
 * adm_model_follow() takes O(people), so it suits a simulator of a crowd.
 * @return #ADM_ERROR_ARGUMENT if the model is not a grid's, the state is seen not to be the
 * model's, or no person has that action. @since 1.2
 */
ADM_API adm_status adm_grid_move_person(const adm_model *model, void *state, adm_action action,
                                        adm_grid_turn *next);

/**
 * As adm_grid_decode(), for a state of the grid's whole game, of a look at its model, or of a
 * product or an unrolling of those.
 * @return #ADM_ERROR_ARGUMENT if the state stands for no cells of this grid, as a sink does.
 */
ADM_API adm_status adm_grid_locate(const adm_grid *grid, const adm_game *game, adm_state state,
                                   adm_grid_scene *scene, adm_cell *people, uint32_t room);

/**
 * Finds the state of the grid's whole game, or of a look at its model, that has these cells and the
 * robot's turn; #ADM_NONE if it has none. For a product, pass its adm_game_base(). O(people).
 * @return #ADM_ERROR_ARGUMENT if the game was not made from a grid.
 */
ADM_API adm_status adm_grid_find(adm_context *context, const adm_grid *grid, const adm_game *game,
                                 adm_cell robot, const adm_cell *people, uint32_t people_count,
                                 adm_state *state);

/**
 * Writes the name that the cells and turn of a state have, as snprintf() does, even in a game made
 * with #ADM_GRID_NO_STATE_NAMES. 12 bytes for each person and 24 more are enough.
 * @return the name's length; 0 where adm_grid_locate() fails.
 */
ADM_API size_t adm_grid_state_name(const adm_grid *grid, const adm_game *game, adm_state state,
                                   char *name, size_t size);

/**
 * Simulated people. Each takes a shortest way to one random cell after another, by the grid's
 * rules, and is blind to the robot and the others. They belong to one thread at a time.
 */
typedef struct adm_walkers adm_walkers;

/** Makes walkers of the grid's people. A seed gives the same walks on every machine. O(cells). */
ADM_API adm_status adm_walkers_create(adm_context *context, const adm_grid *grid, uint64_t seed,
                                      adm_walkers **walkers);

/** Frees the walkers. */
ADM_API void adm_walkers_destroy(adm_walkers *walkers);

/** Where they are, in the grid's order. The array lasts as long as they do, and follows them. */
ADM_API const adm_cell *adm_walkers_cells(const adm_walkers *walkers);

/**
 * Moves one person, counted from 0. It never allocates, and takes O(1), but at most O(cells) when
 * the person sets out for a new cell.
 * @return the action of the grid's game or model that it was; #ADM_NONE for no such person.
 */
ADM_API adm_action adm_walkers_move(adm_walkers *walkers, uint32_t person);

/** Moves each person once. */
ADM_API void adm_walkers_step(adm_walkers *walkers);

#ifdef __cplusplus
}
#endif

#endif
