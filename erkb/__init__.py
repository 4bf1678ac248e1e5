"""Equipment reliability knowledge base. `docs/library.md` lists the public names; all others are internal."""

from erkb.core.lazy import lazy_names

__version__ = "0.2.0"

# Imported on first use, so that `import erkb` and `erkb --help` stay quick.
_HOMES = {
    "InputError": "erkb.core.errors",
    "Record": "erkb.core.record",
    "analyze": "erkb.api",
    "extract": "erkb.api",
    "load_model": "erkb.opm.load",
    "load_plant": "erkb.plant.load",
    "open_knowledge_base": "erkb.api",
    "plan": "erkb.studies.work_plan",
    "to_table": "erkb.report.files.arrow",
    "margin": "erkb.margin",
    "planning": "erkb.planning",
    "risk": "erkb.risk",
}
__getattr__ = lazy_names(__name__, _HOMES)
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
    "to_table",
]


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
