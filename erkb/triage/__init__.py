"""One record against the plant as it stands, and the queue of open faults."""
