import json
import re
from datetime import datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from erkb import InputError
from erkb.core.rule_files import load_rule_files
from erkb.records.readings import moment
from erkb.records.readings.reader import Readings, Scale, read_examples
from erkb.records.readings.rules import ReadingRules

RULES = load_rule_files(()).settings("readings", ReadingRules)
EARLY, LATE = "2024-06-20 06:30", "2024-06-21 18:00"
BOTH = {"FT-3": {EARLY: 12.5, LATE: 14}, "LT-4": {EARLY: 61, LATE: 58}}


@pytest.fixture
def read(write):
    def read_table(text, name="r.csv", wanted=("FT-3", "LT-4"), rules=RULES):
        readings = Readings(dict.fromkeys(wanted, Scale()), rules)
        readings.read(write(name, text.replace("@1", EARLY).replace("@2", LATE).replace("|", "\n")))
        return readings

    return read_table


def values(readings):
    found = {name: readings.extremes(name)[0] for name in readings.wanted}
    return {
        name: {f"{moment(time):%Y-%m-%d %H:%M}": value for time, value in zip(s.times, s.values, strict=True)}
        for name, s in found.items()
        if len(s.times)
    }


def notes(readings):
    return " ".join([*readings.notes, *readings.gaps.notes()])


@pytest.mark.parametrize(
    "text",
    [
        "Timestamp (UTC),FT-3 [m3/h],LT-4 (%)|@1,12.5,61|@2,14,58%",
        "Date,Time,FT-3,LT-4|20/06/2024,6:30 AM,12.5,61|21/06/2024,6:00 PM,14,58",
        "Time,Date,FT-3,LT-4|06:30:00,2024-06-20,12.5,61|18:00:00,2024-06-21,14,58",
        "Date,Time,AM/PM,FT-3,LT-4|2024-06-20,6:30,AM,12.5,61|2024-06-21,6:00,PM,14,58",
        "Date;Uhrzeit;FT-3;LT-4|20.06.2024;06:30;12,5;61|21.06.2024;18:00;14;58",
        "Date,Hour,FT-3,LT-4|2024-06-20 00:00,6.5,12.5,61|2024-06-21 00:00,18,14,58",
        "Date,Hour,Minute,FT-3,LT-4|2024-06-20,6,30,12.5,61|2024-06-21,18,0,14,58",
        "Date,Time,FT-3,LT-4|20240620,630,12.5,61|20240621,1800,14,58",
        "Date,Time,FT-3,LT-4|20240620,63000,12.5,61|20240621,180000,14,58",
        "Date,Time,FT-3,LT-4|45463,0.270833333,12.5,61|45464,0.75,14,58",
        "Date,Timestamp,Hour,FT-3,LT-4|2024-06-20,@1,6,12.5,61|2024-06-21,@2,18,14,58",
        "ts,FT-3,LT-4|1718865000,12.5,61|1718992800.25,14,58",
        "ts,FT-3,LT-4|1718865000000,12.5,61|1718992800000000000,14,58",
        '# Logger 4, "bay 2|# time zone: local|time,FT-3,LT-4|@1,12.5,61|# flushed, 3, 4, 5|#@1,1,1|@2,14,58',
        "time,FT-3,LT-4|yyyy-mm-dd,m3/h,%|,Avg,Smp|@1,12.5,61|@2,14,58|Max,14,61|End of data,,",
        "time,FT-3,LT-4|@1,12.5,61|TIME,ft-3,lt-4|@2,14,58",
        "time,FT-3,LT-4|@1,12.5,61|time,LT-4,FT-3|@2,58,14",
        "Date,Time,Tag,Value|,,,eng|2024-06-20,06:30,FT-3,12.5|2024-06-20,06:30,LT-4,61|"
        "2024-06-21,18:00,FT-3,14|2024-06-21,18:00,LT-4,58",
        "id,time,FT-3,FT-3 (setpoint),LT-4|#1,@1,12.5,99,61|#2,@2,14,99,58",
    ],
)
def test_every_layout_gives_the_same_readings(read, text):
    assert values(read(text)) == BOTH


@pytest.mark.parametrize(
    "text",
    [
        "Time,FT-3,Time,LT-4|@1,12.5,@2,58|@2,14,,",
        "Time,FT-3,,Time.1,LT-4|@1,12.5,,@2,58|@2,14,,,",
        "FT-3,Time,LT-4,Time|12.5,@1,58,@2|14,@2,,",
        "Time,FT-3,Time,other,Time,LT-4|@1,12.5,@1,7,@2,58|@2,14,@1,7,,",
        "FT-3,LT-4,LT-4 time,FT-3 time|12.5,58,@2,@1|14,,,@2",
        "FT-3.Timestamp,FT-3.Value,LT-4.Timestamp,LT-4.Value|@1,12.5,@2,58|@2,14,,",
        "Date,Time,FT-3,Date,Time,LT-4|2024-06-20,06:30,12.5,2024-06-21,18:00,58|2024-06-21,18:00,14,,,",
    ],
)
def test_each_sensor_may_have_its_own_times(read, text):
    readings = read(text)
    assert values(readings) == {"FT-3": BOTH["FT-3"], "LT-4": {LATE: 58}}
    assert not readings.gaps.counts


@pytest.mark.parametrize("hour", ["24", "24:00", "2400"])
def test_hour_24_ends_the_day(read, hour):
    assert values(read(f"Date,Hour,FT-3|2024-06-20,{hour},5")) == {"FT-3": {"2024-06-21 00:00": 5}}


def test_a_field_may_first_come_late_in_json(read):
    rows = [{"time": EARLY, "FT-3": 12.5}] * 60 + [{"LT-4": 58, "time": LATE}]
    assert values(read(json.dumps(rows), "r.json")) == {"FT-3": {EARLY: 12.5}, "LT-4": {LATE: 58}}


def test_tags_that_differ_in_their_numbers_stay_apart(read):
    assert values(read("time,FT-1-12,FT-11-2|@1,1,2", wanted=["FT-11-2"])) == {"FT-11-2": {EARLY: 2}}


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [
        ("Quality", "Good", "Bad"),
        ("Quality", "", "Uncertain"),
        ("Quality", "Good_LocalOverride", "BadCommunicationError"),
        ("Quality", "OPC_QUALITY_GOOD", "OPC_QUALITY_NOT_CONNECTED"),
        ("Quality", "Good (192)", "Not good"),
        ("OPC Quality", "192", "0"),
        ("Quality", "0xC0", "0x18"),
        ("Quality", "216.0", "68"),
        ("Quality", "100", "0"),
        ("Quality", "1.92E+02", "0.00E+00"),
        ("Quality", "Ｇｏｏｄ", "Ｂａｄ"),
        ("StatusCode", "0", "0x80050000"),
        ("StatusCode", "0", "1083179008"),
        ("Status", "0", "-246"),
        ("Status", "192", "24"),
        ("Status", "OK", "I/O Timeout"),
        ("Status", "Alarm", "Scan Off"),
        ("IsGood", "True", "False"),
        ("Valid", "1", "0"),
        ("Questionable", "FALSE", "TRUE"),
    ],
)
def test_only_readings_of_good_quality_count(read, heading, good, bad):
    readings = read(f"time,tag,value,{heading}|@1,FT-3,12.5,{good}|@2,FT-3,0,{bad}")
    assert values(readings) == {"FT-3": {EARLY: 12.5}}
    assert f'bad or uncertain, such as "{bad}": FT-3 (1)' in notes(readings)


@pytest.mark.parametrize("marks", [("Running", "Stopped"), ("1", "0"), ("High alarm", "Fault"), ("true", "false")])
def test_a_status_of_the_machine_drops_no_reading(read, marks):
    readings = read("time,tag,value,status|@1,FT-3,12.5,{}|@2,FT-3,14,{}".format(*marks))
    assert values(readings) == {"FT-3": BOTH["FT-3"]}
    assert "say nothing of quality" in notes(readings)


def test_a_code_that_could_be_good_or_bad_is_a_gap_until_the_rules_say(read, write):
    text = "time,tag,value,quality|@1,FT-3,12.5,0|@2,FT-3,14,1"
    assert values(read(text)) == {}
    assert 'readings.quality does not say whether their quality is good, such as "0", "1"' in notes(read(text))
    own = write("own/plant.yaml", "readings:\n  quality: {good_codes: [0]}").parent
    assert values(read(text, rules=load_rule_files([own]).settings("readings", ReadingRules))) == {
        "FT-3": {EARLY: 12.5}
    }


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("time,FT-3,LT-4,LT-4 Quality,FT-3_Q|@1,1,2,Good,Bad", {"LT-4"}),
        ("time,FT-3,FT-3 (status),LT-4,Quality LT-4|@1,1,Good,2,Bad", {"FT-3"}),
        ("time,FT-3,Quality,LT-4,Quality|@1,1,Bad,2,Good", {"LT-4"}),
        ("time,FT-3,Unit,Quality,LT-4,Unit,Quality|@1,1,m3/h,Good,2,%,Bad", {"FT-3"}),
        ("time,Quality,FT-3,Quality,LT-4|@1,Bad,1,Good,2", {"LT-4"}),
        ("time,FT-3,Quality,other,Quality,LT-4,Quality|@1,1,Good,7,Bad,2,Good", {"FT-3", "LT-4"}),
        ("time,FT-3,LT-4,other,other quality|@1,1,2,7,Bad", {"FT-3", "LT-4"}),
        ("time,FT-3,Quality,LT-4|@1,1,Bad,2", {"LT-4"}),
        ("time,FT-3,LT-4,Quality|@1,1,2,Bad", set()),
        ("time,Quality,FT-3,LT-4|@1,Bad,1,2", set()),
        ("Time,FT-3,Quality,Time,LT-4,Quality|@1,1,Good,@2,2,Bad", {"FT-3"}),
        ("Time,Quality,FT-3,Time,Quality,LT-4|@1,Good,1,@2,Bad,2", {"FT-3"}),
        ("FT-3,Quality,Time,LT-4,Quality,Time|1,Bad,@1,2,Good,@2", {"LT-4"}),
        ("Time,FT-3,Time,LT-4,Quality|@1,1,@2,2,Bad", {"FT-3"}),
    ],
)
def test_a_wide_table_s_quality_goes_with_the_right_sensor(read, text, kept):
    assert values(read(text)).keys() == kept


@pytest.mark.parametrize("code", ["-9999", "-9999.0", "-999.25", "32767", "3.4028235E+38", "-1e30"])
def test_a_code_for_no_data_is_a_gap(read, code):
    readings = read(f"time,FT-3|@1,-40|@2,{code}")
    assert values(readings) == {"FT-3": {EARLY: -40}}
    assert re.search(r"codes for no data, such as .*: FT-3 \(1\)", notes(readings))


def test_a_plant_may_change_the_codes_for_no_data(read, write):
    rules = load_rule_files([write("own/plant.yaml", "readings: {no_data: [-1]}").parent])
    readings = read("time,FT-3|@1,9999|@2,-1", rules=rules.settings("readings", ReadingRules))
    assert values(readings) == {"FT-3": {EARLY: 9999}}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("time,FT-3|,m3/h|@1,1|# checked", r"2 rows passed over.*m3/h.*# checked"),
        ("time,FT-3|1718865000,1", "read as UTC"),
        ("time,FT-3 (gpm)|@1,1", "no unit is converted"),
        ("time,FT-3,Zeit,LT-4|@1,1,@2,2", 'not from "Zeit"'),
    ],
)
def test_what_was_assumed_or_passed_over_is_said(read, text, said):
    assert re.search(said, notes(read(text)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,FT-3|@1,1|,2", "(?s)row 3.*has no time"),
        ("time,FT-3|@1,1|########,2", "row 3"),
        ("time,FT-3|@1,1|yesterday,2", '"yesterday" is not a date'),
        ("time,FT-3|1.71887E+12,2", "is not a date"),
        ("Date,Hour,FT-3|2024-06-20,6,1|2024-06-20,,2", "(?s)Hour.*has no time"),
        ("Date,Hour,FT-3|2024-06-20,06:00,1|2024-06-20,night,2", '"night" is not a time of day'),
        ("Time,FT-3|06:00,1", "is not a date"),
        ("Time,FT-3,Time,LT-4|@1,1,,2", "has no time"),
        ("time,tag,value|@1,FT-3,1|@2,,2", "has no name"),
        ("time,tag,value,tag,value|@1,FT-3,1,LT-4,2", "several columns"),
        ("FT-3 time,FT-3,LT-4|@1,1,2", "belongs to another sensor"),
        ("time,FT-3|@1,1|time,LT-4|@2,2", "another table"),
        ("time,FT-3,Quality,LT-4|@1,1,Good,2|time,LT-4,Quality,FT-3|@2,1,Bad,2", "headings change"),
        ("when,FT-3|@1,1", "no column for the time"),
    ],
)
def test_a_value_that_cannot_be_placed_stops_the_reading(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


CELLS = st.tuples(st.sampled_from(["7", "8.25", "", "Alarm", "-9999"]), st.sampled_from(["Good", "Bad", ""]))


@given(st.lists(st.tuples(CELLS, CELLS), min_size=1, max_size=8), st.booleans())
def test_every_cell_is_a_reading_or_a_counted_gap(tmp_path_factory, rows, is_long):
    names, lines = ("FT-3", "LT-4"), ["time,tag,value,quality" if is_long else "time,FT-3,quality,LT-4,quality"]
    for hour, cells in enumerate(rows):
        time = datetime(2024, 6, 20) + timedelta(hours=hour)
        long = [f"{time},{name},{','.join(cell)}" for name, cell in zip(names, cells, strict=True)]
        lines += long if is_long else [f"{time},{','.join(sum(cells, ()))}"]
    path = tmp_path_factory.mktemp("readings") / "r.csv"
    path.write_text("\n".join(lines))
    readings = Readings(dict.fromkeys(names, Scale()), RULES)
    readings.read(path)
    for name, cells in zip(names, zip(*rows, strict=True), strict=True):
        sound = [float(value) for value, quality in cells if value in ("7", "8.25") and quality != "Bad"]
        assert readings.extremes(name)[0].values.tolist() == sound
        assert sum(counts[name] for counts in readings.gaps.counts.values()) == len(rows) - len(sound)


def test_examples_have_the_same_gaps(write):
    text = "x,valve,quality\nmm/s,,\n2.5,ON,Good\nAlarm,OFF,Good\n-9999,ON,Good\n0,ON,Bad"
    rows, said = read_examples(write("good.csv", text), ["valve", "x"], RULES)
    assert str(rows.tolist()) == "[[1.0, 2.5], [0.0, nan], [1.0, nan], [nan, nan]]"
    assert len(said) == 4


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [
        ("Validity", "1", "0"),
        ("Health", "OK", "Suspect"),
        ("Zustand", "Gut", "Schlecht"),
        ("Message", "", "Scan Off"),
        ("Result", "Good", "Bad_NoCommunication"),
        ("Güte", "192", "24"),
        ("Substituted", "no", "yes"),
        ("", "Good", "Bad"),
    ],
)
def test_quality_is_recognised_under_other_headings(read, heading, good, bad):
    readings = read(f"time,tag,{heading},value|@1,FT-3,{good},12.5|@2,FT-3,{bad},0")
    assert values(readings) == {"FT-3": {EARLY: 12.5}}
    assert "bad or uncertain" in notes(readings)


def test_one_bad_mark_at_the_end_of_a_long_table_is_seen(read):
    readings = read("time,tag,value,Message|" + "@1,FT-3,12.5,|" * 1500 + "@2,FT-3,0,Comm Fail")
    assert values(readings) == {"FT-3": {EARLY: 12.5}}
    assert '"Message" was read as quality' in notes(readings)


@pytest.mark.parametrize("marks", [("", "bad noise at inlet"), ("true", "false"), ("192", "400"), ("North", "South")])
def test_any_other_column_of_a_long_table_is_named(read, marks):
    readings = read("time,tag,value,Extra|@1,FT-3,12.5,{}|@2,FT-3,14,{}".format(*marks))
    assert values(readings) == {"FT-3": BOTH["FT-3"]}
    assert 'not used: "Extra"' in notes(readings)


def test_a_plant_may_keep_a_column_from_being_recognised(read, write):
    own = load_rule_files([write("own/plant.yaml", "readings: {ignored_columns: [oil]}").parent])
    readings = read("time,FT-3,Oil|@1,12.5,Good|@2,14,Bad", rules=own.settings("readings", ReadingRules))
    assert (values(readings), readings.unused) == ({"FT-3": BOTH["FT-3"]}, {"Oil"})


def test_a_label_in_a_table_of_examples_is_no_quality(write):
    assert read_examples(write("faulty.csv", "x,label\n7,bad\n8,bad"), ["x"], RULES)[0].tolist() == [[7], [8]]


@pytest.mark.parametrize(("heading", "level", "other"), [("Aggregate", "Max", "Count"), ("Attribute", "PV", "SP")])
def test_a_value_of_another_kind_is_no_reading(read, heading, level, other):
    readings = read(f"time,tag,value,{heading}|@1,FT-3,12.5,{level}|@2,FT-3,3,{other}")
    assert values(readings) == {"FT-3": {EARLY: 12.5}}
    assert f'such as "{other}": FT-3 (1)' in notes(readings)


@pytest.mark.parametrize("heading", ["FT-3 (SP)", "FT-3 [high limit]", "FT-3 (StdDev, m3/h)"])
def test_a_heading_for_another_quantity_is_not_the_sensor(read, heading):
    readings = read(f'time,"{heading}",LT-4|@1,9,61')
    assert (values(readings), readings.unused) == ({"LT-4": {EARLY: 61}}, {heading})


@pytest.mark.parametrize(
    "text",
    [
        "time,tag,value,UOM|@1,FT-3,12.5,m³/h|@2,FT-3,14,M3/h|@1,LT-4,61,°C|@2,LT-4,58,deg C|@1,x,1,m|@2,x,1,ft",
        "time,val,channel|@1,7,other|@1,12.5,FT-3|@2,14,FT-3|@1,61,LT-4|@2,58,LT-4",
        "FT-3,,LT-4,|Time,Value,Time,Value|@1,12.5,@2,58|@2,14,@1,61",
        "FT-3,,,x,,,LT-4,,|Time,Value,Status,Time,Value,Status,Time,Value,Status|"
        "@1,12.5,OK,@1,1,Bad,@2,58,OK|@2,14,OK,@1,1,Bad,@1,61,OK",
        ",FT-3,,x,,LT-4|Time,Value,Time,Value,Time,Value|@1,12.5,@1,0,@2,58|@2,14,@1,0,@1,61",
        "Time,Time,FT-3,LT-4|@1,@2,12.5,58|@2,@1,14,61",
        "Date;Time;FT-3;LT-4|20.06.2024;6.30;12,5;61|21.06.2024;18.00;14;58",
        "Date,Time,FT-3,LT-4|2024-06-20,6.3,12.5,61|2024-06-21,18,14,58",
        "time (yy/mm/dd),FT-3,LT-4|24/06/20 06:30,12.5,61|24/06/21 18:00,14,58",
        "time,UTC offset,FT-3,LT-4|2024-06-20 08:30,+02:00,12.5,61|2024-06-21 13:00,-05:00,14,58",
        "time,Zone,FT-3,LT-4|@1,North,12.5,61|@2,North,14,58",
        "time,FT-3,LT-4|@1 CEST,12.5,61|@2 CEST,14,58",
    ],
)
def test_rarer_layouts_give_the_same_readings(read, text):
    assert values(read(text)) == BOTH


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (("7.05", "7.50"), ("07:05", "07:50")),
        (("7.50", "7.75"), ("07:30", "07:45")),
        (("0.10", "0.40"), ("00:10", "00:40")),
        (("07.10.15", "07.20.15"), ("07:10", "07:20")),
    ],
)
def test_a_column_shows_whether_a_point_parts_hours_from_minutes(read, written, meant):
    readings = read("Date,Time,FT-3|2024-06-20,{},1|2024-06-20,{},2".format(*written))
    assert list(values(readings)["FT-3"]) == [f"2024-06-20 {clock}" for clock in meant]


@pytest.mark.parametrize(
    "text",
    [
        "time,FT-3|2024-10-27 02:40 CEST,1|2024-10-27 02:05 CET,2",
        "time,FT-3|2024-10-27 01:40 BST,1|2024-10-27 01:05 GMT,2",
        "time,FT-3|Sun Nov 03 01:05:00 PST 2024,2|Sun Nov 03 01:40:00 PDT 2024,1",
        "Date,Time,FT-3|2024-04-07,2:40 AM AEDT,1|2024-04-07,2:05 AM AEST,2",
        "time,TZ,FT-3|2024-11-03 01:40,CDT,1|2024-11-03 01:05,CST,2",
    ],
)
def test_summer_and_standard_times_keep_their_true_order(read, text):
    series = read(text).extremes("FT-3")[0]
    assert (series.values.tolist(), series.times[1] - series.times[0]) == ([1, 2], 25 * 60)


@pytest.mark.parametrize(
    ("clocks", "is_noted"),
    [
        ("01:20 01:50 01:10 01:40", True),
        ("01:40 01:10 01:50 01:20 00:50", True),
        ("01:10 01:20 01:40 01:50", False),
        ("01:50 01:40 01:20 01:10", False),
        ("05:00 05:10 01:00 01:10", False),
        ("01:20Z 01:50Z 01:10Z 01:40Z", False),
    ],
)
def test_a_short_step_back_in_time_is_noted(read, clocks, is_noted):
    rows = (f"|2024-11-03 {clock},{tag},1" for tag in ("FT-3", "LT-4") for clock in clocks.split())
    assert ("step back" in notes(read("time,tag,value" + "".join(rows)))) == is_noted


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("time,FT-3,LT-4,Status,Status|@1,1,2,Bad,Good", {"LT-4"}),
        ("time,FT-3,x,LT-4,Q1,Q2,Q3|@1,1,7,2,Good,Good,Bad", {"FT-3"}),
        ("time,Quality,Quality,FT-3,LT-4|@1,Good,Bad,1,2", {"FT-3"}),
        ("time,x,FT-3,QC,QC,LT-4,y,QC,QC|@1,7,1,Bad,Good,2,7,Bad,Good", {"FT-3"}),
        ("time,FT-3,LT-4,FT-3 Health,LT-4 Health|@1,1,2,Bad,Good", {"LT-4"}),
        ("time,FT-3,Health,LT-4,Health|@1,1,Good,2,Bad", {"FT-3"}),
        ("time,FT-3,Health,LT-4,Health|@1,1,Bad,2,Good", {"LT-4"}),
        ("time,FT-3,Health,LT-4,Health.1|@1,1,Good,2,Bad", {"FT-3"}),
        ("time,FT-3,LT-4,XS-8,Sump.Value,Sump.Quality|@1,1,2,Bad,7,Bad", {"FT-3", "LT-4"}),
        ("time,FT-3,LT-4,Health,Health|@1,1,2,Bad,Good", {"LT-4"}),
    ],
)
def test_grouped_and_recognised_quality_goes_with_the_right_sensor(read, text, kept):
    assert values(read(text)).keys() == kept


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,FT-3,x,LT-4,Quality,Quality|@1,1,7,2,Good,Bad", "which sensor"),
        ("time,tag,value,units|@1,FT-3,12.5,m3/h|@2,FT-3,55,gpm", '(?s)row 3.*"gpm" here, and "m3/h"'),
        ("time,FT-3,Unit|@1,12.5,m3/h|@2,55,gpm", '"gpm" here'),
        ("time,FT-3 [m3/h],FT-3 [gpm]|@1,12.5,55", '"gpm" here'),
        ("time,FT-3|24/06/20 06:30,1|24/06/21 06:30,2", "if the year is first"),
        ("time,value,channel|@1,1,XT-9", '(?s)no reading of any name.*"channel"'),
    ],
)
def test_a_table_whose_meaning_is_unclear_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)
