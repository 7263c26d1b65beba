library_sources += files(
  'cursor.c',
  'image_file.c',
  'image_reader.c',
  'image_writer.c',
  'rule.c',
  'transducer.c',
  'view.c',
  'walk.c',
)
