"""What RADAR and DataCite describe in the same way, since the one took its fields from the other."""

from typing import Protocol

from radar_rdf.model.agents import AgentIdentifier, Kind
from radar_rdf.model.entities import Prose, RelatedWork, TypedText
from radar_rdf.model.fields import concept, text
from radar_rdf.model.identifiers import agent_id, scheme_at, work_iri
from radar_rdf.model.record import Record
from radar_rdf.model.terms import FOAF, RADAR
from radar_rdf.model.values import Degrees, Latitude, Listed, Longitude, Value

_KIND_BY_CLASS = {FOAF.Person: Kind.PERSON, FOAF.Organization: Kind.ORGANISATION}


class Position(Protocol):
    @property
    def latitude(self) -> Latitude | None: ...
    @property
    def longitude(self) -> Longitude | None: ...


def agent_identifier(
    value: Value | None, scheme: Value | None, uri: Value | None
) -> AgentIdentifier:
    """From RADAR 9.1 on, an ISNI or a GND id can only be "Other", with its schemeURI to tell."""
    name = text(scheme)
    if uri and name in ("", "Other"):
        name = scheme_at(uri.text) or name
    return AgentIdentifier(value, scheme, uri, name, agent_id(text(value), name))


def likely_kind(identifiers: list[AgentIdentifier], role: Value | None = None) -> Kind | None:
    """What a role suggests, or else the scheme of an identifier that is not valid."""
    if not (role or identifiers):
        return None
    hints = [role, *[given.scheme for given in identifiers if not given.known]]
    for hint in filter(None, hints):
        if (known := concept(hint)) and (
            kind := _KIND_BY_CLASS.get(known.get(RADAR.agentClass) or "")
        ):
            return kind
    return None


def as_prose(given: TypedText | None) -> Prose | None:
    prose = Prose(given.iri, given.value, given.type) if given else None
    return prose if prose and prose.text else None


def related_work(
    identifier: TypedText,
    relation: Listed | None,
    metadata_scheme: tuple[Value | None, Value | None],
    record: Record,
) -> RelatedWork:
    """`metadata_scheme` is its name and its address."""
    address = work_iri(identifier.text, text(identifier.type)) if identifier.text else None
    return RelatedWork(
        iri=address or f"{identifier.iri}-work",
        is_resolvable=address is not None,
        is_the_dataset=address == record.iri,
        identifier=identifier,
        relation=relation,
        metadata_scheme=metadata_scheme[0],
        metadata_scheme_uri=metadata_scheme[1],
    )


def on_globe(point: Position | None) -> tuple[Degrees, Degrees] | None:
    if point is None or point.latitude is None or point.longitude is None:
        return None
    if point.latitude.degrees is None or point.longitude.degrees is None:
        return None
    return point.latitude, point.longitude
