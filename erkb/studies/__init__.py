"""Reading a study's files, and running it."""
