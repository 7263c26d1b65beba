#include <admissible/types.h>

#define QUOTE(number) #number
#define VERSION(major, minor, patch) QUOTE(major) "." QUOTE(minor) "." QUOTE(patch)

const char *adm_version(void)
{
    return VERSION(ADM_VERSION_MAJOR, ADM_VERSION_MINOR, ADM_VERSION_PATCH);
}

const char *adm_status_text(adm_status status)
{
    static const char *const texts[] = {
        [ADM_OK] = "success",
        [ADM_ERROR_ARGUMENT] = "an argument is null, out of range or mismatched",
        [ADM_ERROR_MEMORY] = "out of memory",
        [ADM_ERROR_LIMIT] = "a limit was reached",
        [ADM_ERROR_CANCELLED] = "cancelled",
        [ADM_ERROR_IO] = "reading or writing failed",
        [ADM_ERROR_INPUT] = "the input is malformed",
        [ADM_ERROR_ZERO_CYCLE] = "Sys can loop at no cost",
        [ADM_ERROR_TRUNCATED] = "the image is truncated",
        [ADM_ERROR_DAMAGED] = "the image is damaged",
        [ADM_ERROR_UNSUPPORTED] = "the image's format is not supported here",
        [ADM_ERROR_NOT_ALLOWED] = "the action is not allowed",
        [ADM_ERROR_NOT_SUCCESSOR] = "no edge leads to that state",
        [ADM_ERROR_AMBIGUOUS] = "edges of different costs lead to that state; report the action",
        [ADM_ERROR_NO_ACTION] = "there is no action to choose",
        [ADM_ERROR_WRONG_TURN] = "it is Env's turn",
        [ADM_ERROR_FINISHED] = "the play has ended at a goal",
        [ADM_ERROR_NOT_COVERED] = "the product lacks that state; make it with ADM_PRODUCT_RESTARTS",
    };
    return (size_t)status < sizeof texts / sizeof *texts ? texts[status] : "unknown status";
}
