# The navigator's benchmarks have the same people, and the fuzzer the same readers.
crowd_dep = declare_dependency(
  link_with: static_library(
    'crowd',
    'columns.c',
    'recording.c',
    'request.c',
    'robot.c',
    'tracks.c',
    'walkers.c',
    c_args: posix_args,
    dependencies: cli_readers_dep,
    include_directories: cli_include,
  ),
  include_directories: cli_include,
)

command_sources += files('navigation.c', 'protocol.c', 'settings.c', 'simulation.c')
