"""Checking and shaping what callers pass in."""

from collections.abc import Collection, Mapping

import numpy as np
from numpy.typing import ArrayLike

from erkb.core.errors import Code, InputError, choices
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree

ByEvent = ArrayLike | Mapping[str, ArrayLike]


def require(holds: object, cause: str, remedy: str) -> None:
    if not np.all(np.asarray(holds)):
        raise InputError(Code.ARGUMENT, cause, remedy)


def one_of(value: str, valid: Collection[str], what: str) -> None:
    if value not in valid:
        raise InputError(Code.ARGUMENT, f'"{value}" is not a {what}.', f"use {choices(value, valid)}.")


def as_array(tree: FaultTree, values: ByEvent, signed: bool = False) -> Floats:
    """Values with the tree's events along the last axis."""
    if isinstance(values, Mapping):
        if missing := [name for name in tree.events if name not in values]:
            raise InputError(
                Code.ARGUMENT, f"there is no value for {choices('', missing)}.", "give one for each event."
            )
        values = np.stack(np.broadcast_arrays(*(values[name] for name in tree.events)), axis=-1) if tree.events else []
    array = np.asarray(values, dtype=float)
    if array.shape[-1:] != (len(tree.events),):
        cause = f"the array has shape {array.shape}, and the tree has {len(tree.events)} basic events."
        raise InputError(Code.ARGUMENT, cause, "give one value for each of tree.events, along the last axis.")
    if np.isinf(array).any() or (not signed and (array < 0).any()):
        raise InputError(Code.ARGUMENT, "a value is negative or infinite.", "clip the values to the range 0 to 1.")
    return array


def as_rows(array: Floats) -> Floats:
    return array.reshape(int(np.prod(array.shape[:-1])), array.shape[-1])


def one_case(tree: FaultTree, margins: ByEvent) -> Floats:
    tree.require_coherent("a margin")
    array = as_array(tree, margins)
    require(
        array.ndim == 1 and not np.isnan(array).any(), "this needs one known margin for each event.", "pass one row."
    )
    return array
