#include "cli/navigation/tracks.h"

#define TRACKER_TIME 0.4

adm_status tracks_index(adm_context *context, size_t count, struct tracks *tracks)
{
    for (size_t i = 0; i < count; i++) {
        const struct fix *fix = &tracks->fixes[i];
        if (!i || fix->person != fix[-1].person) {
            TRY(adm_block_reserve(context, &tracks->starts, tracks->count + 2, sizeof(size_t)));
            tracks->starts[tracks->count++] = i;
        }
        tracks->starts[tracks->count] = i + 1;
        tracks->begin = !i || fix->time < tracks->begin ? fix->time : tracks->begin;
        tracks->end = !i || fix->time > tracks->end ? fix->time : tracks->end;
    }
    return ADM_OK;
}

void tracks_free(struct tracks *tracks)
{
    adm_block_free(tracks->fixes);
    adm_block_free(tracks->starts);
}

/* The time is within those of `low` and `high`, which differ. */
static adm_body place_at(const struct fix *low, const struct fix *high, double time)
{
    while (high - low > 1) {
        const struct fix *middle = low + (high - low) / 2;
        *(middle->time <= time ? &low : &high) = middle;
    }
    double share = (time - low->time) / (high->time - low->time);
    return (adm_body){low->x + share * (high->x - low->x), low->y + share * (high->y - low->y), 0,
                      0};
}

bool tracks_at(const struct tracks *tracks, size_t track, double time, adm_body *body)
{
    const struct fix *first = &tracks->fixes[tracks->starts[track]];
    const struct fix *last = &tracks->fixes[tracks->starts[track + 1] - 1];
    if (first == last || time < first->time || time > last->time)
        return false;
    *body = place_at(first, last, time);
    double back = time - first->time < TRACKER_TIME ? time - first->time : TRACKER_TIME;
    if (back > TRACKER_TIME / 8) {
        adm_body before = place_at(first, last, time - back);
        body->vx = (body->x - before.x) / back;
        body->vy = (body->y - before.y) / back;
    }
    return true;
}
