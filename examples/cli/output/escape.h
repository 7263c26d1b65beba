/* Writing other people's text so that it stays text: on a terminal, in JSON and in DOT. */
#ifndef CLI_ESCAPE_H
#define CLI_ESCAPE_H

#include "cli/output/sink.h"

/* For a person. Control characters and bytes that are not UTF-8 appear as in a .game file. */
void put_shown(struct sink *sink, const char *text);
/* As put_shown, but for a newline that ends the format. Past 4 KB the text is cut. */
void say(struct sink *sink, const char *format, ...) ADM_PRINTF(2, 3);

/* A name for a person, in quotes if it would not read as one word. */
void put_name(struct sink *sink, const char *name);
/* The same, padded to `width` columns. */
void put_cell(struct sink *sink, const char *name, size_t width);
/* `width`, or the name's if that is more. One long name does not stretch a whole table. */
size_t widen(size_t width, const char *name);

/* A JSON string, with U+FFFD for each byte that is not UTF-8. */
void put_json_string(struct sink *sink, const char *text);
/* The inside of a DOT string that Graphviz shows as put_shown would. Long text is wrapped. */
void put_dot_text(struct sink *sink, const char *text);

#endif
