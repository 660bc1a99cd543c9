"""Elements to parts, by the field tables.

This reports only what RDF can't show: order, names, namespaces, wrappers and repeats that would
merge. Everything else stays in the part, faulty or not, for the shapes to judge.
"""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from radar_rdf.model.fields import (
    FREE_TEXT,
    XML_LANG_KEY,
    Field,
    Many,
    Part,
    concept,
    per_table,
    read_value,
)
from radar_rdf.model.findings import Reporter, nearest, quoted
from radar_rdf.model.record import Record
from radar_rdf.model.schema import SCHEMA_LOCATIONS, XSI, Element
from radar_rdf.model.values import XML_SPACE, Value
from radar_rdf.model.vocabulary import Concept
from radar_rdf.schemas import schema_of


class _Name:
    """What a name inside an element stands for, in one version of the schema."""

    __slots__ = ("attribute", "concepts", "current", "holds_parts", "is_free_text", "is_many", "is_wrapper", "kind", "name", "rank", "row")  # fmt: skip

    def __init__(self, name: str, row: Field[Any], rank: int, version: str) -> None:
        self.name, self.row, self.rank = name, row, rank
        self.is_wrapper = name == row.wrapper
        self.current = row.as_of(version)
        # Copied from the row, since each is asked for every value, and a slot is quicker.
        self.attribute, self.is_many = row.attribute, isinstance(row, Many)
        self.kind, self.holds_parts = self.current.kind, row.holds_parts
        self.is_free_text = self.kind in FREE_TEXT
        self.concepts: dict[str, Concept] = {}
        """Those that were met so far in their list's own spelling."""


class _Names:
    """The names that may stand in one place, found in any case and by their aliases."""

    def __init__(
        self, rows: Iterable[Field[Any]], version: str, *, with_wrappers: bool = True
    ) -> None:
        self.exact: dict[str, _Name] = {}
        for rank, row in enumerate(rows):
            self.exact[row.key] = _Name(row.name, row, rank, version)
            if row.wrapper and with_wrappers:
                self.exact[row.wrapper] = _Name(row.wrapper, row, rank, version)
        self.loose = {
            name.lower(): known
            for known in self.exact.values()
            for name in (known.name, *known.row.aliases)
        }

    def resembling(self, name: str) -> list[Field[Any]]:
        meant = nearest(name, self.exact)
        return [self.exact[meant].row] if meant else []


class _Layout(NamedTuple):
    own_text: _Name | None
    attributes: _Names
    children: _Names


@per_table
def _layout(kind: type[Part], version: str) -> _Layout:
    rows = kind.fields
    return _Layout(
        next((_Name(row.name, row, 0, version) for row in rows if row.is_own_text), None),
        _Names((row for row in rows if row.is_attribute), version),
        _Names((row for row in rows if not row.is_attribute and not row.is_own_text), version),
    )


@cache
def _inside_wrapper(row: Field[Any], version: str) -> _Names:
    return _Names([row], version, with_wrappers=False)


_NOTHING = _Names([], "")


def read_into(record: Record, element: Element, reporter: Reporter) -> None:
    """Fills a record that its schema has started, and gives it its findings."""
    record.file, record.source_text = reporter.file, reporter.source_text
    _ElementReader(record, element, reporter).read_root(element)
    schema_of(record).finish(record, reporter)


class _ElementReader:
    def __init__(self, record: Record, root: Element, reporter: Reporter) -> None:
        self._namespaces = record.namespaces
        if self._namespaces.is_foreign(root.namespace):  # the wrong one, then, not a foreign one
            self._namespaces = self._namespaces._replace(family=root.namespace)
        self._namespace = self._namespaces.elements
        self._record = record
        self._schema = record.schema_name
        self._version = record.schema_version
        self._reporter = reporter
        self._namespace_reported = False
        self._is_lenient = bool(record.essential)
        # An XSD refuses a stray no-break space, but that is too little to refuse a record for.
        self._space = XML_SPACE if self._is_lenient else None

    def read_root(self, element: Element) -> None:
        self._check_namespace(element, self._namespaces.root)
        self._fill(self._record, element)

    def _fill(self, part: Part, element: Element) -> None:
        own_text, attributes, children = _layout(type(part), self._version)
        if element.attributes or element.attribute_elements:
            self._read_attributes(part, element, attributes)
        written = element.text
        if element.children:
            self._read_children(part, element, children)
            if own_text:
                written = element.all_text
        if own_text is None:
            if written.strip(self._space):
                self._read_bare_text(part, element)
        elif own_text.current.mandatory or written.strip():
            self._add_value(part, own_text, element.name, written, element.line)

    def _read_attributes(self, part: Part, element: Element, names: _Names) -> None:
        lines = element.attribute_lines
        for name, written in element.attributes.items():
            if known := names.exact.get(name) or self._attribute(element, name, names):
                # In a lenient schema, an optional attribute may be empty, and then says nothing.
                if written or not self._is_lenient or known.row.mandatory or known.row.list_name:
                    line = lines[name] if lines else element.line
                    self._add_value(part, known, known.name, written, line)
            elif name not in SCHEMA_LOCATIONS:
                _mark_reported(part, names.resembling(name), "unknown-attribute")
        for child in element.attribute_elements:
            self._add_value(part, names.exact[child.name], child.name, child.text, child.line)

    def _read_children(self, part: Part, parent: Element, names: _Names) -> None:
        placed: list[tuple[Element, _Name]] = []
        seen: set[int] = set()
        last, is_in_order = 0, True
        for child in parent.children:
            known = names.exact.get(child.name) if child.namespace == self._namespace else None
            if known is None and (known := self._child(parent, child, names)) is None:
                _mark_reported(part, names.resembling(child.name), "unknown-element")
                continue
            row, rank = known.row, known.rank
            if known.is_wrapper:
                if rank in seen:
                    message = f"{row.wrapper} is given twice: put every {row.name} in one"
                    self._reporter.warning("wrapper", child.line, message, field=row.name)
                self._read_wrapper(part, row, child)
            else:
                if row.wrapper:
                    message = f"{row.name} must stand inside <{row.wrapper}>"
                    self._reporter.warning("wrapper", child.line, message, field=row.name)
                self._read_field(part, known, child)
            if rank not in seen or row.repeatable:  # a repeat is one fault, wherever it stands
                placed.append((child, known))
                last, is_in_order = rank, is_in_order and rank >= last
                seen.add(rank)
        if not is_in_order and part.ordered:
            self._check_order(placed)

    def _read_wrapper(self, part: Part, row: Field[Any], wrapper: Element) -> None:
        for name in wrapper.attributes:
            self._attribute(wrapper, name, _NOTHING)
        names = _inside_wrapper(row, self._version)
        known = names.exact[row.key]
        for child in wrapper.children:
            is_exact = child.name == known.name and child.namespace == self._namespace
            if is_exact or self._child(wrapper, child, names):
                self._read_field(part, known, child)
        if row not in part.entries and (wrapper.children or wrapper.text.strip()):
            _mark_reported(part, [row], "unknown-element" if wrapper.children else "stray-text")
        if wrapper.text.strip(self._space):
            self._report_stray_text(wrapper)
        elif not (
            wrapper.children
            or row.empty_wrapper
            or (part.requires(row) and row not in part.entries)
        ):
            message = f"{wrapper.name} is empty: remove it, or put a {row.name} in it"
            self._reporter.warning("wrapper", wrapper.line, message, field=row.name)

    def _read_field(self, part: Part, known: _Name, element: Element) -> None:
        if known.holds_parts:
            inner = known.kind(element.line)
            self._fill(inner, element)
            self._add(part, known, known.name, inner)
            return
        written = element.text
        if element.attributes or element.children:
            for name in element.attributes:
                self._attribute(element, name, _NOTHING)
            for child in element.children:
                self._child(element, child, _NOTHING)
            written = element.all_text
        self._add_value(part, known, known.name, written, element.line)

    def _read_bare_text(self, part: Part, element: Element) -> None:
        names = _layout(type(part), self._version).children
        is_bare = all(row.is_attribute for row in part.entries)
        if is_bare and (spelled_out := part.spelled_out(element.text)):
            message = f"{element.name} {quoted(element.text.strip())} must be given as elements, and was read so"
            self._reporter.warning("wrapper", element.line, message, field=element.name)
            self._read_children(part, _as_element(element, element.name, spelled_out), names)
            return
        row = getattr(type(part), part.bare_text) if part.bare_text else None
        if row is None or row in part.entries:
            self._report_stray_text(element)
            if not element.children:
                _mark_reported(part, [r for r in part.fields if not r.is_attribute], "stray-text")
            return
        value = element.text.strip()
        message = f"{element.name} {quoted(value)} must stand inside <{row.name}>, and was read so"
        self._reporter.warning("wrapper", element.line, message, field=row.name, value=value)
        self._add_value(part, names.exact[row.key], row.name, value, element.line)

    def _add_value(self, part: Part, known: _Name, name: str, written: str, line: int) -> None:
        if known.is_free_text:
            value = known.kind(written.strip(), line, written)
        elif written in known.concepts:
            value = known.kind(written, line, written)
            value.concept = known.concepts[written]
        else:
            row = known.current
            value = read_value(row, name, written, line, self._reporter, schema=self._schema)
            if (listed := concept(value)) and listed.notation == written:
                known.concepts[written] = listed
        if known.row in part.entries or known.is_many:
            self._add(part, known, name, value)
        else:  # as `Part.add` would
            part.entries[known.row] = [value]
            setattr(part, known.attribute, value)

    def _add(self, part: Part, known: _Name, name: str, value: Value | Part) -> None:
        row, entries = known.row, part.entries
        if row not in entries:
            part.add(row, value)
            return
        if not known.current.repeatable and _merges(row, entries[row][0], value):
            message = f"{name} may be given only once"
            self._reporter.error(f"repeated-{row.stem_for(name)}", value.line, message, field=name)
        entries[row].append(value)

    def _attribute(self, element: Element, name: str, names: _Names) -> _Name | None:
        is_string = name == XSI + "type" and element.attributes[name].endswith(":string")
        if name in SCHEMA_LOCATIONS or (is_string and element.name in self._record.plain_strings):
            return None
        line = element.line_of(name)
        known = names.exact.get(name) or self._misspelt(name, line, names)
        if known is None:
            called = "xml:lang" if name == XML_LANG_KEY else name.rpartition("}")[2]
            self._report_unknown("attribute", element, called, line, names)
        return known

    def _child(self, parent: Element, child: Element, names: _Names) -> _Name | None:
        if child.namespace != self._namespaces.elements and self._namespaces.is_foreign(
            child.namespace
        ):
            message = f"{child.name} is in the foreign namespace {quoted(child.namespace)}, and was not read"
            self._reporter.error("unknown-element", child.line, message, field=child.name)
            return None
        known = names.exact.get(child.name) or self._misspelt(child.name, child.line, names)
        if known is None:
            self._report_unknown("element", parent, child.name, child.line, names)
        else:
            self._check_namespace(child, self._namespaces.elements)
        return known

    def _misspelt(self, name: str, line: int, names: _Names) -> _Name | None:
        known = names.loose.get(name.lower())
        if known:
            message = f"{name} was read as {known.name}, which is {self._schema}'s name for it"
            self._reporter.warning(
                "name", line, message, field=known.row.name, suggestion=known.name
            )
        return known

    def _report_unknown(
        self, what: str, parent: Element, name: str, line: int, names: _Names
    ) -> None:
        message = f"{parent.name} can't have the {what} {name}"
        if self._is_lenient:  # its XSD lets some elements hold anything
            kept = "only its text was" if what == "element" and not names.exact else "it was not"
            message = f"{self._schema} defines no {what} {name} for {parent.name}, so {kept} read"
        self._reporter.error(
            f"unknown-{what}",
            line,
            message,
            field=name,
            suggestion=nearest(name, names.exact),
        )

    def _report_stray_text(self, element: Element) -> None:
        stray = element.text.strip(self._space)
        message = f"{element.name} can't hold text of its own, so {quoted(stray)} was not read"
        self._reporter.error("stray-text", element.line, message, field=element.name, value=stray)

    def _check_namespace(self, element: Element, expected: str) -> None:
        if element.namespace != expected and not self._namespace_reported:
            self._namespace_reported = True
            message = f"{element.name} must be in the namespace {expected}"
            self._reporter.warning("namespace", element.line, message, field=element.name)

    def _check_order(self, placed: list[tuple[Element, _Name]]) -> None:
        ranks = [known.rank for _, known in placed]
        moved = set(misplaced(ranks))
        kept = {known.rank: e.name for index, (e, known) in enumerate(placed) if index not in moved}
        for index in sorted(moved):
            element, known = placed[index]
            after = [rank for rank in kept if rank <= known.rank]
            where = f"after {kept[max(after)]}" if after else f"before {kept[min(kept)]}"
            message = f"{element.name} is out of order: {self._schema} needs it {where}"
            self._reporter.warning("order", element.line, message, field=known.row.name)


def _as_element(place: Element, name: str, content: str | dict[str, Any]) -> Element:
    if isinstance(content, str):
        return Element(place.namespace, name, place.line, {}, content, [])
    children = [_as_element(place, *child) for child in content.items()]
    return Element(place.namespace, name, place.line, {}, "", children)


def _mark_reported(part: Part, rows: list[Field[Any]], rule: str) -> None:
    inner = [field for row in rows if row.rdf is None for field in row.kind.fields]
    part.reported_missing |= {(row.name, rule) for row in (*rows, *inner)}


def _merges(row: Field[Any], first: Value | Part, repeat: Value | Part) -> bool:
    """Whether a repeat would leave no second value in the graph for the shapes to count."""
    if isinstance(first, Value) and isinstance(repeat, Value):
        return first.term == repeat.term
    if isinstance(first, Part) and isinstance(repeat, Part) and row.rdf is None:
        shared = first.entries.keys() & repeat.entries.keys()
        return all(_merges(r, first.entries[r][0], repeat.entries[r][0]) for r in shared)
    return False


def misplaced(ranks: Sequence[int]) -> list[int]:
    """The fewest positions to move so that the ranks never fall.

    One moved element is one finding this way, however many others it jumped.
    """
    tail_ranks: list[int] = []  # the lowest last rank of an ordered run of each length
    tails: list[int] = []
    before: list[int | None] = []
    for position, rank in enumerate(ranks):
        length = bisect_right(tail_ranks, rank)
        before.append(tails[length - 1] if length else None)
        tail_ranks[length : length + 1] = [rank]
        tails[length : length + 1] = [position]
    in_order = set()
    kept = tails[-1] if tails else None
    while kept is not None:
        in_order.add(kept)
        kept = before[kept]
    return [position for position in range(len(ranks)) if position not in in_order]
