#include "task/alphabet.h"

#include "base/nearest.h"

/* For a name such as Fgoal or f(goal), in which an operator may have been meant. */
static const char *operator_hint(const struct adm_table *known, const char *name)
{
    size_t run = strspn(name, "XFG");
    if (run && adm_table_find(known, name + run, strlen(name + run)) != ADM_NONE)
        return " An operator needs a blank after it, as in F goal.";
    if (!strcmp(name, "goal"))
        return " A task replaces the game's goals, so label them if it is to mention them.";
    if (name[strspn(name, "xfg")] == '(' || !strncmp(name, "not(", 4))
        return " Operators are signs or capitals, as in !F(goal).";
    return "";
}

/* All the atoms, if they are few and short enough for one line. */
static bool list_atoms(const struct adm_table *known, char *list, size_t size)
{
    if (!known->count || known->offsets[known->count] + known->count >= size)
        return false;
    for (uint32_t atom = 0; atom < known->count; atom++)
        list = stpcpy(stpcpy(list, atom ? ", " : ""), adm_table_key(known, atom));
    return true;
}

static adm_status fail_unknown(adm_context *context, const struct adm_table *known,
                               const adm_task *task, uint32_t atom)
{
    const char *name = adm_table_name(&task->atoms, atom);
    const char *nearest = adm_nearest_name(known, name, SIZE_MAX);
    char list[100];
    if (nearest && 2 * adm_edit_distance(name, nearest) > strlen(name) + 1 &&
        !*operator_hint(known, name) && list_atoms(known, list, sizeof list))
        return adm_task_fail(context, task, atom, "the game has no atom \"%s\"; its atoms are %s",
                             adm_title(name, 0).text, list);
    if (nearest)
        return adm_task_fail(
            context, task, atom, "the game has no atom \"%s\"; did you mean \"%s\"?%s",
            adm_title(name, 0).text, adm_title(nearest, 0).text, operator_hint(known, name));
    return adm_task_fail(context, task, atom,
                         "the game has no atom \"%s\", nor any other; label its states, as in "
                         "\"label STATE ATOM\"",
                         adm_title(name, 0).text);
}

static uint32_t find_atom(const struct adm_table *known, const adm_task *task, uint32_t atom)
{
    return adm_table_find(known, adm_table_key(&task->atoms, atom),
                          adm_table_key_size(&task->atoms, atom));
}

adm_status adm_require_atoms(adm_context *context, const struct adm_table *known,
                             const adm_task *task)
{
    for (uint32_t atom = 0; atom < task->atoms.count; atom++)
        if (find_atom(known, task, atom) == ADM_NONE)
            return fail_unknown(context, known, task, atom);
    return ADM_OK;
}

static void set_bits(const adm_game *game, adm_state state, const uint32_t *mentioned,
                     uint8_t *bits)
{
    if (!game->label_first)
        return;
    for (uint32_t i = game->label_first[state]; i < game->label_first[state + 1]; i++) {
        uint32_t atom = mentioned[game->labels[i]];
        if (atom--)
            bits[atom / 8] |= (uint8_t)(1U << atom % 8);
    }
}

adm_status adm_find_letters(adm_context *context, const adm_game *game, const adm_task *task,
                            bool sys_only, struct adm_table *letters, uint32_t *letter)
{
    letters->width = task->atoms.count / 8 + 1;
    uint32_t *mentioned = NULL; /* by the game's atom: the task's plus 1, or 0 */
    uint8_t *bits = NULL;
    ADM_TRY(adm_require_atoms(context, &game->atoms, task));
    ADM_TRY(ADM_NEW(context, mentioned, game->atoms.count));
    for (uint32_t atom = 0; atom < task->atoms.count; atom++)
        mentioned[find_atom(&game->atoms, task, atom)] = atom + 1;
    adm_status status = ADM_NEW(context, bits, letters->width);
    for (adm_state v = 0; v < game->state_count && !status; v++) {
        letter[v] = ADM_NONE;
        status = adm_progress_step(context, "reading labels", v, game->state_count);
        if (status || adm_game_is_unread(game, v) || (sys_only && adm_is_env(game, v)))
            continue;
        memset(bits, 0, letters->width);
        set_bits(game, v, mentioned, bits);
        status = adm_table_add(context, letters, bits, letters->width, &letter[v]);
    }
    adm_block_free(mentioned);
    adm_block_free(bits);
    return status;
}
