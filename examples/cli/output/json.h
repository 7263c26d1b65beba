/* JSON, one object a line. `key` is NULL for an item of a list. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include "cli/output/names.h"
#include "cli/output/sink.h"

struct json {
    struct sink *sink;
    bool has_items; /* the innermost open object or list needs a comma before the next one */
};

struct json json_begin(struct sink *sink);
void json_end(struct json *json);

/* `bracket` opens or closes an inner object or list. */
void json_open(struct json *json, const char *key, const char *bracket);
void json_close(struct json *json, const char *bracket);

void json_string(struct json *json, const char *key, const char *text);
/* ADM_INFINITY is null. */
void json_total(struct json *json, const char *key, adm_total total);
void json_bool(struct json *json, const char *key, bool value);
void json_null(struct json *json, const char *key);
void json_seconds(struct json *json, const char *key, double seconds);
void json_metres(struct json *json, const char *key, double metres);
/* As [X,Y]. */
void json_point(struct json *json, const char *key, struct point point);

/* The key "allowed": the names of Sys's allowed actions, of which there are none on Env's turn. */
void json_allowed(struct json *json, const adm_cursor *cursor);
/* The name of a ready choice, or null if there is none. */
void json_choice(struct json *json, const char *key, const adm_cursor *cursor, adm_choice choice);
/* The key "history": the names of the moves' actions. */
void json_history(struct json *json, const adm_game *game, const adm_move *moves, size_t length);

#endif
