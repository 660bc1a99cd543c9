"""The ready-made questions. Each is a file whose opening comment has its title, then a note.

A file named for a language, such as ``de.toml``, has those and the columns' headings in it.
"""

import tomllib
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple, Self

_FOLDER = Path(__file__).with_name("questions")


class Question(NamedTuple):
    name: str
    title: str
    note: str
    text: str

    def said_in(self, language: str) -> Self:
        """With its title and note in that language, if they have been translated."""
        said = _translations(language).get(self.name, {})
        return self._replace(title=said.get("title", self.title), note=said.get("note", self.note))


@cache
def questions() -> dict[str, Question]:
    return {path.stem: _read(path) for path in sorted(_FOLDER.glob("*.rq"))}


def headings(language: str) -> dict[str, str]:
    """For the variables that the questions select."""
    return _translations(language).get("columns", {})


def _read(path: Path) -> Question:
    text = path.read_text(encoding="utf-8")
    comment = takewhile(lambda line: line.startswith("#"), text.splitlines())
    title, *note = (line.removeprefix("#").strip() for line in comment)
    return Question(path.stem, title, " ".join(note), text)


@cache
def _translations(language: str) -> dict[str, dict[str, str]]:
    path = _FOLDER / f"{language}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
