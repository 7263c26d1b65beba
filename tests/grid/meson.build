grid_fixture = static_library('grid_fixture', 'fixture.c', dependencies: [support_dep, grid_dep])

foreach name : ['answers', 'drawing', 'limits', 'reading', 'rules']
  test(
    'grid-' + name,
    executable(name, name + '.c', link_with: grid_fixture, dependencies: [support_dep, grid_dep]),
    suite: 'grid',
    kwargs: cmocka_options,
  )
endforeach
