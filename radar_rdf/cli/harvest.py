"""`radar-rdf harvest`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click

from radar_rdf.cli import console, options
from radar_rdf.cli.store import changing, tally
from radar_rdf.model.errors import HarvestError
from radar_rdf.reading.oai import PREFIXES
from radar_rdf.settings import Settings
from radar_rdf.store.ingest import IngestReport
from radar_rdf.workers import Workers

_RECORDS_PER_LOG_LINE = 1000


@click.command()
@click.argument("url")
@options.store_to_change
@click.option(
    "--set", "sets", multiple=True, metavar="SET", help="Take only this set. May be repeated."
)
@click.option(
    "--prefix",
    type=click.Choice(PREFIXES),
    help="The format to ask for.  [default: the first of these that the server offers]",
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
@options.workers_on_all_cores
def harvest(
    *,
    url: str,
    settings: Settings,
    sets: tuple[str, ...],
    prefix: str | None,
    full: bool,
    republish: bool,
    timeout: float,
    retries: int,
    workers: Workers,
) -> None:
    """Publish what has changed on an OAI-PMH server since the last complete harvest.

    A deleted record becomes a tombstone. A refused one is asked for again in every later run.
    """
    from radar_rdf.oai import client, harvester, http, lists  # noqa: PLC0415 - slow to load

    server = client.Server(url, http.RetryPolicy(timeout, retries, console.say))
    clock = server.clock()  # first, so that a wrong address makes no store
    server.prefix = prefix or server.best_prefix()
    stopped = None
    chosen = harvester.Options(full, republish, workers)
    with changing(settings, create=True) as database, _progress() as show:
        observer = lists.Observer(console.say, show)
        run = harvester.Harvest(database, server, chosen, observer, _say_findings)
        try:
            run.run(clock, dict.fromkeys(sets or [""]))
        except HarvestError as error:  # what was taken still goes to the triple store
            stopped = error
    console.say(f"{tally(run.report)}, {run.report.deleted:,} deleted")
    if stopped:
        raise stopped
    sys.exit(console.Exit.RECORD_AT_FAULT if run.report.refused else console.Exit.DONE)


def _say_findings(so_far: IngestReport) -> None:
    console.say_findings(so_far.findings)
    so_far.findings.clear()


@contextmanager
def _progress() -> Iterator[Callable[[int, int | None], None]]:
    """A bar on a terminal, and a line now and then in a log. A list may not tell its length."""
    with console.progress_bar("harvesting") as update_bar:
        yield update_bar if sys.stderr.isatty() else _log_progress


def _log_progress(done: int, total: int | None) -> None:
    if done % _RECORDS_PER_LOG_LINE == 0:
        console.say(f"received {done:,} of {total:,}" if total else f"received {done:,}")
