"""The mapping page of the docs, printed from the tables that run."""

import sys
from collections.abc import Iterator
from typing import Any

from radar_rdf.mappings import record
from radar_rdf.mappings.profiles import VIEWS
from radar_rdf.mappings.tables import Crosswalk, Does, Mapping, Row, Table, rows_in
from radar_rdf.model.description import Description
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.schema import Schema
from radar_rdf.model.terms import RDF, Term, compact, is_iri, text_of
from radar_rdf.model.values import AnyUri, Date, Uri
from radar_rdf.schemas import SCHEMAS
from radar_rdf.writing.formats import FORMATS
from tools.pages import generated_heading, table

_INTRODUCTION = """\
Where each field goes in each target. [The RDF model](rdf-model.md) has the rules that hold for all
fields, and the prefixes.

A row reads *From* and writes each value under *Term*. An indented row is about the value of the row
above it. The names under *From* are those of the [description](architecture.md#the-description), or
of a function in the target's module. A value is text, with its datatype or language if it has one. An
empty or faulty value is never written.
"""

_RECORD = """\
A field that has attributes or children is a node: the rows below it are that node's properties.
"""

_INDENT = "&emsp;"
_GROUPS = {Does.EACH: "for each of", Does.WHEN: "if", Does.UNLESS: "unless"}


def targets() -> list[Mapping]:
    return [*VIEWS, *(row.mapping for row in FORMATS.values() if row.mapping)]


def page() -> str:
    sections = [generated_heading("Mapping", "the tables that run"), _INTRODUCTION]
    for mapping in targets():
        sections += _target(mapping)
    for schema in SCHEMAS.values():
        sections += _record_profile(schema)
    return "\n".join(sections)


def _target(mapping: Mapping) -> Iterator[str]:
    yield f"## {mapping.name}\n"
    shared = _named_tables(mapping)
    for schema in SCHEMAS.values():
        kind, described_as = next(iter(schema.described_as.items()))
        if schema.name != mapping.name and (rows := mapping.tables.get(described_as)):
            blank = described_as(kind(0), schema.origins)
            yield f"### {schema.name} to {mapping.name}\n"
            lines = list(_lines(rows, shared, blank))
            yield table(["Field", "From", "Term", "As"], lines)
            read = {field for row in rows_in(rows) for field in row.source.fields(blank)}
            lacked = ", ".join(f"`{row.name}`" for row in kind.fields if row not in read)
            yield f"It can't hold: {lacked}.\n" if lacked else "It holds every field.\n"
    for rows, name in shared.items():
        yield f"### {name.capitalize()} in {mapping.name}\n"
        others = {other: called for other, called in shared.items() if other != rows}
        yield table(["From", "Term", "As"], [line[1:] for line in _lines(rows, others)])
    every_row = rows_in(tuple(row for rows in mapping.tables.values() for row in rows))
    crosswalks = {r.term: r.reverse for r in every_row if isinstance(r.term, Crosswalk)}
    for crosswalk, reverse in crosswalks.items():
        yield f"### {crosswalk.list_name} in {mapping.name}{', in reverse' * reverse}\n"
        yield _crosswalk(crosswalk)


def _named_tables(mapping: Mapping) -> dict[Table, str]:
    """Those that have a public name in their module are printed once, apart."""
    modules = (m for name, m in sys.modules.items() if name.startswith("radar_rdf."))
    home = next(vars(m) for m in modules if any(v is mapping for v in vars(m).values()))
    nested = {row.table for rows in mapping.tables.values() for row in rows_in(rows)}
    return {
        rows: name.lower()
        for name, rows in home.items()
        if name[0] != "_" and type(rows) is tuple and rows in nested
    }


def _lines(
    rows: Table, shared: dict[Table, str], blank: Description | None = None, depth: int = 0
) -> Iterator[list[str]]:
    for row in rows:
        behind = row.source.fields(blank) if blank else []
        fields = ", ".join(f"`{f.name}`" if isinstance(f, Field) else f for f in behind)
        source = row.source.name.replace("_", " ") or ("" if row.does is Does.FIXED else "it")
        if row.does in _GROUPS or (row.table and not row.term):
            source = f"*{_GROUPS.get(row.does, 'about')}* {source}"
        inner = () if row.table in shared else row.table
        classes = [r for r in inner if r.term == RDF.type and r.value and row.does is Does.LINK]
        forms = [
            _form(row),
            *(f"a {_names(one.value)}" for one in classes),
            f"see {shared[row.table]}" if row.table in shared else "",
        ]
        yield [fields, _INDENT * depth + source, _term(row), ", ".join(filter(None, forms))]
        yield from _lines(tuple(r for r in inner if r not in classes), shared, blank, depth + 1)


def _term(row: Row) -> str:
    if isinstance(row.term, Crosswalk):
        return f"by its {row.term.list_name}" + ", in reverse" * row.reverse
    return "a" if row.term == RDF.type else _names(row.term)


def _form(row: Row) -> str:
    match row.does:
        case Does.FIXED:
            return _names(row.value)
        case Does.CODE:
            return row.value
        case Does.TEXT if row.function:
            return row.function.__name__.strip("_").replace("_", " ")
        case Does.TEXT:
            return _names(row.datatype) or "value"
        case Does.LINK if row.at:
            return f"the new node `{row.at}`"
        case Does.LINK if not row.table:
            return "IRI"
    return ""


def _crosswalk(crosswalk: Crosswalk) -> str:
    rows = [[f"`{value}`", _names(term)] for value, term in crosswalk.by_value().items()]
    return table(["Value", "Term"], [*rows, ["any other", _names(crosswalk.default) or "none"]])


def _record_profile(schema: Schema) -> Iterator[str]:
    kind = next(iter(schema.described_as))
    yield f"## The record profile of {schema.name}\n"
    yield _RECORD
    yield table(["XML", "Occurs", "Property", "Value", "Python"], list(_rows(kind, 0)))
    yield f"### What follows from {schema.name}'s values\n"
    tables: dict[str, Table] = (
        {"the entry": record.ENTRY} if kind.entry_class else {"a package": record.FILE}
    )
    if kind.essential:  # it never comes in a package
        tables.clear()
    for name, part in dict.fromkeys([("the record", kind), *_parts(kind)]):
        tables[name] = record.DERIVED.get(part, ())
    lines = [
        [name * (index == 0), *line[1:]]
        for name, rows in tables.items()
        for index, line in enumerate(_lines(rows, {}))
    ]
    yield table(["On", "From", "Term", "As"], lines)


def _parts(part: type[Part]) -> Iterator[tuple[str, type[Part]]]:
    for row in part.fields:
        if row.holds_parts:
            yield f"`{row.name}`", row.kind
            yield from _parts(row.kind)


def _rows(part: type[Part], depth: int) -> Iterator[list[str]]:
    for row in part.fields:
        xml = "its text" if row.is_own_text else f"`{row.xml}`"
        if row.wrapper:
            xml += f" in `{row.wrapper}`"
        if row.first_version:
            xml += f" (from {row.first_version})"
        if row.last_version:
            xml += f" (up to {row.last_version})"
        yield [
            _INDENT * depth + (xml if depth else f"**{xml}**"),
            row.occurs,
            _names(row.rdf, row.datacite, row.datacite_text, row.ordered_by)
            + ", of the entry" * row.of_entry,
            _value(row),
            "`text`" if row.is_own_text else f"`{row.attribute}`",
        ]
        if issubclass(row.kind, Part):
            yield from _rows(row.kind, depth + 1)


def _value(row: Field[Any]) -> str:
    if issubclass(row.kind, Part):
        return _names(*row.kind.classes) if row.rdf else "on its parent's node"
    if row.list_name:
        return ", ".join(f"[{name}](../ontology/{_file_of(name)})" for name in row.list_names)
    if issubclass(row.kind, Date):
        return _names(*row.kind.forms)
    return "IRI" if row.kind in (Uri, AnyUri) else _names(row.kind.datatype) or "text"


def _file_of(list_name: str) -> str:
    return "datacite.ttl" if list_name.startswith("datacite/") else f"lists/{list_name}.ttl"


def _names(*terms: Term | None) -> str:
    return ", ".join(f"`{_name(term)}`" for term in terms if term)


def _name(term: Term) -> str:
    return compact(term) or (text_of(term) if is_iri(term) else term)
