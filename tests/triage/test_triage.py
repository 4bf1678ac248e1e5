import random
from datetime import date, timedelta

import pytest
from builders import ROOT, record, story

import erkb
from erkb.records.columns import Layout
from erkb.triage.priority import LEVELS

DEMO = ROOT / "examples/feedwater"
TEXTS = ["Pump seized", "Seal leaking", "Replaced seal", "Replaced pump", "High vibration", "Impeller worn", "Low flow"]
TEXTS += [
    "No leakage",
    "Tested satisfactorily",
    "Replace impeller",
    "Low flow due to P-1B seal leaking",
    "Stuck closed",
]


@pytest.fixture
def base(tmp_path, two_pumps):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as opened:
        yield opened


@pytest.mark.parametrize(
    ("seed", "plant"), [(0, None), (1, DEMO / "plant.toml"), (2, DEMO / "plant.toml"), (3, DEMO / "plant.toml")]
)
def test_triage_foretells_what_the_batch_concludes(tmp_path, seed, plant):
    """With records that are new, late, undated and edited."""
    rng, stored, sensors = random.Random(seed), {}, [DEMO / "readings.csv"] * (seed == 2)
    plant = plant and erkb.load_plant(plant)
    with erkb.open_knowledge_base(tmp_path / "erkb.db", plant) as base:
        base.ingest_readings(sensors, Layout())
        for number in range(120):
            day = date(2025, 3, 1) + timedelta(3 * number - rng.choice([0, 0, 0, 4, 90]))
            id, asset = (
                str(rng.randrange(number + 1) if rng.random() < 0.1 else number),
                rng.choice(["P-1A", "P-1B", "CV-1A"]),
            )
            new = stored[id] = {
                "id": id,
                "text": rng.choice(TEXTS),
                "asset": asset,
                "time": None if seed == 3 or number % 50 == 49 else day,
            }
            result = base.triage(new)
            base.add(new)
            if number % 6 == 5:
                batch = erkb.analyze(list(stored.values()), plant, sensors=sensors)
                standing = {asset.tag: (asset.state, asset.margin) for asset in batch.assets}
                assert all(standing[c.tag] == (c.state_after, c.margin_after) for c in result.changes)
                assert plant is None or result.system.margin_after == pytest.approx(batch.system.margin)
                assert plant is None or result.system.exposed_after == batch.system.exposed


@pytest.mark.parametrize(
    ("text", "asset", "level", "review"),
    [
        ("Pump seized", "P-1A", "urgent", False),
        ("Seal leaking", "P-1B", "medium", False),
        ("No leakage at the seal", "P-1A", "low", False),
        ("Replace the coupling", "P-1A", "medium", False),
        ("It is doing the thing again", "P-1A", "review", True),
        ("Inspected pump, snifter is kerflooey", "P-1A", "review", True),
        ("Pump seized", "P-9", "high", True),
    ],
)
def test_priority_when_the_other_pump_has_failed(base, text, asset, level, review):
    base.add(record("Pump seized", 1, "P-1B"))
    priority = base.triage(record(text, 2, asset)).priority
    assert (priority.level, priority.needs_review) == (level, review)
    assert base.assess().records.read == 1


def test_only_repeats_of_one_fault_raise_the_priority(base):
    base.add([record("Seal leaking", 1), record("Impeller worn", 2)])
    assert base.triage(record("Seal leaking. Impeller worn.", 4)).priority.level == "medium"
    base.add(record("Seal leaking", 3))
    assert base.triage(record("Seal leaking. Impeller worn.", 4)).priority.level == "high"


def test_causes_and_what_was_done_last_time(base):
    base.add(
        [
            record("Seal leaking", 1, id="a"),
            record("Replaced seal", 3, id="b"),
            record("Seal leaking", 2, "P-1B", id="c"),
        ]
    )
    same, other = base.triage(record("Leak at the seal", 9)).similar
    assert (same.id, [(work.record, work.work) for work in same.done]) == ("a", [("b", "Replaced seal")])
    assert (other.id, other.done) == ("c", ())
    assert base.triage(record("High vibration caused by a worn impeller", 9)).causes[0].element == "Impeller"


def test_a_later_orders_repair_is_shown_past_other_work(base):
    orders = "Coupling cracked || [COMP, PM] Greased the bearings || [COMP, CM] Replaced coupling"
    base.add(story(orders, "P-1A"))
    (similar,) = base.triage(record("Crack in the coupling", 9, "P-1B")).similar
    assert (similar.id, [(work.record, work.work) for work in similar.done]) == ("W1", [("W3", "Replaced coupling")])


@pytest.mark.parametrize("text", ["Smoke coming from the motor", "Motor caught fire", "Severe vibration"])
def test_smoke_fire_and_severe_conditions_outrank_a_slight_leak(base, text):
    base.add([record("Slight seal leak", 1, id="leak"), record(text, 2, "P-1B", id="worse")])
    first, *_, last = base.queue()
    assert (first.asset, last.asset) == ("P-1B", "P-1A")
    assert LEVELS.index(first.priority.level) < LEVELS.index(last.priority.level)


@pytest.mark.parametrize("text", ["Perform the overspeed trip test", "Run lamp blown"])
def test_a_tests_name_or_a_lamp_is_not_pressing(base, text):
    base.add(record("Pump seized", 1, "P-1B"))
    assert base.triage(record(text, 2)).priority.level == "low"


def test_a_change_of_duty_leaves_the_failure_pressing(base):
    assert base.triage(record("P-1B seized, changed over to P-1A", 1, None)).priority.level in ("urgent", "high")


def test_a_fault_of_the_whole_asset_is_found_with_or_without_its_noun(base):
    base.add([record("Pump seized", 1, id="a"), record("Seized", 2, "P-1B", id="b")])
    assert [similar.id for similar in base.triage(record("Seized", 9)).similar] == ["a", "b"]


def test_the_last_backup_is_urgent_in_triage_and_in_the_queue(tmp_path):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", DEMO / "plant.toml") as base:
        base.add(record("Severe vibration", 1, "HTR-5"))
        result = base.triage(seized := record("Pump seized", 2, "P-1B", id="W2"))
        system = result.to_dict()["system"]
        assert (system["margin_after"], system["exposed_before"], system["exposed_after"]) == (
            1,
            [],
            ["CHECK_A", "PUMP_A"],
        )
        assert result.priority.level == "urgent"
        assert "Feed pumps: 1 of 2 available; P-1A is now a single point of failure" in result.priority.reasons[1]
        base.add(seized)
        assert base.queue()[0].priority == base.triage(seized).priority == result.priority
        assert base.triage(record("Slight seal leak", 3)).priority.level == "high"
        assert base.triage(record("Slight seal leak", 3, "P-1B")).priority.level == "medium"
        assert base.triage(record("Replaced pump", 3, "P-1B")).system.exposed_after == ()


def test_a_failure_that_leaves_a_spare_is_only_high(tmp_path, write):
    block = '[[blocks]]\nname = "Pumps"\nkind = "parallel"\nmembers = ["P-1", "P-2", "P-3"]\n'
    plant = write("plant.toml", block + "".join(f'[[assets]]\ntag = "P-{n}"\n' for n in "123"))
    with erkb.open_knowledge_base(tmp_path / "erkb.db", plant) as base:
        result = base.triage(first := record("Seized", 1, "P-1"))
        assert (result.priority.level, result.system.redundancy[0].status) == ("high", "reduced")
        base.add(first)
        assert base.triage(record("Seized", 2, "P-2")).priority.level == "urgent"


@pytest.fixture
def air(tmp_path, write):
    """Two of three lines are needed, each a compressor and a dryer; line 1 also needs one of two fans."""
    blocks = {"Fans": ("parallel", "F-1", "F-2"), "Line 1": ("series", "K-1", "D-1", "Fans")}
    blocks |= {f"Line {n}": ("series", f"K-{n}", f"D-{n}") for n in "23"}
    text = '[[blocks]]\nname = "Air lines"\nkind = "k_of_n"\nk = 2\nmembers = ["Line 1", "Line 2", "Line 3"]\n'
    for name, (kind, *members) in blocks.items():
        text += f'[[blocks]]\nname = "{name}"\nkind = "{kind}"\nmembers = {members}\n'
    text += "".join(f'[[assets]]\ntag = "{tag}"\n' for tag in ("K-1", "K-2", "K-3", "D-1", "D-2", "D-3", "F-1", "F-2"))
    with erkb.open_knowledge_base(tmp_path / "erkb.db", write("plant.toml", text)) as opened:
        yield opened


@pytest.mark.parametrize(
    ("earlier", "tag", "said"),
    [
        (["K-1"], "D-1", "Line 1 is already down, as K-1 is."),
        (["D-2"], "K-2", "Line 2 is already down, as D-2 is."),
        (["F-1", "F-2"], "K-1", "Line 1 is already down, as F-1 and F-2 are."),
        (["F-1", "K-1"], "F-2", "Line 1 is already down, as K-1 is."),
    ],
)
def test_a_failure_in_a_dead_train_is_not_blamed_for_the_backup(air, earlier, tag, said):
    air.add([record("Seized", day, other) for day, other in enumerate(earlier, 1)])
    priority = air.triage(later := record("Seized", 5, tag, id="later")).priority
    assert (priority.level, priority.reasons) == ("high", ("It reports a failure.", said))
    air.add(later)
    queued = {item.asset: item.priority for item in air.queue()}
    assert (queued[tag], queued[earlier[-1]].level) == (priority, "urgent")


def test_the_blame_passes_on_when_the_first_failure_is_repaired(air):
    air.add([record("Seized", 1, "K-2"), record("Seized", 2, "D-2"), record("Repaired, returned to service", 3, "K-2")])
    assert [(item.asset, item.priority.level) for item in air.queue()] == [("D-2", "urgent")]


def test_an_asset_is_down_from_its_failure_and_not_from_its_first_fault(air):
    air.add([record("Seal leaking", 1, "K-2"), record("Seized", 2, "D-2")])
    assert air.triage(record("Seized", 3, "K-2")).priority.level == "high"
    assert air.triage(record("Seized", 2, "K-2")).priority.level == "urgent"  # at one time, both are blamed


def test_a_second_failure_of_a_dead_asset_is_not_blamed_either(air):
    air.add(record("Seized", 1, "K-2"))
    assert air.triage(record("Shaft sheared", 3, "K-2")).priority.reasons[1:] == ("K-2 is already down.",)


def test_a_lost_function_is_told_with_the_group_that_stops_it(air):
    air.add([record("Seized", 1, "K-2"), record("Seized", 1, "F-1")])
    priority = air.triage(last := record("Seized", 2, "D-3", id="last")).priority
    lost = "The system has lost its function.", "Air lines: 1 of 3 available, 2 needed; the group is lost."
    assert (priority.level, priority.reasons) == ("urgent", lost)
    air.add(last)
    assert next(item.priority for item in air.queue() if item.asset == "D-3") == priority
