"""Named accounts, and the choices made for uploads."""

from alembic import op
from sqlalchemy import Column, DateTime, Text

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "accounts",
        Column("name", Text, primary_key=True),
        Column("role", Text, nullable=False),
        Column("digest", Text, nullable=False, unique=True),
        Column("issued", DateTime, nullable=False),
    )
    op.create_table(
        "upload_choices", Column("headings", Text, primary_key=True), Column("content", Text, nullable=False)
    )
