"""The arguments and options that several commands take."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

import click

from radar_rdf.model.versions import VERSIONS
from radar_rdf.settings import SETTINGS
from radar_rdf.workers import Workers

Command = TypeVar("Command", bound=Callable[..., None])

paths = click.argument("paths", nargs=-1, required=True, metavar="PATH...")

schema = click.option(
    "--schema",
    type=click.Choice(VERSIONS),
    help="Read every record as this version of RADAR's schema, whatever it declares.",
)


allow_restricted = click.option(
    "--allow-restricted",
    is_flag=True,
    help="Publish the metadata of packages that are blocked or not public, too.",
)


def workers(command: Callable[..., None]) -> Callable[..., None]:
    """Gives the command `workers`."""

    @click.option(
        "--jobs",
        type=click.IntRange(1),
        default=1,
        metavar="N",
        help="Use this many processes. The output is the same.",
    )
    @wraps(command)
    def with_workers(*, jobs: int, **others: object) -> None:
        command(workers=Workers(jobs), **others)

    return with_workers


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
