"""The home page, the list of datasets, and each dataset's page and downloads."""

from flask import Blueprint, Response, abort, render_template, url_for

from radar_rdf.catalog import revisions
from radar_rdf.catalog import search as searching
from radar_rdf.catalog.database import scalar
from radar_rdf.lifting import summary, tree
from radar_rdf.lifting.view import View
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.radar import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.web.paging import Page
from radar_rdf.web.representations import present
from radar_rdf.web.site import site

blueprint = Blueprint("datasets", __name__)

_PER_PAGE = 20
_ON_HOME_PAGE = 5
_FILES_SHOWN = 25
_FILES_PER_PAGE = 500


@blueprint.get("/")
def home() -> str:
    with site().database.reading() as connection:
        total = scalar(connection, "SELECT count(*) FROM listings")
        newest = [
            h.listing
            for h in searching.hits(connection, searching.Search(), "newest", _ON_HOME_PAGE)
        ]
    json_ld = tree.document(site().identity.schemaorg(site().home))
    return render_template("home.html", listings=newest, total=total, json_ld=json_ld)


@blueprint.get("/datasets")
def search() -> str:
    with site().database.reading() as connection:
        page = Page.requested(_PER_PAGE, scalar(connection, "SELECT count(*) FROM listings"))
        found = [
            h.listing
            for h in searching.hits(
                connection, searching.Search(), "newest", page.size, page.offset
            )
        ]
    return render_template("datasets.html", listings=found, page=page)


@blueprint.get("/datasets/<identifier:name>")
def dataset(name: str) -> Response | str:
    record = _dataset(name)
    page = url_for(".dataset", name=short_name(record.iri), _external=True)
    return _present(
        "dataset.html", record, page, name=short_name(record.iri), files_shown=_FILES_SHOWN
    )


@blueprint.get("/datasets/<identifier:name>/-/files")
def files(name: str) -> str:
    record = _dataset(name)
    page = Page.requested(_FILES_PER_PAGE, len(record.package.files))
    shown = record.package.files[page.offset : page.offset + page.size]
    return render_template(
        "files.html", name=name, title=summary.title(record), files=shown, page=page
    )


@blueprint.get("/datasets/<identifier:name>/-/files/<identifier:path>")
def file(name: str, path: str) -> Response | str:
    record = _dataset(name)
    found = next((file for file in record.package.files if file.path == path), None)
    if found is None or not isinstance(found.description, FileRecord):
        abort(404, f"The dataset has no described file or folder {path}.")
    name = short_name(record.iri)
    page = url_for(".file", name=name, path=path, _external=True)
    return _present(
        "file.html",
        found.description,
        page,
        name=name,
        file=found,
        dataset_title=summary.title(record),
    )


def _dataset(name: str) -> DatasetRecord:
    with site().database.reading() as connection:
        entry = revisions.find(connection, name)
    record = entry.read() if entry and not entry.withdrawn else None
    if not isinstance(record, DatasetRecord):
        abort(404, f"There is no dataset {name} here.")
    return record


def _present(template: str, record: RadarRecord, page: str, **context: object) -> Response | str:
    return present(
        template, record, page, view=View(record), title=summary.title(record), **context
    )
