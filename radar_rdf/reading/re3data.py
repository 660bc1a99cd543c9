"""A re3data document to a record for each repository in it."""

import re
from collections.abc import Iterator

from radar_rdf.model.fields import Part, text
from radar_rdf.model.findings import NOT_A_RECORD, nearest, quoted
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.repository_parts import NIL, ContentType, EndDate, Subject
from radar_rdf.model.terms import Term
from radar_rdf.model.values import Value
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.reading.elements import SCHEMA_LOCATIONS, XSI, ElementReader, Namespaces
from radar_rdf.reading.markup import Element
from radar_rdf.reading.notes import Notes

_FAMILY = "re3data.org"
_NAMESPACE = "http://www.re3data.org/schema/4-0"
_ROOT, _REPOSITORY = "re3data", "repository"
_VERSION = re.compile(r"re3data\.org/(?:schema/)?([0-9]+)-([0-9]+)")
_ID_IN_2 = "re3data.orgIdentifier"

_NIL_PARTS = {row.name for row in RepositoryRecord.fields if row.kind in (Subject, ContentType)}
_NIL_DATES = {row.name for row in EndDate.fields}


def matches(root: Element) -> bool:
    """A repository stands alone in the `source` of its record."""
    if root.name == _REPOSITORY:
        return _FAMILY in root.namespace or root.child(RepositoryRecord.name.name) is not None
    return root.name == _ROOT


def read(root: Element, notes: Notes) -> Iterator[RepositoryRecord]:
    elements = [root] if root.name == _REPOSITORY else _repositories(root, notes)
    version = _version(root, elements)
    if version != RepositoryRecord.schema_version:
        message = (
            f"this is re3data {version}, and only {RepositoryRecord.schema_version} can be read"
        )
        raise notes.refusal("unsupported-version", root.line, message)
    if not elements:
        raise notes.refusal(NOT_A_RECORD, root.line, "this re3data file holds no repository")
    for element in elements:
        yield _read_repository(element, notes.fork())


def _repositories(root: Element, notes: Notes) -> list[Element]:
    for child in root.children:
        if child.name != _REPOSITORY:
            message = f"{root.name} can't have the element {child.name}, which was not read"
            meant = nearest(child.name, [_REPOSITORY])
            notes.error("unknown-element", child.line, message, field=child.name, suggestion=meant)
    if stray := root.text.strip():
        message = f"{root.name} can't hold text of its own, so {quoted(stray)} was not read"
        notes.error("stray-text", root.line, message, field=root.name, value=stray)
    return [child for child in root.children if child.name == _REPOSITORY]


def _version(root: Element, repositories: list[Element]) -> str:
    declared = [root.namespace, *(root.attributes.get(name, "") for name in SCHEMA_LOCATIONS)]
    if match := _VERSION.search(" ".join(declared)):
        return f"{match[1]}.{match[2]}"
    if any(repository.child(_ID_IN_2) for repository in repositories):
        return "2.x"
    return RepositoryRecord.schema_version


def _read_repository(element: Element, notes: Notes) -> RepositoryRecord:
    record = RepositoryRecord(element.line)
    record.file = notes.file
    record.source = element.serialised()
    _accept_nil(element)
    namespaces = Namespaces(_NAMESPACE, _NAMESPACE, _FAMILY)
    if namespaces.is_foreign(element):  # the wrong namespace, then, rather than a foreign one
        namespaces = namespaces._replace(family=element.namespace)
    ElementReader(namespaces, record, notes).read_root(element)
    for subject in record.subjects:
        _choose_edition(subject)
    _report_repeats(record, notes)
    record.findings = tuple(notes.findings)
    return record


def _accept_nil(element: Element) -> None:
    """The document allows xsi:nil on two dates, and the XSD on two other elements."""
    nil = element.attributes.get(XSI + "nil", "").strip()
    if nil and element.name in _NIL_PARTS | _NIL_DATES:
        is_nil = nil in ("true", "1") and not element.children and not element.text.strip()
        if is_nil or nil in ("false", "0"):
            del element.attributes[XSI + "nil"]
        if is_nil and element.name in _NIL_PARTS:
            element.attributes[NIL] = nil
            if element.attribute_lines:
                element.attribute_lines[NIL] = element.line
    for child in element.children:
        _accept_nil(child)


def _choose_edition(subject: Subject) -> None:
    """The editions give many codes to different subjects, so the name has to decide."""
    if subject.concept or not subject.code or not Subject.code.earlier_list:
        return
    earlier = controlled_list(Subject.code.earlier_list).concepts.get(subject.code.text)
    if earlier and (subject.code.concept is None or earlier.is_called(text(subject.name))):
        subject.code.concept = earlier


def _report_repeats(part: Part, notes: Notes) -> None:
    """Equal values of a repeatable field are one triple, so the shapes can't count them."""
    for row, values in part.entries.items():
        if issubclass(row.kind, Part):
            for inner in values:
                _report_repeats(inner, notes)
        elif row.repeatable and (repeats := _repeats(values)):
            rule, most = f"repeated-{row.stem_for(row.name)}", row.occurs.most
            if most and len(values) > most >= len(values) - len(repeats):
                message = f"{row.name} may be given only twice"
                notes.error(rule, values[most].line, message, field=row.name)
                continue
            for value in repeats:
                message = f"{row.name} {quoted(value.text)} is given again, and counts once"
                notes.warning(rule, value.line, message, field=row.name, value=value.text)


def _repeats(values: list[Value]) -> list[Value]:
    first: dict[Term, Value] = {}
    return [value for value in values if first.setdefault(value.term, value) is not value]
