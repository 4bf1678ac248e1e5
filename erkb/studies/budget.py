"""A capital-budgeting study's files."""

import re
from collections.abc import Iterator
from dataclasses import replace
from os import PathLike
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.files import relative_to
from erkb.core.schema import read_toml, validate
from erkb.core.table.entries import table_entries
from erkb.planning.budget import BudgetResult, solve
from erkb.planning.portfolio import Portfolio, Project, checked
from erkb.studies.logos import read_logos


def solve_budget(path: str | PathLike[str]) -> BudgetResult:
    """Solve a study file, or a LOGOS input file if its name ends in .xml."""
    path = Path(path)
    if path.suffix.lower() in (".csv", ".xlsx", ".xls", ".ods"):
        remedy = f'write a study file with projects = "{path.name}" and budgets = {{ COLUMN = AMOUNT }}.'
        raise InputError(Code.STUDY, "a table of projects has no budgets.", remedy, path)
    notes: list[str] = []
    study = read_logos(path) if path.suffix.lower() == ".xml" else _read_portfolio(path, notes)
    result = solve(study, study.name or path.stem)
    return replace(result, notes=(*notes, *result.notes))


def _read_portfolio(path: Path, notes: list[str]) -> Portfolio:
    study = read_toml(path, Portfolio, Code.STUDY)
    if isinstance(study.projects, str):
        study = study.model_copy(update={"projects": tuple(_table(relative_to(path, study.projects), study, notes))})
    return checked(study, path)


def _table(path: Path, study: Portfolio, notes: list[str]) -> Iterator[Project]:
    """Each budget has a column of its own name."""
    costs = {f"cost in {resource}": resource for resource in study.resources}
    columns = {key: [key] for key in Project.model_fields if key != "costs"} | {k: [r] for k, r in costs.items()}
    columns |= {"name": ["name", "project"], "value": ["value", "npv"]}
    for values, place in table_entries(path, columns, ["name", "value", *costs], ["name", "option", "needs"], notes):
        values["costs"] = {resource: values.pop(key) for key, resource in costs.items() if key in values}
        values["needs"] = [name.strip() for name in re.findall(r"[^;\s][^;]*", values.get("needs", ""))]
        yield validate(Project, values, Code.STUDY, path, place)
