"""The `record` profile back to the records that it describes."""

import re
from collections.abc import Iterator
from typing import TypeVar

from pyoxigraph import RdfFormat

from radar_rdf.model import versions
from radar_rdf.model.findings import NOT_A_RECORD, quoted
from radar_rdf.model.radar import DataFile, DatasetRecord, FileRecord, Package, RadarRecord
from radar_rdf.model.terms import RADAR, RDF, Term, Triple, compact, ntriples
from radar_rdf.model.vocabulary import Facts, by_subject
from radar_rdf.reading import syntaxes
from radar_rdf.reading.notes import Notes
from radar_rdf.reading.statements import StatementReader, Subjects, first_number, first_text

R = TypeVar("R", bound=RadarRecord)

_FILE_FACTS = {
    RADAR.md5: "[0-9a-fA-F]{32}",
    RADAR.size: "[0-9]{1,18}",
    RADAR.mediaType: "[A-Za-z0-9.+_-]+/[A-Za-z0-9.+_-]+",
}


def read_records(
    data: bytes, syntax: RdfFormat, notes: Notes, schema: str | None
) -> Iterator[RadarRecord]:
    """The datasets of a document, and the files and folders that belong to none of them."""
    subjects = by_subject(syntaxes.parse(data, syntax, notes))
    datasets = [node for node, facts in subjects.items() if _is_a(DatasetRecord, facts)]
    taken = {*datasets, *(file for node in datasets for file in subjects[node].get(RADAR.file, ()))}
    files = [n for n, facts in subjects.items() if _is_a(FileRecord, facts) and n not in taken]
    records = [
        *(_dataset(subjects, node, notes.fork(), schema) for node in datasets),
        *(_record(FileRecord, subjects, node, notes.fork(), schema) for node in files),
    ]
    if not records:
        message = "nothing in this RDF is a radar:Dataset: only the `record` profile of RADAR's records is read"
        raise notes.refusal(NOT_A_RECORD, None, message)
    claimed = {node for record in records for node in record.nodes}
    for record in records:
        _keep_given(record, subjects, claimed)
        for described in record.file_records if isinstance(record, DatasetRecord) else ():
            _keep_given(described, subjects, claimed)
        yield record


def _is_a(kind: type[RadarRecord], facts: Facts) -> bool:
    return kind.classes[-1] in facts.get(RDF.type, ())


def _record(kind: type[R], subjects: Subjects, node: Term, notes: Notes, schema: str | None) -> R:
    record = kind(0)
    record.file = notes.file
    record.schema_version = schema or _version(subjects[node], notes)
    reader = StatementReader(subjects, record.schema_version, notes)
    reader.fill(record, node, "the record")
    record.nodes = reader.nodes
    record.findings = tuple(notes.findings)
    return record


def _version(facts: Facts, notes: Notes) -> str:
    declared = first_text(facts, RADAR.schemaVersion)
    if declared in versions.VERSIONS:
        return declared
    if declared:
        message = f"radar:schemaVersion {quoted(declared)} is not known here, and was passed over"
        notes.warning("unknown-version", None, message, value=declared)
    return versions.NEWEST


def _dataset(subjects: Subjects, node: Term, notes: Notes, schema: str | None) -> DatasetRecord:
    record = _record(DatasetRecord, subjects, node, notes, schema)
    files: dict[str, DataFile] = {}
    for given in subjects[node].get(RADAR.file, ()):
        facts = subjects.get(given, {})
        path = first_text(facts, RADAR.path)
        if not path or path in files:
            message = f"the file {given} has no radar:path of its own, and was not read"
            notes.error("file-fact", 0, message)
            continue
        files[path] = _file(path, _well_formed(facts, given, notes))
        if _is_a(FileRecord, facts):
            described = _record(
                FileRecord, subjects, given, Notes(notes.file), record.schema_version
            )
            described.address = files[path].iri(record.iri)
            files[path].description = described
            record.nodes |= described.nodes
    size = first_number(_well_formed(subjects[node], node, notes), RADAR.size)
    record.package = Package(tuple(files[path] for path in sorted(files)), size)
    record.findings = tuple(notes.findings)
    return record


def _file(path: str, facts: Facts) -> DataFile:
    return DataFile(
        path,
        is_folder=RADAR.Folder in facts.get(RDF.type, ()),
        md5=first_text(facts, RADAR.md5) or None,
        size=first_number(facts, RADAR.size),
        media_type=first_text(facts, RADAR.mediaType) or None,
    )


def _well_formed(facts: Facts, node: Term, notes: Notes) -> Facts:
    """No shape judges what a package adds, and the views take it on trust."""
    kept = dict(facts)
    for predicate, form in _FILE_FACTS.items():
        if predicate in facts and not re.fullmatch(form, value := first_text(facts, predicate)):
            message = (
                f"{compact(predicate)} {quoted(value)} of {node} is malformed, and was not read"
            )
            notes.error("file-fact", 0, message, value=value)
            del kept[predicate]
    return kept


def _keep_given(record: RadarRecord, subjects: Subjects, claimed: set[Term]) -> None:
    """A shared agent can lead to a part of another record, so the walk stops at those too."""
    graph: list[Triple] = []
    reached = [next(iter(record.nodes))]
    seen = set(reached)
    for node in reached:
        for predicate, values in subjects.get(node, {}).items():
            graph += [(node, predicate, value) for value in values]
            new = [v for v in values if v not in seen and (v in record.nodes or v not in claimed)]
            seen.update(new)
            reached += new
    record.graph = graph
    record.source = ntriples(graph).encode()
