"""Reading the input files of INL's LOGOS. What is not supported is refused by name."""

import re
from collections.abc import Sequence
from itertools import product
from pathlib import Path
from typing import Any

from erkb.core.errors import Code, InputError
from erkb.core.files import read_bytes
from erkb.core.safe_xml import Element, line_of, parse_xml
from erkb.core.schema import validate
from erkb.planning.portfolio import ONLY_FUND, Portfolio, checked

_KNOWN = {
    "Logos": "TestInfo Sets Parameters Uncertainties Settings",
    "Sets": "investments options time_periods resources capitals",
    "Parameters": "net_present_values costs available_capitals",
    "Uncertainties": "available_capitals net_present_values",
    "Settings": "solver sense problem_type mandatory lowerBounds upperBounds solverOptions tee workingDir",
    "solverOptions": "StochSolver threads risk_aversion confidence_level radius_ambiguity",
}
_PROBLEMS = re.compile(r"singleknapsack|multipleknapsack|mckp|(?:cvar|dro)(?:skp|mkp|mckp)", re.IGNORECASE)
_OPTIONS = {"risk_aversion": "risk_aversion", "confidence_level": "confidence", "radius_ambiguity": "radius"}
Cells = list[tuple[dict[str, Any], float]]


def _words(text: str | None) -> list[str]:
    return re.findall(r"[^\s,]+", text or "")


class _File:
    def __init__(self, path: Path) -> None:
        self.path, self.root = path, parse_xml(read_bytes(path), path)
        for parent in self.root.iter(*_KNOWN):
            for child in (child for child in parent if child.tag not in _KNOWN[parent.tag].split()):
                raise self.error(child, "it is not supported.", "remove it, or write the study as TOML.")
        if not _PROBLEMS.fullmatch(self.root.findtext("Settings/problem_type", "mckp").strip()):
            raise self.error(self.need("Settings/problem_type"), "this kind is not supported.", "see docs/planning.md.")
        if (self.need("Settings/sense").text or "").strip() != "maximize":
            raise self.error(self.need("Settings/sense"), "only maximize is supported.", "negate the values.")
        self.sets: dict[str, list[Any]] = {child.tag: _words(child.text) for child in self.need("Sets")}
        names = _words(self.need("Sets/investments").text)
        options = [_words(part) for part in self.root.findtext("Sets/options", "").split(";") if part.strip()]
        if options and len(options) != len(names):
            raise self.error(self.need("Sets/options"), "there is not one list for each investment.", "correct it.")
        self.items = [(name, option) for n, name in enumerate(names) for option in (options[n] if options else [None])]
        self.sets["options" if options else "investments"] = self.items

    def error(self, element: Element, cause: str, remedy: str) -> InputError:
        return InputError(Code.STUDY, cause, remedy, self.path, f"{line_of(element)}, <{element.tag}>")

    def need(self, name: str) -> Element:
        if (found := self.root.find(name)) is None:
            raise self.error(self.root, f"it has no {name}.", "add that.")
        return found

    def numbers(self, element: Element, count: int | None = None) -> list[float]:
        try:
            values = [float(word) for word in _words(element.text)]
        except ValueError as error:
            raise self.error(element, f"{error}.", "give numbers only.") from None
        if count not in (None, len(values)):
            raise self.error(element, f"it has {len(values)} numbers, and {count} are needed.", "correct it.")
        return values

    def keys(self, name: str, allowed: Sequence[str], by_item: bool) -> list[dict[str, Any]]:
        """What each of a parameter's numbers is for, in their order."""
        element, own = self.need(f"Parameters/{name}"), "options" if "options" in self.sets else "investments"
        index = _words(element.get("index"))
        others = [set_name for set_name in index if not (by_item and set_name == own)]
        if (by_item and own not in index) or not set(others) <= set(allowed) & self.sets.keys():
            usable = [own, *allowed] if by_item else allowed
            raise self.error(element, "its index is not supported.", f"use {', '.join(usable)}.")
        named = ["item" if set_name == own else set_name for set_name in index]
        return [dict(zip(named, key, strict=True)) for key in product(*(self.sets[set_name] for set_name in index))]

    def cases(self, name: str, keys: list[dict[str, Any]]) -> list[tuple[float, Cells]]:
        """The parameter as given, and then each of its scenarios with its probability."""
        rows = [(1.0, self.numbers(self.need(f"Parameters/{name}"), len(keys)))]
        if self.root.find(f"Uncertainties/{name}") is not None:
            chances = self.numbers(self.need(f"Uncertainties/{name}/probabilities"))
            flat = self.numbers(self.need(f"Uncertainties/{name}/scenarios"), len(chances) * len(keys))
            rows += [(chance, flat[n * len(keys) : (n + 1) * len(keys)]) for n, chance in enumerate(chances)]
        return [(chance, list(zip(keys, values, strict=True))) for chance, values in rows]


def _resource(key: dict[str, Any]) -> str:
    return " ".join(key[name] for name in ("resources", "time_periods") if name in key) or "cost"


def _funds(cells: Cells) -> dict[str, dict[str, float]]:
    funds: dict[str, dict[str, float]] = {}
    for key, amount in cells:
        funds.setdefault(key.get("capitals", ONLY_FUND), {})[_resource(key)] = amount
    return funds


def _label(item: tuple[str, str | None]) -> str:
    return ": ".join(filter(None, item))


def read_logos(path: Path) -> Portfolio:
    file, periods = _File(path), ("resources", "time_periods")
    values = file.cases("net_present_values", file.keys("net_present_values", (), True))
    budgets = file.cases("available_capitals", file.keys("available_capitals", ("capitals", *periods), False))
    mandatory = _words(file.root.findtext("Settings/mandatory"))
    if unknown := set(mandatory) - {name for name, _ in file.items}:
        raise file.error(file.need("Settings/mandatory"), f'"{min(unknown)}" is no investment.', "correct it.")
    projects: dict[Any, dict[str, Any]] = {
        key["item"]: {"name": key["item"][0], "option": key["item"][1], "value": value, "costs": {}}
        | {"mandatory": key["item"][0] in mandatory}
        for key, value in values[0][1]
    }
    for key, cost in file.cases("costs", file.keys("costs", periods, True))[0][1]:
        projects[key["item"]]["costs"][_resource(key)] = cost
    for bound, name in (("least", "lowerBounds"), ("most", "upperBounds")):
        if (element := file.root.find(f"Settings/{name}")) is not None:
            counts = file.numbers(element, None if len(_words(element.text)) == 1 else len(projects))
            for n, project in enumerate(projects.values()):
                project[bound] = counts[n % len(counts)]
    scenarios = [
        {"probability": p * q, "funds": _funds(funds), "values": {_label(k["item"]): v for k, v in worth}}
        for (p, funds), (q, worth) in product(budgets[1:] or budgets, values[1:] or values)
    ]
    study = {"projects": list(projects.values()), "funds": _funds(budgets[0][1]), "scenarios": scenarios}
    if len(budgets) == len(values) == 1:  # nothing is uncertain
        study["scenarios"] = []
    study |= {_OPTIONS[o.tag]: o.text for o in file.root.iterfind("Settings/solverOptions/*") if o.tag in _OPTIONS}
    return checked(validate(Portfolio, study, Code.STUDY, path), path)
