#!/bin/sh
# Installs the last commit as a user would, from the release tarball and from a git clone, and uses
# it from outside the checkout: the command, pkg-config, and the snippets of docs/embedding.md.
set -eu

most_bytes=200000

top=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset PKG_CONFIG_PATH LD_LIBRARY_PATH DESTDIR
clone=$work/clone

fail() {
    echo "install: $*" >&2
    exit 1
}

passed() {
    echo "ok: $*"
}

# Shows a command's output only if it fails.
quietly() {
    "$@" >"$work/log" 2>&1 || fail "$* failed:
$(cat "$work/log")"
}

# prints TEXT COMMAND...
prints() {
    text=$1
    shift
    quietly "$@"
    grep -qF -- "$text" "$work/log" || fail "$* does not print '$text':
$(cat "$work/log")"
}

# runs_as EXAMPLE PROGRAM
runs_as() {
    quietly "$clone/tests/examples/expect.sh" "$clone/tests/examples/$1.txt" "$2"
}

# The code block of the docs whose first line is a comment with this file name.
snippet() {
    awk -v name="$1" '
        /^```/ { inside = 0; first = NR + 1 }
        NR == first && $2 == name { inside = found = 1 }
        inside
        END { exit !found }' "$clone/docs/embedding.md" || fail "docs/embedding.md has no $1"
}

# new_project DIRECTORY BUILD_FILE
new_project() {
    mkdir "$1"
    cp "$clone/examples/quickstart.c" "$1/robot.c"
    snippet "$2" >"$1/$2"
}

# dynamic TAG FILE
dynamic() {
    objdump -p "$2" | awk -v tag="$1" '$1 == tag { print $2 }'
}

# compile OUTPUT COMPILER ARGUMENTS...
compile() {
    output=$1
    shift
    # shellcheck disable=SC2046 # pkg-config prints several words
    quietly "$@" -Wall -Wextra -Wpedantic -Werror $(pkg-config --cflags --libs admissible) -o "$output"
}

# install_from SOURCE NAME MESON_OPTIONS...: installs, and leaves no build to fall back on.
install_from() {
    source=$1
    prefix=$work/$2
    shift 2
    quietly meson setup build "$source" --prefix "$prefix" --libdir lib -Dtests=disabled "$@"
    quietly meson install -C build
    rm -rf build
    export PKG_CONFIG_PATH="$prefix/lib/pkgconfig" LD_LIBRARY_PATH="$prefix/lib"
}

main_job() {
    command=$prefix/bin/admissible
    prints "$(pkg-config --modversion admissible)" "$command" --version
    set -- "$source/examples/games/office.map" --sys 1,1 --env 13,7 --goal 17,1
    prints '"aval":null,"cval":24' "$command" solve "$@" --json
    prints 'Goal reached' "$command" play "$@" --budget 24 --against helper
    quietly "$command" export "$@" -o office.game
    snippet loop.c >drive.c
    compile main_job "${CC:-cc}" -std=c11 "$clone/tests/install/main_job.c" drive.c
    prints '24 actions, 24 spent' ./main_job office.game 30
}

check_shared_object() {
    library=$prefix/lib/libadmissible.so
    [ "$(dynamic SONAME "$library")" = libadmissible.so.1 ] || fail "the soname is wrong"
    needed=$(dynamic NEEDED "$library")
    [ "$needed" = libc.so.6 ] || fail "the library needs more than libc: $needed"
    nm -D --defined-only "$library" >symbols
    grep -q adm_cursor_take symbols || fail "the library does not export the cursor"
    if grep -Ev ' (T adm_[a-z0-9_]+@@?|A )ADMISSIBLE_[0-9.]+$' symbols; then
        fail "these are exported, but are no versioned adm_ functions"
    fi
    strip -o stripped.so "$library"
    bytes=$(wc -c <stripped.so)
    [ "$bytes" -lt $most_bytes ] || fail "$bytes bytes stripped; the limit is $most_bytes"
    passed "the shared object has a soname, needs only libc, exports only versioned adm_" \
        "functions, and has $bytes bytes stripped"
}

check_examples() {
    cp "$source/examples/quickstart.c" "$source/examples/controller.c" "$source/examples/planner.cpp" .
    compile quickstart "${CC:-cc}" -std=c11 quickstart.c
    compile controller "${CC:-cc}" -std=c11 controller.c
    compile planner "${CXX:-c++}" -std=c++17 planner.cpp
    for example in quickstart controller planner; do
        runs_as $example ./$example
    done
    passed "the examples compile alone with pkg-config"
}

# A C block of the page that has a main(), and the text block after it, which is what it prints.
check_program_in() {
    awk '/^```/ { kind = substr($0, 4); block = ""; next }
         kind == "c" { block = block $0 "\n"; if (/^int main/) found = 1; if (found == 1) program = block }
         kind == "text" && found { found = 2; print >"printed" }
         END { printf "%s", program >"program.c"; exit found != 2 }' "$clone/$1" ||
        fail "$1 has no program with its output"
    compile program "${CC:-cc}" -std=c11 program.c
    (cd "$clone" && quietly tests/examples/expect.sh "$work/printed" "$work/program")
    passed "the program in $1 prints what the page says"
}

check_build_systems() {
    new_project meson meson.build
    quietly meson setup meson/build meson
    quietly ninja -C meson/build
    new_project cmake CMakeLists.txt
    quietly cmake -S cmake -B cmake/build
    quietly cmake --build cmake/build
    new_project make Makefile
    quietly make -C make robot robot-static
    for robot in meson/build/robot cmake/build/robot make/robot make/robot-static; do
        runs_as quickstart $robot
    done
    [ "$(dynamic NEEDED make/robot-static)" = libc.so.6 ] || fail "robot-static is not static"
    passed "meson, CMake and make link the installed library"
}

check_subproject() {
    unset PKG_CONFIG_PATH LD_LIBRARY_PATH
    new_project parent meson.build
    mkdir parent/subprojects
    snippet subprojects/admissible.wrap >wrap
    sed "s|^url = .*|url = file://$clone|" wrap >parent/subprojects/admissible.wrap
    quietly meson setup parent/build parent --force-fallback-for admissible
    quietly ninja -C parent/build
    runs_as quickstart parent/build/robot
    [ ! -e parent/build/subprojects/admissible/examples ] || fail "a subproject builds the command"

    quietly meson configure parent/build -Dadmissible:default_library=static
    quietly ninja -C parent/build
    runs_as quickstart parent/build/robot
    [ "$(dynamic NEEDED parent/build/robot)" = libc.so.6 ] || fail "the subproject is not static"
    passed "it works as a meson subproject from a git URL, shared and static"
}

quietly git clone "file://$top" "$clone"
quietly meson setup dist "$clone" -Dtests=disabled
quietly meson dist -C dist --no-tests
mkdir unpacked
tar -xf dist/meson-dist/admissible-*.tar.xz -C unpacked --strip-components 1

install_from "$work/unpacked" from-tarball
main_job
passed "installed from the tarball, the command and the library solve and play a map"
check_shared_object
check_examples
for page in README.md docs/checking.md docs/frontends.md; do
    check_program_in $page
done
check_build_systems

# The release build has been seen, and one without optimisation is quicker.
install_from "$clone" from-clone -Doptimization=0
main_job
passed "installed from a clone, they do the same"
check_subproject
