#include "worlds/common/plane.h"

#include <string.h>

double adm_newton_root(double square)
{
    if (!(square > 0) || square == ADM_FAR)
        return square;
    /* Halving the exponent is right within 6%, and each step doubles the digits. */
    uint64_t bits = 0;
    memcpy(&bits, &square, sizeof bits);
    bits = (bits >> 1) + (UINT64_C(1023) << 51);
    double root = 0;
    memcpy(&root, &bits, sizeof root);
    for (int step = 0; step < 5; step++)
        root = (root + square / root) / 2;
    return root;
}

/* Takes off whole quarter turns, and sums Taylor's series for the rest, which is at most pi / 4. */
struct adm_xy adm_unit(double angle)
{
    /* 1 / (n (n + 1)), for n from 1: the ratios of the two series' terms, in turns. */
    static const double ratios[] = {
        1.0 / 2,  1.0 / 6,   1.0 / 12,  1.0 / 20,  1.0 / 30,  1.0 / 42,  1.0 / 56,  1.0 / 72,
        1.0 / 90, 1.0 / 110, 1.0 / 132, 1.0 / 156, 1.0 / 182, 1.0 / 210, 1.0 / 240, 1.0 / 272};
    int64_t quarters = (int64_t)(angle * (2 / ADM_PI) + (angle < 0 ? -0.5 : 0.5));
    double rest = angle - (double)quarters * (ADM_PI / 2);
    struct adm_xy unit = {1, 1};
    for (size_t n = sizeof ratios / sizeof *ratios; n; n -= 2) {
        unit.x = 1 - unit.x * (rest * rest * ratios[n - 2]);
        unit.y = 1 - unit.y * (rest * rest * ratios[n - 1]);
    }
    unit.y *= rest;
    for (uint64_t left = (uint64_t)quarters % 4; left; left--)
        unit = (struct adm_xy){0 - unit.y, unit.x};
    return unit;
}

/* A vector plus its length along x has half its angle. Taylor's series is quick for a quarter. */
double adm_angle(struct adm_xy a)
{
    double x = adm_abs(a.x) + adm_length(a);
    if (x == 0)
        return 0;
    double slope = a.y / (x + adm_root(x * x + a.y * a.y));
    double sum = 0;
    for (int n = 17; n > 0; n -= 2)
        sum = 1.0 / n - sum * slope * slope;
    double angle = 4 * slope * sum;
    return a.x >= 0 ? angle : (a.y < 0 ? -ADM_PI : ADM_PI) - angle;
}
