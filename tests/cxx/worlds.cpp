// The C++ header on grids, ROS maps, walkers, the navigator and PDDL.
#include "cxx/harness.hpp"

#include <cmath>

namespace
{

using Cells = std::vector<adm_cell>;
constexpr adm_objective winning = ADM_OBJECTIVE_ADMISSIBLE_WINNING;

void a_grid_is_made_cell_by_cell(adm::Context &context)
{
    adm::Grid grid(context, 4, 3);
    grid.set_start(context, {0, 0});
    grid.set_goal(context, {3, 0});
    grid.set_terrain(context, {1, 0}, '#');
    grid.set_atom(context, {0, 2}, "dock");
    grid.add_person(context, {3, 2});
    grid.scatter(context, 2, 1);
    CHECK(grid.width() == 4 && grid.height() == 3 && grid.terrain({1, 0}) == '#');
    CHECK(grid.start() == adm_cell{0, 0} && grid.is_goal({3, 0}) && grid.goal_count() == 1);
    CHECK(grid.people().size() == 3 && grid.people()[0] == adm_cell{3, 2});
    CHECK(grid.atom({0, 2}) == "dock" && grid.atom({0, 1}).empty());
    FAILS(ADM_ERROR_INPUT, "1,0", grid.set_start(context, {1, 0}));
    FAILS(ADM_ERROR_ARGUMENT, "3 x 2 was given 5 cells", adm::Grid(context, 3, 2, "S...G"));

    grid.clear_people();
    CHECK(grid.people().empty() && adm::Values::solve(context, grid.game(context)).aval(0) == 5);
    auto model = grid.model(context, 0, adm::Task::read(context, "F dock"));
    CHECK(model.look(model.encode(grid.start(), {}), 9).bounds(context).aval_high == 2);
}

void cells_and_states_map_to_each_other(adm::Context &context)
{
    auto grid = adm::Grid::read(context, "S.G\nE..\n");
    auto game = grid.game(context, ADM_GRID_NO_STATE_NAMES);
    adm_state state = grid.find(context, game, {1, 0}, {{2, 1}});
    auto scene = grid.locate(game, state);
    CHECK(scene.robot == adm_cell{1, 0} && scene.people == Cells{{2, 1}} && scene.turn == 0);
    CHECK(grid.state_name(game, state) == "1,0/2,1/sys" && grid.state_name(game, ADM_NONE).empty());

    auto model = grid.model(context, 2);
    scene = model.decode(model.encode({1, 0}, {{0, 1}, {1, 1}}));
    CHECK(scene.people == Cells{{0, 1}, {1, 1}} && !scene.is_collision);
    FAILS(ADM_ERROR_ARGUMENT, "room for 2", model.encode({1, 0}, Cells(3)));
    adm::Pilot pilot(model, winning, 9, 2);
    FAILS(ADM_ERROR_ARGUMENT, "bytes here, not 3", pilot.tick(adm::Bytes(3)));
    FAILS(ADM_ERROR_ARGUMENT, "bytes here, not 0", model.decode({}));
    FAILS(ADM_ERROR_ARGUMENT, "no state of the model",
          model.decode(adm::Bytes(model.state_size(), 0x7f)));
}

void a_pilot_crosses_among_walkers(adm::Context &context)
{
    auto grid = adm::Grid::read_file(context, "examples/games/office.map", ADM_GRID_FORMAT_MAP);
    grid.set_start(context, {1, 1});
    grid.set_goal(context, {17, 1});
    grid.scatter(context, 3, 1);
    adm::Walkers people(context, grid, 1);
    CHECK(people.cells().size() == 3 && people.move(0) != ADM_NONE && people.move(3) == ADM_NONE);
    auto model = grid.model(context);
    adm::Pilot pilot(model, winning, 200, 2);
    adm::Bytes state;
    adm_cell robot = grid.start();
    for (; robot != adm_cell{17, 1}; people.step()) {
        model.encode(robot, people.cells(), state);
        adm_action action = pilot.tick(state).choose(ADM_CHOICE_CAUTIOUS);
        pilot.take(action);
        robot = model.decode(model.follow(state, action)).robot;
    }
    CHECK(pilot.stage() == ADM_STAGE_DONE && pilot.spent() >= 24);
}

void a_pilot_goes_on_in_the_model_of_a_changed_grid(adm::Context &context)
{
    auto grid = adm::Grid::read(context, "S...G\n.....\n");
    auto model = grid.model(context);
    adm::Pilot pilot(model, winning, 99, 9);
    auto start = model.encode(grid.start(), {});
    CHECK(pilot.tick(start).worst() == 4);
    pilot.take(pilot.cursor().choose(ADM_CHOICE_CAUTIOUS));

    grid.set_terrain(context, {2, 0}, '#');
    model = grid.model(context, 40);
    pilot.set_model(model);
    CHECK(model.state_size() != start.size());
    FAILS(ADM_ERROR_ARGUMENT, "bytes here", pilot.tick(start));
    FAILS(ADM_ERROR_ARGUMENT, "bytes here", pilot.set_model(model, start));
    CHECK(pilot.tick(model.encode({1, 0}, {})).worst() == 6);

    grid.set_terrain(context, {2, 0}, '.');
    pilot.set_model(grid.model(context), start);
    CHECK(pilot.tick(start).worst() == 5 && pilot.spent() == 1);
}

void what_a_grid_or_a_problem_made_outlives_it(adm::Context &context)
{
    auto grid = adm::Grid::read(context, "S.G\n##.\nE#.\n");
    adm::Walkers people(context, grid, 1);
    auto model = grid.model(context);
    auto game = grid.game(context);
    grid = {};
    people.step();
    CHECK(model.look(model.encode({0, 0}, people.cells()), 9).bounds(context).aval_high == 2);
    CHECK(game.state_name(game.initial()) == "0,0/0,2/sys");

    game = adm::Pddl::read_files(context, "examples/models/ford/domain.pddl",
                                 "examples/models/ford/problem.pddl")
               .game();
    CHECK(game.state_name(game.initial()) == "{at(farm)}");
}

void ros_maps_have_a_frame(adm::Context &context)
{
    auto lab = adm::Grid::read_ros_file(context, "examples/games/lab.yaml", 0.5);
    CHECK(lab.frame()->x == -0.5 && lab.cell_at(context, {0.1, 0.6}) == adm_cell{1, 2});
    CHECK(lab.centre({1, 2}).x == 0.25 && lab.centre({1, 2}).y == 0.75);
    const char *yaml = "image: lab.png\nresolution: 0.05\norigin: [0, 0, 0]\nnegate: 0\n"
                       "occupied_thresh: 0.65\nfree_thresh: 0.196\n";
    CHECK(adm::Grid::read_ros(context, yaml, 0.5, "examples/games").width() == lab.width());
    FAILS(ADM_ERROR_INPUT, "m.yaml", adm::Grid::read_ros(context, "image: [", 0.5, {}, "m.yaml"));

    const int8_t data[] = {0, 100};
    adm_ros_occupancy message{};
    message.data = data;
    message.count = message.width = 2;
    message.height = 1;
    message.resolution = 1;
    auto row = adm::Grid::read_ros_occupancy(context, message, 1);
    CHECK(row.terrain({0, 0}) == '.' && row.terrain({1, 0}) == '#');
    row.set_frame(context, {2, 0, 0, 1, 0});
    CHECK(row.centre({1, 0}).x == 3);
}

void pddl_gives_games_models_and_facts(adm::Context &context)
{
    auto pddl = adm::Pddl::read_files(context, "examples/models/ford/domain.pddl",
                                      "examples/models/ford/problem.pddl");
    pddl.set_default_cost(2);
    auto game = pddl.game();
    auto values = adm::Values::solve(context, game);
    CHECK(values.aval(game.initial()) == 6 && values.cval(game.initial()) == 2);
    adm_state mill = pddl.facts_to_state(game, {"(at mill)"});
    CHECK(values.aval(mill) == 4 && pddl.state_to_facts(game, mill) == adm::Facts{"at(mill)"});
    CHECK(pddl.facts_to_bytes(pddl.bytes_to_facts(pddl.start())) == pddl.start());
    FAILS(ADM_ERROR_INPUT, "mil", pddl.facts_to_bytes({"at(mil)"}));
    FAILS(ADM_ERROR_INPUT, "wade", pddl.set_env_actions("wad"));

    pddl.set_task(adm::Task::read(context, "F at(bridge)"));
    auto model = pddl.model();
    auto start = pddl.start();
    pddl = {};
    CHECK(adm::Pilot(model, winning, 9, 3).tick(start).worst() == 4);
    FAILS(ADM_ERROR_INPUT,
          "d.pddl:1:", adm::Pddl::read(context, "(define", "", "d.pddl", "p.pddl"));
}

void an_executive_outlives_its_problem_and_what_its_watch_throws(adm::Context &context)
{
    auto pddl = adm::Pddl::read_files(context, "examples/models/ford/domain.pddl",
                                      "examples/models/ford/problem.pddl");
    adm::ExecutiveSettings settings;
    settings.budget = 3;
    adm::Executive whole(pddl, settings);
    adm::Executive looking;
    bool meddles = true;
    looking = adm::Executive(pddl, settings, [&](const adm_look_progress &) {
        if (meddles)
            looking.took({});
        return true;
    });
    pddl = {};
    FAILS(ADM_ERROR_ARGUMENT, "must not", looking.sense({"at(farm)"}));
    meddles = false;
    adm_answer answer = looking.sense({"at(farm)"});
    CHECK(answer.spent == 0 && !answer.surprise && !answer.exact);

    answer = whole.sense({"at(farm)"});
    CHECK(answer.action == std::string("walk(farm,mill)") && answer.worst == 3);
    FAILS(ADM_ERROR_INPUT, "at(mill)", whole.sense({"at(mil)"}));
    whole.took("wade(farm,town)");
    whole.set_remaining(3);
    CHECK(whole.sense({"at(farm)"}).worst == 4);
    FAILS(ADM_ERROR_ARGUMENT, "", adm::Executive().sense({}));
}

void a_navigator_runs_an_errand_and_gives_its_errors_with_a_braking_velocity(adm::Context &context)
{
    adm::NavigatorSettings settings;
    settings.speed = 0;
    FAILS(ADM_ERROR_ARGUMENT, "speed", adm::Navigator(context, settings));
    adm::Navigator navigator(context);
    navigator.read_map("examples/games/lobby.yaml");
    navigator.set_goal(8, 4);
    navigator.mark("store", 1.5, 1.5);
    navigator.set_task(adm::Task::read(context, "F(store & F goal)"));
    navigator.block(3.5, 1.5, 4.5, 3.5);
    adm_body robot{6, 2.5, 0, 0};
    CHECK(navigator.tick(robot).status == ADM_TRIP_NO_WAY && !navigator.candidate(0));
    navigator.clear(3.5, 1.5, 4.5, 3.5);
    const std::vector<adm_body> people{{7, 6.8, 0, 0}};
    adm::Command command{};
    int ticks = 0;
    for (; (command = navigator.tick(robot, people)).status == ADM_TRIP_MOVING; ticks++)
        robot = {robot.x + command.vx / 10, robot.y + command.vy / 10, command.vx, command.vy};
    CHECK(command.status == ADM_TRIP_ARRIVED && !command.error && ticks > 100);

    const int8_t wall = 100;
    adm_ros_occupancy mask{};
    mask.data = &wall;
    mask.count = mask.width = mask.height = 1;
    mask.resolution = 1;
    navigator.remove_map();
    navigator.set_map(mask, ADM_LAYER_KEEP_OUT);
    CHECK(!navigator.tick({-0.26, 0.5, 0, 0}).error && navigator.vet(1, 0).vx < 0.1);
    context.set_progress([](std::string_view, uint64_t, uint64_t) -> bool { throw 1; });
    command = navigator.tick({5, 5, 1, 0});
    CHECK(command.error == ADM_ERROR_CANCELLED && command.vx == 0.75 && !navigator.error().empty());
    context.set_progress(nullptr);
}

void a_cart_drives_round_what_a_scan_shows_and_rests_on_a_heading(adm::Context &context)
{
    const double outline[] = {0.4, 0.3, -0.4, 0.3, -0.4, -0.3, 0.4, -0.3};
    adm::NavigatorSettings settings;
    settings.drive = ADM_DRIVE_DIFFERENTIAL;
    settings.footprint = outline;
    settings.corner_count = 4;
    adm::Navigator navigator(context, settings);
    navigator.set_goal_pose(4, 0, 1.5);
    navigator.limit_speed(0.5);
    FAILS(ADM_ERROR_ARGUMENT, "speed limit", navigator.limit_speed(2));
    FAILS(ADM_ERROR_ARGUMENT, "no tick", navigator.sent(0, 0));
    FAILS(ADM_ERROR_INPUT, "a step", navigator.scan(0, 0, 0, 0, 8, {2.0F}));
    CHECK(navigator.way().empty());
    navigator.scan(0, 0, -0.1, 0.05, 8, std::vector<float>(5, 2));

    adm::RobotReport robot;
    adm::Steering steering{};
    for (int ticks = 0; ticks < 400 && steering.status <= ADM_TRIP_WAITING; ticks++) {
        steering = navigator.drive(robot, {{9, 9, 0, 0}});
        CHECK(!steering.error && steering.forward <= 0.5);
        CHECK(std::hypot(robot.x - 2, robot.y) > 0.4);
        if (ticks == 30) {
            const std::vector<adm::WayCorner> way = navigator.way();
            CHECK(way.size() > 2 && std::hypot(way[0].x - robot.x, way[0].y - robot.y) < 0.1);
            CHECK(std::hypot(way.back().x - 4, way.back().y) < 0.25);
        }
        robot.forward = steering.forward;
        robot.turn = steering.turn;
        robot.x += std::cos(robot.yaw + robot.turn / 20) * robot.forward / 10;
        robot.y += std::sin(robot.yaw + robot.turn / 20) * robot.forward / 10;
        robot.yaw += robot.turn / 10;
    }
    CHECK(steering.status == ADM_TRIP_ARRIVED && std::abs(robot.yaw - 1.5) <= 0.25);
}

void a_wheeled_robot_gets_its_errors_with_a_braking_command(adm::Context &context)
{
    adm::NavigatorSettings settings;
    settings.drive = ADM_DRIVE_DIFFERENTIAL;
    adm::Navigator navigator(context, settings);
    navigator.set_goal(9, 0);
    CHECK(navigator.vet_drive(1, 0).error == ADM_ERROR_ARGUMENT);
    CHECK(navigator.drive(adm::RobotReport()).forward > 0);
    adm::Steering steering = navigator.vet_drive(0, 0.25);
    CHECK(!steering.error && steering.forward == 0 && steering.turn == 0.25);
    navigator.sent(1, 0);
    steering = navigator.brake();
    CHECK(steering.error && steering.status == ADM_TRIP_REFUSED && steering.forward == 0.75);
    context.set_progress([](std::string_view, uint64_t, uint64_t) -> bool { throw 1; });
    steering = navigator.drive(adm::RobotReport());
    CHECK(steering.error == ADM_ERROR_CANCELLED && steering.forward == 0.5);
    context.set_progress(nullptr);
    CHECK(navigator.tick({0, 0, 0, 0}).error == ADM_ERROR_ARGUMENT);
    CHECK(adm::Navigator().drive(adm::RobotReport()).status == ADM_TRIP_REFUSED);
    FAILS(ADM_ERROR_ARGUMENT, "no heading", adm::Navigator(context).set_goal_pose(1, 1, 0));
}

} // namespace

int main()
{
    return run({
        TEST(a_grid_is_made_cell_by_cell),
        TEST(cells_and_states_map_to_each_other),
        TEST(a_pilot_crosses_among_walkers),
        TEST(a_pilot_goes_on_in_the_model_of_a_changed_grid),
        TEST(what_a_grid_or_a_problem_made_outlives_it),
        TEST(ros_maps_have_a_frame),
        TEST(a_navigator_runs_an_errand_and_gives_its_errors_with_a_braking_velocity),
        TEST(a_cart_drives_round_what_a_scan_shows_and_rests_on_a_heading),
        TEST(a_wheeled_robot_gets_its_errors_with_a_braking_command),
        TEST(pddl_gives_games_models_and_facts),
        TEST(an_executive_outlives_its_problem_and_what_its_watch_throws),
    });
}
