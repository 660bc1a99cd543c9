"""The XML that we write is valid in the version that it names, or the command fails."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from lxml import etree

from radar_rdf.schemas.radar.schema import WITH_XSD
from tests.commands import convert
from tests.samples import EXAMPLES, FAULTY, faults, record
from tests.strategies import documents


def errors(data):
    return [str(finding) for finding in faults(data) if finding.severity == "error"]


def assert_valid_in_every_version(source):
    for version in WITH_XSD:
        result = convert(source, "radar", "--schema", version)
        assert (result.exit_code, errors(result.stdout_bytes)) == (0, []), result.stderr
        written = record(result.stdout_bytes)
        assert (written.schema_version, written.findings) == (version, ())


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_is_valid_in_every_version(path):
    assert_valid_in_every_version(path.read_bytes())


@pytest.mark.parametrize("version", ["0.5", *WITH_XSD])
@settings(max_examples=2, phases=[Phase.generate])  # shrinking one of these takes minutes
@given(data=st.data())
def test_a_record_with_every_field_is_valid_in_every_version(version, data):
    assert_valid_in_every_version(data.draw(documents(version, full=True)))


@pytest.mark.parametrize("name", ["bad-values", "missing-fields", "misspelt-role"])
def test_the_command_fails_when_its_output_is_not_valid(name):
    result = convert((FAULTY / f"{name}.xml").read_bytes(), "radar")
    assert (result.exit_code, bool(errors(result.stdout_bytes))) == (1, True)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_datacite_gets_its_mandatory_elements_once_or_the_command_fails(path):
    result = convert(path.read_bytes(), "datacite")
    names = [etree.QName(child).localname for child in etree.fromstring(result.stdout_bytes)]
    mandatory = {"identifier", "creators", "titles", "publisher", "publicationYear", "resourceType"}
    without_doi = path.stem in ("commuting-survey", "dialect-recordings")
    assert len(names) == len(set(names))
    assert (mandatory <= set(names), result.exit_code) == ((False, 1) if without_doi else (True, 0))
