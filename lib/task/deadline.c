#include "task/deadline.h"

static const char *skip_blanks(const char *at)
{
    return at + strspn(at, " \t");
}

static bool take(const char **at, const char *word)
{
    size_t length = strlen(word);
    if (strncmp(*at, word, length) != 0)
        return false;
    *at = skip_blanks(*at + length);
    return true;
}

/* A number past the limit stops growing, and so stays past it. */
static bool take_number(const char **at, uint32_t *number)
{
    size_t length = strspn(*at, "0123456789");
    *number = 0;
    for (size_t i = 0; i < length && *number <= ADM_MOST_STEPS; i++)
        *number = *number * 10 + (uint32_t)((*at)[i] - '0');
    *at = skip_blanks(*at + length);
    return length > 0;
}

static bool take_steps(const char **at, bool is_range, struct adm_deadline *deadline)
{
    if (!take_number(at, &deadline->from))
        return false;
    deadline->to = deadline->from;
    if (is_range && !(take(at, "..") || take(at, ":") || take(at, ",") || take(at, "to")))
        return false;
    if (is_range && (take(at, "$") || take(at, "inf") || !take_number(at, &deadline->to)))
        deadline->to = ADM_NONE;
    deadline->strong = take(at, "!");
    return **at == ']';
}

adm_status adm_deadline_read(adm_text *text, size_t *at, bool is_range, uint32_t *steps,
                             struct adm_deadline *deadline)
{
    const char *end = skip_blanks(text->string + *at);
    size_t open = (size_t)(end - text->string);
    /* [] is another spelling of G. */
    if (!strncmp(end, "[]", 2) || !take(&end, "["))
        return ADM_OK;
    deadline->given = true;
    if (!take_steps(&end, is_range, deadline))
        return adm_text_fail(text, (size_t)(end - text->string), "a deadline is written %s",
                             is_range
                                 ? "with its first and last step, as in F[0..5], G[1..5!] or F[2..]"
                                 : "with one number of steps, as in X[3] or X[3!]");
    *steps +=
        deadline->to == ADM_NONE || deadline->to < deadline->from ? deadline->from : deadline->to;
    if (*steps > ADM_MOST_STEPS) {
        adm_text_fail(text, open,
                      "the formula's deadlines have more than %d steps in all, the library's "
                      "limit; shorten them, or use a budget",
                      ADM_MOST_STEPS);
        return ADM_ERROR_LIMIT;
    }
    if (deadline->to < deadline->from)
        return adm_text_fail(text, open, "this deadline ends before it starts; swap its numbers");
    *at = (size_t)(end + 1 - text->string);
    return ADM_OK;
}
