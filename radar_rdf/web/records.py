"""The landing page and downloads of each dataset, file and repository, or its tombstone."""

from collections.abc import Callable, Iterable, Mapping

from flask import Blueprint, Response, abort, make_response, render_template, request

from radar_rdf.lifting import summary
from radar_rdf.lifting.profiles import schemaorg_document
from radar_rdf.lifting.repository_view import RepositoryView
from radar_rdf.lifting.view import View
from radar_rdf.model.identifiers import encode_path, file_stem, short_name
from radar_rdf.model.radar import DatasetRecord, FileRecord
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.record import Record
from radar_rdf.store import lookups, revisions
from radar_rdf.store.revisions import Entry
from radar_rdf.web import maps, negotiation, signposting
from radar_rdf.web.negotiation import Page
from radar_rdf.web.signposting import Link
from radar_rdf.web.site import site
from radar_rdf.writing.citations import Citation
from radar_rdf.writing.documents import Wanted
from radar_rdf.writing.formats import FORMATS, Format

blueprint = Blueprint("records", __name__)

_FILES_PER_PAGE = 500
_LINKING_SHOWN = 100

_REPOSITORIES_PER_PAGE = 100


@blueprint.get("/datasets/<identifier:name>")
def dataset(name: str) -> Response:
    return site().cache.reply(lambda: _landing_page(name))


def _landing_page(name: str) -> Response:
    record = _dataset(name)
    view, page, data = View(record), site().page_of(record), _data_address(record)

    def context() -> dict[str, object]:
        with site().database.reading() as connection:
            linking = lookups.linking_to(connection, record.iri, _LINKING_SHOWN + 1)
        shared = _shared_context(view)
        linked = {work.address for work in view.works} | {record.iri}
        return shared | {
            "citation": Citation.of(record),
            "data": data or (record.iri if record.iri.startswith("https:") else None),
            "linking": [other for other in linking[:_LINKING_SHOWN] if other.iri not in linked],
            "more_linking": len(linking) > _LINKING_SHOWN,
        }

    return _present(
        record,
        page,
        "dataset.html",
        context,
        lambda formats: signposting.links(view, page, formats, data),
    )


@blueprint.before_request
def _prefer_a_whole_identifier() -> Response | None:
    """A DOI may itself hold "/-/files"."""
    if request.endpoint not in ("records.files", "records.file"):
        return None
    name = request.path.removeprefix("/datasets/")
    with site().database.reading() as connection:
        known = revisions.find(connection, name)
    return dataset(name) if known else None


@blueprint.get("/datasets/<identifier:name>/-/files")
def files(name: str) -> str:
    record = _dataset(name)
    page = Page.requested(_FILES_PER_PAGE, len(record.package.files))
    return render_template(
        "files.html",
        dataset_page=site().page_of(record),
        title=summary.title(record),
        files=record.package.files[page.offset : page.offset + page.size],
        page=page,
    )


@blueprint.get("/datasets/<identifier:name>/-/files/<identifier:path>")
def file(name: str, path: str) -> Response:
    record = _dataset(name)
    found = next((file for file in record.package.files if file.path == path), None)
    described = found.description if found else None
    if not isinstance(described, FileRecord):
        abort(404, f"The dataset has no described file or folder {path}.")
    dataset_page = site().page_of(record)
    context = {"file": found, "dataset_page": dataset_page, "dataset_title": summary.title(record)}
    page = f"{dataset_page}/-/files/{encode_path(path)}"
    return _present(
        described, page, "file.html", lambda: _shared_context(View(described)) | context
    )


def _dataset(name: str) -> DatasetRecord:
    with site().database.reading() as connection:
        entry = revisions.find(connection, name)
    record = _published(entry, name)
    if not isinstance(record, DatasetRecord):
        abort(404, f"{name} is not a dataset.")
    return record


def _shared_context(view: View) -> dict[str, object]:
    here = {}
    if view.works:
        with site().database.reading() as connection:
            here = lookups.among_datasets(connection, [work.address for work in view.works])
    return {
        "view": view,
        "title": summary.title(view.record),
        "here": here,
        "map": maps.of(view.record),
    }


def _data_address(record: DatasetRecord) -> str | None:
    template = site().settings.data_url
    return template and template.replace("{identifier}", encode_path(short_name(record.iri)))


@blueprint.get("/repositories")
def repositories() -> str:
    with site().database.reading() as connection:
        page = Page.requested(_REPOSITORIES_PER_PAGE, lookups.count_repositories(connection))
        found = lookups.repositories(connection, page.size, page.offset)
    return render_template("repositories.html", repositories=found, page=page)


@blueprint.get("/repositories/<identifier:re3data_id>")
def repository(re3data_id: str) -> Response:
    with site().database.reading() as connection:
        entry = revisions.find_repository(connection, re3data_id)
    record = _published(entry, re3data_id)
    if not isinstance(record, RepositoryRecord):
        abort(404, f"{re3data_id} is not a repository.")
    context = {"view": RepositoryView(record), "title": record.title}
    return _present(record, site().page_of(record), "repository.html", lambda: context)


def _published(entry: Entry | None, name: str) -> Record:
    """Ends the request with 404, or with 410 and the tombstone."""
    if entry is None:
        abort(404, f"There is nothing by the name of {name} here.")
    if entry.withdrawn:
        record = entry.read() if entry.source else None
        citation = Citation.of(record) if isinstance(record, DatasetRecord) else None
        page = render_template(
            "tombstone.html", entry=entry, name=short_name(entry.iri), citation=citation
        )
        abort(make_response(page, 410))
    return entry.read()


def _present(
    record: Record,
    page: str,
    template: str,
    context: Callable[[], Mapping[str, object]],
    links: Callable[[list[Format]], Iterable[Link]] | None = None,
) -> Response:
    """`context` is asked for only for the page. With `links`, the record has Signposting."""
    formats = [row for row in FORMATS.values() if row.holds(record)]
    offers = negotiation.PAGE | {row.name: row.media_type for row in formats}
    chosen = negotiation.choose(offers | signposting.LINK_SETS if links else offers)
    overlay = site().overlay(page)
    if chosen in FORMATS:
        return _download(record, FORMATS[chosen], Wanted(negotiation.profile(), overlay), page)
    if links and chosen in signposting.LINK_SETS:
        body = signposting.link_set(chosen, page, list(links(formats)))
        return Response(body, mimetype=signposting.LINK_SETS[chosen])
    json_ld = schemaorg_document(record, overlay)
    response = Response(
        render_template(
            template, record=record, canonical=page, json_ld=json_ld, formats=formats, **context()
        )
    )
    if links:
        response.headers["Link"] = signposting.header(page, links(formats))
    return response


def _download(record: Record, row: Format, wanted: Wanted, page: str) -> Response:
    response = Response(row.write(record, wanted).body, mimetype=row.media_type)
    name = file_stem(record.iri) + row.extension
    response.headers.set("Content-Disposition", "inline", filename=name)
    response.headers["Link"] = signposting.header_for([Link("describes", page, "text/html")])
    return response
