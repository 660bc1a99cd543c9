"""The names of a record's nodes, which all profiles share."""

from functools import cached_property
from typing import Generic, TypeVar

from radar_rdf.model.fields import Part
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Term, iri

AnyRecord = TypeVar("AnyRecord", bound=Record, covariant=True)  # noqa: PLC0105


class Nodes(Generic[AnyRecord]):
    """Each part is a fragment of the record's IRI: ``#creator-2-nameIdentifier-1``."""

    def __init__(self, record: AnyRecord) -> None:
        self.record = record
        self.root = iri(record.iri)
        self.subject = iri(record.subject)
        # A file's IRI is a fragment already. Its path can't hold a bare semicolon.
        self._prefix = record.iri + (";" if "#" in record.iri else "#")
        self._addresses: dict[Part, str] = {record: record.subject}
        self._name(record, self._prefix)

    def _name(self, parent: Part, prefix: str) -> None:
        for row, values in parent.entries.items():
            if not row.holds_parts:
                continue
            for position, part in enumerate(values, 1):
                if row.rdf is None:
                    self._name(part, prefix)
                    continue
                numbered = row.repeatable or position > 1
                address = prefix + (f"{row.name}-{position}" if numbered else row.name)
                self._addresses[part] = address
                self._name(part, address + "-")

    def address(self, part: Part) -> str:
        return self._addresses[part]

    def term(self, part: Part) -> Term:
        return iri(self._addresses[part])

    def beside(self, part: Part, name: str) -> str:
        """The address of a node that has no part, named after the part that it comes from."""
        return self._prefix + name if part is self.record else f"{self._addresses[part]}-{name}"

    @cached_property
    def parts(self) -> dict[Term, Part]:
        """The way back from a node to its place in the source."""
        named = {iri(address): part for part, address in self._addresses.items()}
        return {self.root: self.record, **named}
