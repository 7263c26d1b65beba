#!/bin/sh
# How many planning problems of a folder `solve --look-seconds` answers.
#
#   tests/bench/coverage.sh COMMAND FOLDER [EXPECTED.tsv]
#
# EXPECTED.tsv has a line of headings, and then for each problem: its domain and its file, both
# relative to FOLDER; its best case; and the cost of some play. A cost may be `inf`, or `-` if it is
# not known. Without the table, each problem goes with the domain beside it whose file name has the
# same numbers, or else with the first.
#
# LOOK_SECONDS is the time for each (default 5). The run fails if an answer is missing, more than a
# second late or contradicts the table, or if it took more than 2 GB, where GNU time can tell.
set -eu

if [ $# -lt 2 ] || [ $# -gt 3 ] || [ ! -d "$2" ] || [ ! -f "${3:-$0}" ]; then
    echo "usage: $0 COMMAND FOLDER [EXPECTED.tsv]" >&2
    exit 2
fi
command=$1
folder=$2
seconds=${LOOK_SECONDS:-5}
patience=$(echo "$seconds" | awk '{ print 2 * $1 + 5 }')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

numbers_of() {
    basename "$1" | tr -cs '0-9' ' '
}

domain_of() (
    cd "$folder"
    grep -ilE '\( *domain[[:space:]]' "$(dirname "$1")"/*.pddl >"$scratch/domains" || true
    while IFS= read -r domain; do
        [ "$(numbers_of "$domain")" = "$(numbers_of "$1")" ] || continue
        echo "$domain"
        return
    done <"$scratch/domains"
    head -n 1 "$scratch/domains"
)

find_problems() {
    (cd "$folder" && find . -name '*.pddl' -exec grep -ilE '\( *problem[[:space:]]' {} +) |
        sed 's|^\./||' | sort | while IFS= read -r problem; do
        printf '%s\t%s\t-\t-\n' "$(domain_of "$problem")" "$problem"
    done
}

# Prints the answer, and leaves the seconds and the peak in KiB as the last line of a file.
solve() {
    set -- timeout -s KILL "$patience" \
        "$command" solve "$folder/$1" "$folder/$2" --look-seconds "$seconds" --json
    if [ -x /usr/bin/time ]; then
        /usr/bin/time -f '%e %M' -o "$scratch/used" "$@" || true
    else
        began=$(date +%s.%N)
        "$@" || true
        echo "$began $(date +%s.%N)" | awk '{ print $2 - $1, 0 }' >"$scratch/used"
    fi
}

if [ $# -eq 3 ]; then tail -n +2 "$3"; else find_problems; fi |
    while IFS='	' read -r domain problem best some; do
        bounds=$(solve "$domain" "$problem" </dev/null 2>/dev/null | sed -n \
            's/null/inf/g; s/.*"aval_bounds":.\(.*\),\(.*\).,"cval_bounds":.\(.*\),\([^]]*\).*/\1 \2 \3 \4/p')
        echo "$(echo "$problem" | tr ' ' _) $best $some $(tail -n 1 "$scratch/used") $bounds"
    done | awk -v seconds="$seconds" '
        function cost(text) { return text == "inf" ? 1e300 : text + 0 }
        function range(low, high) { return low == high ? low : low ".." high }
        {
            fault = ""
            if (NF < 9) fault = "no answer"
            else if ($2 != "-" && (cost($8) > cost($2) || cost($9) < cost($2))) fault = "wrong"
            else if ($3 != "-" && (cost($8) > cost($3) || ($3 == "inf" && $9 != "inf"))) fault = "wrong"
            else if ($4 > seconds + 1) fault = "late"
            else if ($5 * 1024 > 2e9) fault = "too much memory"
            printf "%-48s worst %-10s best %-10s %5.2f s %5d MB  %s\n",
                $1, range($6, $7), range($8, $9), $4, $5 * 1024 / 1e6, fault
            fflush()
            faults += fault != ""
            if (NF < 9) next
            plays += $9 != "inf" || $8 == "inf"
            best += $8 == $9
            both += $8 == $9 && $6 == $7
            wins += $7 != "inf"
        }
        END {
            printf "\nOf %d problems: some play, or none, for %d; the best case for %d; ", NR, plays, best
            printf "both values for %d; a finite worst case for %d; %d faults.\n", both, wins, faults
            exit faults > 0 || NR == 0
        }'
