# shellcheck shell=sh
# Runs tests of the command, whose path is the script's argument, from the top of the source tree.
# A test is a function. Each starts in a directory of its own that has the example games.

command_path=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
examples=$PWD/examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    printf '%s\n' "$@"
    tail -n 30 out err
    exit 1
}

# exits STATUS ARGUMENT...: runs the command, with its output in the files `out` and `err`.
exits() {
    wanted=$1
    shift
    status=0
    "$command_path" "$@" >out 2>err || status=$?
    [ "$status" = "$wanted" ] || fail "admissible $*: status $status, not $wanted"
}

has() {
    grep -qF -e "$2" "$1" || fail "$1 lacks: $2"
}

lacks() {
    [ -f "$1" ] || fail "there is no $1"
    ! grep -qF -e "$2" "$1" || fail "$1 has: $2"
}

# count FILE TEXT N: N lines have the text.
count() {
    [ "$(grep -cF -e "$2" "$1")" = "$3" ] || fail "$1 has not $3 lines with: $2"
}

same() {
    diff "$1" "$2" || fail "$1 and $2 differ"
}

# refuses MESSAGE ARGUMENT...
refuses() {
    message=$1
    shift
    exits 2 "$@"
    has err "$message"
}

# write FILE LINE...
write() {
    file=$1
    shift
    printf '%s\n' "$@" >"$file"
}

# Runs every function of the calling script whose name starts with `test_`, and reports in TAP.
run_tests() {
    number=0
    failed=0
    names=$(sed -n 's/^test_\([a-z0-9_]*\)() {$/\1/p' "$0")
    for name in $names; do
        number=$((number + 1))
        mkdir "$scratch/$name"
        cp "$examples"/games/*.game "$examples"/games/*.grid "$scratch/$name"
        if (cd "$scratch/$name" && "test_$name") >"$scratch/log" 2>&1 </dev/null; then
            echo "ok $number - $name"
        else
            echo "not ok $number - $name"
            sed 's/^/# /' "$scratch/log"
            failed=1
        fi
    done
    echo "1..$number"
    [ "$number" -gt 0 ] && [ "$failed" = 0 ]
}
