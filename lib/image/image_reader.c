/* Opening an image where it lies. Needs no libc but memcpy and memset. */
#include "image/image.h"
#include "strategy/regret.h"

_Static_assert(sizeof(struct adm_image_header) == 104, "the header has no padding");
_Static_assert(sizeof(adm_transducer) <= sizeof(adm_image), "a transducer fits in an adm_image");

/* All the numbers that the sizes of sections depend on. */
struct counts {
    struct adm_image_header header;
    uint32_t has_safe;
    uint32_t has_regret;
    uint32_t has_sure;
};

#define AT(member) offsetof(adm_transducer, member)
#define COUNT(member) offsetof(struct counts, member)
#define HEADER(member) COUNT(header.member)
#define SHAPE(member) HEADER(shape.member)
#define ALWAYS HEADER(version)
#define STATE_SIZE 0

const struct adm_image_section adm_image_sections[ADM_IMAGE_SECTIONS] = {
    {AT(flags), ALWAYS, SHAPE(states), 0, 1},
    {AT(first), ALWAYS, SHAPE(states), 1, 4},
    {AT(edges), ALWAYS, SHAPE(edges), 0, sizeof(struct adm_edge)},
    {AT(table.forced), ALWAYS, SHAPE(states), 0, sizeof(struct adm_forced)},
    {AT(table.cval), ALWAYS, SHAPE(states), 0, 8},
    {AT(table.safe_first), COUNT(has_safe), SHAPE(states), 1, 4},
    {AT(table.safe), ALWAYS, SHAPE(safe_paths), 0, sizeof(struct adm_safe_path)},
    {AT(product.stage), SHAPE(stages), SHAPE(states), 0, 4},
    {AT(product.sensed), SHAPE(stages), SHAPE(edges), 0, 4},
    {AT(product.letter), SHAPE(stages), SHAPE(world_states), 0, 4},
    {AT(product.step_first), SHAPE(stages), SHAPE(stages), 1, 4},
    {AT(product.steps), ALWAYS, SHAPE(steps), 0, sizeof(struct adm_entry)},
    {AT(product.pair_first), SHAPE(stages), SHAPE(world_states), 1, 4},
    {AT(product.pairs), ALWAYS, SHAPE(pairs), 0, sizeof(struct adm_entry)},
    {AT(state_names.offsets), SHAPE(state_names), SHAPE(state_names), 1, 4},
    {AT(state_names.bytes), ALWAYS, SHAPE(state_name_bytes), 0, 1},
    {AT(action_names.offsets), SHAPE(action_names), SHAPE(action_names), 1, 4},
    {AT(action_names.bytes), ALWAYS, SHAPE(action_name_bytes), 0, 1},
    {AT(edge_names.wide), ALWAYS, SHAPE(named_edges), 0, 4},
    {AT(state_bytes), ALWAYS, SHAPE(world_states), 0, STATE_SIZE},
    {AT(table.regret.first), COUNT(has_regret), SHAPE(states), 1, 4},
    {AT(table.regret.pairs), ALWAYS, HEADER(front_pairs), 0, sizeof(struct adm_front_pair)},
    {AT(table.ranks), HEADER(risk), SHAPE(states), 0, 1},
    {AT(marks.bits), ALWAYS, HEADER(mark_bytes), 0, 1},
    {AT(table.nval), HEADER(mark_bytes), SHAPE(states), 0, 8},
    {AT(table.ncval), HEADER(mark_bytes), SHAPE(states), 0, 8},
    {AT(table.sure.first), COUNT(has_sure), SHAPE(states), 1, 4},
    {AT(table.sure.pairs), ALWAYS, HEADER(sure_pairs), 0, sizeof(struct adm_front_pair)},
};

/* From a struct counts, or from a header if the number is there. */
static uint32_t count_at(const void *counts, uint8_t offset)
{
    return *(const uint32_t *)(const void *)((const char *)counts + offset);
}

static bool has_sure(const struct adm_image_header *header)
{
    return header->mark_bytes && header->objective != ADM_OBJECTIVE_ADMISSIBLE;
}

uint64_t adm_image_measure(const struct adm_image_header *header,
                           uint64_t sizes[ADM_IMAGE_SECTIONS])
{
    const struct counts counts = {*header, header->objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING,
                                  header->objective == ADM_OBJECTIVE_LEAST_REGRET,
                                  has_sure(header)};
    uint64_t total = adm_image_header_size(header->version) + sizeof(adm_image_word);
    for (size_t i = 0; i < ADM_IMAGE_SECTIONS; i++) {
        const struct adm_image_section *section = &adm_image_sections[i];
        uint64_t items = (uint64_t)count_at(&counts, section->count) + section->is_index;
        uint32_t size = section->size == STATE_SIZE ? header->shape.state_size : section->size;
        sizes[i] = items * (count_at(&counts, section->present) ? size : 0);
        total += adm_image_pad(sizes[i]);
    }
    return total;
}

/* With fewer than 2^31 states, no size overflows. */
static bool is_sound_header(const struct adm_image_header *header)
{
    const struct adm_shape *n = &header->shape;
    return header->objective <= ADM_OBJECTIVE_LEAST_REGRET && header->risk <= ADM_RISK_TRUST &&
           header->version == adm_image_version(header) &&
           (header->objective == ADM_OBJECTIVE_LEAST_REGRET || !header->front_pairs) &&
           (has_sure(header) || !header->sure_pairs) && n->states <= INT32_MAX &&
           n->world_states <= INT32_MAX && n->initial < n->states &&
           n->world_initial < n->world_states && (n->sink < n->states || n->sink == ADM_NONE) &&
           (n->stages || (n->world_states == n->states && n->world_initial == n->initial)) &&
           (n->named_edges == 0 || n->named_edges == n->edges);
}

/* Whether `count` lists follow each other from 0 to `total`. */
static bool are_lists(const uint32_t *first, uint32_t count, uint32_t total)
{
    uint32_t falls = 0;
    for (const uint32_t *at = first; at < first + count; at++)
        falls |= at[0] > at[1];
    return !falls && first[0] == 0 && first[count] == total;
}

/* Whether `count` numbers, `stride` apart, are all below `bound` after `shift` is added. */
static inline bool are_below(const uint32_t *numbers, size_t stride, uint32_t count, uint32_t shift,
                             uint32_t bound)
{
    uint32_t outside = 0;
    for (size_t i = 0; i < count; i++)
        outside |= numbers[i * stride] + shift >= bound;
    return !outside;
}

static bool are_strings(struct adm_strings strings, uint32_t count, uint32_t size)
{
    if (!count)
        return !size;
    for (const uint32_t *at = strings.offsets; at < strings.offsets + count; at++)
        if (at[0] == at[1] || strings.bytes[at[1] - 1])
            return false;
    return true;
}

static bool is_sound_product(const struct adm_product_map *map, const struct adm_shape *n)
{
    /* Adding 1 turns ADM_NONE, the stage of the sink, into 0. */
    return n->stages < UINT32_MAX && are_below(map->stage, 1, n->states, 1, n->stages + 1) &&
           are_below(map->sensed, 1, n->edges, 0, n->world_states) &&
           (!n->pairs || are_below((const uint32_t *)map->pairs + 1, 2, n->pairs, 0, n->states));
}

/* Whether each floor is none or the state's own rank. */
static bool are_ranks(const struct adm_value_table *table, uint32_t states)
{
    for (adm_state v = 0; v < states; v++) {
        unsigned floor = (unsigned)table->ranks[v] >> ADM_FLOOR_SHIFT;
        if (floor && floor != adm_rank(table, v))
            return false;
    }
    return true;
}

/* Checks every other number that is ever used as an index. Values are only added and compared. */
static const char *find_flaw(const adm_transducer *t)
{
    const struct adm_shape *n = &t->shape;
    if (!are_below((const uint32_t *)t->edges, 2, n->edges, 0, n->states))
        return "the image's edges are out of range";
    if (t->table.regret.first && !adm_regret_are_fronts(&t->table, n->states))
        return "the image's fronts are out of order";
    if (t->table.ranks && !are_ranks(&t->table, n->states))
        return "the image's levels are out of range";
    if (n->stages && !is_sound_product(&t->product, n))
        return "the image's task mapping is out of range";
    if (!are_strings(t->state_names, n->state_names, n->state_name_bytes) ||
        !are_strings(t->action_names, n->action_names, n->action_name_bytes))
        return "the image's names are out of range";
    return NULL;
}

static bool has_right_checksum(const adm_image_word *words, size_t count)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < count - 1; i++)
        sum = adm_image_mix(sum, words[i]);
    return sum == words[count - 1];
}

static adm_status refuse(const char **cause, adm_status status, const char *why)
{
    if (cause)
        *cause = why;
    return status;
}

/* Copies the header, whatever its version, and checks all but the sections. */
static adm_status check_frame(const void *bytes, size_t size, struct adm_image_header *header,
                              uint64_t *sizes, const char **cause)
{
    *header = (struct adm_image_header){0};
    __builtin_memcpy(header, bytes, size < sizeof *header ? size : sizeof *header);
    if (header->version < 3)
        header->mark_bytes = header->sure_pairs = 0;
    if (header->version < 2)
        header->risk = header->front_pairs = 0;
    if (!ADM_LITTLE_ENDIAN)
        return refuse(cause, ADM_ERROR_UNSUPPORTED, "images need a little-endian host");
    for (size_t i = 0; i < size && i < sizeof header->magic; i++)
        if (((const unsigned char *)header)[i] != (ADM_IMAGE_MAGIC >> 8 * i & 255))
            return refuse(cause, ADM_ERROR_DAMAGED, "this is no image: its signature is missing");
    if (size >= 12 && header->version > ADM_IMAGE_VERSION)
        return refuse(cause, ADM_ERROR_UNSUPPORTED,
                      "the image is of a newer format; upgrade the library");
    if (size < adm_image_header_size(header->version))
        return refuse(cause, ADM_ERROR_TRUNCATED, "the image is truncated within its header");
    if (!is_sound_header(header) || adm_image_measure(header, sizes) != header->size)
        return refuse(cause, ADM_ERROR_DAMAGED, "the image's header is damaged");
    if (size < header->size)
        return refuse(cause, ADM_ERROR_TRUNCATED, "the image is truncated");
    if (!has_right_checksum(bytes, (size_t)header->size / 8))
        return refuse(cause, ADM_ERROR_DAMAGED, "the image is damaged: its checksum is wrong");
    if (header->objective == ADM_OBJECTIVE_LEAST_REGRET && !ADM_IS_LINKED(adm_regret_judge))
        return refuse(cause, ADM_ERROR_UNSUPPORTED, "least regret needs regret.c to be linked");
    return ADM_OK;
}

adm_status adm_image_open(adm_image *image, const void *bytes, size_t size,
                          const adm_transducer **transducer, const char **cause)
{
    if (transducer)
        *transducer = NULL;
    if (!image || !bytes || !transducer)
        return refuse(cause, ADM_ERROR_ARGUMENT, "an argument is null");
    if ((uintptr_t)bytes % 8)
        return refuse(cause, ADM_ERROR_ARGUMENT, "the image's bytes are not aligned to 8");
    struct adm_image_header header;
    uint64_t sizes[ADM_IMAGE_SECTIONS];
    adm_status status = check_frame(bytes, size, &header, sizes, cause);
    if (status)
        return status;

    adm_transducer opened = {.shape = header.shape,
                             .objective = (adm_objective)header.objective,
                             .risk = (adm_risk)header.risk,
                             .marks.size = header.mark_bytes};
    const char *section = (const char *)bytes + adm_image_header_size(header.version);
    for (size_t i = 0; i < ADM_IMAGE_SECTIONS; i++) {
        const struct adm_image_section *kind = &adm_image_sections[i];
        if (sizes[i])
            __builtin_memcpy((char *)&opened + kind->pointer, &section, sizeof section);
        if (sizes[i] && kind->is_index &&
            !are_lists((const uint32_t *)(const void *)section, count_at(&header, kind[0].count),
                       count_at(&header, kind[1].count)))
            return refuse(cause, ADM_ERROR_DAMAGED, "an index of the image is out of order");
        section += adm_image_pad(sizes[i]);
    }
    const char *flaw = find_flaw(&opened);
    if (flaw)
        return refuse(cause, ADM_ERROR_DAMAGED, flaw);
    __builtin_memcpy(image, &opened, sizeof opened);
    *transducer = (const adm_transducer *)image;
    return ADM_OK;
}
