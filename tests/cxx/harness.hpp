// What the tests of the C++ header share. cmocka leaves a failed test by longjmp(), which would
// skip destructors, so these throw instead, and print TAP themselves.
#ifndef TESTS_CXX_HARNESS_HPP
#define TESTS_CXX_HARNESS_HPP

#include <admissible/admissible.hpp>

#include <cstdio>
#include <cstdlib>

namespace adm = admissible;

[[noreturn]] inline void fail(int line, const char *what)
{
    throw std::logic_error("line " + std::to_string(line) + ": " + what);
}

#define CHECK(...) ((__VA_ARGS__) ? void() : fail(__LINE__, #__VA_ARGS__))

// The exception of that type which a statement throws.
#define THROWN(Type, ...)                                                                          \
    [&] {                                                                                          \
        try {                                                                                      \
            __VA_ARGS__;                                                                           \
        } catch (const Type &thrown) {                                                             \
            return thrown;                                                                         \
        }                                                                                          \
        fail(__LINE__, #__VA_ARGS__ " does not throw");                                            \
    }()

inline void expect_error(int line, const adm::Error &error, adm_status status, const char *words)
{
    if (error.status() != status || !std::strstr(error.what(), words))
        fail(line, error.what());
}

#define FAILS(status, words, ...)                                                                  \
    expect_error(__LINE__, THROWN(adm::Error, __VA_ARGS__), status, words)

// The bytes that the library holds for a test's context.
inline size_t held;

inline void *allocate(void *, void *block, size_t old_size, size_t new_size)
{
    held += new_size - old_size;
    if (new_size)
        return std::realloc(block, new_size);
    std::free(block);
    return nullptr;
}

struct Test {
    const char *name;
    void (*body)(adm::Context &);
};
#define TEST(name)                                                                                 \
    Test                                                                                           \
    {                                                                                              \
#name, name                                                                                \
    }

// Each test gets a fresh context, and fails if it leaves any memory behind.
inline int run(std::initializer_list<Test> tests)
{
    std::printf("1..%zu\n", tests.size());
    int number = 0;
    for (const Test &test : tests) {
        try {
            held = 0;
            {
                adm::Context context(allocate, nullptr);
                test.body(context);
            }
            CHECK(held == 0);
            std::printf("ok %d - %s\n", ++number, test.name);
        } catch (const std::exception &error) {
            std::printf("not ok %d - %s\n# %s\n", ++number, test.name, error.what());
        }
    }
    return 0;
}

// Sys, on even rungs, may "step" up one for 1 or "leap" two for 3. Env, on odd rungs, may "help"
// up or "hinder" down for nothing. So the worst case is 15 and the best case is 5.
struct Rung {
    int height;
};
inline constexpr int top = 10;

inline void ladder(const Rung &at, adm::Expansion<Rung> &next)
{
    next.set_owner(at.height % 2 ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    if (next.wants_name())
        next.set_name("rung" + std::to_string(at.height));
    if (at.height == 4)
        next.add_label("rest");
    if (at.height == top) {
        next.set_goal();
        next.add_label("top");
    } else if (at.height % 2) {
        next.add_edge({at.height + 1}, 0, "help");
        next.add_edge({at.height - 1}, 0, "hinder");
    } else {
        next.add_edge({at.height + 1}, 1, "step");
        next.add_edge({at.height + 2}, 3, "leap");
    }
}

inline adm_total rounds_left(const Rung &at, adm_stage)
{
    return static_cast<adm_total>(top - at.height) / 2;
}

#endif
