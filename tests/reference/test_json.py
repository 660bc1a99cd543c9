"""Real replies of DataCite's and RADAR's REST APIs."""

import base64
import json

import radar_rdf
from radar_rdf.model.record import content
from tests.reference.files import JUDGES, needs_reference

pytestmark = needs_reference

DATACITE = JUDGES.parent / "datacite" / "json"
RADAR = JUDGES.parent / "radar" / "json"
OF_THE_READER = {
    "unknown-element",
    "unknown-attribute",
    "json-type",
    "name",
    "spelling",
    "wrapper",
    "order",
}


def test_every_key_and_constant_is_understood_and_kept():
    records = radar_rdf.read(DATACITE, RADAR)
    assert len(records) == 40
    for record in records:
        assert not OF_THE_READER & {finding.rule for finding in record.findings}
        [again] = radar_rdf.read(record.source)
        assert (content(again), again.source) == (content(record), record.source)


def test_what_datacite_has_registered_has_no_error():
    assert radar_rdf.validate(DATACITE).conforms


def test_a_reply_names_what_its_own_xml_does():
    replies = sorted(DATACITE.glob("10.*"))
    assert len(replies) == 30
    for path in replies:
        xml = base64.b64decode(json.loads(path.read_bytes())["data"]["attributes"]["xml"])
        one, other = radar_rdf.read(path, xml)
        assert content(one.identifier) == content(other.identifier)
        assert len(one.creators) == len(other.creators)
