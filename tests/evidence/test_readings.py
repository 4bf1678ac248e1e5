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
