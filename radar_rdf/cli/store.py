"""The commands that publish records in a store, and take them out."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager

import click

from radar_rdf.cli import console, options
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import counted
from radar_rdf.reading.sources import Batch
from radar_rdf.settings import Settings
from radar_rdf.store import catalog, erasure, index
from radar_rdf.store.database import Database
from radar_rdf.store.ingest import IngestReport, Options, ingest_records
from radar_rdf.store.upgrade import open_database
from radar_rdf.workers import Workers


@click.command()
@options.paths
@options.store_to_change
@options.schema
@options.allow_restricted
@options.republish
@click.option(
    "--drop-files",
    is_flag=True,
    help="Let a record without a package take away the list of files that its package gave.",
)
@click.option(
    "--recount",
    is_flag=True,
    help="Take the files that this run does not read out of the count of refused records.",
)
@options.workers_on_all_cores
def ingest(
    *,
    paths: tuple[str, ...],
    settings: Settings,
    schema: str | None,
    allow_restricted: bool,
    republish: bool,
    drop_files: bool,
    recount: bool,
    workers: Workers,
) -> None:
    """Publish records in a store. One with an error is refused, and the others are taken.

    An unchanged record is skipped. A changed one replaces the old, whose source is kept.
    """
    chosen = Options(allow_restricted, republish, workers, drop_files, recount)
    _, code = ingest_batch(Batch(paths, schema), settings, chosen)
    sys.exit(code)


def ingest_batch(batch: Batch, settings: Settings, chosen: Options) -> tuple[int, console.Exit]:
    """Gives how many records were taken, and the exit code."""
    with changing(settings, create=True) as database, console.progress(batch) as show_done:

        def acknowledge(so_far: IngestReport) -> None:
            show_done(_taken(so_far) + len(so_far.refused))

        report = ingest_records(database, batch, chosen, acknowledge)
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
@options.store_to_change
@click.option("--reason", metavar="TEXT", help="What the tombstone says.")
def withdraw(*, identifier: str, settings: Settings, reason: str | None) -> None:
    """Take a record out of search, sitemap and SPARQL, and leave a tombstone on its page.

    ID is its DOI, handle, RADAR identifier or re3data id. Its sources stay in the store.
    """
    with changing(settings, create=False) as database:
        console.say(f"withdrew {catalog.withdraw(database, identifier, reason)}")


@click.command()
@click.argument("identifiers", metavar="ID...", nargs=-1, required=True)
@options.store_to_change
@click.option("--yes", is_flag=True, help="Do it. Without this, nothing is changed.")
def erase(*, identifiers: tuple[str, ...], settings: Settings, yes: bool) -> None:
    """Remove every revision of a record from all files of a store, for good.

    A bare tombstone stays, which keeps an ingest or harvest from bringing the record back.
    """
    folder = settings.store
    if not yes:
        with (
            closing(open_database(folder, create=False)) as database,
            database.reading() as connection,
        ):
            found = erasure.entries(connection, identifiers, folder)
        doomed = ", ".join(f"{counted(e.revision, 'revision')} of {e.iri}" for e in found)
        raise UsageError(f"this would erase {doomed} for good: add --yes to do it")
    with changing(settings, create=False) as database:
        for iri in erasure.erase(database, identifiers):
            console.say(f"erased {iri}")
    console.say("earlier backups and dumps still have it: replace them")
    console.say("an outside SPARQL server still has it until the next `radar-rdf sync`")


@click.command()
@options.store_to_change
@options.workers_on_all_cores
def reindex(*, settings: Settings, workers: Workers) -> None:
    """Rebuild everything in a store that is derived from its records."""
    # Not by `open_database`, which would rebuild an outdated one first.
    with closing(Database(settings.store, create=False)) as database:
        with database.writing() as connection, console.progress_bar("reindexing") as progress:
            rebuilt = index.rebuild(connection, workers, progress)
        database.shrink()
        _load_triples(database, settings)
    console.say(f"reindexed {counted(rebuilt, 'record')}")


@contextmanager
def changing(settings: Settings, *, create: bool) -> Iterator[Database]:
    """A store whose triple store is brought in step afterwards, so that no query waits for that."""
    with closing(open_database(settings.store, create=create)) as database:
        yield database
        _load_triples(database, settings)


def _load_triples(database: Database, settings: Settings) -> None:
    from radar_rdf.sparql.snapshots import Snapshots  # noqa: PLC0415 - slow to load

    if settings.sparql_endpoint:
        Snapshots(database).leave_behind()
        return
    with console.progress_bar(console.LOADING) as progress:
        Snapshots(database, progress).publish()


def _taken(report: IngestReport) -> int:
    return report.new + report.changed + report.unchanged
