"""The XML that we write, before RADAR's and DataCite's XSDs."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import radar_rdf
from radar_rdf.model.fields import text
from radar_rdf.model.record import Record
from radar_rdf.schemas import describe
from radar_rdf.schemas.radar.fields import DatasetRecord
from radar_rdf.schemas.radar.schema import VERSIONS, WITH_XSD
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert
from tests.reference.files import JUDGES, RADAR_RECORDS, REFERENCE, needs_reference, xsd, xsd_path
from tests.reference.test_real_records import each_record
from tests.round_trips import SYNTAXES, assert_round_trip, statements, written
from tests.samples import FAULTY, record
from tests.strategies import documents
from tests.writing.test_drafts import draft_and_needs
from tests.writing.test_writing_datacite import spoilt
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


DATACITE = REFERENCE / "datacite"

# What a depositor would add to a draft, by the field that is needed.
_SUPPLIED = {
    "identifier": '<identifier identifierType="DOI">10.5072/new</identifier>',
    "creator": "<creators><creator><creatorName>Mill</creatorName></creator></creators>",
    "title": "<title>Ice</title>",
    "publisher": "<publishers><publisher>Weir</publisher></publishers>",
    "productionYear": "<productionYear>unknown</productionYear>",
    "subjectArea": "<subjectAreas><subjectArea><controlledSubjectAreaName>Other</controlledSubjectAreaName></subjectArea></subjectAreas>",
    "resourceType": '<resource resourceType="Other"/>',
    "rights": "<rights><controlledRights>Other</controlledRights></rights>",
    "controlledRights": "<controlledRights>Other</controlledRights>",
    "rightsHolder": "<rightsHolders><rightsHolder>Weir</rightsHolder></rightsHolders>",
}


def datacite_xsd():
    return xsd(DATACITE / "xsd" / "4.7" / "metadata.xsd")


def assert_valid_and_whole(read):
    """Gives what had to be changed."""
    body, findings, _ = FORMATS["datacite"].write(describe(read), Wanted())
    is_valid = datacite_xsd().validate(etree.fromstring(body))
    assert is_valid == FORMATS["datacite"].holds(describe(read)), datacite_xsd().error_log
    changes = [finding for finding in findings if finding.rule != "version"]
    assert changes or statements(record(body)) == statements(read)
    return changes


def assert_valid_once_its_needs_are_met(read, version):
    body, needs = draft_and_needs(read, version)
    root, namespace = etree.fromstring(body), DatasetRecord.namespaces.elements
    for need in ("identifier", *needs):
        [supplied] = etree.fromstring(f'<a xmlns="{namespace}">{_SUPPLIED[need]}</a>')
        (root.find("{*}rights") if need == "controlledRights" else root).insert(0, supplied)
    order = [row.wrapper or row.name for row in DatasetRecord.fields]
    root[:] = sorted(root, key=lambda child: order.index(etree.QName(child).localname))
    radar_xsd(version).assertValid(root)


@pytest.mark.parametrize("folder", ["records", "examples", "json"])
def test_real_datacite_records_give_valid_datacite_and_sound_drafts(folder):
    records = [one for one in radar_rdf.read(DATACITE / folder) if isinstance(one, Record)]
    assert len(records) > 30
    for read in records:
        is_refused = "datacite-required" in [one.rule for one in assert_valid_and_whole(read)]
        assert is_refused == (not text(read.identifier))
        assert_valid_and_whole(record(written(read, "ntriples", profile="record")))
        assert_valid_once_its_needs_are_met(read, "9.3")


@settings(max_examples=25)
@given(spoilt(), st.sampled_from(WITH_XSD))
def test_any_datacite_record_gives_valid_datacite_and_a_sound_draft(source, version):
    changes = assert_valid_and_whole(record(source))
    assert not (changes and datacite_xsd().validate(etree.fromstring(source)))
    assert_valid_once_its_needs_are_met(record(source), version)
