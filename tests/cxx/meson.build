if not add_languages('cpp', native: false, required: false)
  subdir_done()
endif

# The first three show that the core's part of the header links without the library of worlds.
foreach name : ['core', 'callbacks', 'lifetimes', 'worlds']
  program = executable(
    name,
    name + '.cpp',
    cpp_args: ['-Wconversion', '-Wshadow', '-Wpedantic', '-Wold-style-cast'],
    include_directories: include_directories('..'),
    dependencies: name == 'worlds' ? worlds_shared_dep : admissible_shared_dep,
    override_options: ['cpp_std=c++17', 'optimization=0'],
  )
  test('cxx-' + name, program, protocol: 'tap', suite: 'cxx', kwargs: test_options)
endforeach

test(
  'cxx-misuse',
  find_program('misuse.sh'),
  env: {'CXX': ' '.join(meson.get_compiler('cpp').cmd_array())},
  protocol: 'tap',
  suite: 'cxx',
  kwargs: test_options,
)
