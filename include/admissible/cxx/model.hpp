/**
 * @file
 * C++: a model of any size, a look at it, and the pilot.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_MODEL_HPP
#define ADMISSIBLE_CXX_MODEL_HPP

#include <admissible/cxx/cursor.hpp>
#include <admissible/model.h>
#include <admissible/pilot.h>

namespace admissible
{

/**
 * A world that is too large to enumerate; see model.h. Its states are of a type of yours, for which
 * #is_state holds, or #Bytes. It works with the context that it was made with.
 */
template <typename State> class Model : public Handle<adm_model, adm_model_destroy>
{
public:
    /** As #adm_expand_fn: describes one state. */
    using Expand = std::function<void(const State &state, Expansion<State> &expansion)>;
    /** As #adm_estimate_fn: gives a lower bound on the cost from a state to a goal. */
    using Estimate = std::function<adm_total(const State &state, adm_stage stage)>;

    /** An empty handle. */
    Model() = default;
    /** As adm_model_create(). The callbacks are kept for as long as the model or a pilot is. */
    Model(Context &context, Expand expand, Estimate estimate = nullptr)
        : host_(detail::host(context))
    {
        adm_expand_fn on_expand = expand ? &detail::expand<State, Callbacks> : nullptr;
        adm_estimate_fn estimator = estimate ? on_estimate : nullptr;
        auto *callbacks = new Callbacks{host_, std::move(expand), std::move(estimate)};
        Handle::operator=(detail::make<Handle>(context, adm_model_create,
                                               detail::state_size<State>(), on_expand, callbacks,
                                               on_release));
        detail::must(host_, adm_model_set_estimate(get(), estimator));
    }
    /** Adopts what a C function has made with that context. */
    Model(Context &context, adm_model *raw) noexcept : Handle(raw), host_(detail::host(context)) {}
    /** As adm_model_from_game(), for a `Model<adm_state>`. */
    Model(Context &context, const Game &game)
        : Model(detail::host(context),
                detail::make<Handle>(context, adm_model_from_game, game.get()))
    {
        static_assert(std::is_same_v<State, adm_state>, "a game's model is a Model<adm_state>");
    }

    /** As adm_model_set_consistent(). */
    void set_consistent(bool consistent = true)
    {
        detail::must(host_, adm_model_set_consistent(get(), consistent));
    }
    /** As adm_model_add_atom(). */
    void add_atom(const Name &atom) { detail::must(host_, adm_model_add_atom(get(), atom.get())); }
    /** As adm_model_set_task(). */
    void set_task(const Task &task, uint32_t flags = 0)
    {
        detail::must(host_, adm_model_set_task(get(), task.get(), flags));
    }
    /** As adm_model_next_stage(). */
    adm_stage next_stage(adm_stage stage, const Letter &atoms)
    {
        auto letter = detail::spell(adm_model_task(get()), {&atoms, 1});
        detail::must(host_, adm_model_next_stage(get(), stage, letter.get(), &stage));
        return stage;
    }
    /** As adm_model_state_size(). */
    size_t state_size() const noexcept { return adm_model_state_size(get()); }

    /** As adm_model_follow(): the state that an action leads to. @p cost may be NULL. */
    [[nodiscard]] State follow(State state, adm_action action, adm_cost *cost = nullptr)
    {
        void *bytes = detail::bytes_of(state, state_size());
        detail::must(host_, adm_model_follow(get(), bytes, action, bytes, cost));
        return state;
    }
    /** A copy of adm_model_state_name(). */
    std::string state_name(const State &state)
    {
        const char *name = nullptr;
        detail::must(host_,
                     adm_model_state_name(get(), detail::bytes_of(state, state_size()), &name));
        return std::string(detail::view(name));
    }

    /** As adm_game_look(). */
    Game look(const State &start, adm_total budget, uint64_t most_states = ADM_INFINITY)
    {
        return look_for(nullptr, start, budget, most_states);
    }
    /** As adm_game_look(), for a @p run that Cursor::carry() will move to the result. */
    Game look(const State &start, adm_total budget, uint64_t most_states, const Cursor &run)
    {
        return look_for(run.get(), start, budget, most_states);
    }

    /** @cond */
    Model(detail::SharedHost host, Handle handle) noexcept
        : Handle(std::move(handle)), host_(std::move(host))
    {
    }
    /** @endcond */

private:
    struct Callbacks {
        detail::SharedHost host;
        Expand function;
        Estimate estimate;
    };

    static adm_status on_estimate(void *user, const void *state, adm_stage stage,
                                  adm_total *estimate) noexcept
    {
        auto &callbacks = *static_cast<Callbacks *>(user);
        return callbacks.host->guard(ADM_ERROR_CANCELLED, [&] {
            *estimate = callbacks.estimate(*static_cast<const State *>(state), stage);
            return ADM_OK;
        });
    }

    static void on_release(void *user) noexcept { delete static_cast<Callbacks *>(user); }

    Game look_for(const adm_cursor *run, const State &start, adm_total budget, uint64_t most_states)
    {
        adm_context *context = host_ ? host_->context.get() : nullptr;
        return detail::make<Game>(host_, adm_game_look, context, get(),
                                  detail::bytes_of(start, state_size()), budget, most_states, run);
    }

    /** @cond */
    template <typename> friend class Pilot;
    friend class GridModel;
    /** @endcond */
    detail::SharedHost host_;
};

/** A control loop on a model of any size; see pilot.h. `Pilot pilot(model, ...)` finds the type. */
template <typename State> class Pilot : public Handle<adm_pilot, adm_pilot_destroy>
{
public:
    /** As #adm_stop_fn: returns true to stop. If it throws, the tick ends so too, and throws. */
    using Stop = std::function<bool()>;

    /** An empty handle. */
    Pilot() = default;
    /** As adm_pilot_create(). */
    Pilot(Model<State> &model, adm_objective objective, adm_total budget, uint32_t moves)
        : Handle(detail::make<Handle>(model.host_, adm_pilot_create, model.get(), objective, budget,
                                      moves)),
          host_(model.host_), state_size_(model.state_size())
    {
    }

    /** As adm_pilot_set_risk(). */
    void set_risk(adm_risk risk) { detail::must(host_, adm_pilot_set_risk(get(), risk)); }
    /** As adm_pilot_set_limit(). */
    void set_limit(adm_limit limit, uint64_t most)
    {
        detail::must(host_, adm_pilot_set_limit(get(), limit, most));
    }
    /** As adm_pilot_set_remaining(). */
    void set_remaining(adm_total remaining)
    {
        detail::must(host_, adm_pilot_set_remaining(get(), remaining));
    }
    /** As adm_pilot_set_stop(). It allocates, so set it once and let it refer to the deadline. */
    void set_stop(Stop stop)
    {
        adm_stop_fn asker = stop ? on_stop : nullptr;
        auto stopper = std::make_unique<Stopper>(Stopper{host_.get(), std::move(stop)});
        adm_status status = adm_pilot_set_stop(get(), asker, stopper.get());
        stopper_ = std::move(stopper);
        detail::must(host_, status);
    }

    /** As adm_pilot_tick(). @return its cursor(). */
    Cursor tick(const State &state)
    {
        detail::must(host_, adm_pilot_tick(get(), detail::bytes_of(state, state_size_)));
        return cursor();
    }
    /**
     * As adm_pilot_cursor(): the last tick's answers, or a cursor that has not started. Use them,
     * and their names, only until the next tick, move or observation.
     */
    Cursor cursor() const noexcept
    {
        const adm_cursor *raw = adm_pilot_cursor(get());
        return raw ? Cursor(*raw) : Cursor();
    }
    /** As adm_pilot_take(). */
    void take(adm_action action) { detail::must(host_, adm_pilot_take(get(), action)); }
    /** As adm_pilot_observe(). */
    void observe(const State &state, adm_cost cost = 0)
    {
        detail::must(host_, adm_pilot_observe(get(), detail::bytes_of(state, state_size_), cost));
    }

    /** As adm_pilot_sure_moves(). */
    uint32_t sure_moves() const noexcept { return adm_pilot_sure_moves(get()); }
    /** As adm_pilot_state_count(). */
    uint32_t state_count() const noexcept { return adm_pilot_state_count(get()); }
    /** As adm_pilot_edge_count(). */
    uint64_t edge_count() const noexcept { return adm_pilot_edge_count(get()); }
    /** As adm_pilot_spent(). */
    adm_total spent() const noexcept { return adm_pilot_spent(get()); }
    /** As adm_pilot_stage(). */
    adm_stage stage() const noexcept { return adm_pilot_stage(get()); }

private:
    struct Stopper {
        detail::Host *host;
        Stop stop;
    };

    static bool on_stop(void *user) noexcept
    {
        auto &stopper = *static_cast<Stopper *>(user);
        return stopper.host->guard(true, [&] { return stopper.stop(); });
    }

    detail::SharedHost host_;
    std::unique_ptr<Stopper> stopper_;
    size_t state_size_ = 0;
};

/** @cond */
template <typename State> Pilot(Model<State> &, adm_objective, adm_total, uint32_t) -> Pilot<State>;
/** @endcond */

} // namespace admissible

#endif
