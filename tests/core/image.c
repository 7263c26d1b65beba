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

static struct buffer example_image(void)
{
    adm_transducer *transducer =
        solved(example_game("slack.game"), ADM_OBJECTIVE_ADMISSIBLE_WINNING);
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

static void expect_same_run(adm_cursor one, adm_cursor other, uint64_t *seed)
{
    for (unsigned step = 0; step < 30 && adm_cursor_action_count(&one); step++) {
        assert_int_equal(adm_cursor_state(&one), adm_cursor_state(&other));
        assert_int_equal(adm_cursor_hope(&one), adm_cursor_hope(&other));
        assert_int_equal(adm_cursor_promise(&one), adm_cursor_promise(&other));
        adm_action action = random_below(seed, adm_cursor_action_count(&one));
        assert_string_equal(adm_cursor_action_name(&one, action),
                            adm_cursor_action_name(&other, action));
        assert_int_equal(adm_cursor_take(&one, action), adm_cursor_take(&other, action));
    }
}

static void an_opened_image_runs_as_its_source_and_saves_as_itself(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (unsigned round = 0; round < 120; round++) {
        adm_transducer *source =
            solved(random_game(&seed, 30 + round, round % 2), (adm_objective)(round % 3));
        struct buffer image = image_of(source);
        adm_image room;
        const adm_transducer *opened = NULL;
        OK(adm_image_open(&room, image.bytes, image.size, &opened, NULL));
        assert_string_equal(adm_transducer_state_name(opened, 29), "s29");
        for (adm_total budget = 10; budget < 90; budget += 4)
            expect_same_run(cursor_after(source, budget, ADM_RULE_COMMITTED, ""),
                            cursor_after(opened, budget, ADM_RULE_COMMITTED, ""), &seed);
        struct buffer again = image_of(opened);
        assert_int_equal(again.size, image.size);
        assert_memory_equal(again.bytes, image.bytes, image.size);
        free(again.bytes);
        free(image.bytes);
        adm_transducer_destroy(source);
    }
}

static void every_truncation_is_refused_as_one(void **state)
{
    (void)state;
    struct buffer image = example_image();
    for (size_t size = 0; size < image.size; size++)
        expect_refusal(ADM_ERROR_TRUNCATED, image.bytes, size, "truncated");
    free(image.bytes);
}

static void every_flipped_bit_is_refused(void **state)
{
    (void)state;
    struct buffer image = example_image();
    unsigned char *bytes = (unsigned char *)image.bytes;
    for (size_t bit = 0; bit < image.size * 8; bit++) {
        bytes[bit / 8] ^= (unsigned char)(1U << bit % 8);
        if (bit > 64 && bit < 96)
            expect_refusal(ADM_ERROR_UNSUPPORTED, image.bytes, image.size, "newer format");
        else
            expect_refusal(ADM_ERROR_DAMAGED, image.bytes, image.size, "image");
        bytes[bit / 8] ^= (unsigned char)(1U << bit % 8);
    }
    free(image.bytes);
}

static void an_edge_out_of_range_is_refused_despite_a_right_checksum(void **state)
{
    (void)state;
    struct buffer image = example_image();
    image.bytes[88 + 8 + 40] = 8; /* after the header, 8 flags and 9 offsets */
    seal_image(image.bytes, image.size);
    expect_refusal(ADM_ERROR_DAMAGED, image.bytes, image.size, "edges are out of range");
    free(image.bytes);
}

static void room_after_an_image_is_ignored_but_alignment_is_not(void **state)
{
    (void)state;
    struct buffer image = example_image();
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(an_opened_image_runs_as_its_source_and_saves_as_itself),
        TEST(every_truncation_is_refused_as_one),
        TEST(every_flipped_bit_is_refused),
        TEST(an_edge_out_of_range_is_refused_despite_a_right_checksum),
        TEST(room_after_an_image_is_ignored_but_alignment_is_not),
        TEST(a_stored_image_keeps_its_state_bytes_and_its_task_mapping),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
