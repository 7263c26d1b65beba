#include "task/hints.h"

#include "base/decimal.h"
#include "base/utf8.h"

#include <string.h>

#define PAST(meaning) " (" meaning ") is a past operator, and those are not supported"
#define MOST_SHOWN 30

/* Those of one letter are the past operators. Words are known in any case. */
static const struct foreign {
    const char *word;
    const char *advice;
} foreigners[] = {
    {"O", "O" PAST("once")},
    {"H", "H" PAST("historically")},
    {"Y", "Y" PAST("yesterday")},
    {"Z", "Z" PAST("weak yesterday")},
    {"S", "S" PAST("since")},
    {"not", "negation is written !"},
    {"and", "\"and\" is written &"},
    {"or", "\"or\" is written |"},
    {"implies", "\"implies\" is written ->"},
    {"until", "\"until\" is written U"},
    {"always", "\"always\" is written G"},
    {"eventually", "\"eventually\" is written F"},
    {"wx", "the weak next is written WX"},
};

/* Other tools' constants. Their `end` holds only past the last step, where no formula is read. */
static const struct foreign constants[] = {
    {"tt", "true"},
    {"ff", "false"},
    {"end", "last"},
};

static const char *find_advice(const struct foreign *table, size_t count, const char *word,
                               size_t length)
{
    for (size_t i = 0; i < count; i++) {
        const char *known = table[i].word;
        size_t same = 0;
        while (same < length && (word[same] | (length > 1 ? 0x20 : 0)) == known[same] &&
               known[same])
            same++;
        if (same == length && !known[same])
            return table[i].advice;
    }
    return NULL;
}

const char *adm_foreign_operator(const char *word, size_t length)
{
    return find_advice(foreigners, sizeof foreigners / sizeof *foreigners, word, length);
}

static bool is_lower_case(char c)
{
    return c >= 'a' && c <= 'z';
}

/*
 * How many letters at the start of a name are probably operators, as in GFa and Fgoal. Spot splits
 * every such name. In the other dialects, those that start like a word, as Goal does, are let be.
 */
static size_t run_on_length(const char *name, adm_dialect dialect)
{
    size_t weak = name[0] == 'W' && name[1] == 'X';
    size_t run = weak + strspn(name + weak, "XFG");
    const char *rest = name + run;
    if (!run || !*rest || adm_is_digit(*rest) || *rest == '-')
        return 0;
    if (dialect == ADM_DIALECT_SPOT)
        return run;
    bool like_a_word = run == 1 && strchr("aehiloruy", *rest) && is_lower_case(rest[1]);
    return is_lower_case(*rest) && !like_a_word ? run : 0;
}

void adm_warn_of_atom(adm_text *text, size_t offset, const char *name, adm_dialect dialect,
                      unsigned *warned)
{
    size_t length = strlen(name);
    int shown = (int)adm_utf8_prefix(name, length, MOST_SHOWN);
    size_t head = strcspn(name, "(");
    bool is_unary = name[head] && !strchr(name, ',');
    const char *advice =
        is_unary && !(head == 1 && *name == 'S') ? adm_foreign_operator(name, head) : NULL;
    if (advice && adm_first_time(warned, head == 1 ? ADM_WARNED_PAST : ADM_WARNED_SPELLED_OUT))
        adm_text_warn(text, offset, "\"%.*s\" is read as one atom; %s", shown, name, advice);
    const char *ours = find_advice(constants, sizeof constants / sizeof *constants, name, length);
    if (ours)
        adm_text_warn(
            text, offset,
            "\"%s\" is read as an atom, though other tools have it as a constant; write %s "
            "if you meant that, or else put it in quotes",
            name, ours);
    int run = (int)run_on_length(name, dialect);
    if (run && run < shown && adm_first_time(warned, ADM_WARNED_RUN_ON))
        adm_text_warn(text, offset,
                      "\"%.*s\" is read as one atom; write %.*s %.*s if you meant operators, or "
                      "else put it in quotes",
                      shown, name, run, name, shown - run, name + run);
}
