#include "worlds/ros/metadata.h"

#include "base/nearest.h"
#include "worlds/common/cold.h"
#include "worlds/common/number.h"
#include "worlds/common/plane.h"

#include <stdio.h>
#include <string.h>

/* Those before NEGATE have no default, and map_server needs all but the mode. */
enum key {
    IMAGE,
    RESOLUTION,
    ORIGIN,
    NEGATE,
    OCCUPIED,
    FREE,
    MODE,
    KEYS
};

static const char *const key_names[KEYS] = {"image",           "resolution",  "origin", "negate",
                                            "occupied_thresh", "free_thresh", "mode"};
static const char *const usual[MODE] = {"map.pgm", "0.05", "[0, 0, 0]", "0", "0.65", "0.196"};

struct reading {
    struct adm_yaml *yaml;
    struct adm_metadata *metadata;
    adm_word keys[KEYS];  /* where each was given */
    adm_word typos[KEYS]; /* an unknown key that is much like it */
    adm_word first_unknown;
    size_t unknown_count;
    bool has_comma;
};

/* The place of a word in a list that ends in NULL, with ASCII's case ignored; or -1. */
static int find_word(const char *word, const char *const *list)
{
    for (int i = 0; list[i]; i++) {
        size_t at = 0;
        while (word[at] &&
               (word[at] >= 'A' && word[at] <= 'Z' ? word[at] + 32 : word[at]) == list[i][at])
            at++;
        if (!word[at] && !list[i][at])
            return i;
    }
    return -1;
}

static adm_status refuse(struct reading *reading, enum key key, const adm_word *value,
                         const char *wanted)
{
    return ADM_YAML_FAIL(reading->yaml, value->offset, "'%s' needs %s, not '%s'", key_names[key],
                         wanted, value->string);
}

/* Some savers print numbers in the user's locale. */
static bool parse_real(struct reading *reading, const adm_word *word, double *value)
{
    if (!adm_number_parse(word->string, value) || !adm_number_is_in_range(*value))
        return false;
    if (strchr(word->string, ',') && !reading->has_comma) {
        adm_text_warn(reading->yaml->text, word->offset, "reading the comma in '%s' as a point",
                      word->string);
        reading->has_comma = true;
    }
    return true;
}

/* Whether only a comma stands between two items. */
static bool are_joined(const struct reading *reading, const adm_word *left, const adm_word *right)
{
    return right->offset == left->offset + left->length + 1 &&
           reading->yaml->string[right->offset - 1] == ',';
}

/* Takes "[-1,5, 2,25, 0]" for three numbers, as its spaces leave no doubt. */
static size_t join_decimals(const struct reading *reading, adm_word *items, size_t count,
                            char spellings[][96])
{
    size_t joined = 0;
    for (size_t i = 0; i < count; i++, joined++) {
        adm_word item = items[i];
        if (i + 1 < count && are_joined(reading, &item, &items[i + 1])) {
            if (joined == 3 || item.length + items[i + 1].length + 2 > sizeof *spellings ||
                (i + 2 < count && are_joined(reading, &items[i + 1], &items[i + 2])))
                return count;
            snprintf(spellings[joined], sizeof *spellings, "%s,%s", item.string, items[++i].string);
            item.string = spellings[joined];
        }
        items[joined] = item;
    }
    return joined;
}

static adm_status take_origin(struct reading *reading)
{
    static const char *const no_number[] = {"nan", "-nan", ".nan", NULL};
    struct adm_yaml *yaml = reading->yaml;
    adm_word items[6];
    char spellings[3][96];
    size_t count = 0;
    ADM_TRY(adm_yaml_list(yaml, items, 6, &count));
    if (count > 3 && count <= 6)
        count = join_decimals(reading, items, count, spellings);
    if (count != 3)
        return ADM_YAML_FAIL(yaml, reading->keys[ORIGIN].offset,
                             "'origin' needs a list of three numbers, as in [x, y, yaw]");
    double pose[3] = {0};
    for (size_t i = 0; i < 3; i++) {
        /* The saver prints this for a map whose orientation was never set. */
        if (i == 2 && find_word(items[i].string, no_number) >= 0)
            adm_text_warn(yaml->text, items[i].offset, "reading the yaw '%s' as 0",
                          items[i].string);
        else if (!parse_real(reading, &items[i], &pose[i]))
            return refuse(reading, ORIGIN, &items[i], "a number within 1e9 of 0");
    }
    if (pose[2] > 6.3 || pose[2] < -6.3)
        adm_text_warn(yaml->text, items[2].offset, "the yaw is in radians, so %s is over a turn",
                      items[2].string);
    struct adm_xy axis = adm_unit(pose[2]);
    reading->metadata->frame =
        (adm_frame){.x = pose[0], .y = pose[1], .cos_yaw = axis.x, .sin_yaw = axis.y};
    if (adm_frame_is_turned(&reading->metadata->frame))
        adm_text_warn(yaml->text, items[2].offset, ADM_YAW_WARNING);
    return ADM_OK;
}

static adm_status take_negate(struct reading *reading, const adm_word *value)
{
    static const char *const truths[] = {"false", "true", "no", "yes", "off", "on", "n", "y", NULL};
    int truth = find_word(value->string, truths);
    double number = truth % 2;
    if (truth < 0 && (!parse_real(reading, value, &number) || number != (double)(int32_t)number))
        return refuse(reading, NEGATE, value, "0, 1, false or true");
    reading->metadata->rule.negate = number != 0;
    return ADM_OK;
}

static adm_status take_mode(struct reading *reading, const adm_word *value)
{
    static const char *const modes[] = {"trinary", "scale", "raw", NULL};
    int mode = find_word(value->string, modes);
    if (mode < 0)
        return refuse(reading, MODE, value, "trinary, scale or raw");
    reading->metadata->rule.mode = (enum adm_shade_mode)mode;
    return ADM_OK;
}

static adm_status take_value(struct reading *reading, enum key key)
{
    struct adm_metadata *metadata = reading->metadata;
    if (key == ORIGIN)
        return take_origin(reading);
    adm_word value;
    ADM_TRY(adm_yaml_scalar(reading->yaml, &reading->keys[key], &value));
    switch (key) {
    case IMAGE:
        metadata->image = value;
        return ADM_OK;
    case RESOLUTION:
        return parse_real(reading, &value, &metadata->resolution) &&
                       metadata->resolution >= 1 / ADM_NUMBER_MOST
                   ? ADM_OK
                   : refuse(reading, key, &value, "a pixel's size in metres, such as 0.05");
    case NEGATE:
        return take_negate(reading, &value);
    case MODE:
        return take_mode(reading, &value);
    default:
        return parse_real(reading, &value,
                          key == FREE ? &metadata->rule.free_below : &metadata->rule.occupied_above)
                   ? ADM_OK
                   : refuse(reading, key, &value, "a number from 0 to 1");
    }
}

static adm_status take_entry(struct reading *reading, const adm_word *word)
{
    for (enum key key = IMAGE; key < KEYS; key++) {
        if (strcmp(word->string, key_names[key]) != 0)
            continue;
        if (reading->keys[key].string)
            return ADM_YAML_FAIL(reading->yaml, word->offset, "'%s' is given twice; keep one",
                                 word->string);
        reading->keys[key] = *word;
        return take_value(reading, key);
    }
    /* "model" is a key in its own right, and "free_threshold" is not. */
    for (enum key key = IMAGE; key < KEYS; key++)
        if (adm_edit_distance(word->string, key_names[key]) <=
            (key == MODE ? 0 : strlen(key_names[key]) / 3))
            reading->typos[key] = *word;
    if (reading->unknown_count++ == 0)
        reading->first_unknown = *word;
    return adm_yaml_skip(reading->yaml);
}

static adm_status check_keys(struct reading *reading)
{
    char defaults[96] = "";
    size_t length = 0;
    for (enum key key = IMAGE; key < KEYS; key++) {
        const adm_word *typo = &reading->typos[key];
        if (reading->keys[key].string)
            continue;
        if (typo->string)
            return ADM_YAML_FAIL(reading->yaml, typo->offset,
                                 "unknown key '%s'; did you mean '%s'?", typo->string,
                                 key_names[key]);
        if (key < NEGATE)
            return ADM_YAML_FAIL(reading->yaml, 0,
                                 "a map of ROS's map_server needs a line such as '%s: %s'",
                                 key_names[key], usual[key]);
        if (key != MODE && reading->metadata->rule.mode != ADM_SHADE_RAW)
            length += (size_t)snprintf(defaults + length, sizeof defaults - length, "%s%s: %s",
                                       length ? ", " : "", key_names[key], usual[key]);
    }
    adm_text *text = reading->yaml->text;
    if (length)
        adm_text_warn(text, 0, "taking what is missing as %s", defaults);
    const adm_word *unknown = &reading->first_unknown;
    if (reading->unknown_count == 1)
        adm_text_warn(text, unknown->offset, "ignoring the key '%s'", unknown->string);
    if (reading->unknown_count > 1)
        adm_text_warn(text, unknown->offset, "ignoring the key '%s', and %zu more", unknown->string,
                      reading->unknown_count - 1);
    return ADM_OK;
}

/* A percentage in place of a fraction would make every wall free, so it is refused. */
static adm_status check_rule(struct reading *reading)
{
    const struct adm_shade_rule *rule = &reading->metadata->rule;
    adm_text *text = reading->yaml->text;
    if (rule->mode == ADM_SHADE_RAW) {
        if (rule->negate)
            adm_text_warn(text, reading->keys[NEGATE].offset,
                          "ignoring 'negate' in raw mode, as Nav2 does");
        return ADM_OK;
    }
    for (enum key key = OCCUPIED; key <= FREE; key++) {
        double value = key == FREE ? rule->free_below : rule->occupied_above;
        if (value < 0 || value > 1)
            return ADM_YAML_FAIL(reading->yaml, reading->keys[key].offset,
                                 "'%s' needs a number from 0 to 1, such as %s", key_names[key],
                                 usual[key]);
    }
    reading->metadata->free_thresh_offset = reading->keys[FREE].offset;
    if (rule->free_below > rule->occupied_above)
        adm_text_warn(text, reading->keys[FREE].offset,
                      "'free_thresh' is above 'occupied_thresh', which decides in its place");
    return ADM_OK;
}

ADM_COLD adm_status adm_metadata_read(struct adm_yaml *yaml, struct adm_metadata *metadata)
{
    *metadata = (struct adm_metadata){.rule = {.free_below = 0.196, .occupied_above = 0.65}};
    struct reading reading = {.yaml = yaml, .metadata = metadata};
    for (;;) {
        adm_word key;
        ADM_TRY(adm_yaml_key(yaml, &key));
        if (!key.string)
            break;
        ADM_TRY(take_entry(&reading, &key));
    }
    ADM_TRY(check_keys(&reading));
    return check_rule(&reading);
}
