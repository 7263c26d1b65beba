#include "worlds/navigator/errand.h"

#define MOST_STAGES 16384

/* In seconds. Times that differ by less are the same but for rounding. */
#define SAME_TIME 1e-5

static void free_progress(struct adm_progress *progress)
{
    adm_model_destroy(progress->model);
    adm_block_free(progress->letter);
    adm_stage_table_free(&progress->table);
    adm_block_free(progress->remaining);
}

adm_status adm_errand_init(struct adm_errand *errand, adm_context *context,
                           const adm_navigator_settings *settings)
{
    errand->context = context;
    errand->settings = settings;
    errand->place_count = 1;
    return adm_table_add(context, &errand->atoms, "goal", strlen("goal"), &errand->atom_of[0]);
}

void adm_errand_free(struct adm_errand *errand)
{
    adm_table_free(&errand->atoms);
    free_progress(&errand->progress);
}

void adm_errand_set_distance(struct adm_errand *errand, uint32_t from, uint32_t to, double metres)
{
    if (errand->distances[from][to] != (float)metres)
        errand->progress.has_remaining = false;
    errand->distances[from][to] = (float)metres;
}

/* A bit for each mark within the tolerance of a point. */
static uint64_t marks_at(const struct adm_errand *errand, struct adm_xy point)
{
    uint64_t marks = 0;
    for (uint32_t place = 1; place < errand->place_count; place++)
        if (adm_distance(point, errand->places[place]) <= errand->settings->tolerance)
            marks |= UINT64_C(1) << place;
    return marks;
}

void adm_errand_place(struct adm_errand *errand, uint32_t place, struct adm_xy at, bool is_new)
{
    if (is_new || marks_at(errand, at) != marks_at(errand, errand->places[place]))
        errand->progress.has_stages = false;
    errand->places[place] = at;
    for (uint32_t other = 0; is_new && other < errand->place_count; other++)
        errand->distances[place][other] = errand->distances[other][place] =
            (float)adm_distance(at, errand->places[other]);
}

adm_status adm_errand_mark(struct adm_errand *errand, const char *atom, struct adm_xy place)
{
    if (errand->place_count == ADM_MOST_PLACES)
        return ADM_FAIL(errand->context, ADM_ERROR_LIMIT, "a navigator has room for %d marks",
                        ADM_MOST_PLACES - 1);
    ADM_TRY(adm_table_add(errand->context, &errand->atoms, atom, strlen(atom),
                          &errand->atom_of[errand->place_count]));
    adm_errand_place(errand, errand->place_count++, place, true);
    return ADM_OK;
}

/* The task's number for a place's atom, or ADM_NONE. */
static uint32_t task_atom(const struct adm_errand *errand, uint32_t place)
{
    const adm_task *task = adm_model_task(errand->progress.model);
    const char *name = adm_table_key(&errand->atoms, errand->atom_of[place]);
    for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++)
        if (!strcmp(adm_task_atom_name(task, atom), name))
            return atom;
    return ADM_NONE;
}

bool adm_errand_uses(const struct adm_errand *errand, uint32_t place)
{
    return (place || errand->has_goal) && task_atom(errand, place) != ADM_NONE;
}

/* Sets the letter to what holds at a point, or on open floor for NULL. `goal` needs the heading. */
static void spell(struct adm_errand *errand, const struct adm_xy *point, bool faces)
{
    struct adm_progress *progress = &errand->progress;
    memset(progress->letter, 0, adm_task_atom_count(adm_model_task(progress->model)));
    for (uint32_t place = !faces; point && place < errand->place_count; place++)
        if (adm_distance(*point, errand->places[place]) <= errand->settings->tolerance &&
            adm_errand_uses(errand, place))
            progress->letter[task_atom(errand, place)] = true;
}

/* The kinds are the places, and then open floor. */
static adm_status enter(void *user, uint32_t place, adm_stage *stage)
{
    struct adm_errand *errand = user;
    bool is_used = place < errand->place_count && adm_errand_uses(errand, place);
    spell(errand, is_used ? &errand->places[place] : NULL, true);
    return adm_model_next_stage(errand->progress.model, *stage, errand->progress.letter, stage);
}

/* Finds the stages that the present one leads to, and the steps between them. */
static adm_status find_stages(struct adm_errand *errand)
{
    struct adm_progress *progress = &errand->progress;
    struct adm_stage_table *table = &progress->table;
    progress->has_stages = progress->has_remaining = false;
    adm_stage_table_reset(table, errand->place_count + 1, MOST_STAGES);
    ADM_TRY(adm_stage_table_discover(errand->context, table, progress->stage, enter, errand));
    ADM_TRY(adm_block_reserve(errand->context, &progress->remaining,
                              (size_t)table->rows.count * errand->place_count + 1, sizeof(double)));
    progress->has_stages = true;
    return ADM_OK;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the type is adm_expand_fn */
static adm_status expand_nothing(void *user, const void *state, adm_expansion *expansion)
{
    (void)user, (void)state;
    return adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
}

static adm_status begin_task(struct adm_errand *errand, const adm_task *task)
{
    struct adm_progress *progress = &errand->progress;
    ADM_TRY(adm_model_create(errand->context, 1, expand_nothing, NULL, NULL, &progress->model));
    for (uint32_t atom = 0; atom < errand->atoms.count; atom++)
        ADM_TRY(adm_model_add_atom(progress->model, adm_table_key(&errand->atoms, atom)));
    ADM_TRY(adm_model_set_task(progress->model, task, 0));
    ADM_TRY(adm_block_reserve(errand->context, &progress->letter,
                              (size_t)adm_task_atom_count(task) + 1, sizeof(bool)));
    return find_stages(errand);
}

adm_status adm_errand_set_task(struct adm_errand *errand, const adm_task *task)
{
    struct adm_progress old = errand->progress;
    errand->progress = (struct adm_progress){0};
    adm_status status = task ? begin_task(errand, task) : ADM_OK;
    free_progress(status ? &errand->progress : &old);
    if (status)
        errand->progress = old;
    return status;
}

bool adm_errand_faces(const struct adm_errand *errand, struct adm_xy heading, double share)
{
    return !errand->has_heading || adm_abs(adm_angle(adm_to_axis(heading, errand->heading))) <=
                                       share * errand->settings->yaw_tolerance;
}

adm_status adm_errand_read(struct adm_errand *errand, struct adm_pose robot, bool *is_done)
{
    struct adm_progress *progress = &errand->progress;
    bool faces = adm_errand_faces(errand, robot.heading, 1);
    *is_done = errand->has_goal && faces &&
               adm_distance(robot.place, errand->places[0]) <= errand->settings->tolerance;
    if (!progress->model)
        return ADM_OK;
    adm_stage next = 0;
    spell(errand, &robot.place, faces);
    ADM_TRY(adm_model_next_stage(progress->model, progress->stage, progress->letter, &next));
    progress->stage = next;
    *is_done = next == ADM_STAGE_DONE;
    return ADM_OK;
}

/* `place` may be place_count, for open floor. */
static uint32_t row_after(const struct adm_errand *errand, uint32_t row, uint32_t place)
{
    return adm_stage_table_after(&errand->progress.table, row, place);
}

/* The row after the ticks on open floor that it takes at least to come so far nearer. */
static uint32_t row_after_driving(const struct adm_errand *errand, uint32_t row, double metres)
{
    const adm_navigator_settings *settings = errand->settings;
    double ticks = adm_clamp(metres / (settings->speed * settings->period), 0, MOST_STAGES);
    for (uint32_t left = (uint32_t)ticks;
         left && row_after(errand, row, errand->place_count) != row; left--)
        row = row_after(errand, row, errand->place_count);
    return row;
}

static double remaining_of(const struct adm_errand *errand, uint32_t row, uint32_t place)
{
    if (row >= ADM_STAGE_DONE)
        return row == ADM_STAGE_DONE ? 0 : ADM_FAR;
    return errand->progress.remaining[row * errand->place_count + place];
}

/* The robot can wait beside a place, wait in it, or drive to another. */
static double best_remaining(const struct adm_errand *errand, uint32_t row, uint32_t place,
                             uint64_t used)
{
    const adm_navigator_settings *settings = errand->settings;
    double best = remaining_of(errand, row_after(errand, row, errand->place_count), place);
    for (uint32_t to = 0; (used >> place & 1) && to < errand->place_count; to++) {
        double metres = to == place ? 0 : (double)errand->distances[place][to];
        if (!(used >> to & 1) || metres == ADM_FAR)
            continue;
        uint32_t there = row_after_driving(errand, row, metres - 2 * settings->tolerance);
        best = adm_min(best, metres / settings->speed +
                                 remaining_of(errand, row_after(errand, there, to), to));
    }
    return best + settings->period;
}

/* Bellman and Ford's sweeps. Later rows come first, since most steps lead to one. */
static void find_remaining(struct adm_errand *errand)
{
    struct adm_progress *progress = &errand->progress;
    uint32_t places = errand->place_count;
    uint32_t count = progress->table.rows.count * places;
    uint64_t used = 0;
    for (uint32_t place = 0; place < places; place++)
        used |= (uint64_t)adm_errand_uses(errand, place) << place;
    for (uint32_t i = 0; i < count; i++)
        progress->remaining[i] = ADM_FAR;
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t i = count; i-- > 0;) {
            double remaining = best_remaining(errand, i / places, i % places, used);
            changed |= remaining < progress->remaining[i];
            progress->remaining[i] = remaining;
        }
    }
    progress->has_remaining = true;
}

/* How much sooner the task ends if the robot is in a place than if it is just outside. */
static double gain_of(const struct adm_errand *errand, uint32_t row, uint32_t place)
{
    double inside = remaining_of(errand, row_after(errand, row, place), place);
    double outside = remaining_of(errand, row_after(errand, row, errand->place_count), place);
    return inside == outside ? 0 : outside - inside;
}

static void list_targets(const struct adm_errand *errand, uint32_t row, struct adm_xy robot,
                         struct adm_targets *targets)
{
    targets->least_remaining = ADM_FAR;
    for (uint32_t place = 0; place < errand->place_count; place++) {
        struct adm_xy at = errand->places[place];
        uint32_t there =
            row_after_driving(errand, row, adm_distance(robot, at) - errand->settings->tolerance);
        targets->can_finish |=
            remaining_of(errand, row_after(errand, row, errand->place_count), place) < ADM_FAR;
        if (gain_of(errand, there, place) > SAME_TIME) {
            double remaining = remaining_of(errand, row_after(errand, there, place), place);
            targets->each[targets->count++] = (struct adm_target){at, remaining};
            targets->least_remaining = adm_min(targets->least_remaining, remaining);
        } else if (gain_of(errand, row, place) < -SAME_TIME) {
            targets->forbidden |= UINT64_C(1) << place;
        }
    }
    for (uint32_t i = 0; i < targets->count; i++)
        targets->each[i].remaining -= targets->least_remaining;
}

adm_status adm_errand_targets(struct adm_errand *errand, struct adm_xy robot,
                              struct adm_targets *targets)
{
    struct adm_progress *progress = &errand->progress;
    targets->count = !progress->model && errand->has_goal;
    targets->each[0] = (struct adm_target){errand->places[0], 0};
    targets->least_remaining = 0;
    targets->forbidden = 0;
    targets->can_finish = !progress->model;
    if (!progress->model || progress->stage >= ADM_STAGE_DONE)
        return ADM_OK;
    uint32_t row = adm_table_find(&progress->table.rows, &progress->stage, sizeof progress->stage);
    if (!progress->has_stages || row == ADM_NONE) {
        ADM_TRY(find_stages(errand));
        row = 0;
    }
    if (!progress->has_remaining)
        find_remaining(errand);
    list_targets(errand, row, robot, targets);
    targets->can_finish |= !errand->has_goal && task_atom(errand, 0) != ADM_NONE;
    return ADM_OK;
}
