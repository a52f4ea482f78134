"""A small database and export from each release, which every later one must open whole."""
