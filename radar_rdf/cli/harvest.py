"""`radar-rdf harvest`."""

import sys

import click

from radar_rdf.cli import console, options
from radar_rdf.cli.store import changing, tally
from radar_rdf.model.errors import HarvestError
from radar_rdf.store.ingest import IngestReport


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
    with changing(options.store_folder(store), create=True) as database:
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
