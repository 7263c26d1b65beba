#!/bin/sh
# play: its players, recorded runs and images.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

test_the_adversary_gets_the_worst_case_and_the_helper_the_best() {
    exits 0 play optimism.game --budget 10 --against adversary --json
    has out '{"outcome":"reached","moves":6,"state":"v6","spent":10}'
    exits 0 play optimism.game --budget 10 --against helper
    has out 'Goal reached after 6 moves, with 3 of 10 spent.'
}

test_a_bold_gamble_can_be_won_or_lost() {
    exits 0 play optimism.game --budget 10 --prefer bold --against helper
    has out 'Sys gambles on v2'
    has out 'with 1 of 10 spent'
    exits 1 play optimism.game --budget 10 --prefer bold --against adversary
    has out 'Goal out of reach'
}

test_a_free_loop_holds_up_neither_the_helper_nor_the_command() {
    write loop.game 'env a b c' 'sys g' 'initial a' 'goal g' 'edge a a 0' 'edge a b 0' \
        'edge b a 0' 'edge b c 0' 'edge c b 0' 'edge c g 2'
    exits 0 play loop.game --budget 5 --against helper
    has out 'after 3 moves'
    exits 1 play loop.game --budget 5 --against adversary
    has out 'Env stalls for ever'
}

test_a_run_stops_at_the_limit() {
    exits 1 play go-around.grid --budget 12 --limit 3 --json
    has out '"outcome":"limit","moves":3'
}

test_the_published_rule_can_leave_no_action() {
    write answers unlucky
    exits 1 play lost-gamble.game -b 20 --rule published --prefer bold --against me <answers
    has out 'The published rule allows no action after 2 moves'
}

test_the_seed_decides_a_random_run() {
    set -- play go-around.grid --budget 20 --objective admissible-winning --prefer random --json
    exits 0 "$@" --seed 5
    mv out first
    exits 0 "$@" --seed 5
    same out first
    exits 0 "$@" --seed 6
    ! cmp -s out first || fail 'two seeds gave one run'
}

# took ACTIONS: the run in `out` has these moves.
took() {
    moves=$(sed -n 's/.*"action":"\([a-z,]*\)".*/\1/p' out | tr '\n' ' ')
    [ "$moves" = "$* " ] || fail "the moves are: $moves"
}

# Release 1.1 made these runs.
test_a_seed_gives_the_same_run_in_every_release() {
    exits 0 play go-around.grid -b 20 --objective admissible-winning --prefer random --seed 5 --json
    took east south east east east south east south north west north \
        east north west north wait west north west north west south west
    set -- play hall.grid --people 2 --look-moves 2 --seed 3 --limit 6 --json
    exits 1 "$@" --against helper
    took wait east,north,east,north east east,south,west,west west north,north,east,north
    exits 1 "$@" --against walkers
    took wait north,north,east,west east south,north,east,north north east,west,east,west
    exits 1 "$@" --against random
    took wait west,west,west,wait south east,wait,east,east north wait,wait,east,south
}

test_a_grid_shows_its_board() {
    exits 0 play go-around.grid --budget 12
    has out ELLL.
    has out S....
}

test_a_person_moves_by_name_number_or_prefix_and_is_asked_again() {
    write answers nonsense v1 1 v5 V7 v9 '' 1 1
    exits 0 play optimism.game --budget 10 --prefer me --against me <answers
    has err "Type an action's number"
    has err 'v5 is ruled out: its best case, 10, cannot beat the worst case of 10'
    has out 'with 3 of 10 spent'
}

test_a_person_may_leave() {
    write answers quit
    exits 1 play go-around.grid --budget 12 --against me --json --record r.run <answers
    has out '"outcome":"stopped","moves":1'
    has r.run ' east'
    exits 1 play go-around.grid --budget 12 --against me
}

test_a_recorded_run_replays_as_it_was_played() {
    set -- play go-around.grid --budget 12 --rule complete --json
    exits 0 "$@" --record r.run
    mv out played
    exits 0 "$@" --replay r.run
    same out played
}

test_an_audit_names_the_first_mistake() {
    write r.run v1 'v1 v4' 'v4 v5' v6
    exits 1 play optimism.game --budget 10 --replay r.run
    has out 'No admissible strategy makes move 3, v5 at v4: its best case, 10, cannot beat'
    has out 'Allowed there: v7'
    exits 1 play optimism.game --budget 10 --replay r.run --json
    has out '{"outcome":"mistake","moves":3,"state":"v5","spent":10,"reason":"cannot-beat"}'
}

test_an_audit_names_the_move_that_failed_a_task_in_a_log_that_goes_on() {
    write r.run v2 v3 v2 v6
    echo 'label v2 risk' >>optimism.game
    echo 'label v6 end' >>optimism.game
    exits 1 play optimism.game --budget 10 --task '!risk U end' --replay r.run
    has out 'makes move 1, v2 at v0: it puts the goal out of reach'
}

test_an_unfinished_run_can_pass_an_audit() {
    write r.run v2 v3
    exits 0 play optimism.game --budget 10 --replay r.run
    has out 'Every move of Sys is allowed'
    exits 1 play optimism.game --budget 10 --replay r.run --objective admissible-winning
}

# bad_run MESSAGE LINE...
bad_run() {
    expected=$1
    shift
    write r.run "$@"
    refuses "$expected" play optimism.game --budget 10 --replay r.run
}

test_a_malformed_run_is_refused_with_its_place() {
    bad_run "r.run:2:1: Env has no action 'v9' at 'v2'; it has v3, v6" v2 v9
    bad_run "r.run:2:1: the run is at 'v1' here, not at 'v4'" 'v0 v1' 'v4 v7'
    bad_run "r.run:3:1: the play has ended at 'v6'" v2 v6 v6
    bad_run 'r.run:1:1: the run has no moves' '# nothing'
    bad_run 'r.run:1:7: too many words' 'v1 v4 v7'
    bad_run 'r.run:1:1: this is JSON' '{"move":1}'
}

# plays_as_its_image INPUT...
plays_as_its_image() {
    exits 0 solve "$@" -o saved.adm
    for against in random adversary helper; do
        "$command_path" play "$@" -b 14 --prefer random --against "$against" --json >source 2>err
        exits $? play saved.adm -b 14 --prefer random --against "$against" --json
        has out '"outcome"'
        same out source
    done
}

test_an_image_plays_as_its_source() {
    plays_as_its_image memory.game
    plays_as_its_image go-around.grid --objective admissible-winning
    plays_as_its_image shortcut.grid --task '!collision U goal'
}

test_an_image_keeps_its_objective_and_task() {
    exits 0 solve optimism.game -o o.adm
    refuses 'was solved for admissible' play o.adm -b 10 --objective best-effort
    refuses 'cannot change a saved transducer' play o.adm -b 10 --task true
    refuses "only 'play' reads" values o.adm
    dd if=o.adm of=short.adm bs=200 count=1
    refuses short.adm play short.adm -b 10
}

test_least_regret_is_played_and_audited() {
    exits 0 play ferry.game -b 12 --objective least-regret
    has out 'worst case 10, best case 3, regret 2'
    has out 'Sys gambles on ferry'
    exits 0 play ferry.game -b 11 --objective least-regret --json --record r.run
    has out '"action":"road"'
    has out '"regret":7'
    exits 1 play ferry.game -b 12 --objective least-regret --replay r.run --json
    has out '"reason":"more-regret"'
}

test_a_risk_is_played_and_audited() {
    exits 1 play door-or-ledge.game -b 9 --against adversary --json --record r.run
    has out '"state":"fallen","spent":1,"cause":"lost"'
    exits 1 play door-or-ledge.game -b 9 --against adversary --risk avoid
    has out 'Sys takes knock to door: spent 3, worst case no goal, best case 3, recoverable'
    has out 'Out of budget'
    exits 1 play door-or-ledge.game -b 9 --risk avoid --replay r.run --json
    has out '"reason":"struck"'
}

test_avoid_would_rather_not_arrive_and_trust_can_be_let_down() {
    write ledge.game 'sys hall lab fallen' 'env ledge' 'initial hall' 'goal lab' \
        'edge hall hall 1 stay' 'edge hall ledge 1' 'edge ledge lab 0' 'edge ledge fallen 0'
    exits 1 play ledge.game -b 9 --risk avoid --json
    has out '"moves":0,"state":"hall","spent":0,"cause":"risk"'
    exits 1 play ledge.game -b 9 --risk trust --against adversary
    has out 'Env takes fallen, as it was trusted not to'
}

run_tests
