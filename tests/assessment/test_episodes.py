import random

import networkx as nx
import pytest
from builders import ROOT, mef, record

import erkb
from erkb.batch.inputs import open_fleet
from erkb.opm.load import shipped_models
from erkb.studies.named_anomalies import diagnose_named


def diagnose(cli, *anomalies, model="motor-driven-pump"):
    return cli("diagnose", "--model", model, "--json", *(word for name in anomalies for word in ("--anomaly", name)))


class TestTheInlReportsFigures:
    def test_6_temperature_is_the_precursor_by_the_graph(self, cli):
        assert diagnose(cli, "Flow", "Vibration", "Temperature").json["precursors"] == ["Temperature"]

    @pytest.mark.parametrize(
        "times", [("2025-01-02", "2025-01-01T08:00", "2025-01-03"), ("10:05", "9:50", "11:00"), "213"]
    )
    def test_7_onset_times_make_it_vibration(self, cli, times):
        anomalies = map("@".join, zip(("Temperature", "Vibration", "Flow"), times, strict=True))
        assert diagnose(cli, *anomalies).json["precursors"] == ["Vibration"]

    def test_8_the_cooling_systems_parts_are_the_candidates(self, cli):
        causes = diagnose(cli, "Flow", "Vibration", "Temperature").json["causes"]
        assert [cause["element"] for cause in causes] == ["Cooling fan", "Fan exhaust", "Cooling system"]
        assert causes[0]["path"] == ["Cooling fan", "Cooling system", "Motor cooling", "Temperature"]
        assert causes[0]["inspect_for"]


@pytest.mark.parametrize(
    ("name", "model", "words"), [("Vibes", "check-valve", "nothing"), ("Impeller", "main-feedwater-system", "several")]
)
def test_an_unclear_anomaly_is_refused(cli, name, model, words):
    done = diagnose(cli, name, model=model)
    assert (done.code, words in done.err) == (2, True)


@pytest.mark.parametrize("name", shipped_models())
def test_the_true_part_is_a_candidate_when_nothing_is_missing(name):
    fleet = open_fleet(None, name, ())
    model = fleet.model
    parts = list(filter(model.is_form, model.things))
    for part in random.Random(1).sample(parts, min(len(parts), 60)):
        if observed := [model.label(id) for id in nx.descendants(model.graph, part)]:
            assert model.label(part) in {cause.element for cause in diagnose_named(fleet, observed).causes}


def test_a_fault_crosses_the_instances_of_a_system_model(cli):
    result = diagnose(
        cli, "Circulating pump A Suction pressure", "Travelling screen", model="circulating-water-system"
    ).json
    assert result["precursors"] == ["Travelling screen"]


@pytest.fixture
def intake(write):
    return write(
        "plant.toml",
        """
        assets = [
          {tag = "SCR-1", feeds = ["P-1A"]},
          {tag = "BUS-1", supports = ["P-1A: Power supply"]},
          {tag = "P-1A", model = "motor-driven-pump"},
        ]
        sensors = [
          {tag = "TE-1", asset = "P-1A", element = "Temperature"},
          {tag = "VT-2", asset = "P-1A", element = "Vibration"},
          {tag = "FT-3", asset = "P-1A", element = "Flow"},
          {tag = "PT-4", asset = "P-1A", element = "Suction pressure"},
          {tag = "DP-5", asset = "SCR-1"},
        ]
        """,
    )


def test_the_sensor_graph_skips_no_sensor(intake):
    graph = {sensor.tag: set(sensor.leads_to) for sensor in erkb.analyze([], intake).sensors}
    # The motor also sets the speed, and the screen also feeds the function, so each has a second way to the flow.
    assert graph == {
        "TE-1": {"VT-2", "FT-3"},
        "VT-2": {"FT-3"},
        "FT-3": set(),
        "PT-4": {"FT-3"},
        "DP-5": {"PT-4", "FT-3"},
    }


def test_text_and_alarms_make_one_episode_across_assets(intake, write):
    alarms = write("alarms.csv", "sensor,onset\nPT-4,2025-01-02 08:00\nTE-1,2025-06-01 08:00\n")
    records = [record("Basket clogged", 4, asset="SCR-1"), record("Pump cavitating", 3)]
    later, episode = erkb.analyze(records, intake, alarms=alarms).episodes
    assert later.assets == ("P-1A",)
    assert [(s.element, s.precursor) for s in episode.anomalies] == [
        ("Suction pressure", False),
        ("P-1A", False),
        ("basket", True),
    ]
    assert (episode.causes[0].asset, episode.causes[0].element) == ("SCR-1", "basket")
    assert "P-1A Pumping" in episode.at_risk


def test_an_alarm_lowers_the_margin_until_it_clears(intake, write):
    alarms = write("alarms.csv", "tag;time;cleared\nVT-2;2025-01-02 08:00;2025-01-05 08:00\n")
    standings = (erkb.analyze([], intake, alarms=alarms, as_of=f"2025-01-0{day}").assets for day in (1, 2, 5))
    assert [min(asset.margin for asset in assets) for assets in standings] == [1, 0.5, 1]


@pytest.mark.parametrize(
    ("row", "words"),
    [("XX-9,2025-01-02,", "no sensor"), ("VT-2,soon,", "not a date"), ("VT-2,2025-01-02,2025-01-01", "before")],
)
def test_a_bad_alarm_names_its_row(intake, write, row, words):
    with pytest.raises(erkb.InputError, match=words) as refusal:
        erkb.analyze([], intake, alarms=write("alarms.csv", f"sensor,onset,cleared\n{row}\n"))
    assert refusal.value.place.startswith("row 2")


def test_sensors_can_be_named_as_anomalies(intake, cli):
    done = cli("diagnose", "--plant", intake, "--anomaly", "FT-3", "--anomaly", "P-1A Motor", "--anomaly", "BUS-1")
    assert "Precursor: BUS-1\n" in done.out


def test_a_puddle_nearby_implicates_the_oil(two_pumps):
    (condition,) = erkb.analyze([record("Oil puddle next to P-1A", 1)], two_pumps).assets[0].open_conditions
    assert (condition.element, condition.state) == ("Lubricating oil", "suspect")


def test_evidence_for_and_against_moves_the_ranking(two_pumps):
    def ranked(*texts):
        episode = erkb.analyze([record(text, day) for day, text in enumerate(texts, 1)], two_pumps).episodes[0]
        return [cause.element for cause in episode.causes]

    assert ranked("Pump vibrating")[0] == "Coupling"
    assert ranked("Pump vibrating", "Inspected coupling, no damage")[0] != "Coupling"
    assert ranked("The pump vibration was not caused by the coupling.")[0] != "Coupling"
    assert ranked("The pump vibration was caused by the rotor.")[0] == "Rotor"


def test_what_the_model_lacks_is_suggested(two_pumps):
    texts = [
        "The seal leak was caused by a misaligned coupling.",
        "Flinger cracked",
        "The vibration was due to a worn impeller.",
    ]
    changes = erkb.analyze([record(text, 1) for text in texts], two_pumps).model_changes
    assert [change.suggestion for change in changes] == [
        "Coupling relates to Mechanical seal.",
        "… consists of Flinger.",
    ]


def test_a_basic_event_can_stand_for_one_function(write):
    write("tree.xml", mef({"TOP": ("or", "NO_FLOW", "FLOOD"), "FLOOD": ("and", "LEAK", "SUMP")}))
    asset = '{tag = "P-1A", model = "motor-driven-pump", basic_events = {NO_FLOW = "Pumping", LEAK = "Containing"}}'
    plant = write("plant.toml", f'fault_tree = "tree.xml"\nassets = [{asset}]')
    margins = [erkb.analyze([record(text, 1)], plant).system.margin for text in ("Seal leaking", "Impeller worn")]
    assert margins == [1, 0.5]


def test_the_demo_has_an_episode_across_assets_from_text_and_sensors():
    folder = ROOT / "examples/feedwater"
    result = erkb.analyze(folder / "work-orders.csv", folder / "plant.toml", alarms=folder / "alarms.csv")
    (episode,) = [episode for episode in result.episodes if len(episode.assets) > 1]
    assert {s.evidence[0].rule.partition(".")[0] for s in episode.anomalies} == {"sensor", "finding"}
    assert (episode.causes[0].asset, episode.causes[0].element) == ("DA-1", "Level control valve")
