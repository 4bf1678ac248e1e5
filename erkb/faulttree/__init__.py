"""Fault trees: reading them, and compiling them to decision diagrams."""
