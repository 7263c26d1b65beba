command_sources += files(
  'cgroup.c',
  'host.c',
)
