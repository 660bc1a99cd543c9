"""The XML to add for a field that a record lacks, with gaps for the values."""

from typing import Any, NamedTuple

from radar_rdf.model.fields import Field
from radar_rdf.model.findings import Finding
from radar_rdf.model.record import Record

_GAP = "…"


class Skeleton(NamedTuple):
    xml: str
    after: str | None
    """The element that it follows in the XSD's order, or None if it comes first."""


def skeleton(record: Record, finding: Finding) -> Skeleton | None:
    """None unless the finding is that the root lacks an element, and the source is not RDF."""
    if finding.line != record.line or record.given_nodes:
        return None
    version, after = record.schema_version, None
    for row in record.fields:
        current = row.as_of(version)
        if row in record.entries:
            after = after if row.is_attribute else current.wrapper or current.name
        elif finding.field in _names(current) and row.exists_in(version) and not row.is_attribute:
            return Skeleton("\n".join(_lines(current, version)), after)
    return None


def _names(row: Field[Any]) -> list[str]:
    """A mandatory element may be missed by the name of its attribute, as RADAR's resource is."""
    inner = getattr(row.kind, "fields", ()) if row.mandatory else ()
    return [row.name, *(one.name for one in inner if one.mandatory and one.is_attribute)]


def _lines(row: Field[Any], version: str) -> list[str]:
    """Only what is mandatory."""
    rows = (one.as_of(version) for one in getattr(row.kind, "fields", ()) if one.exists_in(version))
    needed = [one for one in rows if one.mandatory and not one.is_own_text]
    start = " ".join([row.name, *(f'{one.name}="{_GAP}"' for one in needed if one.is_attribute)])
    inner = [line for one in needed if not one.is_attribute for line in _lines(one, version)]
    lines = _around(start, inner, row.name) if inner else [f"<{start}>{_GAP}</{row.name}>"]
    return _around(row.wrapper, lines, row.wrapper) if row.wrapper else lines


def _around(start: str, lines: list[str], end: str) -> list[str]:
    return [f"<{start}>", *(f"  {line}" for line in lines), f"</{end}>"]
