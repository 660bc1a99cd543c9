"""A report, written out."""

import json
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import asdict

from radar_rdf.model.findings import Finding, Severity, quoted
from radar_rdf.validation.checking import Report


def lines(finding: Finding) -> Iterator[str]:
    yield str(finding)
    if finding.suggestion and finding.suggestion not in finding.message:
        yield f"  did you mean {quoted(finding.suggestion)}?"


def as_text(report: Report) -> str:
    return "".join(f"{line}\n" for finding in report.findings for line in lines(finding))


def as_json(report: Report) -> str:
    document = {
        "conforms": report.conforms,
        "records": report.records,
        "schemas": dict(sorted(report.schemas.items())),
        "findings": [asdict(finding) for finding in report.findings],
    }
    return json.dumps(document, ensure_ascii=False, indent=2) + "\n"


REPORT_FORMATS: dict[str, Callable[[Report], str]] = {"text": as_text, "json": as_json}


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def summary(report: Report) -> str:
    severities = Counter(finding.severity for finding in report.findings)
    schemas = ", ".join(sorted(report.schemas))
    return (
        f"{counted(report.records, 'record')} ({schemas}):"
        f" {counted(severities[Severity.ERROR], 'error')},"
        f" {counted(severities[Severity.WARNING], 'warning')},"
        f" {severities[Severity.INFO]:,} info"
    )
