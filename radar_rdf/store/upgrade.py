"""Opening a store, and bringing what is derived in it up to date with this release."""

from pathlib import Path

from radar_rdf.store import changelog, index
from radar_rdf.store.database import Database


def open_database(folder: Path, *, create: bool) -> Database:
    """A store, brought up to date if it was last indexed under another mapping, or restored."""
    database = Database(folder, create=create)
    with database.reading() as connection:
        current = index.is_current(connection) and changelog.has_generation(connection)
    if not current:
        with database.writing() as connection:
            if not index.is_current(connection):  # another process may have done it since
                index.rebuild(connection)
            if not changelog.has_generation(connection):
                changelog.new_generation(connection)
    database.close()  # a server may fork next, and a connection must not cross that
    return database
