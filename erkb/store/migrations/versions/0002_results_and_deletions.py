"""Each asset's result, a mark for each write, deletions, and records' finish dates."""

import json
from datetime import UTC, datetime
from typing import Any

from alembic import op
from sqlalchemy import BigInteger, Column, DateTime, Integer, Text, bindparam, column, select, table, update

revision = "0002"
down_revision = "0001"


def _required(kind: Any, *names: str, **options: Any) -> list[Column[Any]]:
    return [Column(name, kind, nullable=False, **options) for name in names]


def upgrade() -> None:
    op.create_table(
        "writes",
        Column("revision", BigInteger, primary_key=True, autoincrement=False),
        *_required(Text, "token"),
        *_required(DateTime, "time", index=True),
    )
    op.create_table(
        "deletions",
        Column("number", Integer, primary_key=True),
        *_required(Text, "id", index=True),
        *_required(BigInteger, "revision", index=True),
        *_required(Text, "content"),
    )
    op.create_table(
        "asset_records", Column("tag", Text, primary_key=True), Column("id", Text, primary_key=True, index=True)
    )
    op.create_table(
        "asset_results",
        Column("tag", Text, primary_key=True),
        *_required(BigInteger, "revision", index=True),
        *_required(Text, "content"),
    )
    op.create_table(
        "results_basis", *_required(Text, "basis"), *_required(BigInteger, "revision"), *_required(DateTime, "horizon")
    )
    op.create_index("ix_corrections_arrived", "corrections", ["arrived"])
    op.add_column("records", Column("finished", DateTime))
    _fill_in_finish_dates()
    op.create_index("ix_records_finished", "records", ["finished"])
    op.create_index("ix_records_fingerprint", "records", ["fingerprint"])


def _fill_in_finish_dates() -> None:
    records = table("records", column("number"), column("content"), column("finished", DateTime))
    connection, dates = op.get_bind(), []
    for number, content in connection.execute(select(records.c.number, records.c.content)):
        if written := json.loads(content)["finished"]:
            time = datetime.fromisoformat(written)
            dates.append({"own": number, "time": time.astimezone(UTC).replace(tzinfo=None) if time.tzinfo else time})
    if dates:
        filling = update(records).where(records.c.number == bindparam("own")).values(finished=bindparam("time"))
        connection.execute(filling, dates)
