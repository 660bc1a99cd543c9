"""`radar-rdf backup`."""

from contextlib import closing
from pathlib import Path

import click

from radar_rdf.cli import console, options
from radar_rdf.store.backup import write_backup
from radar_rdf.store.database import Database


@click.command()
@click.argument("file", type=Path)
@options.settings("store")
def backup(*, file: Path, store: str | None) -> None:
    """Copy a store into one FILE, even while it is served or written.

    The copy is checked first, and replaces only an earlier backup. To restore it, copy the FILE into
    an empty folder as catalog.sqlite.
    """
    with closing(Database(options.store_folder(store), create=False, as_found=True)) as database:
        kept = write_backup(database, file)
    if kept:
        console.say(f"{file} was a backup of another store, which is kept as {kept}")
    console.say(f"backed up to {file}")
