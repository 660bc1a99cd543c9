"""While an outside server is set, and after the setting has come or gone."""

import logging
from contextlib import closing

import filelock
import pytest

from radar_rdf.sparql import snapshots
from radar_rdf.store.upgrade import open_database
from tests.commands import invoke
from tests.samples import dataset

_TITLES = "SELECT ?t { ?d a <http://schema.org/Dataset> ; <http://schema.org/name> ?t } ORDER BY ?t"


@pytest.fixture
def store(tmp_path):
    return tmp_path / "store"


@pytest.fixture
def outside(oai):
    """Any server will do, since no writer sends it anything."""
    return oai.url


def run(store, *arguments, **options):
    result = invoke(*arguments, "--store", store, **options)
    assert result.exit_code == 0, result.stderr
    return result


def ingest(store, name, *flags):
    run(store, "ingest", "-", *flags, input=dataset(name, name))


def titles(store):
    return run(store, "query", "-", input=_TITLES).stdout.split()[1:]


def test_no_writer_fills_it_and_the_first_query_without_the_setting_does(
    store, outside, monkeypatch, caplog
):
    monkeypatch.setenv("RADAR_RDF_SPARQL_ENDPOINT", outside)
    for name in "abc":
        ingest(store, name)
    for command in ("withdraw 10.5072/a", "restore 10.5072/a", "erase 10.5072/b --yes", "reindex"):
        run(store, *command.split())
        assert snapshots.listed(store / "triples") == []
    assert "is not built, as an outside server is set" in run(store, "check").stderr
    assert "10.5072/c" in run(store, "dump", "--triple-store").stdout
    monkeypatch.delenv("RADAR_RDF_SPARQL_ENDPOINT")
    with caplog.at_level(logging.WARNING):
        assert titles(store) == ["a", "c"]
    assert "it was not filled while an outside server was set" in caplog.text
    assert not snapshots.is_unused(store / "triples")


def test_erasing_still_removes_an_earlier_snapshot(store, outside):
    ingest(store, "a")
    run(store, "erase", "10.5072/a", "--yes", "--sparql-endpoint", outside)
    assert list(store.glob("triples/*/*")) == []


def test_a_lost_catalog_is_still_no_new_store(store, outside):
    ingest(store, "a", "--sparql-endpoint", outside)
    (store / "catalog.sqlite").write_bytes(b"")
    assert invoke("ingest", "-", "--store", store, input=dataset("b", "b")).exit_code == 2


def test_a_query_waits_for_a_busy_writer_rather_than_use_what_was_left_behind(
    store, outside, monkeypatch
):
    ingest(store, "a")
    ingest(store, "b", "--sparql-endpoint", outside)
    publish = snapshots.Snapshots.publish

    def busy_for_a_while(self, wait=-1):
        if wait >= 0:
            raise filelock.Timeout("triples.lock")
        return publish(self)

    monkeypatch.setattr(snapshots.Snapshots, "publish", busy_for_a_while)
    assert titles(store) == ["a", "b"]


def test_catching_up_tells_how_far_it_is(store, outside):
    ingest(store, "a")
    for name in "bc":
        ingest(store, name, "--sparql-endpoint", outside)
    told = []
    with closing(open_database(store, create=False)) as database:
        snapshots.Snapshots(database, lambda *state: told.append(state)).publish()
    assert told[-1] == (2, 2)
