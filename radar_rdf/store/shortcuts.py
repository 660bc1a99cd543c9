"""Triples that only the triple store has. Each saves a query a join that is often made.

They follow from one record's `record` profile and are about its own nodes, so they come and go with it.
"""

from collections.abc import Iterable, Iterator

from radar_rdf.model.terms import DATACITE_VOCAB, DCC, DCP, RADAR, RDF, SKOS, Term, Triple
from radar_rdf.shacl.graph import Graph

_ROLES = (DCP.creator, DCP.contributor, DCP.publisher, RADAR.rightsHolder, DCP.fundingReference)
_NAMES = (RDF.value, DCP.creatorName, DCP.contributorName, DCP.funderName)
_ORGANISATIONAL = DATACITE_VOCAB["nameType/Organizational"]
_ORCID_OR_ROR = ("<https://orcid.org/", "<https://ror.org/")
# RADAR's own value comes first, since DataCite's lists lack some.
_LISTED = {
    RADAR.relationName: (RADAR.relationType, DCP.relationType),
    RADAR.relatedTypeName: (RADAR.relatedIdentifierType, DCP.relatedIdentifierType),
}


def _any_of(graph: Graph, node: Term, predicates: Iterable[Term]) -> list[Term]:
    return [value for one in predicates for value in graph.values(node, one)]


def _follow(graph: Graph, node: Term, first: Term, second: Term) -> list[Term]:
    return [value for step in graph.values(node, first) for value in graph.values(step, second)]


def _is_a(graph: Graph, node: Term, rdf_class: Term) -> bool:
    return rdf_class in graph.values(node, RDF.type)


def triples(subject: Term, lifted: Iterable[Triple]) -> Iterator[Triple]:
    """`lifted` is the `record` profile of the record with this subject. There may be repeats."""
    graph = Graph(lifted)
    if _is_a(graph, subject, DCC.Resource):
        yield from _creators(graph, subject)
        yield from _names(graph, _any_of(graph, subject, _ROLES), RADAR.nameInRole)
        yield from _related(graph, subject)
    places = [
        place for facts in graph.subjects.values() for place in facts.get(DCP.affiliation, ())
    ]
    yield from _names(graph, places, RADAR.nameAsAffiliation)


def _creators(graph: Graph, dataset: Term) -> Iterator[Triple]:
    for creator in graph.values(dataset, DCP.creator):
        if _lacks_orcid(graph, creator):
            for name in graph.values(creator, DCP.creatorName):
                yield creator, RADAR.nameWithoutOrcid, _plain(name)
        for affiliation in graph.values(creator, DCP.affiliation):
            if _is_a(graph, affiliation, RADAR.Unnamed):
                continue
            for name in graph.values(affiliation, RDF.value):
                if agents := graph.values(affiliation, RADAR.agent):
                    yield dataset, RADAR.creatorAffiliation, agents[0]
                else:
                    yield dataset, RADAR.unidentifiedAffiliation, _plain(name)


def _lacks_orcid(graph: Graph, creator: Term) -> bool:
    ids = _follow(graph, creator, DCP.nameIdentifier, RADAR.identifies)
    return not (
        any(known.startswith(_ORCID_OR_ROR) for known in ids)
        or _ORGANISATIONAL in graph.values(creator, DCP.nameType)
        or _is_a(graph, creator, RADAR.Unnamed)
    )


def _names(graph: Graph, mentions: list[Term], shortcut: Term) -> Iterator[Triple]:
    for mention in mentions:
        if graph.values(mention, RADAR.agent) and not _is_a(graph, mention, RADAR.Unnamed):
            yield from ((mention, shortcut, name) for name in _any_of(graph, mention, _NAMES))


def _related(graph: Graph, dataset: Term) -> Iterator[Triple]:
    for related in graph.values(dataset, DCP.relatedIdentifier):
        yield from ((related, RADAR.relatedText, text) for text in graph.values(related, RDF.value))
        for shortcut, (own, shared) in _LISTED.items():
            names = _follow(graph, related, own, SKOS.notation)
            for name in names or _follow(graph, related, shared, SKOS.notation):
                yield related, shortcut, name


def _plain(text: Term) -> Term:
    """Without its language."""
    return text[: text.rindex('"') + 1]
