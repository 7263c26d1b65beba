grid_include = [public_include, include_directories('..')]

# Whoever uses this also links libadmissible, shared or static.
grid_dep = declare_dependency(
  link_with: static_library(
    'grid',
    'board.c',
    'draw.c',
    'explore.c',
    'range.c',
    'read_grid.c',
    'read_map.c',
    'show.c',
    'size.c',
    'svg.c',
    'trail.c',
    include_directories: grid_include,
  ),
  include_directories: grid_include,
)
