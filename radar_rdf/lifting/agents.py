"""The people and organisations of a record: who they are, and what is known of their kind."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from radar_rdf.lifting.nodes import Nodes
from radar_rdf.model import parts, repository_parts
from radar_rdf.model.fields import Part, concept, text
from radar_rdf.model.identifiers import AGENT_SCHEMES, AgentId, agent_id, scheme_at
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.terms import FOAF, RADAR, Term
from radar_rdf.model.values import Listed, Value

_PREFERENCE = [scheme.name for scheme in AGENT_SCHEMES]
_CLASS_BY_SCHEME = {
    "ORCID": FOAF.Person,
    "ROR": FOAF.Organization,
    "CrossRefFunder": FOAF.Organization,
}


@dataclass(frozen=True, slots=True)
class Agent:
    """An agent as the two views show it."""

    iri: str
    """That of its best identifier, or else the record's own fragment."""
    name: str
    ids: tuple[AgentId, ...]
    kind: Term | None
    """foaf:Person or foaf:Organization, where there is evidence."""
    given_name: str = ""
    family_name: str = ""
    affiliation: "Agent | None" = None


class GivenId(NamedTuple):
    """An agent's identifier as the record has it."""

    text: str
    scheme: str

    @property
    def known(self) -> AgentId | None:
        return agent_id(self.text, self.scheme)


def given_ids(part: Part) -> Iterator[GivenId]:
    match part:
        case parts.Creator():
            yield from (
                GivenId(given.text, _scheme(given.scheme, given.scheme_uri))
                for given in part.identifiers
            )
        case parts.NameIdentifier():
            yield GivenId(part.text, _scheme(part.scheme, part.scheme_uri))
        case parts.Publisher() | parts.RightsHolder() | parts.Affiliation() if part.identifier:
            yield GivenId(part.identifier.text, _scheme(part.scheme, part.scheme_uri))
        case parts.FundingReference() if part.funder_identifier:
            yield GivenId(part.funder_identifier.text, text(part.funder_identifier.type))
        case repository_parts.Institution() | repository_parts.Funding():
            for identifier in part.identifiers:
                yield from given_ids(identifier)
        case repository_parts.InstitutionIdentifier() | repository_parts.FunderIdentifier():
            # re3data writes "Crossref Funder ID", with or without the spaces.
            scheme = re.sub(r"(?i)(?<=funder) ?id$| ", "", text(part.type))
            yield GivenId(text(part.value), scheme)


def _scheme(name: Value | None, uri: Value | None) -> str:
    """From 9.1 on, an ISNI or a GND id can only be "Other", with its schemeURI to tell."""
    return (text(name) in ("", "Other") and scheme_at(text(uri))) or text(name)


def valid_ids(part: Part) -> tuple[AgentId, ...]:
    """The valid identifiers that a part gives for its agent, the best first."""
    found = {known for given in given_ids(part) if (known := given.known)}
    if len(found) <= 1:
        return tuple(found)
    return tuple(sorted(found, key=lambda known: (_PREFERENCE.index(known.scheme), known.iri)))


class Agents:
    """The agent behind each part of one record that names one."""

    def __init__(self, nodes: Nodes[RadarRecord]) -> None:
        self._nodes = nodes
        self._known: dict[Part, Agent | None] = {}
        record = nodes.record
        # Publishers and rights holders have no name parts, but are often the creators again.
        self._people = {
            name
            for person in (*record.creators, *record.contributors)
            if person.given_name and person.family_name
            for given, family in [(person.given_name.text, person.family_name.text)]
            for name in (f"{family}, {given}", f"{given} {family}")
        }

    def of(self, part: Part) -> Agent | None:
        """None for a part that gives no name."""
        if part not in self._known:
            self._known[part] = self._describe(part)
        return self._known[part]

    def all(self, named: Iterable[Part]) -> list[Agent]:
        return [agent for part in named if (agent := self.of(part))]

    def _describe(self, part: Part) -> Agent | None:
        ids = valid_ids(part)
        own = self._nodes.address(part)
        name = part.text
        if isinstance(part, parts.FundingReference):
            name, own = text(part.funder_name), self._nodes.beside(part, "funder")
        elif isinstance(part, parts.Creator):
            name = text(part.name)
        if not name:
            return None
        address, kind = ids[0].iri if ids else own, self._kind(part, name, ids)
        if not isinstance(part, parts.Creator):
            return Agent(address, name, ids, kind)
        affiliation = self.of(part.affiliation) if part.affiliation else None
        given, family = text(part.given_name), text(part.family_name)
        return Agent(address, name, ids, kind, given, family, affiliation)

    def _kind(self, part: Part, name: str, ids: tuple[AgentId, ...]) -> Term | None:
        """The strongest evidence decides."""
        if ids and ids[0].scheme in _CLASS_BY_SCHEME:
            return _CLASS_BY_SCHEME[ids[0].scheme]
        if isinstance(part, parts.Affiliation | parts.FundingReference):
            return FOAF.Organization
        if name in self._people:
            return FOAF.Person
        if isinstance(part, parts.Publisher | parts.RightsHolder):
            return _implied(part.scheme)
        if not isinstance(part, parts.Creator):
            return None
        if text(part.given_name) or text(part.family_name):
            return FOAF.Person
        role = part.type if isinstance(part, parts.Contributor) else None
        implied = (_implied(value) for value in (*(i.scheme for i in part.identifiers), role))
        return next(filter(None, implied), FOAF.Person if text(part.affiliation) else None)


def _implied(value: Listed | None) -> Term | None:
    known = concept(value)
    return known.get(RADAR.agentClass) if known else None
