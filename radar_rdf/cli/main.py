"""The `radar-rdf` command."""

import gc
import io
import sys

import click

from radar_rdf.cli import (
    backup,
    check,
    convert,
    dump,
    harvest,
    history,
    query,
    serve,
    store,
    sync,
    validate,
)
from radar_rdf.cli.console import Exit, say
from radar_rdf.model.errors import RadarRdfError

# A record is thousands of small objects with no cycles, which the default of 700 keeps searching.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000


class _Commands(click.Group):
    """Whatever stops a command is one line and exit code 2."""

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise  # click ends quietly when a reader such as `head` has had enough
        except OSError as error:
            cause = f"{error.filename}: {error.strerror}" if error.filename else str(error)
        except RadarRdfError as error:
            cause = str(error)
        say(f"radar-rdf: {cause}")
        raise click.exceptions.Exit(Exit.COULD_NOT_RUN)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="radar-rdf")
def main() -> None:
    """Lift RADAR metadata into RDF, validate it, and publish it.

    A PATH is a file, a folder, or - for standard input. The exit code is 0 when nothing is at
    fault, 1 when a record is, and 2 when the command could not run or found no record.
    """
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    if isinstance(sys.stdout, io.TextIOWrapper):  # a console's code page can't hold every name
        sys.stdout.reconfigure(errors="backslashreplace")


for command in (
    validate.validate,
    convert.convert,
    store.ingest,
    harvest.harvest,
    store.withdraw,
    history.history,
    history.restore,
    store.erase,
    store.reindex,
    backup.backup,
    check.check,
    dump.dump,
    serve.serve,
    query.query,
    sync.sync,
):
    main.add_command(command)
