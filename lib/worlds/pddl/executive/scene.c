#include "worlds/pddl/executive/scene.h"

/* So much is reserved at once, so that a usual round need not allocate. */
#define USUAL_OUTCOMES 64
#define USUAL_NAME 4096

static uint32_t listed_words(const struct pddl_ground *ground)
{
    return ground->lifted->initial_count / 32 + 1;
}

adm_status adm_pddl_scene_make(struct pddl_scene *scene, adm_pddl *pddl)
{
    const struct pddl_ground *ground = &pddl->ground;
    adm_context *context = pddl->context;
    size_t size = pddl_size_of_state(ground);
    size_t words = (size_t)ground->words + 1 + listed_words(ground);
    scene->pddl = pddl;
    pddl->users++;
    ADM_TRY(adm_pddl_reserve(context, &scene->now, words, sizeof *scene->now));
    ADM_TRY(adm_pddl_zeroed(context, &scene->before, words, sizeof *scene->before));
    memcpy(scene->before, pddl->explorer.start, size);
    ADM_TRY(adm_pddl_reserve(context, &scene->middle, 1, size));
    ADM_TRY(adm_pddl_reserve(context, &scene->probe, 3, size));
    ADM_TRY(adm_pddl_reserve(context, &scene->outcomes, USUAL_OUTCOMES, size));
    ADM_TRY(adm_pddl_reserve(context, &scene->name.items, USUAL_NAME, 1));
    return adm_pddl_reserve(context, &scene->allowed, ground->operators.count,
                            sizeof *scene->allowed);
}

void adm_pddl_scene_free(struct pddl_scene *scene)
{
    adm_model_destroy(scene->model);
    adm_pddl_destroy(scene->pddl);
    adm_block_free(scene->now);
    adm_block_free(scene->before);
    adm_block_free(scene->middle);
    adm_block_free(scene->probe);
    adm_block_free(scene->outcomes);
    adm_block_free(scene->allowed);
    adm_block_free(scene->name.items);
}

static adm_status read_fact(struct pddl_scene *scene, const char *name,
                            struct adm_table *unforeseen)
{
    const struct pddl_ground *ground = &scene->pddl->ground;
    uint32_t row[PDDL_ROW];
    uint32_t length = 0;
    ADM_TRY(adm_pddl_read_fact(ground->lifted, &scene->name, name, row, &length));
    const struct pddl_signature *predicate = pddl_predicate(ground->lifted, row[0]);
    uint32_t fact = pddl_find_row(&ground->lifted->facts, row, length);
    if (predicate->is_derived)
        return ADM_OK;
    if (fact == ADM_NONE)
        return pddl_add_row(scene->pddl->context, unforeseen, row, length, &fact);
    if (ground->bits[fact] != PDDL_ALWAYS)
        pddl_set_bit(scene->now, ground->bits[fact]);
    else if (predicate->has_effect)
        pddl_set_bit(scene->now + ground->words + 1, fact);
    return ADM_OK;
}

/*
 * A fact that no action deletes may be left out. But if actions change others of its kind, and the
 * robot has been reporting it, then it is missing because it has ceased to hold.
 */
static adm_status find_lost_facts(const struct pddl_scene *scene, struct adm_table *unforeseen)
{
    const struct pddl_ground *ground = &scene->pddl->ground;
    const struct adm_table *facts = &ground->lifted->facts;
    uint32_t number = 0;
    PDDL_EACH_BIT(fact, scene->before + ground->words + 1, listed_words(ground))
    if (!pddl_bit(scene->now + ground->words + 1, fact))
        ADM_TRY(adm_table_add(scene->pddl->context, unforeseen, adm_table_key(facts, fact),
                              adm_table_key_size(facts, fact), &number));
    return ADM_OK;
}

static adm_status read_facts(struct pddl_scene *scene, const char *const *facts, size_t count,
                             struct adm_table *unforeseen)
{
    const struct pddl_ground *ground = &scene->pddl->ground;
    memset(scene->now, 0, ((size_t)ground->words + 1 + listed_words(ground)) * sizeof *scene->now);
    for (size_t i = 0; i < count; i++)
        ADM_TRY(read_fact(scene, facts[i], unforeseen));
    return find_lost_facts(scene, unforeseen);
}

adm_status adm_pddl_scene_read(struct pddl_scene *scene, const char *const *facts, size_t count,
                               struct pddl_scene *wider)
{
    struct adm_table unforeseen = {0};
    adm_pddl *pddl = NULL;
    adm_status status = read_facts(scene, facts, count, &unforeseen);
    if (!status && unforeseen.count)
        status = adm_pddl_ground_again(scene->pddl, &unforeseen, &pddl);
    if (pddl)
        status = adm_pddl_scene_make(wider, pddl);
    if (pddl && !status)
        status = read_facts(wider, facts, count, &unforeseen);
    adm_pddl_destroy(pddl);
    adm_table_free(&unforeseen);
    return status;
}
