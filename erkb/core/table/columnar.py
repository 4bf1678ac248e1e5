"""Parquet."""

from collections.abc import Iterator

from erkb.core.errors import Code, InputError
from erkb.core.files import too_large
from erkb.core.spool import Spool
from erkb.core.table.grid import Line, as_cell

MAX_ROW_GROUP_BYTES = 2_000_000_000
_BATCH = 1024


def parquet_lines(spool: Spool) -> Iterator[Line]:
    import pyarrow as pa
    from pyarrow import parquet

    try:
        with spool.open() as stream, parquet.ParquetFile(stream) as file:
            if any(
                file.metadata.row_group(n).total_byte_size > MAX_ROW_GROUP_BYTES for n in range(file.num_row_groups)
            ):
                raise too_large(spool.path, "a row group", MAX_ROW_GROUP_BYTES)
            names = tuple(file.schema_arrow.names)
            batches = ([column.to_pylist() for column in batch.columns] for batch in file.iter_batches(_BATCH))
            rows = (row for columns in batches for row in zip(*columns, strict=True))
            yield from (Line(number, list(map(as_cell, row)), names) for number, row in enumerate(rows, 1))
    except InputError:
        raise
    except (pa.ArrowException, OSError, ValueError, OverflowError) as error:
        raise InputError(
            Code.TABLE, f"it is no readable Parquet file: {error}.", "write it again.", spool.path
        ) from None
