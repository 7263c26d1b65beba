/* The navigator's arithmetic against libm and against small steps. */
#include "fixture.h"

#include "worlds/navigator/geometry.h"

static void the_root_without_an_instruction_is_that_of_libm(void **state)
{
    (void)state;
    for (int exponent = -600; exponent <= 600; exponent++) {
        double square = ldexp(1 + (exponent + 600) % 17 / 17.0, exponent);
        assert_true(fabs(adm_newton_root(square) / sqrt(square) - 1) < 5e-16);
    }
    assert_true(adm_newton_root(0) == 0 && adm_newton_root(ADM_FAR) == ADM_FAR);
}

static void sines_and_angles_are_those_of_libm(void **state)
{
    (void)state;
    for (int i = -4000; i <= 4000; i++) {
        double angle = i * (M_PI / 1000);
        struct adm_xy unit = adm_unit(angle);
        assert_true(hypot(unit.x - cos(angle), unit.y - sin(angle)) < 2e-15);
        assert_true(fabs(adm_angle(adm_times(unit, 3)) - atan2(unit.y + 0.0, unit.x)) < 1e-7);
    }
    assert_true(adm_angle((struct adm_xy){0, 0}) == 0);
}

static struct adm_xy random_direction(uint64_t *seed, bool along_an_axis)
{
    static const struct adm_xy axes[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    double angle = uniform(seed, 0, 7);
    return along_an_axis ? axes[random_below(seed, 4)] : (struct adm_xy){cos(angle), sin(angle)};
}

static double clearance(const struct adm_box *box, struct adm_xy point)
{
    return sqrt(adm_box_square(box, point)) - box->pad;
}

static void a_free_length_ends_where_small_steps_first_enter_the_pad(void **state)
{
    (void)state;
    uint64_t seed = 1;
    unsigned hits = 0;
    for (unsigned round = 0; round < 6000; round++) {
        struct adm_box box = {
            {0, 0}, random_direction(&seed, round % 2), {0, 0}, uniform(&seed, 0.1, 0.6), 0};
        if (round % 5)
            box.half = (struct adm_xy){uniform(&seed, 0, 1), uniform(&seed, 0, 0.3)};
        struct adm_xy from = {uniform(&seed, -2, 2), uniform(&seed, -2, 2)};
        struct adm_xy direction = random_direction(&seed, round % 3 == 0);
        if (clearance(&box, from) < 0)
            continue;
        double free = adm_free_length(&box, 1, from, direction, 3);
        for (int step = 0; step <= 200; step++)
            assert_true(clearance(&box, adm_along(from, direction, free * step / 200)) > -1e-8);
        if (free < 3)
            assert_true(clearance(&box, adm_along(from, direction, free)) < 1e-8);
        hits += free < 3;
    }
    assert_true(hits > 600);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_root_without_an_instruction_is_that_of_libm),
        TEST(sines_and_angles_are_those_of_libm),
        TEST(a_free_length_ends_where_small_steps_first_enter_the_pad),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
