"""Damage is noticed, named and repaired, and no backup or read-only store suffers from it."""

import errno
import json
import os
import shutil
import sqlite3
from contextlib import closing

import pyoxigraph
import pytest

import radar_rdf
from radar_rdf.model.errors import StoreChangedError
from radar_rdf.sparql import snapshots
from radar_rdf.sparql.check import check_store
from radar_rdf.store import database as databases
from radar_rdf.store import files
from radar_rdf.store.database import Database
from radar_rdf.web.site import EXTENSION
from tests.commands import invoke
from tests.inspecting import restored, titles, titles_in_triple_store
from tests.samples import ROOT, dataset, write_datasets

FORMAT_1 = ROOT / "tests" / "stores" / "format-1.sqlite"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """With a changed, a withdrawn and an erased record."""
    with radar_rdf.Catalog(tmp_path_factory.mktemp("sound")) as catalog:
        catalog.ingest(*(dataset(name).encode() for name in "abcd"))
        catalog.ingest(dataset("a", "Mended").encode())
        catalog.withdraw("10.5072/c")
        catalog.erase("10.5072/d")
    titles_in_triple_store(catalog.path)
    return catalog.path


@pytest.fixture
def store(original, tmp_path):
    return shutil.copytree(original, tmp_path / "a store #1?")


@pytest.fixture
def site(store):
    apps = []

    def start():
        apps.append(radar_rdf.create_app(store))
        return apps[-1].test_client()

    yield start
    for app in apps:
        app.extensions[EXTENSION].close()


@pytest.fixture
def read_only(monkeypatch):
    """Permissions don't bind root, so the tests look for themselves whether anything was written."""
    return lambda: monkeypatch.setattr(files.CatalogFile, "is_writable", lambda _: False)


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def execute(store, statement):
    with closing(sqlite3.connect(store / "catalog.sqlite")) as connection, connection:
        return connection.execute(statement).fetchall()


def statement(text):
    return lambda store: execute(store, text)


def zeroed(table):
    def spoil(store):
        [(page,)] = execute(store, f"SELECT rootpage FROM sqlite_schema WHERE name = '{table}'")
        with (store / "catalog.sqlite").open("r+b") as file:
            file.seek((page - 1) * 4096)
            file.write(bytes(4096))

    return spoil


def overwritten(old, new):
    def spoil(store):
        path = store / "catalog.sqlite"
        path.write_bytes(path.read_bytes().replace(old, new))

    return spoil


def cut(length):
    def spoil(store):
        path = store / "catalog.sqlite"
        os.truncate(path, length % path.stat().st_size)

    return spoil


LOST = {
    "empty": cut(0),
    **{f"cut at {length}": cut(length) for length in (1, 100, 600, 4096, -4096, -1)},
    "missing": lambda store: (store / "catalog.sqlite").unlink(),
    "no database": lambda store: (store / "catalog.sqlite").write_text("text " * 1000),
}
DAMAGED = {
    **LOST,
    "a page": zeroed("revisions"),
    "a source": statement("UPDATE revisions SET source = CAST(source || ' ' AS BLOB)"),
    "a revision": statement("DELETE FROM revisions WHERE record = 1 AND revision = 1"),
    "a column": statement("ALTER TABLE revisions RENAME file TO pile"),
    "a definition": overwritten(b"REFERENCES records", b"REFERENCES r \xff\xff\xff\xff\xff"),
    "a table": statement("DROP TABLE state"),
    "a text": statement("UPDATE state SET value = CAST(x'ff' AS TEXT) WHERE name = 'mapping'"),
    "a record": statement("DELETE FROM records WHERE id = 2"),
}


@pytest.mark.parametrize("spoil", DAMAGED.values(), ids=DAMAGED)
def test_a_damaged_catalog_fails_the_check_and_leaves_the_last_backup(store, tmp_path, spoil):
    backup = tmp_path / "good.sqlite"
    assert invoke("backup", backup, "--store", store).exit_code == 0
    spoil(store)
    before = contents(tmp_path)
    for command, code in ((["backup", backup], 2), (["check"], 1)):
        result = invoke(*command, "--store", store)
        assert result.exit_code == code
        assert "the store is damaged" in result.stderr
        assert "restore" in result.stderr
    assert contents(tmp_path) == before


@pytest.mark.parametrize("spoil", LOST.values(), ids=LOST)
def test_a_lost_catalog_is_not_made_anew(store, spoil):
    spoil(store)
    before = contents(store)
    with pytest.raises(radar_rdf.StoreError, match="restore it from a backup"):
        radar_rdf.Catalog(store)
    assert contents(store) == before


def test_the_log_of_a_lost_catalog_is_kept(tmp_path):
    (tmp_path / "catalog.sqlite-wal").write_text("the newest records")
    for fault in ("is missing", "is empty"):
        with pytest.raises(radar_rdf.StoreError, match=fault):
            radar_rdf.Catalog(tmp_path)
        (tmp_path / "catalog.sqlite").touch()
    assert (tmp_path / "catalog.sqlite-wal").read_text() == "the newest records"


def test_a_first_ingest_that_was_stopped_is_no_damage(tmp_path, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):  # noqa: PT012
        patch.setattr(databases, "set_state", lambda *_: 1 / 0)
        Database(tmp_path, create=True)
    result = invoke("check", "--store", tmp_path)
    assert (result.exit_code, "no store here" in result.stderr) == (2, True)
    Database(tmp_path, create=True)
    assert check_store(tmp_path).damage == []


@pytest.mark.parametrize("pragma", ["user_version", "journal_mode = WAL"])
def test_a_blank_file_in_an_unused_folder_becomes_a_store(tmp_path, pragma):
    execute(tmp_path, f"PRAGMA {pragma}")
    Database(tmp_path, create=True)
    assert execute(tmp_path, "SELECT count(*) FROM records") == [(0,)]


def test_a_sound_store_passes_unchanged_while_it_is_written(store):
    with closing(Database(store, create=False)) as database, database.writing() as connection:
        connection.execute("DELETE FROM listings")
        result = invoke("check", "--store", store, "--jobs", 1)
    assert result.exit_code == 0
    assert result.stderr == f"{store}: the store is sound, with 3 records in 4 revisions\n"


def test_reindex_repairs_what_is_derived(store):
    execute(store, "UPDATE listings SET title = 'Other'")
    execute(store, "DELETE FROM search_data WHERE id > 10")
    execute(store, "UPDATE graphs SET triples = x'00' WHERE record = 1")
    execute(store, "DELETE FROM changes WHERE number = 2")
    execute(store, "DROP TABLE links")
    damage = [one for one in check_store(store).damage if one.part == "derived"]
    named = ["search", "changes", "graphs", "links", "listings"]
    assert [one.fault.split()[1 + ("table" in one.fault)] for one in damage] == named
    assert {one.repair for one in damage} == {f"run `radar-rdf reindex --store '{store}'`"}
    assert invoke("reindex", "--store", store, "--jobs", 1).exit_code == 0
    assert check_store(store).damage == []


def flip_a_byte(snapshot):
    table = max(snapshot.glob("*.sst"), key=lambda path: path.stat().st_size)
    before = table.stat()
    table.write_bytes(b"x" + table.read_bytes()[1:])
    os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))


def add_a_triple(snapshot):
    pyoxigraph.Store(snapshot).update("INSERT DATA { <urn:a> <urn:b> <urn:c> }")
    (snapshot / "tables.json").write_text(json.dumps({}))
    snapshots.write_checksums(snapshot)


@pytest.mark.parametrize(
    ("spoil", "fault"), [(flip_a_byte, "damaged files"), (add_a_triple, "catalog's triples")]
)
def test_deleting_a_damaged_triple_store_repairs_it(store, spoil, fault, caplog):
    spoil(*snapshots.listed(store / "triples"))
    [damage] = check_store(store).damage
    assert damage.fault.endswith(fault)
    assert damage.repair.startswith(f"delete the folder {store / 'triples'}")
    shutil.rmtree(store / "triples")
    assert titles_in_triple_store(store) == {"a": "Mended", "b": "River levels"}
    assert [line.partition(", as ")[2] for line in caplog.messages] == ["its folder was removed"]


def test_without_hard_links_the_last_snapshot_is_copied(store, tmp_path, monkeypatch, caplog):
    def refuse(*_):
        raise PermissionError(errno.EPERM, "no links here")

    monkeypatch.setattr(os, "link", refuse)
    invoke("ingest", write_datasets(tmp_path / "in", "e"), "--store", store)
    assert (len(snapshots.listed(store / "triples")), caplog.messages) == (2, [])
    assert set(titles_in_triple_store(store)) == set("abe")


def test_a_full_disk_costs_no_snapshot(store, tmp_path, monkeypatch):
    def fail(*_, **__):
        raise OSError(f"IO error: While appending to file: {os.strerror(errno.ENOSPC)}")

    monkeypatch.setattr(snapshots, "load", fail)
    before = contents(store / "triples")
    result = invoke("ingest", write_datasets(tmp_path / "in", "e"), "--store", store)
    assert (result.exit_code, contents(store / "triples")) == (2, before)
    assert result.stderr.endswith("the disk is full: make room, and run the command again\n")


def test_a_backup_replaces_nothing_but_a_backup(store, original, tmp_path):
    (tmp_path / "record.xml").write_text(dataset("a"))
    (tmp_path / "link").symlink_to(store / "catalog.sqlite-wal")
    (tmp_path / "folder").symlink_to(store / "triples")
    (tmp_path / "hard").hardlink_to(store / "catalog.sqlite")
    shutil.copy(store / "catalog.sqlite", tmp_path / "used")
    names = "record.xml", "link", "folder/new", "hard", "used"
    before = contents(tmp_path)
    for file in (*(tmp_path / name for name in names), store / "triples.lock"):
        for source in (store, original):
            result = invoke("backup", file, "--store", source)
            assert (result.exit_code, str(file) in result.stderr) == (2, True)
    assert contents(tmp_path) == before


def test_an_older_store_is_backed_up_as_it_is_and_another_stores_backup_is_kept(store, tmp_path):
    (old := tmp_path / "old").mkdir()
    shutil.copy(FORMAT_1, old / "catalog.sqlite")
    backup = tmp_path / "backups" / "nightly.sqlite"
    for _ in range(2):
        assert invoke("backup", backup, "--store", old).stderr == f"backed up to {backup}\n"
    assert check_store(old).damage == []
    assert contents(old) == {old / "catalog.sqlite": FORMAT_1.read_bytes()}
    first = backup.read_bytes()
    (backup.parent / ".nightly.sqlite-99999999.part").write_text("of a backup that was killed")
    result = invoke("backup", backup, "--store", store)
    [kept] = set(backup.parent.iterdir()) - {backup}
    assert (kept.read_bytes(), f"kept as {kept}" in result.stderr) == (first, True)
    with restored(backup, tmp_path / "restored") as copy:
        assert set(titles(copy)) == {"a", "b"}


def replace(store):
    shutil.copy(store / "catalog.sqlite", store / "other")
    (store / "other").replace(store / "catalog.sqlite")


WHILE_SERVING = {
    **{name: DAMAGED[name] for name in ("empty", "cut at -1", "missing", "a page", "a source")},
    "replaced": replace,
    "overwritten": lambda store: shutil.copyfile(FORMAT_1, store / "catalog.sqlite"),
}


@pytest.mark.parametrize("spoil", WHILE_SERVING.values(), ids=WHILE_SERVING)
def test_health_notices_a_store_that_cannot_serve(store, site, spoil):
    client = site()
    assert [client.get(path).status_code for path in ("/health", "/")] == [200, 200]
    spoil(store)
    assert client.get("/health").status_code == 503


def test_health_fails_once_a_request_has_met_damage(store, site):
    zeroed("findings")(store)
    client = site()
    paths = "/health", "/quality", "/health"
    assert [client.get(path).status_code for path in paths] == [200, 503, 503]


@pytest.mark.parametrize("left", [(), ("-wal",), ("-wal", "-shm")])
def test_a_read_only_store_is_read_and_not_written(store, site, tmp_path, read_only, left):
    with radar_rdf.Catalog(shutil.copytree(store, tmp_path / "writer")) as catalog:
        catalog.ingest(dataset("e", "Newest").encode())
        if not left:
            catalog.close()
            shutil.rmtree(store / "triples")
        for end in ("", *left):
            shutil.copy(catalog.path / f"catalog.sqlite{end}", store)
    read_only()
    before, client = contents(store), site()
    for path in ("/datasets/10.5072/e", "/datasets?q=newest"):
        assert "10.5072/e" in client.get(path).text
    query = {"query": "SELECT ?t { <https://doi.org/10.5072/e> dct:title ?t }"}
    assert "Newest" in client.get("/sparql", query_string=query).text
    assert client.get("/health").status_code == 200
    assert invoke("backup", tmp_path / "backup", "--store", store).exit_code == 0
    assert contents(store) == before


def test_a_read_only_store_that_needs_an_upgrade_names_the_command(tmp_path, read_only):
    shutil.copy(FORMAT_1, tmp_path / "catalog.sqlite")
    read_only()
    with pytest.raises(radar_rdf.StoreError, match=r"read-only.*radar-rdf reindex --store"):
        radar_rdf.Catalog(tmp_path)


def test_a_reader_that_cannot_lock_notices_a_writer(store, read_only):
    read_only()
    os.utime(store / "catalog.sqlite", (0, 0))
    with closing(Database(store, create=False)) as database:
        with pytest.raises(StoreChangedError), database.reading():
            execute(store, "UPDATE records SET reason = 'Later'")
        with database.reading() as connection:
            assert connection.execute("SELECT reason FROM records").fetchone() == ("Later",)


def test_an_old_sqlite_is_not_taken_for_damage(store, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 36, 0))
    result = invoke("check", "--store", store)
    assert result.exit_code == 2
    assert "has SQLite 3.36.0, and a store needs SQLite 3.37.0" in result.stderr


def test_nor_is_one_without_fts5(store, monkeypatch):
    def connect(*arguments, real=sqlite3.connect, **options):
        class Lacking(sqlite3.Connection):
            def execute(self, text):
                return super().execute(text.replace("fts5", "unknown"))

        return real(*arguments, factory=Lacking, **options)

    monkeypatch.setattr(sqlite3, "connect", connect)
    with pytest.raises(radar_rdf.StoreError, match="without FTS5"):
        radar_rdf.Catalog(store)


def test_the_last_snapshot_stays_only_while_it_takes_little_room(store, monkeypatch):
    monkeypatch.setattr(snapshots, "_BYTES_KEPT_FOR_A_LATE_QUERY", 0)
    before = snapshots.listed(store / "triples")
    for_query = snapshots.Snapshots.for_query

    def overtaken(self):
        monkeypatch.setattr(snapshots.Snapshots, "for_query", for_query)
        chosen = for_query(self)
        with radar_rdf.Catalog(store) as catalog:
            catalog.ingest(*(dataset(name).encode() for name in "vwxyz"))
        self.publish()
        return chosen

    monkeypatch.setattr(snapshots.Snapshots, "for_query", overtaken)
    result = invoke(
        "query", "-", "--store", store, input="ASK { <https://doi.org/10.5072/z> ?p ?o }"
    )
    assert (result.exit_code, "true" in result.stdout) == (0, True)
    [left] = snapshots.listed(store / "triples")
    assert left not in before


def test_reindex_gives_free_pages_back(store):
    execute(store, "CREATE TABLE earlier AS SELECT zeroblob(5000000)")
    assert invoke("reindex", "--store", store, "--jobs", 1).exit_code == 0
    assert execute(store, "PRAGMA freelist_count") == [(0,)]
