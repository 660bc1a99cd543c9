"""The `record` profile back to the records that it describes, by the field tables.

A faulty value stays in its part, for the shapes to judge.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, TypeVar

from pyoxigraph import RdfFormat

from radar_rdf.model.fields import Field, Part, read_value
from radar_rdf.model.findings import NOT_A_RECORD, Reporter, quoted
from radar_rdf.model.record import DataFile, Package, Record
from radar_rdf.model.terms import (
    ISO_639_3,
    RADAR,
    RDF,
    Term,
    Triple,
    compact,
    is_blank,
    is_literal,
    ntriples,
    text_of,
)
from radar_rdf.model.vocabulary import Facts, by_subject, controlled_list
from radar_rdf.reading import limits, syntaxes
from radar_rdf.schemas.radar.fields import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.schemas.radar.schema import NEWEST, VERSIONS

R = TypeVar("R", bound=RadarRecord)

_FILE_FACTS = {
    RADAR.md5: "[0-9a-fA-F]{32}",
    RADAR.size: "[0-9]{1,18}",
    RADAR.mediaType: "[A-Za-z0-9.+_-]+/[A-Za-z0-9.+_-]+",
}

Subjects = dict[Term, dict[Term, list[Term]]]
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def read_records(
    data: bytes, syntax: RdfFormat, reporter: Reporter, schema: str | None
) -> Iterator[RadarRecord]:
    """The datasets of a document, and the files and folders that belong to none of them."""
    subjects = by_subject(syntaxes.parse(data, syntax, reporter))
    datasets = [node for node, facts in subjects.items() if _is_a(DatasetRecord, facts)]
    taken = {*datasets, *(file for node in datasets for file in subjects[node].get(RADAR.file, ()))}
    files = [n for n, facts in subjects.items() if _is_a(FileRecord, facts) and n not in taken]
    records = [
        *(_dataset(subjects, node, reporter.fork(), schema) for node in datasets),
        *(_record(FileRecord, subjects, node, reporter.fork(), schema) for node in files),
    ]
    if not records:
        message = "nothing in this RDF is a radar:Dataset: only the `record` profile of RADAR's records is read"
        raise reporter.refusal(NOT_A_RECORD, None, message)
    claimed = {node for record in records for node in record.given_nodes}
    for record in records:
        _keep_given(record, subjects, claimed)
        for described in record.file_records:
            _keep_given(described, subjects, claimed)
        yield record


def _is_a(kind: type[RadarRecord], facts: Facts) -> bool:
    return kind.classes[-1] in facts.get(RDF.type, ())


def _record(
    kind: type[R], subjects: Subjects, node: Term, reporter: Reporter, schema: str | None
) -> R:
    record = kind(0)
    record.file = reporter.file
    record.schema_version = schema or _version(subjects[node], reporter)
    reader = StatementReader(subjects, record.schema_version, reporter)
    reader.fill(record, node, "the record")
    record.given_nodes = reader.nodes
    record.findings = tuple(reporter.findings)
    return record


def _version(facts: Facts, reporter: Reporter) -> str:
    declared = first_text(facts, RADAR.schemaVersion)
    if declared in VERSIONS:
        return declared
    if declared:
        message = f"radar:schemaVersion {quoted(declared)} is not known here, and was passed over"
        reporter.warning("unknown-version", None, message, value=declared)
    return NEWEST


def _dataset(
    subjects: Subjects, node: Term, reporter: Reporter, schema: str | None
) -> DatasetRecord:
    record = _record(DatasetRecord, subjects, node, reporter, schema)
    files: dict[str, DataFile] = {}
    for given in subjects[node].get(RADAR.file, ()):
        facts = subjects.get(given, {})
        path = first_text(facts, RADAR.path)
        if not path or path in files:
            message = f"the file {given} has no radar:path of its own, and was not read"
            reporter.error("file-fact", 0, message)
            continue
        files[path] = _file(record.iri, path, _well_formed(facts, given, reporter))
        if _is_a(FileRecord, facts):
            described = _record(
                FileRecord, subjects, given, Reporter(reporter.file), record.schema_version
            )
            described.file_iri = files[path].iri
            files[path].record = described
            record.given_nodes |= described.given_nodes
    size = first_number(_well_formed(subjects[node], node, reporter), RADAR.size)
    record.package = Package(tuple(files[path] for path in sorted(files)), size)
    record.findings = tuple(reporter.findings)
    return record


def _file(dataset: str, path: str, facts: Facts) -> DataFile:
    return DataFile(
        dataset,
        path,
        is_folder=RADAR.Folder in facts.get(RDF.type, ()),
        md5=first_text(facts, RADAR.md5) or None,
        size=first_number(facts, RADAR.size),
        media_type=first_text(facts, RADAR.mediaType) or None,
    )


def _well_formed(facts: Facts, node: Term, reporter: Reporter) -> Facts:
    """No shape judges what a package adds, and the views take it on trust."""
    kept = dict(facts)
    for predicate, form in _FILE_FACTS.items():
        if predicate in facts and not re.fullmatch(form, value := first_text(facts, predicate)):
            message = (
                f"{compact(predicate)} {quoted(value)} of {node} is malformed, and was not read"
            )
            reporter.error("file-fact", 0, message, value=value)
            del kept[predicate]
    return kept


def _keep_given(record: Record, subjects: Subjects, claimed: set[Term]) -> None:
    """A shared agent can lead to a part of another record, so the walk stops at those too."""
    graph: list[Triple] = []
    reached = [next(iter(record.given_nodes))]
    seen = set(reached)
    for node in reached:
        for predicate, values in subjects.get(node, {}).items():
            graph += [(node, predicate, value) for value in values]
            new = [
                v for v in values if v not in seen and (v in record.given_nodes or v not in claimed)
            ]
            seen.update(new)
            reached += new
    record.graph = graph
    record.source = ntriples(graph).encode()


def first_text(facts: Facts, predicate: Term) -> str:
    return next((text_of(term) for term in facts.get(predicate, ()) if not is_blank(term)), "")


def first_number(facts: Facts, predicate: Term) -> int | None:
    digits = first_text(facts, predicate)
    return int(digits) if re.fullmatch("[0-9]{1,18}", digits) else None


class StatementReader:
    """Reads the nodes of one record."""

    def __init__(self, subjects: Subjects, version: str, reporter: Reporter) -> None:
        self._subjects = subjects
        self._version = version
        self._reporter = reporter
        self._values_read = 0
        self.nodes: dict[Term, Part] = {}

    def fill(self, part: Part, node: Term, name: str) -> None:
        self.nodes.setdefault(node, part)
        facts = self._subjects.get(node, {})
        for row in part.fields:
            if row.rdf is None:
                self._read_nodeless(part, row, facts)
            elif issubclass(row.kind, Part):
                given = [n for n in facts.get(row.rdf, ()) if self._row_for(part, row, n) is row]
                for inner in self._in_order(row, given):
                    self._read_part(part, row, inner)
            else:
                for term in facts.get(row.rdf, ()):
                    self._read_value(part, row, name if row.is_own_text else row.name, term)

    def _read_nodeless(self, part: Part, row: Field[Any], facts: Facts) -> None:
        """The fields of such a part stand on its parent's node. A repeat makes a second part."""
        made: list[Part] = []
        for inner in row.kind.fields:
            for index, term in enumerate(facts.get(inner.rdf, ())):
                if index == len(made):
                    made.append(row.kind(0))
                    part.add(row, made[index])
                self._read_value(
                    made[index], inner, row.name if inner.is_own_text else inner.name, term
                )

    def _row_for(self, part: Part, row: Field[Any], node: Term) -> Field[Any]:
        """Rows that share a property are told apart by class, or else by what the node says."""
        facts = self._subjects.get(node, {})
        return max(
            (other for other in part.fields if other.rdf == row.rdf),
            key=lambda other: (
                other.kind.classes[-1] in facts.get(RDF.type, ()),
                sum(inner.rdf in facts for inner in other.kind.fields),
            ),
        )

    def _in_order(self, row: Field[Any], nodes: list[Term]) -> list[Term]:
        if not row.repeatable or len(nodes) <= 1:
            return nodes
        positions = {n: first_number(self._subjects.get(n, {}), RADAR.position) for n in nodes}
        if len(set(positions.values()) - {None}) < len(nodes):
            message = f"not every {row.name} has a radar:position of its own, so their order is in part the file's"
            self._reporter.warning("position", None, message, field=row.name)
        return sorted(nodes, key=lambda node: (positions[node] is None, positions[node] or 0))

    def _read_part(self, parent: Part, row: Field[Any], node: Term) -> None:
        part: Part = row.kind(0)
        rdf_class = part.classes[-1]
        if not is_literal(node):
            if rdf_class not in self._subjects.get(node, {}).get(RDF.type, ()):
                message = (
                    f"{row.name} {node} must have the class {compact(rdf_class)}, and was read so"
                )
                self._reporter.warning("node-class", None, message, field=row.name)
            self.fill(part, node, row.name)
            parent.add(row, part)
            return
        message = (
            f"{row.name} {quoted(text_of(node))} must be a node of the class {compact(rdf_class)}"
        )
        meant = (r for r in part.fields if r.is_own_text or r.attribute == part.bare_text)
        if text_row := next(meant, None):
            self._reporter.warning("node-kind", None, f"{message}, and was read so", field=row.name)
            self._read_value(part, text_row, row.name, node)
            parent.add(row, part)
        else:
            self._reporter.error("node-kind", 0, f"{message}, and was not read", field=row.name)

    def _read_value(self, part: Part, row: Field[Any], name: str, term: Term) -> None:
        self._values_read += 1
        if self._values_read > limits.ELEMENTS:  # nodes that are shared multiply
            message = f"the record has more than {limits.ELEMENTS:,} values"
            raise self._reporter.refusal(limits.RULE, None, message)
        if is_blank(term):
            message = f"{name} must be a value, not a blank node, and was not read"
            self._reporter.error("node-kind", 0, message, field=name)
            return
        written, replaced = _NOT_IN_XML.subn("\N{REPLACEMENT CHARACTER}", _spelled(row, term))
        if replaced:
            message = f"{name} {quoted(text_of(term))} has a character that XML can't hold, which was replaced"
            self._reporter.error("character", 0, message, field=name, value=text_of(term))
        current = row.as_of(self._version)
        if written.strip() or current.mandatory or not row.is_own_text:
            part.add(row, read_value(current, name, written, 0, self._reporter))


@cache
def _notations(list_name: str) -> dict[Term, str]:
    return {known.term: known.notation for known in controlled_list(list_name).concepts.values()}


def _spelled(row: Field[Any], term: Term) -> str:
    """A term as the XML would have it."""
    if row.list_name is None:
        return text_of(term)
    return _notations(row.list_name).get(term) or text_of(term).removeprefix(ISO_639_3.base)
