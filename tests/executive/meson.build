foreach name : ['faults', 'generated', 'rounds']
  test(
    'executive-' + name,
    executable(name, name + '.c', 'robot.c', link_with: pddl_fixture, dependencies: pddl_test_deps),
    suite: 'executive',
    kwargs: cmocka_options,
  )
endforeach
test(
  'executive-command',
  find_program('sh'),
  args: [files('command.sh'), admissible_command],
  protocol: 'tap',
  suite: 'executive',
  kwargs: test_options,
)

benchmark(
  'executive',
  executable(
    'bench',
    'bench.c',
    '../bench/common.c',
    c_args: posix_args,
    include_directories: '..',
    dependencies: [worlds_shared_dep, admissible_shared_dep],
    build_by_default: false,
  ),
  args: [files('../../examples/models/arch/domain.pddl', '../../examples/models/arch/problem.pddl'), 'put-back'],
  kwargs: test_options,
)
