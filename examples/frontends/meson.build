subdir('grid')
subdir('pddl')
