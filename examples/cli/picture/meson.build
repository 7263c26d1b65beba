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
    include_directories: public_include,
  ),
  include_directories: [public_include, include_directories('../..')],
)
