command_sources += files(
  'files.c',
  'job.c',
  'look.c',
  'outputs.c',
  'warnings.c',
)
