"""The registry of schemas. Everything that is true of only one is in its own package."""

from radar_rdf.model.description import Description, Overlay
from radar_rdf.model.record import Record
from radar_rdf.model.schema import Schema
from radar_rdf.schemas.datacite.schema import DataCite
from radar_rdf.schemas.radar.schema import Radar
from radar_rdf.schemas.re3data.schema import Re3data

SCHEMAS: dict[str, Schema] = {schema.name: schema for schema in (Radar(), Re3data(), DataCite())}


def schema_of(record: Record) -> Schema:
    return SCHEMAS[record.schema_name]


def describe(record: Record, overlay: Overlay | None = None) -> Description:
    schema = schema_of(record)
    return schema.described_as[type(record)](record, schema.origins, overlay)


def field_names(kind: type[Description]) -> list[str]:
    """Those of every kind of record that is described so, in the order of their tables."""
    records = (r for s in SCHEMAS.values() for r, each in s.described_as.items() if each is kind)
    return list(dict.fromkeys(row.name for record in records for row in record.fields))
