# The benchmark of the navigator has the same people.
crowd_dep = declare_dependency(
  link_with: static_library(
    'crowd',
    'tracks.c',
    'walkers.c',
    c_args: posix_args,
    include_directories: cli_include,
  ),
  include_directories: cli_include,
)

command_sources += files('navigation.c', 'protocol.c', 'robot.c', 'settings.c', 'simulation.c', 'request.c')
