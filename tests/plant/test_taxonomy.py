from itertools import permutations

import pytest

import erkb
from erkb.core.errors import InputError
from erkb.core.extraction import Extraction
from erkb.core.rule_files import load_rule_files
from erkb.opm.load import load_model
from erkb.plant.taxonomy import Filed, Taxonomy


def read(text, asset=None, **options):
    (record,) = erkb.extract({"text": text, "asset": asset}, **options)
    return record


def file(taxonomy, record, model=None):
    return taxonomy.file(record, next(iter(record.findings + record.actions), None), model)


@pytest.fixture
def taxonomy():
    return Taxonomy(load_rule_files())


@pytest.mark.parametrize(
    ("texts", "subsystem", "component"),
    [
        (["3 bucket teeth snapped", "Renew centre bucket tip", "tooth on bucket is worn"], "Bucket", "tooth"),
        (
            ["RH hyd hose chafed", "Renew 25 mm hydraulic hoses", "hose on boom burst"],
            "Hydraulic System",
            "hydraulic hose",
        ),
        (["LH boom cyl scored", "right boom ram is bent"], "Hydraulic Cylinders", "boom cylinder"),
        (["no 4 track roller seized", "Renew rear load rollers"], "Undercarriage", "track roller"),
        (["engine oil pressure is high", "LH eng oil contaminated"], "Engine", "engine oil"),
        (["Circuit breaker 52A failed", "feeder breaker tripped"], "Switchgear", "breaker"),
        (["LH no. 2 snifter valves cracked", "snifter valve is stuck"], "Valve", "snifter valve"),
        (["hopper bolts sheared", "bolt on the hopper is loose"], None, "hopper bolt"),
    ],
)
def test_ways_of_writing_one_part_are_merged(taxonomy, texts, subsystem, component):
    assert {file(taxonomy, read(text)) for text in texts} == {Filed(subsystem, component)}


def test_different_parts_of_one_subsystem_stay_apart(taxonomy):
    texts = ["bucket tooth worn", "bucket pin worn", "bucket wear plate worn", "lip shroud worn", "bucket worn"]
    filed = [file(taxonomy, read(text)) for text in texts]
    assert {each.subsystem for each in filed} == {"Bucket"}
    assert len({each.component for each in filed}) == len(texts)


@pytest.mark.parametrize(
    ("text", "subsystem"),
    [
        ("hose split", None),
        ("tip eroded", None),
        ("oil leak", None),
        ("gear teeth chipped", None),
        ("main pump seized", "Pump"),
        ("bucket elevator jammed", "Conveyor"),
        ("turbine bucket cracked", "Turbine"),
        ("swing check valve stuck", "Valve"),
        ("pump motor overheating", "Motor"),
        ("level transmitter erratic", "Instrumentation and Control"),
        ("chiller tripped", "HVAC"),
    ],
)
def test_fixed_plant_is_not_taken_for_a_digger(taxonomy, text, subsystem):
    assert file(taxonomy, read(text, "U1")).subsystem == subsystem


def test_an_assets_other_orders_place_its_bare_words_in_any_order():
    records = [read("bucket tooth cracked", "EX7"), read("tip lost", "EX7"), read("hose split", "EX7")]
    records.append(read("tip lost", "BURNER2"))
    for order in permutations(range(4)):
        taxonomy = Taxonomy(load_rule_files())
        first = {at: file(taxonomy, records[at]) for at in order}
        assert [taxonomy.settled(records[at].asset, first[at]) for at in range(4)] == [
            Filed("Bucket", "tooth"),
            Filed("Bucket", "tooth"),
            Filed("Hydraulic System", "hydraulic hose"),
            Filed(None, "tip"),
        ]


def test_a_stray_bucket_does_not_make_a_pump_a_digger(taxonomy):
    file(taxonomy, read("Gland dripping, emptied the bucket", "P3"))
    assert file(taxonomy, read("hose split", "P3")) == Filed(None, "hose")


def test_each_job_in_a_list_goes_by_its_own_words(taxonomy):
    record = read("Radiator blocked. Horn not working.")
    assert [taxonomy.file(record, item, None).subsystem for item in record.findings] == ["Cooling System", "Electrical"]


def test_with_no_statement_the_records_words_are_used(taxonomy):
    record = Extraction(id="1", text="", normalized="quote for left hand final drive as discussed")
    assert taxonomy.file(record, None, None) == Filed("Final Drive", "final drive")
    assert taxonomy.file(Extraction(id="2", text="", normalized="as discussed"), None, None) == Filed(None, None)


def test_a_narratives_other_words_place_nothing(taxonomy):
    record = read("The gasket was cracked. " + "The crew then walked down the hydraulic skid with the vendor. " * 6)
    assert file(taxonomy, record) == Filed(None, "gasket")
    assert taxonomy.file(record, None, None) == Filed(None, None)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("P-1A impeller worn", Filed("Pump", "impeller")),
        ("P-1A seal leaking", Filed("Housing", "mechanical seal")),
        ("P-1A motor bearing temperature high", Filed("Motor", "motor bearing")),
        ("P-1A lube oil pump failed", Filed("Lubrication System", "oil pump")),
        ("P-1A breaker failed", Filed("Switchgear", "breaker")),
    ],
)
def test_a_model_gives_the_hierarchy(taxonomy, two_pumps, text, expected):
    assert file(taxonomy, read(text, plant=two_pumps), load_model("motor-driven-pump")) == expected


def test_lost_is_missing_but_a_loss_of_power_is_not(taxonomy):
    assert [taxonomy.condition(name) for name in ("loss", "missing", "crack")] == ["missing", "missing", "crack"]
    findings = [read(text).findings[0] for text in ("lost a tooth", "lost oil pressure", "Loss of the transformer")]
    assert [taxonomy.condition(finding.condition, finding) for finding in findings] == ["missing", "loss", "loss"]


def test_a_plant_extends_the_taxonomy(write):
    rules = """
subsystems:
  - {id: site.screens, name: Screening, words: [trommel], parts: {screen panel: [deck mat]}}
  - {id: site.picks, name: Bucket, machine: digger, parts: {tooth: [pick]}}
machines:
  - {id: site.diggers, name: digger, words: [navvy]}
component_words:
  - {id: site.words, ignored: [seaward]}
condition_groups:
  - {id: site.wasted, name: wasted, conditions: [wear, corrosion]}
"""
    taxonomy = Taxonomy(load_rule_files([write("site/rules.yaml", rules).parent]))
    texts = ["deck mats torn", "seaward trommel motor failed", "navvy pick cracked", "bucket tip cracked"]
    assert [file(taxonomy, read(text)) for text in texts] == [
        Filed("Screening", "screen panel"),
        Filed("Screening", "trommel motor"),
        Filed("Bucket", "tooth"),
        Filed("Bucket", "tooth"),
    ]
    assert taxonomy.condition("corrosion") == "wasted"


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("subsystems: [{id: a, name: A, word: [x]}]", "not known"),
        ("subsystems: [{id: a, name: A}]", "files nothing"),
        ("subsystems: [{id: a, name: A, words: [x], machine: diger}]", "digger"),
        ("subsystems: [{id: a, name: A, words: ['-']}]", "holds no word"),
        ("component_words: [{id: a, same: {hose: [flexible line]}}]", "not one word"),
        ("condition_groups: [{id: a, name: b}]", "missing"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_place(write, rules, cause):
    with pytest.raises(InputError, match=cause) as caught:
        Taxonomy(load_rule_files([write("site/rules.yaml", rules).parent]))
    assert "rules.yaml" in str(caught.value) and "line 1" in str(caught.value)


def test_rules_check_reads_the_taxonomy(cli, write):
    assert cli("rules", "check", write("site/rules.yaml", "subsystems: [{id: a, name: A}]").parent).code == 2
