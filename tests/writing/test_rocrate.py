import json
import shutil

import pytest
from rocrate.rocrate import ROCrate

from radar_rdf.mappings.rocrate import FILE_NAME, PROFILE
from radar_rdf.model.record import DataFile, Package
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import invoke
from tests.samples import (
    DATACITE,
    FULL,
    PACKAGE,
    RECORDS,
    ROOT,
    brief,
    edited,
    record,
    related,
    tag,
    xml,
)

CRATE = FORMATS["rocrate"]
PAGE = "/datasets/10.5072/soil-moisture-2024"
IDS = {
    "a/b/c/deep.txt": "a/b/c/deep.txt",
    "#1 50%?.txt": "%231%2050%25%3F.txt",
    "c:d/Größe.txt": "c%3Ad/Gr%C3%B6%C3%9Fe.txt",
    "@id": "%40id",
    f"a/{FILE_NAME}": f"a/{FILE_NAME}",
}


def awkward_package(folder):
    package = shutil.copytree(PACKAGE, folder / "package")
    (package / "manifest-md5.txt").unlink()
    for path in IDS:
        file = package / "data" / "dataset" / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(path, encoding="utf-8")
    return package


def written(read):
    body, findings, _ = CRATE.write(describe(read), Wanted())
    return {entity["@id"]: entity for entity in json.loads(body)["@graph"]}, findings


def test_the_library_finds_every_file_and_folder_of_the_payload(tmp_path):
    package = awkward_package(tmp_path)
    folder = shutil.copytree(package / "data" / "dataset", tmp_path / "crate")
    payload = set(folder.rglob("*"))
    assert invoke("convert", package, "-o", folder / FILE_NAME).exit_code == 0
    crate = ROCrate(folder)
    assert {entity.source for entity in crate.data_entities} == payload
    for path, name in IDS.items():
        assert crate.get(name)["contentSize"] == str(len(path.encode()))
    assert crate.get("a/b/").properties()["hasPart"] == {"@id": "a/b/c/"}


def test_files_and_folders_have_their_own_descriptions():
    read = record(PACKAGE)
    entities, findings = written(read)
    for name, own in zip(("counts/", "counts/meadow.csv"), read.file_records, strict=True):
        assert entities[name]["name"] == describe(own).title
    assert entities["counts/meadow.csv"]["@type"] == "File"
    assert entities["counts/road%20verge.csv"]["name"] == "road verge.csv"
    assert findings == ()


@pytest.mark.parametrize("path", [FILE_NAME, "../x", "/x", "a//x", "a/" * 5000 + "x"], ids=range(5))
def test_a_path_that_a_crate_cannot_hold_is_reported(path):
    read = record(xml())
    read.package = Package((DataFile(read.iri, path), DataFile(read.iri, "kept")))
    entities, findings = written(read)
    assert entities["./"]["hasPart"] == {"@id": "kept"}
    assert entities[FILE_NAME]["@type"] == "CreativeWork"
    assert brief(findings) == [("warning", "not-carried")]


def test_terms_in_words_stand_for_a_licence():
    rights = tag("rights", tag("controlledRights", "All rights reserved"))
    entities, findings = written(record(xml(rights=rights)))
    assert entities[entities["./"]["license"]["@id"]]["description"] == "All rights reserved"
    assert findings == ()


def test_a_work_that_cites_the_dataset_points_to_the_root():
    entities, _ = written(
        record(xml(relatedIdentifiers=related("10.5072/x", relation="IsCitedBy")))
    )
    assert entities["https://doi.org/10.5072/x"]["citation"] == {"@id": "./"}


@pytest.mark.parametrize(
    ("field", "term"), [("rights", "license"), ("publicationYear", "datePublished")]
)
def test_what_is_required_is_not_made_up(field, term):
    read = record(xml(**{field: ""}))
    entities, findings = written(read)
    assert term not in entities["./"]
    assert brief(findings) == [("error", "ro-crate-required")]
    assert not CRATE.holds(describe(read))


def test_software_says_what_it_is():
    root = written(record(DATACITE / "software.xml"))[0]["./"]
    assert root["additionalType"] == {"@id": "http://schema.org/SoftwareSourceCode"}


def test_related_software_is_not_taken_for_a_script_of_the_crate():
    item = tag("titles", tag("title", "Gauge reader"))
    item = tag("relatedItem", item, relatedItemType="Software", relationType="References")
    source = (DATACITE / "image.xml").read_bytes()
    entities, _ = written(record(edited(source, "(?=</resource>)", tag("relatedItems", item))))
    [work] = (one for one in entities.values() if one.get("name") == "Gauge reader")
    assert work["@type"] == "CreativeWork"
    assert work["additionalType"] == {"@id": "http://schema.org/SoftwareSourceCode"}


def test_an_event_is_not_called_a_dataset():
    event = describe(record(ROOT / "tests/expected/sources/datacite-event.xml"))
    body, findings, _ = CRATE.write(event, Wanted())
    assert (body, brief(findings), CRATE.holds(event)) == (b"", [("error", "wrong-format")], False)


def test_a_folder_gets_a_crate_for_each_record_run_after_run(tmp_path):
    shutil.copy(FULL, tmp_path)
    shutil.copy(RECORDS / "minimal.xml", tmp_path)
    for _ in range(2):
        result = invoke("convert", tmp_path, "--to", "rocrate", "-o", f"{tmp_path}/out/")
        assert result.exit_code == 0, result.stderr
    names = [ROCrate(folder).root_dataset["identifier"] for folder in (tmp_path / "out").iterdir()]
    assert len(names) == 2
    assert "https://doi.org/10.5072/harbour-tolls-2021" in names


@pytest.mark.parametrize(
    ("query", "accept", "is_crate"),
    [
        ("", "application/ld+json", False),
        ("", "application/json", False),
        ("", f'application/ld+json;profile="{PROFILE}"', True),
        ("", f"application/ld+json;profile={PROFILE}/1.2, application/ld+json", True),
        ("", f'application/ld+json;profile="{PROFILE}";q=0.5, application/ld+json', False),
        ("?format=jsonld", f'application/ld+json;profile="{PROFILE}"', False),
        ("?format=rocrate", "text/html", True),
    ],
)
def test_a_crate_is_served_only_when_asked_for(client, query, accept, is_crate):
    reply = client.get(PAGE + query, headers={"Accept": accept})
    assert reply.mimetype == "application/ld+json"
    assert (reply.json["@context"] == f"{PROFILE}/1.2/context") == is_crate
    assert (reply.mimetype_params.get("profile") == PROFILE) == is_crate
    assert reply.headers["Content-Disposition"].endswith(f"={FILE_NAME}") == is_crate


def test_signposting_tells_a_crate_from_plain_json_ld(client):
    link = f'?format=rocrate>; rel="describedby"; type="application/ld+json"; profile="{PROFILE}"'
    assert link in client.get(PAGE).headers["Link"]
    targets = client.get(f"{PAGE}?format=linkset-json").json["linkset"][0]["describedby"]
    profiles = [one.get("profile") for one in targets if one["type"] == "application/ld+json"]
    assert profiles == [None, PROFILE]


def test_a_page_does_not_offer_an_invalid_crate(site_of):
    client = site_of(DATACITE / "unavailable.xml")
    page = "/datasets/10.5072/ferry-log-1911"
    assert "format=turtle" in client.get(page).text
    assert "rocrate" not in client.get(page).text
    assert client.get(f"{page}?format=rocrate").status_code == 400
