/* The games that targets read against, and what they do with a game that they have read. */
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

static adm_game *read_small_game(adm_context *context)
{
    static const char text[] = "sys s t \"u #\" g pit\n"
                               "env e é\n"
                               "initial s\n"
                               "goal g\n"
                               "label s a\n"
                               "label t b on(a,b)\n"
                               "label e a b\n"
                               "label \"u #\" c \"x y\"\n"
                               "label g goal\n"
                               "label \"\" never\n"
                               "edge s e 1\n"
                               "edge s t 2\n"
                               "edge s t 3 slow\n"
                               "edge s pit 1\n"
                               "edge e s 0\n"
                               "edge e é 0\n"
                               "edge e g 0\n"
                               "edge é e 0\n"
                               "edge é \"u #\" 1 u\n"
                               "edge t g 5\n"
                               "edge t é 1\n"
                               "edge \"u #\" g 4294967295 \"\\\"far\\\"\"\n"
                               "edge \"u #\" s 1\n"
                               "edge g t 1\n";
    adm_game *game = NULL;
    HOLDS(adm_game_read(context, text, sizeof text - 1, "small", &game) == ADM_OK);
    return game;
}

const adm_game *small_product(void)
{
    static const char text[] = "!c U (on(a,b) & F goal)";
    static adm_game *product;
    if (product)
        return product;
    adm_context *context = NULL;
    adm_task *task = NULL;
    HOLDS(adm_context_create(&context) == ADM_OK);
    adm_game *game = read_small_game(context);
    HOLDS(adm_task_read(context, text, sizeof text - 1, NULL, ADM_DIALECT_PAPER, &task) == ADM_OK);
    HOLDS(adm_game_product(context, game, task, 0, &product) == ADM_OK);
    adm_task_destroy(task);
    adm_game_destroy(game);
    adm_context_destroy(context);
    return product;
}

const adm_game *small_game(void)
{
    return adm_game_base(small_product());
}

/* Where there was no name, the writer makes one up. */
static bool keeps_name(const char *before, const char *after)
{
    return after && (!before || strcmp(before, after) == 0);
}

static bool has_label(const adm_game *game, adm_state state, const char *atom)
{
    for (uint32_t i = 0; i < adm_game_label_count(game, state); i++)
        if (strcmp(adm_game_atom_name(game, adm_game_label(game, state, i)), atom) == 0)
            return true;
    return false;
}

static void compare_edge(const adm_game *game, const adm_game *copy, adm_state v, adm_action a)
{
    adm_state targets[2];
    adm_cost costs[2];
    HOLDS(adm_game_edge(game, v, a, &targets[0], &costs[0]) == ADM_OK);
    HOLDS(adm_game_edge(copy, v, a, &targets[1], &costs[1]) == ADM_OK);
    HOLDS(targets[0] == targets[1] && costs[0] == costs[1]);
    HOLDS(adm_game_is_nominal(game, v, a) == adm_game_is_nominal(copy, v, a));
    HOLDS(keeps_name(adm_game_action_name(game, v, a), adm_game_action_name(copy, v, a)));
}

static void compare_state(const adm_game *game, const adm_game *copy, adm_state v)
{
    HOLDS(keeps_name(adm_game_state_name(game, v), adm_game_state_name(copy, v)));
    HOLDS(adm_game_find_state(copy, adm_game_state_name(copy, v)) == v);
    HOLDS(adm_game_owner(game, v) == adm_game_owner(copy, v));
    HOLDS(adm_game_is_goal(game, v) == adm_game_is_goal(copy, v));
    HOLDS(adm_game_label_count(game, v) == adm_game_label_count(copy, v));
    for (uint32_t i = 0; i < adm_game_label_count(game, v); i++)
        HOLDS(has_label(copy, v, adm_game_atom_name(game, adm_game_label(game, v, i))));
    HOLDS(adm_game_action_count(game, v) == adm_game_action_count(copy, v));
    for (adm_action a = 0; a < adm_game_action_count(game, v); a++)
        compare_edge(game, copy, v, a);
}

void write_and_read_back(adm_context *context, const adm_game *game)
{
    struct output text = {0};
    adm_game *copy = NULL;
    if (FITS(context, adm_game_write(context, game, gather, &text)) &&
        FITS(context, adm_game_read(context, text.bytes, text.size, "written", &copy))) {
        HOLDS(adm_game_state_count(game) == adm_game_state_count(copy));
        HOLDS(adm_game_atom_count(game) == adm_game_atom_count(copy));
        HOLDS(adm_game_initial(game) == adm_game_initial(copy));
        for (adm_state v = 0; v < adm_game_state_count(game); v++)
            compare_state(game, copy, v);
    }
    adm_game_destroy(copy);
    free(text.bytes);
}

static void expect_ordered(const adm_values *values, adm_state state, const adm_value rising[4])
{
    adm_total before = 0;
    for (size_t i = 0; i < 4; i++) {
        adm_total value = 0;
        HOLDS(adm_values_get(values, state, rising[i], &value) == ADM_OK && value >= before);
        before = value;
    }
}

static void save_and_drive(adm_context *context, const adm_transducer *transducer)
{
    struct output saved = {0};
    adm_image image;
    const adm_transducer *opened = NULL;
    if (FITS(context, adm_image_write(context, transducer, gather, &saved))) {
        HOLDS(adm_image_open(&image, saved.bytes, saved.size, &opened, NULL) == ADM_OK);
        drive(context, opened);
    }
    free(saved.bytes);
}

void solve_and_drive(adm_context *context, const adm_game *game)
{
    adm_values *values = NULL;
    if (!PASSES(context, adm_values_solve(context, game, ADM_VALUES_ACVAL, &values)))
        return;
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        expect_ordered(
            values, v,
            (adm_value[]){ADM_VALUE_CVAL, ADM_VALUE_ACVAL, ADM_VALUE_TIGHT, ADM_VALUE_AVAL});
        expect_ordered(
            values, v,
            (adm_value[]){ADM_VALUE_CVAL, ADM_VALUE_NCVAL, ADM_VALUE_NVAL, ADM_VALUE_AVAL});
    }
    adm_objective objective = (adm_objective)(adm_game_edge_count(game) % 3);
    adm_transducer *transducer = NULL;
    if (PASSES(context, adm_transducer_from_values(context, values, objective, &transducer)))
        save_and_drive(context, transducer);
    adm_transducer_destroy(transducer);
    adm_values_destroy(values);
}
