worlds_sources += files()
