shorthand_dep = declare_dependency(
  link_with: static_library('shorthand', 'gambles.c', 'shorthand.c', dependencies: support_dep),
  dependencies: support_dep,
)

foreach name : [
  'answers',
  'builder',
  'cursor',
  'explore',
  'files',
  'image',
  'nominal',
  'observe_env',
  'reader',
  'regret',
  'risk',
  'text',
  'unroll',
  'values',
  'walk',
]
  program = executable('test_' + name, name + '.c', dependencies: shorthand_dep)
  test(name, program, suite: 'core', kwargs: cmocka_options)
endforeach

# Many parent projects define _GNU_SOURCE, under which libc has another strerror_r.
gnu_files = executable(
  'test_files_gnu',
  'files.c',
  '../../lib/base/file.c',
  c_args: '-D_GNU_SOURCE',
  include_directories: private_include,
  link_with: libadmissible.get_static_lib(),
  dependencies: shorthand_dep,
)
test('files-gnu', gnu_files, suite: 'core', kwargs: cmocka_options)
