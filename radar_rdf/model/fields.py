"""The notation that the field tables are written in.

A `Part` subclass is the table for one element: each attribute of the class is a row, which says
what the XML calls a field, how often it occurs, what it holds and which RDF property carries it.
The reader, the `record` profile, the shapes and the mapping page all come from these rows.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cache
from typing import (
    Any,
    ClassVar,
    Generic,
    ParamSpec,
    Self,
    TypedDict,
    TypeVar,
    Unpack,
    cast,
    overload,
)

from radar_rdf.model import pasted
from radar_rdf.model.findings import Reporter, quoted
from radar_rdf.model.terms import RDF, Term
from radar_rdf.model.values import (
    XML_SPACE,
    Degrees,
    Listed,
    Name,
    Period,
    Text,
    TokenYear,
    Uri,
    Value,
    Year,
)
from radar_rdf.model.vocabulary import Concept, controlled_list, is_within

T = TypeVar("T", bound="Value | Part")
V = TypeVar("V", bound=Value)
P = ParamSpec("P")
R = TypeVar("R")

XML_LANG = "@xml:lang"
XML_LANG_KEY = "{http://www.w3.org/XML/1998/namespace}lang"
_DASH = re.compile(r"\s*[-\N{EN DASH}]\s*")
FREE_TEXT = frozenset({Name, Text})


class Occurs(StrEnum):
    ONCE = "1"
    OPTIONAL = "0-1"
    ONE_OR_TWO = "1-2"
    ONE_OR_MORE = "1-n"
    ANY = "0-n"

    @property
    def most(self) -> int | None:
        return None if self.endswith("n") else int(self[-1])


class Options(TypedDict, total=False):
    """The optional columns of a row. `Field` says what each means."""

    wrapper: str
    empty_wrapper: bool
    list_name: str
    earlier_list: str
    datacite: Term
    datacite_text: Term
    open_list: bool
    first_version: str
    last_version: str
    up_to: Mapping[str, Mapping[str, Any]]
    aliases: tuple[str, ...]
    rule: str
    hint: str
    of_entry: bool
    ordered_by: Term


@dataclass(eq=False)
class Field(Generic[T]):
    """One row of a table."""

    xml: str
    """A child element's name, ``@name`` for an attribute, or ``.`` for the element's own text."""
    kind: type[T]
    rdf: Term | None
    """None for a part with no node of its own, whose fields go on its parent's."""
    occurs: Occurs
    wrapper: str | None = None
    """The element that the XSD puts around all occurrences."""
    empty_wrapper: bool = False
    """Whether the XSD lets that element be empty."""
    list_name: str | None = None
    earlier_list: str | None = None
    """An earlier edition of the list, whose values are allowed too."""
    datacite: Term | None = None
    """The DataCite property for the nearest DataCite concept."""
    datacite_text: Term | None = None
    """The DataCite property for a listed value that DataCite holds as free text."""
    open_list: bool = False
    """Whether values beyond the list are as good."""
    first_version: str | None = None
    last_version: str | None = None
    up_to: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """The columns that were different up to and including a version, newest first."""
    aliases: tuple[str, ...] = ()
    """What RADAR's documents call the field, where the XSD calls it otherwise."""
    rule: str | None = None
    """The stem of its rules' names, where the XML name is too vague for one."""
    hint: str | None = None
    """What to supply when it is missing."""
    of_entry: bool = False
    """Whether it is about a registry's entry, and not about what the entry describes."""
    ordered_by: Term | None = None
    """For plain values, if there are several: the property of nodes that keep order and repeats."""
    attribute: str = field(init=False, default="")
    """Its name in Python."""

    def __post_init__(self) -> None:
        self.name = self.xml.removeprefix("@")
        self.key = XML_LANG_KEY if self.xml == XML_LANG else self.name
        """Its name as lxml spells it."""
        self.is_attribute = self.xml[0] == "@"
        self.is_own_text = self.xml == "."
        self.holds_parts = issubclass(self.kind, Part)
        self.mandatory = self.occurs.startswith("1")
        self.repeatable = self.occurs.most != 1
        self._by_version: dict[str, Self] = {}

    def __set_name__(self, owner: type, name: str) -> None:
        self.attribute = name

    def stem_for(self, name: str) -> str:
        """What its rules are named after. An element's own text goes by the element's name."""
        return self.rule or re.sub("(?<=[a-z])(?=[A-Z])", "-", name).lower()

    @property
    def list_names(self) -> list[str]:
        return [name for name in (self.list_name, self.earlier_list) if name]

    def exists_in(self, version: str) -> bool:
        bounded = self.first_version or self.last_version
        return not bounded or is_within(version, self.first_version, self.last_version)

    def as_of(self, version: str) -> Self:
        """The row as one version of the schema has it."""
        if not self.up_to:
            return self
        if version not in self._by_version:
            self._by_version[version] = self._changed_for(version)
        return self._by_version[version]

    def _changed_for(self, version: str) -> Self:
        row = self
        for last, columns in self.up_to.items():
            if is_within(version, last=last):
                row = replace(row, **columns)
        return row


class One(Field[T]):
    """A field that reads as its value, or None. Any repeats are in `Part.entries`."""

    @overload
    def __get__(self, part: None, owner: type) -> Self: ...
    @overload
    def __get__(self, part: "Part", owner: type) -> T | None: ...
    def __get__(self, part: "Part | None", owner: type) -> Self | T | None:
        return self if part is None else None  # a value in the instance takes precedence


class Many(Field[T]):
    """A field that reads as the sequence of its values."""

    @overload
    def __get__(self, part: None, owner: type) -> Self: ...
    @overload
    def __get__(self, part: "Part", owner: type) -> Sequence[T]: ...
    def __get__(self, part: "Part | None", owner: type) -> Self | Sequence[T]:
        return self if part is None else ()


def required(xml: str, kind: type[T], rdf: Term | None, **options: Unpack[Options]) -> One[T]:
    return One(xml, kind, rdf, Occurs.ONCE, **options)


def optional(xml: str, kind: type[T], rdf: Term | None, **options: Unpack[Options]) -> One[T]:
    return One(xml, kind, rdf, Occurs.OPTIONAL, **options)


def one_or_two(xml: str, kind: type[T], rdf: Term, **options: Unpack[Options]) -> Many[T]:
    return Many(xml, kind, rdf, Occurs.ONE_OR_TWO, **options)


def one_or_more(xml: str, kind: type[T], rdf: Term, **options: Unpack[Options]) -> Many[T]:
    return Many(xml, kind, rdf, Occurs.ONE_OR_MORE, **options)


def any_number(xml: str, kind: type[T], rdf: Term, **options: Unpack[Options]) -> Many[T]:
    return Many(xml, kind, rdf, Occurs.ANY, **options)


def own_text(kind: type[V], rdf: Term = RDF.value, **options: Unpack[Options]) -> One[V]:
    """The text of the element itself. Where it may be empty, empty text is no value."""
    return One(".", kind, rdf, Occurs.OPTIONAL if kind.may_be_empty else Occurs.ONCE, **options)


class Part:
    """An element that has attributes or children, or is a node of its own in RDF."""

    fields: ClassVar[tuple[Field[Any], ...]]
    """The rows, in the order that the XSD demands."""
    classes: ClassVar[tuple[Term, ...]] = ()
    """The RDF classes of its node, the most specific last."""
    may_hold_parts: ClassVar[bool]
    ordered: ClassVar[bool] = True
    bare_text: ClassVar[str | None] = None
    """The field that is meant when the element holds text in its place."""
    forbidden: ClassVar[tuple[Field[Any], ...]] = ()
    """Rows that it shares with another table, but may not use."""
    needed_by_rule: ClassVar[tuple[Field[Any], ...]] = ()
    """Optional rows that a written rule requires nonetheless, so that they may not be empty."""
    plain_strings: ClassVar[frozenset[str]] = frozenset()
    """For a record: the elements of which the XSD lets xsi:type say that they are strings."""

    reported_missing: frozenset[tuple[str, str]] = frozenset()
    """Each field whose absence the reader explains, as by a misspelt name, with that rule."""

    def __init_subclass__(cls) -> None:
        rows = {name: row for base in reversed(cls.__mro__) for name, row in vars(base).items()}
        cls.fields = tuple(row for row in rows.values() if isinstance(row, Field))
        cls.may_hold_parts = any(row.holds_parts for row in cls.fields)

    @classmethod
    def requires(cls, row: Field[Any]) -> bool:
        return row.mandatory

    @classmethod
    def spelled_out(cls, _text: str) -> dict[str, Any] | None:
        """For an element that may be written as text: its children's names and contents."""
        return None

    def likely(self, _row: Field[Any]) -> str | None:
        """What a faulty or missing field was probably meant to hold, going by the whole part."""
        return None

    def __init__(self, line: int) -> None:
        self.line = line
        self.entries: dict[Field[Any], list[Any]] = {}
        """Every value of every field, those that break a cardinality too."""

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.text!r}, line={self.line})"

    def add(self, row: Field[T], value: T) -> None:
        if row in self.entries:
            self.entries[row].append(value)
        else:
            values = self.entries[row] = [value]
            setattr(self, row.attribute, values if isinstance(row, Many) else value)

    @property
    def own_text(self) -> Value | None:
        return getattr(self, "content", None)

    @property
    def text(self) -> str:
        own: Value | None = getattr(self, "content", None)
        return own.text if own else ""

    def flattened(self) -> list[tuple[Field[Any], list[Any]]]:
        """The values that belong on this part's node, in the table's order."""
        entries, found = self.entries, []
        for row in self.fields:
            if row in entries:
                found.append((row, entries[row]))
                if row.rdf is None:
                    for part in entries[row]:
                        found += part.flattened()
        return found


def per_table(function: Callable[P, R]) -> Callable[P, R]:
    """`functools.cache` for a function of a `Part` class, which mypy takes to be unhashable."""
    return cast("Callable[P, R]", cache(function))


def text(value: Value | Part | None) -> str:
    """The text of a value that may be absent."""
    return value.text if value else ""


def valid_text(value: Value | None) -> str:
    """The text of a value, unless it is absent or faulty."""
    return value.text if value and value.well_formed else ""


def concept(value: Value | None) -> Concept | None:
    return value.concept if isinstance(value, Listed) else None


def read_value(
    row: Field[Any],
    name: str,
    written: str,
    line: int,
    reporter: Reporter,
    *,
    schema: str = "RADAR",
) -> Value:
    """A value as it was written to the one that was meant.

    Free text only loses its padding. Any other repair gets a warning.
    """
    value: Value = row.kind(written.strip(), line, written)
    if row.kind in FREE_TEXT:
        return value
    accepted = written  # what the XSD would compare
    if isinstance(value, Listed):
        if row.list_name is None:
            return value
        value.concept = controlled_list(row.list_name).find(value.text)
        if value.concept is None:
            return value
        value.text = value.concept.notation
    elif isinstance(value, Degrees):
        accepted = written.strip(XML_SPACE)
        # No coordinate reaches a thousand, so a comma can only be a decimal one.
        _repair(value, value.text.replace(",", ".").replace("\N{MINUS SIGN}", "-"))
    elif isinstance(value, Year | Period):
        if isinstance(value, TokenYear):
            accepted = written.strip(XML_SPACE)
        _repair(value, _DASH.sub("-", value.text).lower())
    else:
        if isinstance(value, Uri) and not written.isascii():
            pasted.tidy_address(value, name, reporter)
        return value
    if value.text != accepted and value.well_formed:
        reporter.warning(
            "spelling",
            line,
            f"{name} {quoted(written)} was read as {quoted(value.text)}, which is how {schema} needs it",
            field=name,
            value=written,
            suggestion=value.text,
        )
    return value


def _repair(value: Value, repaired: str) -> None:
    if value.pattern and value.pattern.fullmatch(repaired):
        value.text = repaired
