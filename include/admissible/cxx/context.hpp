/**
 * @file
 * C++: the context, and the way of exceptions through the library.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_CONTEXT_HPP
#define ADMISSIBLE_CXX_CONTEXT_HPP

#include <admissible/context.h>
#include <admissible/cxx/types.hpp>

#include <exception>

namespace admissible
{

class Context;

/** @cond */
namespace detail
{

// A callback that the library may call again and again. Each call holds on to the function, which
// may therefore replace or remove itself.
template <typename Signature> class Callback
{
public:
    void set(std::function<Signature> function)
    {
        function_ =
            function ? std::make_shared<std::function<Signature>>(std::move(function)) : nullptr;
    }
    explicit operator bool() const noexcept { return function_ != nullptr; }
    template <typename... Arguments> auto operator()(Arguments... arguments) const
    {
        auto running = function_;
        return (*running)(arguments...);
    }

private:
    std::shared_ptr<std::function<Signature>> function_;
};

// A context with its callbacks. Whatever sends its messages there shares it.
struct Host {
    Handle<adm_context, adm_context_destroy> context;
    Callback<bool(std::string_view, uint64_t, uint64_t)> progress;
    Callback<void(std::string_view)> warn;
    std::exception_ptr thrown;

    // A C object may keep the context alive for longer.
    ~Host()
    {
        if (progress)
            adm_context_set_progress(context.get(), nullptr, nullptr);
        if (warn)
            adm_context_set_warn(context.get(), nullptr, nullptr);
    }

    // No exception may pass through C. The first waits in `thrown`, and until must() takes it from
    // there, each callback gives `failure` without being run.
    template <typename Result, typename Body> Result guard(Result failure, Body body) noexcept
    {
        if (thrown)
            return failure;
        try {
            return body();
        } catch (...) {
            thrown = std::current_exception();
            return failure;
        }
    }

    void rethrow()
    {
        if (thrown)
            std::rethrow_exception(std::exchange(thrown, nullptr));
    }
};

using SharedHost = std::shared_ptr<Host>;

inline const SharedHost &host(const Context &context) noexcept;

inline void must(const SharedHost &host, adm_status status)
{
    if (!host)
        return must(status);
    host->rethrow();
    const adm_context *context = host->context.get();
    if (status != ADM_OK)
        throw Error(status, adm_context_error(context), adm_context_error_line(context),
                    adm_context_error_column(context));
}

// Calls a C function that may run callbacks. They may let go of the host, so it is held meanwhile.
template <typename Function, typename... Arguments>
void call(const SharedHost &host, Function function, Arguments... arguments)
{
    const SharedHost held = host; // NOLINT(performance-unnecessary-copy-initialization)
    must(held, function(arguments...));
}

// As call(), for one whose last argument receives a handle. That is owned before anything is
// thrown, since a call can succeed although its callback threw.
template <typename Owner, typename Function, typename... Arguments>
Owner make(const SharedHost &host, Function function, Arguments... arguments)
{
    const SharedHost held = host; // NOLINT(performance-unnecessary-copy-initialization)
    decltype(std::declval<Owner>().get()) raw = nullptr;
    adm_status status = function(arguments..., &raw);
    Owner owner(raw);
    must(held, status);
    owner.must_be_shared();
    return owner;
}

// The user pointer of a callback that lasts for one call.
template <typename Function> struct Call {
    Host *host;
    Function &function;
};

inline bool write(void *user, const void *bytes, size_t size) noexcept
{
    auto &call = *static_cast<Call<const Write> *>(user);
    return call.host->guard(false, [&] {
        return call.function({static_cast<const char *>(bytes), size});
    });
}

} // namespace detail
/** @endcond */

/**
 * Where memory comes from, when to stop, and what went wrong; see context.h. It and its callbacks
 * last for as long as a model, pilot, builder, strategy or PDDL problem that was made with it.
 */
class Context
{
public:
    /** As #adm_progress_fn: returns false to cancel. */
    using Progress = std::function<bool(std::string_view stage, uint64_t done, uint64_t total)>;
    /** As #adm_warn_fn. If it throws, the reader finishes first, and its result is freed. */
    using Warn = std::function<void(std::string_view message)>;

    /** As adm_context_create(). */
    Context() : Context(detail::make<Owner>(nullptr, adm_context_create)) {}
    /** As adm_context_create_with_allocator(). @p allocate must not throw. */
    Context(adm_allocate_fn allocate, void *user)
        : Context(detail::make<Owner>(nullptr, adm_context_create_with_allocator, allocate, user))
    {
    }
    /** Adopts what a C function has made. */
    explicit Context(adm_context *raw) : Context(Owner(raw)) {}
    /** Leaves the other empty. */
    Context(Context &&) = default;
    /** Leaves the other empty. */
    Context &operator=(Context &&) = default;

    /** The C handle, which stays this object's. */
    adm_context *get() const noexcept { return host_ ? host_->context.get() : nullptr; }
    /** Whether it is not empty. */
    explicit operator bool() const noexcept { return get() != nullptr; }

    /**
     * For your own calls of C functions with this context: throws what a callback threw during the
     * call, or else an Error unless @p status is #ADM_OK.
     */
    void throw_on_error(adm_status status) { detail::must(host_, status); }

    /** As adm_context_set_limit(). */
    void set_limit(adm_limit limit, uint64_t most)
    {
        throw_on_error(adm_context_set_limit(get(), limit, most));
    }
    /** As adm_context_limit(). */
    uint64_t limit(adm_limit limit) const noexcept { return adm_context_limit(get(), limit); }
    /** As adm_context_set_cost_scale(). */
    void set_cost_scale(uint32_t scale)
    {
        throw_on_error(adm_context_set_cost_scale(get(), scale));
    }
    /** As adm_context_cost_scale(). */
    uint32_t cost_scale() const noexcept { return adm_context_cost_scale(get()); }
    /** As adm_context_set_cost_rounding(). @since 1.2 */
    void set_cost_rounding(bool round_up)
    {
        throw_on_error(adm_context_set_cost_rounding(get(), round_up));
    }
    /** As adm_context_cost_rounding(). @since 1.2 */
    bool cost_rounding() const noexcept { return adm_context_cost_rounding(get()); }
    /** As adm_context_memory(). */
    uint64_t memory() const noexcept { return adm_context_memory(get()); }

    /** As adm_context_set_progress(). */
    void set_progress(Progress progress)
    {
        adm_progress_fn caller = progress ? on_progress : nullptr;
        if (host_)
            host_->progress.set(std::move(progress));
        throw_on_error(adm_context_set_progress(get(), caller, host_.get()));
    }

    /** As adm_context_set_warn(). */
    void set_warn(Warn warn)
    {
        adm_warn_fn caller = warn ? on_warn : nullptr;
        if (host_)
            host_->warn.set(std::move(warn));
        throw_on_error(adm_context_set_warn(get(), caller, host_.get()));
    }

private:
    using Owner = Handle<adm_context, adm_context_destroy>;

    explicit Context(Owner owner) : host_(std::make_shared<detail::Host>())
    {
        host_->context = std::move(owner);
    }

    static bool on_progress(void *user, const char *stage, uint64_t done, uint64_t total) noexcept
    {
        auto &host = *static_cast<detail::Host *>(user);
        return host.guard(false, [&] { return host.progress(stage, done, total); });
    }

    static void on_warn(void *user, const char *message) noexcept
    {
        auto &host = *static_cast<detail::Host *>(user);
        host.guard(false, [&] {
            host.warn(message);
            return true;
        });
    }

    /** @cond */
    friend const detail::SharedHost &detail::host(const Context &context) noexcept;
    /** @endcond */
    detail::SharedHost host_;
};

/** @cond */
namespace detail
{

inline const SharedHost &host(const Context &context) noexcept
{
    return context.host_;
}

// As call() and make() above, for a C function whose first argument is the context.
template <typename Function, typename... Arguments>
void call(Context &context, Function function, Arguments... arguments)
{
    call(host(context), function, context.get(), arguments...);
}

template <typename Owner, typename Function, typename... Arguments>
Owner make(Context &context, Function function, Arguments... arguments)
{
    return make<Owner>(host(context), function, context.get(), arguments...);
}

} // namespace detail
/** @endcond */

} // namespace admissible

#endif
