/* The sorted lists with which a cursor finds its place in a product. */
#ifndef ADM_TASK_PRODUCT_MAP_H
#define ADM_TASK_PRODUCT_MAP_H

#include "task/automaton.h"

/* Completes a product's map, which has its sink, letters and any sensed states. `pairs` gives each
 * product state's origin and stage. */
adm_status adm_product_map_finish(adm_context *context, adm_game *product,
                                  const struct adm_automaton *automaton,
                                  const struct adm_entry *pairs);

#endif
