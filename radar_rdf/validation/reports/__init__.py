"""A report, written out: a module for each format."""

from collections.abc import Callable

from radar_rdf.validation.batches import Report
from radar_rdf.validation.reports import json, junit, sarif, shacl, text

Writer = Callable[[Report, bool], bytes]
"""Takes the report, and whether a warning is a failure."""

REPORT_FORMATS: dict[str, Writer] = {
    "text": lambda report, _strict: text.write(report),
    "json": lambda report, _strict: json.write(report),
    "sarif": lambda report, _strict: sarif.write(report),
    "junit": lambda report, strict: junit.write(report, strict=strict),
    "turtle": lambda report, _strict: shacl.write(report),
}
