"""The way back from a node or a value of a record's graph to its place in the source."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from radar_rdf.lifting.nodes import Nodes
from radar_rdf.model.fields import Part
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Term, iri, is_blank, is_iri, text_of
from radar_rdf.model.values import Value
from radar_rdf.validation.graph import NO_FACTS, Graph


class Origin(NamedTuple):
    record: Record
    """In a package, this may be the record of one of its files."""
    part: Part


class Origins:
    def __init__(self, record: Record, graph: Graph) -> None:
        self._record = record
        self._graph = graph

    def exactly(self, node: Term) -> Origin | None:
        if node == iri(self._record.iri):  # most findings are about this one
            return Origin(self._record, self._record)
        return self._by_node.get(node)

    def nearest(self, node: Term) -> Origin:
        """A view's own node is named after its part; an outside IRI is linked from one."""
        if found := self.exactly(node) or self._by_name(node):
            return found
        sources = self._graph.objects.get(node, NO_FACTS).values()
        linking = (self.exactly(s) or self._by_name(s) for subjects in sources for s in subjects)
        inner = (origin for origin in linking if origin and origin.part is not self._record)
        return next(inner, Origin(self._record, self._record))

    def value(self, part: Part, term: Term) -> Value | Part | None:
        """What in a part, or below it, a term of any profile was made from."""
        if is_blank(term):
            return None
        text = text_of(term)
        same = (value for value in _values(part) if value.term == term or value.text == text)
        found = next(same, None)
        if (
            found is None
            and is_iri(term)
            and (inner := self.nearest(term).part) is not self._record
        ):
            return inner
        return found

    def _by_name(self, node: Term) -> Origin | None:
        while "-" in node.partition("#")[2]:
            node = node.rpartition("-")[0] + ">"
            if node in self._by_node:
                return self._by_node[node]
        return None

    @cached_property
    def _by_node(self) -> dict[Term, Origin]:
        record = self._record
        members = [record, *record.file_records] if isinstance(record, DatasetRecord) else [record]
        return {
            node: Origin(member, part)
            for member in members
            for node, part in (Nodes(member).parts | member.nodes).items()
        }


def _values(part: Part) -> Iterator[Value]:
    for values in part.entries.values():
        for value in values:
            if isinstance(value, Part):
                yield from _values(value)
            else:
                yield value
