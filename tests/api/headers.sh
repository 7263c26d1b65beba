#!/bin/sh
# headers.sh LIBRARY: the headers stand alone, and agree with the version script and the library.
# CC and CXX name the compilers; without CXX, C++ is skipped. It prints TAP.
set -eu
export LC_ALL=C
library=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

count=0
# holds NAME COMMAND...
holds() {
    count=$((count + 1))
    name=$1
    shift
    if "$@" >&2; then echo "ok $count - $name"; else echo "not ok $count - $name"; fi
}

# Each is included twice, to try its guard, and must declare what it uses.
compile_alone() {
    for header in include/admissible/*.h; do
        printf '#include <%s>\n' "${header#include/}" "${header#include/}" |
            "$@" -Iinclude -Wall -Wextra -Wpedantic -Wconversion -Werror -fsyntax-only - || return 1
    done
}

functions_in() {
    grep -oE 'adm_[a-z0-9_]+ *\(' | tr -d ' (' | sort -u
}

# The functions that are declared, marked for export or not. A line of a typedef names none.
echo '#include <admissible/admissible.h>' >"$work/all.c"
# shellcheck disable=SC2086 # a compiler may be several words
${CC:-cc} -Iinclude -E -P "$work/all.c" | grep -v '^typedef' | functions_in >"$work/declared"
sed -n 's/^ *\(adm_[a-z0-9_]*\);$/\1/p' lib/admissible.map | sort >"$work/listed"
nm -D --defined-only "$library" | awk '$2 != "A" && $3 !~ /^_/ { print $3 }' >"$work/symbols"
sed -n 's/@@ADMISSIBLE_[0-9.]*$//p' "$work/symbols" | sort >"$work/exported"

all_are_included() {
    (cd include && printf '%s\n' admissible/*.h) >"$work/headers"
    grep -o 'admissible/[a-z_]*\.h' include/meson.build | diff "$work/headers" - &&
        grep -oh 'admissible/[a-z_]*\.h' "$work/all.c" include/admissible/admissible.h | sort |
        diff "$work/headers" -
}

# A C++ program that takes each function's address must ask for its C name.
have_c_linkage() {
    {
        cat "$work/all.c"
        sed 's/.*/auto *address_of_& = &;/' "$work/declared"
    } | "$@" -Iinclude -c -o "$work/all.o" - &&
        nm -u "$work/all.o" | awk '/adm_/ { print $2 }' | sort | diff "$work/declared" -
}

all_meet_bad_arguments() {
    cat tests/api/*_arguments.c tests/api/getters.c | grep -oE 'adm_[a-z0-9_]+' | sort -u |
        comm -23 "$work/declared" - | diff /dev/null -
}

holds 'the headers declare functions' grep -qx adm_cursor_take "$work/declared"
holds 'the version script lists those that are declared' diff "$work/declared" "$work/listed"
holds 'the library exports those that are declared' diff "$work/declared" "$work/exported"
holds 'each export has a version' test "$(wc -l <"$work/symbols")" = "$(wc -l <"$work/exported")"
holds 'each function is in the tests of bad arguments' all_meet_bad_arguments
holds 'each header is installed and in admissible.h' all_are_included
# shellcheck disable=SC2086
holds 'each header compiles alone as C11' compile_alone ${CC:-cc} -x c -std=c11
if [ -n "${CXX-}" ]; then
    # shellcheck disable=SC2086
    holds 'each header compiles alone as C++17' compile_alone $CXX -x c++ -std=c++17
    # shellcheck disable=SC2086
    holds 'each function has C linkage in C++' have_c_linkage $CXX -x c++ -std=c++17
fi
echo "1..$count"
