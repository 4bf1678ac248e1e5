"""Reading maintenance language. Nothing outside this package sees a spaCy object."""
