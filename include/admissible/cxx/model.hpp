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
    /** As #adm_heuristic_fn: returns the cost, and may fill @p after. @since 1.2 */
    using Heuristic = std::function<adm_total(const State &state, adm_stage stage, adm_total *after,
                                              uint32_t action_count)>;
    /** As #adm_look_fn: returns true to go on, unlike Pilot::Stop. @since 1.2 */
    using Watch = std::function<bool(const adm_look_progress &progress)>;

    /** An empty handle. */
    Model() = default;
    /** As adm_model_create(). The callbacks are kept for as long as the model or a pilot is. */
    Model(Context &context, Expand expand, Estimate estimate = nullptr)
        : host_(detail::host(context))
    {
        adm_expand_fn on_expand = expand ? &detail::expand<State, Callbacks> : nullptr;
        adm_estimate_fn estimator = estimate ? on_estimate : nullptr;
        auto *callbacks = new Callbacks{host_, std::move(expand), std::move(estimate), {}};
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

    /** As adm_model_set_heuristic(), for a model that was made from your callbacks. @since 1.2 */
    void set_heuristic(adm_heuristic kind, Heuristic heuristic)
    {
        auto *callbacks =
            static_cast<Callbacks *>(adm_model_user(get(), &detail::expand<State, Callbacks>));
        if (!callbacks)
            throw Error(ADM_ERROR_ARGUMENT, "set_heuristic: needs a model made from callbacks", 0,
                        0);
        const adm_heuristic_fn askers[] = {
            on_heuristic<ADM_HEURISTIC_GUIDE>, on_heuristic<ADM_HEURISTIC_CVAL>,
            on_heuristic<ADM_HEURISTIC_AVAL>, on_heuristic<ADM_HEURISTIC_NOMINAL_GUIDE>,
            on_heuristic<ADM_HEURISTIC_SURE_GUIDE>};
        auto kept = std::make_shared<Heuristic>(std::move(heuristic));
        bool is_set = *kept && static_cast<unsigned>(kind) <= ADM_HEURISTIC_SURE_GUIDE;
        detail::must(host_, adm_model_set_heuristic(get(), kind, is_set ? askers[kind] : nullptr));
        callbacks->heuristics[kind] = std::move(kept);
    }
    /** As adm_model_set_nominal(). It is kept as long as the model or a pilot is. @since 1.3 */
    void set_nominal(IsNominal is_nominal)
    {
        if (!nominal_)
            nominal_ = std::make_shared<Nominal>(Nominal{host_, {}});
        detail::Callback<bool(std::string_view)> function;
        function.set(std::move(is_nominal));
        detail::must(host_,
                     adm_model_set_nominal(get(), function ? on_nominal : nullptr, nominal_.get()));
        nominal_->function = std::move(function);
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
        detail::call(host_, adm_model_next_stage, share().get(), stage, letter.get(), &stage);
        return stage;
    }
    /** As adm_model_may_finish(), with #adm_atom_values for each atom of the task. @since 1.3 */
    bool may_finish(adm_stage stage, const std::vector<uint8_t> &atoms) const
    {
        if (atoms.size() != adm_task_atom_count(adm_model_task(get())))
            throw Error(ADM_ERROR_ARGUMENT,
                        "may_finish: needs the values of each atom of the task");
        bool may = false;
        detail::must(host_, adm_model_may_finish(get(), stage, atoms.data(), &may));
        return may;
    }
    /** As adm_model_state_size(). */
    size_t state_size() const noexcept { return adm_model_state_size(get()); }

    /** As adm_model_follow(): the state that an action leads to. @p cost may be NULL. */
    [[nodiscard]] State follow(State state, adm_action action, adm_cost *cost = nullptr)
    {
        void *bytes = detail::bytes_of(state, state_size());
        detail::call(host_, adm_model_follow, share().get(), bytes, action, bytes, cost);
        return state;
    }
    /** A copy of adm_model_state_name(). */
    std::string state_name(const State &state)
    {
        const char *name = nullptr;
        auto model = share();
        detail::call(host_, adm_model_state_name, get(), detail::bytes_of(state, state_size()),
                     &name);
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
    /** As adm_game_look_until(). @p run may be NULL. @since 1.2 */
    Game look_until(const State &start, adm_total budget, Watch watch, const Cursor *run = nullptr)
    {
        detail::Call<Watch> call{host_.get(), watch};
        const auto kept = nominal_;
        return detail::make<Game>(host_, adm_game_look_until,
                                  host_ ? host_->context.get() : nullptr, share().get(),
                                  detail::bytes_of(start, state_size()), budget,
                                  watch ? on_watch : nullptr, &call, run ? run->get() : nullptr);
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
        std::shared_ptr<Heuristic> heuristics[ADM_HEURISTIC_SURE_GUIDE + 1];
    };

    struct Nominal {
        detail::SharedHost host;
        detail::Callback<bool(std::string_view)> function;
    };

    static bool on_nominal(void *user, const char *action) noexcept
    {
        auto &nominal = *static_cast<Nominal *>(user);
        return nominal.host->guard(false,
                                   [&] { return nominal.function && nominal.function(action); });
    }

    template <adm_heuristic kind>
    static adm_status on_heuristic(void *user, const void *state, adm_stage stage, adm_total *cost,
                                   adm_total *after, uint32_t action_count) noexcept
    {
        auto &callbacks = *static_cast<Callbacks *>(user);
        const auto running = callbacks.heuristics[kind]; // it may replace itself
        return callbacks.host->guard(ADM_ERROR_CANCELLED, [&] {
            *cost = (*running)(*static_cast<const State *>(state), stage, after, action_count);
            return ADM_OK;
        });
    }

    static bool on_watch(void *user, const adm_look_progress *progress) noexcept
    {
        auto &call = *static_cast<detail::Call<Watch> *>(user);
        return call.host->guard(false, [&] { return call.function(*progress); });
    }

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
        const auto kept = nominal_; // a callback may let go of the model
        adm_context *context = host_ ? host_->context.get() : nullptr;
        return detail::make<Game>(host_, adm_game_look, context, share().get(),
                                  detail::bytes_of(start, state_size()), budget, most_states, run);
    }

    /** @cond */
    template <typename> friend class Pilot;
    friend class GridModel;
    /** @endcond */
    detail::SharedHost host_;
    std::shared_ptr<Nominal> nominal_;
};

/**
 * A control loop on a model of any size; see pilot.h. `Pilot pilot(model, ...)` finds the type.
 * Its callbacks may call set_stop(). Any other call of theirs that would change it throws.
 */
template <typename State> class Pilot : public Handle<adm_pilot, adm_pilot_destroy>
{
public:
    /** As #adm_stop_fn: returns true to stop, unlike Model::Watch. If it throws, the tick ends so
     * too, and throws. */
    using Stop = std::function<bool()>;

    /** An empty handle. */
    Pilot() = default;
    /** As adm_pilot_create(). */
    Pilot(Model<State> &model, adm_objective objective, adm_total budget, uint32_t moves)
        : Handle(detail::make<Handle>(model.host_, adm_pilot_create, model.get(), objective, budget,
                                      moves)),
          host_(model.host_), shared_(std::make_shared<Shared>(Shared{
                                  host_.get(), {}, model.state_size(), false, model.nominal_}))
    {
    }

    /** As adm_pilot_set_risk(). */
    void set_risk(adm_risk risk) { change(adm_pilot_set_risk, risk); }
    /** As adm_pilot_set_limit(). */
    void set_limit(adm_limit limit, uint64_t most) { change(adm_pilot_set_limit, limit, most); }
    /** As adm_pilot_set_remaining(). */
    void set_remaining(adm_total remaining) { change(adm_pilot_set_remaining, remaining); }
    /** As adm_pilot_set_stop(). It allocates, so set it once and let it refer to the deadline. */
    void set_stop(Stop stop)
    {
        adm_stop_fn asker = stop ? on_stop : nullptr;
        if (shared_)
            shared_->stop.set(std::move(stop));
        detail::must(host_, adm_pilot_set_stop(get(), asker, shared_.get()));
    }

    /** As adm_pilot_set_model(), after take(): the task reads the next tick's state. @since 1.2 */
    void set_model(const Model<State> &model) { switch_to(model, nullptr); }
    /** As adm_pilot_set_model(), at a @p state that the task has read already. @since 1.2 */
    void set_model(const Model<State> &model, const State &state)
    {
        switch_to(model, detail::bytes_of(state, model.state_size()));
    }

    /** As adm_pilot_tick(). @return its cursor(). */
    Cursor tick(const State &state)
    {
        change(adm_pilot_tick, detail::bytes_of(state, state_size()));
        return cursor();
    }
    /**
     * As adm_pilot_cursor(): the last tick's answers, or a cursor that has not started. Use them,
     * and their names, only while the pilot exists, and until its next tick, move, observation,
     * new model or cap on bytes.
     */
    Cursor cursor() const noexcept
    {
        const adm_cursor *raw = adm_pilot_cursor(get());
        return raw ? Cursor(*raw) : Cursor();
    }
    /** As adm_pilot_take(). */
    void take(adm_action action) { change(adm_pilot_take, action); }
    /** As adm_pilot_observe(). */
    void observe(const State &state, adm_cost cost = 0)
    {
        change(adm_pilot_observe, detail::bytes_of(state, state_size()), cost);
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
    // What a running call needs, even if a callback moves the pilot or assigns to it.
    struct Shared {
        detail::Host *host;
        detail::Callback<bool()> stop;
        size_t state_size;
        bool is_busy;
        std::shared_ptr<void> nominal; // the model's
    };

    // A tick goes on asking after the callback has removed itself.
    static bool on_stop(void *user) noexcept
    {
        auto &shared = *static_cast<Shared *>(user);
        return shared.host->guard(true, [&] { return shared.stop && shared.stop(); });
    }

    size_t state_size() const noexcept { return shared_ ? shared_->state_size : 0; }

    template <typename Function, typename... Arguments>
    void change(Function function, Arguments... arguments)
    {
        auto shared = shared_;
        if (!shared)
            return detail::must(ADM_ERROR_ARGUMENT);
        if (shared->is_busy)
            throw Error(ADM_ERROR_ARGUMENT, "a callback must not change the pilot that called it");
        detail::call(host_, [&, pilot = share()] {
            shared->is_busy = true;
            adm_status status = function(pilot.get(), arguments...);
            shared->is_busy = false;
            return status;
        });
    }

    void switch_to(const Model<State> &model, const void *state)
    {
        change([shared = shared_.get(), state, next = model.share(),
                nominal = model.nominal_](adm_pilot *pilot) {
            adm_status status = adm_pilot_set_model(pilot, next.get(), state);
            if (status == ADM_OK) {
                shared->state_size = adm_model_state_size(next.get());
                shared->nominal = nominal;
            }
            return status;
        });
    }

    detail::SharedHost host_;
    std::shared_ptr<Shared> shared_;
};

/** @cond */
template <typename State> Pilot(Model<State> &, adm_objective, adm_total, uint32_t) -> Pilot<State>;
/** @endcond */

} // namespace admissible

#endif
