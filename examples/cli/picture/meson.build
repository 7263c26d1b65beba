picture_dep = declare_dependency(
  link_with: static_library(
    'picture',
    'board.c',
    'film.c',
    'motion.c',
    'plan.c',
    'still.c',
    'svg.c',
    'track.c',
    'trail.c',
    'trip.c',
    'trip_film.c',
    include_directories: cli_include,
  ),
  include_directories: cli_include,
)
