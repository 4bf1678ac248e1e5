"""Checking what the records state against the models: the parts and causal links that these lack."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal

from erkb.assessment.result import ModelChange
from erkb.diagnosis.evidence import Evidence, Place
from erkb.diagnosis.precursors import upstream
from erkb.plant.causal_graph import PlantGraph
from erkb.plant.fleet import Fleet
from erkb.states.ledger import Ledger

_SHOWN = 25
_RECORDS_CITED = 5
_Key = tuple[Literal["part", "link"], str, str, str]
Lacking = Mapping[_Key, Mapping[str, None]]  # what a model lacks, with the ids of the records that show it


def lacking_in(ledger: Ledger, fleet: Fleet, graph: PlantGraph) -> Lacking:
    """Assets with no model are not checked."""
    seen: dict[_Key, dict[str, None]] = {}
    for report in (report for fault in ledger.faults for report in fault.evidence if not report.conjecture):
        for key in _lacking(report, fleet, graph):
            seen.setdefault(key, {})[report.source.id] = None
    return seen


def model_changes(of_each_asset: Iterable[Lacking]) -> tuple[ModelChange, ...]:
    """The most often seen first."""
    seen: dict[_Key, dict[str, None]] = {}
    for lacking in of_each_asset:
        for key, ids in lacking.items():
            seen.setdefault(key, {}).update(ids)
    return tuple(
        ModelChange(
            kind=kind,
            model=model,
            description=text,
            suggestion=opl,
            records=tuple(ids)[:_RECORDS_CITED],
            count=len(ids),
        )
        for (kind, model, text, opl), ids in sorted(seen.items(), key=lambda item: (-len(item[1]), item[0]))[:_SHOWN]
    )


def _lacking(report: Evidence, fleet: Fleet, graph: PlantGraph) -> Iterator[_Key]:
    effect = report.place
    for place in (effect, *report.caused_by):
        model = fleet.parts_of(place.asset).asset.model
        if model and not _is_known(place):
            yield "part", model.name, f'It has no "{place.name}".', f"… consists of {place.name.capitalize()}."
    model = fleet.parts_of(effect.asset).asset.model
    for cause in filter(_is_known, report.caused_by) if _is_known(effect) else ():
        reach = upstream(
            graph, graph.anomaly_nodes(effect, report.condition) | graph.nodes_of(effect), fleet.policy.longest_path
        )
        if not graph.nodes_of(cause).isdisjoint(reach):
            continue
        if cause.asset != effect.asset:
            text = f"{cause.asset} is said to affect {effect.asset}, and nothing links them."
            yield "link", "the plant file", text, f'on {cause.asset}: supports = ["{effect.asset}"]'
        elif model and not cause.is_asset:
            target = model.label(model.functions[0]) if effect.is_asset and model.functions else effect.name
            text = f"{cause.name} is said to affect {target}, and it has no such path."
            yield "link", model.name, text, f"{cause.name} relates to {target}."


def _is_known(place: Place) -> bool:
    return place.is_asset or bool(place.elements)
