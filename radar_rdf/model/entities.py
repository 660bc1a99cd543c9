"""What a description is made of, beside its agents: works, places, rights and the like."""

import re
from dataclasses import dataclass, field
from enum import Enum
from itertools import pairwise

from radar_rdf.model.agents import Agent
from radar_rdf.model.fields import Part, concept, text, valid_text
from radar_rdf.model.identifiers import agent_id, is_address, scheme_at
from radar_rdf.model.markup import plain_text
from radar_rdf.model.terms import EU_AUTHORITY, RADAR
from radar_rdf.model.values import Date, Degrees, Listed, Uri, Value
from radar_rdf.model.vocabulary import Concept

_HALF_TURN = 180


def can_be_opened(address: str) -> bool:
    """Whether a browser can: a URN is only a name."""
    return is_address(address) and not address.lower().startswith("urn:")


@dataclass(slots=True, eq=False)
class TypedText:
    """A title, description, identifier or the like, with what kind it is."""

    iri: str
    value: Value | None
    type: Value | None

    @property
    def text(self) -> str:
        return text(self.value)

    @property
    def language(self) -> str:
        return self.value.language if self.value else ""

    @property
    def labelled(self) -> str:
        return ": ".join(filter(None, [text(self.type), self.text]))


@dataclass(slots=True, eq=False)
class Prose(TypedText):
    """A description or the like, into which people paste HTML."""

    @property
    def text(self) -> str:
        return plain_text(text(self.value))

    @property
    def has_markup(self) -> bool:
        return self.text != text(self.value)


@dataclass(slots=True, eq=False)
class TypedDate(TypedText):
    """A date or a range, with what happened then."""

    information: Value | None = None

    @property
    def ends(self) -> tuple[Date | None, Date | None]:
        """None for an open end, and for both if one is no date or they are the wrong way round."""
        first, slash, last = (piece.strip() for piece in self.text.partition("/"))
        given = (first, last if slash else first)
        start, end = dates = [self._date(piece) for piece in given]
        is_read = all(date or piece in ("", "..") for date, piece in zip(dates, given, strict=True))
        is_reversed = start and end and start.text[: len(end.text)] > end.text
        return (start, end) if is_read and not is_reversed else (None, None)

    def _date(self, written: str) -> Date | None:
        """Of a time that has no zone, only the day is certain."""
        line = self.value.line if self.value else 0
        dates = (Date(one, line) for one in (written, re.sub("[T ][0-9:.]{5,}$", "", written)))
        return next((date for date in dates if date.well_formed), None)

    @property
    def start(self) -> Date | None:
        return self.ends[0]

    @property
    def end(self) -> Date | None:
        return self.ends[1]

    @property
    def when(self) -> Date | str | None:
        """One date, or an interval as ISO 8601 writes it."""
        start, end = self.ends
        return start if text(start) == text(end) else f"{text(start) or '..'}/{text(end) or '..'}"


@dataclass(slots=True, eq=False)
class RelatedItem:
    """What a record says of another work, such as the journal that it appeared in."""

    iri: str
    """The record's own fragment, since the work may have a record that says otherwise."""
    address: str
    """The work's own IRI, if it has one."""
    titles: list[TypedText]
    creators: list[str]
    contributors: list[tuple[Listed | None, str]]
    """Each with its role."""
    year: Value | None
    volume: Value | None
    issue: Value | None
    number: TypedText | None
    first_page: Value | None
    last_page: Value | None
    publisher: Value | None
    edition: Value | None

    @property
    def title(self) -> TypedText | None:
        return self.titles[0] if self.titles else None

    @property
    def pages(self) -> str:
        first, last = text(self.first_page), text(self.last_page)
        return f"{first}-{last}" if first and last not in ("", first) else first


@dataclass(slots=True, eq=False)
class RelatedWork:
    iri: str
    """The record's own fragment, if the identifier has no IRI."""
    is_resolvable: bool
    is_the_dataset: bool
    identifier: TypedText
    relation: Listed | None
    metadata_scheme: Value | None
    metadata_scheme_uri: Value | None
    type: Listed | None = None
    """What kind of thing the work is."""
    relation_information: Value | None = None
    item: RelatedItem | None = None

    @property
    def is_container(self) -> bool:
        """Whether it is the journal, book or series that the resource appeared in."""
        relation, kind = text(self.relation), text(self.type)
        is_volume = kind in ("Journal", "Book", "ConferenceProceeding")
        return relation == "IsPublishedIn" or (relation == "IsPartOf" and is_volume)


@dataclass(slots=True, eq=False)
class Keyword:
    iri: str
    value: Value | None
    value_uri: Uri | None
    code: Value | None
    scheme: Value | None
    scheme_uri: Uri | None
    ontology_id: Value | None
    ontology_uri: Uri | None
    is_term: bool = False
    """Whether the record says that it is from a vocabulary, even with no code or address."""

    @property
    def text(self) -> str:
        return text(self.value)

    @property
    def language(self) -> str:
        return self.value.language if self.value else ""

    @property
    def address(self) -> str:
        """The IRI of its concept: as given, or from a code that can only mean one."""
        code = text(self.code)
        if given := valid_text(self.value_uri) or (code if is_address(code) else ""):
            return given
        known = agent_id(code, scheme_at(text(self.scheme_uri)) or text(self.scheme))
        return known.iri if known and known.scheme == "GND" else ""

    @property
    def vocabulary(self) -> str:
        """The address of its ontology, or else of its scheme."""
        return valid_text(self.ontology_uri) or valid_text(self.scheme_uri)

    @property
    def vocabulary_name(self) -> str:
        scheme = valid_text(self.scheme)
        return valid_text(self.ontology_id) or (scheme if scheme != "Other" else "")

    def beside(self, name: str) -> str:
        return f"{self.iri}-{name}"


@dataclass(slots=True, eq=False)
class SubjectArea:
    discipline: Listed | None
    details: list[Value]


@dataclass(slots=True, eq=False)
class Point:
    """A point on the globe. The digits stay as the record has them."""

    iri: str
    latitude: Degrees
    longitude: Degrees

    @property
    def position(self) -> tuple[float, float]:
        """Longitude first."""
        return float(self.longitude.text), float(self.latitude.text)


@dataclass(slots=True, eq=False)
class Box:
    """West above east is a box across the 180th meridian."""

    iri: str
    south: Degrees
    west: Degrees
    north: Degrees
    east: Degrees

    @property
    def corners(self) -> tuple[str, str, str, str]:
        return self.south.text, self.west.text, self.north.text, self.east.text


@dataclass(slots=True, eq=False)
class Polygon:
    iri: str
    points: list[Point]
    inside: Point | None = None
    """Tells which side of the outline is meant."""

    @property
    def ring(self) -> list[Point]:
        """Its outline, closed. Nothing if that, drawn on a flat map, is not the area meant."""
        ring = list(self.points)
        if ring and ring[0].position != ring[-1].position:
            ring.append(ring[0])
        edges = list(pairwise(point.position for point in ring))
        if not sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in edges):
            return []
        # The shorter way between such corners crosses the 180th meridian.
        if any(_HALF_TURN < abs(x2 - x1) < 2 * _HALF_TURN for (x1, _), (x2, _) in edges):
            return []
        if self.inside:
            x, y = self.inside.position
            crossings = sum(
                (y1 > y) != (y2 > y) and x < x1 + (y - y1) * (x2 - x1) / (y2 - y1)
                for (x1, y1), (x2, y2) in edges
            )
            return ring if crossings % 2 else []
        return ring


@dataclass(slots=True, eq=False)
class Place:
    iri: str
    country: Listed | None = None
    regions: list[Value] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    given_boxes: list[Box] = field(default_factory=list)
    given_polygons: list[Polygon] = field(default_factory=list)

    @property
    def region(self) -> Value | None:
        return self.regions[0] if self.regions else None

    @property
    def point(self) -> Point | None:
        return self.points[0] if self.points else None

    @property
    def boxes(self) -> list[Box]:
        """But for one whose south lies north of its north."""
        return [box for box in self.given_boxes if float(box.south.text) <= float(box.north.text)]

    @property
    def box(self) -> Box | None:
        return next(iter(self.boxes), None)

    @property
    def polygons(self) -> list[Polygon]:
        return [polygon for polygon in self.given_polygons if polygon.ring]

    @property
    def name(self) -> str:
        country = concept(self.country)
        regions = "; ".join(region.text for region in self.regions)
        return ", ".join(filter(None, [regions, country.label if country else ""]))

    @property
    def is_stated(self) -> bool:
        return bool(self.points or self.boxes or self.name or self.polygons)


@dataclass(slots=True, eq=False)
class Program:
    name: str
    version: str


@dataclass(slots=True, eq=False)
class SoftwareUse:
    iri: str
    source: Part
    purpose: Listed | None
    programs: list[Program]
    alternatives: list[Program]

    @property
    def label(self) -> str:
        return f"Software ({self.purpose.text})" if self.purpose else "Software"

    @property
    def text(self) -> str:
        programs, alternatives = (
            ", ".join(filter(None, (f"{one.name} {one.version}".strip() for one in listed)))
            for listed in (self.programs, self.alternatives)
        )
        return "; ".join(filter(None, [programs, alternatives and f"alternatives: {alternatives}"]))

    @property
    def labelled(self) -> str:
        return self.text and f"{self.label}: {self.text}"


@dataclass(slots=True, eq=False)
class Rights:
    """A licence, other terms of use, or a level of access."""

    iri: str
    name: str = ""
    """What the record calls it."""
    concept: Concept | None = None
    """Of RADAR's list."""
    licence: str = ""
    """The address of its text."""
    further_terms: list[Value] = field(default_factory=list)
    choice: Listed | None = None
    """Where the schema has a list to choose from."""
    access: "AccessRight | None" = None
    is_contradictory: bool = False
    """Whether its name, identifier and address are those of different licences."""
    short_name: str = ""
    """That of a well-known licence which the list lacks."""

    @property
    def label(self) -> str:
        """A short name, the same for all who use a well-known licence. Mere prose has none."""
        if self.concept or self.choice:
            return self.concept.label if self.concept else ""
        return self.short_name or (self.name if self.licence else "")

    @property
    def spdx_id(self) -> str:
        return self.concept.text(RADAR.spdxId) if self.concept else ""

    @property
    def statement(self) -> str:
        """What the record says of its rights, apart from naming a licence."""
        licence = self.licence
        named = "" if licence or self.name == "Other" else self.name
        further = (terms.text for terms in self.further_terms if terms.text != licence)
        return as_sentences([named, *further])


def as_sentences(texts: list[str]) -> str:
    sentences = list(filter(None, texts))
    return ". ".join([*(one.removesuffix(".") for one in sentences[:-1]), *sentences[-1:]])


@dataclass(slots=True, eq=False)
class Award:
    iri: str
    funder: Agent | None
    number: Value | None
    title: Value | None = None
    page: Uri | None = None

    @property
    def is_stated(self) -> bool:
        return bool(text(self.number) or text(self.title) or valid_text(self.page))


@dataclass(slots=True, eq=False)
class Funding:
    funder: Agent | None
    awards: list[Award]


@dataclass(slots=True, eq=False)
class Contact:
    iri: str
    url: str = ""
    email: str = ""
    """As a mailto: address."""


class AccessRight(Enum):
    """The EU's levels, the most open first. Each value is what a reader is told of the conditions."""

    PUBLIC = ""
    RESTRICTED = "Access to the data is restricted."
    NON_PUBLIC = "The data is not public."

    @property
    def iri(self) -> str:
        return f"{EU_AUTHORITY.base}access-right/{self.name}"

    @property
    def is_public(self) -> bool:
        return self is AccessRight.PUBLIC

    @property
    def conditions(self) -> str:
        return self.value


@dataclass(slots=True, eq=False)
class Access:
    """One of the ways in which a repository gives access."""

    right: AccessRight
    level: Listed
    restrictions: list[Listed]

    @property
    def text(self) -> str:
        return ", ".join(v.concept.label for v in (self.level, *self.restrictions) if v.concept)


@dataclass(slots=True, eq=False)
class Download:
    """The whole of a dataset's data."""

    iri: str
    url: str
    media_type: str | None


@dataclass(slots=True, eq=False)
class Reference:
    """An interface or a standard: something with a name and an address."""

    iri: str
    name: Value
    url: Uri | None
    documentation: Uri | None = None
