"""The notation that the mappings are written in. `engine.py` runs it, and the mapping page prints it.

A table is a tuple of rows about one item, at first the description. A row reads a source and writes
each value that it finds under a term. A source is one of these:

- a slot, such as ``Dataset.creators``, which is read from the description wherever the row stands;
- an attribute of the item, such as ``Agent.name``;
- a function of the item, for the few rows that need code.

It gives a value, a list of values or None. An empty or faulty value is never written.
"""

from collections import abc
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from operator import attrgetter
from types import FunctionType, MemberDescriptorType
from typing import Any, NamedTuple

from radar_rdf.model.description import Description, Slot
from radar_rdf.model.entities import can_be_opened
from radar_rdf.model.fields import Field, concept
from radar_rdf.model.losses import Losses
from radar_rdf.model.terms import RDF, Term, compact, text_of
from radar_rdf.model.vocabulary import controlled_list


@dataclass(frozen=True, slots=True)
class Source:
    name: str
    read: Callable[[Any], Any]
    slots: tuple[Slot[Any], ...] = ()
    """The one that it starts from, if it does not start from the item."""

    @classmethod
    def of(cls, given: object) -> "Source":
        match given:
            case Source():
                return given
            case Slot():
                return cls(given.name, given.read, (given,))
            case Field(attribute=name) | MemberDescriptorType(__name__=name):
                return cls(name, attrgetter(name))
            case property(fget=function) | cached_property(func=function) if function:
                return cls(function.__name__, attrgetter(function.__name__))
            case FunctionType(__name__=name):
                return cls(name.lstrip("_"), given)
        raise TypeError(f"a row can't read {given!r}")

    def fields(self, description: Description) -> list[Field[Any] | str]:
        return [field for slot in self.slots for field in description.fields_behind(slot)]

    def then(self, name: str, change: Callable[[list[Any]], list[Any]]) -> "Source":
        read = self.read
        return Source(name, lambda item: change(listed(read(item))), self.slots)


def listed(found: object) -> list[Any]:
    return found if type(found) is list else [] if found is None else [found]


itself = Source("", lambda item: item)


def constant(term: Term) -> Source:
    return Source(compact(term) or term, lambda _item: text_of(term))


def first(source: object) -> Source:
    whole = Source.of(source)
    return whole.then(f"the first of {whole.name}", lambda values: values[:1])


def rest(source: object) -> Source:
    whole = Source.of(source)
    return whole.then(f"the rest of {whole.name}", lambda values: values[1:])


def where(source: object, condition: object) -> Source:
    """The values for which the condition gives something."""
    whole, test = Source.of(source), Source.of(condition)

    def chosen(item: object) -> list[Any]:
        return list(filter(test.read, listed(whole.read(item))))

    return Source(f"{whole.name} ({test.name})", chosen, whole.slots)


def path(source: object, step: object) -> Source:
    """What the step gives for each value."""
    whole, inner = Source.of(source), Source.of(step)

    def reached(item: object) -> list[Any]:
        given = whole.read(item)
        if type(given) is list:
            return [value for at in given for value in listed(inner.read(at))]
        return [] if given is None else listed(inner.read(given))

    return Source(f"{whole.name} \N{RIGHTWARDS ARROW} {inner.name}", reached, whole.slots)


class Crosswalk(NamedTuple):
    """In place of a term: the one that the ontology gives for a value's type or role."""

    kinds: Source
    list_name: str
    column: Term
    default: Term | None

    def terms(self, value: object) -> list[Term]:
        known = map(concept, listed(self.kinds.read(value)))
        found = [term for kind in known if kind and (term := kind.get(self.column))]
        return found or listed(self.default)

    def by_value(self) -> dict[str, Term]:
        values = controlled_list(self.list_name).concepts.items()
        return {value: term for value, known in values if (term := known.get(self.column))}


def by(kinds: object, list_name: str, column: Term, otherwise: Term | None = None) -> Crosswalk:
    return Crosswalk(Source.of(kinds), list_name, column, otherwise)


class Does(Enum):
    FIXED = auto()
    TEXT = auto()
    LINK = auto()
    CODE = auto()
    EACH = auto()
    WHEN = auto()
    UNLESS = auto()


@dataclass(eq=False, slots=True)
class Row:
    """The functions below make these, and say what each column means."""

    does: Does
    source: Source
    term: Term | Crosswalk = ""
    table: "Table" = ()
    value: str = ""
    datatype: Term | None = None
    at: str = ""
    function: Callable[..., Any] | None = None
    once: bool = False
    reverse: bool = False


Table = tuple[Row, ...]
ToText = Callable[[Any, Losses], str | None]


def text(
    source: object,
    term: Term | Crosswalk,
    datatype: Term | None = None,
    *,
    via: ToText | None = None,
) -> Row:
    """Each value as text. In XML, `via` makes the text, and reports what it used or changed."""
    return Row(Does.TEXT, Source.of(source), term, datatype=datatype, function=via)


def link(
    source: object,
    term: Term | Crosswalk,
    table: Table = (),
    *,
    a: Term | None = None,
    at: str = "",
    reverse: bool = False,
) -> Row:
    """Each value's IRI. `table` is what is said of it, and `a` its class.

    With `at`, the link is to a new node of that name beside the item's. With `reverse`, the link
    runs from the value to the item.
    """
    rows = (fixed(RDF.type, a), *table) if a else table
    return Row(Does.LINK, Source.of(source), term, rows, at=at, reverse=reverse)


def page(source: object, term: Term, *, a: Term | None = None) -> Row:
    """A link for a term that wants an address which a browser can open."""
    whole = Source.of(source)

    def opened(values: list[Any]) -> list[Any]:
        return [v for v in values if can_be_opened(v if isinstance(v, str) else v.text)]

    return link(whole.then(whole.name, opened), term, a=a)


def about(source: object, *rows: Row) -> Row:
    """What is said of each value, with no link to it."""
    return Row(Does.LINK, Source.of(source), table=rows)


def element(source: object, name: str, *rows: Row, once: bool = False) -> Row:
    """An XML element or a JSON object for each value. With `once`, an equal one is not repeated."""
    return Row(Does.LINK, Source.of(source), name, rows, once=once)


def fixed(term: Term, value: str) -> Row:
    return Row(Does.FIXED, itself, term, value=value)


def a(rdf_class: Term) -> Row:
    return fixed(RDF.type, rdf_class)


def code(source: object, function: Callable[..., Any], remark: str) -> Row:
    """For a row that reports and writes nothing. The function takes each value and the `Losses`."""
    return Row(Does.CODE, Source.of(source), value=remark, function=function)


def implied(source: object) -> Row:
    """For a value that an XML document says in another way, and which is thus no loss."""
    return code(source, lambda item, losses: losses.use(item), "not reported")


def each(source: object, *rows: Row) -> Row:
    """These rows read each value, but write where this row stands."""
    return Row(Does.EACH, Source.of(source), table=rows)


def when(condition: object, *rows: Row) -> Row:
    return Row(Does.WHEN, Source.of(condition), table=rows)


def unless(condition: object, *rows: Row) -> Row:
    return Row(Does.UNLESS, Source.of(condition), table=rows)


class Required(NamedTuple):
    """What a target can't do without."""

    source: Source
    name: str


def required(source: object, name: str) -> Required:
    return Required(Source.of(source), name)


@dataclass(frozen=True, eq=False)
class Mapping:
    """A target, with a table for each kind of description that it can hold."""

    name: str
    tables: abc.Mapping[type[Description], Table]
    required: tuple[Required, ...] = ()

    @property
    def rule(self) -> str:
        """That of the finding for a record that lacks what is required."""
        return f"{self.name.lower()}-required"

    def table_for(self, description: Description) -> Table:
        return self.tables[type(description)]

    def lacking(self, description: Description) -> list[Required]:
        return [row for row in self.required if not row.source.read(description)]


@dataclass(frozen=True, eq=False, kw_only=True)
class XmlMapping(Mapping):
    namespace: str
    root: str
    xsd: str
    prefixes: abc.Mapping[str | None, str] | None = None
    """What the root declares, if not just its own namespace as the default."""
    loses: str = ""
    """What a target loses by nature. This is said once, in place of a finding for each value."""


def rows_in(table: Table) -> list[Row]:
    """At any depth, each once."""
    return list(dict.fromkeys(found for row in table for found in (row, *rows_in(row.table))))
