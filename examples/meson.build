subdir('cli')

# The small programs are built with the tests, which run each and compare what it prints.
example_programs = {}
if not cmocka.found()
  subdir_done()
endif

sources = {'quickstart': 'quickstart.c', 'controller': 'controller.c', 'warehouse': 'warehouse.c'}
if add_languages('cpp', native: false, required: false)
  sources += {'planner': 'planner.cpp', 'crossing': 'crossing.cpp'}
endif
foreach name, source : sources
  example_programs += {
    name: executable(
      name,
      source,
      dependencies: name in ['warehouse', 'crossing'] ? worlds_shared_dep : admissible_shared_dep,
      override_options: ['cpp_std=c++17'],
    ),
  }
endforeach

# firmware/Makefile builds the same robot for a microcontroller.
if meson.can_run_host_binaries()
  image = custom_target(
    input: 'games/go-around.grid',
    output: 'go_around.c',
    command: [
      'sh', '-c', '"$0" solve "$1" --objective admissible-winning -o "$2" >/dev/null',
      admissible_command.full_path(), '@INPUT@', '@OUTPUT@',
    ],
    depends: admissible_command,
  )
  example_programs += {
    'firmware-on-host': executable(
      'firmware-on-host',
      'firmware/robot.c',
      'firmware/host.c',
      image,
      dependencies: admissible_shared_dep,
    ),
  }
endif
