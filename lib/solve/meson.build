library_sources += files('acval.c', 'lookahead.c', 'value_iteration.c', 'values.c', 'zero_cycle.c')
