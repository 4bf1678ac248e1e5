"""Reasoning from evidence to states and causes: plain functions, with no input or output."""
