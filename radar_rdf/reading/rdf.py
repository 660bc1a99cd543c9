"""The `record` profile back to the records that it describes, by the field tables.

A faulty value stays in its part, for the shapes to judge.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, TypeVar, Unpack

from pyoxigraph import RdfFormat

from radar_rdf.model.entities import AccessRight
from radar_rdf.model.fields import XML_LANG, Field, Part, read_value
from radar_rdf.model.findings import NOT_A_RECORD, Details, Finding, Reporter, at_node, quoted
from radar_rdf.model.record import DataFile, Package, Record
from radar_rdf.model.terms import (
    DCAT,
    DCT,
    FOAF,
    ISO_639_3,
    R3D,
    RADAR,
    RDF,
    SCHEMA,
    Term,
    Triple,
    compact,
    is_blank,
    is_literal,
    language_of,
    ntriples,
    text_of,
)
from radar_rdf.model.vocabulary import Facts, by_subject, controlled_list
from radar_rdf.reading import limits, syntaxes, xml
from radar_rdf.schemas import schema_of
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.radar.fields import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.schemas.radar.schema import NEWEST, VERSIONS
from radar_rdf.schemas.re3data.fields import RepositoryRecord

R = TypeVar("R", bound=RadarRecord)

_ACCESS = {text_of(RADAR.UnknownAccess): None} | {right.iri: right for right in AccessRight}
_FILE_FACTS = {
    RADAR.access: "|".join(map(re.escape, _ACCESS)),
    RADAR.md5: "[0-9a-fA-F]{32}",
    RADAR.size: "[0-9]{1,18}",
    RADAR.mediaType: "[A-Za-z0-9.+_-]+/[A-Za-z0-9.+_-]+",
}

_VIEW_CLASSES = {DCAT.Dataset, SCHEMA.Dataset, DCAT.CatalogRecord}


class _Statements:
    """Those of one document."""

    def __init__(self, lines: dict[Triple, int]) -> None:
        self.lines = lines
        self.subjects = by_subject(list(lines))

    def about(self, node: Term) -> Facts:
        return self.subjects.get(node, {})

    def instances(self, rdf_class: Term) -> list[Term]:
        return [n for n, facts in self.subjects.items() if rdf_class in facts.get(RDF.type, ())]

    def line_of(self, node: Term) -> int:
        """Where the first thing is said of it."""
        said = ((node, p, value) for p, values in self.about(node).items() for value in values)
        return min(map(self.lines.__getitem__, said), default=0)

    def first_line(self, node: Term, predicate: Term) -> int:
        return self.lines[node, predicate, self.about(node)[predicate][0]]


def read_records(
    data: bytes,
    syntax: RdfFormat,
    reporter: Reporter,
    schema: str | None,
    *,
    is_stored: bool = False,
) -> Iterator[Record]:
    """A document's datasets, the files and folders that belong to none, and its repositories."""
    given = _Statements(syntaxes.parse(data, syntax, reporter, is_stored=is_stored))
    datasets = given.instances(RADAR.Dataset)
    taken = {
        *datasets,
        *(file for node in datasets for file in given.about(node).get(RADAR.file, ())),
    }
    files = [node for node in given.instances(RADAR.FileRecord) if node not in taken]
    resources = [node for node in given.instances(RADAR.DataCiteRecord) if node not in taken]
    records: list[Record] = [
        *(_dataset(given, node, reporter.fork(), schema) for node in datasets),
        *(_record(FileRecord, given, node, reporter.fork(), schema) for node in files),
        *(_resource(given, node, reporter.fork()) for node in resources),
        *(_repository(given, *nodes, reporter.fork()) for nodes in _entries(given)),
    ]
    if not records:
        message = "nothing in this RDF is a radar:Dataset, a radar:DataCiteRecord or an r3d:Repository: only the `record` profile is read"
        raise reporter.refusal(NOT_A_RECORD, None, message)
    claimed = {node for record in records for node in record.given_nodes}
    reached: set[Term] = set()
    for record in records:
        for member in (record, *record.file_records):
            reached |= _keep_given(member, given, claimed)
    _report_views_alone(given, reached, reporter)
    records[0].findings += tuple(reporter.findings)
    yield from records


def _report_views_alone(given: _Statements, reached: set[Term], reporter: Reporter) -> None:
    """Beside a record, a dataset with no `record` profile would seem to have been checked."""
    for node, facts in given.subjects.items():
        is_described = DCT.title in facts or SCHEMA.name in facts or FOAF.primaryTopic in facts
        if node not in reached and is_described and _VIEW_CLASSES & set(facts.get(RDF.type, ())):
            message = f"{node} has no `record` profile, and was not read"
            reporter.warning("left-out", given.line_of(node), message)


def _entries(given: _Statements) -> Iterator[tuple[Term, Term]]:
    """Each entry with its repository. Where one of the two is lacking, the other stands for it."""
    described = set()
    for entry, facts in given.subjects.items():
        nodes = [node for node in facts.get(R3D.repository, ()) if not is_literal(node)]
        if nodes or R3D.Entry in facts.get(RDF.type, ()):
            described.update(nodes or [entry])
            yield from ((entry, node) for node in nodes or [entry])
    yield from ((node, node) for node in given.instances(R3D.Repository) if node not in described)


def _repository(given: _Statements, entry: Term, node: Term, reporter: Reporter) -> Record:
    record = RepositoryRecord(given.line_of(node))
    if (declared := first_text(given.about(entry), RADAR.schemaVersion)) in schema_of(
        record
    ).versions:
        record.schema_version = declared
    _StatementReader(given, record, reporter).read(node, entry)
    return record


def _resource(given: _Statements, node: Term, reporter: Reporter) -> Record:
    record = DataCiteRecord(given.line_of(node))
    _StatementReader(given, record, reporter).read(node, node)
    return record


def _is_a(kind: type[RadarRecord], facts: Facts) -> bool:
    return kind.classes[-1] in facts.get(RDF.type, ())


def _record(
    kind: type[R], given: _Statements, node: Term, reporter: Reporter, schema: str | None
) -> R:
    record = kind(given.line_of(node))
    record.schema_version = schema or _version(given, node, reporter)
    _StatementReader(given, record, reporter).read(node, node)
    return record


def _version(given: _Statements, node: Term, reporter: Reporter) -> str:
    declared = first_text(given.about(node), RADAR.schemaVersion)
    if declared in VERSIONS:
        return declared
    if declared:
        message = f"radar:schemaVersion {quoted(declared)} of {node} is not known here, and was passed over"
        line = given.first_line(node, RADAR.schemaVersion)
        reporter.warning("unknown-version", line, message, value=declared)
    return NEWEST


def _dataset(
    given: _Statements, node: Term, reporter: Reporter, schema: str | None
) -> DatasetRecord:
    record = _record(DatasetRecord, given, node, reporter.fork(), schema)
    files: dict[str, DataFile] = {}
    for file in given.about(node).get(RADAR.file, ()):
        path = first_text(given.about(file), RADAR.path)
        if not path or path in files:
            message = f"the file {file} has no radar:path of its own, and was not read"
            reporter.error("file-fact", given.lines[node, RADAR.file, file], message)
            continue
        files[path] = _file(record.iri, path, _well_formed(given, file, reporter))
        if _is_a(FileRecord, given.about(file)):
            own = Reporter(reporter.file)
            own.source_text = reporter.source_text
            described = _record(FileRecord, given, file, own, record.schema_version)
            described.file_iri = files[path].iri
            files[path].record = described
            record.given_nodes |= described.given_nodes
    facts = _well_formed(given, node, reporter)
    stated = first_text(facts, RADAR.access)
    access = _ACCESS.get(stated)
    record.package = Package(
        tuple(files[path] for path in sorted(files)),
        first_number(facts, RADAR.size),
        "its radar:access is not PUBLIC" if stated and access is not AccessRight.PUBLIC else None,
        access,
    )
    record.findings += tuple(reporter.findings)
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


def _well_formed(given: _Statements, node: Term, reporter: Reporter) -> Facts:
    """No shape judges what a package adds, and the views take it on trust."""
    facts = dict(given.about(node))
    for predicate, form in _FILE_FACTS.items():
        if predicate in facts and not re.fullmatch(form, value := first_text(facts, predicate)):
            message = (
                f"{compact(predicate)} {quoted(value)} of {node} is malformed, and was not read"
            )
            reporter.error("file-fact", given.first_line(node, predicate), message, value=value)
            del facts[predicate]
    return facts


def _keep_given(record: Record, given: _Statements, claimed: set[Term]) -> set[Term]:
    """Gives the nodes that it leads to.

    A shared agent can lead to a part of another record, so the walk stops at those too.
    """
    graph: list[Triple] = []
    reached = [next(iter(record.given_nodes))]
    seen = set(reached)
    for node in reached:
        for predicate, values in given.about(node).items():
            graph += [(node, predicate, value) for value in values]
            new = [
                v for v in values if v not in seen and (v in record.given_nodes or v not in claimed)
            ]
            seen.update(new)
            reached += new
    record.graph = graph
    record.source = ntriples(graph).encode()
    return seen


def first_text(facts: Facts, predicate: Term) -> str:
    return next((text_of(term) for term in facts.get(predicate, ()) if not is_blank(term)), "")


def first_number(facts: Facts, predicate: Term) -> int | None:
    digits = first_text(facts, predicate)
    return int(digits) if re.fullmatch("[0-9]{1,18}", digits) else None


class _StatementReader:
    """Reads the nodes of one record."""

    def __init__(self, given: _Statements, record: Record, reporter: Reporter) -> None:
        self._given = given
        self._record = record
        self._reporter = reporter
        self._values_read = 0
        self._placed: dict[Finding, Term] = {}
        """The node that each of its own findings is about."""
        self._holders: dict[tuple[int | None, str | None], Term] = {}
        """The node that has a value, by the value's line and text."""

    def read(self, node: Term, entry: Term) -> None:
        """`entry` has the fields that are about a registry's entry."""
        record, reporter = self._record, self._reporter
        record.file, record.source_text = reporter.file, reporter.source_text
        record.given_nodes[entry] = record
        of_document = set(reporter.findings)
        self._fill(record, node, "the record", entry)
        schema_of(record).finish(record, reporter)
        record.findings = tuple(
            f
            if f in of_document
            else at_node(f, self._placed.get(f) or self._holders.get((f.line, f.value), node))
            for f in record.findings
        )

    def _fill(self, part: Part, node: Term, name: str, entry: Term = "") -> None:
        self._record.given_nodes.setdefault(node, part)
        for row in part.fields:
            holder = entry if row.of_entry else node
            if row.rdf is None:
                self._read_nodeless(part, row, holder)
                continue
            said = [(holder, row.rdf, term) for term in self._given.about(holder).get(row.rdf, ())]
            if row.holds_parts:
                own = [triple for triple in said if self._row_for(part, row, triple[2]) is row]
                for triple in self._in_order(row, own):
                    self._read_part(part, row, triple)
            else:
                for triple in self._as_ordered(row, holder, said):
                    self._read_value(part, row, name if row.is_own_text else row.name, triple)

    def _as_ordered(self, row: Field[Any], holder: Term, said: list[Triple]) -> list[Triple]:
        """The nodes that order plain values count only while they agree with those values."""
        if row.ordered_by is None:
            return said
        about = self._given.about
        links = [(holder, row.ordered_by, node) for node in about(holder).get(row.ordered_by, ())]
        nodes = [link[2] for link in self._in_order(row, links)]
        values = [value for node in nodes for value in about(node).get(RDF.value, ())]
        by_value = {triple[2]: triple for triple in said}
        return [by_value[value] for value in values] if set(values) == set(by_value) else said

    def _read_nodeless(self, part: Part, row: Field[Any], node: Term) -> None:
        """The fields of such a part stand on its parent's node. A repeat makes a second part."""
        made: list[Part] = []
        for inner in row.kind.fields:
            name = row.name if inner.is_own_text else inner.name
            for index, term in enumerate(self._given.about(node).get(inner.rdf, ())):
                triple = (node, inner.rdf, term)
                if index == len(made):
                    made.append(row.kind(self._given.lines[triple]))
                    part.add(row, made[index])
                self._read_value(made[index], inner, name, triple)

    def _row_for(self, part: Part, row: Field[Any], node: Term) -> Field[Any]:
        """Rows that share a property are told apart by class, or else by what the node says."""
        facts = self._given.about(node)
        return max(
            (other for other in part.fields if other.rdf == row.rdf),
            key=lambda other: (
                other.kind.classes[-1] in facts.get(RDF.type, ()),
                sum(inner.rdf in facts for inner in other.kind.fields),
            ),
        )

    def _in_order(self, row: Field[Any], links: list[Triple]) -> list[Triple]:
        if len(links) <= 1:
            return links
        if not row.repeatable:  # so it has no position, but a repeat's name ends in a number
            return sorted(links, key=lambda link: (len(link[2]), link[2]))
        positions = {t: first_number(self._given.about(t[2]), RADAR.position) for t in links}
        if len(set(positions.values()) - {None}) < len(links):
            message = f"not every {row.name} has a radar:position of its own, so their order is in part the file's"
            self._report(self._reporter.warning, "position", links[0], message, field=row.name)
        return sorted(links, key=lambda link: (positions[link] is None, positions[link] or 0))

    def _read_part(self, parent: Part, row: Field[Any], link: Triple) -> None:
        node, warning = link[2], self._reporter.warning
        part: Part = row.kind(self._given.line_of(node) or self._given.lines[link])
        rdf_class = part.classes[-1]
        if not is_literal(node):
            if rdf_class not in self._given.about(node).get(RDF.type, ()):
                message = (
                    f"{row.name} {node} must have the class {compact(rdf_class)}, and was read so"
                )
                self._report(warning, "node-class", link, message, field=row.name)
            self._fill(part, node, row.name)
            parent.add(row, part)
            return
        message = (
            f"{row.name} {quoted(text_of(node))} must be a node of the class {compact(rdf_class)}"
        )
        meant = (r for r in part.fields if r.is_own_text or r.attribute == part.bare_text)
        if text_row := next(meant, None):
            self._report(warning, "node-kind", link, f"{message}, and was read so", field=row.name)
            self._read_value(part, text_row, row.name, link)
            parent.add(row, part)
        else:
            message += ", and was not read"
            self._report(self._reporter.error, "node-kind", link, message, field=row.name)

    def _read_value(self, part: Part, row: Field[Any], name: str, triple: Triple) -> None:
        self._values_read += 1
        if self._values_read > limits.ELEMENTS:  # nodes that are shared multiply
            message = f"the record has more than {limits.ELEMENTS:,} values"
            raise self._reporter.refusal(limits.RULE, None, message)
        term, line, error = triple[2], self._given.lines[triple], self._reporter.error
        if is_blank(term):
            message = f"{name} must be a value, not a blank node, and was not read"
            self._report(error, "node-kind", triple, message, field=name)
            return
        written, replaced = xml.FORBIDDEN.subn("\N{REPLACEMENT CHARACTER}", _spelled(row, term))
        if replaced:
            message = f"{name} {quoted(text_of(term))} has a character that XML can't hold, which was replaced"
            self._report(error, "character", triple, message, field=name, value=text_of(term))
        current, schema = row.as_of(self._record.schema_version), self._record.schema_name
        if written.strip() or current.mandatory or not row.is_own_text:
            self._holders[line or None, written] = triple[0]
            part.add(row, read_value(current, name, written, line, self._reporter, schema=schema))
        if row.is_own_text and is_literal(term) and (tag := language_of(term)):
            self._read_tag(part, tag, triple)

    def _read_tag(self, part: Part, tag: str, triple: Triple) -> None:
        """A text's own tag stands for an xml:lang that is not stated."""
        for row in part.fields:
            is_stated = row.rdf in self._given.about(triple[0]) or row in part.entries
            if row.xml == XML_LANG and not is_stated:
                part.add(row, row.kind(tag, self._given.lines[triple]))

    def _report(
        self,
        add: Callable[..., None],
        rule: str,
        triple: Triple,
        message: str,
        **details: Unpack[Details],
    ) -> None:
        add(rule, self._given.lines[triple], message, **details)
        self._placed[self._reporter.findings[-1]] = triple[0]


@cache
def _notations(row: Field[Any]) -> dict[Term, str]:
    lists = map(controlled_list, row.list_names)
    return {known.term: known.notation for listed in lists for known in listed.concepts.values()}


def _spelled(row: Field[Any], term: Term) -> str:
    """A term as the XML would have it."""
    if row.list_name is None:
        return text_of(term)
    return _notations(row).get(term) or text_of(term).removeprefix(ISO_639_3.base)
