"""One record to its documents in a format, with the findings on what was written."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from radar_rdf.mappings.profiles import lift, shortfalls
from radar_rdf.model.description import Description, Overlay
from radar_rdf.model.findings import NOT_CARRIED, Finding, Reporter, Severity
from radar_rdf.model.record import Record
from radar_rdf.model.terms import compact, is_literal, language_of
from radar_rdf.schemas import describe
from radar_rdf.validation.doubts import KIND_UNKNOWN
from radar_rdf.validation.policy import Policy
from radar_rdf.validation.records import Checked, check, reading_findings
from radar_rdf.writing import Wanted, Written
from radar_rdf.writing.formats import FORMATS, RDF_FORMATS

# Of the warnings for what RADAR's XSD refuses, this alone can't be repaired.
_BEYOND_REPAIR = "identifier-slashes"


class Converted(NamedTuple):
    documents: list[tuple[str, bytes]]
    """Each with its record's IRI."""
    checked: Checked


def convert(
    record: Record | Finding,
    to: str,
    wanted: Wanted,
    *,
    validate: bool,
    each: bool,
    overlay: Overlay | None = None,
) -> Converted:
    """`each` says that there is room for a document for each described file of a package."""
    target = FORMATS[to]
    if isinstance(record, Finding):
        return Converted([], Checked.of(record, [record]))
    reporter = Reporter(record.file)
    description = describe(record, overlay)
    is_all_in_one = target.join or target.describes_files
    files = [] if is_all_in_one else [describe(file) for file in record.file_records]
    if files and not (each and target.holds(files[0])):
        advice = ": -o DIR/ writes a document for each" if target.holds(files[0]) else ""
        reporter.warning(NOT_CARRIED, None, f"the descriptions of its files were left out{advice}")
        files = []
    documents, findings = [], reporter.findings + _unread_statements(description)
    for member in (description, *files):
        written = target.write(member, wanted)
        findings += [*_faults(member, written, validate=validate), *written.findings]
        if to in RDF_FORMATS:
            findings += shortfalls(member, wanted.profile)
        if written.body:
            documents.append((member.record.iri, written.body))
    if to in RDF_FORMATS and wanted.profile != "record":  # where an agent then lacks its class
        findings = [replace(f, is_advice=False) if f.rule == KIND_UNKNOWN else f for f in findings]
    findings.sort(key=lambda found: (found.file, found.line or 0))
    return Converted(documents, Checked.of(record, findings))


def _faults(description: Description, written: Written, *, validate: bool) -> Iterator[Finding]:
    if written.record and written.record.schema_name != description.record.schema_name:
        yield from _needs(written.record, validate=validate)
        return
    checked = describe(written.record) if written.record else description
    for finding in check(checked) if validate else reading_findings(checked.record):
        refused = written.record and finding.rule == _BEYOND_REPAIR
        yield replace(finding, severity=Severity.ERROR) if refused else finding


def _needs(draft: Record, *, validate: bool) -> Iterator[Finding]:
    """A draft is meant to lack things, so they don't fail it. Without their list it is of no use."""
    assigned = Policy.of((), (), draft=True, engine=Policy().engine).ignored
    read = reading_findings(draft)
    for finding in check(describe(draft)):
        if finding in read:
            yield finding
        elif finding.rule in assigned:
            yield replace(finding, severity=Severity.INFO, is_advice=False)
        elif finding.severity is Severity.ERROR:
            message = f"still needed in the draft: {finding.message}"
            yield replace(finding, severity=Severity.WARNING, message=message)
        elif validate:
            yield finding


def _unread_statements(description: Description) -> list[Finding]:
    """What RDF input says of a record that no format will say again.

    The reader knows the fields, but only lifting knows which statements follow from them.
    """
    record = description.record
    if record.graph is None:
        return []
    members = [record, *record.file_records]
    parts = {node: part for member in members for node, part in member.parts_by_node().items()}
    triples = lift(description)
    lifted = {(parts.get(subject), predicate) for subject, predicate, _ in triples}
    said = {value for _, _, value in triples}
    lost: dict[str, None] = {}
    for subject, predicate, value in record.graph:
        if subject in record.given_nodes:
            name = compact(predicate) or predicate
            if (record.given_nodes[subject], predicate) not in lifted:
                lost[f"{name} was left out: {record.schema_name} has no field for it there"] = None
            elif is_literal(value) and language_of(value) and (value not in said):
                lost[
                    f"the language tag of {name} was left out: {record.schema_name} has none there"
                ] = None
    reporter = Reporter(record.file)
    for message in lost:
        reporter.warning(NOT_CARRIED, None, message)
    return reporter.findings
