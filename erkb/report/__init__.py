"""Drawing and writing results."""
