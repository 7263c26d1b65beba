/* Comes before each of the navigator's sources in the test of its terms, so that one can be 0. */
#ifndef TESTS_NAVIGATOR_TERMS_H
#define TESTS_NAVIGATOR_TERMS_H

enum term {
    NO_TERM,
    TERM_braking_ahead,
    TERM_facing,
    TERM_foresight,
    TERM_holding,
    TERM_impatience,
    TERM_jam,
    TERM_lag_relief,
    TERM_lingering,
    TERM_lookahead,
    TERM_loss_now,
    TERM_narrow,
    TERM_room_to_turn,
    TERM_toll,
    TERM_turn_charge,
    TERM_wide,
    TERMS
};

extern enum term left_out;

#define ADM_TERM(name, value) (left_out == TERM_##name ? 0 : (value))

#endif
