/* Reading a game's text and opening its image. */
#include "bench.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static double child_seconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) * 1e-6;
}

/* In the C locale, where wc is fastest. */
static double time_wc(char *path)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    double began = child_seconds();
    pid_t child = 0;
    int how = 0;
    if (posix_spawnp(&child, "wc", &actions, NULL, (char *[]){"wc", "-w", path, NULL},
                     (char *[]){"LC_ALL=C", NULL}) ||
        waitpid(child, &how, 0) != child || how)
        must(NULL, ADM_ERROR_IO);
    posix_spawn_file_actions_destroy(&actions);
    return child_seconds() - began;
}

static void read_text(adm_context *context, const char *path)
{
    adm_game *game = NULL;
    must(context, adm_game_read_file(context, path, &game));
    adm_game_destroy(game);
}

struct text_times time_text(adm_context *context, const adm_game *game)
{
    char path[] = "/tmp/admissible-bench-XXXXXX";
    must(NULL, close(mkstemp(path)) ? ADM_ERROR_IO : ADM_OK);
    must(context, adm_game_write_file(context, game, path));
    struct text_times times = {0, 0};
    BEST_OF(3, times.read, read_text(context, path))
    for (int round = 0; round < 3; round++) {
        double took = time_wc(path);
        times.count_words = round && times.count_words < took ? times.count_words : took;
    }
    unlink(path);
    return times;
}

struct image {
    adm_context *context;
    char *bytes;
    size_t size;
};

static bool append(void *user, const void *bytes, size_t size)
{
    struct image *image = user;
    if (adm_block_reserve(image->context, &image->bytes, image->size + size, 1))
        return false;
    memcpy(image->bytes + image->size, bytes, size);
    image->size += size;
    return true;
}

double time_image(adm_context *context, const adm_game *game)
{
    adm_transducer *transducer = NULL;
    struct image image = {context, NULL, 0};
    must(context, adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &transducer));
    must(context, adm_image_write(context, transducer, append, &image));
    adm_transducer_destroy(transducer);
    adm_image room;
    const adm_transducer *opened = NULL;
    double best = 0;
    BEST_OF(5, best, must(NULL, adm_image_open(&room, image.bytes, image.size, &opened, NULL)))
    adm_block_free(image.bytes);
    return best;
}
