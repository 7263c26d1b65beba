#include "fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const struct input rover = {
    .domain = "; A rover that may slip.\n"
              "(define (domain rover)\n"
              " (:types rock sand - site)\n"
              " (:constants base - site)\n"
              " (:predicates (at ?s - site) (path ?a ?b - site) (seen ?s - site) (dusty))\n"
              " (:functions (total-cost) (length ?a ?b - site) - number)\n"
              " (:action drive :parameters (?a ?b - site)\n"
              "  :precondition (and (at ?a) (or (path ?a ?b) (path ?b ?a)))\n"
              "  :effect (and (increase (total-cost) (length ?a ?b))\n"
              "               (oneof (and (not (at ?a)) (at ?b)) (dusty))))\n"
              " (:action look :precondition (not (dusty))\n"
              "  :effect (and (increase (total-cost) 3)\n"
              "               (forall (?s - (either rock sand)) (when (at ?s) (seen ?s)))))\n"
              " (:action blow :precondition (dusty) :effect (not (dusty))))\n",
    .problem = "(define (problem trip) (:domain rover)\n"
               " (:objects crag - rock dune - sand)\n"
               " (:init (at base) (path base crag) (path crag dune)\n"
               "  (= (length base crag) 2) (= (length crag base) 2)\n"
               "  (= (length crag dune) 5) (= (length dune crag) 4))\n"
               " (:goal (forall (?s - site) (imply (not (= ?s base)) (seen ?s))))\n"
               " (:metric minimize (total-cost)))\n",
    .env_actions = "blow",
};

static adm_status read_task(adm_context *with, const char *formula, adm_task **task)
{
    return adm_task_read(with, formula, strlen(formula), "task", ADM_DIALECT_DEFAULT, task);
}

static void note_warning(void *warnings, const char *message)
{
    print(warnings, "%s\n", message);
}

static adm_status set_up(adm_context *with, struct input input, adm_pddl *pddl)
{
    adm_task *task = NULL;
    adm_status status = input.task ? read_task(with, input.task, &task) : ADM_OK;
    if (!status)
        status = adm_pddl_set_task(pddl, task);
    adm_task_destroy(task);
    if (!status)
        status = adm_pddl_set_env_actions(pddl, input.env_actions);
    return status ? status : adm_pddl_set_default_cost(pddl, input.default_cost);
}

adm_status read_problem(adm_context *with, struct input input, adm_pddl **pddl)
{
    OK(adm_context_set_warn(with, input.warnings ? note_warning : NULL, input.warnings));
    OK(adm_context_set_cost_scale(with, input.cost_scale ? input.cost_scale : 1));
    adm_status status = adm_pddl_read(with, input.domain, strlen(input.domain), "d.pddl",
                                      input.problem, strlen(input.problem), "p.pddl", pddl);
    return status ? status : set_up(with, input, *pddl);
}

adm_pddl *problem_of(struct input input)
{
    adm_pddl *pddl = NULL;
    OK(read_problem(context, input, &pddl));
    return pddl;
}

adm_status read_input(adm_context *with, struct input input, adm_game **game)
{
    adm_pddl *pddl = NULL;
    adm_status status = read_problem(with, input, &pddl);
    if (!status)
        status = adm_pddl_game(pddl, 0, game);
    adm_pddl_destroy(pddl);
    return status;
}

adm_game *game_of(struct input input)
{
    adm_game *game = NULL;
    OK(read_input(context, input, &game));
    return game;
}

adm_game *product_of(struct input input, uint32_t flags)
{
    adm_game *game = game_of(input);
    adm_game *product = NULL;
    adm_task *task = NULL;
    OK(read_task(context, input.task, &task));
    OK(adm_game_product(context, game, task, flags, &product));
    adm_task_destroy(task);
    adm_game_destroy(game);
    return product;
}

void expect_values(adm_total worst, adm_total best, struct input input, const char *file, int line)
{
    adm_game *game = input.task ? product_of(input, 0) : game_of(input);
    _assert_int_equal(initial_value(game, ADM_VALUE_AVAL), worst, file, line);
    _assert_int_equal(initial_value(game, ADM_VALUE_CVAL), best, file, line);
    adm_game_destroy(game);
}

const char *warnings_of(struct input input)
{
    static char text[2048];
    struct buffer warnings = {0};
    input.warnings = &warnings;
    adm_game_destroy(game_of(input));
    OK(adm_context_set_warn(context, NULL, NULL));
    snprintf(text, sizeof text, "%s", warnings.bytes ? warnings.bytes : "");
    free(warnings.bytes);
    return text;
}

const char *refusal(adm_status status, struct input input)
{
    adm_game *game = NULL;
    EXPECT(status, read_input(context, input, &game));
    assert_null(game);
    return adm_context_error(context);
}

adm_state state_after(const adm_game *game, const char *moves)
{
    adm_state state = adm_game_initial(game);
    while (*(moves += strspn(moves, " "))) {
        char name[128];
        size_t length = strcspn(moves, " ");
        snprintf(name, sizeof name, "%.*s", (int)length, moves);
        adm_action action = adm_game_find_action(game, state, name);
        if (action == ADM_NONE)
            fail_msg("%s has no action %s", adm_game_state_name(game, state), name);
        OK(adm_game_edge(game, state, action, &state, NULL));
        moves += length;
    }
    return state;
}

const char *edges_after(const adm_game *game, const char *moves)
{
    static char text[1024];
    adm_state state = state_after(game, moves);
    size_t length = 0;
    text[0] = '\0';
    for (adm_action action = 0; action < adm_game_action_count(game, state); action++) {
        adm_cost cost = 0;
        OK(adm_game_edge(game, state, action, NULL, &cost));
        length +=
            (size_t)snprintf(text + length, sizeof text - length, "%s%s=%u", action ? " " : "",
                             adm_game_action_name(game, state, action), (unsigned)cost);
        assert_true(length < sizeof text);
    }
    return text;
}

const char *name_after(const adm_game *game, const char *moves)
{
    return adm_game_state_name(game, state_after(game, moves));
}

char *text_of(adm_game *game)
{
    struct buffer buffer = {0};
    OK(adm_game_write(context, game, buffer_write, &buffer));
    adm_game_destroy(game);
    return buffer.bytes;
}

void print(struct buffer *buffer, const char *format, ...)
{
    char text[8192];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    assert_in_range(length, 0, sizeof text - 1);
    assert_true(buffer_write(buffer, text, (size_t)length));
}
