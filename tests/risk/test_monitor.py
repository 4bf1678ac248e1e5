import math
import re
import shutil
import subprocess
from itertools import combinations, product

import numpy as np
import pytest
from builders import mef
from lxml import etree
from scipy import stats

from erkb import InputError, risk

TRAINS = "ABCD"
# Two of four trains are needed. One support system serves A and B.
GATES = {"top": ('atleast min="3"', "ta", "tb", "C", "D"), "ta": ("or", "A", "S"), "tb": ("or", "B", "S")}
HEAD = 'fault_tree = "tree.xml"\ntimeline = "t.csv"\nhorizon_hours = 300\nstep_hours = 100\nmonitored = false\n'
ALPHAS = (0.9, 0.05, 0.03, 0.02)
GROUP = (
    f'[[groups]]\nname = "G"\nmembers = {list(TRAINS)}\nmodel = "alpha-factor-staggered"\nfactors = {list(ALPHAS)}\n'
)


@pytest.fixture
def study(write):
    def build(timeline="", head="", tail="", life="rate = 1e-3", gates=GATES):
        write("tree.xml", mef(gates)), write("t.csv", f"hour,component,state,cause\n{timeline}")
        parts = "".join(
            f'[[components]]\nname = "{x}"\nstate = "running"\n'
            f'[[events]]\nname = "{x}"\ncomponent = "{x}"\nmode = "operation"\n{life if x == "A" else "rate = 1e-3"}\n'
            for x in f"{TRAINS}S"
        )
        return write("study.toml", HEAD + head + parts + tail)

    return build


def enumerated(chances, out=""):
    """Over every state of the events, each of which is a string of what it fails."""
    states = np.array(list(product([False, True], repeat=len(chances))))
    weights = np.where(states, list(chances.values()), 1 - np.array(list(chances.values()))).prod(axis=1)
    a, b, c, d, s = (states[:, [x in event for event in chances]].any(axis=1) | (x in out) for x in f"{TRAINS}S")
    return weights @ (np.sum([a | s, b | s, c, d], axis=0) >= 3)


def test_four_trains_with_shared_support_agree_with_brute_force(study):
    result = risk.evaluate(study(tail=GROUP))
    q = 1 - math.exp(-1e-3 * 324)
    chances = {
        "".join(m): q * ALPHAS[k - 1] / math.comb(3, k - 1) for k in range(1, 5) for m in combinations(TRAINS, k)
    }
    chances["S"] = q
    whole = enumerated(chances)
    found = {(r.kind, r.name): (r.fussell_vesely[-1], r.raw[-1], r.rrw[-1], r.birnbaum[-1]) for r in result.importance}
    assert result.profile[-1].risk == pytest.approx(whole)
    shared = [event for event in chances if event[1:]]
    for key, events in {("component", "S"): ["S"], ("event", "[A C]"): ["AC"], ("group", "G"): shared}.items():
        least, most = (enumerated(chances | dict.fromkeys(events, value)) for value in (0, 1))
        assert found[key] == pytest.approx((1 - least / whole, most / whole, whole / least, most - least))
    for method, divisor in (("option_1", 1), ("treatment_1", q)):
        left = {e: p + chances.get(f"A{e}", 0) / divisor for e, p in chances.items() if "A" not in e}
        assert result.details[0].components[0].raw[method] == pytest.approx(enumerated(left, "A") / whole)


def test_clocks_zones_and_allowed_time(study):
    head = "limits = [0.1, 0.2]\ncumulative_limit = 1e-4\ndetail_hours = [200]\n"
    result = risk.evaluate(study("100,C,confirmed\n100,D,failed\n200,D,running", head))
    chances = {x: 1 - math.exp(-1e-3 * (124 if x == "C" else 224)) for x in "ABCS"}
    now, restored = enumerated(chances, "D"), enumerated(chances | {"D": 1 - math.exp(-0.024)})
    point = next(point for point in result.profile if point.hour == 200)
    assert (point.risk, point.allowed_hours) == pytest.approx((now, 1e-4 * 8760 / (now - restored)))
    a, *_, d, _ = result.details[0].components
    assert (now > 0.2, restored < 0.1) == (True, True)
    assert (d.rrw, d.zone, a.zone, "at once" in a.action) == (pytest.approx(now / restored), "green", "red", True)


def test_an_outage_adds_the_difference_in_frequency_for_its_length(study):
    gates = GATES | {"damage": ("and", "top", "IE")}
    path = study(gates=gates, tail='[[events]]\nname = "IE"\nmode = "initiating"\nfrequency = 3\n')
    path.write_text(path.read_text().replace("monitored = false", "monitored = true"))
    result, chances = risk.evaluate(path, outages=[("S", 50, 123)]), dict.fromkeys("ABCDS", 1 - math.exp(-0.024))
    usual, out = 3 * enumerated(chances), 3 * enumerated(chances, "S")
    assert (result.unit, result.profile[-1].cumulative) == ("per year", pytest.approx(usual * 300 / 8760))
    assert (result.what_if[0].peak_risk, result.what_if[0].added_cumulative) == pytest.approx(
        (out, (out - usual) / 120)
    )


def steady(study, head, timeline=""):
    """A study whose risk is constant in each configuration, and that risk with S in and out."""
    path, chances = study(timeline, head), dict.fromkeys("ABCDS", 1 - math.exp(-0.024))
    path.write_text(path.read_text().replace("monitored = false", "monitored = true"))
    return path, enumerated(chances), enumerated(chances, "S")


@pytest.mark.parametrize(("end", "verdict"), [(100, "is acceptable"), (250, "is not acceptable")])
def test_an_outage_may_last_until_it_adds_the_limit(study, cli, tmp_path, end, verdict):
    path, usual, out = steady(study, "cumulative_limit = 5e-4\n")
    allowed = 5e-4 * 8760 / (out - usual)
    assert 50 < allowed < 200
    (found,) = risk.evaluate(path, outages=[("S", 50, end)]).what_if
    assert (found.allowed_hours, found.limited_by) == (pytest.approx(allowed), "cumulative_limit")
    text = cli("risk", path, "--outage", f"S:50:{end}", "--report", tmp_path / "page.html").out
    opening = f"Taking S out for {end - 50} hours from hour 50 {verdict}."
    assert text.startswith(opening)
    assert f"about {allowed:.3g} hours" in text
    assert opening in (tmp_path / "page.html").read_text().partition("<table")[0]


def test_an_outage_may_last_until_the_risk_turns_red(study):
    path, _, out = steady(study, "limits = [0.01, 0.5]\n", "200,C,maintenance\n220,C,running")
    assert 0.01 < out < 0.5  # and with C out as well, the system is lost
    found = risk.evaluate(path, outages=[("S", 50, 100), ("S", 50, 210), ("S", 205, 210), ("S", 230, 240)]).what_if
    assert [(outage.acceptable, outage.allowed_hours, outage.limited_by) for outage in found] == [
        (True, 150, "red"),
        (False, 150, "red"),
        (False, 0, "red"),
        (True, 70, "horizon"),
    ]


def test_with_no_limits_there_is_no_verdict(study, cli):
    out = cli("risk", study(), "--outage", "S:50:100").out
    assert "cannot be judged" in out.splitlines()[0]
    assert "cannot say whether that is acceptable" in out


def test_the_opening_names_an_outage_of_the_timeline_that_is_too_long(study, cli):
    path, usual, out = steady(study, "limits = [0.1, 0.5]\ncumulative_limit = 5e-4\n", "50,S,failed\n250,S,running")
    text = cli("risk", path).out
    assert "One outage lasts longer than the cumulative limit allows" in text.splitlines()[0]
    assert f"reaches after about {5e-4 * 8760 / (out - usual):.3g} hours" in text


def test_a_mef_group_agrees_with_scram(reference, write, lacking):
    if not shutil.which("scram"):
        lacking("needs scram")
    path = reference / "fault-trees/mef/common_cause.xml"
    report = etree.fromstring(subprocess.check_output(["scram", "--bdd", "--probability", "1", "--ccf", "1", path]))
    found = risk.evaluate(write("s.toml", f"fault_tree = '{path}'")).profile[0].risk
    assert found == pytest.approx(float(report.find(".//sum-of-products").get("probability")), rel=1e-5)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("5,Z,failed", "no component"),
        ("5,A,broken", "no state"),
        ("5,A,open", "cannot be open"),
        ("-5,A,failed", "not a number from 0"),
        ("900,A,failed", "beyond the horizon"),
        ("1,B,standby", "another state"),
        ("5,B,confirmed", "is out then"),
        ("5,A,failed,gremlins", "no cause"),
        ("5,A,standby,independent", "only a failure"),
    ],
)
def test_an_impossible_timeline_names_its_row(study, row, message):
    with pytest.raises(InputError, match=f"(?s)t.csv, row 3.*{message}"):
        risk.load_study(study(f"1,B,failed\n{row}"))


@pytest.mark.parametrize(
    ("options", "place"),
    [
        ({"life": "rate = -1"}, '"events" no. 1 "rate"'),
        ({"life": "scale = 5"}, '"events" no. 1'),
        ({"tail": GROUP.replace("0.9,", "0.5,")}, 'group "G"'),
        ({"life": "observed = {failures = 1, demands = 3}"}, 'event "A"'),
    ],
)
def test_an_impossible_parameter_names_its_entry(study, options, place):
    with pytest.raises(InputError, match=place):
        risk.evaluate(study(**options))


def test_records_feed_the_timeline_and_the_estimates(study, write, cli):
    plant = write("p.toml", "".join(f'[[assets]]\ntag = "P-1{x}"\nmodel = "motor-driven-pump"\n' for x in "ABC"))
    path = study(head="start = 2025-01-01\n", life='observed = "timeline"', tail=GROUP)
    path.write_text(re.sub(r'name = "(.)"\nstate', r'name = "\1"\nasset = "P-1\1"\nstate', path.read_text()))
    texts = ["A,Pump tripped", "B,Pump may have seized", "C,Pump tripped due to a worn impeller"]
    rows = "".join(f"2025-01-02,P-1{text}\n" for text in texts) + "2025-01-05,P-1A,Replaced pump"
    result = cli("risk", path, "--plant", plant, "--records", write("r.csv", f"date,asset,text\n{rows}"), "--json").json
    assert [note.split()[-1] for note in result["notes"][:3]] == ["unconfirmed.", "unconfirmed.", "independent."]
    assert [states["A"] for states in result["configurations"]] == ["running", "failed", "running"]
    assert result["estimates"]["A"]["rate"]["value"] == pytest.approx(1.5 / (300 - 72))


def test_a_doubtful_failure_stays_off_the_timeline(study, write, cli):
    plant = write("p.toml", '[[assets]]\ntag = "A"\n')
    rules = write("rules/weights.json", '{"regressions": {"status": {"bias": -9}, "subject": {}}}').parent
    records = write("r.csv", "date,asset,text\n2025-01-02,A,Gearbox seized")
    command = ("risk", study(head="start = 2025-01-01\n"), "--plant", plant, "--records", records, "--json")
    assert "failed" in [states["A"] for states in cli(*command).json["configurations"]]
    assert "failed" not in [states["A"] for states in cli(*command, "--rules", rules).json["configurations"]]


def test_a_history_gives_a_rate(study, write, cli):
    plant = write("p.toml", "".join(f'[[assets]]\ntag = "{tag}"\n' for tag in "ABC"))
    path = study(head="start = 2025-01-01\n", life='observed = "history"')
    texts = {"01-01": "Gearbox seized", "01-21": "Lamp out", "02-10": "Shaft sheared"}
    rows = "".join(f"2024-{day},{tag},COMP,{text}\n" for day, text in texts.items() for tag in "ABC")
    result = cli(
        "risk", path, "--plant", plant, "--records", write("r.csv", f"date,asset,status,text\n{rows}"), "--json"
    )
    assert result.json["estimates"]["A"]["rate"]["value"] == pytest.approx(2.5 / (40 * 24))  # Jeffreys's prior
    assert "--records" in cli("risk", path).err


def test_conjugate_updates():
    rate = risk.update_rate(2, 1000)
    assert (rate.value, rate.high) == pytest.approx((2.5e-3, 11.0705 / 2000), rel=1e-4)  # chi-squared, 5 degrees
    assert risk.update_rate(0, 500, prior=1e-3).value == pytest.approx(5e-4)
    assert risk.update_probability(1, 99).value == pytest.approx(0.015)


def test_the_weibull_fit_agrees_with_scipy_and_its_intervals_cover():
    rng, covered = np.random.default_rng(0), 0
    for _ in range(200):
        ages = 100 * rng.weibull(2, 60)
        lives, survived = ages[ages < 110], np.full((ages >= 110).sum(), 110.0)
        scale, shape = risk.fit_weibull(lives, survived)
        covered += np.array([scale.low < 100 < scale.high, shape.low < 2 < shape.high])
    peer = stats.weibull_min.fit(stats.CensoredData(lives, right=survived), floc=0)
    assert (shape.value, scale.value) == pytest.approx(peer[::2], rel=1e-4)
    assert covered / 200 == pytest.approx([0.9, 0.9], abs=0.05)
    with pytest.raises(InputError, match="too few"):
        risk.fit_weibull([5], [9])
