"""A risk study's answer in plain words, for the terminal and the report alike."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import isnan

import numpy as np

from erkb.planning.reasons import listed
from erkb.report.pages.markup import number
from erkb.report.pages.words import Answer, in_hours, percent
from erkb.risk.outages import first_reached
from erkb.risk.result import Point, RiskResult, WhatIf

_OUTAGES_NAMED = 4
_ZONES = {
    "green": "low enough for normal work",
    "yellow": "high enough to need risk management actions",
    "red": "too high for planned work",
}
_BOUNDS = {"red": "the risk turns red", "cumulative_limit": "the risk that it adds reaches the cumulative limit"}


def risk_answers(result: RiskResult) -> list[Answer]:
    """One for each outage that was asked about, then one for the timeline as it stands."""
    answers = [*(_about_outage(result, outage) for outage in result.what_if), _about_timeline(result)]
    first = next((n for n, answer in enumerate(answers) if "cumulative limit" in str(answer)), None)
    if first is not None and result.cumulative_limit:
        meaning = (
            f"The cumulative limit ({number(result.cumulative_limit, 3)}) is the most that the study lets one outage "
            "add: the rise in risk, times the years for which it lasts."
        )
        answers[first] = Answer(answers[first].verdict, [*answers[first].reasons, meaning])
    return answers


def _hour(hour: float) -> str:
    return f"hour {number(hour, 6)}"


def _risk(result: RiskResult, risk: float) -> str:
    return f"{number(risk, 3)} a year" if result.unit == "per year" else f"a probability of {number(risk, 3)}"


def _of_the_limit(share: float) -> str:
    return (
        f"{number(share, 3)} times the cumulative limit" if share > 1 else f"{percent(share)} of the cumulative limit"
    )


def _about_outage(result: RiskResult, outage: WhatIf) -> Answer:
    what = (
        f"Taking {listed(outage.components)} out for {in_hours(outage.end - outage.start)} from {_hour(outage.start)}"
    )
    reasons = [_how_long(outage)]
    if not isnan(outage.peak_risk):
        zone = f", which is {outage.zone}: {_ZONES[outage.zone]}" if outage.zone else ""
        reasons.append(f"The risk peaks at {_risk(result, outage.peak_risk)}{zone}.")
    if result.cumulative_limit and outage.added_cumulative > 0:
        reasons.append(f"It adds {_of_the_limit(outage.added_cumulative / result.cumulative_limit)}.")
    at_start = next(point for point in reversed(result.profile) if point.hour <= outage.start)
    states = result.configurations[at_start.configuration - 1]
    if running := [name for name in outage.components if states[name] == "running"]:
        reasons.append(f"This stops {listed(running)}. No spare is started unless the timeline starts one.")
    if outage.acceptable and not result.cumulative_limit:
        reasons.append("Only its peak is judged, since the study sets no cumulative_limit.")
    if outage.acceptable and not result.limits:
        reasons.append("Its peak is not judged, since the study sets no limits.")
    if result.what_if[1:]:
        reasons.append("It is judged without the other outages that you asked about.")
    if outage.acceptable and outage.zone == "yellow":
        return Answer(f"{what} is acceptable, with risk management actions.", reasons)
    verdict = {True: "is acceptable", False: "is not acceptable", None: "cannot be judged"}[outage.acceptable]
    return Answer(f"{what} {verdict}.", reasons)


def _how_long(outage: WhatIf) -> str:
    if outage.allowed_hours is None or outage.limited_by is None:
        return "The study sets neither limits nor cumulative_limit."
    hours, last = in_hours(outage.allowed_hours), _hour(round(outage.start + outage.allowed_hours, 1))
    if outage.limited_by == "horizon":
        return f"It could last at least {hours}, to the end of the study."
    if outage.limited_by == "unknown_risk":
        known = f"It could last at least {hours}. " if outage.allowed_hours else ""
        return f"{known}The study does not give the risk just after {last}."
    if not outage.allowed_hours:
        return "No time is allowed: the risk is red from the start."
    about = "about" if outage.acceptable else "only about"
    return f"It could last {about} {hours}: at {last}, {_BOUNDS[outage.limited_by]}."


def _about_timeline(result: RiskResult) -> Answer:
    known = [point for point in result.profile if not isnan(point.risk)]
    if not known:
        return Answer("The risk is not known at any point of the timeline.")
    peak, last = max(known, key=lambda point: point.risk), result.profile[-1]
    subject = "On the timeline as it stands, the risk" if result.what_if else "The risk"
    span = f"through {_hour(last.hour)}" if len(known) == len(result.profile) else "where it is known"
    out = _out(result, peak)
    highest = f"{_risk(result, peak.risk)}, at {_hour(peak.hour)}{f', with {out} out' if out else ''}"
    if peak.zone is None:
        verdict = f"{subject} peaks at {highest}."
        reasons = ["The study sets no limits, so it cannot say whether that is acceptable."]
    else:
        first = next(point for point in known if point.zone == peak.zone)
        course = f"stays green {span}" if peak.zone == "green" else f"is {peak.zone} by {_hour(first.hour)}"
        verdict, reasons = f"{subject} {course}: {_ZONES[peak.zone]}.", [f"It peaks at {highest}."]
    if last is not peak and not isnan(last.risk):
        reasons.append(f"It ends at {_risk(result, last.risk)}{f', which is {last.zone}' if last.zone else ''}.")
    if missing := len(result.profile) - len(known):
        reasons.append(f"It is not known at {missing} of the {len(result.profile)} points, and may be higher there.")
    outages = sorted(_timeline_outages(result), key=lambda outage: -outage[0])
    if over := sum(share > 1 for share, _ in outages):
        count = "One outage lasts" if over == 1 else f"{over} outages last"
        verdict += f" {count} longer than the cumulative limit allows."
    reasons += [sentence for _, sentence in outages[:_OUTAGES_NAMED]]
    if more := len(outages[_OUTAGES_NAMED:]):
        reasons.append(f"Outages that add less are not named here: there are {more}.")
    return Answer(verdict, reasons)


def _out(result: RiskResult, point: Point) -> str:
    states = result.configurations[point.configuration - 1]
    return listed([name for name, state in states.items() if state in ("maintenance", "failed")])


def _timeline_outages(result: RiskResult) -> Iterator[tuple[float, str]]:
    """For each configuration with something out: the share of the cumulative limit that it adds, and a sentence."""
    for _, group in groupby(result.profile, key=lambda point: point.configuration):
        points = list(group)
        allowed = [point.allowed_hours for point in points if point.allowed_hours is not None]
        if len(allowed) == len(points) > 1:
            yield _about_configuration(result, points, allowed)


def _about_configuration(result: RiskResult, points: Sequence[Point], allowed: Sequence[float]) -> tuple[float, str]:
    # An hour spent where N hours are allowed uses 1/N of the limit.
    hours, rates = np.array([point.hour for point in points]), 1 / np.array(allowed)
    used = np.append(0, np.cumsum(np.diff(hours) * (rates[1:] + rates[:-1]) / 2))
    share = float(used[-1])
    sentence = (
        f"Having {_out(result, points[0])} out for {in_hours(hours[-1] - hours[0])} from {_hour(hours[0])} "
        f"adds {_of_the_limit(share)}"
    )
    if share > 1:
        sentence += f", which it reaches after about {in_hours(first_reached(hours, used, 1) - hours[0])}"
    return share, f"{sentence}."
