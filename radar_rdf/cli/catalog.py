"""The commands that change a store."""

import sys
from contextlib import closing
from pathlib import Path

import click

from radar_rdf.catalog import store as catalog
from radar_rdf.cli import console, options
from radar_rdf.model.findings import counted
from radar_rdf.reading.sources import Batch
from radar_rdf.settings import Settings
from radar_rdf.sparql.snapshots import Snapshots


@click.command()
@options.paths
@options.settings("store")
@options.schema
@options.allow_restricted
def ingest(
    *, paths: tuple[str, ...], store: str | None, schema: str | None, allow_restricted: bool
) -> None:
    """Publish records in a store. One with an error is refused, and the others are taken."""
    _, code = ingest_batch(
        Batch(paths, schema),
        Settings.resolve({"store": store}).store,
        allow_restricted=allow_restricted,
    )
    sys.exit(code)


def ingest_batch(batch: Batch, store: Path, *, allow_restricted: bool) -> tuple[int, console.Exit]:
    """Gives how many records were taken, and the exit code."""
    with closing(catalog.open_database(store, create=True)) as database:
        report = catalog.ingest(database, batch, allow_restricted=allow_restricted)
        Snapshots(database).publish()
    console.say_findings(report.findings)
    console.say_passed_over(batch)
    taken = report.new + report.changed + report.unchanged
    if taken or len(report.findings) > 1:
        for file in report.refused:
            console.say(f"refused {file}")
        console.say(
            f"{report.new:,} new, {report.changed:,} changed, {report.unchanged:,} unchanged,"
            f" {len(report.refused):,} refused"
        )
    return taken, console.exit_code(report.findings, any_read=taken > 0)


@click.command()
@options.settings("store")
def reindex(*, store: str | None) -> None:
    """Rebuild everything in a store that is derived from its records."""
    folder = Settings.resolve({"store": store}).store
    with catalog.Catalog(folder, create=False) as opened:
        opened.reindex()
        console.say(f"reindexed {counted(len(opened), 'record')}")
    with closing(catalog.open_database(folder, create=False)) as database:
        Snapshots(database).publish()
