"""The compiled checker against pyshacl."""

from collections import Counter
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radar_rdf.mappings.record import triples as record_triples
from radar_rdf.model.terms import XSD, literal
from radar_rdf.model.vocabulary import SHAPES
from radar_rdf.schemas.radar.fields import DatasetRecord, FileRecord
from radar_rdf.schemas.radar.schema import VERSIONS
from radar_rdf.shacl.constraints import DeclinedError, matches
from radar_rdf.shacl.graph import Graph
from radar_rdf.validation.policy import our_shapes
from tests.mutations import all_mutations, mutated
from tests.samples import EXAMPLES_FOLDER, place, position, record, xml
from tests.strategies import documents

SOURCES = {
    **{f"radar-{version}": documents(version, DatasetRecord, full=True) for version in VERSIONS},
    "radar-9.3 file": documents("9.3", FileRecord, full=True),
    "re3data-4.0": st.just((EXAMPLES_FOLDER / "repository.xml").read_bytes()),
}


@pytest.mark.parametrize("path", sorted(SHAPES.glob("*.ttl")), ids=lambda path: path.stem)
def test_none_of_our_shapes_is_left_to_pyshacl(path):
    checker = our_shapes(path.stem).checker
    assert len(checker.targets) > 20
    assert checker.declined == []


def test_a_test_gives_the_same_for_terms_that_it_remembers_and_that_it_does_not():
    is_even = matches(literal("[02468]$"), None)
    numbers = [*range(2000), *range(2000), 10**300, 10**300 + 1]
    assert [is_even(literal(str(n))) for n in numbers] == [n % 2 == 0 for n in numbers]


@pytest.mark.parametrize("schema", SOURCES)
def test_both_engines_give_the_same_results_for_spoilt_records(schema):
    shapes = our_shapes(schema.split()[0])
    components = set()

    @settings(max_examples=6)
    @given(SOURCES[schema], st.integers())
    def compare(data, seed):
        random = Random(seed)
        for _ in range(12):
            data, _ = mutated(data, random.choice(list(all_mutations(data))))
        graph = Graph(record_triples(record(data)))
        ours = shapes.checker.check(graph)
        assert Counter(ours) == Counter(shapes.check(graph, "pyshacl"))
        components.update(result.component for result in ours)

    compare()
    assert len(components) >= 4


@pytest.mark.parametrize(
    "odd", [literal("NaN", XSD.float), literal("1", XSD.byte), "<urn:example:north>"]
)
def test_a_value_that_the_checker_cannot_judge_goes_to_pyshacl(odd):
    triples = record_triples(
        record(xml(geoLocations=place(position("geoLocationPoint", "1.5", "2"))))
    )
    graph = Graph((s, p, odd if o == literal("1.5", XSD.float) else o) for s, p, o in triples)
    shapes = our_shapes("radar-9.3")
    with pytest.raises(DeclinedError):
        shapes.checker.check(graph)
    assert Counter(shapes.check(graph, "auto")) == Counter(shapes.check(graph, "pyshacl"))
