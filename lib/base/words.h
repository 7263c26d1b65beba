/* What the library's own readers need of words, beyond <admissible/frontend.h>. */
#ifndef ADM_BASE_WORDS_H
#define ADM_BASE_WORDS_H

#include "base/text.h"

/* Where the line after the next one starts. There must be a next one. */
size_t adm_text_line_end(const adm_text *text);

/* Gives the byte that the backslash at `at` stands for in quotes, and the length of the escape. */
size_t adm_unescape(const char *at, char *byte);

#endif
