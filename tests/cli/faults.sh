#!/bin/sh
# Limits, failed writes and signals.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

test_limits_are_named_with_their_flags() {
    refuses '(see --state-limit)' solve go-around.grid --state-limit 10
    refuses '(see --memory-limit)' solve go-around.grid --memory-limit 16K
    exits 0 solve go-around.grid --memory-limit 0.5GiB --state-limit 100000
    refuses 'such as 500M' solve go-around.grid --memory-limit lots
}

test_a_closed_standard_output_is_an_error() {
    status=0
    "$command_path" solve bin.game >&- 2>err || status=$?
    [ "$status" = 2 ] || fail "status $status"
    has err 'cannot write to standard output'
}

test_a_closed_pipe_is_an_error() {
    {
        "$command_path" list go-around.grid --budget 30 2>err
        echo "status $?" >result
    } | head -n 1 >out
    has result 'status 2'
    has err 'cannot write to standard output'
}

# Runs the command with room for one block a file.
keeps_the_old_file() {
    write "$1" old
    file=$1
    shift
    (ulimit -f 1 && refuses "$file: cannot write" "$@" "$file") || exit 1
    count "$file" old 1
    count "$file" '' 1
    [ -z "$(find . -name '.?*')" ] || fail 'a temporary file is left'
}

test_a_failed_write_leaves_the_old_file() {
    keeps_the_old_file t.adm solve go-around.grid -o
    keeps_the_old_file t.c solve go-around.grid -o
    keeps_the_old_file t.strategy solve go-around.grid -b 12 --strategy
    keeps_the_old_file t.game export go-around.grid -o
    keeps_the_old_file t.svg draw go-around.grid -o
}

test_an_input_is_not_written_over() {
    refuses 'is an input' solve bin.game -o ./bin.game
    ln -s bin.game link.strategy
    refuses 'is an input' solve bin.game -b 3 --strategy link.strategy
    # shellcheck disable=SC2094
    refuses 'is an input' export - -o bin.game <bin.game
    has bin.game initial
}

test_two_outputs_are_never_one_file() {
    mkdir folder
    ln -s folder other
    ln -s folder/s.adm dangling
    for same in folder/s.adm ./folder/s.adm other/../folder/s.adm other/s.adm dangling; do
        refuses 'give each its own file' solve door.game -b 12 -o folder/s.adm --strategy "$same"
    done
    [ ! -e folder/s.adm ] || fail 'a file was made'
    exits 0 solve door.game -b 12 -o folder/s.adm --strategy s.adm
    ln folder/s.adm hard
    refuses 'give each its own file' solve door.game -b 12 -o folder/s.adm --strategy hard
    refuses 'give each its own file' solve door.game -b 12 -o - --strategy /dev/stdout
    refuses 'give each its own file' play go-around.grid -b 12 --record r.svg --animate ./r.svg
}

test_a_log_that_is_appended_to_keeps_its_lines() {
    for path in /dev/stdout log; do
        write log old
        "$command_path" solve door.game -b 12 --strategy "$path" >>log
        [ "$(head -n 1 log)" = old ] || fail "$path lost the old line"
        has log 'hall corridor'
        has log 'Worst case:'
    done
}

# A shell's background job ignores SIGINT, and SIGTERM takes the same path.
test_a_signal_ends_the_command_and_writes_no_file() {
    mkfifo answers questions
    "$command_path" play bin.game -b 3 --prefer me --record r.run <answers 2>questions >out &
    job=$!
    exec 3>answers 4<questions
    read -r _ <&4
    kill -TERM "$job"
    exec 3>&-
    cat <&4 >err
    status=0
    wait "$job" || status=$?
    [ "$status" -gt 128 ] || fail "status $status"
    has err interrupted
    [ ! -e r.run ] || fail 'the run was saved'
}

run_tests
