"""Triples that only the triple store has. Each saves a query a join that is often made.

They follow from one record's `record` profile and are about its own nodes, so they come and go with it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from radar_rdf.model.terms import DATACITE_VOCAB, DCC, DCP, RADAR, RDF, SKOS, Term, Triple

_ROLES = (DCP.creator, DCP.contributor, DCP.publisher, RADAR.rightsHolder, DCP.fundingReference)
_NAMES = (RDF.value, DCP.creatorName, DCP.contributorName, DCP.funderName)
_ORGANISATIONAL = DATACITE_VOCAB["nameType/Organizational"]
_ORCID_OR_ROR = ("<https://orcid.org/", "<https://ror.org/")
# RADAR's own value comes first, since DataCite's lists lack some.
_LISTED = {
    RADAR.relationName: (RADAR.relationType, DCP.relationType),
    RADAR.relatedTypeName: (RADAR.relatedIdentifierType, DCP.relatedIdentifierType),
}


class _Graph:
    def __init__(self, triples: Iterable[Triple]) -> None:
        self._values: dict[Term, dict[Term, list[Term]]] = defaultdict(lambda: defaultdict(list))
        for subject, predicate, value in triples:
            self._values[predicate][subject].append(value)

    def values(self, node: Term, *predicates: Term) -> list[Term]:
        return [value for one in predicates for value in self._values[one].get(node, ())]

    def follow(self, node: Term, first: Term, second: Term) -> list[Term]:
        return [value for step in self.values(node, first) for value in self.values(step, second)]

    def all_values(self, predicate: Term) -> list[Term]:
        return [value for values in self._values[predicate].values() for value in values]

    def is_a(self, node: Term, rdf_class: Term) -> bool:
        return rdf_class in self.values(node, RDF.type)


def triples(subject: Term, lifted: Iterable[Triple]) -> Iterator[Triple]:
    """`lifted` is the `record` profile of the record with this subject. There may be repeats."""
    graph = _Graph(lifted)
    if graph.is_a(subject, DCC.Resource):
        yield from _creators(graph, subject)
        yield from _names(graph, graph.values(subject, *_ROLES), RADAR.nameInRole)
        yield from _related(graph, subject)
    yield from _names(graph, graph.all_values(DCP.affiliation), RADAR.nameAsAffiliation)


def _creators(graph: _Graph, dataset: Term) -> Iterator[Triple]:
    for creator in graph.values(dataset, DCP.creator):
        if _lacks_orcid(graph, creator):
            for name in graph.values(creator, DCP.creatorName):
                yield creator, RADAR.nameWithoutOrcid, _plain(name)
        for affiliation in graph.values(creator, DCP.affiliation):
            if graph.is_a(affiliation, RADAR.Unnamed):
                continue
            for name in graph.values(affiliation, RDF.value):
                if agents := graph.values(affiliation, RADAR.agent):
                    yield dataset, RADAR.creatorAffiliation, agents[0]
                else:
                    yield dataset, RADAR.unidentifiedAffiliation, _plain(name)


def _lacks_orcid(graph: _Graph, creator: Term) -> bool:
    ids = graph.follow(creator, DCP.nameIdentifier, RADAR.identifies)
    return not (
        any(known.startswith(_ORCID_OR_ROR) for known in ids)
        or _ORGANISATIONAL in graph.values(creator, DCP.nameType)
        or graph.is_a(creator, RADAR.Unnamed)
    )


def _names(graph: _Graph, mentions: list[Term], shortcut: Term) -> Iterator[Triple]:
    for mention in mentions:
        if graph.values(mention, RADAR.agent) and not graph.is_a(mention, RADAR.Unnamed):
            yield from ((mention, shortcut, name) for name in graph.values(mention, *_NAMES))


def _related(graph: _Graph, dataset: Term) -> Iterator[Triple]:
    for related in graph.values(dataset, DCP.relatedIdentifier):
        yield from ((related, RADAR.relatedText, text) for text in graph.values(related, RDF.value))
        for shortcut, (own, shared) in _LISTED.items():
            names = graph.follow(related, own, SKOS.notation)
            for name in names or graph.follow(related, shared, SKOS.notation):
                yield related, shortcut, name


def _plain(text: Term) -> Term:
    """Without its language."""
    return text[: text.rindex('"') + 1]
