"""How any command rebuilds a store that it finds outdated: on all cores, and with progress."""

from collections.abc import Iterator
from contextlib import contextmanager

import click

from radar_rdf.cli import console
from radar_rdf.store import index, upgrade
from radar_rdf.workers import Workers, cores


def rebuild_on_all_cores() -> None:
    """Until the command that is running ends."""
    before = upgrade.rebuilding.set(_rebuilding)
    click.get_current_context().call_on_close(lambda: upgrade.rebuilding.reset(before))


@contextmanager
def _rebuilding(announcement: str) -> Iterator[tuple[Workers, index.Progress]]:
    given = click.get_current_context().params
    console.say(announcement)
    with console.progress_bar("reindexing") as progress:
        yield Workers(given.get("jobs") or cores(), given.get("scheduler")), progress
