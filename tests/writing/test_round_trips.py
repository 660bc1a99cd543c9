import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radar_rdf.conversion import _unread_statements
from radar_rdf.model.fields import Part
from radar_rdf.schemas import describe
from radar_rdf.schemas.radar.fields import DatasetRecord, FileRecord
from radar_rdf.schemas.radar.schema import VERSIONS, WITH_XSD
from tests.round_trips import SYNTAXES, assert_round_trip, written
from tests.samples import EXAMPLES, faults, record
from tests.strategies import documents, rows_of


@pytest.mark.parametrize("kind", [DatasetRecord, FileRecord])
@pytest.mark.parametrize("version", WITH_XSD)
@settings(max_examples=12)
@given(data=st.data(), syntax=st.sampled_from(SYNTAXES))
def test_xml_to_rdf_to_xml_to_rdf_changes_nothing(version, kind, data, syntax):
    middle = record(assert_round_trip(data.draw(documents(version, kind)), syntax))
    assert (type(middle), middle.schema_version) == (kind, version)


@pytest.mark.parametrize("version", [version for version in VERSIONS if version not in WITH_XSD])
@settings(max_examples=8)
@given(data=st.data(), syntax=st.sampled_from(SYNTAXES))
def test_an_older_record_survives_rdf_and_is_stable_once_upgraded(version, data, syntax):
    first = written(record(data.draw(documents(version))), syntax)
    assert written(record(first), syntax) == first
    assert_round_trip(written(record(first), "radar"), syntax)


@pytest.mark.parametrize("syntax", SYNTAXES)
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_examples_come_back_whole(path, syntax):
    assert record(assert_round_trip(path, syntax)).iri == record(path).iri
    assert _unread_statements(describe(record(written(record(path), syntax)))) == []


def rows_used(part):
    for row, values in part.entries.items():
        yield row
        for value in values:
            yield from rows_used(value) if isinstance(value, Part) else ()


def rows_possible(table, version):
    for row in rows_of(table, version):
        yield row
        yield from rows_possible(row.kind, version) if issubclass(row.kind, Part) else ()


@pytest.mark.parametrize("version", VERSIONS)
@settings(max_examples=1)
@given(data=st.data())
def test_a_full_document_has_every_field_and_no_error(version, data):
    read = record(data.draw(documents(version, full=True)))
    assert set(rows_used(read)) == set(rows_possible(DatasetRecord, version))
    assert [finding for finding in faults(read) if finding.severity == "error"] == []
