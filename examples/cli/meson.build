# The readers of .strategy files and recorded runs need nothing else of the command.
cli_readers_dep = declare_dependency(
  link_with: static_library(
    'cli_readers',
    'menu.c',
    'names.c',
    'run_file.c',
    'strategy_file.c',
    c_args: posix_args,
    include_directories: public_include,
  ),
  include_directories: [public_include, include_directories('..')],
)

subdir('picture')

admissible_command = executable(
  'admissible',
  'animate.c',
  'arguments.c',
  'ask.c',
  'cgroup.c',
  'check.c',
  'course.c',
  'dot.c',
  'draw.c',
  'ending.c',
  'enumerate.c',
  'escape.c',
  'explain.c',
  'export.c',
  'files.c',
  'help.c',
  'host.c',
  'input.c',
  'job.c',
  'json.c',
  'list.c',
  'load.c',
  'main.c',
  'options.c',
  'outputs.c',
  'places.c',
  'play.c',
  'players.c',
  'positions.c',
  'ruin.c',
  'run.c',
  'save_image.c',
  'save_strategy.c',
  'shelter.c',
  'sink.c',
  'solution_json.c',
  'solution_text.c',
  'solve.c',
  'story.c',
  'story_json.c',
  'task.c',
  'usage.c',
  'values.c',
  'view.c',
  'warnings.c',
  c_args: posix_args,
  dependencies: [cli_readers_dep, picture_dep, worlds_static_dep],
  install: true,
)

# The man page's writer runs where the build does, so a cross build needs a compiler for there too.
if add_languages('c', native: true, required: false)
  man_page = custom_target(
    output: 'admissible.1',
    command: [executable('write-man-page', 'man_page.c', 'usage.c', native: true), meson.project_version()],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
    install_tag: 'man',
  )
else
  man_page = disabler()
  warning('There is no C compiler for the build machine, so the man page is left out.')
endif
