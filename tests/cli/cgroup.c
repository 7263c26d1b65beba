/* The memory limit of control groups, on trees made in a temporary folder. */
#include "cli/host/cgroup.h"

#include "support/support.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static char folder[] = "/tmp/admissible-cgroup-XXXXXX";

static void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

static int enter_folder(void **state)
{
    (void)state;
    return !mkdtemp(folder) || chdir(folder) || mkdir("a tree", 0700) ||
           mkdir("a tree/robot", 0700) || mkdir("a tree/robot/planner", 0700);
}

static int remove_entry(const char *path, const struct stat *node, int kind, struct FTW *walk)
{
    (void)node;
    (void)kind;
    (void)walk;
    return remove(path);
}

static int remove_folder(void **state)
{
    (void)state;
    return nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

static uint64_t limit_with(const char *groups, const char *mounts)
{
    write_file("groups", groups);
    write_file("mounts", mounts);
    return cgroup_memory_limit("groups", "mounts");
}

static void version_2_takes_the_least_of_max_and_high_up_the_tree(void **state)
{
    (void)state;
    const char *groups = "0::/robot/planner\n";
    const char *mounts = "20 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
                         "30 20 0:26 / a\\040tree rw shared:4 - cgroup2 cgroup2 rw\n";
    write_file("a tree/robot/planner/memory.max", "max\n");
    assert_int_equal(limit_with(groups, mounts), UINT64_MAX);
    write_file("a tree/robot/planner/memory.max", "9000\n");
    assert_int_equal(limit_with(groups, mounts), 9000);
    write_file("a tree/robot/memory.high", "7000\n");
    assert_int_equal(limit_with(groups, mounts), 7000);
    assert_int_equal(limit_with("0::/\n", mounts), UINT64_MAX);
}

static void version_1_may_share_its_mount_and_show_only_a_subtree(void **state)
{
    (void)state;
    const char *shared = "31 20 0:27 / a\\040tree rw - cgroup cgroup rw,cpu,memory,pids\n";
    const char *subtree = "31 20 0:27 /box a\\040tree rw - cgroup cgroup rw,memory\n";
    write_file("a tree/robot/memory.limit_in_bytes", "5000\n");
    assert_int_equal(limit_with("4:cpu,memory,pids:/robot\n", shared), 5000);
    assert_int_equal(limit_with("4:memory:/box/robot/planner\n", subtree), 5000);
    assert_int_equal(limit_with("4:name=memoryless:/robot\n3:memory:/\n", shared), UINT64_MAX);
}

static void missing_or_cut_files_are_no_limit(void **state)
{
    (void)state;
    assert_int_equal(cgroup_memory_limit("none", "none"), UINT64_MAX);
    assert_int_equal(limit_with("0\n\n", "30 20 0:26 /\\04"), UINT64_MAX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_2_takes_the_least_of_max_and_high_up_the_tree),
        cmocka_unit_test(version_1_may_share_its_mount_and_show_only_a_subtree),
        cmocka_unit_test(missing_or_cut_files_are_no_limit),
    };
    return cmocka_run_group_tests(tests, enter_folder, remove_folder);
}
