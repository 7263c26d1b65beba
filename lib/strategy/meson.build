library_sources += files('cursor.c', 'rule.c', 'transducer.c', 'view.c', 'walk.c')
