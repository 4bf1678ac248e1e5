"""Measuring erkb against labelled records, and checking rule files."""
