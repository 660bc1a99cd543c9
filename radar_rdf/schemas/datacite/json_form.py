"""The JSON of DataCite's REST API: which field each key stands for, and the forms that vary."""

import base64
import html
import re
from collections.abc import Mapping, Sequence
from typing import Any

from radar_rdf.model import identifiers
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import printable, quoted
from radar_rdf.model.json_tree import JsonForm, JsonText, Kind, Node, Slot, Started
from radar_rdf.model.schema import Element
from radar_rdf.schemas.datacite.fields import KERNEL, DataCiteRecord, Polygon, RelatedItem
from radar_rdf.schemas.datacite.schema import DataCite

# fmt: off
KEYS = {
    "identifier":      "doi",
    "resourceType":    "types",
    "creatorName":     "name",
    "contributorName": "name",
    "nameIdentifier":  "nameIdentifiers",
    "xml:lang":        "lang",
    "schemeURI":       "schemeUri",
    "valueURI":        "valueUri",
    "rightsURI":       "rightsUri",
    "awardURI":        "awardUri",
}
"""By a field's name in the XML. Any other has its wrapper's name, or else its own."""
# fmt: on

TEXT_KEYS = {"publisher": "name", "affiliation": "name"}
"""The key of an element's text, where that is not the element's name."""

FLAT = frozenset({"creatorName", "contributorName", "funderIdentifier", "awardNumber", "number"})
"""The elements whose text and attributes are keys of their parent's object."""

SCHEME_KEYS = ("relatedMetadataScheme", "schemeUri", "schemeType")
"""The API has these in a related item's identifier, and the JSON Schema in the item itself."""

_NOT_METADATA = frozenset({
    "id", "type", "prefix", "suffix", "container", "xml", "agency", "providerId", "clientId",
    "relationships", "event", "reason", "isActive", "source", "landingPage", "schemaVersion",
    "metadataVersion", "created", "registered", "published", "updated", "viewCount",
    "viewsOverTime", "downloadCount", "downloadsOverTime", "citationCount", "citationsOverTime",
    "referenceCount", "partCount", "partOfCount", "versionCount", "versionOfCount",
})  # fmt: skip
_COMPUTED_TYPES = frozenset({"ris", "bibtex", "citeproc", "schemaOrg"})
_KEPT_UNREAD = frozenset({"state", "url", "contentUrl"})
_AS_ALTERNATE = {"identifier": "alternateIdentifier", "identifierType": "alternateIdentifierType"}
_DOI_IN_XML = re.compile(r">\s*(10\.[^<\s]+)\s*</(?:[\w.-]+:)?(identifier|relatedIdentifier)\s*>")
_OLDER_KERNELS = (KERNEL + "2.2", KERNEL + "3")
_PLURALS = {"geoLocationPolygons": "geoLocationPolygon", "polygonPoints": "polygonPoint"}


def slots(kind: type[Part], name: str) -> Mapping[str, Slot]:
    """The keys of the object that stands for an element."""
    table: dict[str, Slot] = {}
    for row in kind.fields:
        key = KEYS.get(row.name, row.wrapper or row.name)
        if row.is_own_text:
            table[TEXT_KEYS.get(name, name)] = Slot(row)
        elif row.name in FLAT and row.holds_parts:
            table |= {own: Slot(row, slot.row) for own, slot in slots(row.kind, key).items()}
        else:
            table[key] = Slot(row)
    return table


class DataCiteJson(JsonForm):
    marks = frozenset({
        "doi", "creators", "titles", "publicationYear", "types", "rightsList", "nameIdentifiers",
    })  # fmt: skip
    namespace = DataCiteRecord.namespaces.elements
    slots = staticmethod(slots)

    @classmethod
    def recognises(cls, node: Node) -> bool:
        attributes = node.get("attributes")
        if attributes.kind is Kind.OBJECT and (
            node.get("type").text == "dois"
            or ("doi" in attributes.members and "type" not in node.members)
        ):
            return True
        found = cls.marks & (attributes.members or node.members).keys()
        return len(found) > 1 and found != {"doi", "creators"}  # which Zenodo's JSON has too

    def start(self, node: Node, version: str | None) -> Started:
        attributes = node.get("attributes") if node.get("attributes").kind is Kind.OBJECT else node
        self.reporter.source_text = self.source_text = JsonText(*self.stretch(node))
        self.source_text.keys |= KEYS
        del self.source_text.keys["nameIdentifier"]  # which is also the key of each one's text
        kept = _metadata(attributes, node.get("id"))
        kept |= _dois_as_registered(kept, attributes.get("xml").text)
        read = {key: value for key, value in kept.items() if key not in _KEPT_UNREAD}
        if (kernel := attributes.get("schemaVersion")).text in _OLDER_KERNELS:
            self.namespace, kept["schemaVersion"] = kernel.text, kernel  # which asked for less
        if (doi := read.get("doi")) and doi.kind is not Kind.LIST:
            read["doi"] = doi.having({"identifier": doi, "identifierType": doi.saying("DOI")})
        element = self.element(DataCiteRecord.element_name, DataCiteRecord, attributes.having(read))
        record = DataCite().start(element, self.reporter, version)
        record.source = node.having(
            {"type": node.saying("dois"), "attributes": node.having(kept)}
        ).serialised()
        state = attributes.get("state")
        if not state.is_absent and state.text != "findable":
            record.unpublished = f"its state is {quoted(printable(state.text))}"
        return Started(record, element)

    def element(self, name: str, kind: type[Part], node: Node) -> Element:
        if not _PLURALS.keys().isdisjoint(node.members):
            node = _joined(node, [node])
        if kind is RelatedItem:
            node = _with_scheme_in_identifier(node)
        return super().element(name, kind, node)

    def occurrences(self, key: str, row: Field[Any], node: Node) -> Sequence[Node]:
        """The API gives one value or a list, as the depositor did."""
        given = node.as_list()
        if row.kind is Polygon:
            if all(
                len(one.members) == 1
                and one.get("polygonPoint").kind is not Kind.LIST
                and "polygonPoints" not in one.members
                for one in given
            ):
                return [_joined(node, given)]
            return [_joined(one, one.as_list()) if one.kind is Kind.LIST else one for one in given]
        return given if row.repeatable else super().occurrences(key, row, node)


def _joined(place: Node, objects: Sequence[Node]) -> Node:
    """One object with the values of all. A polygon is a list of objects that each hold a point."""
    values: dict[str, list[Node]] = {}
    for one in objects:
        for key, value in (one.members or {"polygonPoint": one}).items():
            values.setdefault(_PLURALS.get(key, key), []).append(value)
    return place.having({
        key: found[0] if len(found) == 1 else Node(Kind.LIST, found[0].line, items=found)
        for key, found in values.items()
    })  # fmt: skip


def _with_scheme_in_identifier(item: Node) -> Node:
    name = RelatedItem.identifier.name
    identifier = item.get(name)
    beside = (key for key in SCHEME_KEYS if key in item.members and identifier.get(key).is_absent)
    moved = {key: item.members[key] for key in beside}
    if not moved or identifier.kind is not Kind.OBJECT:
        return item
    kept = {key: value for key, value in item.members.items() if key not in moved}
    return item.having(kept | {name: identifier.having({**identifier.members, **moved})})


def _metadata(attributes: Node, own_id: Node) -> dict[str, Node]:
    """Without what the API computes or counts, and with one key each for the DOI and other ids."""
    kept = {
        k: v for k, v in attributes.members.items() if k not in _NOT_METADATA and not v.is_absent
    }
    if (types := kept.get("types")) and types.members:
        kept["types"] = types.having(
            {k: v for k, v in types.members.items() if k not in _COMPUTED_TYPES}
        )
    listed = attributes.get("identifiers").as_list()
    kept.pop("identifiers", None)
    if "doi" not in kept:
        dois = (one.get("identifier") for one in listed if one.get("identifierType").text == "DOI")
        for candidate in (own_id, *dois):
            if bare := identifiers.bare_doi(candidate.text):
                kept["doi"] = candidate.saying(bare)
                break
    own = _doi(kept["doi"]) if "doi" in kept else ""
    alternates = list(attributes.get("alternateIdentifiers").as_list())
    known = {
        (one.get("alternateIdentifier").text, one.get("alternateIdentifierType").text)
        for one in alternates
    }
    alternates += [
        one.having({_AS_ALTERNATE.get(k, k): v for k, v in one.members.items()})
        if one.members
        else one
        for one in listed
        if (one.get("identifier").text, one.get("identifierType").text) not in known
        and not (own and _doi(one.get("identifier")) == own)
    ]
    if alternates:
        kept["alternateIdentifiers"] = Node(Kind.LIST, alternates[0].line, items=alternates)
    return kept


def _dois_as_registered(kept: Mapping[str, Node], encoded_xml: str) -> dict[str, Node]:
    """The API puts DOIs in lower case. The XML in a reply still has the depositor's."""
    try:
        xml = base64.b64decode(encoded_xml).decode(errors="replace")
    except ValueError:
        return {}
    found = ((name, html.unescape(doi)) for doi, name in _DOI_IN_XML.findall(xml))
    spellings = {(name, doi.lower()): doi for name, doi in found}

    def respelt(name: str, node: Node) -> Node:
        spelling = spellings.get((name, node.text))
        return node.saying(spelling) if spelling else node

    changed = {"doi": respelt("identifier", kept["doi"])} if "doi" in kept else {}
    if spellings and (related := kept.get("relatedIdentifiers")):
        works = [
            work.having({key: respelt(key, value) for key, value in work.members.items()})
            if work.members
            else work
            for work in related.as_list()
        ]
        changed["relatedIdentifiers"] = Node(Kind.LIST, related.line, items=works)
    return changed


def _doi(node: Node) -> str:
    return (identifiers.bare_doi(node.text) or "").lower()
