#include "task/bdd.h"

#define FEWEST_MEMOS 1024

/* A choice, or if h is ADM_NONE, the substitution in f whose tag is g. */
struct call {
    adm_bdd f;
    adm_bdd g;
    adm_bdd h;
};

struct adm_bdd_memo {
    struct call call;
    adm_bdd result;
};

struct adm_bdd_frame {
    struct call call;
    uint32_t level; /* on which the call branches */
    uint32_t asked; /* how many calls it has made */
    adm_bdd low;    /* the result of the first */
};

void adm_bdds_init(adm_context *context, struct adm_bdds *bdds, const uint32_t *variables)
{
    *bdds = (struct adm_bdds){.context = context,
                              .variables = variables,
                              .nodes.width = sizeof(struct adm_bdd_node),
                              .most_work = UINT64_MAX};
}

void adm_bdds_free(struct adm_bdds *bdds)
{
    adm_table_free(&bdds->nodes);
    adm_block_free(bdds->memos);
    adm_block_free(bdds->stack);
}

adm_status adm_bdds_tick(struct adm_bdds *bdds)
{
    ADM_TRY(adm_progress_step(bdds->context, "building the automaton", bdds->work, 0));
    return ++bdds->work > bdds->most_work ? ADM_ERROR_LIMIT : ADM_OK;
}

static struct adm_bdd_node node_of(const struct adm_bdds *bdds, adm_bdd f)
{
    if (f <= ADM_BDD_TRUE)
        return (struct adm_bdd_node){0, {f, f}};
    return adm_bdds_nodes(bdds)[f - 2];
}

static uint32_t variable_at(const struct adm_bdds *bdds, uint32_t level)
{
    return bdds->variables[level - 1];
}

static struct adm_bdd_memo *memo_for(const struct adm_bdds *bdds, struct call call)
{
    uint32_t hash = call.f * 0x9E3779B1U + call.g * 0x85EBCA77U + call.h * 0xC2B2AE3DU;
    return &bdds->memos[(uint64_t)hash * bdds->memo_count >> 32];
}

/* Keeps at least two memos a node, forgetting all whenever they grow. */
static adm_status grow_memos(struct adm_bdds *bdds)
{
    size_t nodes = bdds->nodes.count;
    if (bdds->memo_count > 2 * nodes)
        return ADM_OK;
    struct adm_bdd_memo *memos = NULL;
    ADM_TRY(ADM_NEW(bdds->context, memos, 4 * nodes + FEWEST_MEMOS));
    adm_block_free(bdds->memos);
    bdds->memos = memos;
    bdds->memo_count = 4 * nodes + FEWEST_MEMOS;
    return ADM_OK;
}

adm_status adm_bdd_make(struct adm_bdds *bdds, struct adm_bdd_node node, adm_bdd *result)
{
    *result = node.branch[0];
    if (node.branch[0] == node.branch[1])
        return ADM_OK;
    ADM_TRY(adm_table_add(bdds->context, &bdds->nodes, &node, sizeof node, result));
    *result += 2;
    return grow_memos(bdds);
}

adm_status adm_bdd_variable(struct adm_bdds *bdds, uint32_t rank, adm_bdd *result)
{
    return adm_bdd_make(bdds, (struct adm_bdd_node){rank + 1, {ADM_BDD_FALSE, ADM_BDD_TRUE}},
                        result);
}

bool adm_bdd_holds(const struct adm_bdds *bdds, adm_bdd f, const bool *values)
{
    while (f > ADM_BDD_TRUE) {
        struct adm_bdd_node node = node_of(bdds, f);
        f = node.branch[values[variable_at(bdds, node.level)]];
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
    const struct adm_bdd_memo *memo = memo_for(bdds, call);
    return memcmp(&memo->call, &call, sizeof call) ? ADM_NONE : memo->result;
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
    struct adm_bdd_node node = node_of(bdds, f);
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

/* Follows the only branch that matters, for as long as f's first variable becomes a constant. */
static adm_bdd skip_constants(const struct adm_bdds *bdds, adm_bdd f, const adm_bdd *values)
{
    while (f > ADM_BDD_TRUE) {
        struct adm_bdd_node node = node_of(bdds, f);
        adm_bdd value = values[variable_at(bdds, node.level)];
        if (value > ADM_BDD_TRUE)
            break;
        f = node.branch[value];
    }
    return f;
}

/* Gives the call's result at once, or else a frame that will. */
static inline adm_status start(struct adm_bdds *bdds, struct call call, size_t *depth,
                               adm_bdd *result)
{
    if (call.h == ADM_NONE)
        call.f = skip_constants(bdds, call.f, bdds->values);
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
static adm_status run(struct adm_bdds *bdds, struct call call, adm_bdd *result)
{
    size_t depth = 0;
    ADM_TRY(start(bdds, call, &depth, result));
    while (depth) {
        struct adm_bdd_frame *frame = &bdds->stack[depth - 1];
        uint32_t asked = frame->asked++;
        if (asked < 2) {
            frame->low = *result;
            ADM_TRY(start(bdds, branch_call(bdds, frame, asked), &depth, result));
        } else if (asked == 2 && frame->call.h == ADM_NONE) {
            struct call choice = {bdds->values[variable_at(bdds, frame->level)], *result,
                                  frame->low};
            ADM_TRY(start(bdds, choice, &depth, result));
        } else {
            if (asked == 2)
                ADM_TRY(adm_bdd_make(
                    bdds, (struct adm_bdd_node){frame->level, {frame->low, *result}}, result));
            *memo_for(bdds, frame->call) = (struct adm_bdd_memo){frame->call, *result};
            depth--;
        }
    }
    return ADM_OK;
}

adm_status adm_bdd_choose(struct adm_bdds *bdds, adm_bdd f, adm_bdd g, adm_bdd h, adm_bdd *result)
{
    return run(bdds, (struct call){f, g, h}, result);
}

adm_status adm_bdd_substitute(struct adm_bdds *bdds, adm_bdd f, const adm_bdd *values, uint32_t tag,
                              adm_bdd *result)
{
    bdds->values = values;
    return run(bdds, (struct call){f, tag, ADM_NONE}, result);
}
