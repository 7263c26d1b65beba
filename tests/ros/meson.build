# libm is the yardstick for the library's own sine and cosine.
ros_deps = [support_dep, worlds_shared_dep, meson.get_compiler('c').find_library('m', required: false)]
ros_fixture = static_library('ros_fixture', 'fixture.c', dependencies: ros_deps)

foreach name : ['cells', 'damage', 'pixels', 'yaml']
  test(
    'ros-' + name,
    executable(name, name + '.c', link_with: ros_fixture, dependencies: ros_deps),
    suite: 'ros',
    kwargs: cmocka_options,
  )
endforeach
