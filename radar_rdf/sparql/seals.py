"""A list of a snapshot's files, by which damage is noticed.

RocksDB takes a truncated manifest or log for a crash, and opens with what is left: a wrong answer
that looks right. So those small files get a checksum. Its tables are too large to read for each
query, and are never written again, so their size and time stand for them.
"""

import json
import zlib
from pathlib import Path

_SEAL = "seal.json"


def seal(snapshot: Path) -> None:
    files = (path for path in snapshot.iterdir() if not path.name.startswith(("LOG", "LOCK")))
    marks = {path.name: _mark(path) for path in files}
    (snapshot / _SEAL).write_text(json.dumps(marks), encoding="utf-8")


def is_intact(snapshot: Path) -> bool:
    try:
        marks = json.loads((snapshot / _SEAL).read_bytes())
        if not marks or not isinstance(marks, dict):
            return False
        return all(_mark(snapshot / name) == mark for name, mark in marks.items())
    except (OSError, ValueError):
        return False


def stamp(snapshot: Path) -> int:
    try:
        return (snapshot / _SEAL).stat().st_mtime_ns
    except OSError:
        return -1


def _mark(path: Path) -> list[int]:
    if path.suffix != ".sst":
        return [zlib.crc32(path.read_bytes())]
    status = path.stat()
    return [status.st_size, status.st_mtime_ns]
