/*
 * All that is a matter of judgement in the navigator. No guarantee rests on any of it.
 *
 * A *term* is a part of the game's costs or of the steering that could be left out.
 * tests/navigator/terms.c has for each a scenario that fails if it is 0.
 */
#ifndef ADM_WORLDS_NAVIGATOR_TUNING_H
#define ADM_WORLDS_NAVIGATOR_TUNING_H

#ifndef ADM_TERM
#define ADM_TERM(name, value) (value)
#endif

/* The game. */

/* s. The first manoeuvre lasts this long, or until the robot can have reached its top speed. */
#define ADM_FIRST_STEP 0.9
/* s. The second lasts this long, in which a walker comes from beyond where a dodge must begin. */
#define ADM_SECOND_STEP ADM_TERM(lookahead, 2.0)
/* Time lost in the first step counts so much again, or putting progress off would be a tie. */
#define ADM_LOSS_NOW ADM_TERM(loss_now, 3.0)
/* The part that counts of the delays that a first manoeuvre meets if it is kept up. The second
 * step dodges with no guard, so the robot must not count on it too much. */
#define ADM_HOLDING_SHARE ADM_TERM(holding, 0.17)
/* s. For so long it is kept up. */
#define ADM_HOLDING_TIME 3.0
/* s for each rad/s by which the rate of turn changes in the first step, against weaving. */
#define ADM_TURN_CHARGE ADM_TERM(turn_charge, 0.18)
/* s for each second that facing the way would take, so that it turns round rather than back up. A
 * disc pays it once more for backing, or it would rock to and fro beside someone who stands. */
#define ADM_FACING ADM_TERM(facing, 1.0)
/* Per m by which an outline lacks the room to turn: so many times more does that count there. */
#define ADM_ROOM_TO_TURN ADM_TERM(room_to_turn, 20.0)
/* A step pays this part of what the way pays in a margin, up to so much a metre. Else cutting into
 * a margin would look like a gain; with all of it, rounding could make standing still look best. */
#define ADM_TOLL ADM_TERM(toll, 0.75)
#define ADM_MOST_CRAMPING 7.0

/* The delays, fitted on recorded pedestrians. Each is its seconds times the square of the part by
 * which the forecast gap falls short of its reach. What comes later fades, since the robot will
 * have chosen again. */

/* The wide delay keeps the robot out of the paths that walkers may turn into. */
#define ADM_WIDE_DELAY ADM_TERM(wide, 4.5) /* s, for each m/s of a walker, up to 1 */
#define ADM_WIDE_AT_REST 0.4               /* m/s, as which someone who stands counts */
#define ADM_WIDE_REACH 0.3                 /* m, at once */
#define ADM_WIDE_GROWTH 0.08               /* m/s, and as much again for each m/s of theirs */
#define ADM_WIDE_IN_FRONT 0.5              /* more reach in front of a walker, and less behind */
#define ADM_WIDE_FADING 0.35               /* per s */
/* The narrow delay keeps it out of their way in the next moments. */
#define ADM_NARROW_DELAY ADM_TERM(narrow, 17.5) /* s */
#define ADM_NARROW_REACH 0.2                    /* m, at once */
#define ADM_NARROW_GROWTH 0.62                  /* m/s */
#define ADM_NARROW_FADING 1.25                  /* per s^2 */
/* Per s of lag: the guard keeps a robot that lags further from people, so delays count less. */
#define ADM_LAG_RELIEF ADM_TERM(lag_relief, 4.0)
/* Per s, besides, for a disc on wheels. It cannot sidestep, so its manoeuvres brake where the guard
 * will make them, and pay for that. An omni or an outline is slower with such manoeuvres. */
#define ADM_BRAKING_AHEAD ADM_TERM(braking_ahead, 6.0)

/* Steering. */

/* s. The lag that plans count on is the one that fits the poses of about so long. */
#define ADM_LAG_MEMORY 20.0
/* m, and s at its speed. So far along the way does a robot that lags steer for, or it would chase
 * each bend. It looks less far if a wall is within so many radians of that. */
#define ADM_FORESIGHT ADM_TERM(foresight, 0.4)
#define ADM_FORESIGHT_TIME ADM_TERM(foresight, 0.25)
#define ADM_CONE 0.1
/* rad/s for each radian of error in the heading. More would turn noise in the pose into weaving. */
#define ADM_TURN_GAIN 2.7
/* rad. With its heading this far off it turns on the spot; among people only with the second. */
#define ADM_TURN_ON_SPOT 1.1
#define ADM_SWERVE 3.2
/* The part of its top speed at which a robot is led out of a wall, and how many metres clear. */
#define ADM_LED_OUT_SHARE 0.5
#define ADM_LED_OUT 0.02

/* The way. */

/* m. The way keeps this much from walls where it can, past the room to turn on the spot. A robot
 * that lags keeps more, as it follows less exactly. */
#define ADM_WALL_MARGIN 0.05
#define ADM_LAGGING_MARGIN 0.25
/* m. So deep in that margin a metre counts as two, and it grows as the square. This keeps the way
 * in the middle of a door, and square to it. */
#define ADM_MARGIN_DEPTH 0.16
/* m. A straight piece may be so much longer than the best way, which hides the raster's steps. */
#define ADM_STRAIGHT_SLACK 0.06
/* m. The way keeps so much from someone who stands, past where the guard would stop the robot. */
#define ADM_PERSON_MARGIN 0.2

/* Being held up. */

/* s. Coming so much nearer is progress. */
#define ADM_PROGRESS 0.3
/* s without progress, past the time to turn round and get going, until it is held up. */
#define ADM_HELD_UP 2.0
/* s. After so long without progress, or twice as long with little, delays fade. */
#define ADM_PATIENCE 6.0
/* Per s^2 after that: how fast. */
#define ADM_IMPATIENCE ADM_TERM(impatience, 1.0)
/* s. Each time it has been held up so much longer, the way where it is stuck counts ADM_JAM times
 * more, so that in the end any other is better. */
#define ADM_JAM_TIME 4.0
#define ADM_JAM ADM_TERM(jam, 7.0)
/* m/s. Someone who is reported slower than this stands. */
#define ADM_STANDING_SPEED 0.3
/* s. The way minds them after so long, which is more than a walker takes to turn round. */
#define ADM_STANDING_TIME 0.55
/* A metre through someone who stands counts as so many at first. */
#define ADM_STANDING_SLOWNESS 128.0
/* m, past the two radii. Who is so near may hold the robot up, and is surely in sight. */
#define ADM_NEARBY 2.5
/* m, likewise. Who stands so near to the way ahead is in it. */
#define ADM_IN_THE_WAY 0.7
/* m. A report so near to where someone stood is of them; within the second, of them leaving. */
#define ADM_SAME_PLACE 0.3
#define ADM_WALKED_OFF 0.7
/* s. Out of sight, someone is remembered for so many times as long as they were seen, and a place
 * is worth another look after the second at the latest. */
#define ADM_MEMORY 10.0
#define ADM_FORGOTTEN 60.0

/* Scans. */

/* m, and rad. A return is of a known wall if errors of this size in the pose explain it. */
#define ADM_SCAN_PLACE_ERROR 0.1
#define ADM_SCAN_ANGLE_ERROR 0.02
/* m. Returns this near are one point, and a scan sees through it if all rays so near pass it by
 * twice as much. */
#define ADM_SCAN_GRAIN 0.05
/* s. The way minds a point once it has lasted this long or come back, so one false return costs
 * no detour. */
#define ADM_SCAN_SETTLING 0.25
/* s. The way avoids a point for so long after a scan saw through it, and four times as long for
 * each time that it has come back. Meanwhile a metre there counts as ADM_STANDING_SLOWNESS. */
#define ADM_SCAN_LINGERING ADM_TERM(lingering, 1.0)

#endif
