#!/bin/sh
# Horizons, and models that are too large without one.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

write_line() {
    write line.game 'sys a b c d e' 'initial a' 'goal e' 'label c p' 'edge a b 1 on' \
        'edge b c 1 on' 'edge c d 1 on' 'edge d e 1 on' 'edge a e 9 jump'
}

# write_lamps N
write_lamps() {
    write d.pddl '(define (domain lamps) (:predicates (lit ?l))' \
        '(:action light :parameters (?l) :precondition (not (lit ?l)) :effect (lit ?l)))'
    write p.pddl "(define (problem p) (:domain lamps) (:objects $(seq -f l%g -s ' ' "$1"))" \
        '(:init) (:goal (lit l1)))'
}

# write_floor SIDE
write_floor() {
    write floor.map 'type octile' "height $1" "width $1" map
    yes "$(printf "%0$1d" 0 | tr 0 .)" | head -n "$1" >>floor.map
}

test_a_look_that_is_cut_short_gives_bounds_and_no_values() {
    write_line
    exits 0 solve line.game -b 20 --look-states 2 --json
    has out '"exact":false,"aval_bounds":[2,9],"cval_bounds":[2,9]'
    lacks out '"aval":'
    exits 0 solve line.game -b 20 --look-states 2
    has out 'not exact'
    has out 'Worst case:  a cost between 2 and 9'
    exits 0 solve line.game -b 5 --look-states 2 --json
    has out '"region":null'
    exits 0 list line.game -b 20 --look-states 2
    has err 'not exact'
}

test_a_look_that_covers_the_budget_is_exact() {
    exits 0 solve go-around.grid -b 12 --look-states 1000 --objective admissible-winning --json
    has out '"region":"winning","aval":12,"cval":5,"allowed":["east"]'
    has out '"exact":true,"aval_bounds":[12,12],"cval_bounds":[5,5]'
    write_line
    exits 0 solve line.game -b 2 --look-states 9 --task 'F p' --json
    has out '"aval":2,"cval":2'
    exits 1 solve line.game -b 2 --look-states 9
    has out 'a chance needs a budget of 3 at the least'
}

test_a_free_loop_is_refused_only_once_it_is_seen_to_reach_a_goal() {
    write loop.game 'sys a b c g' 'initial a' 'goal g' 'edge a g 1 go' 'edge a b 2' 'edge b b 0' \
        'edge b c 1' 'edge c g 1'
    exits 0 solve loop.game -b 9 --look-states 2 --json
    has out '"exact":false,"aval_bounds":[1,1]'
    exits 0 solve loop.game -b 2 --look-states 9 --json
    has out '"exact":true'
    refuses 'at zero cost' solve loop.game -b 9 --look-states 9
}

test_least_regret_is_saved_in_spite_of_a_hopeless_free_loop() {
    write loop.game 'sys a b c d g' 'env e' 'initial a' 'goal g' 'edge a g 2' 'edge a b 1' \
        'edge b e 0' 'edge e b 0' 'edge e c 5' 'edge b c 9' 'edge c d 1'
    exits 0 solve loop.game -b 2 --look-states 9 --objective least-regret -o loop.adm
    exits 0 play loop.adm -b 2
}

test_under_a_risk_only_a_look_with_no_frontier_is_exact() {
    write_line
    exits 1 solve line.game -b 2 --look-states 9 --risk avoid --json
    has out '"exact":false'
    exits 0 solve line.game -b 4 --look-states 9 --risk avoid --json
    has out '"aval":4'
    has out '"exact":true'
}

test_check_takes_a_strategy_of_the_whole_game_if_the_look_is_exact() {
    write_line
    write on.strategy 'a on' 'b on' 'c on' 'd on'
    exits 0 check line.game on.strategy -b 4 --look-states 9
    exits 0 check line.game on.strategy -b 1 --look-states 9
    refuses 'raise --look-states' check line.game on.strategy -b 4 --look-states 2
}

test_look_moves_tells_the_sure_moves() {
    write_floor 300
    exits 0 solve floor.map --sys 0,0 --goal 9,0 --env 200,200 --env 5,5 --look-moves 3 --json
    has out '"cautious":"east"'
    has out '"sure_moves":3'
    write cornered.grid 'SE.G'
    exits 0 solve cornered.grid --look-moves 3 --json
    has out '"sure_moves":0'
    refuses 'nothing for -o to save' solve go-around.grid --look-moves 3 -o t.adm
}

test_a_grid_that_is_too_large_names_the_flags() {
    write_floor 300
    refuses 'too large' solve floor.map --sys 0,0 --goal 9,0 --env 5,5
    has err 'or --look-moves 3'
    refuses 'Try --look-seconds' values floor.map --sys 0,0 --goal 9,0 --env 5,5
    lacks err --look-moves
}

test_a_problem_that_explodes_is_refused_and_a_look_solves_it() {
    write_lamps 40
    refuses 'too large to enumerate' solve d.pddl p.pddl
    has err 'Try --look-seconds'
    exits 0 solve d.pddl p.pddl -b 1 --look-states 1000 --json
    has out '"aval":1,"cval":1'
    has out '"exact":true'
}

test_a_problem_that_only_starts_fast_is_solved() {
    write_lamps 17
    exits 0 solve d.pddl p.pddl --json
    has out '"states":131072'
    refuses 'state limit of 100' solve d.pddl p.pddl --state-limit 100
}

run_tests
