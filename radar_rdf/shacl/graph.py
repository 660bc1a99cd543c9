"""A graph that is quick to build and to walk, for shapes and for data."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from radar_rdf.model.terms import RDF, RDFS, Term, Triple

Index = dict[Term, dict[Term, list[Term]]]

NO_FACTS: Mapping[Term, list[Term]] = {}


class Graph:
    def __init__(self, triples: Iterable[Triple]) -> None:
        self._given = list(triples)
        self.subjects = _index(self._given)

    @cached_property
    def triples(self) -> list[Triple]:
        """Each once."""
        return list(dict.fromkeys(self._given))

    def values(self, subject: Term, predicate: Term) -> Sequence[Term]:
        return self.subjects.get(subject, NO_FACTS).get(predicate, ())

    def value(self, subject: Term, predicate: Term) -> Term | None:
        return next(iter(self.values(subject, predicate)), None)

    def members(self, head: Term) -> Iterator[Term]:
        """Those of an RDF list."""
        seen = set()
        cell: Term | None = head
        while cell and cell not in seen and (first := self.value(cell, RDF.first)):
            yield first
            seen.add(cell)
            cell = self.value(cell, RDF.rest)

    @cached_property
    def objects(self) -> Index:
        """The graph backwards."""
        return _index((value, predicate, subject) for subject, predicate, value in self._given)

    @cached_property
    def instances(self) -> dict[Term, dict[Term, None]]:
        """The nodes of each class and its subclasses, in the graph's order."""
        found: dict[Term, dict[Term, None]] = {}
        is_a, subclass_of = RDF.type, RDFS.subClassOf
        subclasses = []
        for node, facts in self.subjects.items():
            for rdf_class in facts.get(is_a, ()):
                found.setdefault(rdf_class, {})[node] = None
            if subclass_of in facts:
                subclasses += [(node, parent) for parent in facts[subclass_of]]
        for _ in subclasses:  # no chain is longer than this
            for child, parent in subclasses:
                found.setdefault(parent, {}).update(found.get(child, {}))
        return found


def _index(triples: Iterable[Triple]) -> Index:
    """Each value once. Few properties have several, so only those are searched for repeats."""
    index: Index = {}
    several: list[list[Term]] = []
    last: Term | None = None
    facts: dict[Term, list[Term]] = {}
    for subject, predicate, value in triples:
        if subject is not last:
            last, facts = subject, index.setdefault(subject, {})
        if predicate in facts:
            values = facts[predicate]
            if len(values) == 1:
                several.append(values)
            values.append(value)
        else:
            facts[predicate] = [value]
    for values in several:
        if len(set(values)) < len(values):
            values[:] = dict.fromkeys(values)
    return index
