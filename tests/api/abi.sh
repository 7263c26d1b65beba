#!/bin/sh
# Holds the shared object's ABI against the baseline, and shows that the comparison can fail.
#   --renew   also writes the ABI as the new baseline, so that what was added is kept too
# To break the ABI on purpose, for a new soname, delete the baseline and then renew it.
# It needs meson, gcc and abigail-tools, on a 64-bit Linux.
set -eu

top=$(cd "$(dirname "$0")/../.." && pwd)
baseline=$top/tests/api/baseline.abi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "abi.sh: $*" >&2
    exit 1
}

# Builds the copy, and describes what its public headers show.
describe() {
    ninja -C build >log || fail "$(cat log)"
    abidw --headers-dir include/admissible --drop-private-types --exported-interfaces-only \
        --drop-undefined-syms --no-architecture --no-corpus-path --no-comp-dir-path --no-show-locs \
        --no-elf-needed --no-parameter-names --short-locs --type-id-style hash \
        --out-file now.abi build/lib/libadmissible.so
    # With no debug information there are symbols but no types, and any change would pass.
    [ "$(grep -c '<elf-symbol ' now.abi)" = "$(grep -c ' elf-symbol-id=' now.abi)" ] ||
        fail "some functions have no debug information"
}

compare() {
    abidiff --no-default-suppression --no-added-syms "$1" now.abi
}

# change SED_SCRIPT FILE...
change() {
    script=$1
    shift
    for file; do
        cp "$file" before
        sed "$script" before >"$file"
        ! cmp -s before "$file" || fail "'$script' no longer changes $file"
    done
}

# caught WHAT WORD: the changes since the last comparison fail it, and the report has the word.
caught() {
    mv now.abi last.abi
    describe
    status=0
    compare last.abi >report || status=$?
    # Bits 0 and 1 stand for errors of abidiff itself.
    if [ $status -lt 4 ] || [ $((status & 3)) != 0 ] || ! grep -qF "$2" report; then
        fail "$1 goes unnoticed: status $status; $(cat report)"
    fi
    echo "ok: $1 fails"
}

case "$*" in
'' | --renew) ;;
*) fail "usage: tests/api/abi.sh [--renew]" ;;
esac

cd "$top"
cp -R include lib pkgconfig meson.build meson_options.txt "$work"
cd "$work"
# abidw tells public headers by their base names, which some private ones share.
change '1s/^/#line 1 "private"\n/' lib/*/*.h
CC=gcc meson setup build -Dbuildtype=debug -Dcommand=disabled -Dtests=disabled >log ||
    fail "$(cat log)"
describe
if [ $# = 0 ] || [ -f "$baseline" ]; then
    compare "$baseline" || fail "programs linked with an earlier release would break"
    echo "ok: the ABI keeps to the baseline"
fi
[ $# = 0 ] || cp now.abi "$baseline"
! grep "='/" "$baseline" || fail "the baseline has absolute paths"

echo 'ADM_API int adm_added(void) { return 0; }' >>lib/base/status.c
echo 'ADMISSIBLE_1.99 { global: adm_added; };' >>lib/admissible.map
change 's/^struct adm_context {/& long added;/' lib/base/context.h
change 's/^    ADM_DIALECT_PAPER = 1,/& ADM_DIALECT_ADDED = 99,/' include/admissible/task.h
describe
grep -q adm_added now.abi || fail "the added function is not exported"
compare "$baseline" >report || fail "a harmless change is refused: $(cat report)"
echo "ok: a new function, a new enumerator and a change to a private struct pass"

change 's/uint64_t adm_report_position_count/uint32_t adm_report_position_count/' \
    include/admissible/check.h lib/check/report.c
caught "a changed signature" adm_report_position_count

change 's/^} adm_counterexample;/uint64_t added; &/' include/admissible/check.h
caught "a change to a public struct" adm_counterexample

change 's/ADM_DIALECT_SPOT = 2/ADM_DIALECT_SPOT = 3/' include/admissible/task.h
caught "a renumbered enumerator" ADM_DIALECT_SPOT

change '/adm_walk;/d' lib/admissible.map
caught "a function that is gone" adm_walk
