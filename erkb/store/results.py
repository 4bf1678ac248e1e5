"""Keeping each asset's result, and which records it rests on, so that a new process need not read them all."""

from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from erkb.store.database import Database, Version
from erkb.store.schema import asset_records, asset_results, results_basis, revision, writes

_PAGE = 2000
_SAVED = select(results_basis, asset_results.c.content).outerjoin(
    asset_results, asset_results.c.revision > bindparam("after")
)
_IDS_ON = select(asset_records.c.id).where(asset_records.c.tag == bindparam("tag"))
_TAGS_OF = select(asset_records.c.tag, asset_records.c.id).where(
    asset_records.c.id.in_(bindparam("ids", expanding=True))
)


class Basis(NamedTuple):
    """What results were worked out from. See `results_basis` in the schema."""

    basis: str
    revision: int
    horizon: datetime


def load_results(database: Database, after: int = -1) -> tuple[Basis | None, list[str]]:
    """Those saved after a revision. It is one statement, so that another process's save is seen whole or not at all."""
    with database.reading() as connection:
        rows = connection.execute(_SAVED, {"after": after}).all()
    return Basis(*rows[0][:3]) if rows else None, [row.content for row in rows if row.content]


def ids_on(database: Database, tag: str) -> list[str]:
    with database.reading() as connection:
        return list(connection.scalars(_IDS_ON, {"tag": tag}))


def links_of(database: Database, ids: Collection[str]) -> set[tuple[str, str]]:
    """Each of these records with each asset that it bears on, or once did: the tag, then the id."""
    with database.reading() as connection:
        return _links_of(connection, ids)


def _links_of(connection: Connection, ids: Iterable[str]) -> set[tuple[str, str]]:
    listed = list(ids)
    pages = (listed[start : start + _PAGE] for start in range(0, len(listed), _PAGE))
    return {(tag, id) for page in pages for tag, id in connection.execute(_TAGS_OF, {"ids": page})}


def save_results(
    database: Database,
    version: Version,
    last: Basis | None,
    new: Basis,
    links: set[tuple[str, str]],
    contents: Callable[[bool], Mapping[str, str]],
) -> None:
    """Save the results that have changed since `last`; or all, if the store no longer holds those that it had.

    `contents` gives only the changed results, or all. Nothing that users stored changes, so nor does the revision.
    """
    with database.changing() as connection:
        connection.execute(update(revision).values(latest=revision.c.latest))  # takes its turn among the writers
        if connection.scalar(select(writes.c.token).where(writes.c.revision == version.revision)) != version.token:
            return  # a backup has just been restored
        if new_links := links - _links_of(connection, {id for _, id in links}):
            connection.execute(insert(asset_records), [{"tag": tag, "id": id} for tag, id in sorted(new_links)])
        held = next((Basis(*row) for row in connection.execute(select(results_basis))), None)
        is_ours = held is not None and held.basis == new.basis
        if held and is_ours and held.revision > new.revision:
            return
        if held and is_ours and last and held.revision >= last.revision:
            rows = contents(True)
            tags = list(rows)
            for start in range(0, len(tags), _PAGE):
                connection.execute(delete(asset_results).where(asset_results.c.tag.in_(tags[start : start + _PAGE])))
        else:
            rows = contents(False)
            connection.execute(delete(asset_results))
        if rows:
            connection.execute(
                insert(asset_results),
                [{"tag": tag, "revision": new.revision, "content": row} for tag, row in rows.items()],
            )
        connection.execute(delete(results_basis))
        connection.execute(insert(results_basis), new._asdict())
