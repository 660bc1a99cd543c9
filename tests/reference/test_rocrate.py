"""Crates before roc-validator, which is given RO-Crate's context from a file."""

import io
import json
import shutil

import pytest
import requests
from rocrate.rocrate import ROCrate
from rocrate_validator import services
from rocrate_validator.utils.http import HttpRequester

import radar_rdf
from radar_rdf.mappings.rocrate import FILE_NAME, SPECIFICATION
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.reference.files import JUDGES, RADAR_RECORDS, REFERENCE, needs_reference
from tests.samples import record
from tests.writing.test_rocrate import awkward_package

pytestmark = needs_reference

CONTEXT = JUDGES / "ro-crate" / "context-1.2.jsonld"
CRATE = FORMATS["rocrate"]


def from_the_file(_adapter, request, **_options):
    reply = requests.Response()
    reply.url, reply.request = request.url, request
    is_context = request.url == f"{SPECIFICATION}/context"
    reply.status_code = 200 if is_context else 404
    reply.headers["Content-Type"] = "application/ld+json"
    reply.raw = io.BytesIO(CONTEXT.read_bytes() if is_context else b"")
    return reply


@pytest.fixture(autouse=True)
def offline(monkeypatch):
    monkeypatch.setattr(requests.adapters.HTTPAdapter, "send", from_the_file)
    yield
    HttpRequester.reset()


def failures(read, folder):
    (folder / FILE_NAME).write_bytes(CRATE.write(describe(read), Wanted()).body)
    settings = {"rocrate_uri": str(folder), "profile_identifier": "ro-crate-1.2", "no_cache": True}
    return [issue.message for issue in services.validate(settings).get_issues()]


def test_a_package_beside_its_payload_fails_only_for_a_file_that_is_taken_away(tmp_path):
    package = awkward_package(tmp_path)
    crate = shutil.copytree(package / "data" / "dataset", tmp_path / "crate")
    (crate / "README.txt").unlink()
    [failure] = failures(record(package), crate)
    assert "README.txt" in failure


def test_real_records_load_and_use_only_terms_of_the_context():
    terms = {"@id", "@type", *json.loads(CONTEXT.read_bytes())["@context"]}
    records = radar_rdf.read(RADAR_RECORDS / "published", REFERENCE / "datacite" / "records")
    held = [one for one in map(describe, records) if CRATE.holds(one)]
    assert len(held) > 10
    for one in held:
        document = json.loads(CRATE.write(one, Wanted()).body)
        assert {name for entity in document["@graph"] for name in entity} <= terms
        assert ROCrate(document).name == one.title
