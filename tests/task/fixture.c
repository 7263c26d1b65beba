#include "fixture.h"

adm_status read_task(const char *formula, adm_task **task)
{
    return adm_task_read(context, formula, strlen(formula), "t.ltlf", ADM_DIALECT_DEFAULT, task);
}

adm_task *task_from(const char *formula)
{
    adm_task *task = NULL;
    OK(read_task(formula, &task));
    return task;
}

adm_game *product_of(const adm_game *game, const char *formula, uint32_t flags)
{
    adm_task *task = task_from(formula);
    adm_game *product = NULL;
    OK(adm_game_product(context, game, task, flags, &product));
    adm_task_destroy(task);
    return product;
}

void append(struct buffer *buffer, const char *text)
{
    assert_true(buffer_write(buffer, text, strlen(text)));
}

void repeat(struct buffer *buffer, const char *pattern, unsigned times)
{
    char *whole = calloc(strlen(pattern) * times + 1, sizeof "4294967295");
    assert_non_null(whole);
    char *to = whole;
    for (unsigned i = 0; i < times; i++)
        for (const char *at = pattern; *at; at++)
            if (*at == '%')
                to += sprintf(to, "%u", i);
            else
                *to++ = *at;
    append(buffer, whole);
    free(whole);
}

adm_game *errand_world(void)
{
    adm_game *world = NULL;
    OK(adm_game_read_file(context, "tests/task/errand.game", &world));
    return world;
}
