"""Object-Process Methodology models and their causal graphs."""
