"""The home page, the list of datasets, and each dataset's page and downloads."""

import math

from flask import Blueprint, Response, abort, render_template, request

from radar_rdf.catalog import listings, revisions
from radar_rdf.catalog.database import scalar
from radar_rdf.lifting import summary
from radar_rdf.lifting.profiles import PROFILES, schemaorg_document
from radar_rdf.lifting.view import View
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.model.record import Record
from radar_rdf.web.site import site
from radar_rdf.writing.documents import Wanted
from radar_rdf.writing.formats import FORMATS

blueprint = Blueprint("datasets", __name__)

_PER_PAGE = 20
_ON_HOME_PAGE = 5


@blueprint.get("/")
def home() -> str:
    with site().database.reading() as connection:
        total = scalar(connection, "SELECT count(*) FROM listings")
        newest = listings.newest(connection, _ON_HOME_PAGE)
    return render_template("home.html", listings=newest, total=total)


@blueprint.get("/datasets")
def search() -> str:
    page = request.args.get("page", 1, type=int)
    with site().database.reading() as connection:
        total = scalar(connection, "SELECT count(*) FROM listings")
        pages = max(1, math.ceil(total / _PER_PAGE))
        if not 1 <= page <= pages:
            abort(404, f"The list ends at page {pages}.")
        found = listings.newest(connection, _PER_PAGE, (page - 1) * _PER_PAGE)
    return render_template("datasets.html", listings=found, total=total, page=page, pages=pages)


@blueprint.get("/datasets/<identifier:name>")
def dataset(name: str) -> Response | str:
    with site().database.reading() as connection:
        record = revisions.find(connection, name)
    if not isinstance(record, DatasetRecord):
        abort(404, f"There is no dataset {name} here.")
    if "format" in request.args:
        return _download(record)
    overlay = site().overlay(record)
    return render_template(
        "dataset.html",
        record=record,
        view=View(record),
        name=short_name(record.iri),
        title=summary.title(record),
        canonical=overlay.page,
        json_ld=schemaorg_document(record, overlay),
        formats=FORMATS.values(),
    )


def _download(record: Record) -> Response:
    wanted = FORMATS.get(request.args["format"])
    profile = request.args.get("profile", "all")
    if wanted is None:
        abort(400, f"The formats are {', '.join(FORMATS)}.")
    if profile not in PROFILES:
        abort(400, f"The profiles are {', '.join(PROFILES)}.")
    return Response(
        wanted.write(record, Wanted(profile, site().overlay(record))).body,
        mimetype=wanted.media_type,
    )
