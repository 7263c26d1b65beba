/* Making a transducer, which copies nothing: it points into a value table and its game. */
#include "strategy/transducer.h"

#include "solve/values.h"

static uint32_t string_bytes(const struct adm_table *names)
{
    return names->count ? names->offsets[names->count] : 0;
}

static struct adm_shape measure(const adm_game *game, const adm_game *world,
                                const struct adm_value_table *table)
{
    const struct adm_product_map *product = &game->product;
    uint32_t stages = product->stage_count;
    struct adm_edge_names names = adm_edge_names(game);
    return (struct adm_shape){
        .states = game->state_count,
        .edges = game->edge_count,
        .initial = game->initial,
        .world_states = world->state_count,
        .world_initial = world->initial,
        .safe_paths = table->safe_first ? table->safe_first[game->state_count] : 0,
        .stages = stages,
        .sink = stages ? product->sink : ADM_NONE,
        .steps = stages ? product->step_first[stages] : 0,
        .pairs = stages ? product->pair_first[world->state_count] : 0,
        .state_names = world->state_names.count,
        .state_name_bytes = string_bytes(&world->state_names),
        .action_names = game->action_names.count,
        .action_name_bytes = string_bytes(&game->action_names),
        .named_edges = names.wide || names.narrow ? game->edge_count : 0,
        .state_size = (uint32_t)world->keys.width,
    };
}

adm_status adm_transducer_from_values(adm_context *context, const adm_values *values,
                                      adm_objective objective, adm_transducer **transducer)
{
    ADM_REQUIRE_RESULT(context, transducer);
    ADM_REQUIRE(context, values != NULL);
    ADM_REQUIRE(context, (unsigned)objective <= ADM_OBJECTIVE_LEAST_REGRET);
    struct adm_value_table table = values->table;
    if (objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING)
        ADM_TRY(adm_values_require_acval(context, values));
    else
        table.safe_first = NULL;
    if (objective == ADM_OBJECTIVE_LEAST_REGRET)
        ADM_TRY(adm_values_require_fronts(context, values));
    else
        table.regret.first = NULL;
    if (objective == ADM_OBJECTIVE_ADMISSIBLE)
        table.sure.first = NULL;
    if (values->risk == ADM_RISK_TAKE)
        table.ranks = NULL;
    ADM_TRY(adm_values_require_no_zero_cycle(context, values));
    ADM_TRY(ADM_NEW(context, *transducer, 1));

    const adm_game *game = values->game;
    const adm_game *world = game->product.stage_count ? game->base : game;
    bool borrows = world != game && !game->product.sensed;
    **transducer = (adm_transducer){
        .shape = measure(game, world, &table),
        .objective = objective,
        .risk = values->risk,
        .flags = game->flags,
        .first = game->first,
        .edges = game->edges,
        .marks = game->marks,
        .table = table,
        .product = game->product,
        .state_names = {world->state_names.offsets, world->state_names.bytes},
        .action_names = {game->action_names.offsets, game->action_names.bytes},
        .edge_names = adm_edge_names(game),
        .state_bytes = (const unsigned char *)world->keys.bytes,
        .world_flags = world->flags,
        .world_first = borrows ? world->first : NULL,
        .world_edges = borrows ? world->edges : NULL,
        .values = adm_values_retain(values),
    };
    return ADM_OK;
}

adm_status adm_transducer_solve_with_risk(adm_context *context, const adm_game *game,
                                          adm_objective objective, adm_risk risk,
                                          adm_transducer **transducer)
{
    ADM_REQUIRE_RESULT(context, transducer);
    ADM_REQUIRE(context, game != NULL);
    ADM_REQUIRE(context, (unsigned)objective <= ADM_OBJECTIVE_LEAST_REGRET);
    ADM_REQUIRE(context, (unsigned)risk <= ADM_RISK_TRUST);
    adm_values *values = NULL;
    uint32_t flags = objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING ? ADM_VALUES_ACVAL
                     : objective == ADM_OBJECTIVE_LEAST_REGRET     ? ADM_VALUES_REGRET
                     : objective == ADM_OBJECTIVE_ADMISSIBLE       ? ADM_VALUES_NO_SURE
                                                                   : 0;
    ADM_TRY(adm_values_make(context, game, flags, risk, &values));
    adm_status status = adm_transducer_from_values(context, values, objective, transducer);
    adm_values_destroy(values);
    return status;
}

adm_status adm_transducer_solve(adm_context *context, const adm_game *game, adm_objective objective,
                                adm_transducer **transducer)
{
    ADM_REQUIRE_RESULT(context, transducer);
    ADM_REQUIRE(context, game != NULL);
    ADM_REQUIRE(context, (unsigned)objective <= ADM_OBJECTIVE_LEAST_REGRET);
    return adm_transducer_solve_with_risk(context, game, objective, ADM_RISK_TAKE, transducer);
}

void adm_transducer_destroy(adm_transducer *transducer)
{
    if (!transducer || (!transducer->values && !transducer->storage))
        return;
    adm_values_destroy(transducer->values);
    adm_block_free(transducer->storage);
    adm_block_free(transducer);
}
