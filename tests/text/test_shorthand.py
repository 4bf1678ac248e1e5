import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import erkb
from erkb.core.rule_files import load_rule_files
from erkb.text.pipeline import TextReader


@pytest.fixture(scope="module")
def reader():
    return TextReader(load_rule_files())


@pytest.mark.parametrize(
    ("text", "normalized"),
    [
        ("C/O L/H BRG U/S", "change out left hand bearing unserviceable"),
        ("ENG WON;T START", "engine won't start"),
        ("hydralic hose leakng", "hydraulic hose leaking"),
        ("oilleak at pumpshaft", "oil leak at pump shaft"),
        ("seal leak-\ning at the\nflange", "seal leaking at the flange"),
        ("REPLACE BRG-6205 ON HYD-101A, P/N 12AB34", "replace BRG-6205 on HYD-101A, P/N 12AB34"),
        ("The Feed Pump (FP) ran. The FP tripped.", "The Feed Pump (FP) ran. The Feed Pump tripped."),
        ("The vendor told us that the press was late.", "The vendor told us that the press was late."),
    ],
)
def test_normalized(text, normalized):
    assert erkb.extract(text)[0].normalized == normalized


def test_offsets_point_into_the_original():
    (finding,) = erkb.extract("  L/H  brg u/s")[0].findings
    assert (finding.subject.start, finding.subject.end, finding.status.text) == (2, 10, "u/s")


@pytest.mark.parametrize(
    ("text", "statuses"),
    [
        ("Pump tripped.[101 102 103 104 105 106 107 108 109 110 111]", [("Pump", 5)]),
        ("Seal leaking .. Pump stopped .... Motor hot.", [("Seal", 5), ("Pump", 21), ("Motor", 40)]),
        ("Seal leaking. Seal leaking. Seal leaking.", [("Seal", 5), ("Seal", 19), ("Seal", 33)]),
        ("Pump noisy. ??", [("Pump", 5)]),
        ("Hyd. Pump Assy. Was leaking.", [("Hyd. Pump Assy", 20)]),
        ("Replaced brg. Fan noisy", [("Fan", 18)]),
        ("The valve to the\nheader was leaking.", [("valve", 28)]),
        ("Seal leaking\nFan noisy", [("Seal", 5), ("Fan", 17)]),
    ],
)
def test_texts_that_defeat_sentence_splitters(text, statuses):
    (result,) = erkb.extract(text)
    assert [(f.subject.text, f.status.start) for f in result.findings] == statuses
    assert result.normalized[-2:] == text[-2:]


WORDS = "the pump seal it they this was not no and leaking failed to start replace due to because after caused by"
MARKS = ", . .. ( ) [ ] - ; / ? 95 C mm/s 3/4/24 at 14:30 for two hours u/s c/o P-1A \n ² ٣ İ ß ° % # <id> \ud800 \0 '"
PIECES = f"{WORDS} {MARKS}".split(" ")


def spans_in(value):
    if isinstance(value, dict) and "start" in value:
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from spans_in(item)


@given(st.lists(st.text(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=30).map(" ".join), max_size=8))
@example(["Seal \ud800 leaking", "Replaced \ud800"])
def test_any_text_gives_valid_offsets(texts):
    for result in erkb.extract(texts):
        for span in spans_in(result.to_dict()):
            assert 0 <= span["start"] < span["end"] <= len(result.text)
            assert result.text[span["start"] : span["end"]] == span["text"]


@pytest.mark.parametrize(
    "piece", ["a", "1 ", ". ", "(", "pump and ", "leak due to ", "it was hot. ", "a-", "no leak, "]
)
def test_long_repetition_is_read_whole(reader, piece):
    text = piece * (3000 // len(piece)) + ". Fan noisy"
    assert reader.read([text])[0].findings[-1].status.end == len(text)
