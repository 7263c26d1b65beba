# A lobby of 16 x 9 m, with a store room at the lower left and an office at the upper right.
image: lobby.png
mode: trinary
resolution: 0.05
origin: [0, 0, 0]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.196
