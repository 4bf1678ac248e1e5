"""What is kept up write by write equals what a batch concludes from all the records."""

import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date, timedelta

import pytest
from builders import ROOT, record

import erkb
from erkb.assessment.assess import assess
from erkb.core import dates
from erkb.evidence.collector import Collector
from erkb.knowledge.record_cache import RecordCache
from erkb.records.columns import Layout
from erkb.triage.priority import LEVELS

DEMO = ROOT / "examples/feedwater"
TEXTS = [
    *("Pump seized", "Seal leaking", "Replaced seal", "Replaced pump", "High vibration", "Impeller worn", "Low flow"),
    *("No leakage", "Tested satisfactorily", "Replace impeller", "Stuck closed", "Hose on boom burst", "Tip worn"),
    *("Low flow due to P-1B seal leaking", "P-1A tripped and CV-1A is leaking", "It is doing the thing again"),
]
TWO_SYSTEMS = """
blocks = [{name = "Pumps", kind = "parallel", members = ["P-1A", "P-1B"]}]
assets = [
  {tag = "P-1A", model = "motor-driven-pump", system = "Feed"},
  {tag = "P-1B", model = "motor-driven-pump", system = "Feed"},
  {tag = "CV-1A", system = ["Feed", "Drain"]},
  {tag = "V-9"},
]"""


def batch(base):
    """Every stored record read again, with nothing carried over."""
    evidence = Collector(base.fleet)
    for _ in base.collect(evidence):
        pass
    return assess(evidence, base.notes())


def assert_agrees(base, whole):
    standing = base.standing()
    assert standing.assets == {asset.tag: asset for asset in whole.assets}
    assert standing.systems == tuple(replace(s, redundancy_history=None, outlook=None) for s in whole.systems)
    assert sorted((item.asset, repr(item.fault)) for item in standing.queue) == sorted(
        (asset.tag, repr(fault)) for asset in whole.assets for fault in asset.open_conditions
    )
    ranks = {priority.asset: n for n, priority in enumerate(whole.priorities)}
    order = [
        (LEVELS.index(item.priority.level), not whole.systems and item.fault.stale, ranks.get(item.asset, len(ranks)))
        for item in standing.queue
    ]
    assert order == sorted(order)


def write_something(base, rng, number, stored):
    day = date(2025, 3, 1) + timedelta(5 * number - rng.choice([0, 0, 0, 5, 90]))
    asset, choice = rng.choice(["P-1A", "P-1A", "P-1B", "CV-1A", None]), rng.random()
    id = rng.choice(sorted(stored)) if stored and choice < 0.3 else str(number)
    if choice < 0.05 and stored:
        base.delete(id, "Raised twice")
        stored.remove(id)
    elif choice < 0.1 and stored and base.tied(base.stored(id)).findings:
        base.reject_finding(id, 0, "Misread")
    elif choice < 0.15 and base.standing().assets:
        base.set_state(rng.choice(sorted(base.standing().assets)), rng.choice(["healthy", "failed"]), "Seen")
    elif choice < 0.19 and (made := [c.number for c in base.correction_log() if not c.withdrawn]):
        base.withdraw(rng.choice(made))
    else:
        status = rng.choice([None] * 20 + ["COMP", "APPR"])
        time = None if rng.random() < 0.06 else day
        base.add({"id": id, "text": rng.choice(TEXTS), "asset": asset, "time": time, "status": status})
        stored.add(id)


@pytest.mark.parametrize(("seed", "kind"), [(11, "none"), (1, "demo"), (2, "systems")])
def test_each_write_leaves_what_the_batch_concludes(tmp_path, write, monkeypatch, seed, kind):
    """Records are added, edited, corrected and deleted, by two processes, one of which keeps starting afresh."""
    plant = {"none": None, "demo": DEMO / "plant.toml", "systems": write("plant.toml", TWO_SYSTEMS)}[kind]
    plant, rng, stored, db = plant and erkb.load_plant(plant), random.Random(seed), set(), tmp_path / "erkb.db"
    with erkb.open_knowledge_base(db, plant) as running:
        for turn in range(8):
            with erkb.open_knowledge_base(db, plant) as fresh:
                if kind == "demo" and turn == 2:
                    fresh.ingest_readings([DEMO / "readings.csv"], Layout())
                for number in range(10 * turn, 10 * turn + 10):
                    with monkeypatch.context() as killed:  # as if the writer died before it could save its results
                        if rng.random() < 0.3:
                            killed.setattr(type(fresh), "_written", lambda _: None)
                        write_something(rng.choice([running, fresh]), rng, number, stored)
                    if number % 3 == 0:
                        assert_agrees(running, batch(running))
                whole = batch(running)
                assert_agrees(fresh, whole)
                assert running.assess().to_dict() == whole.to_dict()
                assert fresh.queue() == running.queue()
                for item in running.queue()[::3]:
                    if (id := item.fault.evidence[0].record) in stored and not running.corrections().by_asset:
                        assert running.triage(running.stored(id).record).priority == item.priority


@pytest.fixture
def read(monkeypatch):
    """The ids of the stored records that are worked out."""
    ids, put = [], RecordCache.put
    monkeypatch.setattr(RecordCache, "put", lambda self, s, c: ids.append(s.record.id) or put(self, s, c))
    return ids


def test_a_new_process_reads_only_the_records_that_it_needs(db, two_pumps, read):
    with erkb.open_knowledge_base(db, two_pumps) as first:
        first.add([record("Seal leaking", 1, id="a"), record("Pump seized", 1, "P-1B", id="b")])
        queue = first.queue()
    read.clear()
    with erkb.open_knowledge_base(db, two_pumps) as second:
        assert (second.queue(), read) == (queue, [])
        second.add(record("Replaced seal", 2, id="c"))
        assert ({item.asset for item in second.queue()}, read) == ({"P-1B"}, ["c", "a"])
        second.assess()
        second.add(record("Impeller worn", 3, id="d"))
        assert (second.assess().records.read, read) == (4, ["c", "a", "b", "d"])


def test_a_running_process_takes_up_the_results_that_another_saved(tmp_path, two_pumps, read):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as writer:
        writer.add([record("Seal leaking", 1, id="a"), record("Impeller worn", 2, id="b")])
        with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as reader:
            reader.queue()
            writer.add(record("Pump seized", 3, id="c"))
            read.clear()
            assert (reader.queue(), read) == (writer.queue(), ["c"])


def test_saved_results_are_not_used_with_other_rules(tmp_path, two_pumps, write):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as first:
        first.add(record("Seal leaking", 1))
    rules = write("rules/a.yaml", "policy: {margins: {degraded: 0.4}}").parent
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps, rules=rules) as second:
        assert second.standing().assets["P-1A"].margin == 0.4


def test_a_date_stops_being_in_the_future(tmp_path, two_pumps, monkeypatch):
    now = dates.utc_now()
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as base:
        base.add([record("Pump seized", 1), {"text": "Replaced pump", "asset": "P-1A", "time": now + timedelta(5)}])
        assert base.standing().assets["P-1A"].state == "failed"
        monkeypatch.setattr(dates, "utc_now", lambda: now + timedelta(6))
        assert base.standing().assets["P-1A"].state == "healthy"


def test_what_changed_since_yesterday(tmp_path, two_pumps, monkeypatch):
    now = dates.utc_now()
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as base:
        with monkeypatch.context() as earlier:
            for module in ("knowledge.upkeep", "store.database"):
                earlier.setattr(f"erkb.{module}.utc_now", lambda: now - timedelta(hours=30))
            base.add([record("Seal leaking", 1), record("Pump seized", 1, "P-1B")])
        base.add(record("Pump seized", 2))
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as base:
        standing, yesterday = base.standing(), now - timedelta(1)
        (change,) = standing.changes_since(yesterday)
        assert (change.asset, change.state_before, change.state_after) == ("P-1A", "degraded", "failed")
        assert (list(standing.system_margins_at(yesterday).values()), base.records_since(yesterday)) == ([0.5], 1)


def test_the_queue_has_one_entry_for_an_assets_episode(tmp_path, two_pumps):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as base:
        later = {"text": "Coupling cracked", "asset": "P-1A", "time": "2025-04-01"}
        base.add([record("Seal leaking. High vibration.", 1), record("Pump seized", 4), later])
        entries = [[fault.condition for fault in entry.faults] for entry in base.standing().entries]
    assert (entries[0][0], len(entries[0]) >= 3, entries[1:]) == ("seizure", True, [["crack"]])


def test_the_review_list_puts_first_what_could_stop_a_system(tmp_path, write):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", write("plant.toml", TWO_SYSTEMS)) as base:
        unclear = "It is doing the thing again"
        base.add([record(unclear, day, tag, id=tag) for day, tag in enumerate(["CV-1A", "P-1A", "V-9"], 1)])
        base.add(
            [
                record("Seized", 1, "Z-1", id="lost"),
                {"id": "old", "text": unclear, "asset": "CV-1A", "time": "2020-01-01"},
            ]
        )
        base.add({"id": "done", "text": unclear, "asset": "CV-1A", "time": "2025-01-04", "status": "COMP"})
        found = base.review_list(10)
    assert [item.record.id for item in found.items] == ["CV-1A", "lost", "P-1A", "V-9", "done", "old"]
    assert (found.total, found.unplaced, "from 1.00 to 0.00" in found.items[0].stake) == (6, 1, True)


def test_an_assets_view_agrees_with_the_whole_assessment(tmp_path):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", DEMO / "plant.toml") as base:
        base.add(DEMO / "work-orders.csv")
        whole = batch(base)
        for history in whole.history.assets:
            view = base.asset_view(history.tag)
            assert (view.history, view.margins) == (history, whole.background.asset_histories[history.tag])


def test_triage_beside_a_long_record_gives_the_same_answers(tmp_path, two_pumps):
    prose = "The pump tripped at {} psi because it had a worn bearing. Maint. inspected it, and it was replaced. "
    given = [record("".join(map(prose.format, range(n, n + count))), 1) for n, count in enumerate([30, *[1] * 12])]
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as base, ThreadPoolExecutor(3) as pool:
        assert list(pool.map(base.triage, given)) == list(map(base.triage, given))


@pytest.mark.parametrize("seed", range(3))
def test_triage_after_a_long_record_foretells_the_batch(tmp_path, two_pumps, seed):
    long = ". ".join(random.Random(seed).choices(TEXTS[:10], k=200))
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as base:
        base.add(record(long, 1))
        for day, text in enumerate(["Tested satisfactorily", "Replaced seal", "Replaced impeller"], 2):
            (change,) = base.triage(record(text, day)).changes
            base.add(record(text, day))
            asset = next(asset for asset in batch(base).assets if asset.tag == "P-1A")
            assert (change.state_after, change.margin_after) == (asset.state, asset.margin)
