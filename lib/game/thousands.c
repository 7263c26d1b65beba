#include "game/thousands.h"

#include "base/utf8.h"

#include <string.h>

void adm_thousands_note(struct adm_thousands *thousands, adm_text *text, const adm_word *words,
                        size_t count)
{
    const char *cost = words->string;
    if (count == 2 && !thousands->warned_of_gap && adm_is_split_number(text, &words[1])) {
        int shown = (int)adm_utf8_prefix(words[1].string, words[1].length, 20);
        adm_text_warn(text, words->offset,
                      "read as the cost %.20s and the action \"%.*s\"; for the cost %.20s%.*s, "
                      "remove the no-break space",
                      cost, shown, words[1].string, cost, shown, words[1].string);
        thousands->warned_of_gap = true;
    }
    const char *point = words->length > 1 ? memchr(cost, '.', words->length) : NULL;
    if (!point)
        return;
    if (*cost < '1' || *cost > '9' || point - cost > 3 || strcmp(point, ".000") != 0)
        thousands->has_decimals = true;
    else if (!thousands->point)
        thousands->point = words->offset + (text->string[words->offset] == '"');
}

void adm_thousands_finish(const struct adm_thousands *thousands, adm_text *text)
{
    if (!thousands->point || thousands->has_decimals || adm_context_cost_scale(text->context) > 1)
        return;
    const char *cost = text->string + thousands->point;
    int length = (int)strspn(cost, "0123456789");
    adm_text_warn(text, thousands->point,
                  "%.*s.000 is read as the cost %.*s; for the cost %.*s000, remove the point",
                  length, cost, length, cost, length, cost);
}
