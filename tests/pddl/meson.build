pddl_fixture = static_library('pddl_fixture', 'fixture.c', dependencies: [support_dep, worlds_shared_dep])

foreach name : ['conditions', 'effects', 'faults', 'manipulator', 'reading', 'refusals', 'tasks']
  test(
    'pddl-' + name,
    executable(name, name + '.c', link_with: pddl_fixture, dependencies: [support_dep, worlds_shared_dep]),
    suite: 'pddl',
    kwargs: cmocka_options,
  )
endforeach
