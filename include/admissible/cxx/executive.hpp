/**
 * @file
 * C++: from the facts that a robot senses to its next action. Link `admissible-worlds`.
 * @since 1.3
 */
#ifndef ADMISSIBLE_CXX_EXECUTIVE_HPP
#define ADMISSIBLE_CXX_EXECUTIVE_HPP

#include <admissible/cxx/pddl.hpp>
#include <admissible/executive.h>

namespace admissible
{

/** #adm_executive_settings, with the defaults to begin with. */
struct ExecutiveSettings : adm_executive_settings {
    /** The defaults. */
    ExecutiveSettings() noexcept : adm_executive_settings ADM_EXECUTIVE_DEFAULTS {}
};

/** One run of one robot; see executive.h. It works with the context of its problem. */
class Executive : public Handle<adm_executive, adm_executive_destroy>
{
public:
    /** As #adm_look_fn: returns true to go on. A call that it makes on the executive throws. */
    using Watch = Model<Bytes>::Watch;

    /** An empty handle. */
    Executive() = default;
    /** As adm_executive_create(). A @p watch replaces that of the settings, and is kept. */
    explicit Executive(Pddl &pddl, adm_executive_settings settings = ExecutiveSettings(),
                       Watch watch = nullptr)
        : shared_(std::make_shared<Shared>(Shared{pddl.host_, std::move(watch), false}))
    {
        if (shared_->watch) {
            settings.watch = on_watch;
            settings.user = shared_.get();
        }
        Handle::operator=(detail::make<Handle>(shared_->host, adm_executive_create,
                                               pddl.share().get(), &settings));
    }

    /**
     * As adm_executive_sense(), but it allocates a list of the facts. The answer's names last until
     * this next succeeds. After any exception, give the facts again; nothing is charged twice.
     */
    adm_answer sense(const Facts &facts)
    {
        const auto names = Pddl::strings(facts);
        adm_answer copy{};
        change([&](adm_executive *executive, const detail::Host &host) {
            const adm_answer *answer = nullptr;
            adm_status status = adm_executive_sense(executive, names.data(), names.size(), &answer);
            if (status != ADM_OK)
                return status;
            copy = *answer;
            // If a callback threw, the robot never gets the action.
            return host.thrown ? adm_executive_took(executive, nullptr) : ADM_OK;
        });
        return copy;
    }
    /** As adm_executive_took(). `took({})` says that it did nothing. */
    void took(const Name &action)
    {
        change([&](adm_executive *executive, const detail::Host &) {
            return adm_executive_took(executive, action.get());
        });
    }
    /** As adm_executive_set_remaining(). */
    void set_remaining(adm_total remaining)
    {
        change([&](adm_executive *executive, const detail::Host &) {
            return adm_executive_set_remaining(executive, remaining);
        });
    }

private:
    // What a running call needs, even if a callback moves the executive or assigns to it.
    struct Shared {
        detail::SharedHost host;
        Watch watch;
        bool is_busy;
    };

    static bool on_watch(void *user, const adm_look_progress *progress) noexcept
    {
        auto &shared = *static_cast<Shared *>(user);
        return shared.host->guard(false, [&] { return shared.watch(*progress); });
    }

    template <typename Function> void change(Function function)
    {
        const auto shared = shared_;
        if (!shared)
            return detail::must(ADM_ERROR_ARGUMENT);
        if (shared->is_busy)
            throw Error(ADM_ERROR_ARGUMENT, "a callback must not use the executive that called it");
        shared->is_busy = true;
        adm_status status = function(share().get(), *shared->host);
        shared->is_busy = false;
        detail::must(shared->host, status);
    }

    std::shared_ptr<Shared> shared_;
};

} // namespace admissible

#endif
