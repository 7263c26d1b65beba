image: *a
free_threshold: 2
