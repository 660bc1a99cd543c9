"""The ontology's controlled lists, loaded from the SKOS in ``ontology/lists``."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from pathlib import Path

import pyoxigraph

from radar_rdf.model.terms import (
    DATACITE_VOCAB,
    RADAR,
    RADAR_VOCAB,
    RDFS,
    SKOS,
    Namespace,
    Tagged,
    Term,
    Triple,
    language_of,
    text_of,
)

PACKAGE = Path(__file__).resolve().parent.parent

# A wheel holds both folders inside the package; a checkout has them beside it.
_HOME = PACKAGE if (PACKAGE / "ontology").is_dir() else PACKAGE.parent

ONTOLOGY = _HOME / "ontology"
SHAPES = _HOME / "shapes"


Facts = Mapping[Term, list[Term]]

_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_BETWEEN_WORDS = re.compile(r"[\s_-]+")
_MATCHES = (SKOS.exactMatch, SKOS.closeMatch, SKOS.broadMatch)
_RADARS_ALONE = (RADAR.firstVersion, RADAR.lastVersion, RADAR.exceptVersion)
_SPELLINGS = (SKOS.notation, SKOS.prefLabel, SKOS.altLabel, SKOS.hiddenLabel, RADAR.spdxId)


class Concept:
    """A value of a controlled list, or an outside concept that one maps to."""

    __slots__ = ("_nearest", "_subjects", "facts", "iri", "label", "notation", "term")

    def __init__(self, term: Term, subjects: Mapping[Term, Facts]) -> None:
        self.term = term
        self.iri = text_of(term)
        self.facts = subjects.get(term, {})
        self.notation = self.text(SKOS.notation)
        """The value as the schema's XSD spells it."""
        self.label = self.text(SKOS.prefLabel)
        self._subjects = subjects
        self._nearest: dict[Namespace, Concept | None] = {}

    def __repr__(self) -> str:
        return f"Concept({self.term})"

    @property
    def tagged_label(self) -> Tagged:
        return Tagged(self.label, language_of(self.facts[SKOS.prefLabel][0]) or "")

    def said_in(self, language: str, predicate: Term = SKOS.prefLabel) -> Tagged:
        """Its label or the like, in that language if there is one, and with the one that it is in."""
        said = self.facts.get(predicate, ())
        term = next(
            (one for one in said if language_of(one) == language), said[0] if said else '""'
        )
        return Tagged(text_of(term), language_of(term) or "")

    def is_allowed_in(self, version: str) -> bool:
        first, last = self.text(RADAR.firstVersion), self.text(RADAR.lastVersion)
        return is_within(version, first, last) and version != self.text(RADAR.exceptVersion)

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

    def nearest(self, vocabulary: Namespace) -> "Concept | None":
        """The nearest concept of another vocabulary."""
        if vocabulary not in self._nearest:
            matches = (term for kind in _MATCHES for term in self.facts.get(kind, ()))
            term = next(filter(vocabulary.__contains__, matches), None)
            self._nearest[vocabulary] = Concept(term, self._subjects) if term else None
        return self._nearest[vocabulary]

    def is_same_as(self, other: "Concept") -> bool:
        return other.term in self.facts.get(SKOS.exactMatch, ())


class ControlledList:
    def __init__(self, name: str) -> None:
        """`name` is the path of its file, or "datacite/" and the name of one of DataCite's lists."""
        self.name = name.rpartition("/")[2]
        if name.startswith("datacite/"):
            self.term = DATACITE_VOCAB[self.name]
            self._subjects = _with_matches(self.term)
        else:
            self.term = RADAR_VOCAB[self.name]
            self._subjects = by_subject(load(ONTOLOGY / "lists" / f"{name}.ttl"))
        concepts = [
            Concept(term, self._subjects)
            for term, facts in self._subjects.items()
            if self.term in facts.get(SKOS.inScheme, ())
        ]
        self.concepts = {concept.notation: concept for concept in concepts}

    def allowed_in(self, version: str) -> list[Concept]:
        return [known for known in self.concepts.values() if known.is_allowed_in(version)]

    def find(self, text: str) -> Concept | None:
        """The concept that a text names, in whatever case, spacing or known spelling."""
        found = self.concepts.get(text) or self._by_spelling.get(_fold(text))
        return found or (self._by_constant.get(_letters(text)) if "_" in text else None)

    @cached_property
    def _by_spelling(self) -> dict[str, Concept | None]:
        return self._index(_fold)

    @cached_property
    def _by_constant(self) -> dict[str, Concept | None]:
        """RADAR's API has an underscore or nothing for any punctuation: CC_BY_4_0_ATTRIBUTION."""
        return self._index(_letters)

    def _index(self, key_of: Callable[[str], str]) -> dict[str, Concept | None]:
        """A spelling that two concepts share names neither."""
        index: dict[str, Concept | None] = {}
        for concept in self.concepts.values():
            for kind in _SPELLINGS:
                for spelling in filter(_is_spelling, concept.facts.get(kind, ())):
                    key = key_of(text_of(spelling))
                    index[key] = concept if index.get(key, concept) is concept else None
        return index


@cache
def controlled_list(name: str) -> ControlledList:
    return ControlledList(name)


@cache
def _datacite() -> dict[Term, dict[Term, list[Term]]]:
    return by_subject(load(ONTOLOGY / "datacite.ttl"))


def _with_matches(scheme: Term) -> dict[Term, dict[Term, list[Term]]]:
    """One of DataCite's lists. Each value is mapped as its exact match in RADAR's list is."""
    own = {
        term: facts | {SKOS.exactMatch: [term]}
        for term, facts in _datacite().items()
        if scheme in facts.get(SKOS.inScheme, ())
    }
    subjects: dict[Term, dict[Term, list[Term]]] = {}
    for radars in _datacite()[scheme].get(RDFS.seeAlso, ()):
        subjects = by_subject(
            load(ONTOLOGY / "lists" / f"{text_of(radars).rpartition('/')[2]}.ttl")
        )
    for match, facts in subjects.items():
        for term in own.keys() & facts.get(SKOS.exactMatch, ()):
            borrowed = {name: said for name, said in facts.items() if name not in _RADARS_ALONE}
            own[term] = borrowed | own[term] | {SKOS.exactMatch: [*facts[SKOS.exactMatch], match]}
    return subjects | own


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


@cache
def is_within(version: str, first: str | None = None, last: str | None = None) -> bool:
    """Whether a version of a schema lies from one to another, both included."""

    def rank(name: str) -> list[int]:
        return [int(number) for number in name.split(".")]

    return rank(first or version) <= rank(version) <= rank(last or version)


def _is_spelling(label: Term) -> bool:
    """A translation is for display. Input that uses it does not name the concept."""
    return language_of(label) in (None, "en")


def _fold(text: str) -> str:
    if not text.isascii():  # without invisible characters and dashes
        text = _NOT_ASCII.sub(_if_visible, text)
    return _BETWEEN_WORDS.sub("", text).casefold()


def _if_visible(char: re.Match[str]) -> str:
    return "" if unicodedata.category(char[0]) in ("Cf", "Pd") else char[0]


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text))).casefold()
