"""The landing page of each dataset, and the pages of its files."""

from flask import Blueprint, Response, abort, render_template, request

from radar_rdf.catalog import lookups, revisions
from radar_rdf.lifting import summary
from radar_rdf.lifting.view import View
from radar_rdf.model.identifiers import encode_path, short_name
from radar_rdf.model.radar import DatasetRecord, FileRecord
from radar_rdf.web import maps, signposting
from radar_rdf.web.paging import Page
from radar_rdf.web.representations import present, published
from radar_rdf.web.site import site
from radar_rdf.writing.citations import Citation

blueprint = Blueprint("datasets", __name__)

_FILES_PER_PAGE = 500
_LINKING_SHOWN = 100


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

    return present(
        record,
        page,
        "dataset.html",
        context,
        lambda formats: signposting.links(view, page, formats, data),
    )


@blueprint.before_request
def _prefer_a_whole_identifier() -> Response | None:
    """A DOI may itself hold "/-/files"."""
    if request.endpoint == "datasets.dataset":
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
    return present(described, page, "file.html", lambda: _shared_context(View(described)) | context)


def _dataset(name: str) -> DatasetRecord:
    with site().database.reading() as connection:
        entry = revisions.find(connection, name)
    record = published(entry, name)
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
