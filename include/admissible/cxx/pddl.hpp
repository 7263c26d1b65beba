/**
 * @file
 * C++: planning problems in PDDL. Link `admissible-worlds`.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_PDDL_HPP
#define ADMISSIBLE_CXX_PDDL_HPP

#include <admissible/cxx/model.hpp>
#include <admissible/pddl.h>

namespace admissible
{

/** Ground atoms, each written as `at(mill)` or `(at mill)`. */
using Facts = std::vector<std::string>;

/** A domain and a problem; see pddl.h. It works with the context that it was read with. */
class Pddl : public Handle<adm_pddl, adm_pddl_destroy>
{
public:
    /** An empty handle. */
    Pddl() = default;
    /** As adm_pddl_read(). */
    static Pddl read(Context &context, std::string_view domain, std::string_view problem,
                     const Name &domain_source = {}, const Name &problem_source = {})
    {
        return {context,
                detail::make<Handle>(context, adm_pddl_read, detail::data(domain), domain.size(),
                                     domain_source.get(), detail::data(problem), problem.size(),
                                     problem_source.get())};
    }
    /** As adm_pddl_read_files(). */
    static Pddl read_files(Context &context, const Name &domain_path, const Name &problem_path)
    {
        return {context, detail::make<Handle>(context, adm_pddl_read_files, domain_path.get(),
                                              problem_path.get())};
    }

    /** As adm_pddl_set_env_actions(). */
    void set_env_actions(const Name &names)
    {
        detail::must(host_, adm_pddl_set_env_actions(get(), names.get()));
    }
    /** As adm_pddl_set_default_cost(). */
    void set_default_cost(adm_cost cost)
    {
        detail::must(host_, adm_pddl_set_default_cost(get(), cost));
    }
    /** As adm_pddl_set_nominal(). @since 1.3 */
    void set_nominal(bool mark = true, const Name &names = {})
    {
        detail::must(host_, adm_pddl_set_nominal(get(), mark, names.get()));
    }
    /** As adm_pddl_set_task(). An empty @p task is none. */
    void set_task(const Task &task) { detail::must(host_, adm_pddl_set_task(get(), task.get())); }

    /** As adm_pddl_game(). */
    Game game(uint32_t flags = 0) { return detail::make<Game>(host_, adm_pddl_game, get(), flags); }
    /** As adm_pddl_model(). */
    Model<Bytes> model(uint32_t flags = 0)
    {
        return {host_, detail::make<Model<Bytes>::Handle>(host_, adm_pddl_model, get(), flags)};
    }

    /** As adm_pddl_state_size(). */
    size_t state_size() const noexcept { return adm_pddl_state_size(get()); }
    /** A copy of adm_pddl_start(). */
    Bytes start() const { return detail::state_from<Bytes>(adm_pddl_start(get()), state_size()); }

    /** As adm_pddl_facts_to_bytes(). */
    Bytes facts_to_bytes(const Facts &facts)
    {
        Bytes bytes(state_size());
        detail::must(host_, adm_pddl_facts_to_bytes(get(), strings(facts).data(), facts.size(),
                                                    bytes.data()));
        return bytes;
    }
    /** As adm_pddl_facts_to_state(). */
    adm_state facts_to_state(const Game &game, const Facts &facts)
    {
        adm_state state = ADM_NONE;
        detail::must(host_, adm_pddl_facts_to_state(get(), game.get(), strings(facts).data(),
                                                    facts.size(), &state));
        return state;
    }
    /** As adm_pddl_bytes_to_facts(). */
    Facts bytes_to_facts(const Bytes &bytes)
    {
        const char *const *facts = nullptr;
        size_t count = 0;
        detail::must(host_, adm_pddl_bytes_to_facts(get(), detail::bytes_of(bytes, state_size()),
                                                    &facts, &count));
        return Facts(facts, facts + count);
    }
    /** As adm_pddl_state_to_facts(). */
    Facts state_to_facts(const Game &game, adm_state state)
    {
        const char *const *facts = nullptr;
        size_t count = 0;
        detail::must(host_, adm_pddl_state_to_facts(get(), game.get(), state, &facts, &count));
        return Facts(facts, facts + count);
    }

private:
    Pddl(Context &context, Handle handle) noexcept
        : Handle(std::move(handle)), host_(detail::host(context))
    {
    }

    static std::vector<const char *> strings(const Facts &facts)
    {
        std::vector<const char *> strings;
        strings.reserve(facts.size());
        for (const std::string &fact : facts)
            strings.push_back(fact.c_str());
        return strings;
    }

    /** @cond */
    friend class Executive;
    /** @endcond */
    detail::SharedHost host_;
};

} // namespace admissible

#endif
