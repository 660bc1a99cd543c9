import os
import pty
import subprocess
from contextlib import closing, suppress

import pyoxigraph
import pytest

from radar_rdf.reading.sources import Batch
from radar_rdf.sparql import snapshots
from radar_rdf.store import ingest
from radar_rdf.store.changelog import Change
from radar_rdf.store.upgrade import open_database
from tests.commands import invoke, reported
from tests.inspecting import asserted, replayed, sql, titles, titles_in_triple_store
from tests.samples import PACKAGE, RECORDS, REPOSITORY, dataset, doi, write_datasets, xml
from tests.servers import COMMAND


def test_two_jobs_give_the_same_store_and_words_as_one(tmp_path):
    folder = write_datasets(tmp_path / "in", range(90))
    (folder / "7.xml").write_text(dataset(7, ""))
    sources = folder, RECORDS, PACKAGE, REPOSITORY
    one, two = (invoke("ingest", *sources, "--store", tmp_path / n, "--jobs", n) for n in "12")
    assert (one.exit_code, one.stderr) == (two.exit_code, two.stderr)
    assert one.stderr.endswith("103 new, 0 changed, 0 unchanged, 1 refused\n")
    assert replayed(tmp_path / "1") == replayed(tmp_path / "2")
    assert titles_in_triple_store(tmp_path / "1") == titles_in_triple_store(tmp_path / "2")


def test_what_is_stored_is_what_lifting_gives(catalog):
    catalog.ingest(RECORDS, PACKAGE, REPOSITORY)
    assert replayed(catalog.path) == asserted(catalog)


def test_a_second_ingest_counts_each_outcome(catalog, tmp_path):
    folder = write_datasets(tmp_path / "in", "abc")
    catalog.ingest(folder)
    (folder / "a.xml").write_text(dataset("a", "Newer"))
    (folder / "b.xml").write_text(dataset("b", ""))
    write_datasets(folder, "d")
    result = invoke("ingest", folder, "--store", catalog.path)
    assert result.exit_code == 1
    assert result.stderr.endswith("1 new, 1 changed, 1 unchanged, 1 refused\n")
    expected = dict.fromkeys("bcd", "River levels") | {"a": "Newer"}
    assert titles(catalog) == titles_in_triple_store(catalog.path) == expected


def test_unchanged_files_start_no_process_and_write_nothing(catalog, tmp_path, monkeypatch):
    folder = write_datasets(tmp_path / "in", range(90))
    catalog.ingest(folder)
    changes = sql(catalog, "SELECT count(*) FROM changes")
    monkeypatch.delattr("multiprocessing.get_context")
    assert "90 unchanged" in invoke("ingest", folder, "--store", catalog.path, "--jobs", 2).stderr
    assert sql(catalog, "SELECT count(*) FROM changes") == changes


def test_of_two_files_with_one_identifier_the_first_is_taken_every_time(catalog):
    sources = [dataset("a", title).encode() for title in ("First", "Second")]
    catalog.ingest(sources[1])
    for _ in range(2):
        assert [f.rule for f in catalog.ingest(sources).findings] == ["duplicate-identifier"]
        assert titles(catalog) == {"a": "First"}


def test_a_withdrawn_record_comes_back_only_when_asked(catalog):
    source = dataset("a").encode()
    catalog.ingest(source)
    catalog.withdraw("10.5072/a")
    assert [finding.rule for finding in catalog.ingest(source).findings] == ["withdrawn"]
    assert len(catalog) == 0
    assert catalog.ingest(source, republish=True).changed == len(catalog) == 1


def test_what_is_acknowledged_is_there_for_others(catalog, tmp_path, monkeypatch):
    monkeypatch.setattr(ingest, "_RECORDS_PER_COMMIT", 2)
    seen = []
    with closing(open_database(catalog.path, create=False)) as database:
        ingest.ingest_records(
            database,
            Batch([write_datasets(tmp_path / "in", "abcde")]),
            ingest.Options(),
            lambda so_far: seen.append((so_far.new, len(catalog))),
        )
    assert len(seen) >= 3
    assert all(counted == there for counted, there in seen)


def test_a_terminal_gets_a_progress_bar(tmp_path):
    folder = write_datasets(tmp_path / "in", range(60))
    ours, theirs = pty.openpty()
    arguments = [*COMMAND, "ingest", folder, "--store", tmp_path / "store", "--jobs", "1"]
    shown = b""
    with subprocess.Popen(arguments, stderr=theirs, env=os.environ | {"TERM": "xterm"}):
        os.close(theirs)
        with open(ours, "rb", 0) as screen, suppress(OSError):  # noqa: PTH123
            while piece := screen.read(4096):
                shown += piece
    assert b"60/60" in shown
    assert b"60 new" in shown


def test_notes_are_counted_past_ten_of_a_kind_and_errors_are_all_listed(tmp_path):
    for number in range(25):
        field = "descriptions" if number < 13 else "title"
        record = xml(identifier=doi(f"10.5072/{number}"), **{field: ""})
        (tmp_path / f"{number}.xml").write_bytes(record)
    result = invoke("ingest", *tmp_path.iterdir(), "--store", tmp_path / "store", "--jobs", "1")
    assert len(reported(result)) == 12
    assert result.stderr.count(": info: the record has no abstract") == 10
    assert "info: 3 more of this kind [no-abstract]\n" in result.stderr


@pytest.mark.parametrize("compact", [False, True])
def test_loads_that_overlap_keep_a_removal_after_its_addition(tmp_path, compact):
    lines = [f'<urn:s> <urn:p> "{number}" .' for number in range(20_000)]
    changes = [
        Change(1, [], lines[:-2]),
        Change(2, [], lines[-2:]),
        Change(3, lines[1:-1], []),
        Change(4, [], lines[5:6]),
    ]
    snapshots.load(tmp_path, changes, compact=compact, size=1)
    kept = {quad.object.value for quad in pyoxigraph.Store.read_only(str(tmp_path))}
    assert kept == {"0", "5", "19999"}
