#!/bin/sh
# firmware.sh BUILD_DIR: builds examples/firmware for a Cortex-M0, checks that it is small and has
# no heap, and holds its moves under QEMU against those of the same program on the host.
set -eu

most_code=10240
most_without_options=8192

fail() {
    echo "firmware.sh: $*" >&2
    exit 1
}

[ $# -eq 1 ] || fail "usage: firmware.sh BUILD_DIR"
for tool in make arm-none-eabi-gcc qemu-system-arm; do
    command -v $tool >/dev/null ||
        fail "$tool is missing; install make, gcc-arm-none-eabi and qemu-system-arm"
done

build=$(cd "$1" && pwd)
source=$(cd "$(dirname "$0")/../../examples/firmware" && pwd)
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
elf=$out/firmware.elf

firmware() {
    timeout 120 make -s -C "$source" OUT="$out" ADMISSIBLE="'$build/examples/cli/admissible'" "$@" \
        </dev/null
}

section_size() {
    arm-none-eabi-size -A "${2:-$elf}" | awk -v name="$1" '$1 == name { print $2 }'
}

ninja -C "$build" examples/cli/admissible examples/firmware-on-host >"$out/log" ||
    fail "the host's build failed: $(cat "$out/log")"
firmware >/dev/null

# No unused function is dropped, so this counts every call of the cursor and the image reader.
code=$(section_size .text)
[ "$code" -lt $most_code ] || fail "$code bytes of code and constants; the limit is $most_code"
arm-none-eabi-nm "$elf" >"$out/symbols"
if grep -E 'alloc|free|sbrk' "$out/symbols"; then
    fail "the firmware has a heap"
fi

"$build/examples/firmware-on-host" >"$out/host"
firmware run >"$out/target" || fail "the run under QEMU failed: $(cat "$out/target")"
diff -u "$out/host" "$out/target" || fail "the firmware's moves are not the host's"

# Without the optional files it is smaller, and does all the same up to the image of least regret.
mkdir "$out/least"
firmware OPTIONAL= OUT="$out/least" >/dev/null
if firmware OPTIONAL= OUT="$out/least" run >"$out/refused" 2>/dev/null; then
    fail "least regret ran without its code"
fi
least=$(section_size .text "$out/least/firmware.elf")
[ "$least" -lt $most_without_options ] ||
    fail "$least bytes without the optional files; the limit is $most_without_options"
{
    sed '/least regret/q' "$out/host"
    echo 'least regret needs regret.c to be linked'
} >"$out/expected"
diff -u "$out/expected" "$out/refused" ||
    fail "the firmware without the optional files does not do as the host"

cat "$out/target"
echo "the same moves as the host: $code bytes of code and constants," \
    "or $least without the optional files," \
    "$(section_size .image) of image, $(section_size .bss) of variables, no heap"
