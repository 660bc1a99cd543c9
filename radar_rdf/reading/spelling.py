"""One value as it was written to the value that was meant."""

import re
from typing import Any

from radar_rdf.model.fields import Field
from radar_rdf.model.findings import quoted
from radar_rdf.model.values import Degrees, Listed, Name, Period, Text, Value, Year
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.reading.markup import XML_SPACE
from radar_rdf.reading.notes import Notes

_FREE_TEXT = frozenset({Name, Text})


def read_value(
    row: Field[Any], name: str, written: str, line: int, notes: Notes, *, schema: str = "RADAR"
) -> Value:
    """Free text only loses its padding. Any other repair gets a warning."""
    value: Value = row.kind(written.strip(), line, written)
    if row.kind in _FREE_TEXT:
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
        _repair(value, re.sub(r"\s*[-\N{EN DASH}]\s*", "-", value.text).lower())
    else:
        return value
    if value.text != accepted and value.well_formed:
        notes.warning(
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
