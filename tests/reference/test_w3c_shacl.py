"""The W3C's SHACL Core tests. The checker may decline one, but must never answer it wrongly."""

from collections import Counter

import pyoxigraph
import pyshacl
import rdflib

from radar_rdf.model.terms import SH, Namespace, is_blank, text_of
from radar_rdf.model.vocabulary import SHAPES
from radar_rdf.shacl.checker import Checker
from radar_rdf.shacl.constraints import DeclinedError
from radar_rdf.shacl.graph import Graph
from tests.reference.files import JUDGES, judge, needs_reference

pytestmark = needs_reference

MF = Namespace("http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#")
SHT = Namespace("http://www.w3.org/ns/shacl-test#")
ASPECTS = (
    SH.focusNode,
    SH.resultPath,
    SH.value,
    SH.sourceConstraintComponent,
    SH.resultSeverity,
    SH.sourceShape,
)


def load(path):
    quads = pyoxigraph.parse(path=path, base_iri=path.as_uri())
    return Graph((str(quad.subject), str(quad.predicate), str(quad.object)) for quad in quads)


def comparable(focus, path, *rest):
    """A complex path is a blank node, and our results leave it out."""
    return tuple(
        "_" if term and is_blank(term) else term
        for term in (focus, None if path and is_blank(path) else path, *rest)
    )


def outcome(path, manifest, test):
    action = manifest.value(test, MF.action)
    files = [
        path.with_name(text_of(manifest.value(action, role)).rpartition("/")[2])
        for role in (SHT.shapesGraph, SHT.dataGraph)
    ]
    shapes, data = (manifest if file == path else load(file) for file in files)
    checker = Checker(shapes)
    try:
        results = checker.check(data)
    except DeclinedError:
        return "declined"
    if checker.declined:
        return "declined"
    expected = [
        comparable(*(manifest.value(result, aspect) for aspect in ASPECTS))
        for result in manifest.values(manifest.value(test, MF.result), SH.result)
    ]
    return (
        "passed"
        if Counter(comparable(*result[:6]) for result in results) == Counter(expected)
        else f"wrong: {path.name}"
    )


def test_each_is_passed_or_declined():
    outcomes = Counter()
    for path in sorted((JUDGES / "w3c" / "shacl" / "core").rglob("*.ttl")):
        manifest = load(path)
        outcomes.update(
            outcome(path, manifest, test) for test in manifest.instances.get(SHT.Validate, ())
        )
    assert outcomes == {"passed": 50, "declined": 48}


def test_our_shapes_are_well_formed():
    """`pyshacl --metashacl` gives up sooner than this on a complex path inside sh:or."""
    ours = rdflib.Graph().parse(SHAPES / "radar-9.3.ttl")
    assert (None, rdflib.RDF.type, rdflib.SH.PropertyShape) in ours
    for members in list(ours.objects(None, rdflib.SH["in"])):  # hundreds take half a minute
        ours.set((members, rdflib.RDF.rest, rdflib.RDF.nil))
    conforms, _, text = pyshacl.validate(
        ours, shacl_graph=judge("w3c/shacl/shacl-shacl.ttl"), max_validation_depth=50
    )
    assert conforms, text
