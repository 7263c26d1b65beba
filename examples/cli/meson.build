# The readers of .strategy files and recorded runs need nothing else of the command.
cli_readers_dep = declare_dependency(
  link_with: static_library(
    'cli_readers',
    'names.c',
    'run_file.c',
    'strategy_file.c',
    c_args: posix_args,
    include_directories: public_include,
  ),
  include_directories: [public_include, include_directories('..')],
)

absent = is_variable('pddl_dep') ? [] : ['-DNO_PDDL']
if import('fs').size('../../lib/task/meson.build') < 30
  absent += '-DNO_TASKS'
endif

admissible_command = executable(
  'admissible',
  'absent.c',
  'arguments.c',
  'ask.c',
  'check.c',
  'dot.c',
  'draw.c',
  'escape.c',
  'explain.c',
  'export.c',
  'files.c',
  'help.c',
  'host.c',
  'job.c',
  'json.c',
  'list.c',
  'main.c',
  'options.c',
  'play.c',
  'players.c',
  'positions.c',
  'run.c',
  'save_image.c',
  'save_strategy.c',
  'sink.c',
  'solve.c',
  'task.c',
  'values.c',
  c_args: posix_args + absent,
  dependencies: [cli_readers_dep, grid_dep, get_variable('pddl_dep', []), admissible_static_dep],
  install: true,
)
