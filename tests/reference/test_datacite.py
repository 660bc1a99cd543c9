"""DataCite's own examples and real records, with the XSD of each one's kernel as the judge."""

import base64
import json

import pytest
from lxml import etree

import radar_rdf
from radar_rdf.mappings.record import triples
from radar_rdf.model.terms import ntriples
from tests.mutations import all_mutations, mutated
from tests.reference.files import REFERENCE, needs_reference, xsd
from tests.samples import DATACITE, faults, record

pytestmark = needs_reference

FOLDER = REFERENCE / "datacite"
XSDS = {"kernel-3": "3.1", "kernel-4": "4.7"}

# These say that a value is doubtful or was not read, and not that the XSD would refuse it.
DOUBTS = {
    "award-uri", "scheme-uri", "value-uri", "rights-uri", "date", "years-reversed", "box-reversed",
    "doi", "orcid", "ror", "isni", "crossref-funder-id", "related-identifier", "identifier-type",
    "identifier-spelling", "closing-punctuation", "html", "unknown-attribute", "identifier-kind",
    "shared-identifier", "rival-identifiers", "empty-name-identifier", "empty-name-identifier-scheme",
    "rival-licences",
}  # fmt: skip


def verdict(data):
    """None for a kernel whose XSD is not at hand."""
    root = etree.fromstring(data)
    version = XSDS.get(etree.QName(root).namespace.rpartition("/")[2])
    return version and xsd(FOLDER / "xsd" / version / "metadata.xsd").validate(root)


@pytest.fixture(scope="module")
def records():
    replies = (json.loads(path.read_bytes()) for path in sorted(FOLDER.glob("json/10.*")))
    embedded = [base64.b64decode(reply["data"]["attributes"]["xml"]) for reply in replies]
    return radar_rdf.read(FOLDER / "examples", FOLDER / "records", *embedded)


def test_all_are_read_and_only_two_lack_something_essential(records):
    assert len(records) == 44 + 43 + 9 + 30
    errors = [f for one in records for f in faults(one) if f.severity == "error"]
    assert sorted((f.file.rpartition("/")[2], f.rule) for f in errors) == [
        ("10.81360-4dvp-kr57.xml", "missing-publisher"),
        ("radar-archived-323.xml", "missing-identifier"),
        ("radar-archived-323.xml", "missing-publication-year"),
    ]


def test_only_what_the_xsd_refuses_is_said_to_break_the_schema(records):
    for one in records:
        breaches = {finding.rule for finding in faults(one)} - DOUBTS
        assert verdict(one.source) in (None, not breaches), (one.file, breaches)


def test_the_source_and_the_graph_each_give_the_record_again(records):
    for one in records:
        graph = set(triples(one))
        assert set(triples(record(one.source))) == graph, one.file
        again = record(ntriples(sorted(graph)).encode())
        again.rename(one.iri)
        assert set(triples(again)) == graph, one.file


@pytest.mark.parametrize("path", sorted(DATACITE.glob("*.xml")), ids=lambda path: path.stem)
def test_our_examples_pass_their_xsd(path):
    assert verdict(path.read_bytes())


@pytest.mark.parametrize(("name", "step"), [("dataset.xml", 7), ("kernel-3.xml", 1)])
def test_whatever_the_xsd_refuses_has_a_finding(name, step):
    source = (DATACITE / name).read_bytes()
    assert faults(source) == []
    spoilt = {one: mutated(source, one)[0] for one in list(all_mutations(source))[::step]}
    refused = {one: data for one, data in spoilt.items() if not verdict(data)}
    assert len(refused) > 50
    assert [one for one, data in refused.items() if not faults(data)] == []
