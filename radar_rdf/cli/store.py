"""The commands that change a store, or copy it."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import click

from radar_rdf.cli import console, options
from radar_rdf.model.errors import HarvestError, UsageError
from radar_rdf.model.findings import counted
from radar_rdf.reading.sources import Batch
from radar_rdf.settings import Settings
from radar_rdf.store import catalog, index
from radar_rdf.store.backup import write_backup
from radar_rdf.store.catalog import open_database
from radar_rdf.store.database import Database
from radar_rdf.store.dump import everything, triple_store
from radar_rdf.store.ingest import IngestReport, Options, ingest_records
from radar_rdf.store.overlay import SiteIdentity
from radar_rdf.workers import Workers
from radar_rdf.writing.formats import RDF_FORMATS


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
    chosen = Options(allow_restricted, republish, workers)
    _, code = ingest_batch(Batch(paths, schema), _folder(store), chosen)
    sys.exit(code)


def ingest_batch(batch: Batch, folder: Path, chosen: Options) -> tuple[int, console.Exit]:
    """Gives how many records were taken, and the exit code."""
    with changing(folder, create=True) as database, console.progress(batch) as show_done:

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
        rebuilt = index.rebuild(connection, workers)
    console.say(f"reindexed {counted(rebuilt, 'record')}")


@click.command()
@click.argument("file", type=Path)
@options.settings("store")
def backup(*, file: Path, store: str | None) -> None:
    """Copy a store into one FILE, even while it is served or written.

    To restore it, copy the FILE into an empty folder as catalog.sqlite.
    """
    with closing(Database(_folder(store), create=False)) as database:
        write_backup(database, file)
    console.say(f"backed up to {file}")


@contextmanager
def changing(folder: Path, *, create: bool) -> Iterator[Database]:
    """A store whose triple store is brought in step afterwards, so that no query waits for that."""
    from radar_rdf.sparql.snapshots import Snapshots  # noqa: PLC0415 - slow to load

    with closing(catalog.open_database(folder, create=create)) as database:
        yield database
        Snapshots(database).publish()


def _folder(store: str | None) -> Path:
    return Settings.resolve({"store": store}).store


def _taken(report: IngestReport) -> int:
    return report.new + report.changed + report.unchanged


@click.command()
@click.argument("url")
@options.settings("store")
@click.option(
    "--set", "sets", multiple=True, metavar="SET", help="Take only this set. May be repeated."
)
@click.option("--full", is_flag=True, help="Ask for every record, not only for what has changed.")
@options.republish
@click.option(
    "--timeout",
    type=click.FloatRange(0, 86_400, min_open=True),
    default=120,
    show_default=True,
    metavar="S",
    help="How many seconds one reply may take.",
)
@click.option(
    "--retries",
    type=click.IntRange(0),
    default=5,
    show_default=True,
    metavar="N",
    help="How often to repeat a request that fails.",
)
def harvest(
    *,
    url: str,
    store: str | None,
    sets: tuple[str, ...],
    full: bool,
    republish: bool,
    timeout: float,
    retries: int,
) -> None:
    """Publish what has changed on an OAI-PMH server since the last complete harvest.

    A deleted record becomes a tombstone. A refused one is asked for again in every later run.
    """
    from radar_rdf.oai import client, harvester, http  # noqa: PLC0415 - slow to load

    server = client.Server(url, http.RetryPolicy(timeout, retries, console.say))
    clock = server.clock()  # first, so that a wrong address makes no store
    stopped = None
    with changing(Settings.resolve({"store": store}).store, create=True) as database:
        run = harvester.Harvest(database, server, _say_findings, republish=republish)
        try:
            run.run(clock, dict.fromkeys(sets or [""]), everything=full)
        except HarvestError as error:  # what was taken still goes to the triple store
            stopped = error
    console.say(f"{tally(run.report)}, {run.report.deleted:,} deleted")
    if stopped:
        raise stopped
    sys.exit(console.Exit.RECORD_AT_FAULT if run.report.refused else console.Exit.DONE)


def _say_findings(so_far: IngestReport) -> None:
    console.say_findings(so_far.findings)
    so_far.findings.clear()


@click.command()
@click.option(
    "--to",
    type=click.Choice(list(RDF_FORMATS)),
    help="The format.  [default: the one that the output's extension names, else turtle]",
)
@click.option(
    "--profile",
    type=click.Choice(["all", "dcat"]),
    default="all",
    show_default=True,
    help="Which description of each record to write. dcat leaves out record and schemaorg.",
)
@click.option(
    "--triple-store",
    "as_queried",
    is_flag=True,
    help="Write all that the triple store holds, with the ontology and the findings.",
)
@options.settings(
    "store",
    "base_url",
    "repository",
    "site_name",
    "site_description",
    "site_publisher",
    "access",
    "download_url",
    "download_type",
)
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write here.")
def dump(
    *, to: str | None, profile: str, as_queried: bool, output: Path | None, **given: str | None
) -> None:
    """Write the whole catalog as one DCAT-AP document.

    With --base-url it has the landing pages and the SPARQL service, as /catalog does. It leaves
    out the ontology and the findings, which some of the ready questions need.

    With --triple-store, a query gives the same answer over the dump as over the store. That leaves
    out what the site's settings add: the catalog itself, its records, the pages and the downloads.

    Neither has withdrawn records or earlier revisions: `backup` keeps those.
    """
    if as_queried and profile != "all":
        raise UsageError("the triple store holds every profile: leave out --profile")
    settings = Settings.resolve(given)
    implied = (row for row in RDF_FORMATS.values() if output and output.suffix == row.extension)
    syntax = RDF_FORMATS[to] if to else next(implied, RDF_FORMATS["turtle"])
    described = SiteIdentity.of(settings)
    with (
        closing(open_database(settings.store, create=False)) as database,
        console.output(output) as stream,
    ):
        graphs = (
            triple_store(database)
            if as_queried
            else everything(database, described, settings.base_url, profile)
        )
        stream.writelines(syntax.join(map(syntax.serialise, graphs)))
