command_sources += files(
  'cell_size.c',
  'enumerate.c',
  'input.c',
  'load.c',
  'nominal.c',
  'places.c',
)
