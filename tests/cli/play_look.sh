#!/bin/sh
# play under a horizon, among several people, and live.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

# moves FILE: keeps of a run's JSON what does not depend on how far Sys looked.
moves() {
    sed 's/,"region".*//' out >"$1"
    has "$1" '"outcome"'
}

test_a_pilot_that_sees_to_the_end_plays_as_the_whole_game_does() {
    for objective in admissible admissible-winning best-effort least-regret; do
        set -- play ferry.game -b 12 --objective "$objective" --against adversary --json
        exits 0 "$@"
        moves whole
        exits 0 "$@" --look-moves 3
        has out '"sure_moves":3'
        moves near
        same near whole
    done
}

test_a_pilot_counts_the_letters_of_a_task_as_the_whole_game_does() {
    write two.grid 'SaG' '###' 'E.E'
    for look in --budget=9 --look-moves=2; do
        exits 0 play two.grid "$look" --task 'F(a & X X a & F goal)' --json
        has out '"outcome":"reached","moves":5,'
        exits 0 play two.grid "$look" --task 'F(a & X X a & F goal)' --sys-letters --json
        has out '"outcome":"reached","moves":6,'
    done
}

test_a_pilot_avoids_a_risk_and_takes_a_persons_moves() {
    write answers climb knock opens
    exits 0 play door-or-ledge.game --look-moves 2 --risk avoid --prefer me --against me <answers
    has err 'climb is ruled out'
    has out 'Goal reached after 2 moves, with 3 spent.'
}

test_a_pilot_that_waits_behind_a_person_names_the_remedy() {
    write standing.grid ....... ....... S.E...G ....... .......
    write answers wait wait wait wait wait wait
    set -- play standing.grid --look-moves 3 --objective admissible-winning
    exits 1 "$@" --against adversary
    has out '"People who stand" in docs/grids.md'
    exits 1 "$@" --against me <answers
    has out '"People who stand" in docs/grids.md'
    exits 1 "$@" --against walkers --limit 2
    lacks out 'People who stand'
}

test_a_pilot_plays_pddl() {
    write d.pddl '(define (domain d) (:predicates (near) (there))' \
        '(:action walk :effect (near))' \
        '(:action jump :precondition (near) :effect (oneof (there) (not (near)))))'
    write p.pddl '(define (problem p) (:domain d) (:init) (:goal (there)))'
    exits 0 play d.pddl p.pddl --look-moves 2 --against helper
    has out 'Sys takes walk'
    has out 'with 2 spent'
}

test_the_frontier_is_never_taken_for_the_goal() {
    write far.game 'sys a b c d g' 'initial a' 'goal g' 'edge a b 1' 'edge b c 1' 'edge c d 1' \
        'edge d g 5'
    exits 0 play far.game -b 8 --look-states 1
    has out 'both cases are lower bounds'
    has out 'Goal reached after 4 moves, with 8 of 8 spent.'
    lacks out beyond
    exits 1 play far.game -b 7 --look-states 1 --json
    has out '"outcome":"out-of-reach","moves":3,"state":"d","spent":3,"cause":"budget"'
}

test_a_run_ends_when_it_has_gone_round_a_free_loop() {
    write loop.game 'sys a b c d g' 'initial a' 'goal g' 'edge a b 0' 'edge b a 0' 'edge b c 1' \
        'edge c d 1' 'edge d g 1'
    for look in --budget=9 --look-seconds=999; do
        exits 2 play loop.game "$look" --look-states 2
        has err 'Sys has come back to'
    done
}

test_a_new_look_keeps_the_stage_of_the_task() {
    write line.grid 'b.S.a'
    exits 0 play line.grid -b 20 --task 'F(a & F b)' --look-states 1
    has out 'with 6 of 20 spent'
}

test_an_exact_look_plays_as_the_whole_game_does() {
    set -- play go-around.grid -b 14 --prefer random --against helper --json
    exits 0 "$@"
    moves whole
    exits 0 "$@" --look-states 100000
    lacks out '"exact":false'
    moves near
    same near whole
}

test_the_people_move_as_one_move_with_or_without_a_horizon() {
    write two.grid 'S..G' '####' 'E..E'
    write answers east west wait east
    for look in --budget=9 --look-moves=2; do
        exits 0 play two.grid "$look" --against me --json --record r.run <answers
        has err 'Person 2, at 3,2:'
        has out '"move":2,"player":"env","from":"1,0/0,2/3,2/env","allowed":[],"action":"east,west"'
        has out '"action":"wait,east","to":"2,0/1,2/3,2/sys"'
        has out '"outcome":"reached","moves":5,'
        count r.run /sys 3
    done
}

test_walkers_walk_alike_with_or_without_a_horizon() {
    write apart.grid 'S......G' '########' 'E..#....' '.......E'
    exits 0 play apart.grid -b 9 --against walkers --json
    moves whole
    exits 0 play apart.grid --look-moves 1 --against walkers --json
    moves near
    same near whole
    lacks whole '"to":"6,0/0,2/7,3/sys"'
}

test_a_persons_actions_are_those_of_the_game() {
    write pond.map 'height 3' 'width 5' map '.@...' '.@.WW' '@@T.W'
    set -- play pond.map --sys 0,0 --goal 3,0 --env 2,0 --env 4,1 --mark a=0,1 --json \
        --task 'F(a & X X X X X X X X X X X X a)' --against random
    exits 0 "$@" -b 30 --record r.run
    grep '"player":"env"' out | sed 's/,"region".*//' >whole
    exits 0 "$@" --look-moves 1
    grep '"player":"env"' out | sed 's/,"region".*//' >near
    count near '"env"' 6
    same near whole
}

test_a_run_among_a_hundred_people_is_short_and_replays() {
    set -- play warehouse.grid --people 100 --look-moves 3 --objective admissible-winning
    exits 0 "$@" --against walkers --record r.run
    has out 'among 100 people'
    has out 'sure of 3 moves'
    [ "$(wc -l <out)" -lt 80 ] || fail 'the run is told at length'
    mv out played
    has r.run '--look-moves 3, --people 100 --seed 1'
    exits 0 "$@" --replay r.run
    has out 'Every move of Sys is allowed'
    sed '$d' out >replayed
    same replayed played
    refuses 'r.run:3:1: the run is at' "$@" --replay r.run --seed 2
}

test_an_audit_under_a_horizon_names_the_mistake() {
    write hall.grid 'S.E..' '....G'
    write r.run east west
    exits 1 play hall.grid --look-moves 2 --objective admissible-winning --replay r.run
    has out 'As far as Sys looks, no admissible-winning strategy makes move 1, east at 0,0/2,0/sys'
    write r.run south fly
    refuses "r.run:2:1: Env has no action 'fly'" play hall.grid --look-moves 2 --replay r.run
}

test_a_collision_and_a_spent_budget_are_told_apart() {
    write trap.grid 'E.S.E' '####G'
    exits 1 play trap.grid --look-moves 2 --against adversary
    has out 'sure of 0 moves'
    has out 'Collision at '
    exits 1 play trap.grid --look-moves 2 --against adversary --json
    has out '"cause":"collision"'
    exits 1 play door-or-ledge.game --look-moves 2 --risk avoid --against adversary -b 9
    has out 'Out of budget'
}

test_with_no_budget_the_adversary_cannot_hold_the_command_up() {
    exits 1 play go-around.grid --look-moves 2 --against adversary
    has out 'Env holds Sys up for ever'
}

test_a_helper_gets_out_of_the_way() {
    for seed in 1 2 3; do
        exits 0 play go-around.grid --look-moves 2 --against helper --seed "$seed" --limit 500
    done
}

test_a_map_speaks_in_metres_and_has_north_at_the_top() {
    write m.pgm P2 '2 3' 255 '0 254' '254 254' '254 0'
    write m.yaml 'image: m.pgm' 'resolution: 0.5' 'origin: [10, 20, 0]' 'negate: 0' \
        'occupied_thresh: 0.65' 'free_thresh: 0.196'
    set -- play m.yaml --sys 10.2,20.2 --goal 10.7,21.2 --look-moves 2
    exits 0 "$@"
    has out 'Sys takes north to 10.25,20.75 m (cell 0,1)'
    [ "$(sed -n 4,6p out | tr -d '\n')" = '#G..S#' ] || fail 'the board is upside down'
    exits 0 "$@" --json
    has out '"spent":3,"metres":[10.75,21.25]}'
}

test_the_live_view_follows_the_robot() {
    exits 0 play warehouse.grid --look-moves 1 --live
    count out 'Round ' 136
    [ "$(grep -v '^[A-Z][a-z]' out | grep -c S)" = 136 ] || fail 'the robot left the view'
    ! grep -q '.\{81\}' out || fail 'a line is too long'
    lacks out "$(printf '\033')"
    has out 'Goal reached after 135 rounds'
}

run_tests
