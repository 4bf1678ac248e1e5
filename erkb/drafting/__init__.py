"""Drafting a plant from an export and a register, for its engineer to correct in a spreadsheet."""
