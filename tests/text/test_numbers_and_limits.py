"""Numbers as people write them, and readings against limits. The records are invented."""

import pytest

import erkb


def finding(text):
    return erkb.extract(text)[0].findings[0]


@pytest.mark.parametrize(
    ("written", "value", "upper"),
    [
        ("2,5 gpm", 2.5, None),
        ("0,125 gpm", 0.125, None),
        ("2,500 gpd", 2500, None),
        ("2 500 gpd", 2500, None),
        ("2\u202f500 gpd", 2500, None),
        ("2.500,5 gpd", 2500.5, None),
        ("¾ gpm", 0.75, None),
        ("2¼ gpm", 2.25, None),
        ("3/8 gpm", 0.375, None),
        ("2 3/4 gpm", 2.75, None),
        ("2-1/2 gpm", 2.5, None),
        ("1,5-2,5 gpm", 1.5, 2.5),
        ("1-2,5 gpm", 1, 2.5),
        ("1,5-3 gpm", 1.5, 3),
    ],
)
def test_ways_to_write_a_number(written, value, upper):
    quantity = finding(f"Gland leaking at {written}").quantity
    assert (quantity.value, quantity.upper) == (value, upper)


@pytest.mark.parametrize("text", ["Fans 1,2 and 3 noisy", "High current on fan 11A", "Current status: 11A fan noisy"])
def test_a_list_or_a_name_is_no_quantity(text):
    assert finding(text).quantity is None


OUT, WITHIN, NO_VERDICT = "out of limits", "within limits", "reading"


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("Oil temperature 71,5C, max 70C", OUT),
        ("Fan vibration 2,8 mm/s, max 4,5", WITHIN),
        ("Oil pressure 1,250 bar, max 1,5 bar", NO_VERDICT),
        ("Steam pressure 4 100 kPa, max 3 900 kPa", OUT),
        ("Pressure at pump 2 150 psi, max 200 psi", WITHIN),
        # Ranges and bounds
        ("Oil temperature 72-75 C, max 70 C", OUT),
        ("Oil temperature 62-65 C, max 70 C", WITHIN),
        ("Oil temperature 65-75 C, max 70 C", NO_VERDICT),
        ("Oil temperature over 60 C, max 70 C", NO_VERDICT),
        ("Oil temperature under 80 C, max 70 C", NO_VERDICT),
        ("Oil temperature up to 80 C, max 70 C", OUT),
        ("Oil temperature over 70 C, max 70 C", OUT),
        ("Oil pressure 50 psi, range 40-60 psi", WITHIN),
        ("Oil pressure 30 psi, range 40-60 psi", OUT),
        ("Oil pressure 70 psi, min 40 max 60", OUT),
        ("Oil pressure 30 psi (maximum 60, minimum 40)", OUT),
        ("Oil pressure 50 psi, min 40 psi max 60 psi", WITHIN),
        ("Oil pressure 50 psi, 40 psi minimum 60 psi maximum", NO_VERDICT),
        # Amperes
        ("Fan motor drawing 31A, max 28A", OUT),
        ("Fan motor current 8 A, max 6 A", OUT),
        ("Fan motor current 21-24 A, max 28 A", WITHIN),
        # 25 Hz is 1,500 rpm
        ("Fan speed 1400 rpm, minimum 25 Hz", OUT),
        ("Fan speed 24 Hz, max 1500 rpm", WITHIN),
        # An atmosphere is 14.7 psi at sea level, and 11.5 psi at 2,000 m
        ("Oil pressure 45 psia, max 40 psig", WITHIN),
        ("Oil pressure 45 psig, max 50 psia", OUT),
        ("Oil pressure 2.5 bara, max 2 barg", WITHIN),
        ("Oil pressure 53 psia, max 40 psig", NO_VERDICT),
        ("Oil pressure 45 psia, max 40 psi", NO_VERDICT),
        ("Oil pressure 45 psid, max 40 psig", NO_VERDICT),
        # 20 C is 68 F, but a difference of 20 C is 36 F
        ("Cooler temperature 50 F, max 20 C", WITHIN),
        ("Cooler differential temperature 50 F, max 20 C", OUT),
        ("Differential oil temperature 190 F, max 90 C", WITHIN),
        ("Oil temperature 80 C, max 176 F", WITHIN),
        # Vibration has no minimum, but a pressure may
        ("Motor vibration 2,2 mm/s, limit 7,1 mm/s", WITHIN),
        ("Oil pressure 2,2 bar, limit 7,1 bar", NO_VERDICT),
        ("Hub runout 0.01 mm, max 0.04 mm", WITHIN),
        ("Winding temperature rise 10 C, max 30 F", WITHIN),
        ("Casing temperature 30 C above ambient, max 60 F", WITHIN),
        ("Fan speed 2.950 rpm, min 2800 rpm", NO_VERDICT),
        ("Fan current 31A, rated 26A", OUT),
        # Milli and mega
        ("Winding resistance 8 mOhm, max 2 ohm", WITHIN),
        ("Winding resistance 8mΩ, max 2 Ω", WITHIN),
        ("Winding resistance 8 MOhm, max 2 ohm", OUT),
        ("Winding resistance 8 mohm, max 2 ohm", NO_VERDICT),
        ("WINDING RESISTANCE 8 MOHM, MAX 2 OHM", NO_VERDICT),
        ("Winding resistance 8 mohm, max 2 mohm", OUT),
        # Units that are unknown, or measure different things
        ("Oil flow 300 gpm, minimum 400 bpd", NO_VERDICT),
        ("Oil flow 300 gpm, minimum 400 l/h", NO_VERDICT),
        ("Valve position 30 degrees, max 80%", NO_VERDICT),
    ],
)
def test_reading_against_its_limit(text, verdict):
    assert finding(text).condition == verdict


def test_the_limit_of_a_change_is_a_change():
    findings = erkb.extract("Oil temperature rose by 12 F (limit 10 C).")[0].findings
    assert {f.quantity.limit for f in findings} == {18}
