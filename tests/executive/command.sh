#!/bin/sh
# admissible execute
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

start='at(arm,belt) at(red,belt) at(green,belt) at(blue,belt)'
holding='at(arm,belt) at(red,belt) at(green,belt) at(blue,arm)'
sorted='at(arm,left) at(red,left) at(green,left) at(blue,right)'

# cell STATUS FLAG...: runs on the lines of the file `in`.
cell() {
    wanted=$1
    shift
    exits "$wanted" execute "$examples"/models/cell/*.pddl --env-actions move "$@" <in
}

# answer N TEXT
answer() {
    sed -n "$1p" out >line
    has line "$2"
}

test_only_facts_are_answered() {
    write in "facts $start" '' 'took pick(red,arm)' 'remaining 50' "facts $start" 'took -' \
        "facts $start" "facts $holding" "facts $sorted"
    for look in '' --look-seconds=100 --look-states=9999; do
        cell 0 -b 30 $look
        count out '' 5
        count err '' 0
        answer 1 '{"status":"running","action":"pick(blue,arm)","allowed":["go(arm,left)",'
        answer 1 '"worst":null,"hope":3,"spent":0,"surprise":false'
        answer 3 '"spent":1,"surprise":false'
        answer 4 '"action":"go(arm,right)"'
        answer 5 '{"status":"reached","action":null,"allowed":[],"worst":3,"hope":3,"spent":3,"surprise":true'
        if [ -n "$look" ]; then count out '"exact":true' 5; else lacks out exact; fi
    done
}

test_a_bad_line_gets_a_message_and_changes_nothing() {
    write in "facts $start" 'facts at(arm,bolt)' 'facts at(arm' 'fact' 'took pik(red,arm)' 'took' \
        'remaining 1.5' 'remaining 99999999999999999999' "facts $holding"
    cell 0
    count out '' 4
    count out '{"status":"refused","action":null,"allowed":[]' 2
    answer 4 '"spent":1,"surprise":false'
    count err '' 7
    has err '<stdin>:2: the problem has no atom "at(arm,bolt)"; did you mean "at(arm,belt)"?'
    has err "<stdin>:3: a '(' is not closed"
    has err "<stdin>:4: unknown word 'fact'; did you mean 'facts'?"
    has err 'did you mean "pick(red,arm)"?'
    has err '<stdin>:8: write remaining and one whole number'
}

test_lines_may_be_written_in_other_ways() {
    write in "facts $start" "facts $holding"
    cell 0
    mv out plain
    printf '\357\273\277FACTS\t(AT arm belt)(at red belt), at( green, belt )  %s # all\r%s' \
        'at(blue,belt)' "facts $holding" >in
    cell 0
    same plain out
    printf '%s\r\n' "facts $start" "facts $holding" >in
    cell 0
    same plain out
}

test_the_flags_reach_the_executive() {
    write in "facts $start"
    cell 0 -b 2
    has out out-of-reach
    cell 0 --prefer bold
    has out '"action":"go(arm,left)"'
    exits 0 execute "$examples"/models/ford/*.pddl -b 3 --objective admissible <<END
facts at(farm)
END
    has out '"allowed":["walk(farm,mill)","wade(farm,town)"]'
    cell 0 --task 'X at(arm,right)'
    has out '"action":"go(arm,right)","allowed":["go(arm,right)"],"worst":1'
    cell 0 --task 'X X at(arm,right)' --sys-letters
    has out '"worst":2'
    cell 2 --prefer me
    cell 2 --state-limit 9
    has err 'Try --look-seconds'
    refuses 'takes PDDL' execute door.game
}

test_python_drives_it_through_a_pipe() {
    ln -s "$examples" examples
    PATH=$(dirname "$command_path"):$PATH python3 examples/execute.py >out 2>err || fail 'it failed'
    has out 'reached for 11'
}

run_tests
