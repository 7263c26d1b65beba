/* Saving replaces a file whole, or not at all. */
#include "core/shorthand.h"

#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static char directory[32];
static char path[64];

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
    signal(SIGXFSZ, SIG_IGN);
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

static void a_link_and_the_permissions_stay(void **state)
{
    (void)state;
    make_old_file();
    char link[64];
    snprintf(link, sizeof link, "%s/link", directory);
    assert_int_equal(symlink(path, link), 0);
    assert_int_equal(chmod(path, 0600), 0);
    OK(adm_file_write(context, link, "new\n", 4));
    expect_file("new\n");
    struct stat about;
    assert_int_equal(stat(path, &about), 0);
    assert_int_equal(about.st_mode & 0777, 0600);
    assert_int_equal(clear_up(), 2);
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
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_full_disk_leaves_the_old_file_and_nothing_else),
        TEST(a_kill_leaves_the_old_file),
        TEST(a_link_and_the_permissions_stay),
        TEST(games_and_images_come_back_from_their_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
