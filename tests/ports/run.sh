#!/bin/sh
# Builds both libraries and the command with musl, for 32-bit ARM and for 64-bit ARM, with every
# warning an error. On each of them, the runs of commands.sh must print and save the same bytes as
# the native build's. The ARM builds run in QEMU. .ci/run installs the tools.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=examples/prepare.sh
. "$top/examples/prepare.sh"
ports=$top/build-ci/ports
mkdir -p "$ports"

fail() {
    echo "ports: $*" >&2
    exit 1
}

# compile PORT [MESON OPTION...]
compile() {
    port=$1
    shift
    build "build-ci/ports/$port" -Dtests=disabled -Dwerror=true "$@"
}

# cross_compile PORT CPU_FAMILY COMPILER
cross_compile() {
    cat >"$ports/$1.ini" <<END
[binaries]
c = '$3'

[host_machine]
system = 'linux'
cpu_family = '$2'
cpu = '$2'
endian = 'little'
END
    compile "$1" --cross-file "$ports/$1.ini"
}

# expect 'STATUS...' ARGUMENT...: runs the command, and adds all that it says to the record.
expect() {
    statuses=$1
    shift
    echo "\$ admissible $*" | tee -a stdout >>stderr
    status=0
    # shellcheck disable=SC2086 # the launcher is several words, or none
    $launcher "$ports/$port/examples/cli/admissible" "$@" >>stdout 2>>stderr || status=$?
    echo "exit $status" >>stdout
    case " $statuses " in
    *" $status "*) ;;
    *) fail "$port: 'admissible $*' exits with $status: $(tail -n 3 stderr)" ;;
    esac
}

# A mistyped run would fail alike everywhere, so each says whether it is meant to be refused.
answers() {
    expect '0 1' "$@"
}

refuses() {
    expect 2 "$@"
}

# record FOLDER PORT [LAUNCHER]: fills a new folder with what the runs print and save,
# but for the times that --json reports.
record() (
    port=$2
    launcher=${3:-}
    rm -rf "${ports:?}/$1"
    mkdir "$ports/$1"
    cd "$ports/$1"
    # shellcheck source=tests/ports/commands.sh
    . "$top/tests/ports/commands.sh" </dev/null
    sed -i -E 's/("(load|solve)_seconds"):[0-9.]+/\1/g' stdout
)

# is_as_native FOLDER
is_as_native() {
    diff -r -F '^\$ admissible' -U 1 "$ports/native.out" "$ports/$1" >"$ports/differences"
}

# check PORT [LAUNCHER]
check() {
    record "$1.out" "$@"
    is_as_native "$1.out" || fail "$1 differs from the native build:
$(head -n 60 "$ports/differences")"
    echo "ok: $1 prints and saves the same in $(grep -c '^exit ' "$ports/$1.out/stdout") runs"
}

# A launcher that spoils a line of output and a saved image.
spoiled() {
    "$@" && ended=0 || ended=$?
    case $* in
    *--version) echo ;;
    *'-o winning.adm') printf x >>winning.adm ;;
    esac
    return "$ended"
}

# The native build is only the yardstick here, and compiles far more quickly unoptimised.
compile native -Doptimization=0
record native.out native

record spoiled.out native spoiled
if is_as_native spoiled.out || [ "$(grep -cE '^(diff|Binary) ' "$ports/differences")" != 2 ]; then
    fail "the comparison does not find just the two spoiled files: $(cat "$ports/differences")"
fi
echo "ok: the comparison notices a changed line and a changed file"

cross_compile musl "$(uname -m)" musl-gcc
check musl
cross_compile armhf arm arm-linux-gnueabihf-gcc
check armhf 'qemu-arm -L /usr/arm-linux-gnueabihf'
cross_compile aarch64 aarch64 aarch64-linux-gnu-gcc
check aarch64 'qemu-aarch64 -L /usr/aarch64-linux-gnu'
