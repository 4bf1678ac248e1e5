"""The tables. Any change here needs a migration, and a test checks that the two agree."""

from typing import Any

from sqlalchemy import BigInteger, Boolean, Column, DateTime, Float, ForeignKey, Index, Integer, MetaData, Table, Text

metadata = MetaData()


def _record() -> Column[Any]:
    return Column("record", Integer, ForeignKey("records.number"), nullable=False, index=True)


# Every write starts by raising this one number. That puts writers in order, and lets readers ask what is new.
revision = Table("revision", metadata, Column("latest", BigInteger, nullable=False))

# Each write leaves a random token. A process that no longer finds the last one it saw knows that a backup was restored.
writes = Table(
    "writes",
    metadata,
    Column("revision", BigInteger, primary_key=True, autoincrement=False),
    Column("token", Text, nullable=False),
    Column("time", DateTime, nullable=False, index=True),
)

# `content` and `statements` are JSON. `arrived` is the revision of the last edit, and `revision` that of any change.
records = Table(
    "records",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("id", Text, nullable=False, unique=True),
    Column("content", Text, nullable=False),
    Column("statements", Text, nullable=False),
    Column("time", DateTime, index=True),
    Column("finished", DateTime, index=True),
    Column("needs_review", Boolean, nullable=False, index=True),
    Column("rules_version", Text, nullable=False),
    Column("language_model", Text, nullable=False),
    Column("fingerprint", Text, nullable=False, index=True),
    Column("arrived", BigInteger, nullable=False),
    Column("revision", BigInteger, nullable=False, index=True),
)

findings = Table(
    "findings",
    metadata,
    _record(),
    Column("asset", Text),
    Column("part", Text, nullable=False),
    Column("condition", Text, nullable=False),
    Column("failure_mode", Text),
    Column("is_fault", Boolean, nullable=False),
    Index("findings_alike", "part", "condition", "record"),
    Index("findings_alike_on_asset", "asset", "part", "condition", "record"),
)

repairs = Table(
    "repairs",
    metadata,
    _record(),
    Column("asset", Text),
    Column("part", Text, nullable=False),
    Column("time", DateTime),
    Index("repairs_in_order", "asset", "part", "time"),
)

relations = Table(
    "relations",
    metadata,
    _record(),
    Column("kind", Text, nullable=False),
    Column("source", Text, nullable=False),
    Column("target", Text, nullable=False),
)

# What a record can be looked up by: a `kind` of "word", "asset", "element", "mode" or "cell" (an asset as written).
terms = Table(
    "terms",
    metadata,
    _record(),
    Column("kind", Text, nullable=False),
    Column("term", Text, nullable=False),
    Index("terms_lookup", "kind", "term", "record"),
)

sensor_margins = Table(
    "sensor_margins",
    metadata,
    Column("sensor", Text, primary_key=True),
    Column("seconds", Float(53), primary_key=True),
    Column("margin", Float(53), nullable=False),
    Column("reading", Float(53), nullable=False),
    Column("rules_version", Text, nullable=False),
    Column("revision", BigInteger, nullable=False, index=True),
)

corrections = Table(
    "corrections",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("content", Text, nullable=False),
    Column("withdrawn", Boolean, nullable=False),
    Column("arrived", BigInteger, nullable=False, index=True),
)

# `content` is JSON: who deleted the record, when and why.
deletions = Table(
    "deletions",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("id", Text, nullable=False, index=True),
    Column("revision", BigInteger, nullable=False, index=True),
    Column("content", Text, nullable=False),
)

# `digest` is the SHA-256 of the account's token, and `issued` is when that was made.
accounts = Table(
    "accounts",
    metadata,
    Column("name", Text, primary_key=True),
    Column("role", Text, nullable=False),
    Column("digest", Text, nullable=False, unique=True),
    Column("issued", DateTime, nullable=False),
)

# How a file with these `headings` (a digest of them) was last loaded from the upload page. `content` is JSON.
upload_choices = Table(
    "upload_choices", metadata, Column("headings", Text, primary_key=True), Column("content", Text, nullable=False)
)

# The last three tables only save work: erkb rebuilds them if they are emptied together.

# Each asset that a record bears on, or once did.
asset_records = Table(
    "asset_records", metadata, Column("tag", Text, primary_key=True), Column("id", Text, primary_key=True, index=True)
)

# `revision` is the store's when the result was saved.
asset_results = Table(
    "asset_results",
    metadata,
    Column("tag", Text, primary_key=True),
    Column("revision", BigInteger, nullable=False, index=True),
    Column("content", Text, nullable=False),
)

# One row. The results hold for one plant, rules and code (`basis`), at `revision`. Dates after `horizon` were future.
results_basis = Table(
    "results_basis",
    metadata,
    Column("basis", Text, nullable=False),
    Column("revision", BigInteger, nullable=False),
    Column("horizon", DateTime, nullable=False),
)
