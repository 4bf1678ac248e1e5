"""The first tables."""

from typing import Any

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, DateTime, Float, ForeignKey, Integer, Text

revision = "0001"
down_revision = None


def _required(kind: Any, *names: str, **options: Any) -> list[Column[Any]]:
    return [Column(name, kind, nullable=False, **options) for name in names]


def _about_a_record(table: str, *columns: Column[Any]) -> None:
    op.create_table(
        table, Column("record", Integer, ForeignKey("records.number"), nullable=False, index=True), *columns
    )


def upgrade() -> None:
    op.bulk_insert(op.create_table("revision", *_required(BigInteger, "latest")), [{"latest": 0}])
    op.create_table(
        "records",
        Column("number", Integer, primary_key=True),
        *_required(Text, "id", unique=True),
        *_required(Text, "content", "statements", "rules_version", "language_model", "fingerprint"),
        Column("time", DateTime, index=True),
        *_required(Boolean, "needs_review", index=True),
        *_required(BigInteger, "arrived"),
        *_required(BigInteger, "revision", index=True),
    )
    _about_a_record(
        "findings",
        Column("asset", Text),
        *_required(Text, "part", "condition"),
        Column("failure_mode", Text),
        *_required(Boolean, "is_fault"),
    )
    _about_a_record("repairs", Column("asset", Text), *_required(Text, "part"), Column("time", DateTime))
    _about_a_record("relations", *_required(Text, "kind", "source", "target"))
    _about_a_record("terms", *_required(Text, "kind", "term"))
    op.create_index("findings_alike", "findings", ["part", "condition", "record"])
    op.create_index("findings_alike_on_asset", "findings", ["asset", "part", "condition", "record"])
    op.create_index("repairs_in_order", "repairs", ["asset", "part", "time"])
    op.create_index("terms_lookup", "terms", ["kind", "term", "record"])
    op.create_table(
        "sensor_margins",
        Column("sensor", Text, primary_key=True),
        Column("seconds", Float(53), primary_key=True),
        *_required(Float(53), "margin", "reading"),
        *_required(Text, "rules_version"),
        *_required(BigInteger, "revision", index=True),
    )
    op.create_table(
        "corrections",
        Column("number", Integer, primary_key=True),
        *_required(Text, "content"),
        *_required(Boolean, "withdrawn"),
        *_required(BigInteger, "arrived"),
    )
