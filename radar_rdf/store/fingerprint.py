"""Tells whether a release derives from a record what the one that last indexed a store did.

It hashes the code that `index.rebuild` leads to, the lists, the shapes and the derived tables, each
as parsed, so that comments and layout don't count. Parsing takes a moment, so a store also keeps a
hash of the files' bytes, which settles the usual case that nothing has changed at all.
"""

import ast
import hashlib
import json
import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, cached_property
from importlib.util import cache_from_source, resolve_name
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import pyoxigraph

from radar_rdf.model.vocabulary import ONTOLOGY, PACKAGE, SHAPES

_STORE = "radar_rdf.store."
_TABLES = "radar_rdf/store/derived.sql"
_DERIVE_NOTHING = (
    "radar_rdf",
    "radar_rdf.settings",
    "radar_rdf.workers",
    __name__,
)
"""Reached, but only to name or run things. What they lead to is left out with them."""
_DATA = (".ttl", ".sql", ".json", ".xml", ".xsd", ".csv", ".tsv", ".txt")
_SQL_TOKEN = re.compile(r"""--[^\n]*|/\*.*?\*/|('[^']*'|"[^"]*"|\w+|\S)""", re.DOTALL)
_WHOLE = "*"


class _Name(NamedTuple):
    module: str
    name: str = _WHOLE


_START = _Name("radar_rdf.store.index", "rebuild")
_FORMATS = "radar_rdf.writing.formats"
"""A rebuild takes only names from it."""
_PROVIDER = _Name("radar_rdf.oai.formats")


class Release:
    """The files that may decide what is derived, by their paths in a checkout."""

    def __init__(self, files: dict[str, bytes], memo: Path | None = None) -> None:
        self.files = files
        self._memo = memo
        self._bytes = _digest(
            f"{path} {hashlib.sha256(data).hexdigest()}" for path, data in sorted(files.items())
        )

    @property
    def fingerprint(self) -> str:
        return " ".join([self._bytes, *(f"{part}={each}" for part, each in self._parts.items())])

    def changed_since(self, fingerprint: str) -> list[str]:
        """Which of the code, lists, shapes and tables differ from those that it was taken of."""
        same_bytes, *known = fingerprint.split(" ")
        if same_bytes == self._bytes:
            return []
        return [part for part, each in self._parts.items() if f"{part}={each}" not in known]

    def renewed(self, fingerprint: str) -> str:
        """An equal fingerprint that is quick to compare with this release."""
        return " ".join([self._bytes, *fingerprint.split(" ")[1:]])

    @property
    def harvested(self) -> str:
        """Changes with whatever decides the form in which OAI-PMH gives a record."""
        return self._hashes[_PROVIDER.module]

    @property
    def _parts(self) -> dict[str, str]:
        return {part: each for part, each in self._hashes.items() if part != _PROVIDER.module}

    @cached_property
    def _hashes(self) -> dict[str, str]:
        """Remembered where that can be done, as Python does with what it compiles."""
        if self._memo is None:
            return self._parse()
        with suppress(OSError, ValueError, KeyError):
            return dict(json.loads(self._memo.read_bytes())[self._bytes])
        parts, unfinished = self._parse(), self._memo.with_suffix(f".{os.getpid()}")
        with suppress(OSError):
            unfinished.write_text(json.dumps({self._bytes: parts}), encoding="utf-8")
            unfinished.replace(self._memo)
        return parts

    def _parse(self) -> dict[str, str]:
        code = Code(self.files)
        folders = {
            module.replace(".", "/").rpartition("/")[0] + "/"
            for module in code.reached
            if not module.startswith(_STORE) and module.count(".") > 1
        }
        parts = {
            "code": _digest([*code.statements(), *self._data(*folders)]),
            "lists": _digest(self._data("ontology/")),
            "shapes": _digest(self._data("shapes/")),
            "tables": _digest(self._data(_TABLES)),
        }
        writers = Code(self.files, _PROVIDER, also_left_out="").statements()
        return parts | {_PROVIDER.module: _digest([parts["code"], parts["lists"], *writers])}

    def _data(self, *places: str) -> Iterator[str]:
        for path, data in sorted(self.files.items()):
            if path.startswith(places) and path.endswith(_DATA):
                yield path
                if path.endswith(".ttl"):
                    yield _statements(data)
                elif path.endswith(".sql"):
                    yield from filter(None, _SQL_TOKEN.findall(data.decode()))
                else:
                    yield data.hex()


@cache
def running() -> Release:
    """Read once, since an installer may replace the files under a process that goes on running."""
    folders = {"radar_rdf": PACKAGE, "ontology": ONTOLOGY, "shapes": SHAPES}
    files = {
        f"{name}/{path.relative_to(folder).as_posix()}": path.read_bytes()
        for name, folder in folders.items()
        for path in _files(folder)
    }
    return Release(files, memo=Path(cache_from_source(__file__)).with_suffix(".json"))


def _files(folder: Path) -> Iterator[Path]:
    for path in folder.iterdir():
        if path.name.startswith(".") or path in (ONTOLOGY, SHAPES):
            continue
        if path.suffix in (".py", *_DATA):
            yield path
        elif path.name != "__pycache__" and path.is_dir():
            yield from _files(path)


class _Module:
    def __init__(self, source: bytes, package: str) -> None:
        self.imported: dict[str, _Name] = {}
        self.statements: list[ast.stmt] = []
        self.defining: dict[str, list[ast.stmt]] = defaultdict(list)
        """By name. Those under `_WHOLE` define none, and are there for their effect."""
        self._package = package
        for statement in ast.parse(source).body:
            if isinstance(statement, ast.Import | ast.ImportFrom):
                self.imported.update(self.imports(statement))
            elif not _is_docstring(statement):
                self.statements.append(statement)
                self.defining[_defined_by(statement)].append(statement)

    def imports(self, node: ast.Import | ast.ImportFrom) -> Iterator[tuple[str, _Name]]:
        for alias in node.names:
            if isinstance(node, ast.Import):
                yield alias.asname or alias.name, _Name(alias.name)
            else:
                module = resolve_name("." * node.level + (node.module or ""), self._package)
                yield alias.asname or alias.name, _Name(module, alias.name)


class Code:
    """What a rebuild, or another start, can run.

    A module counts whole, since tables and decorators can lead to code that nothing names. But the
    store's own modules both write and query, so of those only what is named counts.
    """

    def __init__(
        self, files: dict[str, bytes], start: _Name = _START, also_left_out: str = _FORMATS
    ) -> None:
        self._left_out = (*_DERIVE_NOTHING, also_left_out)
        self._sources = {
            ".".join(name.with_suffix("").parts).removesuffix(".__init__"): (data, name.parent)
            for path, data in files.items()
            if (name := PurePosixPath(path)).suffix == ".py"
        }
        self.reached: dict[str, _Module] = {}
        self._spelled: dict[ast.stmt, str] = {}
        self._names: set[_Name] = set()
        waiting = [start]
        while waiting:
            waiting += self._follow(waiting.pop())

    def statements(self) -> Iterator[str]:
        for name, module in sorted(self.reached.items()):
            yield name
            for bound, origin in sorted(module.imported.items()):
                if {_Name(name), _Name(name, bound)} & self._names:
                    yield f"{bound} {origin.module} {origin.name}"
            yield from (self._spelled[each] for each in module.statements if each in self._spelled)

    def _follow(self, wanted: _Name) -> Iterator[_Name]:
        """Takes in what has this name, and gives the names that it uses."""
        if (inner := ".".join(wanted)) in self._sources:
            wanted = _Name(inner)
        if wanted.module not in self._sources or wanted.module in self._left_out:
            return
        if not wanted.module.startswith(_STORE):
            wanted = _Name(wanted.module)
        if wanted in self._names:
            return
        self._names.add(wanted)
        if wanted.module not in self.reached:
            source, folder = self._sources[wanted.module]
            self.reached[wanted.module] = _Module(source, ".".join(folder.parts))
        module = self.reached[wanted.module]
        if wanted.name == _WHOLE:
            yield from module.imported.values()
            statements = module.statements
        else:
            statements = module.defining[wanted.name] + module.defining[_WHOLE]
        for statement in statements:
            if statement not in self._spelled:
                self._spelled[statement] = spelled(statement)
                yield from self._used(statement, wanted.module)
        if origin := module.imported.get(wanted.name):
            yield origin

    def _used(self, statement: ast.stmt, home: str) -> Iterator[_Name]:
        module = self.reached[home]
        waiting: list[ast.AST] = [statement]
        while waiting:
            match node := waiting.pop():
                case ast.Attribute(ast.Name(bound), name) if (
                    inner := ".".join(module.imported.get(bound, ()))
                ) in self._sources:
                    yield _Name(inner, name)
                case ast.Name(name):
                    yield _Name(home, name)
                case ast.Import() | ast.ImportFrom():
                    yield from (origin for _, origin in module.imports(node))
                case _:
                    waiting += ast.iter_child_nodes(node)


def _defined_by(statement: ast.stmt) -> str:
    match statement:
        case (
            ast.FunctionDef(name)
            | ast.ClassDef(name)
            | ast.Assign([ast.Name(name)])
            | ast.AnnAssign(ast.Name(name))
        ):
            return name
    return _WHOLE


def _is_docstring(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def spelled(node: object) -> str:
    """Unlike `ast.dump`, the same in every version of Python, which adds fields that stay empty."""
    match node:
        case list():
            return " ".join(spelled(each) for each in node if not _is_docstring(each))
        case ast.Constant(value):
            return ascii(value)
        case ast.JoinedStr(values):  # some versions put empty strings between the parts
            return f"f({spelled([each for each in values if getattr(each, 'value', 0) != ''])})"
        case ast.Name(name):
            return name
        case ast.AST():
            fields = ((name, spelled(value)) for name, value in ast.iter_fields(node) if value)
            said = sorted(f"{name}={value}" for name, value in fields if value)
            return f"{type(node).__name__}({', '.join(said)})"
    return ascii(node)


def _statements(turtle: bytes) -> str:
    """In their order, which decides between a value's labels. Blank nodes are numbered."""
    triples = pyoxigraph.parse(turtle, pyoxigraph.RdfFormat.TURTLE, lenient=True)
    lines = pyoxigraph.serialize(triples, format=pyoxigraph.RdfFormat.N_TRIPLES) or b""
    numbers: dict[str, int] = {}
    return re.sub(
        r"(?m)^_:\S+|_:[^\s\">]+(?= \.$)",
        lambda node: f"_:{numbers.setdefault(node[0], len(numbers))}",
        lines.decode(),
    )


def _digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()
