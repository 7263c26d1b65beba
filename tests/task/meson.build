task_fixture = static_library('task_fixture', 'fixture.c', 'ltlf.c', dependencies: support_dep)

foreach name : ['definition', 'faults', 'product', 'runs', 'syntax', 'warnings']
  program = executable(name, name + '.c', link_with: task_fixture, dependencies: support_dep)
  test('task-' + name, program, suite: 'task', kwargs: cmocka_options)
endforeach
