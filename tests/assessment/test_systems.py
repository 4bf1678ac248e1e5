import random
from pathlib import Path

import pytest
from builders import record

import erkb
from erkb.cli.records import summarise
from erkb.report.pages.assessment import assessment_page
from erkb.report.pages.plan_answer import plan_answer
from erkb.report.pages.planning_tables import plan_tables

# A diesel is shared by two systems, and the fan is in none.
MEMBERS = {
    "Cooling": ["P-1A", "P-1B", "V-1", "DG-9"],
    "Feed": ["P-2A", "P-2B", "P-2C", "V-2"],
    "Power": ["DG-9", "TX-3"],
}
BLOCKS = {"Cooling": "Cooling pumps,P-1A;P-1B,1", "Feed": "Feed pumps,P-2A;P-2B;P-2C,2"}
TAGS = [*dict.fromkeys(tag for tags in MEMBERS.values() for tag in tags), "FN-7"]
TEXTS = ["Seized", "Seal leaking", "Slight oil leak", "Replaced seal", "Tested satisfactorily", "Severe vibration"]


@pytest.fixture
def plant_of(write):
    def load(*systems, status="accepted"):
        rows = (
            f"{tag},{';'.join(s for s in systems if tag in MEMBERS[s])},{'high' if tag == 'V-2' else ''},10,1\n"
            for tag in TAGS
        )
        write("assets.csv", "tag,system,criticality,repair_cost,restoration_days\n" + "".join(rows))
        write(
            "blocks.csv", "name,members,k,status\n" + "".join(f"{BLOCKS[s]},{status}\n" for s in systems if s in BLOCKS)
        )
        return erkb.load_plant(write("plant.toml", 'name = "Works"\nassets = "assets.csv"\nblocks = "blocks.csv"'))

    return load


def some_records(seed, count):
    rng = random.Random(seed)
    return [record(rng.choice(TEXTS), day, rng.choice(TAGS), id=f"W{day}") for day in range(1, count + 1)]


@pytest.mark.parametrize("seed", range(4))
def test_each_system_stands_as_it_would_alone(plant_of, seed):
    records = some_records(seed, 4 + 3 * seed)
    together = erkb.analyze(records, plant_of(*MEMBERS))
    assert sorted(system.name for system in together.systems) == sorted(MEMBERS)
    for system in together.systems:
        alone = erkb.analyze(records, plant_of(system.name))
        assert alone.systems == (alone.system,) == (system,)
        assert alone.background.system_history == together.background.systems[system.name].history
        figures = {asset.tag: (asset.importance, asset.gain) for asset in alone.assets}
        led = [asset for asset in together.assets if asset.systems[:1] == (system.name,)]
        assert all((asset.importance, asset.gain) == figures[asset.tag] for asset in led)
    margins = [min(system.margin, 1) for system in together.systems]
    assert margins == sorted(margins)
    assert together.system == together.systems[0]


def test_what_to_fix_first_spans_the_systems(plant_of):
    records = [record("Slight oil leak", 1, "V-2"), record("Seized", 2, "FN-7"), record("Seized", 3, "P-1A")]
    result = erkb.analyze([*records, record("Seized", 4, "TX-3")], plant_of(*MEMBERS))
    assert [(p.asset, p.system, p.criticality) for p in result.priorities] == [
        ("TX-3", "Power", None),
        ("P-1A", "Cooling", None),
        ("V-2", "Feed", "high"),
        ("FN-7", None, None),
    ]
    assert [(s.name, s.held_down_by) for s in result.systems] == [
        ("Power", ("TX-3",)),
        ("Feed", ("V-2",)),
        ("Cooling", ()),
    ]
    assert not any("the system" in priority.reason for priority in result.priorities)


def test_a_plant_with_one_system_names_none_in_its_reasons(plant_of):
    result = erkb.analyze([record("Seized", 1, "V-1")], plant_of("Cooling"))
    assert result.priorities[0].reason == "Restoring it raises the system margin from 0.00 to 1.00."
    assert result.system.caveats == ()


def test_triage_foretells_each_system(plant_of, tmp_path):
    plant, records = plant_of(*MEMBERS), some_records(7, 12)
    with erkb.open_knowledge_base(tmp_path / "erkb.db", plant) as base:
        for count, new in enumerate(records, 1):
            result = base.triage(new)
            base.add(new)
            batch = {system.name: system for system in erkb.analyze(records[:count], plant).systems}
            assert {c.name for c in result.systems} == {name for name, tags in MEMBERS.items() if new["asset"] in tags}
            for change in result.systems:
                assert change.margin_after == pytest.approx(batch[change.name].margin)
                assert change.exposed_after == batch[change.name].exposed


def test_triage_and_the_queue_name_each_system_that_a_shared_asset_stops(plant_of, tmp_path):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", plant_of(*MEMBERS)) as base:
        foretold = base.triage(new := record("Seized", 1, "DG-9")).priority
        base.add(new)
        assert base.queue()[0].priority == foretold
    assert foretold.level == "urgent"
    assert [reason.split(":")[0] for reason in foretold.reasons] == ["In Cooling", "In Power"]


@pytest.mark.parametrize("systems", [["Cooling"], list(MEMBERS)])
def test_a_loss_that_rests_on_a_proposed_group_says_so_in_the_same_line(plant_of, systems, capsys):
    result = erkb.analyze([record("Seized", 1, "P-1B")], plant_of(*systems, status="proposed"))
    summarise(result, Path("out"))
    table = str(erkb.to_table(result, "systems").to_pylist()[0])
    for text in (capsys.readouterr().out, assessment_page(result), table):
        claims = [line for line in text.splitlines() if "function lost" in line or "lost its function" in line]
        assert claims
        assert all("unless a proposed group backs it up" in line for line in claims)
    assert "proposed" in result.priorities[0].reason


def test_the_tables_show_every_system(plant_of):
    result = erkb.analyze([record("Seized", 1, "P-1B"), record("Seized", 2, "V-2")], plant_of(*MEMBERS))
    feed, cooling, power = erkb.to_table(result, "systems").to_pylist()
    assert (feed["name"], feed["standing"], feed["held_down_by"]) == ("Feed", "function lost", "V-2")
    assert "P-1A is now a single point of failure" in cooling["redundancy_lost"]
    assert "assumed" in power["standing"]
    margins = erkb.to_table(result, "margins").to_pylist()
    latest = {row["tag"]: row["margin"] for row in margins if row["scope"] == "system"}
    assert latest == {"Feed": 0, "Cooling": 1, "Power": 1}
    first = erkb.to_table(result, "priorities").to_pylist()[0]
    assert (first["asset"], first["system"], first["criticality"]) == ("V-2", "Feed", "high")


def test_one_budget_serves_every_system_and_the_plan_names_them(plant_of):
    plant = plant_of(*MEMBERS)
    result = erkb.analyze([record("Seized", 1, tag) for tag in ("V-1", "V-2", "TX-3", "FN-7")], plant)
    assert {b.asset for b in erkb.plan(result, plant, 30).best.bookings} == {"V-1", "V-2", "TX-3"}
    short = erkb.plan(result, plant, 20)
    (lost,) = (system.name for system in short.systems if system.restart)
    assert str(plan_answer(short)).startswith(f"This plan does not restart {lost}.")
    assert "the work on other systems leaves 0" in short.restart.summary
    assert short.left_out["FN-7"].startswith("It is in no system,")
    assert "the system" not in f"{plan_answer(short)!s} {list(plan_tables(short))}"
