command_sources += files(
  'escape.c',
  'explain.c',
  'json.c',
  'sink.c',
)
