"""The weights file: for each regression, a number for each feature."""

import json
import math
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from erkb.core.errors import Code, InputError
from erkb.core.schema import Strict, validate

Regression = Literal[
    "status", "subject", "healthy", "failed", "action", "object", "completed", "relation",
]  # fmt: skip
_REASONS = 3
_Weight = Annotated[float, Field(allow_inf_nan=False, ge=-100, le=100)]


class Weights(Strict):
    """`precision` is how often the rules alone were right on the records trained on, by keys such as "causes prose"."""

    format: Literal[1] = 1
    precision: dict[str, Annotated[float, Field(ge=0, le=1)]] = Field(default_factory=dict)
    regressions: dict[Regression, dict[str, _Weight]] = Field(default_factory=dict)

    def log_odds(self, regression: Regression, features: Iterable[str]) -> float:
        return sum(filter(None, map(self.regressions.get(regression, {}).get, features)))

    def chance(self, regression: Regression, features: Iterable[str]) -> float:
        return 0.5 + math.tanh(self.log_odds(regression, features) / 2) / 2  # the logistic function, without overflow

    def precision_of(self, task: str, style: str) -> float:
        """The confidence in a result that the model does not weigh."""
        return self.precision.get(f"{task} {style}", self.precision.get(f"{task} prose", 1.0))

    def strongest(self, regression: Regression, features: Iterable[str]) -> list[tuple[str, float]]:
        table = self.regressions.get(regression, {})
        weighed = [(feature, table[feature]) for feature in features if feature in table and feature != "bias"]
        return sorted(weighed, key=lambda pair: -abs(pair[1]))[:_REASONS]

    def as_json(self) -> str:
        return json.dumps(self.model_dump(), indent=0, sort_keys=True, separators=(",", ":")) + "\n"


def parse_weights(file: Path, text: str) -> Weights:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        place = f"line {error.lineno}" if isinstance(error, json.JSONDecodeError) else None
        raise InputError(Code.RULES, "it is not valid JSON.", "write it again with erkb train.", file, place) from None
    return validate(Weights, data, Code.RULES, file, None)
