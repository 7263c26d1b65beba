/* How formulas are read, and refused. */
#include "fixture.h"

static void expect_bytes(const void *bytes, size_t size, adm_dialect dialect, const char *expected)
{
    adm_task *task = NULL;
    OK(adm_task_read(context, bytes, size, NULL, dialect, &task));
    assert_string_equal(adm_task_text(task), expected);
    adm_task_destroy(task);
}

/* The text must also read back, in every dialect. */
static void expect_text(const char *formula, const char *expected)
{
    expect_bytes(formula, strlen(formula), ADM_DIALECT_DEFAULT, expected);
    for (adm_dialect dialect = ADM_DIALECT_DEFAULT; dialect <= ADM_DIALECT_SPOT; dialect++)
        expect_bytes(expected, strlen(expected), dialect, expected);
}

static void expect_refusal(adm_status status, const char *formula, const char *message)
{
    adm_task *task = NULL;
    EXPECT(status, read_task(formula, &task));
    assert_null(task);
    EXPECT_CONTAINS(adm_context_error(context), message);
}

static void expect_atom(const char *formula, const char *name)
{
    adm_task *task = task_from(formula);
    adm_task *again = task_from(adm_task_text(task));
    assert_int_equal(adm_task_atom_count(task), 1);
    assert_string_equal(adm_task_atom_name(task, 0), name);
    assert_string_equal(adm_task_atom_name(again, 0), name);
    adm_task_destroy(task);
    adm_task_destroy(again);
}

static void operators_bind_in_the_stated_order(void **state)
{
    (void)state;
    expect_text("a <-> b -> c | d & e U !f", "a <-> (b -> (c | (d & (e U !f))))");
    expect_text("F a U b & c | d -> e <-> f", "((((F(a) U b) & c) | d) -> e) <-> f");
    expect_text("a U b R c W d U e", "a U (b R (c W (d U e)))");
    expect_text("a -> b -> c", "a -> (b -> c)");
    expect_text("a <-> b <-> c", "(a <-> b) <-> c");
    expect_text("a & b & c | d | e", "(a & b & c) | d | e");
    expect_text("a & (b & c)", "a & (b & c)");
    expect_text("!(a U b) & !!((c))", "!(a U b) & !!c");
}

static void other_spellings_mean_the_same(void **state)
{
    (void)state;
    expect_text("~a && b || c => d <=> e", "(((!a & b) | c) -> d) <-> e");
    expect_text("¬a∧b∨c→d↔e", "(((!a & b) | c) -> d) <-> e");
    expect_text("□◇a ⇒ ◊b ⇔ c", "(G(F(a)) -> F(b)) <-> c");
    expect_text("[]<>a V N b", "G(F(a)) R WX(b)");
    expect_text("TRUE | False | Last", "true | false | last");
}

static void runs_of_operators_are_split(void **state)
{
    (void)state;
    expect_text("XF(a)", "X[!](F(a))");
    expect_text("GF a", "G(F(a))");
    expect_text("FWXNG!a", "F(WX(WX(G(!a))))");
    expect_text("GX[!]F\"a\"", "G(X[!](F(\"a\")))");
    expect_text("a W WX(b)U(c)", "a W (WX(b) U c)");
}

static void spots_spellings_are_read(void **state)
{
    (void)state;
    expect_text("a/\\b\\/c-->(d<-->1)", "((a & b) | c) -> (d <-> true)");
    expect_text("a*b + 0 ∩ ⬜◻c ∪ ⋄♢d ⟶ e ⟹ f",
                "((a & b) | (false & G(G(c))) | F(F(d))) -> (e -> f)");
    expect_text("a | b xor c & d -> e", "(a | (b xor (c & d))) -> e");
    expect_text("a ^ b ⊕ c xor(d)", "((a xor b) xor c) xor d");
    expect_text("a U b M (c) R d & e", "(a U (b M (c R d))) & e");
    expect_text("X[2] a U X [ 3 !] b", "WX[2](a) U X[3!](b)");
    expect_text("GF[1:2]G[3,4!]F[5 to 6]N[0]a", "G(F[1..2](G[3..4!](F[5..6](WX[0](a)))))");
    expect_text("F[1..]G[2:$!]F[3..inf]a", "F[1..](G[2..!](F[3..](a)))");
    expect_text("F[]X[]a", "F(G(X[!](G(a))))");
}

static void m_and_xor_are_atoms_where_an_operand_belongs(void **state)
{
    (void)state;
    expect_atom("M M M", "M");
    expect_atom("F xor xor !xor", "xor");
    expect_atom("M (a) M M(a)", "M(a)");
    expect_atom("xor(a,b)", "xor(a,b)");
    expect_atom("\"1\" & 1", "1");
}

static void dialect_decides_how_the_arrows_group(void **state)
{
    (void)state;
    const char *const cases[][3] = {
        {"a -> b <-> c", "(a -> b) <-> c", "a -> (b <-> c)"},
        {"a <-> b -> c", "a <-> (b -> c)", "a <-> (b -> c)"},
        {"a <-> b -> c | d <-> e <-> f", "((a <-> (b -> (c | d))) <-> e) <-> f",
         "a <-> (b -> (((c | d) <-> e) <-> f))"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        expect_text(cases[i][0], cases[i][1]);
        expect_bytes(cases[i][0], strlen(cases[i][0]), ADM_DIALECT_PAPER, cases[i][1]);
        expect_bytes(cases[i][0], strlen(cases[i][0]), ADM_DIALECT_SPOT, cases[i][2]);
    }
}

static void dialect_decides_what_a_bare_x_means(void **state)
{
    (void)state;
    const char both[] = "X a & X[!] b";
    expect_bytes(both, strlen(both), ADM_DIALECT_PAPER, "X[!](a) & X[!](b)");
    expect_bytes(both, strlen(both), ADM_DIALECT_SPOT, "WX(a) & X[!](b)");
    expect_refusal(ADM_ERROR_INPUT, both, "t.ltlf:1:7: the formula has both X[!] and a bare X");
    expect_refusal(ADM_ERROR_INPUT, "X[!] GX a", "t.ltlf:1:7: the formula has both");
    expect_text("X [!] a", "X[!](a)");
    expect_text("X a & WX b", "X[!](a) & WX(b)");
    expect_text("X[!] a & WX b", "X[!](a) & WX(b)");
}

static void words_that_resemble_operators_are_atoms(void **state)
{
    (void)state;
    const char *const names[] = {"Goal", "lastroom", "true_x", "tru", "Fa",  "X1",          "UR",
                                 "WW",   "f",        "u",      "_",   "G-1", "a--b",        "Tür",
                                 "цель", "目標",     "हिंदी",   "x₁",  "µ",   "not-flattire"};
    for (size_t i = 0; i < COUNT(names); i++)
        expect_atom(names[i], names[i]);
    expect_text("a->b-c->d", "a -> (b-c -> d)");
}

static void ground_atoms_lose_their_blanks(void **state)
{
    (void)state;
    expect_atom("on(b0,l4) & on ( b0 ,\n l4 ) & \"on(b0,l4)\"", "on(b0,l4)");
    expect_atom("F(vehicle-at(l-1-3))", "vehicle-at(l-1-3)");
    expect_atom("at(1,F)", "at(1,F)");
    expect_atom("last(b0)", "last(b0)");
    expect_atom("handempty( ) | handempty", "handempty");
    expect_atom("last()", "last");
}

static void quotes_hold_any_name(void **state)
{
    (void)state;
    expect_atom("\"F\"", "F");
    expect_atom("\"true\"", "true");
    expect_atom("\"a&b\"", "a&b");
    expect_atom("\"room #1\"", "room #1");
    expect_atom("\"\\\"\\\\\\n\\x01\\xFF\"", "\"\\\n\x01\xFF");
}

static void atoms_are_numbered_by_first_use(void **state)
{
    (void)state;
    adm_task *task = task_from("b U (a & b) | A");
    assert_int_equal(adm_task_atom_count(task), 3);
    assert_string_equal(adm_task_atom_name(task, 0), "b");
    assert_string_equal(adm_task_atom_name(task, 2), "A");
    assert_null(adm_task_atom_name(task, 3));
    adm_task_destroy(task);
}

static void text_is_read_as_people_save_it(void **state)
{
    (void)state;
    expect_text("\xEF\xBB\xBF# caf\xE9\r\n\r\nF\xC2\xA0p\t&  # why\rq  ", "F(p) & q");
    const char little[] = "\xFF\xFE\xC7\x25p\0\r\0\n\0";
    const char big[] = "\0F\0 \0p";
    expect_bytes(little, sizeof little - 1, ADM_DIALECT_DEFAULT, "F(p)");
    expect_bytes(big, sizeof big - 1, ADM_DIALECT_DEFAULT, "F(p)");
}

static void mistakes_are_named_with_their_place(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"", "t.ltlf:1:1: the formula is empty"},
        {"# nothing\n\n", "t.ltlf:1:1: the formula is empty"},
        {"a &\n\n", ":1:4: the formula ends too early"},
        {"F", ":1:2: the formula ends too early"},
        {"a & | b", ":1:5: expected an operand before \"|\""},
        {"F()", ":1:3: expected an operand before \")\""},
        {"F U", ":1:3: expected an operand before \"U\""},
        {"é and b",
         ":1:3: expected one of & | xor -> <-> U R W M before \"and\"; \"and\" is written &"},
        {"F a\nG b", ":2:1: expected one of & | xor -> <-> U R W M before \"G\""},
        {"(a)(b)", ":1:4: expected one of"},
        {"F(on b0 l4)", "written on(b0,l4)"},
        {"a & (b | F(c)", ":1:5: this \"(\" is not closed"},
        {"a)", ":1:2: this \")\" closes nothing"},
        {"F \"a\nb\"", ":1:3: this quote is not closed"},
        {"\"a\\", ":1:1: this quote is not closed"},
        {"\"\"", ":1:1: this atom is empty"},
        {"\"a\\x00\"", ":1:3: an atom cannot hold \\x00"},
        {"on(a b)", ":1:6: expected \",\" or \")\" in the arguments of the atom \"on\""},
        {"on(a,)", ":1:6: expected a name"},
        {"on(a", "expected \",\" or \")\""},
        {"g(a & b)", "if an operator was meant"},
        {"F 10", ":1:3: an atom that starts with a digit needs double quotes"},
        {"a % b", ":1:3: the character \"%\" (U+0025)"},
        {"a--->b", ":1:2: the character \"-\""},
        {"F “a”", ":1:3: the character \"“\" (U+201C)"},
        {"a⊗b", ":1:2: the character \"⊗\""},
        {"O a", ":1:3: expected one of & | xor -> <-> U R W M before \"a\"; O (once) is a past"},
        {"a S (b | c)", "S (since) is a past operator"},
        {"H(a & b)", "H (historically) is a past operator"},
        {"NOT (a & b)", "negation is written !"},
        {"a xor", "ends too early"},
        {"F[3] a", ":1:4: a deadline is written with its first and last step"},
        {"G[..3] a", ":1:3: a deadline is written"},
        {"F[1..2 a", ":1:8: a deadline is written"},
        {"F[-1..2] a", ":1:3: a deadline is written"},
        {"X[1..2] a", ":1:4: a deadline is written with one number"},
        {"X[", ":1:3: a deadline is written"},
        {"F[3..1] a", ":1:2: this deadline ends before it starts"},
        {"WX[2!] a", ":1:1: the weak next takes no \"!\""},
        {"X a & X[2!] b", ":1:7: the formula has both"},
        {"a\x1B", ":1:2: the character (U+001B)"},
        {"F caf\xE9", ":1:6: the byte 0xE9"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        expect_refusal(ADM_ERROR_INPUT, cases[i][0], cases[i][1]);
}

static struct buffer nested(const char *before, const char *after, unsigned depth)
{
    struct buffer text = {0};
    repeat(&text, before, depth);
    append(&text, "a");
    repeat(&text, after, depth);
    return text;
}

static void nesting_is_read_up_to_the_limit_and_refused_past_it(void **state)
{
    (void)state;
    const char *const shapes[][2] = {{"(", ")"}, {"X(", ")"}, {"G ", ""}, {"a U ", ""}};
    for (size_t i = 0; i < COUNT(shapes); i++) {
        struct buffer deep = nested(shapes[i][0], shapes[i][1], 10000);
        struct buffer deeper = nested(shapes[i][0], shapes[i][1], 60000);
        adm_task *task = task_from(deep.bytes);
        expect_text(deep.bytes, adm_task_text(task));
        expect_refusal(ADM_ERROR_LIMIT, deeper.bytes, "nested more than 10000 deep");
        adm_task_destroy(task);
        free(deep.bytes);
        free(deeper.bytes);
    }
}

static void deadlines_are_read_up_to_the_limit_and_refused_past_it(void **state)
{
    (void)state;
    expect_text("F[0..5000]G[0..4999]X[1]a", "F[0..5000](G[0..4999](WX[1](a)))");
    expect_refusal(ADM_ERROR_LIMIT, "F[0..5000]G[0..5000]X[1]a", ":1:22: the formula's deadlines");
    expect_refusal(ADM_ERROR_LIMIT, "F[0..4294967295] a", "more than 10000 steps");
    expect_refusal(ADM_ERROR_LIMIT, "G[18446744073709551617..] a", "more than 10000 steps");
}

static void long_chains_are_not_nesting(void **state)
{
    (void)state;
    struct buffer text = nested("p% & ", "", 60000);
    adm_task *task = task_from(text.bytes);
    assert_int_equal(adm_task_atom_count(task), 60001);
    assert_string_equal(adm_task_text(task), text.bytes);
    adm_task_destroy(task);
    free(text.bytes);
}

static void text_past_the_size_limit_is_refused(void **state)
{
    (void)state;
    size_t size = (16 << 20) + 1;
    char *text = malloc(size + 1);
    assert_non_null(text);
    memset(text, 'a', size);
    text[size] = '\0';
    expect_refusal(ADM_ERROR_LIMIT, text, "longer than 16 MiB");
    free(text);
}

static void files_are_read_and_named_in_messages(void **state)
{
    (void)state;
    adm_task *task = NULL;
    EXPECT(ADM_ERROR_IO, adm_task_read_file(context, "absent.ltlf", ADM_DIALECT_DEFAULT, &task));
    EXPECT(ADM_ERROR_INPUT,
           adm_task_read_file(context, "examples/games/bin.game", ADM_DIALECT_DEFAULT, &task));
    EXPECT_CONTAINS(adm_context_error(context), "examples/games/bin.game:");
    OK(adm_task_read_file(context, "tests/task/errand.ltlf", ADM_DIALECT_SPOT, &task));
    assert_string_equal(adm_task_text(task), "F(shop & WX(F(home))) & G(!pit)");
    adm_task_destroy(task);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(operators_bind_in_the_stated_order),
        TEST(other_spellings_mean_the_same),
        TEST(runs_of_operators_are_split),
        TEST(spots_spellings_are_read),
        TEST(m_and_xor_are_atoms_where_an_operand_belongs),
        TEST(dialect_decides_how_the_arrows_group),
        TEST(dialect_decides_what_a_bare_x_means),
        TEST(words_that_resemble_operators_are_atoms),
        TEST(ground_atoms_lose_their_blanks),
        TEST(quotes_hold_any_name),
        TEST(atoms_are_numbered_by_first_use),
        TEST(text_is_read_as_people_save_it),
        TEST(mistakes_are_named_with_their_place),
        TEST(nesting_is_read_up_to_the_limit_and_refused_past_it),
        TEST(deadlines_are_read_up_to_the_limit_and_refused_past_it),
        TEST(long_chains_are_not_nesting),
        TEST(text_past_the_size_limit_is_refused),
        TEST(files_are_read_and_named_in_messages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
