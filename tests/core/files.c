/* Saving replaces a file whole, or not at all. */
#include "core/shorthand.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static char directory[32];
static char path[64];

static int directory_error; /* what flushing a directory gives */
static struct stat flushed; /* the last directory that was flushed */
static off_t size_at_flush; /* of the file at `path`, just then */

/* Takes the place of libc's, for the library too. */
int fsync(int fd)
{
    struct stat about;
    if (fstat(fd, &about) || !S_ISDIR(about.st_mode))
        return fdatasync(fd);
    flushed = about;
    size_at_flush = stat(path, &about) ? -1 : about.st_size;
    errno = directory_error;
    return directory_error ? -1 : 0;
}

/* A new directory that holds one file, which says "old". */
static void make_old_file(void)
{
    snprintf(directory, sizeof directory, "/tmp/admissible-XXXXXX");
    assert_non_null(mkdtemp(directory));
    snprintf(path, sizeof path, "%s/saved", directory);
    OK(adm_file_write(context, path, "old\n", 4));
}

static void expect_file(const char *want)
{
    adm_text *text = NULL;
    OK(adm_text_read_file(context, path, 0, &text));
    assert_string_equal(adm_text_string(text), want);
    adm_text_destroy(text);
}

/* A link in the directory. Its path lasts until the next call. */
static const char *make_link(const char *name, const char *to)
{
    static char link[64];
    snprintf(link, sizeof link, "%s/%s", directory, name);
    assert_int_equal(symlink(to, link), 0);
    return link;
}

static void expect_access(uid_t owner, gid_t group, mode_t mode)
{
    struct stat about;
    assert_int_equal(stat(path, &about), 0);
    assert_int_equal(about.st_uid, owner);
    assert_int_equal(about.st_gid, group);
    assert_int_equal(about.st_mode & 07777, mode);
}

static void expect_success_of(pid_t child)
{
    int how = 0;
    assert_int_equal(waitpid(child, &how, 0), child);
    assert_int_equal(how, 0);
}

static adm_status write_to_descriptor(int file, const char *bytes, size_t size)
{
    char name[32];
    snprintf(name, sizeof name, "/dev/fd/%d", file);
    return adm_file_write(context, name, bytes, size);
}

/* Removes the directory, and tells how many files it had. */
static unsigned clear_up(void)
{
    DIR *listing = opendir(directory);
    if (!listing)
        return 0;
    unsigned count = 0;
    for (const struct dirent *entry; (entry = readdir(listing));)
        count += !unlinkat(dirfd(listing), entry->d_name, 0);
    closedir(listing);
    rmdir(directory);
    return count;
}

static void a_full_disk_leaves_the_old_file_and_nothing_else(void **state)
{
    (void)state;
    make_old_file();
    adm_transducer *transducer = solved(example_game("memory.game"), ADM_OBJECTIVE_ADMISSIBLE);
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){200, usual.rlim_max}), 0);
    adm_status status = adm_image_write_file(context, transducer, path);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
    EXPECT(ADM_ERROR_IO, status);
    EXPECT_CONTAINS(adm_context_error(context), "/saved: cannot write: ");
    expect_file("old\n");
    assert_int_equal(clear_up(), 1);
    adm_transducer_destroy(transducer);
}

static bool die_at_third_call(void *calls, const char *stage, uint64_t done, uint64_t total)
{
    (void)stage, (void)done, (void)total;
    return ++*(unsigned *)calls < 3 || raise(SIGKILL);
}

static void a_kill_leaves_the_old_file(void **state)
{
    (void)state;
    make_old_file();
    adm_transducer *transducer = solved(example_game("memory.game"), ADM_OBJECTIVE_ADMISSIBLE);
    pid_t child = fork();
    if (!child) {
        unsigned calls = 0;
        adm_context_set_progress(context, die_at_third_call, &calls);
        _exit((int)adm_image_write_file(context, transducer, path));
    }
    int how = 0;
    assert_int_equal(waitpid(child, &how, 0), child);
    assert_true(WIFSIGNALED(how));
    expect_file("old\n");
    clear_up();
    adm_transducer_destroy(transducer);
}

/* Only root can set up another's file; anyone else tests with their own. */
static void a_link_the_owner_and_the_mode_stay(void **state)
{
    (void)state;
    make_old_file();
    uid_t owner = geteuid() ? geteuid() : 4001;
    gid_t group = geteuid() ? getegid() : 4002;
    assert_int_equal(chown(path, owner, group), 0);
    assert_int_equal(chmod(path, 02750), 0);
    OK(adm_file_write(context, make_link("link", path), "new\n", 4));
    expect_file("new\n");
    expect_access(owner, group, 02750);
    assert_int_equal(clear_up(), 2);
}

static void count_warning(void *count, const char *message)
{
    *(unsigned *)count += strstr(message, "its owner or group could not be kept") != NULL;
}

static void there_is_a_warning_just_if_the_owner_cannot_stay(void **state)
{
    (void)state;
    make_old_file();
    bool root = !geteuid();
    assert_int_equal(chown(path, geteuid(), root ? 4003 : getegid()), 0);
    assert_int_equal(chmod(directory, 0777) | chmod(path, 0676), 0);
    pid_t child = fork();
    if (!child) {
        unsigned warnings = 0;
        adm_context_set_warn(context, count_warning, &warnings);
        _exit((root && (setgid(4002) || setuid(4001))) ||
              adm_file_write(context, path, "new\n", 4) || warnings != root);
    }
    expect_success_of(child);
    expect_file("new\n");
    expect_access(root ? 4001 : geteuid(), root ? 4002 : getegid(), root ? 0666 : 0676);
    clear_up();
}

static void dangling_links_are_followed_and_a_loop_is_an_error(void **state)
{
    (void)state;
    make_old_file();
    assert_int_equal(unlink(path), 0);
    make_link("near", "./saved");
    OK(adm_file_write(context, make_link("far", "near"), "new\n", 4));
    expect_file("new\n");
    EXPECT(ADM_ERROR_IO, adm_file_write(context, make_link("loop", "loop"), "", 0));
    EXPECT_CONTAINS(adm_context_error(context), strerror(ELOOP));
    EXPECT(ADM_ERROR_IO, adm_file_write(context, make_link("astray", "no/where"), "", 0));
    EXPECT_CONTAINS(adm_context_error(context), strerror(ENOENT));
    assert_int_equal(clear_up(), 5);
}

static void the_directory_is_flushed_after_the_rename(void **state)
{
    (void)state;
    make_old_file();
    struct stat about;
    assert_int_equal(stat(directory, &about), 0);
    OK(adm_file_write(context, path, "longer\n", 7));
    assert_int_equal(flushed.st_ino, about.st_ino);
    assert_int_equal(size_at_flush, 7);
    directory_error = EINVAL;
    OK(adm_file_write(context, path, "", 0));
    directory_error = EIO;
    adm_status status = adm_file_write(context, path, "", 0);
    directory_error = 0;
    EXPECT(ADM_ERROR_IO, status);
    EXPECT_CONTAINS(adm_context_error(context), "cannot flush its directory");
    assert_int_equal(clear_up(), 1);
}

static void every_name_of_a_descriptor_adds_to_its_log(void **state)
{
    (void)state;
    make_old_file();
    assert_int_equal(fcntl(77, F_GETFD), -1);
    int log = open(path, O_WRONLY | O_APPEND);
    assert_int_equal(dup2(log, 77), 77);
    char name[80];
    OK(adm_file_write(context, "/dev/fd/77", "1", 1));
    OK(adm_file_write(context, "/proc/self/fd/77", "2", 1));
    OK(adm_file_write(context, "/proc/thread-self/fd//77", "3", 1));
    OK(adm_file_write(context, make_link("link", "/dev/./fd/77"), "4", 1));
    snprintf(name, sizeof name, "%s/77", make_link("descriptors", "/dev/fd"));
    OK(adm_file_write(context, name, "5", 1));
    snprintf(name, sizeof name, "/proc/%ld/fd/77", (long)getpid());
    OK(adm_file_write(context, name, "6", 1));
    const char *to_output = make_link("output", "/dev/stdout");
    pid_t child = fork();
    if (!child)
        _exit(dup2(log, 1) < 0 || close(77) || adm_file_write(context, name, "7", 1) ||
              adm_file_write(context, "/dev/stdout", "8", 1) ||
              adm_file_write(context, to_output, "9", 1));
    expect_success_of(child);
    assert_int_equal(write(77, "\n", 1), 1);
    assert_int_equal(close(77) | close(log), 0);
    expect_file("old\n123456789\n");
    EXPECT(ADM_ERROR_IO, adm_file_write(context, "/dev/fd/77", "x", 1));

    /* A number is an ordinary name anywhere else. */
    snprintf(path, sizeof path, "%s/1", directory);
    OK(adm_file_write(context, path, "new\n", 4));
    expect_file("new\n");
    assert_int_equal(clear_up(), 5);
}

static void a_descriptor_keeps_its_position_and_its_rights(void **state)
{
    (void)state;
    make_old_file();
    int input = open(path, O_RDONLY);
    int output = open(path, O_WRONLY);
    EXPECT(ADM_ERROR_IO, write_to_descriptor(input, "lost", 4));
    assert_int_equal(write(output, "a", 1), 1);
    OK(write_to_descriptor(output, "n", 1));
    assert_int_equal(write(output, "y", 1), 1);
    assert_int_equal(close(input) | close(output), 0);
    expect_file("any\n");
    clear_up();
}

static char much[1 << 20];

/* The child reads `size` bytes, and leaves. */
static pid_t start_reader(const int ends[2], size_t size)
{
    pid_t child = fork();
    if (!child) {
        close(ends[1]);
        for (ssize_t got = 1; size && got > 0; size -= got > 0 ? (size_t)got : 0)
            got = read(ends[0], much, size);
        _exit(size > 0);
    }
    close(ends[0]);
    return child;
}

static void a_socket_that_does_not_block_gets_everything(void **state)
{
    (void)state;
    int ends[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    assert_int_equal(fcntl(ends[1], F_SETFL, O_NONBLOCK), 0);
    pid_t child = start_reader(ends, sizeof much);
    OK(write_to_descriptor(ends[1], much, sizeof much));
    close(ends[1]);
    expect_success_of(child);
}

static void expect_broken_pipe(bool blocked, bool pending)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = start_reader(ends, 10);
    EXPECT(ADM_ERROR_IO, write_to_descriptor(ends[1], much, sizeof much));
    EXPECT_CONTAINS(adm_context_error(context), strerror(EPIPE));
    close(ends[1]);
    expect_success_of(child);
    sigset_t set;
    sigprocmask(SIG_BLOCK, NULL, &set);
    assert_int_equal(sigismember(&set, SIGPIPE), blocked);
    sigpending(&set);
    assert_int_equal(sigismember(&set, SIGPIPE), pending);
}

static void a_reader_that_leaves_is_an_error_and_signals_stay_as_they_were(void **state)
{
    (void)state;
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGPIPE);
    signal(SIGPIPE, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &set, NULL);
    expect_broken_pipe(false, false);
    sigprocmask(SIG_BLOCK, &set, NULL);
    expect_broken_pipe(true, false);
    raise(SIGPIPE);
    expect_broken_pipe(true, true);
    assert_true(signal(SIGPIPE, SIG_IGN) == SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &set, NULL);
}

static void games_and_images_come_back_from_their_files(void **state)
{
    (void)state;
    make_old_file();
    adm_game *game = example_game("bin.game");
    OK(adm_game_write_file(context, game, path));
    expect_file(text_of(game));
    adm_transducer *transducer = solved(game, ADM_OBJECTIVE_BEST_EFFORT);
    adm_transducer *loaded = NULL;
    EXPECT(ADM_ERROR_DAMAGED, adm_image_read_file(context, path, &loaded));
    EXPECT_CONTAINS(adm_context_error(context), "/saved: this is no image");
    OK(adm_image_write_file(context, transducer, path));
    OK(adm_image_read_file(context, path, &loaded));
    assert_int_equal(adm_transducer_objective(loaded), ADM_OBJECTIVE_BEST_EFFORT);
    adm_transducer_destroy(loaded);
    adm_transducer_destroy(transducer);
    assert_int_equal(clear_up(), 1);
    EXPECT(ADM_ERROR_IO, adm_game_read_file(context, path, &game));
    EXPECT_CONTAINS(adm_context_error(context), "/saved: cannot open: ");
    EXPECT_CONTAINS(adm_context_error(context), strerror(ENOENT));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_full_disk_leaves_the_old_file_and_nothing_else),
        TEST(a_kill_leaves_the_old_file),
        TEST(a_link_the_owner_and_the_mode_stay),
        TEST(there_is_a_warning_just_if_the_owner_cannot_stay),
        TEST(dangling_links_are_followed_and_a_loop_is_an_error),
        TEST(the_directory_is_flushed_after_the_rename),
        TEST(every_name_of_a_descriptor_adds_to_its_log),
        TEST(a_descriptor_keeps_its_position_and_its_rights),
        TEST(a_socket_that_does_not_block_gets_everything),
        TEST(a_reader_that_leaves_is_an_error_and_signals_stay_as_they_were),
        TEST(games_and_images_come_back_from_their_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
