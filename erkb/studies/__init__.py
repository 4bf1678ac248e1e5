"""Running a study, and reading its files if it has any."""
