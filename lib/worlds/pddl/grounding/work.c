#include "worlds/pddl/grounding/work.h"

/* Some seconds of work, and still far from the limits. */
#define MUCH_WORK 50000000
#define MANY_OPERATORS 1000000

adm_status adm_pddl_foresee(const struct pddl_node *place, double bindings)
{
    if (bindings <= PDDL_MOST_WORK)
        return ADM_OK;
    return PDDL_TOO_LARGE(place,
                          "grounding this passes the limit of %d steps; use fewer variables or "
                          "objects, or narrower types",
                          PDDL_MOST_WORK);
}

adm_status adm_pddl_work(struct pddl_ground *ground, const struct pddl_node *place)
{
    if (++ground->work < ground->next_report)
        return ADM_OK;
    ground->next_report = ground->work + 65536;
    ADM_TRY(adm_pddl_foresee(place, (double)ground->work));
    if (ground->work > MUCH_WORK || ground->instances.count > MANY_OPERATORS)
        PDDL_WARN(ground->lifted, PDDL_WARN_GROUNDING, place,
                  "still grounding this after %u ground actions; the problem may be too large",
                  (unsigned)ground->instances.count);
    return adm_context_report(ground->lifted->context, "grounding", ground->instances.count, 0);
}
