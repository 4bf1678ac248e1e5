"""Tables and series in memory: those of pandas, and any with the Arrow stream interface, such as polars'."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, tzinfo
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from erkb.core.errors import Code, InputError
from erkb.core.table.grid import IsHeader, Line, TableSource, as_cell
from erkb.core.table.rows import Table
from erkb.core.table.values import native

SERIES_COLUMN = "text"
_BATCH = 1024
_THREE_DECIMALS = re.compile(r"-?\d+\.\d{3}")


@dataclass(frozen=True)
class Frame:
    """`argument` stands where a file's name would. Each column is an Arrow array or a list.

    A series has its values under `SERIES_COLUMN`. `labels` are the words in its index, if that has no name.
    """

    argument: str
    names: tuple[str, ...]
    columns: Sequence[Any]
    is_series: bool
    labels: tuple[str, ...] = ()

    def table(self, is_header: IsHeader) -> Table:
        return Table(Path(self.argument), TableSource(self._lines, columns=self.names), is_header, has_totals=False)

    def _lines(self) -> Iterator[Line]:
        for start in range(0, max(map(len, self.columns), default=0), _BATCH):
            batch = [self._cells(at, start) for at in range(len(self.columns))]
            for number, cells in enumerate(zip(*batch, strict=True), start + 1):
                yield Line(number, cells, self.names)

    def _cells(self, at: int, start: int) -> list[str]:
        part = self.columns[at][start : start + _BATCH]
        try:
            return [_cell(value) for value in (part if isinstance(part, list) else _from_arrow(part))]
        except (ValueError, OverflowError, TypeError, NotImplementedError) as error:
            cause, place = f"its values cannot be read: {error}.", f'column "{self.names[at]}"'
            raise InputError(Code.VALUE, cause, "convert it to text, or drop it.", self.argument, place) from None


def is_frame(value: Any) -> bool:
    """Whether it is a table or a series. A lazy table counts, lest it be taken for a list of its column names."""
    signs = ("__arrow_c_stream__", "__arrow_c_array__", "columns")
    return _is_pandas(value) or any(hasattr(type(value), sign) for sign in signs)


def read_frame(value: Any, argument: str) -> Frame:
    return _read_pandas(value, argument) if _is_pandas(value) else _read_arrow(value, argument)


def _is_pandas(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, pandas.DataFrame | pandas.Series)


def _read_arrow(value: Any, argument: str) -> Frame:
    """A stream can be read only once, and the table reader needs several passes, so the whole of it is held."""
    import pyarrow as pa

    try:
        if hasattr(value, "__arrow_c_stream__"):
            whole = pa.chunked_array(value)
        elif hasattr(value, "__arrow_c_array__"):
            whole = pa.chunked_array([pa.array(value)])
        else:
            cause = f"this {type(value).__name__} does not offer its rows through the Arrow stream interface."
            remedy = "give a pandas, polars or Arrow table. If it is lazy, collect or compute it first."
            raise InputError(Code.ARGUMENT, cause, remedy, place=argument)
    except pa.ArrowException as error:
        cause = f"Arrow cannot read it: {error}."
        raise InputError(Code.TABLE, cause, "drop the columns of unusual types.", place=argument) from None
    if pa.types.is_struct(whole.type):
        return Frame(argument, _distinct(field.name for field in whole.type), whole.flatten(), is_series=False)
    return Frame(argument, (SERIES_COLUMN,), [whole], is_series=True)


def _read_pandas(value: Any, argument: str) -> Frame:
    """Column by column, since Arrow refuses a whole table for one column of mixed types or one repeated name."""
    is_series, index = value.ndim == 1, value.index
    named = [(SERIES_COLUMN, value)] if is_series else [(_heading(name), column) for name, column in value.items()]
    taken = {name for name, _ in named}
    levels = [
        (_heading(name), index.get_level_values(level).to_series())
        for level, name in enumerate(index.names)
        if name is not None and _heading(name) not in taken
    ]
    names, columns = [name for name, _ in levels + named], [_pandas_values(column) for _, column in levels + named]
    labels = tuple(label for label in index[:_BATCH] if isinstance(label, str)) if is_series and not levels else ()
    return Frame(argument, _distinct(names), columns, is_series, labels)


def _pandas_values(column: Any) -> Any:
    """Only numbers and times go through Arrow. It would force objects to one type, and make periods into numbers."""
    import pyarrow as pa

    if column.dtype.kind in "biufmM":
        try:
            return pa.array(column, from_pandas=True)
        except (pa.ArrowException, TypeError):  # a sparse column
            pass
    return column.tolist()


def _from_arrow(array: Any) -> list[Any]:
    """Times go by microseconds and without their zone, since Arrow would import pandas to convert any others."""
    import pyarrow as pa

    kind = array.type
    if pa.types.is_timestamp(kind):
        moments = array.cast(pa.timestamp("us"), safe=False).to_pylist()
        if kind.tz is None:
            return moments
        zone = _zone(kind.tz)
        return [moment and moment.replace(tzinfo=UTC).astimezone(zone) for moment in moments]
    if pa.types.is_duration(kind):
        array = array.cast(pa.duration("us"), safe=False)
    elif pa.types.is_time64(kind):
        array = array.cast(pa.time64("us"), safe=False)
    return array.to_pylist()


def _zone(name: str) -> tzinfo | None:
    """Arrow names an offset or a place. Where the system knows no such place, UTC gives the same instant."""
    try:
        return datetime.strptime(name, "%z").tzinfo if name.startswith(("+", "-")) else ZoneInfo(name)
    except (ValueError, ZoneInfoNotFoundError):
        return UTC


def _cell(value: Any) -> str:
    value = native(value)
    cell = as_cell(value)
    # The number 1.125 must not be taken for 1,125 in a table whose text has decimal commas.
    return f"{cell}0" if isinstance(value, float) and _THREE_DECIMALS.fullmatch(cell) else cell


def _heading(name: Any) -> str:
    return " ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name)


def _distinct(names: Iterable[str]) -> tuple[str, ...]:
    """A repeated name is numbered, as pandas numbers those of a file: "Description.1"."""
    distinct: dict[str, None] = {}
    for name in names:
        own, copies = name, 0
        while own in distinct:
            copies += 1
            own = f"{name}.{copies}"
        distinct[own] = None
    return tuple(distinct)
