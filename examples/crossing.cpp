// A robot crosses a map among a hundred people, and looks three moves ahead at each tick.
//
//     c++ -std=c++17 crossing.cpp $(pkg-config --cflags --libs admissible-worlds)
//     ./a.out examples/games/warehouse.grid
#include <admissible/admissible.hpp>

#include <iostream>

int main(int argc, char **argv)
try {
    admissible::Context context;
    auto grid =
        admissible::Grid::read_file(context, argc > 1 ? argv[1] : "examples/games/warehouse.grid");
    grid.scatter(context, 100, /* seed */ 1);
    admissible::Walkers people(context, grid, /* seed */ 1); // they stand in for the sensors
    auto model = grid.model(context);
    admissible::Pilot pilot(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, /* budget */ 1000, 3);
    for (adm_cell robot = grid.start();; people.step()) {
        auto state = model.encode(robot, people.cells());
        auto answers = pilot.tick(state);
        if (answers.done())
            break;
        adm_action action = answers.choose(ADM_CHOICE_CAUTIOUS);
        pilot.take(action);
        robot = model.decode(model.follow(state, action)).robot; // a real robot drives here
    }
    std::cout << (pilot.stage() == ADM_STAGE_DONE ? "arrived for " : "stopped after ")
              << pilot.spent() << '\n';
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
