"""The count of refused records stays true from run to run, and gives nothing of them away."""

import shutil
import sqlite3
import zipfile
from contextlib import closing

import pytest

from radar_rdf.reading.packages import DESCRIPTION
from radar_rdf.store import refusals
from tests.commands import invoke
from tests.inspecting import restored
from tests.samples import PACKAGE, dataset, doi, tag, xml

UNTITLED = (1, [("missing-title", 1)])
MALFORMED = (1, [("malformed-xml", 1)])
NONE = (0, [])


@pytest.fixture(autouse=True)
def quickly_in_a_folder(monkeypatch, tmp_path):
    monkeypatch.setattr("radar_rdf.sparql.snapshots.Snapshots.publish", lambda *_, **__: None)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def ingest(catalog, tmp_path):
    def written(data, name="a.xml"):
        (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
        catalog.ingest(name)
        return count(catalog.path)

    return written


def count(store):
    with closing(sqlite3.connect(store / "catalog.sqlite")) as connection:
        return refusals.counts(connection)


def untitled(name="a", **fields):
    return xml(identifier=doi(f"10.5072/{name}"), title="", **fields)


def test_a_record_counts_once_by_any_spelling_of_its_path(ingest, catalog, tmp_path):
    ingest(b"<broken")
    (tmp_path / "link.xml").symlink_to("a.xml")
    catalog.ingest(tmp_path / "a.xml", "store/../a.xml", "link.xml")
    assert count(catalog.path) == MALFORMED


def test_an_edited_record_counts_under_the_rules_that_it_breaks_now(ingest):
    year = tag("publicationYear", "soon")
    both = [("missing-title", 1), ("publication-year", 1)]
    assert ingest(untitled(publicationYear=year)) == (1, both)
    assert ingest(b"<broken") == MALFORMED
    assert ingest(untitled("other")) == UNTITLED
    assert ingest(untitled("other", publicationYear=year), "moved.xml") == (1, both)
    assert ingest(dataset("other"), "mended.xml") == NONE


def test_an_unchanged_older_file_does_not_mend_a_newer_one(ingest):
    ingest(dataset("a"), "old.xml")
    ingest(untitled(), "new.xml")
    assert ingest(dataset("a"), "old.xml") == UNTITLED
    assert ingest(dataset("a"), "new.xml") == NONE


def test_records_without_a_path_are_told_apart(catalog):
    for source in (untitled("a"), untitled("b"), untitled("a"), b"<broken", b"<broken"):
        catalog.ingest(source if isinstance(source, bytes) else source.encode())
    catalog.ingest(dataset("b").encode())
    assert count(catalog.path) == (2, [("malformed-xml", 1), ("missing-title", 1)])


def test_each_member_of_an_archive_counts_until_the_archive_is_without_it(catalog):
    for names in ("abc", "abc", "b"):
        with zipfile.ZipFile("all.zip", "w") as archive:
            for name in names:
                archive.writestr(f"{name}.xml", untitled(name)[:-9])
        catalog.ingest("all.zip")
        assert count(catalog.path).total == len(names)


def test_a_package_whose_description_was_unreadable_is_mended(catalog, tmp_path):
    description = shutil.copytree(PACKAGE, tmp_path / "bag") / DESCRIPTION
    whole = description.read_bytes()
    for data, expected in ((whole[:-20], MALFORMED), (whole, NONE)):
        description.write_bytes(data)
        catalog.ingest("bag")
        assert count(catalog.path) == expected


@pytest.mark.parametrize("take_down", ["withdraw", "erase"])
@pytest.mark.parametrize("faulty", [untitled(), b"<broken"], ids=["invalid", "unreadable"])
def test_a_record_that_was_taken_down_stays_out(ingest, catalog, take_down, faulty):
    ingest(dataset("a"))
    assert ingest(faulty).total == 1
    getattr(catalog, take_down)("10.5072/a")
    assert count(catalog.path) == ingest(faulty) == NONE
    if take_down == "withdraw":
        catalog.restore("10.5072/a")
        assert count(catalog.path).total == 1


def test_a_harvest_counts_a_record_until_it_is_mended_or_deleted(oai, catalog):
    def harvest():
        invoke("harvest", oai.url, "--store", catalog.path, "--retries", 0)
        return count(catalog.path).total

    oai.add("z")
    for name in "abc":
        oai.put(f"oai:{name}", untitled(name))
    assert [harvest(), harvest()] == [3, 3]
    oai.put("oai:a", dataset("a"))
    oai.put("oai:b", None)
    assert harvest() == 1
    del oai.held["oai:c"]
    assert harvest() == 0


def test_a_file_that_is_gone_is_cleared_on_request(ingest, catalog):
    ingest(untitled("gone"), "gone.xml")
    assert ingest(b"<broken").total == 2
    invoke("ingest", "a.xml", "--recount", "--store", catalog.path, "--jobs", 1)
    assert count(catalog.path) == MALFORMED
    catalog.forget_refusals()
    assert count(catalog.path) == NONE


def test_the_count_outlasts_reindex_and_backup_and_nothing_is_in_the_clear(
    ingest, catalog, tmp_path
):
    ingest(untitled("secret", language=tag("language", "secret")), "secret.xml")
    before = count(catalog.path)
    assert before == (1, [("language", 1), ("missing-title", 1)])
    assert not any(b"secret" in file.read_bytes() for file in catalog.path.glob("catalog.sqlite*"))
    catalog.reindex()
    assert invoke("check", "--store", catalog.path).exit_code == 0
    assert invoke("backup", "copy.sqlite", "--store", catalog.path).exit_code == 0
    restored(tmp_path / "copy.sqlite", tmp_path / "again").close()
    assert count(tmp_path / "again") == before
