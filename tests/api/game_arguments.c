/* Null, out-of-range and mismatched arguments of the calls that make and save games. */
#include "api/refusal.h"

static void a_context_refuses_bad_arguments(void **state)
{
    (void)state;
    REFUSED(adm_context_create(NULL));
    REFUSED(adm_context_create_with_allocator(fault_allocate, NULL, NULL));
    CLEARED(REFUSED, adm_context, adm_context_create_with_allocator, NULL, NULL);
    REFUSED(adm_context_set_limit(NULL, ADM_LIMIT_STATES, 1));
    EXPLAINED(adm_context_set_limit(context, (adm_limit)2, 1));
    REFUSED(adm_context_set_progress(NULL, fault_progress, NULL));
    REFUSED(adm_context_report(NULL, "working", 0, 0));
    EXPLAINED(adm_context_report(context, NULL, 0, 0));
    EXPLAINED(adm_context_fail(context, ADM_ERROR_IO, NULL));
    EXPECT(ADM_ERROR_IO, adm_context_fail(NULL, ADM_ERROR_IO, "nobody hears this"));
}

static void a_builder_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_builder *builder = NULL;
    CLEARED(REFUSED, adm_builder, adm_builder_create, NULL);
    EXPLAINED(adm_builder_create(context, NULL));
    REFUSED(adm_builder_add_state(NULL, ADM_PLAYER_SYS, "a", NULL));
    REFUSED(adm_builder_add_edge(NULL, 0, 0, 1, "a"));
    REFUSED(adm_builder_mark_nominal(NULL));
    REFUSED(adm_builder_set_initial(NULL, 0));
    REFUSED(adm_builder_set_goal(NULL, 0));
    REFUSED(adm_builder_add_label(NULL, 0, "a"));
    REFUSED(adm_builder_add_atom(NULL, "a"));
    CLEARED(REFUSED, adm_game, adm_builder_finish, NULL);

    OK(adm_builder_create(context, &builder));
    EXPLAINED(adm_builder_mark_nominal(builder));
    OK(ladder_build(builder, RUNGS, false));
    EXPLAINED(adm_builder_add_state(builder, ADM_PLAYER_NONE, "a", NULL));
    EXPLAINED(adm_builder_add_state(builder, (adm_player)3, "a", NULL));
    EXPLAINED(adm_builder_add_state(builder, ADM_PLAYER_SYS, "", NULL));
    EXPLAINED(adm_builder_add_edge(builder, RUNGS, 0, 1, "a"));
    EXPLAINED(adm_builder_add_edge(builder, 0, RUNGS, 1, "a"));
    EXPLAINED(adm_builder_add_edge(builder, 0, 0, 1, ""));
    EXPLAINED(adm_builder_set_initial(builder, RUNGS));
    EXPLAINED(adm_builder_set_goal(builder, RUNGS));
    EXPLAINED(adm_builder_add_label(builder, RUNGS, "a"));
    EXPLAINED(adm_builder_add_label(builder, 0, NULL));
    EXPLAINED(adm_builder_add_label(builder, 0, ""));
    EXPLAINED(adm_builder_add_atom(builder, NULL));
    EXPLAINED(adm_builder_add_atom(builder, ""));
    EXPLAINED(adm_builder_finish(builder, NULL));

    /* None of these left a trace. */
    struct object built = {0};
    struct object written = {0};
    OK(adm_builder_finish(builder, &built.game));
    OK(adm_game_write(context, built.game, buffer_write, &written.output));
    assert_string_equal(written.output.bytes, parts[GAME_TEXT].output.bytes);
    object_destroy(&written);
    object_destroy(&built);
    adm_builder_destroy(builder);
}

static void a_game_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_game *game = parts[BUILT_GAME].game;
    const struct buffer text = parts[GAME_TEXT].output;
    const char *path = parts[GAME_FILE].path;
    NEEDS_BOTH_ENDS(adm_game, adm_game_read, text.bytes, text.size, NULL);
    UNMADE(adm_game, adm_game_read, NULL, 1, NULL);
    UNMADE(adm_game, adm_game_read, text.bytes, SIZE_MAX, NULL);
    NEEDS_BOTH_ENDS(adm_game, adm_game_read_file, path);
    UNMADE(adm_game, adm_game_read_file, NULL);
    NEEDS_BOTH_ENDS(adm_game, adm_game_unroll, game, 3);
    UNMADE(adm_game, adm_game_unroll, NULL, 3);
    UNMADE(adm_game, adm_game_unroll, game, PAST_BUDGET);
    NEEDS_BOTH_ENDS(adm_game, adm_game_mark_nominal, game, NULL, NULL);
    UNMADE(adm_game, adm_game_mark_nominal, NULL, NULL, NULL);

    REFUSED(adm_game_write(NULL, game, buffer_write, NULL));
    EXPLAINED(adm_game_write(context, NULL, buffer_write, NULL));
    EXPLAINED(adm_game_write(context, game, NULL, NULL));
    REFUSED(adm_game_write_file(NULL, game, path));
    EXPLAINED(adm_game_write_file(context, NULL, path));
    EXPLAINED(adm_game_write_file(context, game, NULL));

    REFUSED(adm_game_edge(NULL, 0, 0, NULL, NULL));
    REFUSED(adm_game_edge(game, RUNGS, 0, NULL, NULL));
    REFUSED(adm_game_edge(game, 0, 2, NULL, NULL));
    REFUSED(adm_game_edge(game, 1, ADM_NONE, NULL, NULL));
    assert_true(adm_game_is_nominal(game, 1, 0));
    ZERO(adm_game_is_nominal(NULL, 1, 0));
    ZERO(adm_game_is_nominal(game, RUNGS, 0));
    ZERO(adm_game_is_nominal(game, 1, 2));
    ZERO(adm_game_is_nominal(game, 1, ADM_NONE));

    const adm_game *unrolled = parts[UNROLLED_GAME].game;
    adm_total spent = 0;
    REFUSED(adm_game_spent(NULL, 0, &spent));
    REFUSED(adm_game_spent(game, 0, &spent));
    REFUSED(adm_game_spent(parts[PRODUCT].game, 0, &spent));
    REFUSED(adm_game_spent(unrolled, adm_game_state_count(unrolled), &spent));
    REFUSED(adm_game_spent(unrolled, 0, NULL));
}

enum {
    SLIPS = 14
};

static adm_status slip_up(unsigned slip, adm_expansion *expansion)
{
    switch (slip) {
    case 0:
    case 1:
        return adm_expansion_set_owner(expansion, slip ? (adm_player)3 : ADM_PLAYER_NONE);
    case 2:
        return adm_expansion_set_name(expansion, "");
    case 3:
        OK(adm_expansion_set_name(expansion, "once"));
        return adm_expansion_set_name(expansion, "twice");
    case 4:
        return adm_expansion_add_edge(expansion, NULL, 1, "a");
    case 5:
        return adm_expansion_add_edge(expansion, "a", 1, "");
    case 6:
    case 7:
        return adm_expansion_add_label(expansion, slip == 6 ? NULL : "");
    case 8:
    case 9:
        return adm_expansion_add_atom(expansion, slip == 8 ? NULL : "");
    case 10:
        return adm_expansion_add_short_edge(expansion, NULL, 1, 1, "a");
    case 11:
        return adm_expansion_add_short_edge(expansion, "ab", 2, 1, "a");
    case 12:
        return adm_expansion_mark_nominal(expansion);
    default:
        return adm_expansion_add_short_edge(expansion, "a", 1, 1, "");
    }
}

/* The first error stays, even if the callback hides it. */
static adm_status expand_badly(void *slip, const void *state, adm_expansion *expansion)
{
    (void)state;
    REFUSED(slip_up(*(unsigned *)slip, expansion));
    REFUSED(adm_expansion_set_owner(expansion, ADM_PLAYER_SYS));
    return ADM_OK;
}

static void exploring_refuses_bad_arguments(void **state)
{
    (void)state;
    const uint32_t start = 0;
    uint32_t rungs = RUNGS;
    NEEDS_BOTH_ENDS(adm_game, adm_game_explore, &start, 1, 4, ladder_expand, &rungs);
    UNMADE(adm_game, adm_game_explore, NULL, 1, 4, ladder_expand, &rungs);
    UNMADE(adm_game, adm_game_explore, &start, 0, 4, ladder_expand, &rungs);
    UNMADE(adm_game, adm_game_explore, &start, 1, 0, ladder_expand, &rungs);
    UNMADE(adm_game, adm_game_explore, &start, 1, SIZE_MAX, ladder_expand, &rungs);
    UNMADE(adm_game, adm_game_explore, &start, 1, 4, NULL, &rungs);
    for (unsigned slip = 0; slip < SLIPS; slip++)
        UNMADE(adm_game, adm_game_explore, "a", 1, 1, expand_badly, &slip);

    REFUSED(adm_expansion_set_owner(NULL, ADM_PLAYER_SYS));
    REFUSED(adm_expansion_set_goal(NULL));
    REFUSED(adm_expansion_set_name(NULL, "a"));
    REFUSED(adm_expansion_add_edge(NULL, &start, 1, "a"));
    REFUSED(adm_expansion_add_label(NULL, "a"));
    REFUSED(adm_expansion_add_atom(NULL, "a"));
    REFUSED(adm_expansion_add_short_edge(NULL, &start, 4, 1, "a"));
    REFUSED(adm_expansion_set_unread(NULL));
    REFUSED(adm_expansion_mark_nominal(NULL));
    ZERO(adm_expansion_may_forget(NULL));
    ZERO(adm_expansion_wants_name(NULL));
    ZERO(adm_expansion_wants_action_names(NULL));
    ZERO(adm_expansion_skip_edges(NULL));
    NONE(adm_expansion_moves_left(NULL));

    NEEDS_BOTH_ENDS(adm_game, adm_game_explore_numbers, 0, RUNGS, ladder_expand, &rungs);
    UNMADE_BY(adm_game, adm_game_explore_numbers, context, RUNGS, RUNGS, ladder_expand, &rungs);
    UNMADE_BY(adm_game, adm_game_explore_numbers, context, 0, 0, ladder_expand, &rungs);
    UNMADE_BY(adm_game, adm_game_explore_numbers, context, 0, RUNGS, NULL, &rungs);
    ZERO(adm_game_state_size(NULL));
    ZERO(adm_game_state_size(parts[BUILT_GAME].game));
}

static void a_task_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_game *game = parts[BUILT_GAME].game;
    const adm_task *task = parts[READ_TASK].task;
    const char *path = parts[TASK_FILE].path;
    NEEDS_BOTH_ENDS(adm_task, adm_task_read, "a", 1, NULL, ADM_DIALECT_DEFAULT);
    UNMADE(adm_task, adm_task_read, NULL, 1, NULL, ADM_DIALECT_DEFAULT);
    UNMADE(adm_task, adm_task_read, "a", 1, NULL, (adm_dialect)3);
    NEEDS_BOTH_ENDS(adm_task, adm_task_read_file, path, ADM_DIALECT_DEFAULT);
    UNMADE(adm_task, adm_task_read_file, NULL, ADM_DIALECT_DEFAULT);
    UNMADE(adm_task, adm_task_read_file, path, (adm_dialect)3);
    NEEDS_BOTH_ENDS(adm_game, adm_game_product, game, task, 0);
    UNMADE(adm_game, adm_game_product, NULL, task, 0);
    UNMADE(adm_game, adm_game_product, game, NULL, 0);
    UNMADE(adm_game, adm_game_product, game, task, 8);

    bool truth = true;
    REFUSED(adm_task_accepts(NULL, task, &truth, 1, &truth));
    EXPLAINED(adm_task_accepts(context, NULL, &truth, 1, &truth));
    EXPLAINED(adm_task_accepts(context, task, NULL, 1, &truth));
    EXPLAINED(adm_task_accepts(context, task, &truth, 0, &truth));
    EXPLAINED(adm_task_accepts(context, task, &truth, 1, NULL));

    REFUSED(adm_task_fail(NULL, task, 0, "unknown"));
    EXPLAINED(adm_task_fail(context, NULL, 0, "unknown"));
    EXPLAINED(adm_task_fail(context, task, adm_task_atom_count(task), "unknown"));
    EXPLAINED(adm_task_fail(context, task, 0, NULL));
}

static void count_warning(void *count, const char *message)
{
    (void)message;
    ++*(unsigned *)count;
}

static void warnings_and_the_cost_scale_refuse_bad_arguments(void **state)
{
    (void)state;
    REFUSED(adm_context_set_cost_scale(NULL, 2));
    NAMED(adm_context_set_cost_scale, context, 0);
    assert_int_equal(adm_context_cost_scale(context), 1);
    ZERO(adm_context_cost_scale(NULL));
    REFUSED(adm_context_set_cost_rounding(NULL, true));
    ZERO(adm_context_cost_rounding(NULL));

    unsigned warnings = 0;
    adm_text *text = parts[READ_TEXT].text;
    REFUSED(adm_context_set_warn(NULL, count_warning, &warnings));
    OK(adm_context_set_warn(context, count_warning, &warnings));
    adm_context_warn(NULL, "lost");
    adm_context_warn(context, NULL);
    adm_text_warn(NULL, 0, "lost");
    adm_text_warn(text, 0, NULL);
    ZERO(warnings);
    adm_context_warn(context, "heard");
    adm_text_warn(text, SIZE_MAX, "heard, past the end");
    assert_int_equal(warnings, 2);
    OK(adm_context_set_warn(context, NULL, NULL));
}

static void a_text_refuses_bad_arguments(void **state)
{
    (void)state;
    NEEDS_BOTH_ENDS(adm_text, adm_text_read, NULL, 0, NULL, 0);
    UNMADE(adm_text, adm_text_read, NULL, 1, NULL, 0);
    UNMADE(adm_text, adm_text_read, "a", SIZE_MAX, NULL, 0);
    NEEDS_BOTH_ENDS(adm_text, adm_text_read_file, parts[GAME_FILE].path, 0);
    UNMADE(adm_text, adm_text_read_file, NULL, 0);

    adm_text *text = parts[LOADED_TEXT].text;
    const adm_word *words = NULL;
    size_t count = 0;
    REFUSED(adm_text_next_line(NULL, &words, &count));
    EXPLAINED(adm_text_next_line(text, NULL, &count));
    EXPLAINED(adm_text_next_line(text, &words, NULL));

    const adm_word word = {"1", 1, 0};
    uint64_t number = 0;
    REFUSED(adm_text_number(NULL, &word, "cost", 1, &number));
    EXPLAINED(adm_text_number(text, NULL, "cost", 1, &number));
    EXPLAINED(adm_text_number(text, &(adm_word){0}, "cost", 1, &number));
    EXPLAINED(adm_text_number(text, &word, NULL, 1, &number));
    EXPLAINED(adm_text_number(text, &word, "cost", 1, NULL));

    REFUSED(adm_text_fail(NULL, 0, "wrong"));
    EXPLAINED(adm_text_fail(text, 0, NULL));
    /* The caller's own error matters more than its place. */
    EXPECT(ADM_ERROR_INPUT, adm_text_fail(text, SIZE_MAX, "wrong"));
    EXPECT_CONTAINS(adm_context_error(context), "wrong");
}

static void blocks_and_output_refuse_bad_arguments(void **state)
{
    (void)state;
    char *block = NULL;
    REFUSED(adm_block_reserve(NULL, &block, 1, 1));
    EXPLAINED(adm_block_reserve(context, NULL, 1, 1));
    EXPLAINED(adm_block_reserve(context, &block, 1, 0));
    EXPECT(ADM_ERROR_MEMORY, adm_block_reserve(context, &block, SIZE_MAX / 2 + 2, 2));
    assert_null(block);
    adm_context *other = NULL;
    OK(adm_context_create(&other));
    OK(adm_block_reserve(other, &block, 1, 1));
    EXPLAINED(adm_block_reserve(context, &block, 99, 1));
    adm_block_free(block);
    adm_context_destroy(other);

    const char *path = parts[TASK_FILE].path;
    REFUSED(adm_file_write(NULL, path, "a", 1));
    EXPLAINED(adm_file_write(context, NULL, "a", 1));
    EXPLAINED(adm_file_write(context, path, NULL, 1));
    assert_true(adm_file_is_same(path, path));
    assert_false(adm_file_is_same(path, NULL) || adm_file_is_same(NULL, NULL));
    assert_false(adm_file_is_same("no/folder", "no/folder"));
    REFUSED(adm_word_write(NULL, buffer_write, NULL));
    REFUSED(adm_word_write("a", NULL, NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCENE_TEST(a_context_refuses_bad_arguments),
        SCENE_TEST(a_builder_refuses_bad_arguments),
        SCENE_TEST(a_game_refuses_bad_arguments),
        SCENE_TEST(exploring_refuses_bad_arguments),
        SCENE_TEST(a_task_refuses_bad_arguments),
        SCENE_TEST(warnings_and_the_cost_scale_refuse_bad_arguments),
        SCENE_TEST(a_text_refuses_bad_arguments),
        SCENE_TEST(blocks_and_output_refuse_bad_arguments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
