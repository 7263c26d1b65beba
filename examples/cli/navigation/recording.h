/* Reading a recording of people. */
#ifndef CLI_RECORDING_H
#define CLI_RECORDING_H

#include "cli/navigation/tracks.h"

/*
 * Reads lines of: seconds, person, x, y; or the columns that a header names so. Unless `frame_rate`
 * is 0, the time counts frames. Free the tracks whatever the outcome.
 */
adm_status recording_read(adm_context *context, adm_text *text, double frame_rate,
                          struct tracks *tracks);

#endif
