"""The `radar-rdf` command."""

import errno
import gc
import io
import os
import sys
from collections import ChainMap
from collections.abc import Iterator, Mapping
from contextlib import suppress
from importlib import import_module
from typing import Any, TextIO, cast

# A record is thousands of small objects with no cycles, which the default of 700 keeps searching.
gc.set_threshold(50_000)
gc.disable()  # the modules that are loaded next stay for good, so they need never be searched

try:
    import click

    from radar_rdf.cli import upgrading
    from radar_rdf.cli.console import Exit, say
    from radar_rdf.cli.outputs import STANDARD_OUTPUT, cause, explained
    from radar_rdf.model.errors import RadarRdfError
except KeyboardInterrupt:  # loading is most of a short run
    sys.exit(130)
gc.freeze()
gc.enable()

_MODULES = {
    "validate": "validate",
    "convert": "convert",
    "ingest": "store",
    "harvest": "harvest",
    "withdraw": "store",
    "history": "history",
    "restore": "history",
    "erase": "store",
    "reindex": "store",
    "backup": "backup",
    "check": "check",
    "dump": "dump",
    "serve": "serve",
    "query": "query",
    "sync": "sync",
}
"""Of each command."""
_OUT_OF_MEMORY = "out of memory: give the command more, or use fewer --jobs or smaller files"


class _LoadedOnUse(Mapping[str, click.Command]):
    """The commands by name, so that one does not wait for the modules of the others."""

    def __getitem__(self, name: str) -> click.Command:
        command: click.Command = getattr(import_module(f"radar_rdf.cli.{_MODULES[name]}"), name)
        return command

    def __iter__(self) -> Iterator[str]:
        return iter(_MODULES)

    def __len__(self) -> int:
        return len(_MODULES)


class _Commands(click.Group):
    """Whatever stops a command is one line and exit code 2, or 130 for Ctrl+C."""

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        try:
            return super().get_command(ctx, cmd_name)
        except KeyboardInterrupt:  # the help loads them all, before `invoke`
            raise _stopped("interrupted", Exit.INTERRUPTED) from None

    def invoke(self, ctx: click.Context) -> object:
        try:
            result = super().invoke(ctx)
            with explained(STANDARD_OUTPUT):
                click.echo(nl=False)  # flushes
        except KeyboardInterrupt:
            raise _stopped("interrupted", Exit.INTERRUPTED) from None
        except BrokenPipeError:
            raise  # click ends quietly when a reader such as `head` has had enough
        except MemoryError:
            reason = _OUT_OF_MEMORY  # said below, once the traceback has let go of the memory
        except OSError as error:
            place = error.filename or (None if _flushes(sys.stdout) else STANDARD_OUTPUT)
            reason = f"{place}: {cause(error)}" if place else cause(error)
            reason = _OUT_OF_MEMORY if error.errno == errno.ENOMEM else reason
        except RadarRdfError as error:
            reason = str(error)
        else:
            return result
        raise _stopped(reason, Exit.COULD_NOT_RUN)


def _stopped(reason: str, code: Exit) -> click.exceptions.Exit:
    _flushes(sys.stdout)
    with suppress(OSError):
        say(f"radar-rdf: {reason}")
    _flushes(sys.stderr)
    return click.exceptions.Exit(code)


def _flushes(stream: TextIO | None) -> bool:
    """What it can't write is dropped, or Python would try again on exit, and make the code 120."""
    if stream:
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
            return False
    return True


@click.group(
    cls=_Commands,
    commands=ChainMap({}, cast("Any", _LoadedOnUse())),  # `add_command` writes to the first
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="radar-rdf")
def main() -> None:
    """Lift RADAR metadata into RDF, validate it, and publish it.

    A PATH is a file, a folder, or - for standard input. The exit code is 0 when nothing is at
    fault, 1 when a record is or `check` finds damage, 2 when the command could not run or found no record, and 130 after
    Ctrl+C.
    """
    upgrading.rebuild_on_all_cores()
    if isinstance(sys.stdout, io.TextIOWrapper):  # a console's code page can't hold every name
        sys.stdout.reconfigure(errors="backslashreplace")
