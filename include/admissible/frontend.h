/**
 * @file
 * For your own input formats: the text decoding, messages, memory accounting and safe writing
 * that the library uses itself.
 * @since 1.0
 */
#ifndef ADMISSIBLE_FRONTEND_H
#define ADMISSIBLE_FRONTEND_H

#include <admissible/task.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Has the compiler check a format string against its arguments. */
#if defined(__GNUC__)
#define ADM_PRINTF(string, first) __attribute__((format(printf, string, first)))
#else
#define ADM_PRINTF(string, first)
#endif

/** Decoded text, with a position for reading it word by word. */
typedef struct adm_text adm_text;

/** A word of a line. */
typedef struct adm_word {
    const char *string; /**< With quotes and escapes resolved, and a NUL at its end. */
    size_t length;      /**< Of the string, in bytes. */
    size_t offset;      /**< Where the word starts in adm_text_string(). */
} adm_word;

/**
 * Decodes text as people save it. O(size).
 *
 * It takes UTF-8 or UTF-16, with or without a byte-order mark, and gives UTF-8 in which every line
 * ends in `\n` and no-break spaces are spaces. @p source names it in messages, and may be NULL.
 * @p comment is the character that starts a comment in your format, or 0 if there is none; bytes of
 * another encoding are tolerated only there.
 * @return #ADM_ERROR_INPUT, with line and column, for another encoding or a NUL.
 */
ADM_API adm_status adm_text_read(adm_context *context, const void *bytes, size_t size,
                                 const char *source, char comment, adm_text **text);

/** As adm_text_read(), from a file. @return also #ADM_ERROR_IO. */
ADM_API adm_status adm_text_read_file(adm_context *context, const char *path, char comment,
                                      adm_text **text);

/** Frees the text. */
ADM_API void adm_text_destroy(adm_text *text);

/** The whole text, comments included, with a NUL at its end and none inside. */
ADM_API const char *adm_text_string(const adm_text *text);

/**
 * Splits the next line that has words, as in a `.game` file: at blanks, with double quotes and
 * comments. The words last until the next call. @p count is 0 at the end. O(length of the line).
 * @return #ADM_ERROR_INPUT for an open quote or a bad escape.
 */
ADM_API adm_status adm_text_next_line(adm_text *text, const adm_word **words, size_t *count);

/**
 * Reads a word as a whole number up to @p most, such as `3` or `3.0`. O(length of the word).
 * @p what names it in the message, as in "cost".
 * @return #ADM_ERROR_INPUT if it is negative, fractional, too large or no number.
 */
ADM_API adm_status adm_text_number(adm_text *text, const adm_word *word, const char *what,
                                   uint64_t most, uint64_t *number);

/**
 * Gives the text's context an error with the line and column of a byte @p offset. O(offset).
 * @return #ADM_ERROR_INPUT.
 */
ADM_API adm_status adm_text_fail(adm_text *text, size_t offset, const char *format, ...)
    ADM_PRINTF(3, 4);

/** Gives the text's context a warning with the line and column of an @p offset. O(offset).
 * @since 1.1 */
ADM_API void adm_text_warn(adm_text *text, size_t offset, const char *format, ...) ADM_PRINTF(3, 4);

/**
 * Writes a name as one word that adm_text_next_line() reads back, quoted if need be. O(length).
 * @return #ADM_ERROR_IO if @p write fails.
 */
ADM_API adm_status adm_word_write(const char *name, adm_write_fn write, void *user);

/**
 * Gives the context an error with the line and column at which a task first names an @p atom, for a
 * frontend that does not know that atom. O(size of the formula).
 * @return #ADM_ERROR_INPUT.
 */
ADM_API adm_status adm_task_fail(adm_context *context, const adm_task *task, uint32_t atom,
                                 const char *format, ...) ADM_PRINTF(4, 5);

/** Gives the context an error that has no place in a text. @return @p status. */
ADM_API adm_status adm_context_fail(adm_context *context, adm_status status, const char *format,
                                    ...) ADM_PRINTF(3, 4);

/** Gives the context a warning that has no place in a text. @since 1.1 */
ADM_API void adm_context_warn(adm_context *context, const char *format, ...) ADM_PRINTF(2, 3);

/** Calls the progress callback, if there is one. @return #ADM_ERROR_CANCELLED if it says so. */
ADM_API adm_status adm_context_report(adm_context *context, const char *stage, uint64_t done,
                                      uint64_t total);

/**
 * Makes a block hold at least @p count items of @p size bytes, within the context's memory limit.
 * @p block is the address of your pointer, which is NULL at first and unchanged on failure. A block
 * grows geometrically, so a call for each new item takes amortised O(1). New bytes are not cleared.
 */
ADM_API adm_status adm_block_reserve(adm_context *context, void *block, size_t count, size_t size);

/** Frees a block from adm_block_reserve(), even after its context is destroyed. */
ADM_API void adm_block_free(void *block);

/**
 * Replaces a file atomically: a full disk, a cancellation or a kill leaves the old one whole.
 * O(size). Every function that saves to a path works in this way.
 *
 * Links are followed, also to a file that does not exist yet. The mode stays. So do the owner and
 * the group, or there is a warning that this process may not set them. Other hard links keep the
 * old contents. The file and its directory are flushed to the disk.
 *
 * A device or a pipe is written directly. A name for an open descriptor, such as `/dev/stdout` or
 * `/dev/fd/3`, is written through that descriptor, which stays open; flush your own stream first.
 * @return #ADM_ERROR_IO, also for a pipe with no reader or a file past `RLIMIT_FSIZE`. No signal is
 * delivered for those.
 */
ADM_API adm_status adm_file_write(adm_context *context, const char *path, const void *bytes,
                                  size_t size);

/**
 * Whether two paths lead to one file, or will once adm_file_write() has made it. Ask it before you
 * write two outputs, or one beside an input. It follows links and descriptors as that function
 * does. It is false for NULL, and for a path that leads nowhere. @since 1.2
 */
ADM_API bool adm_file_is_same(const char *path, const char *other);

#ifdef __cplusplus
}
#endif

#endif
