/* Each way to make something, with each of its allocations failed and each report cancelled. */
#include "api/scene.h"

#include <stdlib.h>
#include <string.h>

/* The large ladder is past the 2^14 rounds after which a loop reports again. */
enum {
    SMALL = 41,
    LARGE = 16501
};

struct job {
    const struct scene *scene;
    enum part part;
    bool retry;
    struct buffer description;
};

/* A strategy shows only in what the checker says of it. */
static void replace_with_report(const struct scene *scene, struct object *object)
{
    if (!object->strategy)
        return;
    OK(adm_check(context, scene->parts[VALUES].values, object->strategy, scene->rungs / 2 + 2,
                 &object->report));
    adm_strategy_destroy(object->strategy);
    object->strategy = NULL;
}

static adm_status make_the_same(adm_context *faulty, const void *input)
{
    const struct job *job = input;
    struct object object = {0};
    adm_status status = scene_make(faulty, job->scene, job->part, job->retry, &object);
    if (!status) {
        replace_with_report(job->scene, &object);
        expect_description(&object, job->description);
    }
    object_destroy(&object);
    return status;
}

/* Gives the number of faults that the part met. */
static uint64_t strike(uint64_t (*each_fault)(fault_job, const void *, adm_status),
                       const struct scene *scene, enum part part, bool retry)
{
    enum part shown = part == TABLE_STRATEGY      ? TABLE_REPORT
                      : part == CALLBACK_STRATEGY ? CALLBACK_REPORT
                                                  : part;
    struct job job = {scene, part, retry, object_describe(&scene->parts[shown])};
    uint64_t faults = each_fault(make_the_same, &job, ADM_OK);
    free(job.description.bytes);
    return faults;
}

static void fail_allocations(bool retry)
{
    struct scene scene;
    scene_create(context, SMALL, &scene);
    for (enum part part = 0; part < PARTS; part++) {
        bool needs_none = part == TASK_FILE || part == IMAGE_BYTES || part == IMAGE_FILE;
        assert_true(strike(fail_each_allocation, &scene, part, retry) || needs_none);
    }
    scene_destroy(&scene);
}

static void work_given_up_at_a_failed_allocation_leaves_nothing(void **state)
{
    (void)state;
    fail_allocations(false);
}

static void a_call_repeated_after_a_failed_allocation_gives_the_same_result(void **state)
{
    (void)state;
    fail_allocations(true);
}

static void cancelled_work_can_be_given_up_or_repeated(void **state)
{
    (void)state;
    struct scene scene;
    scene_create(context, SMALL, &scene);
    for (enum part part = 0; part < PARTS; part++) {
        bool is_quick = part == READ_TEXT || part == SHARING_TRANSDUCER || part == TABLE_STRATEGY ||
                        part == CALLBACK_STRATEGY;
        assert_true(strike(cancel_each_report, &scene, part, false) || is_quick);
        assert_true(strike(cancel_each_report, &scene, part, true) || is_quick);
    }
    scene_destroy(&scene);
}

static void long_work_can_be_cancelled_midway(void **state)
{
    (void)state;
    static const enum part long_work[] = {BUILT_GAME, EXPLORED_GAME, GAME_TEXT, READ_GAME,
                                          PRODUCT,    UNROLLED_GAME, VALUES,    TABLE_REPORT};
    struct scene small;
    struct scene large;
    scene_create(context, SMALL, &small);
    scene_create(context, LARGE, &large);
    for (size_t i = 0; i < COUNT(long_work); i++)
        assert_true(strike(cancel_each_report, &large, long_work[i], true) >
                    strike(cancel_each_report, &small, long_work[i], true));
    scene_destroy(&large);
    scene_destroy(&small);
}

static adm_status read_and_solve(adm_context *faulty, const void *text)
{
    adm_game *game = NULL;
    adm_transducer *transducer = NULL;
    adm_status status = adm_game_read(faulty, text, strlen(text), "t.game", &game);
    if (!status)
        status = adm_transducer_solve(faulty, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &transducer);
    adm_transducer_destroy(transducer);
    adm_game_destroy(game);
    return status;
}

static void a_fault_may_come_on_the_way_to_another_error(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        adm_status status;
    } cases[] = {
        {"sys hall room\ninitial hall\ngoal room\nedge hall rom 1", ADM_ERROR_INPUT},
        {"sys a b\ninitial a\ngoal b\nedge a b 1 go\nedge a a 1 go", ADM_ERROR_INPUT},
        {"sys a\nenv a", ADM_ERROR_INPUT},
        {"sys a\ninitial a", ADM_ERROR_INPUT},
        {"sys a b c\ninitial a\ngoal c\nedge a b 0\nedge b a 0\nedge b c 1", ADM_ERROR_ZERO_CYCLE},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_true(fail_each_allocation(read_and_solve, cases[i].text, cases[i].status) > 5);
        assert_true(cancel_each_report(read_and_solve, cases[i].text, cases[i].status) > 0);
    }
}

static adm_status grow_block(adm_context *faulty, const void *input)
{
    (void)input;
    uint32_t *block = NULL;
    adm_status status = ADM_OK;
    for (uint32_t count = 0; count < 1000 && !status; count++) {
        status = RETRY(adm_block_reserve(faulty, &block, count + 1, sizeof *block));
        if (!status && block) {
            block[count] = count;
            assert_int_equal(block[count / 2], count / 2);
        }
    }
    adm_block_free(block);
    return status;
}

static void a_block_that_cannot_grow_keeps_its_items(void **state)
{
    (void)state;
    assert_in_range(fail_each_allocation(grow_block, NULL, ADM_OK), 2, 20);
}

static void the_context_itself_may_find_no_memory(void **state)
{
    (void)state;
    struct fault fault = {.first = 1, .last = 1};
    adm_context *made = context;
    EXPECT(ADM_ERROR_MEMORY, adm_context_create_with_allocator(fault_allocate, &fault, &made));
    assert_null(made);
    EXPECT_CONTAINS(adm_context_error(made), "memory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(work_given_up_at_a_failed_allocation_leaves_nothing),
        TEST(a_call_repeated_after_a_failed_allocation_gives_the_same_result),
        TEST(cancelled_work_can_be_given_up_or_repeated),
        TEST(long_work_can_be_cancelled_midway),
        TEST(a_fault_may_come_on_the_way_to_another_error),
        TEST(a_block_that_cannot_grow_keeps_its_items),
        TEST(the_context_itself_may_find_no_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
