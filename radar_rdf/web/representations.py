"""A record as a page, or in one of the formats."""

from flask import Response, abort, render_template, request

from radar_rdf.lifting.profiles import PROFILES, Overlay, schemaorg_document
from radar_rdf.model.record import Record
from radar_rdf.web.site import site
from radar_rdf.writing.documents import Wanted
from radar_rdf.writing.formats import FORMATS, Format


def present(template: str, record: Record, page: str, **context: object) -> Response | str:
    overlay = site().overlay(page)
    formats = {name: row for name, row in FORMATS.items() if row.holds(record)}
    if "format" in request.args:
        return _download(record, formats, overlay)
    return render_template(
        template,
        record=record,
        canonical=page,
        json_ld=schemaorg_document(record, overlay),
        formats=formats.values(),
        **context,
    )


def _download(record: Record, formats: dict[str, Format], overlay: Overlay) -> Response:
    wanted = formats.get(request.args["format"])
    profile = request.args.get("profile", "all")
    if wanted is None:
        abort(400, f"The formats are {', '.join(formats)}.")
    if profile not in PROFILES:
        abort(400, f"The profiles are {', '.join(PROFILES)}.")
    return Response(wanted.write(record, Wanted(profile, overlay)).body, mimetype=wanted.media_type)
