/**
 * @file
 * The navigator: a round robot with inertia, among people who need not take turns.
 *
 * It works in metres and seconds, in the map's frame. Each tick takes places and velocities, and
 * gives a velocity to hold for one period. That velocity is *blameless*: the robot can hold it and
 * then brake in a straight line, with no touch of a wall, and with nobody able to touch the front
 * half of its disc before it rests. If there is none, it is a step of the braking that the tick
 * before found blameless.
 *
 * **Guaranteed:** if the robot starts at rest and follows its commands, each wall and person is
 * reported in time, and at time t after a tick each person is within `error + surprise * t` of
 * where their reported velocity takes them, then the robot never touches a wall, and whenever a
 * person touches it, it is at rest or not moving toward them. **Not guaranteed:** that nobody walks
 * into it, or that it arrives. A robot that is reported too near a wall, or in one, comes no nearer
 * to any other wall while it is led out, and spares people as ever.
 *
 * A navigator belongs to one thread at a time, and its messages go to its context. If any call
 * but a tick fails, the navigator is unchanged. Every number must be within 1e9 of 0.
 * @since 1.2
 */
#ifndef ADMISSIBLE_NAVIGATOR_H
#define ADMISSIBLE_NAVIGATOR_H

#include <admissible/ros.h>
#include <admissible/task.h>

#ifdef __cplusplus
extern "C" {
#endif

/** One robot, with its map and its errand. */
typedef struct adm_navigator adm_navigator;

/** The robot, and what it assumes of people. Start from #ADM_NAVIGATOR_DEFAULTS. */
typedef struct adm_navigator_settings {
    size_t size;          /**< `sizeof(adm_navigator_settings)`. */
    double radius;        /**< Of the robot, plus any error in its own place: 0.01 to 10 m. */
    double person_radius; /**< Of a person: 0 to 10 m. */
    double speed;         /**< The robot's top speed: 0.01 to 50 m/s. */
    double acceleration;  /**< The most that it has in any direction: 0.01 to 100 m/s^2. */
    double period;        /**< The time from one tick to the next: 0.001 to 5 s. */
    double error;         /**< How far a person may be from their reported place: 0 to 100 m. */
    double surprise;      /**< How fast they may stray from their forecast: 0 to 100 m/s. */
    double tolerance;     /**< How near counts as at the goal or at a mark: 0.001 to 100 m. */
} adm_navigator_settings;

/** An initializer for #adm_navigator_settings, whose values are in the order of its fields. */
#define ADM_NAVIGATOR_DEFAULTS                                                                     \
    {                                                                                              \
        sizeof(adm_navigator_settings), 0.25, 0.25, 1, 2.5, 0.1, 0.1, 1, 0.25                      \
    }

/** The place and the velocity of the robot or of a person. */
typedef struct adm_body {
    double x;  /**< Of its centre. */
    double y;  /**< Likewise. */
    double vx; /**< Of its velocity. If people's are unknown, give 0, and their top speed as
                    `surprise`. */
    double vy; /**< Likewise. */
} adm_body;

/** How a trip stands. */
typedef enum adm_trip {
    ADM_TRIP_MOVING = 0,  /**< The robot is on its way. */
    ADM_TRIP_WAITING = 1, /**< It brakes or stands: for people, for a plan, or for a goal. */
    ADM_TRIP_ARRIVED = 2, /**< It is within the tolerance of the goal, or the task is done. */
    ADM_TRIP_NO_WAY = 3,  /**< Its body fits no way there, or the task has failed. */
    ADM_TRIP_REFUSED = 4  /**< The call failed, and the robot is to brake. */
} adm_trip;

/**
 * What to do for one period. The two cases are the game's costs: the seconds to arrive, plus its
 * charges for slow moves and for coming near people. So compare them with each other, and do not
 * take them for a time of arrival in a crowd. One that is not known, or has no bound, is infinity.
 */
typedef struct adm_command {
    double vx;    /**< The velocity to hold. It is within acceleration x period of the robot's. */
    double vy;    /**< Likewise. */
    double worst; /**< The cost to arrive if people hinder. */
    double best;  /**< The cost to arrive if they keep clear. */
    adm_trip status; /**< How the trip stands. */
} adm_command;

/** The verdict on a candidate. */
typedef enum adm_verdict {
    ADM_VERDICT_ALLOWED = 0,   /**< It is blameless, and no mistake. */
    ADM_VERDICT_DOMINATED = 1, /**< It is blameless, but another does at least as well at worst as
                                    this does at best. */
    ADM_VERDICT_UNSAFE = 2     /**< It is not blameless, or enters a place that the task forbids. */
} adm_verdict;

/** One first move of a tick's game. Later releases may add fields at the end. */
typedef struct adm_candidate {
    double aim_vx;       /**< The velocity that it steers for. */
    double aim_vy;       /**< Likewise. */
    double vx;           /**< The command for this period on the way to that. */
    double vy;           /**< Likewise. */
    double worst;        /**< As in #adm_command. */
    double best;         /**< As in #adm_command. */
    adm_verdict verdict; /**< Whether it may be taken. */
} adm_candidate;

/** The two pictures of the floor. Each has its own resolution and origin. */
typedef enum adm_layer {
    ADM_LAYER_MAP = 0,     /**< Pixels that are not free are walls, as is all outside the map. */
    ADM_LAYER_KEEP_OUT = 1 /**< Pixels that are not free are kept out of like walls. */
} adm_layer;

/**
 * Makes a navigator on a floor with no walls, and with no goal. NULL @p settings are the defaults.
 * It holds about 7 MB. A map of more than 700 x 700 pixels takes 10 bytes a pixel instead. Pixels
 * that are wider than 0.4 x radius are split first.
 * @return #ADM_ERROR_ARGUMENT, with its name, for a setting that is out of range.
 */
ADM_API adm_status adm_navigator_create(adm_context *context,
                                        const adm_navigator_settings *settings,
                                        adm_navigator **navigator);

/** Frees the navigator. */
ADM_API void adm_navigator_destroy(adm_navigator *navigator);

/**
 * Replaces a layer by map_server's YAML file at @p path and its image, at the image's resolution.
 * O(pixels). @return the errors of adm_ros_read_file().
 */
ADM_API adm_status adm_navigator_read_map(adm_navigator *navigator, adm_layer layer,
                                          const char *path);

/**
 * Replaces a layer by occupancy values, which it does not keep, or removes it with NULL. O(pixels).
 * @return the errors of adm_ros_read_occupancy().
 */
ADM_API adm_status adm_navigator_set_map(adm_navigator *navigator, adm_layer layer,
                                         const adm_ros_occupancy *occupancy);

/**
 * Sets or moves the goal. A task keeps its progress. With no map, ways around obstacles are sought
 * on a raster that grows coarse past about 60 m, so a narrow or far way may be missed.
 */
ADM_API adm_status adm_navigator_set_goal(adm_navigator *navigator, double x, double y);

/**
 * Adds a place, within the tolerance of which @p atom holds. Places may share an atom.
 * @return #ADM_ERROR_ARGUMENT for an atom that is empty or `goal`; #ADM_ERROR_LIMIT past 63 places.
 */
ADM_API adm_status adm_navigator_mark(adm_navigator *navigator, const char *atom, double x,
                                      double y);

/**
 * Begins an errand in place of the last, or goes back to plain trips to the goal with NULL. The
 * task reads the robot's place once a tick. Its atoms are `goal` and those of the marks so far. It
 * keeps its progress whatever else changes. The navigator keeps the task alive.
 *
 * The robot plans by the atoms that hold at the centre of each place, so there is no way to a place
 * whose centre is in a forbidden one. When a distance between places changes, one tick takes
 * O(stages x places^2) to order the rest; ten places in any order are 1,024 stages.
 * @return #ADM_ERROR_INPUT, with the nearest name, for another atom; #ADM_ERROR_LIMIT for a task of
 * more than 16,384 stages.
 */
ADM_API adm_status adm_navigator_set_task(adm_navigator *navigator, const adm_task *task);

/** Adds an obstacle that fills the rectangle with these two corners. O(obstacles). */
ADM_API adm_status adm_navigator_block(adm_navigator *navigator, double x0, double y0, double x1,
                                       double y1);

/**
 * Removes the obstacle with these corners, or if there is none, cuts the rectangle out of all
 * obstacles. The layers' walls stay. O(obstacles).
 */
ADM_API adm_status adm_navigator_clear(adm_navigator *navigator, double x0, double y0, double x1,
                                       double y1);

/**
 * Gives the cautious choice for this period. A robot that is too near a wall, or in one, is led
 * out. People need no order and no identity, and @p people may be NULL if @p count is 0.
 *
 * The first tick with a goal plans over the whole map. After a change the guard knows of it at
 * once, and later ticks each do a small part of the new plan. A tick takes O(people) besides. After
 * the first, it allocates only for more than 256 people nearby, or a new step of the task.
 *
 * For a deadline, set the context's progress callback: a tick calls it at its start, before its
 * game, and about every half millisecond of planning. A plan that is cancelled goes on next time.
 * @return #ADM_ERROR_INPUT for a number that is not finite or too large; #ADM_ERROR_CANCELLED;
 * #ADM_ERROR_LIMIT or #ADM_ERROR_MEMORY. **Even then @p command is set**, to brake from the robot's
 * velocity, or from the last command if that velocity is the bad number.
 */
ADM_API adm_status adm_navigator_tick(adm_navigator *navigator, const adm_body *robot,
                                      const adm_body *people, size_t count, adm_command *command);

/**
 * Replaces the last tick's command by the blameless velocity nearest to one of your own planner's.
 * The two cases are those of the tick. It minds walls and people, but not the places that a task
 * forbids. A robot that is being led out of a wall keeps that command. It needs no goal, may be
 * called again and again, and allocates nothing.
 * @return #ADM_ERROR_INPUT for a bad number; #ADM_ERROR_ARGUMENT if the last tick failed, or if a
 * layer has changed or a rectangle was blocked or cleared since. Even then @p command brakes.
 */
ADM_API adm_status adm_navigator_vet(adm_navigator *navigator, double vx, double vy,
                                     adm_command *command);

/**
 * A candidate of the last tick, counted from 0, or NULL past the last. It lasts until the next
 * tick. The guarantee holds for each that is not #ADM_VERDICT_UNSAFE; the last one brakes, and
 * never is. There are none if the tick solved no game, as when the robot has arrived or has no way.
 */
ADM_API const adm_candidate *adm_navigator_candidate(const adm_navigator *navigator,
                                                     uint32_t index);

#ifdef __cplusplus
}
#endif

#endif
