"""The home page and the search."""

import sqlite3
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote_plus

from flask import Blueprint, Response, render_template, request

from radar_rdf.mappings.profiles import tree_triples, with_context
from radar_rdf.store import agents, changelog, dump, lookups
from radar_rdf.store import search as searching
from radar_rdf.store.agents import Named
from radar_rdf.store.changelog import Position
from radar_rdf.store.database import Database
from radar_rdf.store.search import FILTERS, MOST_VALUES, SORTS, Counts, Search
from radar_rdf.store.words import MOST_TERMS
from radar_rdf.web import facets, negotiation
from radar_rdf.web.negotiation import Page
from radar_rdf.web.site import site
from radar_rdf.writing.formats import RDF_FORMATS

blueprint = Blueprint("search", __name__)
for _filter in (facets.facet_value, facets.namesakes, facets.scheme_label):
    blueprint.add_app_template_filter(_filter)

_PER_PAGE = 20
_ON_HOME_PAGE = 5
_MOST_PAGES_OFFERED = 5


class Asked(NamedTuple):
    """A search as the address has it, and the addresses of its variations."""

    search: Search
    sort: str | None

    def has(self, name: str, value: str) -> bool:
        return (name, _in_address(value)) in self.search.filters

    def toggled(self, name: str, value: str) -> str:
        value = _in_address(value)
        filters = [one for one in self.search.filters if one != (name, value)]
        return self._address(
            filters if len(filters) < len(self.search.filters) else [*filters, (name, value)],
            self.sort,
        )

    def sorted_by(self, sort: str) -> str:
        return self._address(list(self.search.filters), sort)

    def unfiltered(self) -> str:
        return self._address([], self.sort)

    def _address(self, filters: list[tuple[str, str]], sort: str | None) -> str:
        """A page has a hundred of these. The names are ours, and `urlencode` takes twice as long."""
        pairs = ("q", self.search.text), *filters, ("sort", sort)
        query = "&".join([f"{name}={quote_plus(value)}" for name, value in pairs if value])
        return f"{request.script_root}/datasets?{query}".removesuffix("?")


def _in_address(value: str) -> str:
    return value.wanted if isinstance(value, Named) else value


@blueprint.get("/")
def home() -> Response | str:
    chosen = negotiation.choose(negotiation.PAGE | negotiation.RDF)
    identity, address = site().identity, site().home
    if chosen in RDF_FORMATS:
        row = RDF_FORMATS[chosen]
        views = {
            "dcat": dump.description(identity, address),
            "dcat-de": dump.description(identity, address, "dcat-de"),
            "schemaorg": tree_triples(identity.schemaorg(address), []),
        }
        profile = negotiation.wished_profile(row.media_type, views)
        triples = views.get(profile.name) or [*views["dcat"], *views["schemaorg"]]
        return Response(row.serialise(triples), content_type=profile.content_type(row.media_type))
    with site().database.reading() as connection:
        newest = searching.hits(connection, Search(), "newest", _ON_HOME_PAGE)
        total, subjects = lookups.count_datasets(connection), searching.subjects(connection)
        repositories = lookups.count_repositories(connection)
    return render_template(
        "home.html",
        hits=newest,
        total=total,
        subjects=subjects,
        repositories=repositories,
        asked=Asked(Search(), None),
        canonical=address,
        json_ld=with_context(identity.schemaorg(address)),
    )


@blueprint.get("/datasets")
def search() -> str:
    filters = (pair for pair in request.args.items(multi=True) if pair[0] in FILTERS and pair[1])
    wanted = Search(request.args.get("q", "").strip(), tuple(dict.fromkeys(filters)))
    sorts = [name for name in SORTS if wanted.text or name != "relevance"]
    sort = request.args["sort"] if request.args.get("sort") in sorts else None
    counts = _counts(wanted)
    page = Page.requested(_PER_PAGE, counts.total)
    with site().database.reading() as connection:
        hits = searching.hits(connection, wanted, sort or sorts[0], page.size, page.offset)
        in_use, pages = _filters_in_use(connection, wanted)
    return render_template(
        "search.html",
        asked=Asked(wanted, sort),
        sorts=sorts,
        hits=hits,
        counts=counts,
        page=page,
        in_use=in_use,
        pages=pages,
        filter_labels=facets.FILTER_LABELS,
        sort_labels=facets.SORT_LABELS,
        most_values=MOST_VALUES,
    )


def _filters_in_use(
    connection: sqlite3.Connection, wanted: Search
) -> tuple[dict[tuple[str, str], str], list[tuple[Named, str]]]:
    """What to call each value, and the name and path of each page of an agent that one finds."""
    shown = {(name, value): value for name, value in wanted.filters}
    pages = {}
    for name, value in wanted.filters[:MOST_TERMS]:
        if (role := name.removesuffix("_like")) in agents.FACETS:
            for bearer in agents.bearers(connection, role, value):
                if bearer.wanted == value or (bearer.known and agents.identified(value)):
                    shown[name, value] = bearer
                if bearer.known and (path := agents.path(bearer.known)):
                    pages[path] = bearer
    return shown, [(name, path) for path, name in pages.items()][:_MOST_PAGES_OFFERED]


def _counts(wanted: Search) -> Counts:
    database = site().database
    if wanted != Search():
        return _count(database, wanted)
    with database.reading() as connection:
        position = changelog.head(connection)
    return _count_all(database, position)


def _count(database: Database, wanted: Search) -> Counts:
    with database.reading() as connection:
        return searching.counts(connection, wanted)


@lru_cache(maxsize=4)
def _count_all(database: Database, _position: Position) -> Counts:
    """The commonest search and the costliest. Whatever changes a facet also moves the log on."""
    return _count(database, Search())
