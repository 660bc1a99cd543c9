"""`radar-rdf history` and `radar-rdf restore`."""

import json
import os
from collections.abc import Iterator
from contextlib import closing

import click

from radar_rdf.cli import console, options
from radar_rdf.cli.outputs import Inputs, Output
from radar_rdf.cli.store import changing
from radar_rdf.model.changes import Change
from radar_rdf.model.findings import printable
from radar_rdf.model.identifiers import short_name
from radar_rdf.settings import Settings
from radar_rdf.store import history as histories
from radar_rdf.store import lookups
from radar_rdf.store.history import Revision
from radar_rdf.store.upgrade import open_database

_CHARACTERS_SHOWN = 100
_CHARACTERS_BEFORE_A_DIFFERENCE = 30


@click.command()
@click.argument("identifier", metavar="ID")
@options.settings("store")
@click.option(
    "--revision",
    type=int,
    metavar="N",
    help="Print this revision's source instead, byte for byte.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json"]),
    default="text",
    show_default=True,
    help="The form of the list. json has each value whole.",
)
def history(*, identifier: str, store: str | None, revision: int | None, form: str) -> None:
    """List a record's revisions and withdrawals, with what changed field by field."""
    folder = options.store_folder(store)
    output = Output(None, Inputs(store=folder))
    with closing(open_database(folder, create=False)) as database, database.reading() as connection:
        entry = lookups.named(connection, identifier, folder)
        if revision is not None:
            output.write([histories.numbered(connection, entry, revision).source or b""])
            return
        found = histories.of(connection, entry)
        if not found:
            console.say(f"{short_name(entry.iri)} {histories.why_empty(connection, entry)}")
    as_json = [json.dumps([_as_json(one) for one in found], indent=2)]
    lines = as_json if form == "json" else map(printable, _lines(found))
    output.write(f"{line}\n".encode() for line in lines)


def _as_json(revision: Revision) -> dict[str, object]:
    listed = revision._asdict() | {
        "changes": [change._asdict() for change in revision.changes],
        "withdrawals": [withdrawal._asdict() for withdrawal in revision.withdrawals],
    }
    del listed["source"]
    return listed


def _lines(revisions: list[Revision]) -> Iterator[str]:
    first_with: dict[bytes, int] = {}
    for revision in revisions:
        first = first_with.setdefault(revision.source, revision.number)
        again = f", the source of revision {first}" if first != revision.number else ""
        yield f"{revision.time}  revision {revision.number}  {revision.file} ({revision.schema}{again})"
        yield from (f"    {change.field}: {_told(change)}" for change in revision.changes)
        if revision.number > 1 and not revision.changes:
            yield "    no field changed"
        for withdrawal in revision.withdrawals:
            yield f"{withdrawal.time}  withdrawn" + (
                f": {withdrawal.reason}" if withdrawal.reason else ""
            )
            if withdrawal.ended:
                yield f"{withdrawal.ended}  published again"


def _told(change: Change) -> str:
    if change.old is None:
        return f"added {_excerpt(change.new or '')}"
    if change.new is None:
        return f"removed {_excerpt(change.old)}"
    alike = len(os.path.commonprefix([change.old, change.new]))  # noqa: RUF071 - these are no paths
    is_long = max(len(change.old), len(change.new)) > _CHARACTERS_SHOWN
    start = max(0, alike - _CHARACTERS_BEFORE_A_DIFFERENCE) if is_long else 0
    return f"{_excerpt(change.old, start)} -> {_excerpt(change.new, start)}"


def _excerpt(text: str, start: int = 0) -> str:
    end = start + _CHARACTERS_SHOWN
    shown = "…" * (start > 0) + text[start:end] + "…" * (end < len(text))
    return json.dumps(shown, ensure_ascii=False)


@click.command()
@click.argument("identifier", metavar="ID")
@options.store_to_change
@click.option("--revision", type=int, metavar="N", help="Publish this one as a new revision.")
def restore(*, identifier: str, settings: Settings, revision: int | None) -> None:
    """Undo a record's withdrawal, or publish one of its earlier revisions again."""
    with changing(settings, create=False) as database:
        done = histories.restore(database, identifier, revision)
    state = "was published already" if done.was_published else "is published"
    console.say(f"{done.iri} {state}, as revision {done.revision}")
