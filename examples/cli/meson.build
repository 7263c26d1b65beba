cli_include = [public_include, include_directories('..')]

# The readers of .strategy files and recorded runs need nothing else of the command.
cli_readers_dep = declare_dependency(
  link_with: static_library(
    'cli_readers',
    'input/menu.c',
    'output/names.c',
    'input/run_file.c',
    'input/sensed.c',
    'input/strategy_file.c',
    c_args: posix_args,
    include_directories: cli_include,
  ),
  include_directories: cli_include,
)

command_sources = files('main.c')
subdir('host')
subdir('output')
subdir('options')
subdir('picture')
subdir('job')
subdir('input')
subdir('results')
subdir('running')
subdir('navigation')
subdir('commands')

admissible_command = executable(
  'admissible',
  command_sources,
  c_args: posix_args,
  dependencies: [cli_readers_dep, crowd_dep, picture_dep, worlds_static_dep],
  install: true,
)

# The man page's writer runs where the build does, so a cross build needs a compiler for there too.
if add_languages('c', native: true, required: false)
  man_page_writer = executable(
    'write-man-page',
    'options/man_page.c',
    'options/usage.c',
    include_directories: cli_include,
    native: true,
  )
  man_page = custom_target(
    output: 'admissible.1',
    command: [man_page_writer, meson.project_version()],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
    install_tag: 'man',
  )
else
  man_page = disabler()
  warning('There is no C compiler for the build machine, so the man page is left out.')
endif
