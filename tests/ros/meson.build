# libm is the yardstick for the library's own arithmetic.
ros_deps = [support_dep, worlds_shared_dep, meson.get_compiler('c').find_library('m', required: false)]
ros_fixture = static_library('ros_fixture', 'fixture.c', dependencies: ros_deps)

foreach name : ['cells', 'damage', 'masks', 'pixels', 'yaml']
  test(
    'ros-' + name,
    executable(name, name + '.c', link_with: ros_fixture, dependencies: ros_deps),
    suite: 'ros',
    kwargs: cmocka_options,
  )
endforeach

test('ros-conversions', find_program('conversions.sh'), suite: 'ros', protocol: 'tap', kwargs: test_options)

# Only glibc can load a locale that a test has compiled.
has_glibc = meson.get_compiler('c').has_header_symbol('locale.h', '__GLIBC__')
if has_glibc and not meson.is_cross_build() and find_program('localedef', required: false).found()
  locales = custom_target(output: 'locales', command: [find_program('make_locale.sh'), '@OUTPUT@'])
  test(
    'ros-locale',
    executable('locale', 'locale.c', link_with: ros_fixture, dependencies: ros_deps),
    suite: 'ros',
    depends: locales,
    kwargs: cmocka_options + {'env': cmocka_options['env'] + {'LOCPATH': locales.full_path()}},
  )
endif
