"""`ingest`, and starting a site on what it made. Each command may use every core."""

import os
import shutil
import time
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import radar_rdf
from benchmarks import real_records
from benchmarks.measuring import PYTHON, RADAR_RDF, REPEATS, Bench, Cost, run
from benchmarks.site import serving
from radar_rdf.store import changelog
from radar_rdf.store.database import TRIPLES
from radar_rdf.store.upgrade import open_database

_SMALL = 1000
_REAL = 5000
_LARGEST = 100_000


class _Figures(NamedTuple):
    first: float
    update: float
    start: float


def measure(bench: Bench, size: int = 10_000) -> None:
    small, large = _at_size(bench, _SMALL), _at_size(bench, size)
    sizes = f"{size:,} / {_SMALL:,} records"
    bench.ratio(f"`ingest`, {sizes}", large.first, small.first, f"≤ {1.1 * size / _SMALL:.0f}")
    bench.ratio(f"Updating one record, {sizes}", large.update, small.update, "≤ 1.5")
    bench.ratio(f"Starting the site, {sizes}", large.start, small.start, "≤ 1.5")
    if reference := os.environ.get("RADAR_RDF_REFERENCE"):
        _real_records(bench, Path(reference), min(size, _REAL))


def measure_largest(bench: Bench) -> None:
    measure(bench, _LARGEST)


def _at_size(bench: Bench, size: int) -> _Figures:
    folder, store = bench.folder(size, faulty=False), bench.scratch / "ingested"
    triples, loaded = bench.scratch / "ingested.nt", bench.scratch / "loaded"
    ours, theirs = [], []
    for turn in range(1 if size == _LARGEST else REPEATS):
        shutil.rmtree(store, ignore_errors=True)
        ours.append(_ingest(folder, store))
        if turn == 0:
            _export(store, triples)
        theirs.append(run(PYTHON, "-m", "benchmarks.bulk_load", triples, loaded, one_core=False))
        shutil.rmtree(loaded)
    first, records = min(ours), f"{size:,} records"
    _sizes(bench, records, store, _bytes(folder))
    again = min(_ingest(folder, store) for _ in range(REPEATS))
    bench.ratio(
        f"`ingest` / Oxigraph's bulk load, {records}", first.seconds, min(theirs).seconds, "≤ 2"
    )
    bench.row(f"Its largest process, {records}", f"{first.megabytes:.0f} MB", "< 1,000 MB", "")
    bench.ratio(f"A first / a second `ingest`, {records}", first.seconds, again.seconds, "≥ 10")
    update = min(_update(bench, store, number).seconds for number in range(REPEATS))
    start = min(_start(store) for _ in range(REPEATS))
    shutil.rmtree(store)
    triples.unlink()
    return _Figures(first.seconds, update, start)


def _real_records(bench: Bench, reference: Path, size: int) -> None:
    """There are too few to outweigh the ontology, so the valid ones are copied."""
    originals = [
        one for one in real_records.radar(reference) if radar_rdf.validate(one.encode()).conforms
    ]
    folder = real_records.write(bench.scratch / "real-to-ingest", originals, size)
    store = bench.scratch / "ingested"
    _ingest(folder, store)
    _sizes(bench, f"{size:,} copies of real records", store, _bytes(folder))
    shutil.rmtree(store)


def _sizes(bench: Bench, records: str, store: Path, sources: int) -> None:
    megabytes = sources / 1e6
    whole, triples = _bytes(store) / 1e6, _bytes(store / TRIPLES) / 1e6
    bench.ratio(f"The store's size / its sources', {records}", whole, megabytes, "≤ 12", "MB")
    what = f"The same without `{TRIPLES}/`, as with an outside server, {records}"
    bench.ratio(what, whole - triples, megabytes, "", "MB")


def _bytes(folder: Path) -> int:
    """A file that snapshots share counts once."""
    found = (path.stat() for path in folder.rglob("*") if path.is_file())
    return sum({status.st_ino: status.st_size for status in found}.values())


def _ingest(source: Path, store: Path) -> Cost:
    return run(*RADAR_RDF, "ingest", source, "--store", store, one_core=False)


def _update(bench: Bench, store: Path, number: int) -> Cost:
    file = bench.scratch / "update.xml"
    file.write_bytes(bench.corpus.record(number).replace(b"<title>", b"<title>Revised: "))
    return _ingest(file, store)


def _start(store: Path) -> float:
    """Until the home page has come."""
    start = time.perf_counter()
    with serving(*RADAR_RDF, "serve", "--port", "0", "--store", store) as connection:
        connection.request("GET", "/")
        connection.getresponse().read()
        return time.perf_counter() - start


def _export(store: Path, file: Path) -> None:
    """Each triple once and in the order of the records, which suits the baseline best."""
    with (
        closing(open_database(store, create=False)) as database,
        database.reading() as connection,
        file.open("w", encoding="utf-8") as stream,
    ):
        shared = {line for (line,) in connection.execute("SELECT triple FROM shared_triples")}
        written: set[str] = set()
        for change in changelog.since(connection, 0):
            stream.writelines(f"{line}\n" for line in change.added if line not in written)
            written.update(shared.intersection(change.added))
