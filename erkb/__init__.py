"""Equipment reliability knowledge base. `docs/library.md` lists the public names; all others are internal."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Imported on first use, so that `import erkb` and `erkb --help` stay quick.
_HOMES = {
    "InputError": "erkb.core.errors",
    "Record": "erkb.core.record",
    "analyze": "erkb.api",
    "extract": "erkb.api",
    "load_model": "erkb.opm.load",
    "load_plant": "erkb.assessment.plant",
    "open_knowledge_base": "erkb.api",
    "plan": "erkb.assessment.workplan",
}
__all__ = [
    "InputError",
    "Record",
    "analyze",
    "extract",
    "load_model",
    "load_plant",
    "margin",
    "open_knowledge_base",
    "plan",
    "planning",
    "risk",
]


def __getattr__(name: str) -> Any:
    if name in ("margin", "planning", "risk"):
        return import_module(f"erkb.{name}")
    if name in _HOMES:
        return getattr(import_module(_HOMES[name]), name)
    raise AttributeError(f"module 'erkb' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
