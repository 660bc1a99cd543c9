"""The landing page that a record would get, made in the process that checks it."""

from functools import lru_cache
from urllib.parse import urlencode

from flask import Flask
from lxml import html

from radar_rdf.model.description import Dataset, Repository
from radar_rdf.model.record import Record
from radar_rdf.settings import Settings
from radar_rdf.web import landing, languages
from radar_rdf.web.site import site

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
        return (
            _inert(landing.page(described)) if isinstance(described, Dataset | Repository) else ""
        )


@lru_cache(maxsize=1)
def _app(settings: Settings) -> Flask:
    from radar_rdf.web.app import build  # noqa: PLC0415 - which imports this module

    return build(settings)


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
