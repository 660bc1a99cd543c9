"""The pages of ingested re3data records."""

from flask import Blueprint, Response, abort, url_for

from radar_rdf.catalog import revisions
from radar_rdf.lifting.repository_view import RepositoryView
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.web.representations import present
from radar_rdf.web.site import site

blueprint = Blueprint("repositories", __name__)


@blueprint.get("/repositories/<re3data_id>")
def repository(re3data_id: str) -> Response | str:
    with site().database.reading() as connection:
        entry = revisions.find_repository(connection, re3data_id)
    record = entry.read() if entry and not entry.withdrawn else None
    if not isinstance(record, RepositoryRecord):
        abort(404, f"There is no repository {re3data_id} here.")
    page = url_for(".repository", re3data_id=record.re3data_id, _external=True)
    return present("repository.html", record, page, view=RepositoryView(record), title=record.title)
