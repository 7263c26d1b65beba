/* Pictures for Graphviz. Each is a document_fn, and takes no subject. */
#ifndef CLI_DOT_H
#define CLI_DOT_H

#include "cli/job/job.h"

/* The game with its values. If there is a transducer, the edges that it allows are marked. */
adm_status dot_game(struct job *job, const void *unused, struct sink *sink);

/* The transducer's reachable part. */
adm_status dot_transducer(struct job *job, const void *unused, struct sink *sink);

#endif
