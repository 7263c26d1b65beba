#!/bin/sh
# The kinds of input, and tasks.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

test_an_error_in_a_file_starts_with_its_place() {
    write bad.game 'sys a' 'edge a a -1'
    exits 2 solve bad.game
    grep -q '^bad.game:2:10: ' err || fail 'the place is not first'
    refuses '<stdin>:2:10: ' solve - <bad.game
    refuses 'none.game: cannot open' solve none.game
}

test_a_map_takes_its_places_from_flags_and_its_extension_in_any_case() {
    write open.MAP 'type octile' 'height 2' 'width 4' map .... ....
    exits 0 solve open.MAP --sys 0,0 --goal 3,1 --json
    has out '"aval":4,"cval":4'
    exits 0 solve open.MAP --sys 0,0 --env 3,0 --goal 3,1 --json
    has out '"aval":null,"cval":4'
}

write_pddl() {
    write d.pddl '(define (domain coin) (:predicates (heads) (tossed))' \
        '(:action toss :effect (and (tossed) (oneof (heads) (not (heads)))))' \
        '(:action turn :precondition (tossed) :effect (heads)))'
    write p.pddl '(define (problem p) (:domain coin) (:init) (:goal (heads)))'
}

test_pddl_comes_as_two_files() {
    write_pddl
    exits 0 solve d.pddl p.pddl --json
    has out '"aval":2,"cval":1'
    exits 0 solve d.pddl p.pddl --env-actions turn --json
    has out '"aval":null,"cval":1'
    exits 0 solve d.pddl p.pddl --task 'F tossed' --json
    has out '"aval":1,"cval":1'
    refuses 'two files' solve d.pddl
}

test_default_cost_is_for_the_actions_that_state_none() {
    write d.pddl '(define (domain d) (:predicates (near) (done))' \
        '(:action walk :effect (near))' \
        '(:action lift :precondition (near) :effect (and (done) (increase (total-cost) 5))))'
    write p.pddl '(define (problem p) (:domain d) (:init) (:goal (done)))'
    refuses 'which changes them' solve d.pddl p.pddl -b 9
    has err near
    exits 0 solve d.pddl p.pddl --json
    has out '"aval":5,"cval":5'
    exits 0 solve d.pddl p.pddl --default-cost 2 --json
    has out '"aval":7,"cval":7'
}

test_format_lets_any_input_come_from_a_pipe_or_a_txt() {
    cp go-around.grid board.txt
    exits 0 solve board.txt --format grid --json
    has out '"aval":12,"cval":5'
    exits 0 solve - --format grid --json <board.txt
    has out '"aval":12,"cval":5'
    write map.txt 'type octile' 'height 1' 'width 3' map ...
    exits 0 solve - --format map --sys 0,0 --goal 2,0 --json <map.txt
    has out '"aval":2'
    write_pddl
    cat d.pddl p.pddl >both.txt
    exits 0 solve - --format pddl --json <both.txt
    has out '"aval":2,"cval":1'
    exits 0 solve d.pddl - --json <p.pddl
    has out '"aval":2,"cval":1'
    exits 0 solve door.game -o door.adm
    exits 0 play - --format adm -b 10 <door.adm
    refuses "did you mean 'grid'?" solve board.txt --format gird
}

test_cost_scale_reads_fractions_and_multiplies_every_input() {
    write half.game 'sys a b' 'initial a' 'goal b' 'edge a b 1.5'
    exits 2 solve half.game
    exits 0 solve half.game --cost-scale 10 --json
    has out '"aval":15'
    exits 0 solve half.game --cost-scale 1 --json
    has out '"aval":2'
    has err 'rounded up to 2'
    exits 0 solve go-around.grid --cost-scale 3 --json
    has out '"aval":36,"cval":15'
    write_pddl
    exits 0 solve d.pddl p.pddl --cost-scale 4 --json
    has out '"aval":8,"cval":4'
}

test_the_readers_warnings_come_once() {
    exits 0 task 'a -> b <-> c' --trace 'a,b,c'
    count err 'warning: <task>:1:' 1
    write d.pddl '(define (domain d) (:predicates (done))' \
        '(:action lift :effect (and (done) (increase (total-cost) 5))))'
    write p.pddl '(define (problem p) (:domain d) (:init) (:goal (done)))'
    exits 0 solve d.pddl p.pddl
    count err metric 1
}

test_check_takes_its_strategy_after_both_pddl_files() {
    write_pddl
    exits 0 solve d.pddl p.pddl -b 2 --strategy s.strategy
    exits 0 check d.pddl p.pddl s.strategy -b 2
}

write_chain() {
    write chain.game 'sys a c' 'env b' 'initial a' 'label c p' 'edge a b 1' 'edge b c 0' 'edge c a 1'
}

test_a_task_replaces_the_goals() {
    write_chain
    refuses 'no goal and no task' solve chain.game
    write visit.ltlf 'F(p & X F p)'
    exits 0 solve chain.game --task-file visit.ltlf --json
    has out '"aval":3'
}

test_sys_letters_reads_one_letter_a_round() {
    write_chain
    exits 1 solve chain.game --task 'X p'
    has err 'warning: the task can never hold'
    exits 0 solve chain.game --task 'X p' --sys-letters
}

test_a_weak_next_holds_at_once() {
    write_chain
    exits 0 solve chain.game --task 'X p' --dialect spot
    has err 'warning: the task holds at once'
}

test_restarts_pairs_every_state_with_every_stage() {
    write_chain
    exits 0 values chain.game --task 'X X p'
    count out a@q 1
    exits 0 values chain.game --task 'X X p' --restarts
    [ "$(grep -c a@q out)" -gt 1 ] || fail 'a has one stage'
}

test_task_judges_a_trace() {
    exits 0 task 'F(a & X F c)' --trace 'a,b;;c'
    has out 'The trace of 3 steps satisfies it.'
    exits 1 task 'F(a & X c)' --trace 'a,b;;c' --json
    has out '"atoms":["a","c"],"accepted":false}'
    exits 0 task 'last & !a' --trace ''
    exits 0 task 'on(b0,l4) & X "two words"' --trace 'on(b0, l4) ; "two words"'
}

test_a_suspect_trace_is_not_passed_over() {
    exits 1 task 'F delivered' --trace delivred
    has err "did you mean 'delivered'?"
    refuses 'is no atom' task 'F a' --trace '!a'
    refuses '<task>:1:' task 'a & ('
}

run_tests
