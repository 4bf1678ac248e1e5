"""Each system: its margin, its redundancy, and what its assets mean to it."""
