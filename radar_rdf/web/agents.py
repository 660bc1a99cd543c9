"""The page and the RDF of each person and organisation that has an identifier."""

from http import HTTPStatus
from urllib.parse import urlencode

from flask import Blueprint, Response, abort, redirect, render_template, request
from flask_babel import gettext as _
from flask_babel import lazy_pgettext as pgettext

from radar_rdf.mappings.profiles import grouped, with_context
from radar_rdf.model.agents import Agent
from radar_rdf.store import agents, namesakes, portraits, search
from radar_rdf.store.portraits import Portrait, Selection
from radar_rdf.web import negotiation
from radar_rdf.web.filters import isolated
from radar_rdf.web.negotiation import Page
from radar_rdf.web.site import site
from radar_rdf.writing.formats import RDF_FORMATS, Syntax

blueprint = Blueprint("agents", __name__)

PER_PAGE = 20
PER_PAGE_OF_RDF = 1000

ROLE_LABELS = {
    "creator":       pgettext("role", "Creator"),
    "contributor":   pgettext("role", "Contributor"),
    "affiliation":   pgettext("role", "Affiliation"),
    "publisher":     pgettext("role", "Publisher"),
    "funder":        pgettext("role", "Funder"),
    "rights_holder": pgettext("role", "Rights holder"),
    agents.FILE:     pgettext("role", "Named for a file"),
}  # fmt: skip


@blueprint.app_template_filter()
def agent_address(agent: Agent, role: str = "") -> str:
    """Its page, or else a search for it. Empty for a name such as "(:unav)", which is no one's."""
    ids, name = agents.ids_of(agent), agents.name_of(agent)
    if path := next(filter(None, map(agents.path, ids)), ""):
        return f"{request.script_root}/{path}"
    if not name:
        return ""
    if role in agents.FACETS:
        return _search_address(**{role: ids[0].iri if ids else name})
    return _search_address(q=_phrase(name))


def _search_address(**query: str) -> str:
    return f"{request.script_root}/datasets?{urlencode(query)}"


def _phrase(name: str) -> str:
    return '"{}"'.format(name.replace('"', " "))


@blueprint.get("/<any(people, organisations):folder>/<identifier:name>")
def agent(folder: str, name: str) -> Response:
    portrait = _portrait(folder, name)
    path = agents.path(portrait.known)
    if path != f"{folder}/{name}":
        query = urlencode(list(request.args.items(multi=True)))
        address = f"{request.script_root}/{path}?{query}".removesuffix("?")
        abort(redirect(address, HTTPStatus.MOVED_PERMANENTLY))
    return site().cache.reply(lambda: _present(portrait, site().home + path))


def _portrait(folder: str, name: str) -> Portrait:
    known = agents.identified(name)
    if not (known and agents.path(known).startswith(folder)):
        if folder == "people":
            abort(404, _("%(name)s is not an ORCID iD.", name=isolated(name)))
        abort(404, _("%(name)s is not a ROR id or a Crossref funder id.", name=isolated(name)))
    with site().database.reading() as connection:
        found = Portrait.of(connection, known)
    if found is None:
        abort(404, _("No record here names %(name)s.", name=known.bare))
    return found


def _present(portrait: Portrait, address: str) -> Response:
    form = negotiation.choose(negotiation.PAGE | negotiation.RDF)
    chosen = Selection(portrait.known.iri, *(request.args.get(one, "") for one in ("role", "year")))
    if chosen.role not in ("", *portraits.ROLES):
        abort(400, _("The roles are %(names)s.", names=", ".join(portraits.ROLES)))
    if form in RDF_FORMATS:
        return _download(portrait, address, chosen, RDF_FORMATS[form])
    with site().database.reading() as connection:
        page = Page.requested(PER_PAGE, portraits.count(connection, chosen))
        works = portraits.works(connection, chosen, page.size, page.offset)
        hits = search.hits_for(connection, [work.record for work in works])
        context = {
            "roles": portraits.by_role(connection, chosen),
            "years": portraits.by_year(connection, chosen),
            "other_ids": namesakes.other_ids(connection, portrait.known.iri),
            "leads": portraits.leads(connection, portrait.known),
            "repositories": portraits.repositories(connection, portrait.known),
        }
    by_year: dict[str, list[search.Hit]] = {}
    for work, hit in zip(works, hits, strict=True):
        by_year.setdefault(work.year, []).append(hit)

    def narrowed(**changes: str) -> str:
        query = {"role": chosen.role, "year": chosen.year} | changes
        kept = urlencode({name: value for name, value in query.items() if value})
        return f"{request.script_root}/{agents.path(portrait.known)}?{kept}".removesuffix("?")

    html = render_template(
        "agent.html",
        it=portrait,
        canonical=address,
        json_ld={"name": portrait.known.bare} | with_context(portrait.schemaorg(address, works)),
        formats=RDF_FORMATS.values(),
        chosen=chosen,
        page=page,
        by_year=by_year,
        roles_in={hit.listing.name: work.roles for work, hit in zip(works, hits, strict=True)},
        role_labels=ROLE_LABELS,
        narrowed=narrowed,
        search_address=_search_address,
        phrase=_phrase(portrait.name),
        **context,
    )
    return Response(html)


def _download(portrait: Portrait, address: str, chosen: Selection, row: Syntax) -> Response:
    profile = negotiation.wished_profile(row.media_type, ("dcat", "schemaorg"))
    with site().database.reading() as connection:
        page = Page.requested(PER_PAGE_OF_RDF, portraits.count(connection, chosen))
        works = portraits.works(connection, chosen, page.size, page.offset)
    triples = portrait.triples(address, works, profile.name)
    if page.last > 1:
        triples += page.triples()
    body = row.serialise(grouped(triples))
    return Response(body, content_type=profile.content_type(row.media_type))
