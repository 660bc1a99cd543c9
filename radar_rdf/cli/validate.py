"""`radar-rdf validate`."""

import sys
from functools import cache
from pathlib import Path

import click

from radar_rdf.cli import console, options, outputs
from radar_rdf.cli.console import Exit
from radar_rdf.model.findings import Finding, Severity
from radar_rdf.reading.sources import Batch
from radar_rdf.shacl.checker import ENGINES
from radar_rdf.validation import batches, reports
from radar_rdf.validation.policy import Policy
from radar_rdf.validation.reports import REPORT_FORMATS
from radar_rdf.workers import Workers


@click.command()
@options.paths
@options.schema
@click.option(
    "--draft",
    is_flag=True,
    help="Allow the identifier and publication year, which RADAR assigns, to be missing.",
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option(
    "--ignore",
    multiple=True,
    metavar="RULE",
    help="Leave out this rule's findings. May be repeated.",
)
@click.option(
    "--shapes",
    multiple=True,
    metavar="FILE",
    help="Also check all three profiles against this SHACL. May be repeated.",
)
@click.option(
    "--engine",
    type=click.Choice(ENGINES),
    default="auto",
    show_default=True,
    help="`pyshacl` sends every shape there, and none to the compiled checker.",
)
@click.option(
    "--format",
    "report_format",
    type=click.Choice(list(REPORT_FORMATS)),
    default="text",
    show_default=True,
    help="The form of the report.",
)
@click.option(
    "--only-records",
    is_flag=True,
    help="Pass over a named file that holds no record, as in a folder. Finding none is no fault.",
)
@options.workers
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write the report here.")
def validate(
    *,
    paths: tuple[str, ...],
    schema: str | None,
    draft: bool,
    strict: bool,
    only_records: bool,
    ignore: tuple[str, ...],
    shapes: tuple[str, ...],
    engine: str,
    report_format: str,
    workers: Workers,
    output: Path | None,
) -> None:
    """Check records against their schema, and report each fault with its line."""
    batch = Batch(paths, schema, only_records=only_records)
    destination = outputs.Output(output, outputs.Inputs(*paths, *map(Path, shapes), batch=batch))
    policy = Policy.of(shapes, ignore, draft=draft, engine=engine)
    as_it_goes = report_format == "text" and output is None
    report = batches.Report()
    with console.progress(batch) as show_done:
        for one in batches.validate(batch, policy, workers):
            kept = one.findings
            if as_it_goes:
                with outputs.explained(outputs.STANDARD_OUTPUT):
                    console.print_findings(one.findings, sys.stdout)
                kept = [_only_to_count(found.severity, found.rule) for found in one.findings]
            batches.add(report, one._replace(findings=kept))
            show_done(report.records)
    code = console.exit_code(report.findings, any_read=bool(report.schemas), strict=strict)
    if as_it_goes:
        with outputs.explained(outputs.STANDARD_OUTPUT):
            sys.stdout.flush()
    elif code == Exit.COULD_NOT_RUN and destination.path and destination.path.is_file():
        console.say_findings(report.findings)
        console.say(f"no record was read, so {destination.path} stays as it was")
    else:
        destination.write([REPORT_FORMATS[report_format](report, strict)])
        if report_format == "sarif" and (notice := reports.left_out_of_sarif(report)):
            console.say(notice)
    console.say_passed_over(batch)
    for line in reports.by_rule(report) if report.records >= console.LARGE_BATCH else ():
        console.say(line)
    if report.schemas:
        console.say(reports.summary(report))
    sys.exit(Exit.DONE if only_records and not report.findings else code)


@cache
def _only_to_count(severity: Severity, rule: str) -> Finding:
    """Stands for all of its kind that are printed already, which would take most of the memory."""
    return Finding(severity=severity, rule=rule, file="", message="")
