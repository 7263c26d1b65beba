/* Decoding text as people save it. */
#include "support/support.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static void expect_text(const char *bytes, size_t size, const char *want)
{
    adm_text *text = NULL;
    OK(adm_text_read(context, bytes, size, NULL, '#', &text));
    assert_string_equal(adm_text_string(text), want);
    adm_text_destroy(text);
}

static void expect_refusal(const char *bytes, size_t size, const char *message)
{
    adm_text *text = NULL;
    EXPECT(ADM_ERROR_INPUT, adm_text_read(context, bytes, size, "t", '#', &text));
    EXPECT_CONTAINS(adm_context_error(context), message);
}

static void every_line_ends_in_one_newline(void **state)
{
    (void)state;
    expect_text(BYTES("a long first line\r\nb\rc\n\r\nd"), "a long first line\nb\nc\n\nd\n");
    expect_text(BYTES(""), "");
}

static void marks_vanish_and_no_break_spaces_are_spaces(void **state)
{
    (void)state;
    expect_text(BYTES("\xEF\xBB\xBFsome plain text\xC2\xA0then\xE2\x80\xAFmore é"),
                "some plain text then more é\n");
}

static void utf16_is_read_in_either_order_with_or_without_a_mark(void **state)
{
    (void)state;
    expect_text(BYTES("\xFF\xFEx\0\xE9\0\x3E\xD8\x16\xDD\r\0\n\0"), "xé🤖\n");
    expect_text(BYTES("\xFE\xFF\0x\0\xE9\xD8\x3E\xDD\x16"), "xé🤖\n");
    expect_text(BYTES("s\0y\0s\0"), "sys\n");
    expect_text(BYTES("\0s\0y\0s"), "sys\n");
}

static void another_encoding_is_refused_in_its_place_except_in_a_comment(void **state)
{
    (void)state;
    expect_refusal(BYTES("one\r\nü caf\xE9\n"), "t:2:6: the byte 0xE9 is not valid here; save");
    expect_refusal(BYTES("\"#\xE9\"\n"), "t:1:3: ");
    expect_refusal(BYTES("\xC0\xAF"), "t:1:1: ");
    expect_refusal(BYTES("\xFF\xFEx\0\x3E\xD8"), "t:1:2: ");
    expect_refusal(BYTES("a line with a\0in it"), "t:1:14: a NUL byte");
    expect_text(BYTES("a # caf\xE9 noir\nb"), "a # caf\nb\n");
}

static void words_are_split_at_blanks_with_quotes_and_comments(void **state)
{
    (void)state;
    adm_text *text = NULL;
    OK(adm_text_read(context, BYTES("# x\n\n a\t\"b #\\\"\\x41\\n\" 12.00 # y\n"), "t", '#',
                     &text));
    const adm_word *words = NULL;
    size_t count = 0;
    OK(adm_text_next_line(text, &words, &count));
    assert_int_equal(count, 3);
    assert_string_equal(words[1].string, "b #\"A\n");
    uint64_t number = 0;
    OK(adm_text_number(text, &words[2], "speed", 12, &number));
    assert_int_equal(number, 12);
    EXPECT(ADM_ERROR_INPUT, adm_text_number(text, &words[2], "speed", 11, &number));
    EXPECT_CONTAINS(adm_context_error(context), "t:3:18: the speed \"12.00\" is too large");
    OK(adm_text_next_line(text, &words, &count));
    assert_int_equal(count, 0);
    adm_text_destroy(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_line_ends_in_one_newline),
        TEST(marks_vanish_and_no_break_spaces_are_spaces),
        TEST(utf16_is_read_in_either_order_with_or_without_a_mark),
        TEST(another_encoding_is_refused_in_its_place_except_in_a_comment),
        TEST(words_are_split_at_blanks_with_quotes_and_comments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
