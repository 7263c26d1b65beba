/**
 * @file
 * C++: your own type as a state, and what a model says of one.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_STATE_HPP
#define ADMISSIBLE_CXX_STATE_HPP

#include <admissible/cxx/context.hpp>
#include <admissible/explore.h>
#include <admissible/nominal.h>

#include <cstring>
#include <new>
#include <vector>

namespace admissible
{

/**
 * Whether equal values of a type have equal bytes, as those of a state or of a strategy's memory
 * must. A struct with padding does not compile: order its members by size, or name the gaps.
 *
 * Nor does one with a `float` or a `double`, since 0.0 equals -0.0. If yours has no padding and you
 * keep to one zero, say `template <> inline constexpr bool admissible::is_state<Pose> = true;`.
 */
template <typename State>
inline constexpr bool is_state = std::has_unique_object_representations_v<State>;

/** A state whose size is known only when the program runs, as a grid's or a PDDL problem's. */
using Bytes = std::vector<unsigned char>;

/** @cond */
namespace detail
{

template <typename State> constexpr size_t state_size() noexcept
{
    static_assert(std::is_trivially_copyable_v<State> && !std::is_array_v<State> &&
                      !std::is_pointer_v<State>,
                  "a state is a trivially copyable value, such as a struct of integers");
    static_assert(is_state<State>, "equal states need equal bytes, so a state may have no padding "
                                   "and no floating point; see admissible::is_state");
    static_assert(alignof(State) <= alignof(std::max_align_t),
                  "a state may need no more alignment than malloc() gives");
    return sizeof(State);
}

inline void must_have_size(size_t given, size_t wanted)
{
    if (given != wanted)
        throw Error(ADM_ERROR_ARGUMENT, "a state has " + std::to_string(wanted) +
                                            " bytes here, not " + std::to_string(given));
}

// The bytes of a state, for a C function that reads `size` of them.
template <typename State> auto *bytes_of(State &state, size_t size)
{
    if constexpr (std::is_same_v<const State, const Bytes>) {
        must_have_size(state.size(), size);
        return state.data();
    } else {
        must_have_size(state_size<std::remove_const_t<State>>(), size);
        return std::addressof(state);
    }
}

// A copy of bytes that the library holds, which need not be aligned for the type.
template <typename State> State state_from(const void *bytes, size_t size)
{
    if (!bytes)
        throw Error(ADM_ERROR_ARGUMENT, "there is no such state, or it has no bytes");
    if constexpr (std::is_same_v<State, Bytes>) {
        const auto *first = static_cast<const unsigned char *>(bytes);
        return Bytes(first, first + size);
    } else {
        must_have_size(state_size<State>(), size);
        alignas(State) unsigned char room[sizeof(State)];
        std::memcpy(room, bytes, sizeof room);
        return *std::launder(reinterpret_cast<State *>(room));
    }
}

} // namespace detail
/** @endcond */

/**
 * Collects what a model says of one state, during that call only; see explore.h. Nothing here
 * throws: the first error ends the exploration, and the call that began it throws.
 */
template <typename State> class Expansion
{
public:
    /** Refers to what a C callback was given. */
    explicit Expansion(adm_expansion *raw) noexcept : raw_(raw) {}
    /** The C handle. */
    adm_expansion *get() const noexcept { return raw_; }

    /** As adm_expansion_set_owner(). */
    void set_owner(adm_player owner) noexcept { adm_expansion_set_owner(raw_, owner); }
    /** As adm_expansion_set_goal(). */
    void set_goal() noexcept { adm_expansion_set_goal(raw_); }
    /** As adm_expansion_set_name(). */
    void set_name(const Name &name) noexcept { adm_expansion_set_name(raw_, name.get()); }
    /** As adm_expansion_set_unread(). */
    void set_unread() noexcept { adm_expansion_set_unread(raw_); }
    /** As adm_expansion_add_edge(). */
    void add_edge(const State &to, adm_cost cost, const Name &action = {}) noexcept
    {
        adm_expansion_add_edge(raw_, std::addressof(to), cost, action.get());
    }
    /** As adm_expansion_add_short_edge(). */
    void add_short_edge(const State &to, size_t size, adm_cost cost,
                        const Name &action = {}) noexcept
    {
        adm_expansion_add_short_edge(raw_, std::addressof(to), size, cost, action.get());
    }
    /** As adm_expansion_mark_nominal(). @since 1.3 */
    void mark_nominal() noexcept { adm_expansion_mark_nominal(raw_); }
    /** As adm_expansion_add_label(). */
    void add_label(const Name &atom) noexcept { adm_expansion_add_label(raw_, atom.get()); }
    /** As adm_expansion_add_atom(). */
    void add_atom(const Name &atom) noexcept { adm_expansion_add_atom(raw_, atom.get()); }
    /** As adm_expansion_may_forget(). */
    bool may_forget() const noexcept { return adm_expansion_may_forget(raw_); }
    /** As adm_expansion_is_lazy(). @since 1.2 */
    bool is_lazy() const noexcept { return adm_expansion_is_lazy(raw_); }
    /** As adm_expansion_moves_left(). */
    uint32_t moves_left() const noexcept { return adm_expansion_moves_left(raw_); }
    /** As adm_expansion_wants_name(). */
    bool wants_name() const noexcept { return adm_expansion_wants_name(raw_); }
    /** As adm_expansion_wants_action_names(). */
    bool wants_action_names() const noexcept { return adm_expansion_wants_action_names(raw_); }
    /** As adm_expansion_skip_edges(). */
    bool skip_edges() noexcept { return adm_expansion_skip_edges(raw_); }

private:
    adm_expansion *raw_;
};

/** @cond */
namespace detail
{

// The adm_expand_fn for a user pointer that has a `host` and a `function`.
template <typename State, typename User>
adm_status expand(void *user, const void *state, adm_expansion *raw) noexcept
{
    auto &call = *static_cast<User *>(user);
    const State &at = *static_cast<const State *>(state);
    Expansion<State> expansion(raw);
    static_assert(std::is_void_v<decltype(call.function(at, expansion))>,
                  "a model returns nothing; it throws to fail");
    return call.host->guard(ADM_ERROR_CANCELLED, [&] {
        call.function(at, expansion);
        return ADM_OK;
    });
}

} // namespace detail
/** @endcond */

} // namespace admissible

#endif
