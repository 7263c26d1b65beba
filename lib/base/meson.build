library_sources += files(
  'context.c',
  'file.c',
  'memory.c',
  'nearest.c',
  'queue.c',
  'status.c',
  'table.c',
  'text.c',
  'words.c',
)
