"""A record as a page or in one of the formats, or its tombstone."""

from collections.abc import Callable, Iterable, Mapping

from flask import Response, abort, make_response, render_template

from radar_rdf.catalog.revisions import Entry
from radar_rdf.lifting.profiles import schemaorg_document
from radar_rdf.model.identifiers import file_stem, short_name
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.model.record import Record
from radar_rdf.web import negotiation, signposting
from radar_rdf.web.signposting import Link
from radar_rdf.web.site import site
from radar_rdf.writing.citations import Citation
from radar_rdf.writing.documents import Wanted
from radar_rdf.writing.formats import FORMATS, Format


def published(entry: Entry | None, name: str) -> Record:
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


def present(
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
