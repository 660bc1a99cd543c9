"""The page on the quality of the metadata, and each rule's spreadsheet."""

import tempfile
from contextlib import ExitStack

from flask import Blueprint, Response, abort, render_template, send_file
from flask_babel import gettext as _

from radar_rdf.model.identifiers import dataset_path
from radar_rdf.schemas import SCHEMAS
from radar_rdf.sparql.formats import FOR_SOLUTIONS
from radar_rdf.store import refusals
from radar_rdf.store.quality import completeness, completeness_by_year, concerned, findings_by_rule
from radar_rdf.store.search import Search
from radar_rdf.validation import rules
from radar_rdf.validation.advice import advice
from radar_rdf.web.search import Asked
from radar_rdf.web.site import site
from radar_rdf.writing.spreadsheets import write_csv, write_xlsx

blueprint = Blueprint("quality", __name__)

_WRITERS = {"xlsx": write_xlsx, "csv": write_csv}
_COLUMNS = ("identifier", "title", "page", "line", "field", "message")


@blueprint.get("/quality")
def quality() -> str:
    with site().database.reading() as connection:
        years = completeness_by_year(connection)
        findings = findings_by_rule(connection)
        refused = refusals.counts(connection)
    return render_template(
        "quality.html",
        total=sum(year.datasets for year in years),
        shares=completeness(years),
        years=years,
        findings=findings,
        refused=refused,
        rules=rules.all_rules(),
        by_example={rule for schema in SCHEMAS for rule in rules.of_shapes(schema)},
        advice=advice,
        asked=Asked(Search(), None),
    )


@blueprint.get("/quality/<rule>.<any(xlsx, csv):extension>")
def spreadsheet(rule: str, extension: str) -> Response:
    """By way of a file, so that a slow download holds neither memory nor a transaction."""
    if rule not in rules.all_rules():
        abort(404, _("There is no rule %(rule)s.", rule=rule))
    if not site().query_rate.admits():
        abort(429)
    home = site().home
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        with site().database.reading() as connection:
            rows = (
                (
                    one.name,
                    one.title,
                    home + dataset_path(one.name),
                    one.line,
                    one.field,
                    one.message,
                )
                for one in concerned(connection, rule)
            )
            _WRITERS[extension](file, _COLUMNS, rows)
        on_failure.pop_all()
    file.seek(0)
    media_type = FOR_SOLUTIONS[extension].media_type
    return send_file(file, media_type, as_attachment=True, download_name=f"{rule}.{extension}")
