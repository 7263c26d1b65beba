#include "cli/output/json.h"

#include "cli/output/escape.h"

struct json json_begin(struct sink *sink)
{
    put(sink, "{");
    return (struct json){.sink = sink};
}

void json_end(struct json *json)
{
    put(json->sink, "}\n");
}

static void put_item(struct json *json, const char *key, const char *value)
{
    if (json->has_items)
        put(json->sink, ",");
    json->has_items = true;
    if (key) {
        put_json_string(json->sink, key);
        put(json->sink, ":");
    }
    put(json->sink, value);
}

void json_open(struct json *json, const char *key, const char *bracket)
{
    put_item(json, key, bracket);
    json->has_items = false;
}

void json_close(struct json *json, const char *bracket)
{
    put(json->sink, bracket);
    json->has_items = true;
}

void json_string(struct json *json, const char *key, const char *text)
{
    put_item(json, key, "");
    put_json_string(json->sink, text);
}

void json_total(struct json *json, const char *key, adm_total total)
{
    put_item(json, key, total_text(total, "null", SPARE));
}

void json_bool(struct json *json, const char *key, bool value)
{
    put_item(json, key, value ? "true" : "false");
}

void json_null(struct json *json, const char *key)
{
    put_item(json, key, "null");
}

void json_seconds(struct json *json, const char *key, double seconds)
{
    put_item(json, key, "");
    say(json->sink, "%.6f", seconds);
}

void json_metres(struct json *json, const char *key, double metres)
{
    put_item(json, key, "");
    say(json->sink, "%.12g", metres);
}

void json_point(struct json *json, const char *key, struct point point)
{
    json_open(json, key, "[");
    put_item(json, NULL, point_text(point, POINT_SPARE));
    json_close(json, "]");
}

void json_allowed(struct json *json, const adm_cursor *cursor)
{
    json_open(json, "allowed", "[");
    if (adm_cursor_turn(cursor) == ADM_PLAYER_SYS)
        for (adm_action a = 0; a < adm_cursor_action_count(cursor) && !json->sink->status; a++)
            if (adm_cursor_allows(cursor, a))
                json_string(json, NULL, move_name(cursor, a, SPARE));
    json_close(json, "]");
}

void json_choice(struct json *json, const char *key, const adm_cursor *cursor, adm_choice choice)
{
    adm_action action = 0;
    if (adm_cursor_choose(cursor, choice, &action) == ADM_OK)
        json_string(json, key, move_name(cursor, action, SPARE));
    else
        json_null(json, key);
}

void json_history(struct json *json, const adm_game *game, const adm_move *moves, size_t length)
{
    json_open(json, "history", "[");
    for (size_t i = 0; i < length; i++)
        json_string(json, NULL, action_name(game, moves[i].state, moves[i].action, SPARE));
    json_close(json, "]");
}
