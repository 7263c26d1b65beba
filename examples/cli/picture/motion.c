/* A path costs a few bytes for each turn, and a key for each start and end of a wait. So the size
 * of an animation goes by those, and not by the number of rounds. */
#include "cli/picture/motion.h"

#include <inttypes.h>

enum {
    ROUND_MILLISECONDS = 180,
    LONG_RUN = 350, /* rounds; a longer one plays twice as fast */
    PAUSE = 10      /* rounds, for which the end stays */
};

static uint32_t loop_rounds(const struct track *track)
{
    return track->frames - 1 + PAUSE;
}

/* With enough digits to tell each part of the whole from the next, to a tenth. */
static void put_fraction(struct svg *svg, uint32_t part, uint32_t whole)
{
    if (part == 0 || part == whole) {
        svg_print(svg, "%d", part != 0);
        return;
    }
    int digits = 1;
    uint64_t unit = 10;
    for (; unit < (uint64_t)whole * 10; unit *= 10)
        digits++;
    uint64_t value = (uint64_t)((double)part / whole * (double)unit + 0.5);
    for (; value % 10 == 0; value /= 10)
        digits--;
    svg_print(svg, ".%0*" PRIu64, digits, value);
}

static void end_animation(struct svg *svg, const struct track *track)
{
    uint64_t pace = track->frames > LONG_RUN ? ROUND_MILLISECONDS / 2 : ROUND_MILLISECONDS;
    svg_print(svg, "\" dur=\"%" PRIu64 "ms\" repeatCount=\"indefinite\"/>",
              loop_rounds(track) * pace);
}

uint32_t motion_length(const struct track *track, uint32_t agent)
{
    uint32_t steps = 0;
    for (uint32_t frame = 1; frame < track->frames; frame++)
        steps += !track_waits(track, frame, agent);
    return steps;
}

static void put_stretch(struct svg *svg, struct spot stretch, int sign)
{
    if (stretch.x || stretch.y)
        svg_print(svg, "%c%d", stretch.x ? 'h' : 'v', sign * (stretch.x + stretch.y));
}

void motion_put_steps(struct svg *svg, const struct track *track, uint32_t agent, int sign)
{
    struct spot stretch = {0, 0};
    for (uint32_t frame = 1; frame < track->frames; frame++) {
        struct spot from = track_spot(track, frame - 1, agent);
        struct spot to = track_spot(track, frame, agent);
        struct spot step = {to.x - from.x, to.y - from.y};
        if ((step.x || step.y) && step.x * stretch.x + step.y * stretch.y <= 0) {
            put_stretch(svg, stretch, sign);
            stretch = (struct spot){0, 0};
        }
        stretch.x += step.x;
        stretch.y += step.y;
    }
    put_stretch(svg, stretch, sign);
}

enum keys {
    KEY_TIMES,
    KEY_POINTS, /* the share of the way that is done */
    KEY_STEPS_LEFT
};

/* A key at each end of the loop, and wherever the agent stops or sets out. */
static void put_keys(struct svg *svg, const struct track *track, uint32_t agent, enum keys keys)
{
    uint32_t length = motion_length(track, agent);
    uint32_t end = loop_rounds(track);
    uint32_t done = 0;
    bool moved = false;
    for (uint32_t frame = 0; frame <= end; frame++) {
        bool moves = frame + 1 < track->frames && !track_waits(track, frame + 1, agent);
        if (frame == 0 || frame == end || moves != moved) {
            svg_print(svg, "%s", frame ? ";" : "");
            if (keys == KEY_STEPS_LEFT)
                svg_print(svg, "%" PRIu32, length - done);
            else
                put_fraction(svg, keys == KEY_TIMES ? frame : done,
                             keys == KEY_TIMES ? end : length);
        }
        done += moves;
        moved = moves;
    }
}

static void end_keyed(struct svg *svg, const struct track *track, uint32_t agent, enum keys keys)
{
    put_keys(svg, track, agent, keys);
    svg_print(svg, "\" keyTimes=\"");
    put_keys(svg, track, agent, KEY_TIMES);
    end_animation(svg, track);
}

void motion_follow(struct svg *svg, const struct track *track, uint32_t agent, int sign)
{
    if (!motion_length(track, agent))
        return;
    svg_print(svg, "<animateMotion calcMode=\"linear\" path=\"M0 0");
    motion_put_steps(svg, track, agent, sign);
    svg_print(svg, "\" keyPoints=\"");
    end_keyed(svg, track, agent, KEY_POINTS);
}

void motion_uncover(struct svg *svg, const struct track *track)
{
    svg_print(svg, "<animate attributeName=\"stroke-dashoffset\" values=\"");
    end_keyed(svg, track, 0, KEY_STEPS_LEFT);
}

void motion_appear(struct svg *svg, const struct track *track, uint32_t frame)
{
    svg_print(svg, "<animate attributeName=\"opacity\" calcMode=\"discrete\" values=\"0;1\" "
                   "keyTimes=\"0;");
    put_fraction(svg, frame, loop_rounds(track));
    end_animation(svg, track);
}

void motion_grow(struct svg *svg, const struct track *track, int width)
{
    svg_print(svg, "<animate attributeName=\"width\" values=\"0;%d;%d\" keyTimes=\"0;", width,
              width);
    put_fraction(svg, track->frames - 1, loop_rounds(track));
    svg_print(svg, ";1");
    end_animation(svg, track);
}
