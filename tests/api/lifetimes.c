/* Objects are destroyed in any order. */
#include "api/ladder.h"
#include "api/scene.h"

#include <stdlib.h>

enum {
    RUNGS = 7,
    THE_CONTEXT = PARTS
};

/* After each step, all that remains must read as it did. */
static void destroy_in_order(const uint32_t order[PARTS + 1])
{
    struct fault memory = {0};
    adm_context *own = context_with(&memory);
    struct scene scene;
    scene_create(own, RUNGS, &scene);
    struct buffer before[PARTS];
    for (enum part part = 0; part < PARTS; part++)
        before[part] = object_describe(&scene.parts[part]);

    for (size_t step = 0; step <= PARTS; step++) {
        if (order[step] == THE_CONTEXT) {
            adm_context_destroy(own);
        } else {
            object_destroy(&scene.parts[order[step]]);
            free(before[order[step]].bytes);
        }
        for (size_t later = step + 1; later <= PARTS; later++)
            if (order[later] != THE_CONTEXT)
                expect_description(&scene.parts[order[later]], before[order[later]]);
    }
    assert_int_equal(memory.held, 0);
    scene_destroy(&scene);
}

/* The first round starts with the context, and each object is the last in some round. */
static void each_object_outlives_all_others(void **state)
{
    (void)state;
    uint32_t order[PARTS + 1];
    for (uint32_t round = 0; round <= PARTS; round++) {
        for (uint32_t i = 0; i <= PARTS; i++)
            order[i] = (THE_CONTEXT + round + i) % (PARTS + 1);
        destroy_in_order(order);
    }
}

static void any_order_will_do(void **state)
{
    (void)state;
    uint64_t seed = 1;
    uint32_t order[PARTS + 1] = {0};
    for (unsigned round = 0; round < 25; round++) {
        for (uint32_t i = 0; i <= PARTS; i++) {
            uint32_t other = random_below(&seed, i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        destroy_in_order(order);
    }
}

static void objects_under_construction_go_on_without_their_context(void **state)
{
    (void)state;
    struct fault memory = {0};
    struct fault patience = {0};
    adm_context *own = context_with(&memory);
    adm_game *door = example_game("door.game");
    adm_builder *builder = NULL;
    adm_strategy *table = NULL;
    adm_text *text = NULL;
    char *block = NULL;
    OK(adm_builder_create(own, &builder));
    OK(adm_strategy_create(own, door, &table));
    OK(adm_text_read(own, "one two", 7, NULL, 0, &text));
    OK(adm_block_reserve(own, &block, 1, 1));
    OK(adm_context_set_progress(own, fault_progress, &patience));
    adm_context_destroy(own);
    adm_game_destroy(door);

    adm_game *game = NULL;
    OK(ladder_build(builder, RUNGS, false));
    OK(adm_builder_finish(builder, &game));
    adm_builder_destroy(builder);
    assert_int_equal(adm_game_state_count(game), RUNGS);
    adm_game_destroy(game);

    OK(adm_strategy_set_at(table, 0, 1, 0));
    EXPECT(ADM_ERROR_ARGUMENT, adm_strategy_set(table, 0, 99));
    adm_strategy_destroy(table);

    const adm_word *words = NULL;
    size_t count = 0;
    OK(adm_text_next_line(text, &words, &count));
    assert_int_equal(count, 2);
    EXPECT(ADM_ERROR_INPUT, adm_text_fail(text, 4, "two"));
    adm_text_destroy(text);

    adm_block_free(block);
    assert_int_equal(memory.held, 0);
    /* The callback's data may have gone with the context. */
    assert_int_equal(patience.calls, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_object_outlives_all_others),
        TEST(any_order_will_do),
        TEST(objects_under_construction_go_on_without_their_context),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
