/**
 * @file
 * C++: values, transducers and images.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_SOLVE_HPP
#define ADMISSIBLE_CXX_SOLVE_HPP

#include <admissible/cxx/game.hpp>
#include <admissible/image.h>
#include <admissible/regret.h>
#include <admissible/risk.h>
#include <admissible/transducer.h>
#include <admissible/values.h>

namespace admissible
{

/** One pair of a state's front; see regret.h. */
struct Trade {
    adm_total worst;  /**< A worst case. */
    adm_total regret; /**< The least regret that it permits. */
};

/** What each state is worth, whatever the budget; see values.h. */
class Values : public Handle<adm_values, adm_values_destroy>
{
public:
    using Handle::Handle;

    /** As adm_values_solve_with_risk(). @p flags is 0 or a set of #adm_values_flag. */
    static Values solve(Context &context, const Game &game, uint32_t flags = 0,
                        adm_risk risk = ADM_RISK_TAKE)
    {
        return detail::make<Values>(context, adm_values_solve_with_risk, game.get(), flags, risk);
    }
    /** A risk would be taken for flags; give those first, or 0. */
    static Values solve(Context &context, const Game &game, adm_risk risk) = delete;

    /** As adm_values_get(). */
    adm_total value(adm_state state, adm_value value) const
    {
        return detail::get<adm_total>(adm_values_get, get(), state, value);
    }
    /** A state's worst case: the least cost that Sys can force, or #ADM_INFINITY. */
    adm_total aval(adm_state state) const { return value(state, ADM_VALUE_AVAL); }
    /** A state's best case: the least cost if Env helps, or #ADM_INFINITY. */
    adm_total cval(adm_state state) const { return value(state, ADM_VALUE_CVAL); }
    /** As adm_values_find_acval(). */
    adm_total find_acval(Context &context, adm_state state) const
    {
        adm_total acval = 0;
        detail::call(context, adm_values_find_acval, get(), state, &acval);
        return acval;
    }
    /** As adm_values_region(). */
    adm_region region(adm_state state) const noexcept { return adm_values_region(get(), state); }
    /** As adm_values_action(). */
    adm_action action(adm_state state, adm_memoryless strategy) const
    {
        return detail::get<adm_action>(adm_values_action, get(), state, strategy);
    }

    /** As adm_values_regret(). */
    adm_total regret(adm_state state, adm_total budget = ADM_MAX_BUDGET) const
    {
        return detail::get<adm_total>(adm_values_regret, get(), state, budget);
    }
    /** All pairs of adm_values_front(). */
    std::vector<Trade> front(adm_state state) const
    {
        std::vector<Trade> pairs(adm_values_front_size(get(), state));
        for (uint32_t i = 0; i < pairs.size(); i++)
            detail::must(adm_values_front(get(), state, i, &pairs[i].worst, &pairs[i].regret));
        return pairs;
    }

    /** As adm_values_risk(). */
    adm_risk risk() const noexcept { return adm_values_risk(get()); }
    /** As adm_values_level(). */
    adm_level level(adm_state state) const noexcept { return adm_values_level(get(), state); }
    /** As adm_values_strikes(). */
    bool strikes(adm_state state, adm_action action) const noexcept
    {
        return adm_values_strikes(get(), state, action);
    }
};

/** All strategies of one objective; see transducer.h and image.h. Run it with a Cursor. */
class Transducer : public Handle<adm_transducer, adm_transducer_destroy>
{
public:
    using Handle::Handle;

    /** As adm_transducer_solve_with_risk(). */
    static Transducer solve(Context &context, const Game &game, adm_objective objective,
                            adm_risk risk = ADM_RISK_TAKE)
    {
        return detail::make<Transducer>(context, adm_transducer_solve_with_risk, game.get(),
                                        objective, risk);
    }
    /** As adm_transducer_from_values(). */
    static Transducer from_values(Context &context, const Values &values, adm_objective objective)
    {
        return detail::make<Transducer>(context, adm_transducer_from_values, values.get(),
                                        objective);
    }

    /** As adm_image_read_file(). */
    static Transducer read_image_file(Context &context, const Name &path)
    {
        return detail::make<Transducer>(context, adm_image_read_file, path.get());
    }
    /** As adm_image_open(). The result borrows @p image and @p bytes, and nothing is allocated. */
    static Transducer open_image(adm_image &image, const void *bytes, size_t size)
    {
        const adm_transducer *raw = nullptr;
        const char *cause = nullptr;
        if (adm_status status = adm_image_open(&image, bytes, size, &raw, &cause))
            throw Error(status, cause ? cause : adm_status_text(status));
        Transducer transducer;
        transducer.borrow(raw);
        return transducer;
    }
    /** As adm_image_write(). */
    void write_image(Context &context, const Write &write) const
    {
        detail::Call<const Write> call{detail::host(context).get(), write};
        detail::call(context, adm_image_write, get(), detail::write, &call);
    }
    /** As adm_image_write_file(). */
    void write_image_file(Context &context, const Name &path) const
    {
        detail::call(context, adm_image_write_file, get(), path.get());
    }

    /** As adm_transducer_objective(). */
    adm_objective objective() const noexcept { return adm_transducer_objective(get()); }
    /** As adm_transducer_risk(). */
    adm_risk risk() const noexcept { return adm_transducer_risk(get()); }
    /** As adm_transducer_state_count(). */
    uint32_t state_count() const noexcept { return adm_transducer_state_count(get()); }
    /** As adm_transducer_state_name(). */
    std::string_view state_name(adm_state state) const noexcept
    {
        return detail::view(adm_transducer_state_name(get(), state));
    }
    /** As adm_transducer_find_state(). */
    adm_state find_state(const Name &name) const noexcept
    {
        return adm_transducer_find_state(get(), name.get());
    }
    /** As adm_transducer_state_size(). */
    size_t state_size() const noexcept { return adm_transducer_state_size(get()); }
    /** A copy of adm_transducer_state_bytes(). It throws if there are none, or not as many. */
    template <typename State> State state_as(adm_state state) const
    {
        return detail::state_from<State>(adm_transducer_state_bytes(get(), state), state_size());
    }
    /** As adm_transducer_find_bytes(). It throws if the states have another size. */
    template <typename State> adm_state find(const State &state) const
    {
        return adm_transducer_find_bytes(get(), detail::bytes_of(state, state_size()),
                                         state_size());
    }
};

} // namespace admissible

#endif
