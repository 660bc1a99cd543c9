"""The mapping page of the docs."""

import inspect
from collections.abc import Iterator
from typing import Any

from radar_rdf.lifting import dcat, schemaorg
from radar_rdf.lifting.mapping import Mapping
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.terms import Term, compact
from radar_rdf.model.values import Uri
from tools import datacite
from tools.markdown import generated_heading, table

_INTRODUCTION = """\
Where each field of a RADAR record goes. [The RDF model](rdf-model.md) has the rules that hold for
all fields, and the prefixes.
"""

_VIEWS = """\
## The `dcat` and `schemaorg` profiles

The properties that a relation, contributor or description type gives are in its list in
[`ontology/lists`](../ontology/lists). A field with a dash is only in the other profiles.
"""

_RECORD = """\
## The `record` profile

A field that has attributes or children, or can repeat, is a node: the rows below it are that
node's properties. Occurrences are those of RADAR's newest XSD.
"""


def page() -> str:
    views = [
        [f"`{row.name}`", _cell(dcat.MAPPING, row), _cell(schemaorg.MAPPING, row)]
        for row in RadarRecord.fields
    ]
    return "\n".join(
        [
            generated_heading("Mapping", "the field tables and the views"),
            _INTRODUCTION,
            _VIEWS,
            table(["Field", "`dcat`", "`schemaorg`"], views),
            datacite.section(),
            _RECORD,
            table(["XML", "Occurs", "Property", "Value", "Python"], list(_rows(RadarRecord, 0))),
        ]
    )


def _cell(mapping: Mapping[Any, Any], row: Field[Any]) -> str:
    return inspect.getdoc(mapping.rows[row]) or "" if row in mapping.rows else "\N{EN DASH}"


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
            "&emsp;" * depth + (xml if depth else f"**{xml}**"),
            row.occurs,
            _names(row.rdf, row.datacite, row.datacite_text),
            _value(row),
            "`text`" if row.is_own_text else f"`{row.attribute}`",
        ]
        if issubclass(row.kind, Part):
            yield from _rows(row.kind, depth + 1)


def _value(row: Field[Any]) -> str:
    if issubclass(row.kind, Part):
        return _names(*row.kind.classes) if row.rdf else "on its parent's node"
    if row.list_name:
        return f"[{row.list_name}](../ontology/lists/{row.list_name}.ttl)"
    return "IRI" if row.kind is Uri else _names(row.kind.datatype) or "text"


def _names(*terms: Term | None) -> str:
    return ", ".join(f"`{compact(term)}`" for term in terms if term)
