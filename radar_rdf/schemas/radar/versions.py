"""A record as another version of RADAR would have it.

The copy keeps the lines of the source, so that validating it leads back there. A faulty value is
copied as it is: only what has one possible meaning is repaired.
"""

from collections.abc import Iterator
from typing import Any

from radar_rdf.model.fields import Field, Occurs, Part, concept, read_value, text
from radar_rdf.model.findings import Finding, quoted
from radar_rdf.model.identifiers import AGENT_SCHEMES, scheme_at, work_iri
from radar_rdf.model.losses import Losses
from radar_rdf.model.record import Record, content
from radar_rdf.model.terms import DATACITE_VOCAB
from radar_rdf.model.values import Language, Listed, Text, Uri, Value
from radar_rdf.model.vocabulary import Concept, controlled_list
from radar_rdf.schemas.radar import fields
from radar_rdf.schemas.radar.fields import RadarRecord

_OTHER = "Other"

Placed = tuple[Field[Any], Any]


def in_version(record: Record, version: str, losses: Losses) -> Record:
    """A copy of the record's own fields, without any package."""
    losses.source_text = record.source_text
    copier = _Copier(record, version, losses)
    copy = type(record)(record.line)
    copier.fill(copy, record)
    copy.file, copy.schema_version, copy.findings = record.file, version, tuple(copier.unrepaired)
    copy.source_text = record.source_text
    return copy


class _Copier:
    def __init__(self, record: Record, version: str, losses: Losses) -> None:
        self._origin = record.schema_version
        self._version = version
        self._losses = losses
        self.unrepaired: list[Finding] = list(record.findings)

    def fill(self, copy: Part, source: Part) -> None:
        for given in source.fields:
            for value in self._distinct(given, source.entries.get(given, [])):
                for row, item in _restructured(source, given, value, self._losses):
                    if (copied := self._copied(row, item)) is not None:
                        copy.add(row, copied)

    def _distinct(self, row: Field[Any], values: list[Any]) -> list[Any]:
        if row.repeatable or len(values) <= 1:
            return values
        kept = values[:1]
        for value in values[1:]:
            if row.as_of(self._origin).repeatable and not row.as_of(self._version).repeatable:
                self._losses.left_out(value, f"RADAR {self._version} allows only one", row.name)
                continue
            if _says(value) != _says(values[0]):
                kept.append(value)
                continue
            self._losses.left_out(value, "it repeats the first", row.name)
            fault = (f"repeated-{row.stem_for(row.name)}", value.line)
            if reported := [f for f in self.unrepaired if (f.rule, f.line) == fault]:
                self.unrepaired.remove(reported[0])
        return kept

    def _copied(self, row: Field[Any], item: Value | Part) -> Value | Part | None:
        if not row.exists_in(self._version):
            self._losses.left_out(item, f"RADAR {self._version} has no such field", row.name)
        elif self._is_needless(row.as_of(self._version), item):
            self._losses.left_out(item, "it is empty", row.name)
        elif isinstance(item, Part):
            return self._part(row, item)
        else:
            return self._value(row, item)
        return None

    def _is_needless(self, row: Field[Any], item: Value | Part) -> bool:
        """Whether it says nothing, is refused for that, and can be done without."""
        if row.occurs is Occurs.ONCE:
            return False
        if isinstance(item, Value):
            return not item.written and not row.kind.may_be_empty
        said = (value for values in item.entries.values() for value in values)
        return bool(self._required_text(item)) and not any(value.written for value in said)

    def _required_text(self, part: Part) -> Field[Any] | None:
        rows = (row for row in part.fields if row.is_own_text)
        return next((row for row in rows if row.as_of(self._version).mandatory), None)

    def _part(self, row: Field[Any], source: Part) -> Part | None:
        if isinstance(source, fields.RelatedIdentifier):
            source = self._as_address(source)
        for inner, values in source.entries.items():
            if isinstance(values[0], Listed) and self._has_no_stand_in(inner, values[0]):
                reason = f"RADAR {self._version} has no {inner.name} {quoted(values[0].text)}"
                self._losses.left_out(source, reason, row.name)
                return None
        copy = type(source)(source.line)
        self.fill(copy, source)
        if (own := self._required_text(copy)) and own not in copy.entries:
            copy.add(own, own.kind("", copy.line))  # which is what the XML will say
        if isinstance(copy, fields.Rights) and isinstance(source, fields.Rights):
            _name_licence(copy, source)
        if isinstance(copy, fields.NameIdentifier | fields.Publisher | fields.RightsHolder):
            self._name_scheme(copy, source)
        return copy

    def _name_scheme(
        self, copy: fields.NameIdentifier | fields.Publisher | fields.RightsHolder, source: Part
    ) -> None:
        """A scheme that became Other must still be told, by its address."""
        table = type(copy)
        given = text(next(iter(source.entries.get(table.scheme, ())), None)).lower()
        scheme = next((s for s in AGENT_SCHEMES if s.name.lower() == given), None)
        if not (scheme and text(copy.scheme) == _OTHER):
            return
        if copy.scheme_uri:
            if scheme_at(copy.scheme_uri.text) == scheme.name:
                return
            reason = f"only that tells that the scheme is {scheme.name}"
            self._losses.changed(copy.scheme_uri, scheme.base, reason, table.scheme_uri.name)
            del copy.entries[table.scheme_uri]
        copy.add(table.scheme_uri, Uri(scheme.base, copy.line))

    def _as_address(self, related: fields.RelatedIdentifier) -> fields.RelatedIdentifier:
        """An identifier of a type that the version lacks is still a URL, if it resolves."""
        row, kind = fields.RelatedIdentifier.type, related.type
        address = work_iri(related.text, text(kind))
        if not (kind and address and self._has_no_stand_in(row, kind)):
            return related
        self._losses.changed(kind, f"the URL {address}", self._lacked, row.name)
        replaced: dict[Field[Any], list[Any]] = {
            fields.RelatedIdentifier.content: [Text(address, related.line)],
            row: [read_value(row, row.name, "URL", kind.line, self._losses)],
        }
        linked = fields.RelatedIdentifier(related.line)
        for inner, values in (related.entries | replaced).items():
            for value in values:
                linked.add(inner, value)
        return linked

    def _value(self, row: Field[Any], source: Value) -> Value | None:
        target = row.as_of(self._version)
        if not isinstance(source, Listed):
            copy: Value = target.kind(source.text, source.line, source.written)
            return copy
        value = read_value(target, row.name, source.text, source.line, self._losses)
        if not isinstance(value, Listed) or target.list_name is None:
            return value
        if isinstance(value, Language) and value.label and not value.concept:
            self._losses.left_out(value, self._lacked, row.name)
            return None
        if nearest := self._stand_in(row, value):
            self._losses.changed(value, quoted(nearest.notation), self._lacked, row.name)
            return read_value(target, row.name, nearest.notation, source.line, self._losses)
        return value

    @property
    def _lacked(self) -> str:
        return f"it is not in the list of RADAR {self._version}"

    def _is_lacking(self, row: Field[Any], value: Listed) -> bool:
        """Whether the value is right in some version, but not in this one."""
        if value.concept:
            return not value.concept.is_allowed_in(self._version)
        if row is not fields.NameIdentifier.scheme or not value.text:
            return False
        # A record that declares no version may well be from when the scheme was free text.
        named = any(value.text.lower() == scheme.name.lower() for scheme in AGENT_SCHEMES)
        return named or row.as_of(self._origin).list_name is None

    def _stand_in(self, row: Field[Any], value: Listed) -> Concept | None:
        """For a value that is lacking: the one that its crosswalk leads to, or else Other."""
        if row.list_name is None or not self._is_lacking(row, value):
            return None
        allowed = controlled_list(row.list_name).allowed_in(self._version)
        wider = value.concept.nearest(DATACITE_VOCAB) if value.concept else None
        nearest = [known for known in allowed if wider and known.is_same_as(wider)]
        return next(iter(nearest or [known for known in allowed if known.notation == _OTHER]), None)

    def _has_no_stand_in(self, row: Field[Any], value: Listed) -> bool:
        return self._is_lacking(row, value) and self._stand_in(row, value) is None


def _says(item: Value | Part) -> object:
    return content(item) if isinstance(item, Part) else item.text


def _name_licence(copy: fields.Rights, source: fields.Rights) -> None:
    """A licence that became Other must still be stated."""
    licence = concept(source.controlled)
    if licence and licence is not concept(copy.controlled):
        statement = "\n".join(filter(None, [licence.notation, text(copy.additional)]))
        copy.entries.pop(fields.Rights.additional, None)
        copy.add(fields.Rights.additional, Text(statement, copy.line))


def _restructured(owner: Part, row: Field[Any], item: object, losses: Losses) -> Iterator[Placed]:
    """What takes the place of a value whose shape no XSD allows. The value itself is not changed."""
    match item:
        case fields.Contributor() if _is_funder(item) and _may_have_funding(owner):
            yield RadarRecord.funding_references, _funding(item, losses)
        case fields.SubjectArea():
            yield from ((row, area) for area in _areas(item, losses))
        case fields.GeoLocation() if item.point and item.box:
            reason = "RADAR's XSD refuses it beside a point"
            losses.changed(
                item.box, f"a {row.name} of its own", reason, fields.GeoLocation.box.name
            )
            yield row, _without(item, fields.GeoLocation.box)
            yield row, _without(item, fields.GeoLocation.point)
        case fields.Rights():
            yield row, _one_statement(item, losses)
        case _:
            yield row, item


def _is_funder(contributor: fields.Contributor) -> bool:
    return text(contributor.type) == "Funder" and bool(text(contributor.name))


def _may_have_funding(owner: Part) -> bool:
    return RadarRecord.funding_references not in owner.forbidden


def _without(part: Part, unwanted: Field[Any]) -> Part:
    rest = type(part)(part.line)
    for row, values in part.entries.items():
        for value in values if row is not unwanted else ():
            rest.add(row, value)
    return rest


def _funding(funder: fields.Contributor, losses: Losses) -> Part:
    funding = fields.FundingReference(funder.line)
    for row, values in funder.entries.items():
        for value in values:
            if row is fields.Contributor.name:
                funding.add(fields.FundingReference.funder_name, value)
                losses.changed(
                    value, "a fundingReference", "Funder is a role only in 0.2", row.name
                )
            elif row is not fields.Contributor.type:
                losses.left_out(value, "a fundingReference has no such field", row.name)
    return funding


def _areas(area: fields.SubjectArea, losses: Losses) -> Iterator[Part]:
    row = fields.SubjectArea.additional
    if area.additional is None:
        yield area
    for value in area.entries.get(row, ()):
        if value is not area.additional:
            losses.changed(value, "a subjectArea of its own", "each can have only one", row.name)
        single = _without(area, row)
        single.add(row, value)
        yield single


def _one_statement(rights: fields.Rights, losses: Losses) -> Part:
    row = fields.Rights.additional
    statements = rights.entries.get(row, [])
    if len(statements) <= 1:
        return rights
    for value in statements[1:]:
        losses.changed(value, "a further line of the first", "there can be only one", row.name)
    joined = _without(rights, row)
    joined.add(row, Text("\n".join(value.text for value in statements), statements[0].line))
    return joined
