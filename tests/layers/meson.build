shared_libraries = [libadmissible.get_shared_lib(), libworlds.get_shared_lib()]
layered_programs = [admissible_command]
foreach name, program : example_programs
  layered_programs += program
endforeach

test(
  'layers',
  find_program('layers.sh'),
  args: [
    meson.project_build_root(),
    'lib' / import('fs').name(shared_libraries[0].full_path()) + '.p',
    'lib/worlds' / import('fs').name(shared_libraries[1].full_path()) + '.p',
    'examples',
  ],
  depends: shared_libraries + layered_programs,
  env: {'CC': ' '.join(meson.get_compiler('c').cmd_array())},
  protocol: 'tap',
  suite: 'layers',
  kwargs: test_options,
)
