"""Finding and loading a model by path or by name."""

from os import PathLike
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import read_bytes
from erkb.core.names import squashed
from erkb.core.resources import shipped
from erkb.opm.model import Model
from erkb.opm.opx import read_opx


def shipped_models() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("opm_models").glob("*.opx"))}


def find_model(name: str | PathLike[str], folder: Path = Path()) -> Path | None:
    """A file relative to the folder, or else the shipped model of that name."""
    path = folder / name
    if path.is_file():
        return path
    wanted = squashed(str(name).removesuffix(".opx"))
    return next((found for stem, found in shipped_models().items() if squashed(stem) == wanted), None)


def unknown_model(name: str | PathLike[str], file: str | PathLike[str], place: str | None = None) -> InputError:
    cause = f'"{name}" is neither a file nor a shipped model.'
    return InputError(Code.MODEL, cause, f"give a path, or one of {choices(str(name), shipped_models())}.", file, place)


def load_model(source: str | PathLike[str]) -> Model:
    """Read an OPM model from a file, or a shipped one by name."""
    if (path := find_model(source)) is None:
        raise unknown_model(source, source)
    return read_opx(read_bytes(path), path)
