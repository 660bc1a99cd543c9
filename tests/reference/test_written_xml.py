"""The XML that we write, before RADAR's and DataCite's XSDs."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import radar_rdf
from radar_rdf.schemas import describe
from radar_rdf.schemas.radar.schema import VERSIONS, WITH_XSD
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert
from tests.reference.files import JUDGES, RADAR_RECORDS, needs_reference, xsd, xsd_path
from tests.reference.test_real_records import each_record
from tests.round_trips import SYNTAXES, assert_round_trip, written
from tests.samples import FAULTY, record
from tests.strategies import documents
from tests.writing.test_writing_radar import OLD

pytestmark = needs_reference


def radar_xsd(version):
    return xsd(xsd_path(version, "RadarDataset.xsd"))


def passes_datacite(read):
    return xsd(JUDGES / "datacite" / "metadata.xsd").validate(
        etree.fromstring(written(read, "datacite"))
    )


def assert_every_output_passes(read):
    for version in WITH_XSD:
        radar_xsd(version).assertValid(etree.fromstring(written(read, "radar", version)))
    assert passes_datacite(read) == FORMATS["datacite"].holds(describe(read))


@pytest.mark.parametrize("version", VERSIONS)
@settings(max_examples=15)
@given(data=st.data())
def test_any_valid_record_gives_valid_xml_in_every_version(version, data):
    source = data.draw(documents(version))
    if version in WITH_XSD:
        radar_xsd(version).assertValid(etree.fromstring(source))
    assert_every_output_passes(record(source))
    assert_every_output_passes(record(written(record(source), "ntriples", profile="record")))


@each_record
def test_a_real_record_gives_valid_xml_and_comes_back_whole(path):
    read = record(path)
    assert_every_output_passes(read)
    assert passes_datacite(read) == (
        read.identifier.type.text == "DOI" and bool(read.publication_year)
    )
    for syntax in SYNTAXES:
        radar_xsd(read.schema_version).assertValid(
            etree.fromstring(assert_round_trip(path, syntax))
        )


def test_the_real_file_record_and_the_real_package_come_back_whole():
    assert b"radarFile" in assert_round_trip(
        RADAR_RECORDS / "fiz-examples" / "RadarFileExample.xml", "turtle"
    )
    first = written(record(RADAR_RECORDS / "published" / "10.35097-1192"), "turtle")
    assert record(first).package.files
    assert written(record(first), "turtle") == first


def test_the_command_fails_when_the_xsd_refuses_its_output():
    folders = [RADAR_RECORDS / name for name in ("drafts", "oai", "fiz-examples")]
    faulty = [path for path in sorted(FAULTY.iterdir()) if path.stem != "malformed"]
    verdicts = set()
    for read in radar_rdf.read(OLD, folders, faulty):
        if isinstance(read, radar_rdf.DatasetRecord):
            result = convert(read.source, "radar")
            valid = radar_xsd("9.3").validate(etree.fromstring(result.stdout_bytes))
            verdicts.add((valid, result.exit_code))
    assert {(True, 0), (False, 1)} <= verdicts
    assert (False, 0) not in verdicts
