/* A laser on a machine. It sees the true floor, which may hold more than the navigator's map. */
#ifndef TESTS_NAVIGATOR_LASER_H
#define TESTS_NAVIGATOR_LASER_H

#include "machine.h"

enum {
    RAYS = 180
};

/* Senses, and gives a scan of a whole turn from the reported pose. People are discs of 0.2 m. */
adm_scan laser_sweep(struct machine *machine, const struct floor *floor, float ranges[RAYS]);

/* As machine_step, with a scan of that floor first. */
adm_trip laser_step(struct machine *machine, const struct floor *floor);

#endif
