"""An interval study's files: the study, its table of components and its fault tree."""

from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import relative_to
from erkb.core.schema import read_toml, validate
from erkb.core.table.entries import table_entries
from erkb.faulttree.common_cause import with_common_causes
from erkb.faulttree.load import read_tree
from erkb.margin.classical import probability
from erkb.planning.ageing import Equipment
from erkb.planning.intervals import IntervalResult, IntervalStudy, Search, optimise

_MOST_STEPS = 100_000


def optimise_intervals(path: str | PathLike[str]) -> IntervalResult:
    """For each component of a study file: its present plan, the three optima, and the obsolescence study."""
    path = Path(path)
    study = read_toml(path, IntervalStudy, Code.STUDY)
    if max(study.longest_maintenance_interval, study.longest_test_interval) > _MOST_STEPS * study.step_hours:
        raise InputError(Code.LIMIT, "the grid is too fine.", "make it longer.", path, 'key "step_hours"')
    notes: list[str] = []
    items = list(_equipment(study, path, notes))
    searches = tuple(Search(study, item, b) for item, b in zip(items, _birnbaums(study, items, path), strict=True))
    return IntervalResult(study.name or path.stem, tuple(map(optimise, searches)), searches, tuple(notes))


def _equipment(study: IntervalStudy, path: Path, notes: list[str]) -> Iterator[Equipment]:
    if not isinstance(study.components, str):
        yield from study.components
        return
    table, columns = relative_to(path, study.components), {key: [key] for key in Equipment.model_fields}
    for values, place in table_entries(table, columns, ["name"], ["name", "basic_event"], notes):
        yield validate(Equipment, values, Code.STUDY, table, place)


def _birnbaums(study: IntervalStudy, items: list[Equipment], path: Path) -> Iterator[float]:
    """From a tree: the top event's probability with the event certain, less that with it impossible."""
    tree = with_common_causes(read_tree([relative_to(path, study.fault_tree)])) if study.fault_tree else None
    for item in items:
        if item.birnbaum is not None:
            yield item.birnbaum
            continue
        if tree is None or item.basic_event not in tree.events:
            remedy = f"give a fault_tree, and one of its events: {choices('', tree.events if tree else ())}."
            raise InputError(Code.STUDY, "its basic event is not known.", remedy, path, f'component "{item.name}"')
        chances: dict[str, Any] = {**tree.probabilities, str(item.basic_event): [0.0, 1.0]}
        yield float(np.diff(probability(tree, chances))[0]) * study.initiating_frequency
