"""The mapping page of the docs."""

import inspect
from collections.abc import Iterator
from typing import Any

from radar_rdf.lifting import dcat, repository_dcat, repository_schemaorg, schemaorg
from radar_rdf.lifting.mapping import Mapping
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.terms import Term, compact
from radar_rdf.model.values import Date, Uri
from tools import datacite
from tools.markdown import generated_heading, table

_INTRODUCTION = """\
Where each field of a RADAR record goes, and then each of a [re3data record](#re3data).
[The RDF model](rdf-model.md) has the rules that hold for all fields, and the prefixes.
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

_REPOSITORY_VIEWS = """\
## re3data

[re3data](re3data.md) explains the entry and the repository. A property is the repository's unless
it is said to be the entry's.

### A repository's `dcat` and `schemaorg` profiles
"""

_REPOSITORY_RECORD = """\
### A repository's `record` profile

A field that has attributes or children is a node. Occurrences are the widest that re3data's
document, its XSD or its own records have.
"""

_RECORD_COLUMNS = ["XML", "Occurs", "Property", "Value", "Python"]


def page() -> str:
    return "\n".join(
        [
            generated_heading("Mapping", "the field tables and the views"),
            _INTRODUCTION,
            _VIEWS,
            _views(RadarRecord, dcat.MAPPING, schemaorg.MAPPING),
            datacite.section(),
            _RECORD,
            table(_RECORD_COLUMNS, list(_rows(RadarRecord, 0))),
            _REPOSITORY_VIEWS,
            _views(RepositoryRecord, repository_dcat.MAPPING, repository_schemaorg.MAPPING),
            _REPOSITORY_RECORD,
            table(_RECORD_COLUMNS, list(_rows(RepositoryRecord, 0))),
        ]
    )


def _views(record: type[Part], *mappings: Mapping[Any, Any]) -> str:
    rows = [[f"`{row.name}`", *(_cell(view, row) for view in mappings)] for row in record.fields]
    return table(["Field", "`dcat`", "`schemaorg`"], rows)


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
            _names(row.rdf, row.datacite, row.datacite_text) + ", of the entry" * row.of_entry,
            _value(row),
            "`text`" if row.is_own_text else f"`{row.attribute}`",
        ]
        if issubclass(row.kind, Part):
            yield from _rows(row.kind, depth + 1)


def _value(row: Field[Any]) -> str:
    if issubclass(row.kind, Part):
        return _names(*row.kind.classes) if row.rdf else "on its parent's node"
    if row.list_name:
        return ", ".join(f"[{name}](../ontology/lists/{name}.ttl)" for name in row.list_names)
    if issubclass(row.kind, Date):
        return _names(*row.kind.forms)
    return "IRI" if row.kind is Uri else _names(row.kind.datatype) or "text"


def _names(*terms: Term | None) -> str:
    return ", ".join(f"`{compact(term)}`" for term in terms if term)
