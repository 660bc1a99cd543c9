"""How re3data's documents are told and prepared, and what only its reader can report."""

import re

from radar_rdf.model import pasted
from radar_rdf.model.description import Repository
from radar_rdf.model.fields import Part, text
from radar_rdf.model.findings import NOT_A_RECORD, Reporter, nearest, quoted
from radar_rdf.model.record import Record
from radar_rdf.model.schema import SCHEMA_LOCATIONS, XSI, Element, Schema
from radar_rdf.model.terms import Term
from radar_rdf.model.values import Value
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.re3data import old_forms
from radar_rdf.schemas.re3data.describe import ORIGINS, identifiers_of
from radar_rdf.schemas.re3data.fields import (
    NIL,
    OLD,
    OLD_ID,
    Classified,
    ContentType,
    EndDate,
    Identifiers,
    RepositoryRecord,
    Subject,
)

_ROOT, _REPOSITORY = "re3data", RepositoryRecord.element_name
_VERSION = re.compile(r"re3data\.org/(?:schema/)?([0-9]+)-([0-9]+)")

_NIL_PARTS = {row.name for row in RepositoryRecord.fields if row.kind in (Subject, ContentType)}
_NIL_DATES = {row.name for row in EndDate.fields}


class Re3data(Schema):
    name = RepositoryRecord.schema_name
    versions = (OLD, RepositoryRecord.schema_version)
    root_names = (_ROOT,)
    described_as = {RepositoryRecord: Repository}  # noqa: RUF012 - a Mapping
    origins = ORIGINS

    def find(self, root: Element, reporter: Reporter) -> list[Element]:
        if root.name != _ROOT and not _stands_alone(root):
            return []
        elements = _repositories(root, reporter) if root.name == _ROOT else [root]
        version = _version(root, elements)
        if version not in self.versions:
            message = (
                f"this is re3data {version}, and only {' and '.join(self.versions)} can be read"
            )
            raise reporter.refusal("unsupported-version", root.line, message)
        if not elements:
            raise reporter.refusal(NOT_A_RECORD, root.line, "this re3data file holds no repository")
        return elements

    def start(self, element: Element, reporter: Reporter, _asked: str | None) -> Record:
        record = RepositoryRecord(element.line)
        record.source = element.serialised()
        if _version(element, [element]) == OLD:  # by itself, as it will be in its `source`
            record.schema_version, record.namespaces = OLD, record.old_namespaces
            old_forms.modernise(element, reporter)
        _accept_nil(element)
        return record

    def finish(self, record: Record, reporter: Reporter) -> None:
        is_old = record.schema_version == OLD
        if isinstance(record, RepositoryRecord):
            for subject in record.subjects:
                _choose_edition(subject)
                if is_old:
                    _place_old_subject(subject)
            for classified in () if is_old else (*record.subjects, *record.content_types):
                _accept_short_name(classified, reporter)
            _tidy_identifiers(record, reporter)
        _report_repeats(record, reporter, counts_them=not is_old)
        record.findings = tuple(reporter.findings)


def _stands_alone(root: Element) -> bool:
    """A repository does so in the `source` of its record."""
    ours = RepositoryRecord.namespaces.family in root.namespace
    return root.name == _REPOSITORY and (ours or root.child(RepositoryRecord.name.name) is not None)


def _repositories(root: Element, reporter: Reporter) -> list[Element]:
    for child in root.children:
        if child.name != _REPOSITORY:
            message = f"{root.name} can't have the element {child.name}, which was not read"
            meant = nearest(child.name, [_REPOSITORY])
            reporter.error(
                "unknown-element", child.line, message, field=child.name, suggestion=meant
            )
    if stray := root.text.strip():
        message = f"{root.name} can't hold text of its own, so {quoted(stray)} was not read"
        reporter.error("stray-text", root.line, message, field=root.name, value=stray)
    return [child for child in root.children if child.name == _REPOSITORY]


def _version(root: Element, repositories: list[Element]) -> str:
    declared = [root.namespace, *(root.attributes.get(name, "") for name in SCHEMA_LOCATIONS)]
    if match := _VERSION.search(" ".join(declared)):
        return f"{match[1]}.{match[2]}"
    if any(repository.child(OLD_ID) for repository in repositories):
        return OLD
    return RepositoryRecord.schema_version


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


def _tidy_identifiers(record: RepositoryRecord, reporter: Reporter) -> None:
    if own := record.identifiers:
        name = Identifiers.re3data.as_of(record.schema_version).name
        pasted.tidy_code(own.re3data, name, reporter)
        if own.doi_iri:
            pasted.tidy_work(own.doi, "doi", "DOI", "doi", reporter)
    for related in record.related_repositories:
        pasted.tidy_code(related.id, "relatedRepositoryId", reporter)
    holders = {
        "institutionIdentifierUrl": record.institutions,
        "funderIdentifierValue": record.funding,
    }
    for name, parts in holders.items():
        for given in (given for part in parts for given in identifiers_of(part)):
            pasted.tidy_agent(given.value, name, given.scheme_name, reporter)


def _choose_edition(subject: Subject) -> None:
    """The editions give many codes to different subjects, so the name has to decide."""
    if subject.concept or not subject.code or not Subject.code.earlier_list:
        return
    earlier = controlled_list(Subject.code.earlier_list).concepts.get(subject.code.text)
    if earlier and (subject.code.concept is None or earlier.is_called(text(subject.name))):
        subject.code.concept = earlier


def _place_old_subject(subject: Subject) -> None:
    """2.2 has an edition before 2020, which has no IRIs. Many subjects have since moved."""
    if subject.concept or not subject.code or not Subject.code.earlier_list:
        return
    code, name = subject.code, text(subject.name)
    code.concept = None
    later = controlled_list(Subject.code.earlier_list).concepts
    of_its_level = (known for known in later.values() if len(known.notation) == len(code.text))
    named = [known for known in of_its_level if known.is_called(name)]
    words = _words(name.partition("(including ")[0])
    if len(named) == 1:
        subject.renumbered = named[0]
    elif words and code.text in later and words <= _words(later[code.text].label):
        code.concept, subject.is_shortened = later[code.text], True


def _accept_short_name(part: Classified, reporter: Reporter) -> None:
    """re3data's document itself writes "Prehistory" for "Prehistory and World Archaeology"."""
    if part.concept or not (part.code and part.name and (words := _words(part.name.text))):
        return
    table = type(part)
    lists = [controlled_list(name) for name in table.code.list_names]
    coded = [known for listed in lists if (known := listed.concepts.get(part.code.text))]
    fitting = [known for known in coded if words <= _words(known.label)]
    if len({known.label for known in fitting}) != 1:
        return
    if any(known.is_called(part.name.text) for each in lists for known in each.concepts.values()):
        return  # the full name of another code, so either may be the mistake
    part.code.concept, part.is_shortened = fitting[0], True
    name, label = table.name.name, fitting[0].label
    reporter.warning(
        table.name.stem_for(name),
        part.name.line,
        f"{name} {quoted(part.name.text)} is not the full name for {table.code.name} {part.code.text}",
        field=name,
        value=part.name.text,
        suggestion=label,
    )


def _words(name: str) -> set[str]:
    return set(re.findall(r"\w+", name.casefold())) - {"and", "of", "the", "in", "for"}


def _report_repeats(part: Part, reporter: Reporter, *, counts_them: bool) -> None:
    """Equal values of a repeatable field are one triple, so the shapes can't count them."""
    for row, values in part.entries.items():
        if issubclass(row.kind, Part):
            for inner in values:
                _report_repeats(inner, reporter, counts_them=counts_them)
        elif row.repeatable and (repeats := _repeats(values)):
            rule, most = f"repeated-{row.stem_for(row.name)}", row.occurs.most
            if counts_them and most and len(values) > most >= len(values) - len(repeats):
                message = f"{row.name} may be given only twice"
                reporter.error(rule, values[most].line, message, field=row.name)
                continue
            for value in repeats:
                message = f"{row.name} {quoted(value.text)} is given again, and counts once"
                reporter.warning(rule, value.line, message, field=row.name, value=value.text)


def _repeats(values: list[Value]) -> list[Value]:
    first: dict[Term, Value] = {}
    return [value for value in values if first.setdefault(value.term, value) is not value]
