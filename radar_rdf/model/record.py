"""What every kind of record has."""

import json
import uuid
from functools import cached_property
from typing import ClassVar

from radar_rdf.model.fields import Part
from radar_rdf.model.findings import Finding
from radar_rdf.model.source_text import SourceText
from radar_rdf.model.terms import RADAR, Term, Triple

_UUID_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_URL, RADAR.base)


class Record(Part):
    """Metadata as it was read, faults and all."""

    schema_name: ClassVar[str]
    entry_class: ClassVar[Term | None] = None
    """The class of `iri`, where that is not the `subject`."""
    excuses_empty: ClassVar[bool] = False
    """Whether an empty element is only a warning, unless a listed value or date is required."""
    schema_version: str
    file: str
    """The name that findings give for it."""
    container: str | None = None
    """The package that `file` is in, if it is in one."""
    source: bytes
    """What it can be read from again, on its own."""
    findings: tuple[Finding, ...] = ()
    """The faults that only the source shows, such as order. `validate` finds the rest."""
    is_extract = False
    """Whether its source is only a part of the document that it came in."""
    source_text = SourceText()
    graph: list[Triple] | None = None
    """For one that was read from RDF: all that its node leads to there, short of other records."""

    def __init__(self, line: int) -> None:
        super().__init__(line)
        self.nodes: dict[Term, Part] = {}
        """The part that each node of `graph` was read as, the record's own first."""

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.iri} from {self.file}>"

    @cached_property
    def iri(self) -> str:
        """Its identifier's IRI, or else one made from its content."""
        if named := self._identifier_iri():
            return named
        return uuid.uuid5(_UUID_NAMESPACE, json.dumps(content(self), sort_keys=True)).urn

    @property
    def subject(self) -> str:
        """The IRI of what it describes."""
        return self.iri

    @property
    def schema(self) -> str:
        """What it was read as, such as "RADAR 9.3"."""
        return f"{self.schema_name} {self.schema_version}"

    @property
    def source_name(self) -> str:
        return self.container or self.file

    def _identifier_iri(self) -> str | None:
        return None


def content(part: Part) -> dict[str, list[object]]:
    """What a part says, apart from how it was laid out, ordered and spelled."""
    return {
        row.xml: [content(value) if isinstance(value, Part) else value.text for value in values]
        for row, values in part.entries.items()
    }
