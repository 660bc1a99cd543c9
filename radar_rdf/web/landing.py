"""The page of a dataset, a file or a repository, whether it is published or only previewed."""

from flask import render_template

from radar_rdf.mappings.citations import cited_as
from radar_rdf.mappings.profiles import schemaorg_tree, with_context
from radar_rdf.model.description import Dataset, Description, FileOrFolder, Repository, Resource
from radar_rdf.schemas.re3data.describe import agents_of
from radar_rdf.schemas.re3data.fields import RepositoryRecord, registry_page
from radar_rdf.web import maps
from radar_rdf.web.overrides import template_for
from radar_rdf.web.site import site
from radar_rdf.writing.formats import FORMATS, Format

_TEMPLATES = {Dataset: "dataset.html", FileOrFolder: "file.html", Repository: "repository.html"}


def formats_of(described: Description) -> list[Format]:
    return [row for row in FORMATS.values() if row.holds(described)]


def data_page(dataset: Dataset) -> str | None:
    """By the setting `data_url`."""
    pattern = site().settings.data_url
    return pattern and dataset.address_by(pattern)


def page(
    described: Description, formats: list[Format] | None = None, **from_the_catalog: object
) -> str:
    context: dict[str, object] = {
        "it": described,
        "canonical": described.page,
        "json_ld": with_context(schemaorg_tree(described)),
        "formats": formats or formats_of(described),
        "here": {},
    }
    if isinstance(described, Resource):
        context["map"] = maps.of(described.places)
    if isinstance(described, Dataset):
        data = data_page(described) or described.home_page or described.url
        context |= {"data": data, "cited_as": cited_as.read(described), "linking": []}
    if isinstance(described.record, RepositoryRecord):
        context |= {"agents": agents_of(described.record), "registry_page": registry_page}
    template = template_for(described, _TEMPLATES[type(described)])
    return render_template(template, **context | from_the_catalog)
