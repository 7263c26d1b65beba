image: map.pgm
mode: trinary
resolution: 0.050000
origin: [-10.000000, -1e1, 0.7]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.196
