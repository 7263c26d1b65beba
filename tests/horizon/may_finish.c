/* adm_model_may_finish against a search of the task's stages. */
#include "fixture.h"

#define MOST_STAGES 512

/* Breadth first, over every letter within the values. */
static bool can_finish(adm_model *model, adm_stage from, const uint8_t *values, uint32_t count)
{
    adm_stage stages[MOST_STAGES] = {from};
    bool is_met[MOST_STAGES] = {false};
    for (uint32_t i = 0, end = 1; i < end; i++)
        for (uint32_t letter = 0; letter < 1U << count; letter++) {
            bool atoms[4] = {false};
            bool fits = true;
            adm_stage next = ADM_STAGE_FAILED;
            for (uint32_t atom = 0; atom < count; atom++) {
                atoms[atom] = letter >> atom & 1;
                fits &= (values[atom] & (atoms[atom] ? ADM_MAY_HOLD : ADM_MAY_FAIL)) != 0;
            }
            if (fits)
                OK(adm_model_next_stage(model, stages[i], atoms, &next));
            if (next == ADM_STAGE_DONE)
                return true;
            if (next == ADM_STAGE_FAILED)
                continue;
            assert_true(next < MOST_STAGES - 1);
            if (!is_met[next])
                stages[end++] = next;
            is_met[next] = true;
        }
    return false;
}

static void a_no_is_certain_and_most_hopeless_stages_get_one(void **state)
{
    (void)state;
    uint64_t seed = 1;
    unsigned hopeless = 0;
    unsigned refused = 0;
    for (unsigned round = 0; round < 3000; round++) {
        adm_task *task = task_from(random_formula(&seed).text);
        adm_model *model = line_model(context);
        uint32_t count = adm_task_atom_count(task);
        OK(adm_model_set_task(model, task, 0));
        for (adm_stage stage = ADM_STAGE_START, steps = 0; stage < ADM_STAGE_DONE && steps < 3;
             steps++) {
            uint8_t values[4] = {0};
            bool atoms[4] = {false};
            bool may = false;
            for (uint32_t atom = 0; atom < count; atom++) {
                values[atom] = (uint8_t)(1 + random_below(&seed, 3));
                atoms[atom] = random_below(&seed, 2);
            }
            OK(adm_model_may_finish(model, stage, values, &may));
            bool can = can_finish(model, stage, values, count);
            assert_true(may || !can);
            hopeless += !can;
            refused += !may;
            OK(adm_model_next_stage(model, stage, atoms, &stage));
        }
        adm_model_destroy(model);
        adm_task_destroy(task);
    }
    assert_true(hopeless > 500 && refused > hopeless / 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(a_no_is_certain_and_most_hopeless_stages_get_one)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
