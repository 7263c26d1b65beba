#include "core/shorthand.h"

#include "support/seal.h"

#include <stdlib.h>
#include <string.h>

static struct buffer image_of(const adm_transducer *transducer)
{
    struct buffer image = {0};
    OK(adm_image_write(context, transducer, buffer_write, &image));
    return image;
}

static bool is_first(void *user, const char *action)
{
    (void)user;
    return strcmp(action, "a0") == 0;
}

/* Gives the game up. */
static adm_game *with_marks(adm_game *game)
{
    adm_game *marked = NULL;
    OK(adm_game_mark_nominal(context, game, is_first, NULL, &marked));
    adm_game_destroy(game);
    return marked;
}

static struct buffer example_image(unsigned version)
{
    uint64_t seed = 4;
    adm_game *game =
        version < 3 ? example_game("slack.game") : with_marks(random_game(&seed, 7, true));
    adm_transducer *transducer =
        version == 1 ? solved(game, ADM_OBJECTIVE_ADMISSIBLE_WINNING)
                     : solved_with(game, ADM_OBJECTIVE_LEAST_REGRET, ADM_RISK_TRUST);
    struct buffer image = image_of(transducer);
    adm_transducer_destroy(transducer);
    return image;
}

static void expect_refusal(adm_status want, const char *bytes, size_t size, const char *part)
{
    adm_image room;
    const adm_transducer *transducer = NULL;
    const char *cause = NULL;
    EXPECT(want, adm_image_open(&room, bytes, size, &transducer, &cause));
    EXPECT_CONTAINS(cause, part);
    assert_null(transducer);
}

/* Frees both. */
static void expect_same_bytes(struct buffer one, struct buffer other)
{
    assert_int_equal(one.size, other.size);
    assert_memory_equal(one.bytes, other.bytes, one.size);
    free(one.bytes);
    free(other.bytes);
}

static void expect_same_run(adm_cursor one, adm_cursor other, uint64_t *seed)
{
    for (unsigned step = 0; step < 30 && adm_cursor_action_count(&one); step++) {
        assert_int_equal(adm_cursor_state(&one), adm_cursor_state(&other));
        assert_int_equal(adm_cursor_hope(&one), adm_cursor_hope(&other));
        assert_int_equal(adm_cursor_promise(&one), adm_cursor_promise(&other));
        assert_int_equal(adm_cursor_regret(&one), adm_cursor_regret(&other));
        assert_int_equal(adm_cursor_level(&one), adm_cursor_level(&other));
        assert_int_equal(adm_cursor_nominal_case(&one), adm_cursor_nominal_case(&other));
        adm_action chosen[2];
        assert_int_equal(adm_cursor_choose(&one, ADM_CHOICE_NOMINAL, &chosen[0]),
                         adm_cursor_choose(&other, ADM_CHOICE_NOMINAL, &chosen[1]));
        assert_int_equal(chosen[0], chosen[1]);
        adm_action action = random_below(seed, adm_cursor_action_count(&one));
        assert_string_equal(adm_cursor_action_name(&one, action),
                            adm_cursor_action_name(&other, action));
        assert_int_equal(adm_cursor_is_nominal(&one, action),
                         adm_cursor_is_nominal(&other, action));
        assert_int_equal(adm_cursor_take(&one, action), adm_cursor_take(&other, action));
    }
}

static void an_opened_image_runs_as_its_source_and_saves_as_itself(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (unsigned round = 0; round < 120; round++) {
        adm_game *game = random_game(&seed, 30 + round, round / 12 % 2);
        bool has_marks = round / 24 % 2;
        adm_transducer *source = solved_with(has_marks ? with_marks(game) : game,
                                             (adm_objective)(round % 4), (adm_risk)(round % 3));
        struct buffer image = image_of(source);
        int unmarked_version = round % 4 == ADM_OBJECTIVE_LEAST_REGRET || round % 3 ? 2 : 1;
        assert_int_equal(image.bytes[8], has_marks ? 3 : unmarked_version);
        adm_image room;
        const adm_transducer *opened = NULL;
        OK(adm_image_open(&room, image.bytes, image.size, &opened, NULL));
        assert_string_equal(adm_transducer_state_name(opened, 29), "s29");
        for (adm_total budget = 10; budget < 90; budget += 4)
            expect_same_run(cursor_after(source, budget, ADM_RULE_COMMITTED, ""),
                            cursor_after(opened, budget, ADM_RULE_COMMITTED, ""), &seed);
        expect_same_bytes(image_of(opened), image);
        adm_transducer_destroy(source);
    }
}

static void every_truncation_is_refused_as_one(void **state)
{
    (void)state;
    for (unsigned version = 1; version <= 3; version++) {
        struct buffer image = example_image(version);
        for (size_t size = 0; size < image.size; size++)
            expect_refusal(ADM_ERROR_TRUNCATED, image.bytes, size, "truncated");
        free(image.bytes);
    }
}

static void every_flipped_bit_is_refused(void **state)
{
    (void)state;
    for (unsigned version = 1; version <= 3; version++) {
        struct buffer image = example_image(version);
        unsigned char *bytes = (unsigned char *)image.bytes;
        for (size_t bit = 0; bit < image.size * 8; bit++) {
            bytes[bit / 8] ^= (unsigned char)(1U << bit % 8);
            if (bit >= 64 && bit < 96 && (version ^ 1U << (bit - 64)) > 3)
                expect_refusal(ADM_ERROR_UNSUPPORTED, image.bytes, image.size, "newer format");
            else
                expect_refusal(ADM_ERROR_DAMAGED, image.bytes, image.size, "image");
            bytes[bit / 8] ^= (unsigned char)(1U << bit % 8);
        }
        free(image.bytes);
    }
}

struct flaw {
    size_t at;
    char value;
    const char *cause;
};

/* Frees the image. */
static void expect_refusals(struct buffer image, const struct flaw *flaws, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        char sound = image.bytes[flaws[i].at];
        image.bytes[flaws[i].at] = flaws[i].value;
        seal_image(image.bytes, image.size);
        expect_refusal(ADM_ERROR_DAMAGED, image.bytes, image.size, flaws[i].cause);
        image.bytes[flaws[i].at] = sound;
    }
    free(image.bytes);
}

static void what_version_2_adds_is_checked_despite_a_right_checksum(void **state)
{
    (void)state;
    struct buffer image = example_image(2);
    const size_t shield = image.size - 16; /* 8 states, before the checksum */
    const size_t fronts = shield - 16 * (size_t)image.bytes[92];
    const size_t index = fronts - 40;
    const struct flaw flaws[] = {
        {8, 1, "header"},          {12, 4, "header"},      {12, 0, "header"},
        {88, 3, "header"},         {88, 0, "header"},      {shield, 16, "levels"},
        {shield, 13, "levels"},    {index, 1, "index"},    {index + 4, 0, "fronts"},
        {index + 32, 99, "index"}, {fronts, 99, "fronts"},
    };
    expect_refusals(image, flaws, COUNT(flaws));
}

static void what_version_3_adds_is_checked_despite_a_right_checksum(void **state)
{
    (void)state;
    struct buffer image = example_image(3);
    const size_t index = image.size - 8 - 16 * (size_t)image.bytes[100] - 32; /* of 7 states */
    const struct flaw flaws[] = {
        {8, 2, "header"},          {96, 0, "header"},   {96, 99, "header"},
        {100, 0, "header"},        {index, 1, "index"}, {index + 4, 99, "index"},
        {index + 28, 99, "index"},
    };
    expect_refusals(image, flaws, COUNT(flaws));
}

static void a_table_with_more_than_is_used_gives_the_stored_bytes_of_version_1(void **state)
{
    (void)state;
    adm_game *game = NULL;
    adm_values *values = NULL;
    adm_transducer *made = NULL;
    adm_transducer *stored = NULL;
    OK(adm_game_read_file(context, "tests/stored/1/all.game", &game));
    OK(adm_values_solve(context, game, ADM_VALUES_ACVAL | ADM_VALUES_REGRET | ADM_VALUES_LEVELS,
                        &values));
    OK(adm_transducer_from_values(context, values, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &made));
    OK(adm_image_read_file(context, "tests/stored/1/winning.adm", &stored));
    expect_same_bytes(image_of(made), image_of(stored));
    adm_transducer_destroy(stored);
    adm_transducer_destroy(made);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void an_edge_out_of_range_is_refused_despite_a_right_checksum(void **state)
{
    (void)state;
    struct buffer image = example_image(1);
    image.bytes[88 + 8 + 40] = 8; /* after the header, 8 flags and 9 offsets */
    seal_image(image.bytes, image.size);
    expect_refusal(ADM_ERROR_DAMAGED, image.bytes, image.size, "edges are out of range");
    free(image.bytes);
}

static void room_after_an_image_is_ignored_but_alignment_is_not(void **state)
{
    (void)state;
    struct buffer image = example_image(1);
    assert_true(buffer_write(&image, "\xFF\xFF\xFF", 3));
    adm_image room;
    const adm_transducer *opened = NULL;
    OK(adm_image_open(&room, image.bytes, image.size, &opened, NULL));
    memmove(image.bytes + 1, image.bytes, image.size);
    expect_refusal(ADM_ERROR_ARGUMENT, image.bytes + 1, image.size, "aligned");
    free(image.bytes);
}

static void a_stored_image_keeps_its_state_bytes_and_its_task_mapping(void **state)
{
    (void)state;
    adm_transducer *stored = NULL;
    OK(adm_image_read_file(context, "tests/stored/1/task.adm", &stored));
    adm_state dear = adm_transducer_find_state(stored, "2,0/3,1/sys");
    assert_int_equal(adm_transducer_find_bytes(stored, adm_transducer_state_bytes(stored, dear), 4),
                     dear);
    adm_cursor cursor = cursor_after(stored, 9, ADM_RULE_COMMITTED, "");
    OK(adm_cursor_restart(&cursor, dear));
    assert_int_equal(adm_cursor_worst(&cursor), 5); /* back to `a`, and then on */
    cursor = cursor_after(stored, 9, ADM_RULE_COMMITTED, "east");
    OK(adm_cursor_restart(&cursor, dear));
    assert_int_equal(adm_cursor_worst(&cursor), 2);
    adm_transducer_destroy(stored);
}

static void stored_images_of_version_2_keep_their_fronts_and_levels(void **state)
{
    (void)state;
    adm_transducer *stored = NULL;
    adm_cursor cursor;
    OK(adm_image_read_file(context, "tests/stored/2/regret.adm", &stored));
    adm_state shore = adm_transducer_find_state(stored, "shore");
    OK(adm_cursor_start_at(&cursor, stored, shore, 7, ADM_RULE_COMMITTED));
    assert_int_equal(adm_cursor_regret(&cursor), 1);
    OK(adm_cursor_set_remaining(&cursor, 6));
    assert_int_equal(adm_cursor_regret(&cursor), 4);
    adm_transducer_destroy(stored);

    OK(adm_image_read_file(context, "tests/stored/2/avoid.adm", &stored));
    cursor = cursor_after(stored, 11, ADM_RULE_COMMITTED, "");
    assert_int_equal(adm_cursor_level(&cursor), ADM_LEVEL_RECOVERABLE);
    assert_int_equal(reason_for(&cursor, "detour"), ADM_REASON_STRUCK);
    OK(adm_cursor_force(&cursor, adm_cursor_find_action(&cursor, "detour")));
    assert_int_equal(adm_cursor_level(&cursor), ADM_LEVEL_SAFE);
    adm_transducer_destroy(stored);

    OK(adm_image_read_file(context, "tests/stored/2/task.adm", &stored));
    assert_int_equal(adm_transducer_risk(stored), ADM_RISK_TRUST);
    cursor = cursor_after(stored, 11, ADM_RULE_COMMITTED, "knock opens");
    assert_string_equal(allowed_actions(&cursor), "ferry");
    assert_int_equal(adm_cursor_promise(&cursor), ADM_INFINITY);
    adm_transducer_destroy(stored);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(an_opened_image_runs_as_its_source_and_saves_as_itself),
        TEST(every_truncation_is_refused_as_one),
        TEST(every_flipped_bit_is_refused),
        TEST(what_version_2_adds_is_checked_despite_a_right_checksum),
        TEST(what_version_3_adds_is_checked_despite_a_right_checksum),
        TEST(a_table_with_more_than_is_used_gives_the_stored_bytes_of_version_1),
        TEST(an_edge_out_of_range_is_refused_despite_a_right_checksum),
        TEST(room_after_an_image_is_ignored_but_alignment_is_not),
        TEST(a_stored_image_keeps_its_state_bytes_and_its_task_mapping),
        TEST(stored_images_of_version_2_keep_their_fronts_and_levels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
