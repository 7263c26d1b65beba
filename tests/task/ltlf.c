#include "ltlf.h"

static const char leaves[] = "abcabcabctfl";
static const char unary[] = "!XNFGxeg";
static const char binary[] = "&|>=URW^M";
static const char deadlines[] = "xeg"; /* X, F and G with brackets */

static const char *spell(const char *op)
{
    static const char *const words[] = {"true", "false", "last", "X[!]", "WX", "->", "<->", "xor"};
    static const char special[] = "tflXN>=^";
    const char *at = strchr(special, *op);
    return at ? words[at - special] : op;
}

static const char *spell_deadline(const struct node *node)
{
    static char text[32];
    const char *mark = node->strong ? "!" : "";
    char letter = node->op == 'e' ? 'F' : 'G';
    if (node->op == 'x')
        snprintf(text, sizeof text, "X[%u%s]", node->from, mark);
    else if (node->to == ENDLESS)
        snprintf(text, sizeof text, "%c[%u..%s]", letter, node->from, mark);
    else
        snprintf(text, sizeof text, "%c[%u..%u%s]", letter, node->from, node->to, mark);
    return text;
}

static void draw_deadline(uint64_t *seed, struct node *node)
{
    node->strong = random_below(seed, 2);
    node->from = random_below(seed, 3);
    node->to = node->op == 'x'         ? node->from
               : random_below(seed, 4) ? node->from + random_below(seed, 3)
                                       : ENDLESS;
}

static void write_text(struct formula *formula)
{
    static char texts[MOST_NODES][sizeof formula->text];
    for (unsigned n = 0; n < formula->count; n++) {
        const char op[] = {formula->nodes[n].op, '\0'};
        const char *left = texts[formula->nodes[n].left];
        const char *right = texts[formula->nodes[n].right];
        if (strchr(binary, *op))
            snprintf(formula->text, sizeof formula->text, "(%.500s %s %.500s)", left, spell(op),
                     right);
        else
            snprintf(formula->text, sizeof formula->text, "%s %.500s",
                     strchr(deadlines, *op) ? spell_deadline(&formula->nodes[n]) : spell(op),
                     strchr(unary, *op) ? left : "");
        memcpy(texts[n], formula->text, sizeof formula->text);
    }
}

struct formula random_formula(uint64_t *seed)
{
    struct formula formula = {0};
    unsigned stack[MOST_NODES] = {0};
    unsigned depth = 0;
    for (unsigned size = 1 + random_below(seed, MOST_NODES); formula.count < size;) {
        /* Past this point, only binary operators can bring the stack down to one formula. */
        unsigned spare = size - formula.count + 1 - depth;
        unsigned arity = !depth ? 0 : !spare ? 2 : random_below(seed, 3);
        if (arity > depth || (arity == 0 && spare < 2))
            continue;
        const char *ops = arity == 0 ? leaves : arity == 1 ? unary : binary;
        formula.nodes[formula.count].op = ops[random_below(seed, (uint32_t)strlen(ops))];
        formula.nodes[formula.count].right = arity == 2 ? stack[--depth] : 0;
        formula.nodes[formula.count].left = arity ? stack[--depth] : 0;
        if (strchr(deadlines, formula.nodes[formula.count].op))
            draw_deadline(seed, &formula.nodes[formula.count]);
        stack[depth++] = formula.count++;
    }
    assert_int_equal(depth, 1);
    write_text(&formula);
    return formula;
}

/* Whether an operand has `value` at every step from `from` up to, but not at, `to`. */
static bool throughout(const bool *operand, bool value, unsigned from, unsigned to)
{
    while (from < to && operand[from] == value)
        from++;
    return from == to;
}

/* With `value` false, this is the until of the negated operands. */
static bool until(const bool *left, const bool *right, bool value, unsigned i, unsigned length)
{
    for (unsigned j = i; j < length; j++)
        if (right[j] == value && throughout(left, value, i, j))
            return true;
    return false;
}

/* A step past the end satisfies a weak deadline and fails a strong one. With no last step, only the
 * first can be past the end. */
static bool within(const struct node *node, const bool *operand, unsigned i, unsigned length)
{
    unsigned first = i + node->from;
    unsigned last = node->to != ENDLESS ? i + node->to : first < length ? length - 1 : first;
    bool sought = node->op != 'g';
    for (unsigned j = first; j <= last; j++)
        if ((j < length ? operand[j] : !node->strong) == sought)
            return sought;
    return !sought;
}

static bool holds(const struct node *node, const bool *left, const bool *right,
                  const struct trace *trace, unsigned i)
{
    unsigned length = trace->length;
    char op = node->op;
    switch (op) {
    case 'x':
    case 'e':
    case 'g':
        return within(node, left, i, length);
    case '^':
        return left[i] != right[i];
    case 'M':
        return !until(left, right, false, i, length) && !throughout(left, false, i, length);
    case 't':
    case 'f':
        return op == 't';
    case 'l':
        return i + 1 == length;
    case '!':
        return !left[i];
    case 'X':
    case 'N':
        return i + 1 < length ? left[i + 1] : op == 'N';
    case 'F':
        return !throughout(left, false, i, length);
    case 'G':
        return throughout(left, true, i, length);
    case '&':
        return left[i] && right[i];
    case '|':
        return left[i] || right[i];
    case '>':
        return !left[i] || right[i];
    case '=':
        return left[i] == right[i];
    case 'U':
        return until(left, right, true, i, length);
    case 'R':
        return !until(left, right, false, i, length);
    case 'W':
        return until(left, right, true, i, length) || throughout(left, true, i, length);
    default:
        return trace->steps[i] >> (op - 'a') & 1;
    }
}

bool satisfies(const struct trace *trace, const struct formula *formula)
{
    bool truth[MOST_NODES][MOST_STEPS] = {{false}};
    for (unsigned n = 0; n < formula->count; n++)
        for (unsigned i = 0; i < trace->length; i++)
            truth[n][i] = holds(&formula->nodes[n], truth[formula->nodes[n].left],
                                truth[formula->nodes[n].right], trace, i);
    return truth[formula->count - 1][0];
}

static void describe_state(adm_builder *builder, uint64_t *seed, adm_state state, uint32_t count)
{
    static const char *const atoms[] = {"a", "b", "c", "unused"};
    for (size_t i = 0; i < COUNT(atoms); i++)
        OK(random_below(seed, 2) ? adm_builder_add_label(builder, state, atoms[i])
                                 : adm_builder_add_atom(builder, atoms[i]));
    for (uint32_t edges = 1 + random_below(seed, 3); edges > 0; edges--) {
        adm_state target = random_below(seed, count);
        OK(adm_builder_add_edge(builder, state, target, 1 + random_below(seed, 4), NULL));
    }
    if (random_below(seed, 4) == 0)
        OK(adm_builder_set_goal(builder, state));
}

adm_game *random_world(uint64_t *seed)
{
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    uint32_t count = 1 + random_below(seed, random_below(seed, 4) ? 8 : 40);
    for (adm_state v = 0; v <= count; v++) {
        bool env = v < count && random_below(seed, 2);
        OK(adm_builder_add_state(builder, env ? ADM_PLAYER_ENV : ADM_PLAYER_SYS, NULL, NULL));
    }
    for (adm_state v = 0; v <= count; v++)
        describe_state(builder, seed, v, count);
    OK(adm_builder_add_label(builder, count, "z"));
    OK(adm_builder_set_initial(builder, random_below(seed, count)));
    adm_game *world = NULL;
    OK(adm_builder_finish(builder, &world));
    adm_builder_destroy(builder);
    return world;
}

bool read_state(struct trace *trace, const adm_game *world, adm_state state, uint32_t flags)
{
    if (flags & ADM_PRODUCT_SYS_LETTERS && adm_game_owner(world, state) == ADM_PLAYER_ENV)
        return false;
    unsigned step = 0;
    for (uint32_t i = 0; i < adm_game_label_count(world, state); i++)
        step |= 1U << (*adm_game_atom_name(world, adm_game_label(world, state, i)) - 'a');
    trace->steps[trace->length++] = step;
    return true;
}
