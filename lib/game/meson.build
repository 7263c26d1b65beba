library_sources += files(
  'builder.c',
  'derive.c',
  'draft.c',
  'expansion.c',
  'explore.c',
  'game.c',
  'reader.c',
  'thousands.c',
  'unroll.c',
  'writer.c',
)
