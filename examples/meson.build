subdir('cli')

# The small programs are built with the tests, which run each and compare what it prints.
example_programs = {}
if not cmocka.found()
  subdir_done()
endif

sources = {}
foreach name : ['quickstart', 'controller', 'warehouse', 'navigate', 'execute']
  sources += {name: name + '.c'}
endforeach
if add_languages('cpp', native: false, required: false)
  sources += {'planner': 'planner.cpp', 'crossing': 'crossing.cpp'}
endif
foreach name, source : sources
  example_programs += {
    name: executable(
      name,
      source,
      dependencies: name in ['warehouse', 'crossing', 'navigate', 'execute'] ? worlds_shared_dep : admissible_shared_dep,
      override_options: ['cpp_std=c++17'],
    ),
  }
endforeach

# firmware/Makefile builds the same robot for a microcontroller.
if meson.can_run_host_binaries()
  images = []
  foreach name, solve : {
    'go_around.c': ['games/go-around.grid', '--objective', 'admissible-winning'],
    'door_or_ledge.c': ['games/door-or-ledge.game', '--risk', 'avoid'],
    'ferry.c': ['games/ferry.game', '--objective', 'least-regret'],
  }
    images += custom_target(
      input: solve[0],
      output: name,
      command: [
        'sh', '-c', '"$0" solve "$@" >/dev/null',
        admissible_command.full_path(), '@INPUT@', solve[1], solve[2], '-o', '@OUTPUT@',
      ],
      depends: admissible_command,
    )
  endforeach
  example_programs += {
    'firmware-on-host': executable(
      'firmware-on-host',
      'firmware/robot.c',
      'firmware/host.c',
      images,
      dependencies: admissible_shared_dep,
    ),
  }
endif
