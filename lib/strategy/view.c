/* Read access to a transducer, and to its values as a run's payoffs. Needs no libc. */
#include "strategy/run.h"

static const char *name_at(struct adm_strings names, uint32_t count, uint32_t number)
{
    if (number >= count)
        return NULL;
    const char *name = names.bytes + names.offsets[number];
    return *name ? name : NULL;
}

bool adm_name_is(const char *name, const char *wanted)
{
    if (!name || !wanted)
        return false;
    for (; *name == *wanted; name++, wanted++)
        if (!*name)
            return true;
    return false;
}

const char *adm_transducer_edge_name(const adm_transducer *transducer, uint32_t edge)
{
    const struct adm_shape *shape = &transducer->shape;

    return name_at(transducer->action_names, shape->action_names,
                   adm_name_number(transducer->edge_names, edge));
}

adm_objective adm_transducer_objective(const adm_transducer *transducer)
{
    return transducer ? transducer->objective : ADM_OBJECTIVE_ADMISSIBLE;
}

uint32_t adm_transducer_state_count(const adm_transducer *transducer)
{
    return transducer ? transducer->shape.world_states : 0;
}

const char *adm_transducer_state_name(const adm_transducer *transducer, adm_state state)
{
    if (state >= adm_transducer_state_count(transducer))
        return NULL;
    return name_at(transducer->state_names, transducer->shape.state_names, state);
}

adm_state adm_transducer_find_state(const adm_transducer *transducer, const char *name)
{
    for (adm_state v = 0; v < adm_transducer_state_count(transducer); v++)
        if (adm_name_is(adm_transducer_state_name(transducer, v), name))
            return v;
    return ADM_NONE;
}

size_t adm_transducer_state_size(const adm_transducer *transducer)
{
    return transducer ? transducer->shape.state_size : 0;
}

const void *adm_transducer_state_bytes(const adm_transducer *transducer, adm_state state)
{
    size_t size = adm_transducer_state_size(transducer);
    if (!size || state >= transducer->shape.world_states)
        return NULL;
    return transducer->state_bytes + state * size;
}

adm_state adm_transducer_find_bytes(const adm_transducer *transducer, const void *bytes,
                                    size_t size)
{
    if (!bytes || !size || size != adm_transducer_state_size(transducer))
        return ADM_NONE;
    for (adm_state v = 0; v < transducer->shape.world_states; v++) {
        const unsigned char *own = transducer->state_bytes + v * size;
        size_t same = 0;
        while (same < size && own[same] == ((const unsigned char *)bytes)[same])
            same++;
        if (same == size)
            return v;
    }
    return ADM_NONE;
}

adm_total adm_run_payoff_call(const struct adm_run *run, adm_cost cost, adm_total value)
{
    return adm_cut(run->budget, run->spent + cost, value);
}

adm_total adm_run_front(const struct adm_run *run, const struct adm_fronts *fronts,
                        struct adm_edge to, adm_total rival)
{
    return adm_front_least(*fronts, to.state, run->budget, run->spent + to.cost, rival);
}
