"""A store that an earlier release wrote."""

import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import click
import pytest
from click.testing import CliRunner

import radar_rdf
from radar_rdf.cli import upgrading
from radar_rdf.sparql.check import check_store
from radar_rdf.store import changelog, fingerprint, index
from radar_rdf.store import database as databases
from radar_rdf.web.site import EXTENSION
from radar_rdf.workers import Workers, cores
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
from tests.samples import ROOT, dataset, xml

FORMAT_1 = ROOT / "tests" / "stores" / "format-1.sqlite"


def test_what_is_derived_is_rebuilt_when_the_mapping_has_changed(catalog):
    catalog.ingest(xml())
    sql(catalog, "UPDATE listings SET title = 'stale'")
    outdate(catalog)
    with radar_rdf.Catalog(catalog.path) as reopened:
        assert sql(reopened, "SELECT title FROM listings") == [("River levels",)]
        assert replayed(reopened.path) == asserted(reopened)


def outdate(catalog):
    sql(catalog, "UPDATE state SET value = 'older' WHERE name = 'mapping'")


def generation(catalog):
    return sql(catalog, "SELECT value FROM state WHERE name = 'generation'")


def test_a_new_comment_neither_rebuilds_a_store_nor_writes_to_it(catalog, caplog):
    catalog.ingest(xml())
    _, parts = fingerprint.running().fingerprint.split(" ", 1)
    sql(catalog, f"UPDATE state SET value = 'other-bytes {parts}' WHERE name = 'mapping'")
    with closing(sqlite3.connect(catalog.path / "catalog.sqlite")) as watcher:
        before = watcher.execute("PRAGMA data_version").fetchall()
        radar_rdf.Catalog(catalog.path).close()
        assert watcher.execute("PRAGMA data_version").fetchall() == before
    assert caplog.messages == []


def test_after_a_new_mapping_the_log_goes_on_with_the_difference(catalog, monkeypatch, caplog):
    mapping, ontology = index.view_triples, list(changelog.ontology())
    own, shared = ("<https://doi.org/10.5072/a>", "<urn:x:p>", '"old"'), ("<urn:x:s>",) * 3
    with monkeypatch.context() as earlier:
        earlier.setattr(index, "view_triples", lambda each: [*mapping(each), own, shared])
        earlier.setattr(changelog, "ontology", lambda: [*ontology[1:], ("<urn:x:term>",) * 3])
        catalog.reindex()
        catalog.ingest(dataset("a").encode(), dataset("b").encode())
    before, [(last,)] = generation(catalog), sql(catalog, "SELECT max(number) FROM changes")
    outdate(catalog)
    assert replayed(catalog.path) == asserted(catalog)
    with closing(sqlite3.connect(catalog.path / "catalog.sqlite")) as connection:
        [difference] = changelog.merged(changelog.since(connection, last), 1000)
    assert (len(set(difference.removed)), len(difference.added)) == (3, 1)
    assert generation(catalog) == before
    [line] = caplog.messages
    assert "reindexing 2 records, as this release differs" in line


@pytest.mark.parametrize(
    ("damage", "mend"),
    [
        ("UPDATE changes SET added = x'00'", outdate),
        ("UPDATE graphs SET triples = x'00'", outdate),
        ("DROP TABLE shared_triples", outdate),
        ("DELETE FROM changes WHERE number = 2", radar_rdf.Catalog.reindex),
    ],
)
def test_a_rebuild_replaces_a_damaged_log(catalog, damage, mend):
    catalog.ingest(xml())
    before = generation(catalog)
    sql(catalog, damage)
    mend(catalog)
    assert replayed(catalog.path) == asserted(catalog)
    assert generation(catalog) != before


def test_what_a_process_of_another_release_writes_is_derived_again(catalog, monkeypatch, caplog):
    with monkeypatch.context() as other:
        other.setattr(fingerprint.Release, "changed_since", lambda *_: ["code"])
        other.setattr(index, "view_triples", lambda _: [])
        catalog.ingest(xml())
    assert replayed(catalog.path) == asserted(catalog)
    assert "another release or program has written" in caplog.text


def test_only_a_command_rebuilds_in_other_processes(catalog, monkeypatch):
    @click.command()
    def command():
        upgrading.rebuild_on_all_cores()
        radar_rdf.Catalog(catalog.path).close()

    used = []
    catalog.ingest(xml())
    monkeypatch.setattr(Workers, "map", lambda self, *task: used.append(self.jobs) or map(*task))
    outdate(catalog)
    assert "reindexing 1 record, as" in CliRunner().invoke(command).stderr
    outdate(catalog)
    radar_rdf.Catalog(catalog.path).close()
    assert used == [cores(), 1]


KILLED_AT = """
import os, sqlite3, sys, radar_rdf

def connect(*arguments, real=sqlite3.connect, **options):
    connection = real(*arguments, **options)
    connection.execute("PRAGMA cache_size = 1")  # so that unfinished work reaches the disk
    connection.set_trace_callback(lambda sql: sys.argv[2] in sql and os.kill(os.getpid(), 9))
    return connection

sqlite3.connect = connect
radar_rdf.Catalog(sys.argv[1])
"""


def kill_while_opening(store, statement):
    """Gives all that the store holds, before and after."""

    def contents():
        with closing(sqlite3.connect(store / "catalog.sqlite")) as connection:
            assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            return [*connection.iterdump(), *connection.execute("PRAGMA user_version")]

    before = contents()
    killed = subprocess.run([sys.executable, "-c", KILLED_AT, store, statement], check=False)
    assert killed.returncode == -signal.SIGKILL
    return before, contents()


@pytest.mark.parametrize("statement", ["DROP COLUMN token", "PRAGMA user_version ="])
def test_a_kill_during_the_migration_leaves_the_old_format_whole(tmp_path, statement):
    shutil.copyfile(FORMAT_1, tmp_path / "catalog.sqlite")
    before, after = kill_while_opening(tmp_path, statement)
    assert (after, after[-1]) == (before, (1,))
    with radar_rdf.Catalog(tmp_path) as catalog:
        assert catalog.get("10.5072/changed").title.text == "Second"
        assert sql(catalog, "PRAGMA user_version") == [(databases.FORMAT,)]


def test_a_kill_during_a_rebuild_leaves_the_store_as_it_was(catalog):
    catalog.ingest(xml())
    outdate(catalog)
    before, after = kill_while_opening(catalog.path, "DROP TABLE former_graphs")
    assert after == before
    assert replayed(catalog.path) == asserted(catalog)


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
        taken = "SELECT identifier FROM harvested JOIN revisions USING (digest)"
        assert sql(catalog, taken) == [("10.5072/harvested",)]
        assert replayed(catalog.path) == asserted(catalog)
        assert catalog.ingest(dataset("new").encode()).new == 1


def test_a_store_of_format_2_opens(tmp_path):
    with restored(FORMAT_1.with_name("format-2.sqlite"), tmp_path / "store") as catalog:
        assert len(catalog) == 7
        first, second = catalog.history("10.5072/changed")
        assert (b"First" in first.source, second.changes[0].new) == (True, "Second")
        revised = catalog.get("10.5072/bumblebees-2024")
        assert (revised.title.text.endswith("revised"), bool(revised.package.files)) == (True, True)
        assert isinstance(catalog.get("10.5072/floewatch-1.4.0"), radar_rdf.DataCiteRecord)
        assert entry(catalog.path, "10.5072/withdrawn").reason == "Retracted"
        [undone] = catalog.history("10.5072/restored")[0].withdrawals
        assert (undone.reason, bool(undone.ended)) == ("By mistake", True)
        assert catalog.ingest(dataset("erased").encode(), dataset("new").encode()).new == 1
        assert catalog.get("10.5072/erased") is None
        assert sql(catalog, "SELECT rule FROM refusals") == [("resource-type",)]
        assert sql(catalog, "SELECT count(*) FROM harvests WHERE since IS NOT NULL") == [(1,)]
        assert replayed(catalog.path) == asserted(catalog)
    assert invoke("check", "--store", catalog.path).exit_code == 0


def test_each_format_has_its_fixture():
    found = sorted(path.name for path in FORMAT_1.parent.iterdir())
    assert found == [f"format-{number + 1}.sqlite" for number in range(databases.FORMAT)]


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
    catalog.erase("10.5072/twin")
    assert titles(catalog) == {}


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


@pytest.mark.parametrize("rebuild", [outdate, radar_rdf.Catalog.reindex])
def test_triples_that_the_log_has_are_not_kept_twice(catalog, rebuild):
    twice = "SELECT count(*) FROM graphs JOIN changes ON added = triples WHERE length(added) > 50"
    catalog.ingest(*(dataset(name).encode() for name in "abc"))
    catalog.ingest(dataset("b", "Changed").encode())
    for step in (rebuild, lambda _: catalog.erase("10.5072/a"), rebuild):
        step(catalog)
        assert replayed(catalog.path) == asserted(catalog)
        assert sql(catalog, twice) == [(0,)]
    catalog.withdraw("10.5072/c")
    assert replayed(catalog.path) == asserted(catalog)
    assert check_store(catalog.path).damage == []
