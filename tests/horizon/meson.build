horizon_fixture = static_library('horizon_fixture', 'fixture.c', dependencies: support_dep)

foreach name : ['carry', 'faults', 'look', 'look_until', 'may_finish', 'models', 'new_model', 'pilot', 'ticks']
  program = executable(
    name,
    name + '.c',
    link_with: [horizon_fixture, task_fixture],
    dependencies: support_dep,
  )
  test('horizon-' + name, program, suite: 'horizon', kwargs: cmocka_options)
endforeach
