"""Checking a set of rule files whole: every section against its schema, and every example against its rule."""

from erkb.core.errors import InputError
from erkb.core.rule_files import RuleFiles
from erkb.plant.fleet import Fleet
from erkb.plant.taxonomy import Taxonomy
from erkb.records.columns import ColumnRules
from erkb.text.pipeline import TextReader
from erkb.text.statements.measures import unit_registry
from erkb.text.tuning.examples import examples_of, problem_with


def check_rules(files: RuleFiles) -> tuple[int, list[InputError]]:
    """How many examples ran, and what is wrong. A file that cannot be loaded raises instead."""
    Fleet(None, (), files)  # checks the policy, synonyms and mechanisms
    Taxonomy(files)
    files.settings("columns", ColumnRules)
    reader = TextReader(files)
    problems = [
        origin.error(f'pint knows no unit "{unit}".', "name it as pint does, such as degC or gallon/minute.")
        for group, origin in reader.rules.units
        for unit in group.spellings
        if not _is_unit(unit)
    ]
    examples = list(examples_of(reader.rules))
    for example in examples:
        if problem := problem_with(example, reader):
            remedy = "see how it is read with erkb explain, and correct the rule or the example."
            problems.append(example.origin.error(f'in "{example.marked}" for {example.rule}, {problem}.', remedy))
    return len(examples), problems


def _is_unit(name: str) -> bool:
    try:
        unit_registry().Unit(name)
    except Exception:  # pint's parser raises half a dozen kinds
        return False
    return True
