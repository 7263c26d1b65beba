#include "cli/input/sensed.h"

#include "cli/output/names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A longer line is refused, so that a stream with no line end cannot fill the memory. */
#define MOST_BYTES (1 << 26)

static void store(struct sensed *line, char byte)
{
    if (line->size >= MOST_BYTES ||
        adm_block_reserve(line->context, &line->text, line->size + 2, 1)) {
        line->fault = "the line is too long";
        return;
    }
    line->text[line->size++] = byte;
    line->text[line->size] = '\0';
}

static void end_word(struct sensed *line)
{
    if (line->is_in_word)
        store(line, '\0');
    line->is_in_word = false;
}

/* Whether the text ends in these bytes, which are then taken off. */
static bool drop(struct sensed *line, const char *bytes)
{
    size_t size = strlen(bytes);
    if (line->size < size || memcmp(line->text + line->size - size, bytes, size) != 0)
        return false;
    line->size -= size;
    line->is_in_word = line->size && line->text[line->size - 1];
    return true;
}

/* Blanks and commas part the words, but not within parentheses; and the last of those ends one. */
static void take(struct sensed *line, int byte)
{
    if (byte == 0xBF && drop(line, "\xEF\xBB")) /* a byte-order mark */
        return;
    if (byte == 0xA0 && drop(line, "\xC2")) /* a no-break space */
        byte = ' ';
    if (!byte || (byte == ')' && !line->depth)) {
        line->fault =
            byte ? "a ')' has no '(' before it" : "the line has a NUL; send UTF-8, not UTF-16";
        return;
    }
    if (!line->depth && strchr(" \t,", byte)) {
        end_word(line);
        return;
    }
    line->is_in_word = true;
    store(line, (char)byte);
    line->depth += byte == '(';
    if (byte == ')' && --line->depth == 0)
        end_word(line);
}

bool sensed_read(struct sensed *line)
{
    line->size = line->depth = 0;
    line->fault = NULL;
    line->line_number++;
    int byte = getc(line->file);
    if (line->is_after_cr && byte == '\n')
        byte = getc(line->file);
    if (byte == EOF)
        return false;
    for (bool is_comment = false; byte != EOF && byte != '\r' && byte != '\n';
         byte = getc(line->file)) {
        is_comment |= byte == ';' || (byte == '#' && !line->is_in_word);
        if (!is_comment)
            take(line, byte);
    }
    end_word(line);
    line->is_after_cr = byte == '\r';
    if (line->depth && !line->fault)
        line->fault = "a '(' is not closed";
    line->is_facts = line->size && strcasecmp(line->text, "facts") == 0;
    return !ferror(line->file);
}

static adm_status list_words(struct sensed *line)
{
    line->count = 0;
    for (size_t at = 0; at < line->size; at += strlen(line->text + at) + 1) {
        TRY(adm_block_reserve(line->context, &line->words, line->count + 1, sizeof *line->words));
        line->words[line->count++] = line->text + at;
    }
    return ADM_OK;
}

static adm_status obey_took(const struct sensed *line, adm_executive *executive)
{
    if (line->count != 2)
        return adm_context_fail(line->context, ADM_ERROR_INPUT,
                                "write took and one action, as in took grasp(cup,tray); or took -");
    return adm_executive_took(executive, strcmp(line->words[1], "-") ? line->words[1] : NULL);
}

static adm_status obey_remaining(const struct sensed *line, adm_executive *executive)
{
    const char *word = line->count == 2 ? line->words[1] : "";
    char *end = NULL;
    unsigned long long number = strtoull(word, &end, 10);
    if (*end == '.')
        end += 1 + strspn(end + 1, "0");
    if (*word < '0' || *word > '9' || *end || number > ADM_MAX_BUDGET)
        return adm_context_fail(line->context, ADM_ERROR_INPUT,
                                "write remaining and one whole number, from 0 to %" PRIu64,
                                (uint64_t)ADM_MAX_BUDGET);
    return adm_executive_set_remaining(executive, number);
}

adm_status sensed_obey(struct sensed *line, adm_executive *executive, const adm_answer **answer)
{
    static const char *const keywords[] = {"facts", "took", "remaining"};
    *answer = NULL;
    if (line->fault)
        return adm_context_fail(line->context, ADM_ERROR_INPUT, "%s", line->fault);
    TRY(list_words(line));
    if (!line->count)
        return ADM_OK;
    if (line->is_facts)
        return adm_executive_sense(executive, line->words + 1, line->count - 1, answer);
    if (strcasecmp(line->text, "took") == 0)
        return obey_took(line, executive);
    if (strcasecmp(line->text, "remaining") == 0)
        return obey_remaining(line, executive);
    struct guess guess = {.typed = line->text};
    for (size_t i = 0; i < LENGTH(keywords); i++)
        guess_offer(&guess, keywords[i]);
    return adm_context_fail(line->context, ADM_ERROR_INPUT, "unknown word '%.40s'%s", line->text,
                            guess_hint(&guess, "; a line begins with facts, took or remaining"));
}

void sensed_free(struct sensed *line)
{
    adm_block_free(line->text);
    adm_block_free(line->words);
}
