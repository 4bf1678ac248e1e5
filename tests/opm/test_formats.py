import gzip
import re
from collections import Counter

import networkx as nx
import pytest
from lxml import etree

import erkb
from erkb.opm.load import shipped_models
from erkb.opm.opx_writer import as_opx

OPCAT_MODELS = ["CWS", "bearings", "centrifugalPumpFull", "centrifugalPumpSimple", "checkValve", "motorOperatedValve"]


def edges(model):
    return Counter(f"{model.label(a)} > {model.label(b)}" for a, b in model.graph.edges)


def shape(model):
    return Counter((model.label(t.id), t.kind, t.environmental) for t in model.things.values()), edges(model)


@pytest.mark.parametrize("name", OPCAT_MODELS)
def test_opx_agrees_with_the_opl_that_opcat_wrote(reference, name):
    from_xml, from_html = (erkb.load_model(reference / f"opm/{name}.{ending}") for ending in ("opx", "html"))
    assert shape(from_xml) == shape(from_html)


def test_a_repeated_name_in_opcats_html_is_two_things(reference):
    model = erkb.load_model(reference / "opm/pump_opl.html")
    assert model.warnings == ()
    wholes = [list(model.graph[thing.id]) for thing in model.things.values() if thing.name == "Bearings"]
    assert sorted(model.things[whole].name for (whole,) in wholes) == ["Motor", "Pump"]


def test_a_system_expands_its_instances(reference):
    model = erkb.load_model(reference / "opm/CWS.opx")
    assert {"pump1 Accelerate > pump1", "travelling screen (TWS) > pump2 Accelerate"} <= edges(model).keys()
    assert "pump1 Impeller > pump1 Pump" in edges(model)
    (warning,) = model.warnings
    assert "ScrWshfull" in warning


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Pump consists of Shaft, Seal, and 4 Bolts.", "Shaft > Pump; Seal > Pump; Bolt > Pump"),
        ("Pump consists of Shaft\nPump exhibits Speed", "Shaft > Pump; Speed > Pump"),
        ("# note\nPump consists of Shaft\n  and Seal. Seal exhibits Heat.", "Shaft > Pump; Seal > Pump; Heat > Seal"),
        ('Pump consists of "Nut and bolt".', "Nut and bolt > Pump"),
        ("Mixing requires A. Mixing consumes B. Mixing yields C.", "A > Mixing; B > Mixing; Mixing > C"),
        ("Mixing affects A. B handles Mixing.", "A > Mixing; Mixing > A; B > Mixing"),
        ("Mixing changes A from raw to done and B to hot.", "Mixing > A; Mixing > B"),
        ("A can be on or off. Mixing requires on A.", "A > Mixing"),
        ("Mixing occurs if A is on and B exists.", "A > Mixing; B > Mixing"),
        ("A triggers Mixing. Mixing invokes Drying.", "A > Mixing; Mixing > Drying"),
        ("Mixing is a process. Mixing zooms into Stirring, as well as Bowl.", "Stirring > Mixing; Bowl > Mixing"),
        ('A feeds B. B relates to C. "C" warms "D".', "A > B; B > C; C > D"),
        ("Following path cold start, Mixing requires A and B.", "A > Mixing; B > Mixing"),
        ('Following path "1, 2", Mixing changes A from raw to done.', "Mixing > A"),
        ("Following paths x and y, Cook handles Mixing.", "Cook > Mixing"),
        ("Fan zooms into Hub and Blade, in that horizontal sequence.", "Hub > Fan; Blade > Fan"),
        ("Fan consists of Hub and Blade in this order.", "Hub > Fan; Blade > Fan"),
        ("P zooms into Q and R, which occur in that time sequence, as well as A.", "Q > P; R > P; A > P"),
        ("P zooms into Q, parallel R and S, and T, in that sequence.", "Q > P; R > P; S > P; T > P"),
        ("Fan from SD zooms in SD1.2 into Hub.", "Hub > Fan"),
        (
            "Fan consists of a Hub, 2 to many Blades, as well as an optional Guard.",
            "Hub > Fan; Blade > Fan; Guard > Fan",
        ),
        ("Fan and Pump exhibit Speed.", "Speed > Fan; Speed > Pump"),
        ("Heating and drying requires Oven.", "Oven > Heating and drying"),
        ("Fan exhibits Speed. Speed is of type integer.", "Speed > Fan"),
        ("Mixing requires fully open Valve. Valve can be fully open or shut.", "Valve > Mixing"),
        ("Mixing occurs if Valve is open or ajar.", "Valve > Mixing"),
        ("Mixing occurs if A and B exist, otherwise Mixing is skipped.", "A > Mixing; B > Mixing"),
        ("P occurs if A exists, in which case A is consumed, otherwise P is skipped.", "A > P"),
        ("P occurs if A is on, in which case P changes B from raw to done, else bypass P.", "A > P; P > B"),
        ("Tank triggers Draining when it enters full.", "Tank > Draining"),
        ("Boiler feed pump feeds Heater.", "Boiler feed pump > Heater"),
        (
            'Mixing requires "Light that flashes" and "Time to trip".',
            "Light that flashes > Mixing; Time to trip > Mixing",
        ),
        (
            "Fan consists of Power supply, Hub assembly and Oil can.",
            "Power supply > Fan; Hub assembly > Fan; Oil can > Fan",
        ),
        ("24 V Rail powers Relay. 5 V Rail powers Chip.", "24 V Rail > Relay; 5 V Rail > Chip"),
        (
            "Skid consists of 2 Way Valves, 6 mm Pipe and 8 Foot Bolts.",
            "2 Way Valves > Skid; 6 mm Pipe > Skid; 8 Foot Bolts > Skid",
        ),
        ("Skid consists of 6 Anchor Bolts and 1 Frame.", "Anchor Bolt > Skid; Frame > Skid"),
        ('Mill consists of "7 Rolls". Motor drives 7 Rolls.', "7 Rolls > Mill; Motor > 7 Rolls"),
        (
            "Skid consists of Seal (inner, dry) and Pipe [oil and gas].",
            "Seal (inner, dry) > Skid; Pipe [oil and gas] > Skid",
        ),
        ("No. 3 Pump and Pump No. 4 feed Tank (max. 9).", "No. 3 Pump > Tank (max. 9); Pump No. 4 > Tank (max. 9)"),
        ("Pump #2 feeds Tank. # since May. See log\nTank feeds Drain.#old", "Pump #2 > Tank; Tank > Drain"),
        ('"Pump # A" feeds Tank # no full stop', "Pump # A > Tank"),
        ('Skid consists of 1" Pipe and 4" Pipe.', '1" Pipe > Skid; 4" Pipe > Skid'),
        ("Following paths hot, cold, and idle, Mixing requires A.", "A > Mixing"),
        ("Following path P1, P2, Cook handles Mixing.", "Cook > Mixing"),
        ("Following path main feed line, Mixing requires A.", "A > Mixing"),
        ("Following path x, Cook, Maid and Boy handle Mixing.", "Cook > Mixing; Maid > Mixing; Boy > Mixing"),
        ("A and B are connected.", "A > B; B > A"),
        ("A is a Widget. B and C are Widgets. D is an instance of Widget.", ""),
    ],
)
def test_opl_sentences(write, text, expected):
    model = erkb.load_model(write("m.opl", text))
    assert edges(model) == Counter(filter(None, expected.split("; ")))
    if expected:
        assert model.warnings == ()
        assert {thing.name for thing in model.things.values()} == set(re.split("; | > ", expected))


def test_a_repeated_name_can_be_told_by_its_whole(write):
    text = "Pump consists of Bearing. Motor consists of Bearing. Oil feeds Bearing of Pump. Air feeds Bearing."
    model = erkb.load_model(write("m.opl", text))
    reach = {t.name: {model.things[id].name for id in nx.descendants(model.graph, t.id)} for t in model.things.values()}
    assert (reach["Oil"], reach["Air"]) == ({"Bearing", "Pump"}, {"Bearing", "Motor"})
    assert "names 2 things" in model.warnings[0]


@pytest.mark.parametrize(
    "line", ["Pump consits of Seal.", "Pump consists of Seal\nMixing requires Pump.", "Pump is Big."]
)
def test_a_sentence_that_is_not_understood_is_reported_with_its_line(write, line):
    with pytest.raises(erkb.InputError, match="is not understood") as refusal:
        erkb.load_model(write("m.opl", f"Pump consists of Shaft.\n\n{line}"))
    assert refusal.value.place == "line 3"


def test_in_html_it_is_a_warning(write):
    model = erkb.load_model(write("m.html", "<html><body>Pump consists of Shaft.<br>Pump wobbles.</body></html>"))
    assert model.warnings == ('m.html, line 2: "Pump wobbles" is not understood.',)


def test_gzipped_opx(write):
    path = shipped_models()["check-valve"]
    assert shape(erkb.load_model(write("m.opz", gzip.compress(path.read_bytes())))) == shape(erkb.load_model(path))


def test_in_zooming_and_dangling_links_in_opx(write):
    root = etree.fromstring(as_opx(erkb.load_model(write("m.opl", "Mixing requires Bowl. Stirring requires Spoon."))))
    ids = {e.xpath("string(.//Property/@value)"): e.get("id") for e in root.iter("EntityAttr")}
    drawn = '<VisualThing><ThingData><VisualProcess><InstanceAttr entityId="{}"/></VisualProcess></ThingData>'
    inner = f"<ChildrenContainer>{drawn.format(ids['Stirring'])}</VisualThing></ChildrenContainer>"
    root[0].append(
        etree.fromstring(f"<VisualPart><OPD>{drawn.format(ids['Mixing'])}{inner}</VisualThing></OPD></VisualPart>")
    )
    root.find(".//LogicalLink").set("sourceId", "999")
    model = erkb.load_model(write("m.opx", etree.tostring(root)))
    assert set(edges(model)) == {"Stirring > Mixing", "Spoon > Stirring"}
    assert "id 999" in model.warnings[0]


def test_a_model_that_is_an_instance_of_itself_is_not_expanded_for_ever(write):
    write("a.opl", "X is an instance of b.")
    assert "itself" in erkb.load_model(write("b.opl", "Y is an instance of a.")).warnings[0]


@pytest.mark.parametrize("name", shipped_models())
def test_exports_read_back_as_the_same_model(cli, tmp_path, name):
    paths = {ending: tmp_path / f"copy.{ending}" for ending in ("opl", "opx", "graphml", "svg")}
    printed = cli("model", name, "--json", *(word for path in paths.values() for word in ("--export", path))).json
    model = erkb.load_model(name)
    assert model.functions
    assert model.warnings == ()
    assert shape(erkb.load_model(paths["opl"])) == shape(erkb.load_model(paths["opx"])) == shape(model)
    assert set(nx.read_graphml(paths["graphml"]).edges) == {(e["source"], e["target"]) for e in printed["causes"]}
    assert etree.parse(paths["svg"], etree.XMLParser(no_network=True)).getroot().tag.endswith("svg")


def test_the_check_names_what_leads_nowhere(cli):
    assert "Coupling guard" in cli("model", "motor-driven-pump").err
