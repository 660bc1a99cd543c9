"""Every value of a record, under the property that its table gives."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from radar_rdf.lifting.nodes import Nodes
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.record import Record
from radar_rdf.model.terms import (
    DATACITE_VOCAB,
    RADAR,
    RDF,
    SKOS,
    Term,
    Triple,
    integer,
    literal,
)
from radar_rdf.model.values import Listed

Derive = Callable[[Part, Term], Iterable[Triple]]


def table_triples(nodes: Nodes[Record], derive: Derive) -> list[Triple]:
    """`derive` adds what follows from each part's values."""
    graph: list[Triple] = []

    def add_node(part: Part, node: Term) -> None:
        graph.extend([(node, RDF.type, rdf_class) for rdf_class in part.classes])
        for row, values in part.flattened():
            if row.rdf is None:
                continue
            holder = nodes.root if row.of_entry else node
            for position, value in enumerate(values, 1):
                if not isinstance(value, Part):
                    graph.append((holder, row.rdf, value.term))
                    if isinstance(value, Listed):
                        graph.extend(_beside(holder, row, value))
                    continue
                inner = nodes.term(value)
                graph.append((holder, row.rdf, inner))
                if row.repeatable:
                    graph.append((inner, RADAR.position, integer(position)))
                add_node(value, inner)
        graph.extend(derive(part, node))

    add_node(nodes.record, nodes.subject)
    return graph


def _beside(node: Term, row: Field[Any], value: Listed) -> Iterator[Triple]:
    """What stands beside a listed value: its spelling in the XML, and DataCite's equivalent."""
    if row.datacite_text:
        yield node, row.datacite_text, literal(value.text)
    if value.concept:
        yield value.concept.term, SKOS.notation, literal(value.concept.notation)
        if row.datacite and (nearest := value.concept.match(DATACITE_VOCAB)):
            yield node, row.datacite, nearest
