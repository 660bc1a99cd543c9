"""Kills an ingest at seeded random moments, and looks at what is left."""

import os
import random
import shutil
import signal
import subprocess
import time
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import pyoxigraph

from benchmarks.corpus import SEED, Corpus
from benchmarks.measuring import RADAR_RDF, Bench, run
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.store import revisions
from radar_rdf.store.catalog import Catalog
from radar_rdf.store.upgrade import open_database

_KILLS = 50
_RECORDS = 1200


class Outcome(NamedTuple):
    lost: int
    """Records that a reader had seen before the kill, and that are gone or older after it."""
    in_step: bool
    """Whether the triple store equals one that `reindex` builds from nothing."""


def measure(bench: Bench) -> None:
    outcomes = kill_ingests(bench.corpus, bench.scratch / "kills", _KILLS, _RECORDS)
    lost, astray = sum(o.lost for o in outcomes), sum(not o.in_step for o in outcomes)
    bench.row(f"Records lost in {len(outcomes)} kills of `ingest`", str(lost), "0", "")
    bench.row("Triple stores then unlike a rebuilt one", str(astray), "0", "")


def kill_ingests(corpus: Corpus, scratch: Path, kills: int, size: int) -> list[Outcome]:
    """The ingest changes a quarter of its records, and the others are new."""
    base, store = scratch / "base", scratch / "store"
    with Catalog(base) as catalog:
        catalog.ingest(
            corpus.record(number).replace(b"<title>", b"<title>Draft: ")
            for number in range(0, size, 4)
        )
    _snapshot(base)
    folder = corpus.write(scratch / "records", size, faulty=False)
    command = (*RADAR_RDF, "ingest", str(folder), "--store", str(store))
    shutil.copytree(base, store)
    whole = run(*command, one_core=False).seconds
    chance = random.Random(SEED)  # noqa: S311
    outcomes: list[Outcome] = []
    while len(outcomes) < kills:  # one that had ended by its moment does not count
        shutil.rmtree(store)
        shutil.copytree(base, store)
        seen = _kill(command, store, after=chance.uniform(0, whole))
        if seen is not None:
            after = _sources(store)
            newest = {path.read_bytes() for path in folder.iterdir()}
            lost = sum(
                after.get(iri) != old and after.get(iri) not in newest for iri, old in seen.items()
            )
            outcomes.append(Outcome(lost, _equals_rebuilt(store, scratch / "rebuilt")))
    return outcomes


def _equals_rebuilt(store: Path, scratch: Path) -> bool:
    found = _triples(store)
    shutil.copytree(store, scratch, ignore=shutil.ignore_patterns("triples*"))
    run(*RADAR_RDF, "reindex", "--store", scratch, one_core=False)
    rebuilt = _triples(scratch)
    shutil.rmtree(scratch)
    return found == rebuilt


def _kill(command: tuple[str, ...], store: Path, after: float) -> dict[str, bytes | None] | None:
    """Gives what was published just before, which is at least what was acknowledged."""
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, process_group=0) as process:  # noqa: S603
        time.sleep(after)
        seen = _sources(store)
        os.killpg(process.pid, signal.SIGKILL)
    return seen if process.returncode == -signal.SIGKILL else None


def _sources(store: Path) -> dict[str, bytes | None]:
    with closing(open_database(store, create=False)) as database, database.reading() as connection:
        return {entry.iri: entry.source for entry in revisions.entries(connection)}


def _snapshot(store: Path) -> Path:
    with closing(open_database(store, create=False)) as database:
        return Snapshots(database).publish()


def _triples(store: Path) -> set[bytes]:
    opened = pyoxigraph.Store.read_only(str(_snapshot(store)))
    return set((opened.dump(format=pyoxigraph.RdfFormat.N_QUADS) or b"").split(b"\n"))
