"""The arguments and options that several commands take."""

import re
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TypeVar

import click

from radar_rdf.model.errors import UsageError
from radar_rdf.schemas.radar.schema import VERSIONS
from radar_rdf.settings import SETTINGS, Settings
from radar_rdf.workers import Workers, cores
from radar_rdf.writing.formats import FORMATS, Format

_Function = Callable[..., None]
Command = TypeVar("Command", bound=_Function)

# One process writes the store, and more than these would only wait for it.
_JOBS_PER_WRITER = 6

paths = click.argument("paths", nargs=-1, required=True, metavar="PATH...")

schema = click.option(
    "--schema",
    type=click.Choice(VERSIONS),
    help="Read every record as this version of RADAR's schema, whatever it declares.",
)


allow_restricted = click.option(
    "--allow-restricted",
    is_flag=True,
    help="Publish packages that are blocked or not public, and drafts of DataCite or RADAR, too.",
)

republish = click.option(
    "--republish",
    is_flag=True,
    help="Bring back withdrawn records even if their source is unchanged.",
)


def _workers(default: Callable[[], int], shown: str) -> Callable[[_Function], _Function]:
    """Gives a command `workers`."""

    def add(command: _Function) -> _Function:
        @click.option(
            "--jobs",
            type=click.IntRange(1),
            metavar="N",
            help=f"Use this many processes. The output is the same.  [default: {shown}]",
        )
        @click.option(
            "--scheduler",
            metavar="ADDRESS",
            help="Use the Dask cluster with this scheduler instead. The output is the same.",
        )
        @wraps(command)
        def with_workers(*, jobs: int | None, scheduler: str | None, **others: object) -> None:
            if jobs and scheduler:
                raise UsageError("give --jobs or --scheduler, not both")
            command(workers=Workers(jobs or default(), scheduler), **others)

        return with_workers

    return add


workers = _workers(lambda: 1, "1")
workers_on_all_cores = _workers(
    lambda: min(cores(), _JOBS_PER_WRITER), f"one for each core, up to {_JOBS_PER_WRITER}"
)


def settings(*names: str) -> Callable[[Command], Command]:
    """An option for each of these settings but secrets. One that is not given is None."""

    def add(command: Command) -> Command:
        for setting in reversed([SETTINGS[name] for name in names if not SETTINGS[name].secret]):
            default = "" if setting.default is None else f"  [default: {setting.default}]"
            option = click.option(
                setting.flag, metavar=setting.kind.metavar, help=setting.description + default
            )
            command = option(command)
        return command

    return add


def store_to_change(command: _Function) -> _Function:
    """Gives a command `settings`, of which it takes as flags those that matter to a writer."""

    @settings("store")
    @click.option(
        SETTINGS["sparql_endpoint"].flag,
        metavar="URL",
        help="An outside SPARQL server answers the queries, so don't fill the embedded store."
        " Only `sync` sends it anything.",
    )
    @wraps(command)
    def with_settings(*, store: str | None, sparql_endpoint: str | None, **others: object) -> None:
        given = {"store": store, "sparql_endpoint": sparql_endpoint}
        command(settings=Settings.resolve(given), **others)

    return with_settings


def format_named_by(output: str | Path | None) -> Format | None:
    """By the longest extension that fits."""
    name = re.sub(r"(?<!\.csl)(?<!\.datacite)\.json$", ".jsonld", str(output or "").lower())
    named = (row for row in FORMATS.values() if name.endswith(row.extension))
    return max(named, key=lambda row: len(row.extension), default=None)


def store_folder(given: str | None) -> Path:
    return Settings.resolve({"store": given}).store
