"""Margins of assets and systems. NumPy arrays in and out; see `docs/margins.md`."""

from erkb.margin.system import importance, load_tree, lowest_cut_sets, restoration_gain, system_margin

__all__ = ["importance", "load_tree", "lowest_cut_sets", "restoration_gain", "system_margin"]
