"""Dublin Core before OAI's XSD, and DataCite's JSON before its JSON Schema."""

import json
from functools import cache

import pytest
from hypothesis import Phase, given, settings
from jsonschema import Draft201909Validator
from lxml import etree

import radar_rdf
from radar_rdf.model.description import Dataset
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas import describe
from tests.reference.files import JUDGES, RADAR_RECORDS, REFERENCE, needs_reference, xsd
from tests.round_trips import written
from tests.samples import record
from tests.strategies import documents
from tests.writing.test_datacite_json import JSON, assert_reads_back
from tests.writing.test_writing_datacite import spoilt

pytestmark = needs_reference

_GROWN_SINCE_4_5 = (
    *("contributorType", "dateType", "resourceTypeGeneral"),
    *("relatedIdentifierType", "relationType"),
)


@cache
def json_judge():
    """That of 4.5, with what DataCite has added since."""
    schema = json.loads((JUDGES / "datacite-json" / "datacite-v4.5.json").read_bytes())
    definitions = schema["definitions"]
    for name in _GROWN_SINCE_4_5:
        definitions[name]["enum"] += controlled_list(f"datacite/{name}").concepts
    definitions["relatedObject"]["properties"]["relationTypeInformation"] = {"type": "string"}
    return Draft201909Validator(schema, format_checker=Draft201909Validator.FORMAT_CHECKER)


def assert_both_pass(read):
    xsd(JUDGES / "oai" / "oai_dc.xsd").assertValid(etree.fromstring(written(read, "oai_dc")))
    errors = list(json_judge().iter_errors(json.loads(assert_reads_back(read))))
    if not JSON.holds(describe(read)):
        errors = [error for error in errors if error.path or error.validator != "required"]
    assert [error.message for error in errors] == []


@pytest.mark.parametrize(
    "folder",
    [RADAR_RECORDS, *(REFERENCE / "datacite" / name for name in ("records", "examples", "json"))],
    ids=lambda folder: f"{folder.parent.name}-{folder.name}",
)
def test_real_records_pass(folder):
    records = [one for one in radar_rdf.read(folder) if isinstance(describe(one), Dataset)]
    assert len(records) > 10
    for read in records:
        assert_both_pass(read)


@settings(max_examples=10, phases=[Phase.generate])
@given(spoilt() | documents(full=False))
def test_any_record_passes(source):
    assert_both_pass(record(source))
