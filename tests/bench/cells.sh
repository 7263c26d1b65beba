#!/bin/sh
# What `solve --look-seconds` knows of cells that are too large to solve whole in that time.
#
#   tests/bench/cells.sh COMMAND
#
# Each cell of write_cell.sh is solved for its goal, and for the same goal as a task. The run fails
# if a look finds no sure win.
set -eu

if [ $# -ne 1 ]; then
    echo "usage: $0 COMMAND" >&2
    exit 2
fi
command=$(realpath "$(command -v "$1")")
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# row KIND FLAG...
row() {
    printf '%5s %6s %5s %7s  %s  ' "$boxes" "$places" "$moves" "$seconds" "$1"
    shift
    "$command" solve cell.pddl sort.pddl --env-actions shift --look-seconds "$seconds" --json "$@" \
        </dev/null >answer || true
    sed 's/null/inf/g; s/.*"aval_bounds":.\(.*\),\(.*\).,"cval_bounds":.\(.*\),\([^]]*\).*/worst \1..\2, best \3..\4/' answer
    grep -q '"aval_bounds":.[0-9]*,[0-9]' answer || failed=1
}

failed=0
echo 'boxes places moves seconds'
while read -r boxes places moves seconds; do
    task=$("$here/write_cell.sh" "$boxes" "$places" "$moves")
    row goal
    row task --task "$task"
done <<'END'
10 20 0 2
5 10 2 5
10 20 1 5
6 12 2 20
END
exit $failed
