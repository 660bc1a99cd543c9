"""People and organisations, and who is who among those that one record mentions.

A schema says what each mention gives. `resolve` decides its kind, its identifiers and its IRI, by
the rules in docs/rdf-model.md. A doubt always leads to saying less.
"""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import lru_cache
from itertools import combinations, starmap
from typing import NamedTuple

from radar_rdf.model.fields import text
from radar_rdf.model.identifiers import AGENT_SCHEMES, AgentId, ranked
from radar_rdf.model.values import Listed, Uri, Value


class Kind(Enum):
    PERSON = "a person"
    ORGANISATION = "an organisation"

    __hash__ = object.__hash__  # quicker than an Enum's own


_PERSON, _ORGANISATION = Kind  # a global is quicker than a member
_BOTH_KINDS = frozenset(Kind)

KIND_BY_SCHEME = {"ORCID": _PERSON, "ROR": _ORGANISATION, "CrossRefFunder": _ORGANISATION}

# Comparing them takes quadratic time, and so many that differ are not one agent.
_MOST_NAMESAKES = 50
_WORDS_OF_A_PERSON = 2
_NO_MARKS: frozenset[str] = frozenset()
_SUFFIX = r"[JS]n?r\.?|jun\.|sen\.|II|III|IV"
_FAMILY_COMMA_GIVEN = re.compile(
    r"[^\s\d,]+( [^\s\d,]+){0,3}, ?[^\s\d,]+( [^\s\d,]+){0,3}(,[^,]+)?"
)
_WORD = re.compile(r"\w+")
_UMLAUTS_E = re.compile("(?<=[aou])e")
_LEGAL_FORM = re.compile(r"\b(g?GmbH|Inc|Ltd|LLC|e\. ?V)\b")
_INSTITUTION = re.compile(
    r"universi[td]|institu[tc]|hochschule|zentrum|stiftung|gesellschaft|bibliothek|minist[er]r?[iy]"
    r"|a[ck]adem[iy]|laborator|museum|klinikum|fakultät|abteilung|[st]amt\b|anstalt|arbeitsgruppe"
    r"|\b(cent(er|re)|college|school|foundation|society|library|hospital|faculty|department|agency"
    r"|council|office|consortium|group|team)\b",
    re.IGNORECASE,
)


class Doubt(Enum):
    """Why a valid identifier is not taken to name the agent that it was given for."""

    OTHER_KIND = auto()
    SHARED = auto()
    SEVERAL = auto()


@dataclass(slots=True, eq=False)
class AgentIdentifier:
    """As the record gives it. RADAR's forms can give a scheme with no identifier."""

    value: Value | None
    scheme: Value | None
    scheme_uri: Value | None
    scheme_name: str
    known: AgentId | None
    """Only if it is valid."""
    doubt: Doubt | None = None
    also_given_to: str = ""
    """The other's name, for one that is `SHARED`."""

    @property
    def text(self) -> str:
        return text(self.value)

    @property
    def is_of_another_scheme(self) -> bool:
        """Whether it does not claim to be of a scheme that gives IRIs."""
        return not self.known and not any(
            scheme.name.lower() == self.scheme_name.lower()
            or re.match(scheme.spelled, self.text, re.IGNORECASE)
            for scheme in AGENT_SCHEMES
        )


@dataclass(slots=True)
class NameParts:
    family: str
    given: str
    suffix: str


@dataclass(slots=True, eq=False)
class Agent:
    """A person or an organisation, as one place in the record mentions it."""

    node: str
    """The record's own fragment for that place."""
    name: Value
    identifiers: list[AgentIdentifier]
    kind: Kind | None = None
    """A schema gives it only where the place proves it. None where it is not known."""
    likely_kind: Kind | None = None
    """What a role suggests, or the scheme of an identifier that is not valid."""
    is_creator: bool = False
    given_name: Value | None = None
    family_name: Value | None = None
    affiliations: "list[Agent]" = field(default_factory=list)
    roles: list[Listed] = field(default_factory=list)
    homepage: Uri | None = None
    is_current: bool = True
    """False where its roles have ended, or are yet to begin."""
    ids: list[AgentId] = field(default_factory=list)
    """Its valid identifiers that are not in doubt, the best first."""
    iri: str = ""
    """The same for all mentions of one agent."""
    takes_name_type: bool = False
    """Whether its place in the record can have a `nameType`."""
    declared_kind: Kind | None = None
    """What its `nameType` says."""

    @property
    def is_person(self) -> bool:
        return self.kind is _PERSON

    @property
    def is_organisation(self) -> bool:
        return self.kind is _ORGANISATION

    @property
    def trusted_identifiers(self) -> list[AgentIdentifier]:
        return [given for given in self.identifiers if not given.doubt]

    @property
    def other_identifiers(self) -> list[AgentIdentifier]:
        return [given for given in self.identifiers if given.text and given.is_of_another_scheme]

    @property
    def member_of(self) -> "list[Agent]":
        """Its affiliations, but for itself, which one of its own name is."""
        return [other for other in self.affiliations if other.iri != self.iri]

    @property
    def name_parts(self) -> NameParts | None:
        """With a suffix such as Jr. apart, wherever in the name it was written."""
        family, given = text(self.family_name), text(self.given_name)
        if self.takes_name_type and not self.is_person:
            return None
        # DataCite asks for a personal name as "Family, Given", and its family part may lack a "van".
        if self.takes_name_type and self.name.text.count(",") == 1:
            before, after = (piece.strip() for piece in self.name.text.split(","))
            family, given = (
                (before if before.endswith(family) or not given else family),
                given or after,
            )
        if not (family and given):
            return None
        (family, first), (given, second) = _without_suffix(family), _without_suffix(given)
        pieces = (piece.strip() for piece in self.name.text.split(","))
        inside = (
            _without_suffix(f"- {piece}")[1] for piece in pieces if piece not in (family, given)
        )
        return NameParts(family, given, first or second or next(filter(None, inside), ""))

    def has_role(self, notation: str) -> bool:
        return any(role.text == notation for role in self.roles)

    def beside(self, name: str) -> str:
        return f"{self.node}-{name}"


def _has_both_parts(agent: Agent) -> bool:
    return bool(text(agent.family_name) and text(agent.given_name))


def _without_suffix(name: str) -> tuple[str, str]:
    match = re.fullmatch(rf"(.*[^\s,])[\s,]+({_SUFFIX})", name)
    return (match[1], match[2]) if match else (name, "")


def resolve(mentions: list[Agent], *, people_have_name_parts: bool = True) -> None:
    """Gives each mention of one record its `kind`, `ids` and `iri`. They come in its order.

    Only where a schema's forms give every person name parts does a bare name tell anything.
    """
    people = {
        name
        for agent in mentions
        if agent.given_name and agent.family_name and agent.declared_kind is not _ORGANISATION
        for given, family in [(agent.given_name.text, agent.family_name.text)]
        for name in (agent.name.text, f"{family}, {given}", f"{given} {family}")
    }
    unproven: set[Agent] = set()
    for agent in mentions:
        if agent.declared_kind:
            agent.kind = None if _is_contradicted(agent) else agent.declared_kind
        elif agent.kind is None and not (agent.takes_name_type and _is_misfiled(agent)):
            _decide_kind(agent, people, unproven)
    if not people_have_name_parts:
        unproven.clear()
    _decide_ids([agent for agent in mentions if agent.identifiers])
    affiliations = {other for agent in mentions for other in agent.affiliations}
    namesakes: dict[str, list[Agent]] = defaultdict(list)
    for agent in mentions:
        namesakes[agent.name.text].append(agent)
    for same_name in namesakes.values():
        for group in _grouped(same_name, affiliations) if len(same_name) > 1 else [same_name]:
            _unite(group, unproven)
    _keep_apart([agent for agent in mentions if agent.is_creator])


def _is_contradicted(agent: Agent) -> bool:
    """Whether its name parts, an identifier or its name speak against its `nameType`."""
    by_identifiers = _kinds_by_identifiers(agent)
    if agent.declared_kind is _ORGANISATION:
        return _PERSON in by_identifiers or (_has_both_parts(agent) and not _is_misfiled(agent))
    if _is_misfiled(agent):
        return True
    return not _has_both_parts(agent) and by_identifiers == {_ORGANISATION}


def _is_misfiled(agent: Agent) -> bool:
    """Many forms take every name for a person's, and split an institution's into name parts."""
    name = agent.name.text
    if _reads_as(name) is not _ORGANISATION or _PERSON in _kinds_by_identifiers(agent):
        return False
    if _has_both_parts(agent):  # "Emily Center" and "Hospital, Anna M." are people
        return len(re.findall(r"\w{2,}", name)) > _WORDS_OF_A_PERSON
    return bool(agent.declared_kind or agent.given_name or agent.family_name)


def _kinds_by_identifiers(agent: Agent) -> set[Kind]:
    if not agent.identifiers:
        return set()
    schemes = [
        given.known.scheme
        for given in agent.identifiers
        if given.known and not _affiliation_with(given, agent)
    ]
    return {KIND_BY_SCHEME[scheme] for scheme in schemes if scheme in KIND_BY_SCHEME}


def _decide_kind(agent: Agent, people: set[str], unproven: set[Agent]) -> None:
    """Name parts are proof. Other evidence counts only if it agrees, with the name too."""
    if text(agent.given_name) or text(agent.family_name) or agent.name.text in people:
        agent.kind = _PERSON
        return
    evidence = {agent.likely_kind, *_kinds_by_identifiers(agent)} - {None}
    if not evidence:
        unproven.add(agent)
    elif reads_as := _reads_as(agent.name.text):
        agent.kind = reads_as if reads_as in evidence else None
    elif len(evidence) == 1:
        agent.kind = evidence.pop()


def _affiliation_with(given: AgentIdentifier, agent: Agent) -> Agent | None:
    """One of another name that has this identifier too, and is likelier to be its owner."""
    for other in agent.affiliations if given.known else ():
        if other.name.text != agent.name.text and any(
            given.known == i.known for i in other.identifiers
        ):
            return other
    return None


@lru_cache(maxsize=4096)
def _reads_as(name: str) -> Kind | None:
    """What a name looks like. That is never evidence by itself."""
    is_inverted = _FAMILY_COMMA_GIVEN.fullmatch(name)
    if _LEGAL_FORM.search(name):
        return _ORGANISATION
    if _INSTITUTION.search(name) and not (is_inverted and name.count(" ") <= 1):  # "Center, Emily"
        return _ORGANISATION
    return _PERSON if is_inverted else None


def _decide_ids(identified: list[Agent]) -> None:
    holders: dict[AgentId, list[tuple[Agent, AgentIdentifier]]] = defaultdict(list)
    for agent in identified:
        _doubt_own_identifiers(agent)
        for given in agent.identifiers:
            if given.known and not given.doubt and agent.name.text:
                holders[given.known].append((agent, given))
    for same_id in holders.values():
        if len(same_id) > 1:
            _doubt_shared_identifier(same_id)
    for agent in identified:
        agent.ids = ranked([given.known for given in agent.identifiers if not given.doubt])


def _doubt_own_identifiers(agent: Agent) -> None:
    valid = [(given, given.known) for given in agent.identifiers if given.known]
    for given, known in valid:
        if not agent.is_person and (owner := _affiliation_with(given, agent)):
            given.doubt, given.also_given_to = Doubt.SHARED, owner.name.text
        elif KIND_BY_SCHEME.get(known.scheme, agent.kind) is not agent.kind:
            given.doubt = Doubt.OTHER_KIND
        elif len(valid) > 1 and any(
            other.scheme == known.scheme and other != known for _, other in valid
        ):
            given.doubt = Doubt.SEVERAL


def _doubt_shared_identifier(holders: list[tuple[Agent, AgentIdentifier]]) -> None:
    if all(agent.is_organisation for agent, _ in holders):
        # It has departments, acronyms and translations, but two creators must stay two.
        holders = [(agent, given) for agent, given in holders if agent.is_creator]
    sorts = {(_full_name(agent), agent.kind, agent.is_creator): agent for agent, _ in holders}
    for one, other in combinations(sorts.values(), 2):
        if not _may_be_one(one, other):
            for agent, given in holders:
                rival = other if _full_name(agent) == _full_name(one) else one
                given.doubt, given.also_given_to = Doubt.SHARED, rival.name.text
            return


def _full_name(agent: Agent) -> str:
    family, given = text(agent.family_name), text(agent.given_name)
    return f"{given} {family}" if family and given else agent.name.text


def _may_be_one(one: Agent, other: Agent) -> bool:
    """Whether the names differ only in order, initials, accents or further words."""
    if {one.kind, other.kind} == _BOTH_KINDS:
        return False
    fewer, more = sorted((_words(_full_name(one)), _words(_full_name(other))), key=len)
    if one.is_creator and other.is_creator:  # as one, the second would vanish
        return sorted(fewer) == sorted(more)
    shared = [word for word in fewer if word in more and len(word) > 1]
    left = [word for word in more if word not in shared]
    return bool(shared) and all(
        any(candidate[0] == word or word[0] == candidate for candidate in left)
        for word in fewer
        if word not in shared
    )


def _words(name: str) -> list[str]:
    if not name.isascii():
        name = "".join(
            [c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c)]
        )
    return _WORD.findall(_UMLAUTS_E.sub("", name.casefold()))


def _grouped(namesakes: list[Agent], affiliations: set[Agent]) -> list[list[Agent]]:
    """A mention joins the others of its name, unless it could be either of two agents."""
    identified = {agent for agent in namesakes if agent.ids}
    bare = [agent for agent in namesakes if agent in affiliations and not agent.ids]
    if bare and identified and identified <= affiliations:
        # Every university has a "Department of Physics".
        others = [agent for agent in namesakes if agent.ids or agent not in affiliations]
        return [*_grouped(others, affiliations), *_grouped(bare, affiliations)]
    groups: list[dict[_Marks, list[Agent]]] = []
    marked = [(agent, _Marks.of(agent)) for agent in namesakes]
    distinct = {marks for _, marks in marked}
    if len(distinct) > _MOST_NAMESAKES:
        return [[agent] for agent in namesakes]
    is_alike = all(starmap(_Marks.fit, combinations(distinct, 2)))
    if is_alike and sum([agent.is_creator for agent in namesakes]) <= 1:
        return [namesakes]  # as is usual
    # Creators and those that say most come first, so that the order of the rest decides nothing.
    marked.sort(
        key=lambda it: (not it[0].is_creator, not it[1].identifiers, not it[1].affiliations)
    )
    for agent, marks in marked:
        fitting = [] if agent.is_creator else [g for g in groups if all(map(marks.fit, g))]
        if len(fitting) > 1:
            fitting = [group for group in fitting if list(group) == [marks]]
        if len(fitting) == 1:
            fitting[0].setdefault(marks, []).append(agent)
        else:
            groups.append({marks: [agent]})
    order = {agent: place for place, agent in enumerate(namesakes)}
    return [
        sorted((agent for same in group.values() for agent in same), key=order.__getitem__)
        for group in groups
    ]


class _Marks(NamedTuple):
    """What can tell two mentions of one name apart."""

    kind: Kind | None
    identifiers: frozenset[str]
    affiliations: frozenset[str]
    name_parts: frozenset[str]

    @classmethod
    def of(cls, agent: Agent) -> "_Marks":
        identifiers = affiliations = parts = _NO_MARKS
        if agent.identifiers:
            given = [one for one in agent.identifiers if one.text]
            identifiers = frozenset([one.known.iri if one.known else one.text for one in given])
        if agent.affiliations:
            affiliations = frozenset([other.name.text for other in agent.affiliations])
        if agent.given_name or agent.family_name:
            parts = frozenset(_words(f"{text(agent.given_name)} {text(agent.family_name)}"))
        return cls(agent.kind, identifiers, affiliations, parts)

    def fit(self, other: "_Marks") -> bool:
        """What only one of the two gives is no difference."""
        for ours, theirs in zip(self[1:], other[1:], strict=True):
            if not (ours <= theirs or theirs <= ours):
                return False
        return {self.kind, other.kind} != _BOTH_KINDS


def _unite(group: list[Agent], unproven: set[Agent]) -> None:
    first = group[0]
    kind, ids = first.kind, first.ids
    if len(group) > 1:
        kind = next((agent.kind for agent in group if agent.kind), None)
        ids = ranked([known for agent in group for known in agent.ids])
    # RADAR's forms give a person name parts. That is too weak to say of a shared IRI.
    if kind is None and not ids and all(a in unproven and not a.affiliations for a in group):
        name = first.name.text
        kind = _ORGANISATION if "," not in name or _reads_as(name) is _ORGANISATION else None
    for agent in group:
        agent.kind, agent.iri = kind, ids[0].iri if ids else first.node


def _keep_apart(creators: list[Agent]) -> None:
    """A creator never becomes another by taking a namesake's identifier."""
    taken = {agent.iri for agent in creators if agent.ids}
    for agent in creators:
        if not agent.ids and agent.iri in taken:
            agent.iri = agent.node
        taken.add(agent.iri)
