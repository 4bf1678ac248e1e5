"""The one table reader: any supported file as rows of text under a header."""

from erkb.core.table.rows import Row, Table, open_named, open_table

__all__ = ["Row", "Table", "open_named", "open_table"]
