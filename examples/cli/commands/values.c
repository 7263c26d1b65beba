/* admissible values */
#include "cli/input/places.h"
#include "cli/job/job.h"
#include "cli/job/warnings.h"
#include "cli/output/escape.h"
#include "cli/output/json.h"
#include "cli/output/names.h"

#include <string.h>

static const struct {
    adm_value value;
    const char *key;
    const char *heading;
} columns[] = {
    {ADM_VALUE_AVAL, "aval", "worst case"},
    {ADM_VALUE_CVAL, "cval", "best case"},
    {ADM_VALUE_ACVAL, "acval", "acVal"},
    {ADM_VALUE_NVAL, "nval", "nominal"},
};

static size_t column_count(const struct job *job)
{
    return LENGTH(columns) - !options_show_nominal(&job->options);
}

static adm_total value_of(const struct job *job, adm_state state, size_t column)
{
    adm_total total = ADM_INFINITY;
    adm_values_get(job->values, state, columns[column].value, &total);
    return total;
}

static void print_json(struct job *job)
{
    for (adm_state state = 0; state < adm_game_state_count(job->game) && !job->out.status;
         state++) {
        struct json json = json_begin(&job->out);
        json_string(&json, "state", state_name(job->game, state, SPARE));
        json_string(&json, "owner", player_names[adm_game_owner(job->game, state)]);
        json_string(&json, "region", region_names[adm_values_region(job->values, state)]);
        for (size_t column = 0; column < column_count(job); column++)
            json_total(&json, columns[column].key, value_of(job, state, column));
        json_string(&json, "level", level_names[adm_values_level(job->values, state)]);
        struct point point;
        if (place_in_metres(job, state, &point))
            json_point(&json, "metres", point);
        json_end(&json);
    }
}

static int value_width(const struct job *job)
{
    adm_total greatest = 100; /* as wide as "inf" */
    for (adm_state state = 0; state < adm_game_state_count(job->game); state++)
        for (size_t column = 0; column < column_count(job); column++) {
            adm_total total = value_of(job, state, column);
            if (total != ADM_INFINITY && total > greatest)
                greatest = total;
        }
    return (int)strlen(total_text(greatest, "", SPARE));
}

static int column_width(size_t column, int digits)
{
    int heading = (int)strlen(columns[column].heading);
    return heading > digits ? heading : digits;
}

static void print_table(struct job *job)
{
    struct sink *out = &job->out;
    uint32_t count = adm_game_state_count(job->game);
    int digits = value_width(job);
    size_t width = widen(0, "state");
    for (adm_state state = 0; state < count; state++)
        width = widen(width, state_name(job->game, state, SPARE));
    put_cell(out, "state", width);
    put(out, "  owner  region ");
    for (size_t column = 0; column < column_count(job); column++)
        say(out, "  %*s", column_width(column, digits), columns[column].heading);
    put(out, job->options.format == FORMAT_ROS ? "  level        metres\n" : "  level\n");
    for (adm_state state = 0; state < count && !out->status; state++) {
        put_cell(out, state_name(job->game, state, SPARE), width);
        say(out, "  %-5s  %-7s", player_names[adm_game_owner(job->game, state)],
            region_names[adm_values_region(job->values, state)]);
        for (size_t column = 0; column < column_count(job); column++)
            say(out, "  %*s", column_width(column, digits),
                total_text(value_of(job, state, column), "inf", SPARE));
        const char *level = level_names[adm_values_level(job->values, state)];
        struct point point;
        if (place_in_metres(job, state, &point))
            say(out, "  %-11s  %s\n", level, point_text(point, POINT_SPARE));
        else
            say(out, "  %s\n", level);
    }
}

adm_status command_values(struct job *job)
{
    TRY(job_load(job, job->options.operand_count));
    TRY(job_value(job, ADM_VALUES_ACVAL | ADM_VALUES_LEVELS));
    warn_of_dead_ends(job);
    (job->options.given[FLAG_JSON] ? print_json : print_table)(job);
    return ADM_OK;
}
