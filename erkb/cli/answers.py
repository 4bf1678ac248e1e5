"""The words that open and close a study's output."""

from collections.abc import Iterable, Mapping

from erkb.cli.terminal import say


def print_answers(answers: Iterable[object]) -> None:
    for answer in answers:
        say(f"{answer}\n")


def print_terms(terms: Mapping[str, str]) -> None:
    say("What the headings mean")
    for term, meaning in terms.items():
        say(f"  {term}: {meaning}")
