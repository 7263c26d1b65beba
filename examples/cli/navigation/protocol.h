/* Driving the navigator by lines on standard input, with a line of JSON for each tick. */
#ifndef CLI_PROTOCOL_H
#define CLI_PROTOCOL_H

#include "cli/navigation/navigation.h"

/* Goes on to the end of the input, or a signal. A bad line gets a message, and is no failure. */
adm_status protocol_serve(struct navigation *navigation);

#endif
