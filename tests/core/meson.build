shorthand_dep = declare_dependency(
  link_with: static_library('shorthand', 'shorthand.c', dependencies: support_dep),
  dependencies: support_dep,
)

foreach name : [
  'answers',
  'builder',
  'cursor',
  'explore',
  'files',
  'image',
  'reader',
  'text',
  'unroll',
  'values',
  'walk',
]
  program = executable('test_' + name, name + '.c', dependencies: shorthand_dep)
  test(name, program, suite: 'core', kwargs: cmocka_options)
endforeach
