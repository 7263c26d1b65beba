grid_test_options = {
  'dependencies': [support_dep, worlds_shared_dep],
  'include_directories': private_include,
}
grid_fixture = static_library('grid_fixture', 'fixture.c', 'judge.c', 'plain.c', kwargs: grid_test_options)

foreach name : ['answers', 'forgetting', 'limits', 'minimax', 'model', 'places', 'reading', 'rules', 'walkers']
  test(
    'grid-' + name,
    executable(name, name + '.c', link_with: grid_fixture, kwargs: grid_test_options),
    suite: 'grid',
    kwargs: cmocka_options,
  )
endforeach

test(
  'grid-standing',
  executable(
    'standing',
    'standing.c',
    '../../examples/standing/standing.c',
    link_with: grid_fixture,
    kwargs: grid_test_options,
  ),
  suite: 'grid',
  kwargs: cmocka_options,
)
