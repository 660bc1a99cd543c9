"""Where a command's results go: never over what it reads or over a store, and whole or not at all.

Files are compared by inode, so no link or spelling of a path gets past a check.
"""

import errno
import hashlib
import json
import os
import re
import secrets
import socket
import stat
import sys
import zlib
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import IO, Any, NoReturn

from radar_rdf.model.errors import RadarRdfError, UsageError
from radar_rdf.model.findings import NOT_A_RECORD, Finding
from radar_rdf.reading import syntaxes
from radar_rdf.reading.packages import is_bag
from radar_rdf.reading.sources import STANDARD_INPUT, Batch
from radar_rdf.settings import Settings
from radar_rdf.store.database import STORE_FILE, is_in_a_store

STANDARD_OUTPUT = "standard output"
LEDGER = ".radar-rdf-outputs"
"""In an input folder, the checksums of the records that were written into it.

Nothing else tells an earlier output from a source: both hold records, and may share identifiers.
"""

_PACKAGE_FILE = re.compile(r"data|(bagit|bag-info|fetch|(tag)?manifest-.*)\.txt", re.IGNORECASE)
_SQLITE = b"SQLite format 3\0"
# A file system commits the flushes that wait together in one go.
_FLUSHES_AT_ONCE = 16

_Inode = tuple[int, int]


class Inputs:
    """All that a command reads. A name is a file, a folder of files, or - for standard input."""

    def __init__(
        self, *names: str | Path | None, batch: Batch | None = None, store: Path | None = None
    ) -> None:
        self._batch = batch
        self._store = store
        self._named = [Path(name) for name in names if name and name != STANDARD_INPUT]
        self._folders = [path for path in batch.named if path.is_dir()] if batch else []
        whole = [path for path in self._named if path not in self._folders]
        self._files = {_inode(file) for path in whole for file in _all_files(path)}
        if STANDARD_INPUT in names:
            self._files.add(_inode(_descriptor(sys.stdin)))
        self._files.discard(None)

    @classmethod
    def of(cls, settings: Settings, *others: str | None) -> "Inputs":
        return cls(settings.repository, settings.templates, *others, store=settings.store)

    def require_free(self, path: Path, name: str | None = None) -> None:
        """Refuses a file that can't be written without loss."""
        name = name or str(path)
        path = _reachable(path)
        inode = _inode(path)
        if inode in self._store_files or _is_of_a_store(path):
            raise UsageError(f"{name} is part of a store or a database: write somewhere else")
        if inode in self._files:
            _refuse_input(name)
        if package := self._package_of(path):
            raise UsageError(f"{name} is part of the package {package}: write somewhere else")
        if inode and not self.is_earlier_output(path):
            for found in self._searched.get(inode, ()):
                if self._package_of(found) or _is_source(found):
                    _refuse_input(name, ", or remove it first if it is no source")

    def is_searched(self, path: Path) -> bool:
        """Whether the search of the input folders comes to this file or folder."""
        return _inode(path) in self._searched

    def leave_out(self, path: Path) -> None:
        if self._batch and self._folders:
            self._batch.leave_out(path)

    def is_earlier_output(self, path: Path) -> bool:
        """Whether it was made from the input folder that leads to it, and is unchanged since."""
        listed = self._earlier_outputs.get(_inode(path))
        return listed is not None and _checksum(path) in listed

    def note(self, outputs: dict[Path, Path], *, keep_earlier: bool) -> None:
        """Enters in the ledgers each output, with the file that now has its content."""
        for folder in self._folders:
            reached = {_inode(path): path for path in _search(folder)}
            ledger = _read_ledger(folder)
            entries = {name: sums for name, sums in ledger.items() if (folder / name).exists()}
            for path, content in outputs.items():
                parent = reached.get(_inode(path.parent))
                found = parent / path.name if parent else reached.get(_inode(path) or (0, 0))
                if found and not _enclosing_package(found):
                    name = found.relative_to(folder).as_posix()
                    earlier = entries.get(name, []) if keep_earlier else []
                    entries[name] = sorted({*earlier, _checksum(content)})
            if entries != ledger and os.access(folder, os.W_OK):
                with _Parts() as parts:
                    text = json.dumps(entries, indent=2, sort_keys=True) + "\n"
                    parts.add(folder / LEDGER, [text.encode()])
                    parts.put_in_place()

    def _package_of(self, path: Path) -> Path | None:
        """A package that is read, and that this file would change. A report may lie beside it."""
        for spelling in _spellings(path):
            package = _enclosing_package(spelling)
            is_member = package and _PACKAGE_FILE.fullmatch(spelling.relative_to(package).parts[0])
            if package and is_member and _inode(package) in self._packages:
                return package
        return None

    @cached_property
    def _packages(self) -> set[_Inode | None]:
        """Among others, the folders of those that are read: any path into one leads to it."""
        around = (_enclosing_package(_real(path)) for path in self._named)
        return {*self._searched, *(_inode(package) for package in around if package)}

    @cached_property
    def _searched(self) -> dict[_Inode, list[Path]]:
        found: dict[_Inode, list[Path]] = {}
        for path in (path for folder in self._folders for path in _search(folder)):
            if inode := _inode(path):
                found.setdefault(inode, []).append(path)
        return found

    @cached_property
    def _earlier_outputs(self) -> dict[_Inode | None, list[str]]:
        return {
            inode: sums
            for folder in self._folders
            for name, sums in _read_ledger(folder).items()
            if (inode := _inode(folder / name))
        }

    @cached_property
    def _store_files(self) -> set[_Inode | None]:
        """They may be links to files that lie anywhere."""
        entries = self._store.glob("*") if self._store else ()
        own = (entry for entry in entries if STORE_FILE.fullmatch(entry.name))
        return {_inode(file) for entry in own for file in _all_files(entry)} - {None}


class Output:
    """Standard output or one file. Make it before anything is read, since that checks it."""

    def __init__(self, path: Path | None, inputs: Inputs, *, holds_records: bool = False) -> None:
        self.path = None if str(path) in ("-", "/dev/stdout") else path
        self._inputs = inputs
        self._holds_records = holds_records
        _check_redirections(inputs, to_standard_output=self.path is None)
        if self.path:
            inputs.require_free(self.path)
            inputs.leave_out(self.path)

    def write(self, chunks: Iterable[bytes]) -> None:
        if self.path is None:
            _send(chunks, sys.stdout.buffer, STANDARD_OUTPUT)
        elif self.path.exists() and not self.path.is_file():  # a device or a pipe can't be replaced
            with self.path.open("wb", buffering=0) as stream:
                _send(chunks, stream, self.path)
        else:
            _write_files([(self.path, chunks)], self._inputs if self._holds_records else None)


class OutputFolder:
    """A folder with a file for each record. None is put in place until all are written.

    With an extension that starts with a slash, each record has a folder with a file of that name.
    """

    def __init__(self, path: Path, extension: str, inputs: Inputs, *, holds_records: bool) -> None:
        self._path = path = _reachable(path)
        self._extension = extension
        self._inputs = inputs
        self._holds_records = holds_records
        _check_redirections(inputs, to_standard_output=False)
        inputs.require_free(path / ".any-new-file", str(path))
        found = path.glob(f"*{extension}" if extension.startswith("/") else "*")
        present = [file for file in sorted(found) if not file.name.startswith(".")]
        earlier = {file for file in present if inputs.is_earlier_output(file)}
        for file in present if inputs.is_searched(path) else ():
            # Even under another name, a record would get a second copy beside its source.
            if file not in earlier and file.name.lower().endswith(extension):
                inputs.require_free(file)
        is_all_ours = 0 < len(earlier) == len(present) and not extension.startswith("/")
        for left_out in [path] if is_all_ours else earlier:
            inputs.leave_out(left_out)

    def write(self, documents: Iterable[tuple[str, Iterable[bytes]]]) -> None:
        """Each document comes with the stem of its name."""
        _write_files(self._named(documents), self._inputs if self._holds_records else None)

    def _named(
        self, documents: Iterable[tuple[str, Iterable[bytes]]]
    ) -> Iterator[tuple[Path, Iterable[bytes]]]:
        taken: set[str] = set()
        for stem, chunks in documents:
            name, number = stem, 1
            while name.lower() in taken:  # many file systems ignore the case
                number += 1
                name = f"{stem}-{number}"
            taken.add(name.lower())
            path = self._path / (name + self._extension)
            if path.parent != self._path or os.path.lexists(path):  # else as free as its folder
                self._inputs.require_free(path)
            yield path, chunks


def _write_files(files: Iterable[tuple[Path, Iterable[bytes]]], noting: Inputs | None) -> None:
    with _Parts() as parts:
        for path, chunks in files:
            parts.add(path, chunks)
        if noting:  # a kill at any moment finds the old content or the new, and both are listed
            noting.note(parts.by_target, keep_earlier=True)
        parts.put_in_place()
        if noting:
            noting.note({target: target for target in parts.by_target}, keep_earlier=False)


class _Parts:
    """Files that are written under hidden names, and renamed once all are on the disk."""

    def __init__(self) -> None:
        self.by_target: dict[Path, Path] = {}
        self._folders: set[Path] = set()
        self._prefix = f".radar-rdf-{zlib.crc32(socket.gethostname().encode()):08x}-"

    def __enter__(self) -> "_Parts":
        return self

    def __exit__(self, *_error: object) -> None:
        for part in self.by_target.values():
            with suppress(OSError):
                part.unlink()

    def add(self, path: Path, chunks: Iterable[bytes]) -> None:
        target = _real(path)
        if target in self.by_target:
            raise UsageError(f"{path} is a link to another record's file: remove it")
        part = target.with_name(f"{self._prefix}{os.getpid()}-{secrets.token_hex(6)}.part")
        with explained(path):
            if os.path.lexists(target) and not target.is_file():
                raise UsageError(f"{path} is not a plain file, so it can't be replaced")
            self._prepare(target.parent)
            self.by_target[target] = part
            stream = part.open("xb", buffering=0)
        with stream:
            _inherit_permissions(part, target)
            _send(chunks, stream, path)

    def put_in_place(self) -> None:
        with ThreadPoolExecutor(_FLUSHES_AT_ONCE) as threads:
            each = threads.map if len(self.by_target) > _FLUSHES_AT_ONCE else map
            list(each(_flush, self.by_target.values(), self.by_target))
        for target, part in self.by_target.items():
            with explained(target):
                part.replace(target)
        for folder in self._folders:
            with suppress(RadarRdfError):  # not every system can flush a folder
                _flush(folder, folder)

    def _prepare(self, folder: Path) -> None:
        """Makes the folder, or clears it of what killed runs on this machine have left."""
        if folder in self._folders:
            return
        self._folders |= {
            folder,
            *(up.parent for up in (folder, *folder.parents) if not up.exists()),
        }
        folder.mkdir(parents=True, exist_ok=True)
        for part in folder.glob(f"{self._prefix}*.part"):
            import psutil  # noqa: PLC0415 - slow to load

            with suppress(OSError, ValueError):
                if not psutil.pid_exists(int(part.name.removeprefix(self._prefix).split("-")[0])):
                    part.unlink()


def cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "the disk is full: make room, and run the command again"
    return error.strerror or str(error)


@contextmanager
def explained(name: str | Path) -> Iterator[None]:
    """The system names no file when a write fails."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise RadarRdfError(f"{name}: {cause(error)}") from error


def _send(chunks: Iterable[bytes], stream: IO[bytes], name: str | Path) -> None:
    for chunk in chunks:
        with explained(name):
            rest = memoryview(chunk)
            while rest:  # an unbuffered stream takes only what fits, and raises nothing
                rest = rest[stream.write(rest) :]
    with explained(name):
        stream.flush()


def _flush(path: Path, name: Path) -> None:
    with explained(name):
        descriptor = os.open(path, os.O_RDONLY if os.name == "posix" else os.O_RDWR)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _inherit_permissions(part: Path, target: Path) -> None:
    """As far as the file system and this account allow."""
    with suppress(OSError):
        status = target.stat()
        for owner in (-1, status.st_uid) if hasattr(os, "chown") else ():
            with suppress(OSError):
                os.chown(part, owner, status.st_gid)
        part.chmod(stat.S_IMODE(status.st_mode))


def _check_redirections(inputs: Inputs, *, to_standard_output: bool) -> None:
    """The shell may have sent a stream to a file among the inputs."""
    for stream in (sys.stdout, sys.stderr):
        descriptor = _descriptor(stream)
        if descriptor is None or not (path := Path(f"/dev/fd/{descriptor}")).is_file():
            continue
        if stream is sys.stdout and to_standard_output:
            inputs.require_free(path, f"{_real(path)}, as {STANDARD_OUTPUT},")
            inputs.leave_out(path)
        elif not path.stat().st_size:
            inputs.leave_out(path)


def _refuse_input(name: str, advice: str = "") -> NoReturn:
    raise UsageError(f"{name} is also an input, and would be lost: write somewhere else{advice}")


def _is_source(path: Path) -> bool:
    """Whether the search of a folder takes this file for a record, sound or not."""
    if not path.is_file() or not path.stat().st_size or _enclosing_package(path):
        return False
    # Under these names, even a file that is garbled past recognition is reported as a record.
    is_always_read = path.suffix.lower() in (".xml", *syntaxes.EXTENSIONS)
    found = Batch([path], only_records=not is_always_read)
    return any(not isinstance(one, Finding) or one.rule != NOT_A_RECORD for one in found)


def _is_of_a_store(path: Path) -> bool:
    if any(map(is_in_a_store, _spellings(path))):
        return True
    with suppress(OSError):  # a catalog under another name, or a backup
        if path.is_file():
            with path.open("rb") as file:
                return file.read(len(_SQLITE)) == _SQLITE
    return False


def _enclosing_package(path: Path) -> Path | None:
    return next((up for up in path.parents if is_bag(up)), None)


def _search(folder: Path) -> Iterator[Path]:
    """The folders and files that a batch comes to in a folder."""
    seen = set()
    for name, folders, files in os.walk(folder, followlinks=True):
        parent = Path(name)
        if _inode(parent) in seen:  # links can lead in a circle
            folders.clear()
            continue
        seen.add(_inode(parent))
        folders[:] = sorted(inner for inner in folders if not inner.startswith("."))
        yield parent
        yield from (parent / file for file in files if not file.startswith("."))


def _all_files(path: Path) -> Iterable[Path]:
    return filter(Path.is_file, _search(path) if path.is_dir() else [path])


def _read_ledger(folder: Path) -> dict[str, list[str]]:
    """Without one that can be read, every record counts as a source."""
    try:
        entries = json.loads((folder / LEDGER).read_bytes())
        return {name: list(map(str, sums)) for name, sums in entries.items()}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _spellings(path: Path) -> set[Path]:
    """Where it leads, and where it stands: a store or a package may have links among its parts."""
    as_given = set() if ".." in path.parts else {path.absolute()}
    return {_real(path), _real(path.parent) / path.name, *as_given}


def _reachable(path: Path) -> Path:
    """new/../x names no file while there is no folder new, yet writing it would replace x."""
    return _real(path) if ".." in path.parts and not path.exists() else path


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _inode(file: Path | int | None) -> _Inode | None:
    """None for what does not exist, and for a terminal or a pipe, which hold nothing to lose."""
    try:
        status = None if file is None else os.stat(file)  # noqa: PTH116 - also takes a descriptor
    except OSError:
        return None
    is_kept = status and (stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode))
    return (status.st_dev, status.st_ino) if status and is_kept else None


def _descriptor(stream: IO[Any]) -> int | None:
    try:
        return stream.fileno()
    except (OSError, ValueError, AttributeError):
        return None
