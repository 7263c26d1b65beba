/* Hopcroft's partition refinement. Failure is one more stage, after the others. */
#include "task/minimise.h"

#include "game/game.h"

/* A stretch of `order`, with its marked stages at the front. */
struct part {
    uint32_t begin;
    uint32_t marked_end;
    uint32_t end;
    uint32_t number; /* of its class, plus 1, once that is known */
};

struct partition {
    const struct adm_step_matrix *matrix;
    uint32_t size;
    uint32_t *first; /* by stage * letter_count + letter: the sources of such steps into it */
    uint32_t *sources;
    uint32_t *order;
    uint32_t *place;   /* by stage, in `order` */
    uint32_t *part_of; /* by stage */
    uint32_t *chosen;  /* the stages to split off */
    struct part *parts;
    uint32_t part_count;
};

static size_t list_of(const struct adm_step_matrix *matrix, uint32_t stage, uint32_t letter)
{
    size_t width = matrix->letter_count;
    uint32_t failed = matrix->stage_count;
    uint32_t next = stage == failed ? ADM_NONE : matrix->next[stage * width + letter];
    return (next == ADM_NONE ? failed : next) * width + letter;
}

static adm_status index_steps_back(adm_context *context, struct partition *partition)
{
    const struct adm_step_matrix *matrix = partition->matrix;
    uint32_t step_count = partition->size * matrix->letter_count;
    ADM_TRY(ADM_NEW(context, partition->first, (size_t)step_count + 2));
    ADM_TRY(ADM_NEW(context, partition->sources, step_count));
    for (uint32_t stage = 0; stage < partition->size; stage++)
        for (uint32_t letter = 0; letter < matrix->letter_count; letter++)
            partition->first[list_of(matrix, stage, letter) + 2]++;
    uint32_t *next = adm_start_lists(partition->first, step_count);
    for (uint32_t stage = 0; stage < partition->size; stage++)
        for (uint32_t letter = 0; letter < matrix->letter_count; letter++)
            partition->sources[next[list_of(matrix, stage, letter)]++] = stage;
    return ADM_OK;
}

static void mark(struct partition *partition, uint32_t stage)
{
    uint32_t front = partition->parts[partition->part_of[stage]].marked_end++;
    uint32_t other = partition->order[front];
    partition->order[partition->place[stage]] = other;
    partition->place[other] = partition->place[stage];
    partition->order[front] = stage;
    partition->place[stage] = front;
}

/* The smaller side becomes a new part, so a stage is in a new part at most log n times. */
static void split(struct partition *partition, struct part *part)
{
    struct part marked = {part->begin, part->begin, part->marked_end, 0};
    struct part rest = {part->marked_end, part->marked_end, part->end, 0};
    bool few = marked.end - marked.begin <= rest.end - rest.begin;
    struct part smaller = few ? marked : rest;
    *part = few ? rest : marked;
    if (smaller.begin == smaller.end)
        return;
    for (uint32_t i = smaller.begin; i < smaller.end; i++)
        partition->part_of[partition->order[i]] = partition->part_count;
    partition->parts[partition->part_count++] = smaller;
}

static void split_off_chosen(struct partition *partition, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        mark(partition, partition->chosen[i]);
    for (uint32_t i = 0; i < count; i++)
        split(partition, &partition->parts[partition->part_of[partition->chosen[i]]]);
}

/* Chooses the stages that `letter` leads into a part, and tells how many they are. */
static uint32_t choose_sources(struct partition *partition, struct part part, uint32_t letter)
{
    uint32_t count = 0;
    for (uint32_t i = part.begin; i < part.end; i++) {
        size_t list = (size_t)partition->order[i] * partition->matrix->letter_count + letter;
        for (uint32_t j = partition->first[list]; j < partition->first[list + 1]; j++)
            partition->chosen[count++] = partition->sources[j];
    }
    return count;
}

static adm_status refine(adm_context *context, struct partition *partition)
{
    const struct adm_step_matrix *matrix = partition->matrix;
    for (uint32_t stage = 0; stage < partition->size; stage++)
        partition->order[stage] = partition->place[stage] = stage;
    partition->parts[partition->part_count++].end = partition->size;
    partition->chosen[0] = matrix->accepted;
    split_off_chosen(partition, matrix->accepted != ADM_NONE);
    /* Part 0 is what the others leave, so it tells nothing that they do not. */
    uint64_t done = 0;
    for (uint32_t p = 1; p < partition->part_count; p++)
        for (uint32_t letter = 0; letter < matrix->letter_count; letter++) {
            ADM_TRY(adm_progress_step(context, "minimising the automaton", done++, 0));
            split_off_chosen(partition, choose_sources(partition, partition->parts[p], letter));
        }
    return ADM_OK;
}

static adm_status classify(adm_context *context, struct partition *partition, uint32_t **classes)
{
    uint32_t failed = partition->matrix->stage_count;
    ADM_TRY(index_steps_back(context, partition));
    ADM_TRY(ADM_NEW(context, partition->order, partition->size));
    ADM_TRY(ADM_NEW(context, partition->place, partition->size));
    ADM_TRY(ADM_NEW(context, partition->part_of, partition->size));
    ADM_TRY(ADM_NEW(context, partition->chosen, partition->size));
    ADM_TRY(ADM_NEW(context, partition->parts, partition->size));
    ADM_TRY(refine(context, partition));
    ADM_TRY(ADM_NEW(context, *classes, failed));
    for (uint32_t stage = 0, count = 0; stage < failed; stage++) {
        struct part *part = &partition->parts[partition->part_of[stage]];
        if (!part->number && partition->part_of[stage] != partition->part_of[failed])
            part->number = ++count;
        (*classes)[stage] = part->number ? part->number - 1 : ADM_NONE;
    }
    return ADM_OK;
}

adm_status adm_minimise(adm_context *context, const struct adm_step_matrix *matrix,
                        uint32_t **classes)
{
    struct partition partition = {.matrix = matrix, .size = matrix->stage_count + 1};
    adm_status status = classify(context, &partition, classes);
    adm_block_free(partition.first);
    adm_block_free(partition.sources);
    adm_block_free(partition.order);
    adm_block_free(partition.place);
    adm_block_free(partition.part_of);
    adm_block_free(partition.chosen);
    adm_block_free(partition.parts);
    return status;
}
