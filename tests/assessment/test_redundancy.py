import json

import numpy as np
import pytest
from builders import ROOT, mef, random_tree, record, subsets, top_fails
from lxml import html

import erkb
from erkb.assessment.systems import redundancy
from erkb.assessment.systems.redundancy import Redundancy
from erkb.assessment.systems.redundant_groups import redundant_groups
from erkb.core.rule_files import load_rule_files
from erkb.diagnosis.policy import Policy
from erkb.plant.register import Asset

DEMO = ROOT / "examples/feedwater/plant.toml"
POLICY = load_rule_files().settings("policy", Policy)


def seized(*tags):
    return [record("Seized", day, tag) for day, tag in enumerate(tags, 1)]


@pytest.fixture
def blocks(write):
    """A plant from {name: (kind or k, *members)}."""

    def plant(diagram):
        text = ""
        for name, (kind, *members) in diagram.items():
            how = f'kind = "k_of_n"\nk = {kind}' if isinstance(kind, int) else f'kind = "{kind}"'
            text += f'[[blocks]]\nname = "{name}"\n{how}\nmembers = {json.dumps(members)}\n'
        tags = sorted({member for _, *members in diagram.values() for member in members} - diagram.keys())
        return write("plant.toml", text + "".join(f'[[assets]]\ntag = "{tag}"\n' for tag in tags))

    return plant


def test_a_seized_spare_leaves_the_margin_and_shows_beside_it(write, cli, tmp_path):
    orders = write("o.csv", "date,asset,text\n2025-01-02,P-1B,Pump seized\n2025-01-03,P-1A,Slight seal leak\n")
    done = cli("analyze", orders, "--plant", DEMO, "--as-of", "2025-01-02", "--out", tmp_path / "out")
    system = json.loads((tmp_path / "out/assessment.json").read_text())["system"]
    assert (system["margin"], system["healthy_margin"], system["exposed"]) == (1, 1, ["CHECK_A", "PUMP_A"])
    said = "Feed pumps: 1 of 2 available; P-1A is now a single point of failure, as is CV-1A."
    assert system["redundancy"][0]["summary"] == said
    assert said in done.out
    report = html.parse(tmp_path / "out/report.html").getroot().text_content()
    assert said in report.partition("Fix first")[0]


@pytest.mark.parametrize("seed", range(30))
def test_the_groups_account_for_every_exposed_event(seed):
    tree = random_tree(np.random.default_rng(seed), events=6)
    groups = Redundancy(tree, [Asset(event, basic_events={event: None}) for event in tree.events], POLICY)
    for failed in subsets(tree.events):
        states = {event: "failed" if event in failed else "healthy" for event in tree.events}
        now = groups.exposure({event: [event] for event in failed}, states)
        alone = {e for e in tree.events if top_fails(tree, failed | {e}) and not top_fails(tree, {e})}
        assert set(now.events) == (set() if top_fails(tree, failed) else alone)
        assert {event for group in now.groups for event in group.exposed} == set(now.events)
        assert all(group.down and set(group.down) <= failed for group in now.groups if group.status != "intact")


@pytest.mark.parametrize(
    ("down", "status", "summary"),
    [
        ((), "intact", "4 of 4 available, 2 needed."),
        (("P-1",), "reduced", "3 of 4 available, 2 needed; the group can still lose 1 more."),
        (("P-1", "P-3"), "no_backup", "2 of 4 available, 2 needed; P-2 is now a single point of failure, as is P-4."),
        (("P-1", "P-2", "P-3"), "lost", "1 of 4 available, 2 needed; the group is lost."),
    ],
)
def test_two_of_four(blocks, down, status, summary):
    plant = blocks({"cooling_pumps": (2, "P-1", "P-2", "P-3", "P-4")})
    system = erkb.analyze([record("Ran normally", 1, "P-4"), *seized(*down)], plant).system
    (group,) = system.redundancy
    assert (group.status, group.summary, group.down) == (status, f"Cooling pumps: {summary}", down)
    assert system.exposed == (("P-2", "P-4") if status == "no_backup" else ())


def test_a_group_within_a_train_exposes_nothing_while_the_other_train_works(blocks):
    plant = blocks(
        {"Trains": ("parallel", "A", "P-2"), "A": ("series", "P-1", "Fans"), "Fans": ("standby", "F-1", "F-2")}
    )
    system = erkb.analyze(seized("F-1"), plant).system
    assert system.exposed == ()
    summaries = ["Fans: 1 of 2 available; the group has no spare left.", "Trains: 2 of 2 available."]
    assert [group.summary for group in system.redundancy] == summaries
    result = erkb.analyze(seized("F-1", "P-2"), plant)
    assert result.system.exposed == ("F-2", "P-1")
    assert result.system.redundancy[0].down == ("P-2",)


def test_a_lost_system_has_nothing_left_to_expose():
    result = erkb.analyze([*seized("P-1B"), record("Valve stuck closed", 2, "MOV-2")], DEMO)
    assert (result.system.margin, result.system.exposed) == (0, ())
    assert result.system.redundancy[0].summary == "Feed pumps: 1 of 2 available; the group has no spare left."
    assert [item.asset for item in result.priorities] == ["MOV-2", "P-1B"]


def test_what_is_left_is_not_passed_off_as_healthy():
    result = erkb.analyze([*seized("P-1B"), record("Seal leaking", 2)], DEMO)
    detail = "P-1B is down. P-1A is itself degraded. CV-1A is of unknown state, and assumed to work."
    assert result.system.redundancy[0].detail == detail
    first, second = result.priorities
    assert (first.asset, second.asset) == ("P-1B", "P-1A")
    assert second.reason.startswith("It has no backup without P-1B.")


def test_the_history_has_each_loss_and_return():
    orders = [*seized("P-1B", "P-1A"), record("Replaced pump", 5, "P-1B"), record("Replaced pump", 9)]
    history = erkb.analyze(orders, DEMO).system.redundancy_history
    assert [(c.time.day, c.group, c.status, c.available, c.exposed) for c in history] == [
        (1, "Feed pumps", "no_backup", 1, ("CHECK_A", "PUMP_A")),
        (2, "Feed pumps", "lost", 0, ()),
        (5, "Feed pumps", "no_backup", 1, ("CHECK_B", "PUMP_B")),
        (9, "Feed pumps", "intact", 2, ()),
    ]


def test_too_much_work_costs_only_the_history_and_says_so(monkeypatch):
    monkeypatch.setattr(redundancy, "_HISTORY_STEPS", 1)
    result = erkb.analyze(seized("P-1B"), DEMO)
    assert (result.system.exposed, result.system.redundancy_history) == (("CHECK_A", "PUMP_A"), None)
    assert any("Redundancy has no history" in note for note in result.notes)


@pytest.mark.parametrize(
    ("valve", "first"), [("Slight packing leak", "P-1B"), ("Packing leak", "P-1B"), ("Severe packing leak", "MOV-2")]
)
def test_a_lost_backup_outranks_only_a_small_loss_of_margin(valve, first):
    result = erkb.analyze([*seized("P-1B"), record(valve, 2, "MOV-2")], DEMO)
    assert result.priorities[0].asset == first
    reasons = {item.asset: item.reason for item in result.priorities}
    assert reasons["P-1B"] == "While it is down, P-1A and CV-1A are single points of failure."


@pytest.mark.parametrize(
    ("gate", "assets", "name"),
    [
        ("G1", {"K-1": "North air compressor", "K-2": "South air compressor"}, "Air compressors"),
        ("G1", {"B-1": "BATTERY, STATION NO 1", "B-2": "BATTERY, STATION NO 2"}, "Station batteries"),
        ("G1", {"P-1": "Motor driven AFW pump", "P-2": "Turbine driven AFW pump"}, "AFW pumps"),
        ("G1", {"Chiller 1": "", "Chiller 2": ""}, "Chillers"),
        ("LOSS_OF_DC_POWER", {"B-1": "Battery", "C-1": "Charger"}, "DC power"),
        ("G1", {"B-1": "Battery", "C-1": "Charger"}, "B-1 / C-1"),
        ("TOP", {"AB-1": "", "AB-2": ""}, "AB-1 / AB-2"),
    ],
)
def test_a_groups_name(write, gate, assets, name):
    write("tree.xml", mef({gate: ("and", "E0", "E1")}))
    entries = (
        f'[[assets]]\ntag = "{tag}"\nbasic_event = "E{n}"\n' + (f'description = "{words}"\n' if words else "")
        for n, (tag, words) in enumerate(assets.items())
    )
    plant = write("plant.toml", 'fault_tree = "tree.xml"\n' + "".join(entries))
    assert [group.name for group in erkb.analyze(seized(next(iter(assets))), plant).system.redundancy] == [name]


def test_a_train_is_named_for_its_pump_and_like_groups_are_told_apart(write):
    gates = {"TOP": ("or", "G1", "G2")}
    entries = ""
    for unit in "12":
        gates[f"G{unit}"] = ("and", f"T{unit}A", f"T{unit}B")
        for train in (f"{unit}A", f"{unit}B"):
            gates[f"T{train}"] = ("or", f"V-{train}", f"P-{train}")
            entries += f'[[assets]]\ntag = "V-{train}"\ndescription = "Pump suction valve"\n'
            entries += f'[[assets]]\ntag = "P-{train}"\ndescription = "Booster pump"\n'
    write("tree.xml", mef(gates))
    first, second = erkb.analyze(
        seized("P-2B"), write("plant.toml", f'fault_tree = "tree.xml"\n{entries}')
    ).system.redundancy
    assert first.summary.startswith("Booster pumps (P-2A / P-2B): 1 of 2 available; P-2A is now")
    assert second.name == "Booster pumps (P-1A / P-1B)"


def test_an_exposed_event_with_no_asset_is_named_itself(write):
    write("tree.xml", mef({"TOP": ("and", "DG-1", "GRID")}))
    plant = write("plant.toml", 'fault_tree = "tree.xml"\n[[assets]]\ntag = "DG-1"\n')
    (group,) = erkb.analyze(seized("DG-1"), plant).system.redundancy
    assert (group.single_points, group.unknown) == (("GRID",), ("GRID",))


@pytest.mark.parametrize("seed", range(30))
def test_a_members_causes_are_the_least_sets_that_stop_it(seed):
    tree = random_tree(np.random.default_rng(seed), events=5)
    assets = [Asset(event, basic_events={event: None}) for event in tree.events]
    groups = Redundancy(tree, assets, POLICY)
    members = {g.name: g.members for g in redundant_groups(tree, {a.tag: [a] for a in assets}, POLICY.redundancy)}
    for failed in subsets(tree.events):
        for group in groups.exposure({e: [e] for e in failed}, dict.fromkeys(tree.events, "healthy")).groups:
            gates = [gate for gate in members[group.name] if top_fails(tree, failed, gate)]
            for gate, member in zip(gates, group.stopped, strict=True):
                enough = [chosen for chosen in subsets(sorted(failed)) if top_fails(tree, chosen, gate)]
                assert set(map(frozenset, member.causes)) == {s for s in enough if not any(t < s for t in enough)}
            assert not group.stops_system or (group.status == "lost" and top_fails(tree, failed))


def test_repairs_that_are_needed_together_say_so(blocks):
    plant = blocks(
        {"Trains": ("parallel", "East", "P-2"), "East": ("series", "P-1", "Fans"), "Fans": ("parallel", "F-1", "F-2")}
    )
    reasons = {item.asset: item.reason for item in erkb.analyze(seized("P-1", "F-1", "F-2"), plant).priorities}
    assert "East stays down until either F-1 or F-2 is repaired too. Until then, P-2 is a single" in reasons["P-1"]
    assert "needed together with other work: East stays down until P-1 is repaired too" in reasons["F-2"]
    assert not any("together" in item.reason for item in erkb.analyze(seized("F-1", "F-2"), plant).priorities)
    reasons = {item.asset: item.reason for item in erkb.analyze(seized("P-1", "F-1", "F-2", "P-2"), plant).priorities}
    assert ("together" in reasons["P-1"], "together" in reasons["P-2"]) == (True, False)


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("Loss of both\n  sump pumps.", "Sump pumps"),
        ("BOTH HP INJECTION TRAINS ARE UNAVAILABLE", "HP injection trains"),
        ("Pumps fail to start on demand", "Chillers"),
        ("Top event", "Chillers"),
        ("", "Chillers"),
    ],
)
def test_a_gates_label_names_its_group(write, label, name):
    write("tree.xml", mef({"G1": ("and", "Chiller 1", "Chiller 2")}).replace("<and>", f"<label>{label}</label><and>"))
    plant = write(
        "plant.toml", 'fault_tree = "tree.xml"\n[[assets]]\ntag = "Chiller 1"\n[[assets]]\ntag = "Chiller 2"\n'
    )
    assert [group.name for group in erkb.analyze(seized("Chiller 1"), plant).system.redundancy] == [name]
