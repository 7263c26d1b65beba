/**
 * @file
 * C++: one run, its allowed actions, and all runs.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_CURSOR_HPP
#define ADMISSIBLE_CXX_CURSOR_HPP

#include <admissible/carry.h>
#include <admissible/cursor.h>
#include <admissible/cxx/solve.hpp>
#include <admissible/walk.h>

namespace admissible
{

/** The actions that a cursor allowed when it was asked, in their order. It allocates nothing. */
class Allowed
{
public:
    /** Goes through the actions. It stays valid for as long as the transducer does. */
    class iterator
    {
    public:
        /** @cond */
        using iterator_category = std::input_iterator_tag;
        using value_type = adm_action;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = adm_action;

        iterator() = default;
        explicit iterator(const adm_cursor &cursor) noexcept : cursor_(cursor) { seek(0); }
        adm_action operator*() const noexcept { return action_; }
        iterator &operator++() noexcept
        {
            seek(action_ + 1);
            return *this;
        }
        iterator operator++(int) noexcept
        {
            iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const iterator &other) const noexcept { return action_ == other.action_; }
        bool operator!=(const iterator &other) const noexcept { return action_ != other.action_; }
        /** @endcond */

    private:
        void seek(adm_action action) noexcept
        {
            uint32_t count = adm_cursor_action_count(&cursor_);
            while (action < count && !adm_cursor_allows(&cursor_, action))
                action++;
            action_ = action < count ? action : ADM_NONE;
        }

        adm_cursor cursor_{};
        adm_action action_ = ADM_NONE;
    };

    /** Those of a C cursor, which is copied. */
    explicit Allowed(const adm_cursor &cursor) noexcept : first_(cursor) {}
    /** The first allowed action. */
    iterator begin() const noexcept { return first_; }
    /** Past the last. */
    iterator end() const noexcept { return {}; }
    /** Whether none is allowed. */
    bool empty() const noexcept { return begin() == end(); }
    /** How many are allowed. It counts them. */
    size_t size() const noexcept { return static_cast<size_t>(std::distance(begin(), end())); }

private:
    iterator first_;
};

/**
 * One run; see cursor.h. Copy it to look ahead. It borrows its transducer, which may be moved but
 * must outlive it. Only a call that throws allocates, and it leaves the run as it was.
 */
class Cursor
{
public:
    /** A run that has not started. It is done, and refuses every move. */
    Cursor() = default;
    /** Copies a C cursor. */
    explicit Cursor(const adm_cursor &raw) noexcept : raw_(raw) {}
    /** As adm_cursor_start(). */
    Cursor(const Transducer &transducer, adm_total budget, adm_rule rule = ADM_RULE_COMMITTED)
    {
        detail::must(adm_cursor_start(&raw_, transducer.get(), budget, rule));
    }
    /** As adm_cursor_start_at(). */
    static Cursor start_at(const Transducer &transducer, adm_state state, adm_total budget,
                           adm_rule rule = ADM_RULE_COMMITTED)
    {
        Cursor cursor;
        detail::must(adm_cursor_start_at(cursor.get(), transducer.get(), state, budget, rule));
        return cursor;
    }

    /** @cond */
    // A temporary transducer would be gone before the run began.
    Cursor(const Transducer &&, adm_total, adm_rule = {}) = delete;
    static Cursor start_at(const Transducer &&, adm_state, adm_total, adm_rule = {}) = delete;
    void carry(const Transducer &&, adm_state) = delete;
    /** @endcond */

    /** The C cursor. */
    adm_cursor *get() noexcept { return &raw_; }
    /** The C cursor. */
    const adm_cursor *get() const noexcept { return &raw_; }

    /** As adm_cursor_outcome(). */
    adm_outcome outcome() const noexcept { return adm_cursor_outcome(get()); }
    /** As adm_cursor_done(). */
    bool done() const noexcept { return adm_cursor_done(get()); }
    /** As adm_cursor_turn(). */
    adm_player turn() const noexcept { return adm_cursor_turn(get()); }
    /** As adm_cursor_state(). */
    adm_state state() const noexcept { return adm_cursor_state(get()); }
    /** As adm_cursor_product_state(). */
    adm_state product_state() const noexcept { return adm_cursor_product_state(get()); }
    /** As adm_cursor_spent(). */
    adm_total spent() const noexcept { return adm_cursor_spent(get()); }
    /** As adm_cursor_budget(). */
    adm_total budget() const noexcept { return adm_cursor_budget(get()); }
    /** As adm_cursor_region(). */
    adm_region region() const noexcept { return adm_cursor_region(get()); }
    /** As adm_cursor_level(). */
    adm_level level() const noexcept { return adm_cursor_level(get()); }
    /** As adm_cursor_worst(). */
    adm_total worst() const noexcept { return adm_cursor_worst(get()); }
    /** As adm_cursor_hope(). */
    adm_total hope() const noexcept { return adm_cursor_hope(get()); }
    /** As adm_cursor_promise(). */
    adm_total promise() const noexcept { return adm_cursor_promise(get()); }
    /** As adm_cursor_regret(). */
    adm_total regret() const noexcept { return adm_cursor_regret(get()); }
    /** As adm_cursor_nominal_case(). @since 1.3 */
    adm_total nominal_case() const noexcept { return adm_cursor_nominal_case(get()); }
    /** As adm_cursor_needs_look(). @since 1.3 */
    bool needs_look(adm_choice choice) const noexcept
    {
        return adm_cursor_needs_look(get(), choice);
    }

    /** The allowed actions, as in `for (adm_action action : cursor.allowed())`. */
    Allowed allowed() const noexcept { return Allowed(raw_); }
    /** As adm_cursor_allows(). */
    bool allows(adm_action action) const noexcept { return adm_cursor_allows(get(), action); }
    /** As adm_cursor_strikes(). */
    bool strikes(adm_action action) const noexcept { return adm_cursor_strikes(get(), action); }
    /** As adm_cursor_is_nominal(). @since 1.3 */
    bool is_nominal(adm_action action) const noexcept
    {
        return adm_cursor_is_nominal(get(), action);
    }
    /** As adm_cursor_regret_after(). */
    adm_total regret_after(adm_action action) const noexcept
    {
        return adm_cursor_regret_after(get(), action);
    }
    /** As adm_cursor_explain(). */
    adm_explanation explain(adm_action action) const
    {
        return detail::get<adm_explanation>(adm_cursor_explain, get(), action);
    }
    /** As adm_cursor_choose(). */
    adm_action choose(adm_choice choice) const
    {
        return detail::get<adm_action>(adm_cursor_choose, get(), choice);
    }

    /** As adm_cursor_action_count(). */
    uint32_t action_count() const noexcept { return adm_cursor_action_count(get()); }
    /** As adm_cursor_action_name(). */
    std::string_view action_name(adm_action action) const noexcept
    {
        return detail::view(adm_cursor_action_name(get(), action));
    }
    /** As adm_cursor_find_action(). */
    adm_action find_action(const Name &name) const noexcept
    {
        return adm_cursor_find_action(get(), name.get());
    }
    /** As adm_cursor_action_to(). */
    adm_action action_to(adm_state state) const
    {
        return detail::get<adm_action>(adm_cursor_action_to, get(), state);
    }
    /** As adm_cursor_edge(). */
    Edge edge(adm_action action) const
    {
        Edge edge{};
        detail::must(adm_cursor_edge(get(), action, &edge.target, &edge.cost));
        return edge;
    }

    /** As adm_cursor_take(). */
    void take(adm_action action) { detail::must(adm_cursor_take(get(), action)); }
    /** As adm_cursor_observe(). */
    void observe(adm_state state) { detail::must(adm_cursor_observe(get(), state)); }
    /** As observe(), but a surprise is no error: it gives false, and restart() can follow. */
    [[nodiscard]] bool try_observe(adm_state state)
    {
        return is_explained(adm_cursor_observe(get(), state));
    }
    /** As adm_cursor_observe_env(), but a surprise gives false. @since 1.3 */
    [[nodiscard]] bool try_observe_env(adm_state state, uint32_t most_moves)
    {
        return is_explained(adm_cursor_observe_env(get(), state, most_moves));
    }
    /** As adm_cursor_force(). */
    void force(adm_action action) { detail::must(adm_cursor_force(get(), action)); }
    /** As adm_cursor_restart(). */
    void restart(adm_state state) { detail::must(adm_cursor_restart(get(), state)); }
    /** As adm_cursor_set_remaining(). */
    void set_remaining(adm_total remaining)
    {
        detail::must(adm_cursor_set_remaining(get(), remaining));
    }
    /** As adm_cursor_carry(). The old transducer must still exist. */
    void carry(const Transducer &transducer, adm_state state)
    {
        detail::must(adm_cursor_carry(get(), transducer.get(), state));
    }

private:
    static bool is_explained(adm_status status)
    {
        if (status != ADM_ERROR_NOT_SUCCESSOR)
            detail::must(status);
        return status == ADM_OK;
    }

    adm_cursor raw_{};
};

/** As adm_game_product_from(). */
inline Game product_from(Context &context, const Game &game, adm_state state, const Cursor &run)
{
    return detail::make<Game>(context, adm_game_product_from, game.get(), state, run.get());
}

/** As #adm_visit_fn: returns false to end the walk. */
using Visit = std::function<bool(const Cursor &cursor, View<adm_move> history)>;

/** As adm_walk(). */
inline void walk(Context &context, const Cursor &start, const Visit &visit)
{
    auto on_visit = [](void *user, const adm_cursor *at, const adm_move *history, size_t length) {
        auto &call = *static_cast<detail::Call<const Visit> *>(user);
        return call.host->guard(false, [&] {
            return call.function(Cursor(*at), {history, length});
        });
    };
    detail::Call<const Visit> call{detail::host(context).get(), visit};
    detail::call(context, adm_walk, start.get(), on_visit, &call);
}

} // namespace admissible

#endif
