subdir('frontends')
subdir('cli')
