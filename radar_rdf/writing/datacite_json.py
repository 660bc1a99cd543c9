"""A dataset as the `attributes` of DataCite's REST API, made from its DataCite XML.

The keys are those that the reader knows. DataCite's JSON Schema is stricter than its XSD, and what
only the XSD accepts is put in its nearest form or left out, each with a finding.
"""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import cache
from itertools import zip_longest
from typing import Any, NamedTuple
from urllib.parse import quote

from radar_rdf.mappings.datacite import MAPPING
from radar_rdf.mappings.engine import Element
from radar_rdf.model.description import Dataset, Description
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import NOT_CARRIED, quoted
from radar_rdf.model.identifiers import agent_id, is_iri
from radar_rdf.model.json_tree import Slot
from radar_rdf.model.losses import Losses
from radar_rdf.model.values import XML_SPACE, Degrees, Uri
from radar_rdf.schemas.datacite import fields, json_form
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.writing import Wanted, Written, valid_datacite, xml

Object = dict[str, Any]

_SCHEMA = "DataCite's JSON"
_DOI = re.compile(r"10\.[0-9]{4,9}/\S+")
_WITH_HOST = re.compile("[A-Za-z][A-Za-z0-9+.-]*://")
_KEPT_IN_URI = "%:/?#[]@!$&'()*+,;="
_MAY_REPEAT = (fields.ItemCreator, fields.RelatedIdentifier, fields.Point)
_TEXT_IS_OPTIONAL = (fields.ResourceType, fields.Rights, fields.AwardNumber)
_ABOUT_METADATA = ("HasMetadata", "IsMetadataFor")
_HUGE_EXPONENT = re.compile("[eE][-+]?[0-9]{3}")
_MARKED_NUMBER = re.compile(r'"\\u0000([^"]+)"')

_slots: Callable[..., Mapping[str, Slot]] = cache(json_form.slots)


class _Number:
    """A coordinate. As a float it would lose the zeros that tell its precision."""

    def __init__(self, digits: str) -> None:
        self.digits = digits

    def __repr__(self) -> str:
        """The same for equal numbers."""
        return repr(float(self.digits) + 0.0)


class _Place(NamedTuple):
    """What a finding is about."""

    element: Element
    key: str


def is_valid_for(description: Description) -> bool:
    has_doi = isinstance(description, Dataset) and _DOI.fullmatch(description.doi)
    return bool(has_doi) and xml.gives_valid_datacite(description)


def write(dataset: Dataset, _wanted: Wanted) -> Written:
    losses = Losses(dataset.record)
    root = xml.datacite_element(dataset, losses)
    writer = _Writer(losses)
    attributes = writer.as_object(root, DataCiteRecord, DataCiteRecord.element_name)
    if (identifier := root.find("{*}identifier")) is not None:
        writer.settle_doi(attributes, identifier, dataset.doi)
    attributes["schemaVersion"] = MAPPING.namespace
    # The json module can't write given digits, so they pass through it as text that XML can't hold.
    body = json.dumps(attributes, ensure_ascii=False, indent=2, default=lambda n: f"\0{n.digits}")
    return Written(_MARKED_NUMBER.sub(r"\1", body).encode() + b"\n", tuple(losses.findings))


class _Writer:
    def __init__(self, losses: Losses) -> None:
        self._losses = losses

    def as_object(self, element: Element, kind: type[Part], name: str) -> Object:
        children: dict[str, list[Element]] = {}
        for child in element:
            children.setdefault(str(child.tag).rpartition("}")[2], []).append(child)
        found: Object = {}
        value: object
        for key, slot in _slots(kind, name).items():
            row, holder, owner = slot.innermost, element, kind
            if slot.inner:
                if slot.row.name not in children:
                    continue
                holder, owner = children[slot.row.name][0], slot.row.kind
            if row.is_attribute:
                value = self._leaf(holder.get(row.key), row, _Place(holder, key))
            elif row.is_own_text:
                is_needed = holder.text or not (holder.attrib and owner in _TEXT_IS_OPTIONAL)
                value = _trimmed(holder.text or "") if is_needed else None
            elif given := children.get(row.wrapper or row.name):
                value = self._values(list(given[0]) if row.wrapper else given, row, key)
            else:
                continue
            if value is not None:
                found[key] = value
        return found

    def settle_doi(self, attributes: Object, element: Element, doi: str) -> None:
        """The JSON has a place only for a DOI, and for that without its type or a resolver."""
        given, kind = attributes["doi"]["identifier"], attributes["doi"]["identifierType"]
        place = _Place(element, "identifier")
        if _DOI.fullmatch(doi):
            attributes["doi"] = doi
            if (given, kind) != (doi, "DOI"):
                self._changed(place, given, f"the DOI {quoted(doi)}", "takes only a bare DOI")
            return
        del attributes["doi"]
        alternate = {"alternateIdentifier": given, "alternateIdentifierType": kind}
        if alternate not in attributes.setdefault("alternateIdentifiers", []):
            attributes["alternateIdentifiers"].append(alternate)
        message = f"identifier {quoted(given)} is not a DOI that {_SCHEMA} takes, and it needs one"
        line = self._line(element, given) or 0
        self._losses.error(MAPPING.rule, line, message, field="identifier", value=given)

    def _values(self, elements: list[Element], row: Field[Any], key: str) -> object:
        if not row.repeatable:
            return next(self._items(elements[0], row, key), None)
        items: list[Any] = []
        seen: set[str] = set()
        for element in elements:
            for item in self._items(element, row, key):
                if issubclass(row.kind, _MAY_REPEAT) or repr(item) not in seen:
                    items.append(item)
                    seen.add(repr(item))
                else:
                    said = next(filter(str.strip, element.itertext()), "").strip()
                    self._left_out(_Place(element, row.name), said, "takes no repeat of it")
        return items or None

    def _items(self, element: Element, row: Field[Any], key: str) -> Iterator[object]:
        """What stands for one element. That is one item, but for a geoLocation."""
        kind, place = row.kind, _Place(element, row.name)
        if not row.holds_parts or len(kind.fields) == 1:
            yield self._leaf(element.text or "", row, _Place(element, key))
            return
        found = self.as_object(element, kind, row.name)
        match kind:
            case fields.GeoLocation:
                yield from self._locations(found, place)
                return
            case fields.Polygon:
                points = [{"polygonPoint": point} for point in found.pop("polygonPoint")]
                yield [*points, found] if found else points
                return
            case fields.NameIdentifier if "nameIdentifierScheme" not in found:
                known = agent_id(found["nameIdentifier"], "")
                scheme = found["nameIdentifierScheme"] = known.scheme if known else "Other"
                self._supplied(_Place(element, "nameIdentifierScheme"), scheme)
            case fields.FundingReference if uri := found.pop("schemeUri", None):
                self._left_out(_Place(element[1], "schemeUri"), uri, "has none for a funder")
            case fields.RelatedIdentifier:
                self._check_metadata_scheme(found, element)
            case fields.RelatedItem:
                self._complete_item(found, element)
            case fields.Rights if not found:
                found["rights"] = ""
        yield found

    def _locations(self, found: Object, place: _Place) -> Iterator[Object]:
        """Each has at most one name, point, box and polygon."""
        columns = list(zip_longest(*found.values()))
        if not columns:
            self._left_out(place, "", "has no empty one")
        elif len(columns) > 1:
            self._changed(place, "", f"{len(columns)} of them", "takes one of each part in each")
        for column in columns:
            yield {key: one for key, one in zip(found, column, strict=True) if one is not None}

    def _complete_item(self, found: Object, element: Element) -> None:
        name = fields.RelatedItem.identifier.name
        identifier = found.get(name, {})
        found |= {key: identifier.pop(key) for key in json_form.SCHEME_KEYS if key in identifier}
        if identifier and f"{name}Type" not in identifier:
            if kind := valid_datacite.evident_type(identifier[name]):
                identifier[f"{name}Type"] = kind
                self._supplied(_Place(element[0], f"{name}Type"), kind)
            else:
                self._left_out(_Place(element[0], name), found.pop(name)[name], "needs its type")
        self._check_metadata_scheme(found, element)
        if "titles" not in found:
            found["titles"] = [{"title": valid_datacite.UNAVAILABLE}]
            self._supplied(_Place(element, "title"), valid_datacite.UNAVAILABLE)

    def _check_metadata_scheme(self, found: Object, element: Element) -> None:
        for key in () if found.get("relationType") in _ABOUT_METADATA else json_form.SCHEME_KEYS:
            if key in found:
                reason = f"takes it only with {' or '.join(_ABOUT_METADATA)}"
                self._left_out(_Place(element, key), found.pop(key), reason)

    def _leaf(self, written: str | None, row: Field[Any], place: _Place) -> str | _Number | None:
        if written is None:
            return None
        said = _trimmed(written)
        if issubclass(row.kind, Degrees):
            digits = _as_number(said)
            if digits != said:
                self._changed(place, said, digits, "takes a number there")
            return _Number(digits)
        if not issubclass(row.kind, Uri):
            return said
        uri = quote(said, _KEPT_IN_URI) if _WITH_HOST.match(said) or is_iri(said) else said
        if not is_iri(uri):
            self._left_out(place, said, "takes only a full URI")
            return None
        if uri != said:
            self._changed(place, said, quoted(uri), "takes only a URI's own characters")
        return uri

    def _changed(self, place: _Place, said: str, form: str, reason: str) -> None:
        self._report("nearest-form", place, said, f"was written as {form}: {_SCHEMA} {reason}")

    def _left_out(self, place: _Place, said: str, reason: str) -> None:
        self._report(NOT_CARRIED, place, said, f"was left out: {_SCHEMA} {reason}")

    def _supplied(self, place: _Place, value: str) -> None:
        outcome = f"is missing, and was written as {quoted(value)}: {_SCHEMA} requires it"
        self._report("nearest-form", place, "", outcome)

    def _report(self, rule: str, place: _Place, said: str, outcome: str) -> None:
        self._losses.report(rule, place.key, said, self._line(place.element, said), outcome)

    def _line(self, element: Element, said: str) -> int | None:
        """An element that a mapping made has no line of the source."""
        return element.sourceline or self._losses.line_of(said)


def _trimmed(text: str) -> str:
    """A blank value stays so, since the graph tells it from an empty one."""
    return text.strip(XML_SPACE) or text


def _as_number(written: str) -> str:
    """XML also takes +1, 01, 1. and .1. A huge exponent is not spelled out."""
    return repr(float(written)) if _HUGE_EXPONENT.search(written) else f"{Decimal(written):f}"
