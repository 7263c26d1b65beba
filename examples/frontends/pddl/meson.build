pddl_include = [public_include, include_directories('..')]

# Whoever uses this also links libadmissible, shared or static.
pddl_dep = declare_dependency(
  link_with: static_library(
    'pddl',
    'compile.c',
    'declare.c',
    'explore.c',
    'formula.c',
    'ground.c',
    'labels.c',
    'model.c',
    'nearest.c',
    'outcomes.c',
    'pddl.c',
    'problem.c',
    'reach.c',
    'syntax.c',
    'table.c',
    include_directories: pddl_include,
  ),
  include_directories: pddl_include,
)
