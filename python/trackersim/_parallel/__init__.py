"""Running tasks in child processes, and showing their progress."""
