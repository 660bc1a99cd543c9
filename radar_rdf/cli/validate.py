"""`radar-rdf validate`."""

import sys
from pathlib import Path

import click

from radar_rdf.cli import console, options
from radar_rdf.reading.sources import Batch
from radar_rdf.validation import checking, reports


@click.command()
@options.paths
@options.schema
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option(
    "--format",
    "report_format",
    type=click.Choice(list(reports.REPORT_FORMATS)),
    default="text",
    show_default=True,
    help="The form of the report.",
)
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write the report here.")
def validate(
    *,
    paths: tuple[str, ...],
    schema: str | None,
    strict: bool,
    report_format: str,
    output: Path | None,
) -> None:
    """Check records against RADAR's schema, and report each fault with its line."""
    batch = Batch(paths, schema)
    report = checking.validate(batch)
    with console.output(output) as stream:
        stream.write(reports.REPORT_FORMATS[report_format](report).encode())
    console.say_passed_over(batch)
    any_read = bool(report.schemas)
    if any_read:
        console.say(reports.summary(report))
    sys.exit(console.exit_code(report.findings, any_read=any_read, strict=strict))
