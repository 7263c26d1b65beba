library_sources += files(
  'allocator.c',
  'context.c',
  'decimal.c',
  'file.c',
  'memory.c',
  'nearest.c',
  'queue.c',
  'status.c',
  'table.c',
  'text.c',
  'utf8.c',
  'words.c',
)
