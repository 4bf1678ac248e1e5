"""Margins of assets and systems. NumPy arrays in and out; see `docs/margins.md`."""

from erkb.faulttree.load import load_tree
from erkb.margin.assets import (
    age_margin,
    flag_margin,
    limit_margin,
    remaining_life_margin,
    rms,
    sideband_gap,
    sideband_margin,
    vibration_margin,
)
from erkb.margin.classical import block_mttf, block_reliability, count_sets, list_sets, probability
from erkb.margin.forecast import forecast, time_to_failure, urgency
from erkb.margin.learned import classifier_margin, fit_aakr, fit_density, fit_distance, fit_nearest
from erkb.margin.path_sets import healthiest_path_sets
from erkb.margin.system import importance, lowest_cut_sets, restoration_gain, system_margin, time_importance

__all__ = [
    "age_margin", "block_mttf", "block_reliability", "classifier_margin", "count_sets", "fit_aakr", "fit_density",
    "fit_distance", "fit_nearest", "flag_margin", "forecast", "healthiest_path_sets", "importance", "limit_margin",
    "list_sets", "load_tree", "lowest_cut_sets", "probability", "remaining_life_margin", "restoration_gain", "rms",
    "sideband_gap", "sideband_margin", "system_margin", "time_importance", "time_to_failure", "urgency",
    "vibration_margin",
]  # fmt: skip
