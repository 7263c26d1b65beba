#include "task/bdd.h"

/* Past this many, known results are forgotten between two operations. */
#define MOST_CALLS (1 << 20)

struct node {
    uint32_t level; /* the variable plus 1; 0 for a constant */
    adm_bdd branch[2];
};

/* A choice, or if h is ADM_NONE, the substitution in f whose tag is g. */
struct call {
    adm_bdd f;
    adm_bdd g;
    adm_bdd h;
};

struct adm_bdd_frame {
    struct call call;
    uint32_t level; /* on which the call branches */
    uint32_t asked; /* how many calls it has made */
    adm_bdd low;    /* the result of the first */
};

void adm_bdds_init(adm_context *context, struct adm_bdds *bdds)
{
    *bdds = (struct adm_bdds){.context = context,
                              .nodes.width = sizeof(struct node),
                              .calls.width = sizeof(struct call),
                              .most_work = UINT64_MAX};
}

void adm_bdds_free(struct adm_bdds *bdds)
{
    adm_table_free(&bdds->nodes);
    adm_table_free(&bdds->calls);
    adm_block_free(bdds->results);
    adm_block_free(bdds->stack);
}

adm_status adm_bdds_tick(struct adm_bdds *bdds)
{
    ADM_TRY(adm_tick(bdds->context, "building the automaton", bdds->work, 0));
    return ++bdds->work > bdds->most_work ? ADM_ERROR_LIMIT : ADM_OK;
}

static struct node node_of(const struct adm_bdds *bdds, adm_bdd f)
{
    if (f <= ADM_BDD_TRUE)
        return (struct node){0, {f, f}};
    return ((const struct node *)(const void *)bdds->nodes.bytes)[f - 2];
}

static adm_status make(struct adm_bdds *bdds, struct node node, adm_bdd *result)
{
    *result = node.branch[0];
    if (node.branch[0] == node.branch[1])
        return ADM_OK;
    ADM_TRY(adm_table_add(bdds->context, &bdds->nodes, &node, sizeof node, result));
    *result += 2;
    return ADM_OK;
}

adm_status adm_bdd_variable(struct adm_bdds *bdds, uint32_t variable, adm_bdd *result)
{
    return make(bdds, (struct node){variable + 1, {ADM_BDD_FALSE, ADM_BDD_TRUE}}, result);
}

bool adm_bdd_holds(const struct adm_bdds *bdds, adm_bdd f, const bool *values)
{
    while (f > ADM_BDD_TRUE) {
        struct node node = node_of(bdds, f);
        f = node.branch[values[node.level - 1]];
    }
    return f;
}

/* The result of a call if it is plain or known, or else ADM_NONE. */
static adm_bdd recall(const struct adm_bdds *bdds, struct call call)
{
    if (call.f <= ADM_BDD_TRUE)
        return call.h == ADM_NONE ? call.f : call.f ? call.g : call.h;
    if (call.g == call.h)
        return call.g;
    if (call.g == ADM_BDD_TRUE && call.h == ADM_BDD_FALSE)
        return call.f;
    uint32_t known = adm_table_find(&bdds->calls, &call, sizeof call);
    return known == ADM_NONE ? ADM_NONE : bdds->results[known];
}

static adm_status remember(struct adm_bdds *bdds, struct call call, adm_bdd result)
{
    uint32_t number = 0;
    ADM_TRY(ADM_RESERVE(bdds->context, bdds->results, (size_t)bdds->calls.count + 1));
    ADM_TRY(adm_table_add(bdds->context, &bdds->calls, &call, sizeof call, &number));
    bdds->results[number] = result;
    return ADM_OK;
}

static uint32_t top_level(const struct adm_bdds *bdds, struct call call)
{
    uint32_t f = node_of(bdds, call.f).level;
    if (call.h == ADM_NONE)
        return f;
    uint32_t g = node_of(bdds, call.g).level;
    uint32_t h = node_of(bdds, call.h).level;
    uint32_t most = f > g ? f : g;
    return most > h ? most : h;
}

static adm_bdd branch_of(const struct adm_bdds *bdds, adm_bdd f, uint32_t level, bool high)
{
    struct node node = node_of(bdds, f);
    return node.level == level ? node.branch[high] : f;
}

static struct call branch_call(const struct adm_bdds *bdds, const struct adm_bdd_frame *frame,
                               bool high)
{
    struct call call = frame->call;
    call.f = branch_of(bdds, call.f, frame->level, high);
    if (call.h != ADM_NONE) {
        call.g = branch_of(bdds, call.g, frame->level, high);
        call.h = branch_of(bdds, call.h, frame->level, high);
    }
    return call;
}

/* Gives the call's result at once, or else a frame that will. */
static adm_status start(struct adm_bdds *bdds, struct call call, size_t *depth, adm_bdd *result)
{
    *result = recall(bdds, call);
    if (*result != ADM_NONE)
        return ADM_OK;
    ADM_TRY(adm_bdds_tick(bdds));
    ADM_TRY(ADM_RESERVE(bdds->context, bdds->stack, *depth + 1));
    bdds->stack[(*depth)++] = (struct adm_bdd_frame){call, top_level(bdds, call), 0, 0};
    return ADM_OK;
}

/* Each frame asks for its two branches. A choice joins them in a node, and a substitution asks
 * for the choice between them. `result` is always that of the last call to finish. */
static adm_status run(struct adm_bdds *bdds, struct call call, const adm_bdd *values,
                      adm_bdd *result)
{
    if (bdds->calls.count > MOST_CALLS)
        adm_table_free(&bdds->calls);
    size_t depth = 0;
    ADM_TRY(start(bdds, call, &depth, result));
    while (depth) {
        struct adm_bdd_frame *frame = &bdds->stack[depth - 1];
        uint32_t asked = frame->asked++;
        if (asked < 2) {
            frame->low = *result;
            ADM_TRY(start(bdds, branch_call(bdds, frame, asked), &depth, result));
        } else if (asked == 2 && values && frame->call.h == ADM_NONE) {
            struct call choice = {values[frame->level - 1], *result, frame->low};
            ADM_TRY(start(bdds, choice, &depth, result));
        } else {
            if (asked == 2)
                ADM_TRY(make(bdds, (struct node){frame->level, {frame->low, *result}}, result));
            ADM_TRY(remember(bdds, frame->call, *result));
            depth--;
        }
    }
    return ADM_OK;
}

adm_status adm_bdd_choose(struct adm_bdds *bdds, adm_bdd f, adm_bdd g, adm_bdd h, adm_bdd *result)
{
    return run(bdds, (struct call){f, g, h}, NULL, result);
}

adm_status adm_bdd_substitute(struct adm_bdds *bdds, adm_bdd f, const adm_bdd *values, uint32_t tag,
                              adm_bdd *result)
{
    return run(bdds, (struct call){f, tag, ADM_NONE}, values, result);
}
