/**
 * @file
 * The whole API of libadmissible.
 *
 * @mainpage libadmissible
 * Admissible strategies of two-player quantitative reachability games.
 *
 * | header | topic |
 * |---|---|
 * | types.h | states, actions, costs, statuses |
 * | context.h | allocator, limits, progress, error messages |
 * | game.h | reading, writing, inspecting and unrolling a game |
 * | builder.h, explore.h | making a game state by state, or from a model |
 * | task.h | LTLf tasks and the product with a game |
 * | values.h | aVal, cVal, acVal, regions, memoryless strategies |
 * | regret.h, risk.h | least regret, and striking needless risks of ruin |
 * | nominal.h | what Env is expected to do, and the choice that counts on no more help |
 * | transducer.h, image.h | the set of strategies, and its saved form |
 * | cursor.h, walk.h | one run, and all runs |
 * | model.h, horizon.h, pilot.h | a world too large to enumerate: a look, and a control loop |
 * | carry.h | carrying a run over to a changed game |
 * | check.h | judging a strategy of your own |
 * | frontend.h | text, errors and memory for your own input formats |
 * | worlds.h | the library `admissible-worlds`, which has the next three rows |
 * | grid.h, ros.h, pddl.h | grids, maps and PDDL |
 * | executive.h | the executive: from a PDDL problem's sensed facts to the next action |
 * | navigator.h | the navigator: a robot with a body, among people on a map |
 * | admissible.hpp | both libraries for C++17 |
 *
 * @section conventions What holds for every function
 * - **Errors.** A call that can fail returns an #adm_status and leaves its objects as they
 *   were; a handle that it would have made is set to NULL. If it takes a context, or an object
 *   under construction, adm_context_error() then has the message. Any such call may give
 *   #ADM_ERROR_ARGUMENT, and any that allocates #ADM_ERROR_MEMORY, #ADM_ERROR_LIMIT or
 *   #ADM_ERROR_CANCELLED; each function lists its other errors. A getter that returns no status
 *   answers a null handle or an index out of range with 0, false, NULL or #ADM_NONE.
 * - **Ownership.** A handle that comes back through a non-const pointer is yours to destroy.
 *   Handles keep alive what they need, so destroy them in any order; destroying NULL does
 *   nothing. Strings and bytes that you pass in are copied. Those that you get back live as long
 *   as their handle. Only a cursor borrows: its transducer must outlive it.
 * - **Threads.** Any number of threads may use an object through a const pointer. An object passed
 *   by a non-const pointer, the context included, belongs to one thread at a time.
 * - **Callbacks** must return: one that throws or calls longjmp() leaks what was being made.
 *   Those that can end a call return true to go on, but #adm_stop_fn returns true to stop.
 * - **Complexity** is O(1) unless stated. V counts states and E edges.
 */
#ifndef ADMISSIBLE_ADMISSIBLE_H
#define ADMISSIBLE_ADMISSIBLE_H

#include <admissible/builder.h>
#include <admissible/carry.h>
#include <admissible/check.h>
#include <admissible/context.h>
#include <admissible/cursor.h>
#include <admissible/explore.h>
#include <admissible/frontend.h>
#include <admissible/game.h>
#include <admissible/horizon.h>
#include <admissible/image.h>
#include <admissible/model.h>
#include <admissible/nominal.h>
#include <admissible/pilot.h>
#include <admissible/regret.h>
#include <admissible/risk.h>
#include <admissible/task.h>
#include <admissible/transducer.h>
#include <admissible/types.h>
#include <admissible/values.h>
#include <admissible/walk.h>

#endif
