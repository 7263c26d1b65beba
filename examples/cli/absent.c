/* Refuses the inputs whose code is not in the tree. */
#include "pddl/pddl.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
#define ABSENT(what) return adm_context_fail(context, ADM_ERROR_UNSUPPORTED, what " not built in")

#ifdef NO_PDDL
adm_status pddl_read(adm_context *context, adm_text *domain, adm_text *problem,
                     const struct pddl_options *options, adm_game **game)
{
    ABSENT("PDDL is");
}
#endif
#ifdef NO_TASKS
adm_status adm_task_read(adm_context *context, const void *bytes, size_t size, const char *source,
                         adm_dialect dialect, adm_task **task)
{
    ABSENT("tasks are");
}
adm_status adm_task_read_file(adm_context *context, const char *path, adm_dialect dialect,
                              adm_task **task)
{
    ABSENT("tasks are");
}
adm_status adm_task_accepts(adm_context *context, const adm_task *task, const bool *trace,
                            size_t steps, bool *accepted)
{
    ABSENT("tasks are");
}
adm_status adm_game_product(adm_context *context, const adm_game *game, const adm_task *task,
                            uint32_t flags, adm_game **product)
{
    ABSENT("tasks are");
}
void adm_task_destroy(adm_task *task)
{
}
const char *adm_task_text(const adm_task *task)
{
    return NULL;
}
uint32_t adm_task_atom_count(const adm_task *task)
{
    return 0;
}
const char *adm_task_atom_name(const adm_task *task, uint32_t atom)
{
    return NULL;
}
#endif
