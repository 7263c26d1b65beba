worlds_sources += files('number.c', 'plane.c', 'sized.c', 'stage_table.c')
