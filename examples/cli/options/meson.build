command_sources += files(
  'arguments.c',
  'help.c',
  'options.c',
  'usage.c',
)
