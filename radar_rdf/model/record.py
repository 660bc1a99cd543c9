"""What every kind of record has: its source, its IRI, the names of its nodes, and any package."""

import json
import uuid
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from radar_rdf.model.agents import Agent
from radar_rdf.model.entities import AccessRight
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import Finding, SourceText
from radar_rdf.model.identifiers import encode_path
from radar_rdf.model.terms import RADAR, Term, Triple, iri
from radar_rdf.model.values import Value

_UUID_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_URL, RADAR.base)


class Namespaces(NamedTuple):
    root: str
    elements: str
    family: str
    """What every spelling of the schema's own namespaces contains."""

    def is_foreign(self, namespace: str) -> bool:
        return bool(namespace) and self.family not in namespace


@dataclass(slots=True)
class DataFile:
    """A file or folder of a package."""

    dataset: str
    """The dataset's IRI."""
    path: str
    is_folder: bool = False
    md5: str | None = None
    size: int | None = None
    media_type: str | None = None
    read_record: "Callable[[], Record | Finding] | None" = field(default=None, repr=False)
    """Reads its own metadata. A page that lists thousands of files needs none of it."""
    _record: "Record | Finding | None" = field(default=None, repr=False)

    @property
    def iri(self) -> str:
        return f"{self.dataset}#file/{encode_path(self.path)}"

    @property
    def record(self) -> "Record | Finding | None":
        """Its own metadata, or why that can't be read."""
        if self._record is None and self.read_record:
            self._record = self.read_record()
        return self._record

    @record.setter
    def record(self, record: "Record") -> None:
        self._record = record

    @property
    def is_described(self) -> bool:
        return self.read_record is not None or self._record is not None

    def beside(self, name: str) -> str:
        return f"{self.iri};{name}"


class Package(NamedTuple):
    """What a package adds to a dataset's own metadata."""

    files: tuple[DataFile, ...] = ()
    size: int | None = None
    restriction: str | None = None
    """Why it is not for the public, if it is not."""
    access: AccessRight | None = None
    """Only where the package states it."""


class Home(NamedTuple):
    """Where its own repository shows it, as far as its source says."""

    page: str
    download: str = ""
    media_type: str | None = None
    """That of the download."""


class Record(Part):
    """Metadata as it was read, faults and all."""

    schema_name: ClassVar[str]
    element_name: ClassVar[str]
    namespaces: Namespaces
    essential: ClassVar[tuple[Field[Any], ...]] = ()
    """If there are any, only the lack of one of these is an error, and other faults are warnings."""
    entry_class: ClassVar[Term | None] = None
    """The class of `iri`, where that is not the `subject`."""
    empty_is_warning: ClassVar[bool] = False
    """Whether an empty element is only a warning, unless it is mandatory."""
    labels_concepts: ClassVar[bool] = False
    """Whether its `record` profile has the label of each listed value, beside the notation."""
    schema_version: str
    file: str
    """The name that findings give for it."""
    container: str | None = None
    """The package that `file` is in, if it is in one."""
    source = b""
    """What it can be read from again, on its own."""
    findings: tuple[Finding, ...] = ()
    """The faults that only the source shows, such as order. `validate` finds the rest."""
    is_extract = False
    """Whether its source is only a part of the document or the restricted package that it came in."""
    source_text = SourceText()
    graph: list[Triple] | None = None
    """For one that was read from RDF: all that its node leads to there, short of other records."""
    package = Package()
    home: Home | None = None
    unpublished: str | None = None
    """Why its own repository does not show it, such as "its state is draft"."""
    agents: dict[Part, Agent] | None = None
    """Whom each part mentions, once its schema has resolved that."""

    def __init__(self, line: int) -> None:
        super().__init__(line)
        self.given_nodes: dict[Term, Part] = {}
        """The part that each node of `graph` was read as, the record's own first."""

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.iri} from {self.file}>"

    @cached_property
    def iri(self) -> str:
        """Its identifier's IRI, or else one made from its content."""
        if named := self._identifier_iri():
            return named
        return uuid.uuid5(_UUID_NAMESPACE, json.dumps(content(self), sort_keys=True)).urn

    @property
    def subject(self) -> str:
        """The IRI of what it describes."""
        return self.iri

    @property
    def identifier_line(self) -> int:
        return self.line

    @property
    def schema(self) -> str:
        """What it was read as, such as "RADAR 9.3"."""
        return f"{self.schema_name} {self.schema_version}"

    @property
    def is_historical(self) -> bool:
        """Whether its version is out of use, so that there is no depositor to advise."""
        return False

    @property
    def source_name(self) -> str:
        return self.container or self.file

    @property
    def file_records(self) -> "list[Record]":
        if not self.package.files:
            return []
        described = (file.record for file in self.package.files)
        return [record for record in described if isinstance(record, Record)]

    def rename(self, address: str) -> None:
        """Gives it and its parts another IRI than its identifier's."""
        self.iri, self.agents = address, None
        vars(self).pop("iris", None)
        for file in self.package.files:
            file.dataset = address
            if isinstance(file.record, Record):
                file.record.rename(file.iri)

    def beside(self, name: str) -> str:
        """The IRI of a fragment. A file's IRI is one already, and its path holds no semicolon."""
        return f"{self.iri}{';' if '#' in self.iri else '#'}{name}"

    @cached_property
    def iris(self) -> dict[Part, str]:
        """That of each part's node, which all profiles share: ``#creator-2-nameIdentifier-1``."""
        named: dict[Part, str] = {}
        _name_parts(self, self.beside(""), named)
        return named

    def parts_by_node(self) -> dict[Term, Part]:
        named = {f"<{address}>": part for part, address in self.iris.items()}
        return {iri(self.iri): self, iri(self.subject): self, **named}

    def _identifier_iri(self) -> str | None:
        return None


def _name_parts(parent: Part, prefix: str, named: dict[Part, str]) -> None:
    for row, values in parent.entries.items():
        if not row.holds_parts:
            continue
        for position, part in enumerate(values, 1):
            if row.rdf is None:
                _name_parts(part, prefix, named)
                continue
            numbered = row.repeatable or position > 1
            address = named[part] = prefix + (f"{row.name}-{position}" if numbered else row.name)
            if part.may_hold_parts:
                _name_parts(part, address + "-", named)


def walk(part: Part, name: str = "") -> list[tuple[str, Value | Part]]:
    """All that is in a part, each with its field's name. An element's text goes by the element's."""
    found = []
    for row, items in part.entries.items():
        called = name if row.is_own_text else row.name
        for item in items:
            found.append((called, item))
            if row.holds_parts:
                found += walk(item, called)
    return found


def names_of(part: Part, values: Iterable[Value]) -> dict[Value | Part, str]:
    """What `walk` calls those of some values that are in a part. It stops at the last."""
    names: dict[Value | Part, str] = {}
    wanted = set(values)
    for row, items in part.entries.items():
        for item in items:
            inside = walk(item, row.name) if row.holds_parts else [(row.name, item)]
            names |= {inner: name for name, inner in inside if inner in wanted}
            if len(names) == len(wanted):
                return names
    return names


def values_in(item: Value | Part) -> list[Value]:
    if isinstance(item, Value):
        return [item]
    return [inner for _, inner in walk(item) if isinstance(inner, Value)]


def content(part: Part) -> dict[str, list[object]]:
    """What a part says, apart from how it was laid out, ordered and spelled."""
    return {
        row.xml: [content(value) if isinstance(value, Part) else value.text for value in values]
        for row, values in part.entries.items()
    }
