/**
 * @file
 * C++: grids, the maps of ROS, and simulated people. Link `admissible-worlds`.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_GRID_HPP
#define ADMISSIBLE_CXX_GRID_HPP

#include <admissible/cxx/model.hpp>
#include <admissible/grid.h>
#include <admissible/ros.h>

/** Whether two cells are the same. */
constexpr bool operator==(adm_cell a, adm_cell b) noexcept
{
    return a.x == b.x && a.y == b.y;
}

/** Whether two cells differ. */
constexpr bool operator!=(adm_cell a, adm_cell b) noexcept
{
    return !(a == b);
}

namespace admissible
{

/** What a state of a grid says. */
struct Scene : adm_grid_scene {
    std::vector<adm_cell> people; /**< Where each person is. */
};

/** A point of a grid's frame, in metres. */
struct Point {
    double x; /**< Along the frame's x axis. */
    double y; /**< Along its y axis. */
};

/** The model of a grid, from Grid::model(). Its states are made of cells. */
class GridModel : public Model<Bytes>
{
public:
    /** An empty handle. */
    GridModel() = default;
    /** Adopts what adm_grid_model() has made with that context. */
    GridModel(Context &context, adm_model *raw) noexcept : Model(context, raw) {}

    /** As adm_grid_encode(): the state in which it is the robot's turn. */
    Bytes encode(adm_cell robot, View<adm_cell> people) const
    {
        Bytes state;
        encode(robot, people, state);
        return state;
    }
    /** As adm_grid_encode(), into a state that you keep, so that a loop allocates only once. */
    void encode(adm_cell robot, View<adm_cell> people, Bytes &state) const
    {
        state.resize(state_size());
        detail::must(host_, adm_grid_encode(get(), robot, people.data(),
                                            detail::count(people.size()), state.data()));
    }
    /** As adm_grid_decode(). */
    Scene decode(const Bytes &state) const
    {
        Scene scene{};
        const void *bytes = detail::bytes_of(state, state_size());
        detail::must(host_, adm_grid_decode(get(), bytes, &scene, nullptr, 0));
        scene.people.resize(scene.people_count);
        detail::must(
            adm_grid_decode(get(), bytes, &scene, scene.people.data(), scene.people_count));
        return scene;
    }
    /** As adm_grid_move_person(). @since 1.2 */
    adm_grid_turn move_person(Bytes &state, adm_action action = ADM_NONE) const
    {
        adm_grid_turn next{};
        detail::bytes_of(state, state_size());
        detail::must(host_, adm_grid_move_person(get(), state.data(), action, &next));
        return next;
    }

private:
    friend class Grid;
    GridModel(Context &context, Handle handle) noexcept
        : Model(detail::host(context), std::move(handle))
    {
    }
};

/** A board, with the cells on which the robot and the people start; see grid.h and ros.h. */
class Grid : public Handle<adm_grid, adm_grid_destroy>
{
public:
    using Handle::Handle;

    /** An empty handle. */
    Grid() = default;
    /** As adm_grid_create(): all floor. */
    Grid(Context &context, uint32_t width, uint32_t height)
        : Handle(detail::make<Handle>(context, adm_grid_create, width, height, nullptr))
    {
    }
    /** As adm_grid_create(), from exactly @p width x @p height characters. */
    Grid(Context &context, uint32_t width, uint32_t height, std::string_view cells)
    {
        if (cells.size() != uint64_t{width} * height)
            throw Error(ADM_ERROR_ARGUMENT, "a grid of " + std::to_string(width) + " x " +
                                                std::to_string(height) + " was given " +
                                                std::to_string(cells.size()) + " cells");
        Handle::operator=(
            detail::make<Handle>(context, adm_grid_create, width, height, cells.data()));
    }
    /** As adm_grid_read(). */
    static Grid read(Context &context, std::string_view text, const Name &source = {},
                     adm_grid_format format = ADM_GRID_FORMAT_GRID)
    {
        return detail::make<Grid>(context, adm_grid_read, detail::data(text), text.size(),
                                  source.get(), format);
    }
    /** As adm_grid_read_file(). */
    static Grid read_file(Context &context, const Name &path,
                          adm_grid_format format = ADM_GRID_FORMAT_GRID)
    {
        return detail::make<Grid>(context, adm_grid_read_file, path.get(), format);
    }
    /** As adm_ros_read(): from the text of map_server's YAML, with cells of @p cell metres. */
    static Grid read_ros(Context &context, std::string_view text, double cell,
                         const Name &folder = {}, const Name &source = {})
    {
        return detail::make<Grid>(context, adm_ros_read, detail::data(text), text.size(),
                                  source.get(), folder.get(), cell);
    }
    /** As adm_ros_read_file(): from map_server's YAML file, with cells of @p cell metres. */
    static Grid read_ros_file(Context &context, const Name &path, double cell,
                              const Name &folder = {})
    {
        return detail::make<Grid>(context, adm_ros_read_file, path.get(), folder.get(), cell);
    }
    /** As adm_ros_read_occupancy(). It sets the struct's `size` for you. */
    static Grid read_ros_occupancy(Context &context, adm_ros_occupancy occupancy, double cell)
    {
        occupancy.size = sizeof occupancy;
        return detail::make<Grid>(context, adm_ros_read_occupancy, &occupancy, cell);
    }

    /** As adm_grid_width(). */
    uint32_t width() const noexcept { return adm_grid_width(get()); }
    /** As adm_grid_height(). */
    uint32_t height() const noexcept { return adm_grid_height(get()); }
    /** As adm_grid_terrain(). */
    char terrain(adm_cell cell) const noexcept { return adm_grid_terrain(get(), cell); }
    /** As adm_grid_is_goal(). */
    bool is_goal(adm_cell cell) const noexcept { return adm_grid_is_goal(get(), cell); }
    /** As adm_grid_goal_count(). */
    uint32_t goal_count() const noexcept { return adm_grid_goal_count(get()); }
    /** As adm_grid_atom(). */
    std::string_view atom(adm_cell cell) const noexcept
    {
        return detail::view(adm_grid_atom(get(), cell));
    }
    /** As adm_grid_start(). */
    adm_cell start() const noexcept { return adm_grid_start(get()); }
    /** As adm_grid_people(). */
    View<adm_cell> people() const noexcept
    {
        return {adm_grid_people(get()), adm_grid_people_count(get())};
    }

    /** As adm_grid_set_terrain(). */
    void set_terrain(Context &context, adm_cell cell, char terrain)
    {
        detail::call(context, adm_grid_set_terrain, get(), cell, terrain);
    }
    /** As adm_grid_set_start(). */
    void set_start(Context &context, adm_cell cell)
    {
        detail::call(context, adm_grid_set_start, get(), cell);
    }
    /** As adm_grid_set_goal(). */
    void set_goal(Context &context, adm_cell cell, bool is_goal = true)
    {
        detail::call(context, adm_grid_set_goal, get(), cell, is_goal);
    }
    /** As adm_grid_set_atom(). */
    void set_atom(Context &context, adm_cell cell, const Name &atom)
    {
        detail::call(context, adm_grid_set_atom, get(), cell, atom.get());
    }
    /** As adm_grid_add_person(). */
    void add_person(Context &context, adm_cell cell)
    {
        detail::call(context, adm_grid_add_person, get(), cell);
    }
    /** As adm_grid_add_sensed_person(). @since 1.2 */
    void add_sensed_person(Context &context, adm_cell cell)
    {
        detail::call(context, adm_grid_add_sensed_person, get(), cell);
    }
    /** As adm_grid_scatter(). */
    void scatter(Context &context, uint32_t count, uint64_t seed)
    {
        detail::call(context, adm_grid_scatter, get(), count, seed);
    }
    /** As adm_grid_clear_people(). */
    void clear_people() noexcept { adm_grid_clear_people(get()); }

    /** As adm_grid_set_frame(). */
    void set_frame(Context &context, const adm_frame &frame)
    {
        detail::call(context, adm_grid_set_frame, get(), &frame);
    }
    /** As adm_grid_frame(). It points into this grid. */
    const adm_frame *frame() const noexcept { return adm_grid_frame(get()); }
    /** As adm_grid_cell_at(). */
    adm_cell cell_at(Context &context, Point point) const
    {
        adm_cell cell{};
        detail::call(context, adm_grid_cell_at, get(), point.x, point.y, &cell);
        return cell;
    }
    /** As adm_grid_centre(). */
    Point centre(adm_cell cell) const
    {
        Point point{};
        detail::must(adm_grid_centre(get(), cell, &point.x, &point.y));
        return point;
    }

    /** As adm_grid_game(). */
    Game game(Context &context, uint32_t flags = 0) const
    {
        return detail::make<Game>(context, adm_grid_game, get(), flags);
    }
    /** As adm_grid_model(). With an empty @p task, the robot is to reach a goal. */
    GridModel model(Context &context, uint32_t most_people = 0, const Task &task = {},
                    uint32_t flags = 0) const
    {
        return {context, detail::make<GridModel::Handle>(context, adm_grid_model, get(),
                                                         most_people, task.get(), flags)};
    }

    /** As adm_grid_locate(). */
    Scene locate(const Game &game, adm_state state) const
    {
        Scene scene{};
        detail::must(adm_grid_locate(get(), game.get(), state, &scene, nullptr, 0));
        scene.people.resize(scene.people_count);
        detail::must(adm_grid_locate(get(), game.get(), state, &scene, scene.people.data(),
                                     scene.people_count));
        return scene;
    }
    /** As adm_grid_find(). */
    adm_state find(Context &context, const Game &game, adm_cell robot, View<adm_cell> people) const
    {
        adm_state state = ADM_NONE;
        detail::call(context, adm_grid_find, get(), game.get(), robot, people.data(),
                     detail::count(people.size()), &state);
        return state;
    }
    /** As adm_grid_state_name(). */
    std::string state_name(const Game &game, adm_state state) const
    {
        std::string name(adm_grid_state_name(get(), game.get(), state, nullptr, 0), ' ');
        adm_grid_state_name(get(), game.get(), state, name.data(), name.size() + 1);
        return name;
    }
};

/** Simulated people; see #adm_walkers. */
class Walkers : public Handle<adm_walkers, adm_walkers_destroy>
{
public:
    /** An empty handle. */
    Walkers() = default;
    /** As adm_walkers_create(). */
    Walkers(Context &context, const Grid &grid, uint64_t seed)
        : Handle(detail::make<Handle>(context, adm_walkers_create, grid.get(), seed)),
          count_(grid.people().size())
    {
    }

    /** As adm_walkers_cells(). */
    View<adm_cell> cells() const noexcept { return {adm_walkers_cells(get()), get() ? count_ : 0}; }
    /** As adm_walkers_move(). */
    adm_action move(uint32_t person) noexcept { return adm_walkers_move(get(), person); }
    /** As adm_walkers_step(). */
    void step() noexcept { adm_walkers_step(get()); }

private:
    size_t count_ = 0;
};

} // namespace admissible

#endif
