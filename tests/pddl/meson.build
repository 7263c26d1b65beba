pddl_test_deps = [support_dep, worlds_shared_dep]
pddl_fixture = static_library('pddl_fixture', 'fixture.c', 'generate.c', dependencies: pddl_test_deps)

foreach name : [
  'chances',
  'comparisons',
  'conditions',
  'costs',
  'derived',
  'durative',
  'effects',
  'faults',
  'habits',
  'handle',
  'look',
  'look_until',
  'manipulator',
  'nominal',
  'reading',
  'refusals',
  'tasks',
]
  test(
    'pddl-' + name,
    executable(name, name + '.c', link_with: pddl_fixture, dependencies: pddl_test_deps),
    suite: 'pddl',
    kwargs: cmocka_options,
  )
endforeach

executable(
  'making',
  'making.c',
  '../bench/common.c',
  c_args: posix_args,
  include_directories: '..',
  dependencies: [admissible_shared_dep, meson.get_compiler('c').find_library('dl', required: false)],
  build_by_default: false,
)
