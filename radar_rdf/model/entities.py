"""What a description is made of: agents, works, places, rights and the like."""

from dataclasses import dataclass, field
from enum import Enum, auto

from radar_rdf.model.fields import Part, concept, text, valid_text
from radar_rdf.model.identifiers import AgentId
from radar_rdf.model.terms import RADAR
from radar_rdf.model.values import Degrees, Listed, Uri, Value


@dataclass(slots=True, eq=False)
class TypedText:
    """A title, description, identifier or the like, with what kind it is."""

    iri: str
    value: Value | None
    type: Value | None

    @property
    def text(self) -> str:
        return text(self.value)


class Kind(Enum):
    PERSON = auto()
    ORGANISATION = auto()


_PERSON, _ORGANISATION = Kind  # a global is quicker than a member


@dataclass(slots=True, eq=False)
class AgentIdentifier:
    """As the record gives it. RADAR's forms can give a scheme with no identifier."""

    value: Value | None
    scheme: Value | None
    scheme_uri: Value | None
    scheme_name: str
    known: AgentId | None
    """Only if it is valid."""

    @property
    def text(self) -> str:
        return text(self.value)


@dataclass(slots=True, eq=False)
class Agent:
    """A person or an organisation, as one place in the record names it."""

    node: str
    """The record's own fragment for that place."""
    name: Value
    identifiers: list[AgentIdentifier]
    ids: list[AgentId]
    """The valid identifiers, the best first."""
    kind: Kind | None
    """None where the record gives no evidence."""
    given_name: Value | None = None
    family_name: Value | None = None
    affiliations: "list[Agent]" = field(default_factory=list)
    roles: list[Listed] = field(default_factory=list)
    homepage: Uri | None = None

    @property
    def iri(self) -> str:
        return self.ids[0].iri if self.ids else self.node

    @property
    def is_person(self) -> bool:
        return self.kind is _PERSON

    @property
    def is_organisation(self) -> bool:
        return self.kind is _ORGANISATION

    @property
    def has_name_parts(self) -> bool:
        return bool(text(self.given_name) and text(self.family_name))

    def has_role(self, notation: str) -> bool:
        return any(role.text == notation for role in self.roles)

    def beside(self, name: str) -> str:
        return f"{self.node}-{name}"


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

    @property
    def text(self) -> str:
        return text(self.value)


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
class Place:
    iri: str
    country: Listed | None
    region: Value | None
    point: Point | None
    given_box: Box | None

    @property
    def box(self) -> Box | None:
        """Unless its south lies north of its north."""
        box = self.given_box
        return box if box and float(box.south.text) <= float(box.north.text) else None

    @property
    def name(self) -> str:
        country = concept(self.country)
        return ", ".join(filter(None, [text(self.region), country.label if country else ""]))

    @property
    def is_stated(self) -> bool:
        return bool(self.point or self.box or self.name)


@dataclass(slots=True, eq=False)
class Program:
    name: str
    version: str


@dataclass(slots=True, eq=False)
class SoftwareUse:
    source: Part
    purpose: Listed | None
    programs: list[Program]
    alternatives: list[Program]


@dataclass(slots=True, eq=False)
class Rights:
    iri: str
    choice: Listed | None
    """From the schema's list."""
    further_terms: list[Value]

    @property
    def licence(self) -> str:
        """The address of its text."""
        chosen = concept(self.choice)
        return chosen.text(RADAR.licenseDocument) if chosen else ""

    @property
    def spdx_id(self) -> str:
        chosen = concept(self.choice)
        return chosen.text(RADAR.spdxId) if chosen else ""

    @property
    def statement(self) -> str:
        """What the record says of its rights, apart from naming a licence."""
        named = "" if self.licence or text(self.choice) == "Other" else text(self.choice)
        return ". ".join(filter(None, [named, *(terms.text for terms in self.further_terms[:1])]))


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
class Years:
    first: str
    last: str


@dataclass(slots=True, eq=False)
class Contact:
    iri: str
    url: str = ""
    email: str = ""
    """As a mailto: address."""


@dataclass(slots=True, eq=False)
class Access:
    level: Listed
    restrictions: list[Listed]


@dataclass(slots=True, eq=False)
class Reference:
    """An interface or a standard: something with a name and an address."""

    iri: str
    name: Value
    url: Uri | None
    documentation: Uri | None = None
