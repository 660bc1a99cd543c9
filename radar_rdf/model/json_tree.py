"""JSON that knows its lines, and its translation into the elements that records are filled from.

A schema's JSON is a subclass of `JsonForm`, whose table says which field each key stands for.
"""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import StrEnum
from functools import cache
from typing import Any, ClassVar, NamedTuple, cast

from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import (
    Finding,
    Reporter,
    SourceText,
    nearest,
    printable,
    quoted,
    with_names,
)
from radar_rdf.model.markup import NOT_IN_XML
from radar_rdf.model.record import Record
from radar_rdf.model.schema import Element
from radar_rdf.model.values import Period, Year

WRONG_TYPE = "json-type"

_TAG = re.compile(r'<(\w+) (\w+)=("\w+")/?>')
_SMALL_EXPONENT = re.compile("[eE][-+]?[0-9]{1,2}$")
_WORD = re.compile("[a-z]+")
_UNKNOWN = ("unknown-element", "unknown-attribute")


class Kind(StrEnum):
    """Each as a message names it."""

    OBJECT = "an object"
    LIST = "a list"
    TEXT = "text"
    NUMBER = "a number"
    BOOLEAN = "true or false"
    NULL = "null"


@dataclass(slots=True)
class Node:
    kind: Kind
    line: int
    text: str = ""
    """A number is as it was written, so that no digit is lost."""
    members: Mapping[str, "Node"] = field(default_factory=dict)
    items: Sequence["Node"] = ()
    start: int = 0
    end: int = 0
    """Where it stands in the document's text."""

    @property
    def is_absent(self) -> bool:
        """Null, and a list or an object with nothing else in it, all say nothing."""
        return self.kind is Kind.NULL or (
            self.kind in (Kind.OBJECT, Kind.LIST)
            and all(inner.is_absent for inner in self.items or self.members.values())
        )

    def get(self, *path: str) -> "Node":
        """Null where there is no such key."""
        node = self
        for key in path:
            node = node.members.get(key) or Node(Kind.NULL, node.line)
        return node

    def as_list(self) -> Sequence["Node"]:
        given = self.items if self.kind is Kind.LIST else [self]
        return [item for item in given if not item.is_absent]

    def having(self, members: Mapping[str, "Node"]) -> "Node":
        """An object in this one's place."""
        return Node(Kind.OBJECT, self.line, "", members, (), self.start, self.end)

    def saying(self, text: str) -> "Node":
        return Node(Kind.TEXT, self.line, text)

    def serialised(self) -> bytes:
        """The same bytes for any layout or order of keys, and without what is absent."""
        return f"{_written(self, '')}\n".encode(errors="backslashreplace")


def _written(node: Node, indent: str) -> str:
    deeper = indent + "  "
    if node.kind is Kind.LIST:
        brackets, inner = "[]", [_written(item, deeper) for item in node.as_list()]
    elif node.kind is Kind.OBJECT:
        given = (pair for pair in sorted(node.members.items()) if not pair[1].is_absent)
        brackets, inner = "{}", [f"{_string(k)}: {_written(v, deeper)}" for k, v in given]
    else:
        return _string(node.text) if node.kind is Kind.TEXT else node.text
    lines = ",".join(f"\n{deeper}{one}" for one in inner)
    return f"{brackets[0]}{lines}\n{indent}{brackets[1]}"


_string = json.JSONEncoder(ensure_ascii=False).encode


class Slot(NamedTuple):
    """The field that a key stands for."""

    row: Field[Any]
    inner: Field[Any] | None = None
    """Where an element's own fields are keys of its parent's object: which of them."""

    @property
    def innermost(self) -> Field[Any]:
        return self.inner or self.row

    @property
    def name(self) -> str:
        """What a finding about the XML calls it."""
        return self.row.name if self.innermost.is_own_text else self.innermost.name


_Slots = Callable[[type[Part], str], Mapping[str, Slot]]


class JsonText(SourceText):
    """One record's stretch of a document. Its findings speak in its keys."""

    def __init__(self, text: str, first_line: int) -> None:
        super().__init__(text, first_line)
        self.keys: dict[str, str] = {}
        """By the names of the XML, where they differ."""
        self.meant: dict[str, str | None] = {}
        """The key that each unknown one resembles."""

    def in_own_names(self, finding: Finding) -> Finding:
        about = finding.field or ""
        if finding.rule in _UNKNOWN and about in self.meant:
            message = f"there can be no key {quoted(about)} here, so it was not read"
            return replace(finding, message=message, suggestion=self.meant[about])
        # A name in lower case may be a plain word of the message.
        names = {
            name: key
            for name, key in self.keys.items()
            if name == about or not _WORD.fullmatch(name)
        }
        renamed = with_names(finding, names | {"attribute": "key"})
        if finding.value is None:  # so that the tag is a hint's, and not the user's text
            return replace(renamed, message=_TAG.sub(r'"\1": {"\2": \3}', renamed.message))
        return renamed


class Started(NamedTuple):
    record: Record
    element: Element
    """What it is to be filled from."""


class JsonForm(ABC):
    """Translates one record. It reports only what the elements can't show, such as a wrong type."""

    marks: ClassVar[frozenset[str]]
    """Keys that few other kinds of JSON have."""
    namespace: str
    source_text: JsonText

    def __init__(self, document: str, reporter: Reporter) -> None:
        self.document = document
        self.reporter = reporter

    @classmethod
    @abstractmethod
    def recognises(cls, node: Node) -> bool:
        """Whether this is one record of its schema."""

    @abstractmethod
    def start(self, node: Node, version: str | None) -> Started:
        """As `Schema.start`. The record has its source, which is that record alone."""

    @staticmethod
    @abstractmethod
    def slots(kind: type[Part], name: str, /) -> Mapping[str, Slot]:
        """The keys of the object that stands for the element of this kind and name."""

    def occurrences(self, key: str, row: Field[Any], node: Node) -> Sequence[Node]:
        """The values under a key that each stand for one element."""
        if row.repeatable != (node.kind is Kind.LIST):
            self.report_type(key, node, Kind.LIST if row.repeatable else "one value", is_read=True)
        return node.as_list()

    def text_of(self, key: str, row: Field[Any], node: Node) -> str | None:
        """None for what is no text."""
        if node.kind not in (Kind.TEXT, Kind.NUMBER):
            self.report_type(key, node, Kind.TEXT)
            return None
        if node.kind is Kind.NUMBER:
            return _number(node.text, is_year=issubclass(row.kind, Year | Period))
        if found := NOT_IN_XML.search(node.text):
            what = "half of a surrogate pair" if "\ud800" <= found[0] <= "\udfff" else "a character"
            message = (
                f"{key} has \\u{ord(found[0]):04x}, {what} that XML can't hold, which was replaced"
            )
            self.reporter.error("character", node.line, message, field=key)
            return NOT_IN_XML.sub("\N{REPLACEMENT CHARACTER}", node.text)
        return node.text

    def report_type(self, key: str, node: Node, wanted: str, *, is_read: bool = False) -> None:
        report = self.reporter.warning if is_read else self.reporter.error
        outcome = "and was read so" if is_read else "so it was not read"
        report(
            WRONG_TYPE,
            node.line,
            f"{key} is {node.kind} but must be {wanted}, {outcome}",
            field=key,
        )

    def stretch(self, node: Node, hidden: Iterable[Node] = ()) -> tuple[str, int]:
        """A node's text without the values that no finding may quote, and its first line."""
        pieces, position = [], node.start
        for secret in sorted(hidden, key=lambda one: one.start):
            breaks = self.document.count("\n", secret.start, secret.end)
            pieces += [self.document[position : secret.start], "…", "\n" * breaks]
            position = secret.end
        return "".join([*pieces, self.document[position : node.end]]), node.line

    def element(self, name: str, kind: type[Part], node: Node) -> Element:
        element = self._empty(name, node)
        slots = _cached(self.slots)(kind, name)
        children: dict[Field[Any], list[Element]] = {}
        unknown = []
        for key, value in node.members.items():
            if value.is_absent:
                continue
            slot = slots.get(key) or self._misspelt(key, value, slots)
            if slot is None:
                unknown += self._unknown(element, printable(key), value, slots)
            elif slot.inner:
                [owner] = children.setdefault(slot.row, [self._empty(slot.row.name, value)])
                self._put(owner, key, slot.inner, value)
            elif slot.row.is_attribute or slot.row.is_own_text:
                self._put(element, key, slot.row, value)
            else:
                children.setdefault(slot.row, []).extend(self._children(key, slot.row, value))
        for row in kind.fields:
            if found := children.get(row):
                wrapper = row.wrapper and Element(
                    self.namespace, row.wrapper, found[0].line, {}, "", found
                )
                element.children += [wrapper] if wrapper else found
        element.children += unknown
        return element

    def _empty(self, name: str, node: Node) -> Element:
        return Element(self.namespace, name, node.line, {}, "", [], {})

    def _put(self, element: Element, key: str, row: Field[Any], node: Node) -> None:
        if (text := self.text_of(key, row, node)) is None:
            return
        if row.is_attribute:
            _set_attribute(element, row.key, text, node.line)
        else:
            element.text, element.line = text, node.line

    def _children(self, key: str, row: Field[Any], node: Node) -> Iterator[Element]:
        for one in self.occurrences(key, row, node):
            inner = row.kind.fields if row.holds_parts else ()
            if row.holds_parts and one.kind is Kind.OBJECT:
                yield self.element(row.name, row.kind, one)
            elif inner and not any(each.is_own_text for each in inner):
                self.report_type(key, one, Kind.OBJECT)
            elif (text := self.text_of(key, row, one)) is not None:
                yield Element(self.namespace, row.name, one.line, {}, text, [])

    def _misspelt(self, key: str, node: Node, slots: Mapping[str, Slot]) -> Slot | None:
        """In another case, or under its name in the XML."""
        for proper, slot in slots.items():
            names = (proper, slot.name, slot.row.wrapper or "", *slot.innermost.aliases)
            if key and key.lower() in map(str.lower, names):
                message = (
                    f"{quoted(key)} was read as {quoted(proper)}, which is the JSON's key for it"
                )
                self.reporter.warning("name", node.line, message, field=proper, suggestion=proper)
                return slot
        return None

    def _unknown(
        self, element: Element, key: str, node: Node, slots: Mapping[str, Slot]
    ) -> list[Element]:
        """The reader of elements reports it, and then does not also miss the field that was meant."""
        meant = self.source_text.meant[key] = nearest(key, slots)
        if meant and slots[meant].row.is_attribute:
            _set_attribute(element, key, "", node.line)
            return []
        return [self._empty(key, node)]


@cache
def _cached(slots: _Slots) -> _Slots:
    return cast("_Slots", cache(slots))


def _number(written: str, *, is_year: bool) -> str:
    """Programs write 1e-05 and 2022.0, which XML's decimals and years don't allow."""
    plain = f"{Decimal(written):f}" if _SMALL_EXPONENT.search(written) else written
    return plain.removesuffix(".0") if is_year else plain


def _set_attribute(element: Element, name: str, text: str, line: int) -> None:
    element.attributes[name] = text
    element.attribute_lines = {**(element.attribute_lines or {}), name: line}
