"""Pages on how the plant stands. None reads the whole store."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Annotated

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response

from erkb.assessment.result import AssetState
from erkb.assessment.systems.wording import caveats_of
from erkb.core.dates import utc_now
from erkb.diagnosis.policy import WORST_FIRST
from erkb.evidence.corrections import SetState
from erkb.knowledge.base import RecordQuery
from erkb.service.pages.common import ROWS, Field, go_to, page
from erkb.service.pages.moves import outcome_of, watched
from erkb.service.routes import Base, Number, Term
from erkb.service.users import Who
from erkb.triage.priority import LEVELS
from erkb.triage.queue import QueueEntry
from erkb.triage.standing import Standing

router = APIRouter(include_in_schema=False)
_ENTRIES = 25
_ASSET_RECORDS = 10
_RESTORE_SHOWN = timedelta(days=7)


def _filters(**given: str | None) -> dict[str, str]:
    return {name: value.strip() for name, value in given.items() if value and value.strip()}


def _fits(asset: AssetState, given: dict[str, str]) -> bool:
    states = (asset.state, asset.out_of_service and "out of service", asset.needs_review and "to review")
    if "state" in given and given["state"] not in states:
        return False
    return "system" not in given or given["system"] in asset.systems


def _has_words(given: dict[str, str], texts: Iterable[str | None]) -> bool:
    if "words" not in given:
        return True
    whole = " ".join(filter(None, texts)).casefold()
    return all(word in whole for word in given["words"].casefold().split())


def _texts_of(entry: QueueEntry, asset: AssetState) -> Iterable[str | None]:
    yield from (asset.tag, asset.description)
    for fault in entry.faults:
        yield from (fault.element, fault.condition)
        for citation in fault.evidence:
            yield from (citation.record, citation.excerpt.text)


def _is_empty(base: Base) -> bool:
    return not base.find(RecordQuery(), 1) and base.as_of() is None


def _was_unknown(standing: Standing, system: str, time: datetime) -> bool:
    state = standing.state
    return all(state.results[asset.tag].margins_at(time).state == "unknown" for asset in state.members.assets[system])


@router.get("/")
def show_home(who: Who, base: Base, request: Request) -> Response:
    standing, yesterday = base.standing(), utc_now() - timedelta(days=1)
    plant, before = base.fleet.plant, standing.system_margins_at(yesterday)
    restored = request.app.state.watch.restored
    return page(
        who,
        "home",
        s=standing,
        has_plant=plant is not None,
        assumptions=plant.assumptions if plant else (),
        is_empty=_is_empty(base),
        levels=Counter(entry.priority.level for entry in standing.entries),
        states=Counter(asset.state for asset in standing.assets.values()),
        changes=standing.changes_since(yesterday),
        margins_before=before,
        first_known=[name for name in before if _was_unknown(standing, name, yesterday)],
        forecasts=base.forecasts(standing),
        restored=restored if restored and utc_now() - restored < _RESTORE_SHOWN else None,
        moved=[system for system in standing.systems if system.margin != before[system.name]],
        received=base.records_since(yesterday),
        review=base.review_counts(),
    )


@router.get("/queue")
def show_queue(
    who: Who,
    base: Base,
    level: Term = None,
    system: Term = None,
    state: Term = None,
    words: Term = None,
    skip: Number = None,
) -> Response:
    standing, given = base.standing(), _filters(level=level, system=system, state=state, words=words)

    def is_wanted(entry: QueueEntry) -> bool:
        asset, is_at_level = standing.assets[entry.asset], given.get("level") in (None, entry.priority.level)
        return is_at_level and _fits(asset, given) and _has_words(given, _texts_of(entry, asset))

    found = list(filter(is_wanted, standing.entries)) if given else standing.entries
    review, paging = base.review_counts(), {"skip": skip or 0, "rows": _ENTRIES}
    return page(
        who,
        "queue",
        s=standing,
        found=found,
        given=given,
        levels=LEVELS,
        review=review,
        forecasts=base.forecasts(standing),
        **paging,
    )


@router.get("/assets")
def show_assets(
    who: Who, base: Base, system: Term = None, state: Term = None, words: Term = None, skip: Number = None
) -> Response:
    standing, given = base.standing(), _filters(system=system, state=state, words=words)
    found = [
        asset
        for asset in standing.assets.values()
        if _fits(asset, given) and _has_words(given, (asset.tag, asset.description))
    ]
    found.sort(key=lambda asset: (WORST_FIRST.index(asset.state), asset.margin, asset.tag))
    return page(who, "assets", s=standing, found=found, given=given, skip=skip or 0, rows=ROWS)


@router.get("/asset")
def show_asset(who: Who, base: Base, tag: str, done: Term = None) -> Response:
    from erkb.report.drawing import asset_plots  # loads matplotlib
    from erkb.report.drawing.causal_graphs import asset_graph

    view, standing = base.asset_view(tag), base.standing()
    asset, history = view.state, view.history
    failures = [event.time for event in view.events if event.kind == "failure" and event.time]
    systems = [system for system in standing.systems if system.name in asset.systems]
    groups = [g for system in systems for g in system.redundancy if asset.tag in (*g.down, *g.single_points)]
    return page(
        who,
        "asset",
        asset=asset,
        view=view,
        forecast=base.forecasts(standing).get(tag),
        as_of=standing.as_of,
        outcome=outcome_of(done),
        groups=groups,
        caveats=caveats_of(systems) if asset.gain else (),
        has_several=len(standing.systems) > 1,
        graph=asset_graph(asset, view.model),
        margin_plot=asset_plots.margin_over_time(view.margins, standing.as_of),
        failure_plot=asset_plots.failures_over_time(failures, history.observed_from, history.observed_to),
        records=[stored.record for stored in base.find(RecordQuery(asset=asset.tag), _ASSET_RECORDS)],
        corrections=base.corrections().by_asset.get(asset.tag, []),
    )


@router.post("/asset")
def set_state(
    who: Who, base: Base, tag: str, state: Annotated[SetState, Form()], reason: Field, author: Field = ""
) -> Response:
    done = watched(base, lambda: base.set_state(tag, state, reason, who.author(author)))
    return go_to("/asset", tag=tag, done=done)


@router.get("/docs")
def show_routes(who: Who, request: Request) -> Response:
    return page(who, "docs", schema=request.app.openapi())
