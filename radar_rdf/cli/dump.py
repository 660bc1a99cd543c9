"""`radar-rdf dump`."""

import sys
from contextlib import closing
from pathlib import Path

import click

from radar_rdf.cli import console, options
from radar_rdf.cli.outputs import Inputs, Output
from radar_rdf.mappings import dcat_de
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import Finding, Reporter, has_error
from radar_rdf.settings import Settings
from radar_rdf.sparql.formats import FOR_SOLUTIONS
from radar_rdf.store.dump import DCAT_PROFILES, everything, triple_store
from radar_rdf.store.overlay import DCAT_DE_SETTINGS, SiteIdentity
from radar_rdf.store.upgrade import open_database
from radar_rdf.writing.formats import RDF_FORMATS, Syntax


@click.command()
@click.option(
    "--to",
    type=click.Choice(list(RDF_FORMATS)),
    help="The format.  [default: the one that the output's extension names, else turtle]",
)
@click.option(
    "--profile",
    type=click.Choice(["all", *DCAT_PROFILES]),
    default="all",
    show_default=True,
    help="Which description of each record to write. dcat and dcat-de leave out record and schemaorg.",
)
@click.option(
    "--triple-store",
    "as_queried",
    is_flag=True,
    help="Write all that the triple store holds, with the ontology, findings and shortcuts.",
)
@options.settings(
    "store",
    "base_url",
    "repository",
    "site_name",
    "site_description",
    *DCAT_DE_SETTINGS,
    "access",
    "download_url",
    "download_type",
)
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write here.")
def dump(
    *, to: str | None, profile: str, as_queried: bool, output: Path | None, **given: str | None
) -> None:
    """Write the whole catalog as one DCAT-AP document.

    With --base-url it has the landing pages and the SPARQL service, as /catalog does. It leaves
    out the ontology, the findings and the shortcuts, which some of the ready questions need.

    With --triple-store, a query gives the same answer over the dump as over the store. That leaves
    out what the site's settings add: the catalog itself, its records, the pages and the downloads.

    Neither has withdrawn records or earlier revisions: `backup` keeps those.
    """
    if as_queried and profile != "all":
        raise UsageError("the triple store holds every profile: leave out --profile")
    settings = Settings.resolve(given)
    syntax = RDF_FORMATS[to] if to else _implied_by(output)
    destination = Output(output, Inputs.of(settings))
    described = SiteIdentity.of(settings)
    findings: list[Finding] = []
    with closing(open_database(settings.store, create=False)) as database:
        graphs = (
            triple_store(database)
            if as_queried
            else everything(database, described, settings.base_url, profile, findings.extend)
        )
        destination.write(syntax.join(map(syntax.serialise, graphs)))
    if profile == "dcat-de":
        findings += [*described.unset_for_govdata(), *_unnamed_publisher(described)]
    console.say_findings(findings)
    if has_error(findings):
        sys.exit(console.Exit.RECORD_AT_FAULT)


def _unnamed_publisher(identity: SiteIdentity) -> list[Finding]:
    reporter = Reporter("settings")
    if not identity.known_publisher:
        message = "the catalog's publisher is a placeholder: set --site-publisher"
        reporter.warning(dcat_de.MAPPING.rule, None, message)
    return reporter.findings


def _implied_by(output: Path | None) -> Syntax:
    suffix = output.suffix.lower() if output else None
    tables = (row for row in FOR_SOLUTIONS.values() if row.extension == suffix)
    named = options.format_named_by(output) or next(tables, None) or RDF_FORMATS["turtle"]
    if named.name not in RDF_FORMATS:
        raise UsageError(
            f"{output}: the extension names {named.label}, which dump does not write:"
            f" choose {', '.join(RDF_FORMATS)} with --to"
        )
    return RDF_FORMATS[named.name]
