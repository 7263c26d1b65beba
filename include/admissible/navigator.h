/**
 * @file
 * The navigator: a robot with a body, inertia and a latency, among people who need not take turns.
 *
 * It works in metres, radians and seconds, in the map's frame. Each tick takes places and
 * velocities, and gives a command to hold for one period. That command is *blameless*: the robot
 * can finish the commands that are on their way, hold it and then brake, with no touch of a wall,
 * and with nobody able to touch a part of it that moves toward them. If there is none, it is a step
 * of the braking that the tick before found blameless.
 *
 * So while the robot and the people keep to the settings, it touches no wall and drives into
 * nobody. `docs/navigator.md` has that guarantee in full. People may still walk into the robot, and
 * it may not arrive.
 *
 * adm_navigator_drive() and adm_navigator_vet_drive() serve every robot. adm_navigator_tick() and
 * adm_navigator_vet() are their short forms for an omni.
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

/** How the robot moves. @since 1.3 */
typedef enum adm_drive {
    ADM_DRIVE_OMNI = 0,        /**< A disc with no heading. A command is `vx` and `vy`. */
    ADM_DRIVE_DIFFERENTIAL = 1 /**< Two wheels on an axle. A command is `forward` and `turn`. */
} adm_drive;

/** The most corners of a footprint. @since 1.3 */
#define ADM_MAX_CORNERS 32

/**
 * The robot, and what it assumes of people. Start from #ADM_NAVIGATOR_DEFAULTS.
 *
 * The fields from `latency` on are new in 1.3, and count as 0 if `size` ends before them. Like each
 * struct here that begins with its size, it may be longer than this release knows only by zeros.
 */
typedef struct adm_navigator_settings {
    size_t size;          /**< `sizeof(adm_navigator_settings)`. */
    double radius;        /**< Of the robot, unless it has a footprint: 0.01 to 10 m. */
    double person_radius; /**< Of a person: 0 to 10 m. */
    double speed;         /**< The robot's top speed: 0.01 to 50 m/s. */
    double acceleration;  /**< The most that it has in any direction: 0.01 to 100 m/s^2. */
    double period;        /**< The time from one tick to the next: 0.001 to 5 s. */
    double error;         /**< How far a person may be from their reported place: 0 to 100 m. */
    double surprise;      /**< How fast they may stray from their forecast: 0 to 100 m/s. */
    double tolerance;     /**< How near counts as at the goal or at a mark: 0.001 to 100 m. */
    /** The longest from reading the pose until the wheels start on that tick's command: 0 to 5 s,
     * and at most 60 periods. */
    double latency;
    double braking;   /**< How hard it can slow down: 0.01 to 100 m/s^2, or 0 for `acceleration`. */
    double turn_rate; /**< The most, of a differential drive: 0.01 to 50 rad/s. */
    double turn_acceleration; /**< Likewise: 0.01 to 500 rad/s^2. */
    double reverse; /**< Its top speed backward, if less than `speed`: 0 (never) to 50 m/s. */
    /** Added to the outline, for error in its own place and in following commands: 0 to 10 m. With
     * -1 it is 0 for an omni, and 0.05 m for a differential drive. */
    double padding;
    /** Up to this speed the guard counts `error` but no `surprise`, so that the robot can pass
     * close by. It may then move toward someone this fast at a touch: 0 to 50 m/s. */
    double creep;
    double yaw_tolerance; /**< How near counts as on the goal's heading: 0.01 to 4 rad. */
    /** x and y of each corner of a differential drive's convex outline, in either order around it.
     * The middle of the axle is at 0,0, inside it, and x is forward. It is copied. */
    const double *footprint;
    size_t corner_count; /**< Of the footprint: 3 to #ADM_MAX_CORNERS, or 0 for the disc. */
    adm_drive drive;     /**< How it moves. */
    /** Unless this is 0, unknown space is floor, as it is by default to Nav2's planners. */
    uint32_t unknown_is_floor;
} adm_navigator_settings;

/** An initializer for #adm_navigator_settings, whose values are in the order of its fields. */
#define ADM_NAVIGATOR_DEFAULTS                                                                     \
    {                                                                                              \
        sizeof(adm_navigator_settings), 0.25, 0.25, 1, 2.5, 0.1, 0.1, 1, 0.25, 0, 0, 1.9, 3.2,     \
            0.3, -1, 0, 0.25, NULL, 0, ADM_DRIVE_OMNI, 0                                           \
    }

/** The place and the velocity of a person, or of an omni robot. */
typedef struct adm_body {
    double x;  /**< Of its centre. */
    double y;  /**< Likewise. */
    double vx; /**< Of its velocity. If people's are unknown, give 0, and their top speed as
                    `surprise`. */
    double vy; /**< Likewise. */
} adm_body;

/** What a robot of either drive reports. Clear it, then set its size and what applies. @since 1.3
 */
typedef struct adm_robot {
    size_t size;    /**< `sizeof(adm_robot)`. */
    double x;       /**< Of its centre, or of the middle of its axle. */
    double y;       /**< Likewise. */
    double yaw;     /**< A differential drive's heading, counterclockwise from the x axis. */
    double forward; /**< A differential drive's speed, by its odometry. */
    double turn;    /**< Its rate of turn, likewise. */
    double vx;      /**< An omni's velocity. */
    double vy;      /**< Likewise. */
} adm_robot;

/** How a trip stands. */
typedef enum adm_trip {
    ADM_TRIP_MOVING = 0,  /**< The robot is on its way. */
    ADM_TRIP_WAITING = 1, /**< It brakes or stands: for people, for a plan, or for a goal. */
    ADM_TRIP_ARRIVED = 2, /**< It is at the goal and will rest there, or the task is done. */
    ADM_TRIP_NO_WAY = 3,  /**< Its body fits no way there, or the task has failed. */
    ADM_TRIP_REFUSED = 4  /**< The call failed, and the robot is to brake. */
} adm_trip;

/** Why the robot waits, or has no way. Later releases may add values. @since 1.3 */
typedef enum adm_hold {
    ADM_HOLD_NONE = 0,     /**< It does neither. */
    ADM_HOLD_PEOPLE = 1,   /**< Someone is too near, or stands in the only way. */
    ADM_HOLD_WALLS = 2,    /**< Walls or obstacles leave its body no room. */
    ADM_HOLD_PLANNING = 3, /**< The way is not yet planned. */
    ADM_HOLD_GOAL = 4,     /**< There is no goal, or it is in a wall or off the map. */
    ADM_HOLD_TASK = 5,     /**< The task has it wait, or can no longer be done. */
    ADM_HOLD_IN_WALL = 6,  /**< It is reported in a wall, and cannot be led out. */
    ADM_HOLD_REPORT = 7    /**< It is reported far faster than its top speed. */
} adm_hold;

/**
 * What an omni is to do for one period. The two cases are the game's costs: the seconds to arrive,
 * plus its charges for slow moves and for coming near people. So compare them with each other, and
 * do not take them for a time of arrival in a crowd. One that is not known, or has no bound, is
 * infinity.
 */
typedef struct adm_command {
    double vx;       /**< The velocity to hold. It is never above the top speed. */
    double vy;       /**< Likewise. */
    double worst;    /**< The cost to arrive if people hinder. */
    double best;     /**< The cost to arrive if they keep clear. */
    adm_trip status; /**< How the trip stands. */
} adm_command;

/** As #adm_command, for either drive. Clear it and set its size before the first tick. @since 1.3
 */
typedef struct adm_steering {
    size_t size;     /**< `sizeof(adm_steering)`. */
    double forward;  /**< The speed for a differential drive to hold; 0 for an omni. */
    double turn;     /**< Its rate of turn, counterclockwise; 0 for an omni. */
    double vx;       /**< The velocity for an omni to hold; else `forward` along the heading. */
    double vy;       /**< Likewise. */
    double worst;    /**< As in #adm_command. */
    double best;     /**< As in #adm_command. */
    double held_up;  /**< The seconds since the robot last made progress. */
    adm_trip status; /**< How the trip stands. */
    adm_hold reason; /**< Why it waits, or has no way. */
    /** For how many ticks in a row the robot has been seen not to follow its commands as the
     * settings say. Unless this is 0, the guarantee does not hold. */
    uint64_t strays;
} adm_steering;

/** One sweep of a laser. Clear it, then set its size and the rest. @since 1.3 */
typedef struct adm_scan {
    size_t size;  /**< `sizeof(adm_scan)`. */
    double x;     /**< Where the rays begin, in the map's frame. */
    double y;     /**< Likewise. */
    double angle; /**< Of the first ray, in the map's frame. */
    double step;  /**< From each ray to the next: not 0, and negative for clockwise. */
    double most;  /**< The laser's range: above 0. */
    /**
     * Infinity, or more than `most`, saw nothing. NaN, 0 or less says nothing, so where a laser
     * gives -infinity for "too near", pass its least range.
     */
    const float *ranges;
    size_t count; /**< Of the ranges: at most a million. */
} adm_scan;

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
    double forward;      /**< The command for a differential drive. @since 1.3 */
    double turn;         /**< Likewise. @since 1.3 */
} adm_candidate;

/**
 * The two pictures of the floor. Each has its own resolution and origin. A rolling local costmap
 * goes in #ADM_LAYER_KEEP_OUT, outside which all is floor; an inflated one needs a `most_free`
 * of 99.
 */
typedef enum adm_layer {
    ADM_LAYER_MAP = 0,     /**< Pixels that are not free are walls, as is all outside the map. */
    ADM_LAYER_KEEP_OUT = 1 /**< Pixels that are not free are kept out of like walls. */
} adm_layer;

/**
 * Makes a navigator on a floor with no walls, and with no goal. NULL @p settings are the defaults.
 * It holds about 8 MB. With a map of more than 700 x 700 pixels it holds 2 MB and 12 bytes a pixel;
 * pixels that are wider than a fifth of the robot are split first. A mask takes 1 byte a pixel.
 * @return #ADM_ERROR_ARGUMENT, with its name, for a setting that is out of range.
 */
ADM_API adm_status adm_navigator_create(adm_context *context,
                                        const adm_navigator_settings *settings,
                                        adm_navigator **navigator);

/** Frees the navigator. */
ADM_API void adm_navigator_destroy(adm_navigator *navigator);

/**
 * Replaces a layer by map_server's YAML file at @p path and its image, at the image's resolution.
 * A mask keeps out only where Nav2 gives it the value 100, and the context gets a warning if it has
 * other pixels that are not free. O(pixels). @return the errors of adm_ros_read_file().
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
 * As adm_navigator_set_goal(), with a heading to come to rest on. The robot turns on the spot, so
 * it needs the room for that. @return #ADM_ERROR_ARGUMENT for an omni. @since 1.3
 */
ADM_API adm_status adm_navigator_set_goal_pose(adm_navigator *navigator, double x, double y,
                                               double yaw);

/**
 * Sets the top speed from the next tick on, from 0.01 m/s up to that of the settings. A faster
 * robot brakes down to it. @return #ADM_ERROR_ARGUMENT for another. @since 1.3
 */
ADM_API adm_status adm_navigator_limit_speed(adm_navigator *navigator, double speed);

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
 * Takes a scan, which it does not keep. Call it once for each laser before a tick, whose guard then
 * counts each return that is no reported person. What is no wall either stays an obstacle until a
 * scan sees through it; of more than 16,384 such points, 5 cm apart, the farthest are forgotten.
 * O(rays + points). It allocates only for more rays between two ticks than ever before.
 * @return #ADM_ERROR_INPUT for a field that is out of range. @since 1.3
 */
ADM_API adm_status adm_navigator_scan(adm_navigator *navigator, const adm_scan *scan);

/**
 * Gives an omni the cautious choice for this period. A robot that is reported in a wall is led
 * out, and comes no nearer to any other. People need no order and no identity, and @p people may be
 * NULL if @p count is 0.
 *
 * The first tick with a goal plans over the whole map. After a change the guard knows of it at
 * once, and later ticks each do a small part of the new plan. A tick takes O(people) besides. After
 * the first, it allocates only for more than 256 people nearby, or a new step of the task.
 *
 * With no latency, commands ramp from the reported velocity, unless the report is bad or a quarter
 * above the top speed. Otherwise they ramp from the last command, and the report counts only at the
 * first tick and when it keeps disagreeing, as after an emergency stop.
 *
 * For a deadline, set the context's progress callback: a tick calls it at its start, before its
 * game, and about every half millisecond of planning, or later while the system hands over fresh
 * memory. A plan that is cancelled goes on next time.
 * @return #ADM_ERROR_INPUT for a number that is not finite or too large; #ADM_ERROR_CANCELLED;
 * #ADM_ERROR_LIMIT or #ADM_ERROR_MEMORY. **Even then @p command is set**, to brake. A NULL
 * @p robot is such an error, for a caller who has no pose and needs a command all the same.
 * #ADM_ERROR_ARGUMENT for a differential drive, which needs adm_navigator_drive().
 */
ADM_API adm_status adm_navigator_tick(adm_navigator *navigator, const adm_body *robot,
                                      const adm_body *people, size_t count, adm_command *command);

/**
 * As adm_navigator_tick(), for either drive. A differential drive's commands always ramp from the
 * last one. @since 1.3
 */
ADM_API adm_status adm_navigator_drive(adm_navigator *navigator, const adm_robot *robot,
                                       const adm_body *people, size_t count, adm_steering *answer);

/**
 * Replaces the last tick's command by the blameless velocity nearest to one of your own planner's.
 * The two cases are those of the tick. It minds walls and people, but not the places that a task
 * forbids. A robot that is being led out of a wall keeps that command. It needs no goal, may be
 * called again and again, and allocates nothing.
 * @return #ADM_ERROR_INPUT for a bad number; #ADM_ERROR_ARGUMENT if the last tick failed, or if a
 * layer has changed, a rectangle was blocked or cleared, or a scan came since. Even then
 * @p command brakes.
 */
ADM_API adm_status adm_navigator_vet(adm_navigator *navigator, double vx, double vy,
                                     adm_command *command);

/**
 * As adm_navigator_vet(), for either drive. The two numbers are a command: `vx` and `vy` for an
 * omni, and else `forward` and `turn`. @since 1.3
 */
ADM_API adm_status adm_navigator_vet_drive(adm_navigator *navigator, double first, double second,
                                           adm_steering *answer);

/**
 * Says that the robot was sent this command in place of the last answer, as when you took another
 * candidate. The numbers are as for adm_navigator_vet_drive().
 * @return #ADM_ERROR_INPUT for a bad number; #ADM_ERROR_ARGUMENT before the first tick. @since 1.3
 */
ADM_API adm_status adm_navigator_sent(adm_navigator *navigator, double first, double second);

/**
 * Writes x and y of up to @p room corners of the planned way, from the robot of the last tick to
 * its next target. O(length of the way); it allocates nothing.
 * @return how many corners there are, which may be more than @p room; 0 if there is no way, or
 * the walls have changed or a scan has come since that tick.
 * @since 1.3
 */
ADM_API size_t adm_navigator_way(const adm_navigator *navigator, double *corners, size_t room);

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
