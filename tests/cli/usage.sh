#!/bin/sh
# The command line: help, and mistakes in it.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

test_version_and_help_go_to_standard_output() {
    exits 0 --version
    has out 'admissible 1.'
    exits 0 --help
    mv out overview
    for command in solve values list check play execute navigate draw export task; do
        has overview "  $command "
        exits 0 "$command" --help
        has out "Usage: admissible $command "
    done
}

test_help_lists_only_the_flags_of_its_command() {
    exits 0 help play
    has out --replay
    lacks out --unroll
}

test_no_command_is_an_error() {
    refuses 'name a command'
    refuses "as in 'admissible solve bin.game'" bin.game
}

test_mistyped_words_get_a_suggestion() {
    refuses "did you mean 'solve'?" slove bin.game
    refuses "did you mean '--budget'?" solve bin.game --buget 3
    refuses "did you mean 'adversary'?" play bin.game -b 3 --against advresary
}

test_a_budget_is_a_whole_number_up_to_two_to_the_62() {
    for budget in -1 2.5 ten '' 4611686018427387905 99999999999999999999999; do
        refuses '--budget takes a whole number' solve bin.game --budget "$budget"
    done
    exits 0 solve bin.game -b12
    has out 'budget 12'
    refuses "did you mean '--budget'?" solve bin.game -budget 3
    exits 0 solve bin.game --budget=3.0
    exits 0 solve bin.game --budget 4611686018427387904
}

test_commands_on_strategies_need_a_budget() {
    refuses 'list needs --budget' list bin.game
    refuses 'play needs --budget' play bin.game
    refuses '--strategy needs --budget' solve bin.game --strategy x.strategy
}

test_flags_that_would_do_nothing_are_refused() {
    refuses "'values' does not take --seed" values bin.game --seed 3
    refuses '--sys is only for a .map' solve go-around.grid --sys 1,1
    refuses '--env-actions is only for PDDL' solve bin.game --env-actions a
    refuses '--default-cost is only for PDDL' solve bin.game --default-cost 1
    refuses '--cell is only for a ROS map' solve go-around.grid --cell 1
    refuses '--mark is only for a grid' solve bin.game --mark a=1,1
    refuses '--people is only for a grid' play bin.game -b 3 --people 2
    refuses 'walkers is only for a grid' play bin.game -b 3 --against walkers
    refuses '--dialect needs --task' solve bin.game --dialect spot
    refuses 'do not go together' play bin.game -b 3 --replay x --against helper
    refuses 'which is binary' solve bin.game -o bin.strategy
    refuses 'given twice' solve bin.game -b 3 -b 4
}

test_standard_input_serves_one_reader() {
    refuses 'standard input is needed twice' play - -b 3 --against me <bin.game
}

test_a_misleading_name_gets_a_hint() {
    cp go-around.grid board.txt
    refuses 'add --format grid, map' solve board.txt
    refuses "'export' writes .game text" export bin.game -o bin.adm
    refuses 'write --task-file errand.ltlf' solve bin.game --task errand.ltlf
    refuses '--json needs standard output' solve bin.game --budget 3 --strategy - --json
}

run_tests
