libm = meson.get_compiler('c').find_library('m', required: false)
navigator_deps = [support_dep, worlds_shared_dep, libm]
navigator_fixture = static_library(
  'navigator_fixture',
  'fixture.c',
  'laser.c',
  'machine.c',
  dependencies: navigator_deps,
)

foreach name : [
  'changes',
  'choices',
  'errands',
  'faults',
  'guarantee',
  'held_up',
  'scans',
  'settings',
  'ways',
  'wheels',
]
  program = executable(name, name + '.c', link_with: navigator_fixture, dependencies: navigator_deps)
  test('navigator-' + name, program, suite: 'navigator', kwargs: cmocka_options)
endforeach

test(
  'navigator-geometry',
  executable(
    'geometry',
    'geometry.c',
    'fixture.c',
    '../../lib/worlds/common/plane.c',
    '../../lib/worlds/navigator/geometry.c',
    include_directories: private_include,
    dependencies: navigator_deps,
  ),
  suite: 'navigator',
  kwargs: cmocka_options,
)

test(
  'navigator-terms',
  executable(
    'terms',
    'terms.c',
    navigator_sources,
    c_args: ['-include', meson.current_source_dir() / 'terms.h', '-fno-math-errno'],
    include_directories: private_include,
    link_with: [navigator_fixture, worlds_alone],
    dependencies: navigator_deps,
  ),
  suite: 'navigator',
  kwargs: cmocka_options,
)
