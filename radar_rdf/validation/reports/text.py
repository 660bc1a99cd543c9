"""Findings as a compiler words them."""

from collections import Counter
from collections.abc import Iterator

from radar_rdf.model.findings import Finding, Severity, counted, quoted
from radar_rdf.validation.batches import Report


def hint(finding: Finding) -> str | None:
    if finding.suggestion and f" {finding.suggestion}, " not in finding.message.replace('"', ""):
        return f"did you mean {quoted(finding.suggestion)}?"
    return None


def lines(finding: Finding) -> Iterator[str]:
    yield str(finding)
    if question := hint(finding):
        yield f"  {question}"


def write(report: Report) -> bytes:
    return "".join(f"{line}\n" for finding in report.findings for line in lines(finding)).encode()


def summary(report: Report) -> str:
    severities = Counter(finding.severity for finding in report.findings)
    return (
        f"{counted(report.records, 'record')} ({', '.join(sorted(report.schemas))}):"
        f" {counted(severities[Severity.ERROR], 'error')},"
        f" {counted(severities[Severity.WARNING], 'warning')},"
        f" {severities[Severity.INFO]:,} info"
    )


def by_rule(report: Report) -> Iterator[str]:
    """How often each rule was broken, the gravest and the commonest first."""
    counts = Counter((finding.severity, finding.rule) for finding in report.findings)
    for wanted in Severity:
        for (severity, rule), count in counts.most_common():
            if severity is wanted:
                yield f"{count:9,}  {severity:7}  {rule}"
