/* Scans the small parts of a YAML text for yaml.c: blanks, comments, indentation and scalars. */
#ifndef ADM_ROS_YAML_SCAN_H
#define ADM_ROS_YAML_SCAN_H

#include "base/errors.h"

struct adm_yaml {
    adm_text *text;
    const char *string;
    size_t at;
    char *pool;    /* a block with room for every scalar, so they stay where they are */
    size_t used;   /* of the pool */
    size_t indent; /* of the keys */
    bool is_flow;  /* whether the keys are in braces */
    bool has_key;  /* whether one has been read */
    bool has_warned;
};

/* Where a scalar stands, which decides what ends it if it has no quotes. */
enum adm_yaml_place {
    ADM_YAML_KEY,   /* a colon */
    ADM_YAML_VALUE, /* the last line that is indented more than the keys */
    ADM_YAML_ITEM,  /* its line */
    ADM_YAML_FLOW   /* a comma or a bracket */
};

/* As adm_text_fail, in a form whose result the analyser can see. */
#define ADM_YAML_FAIL(yaml, offset, ...)                                                           \
    (adm_text_fail((yaml)->text, offset, __VA_ARGS__), ADM_ERROR_INPUT)

static inline char adm_yaml_peek(const struct adm_yaml *yaml)
{
    return yaml->string[yaml->at];
}

static inline bool adm_yaml_is_space(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\n' || byte == '\0';
}

/* Moves to the end of the line. */
void adm_yaml_skip_line(struct adm_yaml *yaml);

/* Moves past blanks, comments and the ends of lines. */
void adm_yaml_skip_space(struct adm_yaml *yaml);

/* The blanks before the position if it is first on its line, else SIZE_MAX; 0 at the end. */
size_t adm_yaml_indent(const struct adm_yaml *yaml);

/* Reads the scalar that starts at the position. It may be empty. */
adm_status adm_yaml_scan(struct adm_yaml *yaml, enum adm_yaml_place place, adm_word *word);

#endif
