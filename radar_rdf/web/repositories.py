"""The pages of ingested re3data records."""

from flask import Blueprint, Response, abort, render_template

from radar_rdf.catalog import lookups, revisions
from radar_rdf.lifting.repository_view import RepositoryView
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.web.paging import Page
from radar_rdf.web.representations import present, published
from radar_rdf.web.site import site

blueprint = Blueprint("repositories", __name__)

_PER_PAGE = 100


@blueprint.get("/repositories")
def listing() -> str:
    with site().database.reading() as connection:
        page = Page.requested(_PER_PAGE, lookups.count_repositories(connection))
        found = lookups.repositories(connection, page.size, page.offset)
    return render_template("repositories.html", repositories=found, page=page)


@blueprint.get("/repositories/<identifier:re3data_id>")
def repository(re3data_id: str) -> Response:
    with site().database.reading() as connection:
        entry = revisions.find_repository(connection, re3data_id)
    record = published(entry, re3data_id)
    if not isinstance(record, RepositoryRecord):
        abort(404, f"{re3data_id} is not a repository.")
    context = {"view": RepositoryView(record), "title": record.title}
    return present(record, site().page_of(record), "repository.html", lambda: context)
