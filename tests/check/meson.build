brute_force = static_library(
  'brute_force',
  'brute.c',
  'games.c',
  'reports.c',
  'shield.c',
  'sweep.c',
  'view.c',
  dependencies: support_dep,
)

foreach name : ['checker', 'faults', 'large', 'nominal', 'regret', 'repeats', 'risk', 'rule', 'values', 'verdicts']
  test(
    'check_' + name,
    executable(
      'test_' + name,
      'test_' + name + '.c',
      link_with: brute_force,
      dependencies: support_dep,
    ),
    suite: 'check',
    kwargs: cmocka_options,
  )
endforeach
