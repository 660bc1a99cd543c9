"""The landing page that a record would get, made in the process that checks it."""

from functools import lru_cache
from urllib.parse import urlencode

from flask import Flask, render_template
from lxml import html

from radar_rdf.mappings.citations import cited_as
from radar_rdf.mappings.profiles import schemaorg_tree, with_context
from radar_rdf.model.description import Dataset, Description, Repository, Resource
from radar_rdf.model.record import Record
from radar_rdf.settings import Settings
from radar_rdf.web import languages, maps
from radar_rdf.web.overrides import template_for
from radar_rdf.web.site import site
from radar_rdf.writing.formats import FORMATS

_PARSER = html.HTMLParser(encoding="utf-8")
# All that tells a machine of a published record, or would act in the visitor's browser.
_LEFT_OUT = (
    "//script | //link[not(contains(@rel, 'stylesheet'))]"
    " | //meta[not(@charset or @name='viewport')]"
)


def page(settings: Settings, home: str, language: str, record: Record) -> str:
    """Empty for a file's record, which has a page only in its package."""
    query = urlencode({languages.PARAMETER: language})
    with _app(settings).test_request_context(base_url=home, query_string=query):
        described = site().describe(record)
        return _inert(_rendered(described)) if isinstance(described, Dataset | Repository) else ""


@lru_cache(maxsize=1)
def _app(settings: Settings) -> Flask:
    from radar_rdf.web.app import build  # noqa: PLC0415 - which imports this module

    return build(settings)


def _rendered(described: Description) -> str:
    context: dict[str, object] = {}
    if isinstance(described, Resource):
        context |= {"here": {}, "map": maps.of(described.places)}
    if isinstance(described, Dataset):
        template = site().settings.data_url
        data = (template and described.address_by(template)) or described.home_page or described.url
        context |= {"data": data, "cited_as": cited_as.read(described), "linking": []}
    return render_template(
        template_for(
            described, "dataset.html" if isinstance(described, Dataset) else "repository.html"
        ),
        it=described,
        canonical=described.page,
        json_ld=with_context(schemaorg_tree(described)),
        formats=[row for row in FORMATS.values() if row.holds(described)],
        **context,
    )


def _inert(rendered: str) -> str:
    """Done to the result, so that it holds for a site's own templates too."""
    root = html.document_fromstring(
        rendered.replace("\0", "\ufffd").encode(errors="replace"), _PARSER
    )
    for element in root.xpath(_LEFT_OUT):
        element.drop_tree()
    for link in root.iter("a"):
        link.attrib.pop("href", "")
    for head in root.iter("head"):
        head.append(html.Element("meta", name="robots", content="noindex"))
    return html.tostring(root, encoding="unicode", doctype="<!doctype html>")
