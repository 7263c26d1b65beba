/**
 * @file
 * C++: games, from text, from a lambda or from a builder.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_GAME_HPP
#define ADMISSIBLE_CXX_GAME_HPP

#include <admissible/builder.h>
#include <admissible/cxx/state.hpp>
#include <admissible/cxx/task.hpp>
#include <admissible/game.h>
#include <admissible/horizon.h>

namespace admissible
{

/** Where an action leads, and what it costs. */
struct Edge {
    adm_state target; /**< The next state. */
    adm_cost cost;    /**< What Sys pays. */
};

/** As #adm_nominal_fn. @since 1.3 */
using IsNominal = std::function<bool(std::string_view action)>;

/** An immutable game; see game.h. */
class Game : public Handle<adm_game, adm_game_destroy>
{
public:
    using Handle::Handle;

    /** As adm_game_read(). */
    static Game read(Context &context, std::string_view text, const Name &source = {})
    {
        return detail::make<Game>(context, adm_game_read, detail::data(text), text.size(),
                                  source.get());
    }
    /** As adm_game_read_file(). */
    static Game read_file(Context &context, const Name &path)
    {
        return detail::make<Game>(context, adm_game_read_file, path.get());
    }

    /**
     * As adm_game_explore(). It calls `expand(const State &, Expansion<State> &)` once a state.
     * See #is_state for the types that can be a state.
     */
    template <typename State, typename Expand>
    static Game explore(Context &context, const State &start, Expand &&expand)
    {
        return explore_from(context, std::addressof(start), 1, expand);
    }
    /** As adm_game_explore(), from several starts. The first is the initial state. */
    template <typename State, typename Expand>
    static Game explore(Context &context, const std::vector<State> &starts, Expand &&expand)
    {
        return explore_from(context, starts.data(), starts.size(), expand);
    }
    /** As adm_game_explore_numbers(). The states are of the type `uint32_t`. */
    template <typename Expand>
    static Game explore_numbers(Context &context, uint32_t start, uint32_t count, Expand &&expand)
    {
        detail::Call<Expand> call{detail::host(context).get(), expand};
        return detail::make<Game>(context, adm_game_explore_numbers, start, count,
                                  &detail::expand<uint32_t, decltype(call)>, &call);
    }

    /** As adm_game_product(). */
    Game product(Context &context, const Task &task, uint32_t flags = 0) const
    {
        return detail::make<Game>(context, adm_game_product, get(), task.get(), flags);
    }
    /** As adm_game_unroll(). */
    Game unroll(Context &context, adm_total budget) const
    {
        return detail::make<Game>(context, adm_game_unroll, get(), budget);
    }
    /** As adm_game_mark_nominal(). An empty function leaves no marks. @since 1.3 */
    Game mark_nominal(Context &context, const IsNominal &is_nominal) const
    {
        adm_nominal_fn ask = [](void *user, const char *action) {
            auto &call = *static_cast<detail::Call<const IsNominal> *>(user);
            return call.host->guard(false, [&] { return call.function(action); });
        };
        detail::Call<const IsNominal> call{detail::host(context).get(), is_nominal};
        return detail::make<Game>(context, adm_game_mark_nominal, get(), is_nominal ? ask : nullptr,
                                  &call);
    }
    /** As adm_game_base(). It is empty if there is none, and else keeps this game alive. */
    Game base() const noexcept
    {
        Game game;
        if (const adm_game *raw = adm_game_base(get()))
            game.borrow(raw, share());
        return game;
    }

    /** As adm_game_write(). */
    void write(Context &context, const Write &write) const
    {
        detail::Call<const Write> call{detail::host(context).get(), write};
        detail::call(context, adm_game_write, get(), detail::write, &call);
    }
    /** As adm_game_write_file(). */
    void write_file(Context &context, const Name &path) const
    {
        detail::call(context, adm_game_write_file, get(), path.get());
    }

    /** As adm_game_state_count(). */
    uint32_t state_count() const noexcept { return adm_game_state_count(get()); }
    /** As adm_game_edge_count(). */
    uint64_t edge_count() const noexcept { return adm_game_edge_count(get()); }
    /** As adm_game_goal_count(). */
    uint32_t goal_count() const noexcept { return adm_game_goal_count(get()); }
    /** As adm_game_initial(). */
    adm_state initial() const noexcept { return adm_game_initial(get()); }
    /** As adm_game_owner(). */
    adm_player owner(adm_state state) const noexcept { return adm_game_owner(get(), state); }
    /** As adm_game_is_goal(). */
    bool is_goal(adm_state state) const noexcept { return adm_game_is_goal(get(), state); }
    /** As adm_game_action_count(). */
    uint32_t action_count(adm_state state) const noexcept
    {
        return adm_game_action_count(get(), state);
    }
    /** As adm_game_edge(). */
    Edge edge(adm_state state, adm_action action) const
    {
        Edge edge{};
        detail::must(adm_game_edge(get(), state, action, &edge.target, &edge.cost));
        return edge;
    }
    /** As adm_game_is_nominal(). @since 1.3 */
    bool is_nominal(adm_state state, adm_action action) const noexcept
    {
        return adm_game_is_nominal(get(), state, action);
    }
    /** As adm_game_origin(). */
    adm_state origin(adm_state state) const noexcept { return adm_game_origin(get(), state); }
    /** As adm_game_spent(). */
    adm_total spent(adm_state state) const
    {
        return detail::get<adm_total>(adm_game_spent, get(), state);
    }

    /** As adm_game_state_name(). */
    std::string_view state_name(adm_state state) const noexcept
    {
        return detail::view(adm_game_state_name(get(), state));
    }
    /** As adm_game_action_name(). */
    std::string_view action_name(adm_state state, adm_action action) const noexcept
    {
        return detail::view(adm_game_action_name(get(), state, action));
    }
    /** As adm_game_find_state(). */
    adm_state find_state(const Name &name) const noexcept
    {
        return adm_game_find_state(get(), name.get());
    }
    /** As adm_game_find_action(). */
    adm_action find_action(adm_state state, const Name &name) const noexcept
    {
        return adm_game_find_action(get(), state, name.get());
    }
    /** As adm_game_atom_count(). */
    uint32_t atom_count() const noexcept { return adm_game_atom_count(get()); }
    /** As adm_game_atom_name(). */
    std::string_view atom_name(uint32_t atom) const noexcept
    {
        return detail::view(adm_game_atom_name(get(), atom));
    }
    /** As adm_game_label_count(). */
    uint32_t label_count(adm_state state) const noexcept
    {
        return adm_game_label_count(get(), state);
    }
    /** As adm_game_label(). */
    uint32_t label(adm_state state, uint32_t index) const noexcept
    {
        return adm_game_label(get(), state, index);
    }

    /** As adm_game_state_size(). */
    size_t state_size() const noexcept { return adm_game_state_size(get()); }
    /** A copy of adm_game_state_bytes(). It throws if there are none, or not as many. */
    template <typename State> State state_as(adm_state state) const
    {
        return detail::state_from<State>(adm_game_state_bytes(get(), state), state_size());
    }
    /** As adm_game_find_bytes(). It throws if the game's states have another size. */
    template <typename State> adm_state find(const State &state) const
    {
        return adm_game_find_bytes(get(), detail::bytes_of(state, state_size()), state_size());
    }

    /** As adm_game_is_exact(). */
    bool is_exact() const noexcept { return adm_game_is_exact(get()); }
    /** As adm_game_is_frontier(). */
    bool is_frontier(adm_state state) const noexcept { return adm_game_is_frontier(get(), state); }
    /** As adm_game_close_frontier(). @since 1.2 */
    Game close_frontier(Context &context) const
    {
        return detail::make<Game>(context, adm_game_close_frontier, get());
    }
    /** As adm_game_close_for_run(). @since 1.3 */
    Game close_for_run(Context &context, adm_total remaining, adm_risk risk = ADM_RISK_TAKE) const
    {
        return detail::make<Game>(context, adm_game_close_for_run, get(), remaining, risk);
    }
    /** As adm_game_bounds(). */
    adm_bounds bounds(Context &context) const
    {
        adm_bounds bounds{};
        detail::call(context, adm_game_bounds, get(), &bounds);
        return bounds;
    }

private:
    template <typename State, typename Expand>
    static Game explore_from(Context &context, const State *starts, size_t count, Expand &expand)
    {
        detail::Call<Expand> call{detail::host(context).get(), expand};
        return detail::make<Game>(context, adm_game_explore, starts, count,
                                  detail::state_size<State>(),
                                  &detail::expand<State, decltype(call)>, &call);
    }
};

/** A game under construction; see builder.h. */
class Builder : public Handle<adm_builder, adm_builder_destroy>
{
public:
    /** An empty handle. */
    Builder() = default;
    /** As adm_builder_create(). */
    explicit Builder(Context &context)
        : Handle(detail::make<Handle>(context, adm_builder_create)), host_(detail::host(context))
    {
    }

    /** As adm_builder_add_state(). */
    adm_state add_state(adm_player owner, const Name &name = {})
    {
        adm_state state = ADM_NONE;
        detail::must(host_, adm_builder_add_state(get(), owner, name.get(), &state));
        return state;
    }
    /** As adm_builder_find_state(). */
    adm_state find_state(const Name &name) const noexcept
    {
        return adm_builder_find_state(get(), name.get());
    }
    /** As adm_builder_add_edge(). */
    void add_edge(adm_state from, adm_state to, adm_cost cost, const Name &action = {})
    {
        detail::must(host_, adm_builder_add_edge(get(), from, to, cost, action.get()));
    }
    /** As adm_builder_mark_nominal(). @since 1.3 */
    void mark_nominal() { detail::must(host_, adm_builder_mark_nominal(get())); }
    /** As adm_builder_set_initial(). */
    void set_initial(adm_state state)
    {
        detail::must(host_, adm_builder_set_initial(get(), state));
    }
    /** As adm_builder_set_goal(). */
    void set_goal(adm_state state) { detail::must(host_, adm_builder_set_goal(get(), state)); }
    /** As adm_builder_add_label(). */
    void add_label(adm_state state, const Name &atom)
    {
        detail::must(host_, adm_builder_add_label(get(), state, atom.get()));
    }
    /** As adm_builder_add_atom(). */
    void add_atom(const Name &atom)
    {
        detail::must(host_, adm_builder_add_atom(get(), atom.get()));
    }
    /** As adm_builder_finish(). */
    Game finish() { return detail::make<Game>(host_, adm_builder_finish, get()); }

private:
    detail::SharedHost host_;
};

} // namespace admissible

#endif
