/* Null, out-of-range and mismatched arguments of PDDL problems and their executives. */
#include "api/refusal.h"

#include <admissible/executive.h>

#include <string.h>

#define DOMAIN_PATH "examples/models/ford/domain.pddl"
#define PROBLEM_PATH "examples/models/ford/problem.pddl"

static const char *const at_mill[] = {"at(mill)"};
static const char *const with_null[] = {"at(mill)", NULL};

static adm_pddl *ford(void)
{
    adm_pddl *pddl = NULL;
    OK(adm_pddl_read_files(context, DOMAIN_PATH, PROBLEM_PATH, &pddl));
    return pddl;
}

static void reading_refuses_bad_arguments(void **state)
{
    (void)state;
    static const char both[] = "(define (domain d) (:predicates (p)) (:action a :effect (p)))"
                               "(define (problem q) (:domain d) (:init) (:goal (p)))";
    const size_t size = strlen(both);
    NEEDS_BOTH_ENDS(adm_pddl, adm_pddl_read, both, size, NULL, both, size, NULL);
    UNMADE_BY(adm_pddl, adm_pddl_read, context, NULL, size, NULL, both, size, NULL);
    UNMADE_BY(adm_pddl, adm_pddl_read, context, both, size, NULL, NULL, size, NULL);
    NEEDS_BOTH_ENDS(adm_pddl, adm_pddl_read_files, DOMAIN_PATH, PROBLEM_PATH);
    UNMADE_BY(adm_pddl, adm_pddl_read_files, context, NULL, PROBLEM_PATH);
    UNMADE_BY(adm_pddl, adm_pddl_read_files, context, DOMAIN_PATH, NULL);
}

static void a_null_problem_refuses_all(void **state)
{
    (void)state;
    const adm_game *game = parts[EXPLORED_GAME].game;
    const char *const *facts = NULL;
    size_t count = 0;
    uint32_t word = 0;
    REFUSED(adm_pddl_set_env_actions(NULL, NULL));
    REFUSED(adm_pddl_set_default_cost(NULL, 1));
    REFUSED(adm_pddl_set_nominal(NULL, true, NULL));
    REFUSED(adm_pddl_set_task(NULL, NULL));
    CLEARED(REFUSED, adm_game, adm_pddl_game, NULL, 0);
    CLEARED(REFUSED, adm_model, adm_pddl_model, NULL, 0);
    REFUSED(adm_pddl_facts_to_bytes(NULL, at_mill, 1, &word));
    REFUSED(adm_pddl_facts_to_state(NULL, game, at_mill, 1, &word));
    REFUSED(adm_pddl_bytes_to_facts(NULL, &word, &facts, &count));
    REFUSED(adm_pddl_state_to_facts(NULL, game, 0, &facts, &count));
    ZERO(adm_pddl_state_size(NULL));
    assert_null(adm_pddl_start(NULL));
    adm_pddl_destroy(NULL);
}

static void games_and_models_refuse_bad_arguments(void **state)
{
    (void)state;
    adm_pddl *pddl = ford();
    NAMED(adm_pddl_game, pddl, 0, NULL);
    UNMADE_BY(adm_game, adm_pddl_game, pddl, 4);
    NAMED(adm_pddl_set_nominal, pddl, false, "pass");
    EXPECT(ADM_ERROR_INPUT, adm_pddl_set_nominal(pddl, true, "nowhere"));
    NAMED(adm_pddl_model, pddl, 0, NULL);
    UNMADE_BY(adm_model, adm_pddl_model, pddl, ADM_PRODUCT_RESTARTS);

    adm_model *model = NULL;
    OK(adm_pddl_model(pddl, 0, &model));
    EXPLAINED(adm_pddl_set_env_actions(pddl, "wade"));
    EXPLAINED(adm_pddl_set_default_cost(pddl, 2));
    EXPLAINED(adm_pddl_set_nominal(pddl, true, NULL));
    EXPLAINED(adm_pddl_set_task(pddl, NULL));

    uint64_t bytes[8];
    assert_in_range(adm_pddl_state_size(pddl), 1, sizeof bytes);
    memset(bytes, 0x7f, sizeof bytes);
    EXPLAINED(adm_model_follow(model, bytes, 0, bytes, NULL));
    UNMADE(adm_game, adm_game_look, model, bytes, 9, ADM_INFINITY, NULL);
    adm_model_destroy(model);
    adm_pddl_destroy(pddl);
}

static void facts_refuse_bad_arguments(void **state)
{
    (void)state;
    adm_pddl *pddl = ford();
    adm_game *game = NULL;
    OK(adm_pddl_game(pddl, 0, &game));
    const adm_game *foreign = parts[BUILT_GAME].game;
    uint64_t bytes[8];
    adm_state found = 0;
    OK(adm_pddl_facts_to_bytes(pddl, NULL, 0, bytes));
    NAMED(adm_pddl_facts_to_bytes, pddl, NULL, 1, bytes);
    NAMED(adm_pddl_facts_to_bytes, pddl, at_mill, 1, NULL);
    EXPLAINED(adm_pddl_facts_to_bytes(pddl, with_null, 2, bytes));
    NAMED(adm_pddl_facts_to_state, pddl, NULL, at_mill, 1, &found);
    NAMED(adm_pddl_facts_to_state, pddl, game, NULL, 1, &found);
    NAMED(adm_pddl_facts_to_state, pddl, game, at_mill, 1, NULL);
    EXPLAINED(adm_pddl_facts_to_state(pddl, game, with_null, 2, &found));
    EXPLAINED(adm_pddl_facts_to_state(pddl, foreign, at_mill, 1, &found));

    const char *const *facts = NULL;
    size_t count = 0;
    NAMED(adm_pddl_bytes_to_facts, pddl, NULL, &facts, &count);
    NAMED(adm_pddl_bytes_to_facts, pddl, bytes, NULL, &count);
    NAMED(adm_pddl_bytes_to_facts, pddl, bytes, &facts, NULL);
    NAMED(adm_pddl_state_to_facts, pddl, NULL, 0, &facts, &count);
    NAMED(adm_pddl_state_to_facts, pddl, game, 0, NULL, &count);
    NAMED(adm_pddl_state_to_facts, pddl, game, 0, &facts, NULL);
    EXPLAINED(adm_pddl_state_to_facts(pddl, game, adm_game_state_count(game), &facts, &count));
    EXPLAINED(adm_pddl_state_to_facts(pddl, foreign, 0, &facts, &count));
    adm_game_destroy(game);
    adm_pddl_destroy(pddl);
}

static void an_executive_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_pddl *pddl = ford();
    adm_executive_settings bad[5];
    for (size_t i = 0; i < COUNT(bad); i++)
        bad[i] = (adm_executive_settings)ADM_EXECUTIVE_DEFAULTS;
    bad[0].budget = PAST_BUDGET;
    bad[1].objective = (adm_objective)99;
    bad[2].choice = (adm_choice)99;
    bad[3].risk = (adm_risk)99;
    bad[4].task_flags = ADM_PRODUCT_RESTARTS;
    for (size_t i = 0; i < COUNT(bad); i++)
        UNMADE_BY(adm_executive, adm_executive_create, pddl, &bad[i]);
    CLEARED(REFUSED, adm_executive, adm_executive_create, NULL, NULL);
    NAMED(adm_executive_create, pddl, NULL, NULL);

    adm_executive *executive = NULL;
    const adm_answer *answer = NULL;
    OK(adm_executive_create(pddl, NULL, &executive));
    EXPLAINED(adm_pddl_set_default_cost(pddl, 2));
    NAMED(adm_executive_sense, executive, NULL, 1, &answer);
    NAMED(adm_executive_sense, executive, with_null, 2, &answer);
    NAMED(adm_executive_sense, executive, at_mill, 1, NULL);
    NAMED(adm_executive_set_remaining, executive, PAST_BUDGET);
    REFUSED(adm_executive_sense(NULL, at_mill, 1, &answer));
    REFUSED(adm_executive_took(NULL, NULL));
    REFUSED(adm_executive_set_remaining(NULL, 1));
    adm_executive_destroy(NULL);
    adm_executive_destroy(executive);
    OK(adm_pddl_set_default_cost(pddl, 2));
    adm_pddl_destroy(pddl);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(reading_refuses_bad_arguments),         SCENE_TEST(a_null_problem_refuses_all),
        TEST(games_and_models_refuse_bad_arguments), SCENE_TEST(facts_refuse_bad_arguments),
        TEST(an_executive_refuses_bad_arguments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
