"""The commands that change a store, or copy it."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import click

from radar_rdf.catalog import backups, indexing, ingesting
from radar_rdf.catalog import store as catalog
from radar_rdf.catalog.database import Database
from radar_rdf.catalog.publishing import IngestReport
from radar_rdf.cli import console, options, terminal
from radar_rdf.model.findings import counted
from radar_rdf.reading.sources import Batch
from radar_rdf.settings import Settings
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.workers import Workers


@click.command()
@options.paths
@options.settings("store")
@options.schema
@options.allow_restricted
@options.republish
@options.workers_on_all_cores
def ingest(
    *,
    paths: tuple[str, ...],
    store: str | None,
    schema: str | None,
    allow_restricted: bool,
    republish: bool,
    workers: Workers,
) -> None:
    """Publish records in a store. One with an error is refused, and the others are taken.

    An unchanged record is skipped. A changed one replaces the old, whose source is kept.
    """
    chosen = ingesting.Options(allow_restricted, republish, workers)
    _, code = ingest_batch(Batch(paths, schema), _folder(store), chosen)
    sys.exit(code)


def ingest_batch(batch: Batch, folder: Path, chosen: ingesting.Options) -> tuple[int, console.Exit]:
    """Gives how many records were taken, and the exit code."""
    with changing(folder, create=True) as database, terminal.progress(batch) as show_done:

        def acknowledge(so_far: IngestReport) -> None:
            show_done(_taken(so_far) + len(so_far.refused))

        report = ingesting.ingest(database, batch, chosen, acknowledge)
    console.say_findings(report.findings)
    console.say_passed_over(batch)
    if _taken(report) or len(report.findings) > 1:
        for file in report.refused:
            console.say(f"refused {file}")
        console.say(tally(report))
    return _taken(report), console.exit_code(report.findings, any_read=_taken(report) > 0)


def tally(report: IngestReport) -> str:
    return (
        f"{report.new:,} new, {report.changed:,} changed, {report.unchanged:,} unchanged,"
        f" {len(report.refused):,} refused"
    )


@click.command()
@click.argument("identifier", metavar="ID")
@options.settings("store")
@click.option("--reason", metavar="TEXT", help="What the tombstone says.")
def withdraw(*, identifier: str, store: str | None, reason: str | None) -> None:
    """Take a record out of search, sitemap and SPARQL, and leave a tombstone on its page.

    ID is its DOI, handle, RADAR identifier or re3data id. Its sources stay in the store.
    """
    with changing(_folder(store), create=False) as database:
        console.say(f"withdrew {catalog.withdraw(database, identifier, reason)}")


@click.command()
@options.settings("store")
@options.workers_on_all_cores
def reindex(*, store: str | None, workers: Workers) -> None:
    """Rebuild everything in a store that is derived from its records."""
    with changing(_folder(store), create=False) as database, database.writing() as connection:
        rebuilt = indexing.rebuild(connection, workers)
    console.say(f"reindexed {counted(rebuilt, 'record')}")


@click.command()
@click.argument("file", type=Path)
@options.settings("store")
def backup(*, file: Path, store: str | None) -> None:
    """Copy a store into one FILE, even while it is served or written.

    To restore it, copy the FILE into an empty folder as catalog.sqlite.
    """
    with closing(Database(_folder(store), create=False)) as database:
        backups.write(database, file)
    console.say(f"backed up to {file}")


@contextmanager
def changing(folder: Path, *, create: bool) -> Iterator[Database]:
    """A store whose triple store is brought in step afterwards, so that no query waits for that."""
    with closing(catalog.open_database(folder, create=create)) as database:
        yield database
        Snapshots(database).publish()


def _folder(store: str | None) -> Path:
    return Settings.resolve({"store": store}).store


def _taken(report: IngestReport) -> int:
    return report.new + report.changed + report.unchanged
