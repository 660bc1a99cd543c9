"""Runs whole commands, start-up included, and prints a row for each ratio."""

import os
import subprocess
import sys
import time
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


def run(*command: str | Path, one_core: bool = True) -> Cost:
    pin = partial(os.sched_setaffinity, 0, {min(os.sched_getaffinity(0))}) if one_core else None
    start = time.perf_counter()
    with subprocess.Popen(  # noqa: S603
        command,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        preexec_fn=pin,  # noqa: PLW1509 - no threads here
    ) as process:
        errors = process.stderr.read() if process.stderr else b""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1) or b"Traceback" in errors:
        raise RuntimeError(errors.decode()[-2000:])
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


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
