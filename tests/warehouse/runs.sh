#!/bin/sh
# runs.sh WAREHOUSE: a few of the benchmark's runs. The pilot must arrive where replanning collides.
set -eu
program=$1

# expect CONDITION ARGUMENT...: the condition is awk's, on the counts and costs of the report.
expect() {
    condition=$1
    shift
    report=$("$program" --repeats 1 "$@")
    printf '%s\n' "$report"
    printf '%s\n' "$report" | awk '
        /^pilot / { arrived = $2; cost = $5 }
        /^avoid cells / { careless = $4 }
        /^avoid neighbours / { shy_cost = $6 }
        END { exit !('"$condition"') }'
}

expect 'arrived == 12 && careless > 0 && cost >= 1 && cost <= 1.1 && cost < shy_cost' --runs 12
expect 'arrived == 3 && cost >= 1 && cost <= 1.1' --runs 3 --errand --people 10 --pilot-only
expect 'arrived == 3 && cost == 1 && shy_cost == 1' examples/games/office.map --runs 3 --people 0 --tiles 2 --repeats 2
expect 'arrived < 6' --runs 6 --people 100 --standing 100 --pilot-only
expect 'arrived == 6 && cost <= 1.2' --runs 6 --people 100 --standing 100 --wall-off --pilot-only
