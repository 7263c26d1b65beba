// A model of your own, in C++17. A robot must go up three floors. The ramp is sure and tiring; the
// lift is cheap, but other people send it where they like.
//
//     c++ -std=c++17 planner.cpp $(pkg-config --cflags --libs admissible)
#include <admissible/admissible.h>

#include <cstdint>
#include <cstring>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace
{

struct State {
    std::int32_t robot; // floors
    std::int32_t lift;
    adm_player turn;
};
static_assert(std::has_unique_object_representations_v<State>, "equal states need equal bytes");

struct Building {
    std::int32_t top;
    adm_cost ramp_cost;

    void expand(const State &at, adm_expansion *expansion) const noexcept
    {
        auto edge = [&](const char *action, adm_cost cost, State to) {
            adm_expansion_add_edge(expansion, &to, cost, action);
        };
        adm_expansion_set_owner(expansion, at.turn);
        if (at.robot == top) {
            adm_expansion_set_goal(expansion);
        } else if (at.turn == ADM_PLAYER_SYS) {
            edge("ramp", ramp_cost, {at.robot + 1, at.lift, ADM_PLAYER_ENV});
            edge("wait", 1, {at.robot, at.lift, ADM_PLAYER_ENV});
            if (at.lift == at.robot)
                edge("ride", 1, {top, top, ADM_PLAYER_ENV});
        } else {
            edge("stay", 0, {at.robot, at.lift, ADM_PLAYER_SYS});
            if (at.lift > 0)
                edge("down", 0, {at.robot, at.lift - 1, ADM_PLAYER_SYS});
            if (at.lift < top)
                edge("up", 0, {at.robot, at.lift + 1, ADM_PLAYER_SYS});
        }
    }
};

template <typename Handle> using Owned = std::unique_ptr<Handle, void (*)(Handle *)>;

// Cursors have no context, so their errors come with no more than a status.
void check(adm_status status, const adm_context *context = nullptr)
{
    if (status != ADM_OK)
        throw std::runtime_error(context ? adm_context_error(context) : adm_status_text(status));
}

Owned<adm_context> make_context()
{
    adm_context *context = nullptr;
    check(adm_context_create(&context));
    return {context, adm_context_destroy};
}

Owned<adm_game> explore(adm_context *context, Building building, State start)
{
    // No exception may pass through the library.
    auto expand = [](void *user, const void *state, adm_expansion *expansion) noexcept {
        static_cast<const Building *>(user)->expand(*static_cast<const State *>(state), expansion);
        return ADM_OK;
    };
    adm_game *game = nullptr;
    check(adm_game_explore(context, &start, 1, sizeof start, expand, &building, &game), context);
    return {game, adm_game_destroy};
}

Owned<adm_transducer> solve(adm_context *context, const adm_game *game, adm_objective objective)
{
    adm_transducer *transducer = nullptr;
    check(adm_transducer_solve(context, game, objective, &transducer), context);
    return {transducer, adm_transducer_destroy};
}

// Plays boldly. The lift comes down a floor each turn, or never moves.
std::string play(const adm_game *game, adm_cursor run, bool lift_comes)
{
    std::string plan;
    while (!adm_cursor_done(&run)) {
        if (adm_cursor_turn(&run) == ADM_PLAYER_SYS) {
            adm_action action = 0;
            check(adm_cursor_choose(&run, ADM_CHOICE_BOLD, &action));
            plan.append(adm_cursor_action_name(&run, action)).append(" ");
            check(adm_cursor_take(&run, action));
        } else {
            State sensed{};
            std::memcpy(&sensed, adm_game_state_bytes(game, adm_cursor_state(&run)), sizeof sensed);
            sensed.turn = ADM_PLAYER_SYS;
            if (lift_comes && sensed.lift > sensed.robot)
                sensed.lift--;
            check(adm_cursor_observe(&run, adm_game_find_bytes(game, &sensed, sizeof sensed)));
        }
    }
    bool arrived = adm_cursor_outcome(&run) == ADM_OUTCOME_REACHED;
    return plan + (arrived ? "-> arrives for " : "-> gives up after ") +
           std::to_string(adm_cursor_spent(&run));
}

void report(adm_context *context, const adm_game *game, const char *title, adm_objective objective)
{
    auto transducer = solve(context, game, objective);
    // One solve serves every budget.
    for (adm_total budget : {8U, 14U}) {
        adm_cursor start;
        check(adm_cursor_start(&start, transducer.get(), budget, ADM_RULE_COMMITTED));
        std::cout << title << ", budget " << budget << '\n'
                  << "  the lift comes: " << play(game, start, true) << '\n'
                  << "  it never does:  " << play(game, start, false) << '\n';
    }
}

} // namespace

int main()
{
    try {
        auto context = make_context();
        auto game = explore(context.get(), Building{3, 4}, State{0, 2, ADM_PLAYER_SYS});
        std::cout << adm_game_state_count(game.get()) << " states\n";
        report(context.get(), game.get(), "admissible", ADM_OBJECTIVE_ADMISSIBLE);
        report(context.get(), game.get(), "admissible winning", ADM_OBJECTIVE_ADMISSIBLE_WINNING);
        return 0;
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
