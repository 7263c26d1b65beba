/* The memory that Linux's control groups leave to a process. */
#ifndef CLI_CGROUP_H
#define CLI_CGROUP_H

#include <stdint.h>

/* The least limit of the process's groups and of those above them, or UINT64_MAX. The arguments are
 * the paths of its `cgroup` and `mountinfo` files. */
uint64_t cgroup_memory_limit(const char *groups_path, const char *mounts_path);

#endif
