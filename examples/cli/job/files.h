/* The files that a job reads and writes. The path "-" is standard input or output. */
#ifndef CLI_FILES_H
#define CLI_FILES_H

#include "cli/job/job.h"

bool is_dash(const char *path);
/* What messages call an input. */
const char *source_name(const char *path);

/* Reserves standard input for one reader. */
adm_status claim_stdin(struct job *job);
/* Appends all of standard input to a sink in memory. */
adm_status read_stdin(struct job *job, struct sink *bytes);
adm_status read_text(struct job *job, const char *path, char comment, adm_text **text);

/* Writes a whole document. */
typedef adm_status (*document_fn)(struct job *job, const void *subject, struct sink *sink);
/* Replaces a file by a document, or leaves it as it was. */
adm_status save(struct job *job, const char *path, document_fn write, const void *subject);
/* Sends a document to -o or to standard output; there, --json wraps it in an object. */
adm_status deliver(struct job *job, const char *format, document_fn write, const void *subject);

#endif
