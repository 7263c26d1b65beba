/**
 * @file
 * C++: tasks in LTLf.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_TASK_HPP
#define ADMISSIBLE_CXX_TASK_HPP

#include <admissible/cxx/context.hpp>
#include <admissible/task.h>

#include <algorithm>
#include <vector>

namespace admissible
{

/** Whether each atom of a task holds at one step, in the order of Task::atom_name(). */
using Letter = std::vector<bool>;

/** @cond */
namespace detail
{

// Letters one after another, as C takes them.
inline std::unique_ptr<bool[]> spell(const adm_task *task, View<Letter> letters)
{
    size_t atoms = adm_task_atom_count(task);
    auto trace = std::make_unique<bool[]>(letters.size() * atoms);
    bool *next = trace.get();
    for (const Letter &letter : letters) {
        if (task && letter.size() != atoms)
            throw Error(ADM_ERROR_ARGUMENT, "the task has " + std::to_string(atoms) +
                                                " atoms, but a letter has " +
                                                std::to_string(letter.size()));
        next = std::copy_n(letter.begin(), atoms, next);
    }
    return trace;
}

} // namespace detail
/** @endcond */

/** An immutable formula; see task.h. */
class Task : public Handle<adm_task, adm_task_destroy>
{
public:
    using Handle::Handle;

    /** As adm_task_read(). */
    static Task read(Context &context, std::string_view text, const Name &source = {},
                     adm_dialect dialect = ADM_DIALECT_DEFAULT)
    {
        return detail::make<Task>(context, adm_task_read, detail::data(text), text.size(),
                                  source.get(), dialect);
    }
    /** As adm_task_read_file(). */
    static Task read_file(Context &context, const Name &path,
                          adm_dialect dialect = ADM_DIALECT_DEFAULT)
    {
        return detail::make<Task>(context, adm_task_read_file, path.get(), dialect);
    }

    /** As adm_task_text(). */
    std::string_view text() const noexcept { return detail::view(adm_task_text(get())); }
    /** As adm_task_atom_count(). */
    uint32_t atom_count() const noexcept { return adm_task_atom_count(get()); }
    /** As adm_task_atom_name(). */
    std::string_view atom_name(uint32_t atom) const noexcept
    {
        return detail::view(adm_task_atom_name(get(), atom));
    }

    /** As adm_task_accepts(). */
    bool accepts(Context &context, const std::vector<Letter> &trace) const
    {
        bool accepted = false;
        detail::call(context, adm_task_accepts, get(), detail::spell(get(), trace).get(),
                     trace.size(), &accepted);
        return accepted;
    }
};

} // namespace admissible

#endif
