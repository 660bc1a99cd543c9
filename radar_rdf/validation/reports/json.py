"""The report as JSON."""

from radar_rdf.validation.batches import Report
from radar_rdf.writing.rdf import to_json

_KEYS = ("severity", "rule", "file", "line", "field", "value", "message", "suggestion")


def write(report: Report) -> bytes:
    return to_json(
        {
            "conforms": report.conforms,
            "records": report.records,
            "schemas": dict(sorted(report.schemas.items())),
            "findings": [
                {key: getattr(finding, key) for key in _KEYS} for finding in report.findings
            ],
        }
    )
