"""Records through the text pipeline, on any number of workers."""
