"""Opening a store, and bringing what is derived in it up to date with this release."""

import logging
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from pathlib import Path

from radar_rdf.model.findings import counted
from radar_rdf.store import changelog, index
from radar_rdf.store.database import Database
from radar_rdf.workers import HERE, Workers

Rebuilding = Callable[[str], AbstractContextManager[tuple[Workers, index.Progress]]]
"""Announces a rebuild with this line, and gives who does the work and who is told how far it is."""


@contextmanager
def _in_this_process(announcement: str) -> Iterator[tuple[Workers, index.Progress]]:
    """A new process would run an unguarded script again, or start a WSGI server as if Python."""
    logging.getLogger(__name__).warning("%s", announcement)
    yield HERE, index.unwatched


rebuilding: ContextVar[Rebuilding] = ContextVar("rebuilding", default=_in_this_process)
"""For a program that owns its process to set, as the command line does."""


def open_database(folder: Path, *, create: bool) -> Database:
    """A store, brought up to date if it was last indexed under another mapping, or restored.

    One that is up to date is only read.
    """
    database = Database(folder, create=create)
    try:
        with database.reading() as connection:
            current = not index.why_outdated(connection) and changelog.has_generation(connection)
        if not current:
            with database.writing() as connection:
                _bring_up_to_date(connection, folder)
    finally:
        database.close()  # a server may fork next, and a connection must not cross that
    return database


def _bring_up_to_date(connection: sqlite3.Connection, folder: Path) -> None:
    if cause := index.why_outdated(connection):  # still: another process may have done it since
        if records := index.count_published(connection):
            announcement = f"{folder}: reindexing {counted(records, 'record')}, as {cause}"
            with rebuilding.get()(announcement) as (workers, progress):
                index.rebuild(connection, workers, progress, keep_log=True)
        else:
            index.rebuild(connection, keep_log=True)
    if not changelog.has_generation(connection):
        changelog.new_generation(connection)
