"""Histories of numbers by name, from wide or long tables."""

from erkb.records.readings.series import Series, moment, seconds

__all__ = ["Series", "moment", "seconds"]
