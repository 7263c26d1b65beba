/**
 * @file
 * C++: judging a strategy of your own.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_CHECK_HPP
#define ADMISSIBLE_CXX_CHECK_HPP

#include <admissible/check.h>
#include <admissible/cxx/solve.hpp>

namespace admissible
{

/** The immutable result of a check; see check.h. What it points to lives as long as it does. */
class Report : public Handle<adm_report, adm_report_destroy>
{
public:
    using Handle::Handle;

    /** As adm_report_meets(). */
    bool meets(adm_objective objective) const noexcept
    {
        return adm_report_meets(get(), objective);
    }
    /** As adm_report_in_class(). */
    bool in_class(adm_class which) const noexcept { return adm_report_in_class(get(), which); }
    /** As adm_report_counterexample(). */
    const adm_counterexample *counterexample(adm_objective objective) const noexcept
    {
        return adm_report_counterexample(get(), objective);
    }
    /** As adm_report_mistake(). */
    adm_mistake mistake(adm_objective objective) const noexcept
    {
        return adm_report_mistake(get(), objective);
    }
    /** As adm_report_best(). */
    adm_total best() const noexcept { return adm_report_best(get()); }
    /** As adm_report_worst(). */
    adm_total worst() const noexcept { return adm_report_worst(get()); }
    /** As adm_report_regret(). */
    adm_total regret() const noexcept { return adm_report_regret(get()); }
    /** As adm_report_least_regret(). */
    adm_total least_regret() const noexcept { return adm_report_least_regret(get()); }
    /** As adm_report_hindsight(). */
    const adm_hindsight *hindsight() const noexcept { return adm_report_hindsight(get()); }
    /** As adm_report_position_count(). */
    uint64_t position_count() const noexcept { return adm_report_position_count(get()); }
};

/**
 * A strategy of Sys for one game; see check.h. One that is made of callbacks belongs to the thread
 * of the context that it was made with, even while it is checked.
 */
class Strategy : public Handle<adm_strategy, adm_strategy_destroy>
{
public:
    /** As #adm_decide_fn, with no memory: gives Sys's action, or #ADM_NONE. */
    using Decide = std::function<adm_action(adm_state state, adm_total spent)>;

    /** An empty handle. */
    Strategy() = default;
    /** As adm_strategy_create(): an empty table. */
    Strategy(Context &context, const Game &game)
        : Handle(detail::make<Handle>(context, adm_strategy_create, game.get())),
          host_(detail::host(context))
    {
    }
    /** As adm_strategy_create_with_callbacks(), with no memory. */
    Strategy(Context &context, const Game &game, Decide decide) : host_(detail::host(context))
    {
        auto forget = [decide = std::move(decide)](const void *, adm_state state, adm_total spent) {
            return decide(state, spent);
        };
        create(context, game, {host_, std::move(forget), nullptr}, nullptr, 0);
    }
    /**
     * As adm_strategy_create_with_callbacks(), with a memory for whose type #is_state holds. It
     * calls `decide(const Memory &, state, spent)` and `update(Memory &, state, spent, action)`.
     */
    template <typename Memory, typename Decider, typename Updater>
    Strategy(Context &context, const Game &game, const Memory &memory, Decider decide,
             Updater update)
        : host_(detail::host(context))
    {
        Callbacks callbacks{host_, nullptr, nullptr};
        callbacks.decide = [decide = std::move(decide)](const void *bytes, adm_state state,
                                                        adm_total spent) {
            return decide(*static_cast<const Memory *>(bytes), state, spent);
        };
        callbacks.update = [update = std::move(update)](void *bytes, adm_state state,
                                                        adm_total spent, adm_action action) {
            update(*static_cast<Memory *>(bytes), state, spent, action);
        };
        create(context, game, std::move(callbacks), std::addressof(memory),
               detail::state_size<Memory>());
    }

    /** As adm_strategy_set(). */
    void set(adm_state state, adm_action action)
    {
        detail::must(host_, adm_strategy_set(get(), state, action));
    }
    /** As adm_strategy_set_at(). */
    void set_at(adm_state state, adm_total spent, adm_action action)
    {
        detail::must(host_, adm_strategy_set_at(get(), state, spent, action));
    }

    /** As adm_check(). */
    Report check(Context &context, const Values &values, adm_total budget) const
    {
        return judge(adm_check, context, values, budget);
    }
    /** As adm_check_regret(). */
    Report check_regret(Context &context, const Values &values, adm_total budget) const
    {
        return judge(adm_check_regret, context, values, budget);
    }

private:
    struct Callbacks {
        detail::SharedHost host;
        std::function<adm_action(const void *, adm_state, adm_total)> decide;
        std::function<void(void *, adm_state, adm_total, adm_action)> update;
    };

    static adm_action on_decide(void *user, const void *memory, adm_state state,
                                adm_total spent) noexcept
    {
        auto &callbacks = *static_cast<Callbacks *>(user);
        return callbacks.host->guard<adm_action>(
            ADM_NONE, [&] { return callbacks.decide(memory, state, spent); });
    }

    static void on_update(void *user, void *memory, adm_state state, adm_total spent,
                          adm_action action) noexcept
    {
        auto &callbacks = *static_cast<Callbacks *>(user);
        callbacks.host->guard(false, [&] {
            callbacks.update(memory, state, spent, action);
            return true;
        });
    }

    void create(Context &context, const Game &game, Callbacks callbacks, const void *memory,
                size_t size)
    {
        callbacks_ = std::make_shared<Callbacks>(std::move(callbacks));
        Handle::operator=(detail::make<Handle>(context, adm_strategy_create_with_callbacks,
                                               game.get(), on_decide, size ? on_update : nullptr,
                                               callbacks_.get(), memory, size));
    }

    Report judge(decltype(adm_check) &checker, Context &context, const Values &values,
                 adm_total budget) const
    {
        // A callback may assign to this strategy or to the context.
        auto callbacks = callbacks_;
        auto host = detail::host(context);
        adm_report *raw = nullptr;
        adm_status status = checker(context.get(), values.get(), share().get(), budget, &raw);
        Report report(raw);
        // What the callbacks threw waits in their own context, which need not be this one.
        if (host && callbacks && callbacks->host->thrown)
            host->thrown = std::exchange(callbacks->host->thrown, nullptr);
        detail::must(host, status);
        return report;
    }

    detail::SharedHost host_;
    std::shared_ptr<Callbacks> callbacks_;
};

} // namespace admissible

#endif
