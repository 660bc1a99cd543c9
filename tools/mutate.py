"""Changes each term of each table in turn, in a scratch copy, and sees the tests fail.

`make mutate` runs it. It exits 1 if any change passes.
"""

import ast
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from radar_rdf.model import terms
from radar_rdf.workers import cores

ROOT = Path(__file__).resolve().parent.parent

_TABLES = ("radar_rdf/mappings/*.py", "radar_rdf/schemas/*/fields.py")
_NOT_TABLES = ("engine.py", "profiles.py", "tables.py")
_NAMESPACES = {name for name, value in vars(terms).items() if isinstance(value, terms.Namespace)}
# Which arguments of a row are terms, where they are plain strings.
_STRING_TERMS = {"text": (1,), "element": (1,), "fixed": (0, 1), "_as_description": (1,)}
_CROSSWALK = re.compile(r"radar:(?:(?:dcat|schemaOrg)(?:Reverse)?Property|schemaOrgType) \w+:\w+")
_TESTS = "tests/expected/test_outputs.py"
_TESTS_FAILED = 1


class Change(NamedTuple):
    file: Path
    line: int
    term: str
    changed: bytes


def changes() -> Iterator[Change]:
    for path in sorted(path for pattern in _TABLES for path in ROOT.glob(pattern)):
        if path.name not in _NOT_TABLES:
            yield from _in_python(path)
    for path in sorted((ROOT / "ontology" / "lists").rglob("*.ttl")):
        text = path.read_text(encoding="utf-8")
        for match in _CROSSWALK.finditer(text):
            changed = f"{text[: match.end()]}X{text[match.end() :]}".encode()
            yield Change(path, text.count("\n", 0, match.start()) + 1, match[0], changed)


def _in_python(path: Path) -> Iterator[Change]:
    lines = path.read_bytes().splitlines(keepends=True)
    for node in ast.walk(ast.parse(b"".join(lines))):
        for term, wrong in _terms(node):
            row, line = term.lineno - 1, lines[term.lineno - 1]
            line = line[: term.col_offset] + wrong.encode() + line[term.end_col_offset :]
            changed = b"".join([*lines[:row], line, *lines[row + 1 :]])
            yield Change(path, term.lineno, ast.unparse(term), changed)


def _terms(node: ast.AST) -> Iterator[tuple[ast.expr, str]]:
    match node:
        case ast.Attribute(value=ast.Name(id=name)) if name in _NAMESPACES and node.attr != "base":
            yield node, f"{name}.{node.attr}X"
        case ast.Subscript(value=ast.Name(id=name), slice=ast.Constant()) if name in _NAMESPACES:
            yield node, f"{name}.X"
        case ast.Call(func=ast.Name(id=name), args=arguments):
            for index in _STRING_TERMS.get(name, (0,) if name in ("iri", "literal") else ()):
                for given in arguments[index : index + 1]:
                    if isinstance(given, ast.Constant) and isinstance(given.value, str):
                        yield given, repr(given.value.removesuffix(".") + "X")


def survivors(share: list[Change]) -> list[Change]:
    with tempfile.TemporaryDirectory() as scratch:
        for name in ("radar_rdf", "ontology", "shapes", "examples", "tests", "tools"):
            ignored = shutil.ignore_patterns("__pycache__")
            shutil.copytree(ROOT / name, Path(scratch, name), ignore=ignored)
        if _exit_code(scratch) != 0:
            sys.exit("the tests fail with nothing changed")
        return [change for change in share if not _is_caught(change, scratch)]


def _is_caught(change: Change, scratch: str) -> bool:
    copy = Path(scratch, change.file.relative_to(ROOT))
    for cached in copy.parent.glob(f"__pycache__/{copy.stem}.*"):  # which goes by whole seconds
        cached.unlink()
    copy.write_bytes(change.changed)
    try:
        return _exit_code(scratch) == _TESTS_FAILED
    finally:
        copy.write_bytes(change.file.read_bytes())


def _exit_code(scratch: str) -> int:
    command = [sys.executable, "-m", "pytest", "-x", "--noconftest", "--assert=plain", _TESTS]
    environment = os.environ | {"PYTHONPATH": scratch, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    run = subprocess.run(command, cwd=scratch, env=environment, capture_output=True, check=False)  # noqa: S603
    return run.returncode


if __name__ == "__main__":
    every = list(changes())
    with ThreadPoolExecutor(cores()) as threads:
        shares = threads.map(survivors, (every[n :: cores()] for n in range(cores())))
        missed = sorted(change for share in shares for change in share)
    for file, line, term, _ in missed:
        sys.stdout.write(f"{file.relative_to(ROOT)}:{line}: a wrong {term} passes\n")
    sys.stdout.write(f"{len(every) - len(missed)} of {len(every)} changed terms were caught\n")
    sys.exit(bool(missed))
