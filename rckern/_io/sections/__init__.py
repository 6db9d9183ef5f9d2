"""Section files, their parameters, and the tasks that solve one section or a schedule of them."""
