// A model of your own, in C++17. A robot must go up three floors. The ramp is sure and tiring; the
// lift is cheap, but other people send it where they like.
//
//     c++ -std=c++17 planner.cpp $(pkg-config --cflags --libs admissible)
#include <admissible/admissible.hpp>

#include <iostream>

namespace adm = admissible;

struct State {
    int robot; // floors
    int lift;
    adm_player turn;
};

static void building(const State &at, adm::Expansion<State> &next)
{
    const int top = 3;
    next.set_owner(at.turn);
    if (at.robot == top) {
        next.set_goal();
    } else if (at.turn == ADM_PLAYER_SYS) {
        next.add_edge({at.robot + 1, at.lift, ADM_PLAYER_ENV}, 4, "ramp");
        next.add_edge({at.robot, at.lift, ADM_PLAYER_ENV}, 1, "wait");
        if (at.lift == at.robot)
            next.add_edge({top, top, ADM_PLAYER_ENV}, 1, "ride");
    } else {
        next.add_edge({at.robot, at.lift, ADM_PLAYER_SYS}, 0, "stay");
        if (at.lift > 0)
            next.add_edge({at.robot, at.lift - 1, ADM_PLAYER_SYS}, 0, "down");
        if (at.lift < top)
            next.add_edge({at.robot, at.lift + 1, ADM_PLAYER_SYS}, 0, "up");
    }
}

// Plays boldly. The lift comes down a floor each turn, or never moves.
static void play(const adm::Game &game, adm::Cursor run, bool lift_comes)
{
    std::cout << (lift_comes ? "  the lift comes: " : "  it never does:  ");
    while (!run.done()) {
        if (run.turn() == ADM_PLAYER_SYS) {
            adm_action action = run.choose(ADM_CHOICE_BOLD);
            std::cout << run.action_name(action) << ' ';
            run.take(action);
        } else {
            auto sensed = game.state_as<State>(run.state());
            sensed.turn = ADM_PLAYER_SYS;
            if (lift_comes && sensed.lift > sensed.robot)
                sensed.lift--;
            run.observe(game.find(sensed));
        }
    }
    bool arrived = run.outcome() == ADM_OUTCOME_REACHED;
    std::cout << (arrived ? "-> arrives for " : "-> gives up after ") << run.spent() << '\n';
}

int main()
try {
    adm::Context context;
    auto game = adm::Game::explore(context, State{0, 2, ADM_PLAYER_SYS}, building);
    std::cout << game.state_count() << " states\n";
    for (auto [title, objective] : {std::pair("admissible", ADM_OBJECTIVE_ADMISSIBLE),
                                    {"admissible winning", ADM_OBJECTIVE_ADMISSIBLE_WINNING}}) {
        // One solve serves every budget.
        auto transducer = adm::Transducer::solve(context, game, objective);
        for (adm_total budget : {8U, 14U}) {
            std::cout << title << ", budget " << budget << '\n';
            play(game, adm::Cursor(transducer, budget), true);
            play(game, adm::Cursor(transducer, budget), false);
        }
    }
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
