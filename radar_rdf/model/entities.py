"""What a description is made of, beside its agents: works, places, rights and the like."""

from dataclasses import dataclass
from enum import Enum

from radar_rdf.model.agents import Agent
from radar_rdf.model.fields import Part, concept, text, valid_text
from radar_rdf.model.identifiers import agent_id, is_address, scheme_at
from radar_rdf.model.markup import plain_text
from radar_rdf.model.terms import EU_AUTHORITY, RADAR
from radar_rdf.model.values import Degrees, Listed, Uri, Value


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
    iri: str
    choice: Listed | None
    """From the schema's list."""
    further_terms: list[Value]

    @property
    def licence(self) -> str:
        """The address of its text. One that the list lacks is given alone, as a further term."""
        if self.choice and self.choice.text not in ("", "Other"):
            return self.choice.concept.text(RADAR.licenseDocument) if self.choice.concept else ""
        return next((terms.text for terms in self.further_terms if can_be_opened(terms.text)), "")

    @property
    def spdx_id(self) -> str:
        chosen = concept(self.choice)
        return chosen.text(RADAR.spdxId) if chosen else ""

    @property
    def statement(self) -> str:
        """What the record says of its rights, apart from naming a licence."""
        licence = self.licence
        named = "" if licence or text(self.choice) == "Other" else text(self.choice)
        further = (terms.text for terms in self.further_terms if terms.text != licence)
        sentences = list(filter(None, [named, *further]))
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
