#!/bin/sh
# --look-seconds. Where a look must be cut short, a cap on states does that, so that nothing is timed.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

coverage=$PWD/tests/bench/coverage.sh
write_cell=$PWD/tests/bench/write_cell.sh

# write_lamps N EFFECT: all N lamps are to be lit.
write_lamps() {
    write d.pddl '(define (domain lamps) (:predicates (lit ?l))' \
        "(:action light :parameters (?l) :precondition (not (lit ?l)) :effect $2))"
    write p.pddl "(define (problem p) (:domain lamps) (:objects $(seq -f l%g -s ' ' "$1"))" \
        '(:init) (:goal (forall (?l) (lit ?l))))'
}

write_line() {
    write line.game 'sys a b c d e' 'initial a' 'goal e' 'edge a b 1 on' 'edge b c 1 on' \
        'edge c d 1 on' 'edge d e 1 on' 'edge a e 9 jump'
}

test_with_no_budget_it_stops_when_both_values_are_known() {
    write_lamps 40 '(oneof (lit ?l) ())'
    exits 0 solve d.pddl p.pddl --look-seconds 999 --json
    has out '"region":"pending","aval":null,"cval":40,'
    has out '"exact":false,"aval_bounds":[null,null],"cval_bounds":[40,40]'
    has out '"bold":"light('
    exits 0 solve d.pddl p.pddl --look-seconds 999
    has out 'stopped once both values were known'
    has out 'which starts a play that costs 40'
}

test_with_a_budget_it_ends_exact() {
    exits 0 solve go-around.grid -b 12 --look-seconds 999 --objective admissible-winning --json
    has out '"region":"winning","aval":12,"cval":5,"allowed":["east"]'
    has out '"exact":true'
    exits 1 solve go-around.grid -b 4 --look-seconds 999
    write_line
    write on.strategy 'a on' 'b on' 'c on' 'd on'
    exits 0 check line.game on.strategy -b 4 --look-seconds 999
    refuses 'raise --look-seconds' check line.game on.strategy -b 4 --look-seconds 999 --look-states 2
}

test_cut_short_the_choices_are_those_of_the_upper_bounds() {
    write_line
    exits 0 solve line.game --look-seconds 999 --look-states 2 --json
    has out '"cautious":"jump","bold":"jump","exact":false,"aval_bounds":[2,9],"cval_bounds":[2,9]'
    exits 0 solve line.game --look-seconds 999 --look-states 2
    has out 'Cautious:    jump, which can force a cost of 9'
    exits 0 solve line.game -b 8 --look-seconds 999 --look-states 2 --json
    has out '"cautious":"on"'
    exits 0 export line.game --look-seconds 999 --look-states 2
    has err "leads to the goal 'beyond'"
}

# in_cell STATUS COMMAND MOST_STATES FLAG...
in_cell() {
    wanted=$1 verb=$2 most=$3
    shift 3
    exits "$wanted" "$verb" cell.pddl sort.pddl --env-actions shift --look-seconds 999 --json \
        --look-states "$most" "$@"
}

# The whole game has 96,751 states, and its worst case is 42.
test_a_sure_win_is_found_early_and_a_run_keeps_to_it() {
    task=$("$write_cell" 4 8 2)
    in_cell 0 solve 8000 --task "$task"
    has out ',42],"cval_bounds"'
    for seed in 1 2 3; do
        in_cell 0 play 8000 -b 42 --objective admissible-winning --prefer bold --against random \
            --seed $seed
        [ -z "${TESTS_QUICK-}" ] || break
    done
}

test_a_task_of_many_atoms_gets_the_bounds_of_a_goal() {
    task=$("$write_cell" 13 26 0)
    in_cell 0 solve 1500 --task "$task"
    has out '"aval":76,"cval":76'
}

test_a_nominal_play_comes_first_and_a_run_looks_again_when_env_leaves_it() {
    task=$("$write_cell" 6 12 any)
    in_cell 0 solve 120 --prefer nominal -b 99 --task "$task"
    has out ',36],"exact":false'
    write_lamps 12 '(probabilistic 0.9 (lit ?l))'
    exits 0 play d.pddl p.pddl --look-seconds 999 --prefer nominal --against random -b 99
}

# A guide that counted on the jackpot would take every state for one step from the goal.
test_the_nominal_guide_counts_on_no_unlikely_outcome() {
    write_lamps 30 '(lit ?l))
        (:action fiddle :parameters (?l) :effect (not (lit ?l)))
        (:action pray :effect (probabilistic 0.01 (forall (?l) (lit ?l)))'
    exits 0 solve d.pddl p.pddl --look-seconds 999 --look-states 60 --prefer nominal -b 99 --json
    has out ',30],"exact":false'
}

test_time_that_ends_before_the_look_gives_the_trivial_bounds() {
    write_lamps 3 '(lit ?l)'
    exits 0 solve d.pddl p.pddl --look-seconds 1e-12 --json
    has out '"exact":false,"aval_bounds":[0,null],"cval_bounds":[0,null]'
    has err 'warning: the time ended before the look began'
    exits 0 solve d.pddl p.pddl --look-seconds 1e-12
    has out 'Best case:   a cost of at least 0'
    refuses 'ended before the look began' play d.pddl p.pddl --look-seconds 1e-12
}

test_a_run_needs_no_budget_and_looks_again_when_it_must() {
    write_lamps 40 '(oneof (lit ?l) ())'
    exits 0 play d.pddl p.pddl --look-seconds 999 --against helper --json
    has out '"outcome":"reached","moves":80'
    exits 1 play d.pddl p.pddl --look-seconds 999 --against adversary --json
    has out stalled
    exits 0 play d.pddl p.pddl --look-seconds 999 --look-states 3 --against helper
    exits 0 play go-around.grid --look-seconds 999 --look-states 30 --against random --task 'F goal'
}

test_a_goal_past_the_budget_or_a_failed_task_ends_the_run() {
    write late.game 'env e' 'sys b g' 'initial e' 'goal g' 'edge e g 9 slow' 'edge e g 1 quick' \
        'edge e b 1' 'edge b g 1'
    exits 1 play late.game -b 5 --look-seconds 999 --look-states 1 --against adversary --json
    has out '"spent":9,"cause":"budget"'
    write spoilt.game 'env e' 'sys b c g' 'initial e' 'label c p' 'label g q' 'edge e c 1' \
        'edge e g 1' 'edge e b 1' 'edge b g 1'
    exits 1 play spoilt.game --task '!p U q' --look-seconds 999 --look-states 1 --against adversary
    has out 'No way is left to fulfil the task'
}

# A look for each of these people would take more than a minute.
test_a_round_of_people_who_ignore_the_robot_is_not_a_look_for_each() {
    for people in random walkers; do
        timeout -s KILL 30 "$command_path" play warehouse.grid --people 200 --against $people \
            --look-seconds 0.5 --limit 2 --json >out 2>err
        has out '"outcome":"limit","moves":2'
    done
    exits 0 play hall.grid --look-seconds 999 --look-states 50 --against walkers
}

# The command reads a pipe until it ends, so the signal comes once that has begun.
test_a_signal_still_gives_bounds() {
    write_lamps 40 '(lit ?l)'
    mkfifo pipe.pddl
    "$command_path" solve d.pddl pipe.pddl -b 99 --look-seconds 999 --json >out 2>err &
    job=$!
    cat p.pddl >pipe.pddl
    sleep 1
    kill -TERM "$job"
    status=0
    wait "$job" || status=$?
    [ "$status" -gt 128 ] || fail "status $status"
    has out '"exact":false,"aval_bounds":['
}

test_bad_uses_are_refused() {
    for time in 0 -1 soon inf nan 2s; do
        refuses 'takes a time above 0' solve door.game --look-seconds "$time"
    done
    refuses 'do not go together' solve door.game --look-seconds 1 --look-moves 2
    refuses 'needs --budget' list door.game --look-seconds 1
}

test_the_benchmark_counts_answers_and_notices_a_wrong_one() {
    write_lamps 5 '(lit ?l)'
    LOOK_SECONDS=999 "$coverage" "$command_path" . >out 2>err || fail 'it failed'
    has out 'Of 1 problems: some play, or none, for 1; the best case for 1; both values for 1; a finite worst case for 1; 0 faults'
    printf 'domain\tproblem\tleast\tsome\nd.pddl\tp.pddl\t4\t-\n' >table.tsv
    ! LOOK_SECONDS=999 "$coverage" "$command_path" . table.tsv >out 2>err || fail 'it passed'
    has out wrong
}

run_tests
