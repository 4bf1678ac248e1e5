"""How a sensor's readings become margins, as the plant file declares it."""

from collections.abc import Callable
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from erkb.core.schema import Strict
from erkb.faulttree.diagram import Floats
from erkb.margin import assets, learned

Method = Literal[
    "limit", "age", "vibration", "sidebands", "flag", "remaining_life", "margin",
    "aakr", "distance", "density", "nearest", "classifier",
]  # fmt: skip
_TWO_POPULATIONS = ("healthy", "faulty")
# For each method, the keys that it needs and those that it may have.
_KEYS: dict[str | None, tuple[tuple[str, ...], tuple[str, ...]]] = {
    None: ((), ()),
    "limit": (("best",), ("upper", "lower")),
    "age": (("mttf",), ()),
    "vibration": (("normal", "damaged"), ()),
    "sidebands": (("healthy_gap",), ()),
    "flag": ((), ("healthy_when",)),
    "remaining_life": (("lives",), ("form",)),
    "margin": ((), ()),
    "aakr": (("healthy",), ("bandwidth", "form")),
    "distance": (_TWO_POPULATIONS, ()),
    "density": (_TWO_POPULATIONS, ("bandwidth",)),
    "nearest": (_TWO_POPULATIONS, ("k",)),
    "classifier": (_TWO_POPULATIONS, ()),
}


class SensorMethod(Strict):
    """`inputs` are the names of its readings, by default the sensor's tag. It reads only while `running` is on."""

    method: Method | None = None
    inputs: tuple[str, ...] = ()
    running: str | None = None
    best: float | None = None
    upper: float | None = None
    lower: float | None = None
    mttf: float | tuple[float, ...] | None = None
    normal: float | None = None
    damaged: float | None = None
    healthy_gap: float | None = None
    healthy_when: Literal["on", "off"] | None = None
    lives: tuple[float, ...] | None = None
    healthy: str | None = None
    faulty: str | None = None
    bandwidth: float | None = None
    k: int | None = None
    form: str | None = None

    @model_validator(mode="after")
    def _suits_its_method(self) -> Self:
        needed, optional = _KEYS[self.method]
        given = self.model_fields_set & (SensorMethod.model_fields.keys() - {"method", "inputs", "running"})
        if not set(needed) <= given <= {*needed, *optional}:
            takes = ", ".join([*needed, *(f"optionally {key}" for key in optional)]) or "no settings"
            has = ", ".join(sorted(given)) or "none"
            raise ValueError(f"the method {self.method or '(none given)'} takes {takes}; this has {has}")
        if len(self.inputs) > 1 and not self.healthy:
            raise ValueError("only a method that learns from examples can have several inputs")
        return self

    def margin_of(self, examples: Callable[[str], Floats]) -> Callable[[Floats], Floats]:
        """A function from rows of the inputs to margins. `examples` reads a file of example rows."""
        given = self.model_dump(include=set().union(*_KEYS[self.method]), exclude_none=True)
        if self.healthy:
            given |= {key: examples(given[key]) for key in _TWO_POPULATIONS if key in given}
            return getattr(learned, f"fit_{self.method}")(**given)
        formulas: dict[str | None, Callable[[Floats], Floats]] = {
            "limit": lambda x: assets.limit_margin(x, **given),
            "age": lambda x: assets.age_margin(x, **given),
            "vibration": lambda x: assets.vibration_margin(x, **given),
            "sidebands": lambda x: assets.sideband_margin(x, **given),
            "flag": lambda x: assets.flag_margin(x == 0 if self.healthy_when == "on" else x),
            "remaining_life": lambda x: assets.remaining_life_margin(x, self.lives, given.get("form", "cdf")),
            "margin": lambda x: np.clip(x, 0, 1),
        }
        return lambda rows: formulas[self.method](rows[:, 0])
