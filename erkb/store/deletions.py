"""What is left of deleted records."""

from sqlalchemy import select

from erkb.store.database import Database
from erkb.store.schema import deletions


def deleted_since(database: Database, revision: int) -> list[str]:
    """The ids, as keys. A record may have been stored again since."""
    with database.reading() as connection:
        return list(connection.scalars(select(deletions.c.id).where(deletions.c.revision > revision)))
