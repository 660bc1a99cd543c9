"""No term is made up in a vocabulary that rdflib has a list for."""

import pytest
from rdflib import DCAT, DCTERMS, FOAF, ORG, OWL, PROV, RDFS, SDO, SKOS, URIRef

import radar_rdf
from tests.samples import PACKAGE, RECORDS, REPOSITORY

NEWER_THAN_RDFLIBS_LISTS = {f"{DCAT}version", f"{SDO}funding"}


@pytest.fixture(scope="module")
def used():
    graph = radar_rdf.lift(RECORDS, PACKAGE, REPOSITORY)
    terms = {str(term) for triple in graph for term in triple if isinstance(term, URIRef)}
    return {term.replace("http://schema.org/", str(SDO)) for term in terms}


@pytest.mark.parametrize(
    "vocabulary", [DCAT, DCTERMS, FOAF, ORG, OWL, PROV, RDFS, SDO, SKOS], ids=str
)
def test_each_term_exists(used, vocabulary):
    ours = {term for term in used if term.startswith(str(vocabulary))}
    assert ours
    assert ours - set(map(str, dir(vocabulary))) <= NEWER_THAN_RDFLIBS_LISTS
