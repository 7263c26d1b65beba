project(
  'admissible',
  'c',
  version: '1.3.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'cpp_std=c++17', 'warning_level=2', 'buildtype=release'],
)

# A project that embeds this one gets the library alone, unless it asks for more.
top_level = not meson.is_subproject()
posix_args = ['-D_XOPEN_SOURCE=700', '-D_FILE_OFFSET_BITS=64']
add_project_arguments('-Wconversion', '-Wshadow', '-Wvla', language: 'c')
# A fused multiply-add rounds differently, so with it ARM and x86 would give different answers.
add_project_arguments('-ffp-contract=off', language: 'c')

subdir('include')
subdir('lib')
subdir('pkgconfig')

cmocka = dependency('cmocka', required: get_option('tests').disable_auto_if(not top_level))
if cmocka.found() or get_option('command').disable_auto_if(not top_level).allowed()
  subdir('examples')
endif
if cmocka.found()
  subdir('tests')
endif
