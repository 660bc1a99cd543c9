"""Everything there is to say about a record, or a batch of them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from radar_rdf.lifting import summary
from radar_rdf.lifting.nodes import Nodes
from radar_rdf.lifting.profiles import record_triples
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Severity
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.model.record import Record
from radar_rdf.validation.locating import Origin, to_finding
from radar_rdf.validation.shapes import shapes_for

_GRAVEST_FIRST = list(Severity)


@dataclass
class Report:
    """The findings for a batch of records."""

    records: int = 0
    """How many were checked, those that could not be read included."""
    findings: list[Finding] = field(default_factory=list)
    schemas: Counter[str] = field(default_factory=Counter)
    """How many records were read as each, such as "RADAR 9.3"."""

    @property
    def conforms(self) -> bool:
        """Whether there is no error. Warnings and advice don't count."""
        return not has_error(self.findings)

    def add(self, item: Record | Finding, findings: Iterable[Finding] = ()) -> None:
        """Counts a record and its findings, or the finding for a file that could not be read."""
        if isinstance(item, Record):
            self.schemas[item.schema] += 1
        self.records += isinstance(item, Record) or item.rule != NOT_A_RECORD
        self.findings += findings if isinstance(item, Record) else [item]


def has_error(findings: Iterable[Finding]) -> bool:
    return any(finding.severity is Severity.ERROR for finding in findings)


def validate(items: Iterable[Record | Finding]) -> Report:
    report = Report()
    for item in items:
        report.add(item, check(item) if isinstance(item, Record) else ())
    return report


def check(record: Record) -> list[Finding]:
    """The findings of the reader, the shapes and the views, in the order of the file."""
    from radar_rdf.validation import reference_engine  # noqa: PLC0415 - slow to load

    members = [record, *record.file_records] if isinstance(record, DatasetRecord) else [record]
    shapes = shapes_for(f"{record.schema_name.lower()}-{record.schema_version}")
    results = reference_engine.check(record_triples(record), shapes.path)
    origins = {
        node: Origin(member, part)
        for member in (members if results else ())
        for node, part in Nodes(member).parts.items()
    }
    located = sorted(
        ((to_finding(r, shapes.rules[r.shape], origins[r.focus]), r) for r in results),
        key=lambda pair: _order(pair[0]),
    )
    # One value can break several constraints; the gravest says enough.
    distinct: dict[object, Finding] = {}
    for finding, result in located:
        distinct.setdefault((result.focus, result.path, finding.field, finding.value), finding)
    return sorted([*reading_findings(record), *distinct.values(), *_advice(record)], key=_order)


def reading_findings(record: Record) -> list[Finding]:
    """What reading has found, in a package's files too."""
    findings = list(record.findings)
    for file in record.package.files if isinstance(record, DatasetRecord) else ():
        if described := file.description:
            findings += [described] if isinstance(described, Finding) else described.findings
    return findings


def _advice(record: Record) -> list[Finding]:
    return summary.findings(record) if isinstance(record, DatasetRecord) else []


def _order(finding: Finding) -> tuple[str, int, int, str, str]:
    gravity = _GRAVEST_FIRST.index(finding.severity)
    return finding.file, finding.line or 0, gravity, finding.rule, finding.message
