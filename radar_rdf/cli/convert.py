"""`radar-rdf convert`."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from itertools import chain, count
from pathlib import Path

import click

from radar_rdf.cli import console, options
from radar_rdf.lifting.profiles import PROFILES
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.record import Record
from radar_rdf.reading.sources import Batch
from radar_rdf.validation.checking import Report, check, reading_findings
from radar_rdf.writing.documents import Wanted
from radar_rdf.writing.formats import FORMATS, Format

_LONGEST_NAME = 150


@click.command()
@options.paths
@click.option(
    "--to",
    type=click.Choice(list(FORMATS)),
    help="The format.  [default: the one that the output's extension names, else turtle]",
)
@click.option(
    "--profile",
    type=click.Choice(PROFILES),
    default="all",
    show_default=True,
    help="Which description of each dataset to write.",
)
@options.schema
@click.option("--no-validate", is_flag=True, help="Do not check the records against the shapes.")
@click.option(
    "-o",
    "--output",
    metavar="FILE|DIR",
    help="Write here. A folder, or a path that ends in /, gets a file for each record.",
)
def convert(
    *,
    paths: tuple[str, ...],
    to: str | None,
    profile: str,
    schema: str | None,
    no_validate: bool,
    output: str | None,
) -> None:
    """Lift records into RDF. What can be read of a faulty record is written too."""
    batch = Batch(paths, schema)
    target = FORMATS[to] if to else _implied_by(output)
    report = Report()

    def documents() -> Iterator[tuple[str, bytes]]:
        for item in batch:
            findings = (
                [item]
                if not isinstance(item, Record)
                else reading_findings(item)
                if no_validate
                else check(item)
            )
            report.add(item, findings)
            console.say_findings(findings)
            if isinstance(item, Record):
                yield item.iri, target.write(item, Wanted(profile)).body

    if output and (output.endswith(("/", os.sep)) or Path(output).is_dir()):
        _write_each(documents(), target, Path(output))
    else:
        _write_joined(documents(), target, Path(output) if output else None)
    console.say_passed_over(batch)
    sys.exit(console.exit_code(report.findings, any_read=bool(report.schemas)))


def _implied_by(output: str | None) -> Format:
    named = (row for row in FORMATS.values() if output and output.lower().endswith(row.extension))
    return next(named, FORMATS["turtle"])


def _write_joined(
    documents: Iterator[tuple[str, bytes]], target: Format, path: Path | None
) -> None:
    first = next(documents, None)
    if first:  # with nothing to write, an earlier output stays
        with console.output(path) as stream:
            stream.writelines(target.join(body for _, body in chain([first], documents)))


def _write_each(documents: Iterable[tuple[str, bytes]], target: Format, folder: Path) -> None:
    """Files are named after identifiers: 10.5072/abc gives 10.5072-abc.ttl."""
    taken: set[str] = set()
    for iri, body in documents:
        stem = re.sub(r"[^A-Za-z0-9._]+", "-", short_name(iri)).strip(".-")[:_LONGEST_NAME]
        names = chain([stem or "record"], (f"{stem}-{number}" for number in count(2)))
        name = next(name for name in names if name.lower() not in taken)
        taken.add(name.lower())
        with console.output(folder / (name + target.extension)) as stream:
            stream.write(body)
