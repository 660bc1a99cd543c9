"""The routes for crawlers, portals and monitors: sitemap, robots.txt, catalog, VoID and health."""

from collections.abc import Sequence

from flask import Blueprint, Response, abort, render_template, request
from flask_babel import gettext as _
from lxml import etree

from radar_rdf.mappings.profiles import grouped
from radar_rdf.model.identifiers import dataset_path, repository_path
from radar_rdf.store import dump, integrity, lookups, portraits, revisions
from radar_rdf.web import negotiation, void
from radar_rdf.web.negotiation import Page
from radar_rdf.web.site import site
from radar_rdf.writing.formats import RDF_FORMATS

blueprint = Blueprint("crawling", __name__)
blueprint.register_blueprint(void.blueprint)

URLS_PER_SITEMAP = 10_000
DATASETS_PER_PAGE = 100

_SITEMAP = "{http://www.sitemaps.org/schemas/sitemap/0.9}"


@blueprint.get("/health")
def health() -> tuple[dict[str, str], dict[str, str]]:
    integrity.probe(site().database)
    return {"status": "ok"}, {"Cache-Control": "no-store"}


@blueprint.get("/robots.txt")
def robots() -> Response:
    """Filters combine without end, and a query costs too much for a crawler to run."""
    lines = [
        "User-agent: *",
        f"Disallow: {request.script_root}/datasets?",
        f"Disallow: {request.script_root}/sparql",
        "",
        f"Sitemap: {site().home}sitemap.xml",
        f"Sitemap: {site().home}sitemap-agents.xml",
    ]
    return Response("\n".join(lines) + "\n", mimetype="text/plain")


@blueprint.get("/sitemap.xml", defaults={"number": None})
@blueprint.get("/sitemap-<int:number>.xml")
def sitemap(number: int | None) -> Response:
    home = site().home
    with site().database.reading() as connection:
        total = lookups.count_datasets(connection) + lookups.count_repositories(connection)
        part = _part("sitemap", number, total)
        published = lookups.published(connection, part.size, part.offset)
    # With the home page, a sitemap is never empty, which its XSD forbids.
    pages: list[tuple[str, str | None]] = [(home, None)] if part.number == 1 else []
    for name, re3data_id, modified in published:
        if name or re3data_id:
            pages.append(
                (
                    home + (dataset_path(name) if name else repository_path(re3data_id or "")),
                    modified,
                )
            )
    return _sitemap("urlset", "url", pages)


@blueprint.get("/sitemap-agents.xml", defaults={"number": None})
@blueprint.get("/sitemap-agents-<int:number>.xml")
def sitemap_of_agents(number: int | None) -> Response:
    """With none, it has the home page."""
    with site().database.reading() as connection:
        part = _part("sitemap-agents", number, portraits.count_pages(connection))
        paths = portraits.paths(connection, part.size, part.offset)
    return _sitemap("urlset", "url", [(site().home + path, None) for path in paths or [""]])


def _part(stem: str, number: int | None, total: int) -> Page:
    """Ends the request with an index, if the whole is asked for and has several parts."""
    part = Page(number or 1, URLS_PER_SITEMAP, total)
    if number == 0 or part.number > part.last:
        abort(404, _("The sitemap ends at part %(last)s.", last=part.last))
    if number is None and part.last > 1:
        parts = [(f"{site().home}{stem}-{n}.xml", None) for n in range(1, part.last + 1)]
        abort(_sitemap("sitemapindex", "sitemap", parts))
    return part


def _sitemap(kind: str, member: str, pages: Sequence[tuple[str, str | None]]) -> Response:
    root = etree.Element(_SITEMAP + kind, nsmap={None: _SITEMAP.strip("{}")})
    for address, modified in pages:
        element = etree.SubElement(root, _SITEMAP + member)
        etree.SubElement(element, _SITEMAP + "loc").text = address
        if modified:
            etree.SubElement(element, _SITEMAP + "lastmod").text = modified
    return Response(
        etree.tostring(root, encoding="UTF-8", xml_declaration=True), mimetype="application/xml"
    )


@blueprint.get("/catalog")
def catalog() -> Response | str:
    chosen = negotiation.choose(negotiation.RDF | negotiation.PAGE)
    identity, home = site().identity, site().home
    with site().database.reading() as connection:
        page = Page.requested(DATASETS_PER_PAGE, lookups.count_datasets(connection))
        if chosen not in RDF_FORMATS:
            return render_template("catalog.html", page=page, formats=RDF_FORMATS.values())
        entries = revisions.datasets(connection, page.size, page.offset)
    row = RDF_FORMATS[chosen]
    wished = negotiation.wished_profile(row.media_type, dump.DCAT_PROFILES)
    profile = wished.name if wished.name in dump.DCAT_PROFILES else "dcat"
    triples = [*dump.description(identity, home, profile), *page.triples()]
    for entry in entries:
        triples += dump.member(identity, home, entry, profile)
    content_type = wished.content_type(row.media_type)
    return Response(row.serialise(grouped(triples)), content_type=content_type)
