#include "worlds/ros/yaml.h"

#include "worlds/common/cold.h"

#include <string.h>

/* Whether the position has this mark, as a word of its own. */
static bool is_at(const struct adm_yaml *yaml, const char *mark)
{
    size_t length = strlen(mark);
    return strncmp(yaml->string + yaml->at, mark, length) == 0 &&
           adm_yaml_is_space(yaml->string[yaml->at + length]);
}

static bool is_at_one_of(const struct adm_yaml *yaml, const char *bytes)
{
    return adm_yaml_peek(yaml) && strchr(bytes, adm_yaml_peek(yaml));
}

/* Moves past the byte, and the space around it, if it is next. */
static bool accept(struct adm_yaml *yaml, char byte)
{
    adm_yaml_skip_space(yaml);
    if (adm_yaml_peek(yaml) != byte)
        return false;
    yaml->at++;
    adm_yaml_skip_space(yaml);
    return true;
}

/* Moves to where a value starts. Tags and anchors change nothing that a map needs. */
static void skip_properties(struct adm_yaml *yaml)
{
    for (adm_yaml_skip_space(yaml); is_at_one_of(yaml, "!&"); adm_yaml_skip_space(yaml))
        yaml->at += strcspn(yaml->string + yaml->at, " \t\n");
}

/* Whether the position still belongs to the last key's value. A list may be level with its key. */
static bool is_in_value(const struct adm_yaml *yaml)
{
    size_t indent = adm_yaml_indent(yaml);
    return yaml->is_flow || indent > yaml->indent || (indent == yaml->indent && is_at(yaml, "-"));
}

ADM_COLD adm_status adm_yaml_open(adm_context *context, adm_text *text, struct adm_yaml *yaml)
{
    *yaml = (struct adm_yaml){.text = text, .string = adm_text_string(text)};
    /* A scalar is no longer than its spelling, and there is at most one for each byte. */
    ADM_TRY(adm_block_reserve(context, &yaml->pool, strlen(yaml->string) + 2, 2));
    for (adm_yaml_skip_space(yaml); adm_yaml_peek(yaml) == '%'; adm_yaml_skip_space(yaml))
        adm_yaml_skip_line(yaml);
    if (is_at(yaml, "---"))
        yaml->at += 3;
    skip_properties(yaml);
    yaml->indent = adm_yaml_indent(yaml);
    yaml->is_flow = accept(yaml, '{');
    return ADM_OK;
}

ADM_COLD void adm_yaml_close(struct adm_yaml *yaml)
{
    adm_block_free(yaml->pool);
}

static bool is_at_end(const struct adm_yaml *yaml)
{
    return !adm_yaml_peek(yaml) ||
           (adm_yaml_indent(yaml) == 0 && (is_at(yaml, "---") || is_at(yaml, "...")));
}

static adm_status end_document(struct adm_yaml *yaml)
{
    if (!is_at_end(yaml))
        return ADM_YAML_FAIL(yaml, yaml->at, "nothing may follow the closing '}'");
    for (; adm_yaml_peek(yaml) && is_at_end(yaml); adm_yaml_skip_space(yaml))
        yaml->at += 3;
    if (adm_yaml_peek(yaml))
        adm_text_warn(yaml->text, yaml->at, "ignoring all but the first YAML document");
    return ADM_OK;
}

static adm_status take_key(struct adm_yaml *yaml, adm_word *key)
{
    bool is_quoted = is_at_one_of(yaml, "\"'");
    yaml->has_key = true;
    ADM_TRY(adm_yaml_scan(yaml, ADM_YAML_KEY, key));
    yaml->at += strspn(yaml->string + yaml->at, " \t");
    if (adm_yaml_peek(yaml) != ':')
        return ADM_YAML_FAIL(yaml, key->offset,
                             "expected a key and a colon, as in 'resolution: 0.05'");
    if (!adm_yaml_is_space(yaml->string[++yaml->at]) && !is_quoted && !yaml->has_warned) {
        adm_text_warn(yaml->text, yaml->at, "reading on as if a space followed the colon");
        yaml->has_warned = true;
    }
    return ADM_OK;
}

ADM_COLD adm_status adm_yaml_key(struct adm_yaml *yaml, adm_word *key)
{
    *key = (adm_word){0};
    adm_yaml_skip_space(yaml);
    if (yaml->is_flow) {
        bool may_go_on = !yaml->has_key || accept(yaml, ',');
        if (accept(yaml, '}'))
            return end_document(yaml);
        if (!may_go_on)
            return ADM_YAML_FAIL(yaml, yaml->at, "expected ',' or '}'");
        return take_key(yaml, key);
    }
    if (is_at_end(yaml))
        return end_document(yaml);
    size_t indent = adm_yaml_indent(yaml);
    if (indent == SIZE_MAX)
        return ADM_YAML_FAIL(yaml, yaml->at, "expected the end of the line");
    if (indent != yaml->indent)
        return ADM_YAML_FAIL(yaml, yaml->at, "this line is not indented as the first key is");
    return take_key(yaml, key);
}

static adm_status take_scalar(struct adm_yaml *yaml, enum adm_yaml_place place, adm_word *word)
{
    skip_properties(yaml);
    if (adm_yaml_peek(yaml) == '*')
        return ADM_YAML_FAIL(yaml, yaml->at, "YAML's aliases are not read; write the value here");
    if (is_at_one_of(yaml, "[{") || is_at(yaml, "-"))
        return ADM_YAML_FAIL(yaml, yaml->at, "expected one value, not a list or a mapping");
    return adm_yaml_scan(yaml, place, word);
}

ADM_COLD adm_status adm_yaml_scalar(struct adm_yaml *yaml, const adm_word *key, adm_word *value)
{
    *value = (adm_word){0};
    skip_properties(yaml);
    if (is_in_value(yaml))
        ADM_TRY(take_scalar(yaml, yaml->is_flow ? ADM_YAML_FLOW : ADM_YAML_VALUE, value));
    if (!value->length)
        return ADM_YAML_FAIL(yaml, key->offset, "'%s' has no value", key->string);
    return ADM_OK;
}

ADM_COLD adm_status adm_yaml_list(struct adm_yaml *yaml, adm_word *items, size_t most,
                                  size_t *count)
{
    adm_word spare;
    *count = 0;
    skip_properties(yaml);
    size_t opening = yaml->at;
    if (accept(yaml, '[')) {
        for (bool may_go_on = true; !accept(yaml, ']'); may_go_on = accept(yaml, ',')) {
            if (!may_go_on || !adm_yaml_peek(yaml))
                return ADM_YAML_FAIL(yaml, opening, "this list lacks a ',' or its ']'");
            ADM_TRY(take_scalar(yaml, ADM_YAML_FLOW, *count < most ? items + *count : &spare));
            ++*count;
        }
        return ADM_OK;
    }
    for (; is_in_value(yaml) && is_at(yaml, "-"); adm_yaml_skip_space(yaml)) {
        yaml->at++;
        ADM_TRY(take_scalar(yaml, ADM_YAML_ITEM, *count < most ? items + *count : &spare));
        ++*count;
    }
    return ADM_OK;
}

/* Passes a quoted scalar without reading its escapes, as any may be in a value that is skipped. */
static adm_status skip_quoted(struct adm_yaml *yaml)
{
    size_t opening = yaml->at++;
    char quote = yaml->string[opening];
    for (char byte; (byte = adm_yaml_peek(yaml));) {
        yaml->at++;
        if (byte == quote && (quote == '"' || adm_yaml_peek(yaml) != quote))
            return ADM_OK;
        yaml->at += byte == (quote == '"' ? '\\' : quote);
    }
    return ADM_YAML_FAIL(yaml, opening, "this quote is never closed");
}

/* Passes one scalar, or brackets with all that is in them. */
static adm_status skip_flow(struct adm_yaml *yaml)
{
    size_t opening = yaml->at;
    size_t depth = 0;
    do {
        adm_word word;
        adm_yaml_skip_space(yaml);
        if (!adm_yaml_peek(yaml))
            return ADM_YAML_FAIL(yaml, opening, "a bracket is never closed");
        if (is_at_one_of(yaml, "\"'")) {
            ADM_TRY(skip_quoted(yaml));
        } else if (is_at_one_of(yaml, depth ? "[{]},:" : "[{")) {
            depth += is_at_one_of(yaml, "[{");
            depth -= is_at_one_of(yaml, "]}");
            yaml->at++;
        } else if (depth) {
            yaml->at += strcspn(yaml->string + yaml->at, "[{]},: \t\n");
        } else {
            ADM_TRY(adm_yaml_scan(yaml, ADM_YAML_FLOW, &word));
        }
    } while (depth);
    return ADM_OK;
}

ADM_COLD adm_status adm_yaml_skip(struct adm_yaml *yaml)
{
    skip_properties(yaml);
    if (yaml->is_flow || (is_in_value(yaml) && is_at_one_of(yaml, "[{\"'")))
        ADM_TRY(skip_flow(yaml));
    if (!yaml->is_flow)
        for (adm_yaml_skip_space(yaml); is_in_value(yaml); adm_yaml_skip_space(yaml))
            adm_yaml_skip_line(yaml);
    return ADM_OK;
}
