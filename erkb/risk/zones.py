"""Green, yellow and red, and what each component's zone calls for at one time."""

from math import inf, isnan

from erkb.core.schema import Strict
from erkb.faulttree.diagram import Floats
from erkb.risk.groups import TREATMENT_1, GroupState, per_member
from erkb.risk.importance import all_measures, raw_by_method, risk_if_restored
from erkb.risk.lives import HOURS_A_YEAR
from erkb.risk.model import Case
from erkb.risk.result import ComponentDetail, Detail, GroupDetail, Zone
from erkb.risk.schema import INDEPENDENT, UNCONFIRMED, StudyFile


class Actions(Strict):
    taking_out: dict[Zone, str]
    restoring: dict[Zone, str]
    already_red: str


def zone_of(risk: float, file: StudyFile) -> Zone | None:
    if file.limits is None or isnan(risk):
        return None
    return "green" if risk < file.limits[0] else "yellow" if risk < file.limits[1] else "red"


def baseline(case: Case) -> Floats:
    """The risk with nothing out."""
    out = [name for name, status in case.configuration.items() if status.out]
    return risk_if_restored(case, out) if out else case.risk


def allowed_hours(added_risk: float, file: StudyFile) -> float | None:
    """How long this much added risk takes to reach the cumulative limit."""
    if file.cumulative_limit is None or isnan(added_risk):
        return None
    return file.cumulative_limit * HOURS_A_YEAR / added_risk if added_risk > 0 else inf


def detail(case: Case, number: int, actions: Actions) -> Detail:
    """For a case of one hour."""
    file, risk, least = case.model.study.file, float(case.risk[0]), float(baseline(case)[0])
    components = []
    for _, name, found in (item for item in all_measures(case) if item[0] == "component"):
        status, rrw, raw = case.configuration[name], float(found.rrw[0]), float(found.raw[0])
        zone = zone_of((risk / rrw if rrw else risk) if status.out else risk * raw, file)
        action = zone and (actions.restoring if status.out else actions.taking_out)[zone]
        if not status.out and zone_of(risk, file) == "red":
            zone, action = "red", actions.already_red
        components.append(
            ComponentDetail(
                name=name,
                state=status.out or status.duty,
                fussell_vesely=float(found.fussell_vesely[0]),
                raw={} if status.out else {method: float(v[0]) for method, v in raw_by_method(case, name).items()},
                rrw=rrw,
                birnbaum=float(found.birnbaum[0]),
                zone=zone,
                action=action,
                allowed_hours=allowed_hours(risk * raw - least, file),
            )
        )
    return Detail(
        hour=float(case.hours[0]),
        configuration=number,
        risk=risk,
        raw_limits=tuple(limit / risk if risk else inf for limit in file.limits or ()),
        rrw_limits=tuple(risk / limit for limit in file.limits or ()),
        components=tuple(components),
        groups=tuple(_group(case, state) for state in case.group_states.values()),
    )


def _group(case: Case, state: GroupState) -> GroupDetail:
    out = list(case.reasons(state.group.members).values())
    causes = [] if state.group.treatment == "engineering" else list(state.causes)
    reasons = {"option_1": INDEPENDENT} | {f"option_2_{cause}": cause for cause in causes}
    reasons |= ({"option_3": UNCONFIRMED} if causes else {}) | {"treatment_1": TREATMENT_1}
    left = {name: state.remaining([*out, why]) for name, why in reasons.items() if state.group.members[len(out) + 1 :]}
    return GroupDetail(
        name=state.group.name,
        total=float(state.total[0]),
        independent=None if state.independent is None else float(state.independent[0]),
        by_size=tuple(state.remaining(out)[:, 0].tolist()),
        one_more_out={name: (*q[:, 0].tolist(), float(per_member(q)[0])) for name, q in left.items()},
    )
