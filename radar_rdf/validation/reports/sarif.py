"""The report as SARIF 2.1.0, which code hosts show beside the lines of a change."""

from pathlib import Path
from urllib.parse import quote

from radar_rdf.model.findings import Finding, Severity
from radar_rdf.validation import rules
from radar_rdf.validation.batches import Report
from radar_rdf.validation.reports.text import hint
from radar_rdf.writing.rdf import to_json

_LEVELS = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.INFO: "note"}


def write(report: Report) -> bytes:
    from importlib.metadata import version  # noqa: PLC0415 - slow to load

    known = rules.all_rules()
    # A site's own rule is described by what it said.
    used = {
        f.rule: known[f.rule].meaning if f.rule in known else f.message for f in report.findings
    }
    driver = {
        "name": "radar-rdf",
        "version": version("radar-rdf"),
        "rules": [{"id": rule, "shortDescription": {"text": text}} for rule, text in used.items()],
    }
    return to_json(
        {
            "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
            "version": "2.1.0",
            "runs": [{"tool": {"driver": driver}, "results": list(map(_result, report.findings))}],
        }
    )


def _result(finding: Finding) -> dict[str, object]:
    path = Path(finding.file)
    place: dict[str, object] = {
        "artifactLocation": {
            "uri": path.as_uri() if path.is_absolute() else quote(path.as_posix())
        },
        "region": {"startLine": finding.line or 1},
    }
    message = ": ".join(filter(None, [finding.message, hint(finding)]))
    return {
        "ruleId": finding.rule,
        "level": _LEVELS[finding.severity],
        # In SARIF's text, brackets make a link and braces a placeholder.
        "message": {"text": message.translate(_ESCAPES)},
        "locations": [{"physicalLocation": place}],
    }


_ESCAPES = str.maketrans({"[": "\\[", "]": "\\]", "{": "{{", "}": "}}"})
