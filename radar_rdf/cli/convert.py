"""`radar-rdf convert`."""

import os
import sys
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

import click

from radar_rdf import conversion
from radar_rdf.cli import console, options
from radar_rdf.cli.outputs import Inputs, Output, OutputFolder
from radar_rdf.conversion import Converted
from radar_rdf.mappings.profiles import PROFILES
from radar_rdf.model.errors import UsageError
from radar_rdf.model.identifiers import file_stem
from radar_rdf.reading.sources import Batch
from radar_rdf.store.overlay import DCAT_DE_SETTINGS, SiteIdentity
from radar_rdf.validation.batches import Duplicates, Report, add
from radar_rdf.workers import Workers
from radar_rdf.writing import Wanted, rdf
from radar_rdf.writing.formats import FORMATS, RDF_FORMATS, Format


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
    help="Which description of each dataset to write, in RDF.",
)
@click.option(
    "--array",
    is_flag=True,
    help="With --to csl or datacite-json, write an array even for one record, as pandoc wants.",
)
@options.settings(*DCAT_DE_SETTINGS)
@options.schema
@click.option("--no-validate", is_flag=True, help="Do not check the records against the shapes.")
@options.workers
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
    array: bool,
    schema: str | None,
    no_validate: bool,
    workers: Workers,
    output: str | None,
    **given: str | None,
) -> None:
    """Write records as RDF, XML or citations. What can be read of a faulty record is written too.

    With --to radar, --schema names the version to write, and each record is read as its own.
    A DataCite record becomes a draft, with a warning for each thing that is lost or still needed.
    """
    target = FORMATS[to] if to else _format_for(output)
    if target.versions and schema not in (None, *target.versions):
        known = ", ".join(target.versions)
        raise UsageError(f"RADAR {schema} has no XSD, so it can't be written: use {known}")
    if array and target.join is not rdf.join_json:
        raise UsageError(
            f"--array is for CSL-JSON and DataCite JSON, not {target.label}: add --to csl"
        )
    if array:
        target = target._replace(join=rdf.json_array)
    site = SiteIdentity.for_dcat_de(given, profile)
    batch = Batch(paths, None if target.versions else schema)
    wanted = Wanted(profile, version=schema)
    to_folder = bool(output and (output.endswith(("/", os.sep)) or Path(output).is_dir()))
    inputs, holds_records = Inputs(*paths, batch=batch), not target.is_citation
    ending = f"/{target.extension}" if target.has_fixed_name else target.extension
    destination = (
        OutputFolder(Path(output), ending, inputs, holds_records=holds_records)
        if output and to_folder
        else Output(Path(output) if output else None, inputs, holds_records=holds_records)
    )
    report, duplicates = Report(), Duplicates()

    task = partial(
        conversion.convert,
        to=target.name,
        wanted=wanted,
        validate=not no_validate,
        each=to_folder,
        overlay=site.overlay("") if site else None,
    )

    def documents() -> Iterator[tuple[str, bytes]]:
        results = batch.map(task, workers)
        for converted in results if target.join or to_folder else _at_most_one(results, target):
            one = duplicates.noted(converted.checked)
            add(report, one)
            console.say_findings(one.findings)
            yield from converted.documents

    join = target.join or iter
    if isinstance(destination, OutputFolder):
        destination.write((file_stem(iri), join([body])) for iri, body in documents())
    else:
        bodies = (body for _, body in documents())
        if first := next(bodies, None):  # with nothing to write, an earlier output stays
            destination.write(join(chain([first], bodies)))
    if site and target.name in RDF_FORMATS:
        console.say_findings(site.unset_for_govdata())
    console.say_passed_over(batch)
    sys.exit(console.exit_code(report.findings, any_read=bool(report.schemas)))


def _format_for(output: str | None) -> Format:
    name = Path(output or "").name.lower()
    fixed = (row for row in FORMATS.values() if row.has_fixed_name and name.endswith(row.extension))
    return next(fixed, None) or options.format_named_by(output) or FORMATS["turtle"]


def _at_most_one(results: Iterable[Converted], target: Format) -> list[Converted]:
    """Reads ahead, so that a second record stops the command before anything is written."""
    items: list[Converted] = []
    for item in results:
        if item.checked.schema and any(earlier.checked.schema for earlier in items):
            raise UsageError(
                f"a document of {target.label} holds one record, and there are several:"
                " use -o DIR/ to write a file for each"
            )
        items.append(item)
    return items
