"""The controlled lists, loaded from the SKOS in ``ontology/lists``."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

import pyoxigraph

from radar_rdf.model import versions
from radar_rdf.model.resources import ONTOLOGY
from radar_rdf.model.terms import (
    RADAR,
    RADAR_VOCAB,
    SKOS,
    Namespace,
    Term,
    Triple,
    language_of,
    text_of,
)

Facts = Mapping[Term, list[Term]]

_MATCHES = (SKOS.exactMatch, SKOS.closeMatch, SKOS.broadMatch)
_SPELLINGS = (SKOS.notation, SKOS.prefLabel, SKOS.altLabel, SKOS.hiddenLabel, RADAR.spdxId)


@dataclass(frozen=True)
class Concept:
    """A value of a controlled list."""

    term: Term
    notation: str
    """The value as RADAR's XSD spells it."""
    label: str
    versions: tuple[str, ...] = field(repr=False)
    facts: Facts = field(repr=False, compare=False)

    def get(self, predicate: Term) -> Term | None:
        """What the ontology says of this value under one property."""
        found = self.facts.get(predicate)
        return found[0] if found else None

    def text(self, predicate: Term) -> str:
        found = self.get(predicate)
        return text_of(found) if found else ""

    def is_called(self, name: str) -> bool:
        """Whether a name is one of its labels, in whatever case or spacing."""
        labels = (*self.facts.get(SKOS.prefLabel, ()), *self.facts.get(SKOS.altLabel, ()))
        return any(_fold(text_of(label)) == _fold(name) for label in filter(_is_spelling, labels))

    def match(self, vocabulary: Namespace) -> Term | None:
        """The nearest concept of another vocabulary."""
        for kind in _MATCHES:
            for term in self.facts.get(kind, ()):
                if term in vocabulary:
                    return term
        return None


class ControlledList:
    def __init__(self, name: str) -> None:
        """`name` is the path of its file, whose folder is no part of its IRI."""
        self.name = name.rpartition("/")[2]
        self.term = RADAR_VOCAB[self.name]
        self._subjects = by_subject(load(ONTOLOGY / "lists" / f"{name}.ttl"))
        concepts = [
            _concept(term, facts)
            for term, facts in self._subjects.items()
            if self.term in facts.get(SKOS.inScheme, ())
        ]
        self.concepts = {concept.notation: concept for concept in concepts}

    def allowed_in(self, version: str) -> list[Concept]:
        """Only RADAR's versions differ in their lists."""
        every = version not in versions.VERSIONS
        return [known for known in self.concepts.values() if every or version in known.versions]

    def find(self, text: str) -> Concept | None:
        """The concept that a text names, in whatever case, spacing or known spelling."""
        return self.concepts.get(text) or self._by_spelling.get(_fold(text))

    def label(self, term: Term) -> Term:
        """The label of one of the list's concepts, or of an outside one that it maps to."""
        return self._subjects[term][SKOS.prefLabel][0]

    @cached_property
    def _by_spelling(self) -> dict[str, Concept | None]:
        """A spelling that two concepts share names neither."""
        index: dict[str, Concept | None] = {}
        for concept in self.concepts.values():
            for kind in _SPELLINGS:
                for spelling in filter(_is_spelling, concept.facts.get(kind, ())):
                    key = _fold(text_of(spelling))
                    index[key] = concept if index.get(key, concept) is concept else None
        return index


@cache
def controlled_list(name: str) -> ControlledList:
    return ControlledList(name)


def load(path: Path) -> list[Triple]:
    """The triples of one of our own Turtle files."""
    quads = pyoxigraph.parse(path=path, format=pyoxigraph.RdfFormat.TURTLE)
    return [(str(quad.subject), str(quad.predicate), str(quad.object)) for quad in quads]


def ontology() -> list[Triple]:
    """All of the ontology: our terms and every list."""
    return [triple for path in sorted(ONTOLOGY.rglob("*.ttl")) for triple in load(path)]


def by_subject(triples: list[Triple]) -> dict[Term, dict[Term, list[Term]]]:
    subjects: dict[Term, dict[Term, list[Term]]] = defaultdict(dict)
    for subject, predicate, value in triples:
        subjects[subject].setdefault(predicate, []).append(value)
    return dict(subjects)


def _concept(term: Term, facts: Facts) -> Concept:
    def first(predicate: Term) -> str:
        return text_of(facts[predicate][0]) if predicate in facts else ""

    span = versions.between(first(RADAR.firstVersion), first(RADAR.lastVersion))
    allowed = tuple(version for version in span if version != first(RADAR.exceptVersion))
    return Concept(term, first(SKOS.notation), first(SKOS.prefLabel), allowed, facts)


def _is_spelling(label: Term) -> bool:
    """A translation is for display. Input that uses it does not name the concept."""
    return language_of(label) in (None, "en")


def _fold(text: str) -> str:
    return re.sub(r"[\s_-]+", "", text).casefold()
