"""Kills each command that writes at seeded random moments, and looks at what is left.

Right after a kill, `check` must find no damage, and the command's own promise must hold. Then the
command is run again, and must end with the same records and triples as a run that was never killed.
"""

import os
import random
import shutil
import signal
import sqlite3
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing
from hashlib import sha256
from pathlib import Path

import pyoxigraph

from benchmarks import servers
from benchmarks.corpus import SEED, Corpus, doi
from benchmarks.measuring import RADAR_RDF, Bench, run
from radar_rdf.model.identifiers import DOI_RESOLVER
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.store.catalog import Catalog
from radar_rdf.store.database import FILE_NAME
from radar_rdf.store.upgrade import open_database

_KILLS_OF_EACH = 50
_FORMAT_1 = Path(__file__).parents[1] / "tests" / "stores" / "format-1.sqlite"
_DRAFT = b"Draftversion"

Sources = dict[str, bytes]


class Scenario:
    """A store with a draft of every fourth record, and a command to run on a copy of it."""

    name: str
    size = 100
    arguments: tuple[str, ...]

    def __init__(self, corpus: Corpus, scratch: Path, size: int, stack: ExitStack) -> None:
        self.corpus, self.scratch, self.size = corpus, scratch, size
        self.base, self.store = scratch / "base", scratch / "store"
        scratch.mkdir(parents=True)
        self.prepare(stack)

    def prepare(self, _stack: ExitStack) -> None:
        with Catalog(self.base) as catalog:
            catalog.ingest(
                self.corpus.record(number).replace(
                    b"<title>", b"<title>" + _DRAFT * (number == 0) + b" "
                )
                for number in range(0, self.size, 4)
            )
        triples(self.base)

    def fill(self, store: Path) -> None:
        with Catalog(store) as catalog:
            catalog.ingest(map(self.corpus.record, range(self.size)))
        triples(store)

    def reset(self) -> None:
        shutil.rmtree(self.store, ignore_errors=True)
        shutil.copytree(self.base, self.store)

    @property
    def command(self) -> tuple[str, ...]:
        return (*RADAR_RDF, *self.arguments, "--store", str(self.store))

    def outcome(self) -> object:
        return sources(self.store), triples(self.store)

    def broken_promises(self) -> Iterator[str]:
        """Right after a kill, beside keeping every record."""
        return iter(())


class Ingest(Scenario):
    name, size = "ingest", 400

    def prepare(self, stack: ExitStack) -> None:
        super().prepare(stack)
        folder = self.corpus.write(self.scratch / "records", self.size, faulty=False)
        self.arguments = ("ingest", str(folder))


class Harvest(Scenario):
    name = "harvest"

    def prepare(self, stack: ExitStack) -> None:
        super().prepare(stack)
        records = {doi(number): self.corpus.record(number) for number in range(self.size)}
        self.arguments = ("harvest", stack.enter_context(servers.oai_pmh(records)))


class Backup(Scenario):
    name, size = "backup", 200

    def prepare(self, stack: ExitStack) -> None:
        super().prepare(stack)
        self.last, self.copy = self.scratch / "last.sqlite", self.scratch / "backups" / "copy"
        run(*RADAR_RDF, "backup", self.last, "--store", self.base)
        self.fill(self.base)
        shutil.rmtree(self.base / "triples")
        self.arguments = ("backup", str(self.copy))

    def reset(self) -> None:
        super().reset()
        self.copy.parent.mkdir(exist_ok=True)
        shutil.copy(self.last, self.copy)

    def outcome(self) -> object:
        restored = self.scratch / "restored"
        shutil.rmtree(restored, ignore_errors=True)
        restored.mkdir()
        shutil.copy(self.copy, restored / FILE_NAME)
        return sources(restored)

    def broken_promises(self) -> Iterator[str]:
        if self.copy.read_bytes() != self.last.read_bytes() and self.outcome() != sources(
            self.store
        ):
            yield "the backup is neither the last nor a whole new one"


class Erase(Scenario):
    name = "erase"
    arguments = ("erase", doi(0), "--yes")

    def prepare(self, stack: ExitStack) -> None:
        super().prepare(stack)
        self.fill(self.base)

    def outcome(self) -> object:
        files = (path for path in self.store.rglob("*") if path.is_file())
        return [path for path in files if _DRAFT[1:] in path.read_bytes()], super().outcome()


class Sync(Scenario):
    """After an erasure, so that the log is new and the outside graph is not."""

    name, size = "sync", 20
    _GRAPH = "urn:radar-rdf:catalog"

    def prepare(self, stack: ExitStack) -> None:
        super().prepare(stack)
        self.server = stack.enter_context(servers.oxigraph(self.scratch))
        self.arguments = (
            *("sync", "--sparql-endpoint", f"{self.server}/query"),
            *("--sparql-update-endpoint", f"{self.server}/update"),
        )
        run(*RADAR_RDF, *self.arguments, "--store", self.base)
        self.before = servers.graph(self.server, self._GRAPH)
        self.fill(self.base)
        run(*RADAR_RDF, "erase", doi(0), "--yes", "--store", self.base)
        self.lasting = self.before & triples(self.base)

    def reset(self) -> None:
        super().reset()
        servers.hold_only(self.server, self._GRAPH, self.before)

    def outcome(self) -> object:
        return servers.graph(self.server, None), servers.graph(self.server, self._GRAPH) == triples(
            self.store
        )

    def broken_promises(self) -> Iterator[str]:
        if not self.lasting <= servers.graph(self.server, self._GRAPH):
            yield "the outside graph lacks triples that never changed"


class Migration(Scenario):
    """Of the first format's fixture, with more records in it. The rebuild follows the migration."""

    name = "migration"
    arguments = ("history", doi(0))

    def prepare(self, _stack: ExitStack) -> None:
        self.base.mkdir()
        shutil.copy(_FORMAT_1, self.base / FILE_NAME)
        with closing(sqlite3.connect(self.base / FILE_NAME)) as connection, connection:
            for number in range(self.size):
                source, then = self.corpus.record(number), "2026-01-01T00:00:00Z"
                record = connection.execute(
                    "INSERT INTO records (iri, revision, created, modified) VALUES (?, 1, ?, ?)",
                    (DOI_RESOLVER + doi(number), then, then),
                ).lastrowid
                row = (record, then, sha256(source).digest(), source)
                connection.execute("INSERT INTO revisions VALUES (?, 1, ?, '', '9.3', ?, ?)", row)


SCENARIOS = (Ingest, Harvest, Backup, Erase, Sync, Migration)


def measure(bench: Bench) -> None:
    for kind in SCENARIOS:
        faults = kill(kind, bench.corpus, bench.scratch / kind.name, _KILLS_OF_EACH, kind.size)
        what = f"Faults in {_KILLS_OF_EACH} kills of `{kind.name}`"
        bench.row(what, str(len(faults)), "0", "; ".join(sorted(set(faults))))


def kill(kind: type[Scenario], corpus: Corpus, scratch: Path, kills: int, size: int) -> list[str]:
    """Gives what went wrong. A run that had ended by its moment does not count as a kill."""
    chance = random.Random(SEED)  # noqa: S311
    faults: list[str] = []
    with ExitStack() as stack:
        scenario = kind(corpus, scratch, size, stack)
        scenario.reset()
        start = run(*RADAR_RDF, "--version").seconds
        whole = run(*scenario.command, one_core=False).seconds
        expected, final = scenario.outcome(), sources(scenario.store)
        while kills:
            scenario.reset()
            seen = _kill(scenario, after=chance.uniform(min(start, whole / 2), whole))
            if seen is None:
                whole *= 0.95  # or a slow first run could keep every moment too late
            else:
                faults += _faults(scenario, seen, final, expected)
                kills -= 1
    return faults


def _kill(scenario: Scenario, after: float) -> Sources | None:
    """Gives what was published just before, which is at least what was acknowledged."""
    with subprocess.Popen(  # noqa: S603
        scenario.command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, process_group=0
    ) as process:
        time.sleep(after)
        os.killpg(process.pid, signal.SIGSTOP)
        seen = sources(scenario.store, wait=False)
        os.killpg(process.pid, signal.SIGKILL)
    return seen if process.returncode == -signal.SIGKILL else None


def _faults(scenario: Scenario, seen: Sources, final: Sources, expected: object) -> Iterator[str]:
    left = sources(scenario.store)
    if any(left.get(iri) not in (source, final.get(iri)) for iri, source in seen.items()):
        yield "a record was lost"
    if not _succeeds((*RADAR_RDF, "check", "--store", str(scenario.store))):
        yield "`check` found damage"
    yield from scenario.broken_promises()
    if not _succeeds(scenario.command):
        yield "the next run failed"
    elif scenario.outcome() != expected:
        yield "the next run ended otherwise"


def _succeeds(command: tuple[str, ...]) -> bool:
    return subprocess.run(command, capture_output=True, check=False).returncode == 0  # noqa: S603


def sources(store: Path, *, wait: bool = True) -> Sources:
    """Read past the product, which would migrate and repair what it opens."""
    query = """SELECT iri, source FROM records JOIN revisions
               ON record = id AND revisions.revision = records.revision WHERE withdrawn IS NULL"""
    with closing(sqlite3.connect(store / FILE_NAME, timeout=5 * wait)) as connection:
        try:
            return dict(connection.execute(query))
        except sqlite3.OperationalError:
            if wait:
                raise
            return {}  # it was stopped with a lock that keeps readers out


def triples(store: Path) -> set[pyoxigraph.Triple]:
    with closing(open_database(store, create=False)) as database:
        opened = pyoxigraph.Store.read_only(str(Snapshots(database).publish()))
    return {quad.triple for quad in opened}
