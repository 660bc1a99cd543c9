import sqlite3
import zlib
from contextlib import closing

import pyoxigraph
import pytest

import radar_rdf
from radar_rdf.store import erasure
from tests.commands import invoke
from tests.inspecting import asserted, replayed, sql, titles, titles_in_triple_store
from tests.samples import ORCID, RECORDS, REPOSITORY, creator, doi, edited, tag, xml

NAME = "10.5072/personal"
# The search index folds case, and stores a word as what it adds to the one before it.
SECRETS = [b"uillfeather", b"anzibar", b"ylophone", b"oodwinked"]


def personal(title):
    orcid = tag("nameIdentifier", ORCID, nameIdentifierScheme="ORCID")
    creators = tag("creators", creator("Quillfeather, Ada", orcid))
    return xml(identifier=doi(NAME), title=tag("title", title), creators=creators)


def traces(store):
    """In each file's bytes, and in what the log and the snapshots hold compressed."""
    texts = [path.read_bytes() for path in store.rglob("*") if path.is_file()]
    with closing(sqlite3.connect(store / "catalog.sqlite")) as connection:
        rows = connection.execute("SELECT removed, added FROM changes").fetchall()
        rows += connection.execute("SELECT triples FROM graphs WHERE typeof(triples) = 'blob'")
    texts += [zlib.decompress(packed) for row in rows for packed in row]
    for snapshot in store.glob("triples/*/CURRENT"):
        opened = pyoxigraph.Store.read_only(str(snapshot.parent))
        texts.append(opened.dump(format=pyoxigraph.RdfFormat.N_QUADS))
    return [secret for secret in SECRETS if any(secret in text for text in texts)]


@pytest.fixture
def catalog(catalog, tmp_path):
    """It has two revisions of the record, and a withdrawal that has ended."""
    (tmp_path / "xylophone.xml").write_bytes(personal("Zanzibar"))
    catalog.ingest(tmp_path / "xylophone.xml", RECORDS / "minimal.xml")
    titles_in_triple_store(catalog.path)
    catalog.withdraw(NAME, "Hoodwinked")
    catalog.ingest(personal("Second"))
    return catalog


def test_no_text_is_left_in_any_file_of_a_store_that_is_being_served(catalog, site_of, tmp_path):
    site = site_of()
    assert "Quillfeather" in site.get(f"/datasets/{NAME}").text
    # Leaves what was deleted in its place, as SQLite does unless it was built otherwise.
    with closing(sqlite3.connect(catalog.path / "catalog.sqlite")) as other, other:
        other.execute("PRAGMA secure_delete = OFF")
        other.execute(
            "CREATE TABLE dropped AS SELECT source FROM revisions, shared_triples LIMIT 9000"
        )
        other.execute("DROP TABLE dropped")
    assert traces(catalog.path) == SECRETS
    catalog.erase(NAME)
    assert traces(catalog.path) == []
    result = invoke("erase", NAME, "--yes", "--store", catalog.path)
    assert (result.exit_code, "earlier backups" in result.stderr) == (0, True)
    assert traces(catalog.path) == []
    assert invoke("backup", tmp_path / "new.sqlite", "--store", catalog.path).exit_code == 0
    assert not any(secret in (tmp_path / "new.sqlite").read_bytes() for secret in SECRETS)
    page = site.get(f"/datasets/{NAME}")
    assert (page.status_code, NAME in page.text, "cited as" in page.text) == (410, True, False)
    assert (
        list(titles(catalog))
        == list(titles_in_triple_store(catalog.path))
        == ["harbour-tolls-2021"]
    )
    assert "harbour-tolls-2021" in site.get("/datasets?q=ships").text
    assert replayed(catalog.path) == asserted(catalog)


@pytest.mark.parametrize("arguments", [[NAME], [NAME, "10.5072/unknown", "--yes"]])
def test_nothing_is_erased_without_a_yes_or_with_an_unknown_name(catalog, arguments):
    assert invoke("erase", *arguments, "--store", catalog.path).exit_code == 2
    assert len(catalog.history(NAME)) == 2


def test_it_comes_back_only_when_asked_whatever_it_says(catalog):
    catalog.erase(NAME)
    catalog.reindex()
    assert [finding.rule for finding in catalog.ingest(personal("Third")).findings] == ["erased"]
    assert (traces(catalog.path), catalog.history(NAME)) == ([], [])
    with pytest.raises(radar_rdf.UsageError, match="was erased"):
        catalog.restore(NAME)
    assert catalog.ingest(personal("Third"), republish=True).new == 1
    assert catalog.ingest(personal("Fourth")).changed == 1
    assert sql(catalog, "SELECT * FROM erasures") == []


def test_a_reader_that_keeps_the_old_pages_is_an_error_and_a_second_run_finishes(
    catalog, monkeypatch
):
    monkeypatch.setattr(erasure, "_SECONDS_TO_WAIT_FOR_READERS", 0)
    reader = iter(catalog)
    next(reader)
    with pytest.raises(radar_rdf.StoreError, match="still on disk"):
        catalog.erase(NAME)
    assert catalog.get(NAME) is None
    reader.close()
    catalog.erase(NAME)
    assert traces(catalog.path) == []


def test_a_repository_goes_under_each_iri_that_it_had_or_gets(site_of, catalog):
    later = REPOSITORY.read_bytes()
    earlier = edited(later, "R3EXAMPLE", "R3EARLIER")
    [repository] = radar_rdf.read(earlier)
    site = site_of(earlier)
    catalog.erase(repository.re3data_id)
    assert [finding.rule for finding in catalog.ingest(later).findings] == ["erased"]
    catalog.ingest(later, republish=True)
    catalog.erase(repository.iri)
    catalog.reindex()
    assert site.get(f"/repositories/{repository.re3data_id}").status_code == 410
    assert sql(catalog, "SELECT count(*) FROM revisions WHERE schema = '4.0'") == [(0,)]
