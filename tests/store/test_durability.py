import resource
import shutil
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial

import pytest

import radar_rdf
from benchmarks.corpus import Corpus
from benchmarks.kills import Outcome, kill_ingests
from radar_rdf.store import database as databases
from radar_rdf.store import index
from radar_rdf.store.catalog import open_database
from radar_rdf.web.site import EXTENSION
from tests.commands import invoke
from tests.inspecting import asserted, entry, replayed, sql, titles, titles_in_triple_store
from tests.samples import ROOT, dataset, write_datasets
from tests.servers import COMMAND, run

FORMAT_1 = ROOT / "tests" / "stores" / "format-1.sqlite"


def no_file_over(size):
    return partial(resource.setrlimit, resource.RLIMIT_FSIZE, (size, size))


def restored(backup, folder):
    folder.mkdir()
    shutil.copyfile(backup, folder / "catalog.sqlite")
    return radar_rdf.Catalog(folder, create=False)


def test_kills_lose_nothing_and_leave_the_triple_store_in_step(tmp_path):
    assert kill_ingests(Corpus(), tmp_path, kills=3, size=8) == [Outcome(0, in_step=True)] * 3


@pytest.mark.parametrize(
    ("names", "words"), [(range(200), "disk is full"), ("b", "triple store can't be written")]
)
def test_a_full_disk_is_one_line_and_the_next_ingest_mends_it(catalog, tmp_path, names, words):
    catalog.ingest(dataset("a").encode())
    catalog.close()
    ingest = "ingest", write_datasets(tmp_path / "in", names), "--store", catalog.path, "--jobs", 1
    result = run(*ingest, preexec_fn=no_file_over(300_000 if names != "b" else 150_000))
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert words in result.stderr
    assert sql(catalog, "PRAGMA integrity_check") == [("ok",)]
    assert "a" in titles(catalog)
    assert invoke(*ingest).exit_code == 0
    assert len(titles_in_triple_store(catalog.path)) == len(names) + 1


def test_two_writers_make_one_store_and_both_are_heard(tmp_path):
    store = tmp_path / "store"
    folders = [write_datasets(tmp_path / str(n), range(n, n + 30)) for n in (0, 20)]
    (folders[1] / "25.xml").write_text(dataset(25, "Otherwise"), encoding="utf-8")
    writers = [subprocess.Popen([*COMMAND, "ingest", f, "--store", store]) for f in folders]
    assert [writer.wait(120) for writer in writers] == [0, 0]
    with radar_rdf.Catalog(store) as catalog:
        assert len(catalog) == 50
        assert titles_in_triple_store(store) == titles(catalog)
        assert replayed(store) == asserted(catalog)


def test_many_can_create_a_store_in_the_same_instant(tmp_path):
    barrier = threading.Barrier(4)

    def create(folder):
        barrier.wait(60)
        with (
            closing(databases.Database(folder, create=True)) as database,
            database.reading() as connection,
        ):
            return databases.get_state(connection, "id")

    with ThreadPoolExecutor(4) as threads:
        for number in range(15):
            assert len(set(threads.map(create, [tmp_path / str(number)] * 4))) == 1


def test_a_deleted_triple_store_comes_back(catalog, tmp_path):
    invoke("ingest", write_datasets(tmp_path / "in", "ab"), "--store", catalog.path)
    shutil.rmtree(catalog.path / "triples")
    assert titles_in_triple_store(catalog.path) == titles(catalog)


def test_pages_are_served_during_and_after_a_reindex(site_of, catalog):
    site = site_of(dataset("a").encode())
    paths = "/", "/datasets?q=river", "/datasets/10.5072/a"
    with closing(open_database(catalog.path, create=False)) as database:
        with database.writing() as connection:
            connection.execute("PRAGMA cache_size = 1")  # it spills to disk, as a large one does
            index.rebuild(connection)
            during = [each.get(path) for each in (site, site_of()) for path in paths]
        after = [site.get(path) for path in paths]
    assert all(page.status_code == 200 and "River levels" in page.text for page in during + after)


def test_a_backup_beside_a_site_and_a_writer_restores_what_was_committed(
    site_of, catalog, tmp_path
):
    assert site_of(dataset("a").encode(), dataset("b").encode()).get("/").status_code == 200
    catalog.withdraw("10.5072/b", "Retracted")
    backup = tmp_path / "backups" / "nightly.sqlite"
    with closing(open_database(catalog.path, create=False)) as other, other.writing() as connection:
        connection.execute("UPDATE records SET reason = 'uncommitted'")
        assert invoke("backup", backup, "--store", catalog.path).exit_code == 0
    assert list(backup.parent.iterdir()) == [backup]
    with restored(backup, tmp_path / "restored") as copy:
        assert titles(copy) == titles_in_triple_store(copy.path) == {"a": "River levels"}
        assert entry(copy.path, "10.5072/b").reason == "Retracted"


def test_a_restored_catalog_does_not_trust_a_triple_store_that_went_further(catalog, tmp_path):
    invoke("backup", tmp_path / "backup", "--store", catalog.path)
    invoke("ingest", write_datasets(tmp_path / "in", "a"), "--store", catalog.path)
    with restored(tmp_path / "backup", tmp_path / "restored") as copy:
        shutil.copytree(catalog.path / "triples", copy.path / "triples")
        copy.ingest(dataset("b").encode())
        assert set(titles_in_triple_store(copy.path)) == {"b"}


def test_a_backup_that_fails_leaves_the_last_one(catalog, tmp_path):
    backup = tmp_path / "backups" / "nightly.sqlite"
    invoke("backup", backup, "--store", catalog.path)
    before = backup.read_bytes()
    result = run("backup", backup, "--store", catalog.path, preexec_fn=no_file_over(100_000))
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert (list(backup.parent.iterdir()), backup.read_bytes()) == ([backup], before)


@pytest.mark.parametrize("name", ["", "catalog.sqlite"])
def test_a_backup_does_not_replace_a_store(catalog, name):
    assert invoke("backup", catalog.path / name, "--store", catalog.path).exit_code == 2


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
        assert sql(catalog, "SELECT since FROM harvests") == [("2021-03-08T12:00:00+00:00",)]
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
