"""The elements of re3data 2.2 rewritten as those of 4.0, each on its own line of the file.

Nothing is added for what 4.0 has and 2.2 lacks, and what has no place in 4.0 gets a finding.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import NOT_CARRIED, Reporter, quoted
from radar_rdf.model.identifiers import agent_id
from radar_rdf.model.schema import Element
from radar_rdf.schemas.re3data.describe import scheme_of
from radar_rdf.schemas.re3data.fields import OLD, OLD_ID, RepositoryRecord

_RENAMED = {
    f"{stem}URL": f"{stem}Url"
    for stem in (
        "repository", "missionStatement", "institution", "policy", "databaseLicense",
        "dataLicense", "dataUploadLicense", "citationGuideline", "metadataStandard",
    )
}  # fmt: skip
_TEXT_INSIDE = {
    "repositoryIdentifier": "repositoryIdentifierValue",
    "repositoryContact": "repositoryContactInformation",
    "subject": "subjectName",
    "contentType": "contentTypeName",
    "institutionIdentifier": "institutionIdentifierUrl",
    "api": "apiUrl",
    "qualityManagement": "qualityManagementStatus",
    "certificate": "certificateName",
    "syndication": "syndicationUrl",
}
"""The child that has an element's text in 4.0."""
_OWN_NAMES = {
    **{new: old for old, new in (_RENAMED | _TEXT_INSIDE).items()},
    "identifiers": OLD_ID,
    "subjectId": "subject",
}
_ATTRIBUTES_AS_CHILDREN = {"api": "apiType", "syndication": "syndicationType"}
_ATTRIBUTES_WITHOUT_A_PLACE = {"size": "updated", "metadataStandardName": "metadataStandardScheme"}
_RESPELLED = {"institutional membership": "institutionalMembership"}

_LABELLED = re.compile(r"(?is)(?!urn:|info:)([a-z][\w .-]{0,39}?)(?:_doi)?:(?!//)\s*(.+)")
_CODED = re.compile(r"(?s)([0-9]+)(?:\s+(.*))?")
_RRID_RESOLVER = "https://scicrunch.org/resolver/RRID:"


def modernise(repository: Element, reporter: Reporter) -> None:
    """Rewrites the tree in place."""
    for line in {element.line for element in _walk(repository)}:
        for name, own_name in _OWN_NAMES.items():
            reporter.source_text.note_name(line, name, own_name)
    _rewrite_children(repository, reporter)
    _prune(repository, RepositoryRecord, reporter)
    if ended := repository.child("endDate"):
        _report_end_date(ended, reporter)


def _walk(element: Element) -> Iterator[Element]:
    yield element
    for child in element.children:
        yield from _walk(child)


def _rewrite_children(parent: Element, reporter: Reporter) -> None:
    kept = []
    for element in parent.children:
        if RepositoryRecord.namespaces.is_foreign(element.namespace):
            kept.append(element)  # for the reader to report
        elif _has_no_place(element):
            _report_left_out(element.name, element.all_text, element.line, reporter)
        elif _only_wraps_software(element):
            kept += [replace(child, name=element.name) for child in element.children]
        else:
            _rewrite_children(element, reporter)
            _rewrite(element, reporter)
            kept.append(element)
    parent.children = kept


def _has_no_place(element: Element) -> bool:
    is_sponsor = element.name == "responsibilityType" and element.text.strip() == "sponsoring"
    return is_sponsor or element.name == "institutionContact"


def _only_wraps_software(element: Element) -> bool:
    names = {child.name for child in element.children}
    return element.name == "software" and names == {"softwareName"} and not element.text.strip()


def _report_left_out(name: str, written: str, line: int, reporter: Reporter) -> None:
    if value := written.strip():
        message = f"{name} {quoted(value)} has no place in re3data 4.0, and is left out"
        reporter.warning(NOT_CARRIED, line, message, field=name, value=value)


def _rewrite(element: Element, reporter: Reporter) -> None:
    name = element.name
    element.name = _RENAMED.get(name, name)
    if (attribute := _ATTRIBUTES_WITHOUT_A_PLACE.get(name, "")) in element.attributes:
        line = element.line_of(attribute)
        _report_left_out(attribute, element.attributes.pop(attribute), line, reporter)
    if name.endswith("Restriction"):
        element.text = _RESPELLED.get(element.text, element.text)
    elif element.children:
        return
    elif name == OLD_ID:
        element.name = "identifiers"
        _nest(element, {"re3data": element.text})
    elif name == "endDate":
        _nest(element, {"closed": element.text})
    elif name in _TEXT_INSIDE:
        before, text = _SPLIT.get(name, _whole)(element.text.strip())
        if (attribute := _ATTRIBUTES_AS_CHILDREN.get(name, "")) in element.attributes:
            before[attribute] = element.attributes.pop(attribute)
        _nest(element, before | {_TEXT_INSIDE[name]: text})


def _nest(element: Element, texts: dict[str, str]) -> None:
    element.text = ""
    element.children = [
        Element(element.namespace, name, element.line, {}, text, []) for name, text in texts.items()
    ]


def _report_end_date(element: Element, reporter: Reporter) -> None:
    """A repository that has ended takes no more data, but may well be online still."""
    if date := element.text_of("closed"):
        message = f"endDate {quoted(date)} is read as the date of closing: re3data 4.0 tells that from going offline, and 2.2 does not"
        reporter.warning("nearest-form", element.line, message, field=element.name, value=date)


_Split = tuple[dict[str, str], str]
"""The children that the start of a text gives, and the rest of the text."""


def _whole(text: str) -> _Split:
    return {}, text


def _subject(text: str) -> _Split:
    coded = _CODED.fullmatch(text)
    return ({"subjectId": coded[1]}, coded[2] or "") if coded else _whole(text)


def _repository_identifier(text: str) -> _Split:
    labelled = _LABELLED.fullmatch(text)
    return ({"repositoryIdentifierType": labelled[1]}, labelled[2]) if labelled else _whole(text)


def _institution_identifier(text: str) -> _Split:
    """As an address where its scheme has one, as the registry wrote it in 4.0."""
    if not (labelled := _LABELLED.fullmatch(text)):
        return _whole(text)
    label, code = labelled.groups()
    if known := agent_id(code, scheme_of(label)):
        code = known.iri
    elif label == "RRID" and re.fullmatch(r"[\w-]+", code):
        code = _RRID_RESOLVER + code
    return {"institutionIdentifierType": label}, code


_SPLIT: dict[str, Callable[[str], _Split]] = {
    "subject": _subject,
    "repositoryIdentifier": _repository_identifier,
    "institutionIdentifier": _institution_identifier,
}


def _prune(parent: Element, table: type[Part], reporter: Reporter) -> None:
    """The registry writes an empty element for a value that it lacks, and some elements twice."""
    rows = {row.xml: row for row in table.fields}
    filled = {child.name for child in parent.children if _said(child)}
    kept: list[Element] = []
    first: dict[str, Element] = {}
    for child in parent.children:
        if row := rows.get(child.name):
            if not _said(child) and (child.name in filled or not _stays_if_empty(row)):
                continue
            if not row.repeatable and first.setdefault(child.name, child) is not child:
                _report_repeat(row, first[child.name], child, reporter)
                continue
            if row.holds_parts:
                _prune(child, row.kind, reporter)
        kept.append(child)
    parent.children = kept


def _stays_if_empty(row: Field[Any]) -> bool:
    """So that its finding has its line. An empty id or name is as bad as none."""
    return row.as_of(OLD).mandatory and row not in RepositoryRecord.essential_in(OLD)


def _said(element: Element) -> str:
    return " ".join(text for inner in _walk(element) if (text := inner.text.strip()))


def _report_repeat(row: Field[Any], first: Element, repeat: Element, reporter: Reporter) -> None:
    value = _said(repeat)
    outcome = "counts once" if value == _said(first) else f"only {quoted(_said(first))} is kept"
    message = f"{row.name} {quoted(value)} is a second one, and {outcome}"
    rule = f"repeated-{row.stem_for(row.name)}"
    reporter.warning(rule, repeat.line, message, field=row.name, value=value)
