"""A store that an earlier release wrote."""

from contextlib import closing

import radar_rdf
from radar_rdf.store import database as databases
from radar_rdf.web.site import EXTENSION
from tests.inspecting import (
    asserted,
    entry,
    replayed,
    restored,
    sql,
    titles,
    titles_in_triple_store,
)
from tests.samples import ROOT, dataset, xml

FORMAT_1 = ROOT / "tests" / "stores" / "format-1.sqlite"


def test_what_is_derived_is_rebuilt_when_the_mapping_has_changed(catalog):
    catalog.ingest(xml())
    sql(catalog, "UPDATE listings SET title = 'stale'")
    sql(catalog, "UPDATE state SET value = 'older' WHERE name = 'mapping'")
    with radar_rdf.Catalog(catalog.path) as reopened:
        assert sql(reopened, "SELECT title FROM listings") == [("River levels",)]
        assert replayed(reopened.path) == asserted(reopened)


def test_a_store_of_format_1_opens(tmp_path):
    with restored(FORMAT_1, tmp_path / "store") as catalog:
        assert catalog.get("10.5072/changed").title.text == "Second"
        assert sql(catalog, "SELECT max(revision) FROM revisions") == [(2,)]
        assert {type(record).__name__ for record in catalog} == {
            "DatasetRecord",
            "RepositoryRecord",
        }
        assert any(record.package.files for record in catalog if hasattr(record, "package"))
        assert entry(catalog.path, "10.5072/withdrawn").reason == "Retracted"
        assert entry(catalog.path, "10.5072/deleted").withdrawn
        assert sql(catalog, "SELECT identifier FROM harvested WHERE refused") == [("10.5072/bad",)]
        assert sql(catalog, "SELECT since FROM harvests") == [(None,)]
        assert replayed(catalog.path) == asserted(catalog)
        assert catalog.ingest(dataset("new").encode()).new == 1


def filed_as_pasted(catalog, name):
    """A record as the first release filed it: with the soft hyphen of its DOI in its IRI."""
    catalog.ingest(dataset(f"{name}\xad", "Pasted").encode())
    clean = f"https://doi.org/10.5072/{name}"
    sql(catalog, f"UPDATE records SET iri = '{clean}%C2%AD' WHERE iri = '{clean}'")
    return clean


def test_a_record_filed_under_a_pasted_identifier_gets_its_right_iri(catalog):
    kept, gone = filed_as_pasted(catalog, "kept"), filed_as_pasted(catalog, "gone")
    catalog.withdraw(f"{gone}%C2%AD", "Retracted")
    catalog.reindex()
    for name in ("10.5072/kept", "10.5072/kept\xad", f"{kept}%C2%AD"):
        assert catalog.get(name).iri == kept
    assert entry(catalog.path, "10.5072/gone").reason == "Retracted"
    assert catalog.ingest(dataset("kept", "Mended").encode()).changed == 1
    assert titles_in_triple_store(catalog.path) == {"kept": "Mended"}


def test_it_keeps_its_iri_where_another_record_has_the_right_one(catalog):
    filed_as_pasted(catalog, "twin")
    catalog.ingest(dataset("twin", "Typed").encode())
    catalog.reindex()
    both = {"twin%C2%AD": "Pasted", "twin": "Typed"}
    assert titles(catalog) == titles_in_triple_store(catalog.path) == both
    assert catalog.get("10.5072/twin\xad").title.text == "Pasted"


def test_a_store_of_format_1_gets_todays_search_index(tmp_path):
    restored(FORMAT_1, tmp_path / "store").close()
    app = radar_rdf.create_app(tmp_path / "store")
    with closing(app.extensions[EXTENSION]):
        assert "/datasets/10.5072/changed" in app.test_client().get("/datasets?q=Groesse").text


def test_a_store_of_format_1_gets_the_tables_of_a_new_one(catalog, tmp_path):
    """A change to truth.sql without a migration fails here."""
    query = """SELECT s.name, c.name, c.type, c."notnull", c.pk
               FROM sqlite_schema AS s LEFT JOIN pragma_table_info(s.name) AS c ORDER BY 1, 2"""
    with restored(FORMAT_1, tmp_path / "old") as old:
        assert sql(old, query) == sql(catalog, query)


def test_a_migration_runs_once(catalog, monkeypatch):
    monkeypatch.setattr(databases, "MIGRATIONS", (*databases.MIGRATIONS, "next.sql"))
    monkeypatch.setattr(databases, "FORMAT", databases.FORMAT + 1)
    monkeypatch.setattr(databases, "script", lambda _: "ALTER TABLE records ADD COLUMN more TEXT")
    for _ in range(2):
        radar_rdf.Catalog(catalog.path).close()
    assert sql(catalog, "PRAGMA user_version") == [(databases.FORMAT,)]
    assert sql(catalog, "SELECT count(more) FROM records") == [(0,)]
