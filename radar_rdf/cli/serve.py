"""`radar-rdf serve`."""

import signal
import sys
import tempfile
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import click

from radar_rdf.cli import console, options
from radar_rdf.cli.store import ingest_batch
from radar_rdf.reading.sources import Batch
from radar_rdf.settings import SETTINGS, Settings
from radar_rdf.store.ingest import Options


@click.command()
@click.argument("paths", nargs=-1, metavar="[PATH...]")
@options.schema
@options.allow_restricted
@click.option(
    "--host",
    default="127.0.0.1",
    envvar="RADAR_RDF_HOST",
    show_default=True,
    help="The address to listen on.",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    default=8000,
    envvar="RADAR_RDF_PORT",
    show_default=True,
    help="The port to listen on; 0 takes a free one.",
)
@options.settings(*SETTINGS)
def serve(
    *,
    paths: tuple[str, ...],
    schema: str | None,
    allow_restricted: bool,
    host: str,
    port: int,
    **given: str | None,
) -> None:
    """Serve a store as a site with a SPARQL endpoint.

    Any PATHs are ingested first: into --store if it is given, else into a temporary store.
    """
    from radar_rdf.web.server import Server  # noqa: PLC0415 - only this command needs Flask

    settings = Settings.resolve(given)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # stop as on Ctrl+C, and clean up
    with ExitStack() as stack:
        if paths:
            batch = Batch(paths, schema, max_unpacked_bytes=settings.max_unpacked_bytes)
            if given["store"] is None:
                temporary = stack.enter_context(tempfile.TemporaryDirectory(prefix="radar-rdf-"))
                settings = replace(settings, store=Path(temporary))
            taken, code = ingest_batch(batch, settings, Options(allow_restricted))
            if not taken:
                sys.exit(code)
        server = Server(settings, host, port)
        console.say(f"serving at {server.address}")
        server.run()
