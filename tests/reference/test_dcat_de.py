"""The `dcat-de` profile before DCAT-AP.de's shapes, and the VoID description before its vocabulary."""

from functools import cache

import pyshacl
import pytest
from rdflib import DCAT, DCTERMS, RDF, SH, SKOS, VOID, Dataset, Graph, URIRef

from radar_rdf.model.terms import GERMAN_LICENCES, text_of
from radar_rdf.model.vocabulary import ontology
from tests.commands import invoke
from tests.reference.files import JUDGES, RADAR_RECORDS, REFERENCE, needs_reference
from tests.samples import PACKAGE, REPOSITORY

pytestmark = needs_reference

REAL = REFERENCE / "datacite" / "records"


@cache
def merged(folder):
    graph = Graph()
    for path in (JUDGES / "dcat-ap-de" / folder).iterdir():
        graph.parse(path)
    return graph


def results(graph):
    """The severity and focus of each. Of the lists, only what the graph uses is added."""
    assert (None, RDF.type, DCAT.Dataset) in graph
    for value in set(graph.objects()):
        graph += merged("vocab").triples((value, SKOS.inScheme, None))
    graph += spdx_classes()
    _, report, _ = pyshacl.validate(graph, shacl_graph=merged("shapes"))
    return {
        (report.value(one, SH.resultSeverity), report.value(one, SH.focusNode))
        for one in report.objects(None, SH.result)
    }


def spdx_classes():
    md5 = URIRef("http://spdx.org/rdf/terms#checksumAlgorithm_md5")
    return Graph().parse(JUDGES / "vocab" / "spdx-2.3.ttl").triples((md5, RDF.type, None))


def test_real_records_pass_and_only_a_licence_outside_the_list_warns():
    sources = (REAL, RADAR_RECORDS / "published", RADAR_RECORDS / "fiz-examples")
    options = ("--profile", "dcat-de", "--site-publisher", "Library", "--no-validate")
    done = invoke("convert", *sources, "--to", "ntriples", *options)
    graph = Graph().parse(data=done.stdout, format="nt")
    found = results(graph)
    assert {severity for severity, _ in found} == {SH.Warning}
    for _, licence in found:
        assert (None, DCTERMS.license, licence) in graph
        assert f"the licence {licence} keeps its own address" in done.stderr


@pytest.mark.parametrize("identity", [{}, {"repository": REPOSITORY}])
def test_the_catalog_passes(site_of, identity):
    client = site_of(PACKAGE, contact_email="data@example.org", **identity)
    graph = Graph().parse(data=client.get("/catalog?profile=dcat-de").text)
    assert results(graph) == set()


def test_every_licence_and_theme_of_the_crosswalks_is_in_its_list():
    lists = (GERMAN_LICENCES.base, "authority/data-theme/")
    terms = {term for triple in ontology() for term in triple if term[0] == "<"}
    used = {URIRef(text_of(term)) for term in terms if any(name in term for name in lists)}
    assert len(used) > 25
    assert used - set(merged("vocab").subjects(SKOS.inScheme)) == set()


def test_the_void_description_has_only_voids_terms(client):
    graph = Graph().parse(data=client.get("/.well-known/void").text)
    used = {term for triple in graph for term in triple if term.startswith(str(VOID))}
    vocabulary = Dataset(default_union=True)
    vocabulary.parse(JUDGES / "vocab" / "void.nq")
    assert VOID.triples in used
    assert used <= set(vocabulary.subjects())
