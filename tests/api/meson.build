scene = static_library('scene', 'describe.c', 'ladder.c', 'scene.c', dependencies: support_dep)

names = ['faults', 'getters', 'lifetimes']
foreach part : ['game', 'grid', 'horizon', 'navigator', 'pddl', 'regret', 'strategy']
  names += part + '_arguments'
endforeach
foreach name : names
  program = executable(
    name,
    name + '.c',
    c_args: '-DPROJECT_VERSION="@0@"'.format(meson.project_version()),
    link_with: scene,
    dependencies: [support_dep, worlds_shared_dep],
  )
  test('api-' + name, program, suite: 'api', kwargs: cmocka_options)
endforeach

compilers = {'CC': ' '.join(meson.get_compiler('c').cmd_array()), 'CXX': ''}
if add_languages('cpp', native: false, required: false)
  compilers += {'CXX': ' '.join(meson.get_compiler('cpp').cmd_array())}
endif
test(
  'api-headers',
  find_program('headers.sh'),
  args: [libadmissible.get_shared_lib(), libworlds.get_shared_lib()],
  env: compilers,
  protocol: 'tap',
  suite: 'api',
  kwargs: test_options,
)
