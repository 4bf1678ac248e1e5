from itertools import permutations

import pytest
from builders import record

import erkb

PLANT = """
[[assets]]
tag = "P-1A"
model = "motor-driven-pump"
restoration_days = 2
[[sensors]]
tag = "TE-1"
asset = "P-1A"
element = "Temperature"
method = "limit"
best = 50
upper = 150
"""


@pytest.fixture
def analyze(write):
    def run(readings, more="", records=(), **options):
        return erkb.analyze(list(records), write("p.toml", PLANT + more), sensors=write("r.csv", readings), **options)

    return run


@pytest.mark.parametrize(
    "readings",
    [
        "time,TE-1,other\n2025-01-01,50,1\n2025-01-02,,1\n2025-01-09 06:00,110,1",
        "Tag;Timestamp;Value\nte1;2025-01-09 06:00;110,0\nTE-1;2025-01-02;Bad Input\nTE-1;2025-01-01;50",
    ],
)
def test_a_drop_sets_the_margin_and_is_an_anomaly(analyze, readings):
    result = analyze(readings)
    assert (result.assets[0].state, result.assets[0].margin) == ("degraded", pytest.approx(0.4))
    assert result.sensors[0].in_alarm
    assert [anomaly.element for anomaly in result.episodes[0].anomalies] == ["Temperature"]


def test_the_lower_of_text_and_sensor_counts(analyze):
    result = analyze("time,TE-1\n2025-01-03,60", records=[record("Pump seized", 2)])
    assert result.assets[0].margin == 0


@pytest.mark.parametrize(
    ("readings", "more"),
    [
        ("time,TE-1\n2025-01-01,50", ""),
        ("time,TE-1\n2025-03-01,I/O Timeout", ""),
        ("time,TE-1,run\n2025-03-01,50,OFF", 'running = "run"'),
    ],
)
def test_old_missing_or_idle_readings_show_no_health(analyze, readings, more):
    result = analyze(readings, more, as_of="2025-03-01")
    assert (result.assets[0].state, result.sensors[0].margin, result.sensors[0].stale) == ("unknown", None, True)


def test_a_steady_rise_is_forecast_to_reach_the_limit(analyze):
    result = analyze("time,TE-1\n" + "\n".join(f"2025-01-{day:02},{50 + 2 * day}" for day in range(1, 31)))
    (due,) = result.outlook.urgencies
    assert due.days_to_failure == pytest.approx(20, abs=1)
    assert due.urgency_days == pytest.approx(due.days_to_failure - 2)


def test_a_learnt_method_reads_its_examples_beside_the_plant_file(analyze, write):
    write("good.csv", "x,y\n0,0\n0,1\n1,0")
    write("bad.csv", "x,y\n9,9\n9,8")
    sensor = '[[sensors]]\ntag = "M"\nasset = "P-1A"\nmethod = "distance"\ninputs = ["x", "y"]\n'
    result = analyze("time,x,y\n2025-01-01,9,9", sensor + 'healthy = "good.csv"\nfaulty = "bad.csv"')
    assert result.assets[0].margin == 0


def test_a_table_with_none_of_the_sensors_is_refused(analyze):
    with pytest.raises(erkb.InputError, match="TE-1"):
        analyze("time,other\n2025-01-01,5")


def sensor(method, more=""):
    return f'[[sensors]]\ntag = "X"\nasset = "P-1A"\nmethod = "{method}"\n{more}\n'


def margin_of_x(result):
    return next(state.margin for state in result.sensors if state.tag == "X")


@pytest.mark.parametrize("word", ["Alarm", "OK", "Off", "true"])
def test_a_word_among_temperatures_clears_no_alarm(analyze, word):
    result = analyze(f"time,TE-1\n2025-01-01,140\n2025-01-02,{word}")
    assert result.assets[0].margin == pytest.approx(0.1)
    assert f'Readings left out because they are no number, such as "{word}": TE-1 (1).' in result.notes
    assert any("latest reading is a gap" in note for note in result.notes)


@pytest.mark.parametrize(
    ("wiring", "word", "margin"),
    [("off", "ON", 0), ("on", "ON", 1), ("off", "Alarm", 0), ("on", "Alarm", 0), ("off", "OK", 1), ("on", "OK", 1)],
)
def test_a_flag_s_words_keep_their_sense_however_it_is_wired(analyze, wiring, word, margin):
    assert margin_of_x(analyze(f"time,X\n2025-01-01,{word}", sensor("flag", f'healthy_when = "{wiring}"'))) == margin


def test_a_margin_may_be_a_percentage_and_is_not_clipped_silently(analyze):
    assert margin_of_x(analyze("time,X\n2025-01-01,35%", sensor("margin"))) == 0.35
    assert any("clipped" in note for note in analyze("time,X\n2025-01-01,35", sensor("margin")).notes)


@pytest.mark.parametrize("readings", list(permutations((10, 50, 130))))
def test_the_worst_of_the_readings_at_one_time_counts(analyze, readings):
    result = analyze("time,TE-1\n" + "\n".join(f"2025-10-26 02:15,{value}" for value in readings), "lower = 0")
    assert result.assets[0].margin == pytest.approx(0.2)
    assert any("share a time" in note and "TE-1 (2025-10-26 02:15)" in note for note in result.notes)


def test_a_repeated_row_is_no_clash(analyze):
    assert not any("share a time" in note for note in analyze("time,TE-1" + "\n2025-01-01,60" * 2).notes)


@pytest.mark.parametrize("rows", list(permutations(("0,9", "9,0"))))
def test_several_inputs_at_one_time_are_not_blended_into_health(analyze, write, rows):
    write("good.csv", "x,y\n0,9\n0,0\n9,9\n4.5,4.5")
    write("bad.csv", "x,y\n9,0\n10,0")
    learnt = sensor("distance", 'inputs = ["x", "y"]\nhealthy = "good.csv"\nfaulty = "bad.csv"')
    assert margin_of_x(analyze("time,x,y" + "".join(f"\n2025-01-01,{row}" for row in rows), learnt)) == 0


@pytest.mark.parametrize(
    ("readings", "reason"),
    [
        ("time,TE-1\n2025-01-01,140\n2025-01-02,140", 'no table has the running signal "run": TE-1 (2)'),
        ("time,TE-1,run\n2025-01-01,140,\n2025-01-02,140,ON", "they come before any running signal: TE-1 (1)"),
        ("time,TE-1,run\n2025-01-01,140,0\n2025-01-02,140,1", "their running signal was off: TE-1 (1)"),
        ("time,TE-1,run\n2025-01-01,140,ON\n2025-01-02,140,Normal", 'they are no number, such as "Normal": run (1)'),
    ],
)
def test_readings_lost_to_the_running_signal_are_counted(analyze, readings, reason):
    assert f"Readings left out because {reason}." in analyze(readings, 'running = "run"').notes


def test_a_missing_input_is_named(analyze, write):
    write("good.csv", "x,y\n0,0\n0,1\n1,0")
    result = analyze("time,x\n2025-01-01,9", sensor("aakr", 'inputs = ["x", "y"]\nhealthy = "good.csv"'))
    assert 'Readings left out because no table has the input "y": X (1).' in result.notes
    assert 'The tables have no readings of "TE-1", "y".' in result.notes


def test_gaps_are_in_the_report_and_are_said_on_ingest(analyze, cli, tmp_path):
    analyze("time,TE-1\n2025-01-01,60\n2025-01-02,-9999", out=tmp_path / "out")
    assert "codes for no data" in (tmp_path / "out/report.html").read_text()
    files = ("--sensors", tmp_path / "r.csv", "--plant", tmp_path / "p.toml", "--db", tmp_path / "kb.db")
    assert "codes for no data" in cli("ingest", *files).err


def test_a_reading_dated_in_the_future_moves_neither_the_date_nor_the_margin(analyze):
    result = analyze("time,TE-1\n2025-01-01,140\n2125-01-02,50")
    assert (result.as_of.year, result.assets[0].margin) == (2025, pytest.approx(0.1))
    assert any("dated in the future" in note and "TE-1 (1)" in note for note in result.notes)


@pytest.mark.parametrize(
    ("method", "keys", "poor", "code"),
    [
        ("limit", "best = 20\nupper = 70", 65, -555),
        ("limit", "best = 6\nlower = 1", 1.5, 6553.5),
        ("vibration", "normal = 1\ndamaged = 11", 10, -99),
        ("age", "mttf = 100", 90, -4444),
        ("sidebands", "healthy_gap = 55", 46, 888),
    ],
)
def test_a_reading_far_beyond_the_best_is_not_health(analyze, method, keys, poor, code):
    result = analyze(f"time,X\n2025-01-01,{poor}\n2025-01-02,{code}", sensor(method, keys))
    assert margin_of_x(result) == pytest.approx(0.1)
    assert any("too far beyond" in note and f'"{code}": X (1)' in note for note in result.notes)
    assert any("latest reading is a gap" in note for note in result.notes)


@pytest.mark.parametrize(("reading", "more", "margin"), [(-40, "", 1), (5000, "", 0), (-555, "lower = 0", 0)])
def test_a_cold_reading_or_one_past_a_limit_still_counts(analyze, reading, more, margin):
    assert analyze(f"time,TE-1\n2025-01-01,{reading}", more).sensors[0].margin == margin
