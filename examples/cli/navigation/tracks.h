/* People whose ways are known beforehand: those of a recording, or simulated walkers. */
#ifndef CLI_TRACKS_H
#define CLI_TRACKS_H

#include "cli/host/common.h"

#include <admissible/navigator.h>

/* A person goes straight from each of their fixes to the next. */
struct fix {
    double time, person, x, y;
    size_t offset; /* of its line in the text */
};

/* Each track has a person's fixes, by time. */
struct tracks {
    struct fix *fixes; /* a block */
    size_t *starts;    /* a block, with one more than there are tracks */
    size_t count;
    double begin, end; /* the first time of any, and the last */
};

/* Makes tracks of `count` fixes in the block `tracks->fixes`, which are by person and time. */
adm_status tracks_index(adm_context *context, size_t count, struct tracks *tracks);

void tracks_free(struct tracks *tracks);

/* False outside the track's times. The velocity is the mean of the last 0.4 s, as a tracker's is.
 */
bool tracks_at(const struct tracks *tracks, size_t track, double time, adm_body *body);

#endif
