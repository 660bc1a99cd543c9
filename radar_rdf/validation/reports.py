"""A report as text, JSON, SARIF, JUnit XML or a SHACL validation report."""

from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from urllib.parse import quote

from lxml import etree

from radar_rdf.model.findings import (
    SHACL_SEVERITIES,
    Finding,
    Severity,
    counted,
    fails,
    printable,
    quoted,
)
from radar_rdf.model.terms import RADAR, RDF, SH, XSD, Term, integer, literal
from radar_rdf.validation import rules
from radar_rdf.validation.batches import Report
from radar_rdf.writing.rdf import to_json, turtle

# The message of these rules already says what the value was read as.
_READ_AS_SUGGESTED = ("name", "spelling")

_KEYS = ("severity", "rule", "file", "line", "field", "value", "message", "suggestion")
_LEVELS = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.INFO: "note"}
# GitHub rejects a run that has more.
_MOST_SARIF_RESULTS = 25_000
_ESCAPES = str.maketrans({"[": "\\[", "]": "\\]", "{": "{{", "}": "}}"})


def hint(finding: Finding) -> str | None:
    if finding.suggestion and finding.rule not in _READ_AS_SUGGESTED:
        return f"did you mean {quoted(finding.suggestion)}?"
    return None


def lines(finding: Finding) -> Iterator[str]:
    yield str(finding)
    if question := hint(finding):
        yield f"  {question}"


def _text_report(report: Report) -> bytes:
    return "".join(f"{line}\n" for finding in report.findings for line in lines(finding)).encode()


def summary(report: Report) -> str:
    severities = Counter(finding.severity for finding in report.findings)
    schemas = ", ".join(sorted(report.schemas))
    return f"{counted(report.records, 'record')} ({schemas}): {_tally(severities)}"


def _tally(severities: Counter[Severity]) -> str:
    return (
        f"{counted(severities[Severity.ERROR], 'error')},"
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


def _json_report(report: Report) -> bytes:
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


def _sarif_report(report: Report) -> bytes:
    from importlib.metadata import version  # noqa: PLC0415 - slow to load

    known, findings = rules.all_rules(), report.findings
    if len(findings) > _MOST_SARIF_RESULTS:
        findings = gravest_first(findings)[:_MOST_SARIF_RESULTS]
    # A site's own rule is described by what it said.
    used = {f.rule: known[f.rule].meaning if f.rule in known else f.message for f in findings}
    driver = {
        "name": "radar-rdf",
        "version": version("radar-rdf"),
        "rules": [{"id": rule, "shortDescription": {"text": text}} for rule, text in used.items()],
    }
    return to_json(
        {
            "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
            "version": "2.1.0",
            "runs": [{"tool": {"driver": driver}, "results": list(map(_result, findings))}],
        }
    )


def left_out_of_sarif(report: Report) -> str | None:
    left_out = Counter(f.severity for f in gravest_first(report.findings)[_MOST_SARIF_RESULTS:])
    if not left_out:
        return None
    return (
        f"left {counted(left_out.total(), 'finding')} out of the report ({_tally(left_out)}):"
        f" GitHub takes at most {_MOST_SARIF_RESULTS:,}, and --format json has all"
    )


def gravest_first(findings: list[Finding]) -> list[Finding]:
    return [finding for wanted in Severity for finding in findings if finding.severity is wanted]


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


def _junit_report(report: Report, *, strict: bool) -> bytes:
    by_file: dict[str, list[Finding]] = {file: [] for file in report.files}
    for finding in report.findings:
        by_file.setdefault(finding.file, []).append(finding)
    root = etree.Element("testsuites")
    suite = etree.SubElement(root, "testsuite", name="radar-rdf validate")
    for file, findings in by_file.items():
        name = printable(file)
        case = etree.SubElement(suite, "testcase", classname="radar-rdf", name=name, file=name)
        if failing := [finding for finding in findings if fails(finding, strict=strict)]:
            first = failing[0]
            failure = etree.SubElement(
                case, "failure", type=printable(first.rule), message=printable(first.message)
            )
            failure.text = _text(failing)
        if others := [finding for finding in findings if not fails(finding, strict=strict)]:
            etree.SubElement(case, "system-out").text = _text(others)
    for element in (root, suite):
        element.set("tests", str(len(suite)))
        element.set("failures", str(len(suite.findall("testcase/failure"))))
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _text(findings: list[Finding]) -> str:
    return "\n".join(line for finding in findings for line in lines(finding))


def _shacl_report(report: Report) -> bytes:
    """SHACL has a graph conform only if there is no result at all, advice included."""
    nodes = {f"_:result{number}": finding for number, finding in enumerate(report.findings, 1)}
    triples = [
        ("_:report", RDF.type, SH.ValidationReport),
        ("_:report", SH.conforms, literal("false" if nodes else "true", XSD.boolean)),
        *(("_:report", SH.result, node) for node in nodes),
    ]
    for node, finding in nodes.items():
        triples += [(node, predicate, value) for predicate, value in _facts(finding) if value]
    return turtle(triples)


def _facts(finding: Finding) -> Iterator[tuple[Term, Term | None]]:
    yield RDF.type, SH.ValidationResult
    yield SH.resultSeverity, SHACL_SEVERITIES[finding.severity]
    yield SH.resultMessage, literal(finding.message)
    if result := finding.shacl_result:
        yield SH.focusNode, result.focus
        yield SH.resultPath, result.path
        yield SH.value, result.value
        yield SH.sourceConstraintComponent, result.component
        yield SH.sourceShape, result.shape
    else:  # every result needs these two
        yield SH.focusNode, literal(finding.file)
        yield SH.sourceConstraintComponent, RADAR.SourceConstraintComponent
    yield RADAR.rule, literal(finding.rule)
    yield RADAR.sourceFile, literal(finding.file)
    yield RADAR.sourceLine, integer(finding.line) if finding.line else None


# Each takes the report, and whether a warning is a failure.
REPORT_FORMATS: dict[str, Callable[[Report, bool], bytes]] = {
    "text": lambda report, _strict: _text_report(report),
    "json": lambda report, _strict: _json_report(report),
    "sarif": lambda report, _strict: _sarif_report(report),
    "junit": lambda report, strict: _junit_report(report, strict=strict),
    "turtle": lambda report, _strict: _shacl_report(report),
}
