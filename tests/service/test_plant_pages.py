"""What the home, queue and asset pages say, and what the downloads hold."""

import io
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from math import inf

import openpyxl
import pytest
from builders import ROOT, record
from fastapi.testclient import TestClient
from lxml import html

import erkb
from erkb.assessment.outlook import Urgency
from erkb.core.dates import utc_now
from erkb.knowledge import forecasts
from erkb.knowledge.operations import Accounts, back_up, restore
from erkb.records.columns import Layout
from erkb.report.pages import fault_words
from erkb.service.app import make_app
from erkb.service.pages import downloads, plant
from erkb.triage import asset_result

FEEDWATER, WATERWORKS = ROOT / "examples/feedwater", ROOT / "examples/waterworks"
NO_SYSTEM = 'assets = [{tag = "P-1A"}, {tag = "P-1B"}]'


@pytest.fixture
def open_site(tmp_path):
    bases = []

    def opened(plant_file, records=None):
        bases.append(base := erkb.open_knowledge_base(tmp_path / "erkb.db", plant_file))
        if records:
            base.add(records)
        return base, TestClient(make_app(base), "http://localhost", headers={"accept": "text/html"})

    yield opened
    for base in bases:
        base.close()


def read(client, path, where="//main"):
    answer = client.get(path)
    assert answer.status_code == 200
    return [" ".join(part.text_content().split()) for part in html.fromstring(answer.text).xpath(where)]


def tags(client, path):
    return read(client, path, "//li[@class='entry']/h3/a | //tr/th/a")


@pytest.mark.parametrize("plant_file", [None, NO_SYSTEM, FEEDWATER / "plant.toml"], ids=["none", "no system", "whole"])
def test_pages_suit_any_plant_and_never_assess_the_whole(open_site, write, monkeypatch, plant_file):
    base, client = open_site(write("plant.toml", plant_file) if isinstance(plant_file, str) else plant_file)
    monkeypatch.setattr(base, "assess", lambda: pytest.fail("it reads the whole store"))
    paths = ["/", "/queue", "/assets", "/triage", "/docs"]
    empty = [read(client, path)[0] for path in paths]
    assert "Start by uploading" in empty[0]
    base.add([record("Pump seized", id="W1"), record("Pipe cracked", asset=None, id="W2")])
    filled = [read(client, path)[0] for path in (*paths, "/asset?tag=P-1A")]
    assert "Pump seized" in filled[0]
    assert "1 record with a fault tied to no asset" in filled[0]
    assert ("no system margin" in filled[0]) == (plant_file != FEEDWATER / "plant.toml")
    assert not re.search(r"--[a-z]", " ".join(empty + filled))


def test_home_tells_what_changed_in_the_last_day(open_site, two_pumps, monkeypatch):
    monkeypatch.setattr(asset_result, "_ONE_CHANGE", timedelta())
    base, client = open_site(two_pumps, [record("Pump operated normally", 1, id="W1")])
    between = utc_now()
    base.add([record("Pump seized", 2, id="W2")])
    monkeypatch.setattr(plant, "utc_now", lambda: between + timedelta(days=1))
    assert read(client, "/", "//*[@id='changes']//li") == [
        "System margin 1.41 → 1.00",  # the distance from (1, 1), and then from (0, 1), to both failed
        "P-1A healthy → failed 1.00 → 0.00",
    ]
    assert read(client, "/", "//*[@id='changes']/p")[0].startswith("1 record came")
    monkeypatch.setattr(plant, "utc_now", lambda: utc_now() + timedelta(days=1))
    assert "No state or margin has changed" in read(client, "/")[0]


def test_filters_paging_and_caveats_in_a_drafted_plant(open_site, cli, tmp_path, monkeypatch):
    cli("init", WATERWORKS / "orders.csv", "--register", WATERWORKS / "register.csv", "--out", tmp_path / "plant")
    orders = [("Pump seized", "P-101A"), ("Bearing worn", "P-101A"), ("Slight seal leak", "P-301B")]
    orders += [("Fan seized", "FN-304")]
    _, client = open_site(tmp_path / "plant/plant.toml", [record(text, 5, tag) for text, tag in orders])
    queued = tags(client, "/queue")
    assert sorted(queued) == ["FN-304", "P-101A", "P-301B"]
    assert tags(client, "/queue?level=urgent") == tags(client, "/queue?words=WORN+raw") == ["P-101A"]
    assert tags(client, "/queue?state=degraded") == tags(client, "/queue?words=p-301") == ["P-301B"]
    assert tags(client, "/queue?system=Raw+water+system&level=&words=") == ["P-101A"]
    assert tags(client, "/assets?state=failed") == ["FN-304", "P-101A"]
    assert tags(client, "/assets?state=failed&words=roof") == ["FN-304"]
    assert tags(client, "/queue?words=nothing") == tags(client, "/assets?skip=999") == []
    for path in ("/", "/queue?words=P-101A", "/asset?tag=P-101A"):
        assert "proposed" in read(client, path, "//p[@class='caveat']")[0]

    monkeypatch.setattr(plant, "_ENTRIES", 1)
    first = html.fromstring(client.get("/queue?state=failed").text)
    following = first.xpath("//a[@rel='next']/@href")[0]
    assert tags(client, following) == ["FN-304"]
    assert not read(client, following, "//a[@rel='next']")


def test_a_reader_is_offered_no_edit_and_triage_stores_nothing(open_site, two_pumps):
    base, client = open_site(two_pumps, [record("Pump seized", 1, id="W1")])
    base.set_state("P-1A", "degraded", "Freed by hand")
    client.headers["authorization"] = f"Bearer {Accounts(base.database).add('auditor', 'reader')}"
    assert "Freed by hand" in read(client, "/asset?tag=P-1A")[0]
    assert read(client, "/asset?tag=P-1A", "//main//button | //a[@href='/upload']") == []
    assert read(client, "/triage", "//main//button") == ["Triage"]
    version = base.database.version()
    assert "seized" in client.post("/triage", data={"text": "Pump seized", "keep": "yes"}).text
    assert base.database.version() == version


def sheets(source):
    return [(sheet.title, list(sheet.values)) for sheet in openpyxl.load_workbook(source)]


def test_downloads_are_what_analyze_writes_but_name_no_flag_or_file(open_site, cli, tmp_path, monkeypatch):
    plant_file, store = FEEDWATER / "plant.toml", ("--db", tmp_path / "erkb.db")
    cli("ingest", FEEDWATER / "work-orders.csv", "--sensors", FEEDWATER / "readings.csv", "--plant", plant_file, *store)
    base, client = open_site(plant_file)
    base.reject_finding("WO-1046", 0, "It was the spare")
    cli("analyze", "--plant", plant_file, *store, "--out", tmp_path / "out", "--format", "xlsx")
    report, written = client.get("/report.html").text, (tmp_path / "out/report.html").read_text(encoding="utf-8")
    for_a_shell = re.compile(r"\.csv|\.json|>--[a-z]")
    assert not for_a_shell.search(report)
    assert all(for_a_shell.search(line) for line in set(written.splitlines()) - set(report.splitlines()))
    with monkeypatch.context() as patch:
        patch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))  # so that any temporary file fails
        workbook = client.get("/results.xlsx").content
    assert sheets(io.BytesIO(workbook)) == sheets(tmp_path / "out/results.xlsx")


def test_a_download_is_made_once_for_each_change(open_site, two_pumps, monkeypatch):
    base, client = open_site(two_pumps)
    made, make = [], downloads._workbook
    monkeypatch.setattr(downloads, "_workbook", lambda base: made.append(base) or make(base))
    with client, ThreadPoolExecutor(4) as pool:
        assert all(answer.is_success for answer in pool.map(client.get, ["/results.xlsx"] * 4))
        assert len(made) == 1
        base.add([record("Pump seized", 1, id="W1")])
        assert dict(sheets(io.BytesIO(client.get("/results.xlsx").content)))["Findings"][1][0] == "W1"


def test_home_shows_systems_worst_first_and_invents_no_earlier_margin(open_site, cli, tmp_path):
    cli("init", WATERWORKS / "orders.csv", "--register", WATERWORKS / "register.csv", "--out", tmp_path / "plant")
    base, client = open_site(tmp_path / "plant/plant.toml")
    *_, last = systems = sorted(system.name for system in base.standing().systems)
    stopped = [tag for tag, asset in base.standing().assets.items() if asset.systems == (last,)]
    base.add([record("It has failed completely", 5, tag) for tag in stopped])
    shown = read(client, "/", "//li[@class='system']//h3")
    assert systems[1:]
    assert (shown[0], sorted(shown)) == (last, systems)
    assert read(client, "/", "//*[@id='changes']//li")[0] == f"{last} not known → 0.00"


def test_the_forecast_is_the_assessments_and_is_kept(open_site, monkeypatch):
    base, client = open_site(FEEDWATER / "plant.toml", FEEDWATER / "work-orders.csv")
    base.ingest_readings([FEEDWATER / "readings.csv"], Layout())
    wanted = {u.name: (u.earliest_days, u.days_to_failure, u.latest_days) for u in base.assess().outlook.urgencies}
    monkeypatch.setattr(base, "assess", lambda: pytest.fail("it reads the whole store"))
    found = base.forecasts(base.standing())
    assert {tag: (u.earliest_days, u.days_to_failure, u.latest_days) for tag, u in found.items()} == wanted

    made, make = [], forecasts.outlook_for
    monkeypatch.setattr(forecasts, "outlook_for", lambda *given: made.append(given) or make(*given))
    base.add({"asset": "MOV-3", "text": "Stem bent", "time": "2020-01-01"})
    tag = next(tag for tag, days in wanted.items() if 0 < days[1] < inf)
    for path in ("/", f"/queue?words={tag}", f"/asset?tag={tag}"):
        assert f"reaches margin 0 in about {wanted[tag][1]:.3g} days" in read(client, path)[0]
    assert not made
    base.add({"asset": "MOV-3", "text": "Stem bent", "time": (base.as_of() + timedelta(hours=1)).isoformat()})
    read(client, "/")
    assert len(made) == 1


@pytest.mark.parametrize(("early", "late", "words"), [(19, 19, "A change of pace"), (12, 30, "perhaps 12 to 30")])
def test_a_narrow_forecast_range_is_not_given(early, late, words):
    rest = {"name": "P-1", "importance": 0, "restoration_days": None, "urgency_days": 19}
    said = fault_words.outlook(Urgency(days_to_failure=19, earliest_days=early, latest_days=late, **rest))
    assert words in said
    assert "19 to 19" not in said


def test_a_guessed_cause_is_no_open_fault(open_site):
    base, client = open_site(FEEDWATER / "plant.toml", FEEDWATER / "work-orders.csv")
    base.ingest_readings([FEEDWATER / "readings.csv"], Layout())
    asset = next(a for a in base.standing().assets.values() if "leading candidate" in str(a.open_conditions))
    guesses = sum("leading candidate" in fault.condition for fault in asset.open_conditions)
    path = f"/asset?tag={asset.tag}"
    assert len(read(client, path, "//*[@id='suspected']//li")) == guesses
    assert len(read(client, path, "//section[h2='Open faults']/ul/li")) == len(asset.open_conditions) - guesses
    assert not any("leading candidate" in read(client, page)[0] for page in ("/", "/queue", "/assets"))


def test_home_tells_of_a_restore(open_site, two_pumps, tmp_path):
    base, client = open_site(two_pumps, [record("Pump seized", 1, id="W1")])
    back_up(str(tmp_path / "erkb.db"), tmp_path / "copy.db")
    base.add(record("Seal leaking", 2, id="W2"))
    assert not read(client, "/", "//*[@id='restored']")
    restore(tmp_path / "copy.db", str(tmp_path / "erkb.db"), replace=True)
    client.get("/readyz")
    assert "A backup was restored" in read(client, "/")[0]
