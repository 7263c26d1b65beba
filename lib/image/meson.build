library_sources += files('image_file.c', 'image_reader.c', 'image_writer.c')
