library_sources += files('acval.c', 'value_iteration.c', 'values.c', 'zero_cycle.c')
