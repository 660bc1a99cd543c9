"""A DataCite record as the newest XSD accepts it.

Whatever the XSD accepts stays as it is, however odd. The rest is put in its nearest form or left
out, and each such change is a finding. The copy keeps the lines of the source.
"""

import re
from bisect import bisect
from typing import Any

from radar_rdf.mappings.datacite import is_any_uri
from radar_rdf.model.fields import XML_LANG, Field, Part, read_value, text
from radar_rdf.model.findings import quoted
from radar_rdf.model.identifiers import bare_doi, is_address
from radar_rdf.model.losses import Losses
from radar_rdf.model.record import content, values_in
from radar_rdf.model.values import Degrees, LanguageTag, Listed, TokenYear, Uri, Value, Year
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.datacite import fields
from radar_rdf.schemas.datacite.fields import DataCiteRecord

VERSION = DataCiteRecord.schema_version

UNAVAILABLE = "(:unav)"
_OTHER = "Other"
_REFUSED = f"DataCite {VERSION} refuses it"
_REQUIRED = f"DataCite {VERSION} requires it"
_FEWEST_POLYGON_POINTS = 4
_YEAR = re.compile("(?<![0-9-])[0-9]{4}(?![0-9])")

# Where the XSD asks for other things than the documentation, which the field tables follow.
_NEVER_EMPTY = (
    fields.Identifier.content,
    fields.Publisher.content,
    fields.ContributorName.content,
    fields.FundingReference.funder_name,
)
_MAY_BE_UNAVAILABLE: tuple[Field[Any], ...] = (
    DataCiteRecord.creators,
    DataCiteRecord.titles,
    DataCiteRecord.publisher,
)
_UNCHECKED = (fields.NameIdentifier, fields.Affiliation)
"""The XSD gives these no type, so anything goes in them."""


def lacking(record: DataCiteRecord) -> list[Field[Any]]:
    """What the XSD requires and nothing can stand in for."""
    given: dict[Field[Any], str] = {
        DataCiteRecord.identifier: text(record.identifier),
        DataCiteRecord.publication_year: _year(record),
    }
    return [row for row, found in given.items() if not found]


def valid_copy(record: DataCiteRecord, losses: Losses) -> DataCiteRecord:
    """It is valid unless the record is `lacking` something."""
    copy = DataCiteRecord(record.line)
    copy.file, copy.source_text = record.file, record.source_text
    copier = _Copier(losses)
    copier.fill(copy, record, record.element_name)
    copier.complete(copy, record)
    return copy


def _only_year(written: str) -> str:
    years = set(_YEAR.findall(written))
    is_range = re.search("[0-9]{4}-[0-9]{4}", written)
    return years.pop() if len(years) == 1 and not is_range else ""


def _year(record: DataCiteRecord) -> str:
    """That of publication, which the date of issue tells too."""
    issued = (date.text for date in record.dates if text(date.type) == "Issued")
    given = (year.text for year in record.entries.get(DataCiteRecord.publication_year, ()))
    return next(filter(None, map(_only_year, (*given, *issued))), "")


def _is_refused(row: Field[Any], value: Value) -> bool:
    if isinstance(value, LanguageTag):
        return not value.well_formed and bool(value.written or row.xml != XML_LANG)
    if isinstance(value, Listed):
        return not value.concept and row is not fields.Identifier.type
    if isinstance(value, Degrees):
        return value.degrees is None
    if isinstance(value, Uri) or row is fields.Subject.code:
        return bool(value.text) and not is_any_uri(value)
    return not value.well_formed or (row in _NEVER_EMPTY and not value.text)


def evident_type(identifier: str) -> str:
    """What a related work's identifier shows itself to be, if anything."""
    if bare_doi(identifier):
        return "DOI"
    if is_address(identifier):
        return "URN" if identifier.lower().startswith("urn:") else "URL"
    return ""


def _stand_in(row: Field[Any], owner: Part) -> str:
    """For a listed value: what the identifier shows itself to be, or else Other, if that is listed."""
    if isinstance(owner, fields.Identifier):
        return "DOI" if bare_doi(owner.text) else _OTHER
    if row in (fields.RelatedIdentifier.type, fields.RelatedItemIdentifier.type):
        return evident_type(owner.text)
    is_listed = row.list_name is None or _OTHER in controlled_list(row.list_name).concepts
    return _OTHER if is_listed else ""


def _nearest(row: Field[Any], value: Value, owner: Part) -> str:
    """What may stand for a value that is refused, if anything."""
    if isinstance(value, LanguageTag):
        tag = value.text.replace("_", "-")
        return tag if LanguageTag(tag, value.line).well_formed else ""
    if isinstance(value, Year):
        return _only_year(value.text)
    if isinstance(value, Listed) and (value.text or row.mandatory):
        return _stand_in(row, owner)
    return ""


def _says_nothing(item: Value | Part) -> bool:
    return not any(value.text for value in values_in(item))


class _Copier:
    def __init__(self, losses: Losses) -> None:
        self._losses = losses

    def fill(self, copy: Part, source: Part, name: str) -> None:
        for row in source.fields:
            called = name if row.is_own_text else row.name
            for item in source.entries.get(row, ()):
                if row in copy.entries and not row.repeatable:
                    self._losses.left_out(item, "DataCite allows only one", called)
                elif isinstance(item, fields.ItemCreator):
                    for agent in self._one_for_each_name(item, called):
                        self._add_part(copy, row, agent)
                elif isinstance(item, Part):
                    self._add_part(copy, row, item)
                elif value := self._value(row, called, item, source):
                    copy.add(row, value)

    def complete(self, copy: DataCiteRecord, source: DataCiteRecord) -> None:
        """Supplies what the record itself must have, where that needs nothing false."""
        line, table = copy.line, DataCiteRecord
        if not copy.publication_year and (year := _year(source)):
            copy.add(table.publication_year, TokenYear(year, line))
            self._supplied(table.publication_year.name, year, line, "it is the year of issue")
        if not copy.resource_type:
            self._add_part(copy, table.resource_type, fields.ResourceType(line))
        for row in _MAY_BE_UNAVAILABLE:
            if row not in copy.entries:
                copy.add(row, _named(row.kind, UNAVAILABLE, line))
                self._supplied(row.name, UNAVAILABLE, line)

    def _one_for_each_name(self, source: fields.ItemCreator, called: str) -> list[Part]:
        """Several people in one element. What follows a name is that person's, if lines tell."""
        name_row = type(source).name
        names = source.entries.get(name_row, [])
        if len({name.text for name in names}) <= 1:
            return [source]
        agents: list[Part] = [type(source)(name.line) for name in names]
        for agent, name in zip(agents, names, strict=True):
            agent.add(name_row, name)
        for name in names[1:]:
            self._losses.changed(name, f"a {called} of its own", "each has one name", name_row.name)
        lines = [name.line for name in names]
        for row, items in source.entries.items():
            for item in items if row is not name_row else ():
                if row.is_attribute:
                    for agent in agents:
                        agent.add(row, item)
                elif item.line > lines[0] and item.line not in lines[1:]:
                    agents[bisect(lines, item.line) - 1].add(row, item)
                else:
                    self._losses.left_out(item, "it could be that of another name", row.name)
        return agents

    def _value(self, row: Field[Any], name: str, value: Value, owner: Part) -> Value | None:
        if isinstance(owner, _UNCHECKED) or not _is_refused(row, value):
            return value
        if nearest := _nearest(row, value, owner):
            self._losses.changed(value, quoted(nearest), _REFUSED, name)
            return self._read(row, nearest, value.line)
        self._losses.left_out(value, _REFUSED if value.text else "it is empty", name)
        return None

    def _add_part(self, parent: Part, row: Field[Any], source: Part) -> None:
        copy, reported = type(source)(source.line), len(self._losses.findings)
        self.fill(copy, source, row.name)
        if lacked := self._beyond_repair(copy, source):
            del self._losses.findings[reported:]  # one finding, for the whole
            self._losses.left_out(source, lacked, row.name)
        else:
            parent.add(row, copy)

    def _beyond_repair(self, copy: Part, source: Part) -> str:
        """Supplies what a part lacks, or else says why it can't be written."""
        if isinstance(copy, fields.Polygon) and isinstance(source, fields.Polygon):
            return self._close(copy, source)
        for row in () if isinstance(copy, _UNCHECKED) else copy.fields:
            is_required = row in _NEVER_EMPTY if row.is_own_text else row.mandatory
            if row in copy.entries or not is_required:
                continue
            if _says_nothing(source) and not isinstance(source, fields.ResourceType):
                return "it is empty"
            if not self._supply(copy, row):
                return f"it has no valid {'text' if row.is_own_text else row.name}"
        return ""

    def _supply(self, part: Part, row: Field[Any]) -> bool:
        if isinstance(part, fields.ItemCreator) and row.holds_parts:
            pieces = filter(None, [text(part.family_name), text(part.given_name)])
            said = ", ".join(pieces) or UNAVAILABLE
            part.add(row, _named(row.kind, said, part.line))
        elif row in (fields.FundingReference.funder_name, fields.Publisher.content):
            part.add(row, self._read(row, said := UNAVAILABLE, part.line))
        elif row.is_attribute and (said := _stand_in(row, part)):
            part.add(row, self._read(row, said, part.line))
        else:
            return False
        self._supplied("publisher" if row.is_own_text else row.name, said, part.line)
        return True

    def _close(self, copy: fields.Polygon, source: fields.Polygon) -> str:
        points = copy.points
        if len(points) < len(source.points):
            return "without its faulty point it would be another area"
        if len(points) == _FEWEST_POLYGON_POINTS - 1 and content(points[0]) != content(points[-1]):
            copy.add(fields.Polygon.points, points[0])
            self._losses.changed(
                source, "a closed ring", _REFUSED, fields.GeoLocation.polygons.name
            )
        return "it has too few points" if len(points) < _FEWEST_POLYGON_POINTS else ""

    def _read(self, row: Field[Any], written: str, line: int) -> Value:
        return read_value(row, row.name, written, line, self._losses, schema="DataCite")

    def _supplied(self, name: str, value: str, line: int, reason: str = _REQUIRED) -> None:
        message = f"{name} is missing, and was written as {quoted(value)}: {reason}"
        self._losses.warning("nearest-form", line, message, field=name)


def _named(kind: type[Part], name: str, line: int) -> Part:
    """A part with nothing but a name, which is its first field."""
    part, row = kind(line), kind.fields[0]
    part.add(row, _named(row.kind, name, line) if row.holds_parts else row.kind(name, line))
    return part
