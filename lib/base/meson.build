library_sources += files('context.c', 'memory.c', 'status.c', 'table.c')
