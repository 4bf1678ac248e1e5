"""A budget study's answer and tables, for the terminal and the report alike. A table's first row is its headings."""

from collections.abc import Iterator, Sequence

from erkb.planning.budget import BudgetResult, Outcome
from erkb.planning.reasons import listed
from erkb.report.pages.words import Answer, Table, percent

_NAMED = 12
_OBJECTIVES = {
    "mean and CVaR": "a blend of the expected value and CVaR, the mean value over the worst scenarios",
    "worst-case expected value": "the expected value if the scenarios' probabilities are as wrong as the radius allows",
}


def budget_answer(result: BudgetResult) -> Answer:
    if not result.scenarios:
        is_impossible = result.status == "infeasible"
        return Answer(
            "No choice of projects fits the budgets." if is_impossible else "No choice was found.", result.notes
        )
    if result.scenarios[1:]:
        verdict, reasons = _ranking(result)
    else:
        (outcome,) = result.scenarios
        names = _chosen(outcome)
        verdict = f"Fund {_some(names)}." if names else "Fund nothing: no project that adds value was found to fit."
        reasons = _spending(outcome)
        reasons.append(f"The total value is {_amount(outcome.value)}.")
    if result.objective in _OBJECTIVES:
        reasons.append(f"The choice is judged by {_OBJECTIVES[result.objective]}: {_amount(result.value or 0)}.")
    if result.status == "optimal":
        reasons.append("No other choice does better.")
    else:
        reasons.append(f"It is not proved the best: another may be up to {percent(result.gap or 0)} better.")
    return Answer(verdict, [*reasons, *result.notes])


def _ranking(result: BudgetResult) -> tuple[str, list[str]]:
    outcomes, verdict, reasons = result.scenarios, "No project is funded in every scenario.", []
    for names in result.priorities:
        funding = _funding(outcomes, names[0])
        described = _some([_described(outcomes, name) for name in names])
        if len(funding) == len(outcomes):
            verdict = f"In every scenario, fund {described}."
        elif funding:
            chance = percent(sum(outcome.probability for outcome in funding))
            reasons.append(f"Next, in {len(funding)} of the {len(outcomes)} scenarios ({chance} likely): {described}.")
        else:
            reasons.append(f"Funded in no scenario: {described}.")
    number, likeliest = max(enumerate(outcomes, 1), key=lambda item: item[1].probability)
    values = [outcome.value for outcome in outcomes]
    return verdict, [
        *reasons,
        f"The likeliest scenario is number {number} ({percent(likeliest.probability)} likely). In it:",
        *_spending(likeliest),
        f"The total value is {_amount(result.expected_value or 0)} on average, and runs from {_amount(min(values))} "
        f"to {_amount(max(values))}.",
    ]


def _funding(outcomes: Sequence[Outcome], project: str) -> list[Outcome]:
    return [outcome for outcome in outcomes if any(choice.project == project for choice in outcome.chosen)]


def _described(outcomes: Sequence[Outcome], project: str) -> str:
    """Its name, with the options and numbers of units that these scenarios choose."""
    forms = dict[str, None]()
    for outcome in _funding(outcomes, project):
        own = [choice for choice in outcome.chosen if choice.project == project]
        units = sum(choice.count for choice in own)
        details = [own[0].option, f"{units:,} units" if units > 1 else None]
        forms[", ".join(filter(None, details))] = None
    if not any(forms):
        return project
    return f"{project} ({' or '.join(form or '1 unit' for form in forms)}{', by scenario' if len(forms) > 1 else ''})"


def _chosen(outcome: Outcome) -> list[str]:
    return [_described([outcome], name) for name in dict.fromkeys(choice.project for choice in outcome.chosen)]


def _some(names: Sequence[str]) -> str:
    more = len(names) - _NAMED
    return listed([*names[:_NAMED], f"{more:,} more in the tables below"] if more > 1 else names)


def _amount(value: float) -> str:
    return f"{round(value, 6) + 0.0:,.15g}"


def _accounts(outcome: Outcome) -> Iterator[tuple[str, float, float]]:
    """Each budget's name, what is spent of it, and its size."""
    for fund, own in outcome.spent.items():
        for resource, spent in own.items():
            name = resource if len(outcome.spent) == 1 else f"{fund}: {resource}"
            yield name, spent, outcome.budgets[fund][resource]


def _spending(outcome: Outcome) -> list[str]:
    sentences = [
        f'The "{name}" budget is {_amount(size)}: {_amount(spent)} is spent and {_amount(size - spent)} is left.'
        for name, spent, size in _accounts(outcome)
    ]
    return [*sentences[:_NAMED], "The other budgets are in the tables below."] if sentences[_NAMED:] else sentences


def budget_tables(result: BudgetResult) -> Iterator[Table]:
    if len(outcomes := result.scenarios) == 1:
        chosen = ((c.project, c.option or "", c.fund, c.count, c.value) for c in outcomes[0].chosen)
        yield "Chosen", [("Project", "Option", "Fund", "Count", "Value"), *chosen]
        spent = ((name, used, size, round(size - used, 6)) for name, used, size in _accounts(outcomes[0]))
        yield "Spent", [("Budget", "Spent", "Of", "Left"), *spent]
        return
    ranks = (
        (rank, sum(outcome.probability for outcome in _funding(outcomes, names[0])), ", ".join(names))
        for rank, names in enumerate(result.priorities, 1)
    )
    yield "Priority list", [("Rank", "Chance of funding", "Projects"), *ranks]
    rows = ((n, o.probability, o.value, ", ".join(_chosen(o))) for n, o in enumerate(outcomes, 1))
    yield "Scenarios", [("Scenario", "Probability", "Value", "Funded"), *rows]
    accounts = (
        (n, name, used, size, round(size - used, 6))
        for n, outcome in enumerate(outcomes, 1)
        for name, used, size in _accounts(outcome)
    )
    yield "Spent", [("Scenario", "Budget", "Spent", "Of", "Left"), *accounts]
