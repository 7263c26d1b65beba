#!/bin/sh
# Made the images here, with netpbm 11.1 and its libpng. The tests do not run it.
# tests/ros/pixels.c has the same formulas, and holds each pixel of each file against them.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# plain WIDTH HEIGHT TOP SHADES CHANNEL...: a text PGM or PPM, of at most SHADES colours unless 0.
# Channel 3 is alpha.
plain() {
    awk -v arguments="$*" '
    function noise(x, y, c) { return (x * x * 2654 + y * 40503 + x * y * 977 + c * 21011 + 9) % 65537 }
    function sample(x, y, c) { return c == 3 && x % 3 == 1 ? top : noise(x, y, c) % (top + 1) }
    function skewed(x, y) { return int(255 / (1 + noise(x, y % 150, 0) % 4096 / 16)) }
    BEGIN {
        count = split(arguments, a); width = a[1]; height = a[2]; top = a[3]; shades = a[4]
        print (count == 5 ? "P2" : "P3"), width, height, top
        for (y = 0; y < height; y++) {
            for (x = 0; x < width; x++)
                for (i = 5; i <= count; i++)
                    printf " %d", (width > 100 ? skewed(x, y) : \
                        shades ? sample(noise(x, y, 0) % shades, 1, a[i]) : sample(x, y, a[i]))
            print ""
        }
    }'
}
grey() { plain 13 11 "$1" 0 0; }
rgb() { plain 13 11 "$1" "${2:-0}" 0 1 2; }

for depth in 1 2 4 8 16; do
    grey $(((1 << depth) - 1)) | pamtopng >"grey-$depth.png"
done
for depth in 1 2 4 8; do
    rgb 255 $((depth == 8 ? 40 : 1 << depth)) | pnmtopng >"palette-$depth.png"
done
for depth in 8 16; do
    top=$(((1 << depth) - 1))
    plain 13 11 $top 0 3 >"$work/alpha"
    rgb $top | pamtopng >"rgb-$depth.png"
    grey $top | pnmtopng -force -alpha="$work/alpha" >"grey-alpha-$depth.png"
    rgb $top | pnmtopng -force -alpha="$work/alpha" >"rgb-alpha-$depth.png"
done

# The transparent colour is that of the first pixel.
grey 15 | pnmtopng -force -transparent==rgb:9/9/9 >grey-key-4.png
grey 65535 | pnmtopng -force -transparent==rgb:0009/0009/0009 >grey-key-16.png
rgb 255 | pnmtopng -force -transparent==rgb:09/1c/2f >rgb-key-8.png
plain 13 11 255 16 3 >"$work/alpha"
rgb 255 16 | pnmtopng -alpha="$work/alpha" >palette-alpha-4.png

for filter in sub up avg paeth; do
    rgb 255 | pnmtopng -force "-$filter" >"rgb-$filter.png"
done
grey 1 | pnmtopng -force -interlace >interlaced-grey-1.png
rgb 255 16 | pnmtopng -interlace >interlaced-palette-4.png
rgb 65535 | pnmtopng -force -interlace -paeth >interlaced-rgb-16.png
plain 3 2 255 0 0 | pnmtopng -force -interlace >interlaced-tiny.png
grey 255 | pnmtopng -force -compression=0 -comp_buffer_size=50 -gamma=0.45 >stored.png
plain 200 200 255 0 0 | pnmtopng -force -nofilter -compression=9 >long.png

grey 255 | pamtopnm >grey-8.pgm
grey 65535 | pamtopnm >grey-16.pgm
grey 1000 | pamtopnm >grey-1000.pgm
grey 1000 | pamtopnm -plain >text.pgm
rgb 255 | pamtopnm >rgb.ppm
rgb 7 | pamtopnm -plain >text.ppm
pngtopam grey-1.png >bits.pbm
pngtopam -plain grey-1.png >text.pbm
