/* Writing an image, a section at a time, from where the arrays lie. */
#include "base/file.h"
#include "image/image.h"
#include "solve/values.h"

#include <string.h>

struct output {
    adm_context *context;
    adm_write_fn write;
    void *user;
    uint64_t checksum;
};

static adm_status put_words(struct output *output, const char *bytes, size_t size)
{
    for (size_t at = 0; at < size; at += 8) {
        uint64_t word = 0;
        memcpy(&word, bytes + at, 8);
        output->checksum = adm_image_mix(output->checksum, word);
    }
    return adm_write_all(output->context, output->write, output->user, bytes, size);
}

/* Writes bytes, and zeros up to a multiple of 8. */
static adm_status put(struct output *output, const void *bytes, size_t size)
{
    size_t whole = size - size % 8;
    ADM_TRY(put_words(output, bytes, whole));
    if (whole == size)
        return ADM_OK;
    char last[8] = {0};
    memcpy(last, (const char *)bytes + whole, size - whole);
    return put_words(output, last, sizeof last);
}

static uint32_t sensed_by(const adm_game *game, adm_state state, adm_action action)
{
    return game->base->edges[game->base->first[game->origin[state]] + action].state;
}

/* Writes a number for each edge, where the game does not keep them as an image does. */
static adm_status put_by_edge(struct output *output, const adm_game *game,
                              uint32_t (*number)(const adm_game *, adm_state, adm_action))
{
    uint32_t numbers[1024];
    size_t count = 0;
    for (adm_state v = 0; v < game->state_count; v++)
        for (adm_action a = 0; a < adm_degree(game, v); a++) {
            numbers[count++] = number(game, v, a);
            if (count == sizeof numbers / sizeof *numbers) {
                ADM_TRY(put(output, numbers, sizeof numbers));
                count = 0;
            }
        }
    return put(output, numbers, count * sizeof *numbers);
}

static adm_status put_section(struct output *output, const adm_transducer *transducer,
                              size_t pointer, size_t size)
{
    bool borrows = size && transducer->world_first;
    if (pointer == offsetof(adm_transducer, product.sensed) && borrows)
        return put_by_edge(output, transducer->values->game, sensed_by);
    if (pointer == offsetof(adm_transducer, edge_names.wide) &&
        (borrows || transducer->edge_names.narrow))
        return put_by_edge(output, transducer->values->game, adm_action_name);
    const void *section = NULL;
    memcpy(&section, (const char *)transducer + pointer, sizeof section);
    return put(output, section, size);
}

static uint32_t count_pairs(struct adm_fronts fronts, uint32_t states)
{
    return fronts.first ? fronts.first[states] : 0;
}

adm_status adm_image_write(adm_context *context, const adm_transducer *transducer,
                           adm_write_fn write, void *user)
{
    ADM_REQUIRE(context, context != NULL && transducer != NULL && write != NULL);
    if (!ADM_LITTLE_ENDIAN)
        return ADM_FAIL(context, ADM_ERROR_UNSUPPORTED, "images need a little-endian host");
    const struct adm_value_table *table = &transducer->table;
    struct adm_image_header header = {
        .magic = ADM_IMAGE_MAGIC,
        .objective = transducer->objective,
        .shape = transducer->shape,
        .risk = transducer->risk,
        .front_pairs = count_pairs(table->regret, transducer->shape.states),
        .mark_bytes = transducer->marks.size,
        .sure_pairs = count_pairs(table->sure, transducer->shape.states),
    };
    header.version = adm_image_version(&header);
    uint64_t sizes[ADM_IMAGE_SECTIONS];
    header.size = adm_image_measure(&header, sizes);
    struct output output = {context, write, user, 0};
    ADM_TRY(put(&output, &header, adm_image_header_size(header.version)));
    for (size_t i = 0; i < ADM_IMAGE_SECTIONS; i++)
        ADM_TRY(put_section(&output, transducer, adm_image_sections[i].pointer, (size_t)sizes[i]));
    uint64_t checksum = output.checksum;
    return put(&output, &checksum, sizeof checksum);
}
