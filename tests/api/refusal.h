/* What the tests of bad arguments share: a scene, and ways to say that a call is refused. */
#ifndef TESTS_API_REFUSAL_H
#define TESTS_API_REFUSAL_H

#include "api/ladder.h"
#include "api/scene.h"

#define RUNGS 7
#define PAST_BUDGET (ADM_MAX_BUDGET + 1)

#define REFUSED(call) EXPECT(ADM_ERROR_ARGUMENT, call)

/* The context is told why. */
#define EXPLAINED(call)                                                                            \
    do {                                                                                           \
        adm_context_fail(context, ADM_OK, "%s", "");                                               \
        REFUSED(call);                                                                             \
        assert_string_not_equal(adm_context_error(context), "");                                   \
    } while (0)

/* The context is told why, in words that name the function. */
#define NAMED(function, ...)                                                                       \
    do {                                                                                           \
        EXPLAINED(function(__VA_ARGS__));                                                          \
        EXPECT_CONTAINS(adm_context_error(context), #function ":");                                \
    } while (0)

/* A call that gives no status answers with one of these. */
#define ZERO(call) assert_int_equal(call, 0)
#define NONE(call) assert_int_equal(call, ADM_NONE)
#define ENDLESS(call) assert_int_equal(call, ADM_INFINITY)

/* For a call whose last argument receives a handle: the handle is cleared, whatever it held. */
#define CLEARED(check, type, function, ...)                                                        \
    do {                                                                                           \
        void *stale = &scene;                                                                      \
        __typeof__(type) *handle = stale;                                                          \
        check(function(__VA_ARGS__, &handle));                                                     \
        assert_null(handle);                                                                       \
    } while (0)
#define UNMADE(type, function, ...) CLEARED(EXPLAINED, type, function, context, __VA_ARGS__)

/* The same, with all arguments spelled out, and the message names the function. */
#define UNMADE_BY(type, function, ...)                                                             \
    do {                                                                                           \
        CLEARED(EXPLAINED, type, function, __VA_ARGS__);                                           \
        EXPECT_CONTAINS(adm_context_error(context), #function ":");                                \
    } while (0)

/* Given good arguments, such a call works, but not without its context or its result. */
#define NEEDS_BOTH_ENDS(type, function, ...)                                                       \
    do {                                                                                           \
        CLEARED(REFUSED, type, function, NULL, __VA_ARGS__);                                       \
        NAMED(function, context, __VA_ARGS__, NULL);                                               \
        __typeof__(type) *made = NULL;                                                             \
        OK(function(context, __VA_ARGS__, &made));                                                 \
        type##_destroy(made);                                                                      \
    } while (0)

static struct scene scene;
static const struct object *const parts = scene.parts;

static int set_up(void **state)
{
    int failed = context_setup(state);
    scene_create(context, RUNGS, &scene);
    return failed;
}

static int tear_down(void **state)
{
    scene_destroy(&scene);
    return context_teardown(state);
}

#define SCENE_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

#endif
