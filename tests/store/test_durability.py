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
from benchmarks.kills import Erase, Ingest, kill
from radar_rdf.store import database as databases
from radar_rdf.store import index
from radar_rdf.store.upgrade import open_database
from tests.commands import invoke
from tests.inspecting import (
    asserted,
    entry,
    replayed,
    restored,
    sql,
    titles,
    titles_in_triple_store,
)
from tests.samples import dataset, write_datasets
from tests.servers import COMMAND, run


def no_file_over(size):
    return partial(resource.setrlimit, resource.RLIMIT_FSIZE, (size, size))


@pytest.mark.parametrize("kind", [Ingest, Erase], ids=lambda kind: kind.name)
def test_a_kill_loses_nothing_and_the_next_run_finishes(kind, tmp_path):
    assert kill(kind, Corpus(), tmp_path / "kills", kills=1, size=4) == []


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
