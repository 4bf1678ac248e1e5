"""Causes, order and coreference. Table numbers are those of the INL report (Mandelli et al. 2022)."""

import pytest

import erkb


def relations(text):
    return [(r.kind, r.source.text.lower(), r.target.text.lower()) for r in erkb.extract(text)[0].relations]


@pytest.mark.parametrize(
    "text",
    [  # Table 5
        "Shaft wear caused the seal leak.",
        "The seal leak was caused by shaft wear.",
        "Shaft wear is a cause of the seal leak.",
        "The seal leak is a consequence of shaft wear.",
        "The cause of the seal leak was shaft wear.",
        "The effect of the shaft wear was a seal leak.",
        "Because of shaft wear, a seal leak.",
        "Shaft wear. Consequently, a seal leak.",
        "Shaft wear and consequent seal leak",
        *(
            f"Shaft wear {verb} a seal leak."
            for verb in ("led to", "results in", "created", "brought about", "accelerated")
        ),
        *(
            f"Seal leak {cue} shaft wear"
            for cue in ("due to", "on account of", "as a result of", "attributed to", "from")
        ),
    ],
)
def test_ways_to_state_one_cause(text):
    assert relations(text) == [("cause", "shaft wear", "seal leak")]


@pytest.mark.parametrize(
    "cue",  # Tables 4 and 7
    ["accordingly", "consequently", "hence", "so", "as a result", "therefore", "thus", "for that reason", "as such",
     "it follows that", "ergo", "so that", "in consequence", "in this way"],
)  # fmt: skip
def test_transitions_between_clauses(cue):
    assert relations(f"The power was lost; {cue} the pump tripped.".replace("; so that", " so that")) == [
        ("cause", "power was lost", "pump tripped")
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [  # Figure 9
        ("Erosion and fatigue caused the crack.", [("erosion", "crack"), ("fatigue", "crack")]),
        ("Cavitation caused erosion and noise.", [("cavitation", "erosion"), ("cavitation", "noise")]),
        ("The trip was due to a leak caused by wear.", [("leak", "trip"), ("wear", "leak")]),
        ("Vibration causes wear, and wear causes vibration.", [("vibration", "wear"), ("wear", "vibration")]),
        ("The seal leaked. This caused a fire.", [("seal leaked", "fire")]),
        ("The pump tripped. The cause was a failed relay.", [("failed relay", "pump tripped")]),
        ("An inspection revealed wear.", []),
        ("The seal has leaked since Monday.", []),
    ],
)
def test_several_causes_chains_and_loops(text, expected):
    assert relations(text) == [("cause", *pair) for pair in expected]


def test_denied_and_hedged_causes():
    assert relations("The trip was not caused by the relay.") == [("not_cause", "relay", "trip")]
    (hedged,) = erkb.extract("The trip may have been caused by the relay.")[0].relations
    assert (hedged.kind, hedged.conjecture) == ("cause", True)


@pytest.mark.parametrize(
    ("text", "expected"),
    [  # Tables 19 to 22
        ("The fire preceded the trip.", ("before", "fire", "trip")),
        ("The trip followed the fire.", ("before", "fire", "trip")),
        ("The fan failed, then the pump tripped.", ("before", "fan failed", "pump tripped")),
        ("The fan failed. Afterward, the pump tripped.", ("before", "fan failed", "pump tripped")),
        ("The fan failed prior to the trip.", ("before", "fan failed", "trip")),
        ("Noise accompanied the vibration.", ("concurrent", "noise", "vibration")),
        ("The fan failed while the pump was running.", ("concurrent", "fan failed", "pump was running")),
        ("The fan failed. At that moment the pump tripped.", ("concurrent", "fan failed", "pump tripped")),
    ],
)
def test_order(text, expected):
    assert relations(text) == [expected]


def test_a_stated_lag():
    (relation,) = erkb.extract("The motor tripped two hours after the bearing overheated.")[0].relations
    assert (relation.source.text, relation.lag_seconds) == ("bearing overheated", 7200)


@pytest.mark.parametrize(
    ("text", "mention", "antecedent"),
    [
        ("The technician inspected the pump. It was leaking.", "It", "pump"),
        ("The operators checked the valves and they were stuck.", "they", "valves"),
        ("The inlet isolation valve was tested. The valve was leaking.", "valve", "inlet isolation valve"),
        ("The valve was leaking. This condition caused a trip.", "This condition", "valve was leaking"),
    ],
)
def test_coreference(text, mention, antecedent):
    assert [(c.mention.text, c.antecedent.text) for c in erkb.extract(text)[0].coreferences] == [(mention, antecedent)]


def test_an_empty_it_refers_to_nothing():
    assert erkb.extract("The pump was stopped. It was determined that a seal failed.")[0].coreferences == ()
