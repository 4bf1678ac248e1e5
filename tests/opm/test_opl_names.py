"""Words outside the known sentence forms never become a thing unannounced."""

from itertools import product

import pytest

import erkb
from erkb.opm.model import Link, LinkKind, Model, Thing
from erkb.opm.opl_writer import as_opl

SENTENCES = [
    "Drying requires Fan",
    "Drying yields Grain and Dust",
    "Drying changes Grain from wet to dry",
    "Drying occurs if Fan exists",
    "Farmer handles Drying",
    "Farmer triggers Drying",
    "Fan consists of Hub and Blade",
    "Fan exhibits Speed",
    "Fan zooms into Hub",
    "Fan feeds Duct",
    "Fan is a Machine",
    "Fan can be on or off",
]
OPENINGS = ["At night, ", "If wet, ", "When Grain arrives ", "During harvest ", "Following path b ", "Normally "]
ENDINGS = [
    " when wet",
    ", unless Duct clogs",
    ", which runs hot",
    " with probability 0.2",
    " for 3 hours",
    " and moves Air",
    ", ordered by size",
    "; Duct hums",
    " but not Duct",
]


def names(model):
    return {thing.name for thing in model.things.values()}


def test_no_added_phrase_passes_in_silence(write):
    texts = [a + b for a, b in (*product(OPENINGS, SENTENCES), *product(SENTENCES, ENDINGS))]
    silent = []
    for text in texts:
        try:
            model = erkb.load_model(write("m.opl", f"{text}."))
        except erkb.InputError:
            continue
        if not model.warnings:
            silent.append(text)
    assert silent == []


@pytest.mark.parametrize(
    ("line", "clause"),
    [
        ("At night, Farmer handles Drying.", "At night, Farmer"),
        ("Drying requires Fan when wet.", "Fan when wet"),
        ("Drying never requires Fan.", "Drying never"),
        ("Drying requires no Fan.", "no Fan"),
        ("Fan feeds Duct and cools Grain.", "cools Grain"),
        ("Fan is a machine that blows.", "machine that blows"),
        ('Drying requires "Fan" of Silo if wet.', "Silo if wet"),
        ("Drying changes Grain to dry unless Fan stops.", "dry unless Fan stops"),
        ("Fan and Duct are not connected.", "not connected"),
    ],
)
def test_a_clause_in_place_of_a_name_is_an_error(write, line, clause):
    with pytest.raises(erkb.InputError, match=f'"{clause}" is no name') as refusal:
        erkb.load_model(write("m.opl", f"Silo consists of Fan.\n{line}"))
    assert refusal.value.place == "line 2"


def test_a_condition_of_unknown_form_is_an_error(write):
    with pytest.raises(erkb.InputError, match="is not understood"):
        erkb.load_model(write("m.opl", "Drying occurs if Fan runs."))


@pytest.mark.parametrize("name", ["Time to trip", "Valve with actuator", "Main feed Pump", "spare parts"])
def test_a_doubtful_name_is_kept_with_one_warning(write, name):
    model = erkb.load_model(write("m.opl", f"Skid consists of Frame and {name}. Drying requires {name}."))
    assert names(model) == {"Skid", "Frame", "Drying", name}
    (warning,) = model.warnings
    assert f'"{name}" is taken as one name' in warning


def test_a_declared_name_is_kept_as_the_first_release_exported_it(write):
    model = erkb.load_model(write("m.opl", "Check if open is a process.\nCheck if open requires Switch."))
    assert names(model) == {"Check if open", "Switch"}


@pytest.mark.parametrize("line", ["P occurs if A exists, otherwise Q occurs.", "A triggers P when B overflows."])
def test_a_clause_that_is_left_out_is_named(write, line):
    model = erkb.load_model(write("m.opl", line))
    assert names(model) == {"A", "P"}
    assert "is left out" in model.warnings[0]


def test_a_change_may_have_alternative_states(write):
    model = erkb.load_model(write("m.opl", "Sorting changes Egg from unsorted to either small or large."))
    assert model.things[model.named("Egg")[0]].states == ("unsorted", "small", "large")


def test_in_opcats_html_only_coloured_words_are_names(write):
    fan, duct, drying = (
        f'<font color="{colour}">{name}</font>'
        for name, colour in (("Fan", "#006d00"), ("Duct", "#006d00"), ("Drying", "#000078"))
    )
    lines = [f"Following path a, {drying} requires {fan}.", f"{drying} yields {duct} twice daily."]
    lines.append(f"{drying} invokes itself.")
    model = erkb.load_model(write("m.html", f"<html><body>{'<br>'.join(lines)}</body></html>"))
    assert names(model) == {"Fan", "Drying"}
    (warning,) = model.warnings
    assert '"Duct twice daily" is no name' in warning


def test_exported_names_read_back_without_a_warning(write):
    parts = ["Frame", "Light that flashes", "Trip on low oil", "spare parts", "The Works", "parallel Shaft", "a Rod"]
    things = {name: Thing(name, name, "object") for name in ("Skid", *parts)}
    model = Model("m", things, tuple(Link(LinkKind.AGGREGATION, "Skid", part) for part in parts))
    copy = erkb.load_model(write("m.opl", as_opl(model)))
    assert (names(copy), copy.warnings) == (names(model), ())


@pytest.mark.parametrize(
    "line",
    ["Following path x Drying yields Dust, Fan feeds Duct.", "Following path x, fan feeds duct A, Q requires B."],
)
def test_a_sentence_in_the_place_of_a_path_label_is_not_lost(write, line):
    with pytest.raises(erkb.InputError, match="is not understood"):
        erkb.load_model(write("m.opl", line))


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("Silo consists of 2 Fan.", "2 Fan"),
        ("Silo consists of Fan (left.", "Fan (left"),
        ("Following path x, y, Farmer and Son handle Drying.", "y"),
    ],
)
def test_a_name_that_may_be_miscut_draws_a_warning(write, line, name):
    (warning,) = erkb.load_model(write("m.opl", line)).warnings
    assert f'"{name}" is taken as one name' in warning


def test_a_state_keeps_its_number(write):
    model = erkb.load_model(write("m.opl", "Bank can be 2 fans or 3 fans."))
    assert model.things[model.named("Bank")[0]].states == ("2 fans", "3 fans")


@pytest.mark.parametrize(
    "text", ['Fan consists of Hub.\nOil feeds "Hub of Fan".', "\nOil feeds Hub of Fan.\nFan consists of Hub."]
)
def test_a_new_thing_named_like_a_part_of_a_whole_draws_a_warning(write, text):
    (warning,) = erkb.load_model(write("m.opl", text)).warnings
    assert 'line 2: "Hub of Fan" is taken as a new thing' in warning


def test_marks_and_numbers_in_names_survive_an_export(write):
    parts = [
        '6" Pipe',
        "6' Pipe",
        'Pipe 8"',
        '"Big" Fan',
        "“Old” Fan",
        "12 Bolts",
        "No. 5 Fan",
        "Fan # b",
        "Fan (a, b)",
    ]
    things = {name: Thing(name, name, "object") for name in ("Skid", *parts)}
    model = Model("m", things, tuple(Link(LinkKind.AGGREGATION, "Skid", part) for part in parts))
    copy = erkb.load_model(write("m.opl", as_opl(model)))
    assert (names(copy), copy.warnings) == (names(model), ())
