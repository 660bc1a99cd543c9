"""What one revision of a record says that another does not, field by field."""

import json
import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple

from radar_rdf.model.record import DataFile, Record, content

_Fields = dict[str, list[Any]]
"""Each field's values, which are text or fields again."""

_OWN_TEXT = "."
_SIZE = "bytes"


class Change(NamedTuple):
    field: str
    """Its path, such as ``creator[2]/creatorName``. A number is a place among several."""
    old: str | None
    """None if it was added."""
    new: str | None
    """None if it was removed."""


def changes(old: Record, new: Record) -> list[Change]:
    found = list(_of_fields("", _fields(old), _fields(new)))
    before, after = _files(old), _files(new)
    for path in sorted(before.keys() | after.keys()):
        found += _of_value(f"file[{path}]", before.get(path), after.get(path))
    return found


def changed_fields(old: Record, new: Record) -> list[str]:
    """Only the names of the top-level ones, in their table's order, then "access" and "size".

    Two schemas say the same in different ways, so between them only the packages are compared.
    """
    before, after = _fields(old), _fields(new)
    rows = new.fields if old.schema_name == new.schema_name else ()
    names = {row.xml: row.name for row in rows} | {"access": "access", _SIZE: "size"}
    differing = (name for key, name in names.items() if before.get(key) != after.get(key))
    return list(dict.fromkeys(differing))


def have_the_same_files(old: Record, new: Record) -> bool:
    """Each file's own metadata is read only until one is found to differ."""
    before, after = _files_by_path(old), _files_by_path(new)
    return before.keys() == after.keys() and all(
        _file(file) == _file(after[path]) for path, file in before.items()
    )


def say_the_same(one: Record, other: Record) -> bool:
    """Saving files again can change their line ends, indentation and Unicode form, and so their sizes."""
    return _plain([_fields(one), _files(one)]) == _plain([_fields(other), _files(other)])


def _plain(value: _Fields | dict[str, _Fields] | list[Any] | str) -> object:
    if isinstance(value, dict):
        return {name: _plain(inner) for name, inner in value.items() if name != _SIZE}
    if isinstance(value, list):
        return [_plain(inner) for inner in value]
    return unicodedata.normalize("NFC", value).split()


def _fields(record: Record) -> _Fields:
    package = record.package
    access = package.access and package.access.name.lower().replace("_", "-")
    return content(record) | _given({"access": access, _SIZE: package.size})


def _files(record: Record) -> dict[str, _Fields]:
    return {path: _file(file) for path, file in _files_by_path(record).items()}


def _files_by_path(record: Record) -> dict[str, DataFile]:
    return {unicodedata.normalize("NFC", file.path): file for file in record.package.files}


def _file(file: DataFile) -> _Fields:
    described = content(file.record) if isinstance(file.record, Record) else {}
    return _given({_SIZE: file.size, "md5": file.md5}) | described


def _given(facts: dict[str, object]) -> _Fields:
    return {name: [str(fact)] for name, fact in facts.items() if fact is not None}


def _of_fields(path: str, old: _Fields, new: _Fields) -> Iterator[Change]:
    for name in dict.fromkeys([*new, *old]):
        inner = path if name == _OWN_TEXT else f"{path}/{name}".removeprefix("/")
        yield from _of_values(inner, old.get(name, []), new.get(name, []))


def _of_values(path: str, old: list[Any], new: list[Any]) -> Iterator[Change]:
    """One value put in at the start is one change, not a change of each that follows."""
    if old == new:
        return
    before, after = ([json.dumps(one, sort_keys=True) for one in values] for values in (old, new))
    numbered = max(len(old), len(new)) > 1
    for _, old_start, old_end, new_start, new_end in SequenceMatcher(
        None, before, after
    ).get_opcodes():
        for was, now in zip_longest(range(old_start, old_end), range(new_start, new_end)):
            yield from _of_value(
                f"{path}[{(was if now is None else now) + 1}]" if numbered else path,
                None if was is None else old[was],
                None if now is None else new[now],
            )


def _of_value(path: str, old: _Fields | str | None, new: _Fields | str | None) -> Iterator[Change]:
    if isinstance(old, dict) and isinstance(new, dict):
        yield from _of_fields(path, old, new)
    elif old != new:
        yield Change(path, None if old is None else _text(old), None if new is None else _text(new))


def _text(value: _Fields | str) -> str:
    """A whole part as one line: its own text, then its fields by name."""
    if isinstance(value, str):
        return value
    others = (
        f"{name.removeprefix('@')}: {_text(inner)}"
        for name, values in value.items()
        if name != _OWN_TEXT
        for inner in values
    )
    return "; ".join([*filter(None, value.get(_OWN_TEXT, ())), *others])
