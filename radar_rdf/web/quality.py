"""The page on the quality of the metadata."""

from flask import Blueprint, render_template

from radar_rdf.store import lookups
from radar_rdf.store.quality import completeness, findings_by_rule
from radar_rdf.store.search import Search
from radar_rdf.validation import rules
from radar_rdf.web.search import Asked
from radar_rdf.web.site import site

blueprint = Blueprint("quality", __name__)


@blueprint.get("/quality")
def quality() -> str:
    with site().database.reading() as connection:
        total = lookups.count_datasets(connection)
        filled = completeness(connection)
        findings = findings_by_rule(connection)
    fullest_first = sorted(filled, key=lambda name: -filled[name].having / filled[name].of)
    return render_template(
        "quality.html",
        total=total,
        fields=[(name, filled[name].having) for name in fullest_first],
        possible={name: share.of for name, share in filled.items()},
        findings=findings,
        rules=rules.all_rules(),
        asked=Asked(Search(), None),
    )
