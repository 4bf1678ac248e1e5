"""Each history is a list of records on successive days, with the margin that the policy gives at its end."""

import pytest
from builders import record

import erkb


def standing(plant, records, tag="P-1A", **options):
    return next(asset for asset in erkb.analyze(records, plant, **options).assets if asset.tag == tag)


@pytest.mark.parametrize(
    ("history", "state", "margin"),
    [
        (["Routine rounds"], "unknown", 1),
        (["Pump ran normally"], "healthy", 1),
        (["Seal leaking"], "degraded", 0.5),
        (["Slight seal leak"], "degraded", 0.7),
        (["Severe seal leak"], "degraded", 0.25),
        (["Possible seal leak"], "suspect", 0.75),
        (["Failed to start"], "failed", 0),
        (["Discharge pressure low"], "degraded", 0.5),
        (["Severe seal leak", "Slight seal leak"], "degraded", 0.7),
        (["Seal leaking", "Possible seal leak"], "degraded", 0.5),
        (["Seal leaking", "No leak at seal"], "healthy", 1),
        (["Seal leaking", "No leaks"], "healthy", 1),
        (["Casing cracked", "No leak at casing"], "degraded", 0.5),
        (["Pump failed to start", "Pump ran normally"], "healthy", 1),
        (["Shaft cracked", "Pump ran normally"], "degraded", 0.5),
        (["Seal leaking", "Pump ran normally"], "degraded", 0.5),
        (["Seal leaking", "Replace seal"], "degraded", 0.5),
        (["Seal leaking", "Seal will be replaced"], "degraded", 0.5),
        (["Seal leaking", "Seal not replaced"], "degraded", 0.5),
        (["Seal leaking", "Inspected seal"], "degraded", 0.5),
        (["Seal leaking", "Replaced seal"], "healthy", 1),
        (["Seal leaking", "Seal replacement completed"], "healthy", 1),
        (["Replaced leaking seal"], "healthy", 1),
        (["Replaced seal. Old seal was cracked."], "healthy", 1),
        (["Replaced seal, still leaking"], "degraded", 0.5),
        (["The seal was leaking after it was replaced."], "degraded", 0.5),
        (["Motor bearing worn", "Replaced pump bearing"], "degraded", 0.5),
        (["Motor bearing worn", "Replaced bearing"], "healthy", 1),
        (["Motor and pump bearing worn", "Motor bearing worn", "Replaced bearing"], "degraded", 0.5),
        (["Motor bearing worn", "Replaced motor"], "healthy", 1),
        (["Motor bearing worn", "Repaired motor"], "degraded", 0.5),
        (["Seal leaking", "Replaced pump"], "healthy", 1),
        (["The pump tripped due to a seized motor bearing.", "Replaced motor bearing"], "healthy", 1),
        (["The worn motor bearing caused a cracked shaft.", "Replaced motor bearing"], "degraded", 0.5),
        (["Pump vibrating", "Impeller worn", "Replaced impeller"], "healthy", 1),
        (["Pressure gauge broken"], "unknown", 1),
        (["Pump ran normally", "Coupling guard broken"], "healthy", 1),
    ],
    ids=str,
)
def test_history(two_pumps, history, state, margin):
    asset = standing(two_pumps, [record(text, day) for day, text in enumerate(history, 1)])
    assert (asset.state, asset.margin) == (state, margin)


@pytest.mark.parametrize(
    ("text", "more", "margin"),
    [
        ("Replace seal", {"status": "COMP"}, 1),
        ("Replace seal", {"finished": "2025-01-09"}, 1),
        ("Replace seal", {"status": "CAN"}, 0.5),
        ("Replace seal", {"status": "WAPPR"}, 0.5),
        ("Seal leaking", {"status": "COMP"}, 1),
        ("Investigate seal leak", {"status": "COMP"}, 0.5),
        ("Inspected seal. Seal needs replacing.", {"status": "COMP"}, 0.5),
    ],
)
def test_an_orders_status_completes_its_work(two_pumps, text, more, margin):
    assert standing(two_pumps, [record("Seal leaking", 1), record(text, 2, **more)]).margin == margin


def test_work_is_not_done_before_its_finish_date(two_pumps):
    records = [record("Replace leaking seal", 2, finished="2025-01-09")]
    assert [standing(two_pumps, records, as_of=f"2025-01-0{day}").margin for day in (8, 9)] == [0.5, 1]


def test_a_fault_off_the_causal_paths_is_listed(two_pumps):
    (condition,) = standing(two_pumps, [record("Nameplate missing", 1)]).open_conditions
    assert (condition.element, condition.lowers_margin) == ("nameplate", False)


def test_an_old_fault_is_stale_and_still_counts(two_pumps):
    asset = standing(two_pumps, [record("Seal leaking", 1)], as_of="2025-12-01")
    assert asset.margin == 0.5
    assert asset.open_conditions[0].stale


def test_undated_evidence_is_current_and_marked(two_pumps):
    asset = standing(two_pumps, [record("Seal leaking"), record("Replaced seal", 20)])
    assert asset.margin == 0.5
    assert asset.evidence[0].undated


def test_evidence_keeps_record_span_rule_and_path(two_pumps):
    (cited,) = standing(two_pumps, [record("Impeller is worn", 1, id="W1")]).evidence
    assert (cited.record, cited.span.start, cited.span.end) == ("W1", 12, 16)
    assert cited.rule
    assert (cited.path[0], cited.path[-1]) == ("Impeller", "Pumping")


def test_suspicion_falls_on_the_leading_candidate_and_lapses(two_pumps):
    records = [record("Motor temperature high", 1), record("No damage to cooling fan", 2)]
    states = {element.name: element.state for element in standing(two_pumps, records).elements}
    assert states["Fan exhaust"] == "suspect"
    assert standing(two_pumps, [*records, record("Motor temperature normal", 3)]).open_conditions == ()


class TestWithNoPlantFile:
    HISTORY = (record("Gearbox seized", 1), {"text": "Fan noisy", "asset": "P-1A", "time": "2025-03-01"})

    def test_old_orders_are_taken_as_done_and_the_output_says_so(self):
        result = erkb.analyze(self.HISTORY)
        assert (result.system, result.assets[0].margin) == (None, 0.5)
        assert "30 days" in result.assumptions[0]

    def test_not_if_the_export_has_statuses(self):
        assert standing(None, [{**item, "status": "open"} for item in self.HISTORY]).margin == 0

    def test_the_lapse_can_be_set(self):
        assert standing(None, self.HISTORY, closed_after=90).margin == 0
