"""Every example in the shipped rule files, as a test named after its rule."""

import pytest

from erkb.core.rule_files import load_rule_files
from erkb.text.pipeline import TextReader
from erkb.text.rules.rulebook import compile_rules
from erkb.text.tuning.examples import examples_of, problem_with


@pytest.fixture(scope="module")
def reader():
    return TextReader(load_rule_files())


@pytest.mark.parametrize(
    "example", list(examples_of(compile_rules(load_rule_files()))), ids=lambda example: example.rule
)
def test_example(reader, example):
    assert problem_with(example, reader) is None, example.marked
