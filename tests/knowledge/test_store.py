import io
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import networkx as nx
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from builders import ROOT, record

import erkb
from erkb.store import schema, search
from erkb.store.search import RecordQuery

DEMO = ROOT / "examples/feedwater"


@pytest.fixture
def base(db, two_pumps):
    with erkb.open_knowledge_base(db, two_pumps) as opened:
        yield opened


def state(base, tag="P-1A"):
    return next(asset.state for asset in base.assess().assets if asset.tag == tag)


def test_the_migrations_build_the_schema(base):
    with base.database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), schema.metadata) == []


def test_a_database_from_a_later_release_is_refused(base, db):
    with base.database.writing() as (connection, _):
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(erkb.InputError, match="later erkb"):
        erkb.open_knowledge_base(db)


def test_ingest_and_analyze_agree_with_the_batch(cli, db, tmp_path):
    files, plant = (DEMO / "work-orders.csv", "--sensors", DEMO / "readings.csv"), ("--plant", DEMO / "plant.toml")
    first, again = (cli("ingest", *files, *plant, "--db", db, "--json").json for _ in range(2))
    nothing = dict.fromkeys(("added", "updated", "older", "rejected", "sensor_margins"), 0)
    assert again == nothing | {"unchanged": first["added"]}
    stored, batch = (cli("analyze", *s, *plant, "--out", tmp_path, "--json").json for s in (("--db", db), files))
    assert stored | {"notes": []} == batch | {"notes": []}


def test_an_edit_replaces_the_findings(base):
    base.add(record("Pump seized", 1, id="1"))
    assert base.add(record("Seal leaking", 1, id="1")).updated == 1
    assert (state(base), search.page(base.database, RecordQuery(words="seized"), 9, None)) == ("degraded", [])


def test_rows_that_share_an_id_or_have_none_are_all_kept(base, write):
    assert base.add(write("a.csv", "id,text\n7,hot\n7,worn\n,leak\n,leak")).added == 4
    assert base.add(write("a.csv", "id,text\n7,hot\n7,worn\n,noisy")).added == 1


def test_awkward_text_comes_back_whole(base):
    given = erkb.Record("Seal\0 worn \ud800 é", "\0" + "é" * 5000, "P\0")
    base.add(given)
    assert base.stored(given.id).record == given
    assert nx.read_graphml(io.BytesIO(base.graphml()))


def test_queries_and_paging(base):
    base.add([record("Seal leaking", n, id=str(n)) for n in (1, 2, 3)] + [record("Impeller worn", 4, "p1b", id="4")])

    def ids(before=None, **query):
        return "".join(stored.record.id for stored in search.page(base.database, RecordQuery(**query), 2, before))

    assert (ids(asset="P-1B"), ids(element="impeller"), ids(words="LEAKING seal"), ids(3, words="seal")) == (
        "4",
        "4",
        "32",
        "21",
    )
    assert ids(failure_mode=erkb.extract("Seal leaking")[0].findings[0].failure_mode, until=datetime(2025, 1, 1)) == "1"


def test_a_rejected_finding_survives_new_rules_and_an_edit(base, db, two_pumps, write):
    base.add(record("Pump seized. Seal gunked.", 1, id="1"))
    correction = base.reject_finding("1", 0, "That was the spare")
    assert state(base) == "unknown"
    rules = write("rules/a.yaml", "conditions: [{id: site.gunked, kind: damage, adjectives: [gunked]}]").parent
    with erkb.open_knowledge_base(db, two_pumps, rules=rules) as newer:
        assert "reanalyze" in newer.assess().notes[0]
        assert (newer.reanalyze(), newer.reanalyze(), state(newer)) == (1, 0, "degraded")
        newer.add(record("Update: Pump seized. Seal gunked.", 1, id="1"))
        assert state(newer) == "degraded"
        newer.withdraw(correction.number)
        assert state(newer) == "failed"


def test_a_set_state_overrules_what_was_known_and_not_what_comes_later(base):
    base.add([record("Pump seized", 5), record("Seal leaking")])
    base.set_state("A feed pump", "suspect", "Runs, but I do not like it")
    assert base.assess().system.margin == pytest.approx(1.25)
    assert [item.fault.condition for item in base.queue()] == ["state set by an engineer"]
    assert base.triage(record("Pump seized again", 5)).changes[0].state_after == "failed"
    base.add(record("Pump seized again", 5))
    assert state(base) == "failed"
    base.set_state("P-1A", "healthy", "Freed and tested")
    assert state(base) == "healthy"


def test_a_set_state_outlives_another_spelling_of_its_asset(db):
    with erkb.open_knowledge_base(db) as first:
        first.triage(record("Seal worn", 1, "ex 1"))
        first.add(record("Seal worn", 1, "EX 1"))
        first.set_state("EX 1", "failed", "Seen")
    with erkb.open_knowledge_base(db) as second:
        assert [asset.state for asset in second.assess().assets] == ["failed"]


def test_writers_at_once_lose_and_double_nothing(base):
    with ThreadPoolExecutor(4) as pool:
        intakes = pool.map(base.add, [[record("Seal worn", 1, id=str(n + k)) for k in range(5)] for n in range(8)])
    assert sum(intake.added for intake in intakes) == base.assess().records.read == 12


def test_the_graph_leads_from_a_cause_in_a_record_to_a_function(base):
    base.add(record("High vibration caused by a worn impeller", 1, id="1"))
    graph = nx.read_graphml(io.BytesIO(base.graphml()))
    assert ("finding:1:1", "finding:1:0", "cause") in graph.edges(data="kind")
    assert "Pumping" in {graph.nodes[node]["label"] for node in nx.descendants(graph, "record:1")}
