/*
 * A fixed-rate loop: sense, choose, act. A robot heads for its dock, through a door that a person
 * may block, or the long way through the yard. On the way it is carried off, and its battery drops.
 *
 *     cc controller.c $(pkg-config --cflags --libs admissible)
 */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include <admissible/admissible.h>

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <time.h>

#define PERIOD_NANOSECONDS 10000000L
#define SECOND 1000000000L

/* The model. */

enum place {
    STORE,
    LOBBY,
    YARD,
    DOCK
};

static const char *const place_names[] = {"store", "lobby", "yard", "dock"};

struct state {
    uint8_t place;
    bool blocked; /* the person stands in the door */
    bool persons_turn;
};

static const struct route {
    const char *name;
    uint8_t from, to;
    bool through_door;
    adm_cost cost;
} routes[] = {
    {"go to the lobby", STORE, LOBBY, false, 1},   {"wait", LOBBY, LOBBY, false, 1},
    {"go through the door", LOBBY, DOCK, true, 1}, {"go to the yard", LOBBY, YARD, false, 4},
    {"go to the dock", YARD, DOCK, false, 4},
};

static adm_status expand(void *user, const void *bytes, adm_expansion *expansion)
{
    (void)user;
    const struct state *at = bytes;
    adm_expansion_set_owner(expansion, at->persons_turn ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    if (at->place == DOCK)
        return adm_expansion_set_goal(expansion);
    if (at->persons_turn) {
        adm_expansion_add_edge(expansion, &(struct state){at->place, true, false}, 0, "block");
        adm_expansion_add_edge(expansion, &(struct state){at->place, false, false}, 0, "make way");
        return ADM_OK;
    }
    for (const struct route *way = routes; way < routes + sizeof routes / sizeof *routes; way++)
        if (way->from == at->place && !(way->through_door && at->blocked))
            adm_expansion_add_edge(expansion, &(struct state){way->to, at->blocked, true},
                                   way->cost, way->name);
    return ADM_OK;
}

/* The simulated world, which stands in for sensors and motors. */

struct world {
    struct state state;
    adm_total battery;
};

static void world_act(struct world *world, const struct state *target, adm_cost cost)
{
    world->state.place = target->place;
    world->battery -= cost;
}

/* The person lingers in the door. The model knows nothing of the other two events. */
static void world_advance(struct world *world, int tick)
{
    world->state.blocked = tick < 8;
    if (tick == 2)
        world->state.place = STORE;
    if (tick == 4)
        world->battery = 9;
}

/* The controller. From here on, the library allocates nothing. */

static adm_status sense(adm_cursor *run, const adm_game *game, const struct world *world)
{
    adm_state sensed = adm_game_find_bytes(game, &world->state, sizeof world->state);
    adm_status status = ADM_OK;
    if (adm_cursor_turn(run) == ADM_PLAYER_ENV)
        status = adm_cursor_observe(run, sensed);
    if (status == ADM_ERROR_NOT_SUCCESSOR) {
        printf("surprise: the robot is in the %s\n", place_names[world->state.place]);
        status = adm_cursor_restart(run, sensed);
    }
    adm_total expected = adm_cursor_budget(run) - adm_cursor_spent(run);
    if (status || world->battery == expected)
        return status;
    printf("battery: %" PRIu64 " left, not %" PRIu64 "\n", world->battery, expected);
    return adm_cursor_set_remaining(run, world->battery);
}

static adm_status act(adm_cursor *run, const adm_game *game, struct world *world, int tick)
{
    adm_action action = 0;
    adm_state target = 0;
    adm_cost cost = 0;
    adm_status status = adm_cursor_choose(run, ADM_CHOICE_BOLD, &action);
    if (status || (status = adm_cursor_edge(run, action, &target, &cost)))
        return status;
    printf("tick %d: %-5s  budget %2" PRIu64 ", best case %2" PRIu64 ", worst case %2" PRIu64
           ": %s\n",
           tick, place_names[world->state.place], adm_cursor_budget(run), adm_cursor_hope(run),
           adm_cursor_worst(run), adm_cursor_action_name(run, action));
    world_act(world, adm_game_state_bytes(game, target), cost);
    return adm_cursor_take(run, action);
}

/* The deadlines are absolute, so the time that a tick takes does not add up. */
static void sleep_to_next_tick(struct timespec *deadline)
{
    long nanoseconds = deadline->tv_nsec + PERIOD_NANOSECONDS;
    *deadline = (struct timespec){deadline->tv_sec + nanoseconds / SECOND, nanoseconds % SECOND};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, deadline, NULL) == EINTR)
        continue;
}

static bool control(const adm_game *game, const adm_transducer *transducer, struct world *world)
{
    struct timespec deadline;
    clock_gettime(CLOCK_MONOTONIC, &deadline);
    adm_cursor run;
    adm_status status = adm_cursor_start(&run, transducer, world->battery, ADM_RULE_COMMITTED);
    for (int tick = 0; !status && !adm_cursor_done(&run); tick++) {
        world_advance(world, tick);
        status = sense(&run, game, world);
        if (!status && !adm_cursor_done(&run))
            status = act(&run, game, world, tick);
        sleep_to_next_tick(&deadline);
    }
    if (status) {
        fprintf(stderr, "%s\n", adm_status_text(status));
        return false;
    }
    bool docked = adm_cursor_outcome(&run) == ADM_OUTCOME_REACHED;
    printf("%s after spending %" PRIu64 "\n", docked ? "docked" : "stopped",
           adm_cursor_spent(&run));
    return docked;
}

int main(void)
{
    /* No edge leads back to the store, so its other state is listed for the sake of surprises. */
    const struct state starts[] = {{STORE, true, false}, {STORE, false, false}};
    struct world world = {starts[0], 20};
    adm_context *context = NULL;
    adm_game *game = NULL;
    adm_transducer *transducer = NULL;
    bool ready =
        !adm_context_create(&context) &&
        !adm_game_explore(context, starts, 2, sizeof *starts, expand, NULL, &game) &&
        !adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &transducer);
    if (!ready)
        fprintf(stderr, "%s\n", adm_context_error(context));
    bool docked = ready && control(game, transducer, &world);
    adm_transducer_destroy(transducer);
    adm_game_destroy(game);
    adm_context_destroy(context);
    return !docked;
}
