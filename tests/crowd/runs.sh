#!/bin/sh
# runs.sh CROWD: a few of the benchmark's trips. The navigator must not drive into those whom a
# straight line meets, and a wider assumed reach must be left less often.
set -eu
program=$1

# expect CONDITION ARGUMENT...: the condition is awk's, on the columns of the report.
expect() {
    condition=$1
    shift
    report=$("$program" "$@")
    printf '%s\n' "$report"
    printf '%s\n' "$report" | awk '
        /^straight / { careless = $3 }
        /^navigator / { touched = $2; to_blame = $3; stuck = $4; time = $5; walls = $9 }
        /%$/ { left[$1, $2] = $8 + 0 }
        $2 == 360 { scanned++; to_blame = $4; walls = $9 }
        /^a new goal / { waits = $6 }
        END { exit !('"$condition"') }'
}

expect 'careless > 4 && touched < 3 && to_blame + stuck == 0 && time > 1 && time < 1.5' --trips 12
expect 'careless > 0 && to_blame + stuck == 0 && time > 1' --trips 2 --robot omni
expect 'careless == 2 && to_blame + stuck == 0 && time > 1' --trips 2 --robot cart chase
expect 'time > 1 && to_blame + walls == 0' --trips 1 --robot rover examples/games/lobby.yaml
expect 'scanned == 1 && to_blame + walls == 0' --trips 1 --robot omni --scan examples/games/lobby.yaml
expect 'left["0.5", "2.5"] > 0 && left["2.0", "2.5"] < left["0.5", "2.5"]' --trips 1 --price
expect 'waits == "0"' --replan 400
