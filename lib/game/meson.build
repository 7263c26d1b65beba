library_sources += files(
  'builder.c',
  'derive.c',
  'draft.c',
  'expansion.c',
  'explore.c',
  'game.c',
  'marks.c',
  'reader.c',
  'thousands.c',
  'unroll.c',
  'writer.c',
)
