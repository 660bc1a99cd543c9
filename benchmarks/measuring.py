"""Runs whole commands, start-up included, and prints a row for each ratio."""

import os
import subprocess
import sys
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from benchmarks.corpus import Corpus

PYTHON = sys.executable
RADAR_RDF = (PYTHON, "-m", "radar_rdf")
REPEATS = 3


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The most that was resident at once, in the largest process."""


# A child's peak memory starts at that of its parent, so a small one starts and times it.
_WATCH = """
import os, sys, time
start = time.perf_counter()
silent = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=silent), 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss / 1024)
"""


def run(*command: str | Path, one_core: bool = True) -> Cost:
    pin = partial(os.sched_setaffinity, 0, {min(os.sched_getaffinity(0))}) if one_core else None
    watched = subprocess.run(  # noqa: S603
        (PYTHON, "-S", "-c", _WATCH, *command), capture_output=True, preexec_fn=pin, check=False
    )
    if not watched.stdout.startswith((b"0 ", b"1 ")) or b"Traceback" in watched.stderr:
        raise RuntimeError(watched.stderr.decode()[-2000:])
    return Cost(*map(float, watched.stdout.split()[1:]))


def best(*commands: tuple[str | Path, ...], one_core: bool = True) -> list[Cost]:
    """The fastest run of each. They take turns, so that a busy moment is shared."""
    rounds = [[run(*command, one_core=one_core) for command in commands] for _ in range(REPEATS)]
    return [min(costs) for costs in zip(*rounds, strict=True)]


@dataclass
class Bench:
    scratch: Path
    corpus: Corpus = field(default_factory=Corpus)

    def folder(self, size: int, *, faulty: bool) -> Path:
        path = self.scratch / f"{'mixed' if faulty else 'valid'}-{size}"
        return path if path.exists() else self.corpus.write(path, size, faulty=faulty)

    def store(self, size: int) -> Path:
        path = self.scratch / f"store-{size}"
        if not path.exists():
            records = self.folder(size, faulty=False)
            run(*RADAR_RDF, "ingest", records, "--store", path, one_core=False)
        return path

    def ratio(self, what: str, over: float, under: float, target: str, unit: str = "s") -> None:
        self.row(what, f"{over / under:.2f}", target, f"{over:,.4g} / {under:,.4g} {unit}")

    def row(self, *cells: str) -> None:
        sys.stdout.write(f"| {' | '.join(cells)} |\n")
        sys.stdout.flush()
