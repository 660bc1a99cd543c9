"""`radar-rdf sync`."""

from contextlib import closing

import click

from radar_rdf.cli import console, options
from radar_rdf.model.errors import StoreError, UsageError
from radar_rdf.model.findings import counted
from radar_rdf.settings import SETTINGS, Settings
from radar_rdf.sparql.queries import QueryError, RemoteServer
from radar_rdf.store.upgrade import open_database


@click.command()
@options.settings("store", *(name for name in SETTINGS if name.startswith("sparql_")))
@click.option(
    "--full", is_flag=True, help="Compare the whole graph with the store, and mend what differs."
)
def sync(*, full: bool, **given: str | None) -> None:
    """Bring a graph on an outside SPARQL server in step with a store.

    The first run removes whatever else is in that graph. Later runs send only what has changed,
    and go on from where a failed run stopped.
    """
    from radar_rdf.sparql.sync import sync_graph  # noqa: PLC0415 - SPARQLWrapper is slow to load

    settings = Settings.resolve(given)
    server = RemoteServer.of(settings)
    if server is None:
        raise UsageError("there is no server to sync: give --sparql-endpoint")
    with closing(open_database(settings.store, create=False)) as database:
        try:
            done = sync_graph(database, server, full=full)
        except QueryError as error:
            raise StoreError(f"{error}; the next sync goes on from here") from None
    sent = f"{counted(done.added, 'triple')} added, {done.removed:,} removed"
    console.say(f"{server.graph} is in step: {sent}")
