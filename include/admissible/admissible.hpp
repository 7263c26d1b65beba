/**
 * @file
 * Both libraries for C++17, in the namespace #admissible. It is header-only. Link
 * `admissible-worlds` only if you use a Navigator, Grid, Walkers or Pddl.
 * @since 1.1
 */
#ifndef ADMISSIBLE_ADMISSIBLE_HPP
#define ADMISSIBLE_ADMISSIBLE_HPP

#if __cplusplus < 201703L
#error "<admissible/admissible.hpp> needs C++17; compile with -std=c++17 or later"
#endif

/**
 * The C API with owning handles, exceptions and lambdas. Its parts in `cxx/` may be rearranged, so
 * include only `<admissible/admissible.hpp>`.
 *
 * - **Names** follow C, whose comments hold here too: adm_game_state_count() is
 *   Game::state_count(), and a `_create` function is a constructor. Numbers, enumerations, flags
 *   and plain structs are those of C. A missing name is an empty `std::string_view`.
 * - **Errors** are thrown as Error. What a callback throws ends the library's call, which frees
 *   what it was making, and then reaches the caller as it was thrown.
 * - **Handles** can be moved but not copied, and be destroyed in any order. One that is empty, as
 *   after a move, behaves as NULL does in C.
 * - **Borrowing.** A Cursor and its Allowed borrow their transducer or pilot. A View, a Name, a
 *   `string_view` and a pointer borrow what they came from. The only handle that borrows is the
 *   result of Transducer::open_image().
 * - **Callbacks** may replace or remove themselves, also by assigning to the Context, Model, Pilot
 *   or Strategy that stores them. The other arguments of the running call must stay as they are.
 * - **C** is always at hand: `get()` gives the C handle, a constructor adopts one, and
 *   Context::throw_on_error() takes a status.
 * - **Memory** for handles, stored callbacks and returned containers comes from `operator new`.
 * @since 1.1
 */
namespace admissible
{
}

#include <admissible/cxx/check.hpp>
#include <admissible/cxx/context.hpp>
#include <admissible/cxx/cursor.hpp>
#include <admissible/cxx/executive.hpp>
#include <admissible/cxx/game.hpp>
#include <admissible/cxx/grid.hpp>
#include <admissible/cxx/model.hpp>
#include <admissible/cxx/navigator.hpp>
#include <admissible/cxx/pddl.hpp>
#include <admissible/cxx/solve.hpp>
#include <admissible/cxx/state.hpp>
#include <admissible/cxx/task.hpp>
#include <admissible/cxx/types.hpp>

#endif
