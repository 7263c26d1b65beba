command_sources += files(
  'check.c',
  'draw.c',
  'execute.c',
  'export.c',
  'list.c',
  'navigate.c',
  'play.c',
  'solve.c',
  'task.c',
  'values.c',
)
