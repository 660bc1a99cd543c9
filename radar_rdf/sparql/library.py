"""The ready-made questions. Each is a file whose opening comment has its title, then a note."""

from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple


class Question(NamedTuple):
    name: str
    title: str
    note: str
    text: str


@cache
def questions() -> dict[str, Question]:
    paths = sorted(Path(__file__).with_name("questions").glob("*.rq"))
    return {path.stem: _read(path) for path in paths}


def _read(path: Path) -> Question:
    text = path.read_text(encoding="utf-8")
    comment = takewhile(lambda line: line.startswith("#"), text.splitlines())
    title, *note = (line.removeprefix("#").strip() for line in comment)
    return Question(path.stem, title, " ".join(note), text)
