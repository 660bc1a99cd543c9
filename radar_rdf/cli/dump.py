"""`radar-rdf dump`."""

from contextlib import closing
from pathlib import Path

import click

from radar_rdf.catalog.store import open_database
from radar_rdf.cli import console, options
from radar_rdf.settings import Settings
from radar_rdf.writing.formats import RDF_FORMATS


@click.command()
@click.option(
    "--to",
    type=click.Choice(list(RDF_FORMATS)),
    help="The format.  [default: the one that the output's extension names, else turtle]",
)
@click.option(
    "--profile",
    type=click.Choice(["all", "dcat"]),
    default="all",
    show_default=True,
    help="Which description of each record to write.",
)
@options.settings(
    "store", "base_url", "repository", "site_name", "site_description", "site_publisher"
)
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write here.")
def dump(*, to: str | None, profile: str, output: Path | None, **given: str | None) -> None:
    """Write the whole catalog as one DCAT-AP document.

    With --base-url it has the landing pages and the SPARQL service, as /catalog does.
    """
    from radar_rdf.web import collection, identity  # noqa: PLC0415 - slow to load

    settings = Settings.resolve(given)
    implied = (row for row in RDF_FORMATS.values() if output and output.suffix == row.extension)
    syntax = RDF_FORMATS[to] if to else next(implied, RDF_FORMATS["turtle"])
    described = identity.Identity.of(settings)
    with (
        closing(open_database(settings.store, create=False)) as database,
        console.output(output) as stream,
    ):
        graphs = collection.everything(database, described, settings.base_url, profile)
        stream.writelines(syntax.join(map(syntax.serialise, graphs)))
