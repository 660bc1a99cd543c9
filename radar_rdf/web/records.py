"""The landing page and downloads of each dataset, file and repository, its history or tombstone."""

import re
import sqlite3
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar, cast
from urllib.parse import unquote, urlencode

from flask import (
    Blueprint,
    Response,
    abort,
    make_response,
    redirect,
    render_template,
    request,
    url_for,
)
from flask_babel import gettext as _

from radar_rdf.model.description import Dataset, Description, FileOrFolder, Repository, Resource
from radar_rdf.model.fields import text
from radar_rdf.model.identifiers import file_stem, short_name
from radar_rdf.model.record import Record
from radar_rdf.schemas.re3data.fields import RepositoryRecord
from radar_rdf.store import history, lookups, revisions, versions
from radar_rdf.store.revisions import Entry
from radar_rdf.web import landing, negotiation, signposting
from radar_rdf.web.filters import isolated
from radar_rdf.web.negotiation import Page
from radar_rdf.web.signposting import Link
from radar_rdf.web.site import site
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS, Format

blueprint = Blueprint("records", __name__)

_FILES_PER_PAGE = 500
_REVISIONS_PER_PAGE = 50
_REPOSITORIES_PER_PAGE = 50
_LINKING_SHOWN = 100

_HISTORY = "/-/history"
_USUAL_PREFIX = re.compile(r"|(doi|hdl): *|(https?://)?[a-z.]+/")


D = TypeVar("D", bound=Description)


@blueprint.get("/datasets/<identifier:name>")
def dataset(name: str) -> Response:
    return site().cache.reply(lambda: _landing_page(name))


def _landing_page(name: str) -> Response:
    found = _dataset(name)

    def context() -> dict[str, object]:
        with site().database.reading() as connection:
            linking = lookups.linking_to(connection, found.iri, _LINKING_SHOWN + 1)
            newer = versions.newest(connection, found.iri)
            here = _here(connection, found)
        linked = {work.iri for work in found.related_works} | {found.iri}
        return {
            "here": here,
            "linking": [other for other in linking[:_LINKING_SHOWN] if other.iri not in linked],
            "more_linking": len(linking) > _LINKING_SHOWN,
            "newer": newer,
            "is_in_catalog": True,
        }

    return _present(
        found, context, lambda rows: signposting.links(found, rows, landing.data_page(found))
    )


@blueprint.before_request
def _prefer_a_whole_identifier() -> Response | None:
    """A DOI may itself hold "/-/files" or "/-/history"."""
    if request.endpoint not in ("records.files", "records.file", "records.dataset_history"):
        return None
    name = request.path.removeprefix("/datasets/")
    if _is_whole(name):
        return dataset(name)
    shorter = name.removesuffix(_HISTORY)
    return dataset_history(shorter) if shorter != name and _is_whole(shorter) else None


def _is_whole(name: str) -> bool:
    """In any but a usual spelling, a name is taken for that of a page below a dataset's."""
    with site().database.reading() as connection:
        known = revisions.find(connection, name)
    return known is not None and _is_usual(name, short_name(known.iri))


@blueprint.get(f"/datasets/<identifier:name>{_HISTORY}")
def dataset_history(name: str) -> Response:
    """Not cached: a revision that changes no statement leaves the cache as it is."""
    found = _dataset(name)
    with site().database.reading() as connection:
        latest = revisions.by_iri(connection, found.iri) or abort(404)
        page = Page.requested(_REVISIONS_PER_PAGE, len(history.numbers(connection, latest)))
        shown = history.public(connection, latest, page.size, page.offset)
        newer = versions.newest(connection, found.iri)
    return Response(
        render_template("history.html", dataset=found, revisions=shown, page=page, newer=newer)
    )


@blueprint.get("/datasets/<identifier:name>/-/files")
def files(name: str) -> str:
    found = _dataset(name)
    page = Page.requested(_FILES_PER_PAGE, len(found.files))
    shown = found.files[page.offset : page.offset + page.size]
    return render_template("files.html", dataset=found, files=shown, page=page)


@blueprint.get("/datasets/<identifier:name>/-/files/<identifier:path>")
def file(name: str, path: str) -> Response:
    whole = _dataset(name)
    found = next((file for file in whole.files if file.path == path), None)
    part = site().describe(found.record) if found and isinstance(found.record, Record) else None
    if not isinstance(part, FileOrFolder):
        abort(404, _("The dataset has no described file or folder %(path)s.", path=isolated(path)))

    def context() -> dict[str, object]:
        with site().database.reading() as connection:
            return {"here": _here(connection, part), "file": found, "dataset": whole}

    return _present(part, context)


@blueprint.get("/repositories")
def repositories() -> Response:
    return site().cache.reply(_list_of_repositories)


def _list_of_repositories() -> Response:
    with site().database.reading() as connection:
        page = Page.requested(_REPOSITORIES_PER_PAGE, lookups.count_repositories(connection))
        entries = lookups.repositories(connection, page.size, page.offset)
    found = [cast("Repository", site().describe(entry.read())) for entry in entries]
    names = [(one.entry_id or "", one.name.text) for one in found]
    return Response(
        render_template("repositories.html", repositories=names, described=found, page=page)
    )


@blueprint.get("/repositories/<identifier:re3data_id>")
def repository(re3data_id: str) -> Response:
    found = _published(_entry(re3data_id, is_re3data_id=True), re3data_id, Repository)
    if not found.entry_id:
        abort(404, _("That repository has no re3data id, and so no page."))
    _redirect_if_pasted("re3data_id", re3data_id, found.entry_id)
    record = cast("RepositoryRecord", found.record)

    def context() -> dict[str, object]:
        related = [text(other.id) for other in record.related_repositories]
        with site().database.reading() as connection:
            here = lookups.among_repositories(connection, related)
        return {"here": here}

    return _present(found, context)


def _dataset(name: str) -> Dataset:
    found = _published(_entry(name), name, Dataset)
    if name != found.iri:
        _redirect_if_pasted("name", name, found.short_name)
    return found


def _entry(name: str, *, is_re3data_id: bool = False) -> Entry | None:
    with site().database.reading() as connection:
        entry = revisions.find_repository(connection, name) if is_re3data_id else None
        entry = entry or revisions.find(connection, name)
        if entry is None and (meant := lookups.meant(connection, name)):
            entry = revisions.find(connection, meant)
        return entry and entry.verified(connection)


def _is_usual(given: str, own: str) -> bool:
    """Whether it differs only in letter case, or by one label or resolver, and so is served as it is."""
    return any(
        spelling.endswith(own.lower())
        and _USUAL_PREFIX.fullmatch(spelling.removesuffix(own.lower()))
        for spelling in (given.lower(), unquote(given).lower())
    )


def _redirect_if_pasted(argument: str, given: str, own: str) -> None:
    """Not for good, since a record may yet come that has the very name."""
    if _is_usual(given, own):
        return
    arguments: dict[str, Any] = {**(request.view_args or {}), argument: own}
    query = urlencode(list(request.args.items(multi=True)))
    abort(redirect(url_for(request.endpoint or "", **arguments) + (query and f"?{query}")))


def _published(entry: Entry | None, name: str, kind: type[D]) -> D:
    """Ends the request with 404, or with 410 and the tombstone."""
    if entry is None:
        abort(404, _("There is nothing by the name of %(name)s here.", name=isolated(name)))
    described = site().describe(entry.read()) if entry.source else None
    if entry.withdrawn:
        cited = described if isinstance(described, Dataset) else None
        with site().database.reading() as connection:
            newer = versions.newest(connection, entry.iri)
        page = render_template(
            "tombstone.html", entry=entry, name=short_name(entry.iri), it=cited, newer=newer
        )
        abort(make_response(page, 410))
    if not isinstance(described, kind):
        if kind is Dataset:
            abort(404, _("%(name)s is not a dataset.", name=name))
        abort(404, _("%(name)s is not a repository.", name=name))
    return described


def _here(connection: sqlite3.Connection, resource: Resource) -> dict[str, lookups.Neighbour]:
    """Those of its related works that have a page here."""
    return lookups.among_datasets(connection, [work.iri for work in resource.related_works])


def _present(
    described: Description,
    context: Callable[[], Mapping[str, object]],
    links: Callable[[list[Format]], Iterable[Link]] | None = None,
) -> Response:
    """`context` is asked for only for the page. With `links`, the record has Signposting."""
    page = described.page
    formats = landing.formats_of(described)
    offers = negotiation.PAGE | {row.name: row.media_type for row in formats}
    chosen = negotiation.choose(offers | signposting.LINK_SETS if links else offers)
    if chosen in FORMATS:
        return _download(described, _by_profile(FORMATS[chosen], formats))
    if links and chosen in signposting.LINK_SETS:
        body = signposting.link_set(chosen, page, list(links(formats)))
        return Response(body, mimetype=signposting.LINK_SETS[chosen])
    response = Response(landing.page(described, formats=formats, **context()))
    if links:
        response.headers["Link"] = signposting.header(page, links(formats))
    return response


def _by_profile(chosen: Format, offered: list[Format]) -> Format:
    """Of the formats that share a media type, a later one is given only if it is asked for."""
    if "format" in request.args or "profile" in request.args:
        return chosen
    alike = (row for row in offered if row.profile and row.media_type == chosen.media_type)
    return next((row for row in alike if negotiation.prefers(row.media_type, row.profile)), chosen)


def _download(described: Description, row: Format) -> Response:
    profile = negotiation.profile(row.media_type)
    if row.profile:
        profile = profile._replace(stated=row.profile)
    written = row.write(described, Wanted(profile.name))
    response = Response(written.body, content_type=profile.content_type(row.media_type))
    name = row.extension if row.has_fixed_name else file_stem(described.record.iri) + row.extension
    response.headers.set("Content-Disposition", "inline", filename=name)
    way_back = Link("describes", described.page, "text/html")
    response.headers["Link"] = signposting.header_for([way_back])
    return response
