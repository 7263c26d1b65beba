/*
 * As much of YAML as a map needs: one mapping, whose values are scalars or lists of them, or are
 * skipped. After each key, read or skip its value. Words last until the reader is closed.
 */
#ifndef ADM_ROS_YAML_H
#define ADM_ROS_YAML_H

#include "worlds/ros/yaml_scan.h"

/* Close it even if this fails. */
adm_status adm_yaml_open(adm_context *context, adm_text *text, struct adm_yaml *yaml);
void adm_yaml_close(struct adm_yaml *yaml);

/* The key's string is NULL at the end of the mapping. */
adm_status adm_yaml_key(struct adm_yaml *yaml, adm_word *key);

adm_status adm_yaml_scalar(struct adm_yaml *yaml, const adm_word *key, adm_word *value);

/* Keeps the first `most` items, and counts all. A scalar is a list of none. */
adm_status adm_yaml_list(struct adm_yaml *yaml, adm_word *items, size_t most, size_t *count);

adm_status adm_yaml_skip(struct adm_yaml *yaml);

#endif
